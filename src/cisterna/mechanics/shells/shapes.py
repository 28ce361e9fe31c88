"""Shape functions of the triangle and the quadrilateral, in the symbols of Katili (1993).

The reference cells have coordinates (ξ, η). Side k runs from corner i = k to corner j = k + 1.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from cisterna.mechanics.arrays import Floats

_SQUARE = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])
_TRIANGLE = np.array([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]])
_SQUARE_AREA, _TRIANGLE_AREA = 4.0, 0.5

_PIECES = 8
"""Along each side of a cell, in `at_many_points`.

Checked on a liquid's surface across a distorted 3 × 3 mesh, whose resultant is then within 0.01 %.
A pressure that ends in a step fares worse: its edge may be misplaced by about 1/28 of a cell.
"""


@dataclass(frozen=True)
class Shapes:
    """The functions at sample points of a reference cell. Vectors are (sample, axis, function)."""

    weights: Floats
    """The part of the reference cell's area for which each sample stands."""
    corner: Floats
    """N_i, which is linear or bilinear, 1 at corner i and 0 at the others."""
    corner_slopes: Floats
    """The derivatives of N_i by ξ and η."""
    bubble_slopes: Floats
    """The derivatives of P_k, the quadratic that is 1 at the middle of side k and 0 on the rest."""
    side_vectors: Floats
    """Whitney's fields, whose integral is 1 along side k and 0 along the others."""


def _quadrilateral(samples: Floats, weights: Floats) -> Shapes:
    """N_i = (1 + ξ_i ξ)(1 + η_i η) / 4. On the side η = −1, P_k = (1 − ξ²)(1 − η) / 2."""
    xi, eta = samples.T
    xi_i, eta_i = _SQUARE.T
    linear_in_xi, linear_in_eta = 1 + np.outer(xi, xi_i), 1 + np.outer(eta, eta_i)
    dp_dxi = [-xi * (1 - eta), (1 - eta**2) / 2, -xi * (1 + eta), (eta**2 - 1) / 2]
    dp_deta = [(xi**2 - 1) / 2, -eta * (1 + xi), (1 - xi**2) / 2, -eta * (1 - xi)]
    zero = np.zeros_like(xi)
    sides_along_xi, sides_along_eta = [1 - eta, zero, -1 - eta, zero], [zero, 1 + xi, zero, xi - 1]
    return Shapes(
        weights=weights,
        corner=linear_in_xi * linear_in_eta / 4,
        corner_slopes=np.stack([xi_i * linear_in_eta, eta_i * linear_in_xi], axis=1) / 4,
        bubble_slopes=np.moveaxis(np.array([dp_dxi, dp_deta]), 2, 0),
        side_vectors=np.moveaxis(np.array([sides_along_xi, sides_along_eta]), 2, 0) / 4,
    )


def _triangle(samples: Floats, weights: Floats) -> Shapes:
    """N = (1 − ξ − η, ξ, η) and P_k = 4 N_i N_j. A side's vector is N_i ∇N_j − N_j ∇N_i."""
    corner = np.column_stack([1 - samples.sum(axis=1), samples])
    slopes = np.broadcast_to([[-1.0, 1.0, 0.0], [-1.0, 0.0, 1.0]], (len(samples), 2, 3))
    ni_grad_nj = corner[:, None] * np.roll(slopes, -1, axis=2)
    nj_grad_ni = np.roll(corner, -1, axis=1)[:, None] * slopes
    return Shapes(
        weights=weights,
        corner=corner,
        corner_slopes=slopes,
        bubble_slopes=4 * (ni_grad_nj + nj_grad_ni),
        side_vectors=ni_grad_nj - nj_grad_ni,
    )


@cache
def at_gauss_points(corners: int) -> Shapes:
    """Gauss' 2 × 2 rule, or the triangle's three-point rule of degree 2. Point i is by corner i."""
    if corners == 4:
        return _quadrilateral(_SQUARE / np.sqrt(3), np.full(4, _SQUARE_AREA / 4))
    return _triangle(_TRIANGLE / 2 + 1 / 6, np.full(3, _TRIANGLE_AREA / 3))


@cache
def at_corners(corners: int) -> Shapes:
    """The functions at the corners themselves, where gradients are averaged between cells."""
    if corners == 4:
        return _quadrilateral(_SQUARE, np.full(4, _SQUARE_AREA / 4))
    return _triangle(_TRIANGLE, np.full(3, _TRIANGLE_AREA / 3))


@cache
def at_many_points(corners: int) -> Shapes:
    """Gauss' 2 × 2 rule on each of many pieces of a cell, for loads that kink or end inside it."""
    gauss_offsets = np.array([-1, 1]) / np.sqrt(12)  # from the middle of a piece of length 1
    line = ((np.arange(_PIECES)[:, None] + 0.5 + gauss_offsets) / _PIECES).ravel()
    a, b = (grid.ravel() for grid in np.meshgrid(line, line))
    count = len(a)
    if corners == 4:
        return _quadrilateral(2 * np.column_stack([a, b]) - 1, np.full(count, _SQUARE_AREA / count))
    # The unit square collapses onto the triangle, with the Jacobian 1 − a.
    return _triangle(np.column_stack([a, b * (1 - a)]), (1 - a) / count)


def map_to_cells(shapes: Shapes, corners: Floats) -> tuple[Floats, Floats]:
    """Each sample's area in m², and J⁻¹ there in 1/m, for corners by (cell, corner, axis).

    J = [[x,ξ  y,ξ], [x,η  y,η]], so J⁻¹ turns derivatives by ξ and η into those by x and y.
    """
    samples = len(shapes.weights)
    from_first_corner = corners - corners[:, :1]  # Keeps the digits of a cell far from the origin.
    jacobian = shapes.corner_slopes.reshape(2 * samples, -1) @ from_first_corner
    j11, j12, j21, j22 = np.moveaxis(jacobian.reshape(-1, samples, 4), 2, 0)
    determinant = j11 * j22 - j12 * j21
    inverse = np.stack([j22, -j12, -j21, j11], axis=2) / determinant[:, :, None]
    return determinant * shapes.weights, inverse.reshape(-1, samples, 2, 2)


def sample_areas(shapes: Shapes, corners: Floats) -> Floats:
    """The areas of `map_to_cells` alone."""
    x, y = (corners - corners[:, :1]).transpose(2, 0, 1)
    by_xi, by_eta = shapes.corner_slopes.transpose(1, 2, 0)
    return np.asarray(((x @ by_xi) * (y @ by_eta) - (y @ by_xi) * (x @ by_eta)) * shapes.weights)
