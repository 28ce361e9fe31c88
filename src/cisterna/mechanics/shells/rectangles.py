"""Thin elements on rectangles along the panel's axes, in closed form.

Such an element is that of the unit square, stretched to a × b. With the freedoms of each corner
scaled by T, its strains are those of the square scaled by S, so B = S B₁ T:

    membrane   T = (1/b, 1/a, 1) on u, v, ω        S = (b/a, a/b, 1, 1) on xx, yy, xy, slip
    plate      T = (1, a, b) on w, θ_x, θ_y        S = (1/a², 1/b², 1/ab) on xx, yy, xy

B₁ comes from membrane.py and bending.py, so these are the same elements, at a third of the cost.
Arrays are by (part, cell, ...), the membrane first.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.material import Material
from cisterna.mechanics.shells.bending import KatiliPlate
from cisterna.mechanics.shells.cells import CellGeometry, CellSections
from cisterna.mechanics.shells.membrane import AllmanMembrane, drilling_stiffness
from cisterna.mechanics.shells.mesh import Mesh, Panel
from cisterna.mechanics.shells.shapes import at_corners, map_to_cells

_XY, _SLIP = 2, 3


class _UnitSquare(NamedTuple):
    energies: Floats
    """∫ B₁[p]ᵀ B₁[q] dA, by (part, pair of strains p q, pair of freedoms)."""
    at_corners: Floats
    """Puts strain q of each corner in its row p, by (part, p q, corner and row and freedom)."""
    gradients: Floats
    """∇N_i, by (corner and axis, i)."""


@cache
def _unit_square() -> _UnitSquare:
    corners = np.array([[[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]]])
    geometry = CellGeometry(corners)
    any_section = CellSections(
        [Panel("", np.zeros(3), np.eye(3), 1, Material(1, 0))], np.array([0])
    )
    membrane, plate = (
        AllmanMembrane(geometry, any_section),
        KatiliPlate(geometry, any_section, np.zeros(1)),
    )
    b_1 = np.zeros((2, 4, 4, 12))  # By (part, Gauss point, strain, freedom).
    b_1[0, :, :_SLIP] = membrane.strains(geometry.corner_gradients())[0]
    b_1[0, :, _SLIP:] = membrane.drilling_slip(geometry.corner_gradients())[0]
    b_1[1, :, :_SLIP] = plate.slope_gradients(geometry.bubble_gradients)[0]
    energies = np.einsum("g,ngpi,ngqj->npqij", geometry.gauss_areas[0], b_1, b_1)
    b_1[0, :, _XY] = b_1[0, :, _XY].mean(axis=0)  # As in `AllmanMembrane.forces`.
    b_1[1] *= -1  # M = −D_b H B_b u
    to_corners = np.linalg.inv(geometry.shapes.corner)
    strains = np.einsum("cg,rp,ngqi->npqcri", to_corners, np.eye(3), b_1[:, :, :_SLIP])
    gradients = map_to_cells(at_corners(4), corners)[1] @ at_corners(4).corner_slopes
    return _UnitSquare(
        energies.reshape(2, 16, 144), strains.reshape(2, 9, 144), gradients.reshape(8, 4)
    )


class Rectangles:
    """Gives what `Elements` gives. Each cell starts at its corner of least x and y."""

    def __init__(self, mesh: Mesh, cells: Ints) -> None:
        self.cells = cells
        first, opposite = cells[:, 0], cells[:, 2]
        self._sides = mesh.points.take(opposite, axis=0) - mesh.points.take(first, axis=0)
        a, b = self._sides.T
        self.areas: Floats = a * b
        self.corner_areas: Floats = (self.areas / 4).repeat(4).reshape(-1, 4)
        one = np.ones(len(cells))
        self._t = np.array([[1 / b, 1 / a, one], [one, a, b]]).transpose(0, 2, 1)
        s = np.array([[b / a, a / b, one, one], [1 / a**2, 1 / b**2, 1 / self.areas, one]])
        self._s = s.transpose(0, 2, 1)
        self._panels = mesh.panel_of[first]
        sections = CellSections(mesh.panels, np.arange(len(mesh.panels)))
        self._rigidities = np.zeros((2, len(mesh.panels), 4, 4))
        """C, which is D H and the drilling penalty, of each panel."""
        d = np.array([sections.membrane_rigidity, sections.bending_rigidity])
        self._rigidities[..., :_SLIP, :_SLIP] = d[..., None, None] * sections.hooke
        self._rigidities[0, :, _SLIP, _SLIP] = drilling_stiffness(sections)

    def stiffness(self) -> Floats:
        """a b Tᵀ (∫ B₁ᵀ S C S B₁ dA) T, by (part, cell, freedom, freedom)."""
        count, s, t = len(self.cells), self._s, np.concatenate([self._t] * 4, axis=2)
        weights = self._rigidities.take(self._panels, axis=1)
        weights *= (s * self.areas[:, None])[..., None] * s[..., None, :]
        matrices = (weights.reshape(2, count, 16) @ _unit_square().energies).reshape(
            2, count, 12, 12
        )
        for own, scales in zip(matrices, t, strict=True):
            own *= np.einsum("ei,ej->eij", scales, scales)
        return matrices

    def corner_forces(self, membrane: Floats, bending: Floats) -> Floats:
        """C S B₁ T u, as mx, my, mxy, nx, ny, nxy, by (cell, corner, quantity, case)."""
        count, cases = len(self.cells), membrane.shape[2]
        weights = self._rigidities[..., :_SLIP, :_SLIP].take(self._panels, axis=1)
        weights *= self._s[..., None, :_SLIP]
        t = np.concatenate([self._t] * 4, axis=2)
        forces = np.empty((count, 4, 6, cases))
        for part, (moved, own) in enumerate(((membrane, slice(3, 6)), (bending, slice(0, 3)))):
            of_scaled = weights[part].reshape(count, 9) @ _unit_square().at_corners[part]
            scaled = moved.take(self.cells, axis=0).reshape(count, 12, cases) * t[part, :, :, None]
            forces[:, :, own] = (of_scaled.reshape(count, 12, 12) @ scaled).reshape(
                count, 4, 3, cases
            )
        return forces

    def corner_gradients(self, values: Floats) -> Floats:
        """Σ ∇N_i f_i by (cell, corner, axis, field), of fields f given by (point, field)."""
        slopes = _unit_square().gradients @ values.take(self.cells, axis=0)
        return np.asarray(slopes.reshape(len(self.cells), 4, 2, -1) / self._sides[:, None, :, None])
