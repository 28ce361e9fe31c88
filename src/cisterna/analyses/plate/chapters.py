"""What a report says of a `plate`."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.analyses.plate.figures import plate_contours
from cisterna.mechanics.spread import Spread
from cisterna.notices import Notice
from cisterna.report.assumptions import ELASTIC, SIGNS
from cisterna.report.blocks import Block, Calculation, Checked, record, table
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


def structure(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return ()


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    bands = calculation.job.plate.pressure.bands
    rows = (
        {"from_m": b.low, "to_m": b.high, "start_kpa": b.start, "end_kpa": b.end} for b in bands
    )
    yield table(say, "", rows)


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    panel = calculation.found.panel
    spreads = (
        {"quantity": say.field(field.name), **record(value, Spread._fields)}
        for field, value in panel.ListFields()
        if field.message_type and field.message_type.name == "Spread"
    )
    yield table(say, say("Forces and deflections"), spreads)
    reactions = (record(one, ("name", "total_kn", "mean_kn_m")) for one in panel.reactions)
    yield table(say, say("Edge reactions"), reactions)
    if panel.HasField("fields"):
        yield plate_contours(say, calculation.job.plate, panel.fields)


def every_case(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return ()
