"""Taking the ends of members to the mid-surfaces and the axes that they meet."""

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.bars import SolidBar
from cisterna.mechanics.solids.bearings import (
    CROSSING,
    nearest_on,
    note_passes,
    rest_on_bearings,
    touches,
)
from cisterna.mechanics.solids.surface import (
    EXACT,
    HEALED,
    MidSurface,
    boxes_that_meet,
    millimetres,
)
from cisterna.notices import Notice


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
    settled: set[SolidBar] = set()
    for bar in sorted(bars, key=lambda one: (one.is_upright, -round(one.shape.area, 6))):
        beside, drawn, held = [surfaces[index] for index in near_of[bar]], bar.ends.copy(), []
        for end in (0, 1):
            if met[bar, end] and (bar, end) not in on_panels:
                _move_across(bar, end, met[bar, end])
            if met[bar, end] or (bar, end) in on_panels or _move_to_rim(bar, end, beside):
                held.append(end)
        level = drawn[:, 2].mean()
        bearers = [
            one
            for one in others[bar]
            if one in settled or one.is_upright or one.ends[:, 2].mean() < level - EXACT
        ]
        rest_on_bearings(bar, held, beside, bearers)
        bar.margin += float(np.linalg.norm(np.cross(bar.ends - drawn, bar.direction), axis=1).max())
        settled.add(bar)
    for bar in bars:
        note_passes(bar, [surfaces[index] for index in near_of[bar]], others[bar])


def _to_surfaces(
    bar: SolidBar, end: int, surfaces: list[MidSurface]
) -> list[tuple[float, float, str]]:
    """The shift along the axis to each that the end meets, the gap, and its name."""
    found = []
    for surface in surfaces:
        slope = float(bar.direction @ surface.plane.normal)
        height = float(surface.plane.heights(bar.ends[end]))
        gap = abs(height) - surface.reach - bar.reach(surface.plane.normal) - bar.margin
        if abs(slope) > CROSSING and gap <= HEALED:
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


def _first(bar: SolidBar, others: list[SolidBar]) -> list[SolidBar]:
    """A beam's end goes to a column before it goes to another beam."""
    return [one for one in others if one.is_upright and not bar.is_upright] or others


def _to_axes(bar: SolidBar, end: int, others: list[SolidBar]) -> list[tuple[float, float, str]]:
    found = []
    for other in _first(bar, others):
        if np.linalg.norm(np.cross(bar.direction, other.direction)) > CROSSING:
            ways = np.column_stack([bar.direction, -other.direction])
            shift = np.linalg.lstsq(ways, other.ends[0] - bar.ends[end])[0][0]
            found.append((float(shift), _gap(bar, end, other), other.name))
    return found


def _move_across(bar: SolidBar, end: int, others: list[SolidBar]) -> None:
    moves = [
        (_nearest(one, bar.ends[end]) - bar.ends[end], one.name) for one in _first(bar, others)
    ]
    move, name = min(moves, key=lambda one: float(np.linalg.norm(one[0])))
    if (aside := _move_end(bar, end, move)) and aside > EXACT:
        bar.notes.append(Notice("ASSUMED.to_axis", offset_mm=millimetres(aside), other=name))


def _move_to_rim(bar: SolidBar, end: int, surfaces: list[MidSurface]) -> bool:
    """A beam that rests on the top of a wall, or runs just past its end."""
    moves = [(nearest_on(one, bar.ends[end]) - bar.ends[end], one) for one in surfaces]
    if not (touching := [(move, one.name) for move, one in moves if touches(bar, one, move)]):
        return False
    move, name = min(touching, key=lambda one: float(np.linalg.norm(one[0])))
    if (aside := _move_end(bar, end, move)) and aside > EXACT:
        bar.notes.append(Notice("ASSUMED.to_rim", offset_mm=millimetres(aside), other=name))
    return aside is not None


def _move_end(bar: SolidBar, end: int, move: Floats) -> float | None:
    """How far across the axis, which is what loses an eccentricity. None if it is too far."""
    if np.linalg.norm(move) >= bar.length / 2:
        return None
    aside = float(np.linalg.norm(np.cross(move, bar.direction)))
    bar.ends[end] += move
    return aside
