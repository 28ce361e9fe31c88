"""Shape functions of the triangle and the quadrilateral. Side k runs from corner k to k + 1."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from cisterna.mechanics.arrays import Floats

_SQUARE = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])
_TRIANGLE = np.array([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]])


@dataclass(frozen=True)
class Shapes:
    """At sample points of the reference cell. Vectors are indexed (sample, axis, function)."""

    weights: Floats
    corner: Floats
    """Linear or bilinear, one for each corner."""
    corner_slopes: Floats
    bubble_slopes: Floats
    """Of the quadratic that is 1 at the middle of one side and 0 on the others."""
    side_vectors: Floats
    """Whitney's fields: the integral along one side is 1, and along the others 0."""


def _quadrilateral(samples: Floats, weights: Floats) -> Shapes:
    xi, eta = samples.T
    along, up = 1 + np.outer(xi, _SQUARE[:, 0]), 1 + np.outer(eta, _SQUARE[:, 1])
    zero = np.zeros_like(xi)
    bubbles = [
        [-xi * (1 - eta), (1 - eta**2) / 2, -xi * (1 + eta), (eta**2 - 1) / 2],
        [(xi**2 - 1) / 2, -eta * (1 + xi), (1 - xi**2) / 2, -eta * (1 - xi)],
    ]
    sides = [[1 - eta, zero, -1 - eta, zero], [zero, 1 + xi, zero, xi - 1]]
    return Shapes(
        weights,
        along * up / 4,
        np.stack([_SQUARE[:, 0] * up, _SQUARE[:, 1] * along], axis=1) / 4,
        np.moveaxis(np.array(bubbles), 2, 0),
        np.moveaxis(np.array(sides), 2, 0) / 4,
    )


def _triangle(samples: Floats, weights: Floats) -> Shapes:
    corner = np.column_stack([1 - samples.sum(axis=1), samples])
    slopes = np.broadcast_to([[-1.0, 1.0, 0.0], [-1.0, 0.0, 1.0]], (len(samples), 2, 3))
    forward = corner[:, None] * np.roll(slopes, -1, axis=2)
    backward = np.roll(corner, -1, axis=1)[:, None] * slopes
    return Shapes(weights, corner, slopes, 4 * (forward + backward), forward - backward)


@cache
def at_gauss_points(corners: int) -> Shapes:
    if corners == 4:
        return _quadrilateral(_SQUARE / np.sqrt(3), np.ones(4))
    return _triangle(_TRIANGLE / 2 + 1 / 6, np.full(3, 1 / 6))


@cache
def at_corners(corners: int) -> Shapes:
    if corners == 4:
        return _quadrilateral(_SQUARE, np.ones(4))
    return _triangle(_TRIANGLE, np.full(3, 1 / 6))


@cache
def at_many_points(corners: int) -> Shapes:
    """A composite rule, for loads that kink inside a cell."""
    pieces = 8
    line = ((np.arange(pieces)[:, None] + 0.5 + np.array([-1, 1]) / np.sqrt(12)) / pieces).ravel()
    a, b = (grid.ravel() for grid in np.meshgrid(line, line))
    if corners == 4:
        return _quadrilateral(2 * np.column_stack([a, b]) - 1, np.full(len(a), 4 / len(a)))
    return _triangle(np.column_stack([a, b * (1 - a)]), (1 - a) / len(a))


def map_to_cells(shapes: Shapes, corners: Floats) -> tuple[Floats, Floats]:
    """For cells with these corners: the area of each sample, and the inverse Jacobian there."""
    samples = len(shapes.weights)
    jacobian = shapes.corner_slopes.reshape(2 * samples, -1) @ (corners - corners[:, :1])
    a, b, c, d = np.moveaxis(jacobian.reshape(-1, samples, 4), 2, 0)
    determinant = a * d - b * c
    inverse = np.stack([d, -b, -c, a], axis=2) / determinant[:, :, None]
    return determinant * shapes.weights, inverse.reshape(-1, samples, 2, 2)
