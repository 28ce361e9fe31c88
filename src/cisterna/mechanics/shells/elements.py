"""Flat shell elements, a whole array at a time.

Each is Allman's membrane (membrane.py) laid on Katili's plate (bending.py). A flat element does not
couple the two: they meet only where panels do. Units are kN and m, along the panel's own axes.
"""

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.remembering import remembered
from cisterna.mechanics.shells.bending import KatiliPlate, shear_length_squared
from cisterna.mechanics.shells.cells import CellGeometry, CellSections
from cisterna.mechanics.shells.membrane import AllmanMembrane
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.rectangles import Rectangles
from cisterna.mechanics.shells.shapes import at_corners, map_to_cells

_SKEW = 1e-11
"""Radians within which a side counts as along an axis. It allows only for round-off."""


class Elements:
    """The elements on cells that all have the same number of corners."""

    def __init__(self, mesh: Mesh, cells: Ints) -> None:
        self.cells = cells
        self.corners = mesh.points[cells]
        panels = mesh.panel_of[cells[:, 0]]
        geometry, sections = CellGeometry(self.corners), CellSections(mesh.panels, panels)
        shear_lengths_squared = np.array([shear_length_squared(p) for p in mesh.panels])[panels]
        self._membrane = AllmanMembrane(geometry, sections)
        self._plate = KatiliPlate(geometry, sections, shear_lengths_squared)
        self._corners_to_gauss = geometry.shapes.corner
        self.areas = geometry.areas
        self.corner_areas: Floats = geometry.gauss_areas @ geometry.shapes.corner
        """∫ N_i dA in m², by (cell, corner): the area whose pressure each corner takes."""

    def stiffness(self) -> tuple[Floats, Floats]:
        """The membrane's matrices and the plate's, each with three freedoms for every corner."""
        return self._membrane.stiffness(), self._plate.stiffness()

    def corner_forces(self, membrane: Floats, bending: Floats) -> Floats:
        """mx, my, mxy in kN·m/m and nx, ny, nxy in kN/m, by (cell, corner, quantity, case).

        The displacements are by (point, freedom, case). Forces are found at the Gauss points, of
        which there is one for each corner, and extrapolated with the N_i.
        """
        count, corners = self.cells.shape
        moments = self._plate.moments(bending[self.cells].reshape(count, 3 * corners, -1))
        forces = self._membrane.forces(membrane[self.cells].reshape(count, 3 * corners, -1))
        at_gauss = np.concatenate([moments, forces], axis=2).reshape(count, corners, -1)
        gauss_to_corners = np.linalg.inv(self._corners_to_gauss)
        return np.reshape(gauss_to_corners @ at_gauss, (count, corners, 6, -1))

    def corner_gradients(self, values: Floats) -> Floats:
        """Σ ∇N_i f_i by (cell, corner, axis, field), of fields f given by (point, field)."""
        count, corners = self.cells.shape
        shapes = at_corners(corners)
        _, inverse_jacobian = map_to_cells(shapes, self.corners)
        of_shapes = inverse_jacobian @ shapes.corner_slopes
        gradients = of_shapes.reshape(count, 2 * corners, corners) @ values[self.cells]
        return gradients.reshape(count, corners, 2, -1)


Group = Elements | Rectangles


def element_groups(mesh: Mesh) -> list[Group]:
    """The thin rectangles, the other quadrilaterals and the triangles, where there are any."""
    if not len(mesh.cells):
        return []
    corners = mesh.points.take(mesh.cells, axis=0)
    runs = corners.take([1, 2, 3, 0], axis=1) - corners
    x, y = runs[..., 0], runs[..., 1]
    along_x, along_y = _SKEW * abs(x) > abs(y), _SKEW * abs(y) > abs(x)
    thin = np.array([not panel.thick for panel in mesh.panels])[mesh.panel_of[mesh.cells[:, 0]]]
    rectangles, *others = _sorted_by_kind(mesh.cells, along_x | along_y, along_x & (x > 0), thin)
    groups: list[Group] = [Rectangles(mesh, rectangles)] if len(rectangles) else []
    return groups + [Elements(mesh, cells) for cells in others if len(cells)]


@remembered
def _sorted_by_kind(
    cells: Ints, along_an_axis: Bools, forwards: Bools, thin: Bools
) -> tuple[Ints, ...]:
    """By (cell, side): whether it lies along an axis, and whether it runs towards +x."""
    rectangles = thin & along_an_axis.all(axis=1)
    turned = (forwards[rectangles].argmax(axis=1)[:, None] + np.arange(4)) % 4
    triangles = cells[:, 2] == cells[:, 3]
    return (
        np.take_along_axis(cells[rectangles], turned, axis=1),
        cells[~rectangles & ~triangles],
        cells[triangles, :3],
    )
