"""A solid, by the triangles of its surface."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.plane import MidPlane, pieces, united

_OFF_FACES = 3e-5
"""A cut is moved by this much, so that no vertex lies in it."""


class SolidMesh:
    def __init__(self, triangles: Floats) -> None:
        """They are turned to face outwards if they all face inwards, as in a mirrored solid."""
        vectors = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2
        areas = np.linalg.norm(vectors, axis=1)
        triangles, vectors, areas = (part[areas > 1e-11] for part in (triangles, vectors, areas))
        self.centre: Floats = triangles.mean(axis=(0, 1)) if len(areas) else np.zeros(3)
        volume = float(((triangles[:, 0] - self.centre) * vectors).sum()) / 3
        self.triangles: Floats = triangles[:, ::-1] if volume < 0 else triangles
        self.normals: Floats = vectors / areas[:, None] * (-1 if volume < 0 else 1)
        self.areas: Floats = areas
        self.volume = abs(volume)

    @classmethod
    def of_all(cls, solids: Sequence["SolidMesh"]) -> "SolidMesh":
        return cls(np.concatenate([one.triangles for one in solids]))

    def extent(self, direction: Floats) -> float:
        return float(np.ptp(self.triangles @ direction))

    def section(self, plane: MidPlane) -> BaseGeometry:
        heights = plane.heights(self.triangles) - _OFF_FACES
        above = heights > 0
        cut = above.any(axis=1) & ~above.all(axis=1)
        if not cut.any():
            return shapely.Polygon()
        points, heights, above = plane.flat(self.triangles[cut]), heights[cut], above[cut]
        rows, ends = np.arange(len(points)), []
        after = np.roll(above, -1, axis=1)
        for crossing in (above & ~after, ~above & after):
            start = crossing.argmax(axis=1)
            end = (start + 1) % 3
            share = heights[rows, start] / (heights[rows, start] - heights[rows, end])
            ends.append(
                points[rows, start] + share[:, None] * (points[rows, end] - points[rows, start])
            )
        sides = np.stack(ends, axis=1)
        # Each side runs on a little, so that round-off opens no ring.
        runs = sides[:, 1] - sides[:, 0]
        runs *= 2e-6 / np.maximum(np.linalg.norm(runs, axis=1), 1e-12)[:, None]
        lines = shapely.linestrings(sides + np.stack([-runs, runs], axis=1))
        cells = pieces(shapely.polygonize([shapely.union_all(lines, grid_size=1e-6)]))
        return united([cell for cell in cells if _winds_round(sides, cell.representative_point())])


def _winds_round(sides: Floats, point: shapely.Point) -> bool:
    """Unlike a count of crossings, this holds where solids overlap."""
    rays = (sides - shapely.get_coordinates(point)[0]) @ [1, 1j]
    return bool(abs(np.angle(rays[:, 1] * rays[:, 0].conj()).sum()) > np.pi)
