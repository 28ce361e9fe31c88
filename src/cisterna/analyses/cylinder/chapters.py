"""What a report says of a `cylinder`."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from cisterna.analyses.cylinder.figures import cylinder_profiles, cylinder_section
from cisterna.analyses.cylinder.input import CylinderInput
from cisterna.analyses.cylinder.revolved import structure_of
from cisterna.analyses.revolution.chapters import load_case_row, segment_row, wind_listing
from cisterna.analyses.revolution.figures import meridian_picture, segment_profiles
from cisterna.analyses.shared.headlines import largest
from cisterna.analyses.shared.sizing.entry import as_sized, given_as_sized
from cisterna.notices import Notice
from cisterna.report.assumptions import ELASTIC, SIGNS, UNFACTORED
from cisterna.report.blocks import Block, Calculation, Checked, listing, record, table
from cisterna.report.grouping import side_by_side
from cisterna.report.words import Words
from cisterna.structures import surroundings
from cisterna.structures.cylinder import model
from cisterna.structures.cylinder.model import LIQUID, PRESTRESS, Tendon
from cisterna.v1.cylinder_pb2 import Cylinder, CylinderResult
from cisterna.v1.design_pb2 import AppliedFactor

_Calculation = Calculation[Cylinder, CylinderResult]
_LOAD_NAMES = {
    surroundings.WEIGHT: "self weight",
    PRESTRESS: "prestress",
    LIQUID: "liquid",
    surroundings.EARTH: "earth",
    surroundings.SURCHARGE: "surcharge",
    surroundings.BUOYANCY: "buoyancy of the earth",
    surroundings.GROUNDWATER: "groundwater",
    surroundings.UPLIFT: "uplift",
}


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    is_revolved = _sized(calculation).is_revolved
    theory = Notice("assumption.revolved_cylinder" if is_revolved else "assumption.thin_cylinder")
    return ELASTIC, SIGNS, theory, UNFACTORED


def _sized(calculation: _Calculation) -> CylinderInput:
    job: CylinderInput = as_sized(calculation.job, calculation.found.design.sized)
    return job


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return calculation.found.design.partial_factors


def checked(say: Words, calculation: _Calculation) -> Checked:
    found = calculation.found
    of_tendons = [(say("prestress"), check) for check in found.prestress.checks]
    return Checked(found.design, found.stability, found.mesh, of_tendons)


def _with_tendons(calculation: _Calculation) -> model.Cylinder:
    tank = _sized(calculation).tank
    if laid_out := calculation.found.prestress.tendons:
        return replace(tank, tendons=tuple(Tendon(one.height_m, one.force_kn) for one in laid_out))
    return tank


def structure(say: Words, calculation: _Calculation) -> Iterator[Block]:
    job, tank = _sized(calculation), _with_tendons(calculation)
    if job.is_revolved:
        yield meridian_picture(say, structure_of(job, tank))
    else:
        yield cylinder_section(say, tank)


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    job, tank = _sized(calculation), _with_tendons(calculation)
    if job.is_revolved:
        revolved = structure_of(job, tank)
        resultants = (load_case_row(say, revolved, name) for name in revolved.loading.load_cases)
        yield table(say, say("Resultant of each load case"), resultants)
        yield from wind_listing(say, calculation.found.wind)
        return
    rows = (
        {
            "load": say(_LOAD_NAMES[load]),
            # A load with no symbol is part of the one that stands for its action.
            "symbol": load.symbol or load.action.name,
            "pressure_at_the_foot_kpa": float(sum(ramp.start for ramp in applied.on_wall.ramps)),
            "tendons": len(applied.on_wall.rings) or None,
            "on_the_slab_kpa": float(applied.on_slab),
            "down_the_wall_kn_m": float(applied.down_the_wall),
        }
        for load, applied in tank.loads.items()
    )
    yield table(say, "", rows)


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield _wall(say, calculation.found)
    given = given_as_sized(calculation.given, calculation.job, calculation.found)
    yield cylinder_profiles(say, given, calculation.found)
    yield from _tendons(say, calculation.found)


def every_case(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield from _other_parts(say, calculation.found)
    cases = calculation.found.meridian_cases
    for number in range(1, len(cases[0].segments) if cases else 0):
        yield segment_profiles(say, cases, number)


def _wall(say: Words, found: CylinderResult) -> Block:
    return table(
        say,
        say("Wall"),
        (
            {
                "case": say.name(case.name),
                "moment_at_the_foot_knm_m": case.moment_knm_m.start,
                "moment_min_knm_m": case.moment_knm_m.min,
                "moment_max_knm_m": case.moment_knm_m.max,
                "hoop_moment_knm_m": largest([case], "hoop_moment_knm_m"),
                "hoop_min_kn_m": case.hoop_force_kn_m.min,
                "hoop_max_kn_m": case.hoop_force_kn_m.max,
                "base_shear_kn_m": case.base_shear_kn_m,
            }
            for case in found.cases
        ),
    )


def _other_parts(say: Words, found: CylinderResult) -> Iterator[Block]:
    for caption, part in (("Slab", "slab"), ("Toe", "toe")):
        if floors := [case for case in found.cases if getattr(case, part).ListFields()]:
            yield table(say, say(caption), (_floor(say, c, part) for c in floors))
    if roofs := [case for case in found.cases if case.HasField("roof")]:
        yield table(
            say,
            say("Roof"),
            (segment_row(say, c.name, c.roof) | {"segment": None} for c in roofs),
        )
    if rings := [case for case in found.cases if case.HasField("ring")]:
        names = ("hoop_force_kn", "moment_knm")
        forces = ({"case": say.name(case.name), **record(case.ring, names)} for case in rings)
        yield table(say, say("Ring beams"), forces)


def _tendons(say: Words, found: CylinderResult) -> Iterator[Block]:
    if tendons := found.prestress.tendons:
        steps = {tendon: step for step, tendon in enumerate(found.prestress.sequence, 1)}
        rows = (
            {**record(t, ("height_m", "force_kn")), "order_of_stressing": steps[i]}
            for i, t in enumerate(tendons)
        )
        yield side_by_side(table(say, say("Tendons"), rows), 3)
    if found.prestress.HasField("losses"):
        yield listing(
            say, say("Losses"), {f.name: v for f, v in found.prestress.losses.ListFields()}
        )


def _floor(say: Words, case: CylinderResult.Case, part: str) -> dict[str, object]:
    """The contact is that of the whole base, so it is given once."""
    floor, has_contact = getattr(case, part), part == "slab" and case.HasField("contact_fraction")
    return {
        "case": say.name(case.name),
        "moment_min_knm_m": floor.radial_moment_knm_m.min,
        "moment_max_knm_m": floor.radial_moment_knm_m.max,
        "soil_min_kpa": floor.soil_pressure_kpa.min,
        "soil_max_kpa": floor.soil_pressure_kpa.max,
        "contact_fraction": case.contact_fraction if has_contact else None,
    }
