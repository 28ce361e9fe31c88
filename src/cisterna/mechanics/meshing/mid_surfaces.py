"""From solid walls and slabs to mid-surfaces that meet."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline

_GAP = 0.02
"""Between solids that were meant to touch."""
_FLUSH = 0.002
_FILLED = 0.85
"""Of the prism between its faces, that a solid must fill; mitred ends take a little."""


class MidSurface(NamedTuple):
    outline: Outline
    thickness: float


def mid_surface(triangles: Floats) -> list[MidSurface]:
    """Of a solid between two parallel faces, one for each piece; nothing for any other solid."""
    if not len(triangles):
        return []
    centre = triangles.mean(axis=(0, 1))
    triangles = triangles - centre
    vectors = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2
    areas = np.linalg.norm(vectors, axis=1)
    triangles, vectors, areas = (part[areas > 1e-10] for part in (triangles, vectors, areas))
    normals = vectors / areas[:, None]
    candidates = normals[np.argsort(-areas)[:200]]
    parallel = abs(candidates @ normals.T) > 0.99999
    best = int((parallel @ areas).argmax())
    normal, heights = candidates[best], triangles @ candidates[best]
    low, high = heights.min(), heights.max()
    faces = [parallel[best] & (abs(heights[:, 0] - level) < _FLUSH) for level in (low, high)]
    x = np.cross([0, 0, 1], normal) if abs(normal[2]) < 0.999 else np.cross([0, 1, 0], normal)
    x = x / np.linalg.norm(x)
    axes = np.array([x, np.cross(normal, x), normal])
    shape = shapely.union_all(
        shapely.polygons(triangles[faces[0] | faces[1]] @ axes[:2].T), grid_size=1e-7
    )
    volume = abs((triangles[:, 0] * vectors).sum()) / 3
    if min(areas[face].sum() for face in faces) <= (
        2 * _FILLED - 1
    ) * shape.area or volume < _FILLED * shape.area * (high - low):
        return []
    origin, found = centre + normal * (low + high) / 2, []
    for piece in shapely.get_parts(shapely.orient_polygons(shape)):
        rings = (
            _corners(np.array(ring.coords)[:-1]) for ring in shapely.get_rings(piece.simplify(1e-4))
        )
        found.append(MidSurface(Outline("", origin, axes, tuple(rings)), float(high - low)))
    return found


def _corners(ring: Floats) -> Floats:
    runs = np.diff(ring @ [1, 1j], append=ring[:1] @ [1, 1j])
    return np.asarray(ring[abs(np.angle(runs / np.roll(runs, 1))) > 1e-3])


def extended(surfaces: Sequence[MidSurface]) -> list[list[Floats]]:
    """Each one's rings in space, with every side that ends at another moved to its mid-plane.

    Normals point away from the model's centre. The first side is a lowest one, along x in a slab.
    """
    centre = np.mean([s.outline.sides.mean(axis=(0, 1)) for s in surfaces] or [0], axis=0)
    found = []
    for surface in surfaces:
        outline = surface.outline
        rings = [outline.in_space(_moved(ring, surface, surfaces)) for ring in outline.rings]
        outer = rings[0][:: -1 if outline.local(centre)[2] > _FLUSH else 1]
        runs = np.roll(outer, -1, axis=0) - outer
        middles = (outer + runs / 2).round(3)
        along_x = (abs(runs[:, 0]) / np.linalg.norm(runs, axis=1)).round(3)
        first = np.lexsort([middles[:, 1], -along_x, middles[:, 2]])[0]
        found.append([np.roll(outer, -first, axis=0), *rings[1:]])
    return found


def _moved(ring: Floats, surface: MidSurface, others: Sequence[MidSurface]) -> Floats:
    runs = np.roll(ring, -1, axis=0) - ring
    across = runs[:, ::-1] * [1, -1] / np.linalg.norm(runs, axis=1)[:, None]
    levels = (across * ring).sum(axis=1)
    for side, (start, run) in enumerate(zip(ring, runs, strict=True)):
        samples = surface.outline.in_space(start + np.linspace(0, 1, 11)[:, None] * run)
        outward, shifts = across[side] @ surface.outline.axes[:2], []
        for other in others:
            heights, slope = other.outline.local(samples)[:, 2], outward @ other.outline.axes[2]
            reach = (other.thickness + surface.thickness * np.sqrt(max(1 - slope**2, 0))) / 2 + _GAP
            if abs(slope) > 0.1 and np.ptp(heights) < _GAP and abs(heights[5]) <= reach:
                reach += surface.thickness
                if other.outline.distances(samples[2:-2], reach).min() <= reach:
                    shifts.append(-heights[5] / slope)
        levels[side] += min(shifts, key=abs, default=0.0)
    pairs = np.stack([np.roll(across, 1, axis=0), across], axis=1)
    return np.asarray(
        np.linalg.solve(pairs, np.column_stack([np.roll(levels, 1), levels])[..., None])[..., 0]
    )
