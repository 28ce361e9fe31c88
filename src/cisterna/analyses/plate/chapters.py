"""What a report says of a `plate`."""

from collections.abc import Iterable, Iterator

from cisterna.analyses.plate.figures import plate_contours
from cisterna.analyses.plate.tables import main_results
from cisterna.report.blocks import Block, Calculation, table
from cisterna.report.words import Words
from cisterna.v1.plate_pb2 import Plate, PlateResult

_Calculation = Calculation[Plate, PlateResult]


def structure(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return ()


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    bands = calculation.job.plate.pressure.bands
    rows = (
        {"from_m": b.low, "to_m": b.high, "start_kpa": b.start, "end_kpa": b.end} for b in bands
    )
    yield table(say, "", rows)


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield from main_results(say, calculation)
    if (panel := calculation.found.panel).HasField("fields"):
        yield plate_contours(say, calculation.job.plate, panel.fields)


def every_case(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return ()
