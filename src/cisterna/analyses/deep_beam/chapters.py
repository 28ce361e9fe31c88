"""What a report says of a `deep_beam`."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.analyses.deep_beam.figures import struts_and_ties
from cisterna.notices import Notice
from cisterna.report.bars import struts_table
from cisterna.report.blocks import Block, Calculation, Checked, listing, record
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import AppliedFactor, DeepBeam, DeepBeamResult

_Calculation = Calculation[DeepBeam, DeepBeamResult]


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    yield Notice("assumption.struts")


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return calculation.found.partial_factors


def checked(say: Words, calculation: _Calculation) -> Checked:
    return Checked(others=[("", check) for check in calculation.found.checks])


def structure(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield struts_and_ties(say, calculation.given, calculation.found)


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield listing(say, "", record(calculation.given, ("top_load_kn_m", "bottom_load_kn_m")))


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield struts_table(say, [calculation.found])


def every_case(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return ()
