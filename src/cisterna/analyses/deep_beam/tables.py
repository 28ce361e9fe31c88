"""What a report and an overview both say of a `deep_beam`. It draws nothing."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.notices import Notice
from cisterna.report.bars import struts_table
from cisterna.report.blocks import Block, Calculation, Checked, Topics
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import AppliedFactor, DeepBeam, DeepBeamResult

_Calculation = Calculation[DeepBeam, DeepBeamResult]


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    yield Notice("assumption.struts")


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return calculation.found.partial_factors


def checked(say: Words, calculation: _Calculation) -> Checked:
    return Checked(others=[("", check) for check in calculation.found.checks])


def topics(say: Words, calculation: _Calculation) -> Topics:
    return {"results": main_results(say, calculation)}


def main_results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield struts_table(say, [calculation.found])
