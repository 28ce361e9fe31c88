"""What a report and an overview both say of a `cylinder`. It draws nothing."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from cisterna.analyses.cylinder.input import CylinderInput
from cisterna.analyses.revolution.tables import segment_row
from cisterna.analyses.shared.headlines import largest
from cisterna.analyses.shared.sizing.entry import as_sized
from cisterna.notices import Notice
from cisterna.report.assumptions import ELASTIC, SIGNS, UNFACTORED
from cisterna.report.blocks import Block, Calculation, Checked, Topics, listing, record, table
from cisterna.report.grouping import side_by_side
from cisterna.report.words import Words
from cisterna.v1.cylinder_pb2 import Cylinder, CylinderResult
from cisterna.v1.design_pb2 import AppliedFactor

_Calculation = Calculation[Cylinder, CylinderResult]


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    is_revolved = sized_job(calculation).is_revolved
    theory = Notice("assumption.revolved_cylinder" if is_revolved else "assumption.thin_cylinder")
    return ELASTIC, SIGNS, theory, UNFACTORED


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return calculation.found.design.partial_factors


def checked(say: Words, calculation: _Calculation) -> Checked:
    found = calculation.found
    of_tendons = [(say("prestress"), check) for check in found.prestress.checks]
    return Checked(found.design, found.stability, found.mesh, of_tendons)


def topics(say: Words, calculation: _Calculation) -> Topics:
    found = calculation.found
    return {
        "results": chain([wall_table(say, found)], other_parts(say, found)),
        "prestress": tendon_tables(say, found),
    }


def sized_job(calculation: _Calculation) -> CylinderInput:
    job: CylinderInput = as_sized(calculation.job, calculation.found.design.sized)
    return job


def wall_table(say: Words, found: CylinderResult) -> Block:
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


def other_parts(say: Words, found: CylinderResult) -> Iterator[Block]:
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


def tendon_tables(say: Words, found: CylinderResult) -> Iterator[Block]:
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
