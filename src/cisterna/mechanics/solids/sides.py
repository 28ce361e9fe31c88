"""Taking the sides of a mid-surface to the mid-planes of what they abut."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.solids.plane import (
    corners_only,
    grown,
    hull_of,
    opened,
    pieces,
    turns,
    united,
    vertices,
)
from cisterna.mechanics.solids.surface import EXACT, HEALED, MidSurface, millimetres
from cisterna.notices import Notice

PARALLEL = 0.03
"""The sine of the least angle at which two planes make a joint."""
CURVE = np.radians(20)
"""Short sides that turn by less than this are a curve's."""
_ALONG = np.sin(np.radians(6))
_SHORT = 0.25
"""A shorter side of an opening abuts nothing."""
_OVERHANG = 0.02
"""A side that runs further past a face is a toe, and stays."""


class Abutment(NamedTuple):
    """The line in which another's plane cuts a surface's: across · point = level."""

    other: MidSurface
    across: Floats
    level: float
    sine: float
    reach: float
    """From the other's mid-plane, of a side that touches it."""
    slack: float


def abutments(
    own: MidSurface, others: Iterable[MidSurface], slack: float = HEALED
) -> list[Abutment]:
    found = []
    for other in others:
        across = own.plane.axes[:2] @ other.plane.normal
        if (sine := float(np.linalg.norm(across))) > PARALLEL:
            level = -float(other.plane.heights(own.plane.origin)) / sine
            reach = other.reach + own.reach * np.sqrt(max(1 - sine**2, 0))
            found.append(Abutment(other, across / sine, level, sine, reach, slack))
    return found


def curve_sides(ring: Floats) -> Bools:
    gentle = abs(turns(ring)) < CURVE
    sides = gentle & np.roll(gentle, -1)
    return np.asarray(sides & (sides.sum() >= 4))


def moved_sides(
    own: MidSurface, lines: list[Abutment], within: BaseGeometry | None = None
) -> BaseGeometry:
    """The region, with its holes. With `within`, sides move only through that concrete."""
    found = []
    for piece in pieces(own.region):
        drawn = [shapely.Polygon(ring) for ring in piece.interiors]
        holes = [moved_ring(own, hole, lines, within, is_void=True) for hole in drawn]
        body = moved_ring(own, shapely.Polygon(piece.exterior), lines, within)
        found.append(shapely.difference(body, united(holes)))
    return united(found)


def moved_ring(
    own: MidSurface,
    shape: shapely.Polygon,
    lines: list[Abutment],
    within: BaseGeometry | None = None,
    is_void: bool = False,
) -> BaseGeometry:
    """An outline or an opening, with a strip added or cut off along each side that moves."""
    ring = corners_only(vertices(pieces(shape)[0].exterior))
    if len(ring) < 3 or not lines:
        return shape
    sides = np.stack([ring, np.roll(ring, -1, axis=0)], axis=1)
    runs = sides[:, 1] - sides[:, 0]
    lengths = np.linalg.norm(runs, axis=1)
    outward = runs[:, ::-1] * [1, -1] / lengths[:, None]
    across, levels = outward.copy(), (outward * ring).sum(axis=1)
    sign = -1 if is_void else 1
    # A door keeps its width beside a wall; the opening of a shaft goes to the walls round it.
    may_trim = (lengths > 1) & (not own.plane.is_upright) if is_void else lengths > 0
    fixed = curve_sides(ring) & (lengths < 4 * np.median(lengths)) & (len(ring) > 16)
    fixed |= is_void & (lengths < _SHORT)
    # A curve's sides face nothing: they go to its facets later, all together.
    targets = _targets(own, sides, sign * outward * ~fixed[:, None], lines, may_trim, within)
    moving = np.zeros(len(ring), dtype=bool)
    for side, line in targets.items():
        way = np.sign(line.across @ outward[side])
        across[side], levels[side], moving[side] = way * line.across, way * line.level, True
    added, cut = _strips(sides, across, levels, moving)
    whole = united([shape, *added])
    trimmed = opened(shapely.difference(whole, united(cut)), 1e-4) if cut else whole
    # Both sides of a narrow footing lie within the wall on it.
    return trimmed if is_void or trimmed.area > 0.3 * shape.area else whole


