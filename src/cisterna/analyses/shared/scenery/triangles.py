"""Sheets, prisms and solids of revolution as triangles. Faces share no vertex across an edge."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Floats, Ints

MERIDIANS = 64
_SHARP = np.cos(np.radians(25))
_GRID = 1e-6
"""In m."""


class Triangles(NamedTuple):
    points: Floats
    corners: Ints

    def placed(self, origin: Floats, axes: Floats) -> "Triangles":
        """From the right-handed frame whose rows are `axes`."""
        return Triangles(origin + self.points @ axes, self.corners)


def together(pieces: Iterable[Triangles]) -> Triangles:
    points: list[Floats] = [np.zeros((0, 3))]
    corners, count = [np.zeros((0, 3), dtype=np.int64)], 0
    for piece in pieces:
        points.append(piece.points)
        corners.append(piece.corners + count)
        count += len(piece.points)
    return Triangles(np.vstack(points), np.vstack(corners))


def polygons_in(shape: BaseGeometry) -> list[shapely.Polygon]:
    """Anticlockwise, and without the slivers, lines and points that clipping leaves."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    snapped = shapely.set_precision(parts[shapely.area(parts) > 0], _GRID)
    return [one for one in shapely.orient_polygons(shapely.get_parts(snapped)) if not one.is_empty]


def sheet(shape: BaseGeometry, z: float = 0.0) -> Triangles:
    """Level, and facing up."""
    pieces = shapely.constrained_delaunay_triangles(shapely.MultiPolygon(polygons_in(shape)))
    flat = shapely.get_coordinates(shapely.orient_polygons(pieces)).reshape(-1, 4, 2)[:, :3]
    points, corners = np.unique(flat[..., 0] + 1j * flat[..., 1], return_inverse=True)
    level = np.full(len(points), z)
    return Triangles(np.column_stack([points.real, points.imag, level]), corners.reshape(-1, 3))


def grid(points: Floats, is_closed: bool = False) -> Triangles:
    """By (row, column, axis). It faces along the way of a row, crossed with that of a column."""
    numbers = np.arange(points.size // 3).reshape(points.shape[:2])
    if is_closed:
        numbers = np.hstack([numbers, numbers[:, :1]])
    a, b, c, d = numbers[:-1, :-1], numbers[:-1, 1:], numbers[1:, 1:], numbers[1:, :-1]
    return Triangles(points.reshape(-1, 3), np.stack([a, b, c, a, c, d], -1).reshape(-1, 3))


def smooth_runs(shape: BaseGeometry) -> Iterator[Floats]:
    """Its outlines, from each sharp corner to the next."""
    for ring in shapely.get_rings(np.array(polygons_in(shape), dtype=object)):
        points = shapely.get_coordinates(ring)
        ways = np.diff(points, axis=0)
        ways /= np.linalg.norm(ways, axis=1, keepdims=True)
        corners = np.flatnonzero((ways * np.roll(ways, 1, axis=0)).sum(axis=1) < _SHARP).tolist()
        corners = corners or [0]
        for start, end in pairwise([*corners, corners[0] + len(ways)]):
            yield points[np.arange(start, end + 1) % len(ways)]


def tube(shape: BaseGeometry, heights: Floats) -> Triangles:
    """Upright and open. The vertices at one height come together."""
    runs = list(smooth_runs(shape))
    if not runs:
        return together([])
    ring = np.vstack(runs)
    whole = grid(np.array([np.insert(ring, 2, z, axis=1) for z in heights]))
    within_a_run = np.concatenate([np.arange(len(run)) < len(run) - 1 for run in runs])[:-1]
    kept = whole.corners.reshape(len(heights) - 1, -1, 6)[:, within_a_run]
    return Triangles(whole.points, kept.reshape(-1, 3))


def prism(shape: BaseGeometry, low: float, high: float) -> Triangles:
    top = sheet(shape, high)
    bottom = Triangles(top.points - [0, 0, high - low], top.corners[:, ::-1])
    return together([top, bottom, tube(shape, np.array([low, high]))])


def revolved(line: Floats) -> Triangles:
    """Of points (r, z). It faces to the right of the line, and each circle starts on +x."""
    turned = np.outer(line[:, 0], np.exp(2j * np.pi * np.arange(MERIDIANS) / MERIDIANS))
    heights = np.broadcast_to(line[:, 1:], turned.shape)
    return grid(np.stack([turned.real, turned.imag, heights], axis=-1), is_closed=True)


def revolved_solid(section: BaseGeometry) -> Triangles:
    """Of what lies at r ≥ 0."""
    runs = smooth_runs(section.intersection(shapely.box(0, -1e5, 1e5, 1e5)))
    return together(revolved(run) for run in runs if run[:, 0].max() > _GRID)
