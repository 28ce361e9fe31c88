"""A plane in space, and the few operations on regions that this package repeats."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Floats

UP = np.array([0.0, 0.0, 1.0])
SEAM = 1e-5
"""Round-off between triangles that share a side, in m."""


class MidPlane(NamedTuple):
    origin: Floats
    axes: Floats
    """Rows: x, which is level, y, which points up the slope, and the normal."""

    @classmethod
    def across(cls, normal: Floats, origin: Floats) -> "MidPlane":
        normal = unit(normal)
        x = unit(np.cross(UP if abs(normal[2]) < 1 - 1e-9 else [0, 1, 0], normal))
        return cls(origin, np.array([x, np.cross(normal, x), normal]))

    @property
    def normal(self) -> Floats:
        return np.asarray(self.axes[2])

    @property
    def is_upright(self) -> bool:
        return bool(abs(self.normal[2]) < 0.5)

    def flat(self, positions: Floats) -> Floats:
        return np.asarray((positions - self.origin) @ self.axes[:2].T)

    def heights(self, positions: Floats) -> Floats:
        return np.asarray((positions - self.origin) @ self.axes[2])

    def in_space(self, points: Floats) -> Floats:
        return np.asarray(self.origin + points @ self.axes[:2])

    def corners(self, shape: BaseGeometry) -> Floats:
        return self.in_space(shapely.get_coordinates(shape))

    def raised(self, height: float) -> "MidPlane":
        return MidPlane(self.origin + height * self.normal, self.axes)

    def seen(self, shape: BaseGeometry, own: "MidPlane") -> BaseGeometry:
        """A shape of the plane `own`, projected on this one."""
        moved = shapely.transform(shape, lambda xy: self.flat(own.in_space(xy)).astype(np.float64))
        return moved if moved.is_valid else shapely.make_valid(moved, method="structure")

    def shadow(self, triangles: Floats) -> BaseGeometry:
        shapes = np.asarray(shapely.polygons(self.flat(triangles)))
        return united(list(shapes[shapely.area(shapes) > 1e-12]))


def unit(vector: Floats) -> Floats:
    return np.asarray(vector / np.linalg.norm(vector))


def hull_of(points: Floats) -> BaseGeometry:
    return shapely.MultiPoint(points.reshape(-1, 2)).convex_hull


def grown(shape: BaseGeometry, distance: float) -> BaseGeometry:
    with np.errstate(invalid="ignore", divide="ignore"):  # GEOS raises flags that it handles.
        return shapely.buffer(shape, distance, join_style="mitre")


def closed(shape: BaseGeometry, width: float) -> BaseGeometry:
    """Without its gaps that are narrower than `width`."""
    return grown(grown(shape, width / 2), -width / 2)


def opened(shape: BaseGeometry, width: float) -> BaseGeometry:
    """Without its parts that are narrower than `width`."""
    return grown(grown(shape, -width / 2), width / 2)


def united(shapes: Sequence[BaseGeometry]) -> BaseGeometry:
    """Snapping to a grid would leave slivers between them; closing does not."""
    whole = shapely.union_all(shapes) if shapes else shapely.Polygon()
    return shapely.simplify(closed(whole, 2 * SEAM), SEAM)


def pieces(shape: BaseGeometry, least_area: float = 1e-8) -> list[shapely.Polygon]:
    """Its polygons, each anticlockwise."""
    parts = shapely.get_parts(shapely.get_parts(shapely.orient_polygons(shape)))
    return [one for one in parts if isinstance(one, shapely.Polygon) and one.area > least_area]


def vertices(ring: shapely.LinearRing) -> Floats:
    return shapely.get_coordinates(ring)[:-1]


def turns(ring: Floats) -> Floats:
    """At each vertex of a closed ring, in radians; positive to the left."""
    runs = (np.roll(ring, -1, axis=0) - ring) @ [1, 1j]
    return np.asarray(np.angle(runs * np.roll(runs, 1).conj()))


def corners_only(ring: Floats) -> Floats:
    """Without the vertices that lie in line with their neighbours."""
    ring = ring[np.linalg.norm(ring - np.roll(ring, 1, axis=0), axis=1) > SEAM]
    return np.asarray(ring[abs(turns(ring)) > 1e-3])


def size_of(shape: BaseGeometry) -> float:
    low, high = np.reshape(shape.bounds, (2, 2))
    return float((high - low).max())
