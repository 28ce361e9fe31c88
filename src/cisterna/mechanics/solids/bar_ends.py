"""Taking the ends of members to the mid-surfaces and the axes that they meet."""

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.bars import SolidBar
from cisterna.mechanics.solids.surface import (
    EXACT,
    HEALED,
    MidSurface,
    boxes_that_meet,
    millimetres,
)
from cisterna.notices import Notice

_CROSSING = 0.2
"""The sine of the least angle at which an end is moved along its own axis."""


def join_ends(bars: list[SolidBar], surfaces: list[MidSurface]) -> None:
    """Along their own axes first; an end that still misses another's axis is moved across."""
    surfaces = [one for one in surfaces if not one.region.is_empty]
    boxes = [bar.box() for bar in bars]
    panels = boxes_that_meet(boxes, [one.box() for one in surfaces])
    others = {
        bar: [bars[index] for index in near if bars[index] is not bar]
        for bar, near in zip(bars, boxes_that_meet(boxes, boxes), strict=True)
    }
    met = {(bar, end): _bars_at(bar, end, others[bar]) for bar in bars for end in (0, 1)}
    near_of = dict(zip(bars, panels, strict=True))
    moved, on_panels = [], set()
    for bar, near in near_of.items():
        ends = bar.ends.copy()
        for end in (0, 1):
            options = _to_surfaces(bar, end, [surfaces[index] for index in near])
            on_panels |= {(bar, end)} if options else set()
            if options := options or _to_axes(bar, end, met[bar, end]):
                shift, gap, name = min(options, key=lambda one: abs(one[0]))
                ends[end] += shift * bar.direction
                if gap > EXACT:
                    bar.notes.append(Notice("ASSUMED.gap", gap_mm=millimetres(gap), other=name))
        moved.append(ends if (ends[1] - ends[0]) @ bar.direction > EXACT else bar.ends)
    for bar, ends in zip(bars, moved, strict=True):
        bar.ends = ends
    # Beams go to columns, and light beams to heavy ones, before any column leans.
    for bar in sorted(
        bars, key=lambda one: (abs(one.direction[2]) > 0.7, -round(one.shape.area, 6))
    ):
        for end in (0, 1):
            if met[bar, end] and (bar, end) not in on_panels:
                _move_across(bar, end, met[bar, end])
            elif (bar, end) not in on_panels:
                _move_to_rim(bar, end, [surfaces[index] for index in near_of[bar]])
    for bar in bars:
        _note_passes(bar, [surfaces[index] for index in near_of[bar]], others[bar])


def _to_surfaces(
    bar: SolidBar, end: int, surfaces: list[MidSurface]
) -> list[tuple[float, float, str]]:
    """The shift along the axis to each that the end meets, the gap, and its name."""
    found = []
    for surface in surfaces:
        slope = float(bar.direction @ surface.plane.normal)
        height = float(surface.plane.heights(bar.ends[end]))
        gap = abs(height) - surface.reach - bar.reach(surface.plane.normal) - bar.margin
        if abs(slope) > _CROSSING and gap <= HEALED:
            point = surface.plane.flat(bar.ends[end] - height / slope * bar.direction)
            if shapely.distance(surface.region, shapely.Point(point)) <= EXACT:
                found.append((-height / slope, gap, surface.name))
    return found


def _nearest(bar: SolidBar, position: Floats) -> Floats:
    along = np.clip((position - bar.ends[0]) @ bar.direction, 0, bar.length)
    return np.asarray(bar.ends[0] + along * bar.direction)


def _gap(bar: SolidBar, end: int, other: SolidBar) -> float:
    """Between the two solids, at that end, to first order."""
    apart = bar.ends[end] - _nearest(other, bar.ends[end])
    gaps = [
        abs(apart @ way) - other.reach(way) - bar.reach(way)
        for way in (*other.across, other.direction)
    ]
    return float(max(gaps)) - bar.margin - other.margin


