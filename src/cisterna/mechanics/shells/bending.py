"""Plate bending: the discrete Kirchhoff-Mindlin triangle and quadrilateral.

These are DKMT (Katili 1993, part I) and DKMQ (part II). With φ_k = 0 they are the thin elements DKT
(Batoz, Bathe and Ho 1980) and DKQ (Batoz and Ben Tahar 1982).

A corner's freedoms are the deflection w, in m, and the slopes θ_x and θ_y of the normal. The
symbols are Katili's, except that θ = −β, so that θ = ∇w in a thin plate. The slopes are

    θ = Σ N_i θ_i + Σ P_k (C_k, S_k) Δθ_k
"""

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.cells import CellGeometry, CellSections, symmetric_gradient
from cisterna.mechanics.shells.mesh import Panel

_W, _THETA_X = 0, 1

_KAPPA = 5 / 6
"""Reissner's shear correction for a solid section: D_s = κ G h."""


def shear_length_squared(panel: Panel) -> float:
    """12 D_b / D_s = 2 h² / κ (1 − ν), in m², or 0 in thin theory. Over L_k² it is Katili's φ_k."""
    if not panel.thick:
        return 0.0
    return 2 * panel.thickness**2 / (_KAPPA * (1 - panel.material.poisson))


class KatiliPlate:
    """The bending of an array of cells, given each one's `shear_length_squared`."""

    def __init__(
        self, geometry: CellGeometry, sections: CellSections, shear_lengths_squared: Floats
    ) -> None:
        self._geometry, self._sections = geometry, sections
        self._shear_lengths_squared = shear_lengths_squared
        phi = shear_lengths_squared[:, None] / geometry.lengths**2
        self._delta_theta = _bubble_sizes(geometry, phi)

    def stiffness(self) -> Floats:
        """k_b + k_s = ∫ D_b B_bᵀ H B_b dA + ∫ Tᵀ T / D_s dA, by (cell, freedom, freedom)."""
        geometry, d_b = self._geometry, self._sections.bending_rigidity
        b_b = self.slope_gradients(geometry.bubble_gradients)
        stiffness = geometry.integrate(b_b, self._sections.hooke[:, None] @ b_b, d_b)
        if self._shear_lengths_squared.any():
            shears = self._shears_over_rigidity()
            d_b_squared_over_d_s = d_b * self._shear_lengths_squared / 12
            stiffness += geometry.integrate(shears, shears, d_b_squared_over_d_s)
        return stiffness

    def moments(self, freedoms: Floats) -> Floats:
        """M = −D_b H B_b u in kN·m/m, by (cell, Gauss point, xx yy xy, case)."""
        geometry, sections = self._geometry, self._sections
        # Not in the paper: along a thick panel's edge the bubbles mostly mimic a layer of shear,
        # so only their mean is curvature.
        thick = self._shear_lengths_squared[:, None, None, None] > 0
        bubbles = np.where(thick, geometry.mean_bubble_gradients, geometry.bubble_gradients)
        b_b = self.slope_gradients(bubbles)
        return sections.resultants(-sections.bending_rigidity, b_b, freedoms)

    def slope_gradients(self, bubble_gradients: Floats) -> Floats:
        """B_b, which gives (θ_x,x  θ_y,y  θ_x,y + θ_y,x) in 1/m: Katili's curvatures, negated."""
        return symmetric_gradient(
            corner_gradients=self._geometry.corner_gradients(),
            x_freedom=_THETA_X,
            bubble_gradients=bubble_gradients,
            bubble_directions=self._geometry.tangents,
            bubble_sizes=self._delta_theta,
        )

    def _shears_over_rigidity(self) -> Floats:
        """The matrix that gives T / D_b in 1/m², by (cell, Gauss point, axis, freedom).

        Each side is a beam, whose shear T_k = −D_b θ,ss = 8 D_b Δθ_k / L_k² is constant, since
        P_k,ss = −8 / L_k². The side vectors spread its integral, T_k L_k, over the cell.
        """
        geometry = self._geometry
        side_integrals = 8 * self._delta_theta / geometry.lengths[..., None]
        return (geometry.inverse_jacobian @ geometry.shapes.side_vectors) @ side_integrals[:, None]


def _bubble_sizes(geometry: CellGeometry, phi: Floats) -> Floats:
    """The matrix that gives Δθ_k, by (cell, side, freedom).

    Katili's discrete constraint on the side k from corner i to j is ∫ (w,s − θ_s − T_k / D_s) ds
    = 0. With θ_s = C_k θ_x + S_k θ_y, it gives

        Δθ_k = 3 / 2 (1 + φ_k) · [(w_j − w_i) / L_k − (θ_si + θ_sj) / 2]
    """
    count, corners = geometry.lengths.shape
    k = i = np.arange(corners)
    j = np.roll(i, -1)
    factor = (3 / 2) / (1 + phi)
    sizes = np.zeros((count, corners, corners, 3))
    sizes[:, k, j, _W] = factor / geometry.lengths
    sizes[:, k, i, _W] = -factor / geometry.lengths
    sizes[:, k, i, _THETA_X:] = sizes[:, k, j, _THETA_X:] = (
        -factor[..., None] / 2 * geometry.tangents
    )
    return sizes.reshape(count, corners, -1)
