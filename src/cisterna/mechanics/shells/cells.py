"""What the membrane and the plate share: each cell's geometry and section, and two operators.

Both interpolate a vector in the plane as  Σ N_i a_i + Σ P_k d_k Δ_k:  the corner values a_i, and on
each side k a quadratic bubble of size Δ_k along a direction d_k. The sizes follow from the corner
freedoms, so they add none. The first index of every array is the cell.
"""

from collections.abc import Sequence

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.shells.mesh import Panel
from cisterna.mechanics.shells.shapes import at_gauss_points, map_to_cells

_HOOKE = np.diag([1.0, 1.0, 0.5])
_HOOKE_BY_NU = np.array([[0.0, 1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, -0.5]])


class CellGeometry:
    """Cells with the same number of corners, which run anticlockwise, and their Gauss points."""

    def __init__(self, corners: Floats) -> None:
        sides = np.roll(corners, -1, axis=1) - corners
        self.lengths: Floats = np.hypot(sides[..., 0], sides[..., 1])
        """L_k in m, by (cell, side)."""
        self.tangents: Floats = sides / self.lengths[..., None]
        """The direction cosines (C_k, S_k), by (cell, side, axis)."""
        self.shapes = at_gauss_points(corners.shape[1])
        self.gauss_areas, self.inverse_jacobian = map_to_cells(self.shapes, corners)
        self.areas: Floats = self.gauss_areas.sum(axis=1)
        """In m²."""
        self.bubble_gradients: Floats = self.inverse_jacobian @ self.shapes.bubble_slopes
        """∇P_k in 1/m, by (cell, Gauss point, axis, side)."""
        self.mean_bubble_gradients: Floats = np.einsum(
            "eg,egak->eak", self.gauss_areas / self.areas[:, None], self.bubble_gradients
        )[:, None]
        """The mean of ∇P_k over the cell, indexed as if at a single Gauss point."""

    def corner_gradients(self) -> Floats:
        """∇N_i in 1/m, by (cell, Gauss point, axis, corner). Made anew each time, for memory."""
        return self.inverse_jacobian @ self.shapes.corner_slopes

    def integrate(self, left: Floats, right: Floats, rigidity: Floats) -> Floats:
        """∫ rigidity leftᵀ right dA, of matrices by (cell, Gauss point, component, freedom)."""
        count, freedoms = len(left), left.shape[-1]
        weighted = right * (self.gauss_areas * rigidity[:, None])[:, :, None, None]
        transposed = left.reshape(count, -1, freedoms).transpose(0, 2, 1)
        return transposed @ weighted.reshape(count, -1, freedoms)


class CellSections:
    """The homogeneous, isotropic section of each cell, from the index of its panel."""

    def __init__(self, every: Sequence[Panel], panels: Ints) -> None:
        by_panel = [(p.material.modulus, p.material.poisson, p.thickness) for p in every]
        modulus, nu, h = np.array(by_panel)[panels].T
        self.membrane_rigidity: Floats = modulus * h / (1 - nu**2)
        """D_m = E h / (1 − ν²), in kN/m."""
        self.bending_rigidity: Floats = self.membrane_rigidity * h**2 / 12
        """D_b = E h³ / 12 (1 − ν²), in kN·m."""
        self.hooke: Floats = _HOOKE + nu[:, None, None] * _HOOKE_BY_NU
        """H of plane stress, without its rigidity: [[1, ν, 0], [ν, 1, 0], [0, 0, (1 − ν) / 2]]."""

    def resultants(self, rigidity: Floats, b_matrix: Floats, freedoms: Floats) -> Floats:
        """rigidity H B u, by (cell, Gauss point, xx yy xy, case); u is by (cell, freedom, case)."""
        count, samples = b_matrix.shape[:2]
        strains = (b_matrix.reshape(count, 3 * samples, -1) @ freedoms).reshape(
            count, samples, 3, -1
        )
        return (self.hooke * rigidity[:, None, None])[:, None] @ strains


def symmetric_gradient(
    *,
    corner_gradients: Floats,
    x_freedom: int,
    bubble_gradients: Floats,
    bubble_directions: Floats,
    bubble_sizes: Floats,
) -> Floats:
    """B, which gives (a_x,x  a_y,y  a_x,y + a_y,x), by (cell, Gauss point, component, freedom).

    Of a corner's three freedoms, a_x is number `x_freedom` and a_y is the next. `bubble_sizes`
    gives Δ_k from the freedoms, by (cell, side, freedom).
    """
    count, samples, _, corners = corner_gradients.shape
    xx, yy, xy = range(3)
    y_freedom = x_freedom + 1
    d_x, d_y = bubble_directions[:, None, :, 0], bubble_directions[:, None, :, 1]
    dp_dx, dp_dy = bubble_gradients[:, :, 0], bubble_gradients[:, :, 1]
    dn_dx, dn_dy = corner_gradients[:, :, 0], corner_gradients[:, :, 1]

    of_bubbles = np.stack([dp_dx * d_x, dp_dy * d_y, dp_dy * d_x + dp_dx * d_y], axis=2)
    b_matrix = of_bubbles.reshape(count, -1, corners) @ bubble_sizes
    b_matrix = b_matrix.reshape(count, samples, 3, corners, 3)
    b_matrix[:, :, xx, :, x_freedom] += dn_dx
    b_matrix[:, :, yy, :, y_freedom] += dn_dy
    b_matrix[:, :, xy, :, x_freedom] += dn_dy
    b_matrix[:, :, xy, :, y_freedom] += dn_dx
    return b_matrix.reshape(count, samples, 3, -1)