def _bars_at(bar: SolidBar, end: int, others: list[SolidBar]) -> list[SolidBar]:
    return [other for other in others if _gap(bar, end, other) <= HEALED]


def _to_axes(bar: SolidBar, end: int, others: list[SolidBar]) -> list[tuple[float, float, str]]:
    """A beam's end goes to a column before it goes to another beam."""
    found = []
    columns = [one for one in others if abs(one.direction[2]) > 0.7 > abs(bar.direction[2])]
    for other in columns or others:
        if np.linalg.norm(np.cross(bar.direction, other.direction)) > _CROSSING:
            ways = np.column_stack([bar.direction, -other.direction])
            shift = np.linalg.lstsq(ways, other.ends[0] - bar.ends[end])[0][0]
            found.append((float(shift), _gap(bar, end, other), other.name))
    return found


def _move_across(bar: SolidBar, end: int, others: list[SolidBar]) -> None:
    columns = [one for one in others if abs(one.direction[2]) > 0.7 > abs(bar.direction[2])]
    places = [(_nearest(one, bar.ends[end]), one.name) for one in columns or others]
    place, name = min(places, key=lambda one: float(np.linalg.norm(one[0] - bar.ends[end])))
    distance = float(np.linalg.norm(place - bar.ends[end]))
    if distance < bar.length / 2:
        bar.ends[end] = place
        if distance > EXACT:
            bar.notes.append(Notice("ASSUMED.to_axis", offset_mm=millimetres(distance), other=name))


def _nearest_on(surface: MidSurface, position: Floats) -> Floats:
    tie = shapely.shortest_line(surface.region, shapely.Point(surface.plane.flat(position)))
    return np.asarray(surface.plane.corners(tie)[0])


def _touches(bar: SolidBar, surface: MidSurface, apart: Floats) -> bool:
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


def _move_to_rim(bar: SolidBar, end: int, surfaces: list[MidSurface]) -> None:
    """A beam that rests on the top of a wall, or runs just past its end."""
    moves = [(_nearest_on(one, bar.ends[end]) - bar.ends[end], one) for one in surfaces]
    if moves := [(move, one) for move, one in moves if _touches(bar, one, move)]:
        move, surface = min(moves, key=lambda one: float(np.linalg.norm(one[0])))
        if np.linalg.norm(move) < bar.length / 2:
            aside = float(np.linalg.norm(np.cross(move, bar.direction)))
            bar.ends[end] += move
            if aside > EXACT:
                bar.notes.append(
                    Notice("ASSUMED.to_rim", offset_mm=millimetres(aside), other=surface.name)
                )


def _note_passes(bar: SolidBar, surfaces: list[MidSurface], others: list[SolidBar]) -> None:
    """What it lies on between its ends, and does not meet."""
    misses = []
    for surface in surfaces:
        start, end = surface.plane.heights(bar.ends)
        if start * end < 0 and min(abs(start), abs(end)) > surface.reach:
            point = bar.ends[0] + start / (start - end) * (bar.ends[1] - bar.ends[0])
            apart = _nearest_on(surface, point) - point
            misses += [(apart, surface.name)] * _touches(bar, surface, apart)
    for other in others:
        across = np.cross(bar.direction, other.direction)
        if (sine := float(np.linalg.norm(across))) > _CROSSING:
            ways = np.column_stack([bar.direction, -other.direction, across / sine])
            own, theirs, offset = np.linalg.solve(ways, other.ends[0] - bar.ends[0])
            within = EXACT < own < bar.length - EXACT and EXACT < theirs < other.length - EXACT
            if within and abs(offset) <= bar.reach(ways[:, 2]) + other.reach(ways[:, 2]) + EXACT:
                misses.append((offset * ways[:, 2], other.name))
    for apart, name in misses:
        if (distance := float(np.linalg.norm(apart))) > EXACT:
            bar.notes.append(Notice("ASSUMED.passes", offset_mm=millimetres(distance), other=name))
