"""Reading a cylinder, and solving all that it asks for."""

import math
from dataclasses import replace

from cisterna.analyses.cylinder import additions
from cisterna.analyses.cylinder.cases import cases_message
from cisterna.analyses.cylinder.input import TENDONS, CylinderInput
from cisterna.analyses.cylinder.prestress import prestress_message, read_prestress
from cisterna.analyses.shared import common
from cisterna.analyses.shared.design import design_message
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import STANDARDS, read_brief, read_fck
from cisterna.analyses.shared.sizing.kind import Size
from cisterna.analyses.shared.stability import read_stability, stability_message
from cisterna.analyses.shared.verdict import Findings
from cisterna.analyses.shared.wind import read_wind
from cisterna.design.assessment import assess
from cisterna.design.combinations import Purpose, combine
from cisterna.design.flotation import refuse_floating, warn_of_flotation
from cisterna.design.verdict import Place
from cisterna.errors import InvalidInputError
from cisterna.limits import Limits
from cisterna.mechanics.cylinders.wall import Wall
from cisterna.notices import Notice
from cisterna.phrases import Phrase
from cisterna.structures.cylinder import vilardell
from cisterna.structures.cylinder.buckling import slenderness
from cisterna.structures.cylinder.elastic import Elastic
from cisterna.structures.cylinder.footing import as_built
from cisterna.structures.cylinder.model import Base, Cylinder, Slab, Tendon
from cisterna.structures.cylinder.prestress import Prestress, prestress, warn_of_assumptions
from cisterna.structures.cylinder.stages import Stages
from cisterna.structures.cylinder.subject import CylinderSubject, zone_extents
from cisterna.structures.cylinder.validity import warn_of_loose_slab, warn_of_model
from cisterna.v1 import cylinder_pb2 as pb

_BASES = {
    pb.WALL_BASE_SLIDING: Base.SLIDING,
    pb.WALL_BASE_HINGED: Base.HINGED,
    pb.WALL_BASE_FIXED: Base.FIXED,
    pb.WALL_BASE_MONOLITHIC: Base.COUPLED,
}
_METHODS = {
    pb.Cylinder.METHOD_UNSPECIFIED: Base.COUPLED,
    pb.Cylinder.METHOD_COUPLED: Base.COUPLED,
    pb.Cylinder.METHOD_VILARDELL: Base.VILARDELL,
}
THICKNESSES = {"wall": "wall_thickness_m", "base": "slab.thickness_m", "lid": "roof.thickness_m"}


def read(reader: Reader, limits: Limits) -> CylinderInput:
    wall = Wall(
        reader.number("radius_m", 0.2, 200),
        reader.number("height_m", 0.2, 200),
        reader.number("wall_thickness_m", 0.03, 5),
        common.read_material(reader.child("concrete"), _standard_number(reader.message)),
    )
    if wall.thickness >= wall.radius:
        reader.reject(
            "wall_thickness_m", Phrase("is not less than radius_m ({radius:g})", radius=wall.radius)
        )
    slab, liquid, soil = map(reader.optional_child, ("slab", "liquid", "soil"))
    tank = Cylinder(
        wall,
        _read_base(reader, wall),
        _read_slab(slab) if slab else None,
        common.read_liquid(liquid, wall.height) if liquid else None,
        common.read_soil(soil, wall.height) if soil else None,
        tuple(
            Tendon(common.read_level(one, "height_m", wall.height), one.number("force_kn", 1, 1e5))
            for one in reader.children("tendons", 500)
        ),
        reader.optional_number("top_thickness_m", 0.03, 5),
        additions.read_roof(reader, wall.radius),
        additions.read_seasons(reader),
        reader.message.slides_during_stressing,
    )
    additions.refuse_mismatches(reader, tank)
    points = reader.number("profile_points", 2, 2001, default=0)
    stability = read_stability(reader, reader.message.slab.subgrade.allowable_pressure_kpa or None)
    if stability.asked and not slab:
        reader.reject("stability", "needs slab, for its weight")
    concrete, stressed, brief = reader.child("concrete"), None, None
    if own := reader.optional_child("design"):
        fck = read_fck(concrete)
        rings = {"ring": fck} if tank.roof and tank.roof.ring else {}
        brief = read_brief(own, dict.fromkeys(_panels(tank), fck), rings)
    if own := reader.optional_child("prestress"):
        standard = replace(
            own.choice("standard", STANDARDS), fck=concrete.message.fck_mpa or math.nan
        )
        if brief and own.message.standard and standard.name != brief.rules.standard.name:
            own.reject("standard", "differs from design.rules.standard; give only that")
        stressed = read_prestress(own, tank, brief.rules.standard if brief else standard)
    elif brief and tank.tendons:
        stressed = Prestress(brief.rules.standard)
    reader.finish()
    wind = read_wind(reader)
    job = CylinderInput(tank, int(points), stability, stressed, brief, wind, reader.message, limits)
    if not job.is_revolved:
        return _if_it_stays_down(job)
    from cisterna.analyses.cylinder import revolved  # It needs SciPy, and most tanks do not.

    if limits.needs_mesh:
        reader.sizes["freedoms"] = revolved.read_revolved(job, None).mesh.freedoms
    return job


def _panels(tank: Cylinder) -> list[str]:
    parts = {"wall": True, "slab": True, "toe": tank.slab and tank.slab.overhang, "roof": tank.roof}
    return [name for name, is_there in parts.items() if is_there]


def _standard_number(message: pb.Cylinder) -> int:
    return message.design.rules.standard or message.prestress.standard


