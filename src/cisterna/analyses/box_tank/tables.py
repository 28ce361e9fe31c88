"""What a report and an overview both say of a `box_tank`. It draws nothing."""

from collections.abc import Iterable, Sequence
from itertools import chain

from cisterna.notices import Notice
from cisterna.report.assumptions import ELASTIC, FLAT_SHELLS, SIGNS, UNFACTORED
from cisterna.report.blocks import Calculation, Checked, Topics
from cisterna.report.members import member_envelope
from cisterna.report.panel_tables import case_tables, comparison_tables, extremes_table
from cisterna.report.words import Words
from cisterna.v1.box_tank_pb2 import BoxTank, BoxTankResult
from cisterna.v1.design_pb2 import AppliedFactor

_Calculation = Calculation[BoxTank, BoxTankResult]


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    return [ELASTIC, SIGNS, UNFACTORED] + [FLAT_SHELLS] * bool(calculation.found.fem.cases)


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return calculation.found.design.partial_factors


def checked(say: Words, calculation: _Calculation) -> Checked:
    found = calculation.found
    return Checked(found.design, found.stability, found.fem.mesh)


def topics(say: Words, calculation: _Calculation) -> Topics:
    found = calculation.found
    meshed, by_hand = found.fem.cases, found.isolated_plates.cases
    results = chain(
        [extremes_table(say, meshed, by_hand), member_envelope(say, meshed)],
        case_tables(say, "Finite elements" if meshed else "Isolated plates", meshed or by_hand),
    )
    how = say.wording(Notice("overview.choose_both_methods"))
    compared = comparison_tables(say, found.comparisons) if found.comparisons else [how]
    return {"results": results, "hand_method": compared}
