"""What a report says of a `revolution`."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.analyses.revolution.figures import meridian_picture, segment_profiles
from cisterna.analyses.shared.headlines import largest
from cisterna.analyses.shell.chapters import combination_row
from cisterna.notices import Notice
from cisterna.report.assumptions import ELASTIC
from cisterna.report.blocks import Block, Calculation, Checked, listing, record, table
from cisterna.report.grouping import envelope, side_by_side
from cisterna.report.words import Words
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.wind import SIDES
from cisterna.v1.design_pb2 import AppliedFactor
from cisterna.v1.revolution_pb2 import Revolution, RevolutionResult

_Calculation = Calculation[Revolution, RevolutionResult]
_MOST_CURVES = 8
_SEGMENTS_IN_THE_BODY = 3
_OF_RINGS = ("hoop_force_kn", "moment_knm")


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    return ELASTIC, Notice("assumption.revolution")


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return calculation.found.design.partial_factors


def checked(say: Words, calculation: _Calculation) -> Checked:
    found = calculation.found
    return Checked(found.design, found.stability, found.mesh)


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
    steps = enumerate(calculation.found.stressing, 1)
    rows = (
        {"order_of_stressing": n, **record(one, ("r_m", "z_m", "force_kn"))} for n, one in steps
    )
    yield side_by_side(table(say, say("Tendons"), rows), 2)


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    cases = calculation.found.cases
    rows = (segment_row(say, "", one) for case in cases for one in case.segments)
    yield table(say, say("Extremes over all cases"), envelope(rows, "segment"))
    rings = (
        {"ring": say.name(one.name), **record(one, _OF_RINGS)} for c in cases for one in c.rings
    )
    yield table(say, say("Ring beams"), envelope(rings, "ring"))
    yield from _profiles(say, cases, slice(_SEGMENTS_IN_THE_BODY))


def every_case(say: Words, calculation: _Calculation) -> Iterator[Block]:
    cases = calculation.found.cases
    overall = ("vertical_reaction_kn", "contact_fraction")
    yield table(
        say, say("Equilibrium"), ({"case": say.name(c.name), **record(c, overall)} for c in cases)
    )
    yield table(
        say, say("Segments"), (segment_row(say, c.name, one) for c in cases for one in c.segments)
    )
    for caption, field, names in (
        ("Ring beams", "rings", ("name", *_OF_RINGS)),
        ("Support reactions", "reactions", ("r_m", "z_m", "r_kn_m", "z_kn_m", "moment_knm_m")),
    ):
        rows = (
            {"case": say.name(c.name), **record(one, names)}
            for c in cases
            for one in getattr(c, field)
        )
        yield table(say, say(caption), rows)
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


def segment_row(say: Words, case: str, found: RevolutionResult.Segment) -> dict[str, object]:
    return {
        "case": say.name(case),
        "segment": say.name(found.name),
        "moment_min_knm_m": found.meridional_moment_knm_m.min,
        "moment_max_knm_m": found.meridional_moment_knm_m.max,
        "hoop_min_kn_m": found.hoop_force_kn_m.min,
        "hoop_max_kn_m": found.hoop_force_kn_m.max,
        "meridional_min_kn_m": found.meridional_force_kn_m.min,
        "shear_kn_m": largest([found], "shear_kn_m"),
        "soil_max_kpa": largest([found], "soil_pressure_kpa"),
    }
