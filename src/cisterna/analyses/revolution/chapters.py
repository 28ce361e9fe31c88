"""What a report says of a `revolution`."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.analyses.revolution.figures import meridian_picture, segment_profiles
from cisterna.analyses.revolution.tables import extremes_tables, tables_by_case, tendons_table
from cisterna.analyses.shared.headlines import largest
from cisterna.analyses.shell.chapters import combination_row
from cisterna.report.blocks import Block, Calculation, listing, record, table
from cisterna.report.words import Words
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.wind import SIDES
from cisterna.v1.revolution_pb2 import Revolution, RevolutionResult

_Calculation = Calculation[Revolution, RevolutionResult]
_MOST_CURVES = 8
_SEGMENTS_IN_THE_BODY = 3


def structure(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield meridian_picture(say, calculation.job.structure)


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    structure: RevolvedStructure = calculation.job.structure
    loading = structure.loading
    rows = (load_case_row(say, structure, n) for n in loading.load_cases if _is_given(structure, n))
    yield table(say, say("Resultant of each load case"), rows)
    yield from wind_listing(say, calculation.found.wind)
    if loading.given or loading.is_designed or structure.blast:
        yield table(
            say, say("Combinations"), (combination_row(say, loading, c) for c in structure.cases)
        )
    yield tendons_table(say, calculation.found)


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    cases = calculation.found.cases
    yield from extremes_tables(say, cases)
    yield from _profiles(say, cases, slice(_SEGMENTS_IN_THE_BODY))


def every_case(say: Words, calculation: _Calculation) -> Iterator[Block]:
    cases = calculation.found.cases
    yield from tables_by_case(say, cases)
    yield from _profiles(say, cases, slice(_SEGMENTS_IN_THE_BODY, None))


def _profiles(say: Words, cases: Sequence[RevolutionResult.Case], which: slice) -> Iterator[Block]:
    """Of some of the segments, counted from the one with the largest moment."""

    def moment(segments: Iterable[RevolutionResult.Segment]) -> float:
        return largest(list(segments), "meridional_moment_knm_m") or 0

    drawn = sorted(cases, key=lambda case: -moment(case.segments))[:_MOST_CURVES]
    numbers = range(len(cases[0].segments) if cases else 0)
    ranked = sorted(numbers, key=lambda number: -moment(case.segments[number] for case in cases))
    return (segment_profiles(say, drawn, number) for number in sorted(ranked[which]))


def _is_given(structure: RevolvedStructure, case: str) -> bool:
    return not structure.blast or case not in SIDES


def wind_listing(say: Words, wind: RevolutionResult.WindLoad) -> Iterator[Block]:
    if wind.pressure_kpa:
        names = [field.name for field in wind.DESCRIPTOR.fields if field.name != "sides"]
        yield listing(say, say("Wind"), record(wind, names))


def load_case_row(say: Words, structure: RevolvedStructure, name: str) -> dict[str, object]:
    every = zip(structure.loading.loads, structure.terms, strict=True)
    parts = [(load.load.action.type, terms) for load, terms in every if load.case == name]
    types = dict.fromkeys(kind.name.lower().replace("_", " ") for kind, _ in parts)
    upward = sum(one.upward for _, terms in parts for one in terms)
    return {"case": say.name(name), "type": ", ".join(map(say, types)), "along_z_kn": float(upward)}
