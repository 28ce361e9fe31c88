"""The openings of a round solid that its facets do not follow."""

from collections.abc import Iterator

import numpy as np
import shapely

from cisterna.mechanics.solids.plane import MidPlane, pieces, size_of, united
from cisterna.mechanics.solids.solid import SolidMesh
from cisterna.mechanics.solids.surface import MidSurface, millimetres, place
from cisterna.notices import Notice

STEEP = 0.2
"""A facet whose normal rises by less is a wall's, and is cut by its openings."""
_SAME_SLOPE = 0.1
_COVERED = 0.1
"""Of an opening. The chords round one that is followed cover about a hundredth of it."""


def filled_openings(
    solid: SolidMesh, surfaces: list[MidSurface], plan: MidPlane
) -> Iterator[Notice]:
    """Each is a hole in the solid's upper face, seen from above, that the surfaces cover."""
    levels = solid.triangles[..., 2].mean(axis=1)
    for low, high, layer in _layers([s for s in surfaces if abs(s.plane.normal[2]) >= STEEP]):
        slopes = np.unique([abs(one.plane.normal[2]).round(2) for one in layer])
        alike = abs(solid.normals[:, 2, None] - slopes).min(axis=1) < _SAME_SLOPE
        face = plan.shadow(solid.triangles[alike & (low < levels) & (levels < high)])
        holes = [shapely.Polygon(ring) for part in pieces(face) for ring in part.interiors]
        cover = united([plan.seen(one.region, one.plane) for one in layer if holes])
        for hole in sorted(holes, key=lambda one: np.round(one.bounds, 3).tolist()):
            if shapely.intersection(hole, cover).area > _COVERED * hole.area:
                centre = place(plan.corners(hole.centroid)[0])
                size = millimetres(size_of(hole))
                yield Notice("ASSUMED.filled_opening", size_mm=size, x=centre["x"], y=centre["y"])


def _layers(surfaces: list[MidSurface]) -> list[tuple[float, float, list[MidSurface]]]:
    """A roof and a floor, which would hide each other's openings, each with its range of levels."""
    found: list[tuple[float, float, list[MidSurface]]] = []
    for one in sorted(surfaces, key=lambda one: one.corners[:, 2].min()):
        levels = one.corners[:, 2]
        low, high, layer = levels.min() - 2 * one.thickness, levels.max() + 2 * one.thickness, [one]
        if found and low < found[-1][1]:
            low, top, below = found.pop()
            high, layer = max(high, top), [*below, one]
        found.append((low, high, layer))
    return found
