"""Taking members to the mid-surfaces and the axes that they meet."""

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.bars import SolidBar
from cisterna.mechanics.solids.plane import MidPlane, grown
from cisterna.mechanics.solids.sides import PARALLEL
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


def lay_in_surfaces(
    bars: list[SolidBar], surfaces: list[MidSurface]
) -> dict[MidSurface, list[MidSurface]]:
    """Moves each member that runs along a wall or slab into its mid-plane.

    Returns, for each surface, what stands for its members when its sides are moved.
    """
    found: dict[MidSurface, list[MidSurface]] = {}
    near = boxes_that_meet([bar.box() for bar in bars], [one.box() for one in surfaces])
    for bar, indices in zip(bars, near, strict=True):
        along = [surfaces[index] for index in indices if _runs_along(bar, surfaces[index])]
        along.sort(key=lambda one: (one.plane.is_upright, round(_offset(bar, one), 4)))
        others = [one for one in along if abs(one.plane.normal @ along[0].plane.normal) < 0.9]
        if not (chosen := along[:1] + others[:1]):
            continue
        normals = np.array([one.plane.normal for one in chosen])
        heights = np.array([one.plane.heights(bar.ends) for one in chosen])
        moves = -np.linalg.lstsq(normals, heights)[0].T
        bar.ends, bar.margin = bar.ends + moves, float(np.linalg.norm(moves, axis=1).max())
        for one, height in zip(chosen, abs(heights).max(axis=1), strict=True):
            if height > EXACT:
                bar.notes.append(
                    Notice("ASSUMED.in_plane", offset_mm=millimetres(height), other=one.name)
                )
        for one in along:
            if _offset(bar, one) < EXACT:
                found.setdefault(one, []).append(_stand_in(bar, one, moves.mean(axis=0)))
    return found


def _offset(bar: SolidBar, surface: MidSurface) -> float:
    return float(abs(surface.plane.heights(bar.ends)).max())


def _runs_along(bar: SolidBar, surface: MidSurface) -> bool:
    normal = surface.plane.normal
    if abs(bar.direction @ normal) > PARALLEL:
        return False
    if _offset(bar, surface) > surface.reach + bar.reach(normal) + HEALED:
        return False
    room = bar.reach(np.cross(normal, bar.direction)) + HEALED
    axis = shapely.LineString(surface.plane.flat(bar.ends))
    beside = shapely.intersection(axis, grown(surface.region, room)).length
    return bool(beside > min(bar.length / 2, 2 * room + 1))


def _stand_in(bar: SolidBar, surface: MidSurface, move: Floats) -> MidSurface:
    plane = MidPlane.across(np.cross(surface.plane.normal, bar.direction), bar.ends[0])
    region = shapely.buffer(shapely.LineString(plane.flat(bar.ends)), EXACT, cap_style="flat")
    thickness = 2 * bar.reach(plane.normal)
    return MidSurface(plane, region, thickness, abs(float(move @ plane.normal)), name=bar.name)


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
    moved, on_panels = [], set()
    for bar, near in zip(bars, panels, strict=True):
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
