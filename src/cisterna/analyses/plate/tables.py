"""What a report and an overview both say of a `plate`. It draws nothing."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.mechanics.spread import Spread
from cisterna.notices import Notice
from cisterna.report.assumptions import ELASTIC, SIGNS
from cisterna.report.blocks import Block, Calculation, Checked, Topics, record, table
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import AppliedFactor
from cisterna.v1.plate_pb2 import Plate, PlateResult

_Calculation = Calculation[Plate, PlateResult]


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    return ELASTIC, SIGNS, Notice("assumption.thin_plate")


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return ()


def checked(say: Words, calculation: _Calculation) -> Checked:
    return Checked()


def topics(say: Words, calculation: _Calculation) -> Topics:
    return {"results": main_results(say, calculation)}


def main_results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    panel = calculation.found.panel
    spreads = (
        {"quantity": say.field(field.name), **record(value, Spread._fields)}
        for field, value in panel.ListFields()
        if field.message_type and field.message_type.name == "Spread"
    )
    yield table(say, say("Forces and deflections"), spreads)
    reactions = (record(one, ("name", "total_kn", "mean_kn_m")) for one in panel.reactions)
    yield table(say, say("Edge reactions"), reactions)
