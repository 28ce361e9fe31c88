"""Integrals over plane regions."""

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats

Shape = shapely.Polygon | shapely.MultiPolygon


def moments(shape: Shape, plane: Floats | None = None) -> Floats:
    """The integral of (1, x, y) times its own transpose.

    With `plane`, only over the part where plane · (1, x, y) is positive.
    """
    total = np.zeros((3, 3))
    for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape))):
        corners = np.insert(np.array(ring.coords), 0, 1.0, axis=1)
        if plane is not None:
            corners = _clipped(corners, corners @ plane)
        # Each side makes a triangle with the origin; their signed integrals add up.
        start, end, apex = corners[:-1], corners[1:], np.array([1.0, 0.0, 0.0])
        areas = (start[:, 1] * end[:, 2] - start[:, 2] * end[:, 1])[:, None] / 24
        for vectors in (start, end, 0 * start + apex, start + end + apex):
            total += (areas * vectors).T @ vectors
    return total


def _clipped(corners: Floats, heights: Floats) -> Floats:
    """A closed ring without what lies below zero. Doubled stretches along the cut cancel."""
    before, after = heights[:-1], heights[1:]
    crossing = (before > 0) != (after > 0)
    shares = np.divide(before, before - after, out=np.zeros_like(before), where=crossing)
    cut = corners[:-1] + shares[:, None] * np.diff(corners, axis=0)
    kept = np.stack([corners[:-1], cut], axis=1)[np.column_stack([before > 0, crossing])]
    return np.concatenate([kept, kept[:1]])
