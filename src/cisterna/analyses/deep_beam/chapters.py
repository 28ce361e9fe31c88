"""What a report says of a `deep_beam`."""

from collections.abc import Iterable, Iterator

from cisterna.analyses.deep_beam.figures import struts_and_ties
from cisterna.analyses.deep_beam.tables import main_results
from cisterna.report.blocks import Block, Calculation, listing, record
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import DeepBeam, DeepBeamResult

_Calculation = Calculation[DeepBeam, DeepBeamResult]


def structure(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield struts_and_ties(say, calculation.given, calculation.found)


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield listing(say, "", record(calculation.given, ("top_load_kn_m", "bottom_load_kn_m")))


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield from main_results(say, calculation)


def every_case(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return ()