def _targets(
    own: MidSurface,
    sides: Floats,
    outward: Floats,
    lines: list[Abutment],
    may_trim: Bools,
    within: BaseGeometry | None,
) -> dict[int, Abutment]:
    """For each side, the furthest line that it abuts: it then crosses the others."""
    options: dict[int, list[tuple[float, float, Abutment]]] = {}
    for line in lines:
        facing = outward @ line.across
        shifts = (line.level - sides @ line.across) * np.sign(facing)[:, None]
        gaps = abs(shifts) * line.sine - line.reach
        means = shifts.mean(axis=1)
        near = gaps.min(axis=1) <= np.where(means > 0, line.slack, _OVERHANG) + 1e-6
        near &= (1 - facing**2 < _ALONG**2) & (may_trim | (means > 0))
        near &= abs(shifts).max(axis=1) <= 3 * (line.reach + own.reach) + line.slack
        for side in np.flatnonzero(near).tolist():
            if _runs_along(own, sides[side], line) and _is_solid(
                sides[side], means[side] * outward[side], within
            ):
                options.setdefault(side, []).append((means[side], gaps[side].max(), line))
    for found in options.values():
        _, gap, line = min(found, key=lambda one: one[1])
        if gap > EXACT and within is None:
            own.notes.append(Notice("ASSUMED.gap", gap_mm=millimetres(gap), other=line.other.name))
        elif gap > _OVERHANG:
            own.notes.append(Notice("ASSUMED.haunches", size_mm=millimetres(gap)))
    return {side: max(found, key=lambda one: one[0])[2] for side, found in options.items()}


def _runs_along(own: MidSurface, side: Floats, line: Abutment) -> bool:
    """Whether the other lies beside it, and does not just touch its end."""
    other, room = line.other, own.reach + line.slack + 1e-6
    seen = shapely.LineString(other.plane.flat(own.plane.in_space(side)))
    beside = shapely.intersection(seen, grown(other.region, room)).length
    return bool(beside > min(0.75 * seen.length, 2 * room + EXACT))


def _is_solid(side: Floats, move: Floats, within: BaseGeometry | None) -> bool:
    if within is None:
        return True
    halfway = shapely.LineString(side + move / 2)
    return bool(shapely.intersection(halfway, grown(within, 1e-4)).length > halfway.length / 2)


def _strips(
    sides: Floats, across: Floats, levels: Floats, moving: Bools
) -> tuple[list[BaseGeometry], list[BaseGeometry]]:
    """What the moves add, and what they cut off."""
    added, cut, count = [], [], len(sides)
    lengths = np.linalg.norm(sides[:, 1] - sides[:, 0], axis=1)
    bends = turns(sides[:, 0])
    shifts = np.where(moving[:, None], levels[:, None] - (sides * across[:, None]).sum(axis=2), 0)
    for side in np.flatnonzero(moving):
        along = (sides[side, 1] - sides[side, 0]) / lengths[side]
        ends, overrun = [], []
        for end, beside in enumerate([(side - 1) % count, (side + 1) % count]):
            vertex, shift = sides[side, end], shifts[side, end]
            most = max(abs(shift), abs(shifts[beside, 1 - end]))
            ends.append(vertex + shift * across[side])
            pair = [side, beside]
            if (moving[beside] or lengths[beside] > most) and abs(
                np.linalg.det(across[pair])
            ) > 0.05:
                corner = np.linalg.solve(across[pair], levels[pair])
                if np.linalg.norm(corner - vertex) <= 3 * most:
                    ends[-1] = corner
            convex = bends[(side + end) % count] > 0
            overrun.append((2 * end - 1) * along * (3 * most if convex else 0))
        if shifts[side].max() > 1e-7:
            added.append(_quadrilateral(sides[side], np.array(ends)))
        if shifts[side].min() < -1e-7:
            inner = np.array(ends) + overrun
            inner += (levels[side] - inner @ across[side])[:, None] * across[side]
            outer = np.where(np.any(overrun, axis=1)[:, None], inner, sides[side])
            depth = levels[side] - shifts[side].min() + 1e-4 - outer @ across[side]
            cut.append(_quadrilateral(inner, outer + depth[:, None] * across[side]))
    return added, cut


def _quadrilateral(one: Floats, other: Floats) -> BaseGeometry:
    return shapely.MultiPolygon(pieces(hull_of(np.array([one, other]))))
