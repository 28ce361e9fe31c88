"""What a report and an overview both say of a `section`. It draws nothing."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.notices import Notice
from cisterna.report.bars import steel_record
from cisterna.report.blocks import Block, Calculation, Checked, Topics, table
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import AppliedFactor, Reinforcement, Section, SectionResult

_Calculation = Calculation[Section, SectionResult]


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    yield Notice("assumption.strip")


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return calculation.found.partial_factors


def checked(say: Words, calculation: _Calculation) -> Checked:
    found = calculation.found
    of_faces = [(name, check) for name, steel in faces_of(say, found) for check in steel.checks]
    return Checked(others=[*of_faces, *(("", check) for check in found.checks)])


def topics(say: Words, calculation: _Calculation) -> Topics:
    return {"results": main_results(say, calculation)}


def main_results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    faces = faces_of(say, calculation.found)
    yield table(say, "", ({"place": name, **steel_record(say, steel)} for name, steel in faces))


def faces_of(say: Words, found: SectionResult) -> list[tuple[str, Reinforcement]]:
    faces = [(say("tension face"), found.tension_face)]
    if found.HasField("opposite_face"):
        faces.append((say("opposite face"), found.opposite_face))
    return faces
