"""The bending schedule as a spreadsheet."""

import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from cisterna.analyses.results import design_of
from cisterna.errors import InvalidInputError
from cisterna.files.sheets.cells import Cell
from cisterna.files.sheets.saving import save_text, save_workbook
from cisterna.report.quantities import shape_name
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.design_pb2 import DesignResult
from cisterna.v1.detailing_pb2 import BarMark

_Row = list[Cell]
_LAID = re.compile(r"(?:(inner|outer) )?(?:([xy]) )?(base|extra|corner|diagonal|trimmer|edge|tie)")


def require_bars(result: Result) -> None:
    if not design_of(result).bending_schedule:
        raise InvalidInputError.of("design", "gave no bars; `cisterna run` says why")


def write_schedule(analysis: Analysis, result: Result, say: Words, out: Path) -> None:
    """Each table stands under the verdict: bars that fail must not be ordered by mistake."""
    design = design_of(result)
    title = [text for text in (analysis.title_block.project, analysis.label) if text]
    if revision := analysis.title_block.revision:
        title.append(f"{say('Revision', 'title')} {revision}")
    head = [[" · ".join(title)], [say.verdict(result.verdict)]]
    tables = {
        say("Bar schedule"): _marks(design, say),
        say("Steel by diameter"): _totals(design, say),
        say("Bars by part"): _places(design, say),
    }
    if out.suffix.lower() == ".xlsx":
        save_workbook({name: chain(head, rows) for name, rows in tables.items()}, out, "B4")
        return
    comma = say.language != "en"
    parts = (row for name, rows in tables.items() for row in chain([[], [name]], rows))
    save_text(chain(head, parts), out, ";" if comma else ",", comma)


def _marks(design: DesignResult, say: Words) -> Iterator[_Row]:
    names = ("mark", "diameter_mm", "shape", "legs_m", "turns_deg", "mandrel_mm", "count")
    varying = ("last_cut_length_m", "sizes")
    yield [*map(say.field, (*names, "cut_length_m", *varying, "total_length_m", "mass_kg"))]
    for mark in design.bending_schedule:
        yield [
            mark.mark,
            mark.diameter_mm,
            shape_name(say, mark),
            " | ".join(_leg(leg, say) for leg in mark.legs),
            " | ".join(f"{say.number(leg.turn_deg)}°" for leg in mark.legs[:-1]).replace("-", "−"),
            mark.mandrel_mm or None,
            mark.count,
            mark.cut_length_m,
            *(getattr(mark, name) or None for name in varying),
            round(mark.total_length_m, 2),
            round(mark.mass_kg, 2),
        ]


def _leg(leg: BarMark.Leg, say: Words) -> str:
    def ranged(first: float, last: float) -> str:
        return f" {say('to')} ".join(say.decimals(f"{abs(x):.3f}") for x in (first, last) if x)

    length = ranged(leg.length_m, leg.last_length_m)
    return f"{length} (R {ranged(leg.radius_m, leg.last_radius_m)})" if leg.radius_m else length


def _totals(design: DesignResult, say: Words) -> Iterator[_Row]:
    yield [*map(say.field, ("diameter_mm", "count", "total_length_m", "mass_kg"))]
    for one in design.steel_by_diameter:
        yield [one.diameter_mm, one.count, round(one.total_length_m, 2), round(one.mass_kg, 2)]
    yield [say("total"), None, None, round(design.steel_kg, 2)]


def _places(design: DesignResult, say: Words) -> Iterator[_Row]:
    yield [*map(say.field, ("panel", "place", "mark", "spacing_cm", "count", "mass_kg"))]
    for item in design.schedule:
        own = [item.mark, item.spacing_cm or None, item.count, round(item.mass_kg, 2)]
        yield [say.name(item.panel), _place(item.place, say), *own]


def _place(place: str, say: Words) -> str:
    """Such as "inner x base": a face, a direction and a role, of which any may be missing."""
    found = _LAID.fullmatch(place)
    if not found:
        return say(place)
    face, direction, role = found.groups()
    return ", ".join(filter(None, (face and say(f"{face} face"), direction, say(role, "bar"))))
