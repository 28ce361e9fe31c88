"""The walls and members that a member touches between its own ends."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.bars import SolidBar
from cisterna.mechanics.solids.surface import EXACT, HEALED, MidSurface, millimetres
from cisterna.notices import Notice

CROSSING = 0.2
"""The sine of the least angle at which an axis crosses another, or a mid-surface."""


class MemberContact(NamedTuple):
    share: float
    """Of the member's length, from its start."""
    apart: Floats
    """From its axis to the other's axis or mid-surface."""
    name: str

    @property
    def distance(self) -> float:
        return float(np.linalg.norm(self.apart))


def rest_on_bearings(
    bar: SolidBar, held: list[int], surfaces: list[MidSurface], others: list[SolidBar]
) -> None:
    """Moves a beam's free ends, so that its axis meets the outermost of what it lies on."""
    lies_in_one = any(abs(one.plane.heights(bar.ends)).max() <= EXACT for one in surfaces)
    if bar.is_upright or lies_in_one or len(held) == 2:
        return
    if not (contacts := sorted(_contacts(bar, surfaces, others), key=lambda one: one.share)):
        return
    first, last = (
        MemberContact(end, np.zeros(3), "") if end in held else contacts[-end] for end in (0, 1)
    )
    between = last.share - first.share
    if between * bar.length > 4 * bar.size:
        slope = (last.apart - first.apart) / between
        bar.ends = bar.ends + first.apart + np.outer([-first.share, 1 - first.share], slope)
    elif held:
        return
    else:
        bar.ends, last = bar.ends + first.apart, first
    for one in (first,) if last is first else (first, last):
        if one.distance > EXACT:
            offset = millimetres(one.distance)
            bar.notes.append(Notice("ASSUMED.rests", offset_mm=offset, other=one.name))


def note_passes(bar: SolidBar, surfaces: list[MidSurface], others: list[SolidBar]) -> None:
    for one in _contacts(bar, surfaces, others):
        if one.distance > EXACT:
            offset = millimetres(one.distance)
            bar.notes.append(Notice("ASSUMED.passes", offset_mm=offset, other=one.name))


def _contacts(
    bar: SolidBar, surfaces: list[MidSurface], others: list[SolidBar]
) -> Iterator[MemberContact]:
    for surface in surfaces:
        start, end = surface.plane.heights(bar.ends)
        if start * end < 0 and min(abs(start), abs(end)) > surface.reach:
            share = float(start / (start - end))
            point = bar.ends[0] + share * (bar.ends[1] - bar.ends[0])
            if touches(bar, surface, apart := nearest_on(surface, point) - point):
                yield MemberContact(share, apart, surface.name)
    for other in others:
        across = np.cross(bar.direction, other.direction)
        if (sine := float(np.linalg.norm(across))) > CROSSING:
            way = across / sine
            ways = np.column_stack([bar.direction, -other.direction, way])
            own, theirs, offset = np.linalg.solve(ways, other.ends[0] - bar.ends[0])
            within = EXACT < own < bar.length - EXACT and EXACT < theirs < other.length - EXACT
            room = bar.reach(way) + bar.margin + other.reach(way) + other.margin + EXACT
            if within and abs(offset) <= room:
                yield MemberContact(float(own) / bar.length, offset * way, other.name)


def nearest_on(surface: MidSurface, position: Floats) -> Floats:
    tie = shapely.shortest_line(surface.region, shapely.Point(surface.plane.flat(position)))
    return np.asarray(surface.plane.corners(tie)[0])


def touches(bar: SolidBar, surface: MidSurface, apart: Floats) -> bool:
    """Whether their solids do, with the axis and the mid-surface that far apart."""
    along = float(apart @ bar.direction)
    aside = apart - along * bar.direction
    if abs(along) > surface.reach + HEALED:
        return False
    if (distance := float(np.linalg.norm(aside))) < EXACT:
        return True
    way = aside / distance
    return (
        distance <= bar.reach(way) + surface.reach * abs(float(way @ surface.plane.normal)) + HEALED
    )
