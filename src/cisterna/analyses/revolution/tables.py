"""What a report and an overview both say of a `revolution`. It draws nothing."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from cisterna.analyses.shared.headlines import largest
from cisterna.notices import Notice
from cisterna.report.assumptions import ELASTIC
from cisterna.report.blocks import Block, Calculation, Checked, Topics, record, table
from cisterna.report.grouping import envelope, side_by_side
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import AppliedFactor
from cisterna.v1.revolution_pb2 import Revolution, RevolutionResult

_Calculation = Calculation[Revolution, RevolutionResult]
_OF_RINGS = ("hoop_force_kn", "moment_knm")


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    return ELASTIC, Notice("assumption.revolution")


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return calculation.found.design.partial_factors


def checked(say: Words, calculation: _Calculation) -> Checked:
    found = calculation.found
    return Checked(found.design, found.stability, found.mesh)


def topics(say: Words, calculation: _Calculation) -> Topics:
    found = calculation.found
    return {
        "results": chain(extremes_tables(say, found.cases), tables_by_case(say, found.cases)),
        "prestress": [tendons_table(say, found)],
    }


def extremes_tables(say: Words, cases: Sequence[RevolutionResult.Case]) -> Iterator[Block]:
    rows = (segment_row(say, "", one) for case in cases for one in case.segments)
    yield table(say, say("Extremes over all cases"), envelope(rows, "segment"))
    rings = (
        {"ring": say.name(one.name), **record(one, _OF_RINGS)} for c in cases for one in c.rings
    )
    yield table(say, say("Ring beams"), envelope(rings, "ring"))


def tables_by_case(say: Words, cases: Sequence[RevolutionResult.Case]) -> Iterator[Block]:
    overall = ("vertical_reaction_kn", "contact_fraction")
    yield table(
        say, say("Equilibrium"), ({"case": say.name(c.name), **record(c, overall)} for c in cases)
    )
    yield table(
        say, say("Segments"), (segment_row(say, c.name, one) for c in cases for one in c.segments)
    )
    for caption, field, names in (
        ("Ring beams", "rings", ("name", *_OF_RINGS)),
        ("Support reactions", "reactions", ("r_m", "z_m", "r_kn_m", "z_kn_m", "moment_knm_m")),
    ):
        rows = (
            {"case": say.name(c.name), **record(one, names)}
            for c in cases
            for one in getattr(c, field)
        )
        yield table(say, say(caption), rows)


def tendons_table(say: Words, found: RevolutionResult) -> Block:
    steps = enumerate(found.stressing, 1)
    rows = (
        {"order_of_stressing": n, **record(one, ("r_m", "z_m", "force_kn"))} for n, one in steps
    )
    return side_by_side(table(say, say("Tendons"), rows), 2)


def segment_row(say: Words, case: str, found: RevolutionResult.Segment) -> dict[str, object]:
    return {
        "case": say.name(case),
        "segment": say.name(found.name),
        "moment_min_knm_m": found.meridional_moment_knm_m.min,
        "moment_max_knm_m": found.meridional_moment_knm_m.max,
        "hoop_min_kn_m": found.hoop_force_kn_m.min,
        "hoop_max_kn_m": found.hoop_force_kn_m.max,
        "meridional_min_kn_m": found.meridional_force_kn_m.min,
        "shear_kn_m": largest([found], "shear_kn_m"),
        "soil_max_kpa": largest([found], "soil_pressure_kpa"),
    }
