"""Laying members in the walls and slabs that they run along."""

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
