"""Reading a cylinder, and solving all that it asks for."""

import math
from dataclasses import dataclass

from cisterna.analyses.cylinder.cases import cases_message
from cisterna.analyses.cylinder.prestress import prestress_message, read_prestress
from cisterna.analyses.shared import common
from cisterna.analyses.shared.design import design_message, failures
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import read_brief, read_fck
from cisterna.analyses.shared.stability import StabilityRequest, read_stability, stability_message
from cisterna.design.panels import Brief
from cisterna.limits import Limits
from cisterna.mechanics.cylinders.wall import Wall
from cisterna.mechanics.flotation import floating
from cisterna.notices import Notices
from cisterna.structures.cylinder import vilardell
from cisterna.structures.cylinder.design import design_cylinder
from cisterna.structures.cylinder.elastic import Elastic
from cisterna.structures.cylinder.model import Base, Cylinder, Slab, Tendon
from cisterna.structures.cylinder.prestress import Prestress, prestress, warn_of_assumptions
from cisterna.structures.cylinder.stability import cylinder_stability
from cisterna.structures.cylinder.validity import warn_of_model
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
THICKNESSES = {"wall": "wall_thickness_m", "base": "slab.thickness_m"}


@dataclass(frozen=True)
class CylinderInput:
    tank: Cylinder
    profile_points: int
    stability: StabilityRequest | None
    prestress: Prestress | None
    brief: Brief | None


def read(reader: Reader, limits: Limits) -> CylinderInput:
    wall = Wall(
        reader.number("radius_m", 0.2, 200),
        reader.number("height_m", 0.2, 200),
        reader.number("wall_thickness_m", 0.03, 5),
        common.read_material(reader.child("concrete")),
    )
    if wall.thickness >= wall.radius:
        reader.reject("wall_thickness_m", f"is not less than radius_m ({wall.radius:g})")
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
    )
    points = reader.number("profile_points", 2, 2001, default=0)
    stability = read_stability(reader, reader.message.slab.subgrade.allowable_pressure_kpa or None)
    if stability and not slab:
        reader.reject("stability", "needs slab, for its weight")
    concrete, stressed, brief = reader.child("concrete"), None, None
    if own := reader.optional_child("prestress"):
        stressed = read_prestress(own, tank, concrete.message.fck_mpa or None)
    if own := reader.optional_child("design"):
        brief = read_brief(own, dict.fromkeys(("wall", "slab"), read_fck(concrete)))
    reader.finish()
    if tank.slab and tank.soil and tank.slab.subgrade.compression_only:
        weight = tank.vertical_load(tank.actions()["self_weight"])
        if (uplift := tank.soil.uplift * tank.plan_area) > weight:
            raise floating("empty", weight, uplift)
    return CylinderInput(tank, int(points), stability, stressed, brief)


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
            f"Vilardell's curves fail for walls over {vilardell.MAX_WALL_THICKNESS:g} m thick; "
            "use METHOD_COUPLED",
        )
    return method


def _read_slab(reader: Reader) -> Slab:
    return Slab(
        reader.number("thickness_m", 0.03, 5), common.read_subgrade(reader.child("subgrade"))
    )


def volume(job: CylinderInput) -> float:
    tank, wall = job.tank, job.tank.wall
    slab = tank.plan_area * tank.slab.thickness if tank.slab and tank.base is Base.COUPLED else 0
    return 2 * math.pi * wall.radius * wall.height * wall.thickness + slab


def estimate_seconds(job: CylinderInput) -> float:
    analysis = 1e-3 + 2e-5 * len(job.tank.tendons) + 2e-6 * job.profile_points
    return analysis + 0.03 * bool(job.brief) + 0.07 * job.tank.wall.height * bool(job.prestress)


def solve(job: CylinderInput, notices: Notices) -> pb.CylinderResult:
    warn_of_model(job.tank, notices)
    found = prestress(job.tank, job.prestress, job.brief is not None) if job.prestress else None
    tank = found.tank if found else job.tank
    elastic = Elastic(tank, tank.actions())
    result = cases_message(elastic, job.profile_points, notices)
    checks = [("prestress", check) for check in found.checks] if found else []
    if found and job.prestress:
        result.prestress.CopyFrom(prestress_message(found))
        warn_of_assumptions(job.prestress, job.tank, notices)
    if job.brief:
        if tank.slab and tank.base is not Base.COUPLED:
            notices.warn("SLAB_NOT_DESIGNED", "only a coupled slab is designed and counted")
        design = design_cylinder(elastic, job.brief, found.stressing if found else None)
        result.design.CopyFrom(design_message(design, job.brief, notices, checks))
        result.design.tendons_m = 2 * math.pi * tank.wall.radius * len(tank.tendons)
    else:
        failures(checks, notices)
    if request := job.stability:
        for case in cylinder_stability(tank, request.ground, request.required(), notices):
            result.stability.append(stability_message(case, with_edges=False))
    return result
