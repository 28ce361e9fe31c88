"""The vertices of a panel, in the order that gives it predictable axes."""

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.plane import (
    MidPlane,
    closed,
    corners_only,
    opened,
    pieces,
    turns,
    vertices,
)
from cisterna.mechanics.solids.surface import EXACT

_SHORTEST_SIDE = 0.008


def rings_of(plane: MidPlane, piece: shapely.Polygon, centre: Floats) -> list[Floats]:
    """Its outline and its openings. The normal points away from `centre`.

    The first side is the lowest level one, so y is up in a wall; in a slab it is the nearest to x.
    """
    outer, *holes = (plane.in_space(_meshable(ring)) for ring in shapely.get_rings(piece))
    height = float(plane.heights(centre))
    if height > 1e-3 or (height > -1e-3 and plane.normal @ [0.01, 1, 100] < 0):
        outer = outer[::-1]
    runs = np.roll(outer, -1, axis=0) - outer
    ways = abs(runs / np.linalg.norm(runs, axis=1)[:, None]).round(3)
    x, y, z = (outer + runs / 2).round(3).T
    first = np.lexsort([x, y, -ways[:, 0], z, ways[:, 2] > 0])[:1]
    holes.sort(key=lambda hole: hole.mean(axis=0).round(3).tolist())
    return [np.roll(outer, -first.sum(), axis=0), *holes]


def _meshable(ring: shapely.LinearRing) -> Floats:
    """A ring that all but touches itself loses its slits and spikes, the narrowest first."""
    found = _tidy(vertices(ring))
    for width in (0.012, 0.025, 0.05):
        if len(found) < 3:
            break
        shape = shapely.Polygon(found)
        if shape.is_valid and shapely.minimum_clearance(shape) > 1.1 * EXACT:
            break
        if parts := pieces(opened(closed(shapely.Polygon(ring), width), width)):
            largest = max(parts, key=lambda one: one.area).simplify(width / 4)
            found = _tidy(shapely.get_coordinates(largest)[:-1])
    return found


def _tidy(ring: Floats) -> Floats:
    """Of the two ends of a very short side, the one that carries less area goes."""
    ring = corners_only(ring)
    while len(ring) > 3:
        lengths = np.linalg.norm(np.roll(ring, -1, axis=0) - ring, axis=1)
        if lengths[side := int(lengths.argmin())] >= _SHORTEST_SIDE:
            break
        carried = lengths * np.roll(lengths, 1) * abs(np.sin(turns(ring)))
        ring = np.delete(ring, min(side, (side + 1) % len(ring), key=carried.__getitem__), axis=0)
    return ring
