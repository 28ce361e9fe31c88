"""Putting a structure's supports and loads on its mesh."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.meshing.segments import places_on
from cisterna.mechanics.plates.model import Edge
from cisterna.mechanics.shells.loads import Loading, positive_part_forces
from cisterna.mechanics.shells.mesh import Mesh, boundary_sides
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.supports import Bed, Restraint, Springs
from cisterna.structures.shell.curves import BLUNT
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.loads import plane_on
from cisterna.structures.shell.model import Applied, Support

_OBTUSE = np.radians(75)
"""The turn up to which two simple sides in one plane hold only their mean slope at their vertex.

Chosen on regular polygons, where holding both loses 7 % of the moment at 45° and 37 % at 18°. The
mean is within 1 % of thin theory down to 45°, and then errs high: by 15 % at 18°.
"""


class Placed:
    """The structure's supports and loads on one mesh."""

    def __init__(self, joints: Joints, mesh: Mesh) -> None:
        self._joints, self._mesh = joints, mesh
        self._network, self._structure = joints.network, joints.structure

    def _points_on(self, panel: int, vertices: Sequence[int]) -> tuple[Ints, Floats]:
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

    def _nodes_of(self, place: Floats) -> Iterator[tuple[Ints, Floats]]:
        """One point for each node of a point or line, with the length that it stands for."""
        network = self._network
        if len(place) == 1:
            panel = min(self._joints.panels_under(place))
            yield self._points_on(panel, [network.vertex_at(place[0])])[0][:1], np.ones(1)
            return
        for one in network.edges_along(place):
            panel = (self._joints.rigid_at(one) or network.panels_at[one])[0]
            points, shares = self._points_on(panel, one)
            first = np.unique(self._mesh.translation[points], return_index=True)[1]
            first = first[shares[first].argsort()]
            middles = np.concatenate([[0], (shares[first][1:] + shares[first][:-1]) / 2, [1]])
            yield points[first], np.diff(middles) * network.length([one])

    def _edge_restraints(self) -> Iterator[Restraint]:
        mesh = self._mesh
        slopes: dict[int, list[tuple[Floats, Floats]]] = defaultdict(list)
        for (panel, one), held in self._joints.held.items():
            points, _ = self._points_on(panel, one)
            yield Restraint(mesh.translation[points], np.eye(3))
            if held is Edge.CLAMPED:
                yield Restraint(mesh.rotation[points], np.eye(3))
                continue
            # A line of supports also holds the slope along itself.
            runs = np.tile(np.subtract(*self._network.vertices[list(one)]), (len(points), 1))
            if arc := self._joints.arcs.get(one):
                runs = arc.at(mesh.positions[points])[1]
            normal = mesh.panels[panel].axes[2]
            across = np.cross(normal, runs)
            across /= np.linalg.norm(across, axis=1, keepdims=True)
            for triple, axis in zip(mesh.rotation[points].tolist(), across, strict=True):
                slopes[triple].append((axis, normal))
        for triple, sides in slopes.items():
            yield Restraint(np.array([triple]), _held_axes(*np.swapaxes(sides, 0, 1)))

    def _on_curves(self) -> Mesh:
        """The mesh, with the nodes of sides that stand for a curve moved onto it."""
        mesh = self._mesh
        if not self._joints.arcs:
            return mesh
        shifts = np.zeros((mesh.node_count, 3))
        for one, arc in self._joints.arcs.items():
            points, _ = self._points_on(self._network.panels_at[one][0], one)
            shifts[mesh.translation[points]] = arc.at(mesh.positions[points])[0]
        return Mesh(mesh.patches, shifts)

    def _springs(self, support: Support, points: Ints, lengths: Floats) -> Iterator[Springs]:
        for freedom in np.flatnonzero(support.springs):
            yield Springs(
                (self._mesh.translation, self._mesh.rotation)[freedom // 3][points],
                np.tile(-np.eye(3)[freedom % 3], (len(points), 1)),
                support.springs[freedom] * lengths,
                np.full(len(points), support.compression_only and freedom == 2),
                np.zeros(len(points)),
            )

    def model(self) -> Model:
        mesh, springs = self._mesh, []
        restraints = list(self._edge_restraints())
        for support in self._structure.supports:
            for points, lengths in self._nodes_of(support.place):
                springs += list(self._springs(support, points, lengths))
                restraints += [
                    Restraint((mesh.translation, mesh.rotation)[f // 3][points], np.eye(3)[f % 3])
                    for f in support.fixed
                ]
        beds = [
            Bed(index, panel.subgrade.modulus, panel.ground_side, panel.subgrade.compression_only)
            for index, panel in enumerate(self._structure.panels)
            if panel.subgrade
        ]
        watched = [next(self._nodes_of(point[None]))[0][0] for point in self._joints.points]
        return Model(self._on_curves(), restraints, beds, springs, watched)

    def loading(self, loads: Applied) -> Loading:
        mesh = self._mesh
        loading = Loading(mesh, "")
        for terms in loads.surface.values():
            index = terms[0].panel
            forces = np.zeros((len(mesh.patches[index].points), 3))
            for term in terms:
                plane = plane_on(self._structure.panels[index], term)
                values = plane[0] + mesh.patches[index].points @ plane[1:]
                forces += np.outer(
                    positive_part_forces(mesh, index, values, term.stepped), term.traction
                )
            loading.add_surface(index, forces)
        for load in loads.nodal:
            for points, lengths in self._nodes_of(load.place):
                loading.add_nodal(mesh.translation[points], np.outer(lengths, load.force))
                loading.add_nodal(mesh.rotation[points], np.outer(lengths, load.moment))
        for heating in loads.heating:
            loading.add_free_strain(*heating)
        return loading


def _held_axes(axes: Floats, normals: Floats) -> Floats:
    """Two sides that each held their own slope would clamp the vertex between them."""
    cosines = axes @ axes[0]
    in_one_plane = abs(normals @ normals[0]).min() > np.cos(BLUNT)
    if abs(cosines).min() < np.cos(_OBTUSE if in_one_plane else BLUNT):
        return axes
    mean = np.sign(cosines) @ axes
    return np.asarray(mean / np.linalg.norm(mean))
