"""What a report says of a `collapse`."""

from collections.abc import Iterable, Iterator

from cisterna.analyses.collapse.figures import collapse_mechanism
from cisterna.analyses.collapse.tables import main_results
from cisterna.report.blocks import Block, Calculation, listing, record
from cisterna.report.words import Words
from cisterna.v1.collapse_pb2 import Collapse, CollapseResult

_Calculation = Calculation[Collapse, CollapseResult]


def structure(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return ()


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield listing(say, "", record(calculation.given, ("pressure_kpa",)))


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield from main_results(say, calculation)
    yield collapse_mechanism(say, calculation.given, calculation.found)


def every_case(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return ()
