"""Where on a member or an edge a row acts."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.saf.axes import across, frame, unit
from cisterna.files.bim.saf.book import Record, RowError
from cisterna.files.bim.saf.source import Face, Leg, SafModel
from cisterna.files.bim.saf.units import LENGTH, PLAIN
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_TARGETS = {
    "onbeam": "Member",
    "onrib": "Member Rib",
    "oninternaledge": "Internal edge",
    "onopeningedge": "2D Member Opening",
    "onsubregionedge": "2D Member Region",
    "onedge": "2D Member",
}


def length_of(legs: list[Leg]) -> float:
    return sum(leg.length for leg in legs)


def bar_of(model: SafModel, record: Record, column: str) -> list[Leg]:
    """Files name a rib as a member too."""
    is_rib = column == "Member Rib" or record.text(column) not in model.bars
    return record.one_of(column, model.ribs if is_rib else model.bars)


def route_of(model: SafModel, record: Record) -> list[Leg]:
    """Older files do not say what kind of thing a row is on, and only fill its column."""
    column = _TARGETS.get(record.word("Force action") or record.word("Boundary condition"))
    if column in (None, "2D Member") and not record.text("Edge") and record.text("Internal edge"):
        column = "Internal edge"
    if column is None or not record.text(column):
        column = next((own for own in _TARGETS.values() if record.text(own)), "Member")
    if column in ("Member", "Member Rib"):
        return bar_of(model, record, column)
    if column == "Internal edge":
        face = record.one_of(column, model.inner_edges)
        return [leg for edge in face.edges for leg in _legs_along(model, face, edge)]
    known = {"2D Member Opening": model.openings, "2D Member Region": model.regions}
    face = record.one_of(column, known.get(column, model.surfaces))
    if (number := record.number("Edge")) not in range(1, len(face.edges) + 1):
        raise RowError(Notice("saf.edge", number=number))
    return _legs_along(model, face, face.edges[int(number) - 1])


def _legs_along(model: SafModel, face: Face, edge: Floats) -> list[Leg]:
    """An edge's x runs along it, and its z is the surface's."""
    if not face.panels:
        raise RowError(Notice("saf.needs", item=(face.parent or face).record.name))
    legs, outlines = [], model.draft.outlines
    for ends in map(np.array, pairwise(edge)):
        middle, x = ends.mean(axis=0, keepdims=True), unit(ends[1] - ends[0])
        panel = min(face.panels, key=lambda name: outlines[name].distances(middle, 1)[0])
        if (z := across(face.panels[panel][2], x)) is None:
            raise RowError(Notice("saf.off_surface"))
        legs.append(Leg(ends, frame(x, z)))
    return legs


def distance_along(record: Record, legs: list[Leg], column: str, default: float | None) -> float:
    """From the row's origin. `default` is a share of the length."""
    length = length_of(legs)
    if default is not None and not record.text(column):
        return default * length
    if record.choice("Coordinate definition", "relative", "absolute") == "absolute":
        return record.number(column, LENGTH)
    return record.number(column, PLAIN) * length


def from_start(record: Record, legs: list[Leg], distance: float) -> float:
    length = length_of(legs)
    if not -TOLERANCE <= distance <= length + TOLERANCE:
        raise RowError(Notice("saf.beyond", length_m=round(length, 3)))
    distance = min(max(distance, 0), length)
    is_reversed = record.choice("Origin", "fromstart", "fromend") == "fromend"
    return length - distance if is_reversed else distance


def point_along(legs: list[Leg], distance: float) -> tuple[Floats, Leg]:
    for leg in legs[:-1]:
        if distance <= leg.length:
            break
        distance -= leg.length
    else:
        leg = legs[-1]
    return leg.ends[0] + distance / leg.length * (leg.ends[1] - leg.ends[0]), leg


def part_between(legs: list[Leg], first: float, last: float) -> Iterator[tuple[Leg, Floats]]:
    """Each leg as it is cut, and how far its ends are on the way from `first` to `last`."""
    start = 0.0
    for leg in legs:
        cut = np.clip(sorted([first, last]), start, start + leg.length)
        if cut[1] - cut[0] > 1e-4:
            ends = leg.ends[0] + np.outer((cut - start) / leg.length, leg.ends[1] - leg.ends[0])
            yield leg._replace(ends=ends), (cut - first) / (last - first)
        start += leg.length


def covered_by(model: SafModel, record: Record, entry: Entry) -> list[tuple[Leg, Floats]]:
    legs = route_of(model, record)
    first = from_start(record, legs, distance_along(record, legs, "Start point", 0))
    last = from_start(record, legs, distance_along(record, legs, "End point", 1))
    if not (parts := list(part_between(legs, first, last))):
        raise RowError(Notice("saf.no_length"))
    if record.word("Extent") == "span" and record.text("Member") in model.bars_of_spans:
        entry.note(Notice("ASSUMED.whole_member"))
    return parts
