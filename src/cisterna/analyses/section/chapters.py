"""What a report says of a `section`."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.notices import Notice
from cisterna.report.bars import steel_record
from cisterna.report.blocks import Block, Calculation, Checked, table
from cisterna.report.section_picture import section_bars
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import AppliedFactor, Reinforcement, Section, SectionResult

_Calculation = Calculation[Section, SectionResult]


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    yield Notice("assumption.strip")


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return calculation.found.partial_factors


def checked(say: Words, calculation: _Calculation) -> Checked:
    found = calculation.found
    of_faces = [(name, check) for name, steel in _faces(say, found) for check in steel.checks]
    return Checked(others=[*of_faces, *(("", check) for check in found.checks)])


def structure(say: Words, calculation: _Calculation) -> Iterator[Block]:
    faces = _faces(say, calculation.found)
    yield section_bars(say, calculation.given.thickness_m, faces, say("The section"))


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    given = calculation.given.ListFields()
    forces = {f.name: value for f, value in given if f.name.startswith(("design_", "service_"))}
    yield table(say, "", [forces])


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    faces = _faces(say, calculation.found)
    yield table(say, "", ({"place": name, **steel_record(say, steel)} for name, steel in faces))


def every_case(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return ()


def _faces(say: Words, found: SectionResult) -> list[tuple[str, Reinforcement]]:
    faces = [(say("tension face"), found.tension_face)]
    if found.HasField("opposite_face"):
        faces.append((say("opposite face"), found.opposite_face))
    return faces
