"""Loads on a mesh."""

import numpy as np
from numpy.typing import ArrayLike

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.shapes import at_gauss_points, at_many_points, map_to_cells


class Loading:
    """One case or combination, built up load by load."""

    def __init__(self, mesh: Mesh, name: str) -> None:
        self.name = name
        self._mesh = mesh
        self.surface: Floats = np.zeros((2, len(mesh.points), 3))
        """A local vector of the loads that are spread over panels."""
        self.nodal: Floats = np.zeros((len(mesh.owner), 3))
        """A spatial vector of the loads on lines and points."""
        self.downward = 0.0
        self.upward = 0.0

    def add_surface_forces(self, panel: int, forces: Floats, direction: ArrayLike) -> None:
        """`forces` holds one magnitude for each of the panel's points."""
        span = self._mesh.span(panel)
        along = self._mesh.panels[panel].axes @ np.asarray(direction)
        self.surface[0, span, :2] += forces[:, None] * along[:2]
        self.surface[1, span, 0] += forces * along[2]
        self._count_vertical(forces.sum() * np.asarray(direction)[2])

    def add_pressure(self, panel: int, forces: Floats) -> None:
        self.add_surface_forces(panel, forces, self._mesh.panels[panel].axes[2])

    def add_nodal(self, triples: Ints, vectors: Floats) -> None:
        """Forces on triples of translations, moments on triples of rotations."""
        np.add.at(self.nodal, triples, vectors)
        self._count_vertical(vectors[triples < self._mesh.node_count, 2].sum())

    def _count_vertical(self, force: float) -> None:
        self.upward += max(force, 0.0)
        self.downward += max(-force, 0.0)


def positive_part_forces(mesh: Mesh, panel: int, values: Floats) -> Floats:
    """Nodal forces of a pressure that is linear over the panel, and zero where that is negative.

    `values` holds the linear pressure at the panel's points.
    """
    patch = mesh.patches[panel]
    forces = np.zeros(len(values))
    triangles = patch.cells[:, 2] == patch.cells[:, 3]
    loaded = values[patch.cells].max(axis=1) > 0
    kinked = loaded & (values[patch.cells].min(axis=1) < 0)
    for corners, shaped in ((4, ~triangles), (3, triangles)):
        for rule, chosen in ((at_gauss_points, loaded & ~kinked), (at_many_points, kinked)):
            cells = patch.cells[shaped & chosen, :corners]
            if len(cells):
                shapes = rule(corners)
                areas = map_to_cells(shapes, patch.points[cells])[0]
                pressures = np.maximum(values[cells] @ shapes.corner.T, 0)
                shares = (pressures * areas) @ shapes.corner
                forces += np.bincount(cells.ravel(), shares.ravel(), len(values))
    return forces
