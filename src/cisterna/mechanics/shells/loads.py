"""Loads on a mesh."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.shapes import at_gauss_points, at_many_points, sample_areas

_RULES = ((4, at_gauss_points), (4, at_many_points), (3, at_gauss_points), (3, at_many_points))
"""For quadrilaterals that are wholly loaded, and partly; then for triangles."""


class Loading:
    """One case or combination, built up load by load."""

    def __init__(self, mesh: Mesh, name: str, member_elements: int = 0) -> None:
        self.name = name
        self._mesh = mesh
        self.surface: Floats = np.zeros((2, len(mesh.points), 3))
        """A local vector of the loads that are spread over panels."""
        self.nodal: Floats = np.zeros((mesh.triple_count, 3))
        """A spatial vector of the loads on lines and points."""
        self.free: Floats = np.zeros(self.surface.shape)
        """A local vector of displacements at which the panels would be free of stress."""
        self.on_members: Floats = np.zeros((member_elements, 12))
        """The end loads of each of the frame's elements."""
        self.downward = 0.0
        self.upward = 0.0

    @classmethod
    def of_surfaces(
        cls, mesh: Mesh, names: Sequence[str], pushing: Floats, downward: Floats
    ) -> list["Loading"]:
        """One for each name, from forces by (case, point): along the normal, and downwards."""
        rises = mesh.axes[:, :, 2]
        local = downward[..., None] * -rises
        local[..., 2] += pushing
        starts = [mesh.points_of(panel).start for panel in range(len(mesh.panels))]
        vertical = np.add.reduceat([pushing * rises[:, 2], -downward], starts, axis=2)
        ups, downs = np.maximum([vertical, -vertical], 0).sum(axis=(1, 3)).tolist()
        found = [cls(mesh, name) for name in names]
        for loading, own, up, down in zip(found, local, ups, downs, strict=True):
            loading.surface[0, :, :2], loading.surface[1, :, 0] = own[:, :2], own[:, 2]
            loading.upward, loading.downward = up, down
        return found

    def add(self, factor: float, other: "Loading") -> None:
        if factor:
            self.surface += factor * other.surface
            self.nodal += factor * other.nodal
            self.free += factor * other.free
            self.on_members += factor * other.on_members
            self.count_vertical(factor * other.upward)
            self.count_vertical(-factor * other.downward)

    def add_surface(self, panel: int, forces: Floats) -> None:
        """`forces` holds a vector in space for each of the panel's points."""
        rows = self._mesh.points_of(panel)
        local = forces @ self._mesh.panels[panel].axes.T
        self.surface[0, rows, :2] += local[:, :2]
        self.surface[1, rows, 0] += local[:, 2]
        self.count_vertical(forces[:, 2].sum())

    def add_surface_forces(self, panel: int, forces: Floats, direction: ArrayLike) -> None:
        """`forces` holds one magnitude for each of the panel's points."""
        self.add_surface(panel, np.outer(forces, np.asarray(direction)))

    def add_pressure(self, panel: int, forces: Floats) -> None:
        self.add_surface_forces(panel, forces, self._mesh.panels[panel].axes[2])

    def add_free_strain(self, panel: int, strain: float, curvature: float) -> None:
        """The same in every direction, as from temperature."""
        rows = self._mesh.points_of(panel)
        points = self._mesh.points[rows] - self._mesh.points[rows].mean(axis=0)
        self.free[0, rows, :2] += strain * points
        self.free[1, rows, 0] -= curvature * (points**2).sum(axis=1) / 2
        self.free[1, rows, 1:] -= curvature * points

    def add_nodal(self, triples: Ints, vectors: Floats) -> None:
        """Forces on triples of translations, moments on triples of rotations."""
        np.add.at(self.nodal, triples, vectors)
        self.count_vertical(vectors[self._mesh.node_of[triples] == triples, 2].sum())

    def count_vertical(self, force: float) -> None:
        self.upward += max(force, 0.0)
        self.downward += max(-force, 0.0)


def positive_part_forces(
    mesh: Mesh, panel: int, values: Floats, stepped: bool = False, on_cells: Bools | bool = True
) -> Floats:
    """Nodal forces of a pressure that is linear over the panel, and zero where that is negative.

    `values` holds the linear pressure at the panel's points. If `stepped`, the pressure is 1
    wherever that is positive.
    """
    patch = mesh.patches[panel]
    cells = (
        patch.cells
        if on_cells is True
        else patch.cells[np.broadcast_to(on_cells, len(patch.cells))]
    )
    return positive_part_on_cells(patch.points, cells, values, stepped)


def positive_part_on_cells(points: Floats, cells: Ints, values: Floats, stepped: bool) -> Floats:
    """The same on any cells, which may be of several panels."""
    forces = np.zeros(len(values))
    at_corners = values.take(cells.T)
    kinds = (at_corners.max(axis=0) > 0) * (
        1 + (at_corners.min(axis=0) < 0) + 2 * (cells[:, 2] == cells[:, 3])
    )
    present = np.bincount(kinds, minlength=len(_RULES) + 1).tolist()
    for kind, (corners, rule) in enumerate(_RULES, 1):
        if present[kind]:
            own, shapes = cells.compress(kinds == kind, axis=0)[:, :corners], rule(corners)
            areas = sample_areas(shapes, points.take(own, axis=0))
            pressures = np.maximum(values[own] @ shapes.corner.T, 0)
            shares = ((np.sign(pressures) if stepped else pressures) * areas) @ shapes.corner
            forces += np.bincount(own.ravel(), shares.ravel(), len(values))
    return forces