def _if_it_stays_down(job: CylinderInput) -> CylinderInput:
    if job.tank.has_groundwater and job.is_revolved:
        from cisterna.analyses.cylinder import revolved

        revolved.structure_of(job, job.tank)
    elif job.tank.slab and job.tank.has_groundwater:
        refuse_floating(job.tank.actions, as_built(job.tank, job.tank.slab, job.tank.actions))
    return job


def resized(job: CylinderInput, size: Size, limits: Limits) -> CylinderInput:
    wall, slab, roof = job.tank.wall, job.tank.slab, job.tank.roof
    if size.get("wall", math.inf) < (job.tank.top_thickness or 0):
        raise InvalidInputError.of(
            "cylinder.top_thickness_m", "is more than the wall has at its foot"
        )
    tank = replace(
        job.tank,
        wall=replace(wall, thickness=size.get("wall", wall.thickness)),
        slab=slab._replace(thickness=size.get("base", slab.thickness)) if slab else None,
        roof=roof._replace(thickness=size.get("lid", roof.thickness)) if roof else None,
    )
    return _if_it_stays_down(replace(job, tank=tank))


def _read_base(reader: Reader, wall: Wall) -> Base:
    base, method = reader.choice("base", _BASES), reader.choice("method", _METHODS)
    if base is not Base.COUPLED:
        if method is Base.VILARDELL:
            reader.reject("method", "Vilardell's method is for a monolithic base")
        return base
    if not reader.has("slab"):
        reader.reject("slab", "is missing; a monolithic base needs its thickness and subgrade")
    if method is Base.VILARDELL and wall.thickness > vilardell.MAX_WALL_THICKNESS:
        reader.reject(
            "method",
            Phrase(
                "Vilardell's curves fail for walls over {most:g} m thick; use METHOD_COUPLED",
                most=vilardell.MAX_WALL_THICKNESS,
            ),
        )
    return method


def _read_slab(reader: Reader) -> Slab:
    overhang = reader.number("overhang_m", 0, 20)
    return Slab(
        reader.number("thickness_m", 0.03, 5),
        common.read_subgrade(reader.child("subgrade")),
        overhang if overhang >= additions.SHORTEST_TOE else 0.0,
    )


def estimate_seconds(job: CylinderInput) -> float:
    analysis = 1.5e-3 + 2e-5 * len(job.tank.tendons) + 2e-6 * job.profile_points
    # Groundwater may lift the slab, which is then solved again for each combination.
    design = (0.1 if job.tank.has_groundwater else 0.04) * bool(job.brief)
    if job.is_revolved:
        tank = job.tank
        variable = (
            bool(tank.roof) + 2 * bool(tank.soil) + tank.has_groundwater + bool(job.prestress)
        )
        sums = 2**variable * (1 + len(tank.seasons)) * (3 if job.wind else 1)
        analysis, design = 0.02 + 20 * analysis, (0.1 + 0.008 * sums) * bool(job.brief)
    return analysis + design + 0.01 * job.tank.wall.height * bool(job.prestress)


def solve(job: CylinderInput, findings: Findings) -> pb.CylinderResult:
    if job.is_revolved:
        from cisterna.analyses.cylinder import revolved

        return revolved.solve(job, findings)
    notices, verdict = findings.notices, findings.verdict
    warn_of_model(job.tank, notices)
    warn_of_loose_slab(job.tank, notices)
    found = prestress(job.tank, job.prestress, job.brief is not None) if job.prestress else None
    tank = found.stages.tank if found else job.tank
    if tank.slab and tank.has_groundwater:
        warn_of_flotation(tank.actions, as_built(tank, tank.slab, tank.actions), notices)
    elastic = Elastic(tank, list(tank.loads.values()))
    result = cases_message(elastic, job.profile_points, notices)
    checks = [(TENDONS, check) for check in found.checks] if found else []
    if found and job.prestress:
        result.prestress.CopyFrom(prestress_message(found, findings.say))
        warn_of_assumptions(job.prestress, job.tank, notices)
        if not job.prestress.has_strength:
            verdict.miss("hoop_stress", TENDONS, Notice("STRESSES_NOT_CHECKED"))
    is_judged, tall = job.brief or job.prestress or job.stability.asked, []
    if is_judged and tank.wall.height > tank.wall.radius:  # A squat tank cannot topple.
        from cisterna.analyses.cylinder import revolved

        tall = revolved.check_rocking(job, notices)
    if found and job.prestress and not job.brief:
        factors = job.prestress.standard.factors
        strength = list(combine(found.stages.actions, Purpose.STRENGTH, factors))
        checks += slenderness(found.stages, strength)
        for place, check in checks:
            verdict.add_check(place, check)
    if is_judged:
        for place, check in tall:
            verdict.add_check(place, check)
        if tank.has_groundwater and not tank.slab:
            verdict.miss("flotation", Place("empty"), Notice("FLOTATION_NOT_CHECKED"))
        fckj = job.prestress.transfer_strength if job.prestress else None
        stages = found.stages if found else Stages(tank, None)
        subject = CylinderSubject(
            stages, checks, fckj, job.prestress.jack_force if job.prestress else None
        )
        design, stability = assess(subject, job.brief, job.stability, verdict, notices)
        result.stability.extend(stability_message(case, findings.say, None) for case in stability)
        if design and job.brief:
            notices.assumptions |= dict.fromkeys(zone_extents(elastic))
            result.design.CopyFrom(design_message(design, job.brief, findings))
            result.design.tendons_m = 2 * math.pi * tank.wall.radius * len(tank.tendons)
    return result
