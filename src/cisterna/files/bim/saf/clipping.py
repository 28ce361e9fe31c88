"""Cutting a flat shape where a linear function changes sign."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Floats


def positive_part(shape: BaseGeometry, plane: Floats) -> BaseGeometry:
    """`plane` is a constant, and the slopes along x and y."""
    values = plane[0] + shapely.get_coordinates(shape) @ plane[1:]
    if not (values > 1e-9).any():
        return shapely.Polygon()
    if (values >= -1e-9).all():
        return shape
    slope = np.linalg.norm(plane[1:])
    up, centre = plane[1:] / slope, np.reshape(shape.bounds, (2, 2)).mean(axis=0)
    foot = centre - up * (plane[0] + centre @ plane[1:]) / slope
    far = shape.envelope.length
    corners = np.array([[0, -1], [1, -1], [1, 1], [0, 1]]) @ [up, [-up[1], up[0]]]
    parts = shapely.get_parts(shape.intersection(shapely.Polygon(foot + far * corners)))
    return shapely.MultiPolygon([part for part in parts if part.area > 0])
