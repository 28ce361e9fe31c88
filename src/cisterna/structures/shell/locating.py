"""Finding the vertices and edges of a structure on one of its meshes."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.meshing.network import Link
from cisterna.mechanics.meshing.segments import places_on
from cisterna.mechanics.shells.mesh import Mesh, boundary_sides
from cisterna.structures.shell.joints import Joints


class Locator:
    def __init__(self, joints: Joints, mesh: Mesh) -> None:
        self._joints, self._network, self._mesh = joints, joints.network, mesh

    def points_on(self, panel: int, vertices: Sequence[int]) -> tuple[Ints, Floats]:
        """A panel's points at a vertex or on an edge, and how far along the edge each lies."""
        rows = self._mesh.points_of(panel)
        ends = self._network.outlines[panel].flat(self._network.vertices[list(vertices)])
        points = self._mesh.points[rows]
        if len(ends) == 1:
            gaps = np.linalg.norm(points - ends, axis=1)
            shares = 0 * gaps
            found = np.flatnonzero(gaps <= gaps.min() + 1e-9)
        else:
            shares, gaps = places_on(ends, points)
            # Cuts made for meshing may have bent the edge by up to the weld tolerance.
            found = np.flatnonzero(self._on_boundary[rows] & (gaps <= self._network.tolerance / 2))
        return rows.start + found, shares[found]

    @cached_property
    def _on_boundary(self) -> Bools:
        """The mesh is split along every edge of the joints, so their points are all here."""
        return np.isin(np.arange(len(self._mesh.points)), boundary_sides(self._mesh.cells))

    def triples_at(self, panel: int, vertex: int) -> tuple[int, int]:
        point = self.points_on(panel, [vertex])[0][0]
        return int(self._mesh.translation[point]), int(self._mesh.rotation[point])

    def panel_along(self, link: Link) -> int:
        """The one that anything on this edge turns with."""
        return (self._joints.hinges.turning_along(link) or self._network.panels_at[link])[0]

    def triples_along(self, link: Link) -> tuple[Ints, Floats]:
        """The two triples of each node of an edge, in order, and how far along it each lies."""
        mesh = self._mesh
        points, shares = self.points_on(self.panel_along(link), link)
        first = np.unique(mesh.translation[points], return_index=True)[1]
        first = first[shares[first].argsort()]
        points = points[first]
        return np.column_stack([mesh.translation[points], mesh.rotation[points]]), shares[first]

    def on_curves(self) -> Mesh:
        """The mesh, with the nodes of sides that stand for a curve moved onto it."""
        mesh = self._mesh
        if not self._joints.arcs:
            return mesh
        shifts = np.zeros((mesh.node_count, 3))
        for one, arc in self._joints.arcs.items():
            points, _ = self.points_on(self._network.panels_at[one][0], one)
            shifts[mesh.translation[points]] = arc.at(mesh.positions[points])[0]
        return Mesh(mesh.patches, shifts)
