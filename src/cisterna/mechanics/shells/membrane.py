"""Plane stress with a drilling rotation: Allman's triangle (1984) and quadrilateral (1988).

A corner's freedoms are u and v, in m, and the rotation ω about the normal. The side k from corner
i to j bows along its outward normal n_k = (S_k, −C_k):

    (u, v) = Σ N_i (u_i, v_i) + Σ P_k n_k Δu_k,    Δu_k = L_k (ω_j − ω_i) / 8

Equal rotations at all corners would then strain nothing, so the penalty of Hughes and Brezzi (1989)
ties ω to the rotation of the material.
"""

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.cells import CellGeometry, CellSections, symmetric_gradient

_U, _V, _OMEGA = range(3)
_XY = 2

_DRILLING_PENALTY = 1e-3
"""γ / G, where Hughes and Brezzi take 1.

It is weak because at a fold ω is also the neighbour's slope, which differs from the material's
rotation by half the shear strain. Checked on Teles' buried tank: ten times more or less moves no
extreme moment by 0.01 % of the largest, and nxy by 0.12 %; at 1, nxy moves by 2 %. The risk is that
little resists a uniform ω, so a moment about the normal at a single point turns it too far.
"""


class AllmanMembrane:
    """The stretching of an array of cells in their own plane."""

    def __init__(self, geometry: CellGeometry, sections: CellSections) -> None:
        self._geometry, self._sections = geometry, sections
        self._normals = geometry.tangents[..., ::-1] * [1.0, -1.0]
        self._delta_u = _bubble_sizes(geometry)

    def stiffness(self) -> Floats:
        """∫ D_m B_mᵀ H B_m dA + ∫ γ h bᵀ b dA, by (cell, freedom, freedom)."""
        geometry, d_m = self._geometry, self._sections.membrane_rigidity
        hooke, corner_gradients = self._sections.hooke, geometry.corner_gradients()
        b_m = self.strains(corner_gradients)
        stiffness = geometry.integrate(b_m, hooke[:, None] @ b_m, d_m)
        slip = self.drilling_slip(corner_gradients)
        stiffness += geometry.integrate(slip, slip, drilling_stiffness(self._sections))
        return stiffness

    def forces(self, freedoms: Floats) -> Floats:
        """N = D_m H B_m u in kN/m, by (cell, Gauss point, xx yy xy, case)."""
        b_m = self.strains(self._geometry.corner_gradients())
        forces = self._sections.resultants(self._sections.membrane_rigidity, b_m, freedoms)
        # Beside a fold the drilling rotations zigzag, which leaves only the mean of nxy true.
        forces[:, :, _XY] = forces[:, :, _XY].mean(axis=1, keepdims=True)
        return forces

    def strains(self, corner_gradients: Floats) -> Floats:
        """B_m, which gives the strains (u,x  v,y  u,y + v,x).

        Unlike Allman's, the bubbles have their mean strain taken out. A constant stress then does
        no work on ω, and plain nodal forces pass the patch test.
        """
        geometry = self._geometry
        return symmetric_gradient(
            corner_gradients=corner_gradients,
            x_freedom=_U,
            bubble_gradients=geometry.bubble_gradients - geometry.mean_bubble_gradients,
            bubble_directions=self._normals,
            bubble_sizes=self._delta_u,
        )

    def drilling_slip(self, corner_gradients: Floats) -> Floats:
        """b, which gives (v,x − u,y) / 2 − ω from the corner functions, without the bubbles."""
        count, samples, _, corners = corner_gradients.shape
        dn_dx, dn_dy = corner_gradients[:, :, 0], corner_gradients[:, :, 1]
        slip = np.empty((count, samples, corners, 3))
        slip[..., _U] = -dn_dy / 2
        slip[..., _V] = dn_dx / 2
        slip[..., _OMEGA] = -self._geometry.shapes.corner
        return slip.reshape(count, samples, 1, -1)


def drilling_stiffness(sections: CellSections) -> Floats:
    """γ h in kN/m, from G h = D_m (1 − ν) / 2."""
    return _DRILLING_PENALTY * sections.membrane_rigidity * sections.hooke[:, _XY, _XY]


def _bubble_sizes(geometry: CellGeometry) -> Floats:
    """The matrix that gives Δu_k = L_k (ω_j − ω_i) / 8 in m, by (cell, side, freedom)."""
    count, corners = geometry.lengths.shape
    k = i = np.arange(corners)
    j = np.roll(i, -1)
    sizes = np.zeros((count, corners, corners, 3))
    sizes[:, k, j, _OMEGA] = geometry.lengths / 8
    sizes[:, k, i, _OMEGA] = -geometry.lengths / 8
    return sizes.reshape(count, corners, -1)
