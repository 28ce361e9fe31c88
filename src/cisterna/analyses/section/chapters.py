"""What a report says of a `section`."""

from collections.abc import Iterable, Iterator

from cisterna.analyses.section.tables import faces_of, main_results
from cisterna.report.blocks import Block, Calculation, table
from cisterna.report.section_picture import section_bars
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import Section, SectionResult

_Calculation = Calculation[Section, SectionResult]


def structure(say: Words, calculation: _Calculation) -> Iterator[Block]:
    faces = faces_of(say, calculation.found)
    yield section_bars(say, calculation.given.thickness_m, faces, say("The section"))


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    given = calculation.given.ListFields()
    forces = {f.name: value for f, value in given if f.name.startswith(("design_", "service_"))}
    yield table(say, "", [forces])


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield from main_results(say, calculation)


def every_case(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return ()
