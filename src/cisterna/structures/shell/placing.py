"""Putting a structure's supports and loads on its mesh."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.members.rods import Rod
from cisterna.mechanics.meshing.network import Link
from cisterna.mechanics.plates.model import Edge
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.supports import Bed, Restraint, Springs
from cisterna.structures.shell.curves import BLUNT
from cisterna.structures.shell.framing import Framing
from cisterna.structures.shell.holders import SIDE, SUBGRADE, holders_of
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.locating import Locator
from cisterna.structures.shell.model import Applied, Support
from cisterna.structures.shell.spins import idle_spins, refuse_idle_moments
from cisterna.structures.shell.spreading import along_line, nodal_forces
from cisterna.structures.shell_results import Theory

_OBTUSE = np.radians(75)
"""The turn up to which two simple sides in one plane hold only their mean slope at their vertex.

Chosen on regular polygons, where holding both loses 7 % of the moment at 45° and 37 % at 18°. The
mean is within 1 % of thin theory down to 45°, and then errs high: by 15 % at 18°.
"""
_NO_MOMENT = np.array([[1.0], [0.0]])


class Placed:
    """The structure's members, supports and loads on one mesh."""

    def __init__(
        self, joints: Joints, mesh: Mesh, rods: Sequence[Rod], theory: Theory, halved: bool
    ) -> None:
        self._joints, self._locator = joints, Locator(joints, mesh)
        self._network, self._structure = joints.network, joints.structure
        self._holders = holders_of(joints.structure)
        mesh = self._locator.on_curves()
        self.framing = Framing(joints, self._locator, mesh, rods, theory, halved) if rods else None
        self.mesh = self.framing.mesh if self.framing else mesh
        self._spins = list(idle_spins(joints)) if self.framing else []

    def _nodes_of(
        self, place: Floats, anchored: bool = False
    ) -> Iterator[tuple[Ints, Floats, bool]]:
        """The triples of each node of a point or of a line on panels, its share of length, and
        whether a support there can hold their rotations.

        At a joint of members they are the joint's own or, if `anchored`, the panel's there.
        """
        network, framing = self._network, self.framing
        if len(place) == 1:
            vertex = network.vertex_at(place[0])
            if framing and vertex in framing.triples:
                triples = (framing.anchors if anchored else framing.triples)[vertex]
            else:
                triples = self._locator.triples_at(network.panels_touching(vertex)[0], vertex)
            yield np.array([triples]), np.ones(1), True
            return
        for one in network.edges_along(place):
            if one in network.panels_at:
                along, shares = self._locator.triples_along(one)
                middles = np.concatenate([[0], (shares[1:] + shares[:-1]) / 2, [1]])
                parted = framing.parted if framing else {}
                turns = one in parted or one not in self._joints.hinges.detached
                yield parted.get(one, along), np.diff(middles) * network.length([one]), turns

    def _holders_of_sides(self) -> dict[tuple[int, Link], int]:
        panels = {panel.name: (n, panel.outline) for n, panel in enumerate(self._structure.panels)}
        return {
            (panels[one.owner][0], link): holder
            for holder, one in enumerate(self._holders)
            if one.kind == SIDE
            for link in self._network.edges_along(panels[one.owner][1].side(one.number or 0))
        }

    def _edge_restraints(self) -> Iterator[Restraint]:
        mesh, holders = self.mesh, self._holders_of_sides()
        turned: dict[int, set[int]] = defaultdict(set)
        slopes: dict[int, list[tuple[Floats, Floats]]] = defaultdict(list)
        for (panel, one), held in self._joints.held.items():
            points, holder = self._locator.points_on(panel, one)[0], holders[panel, one]
            yield Restraint(mesh.translation[points], np.eye(3), holder)
            if held is Edge.CLAMPED:
                yield Restraint(mesh.rotation[points], np.eye(3), holder)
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
                turned[triple].add(holder)
        for triple, sides in slopes.items():
            axes = _held_axes(*np.swapaxes(sides, 0, 1))
            yield from (Restraint(np.array([triple]), axes, holder) for holder in turned[triple])

    def _restraints_of(self, support: Support, holder: int) -> Iterator[Restraint]:
        for triples, _, turns in self._nodes_of(support.place, anchored=True):
            for f in (f for f in support.fixed if f < 3 or turns):
                yield Restraint(triples[:, f // 3], support.axes[f % 3], holder, support.is_turned)

    def _springs_of(self, support: Support, holder: int) -> Iterator[Springs]:
        for triples, lengths, turns in self._nodes_of(support.place):
            for f in np.flatnonzero(support.springs[: 6 if turns else 3]).tolist():
                stiffness, pushes = (
                    support.springs[f] * lengths,
                    support.compression_only and f == 2,
                )
                yield Springs.alike(
                    triples[:, f // 3], -support.axes[f % 3], stiffness, pushes, holder
                )

    def model(self) -> Model:
        restraints, springs = list(self._edge_restraints()), list[Springs]()
        for holder, support in enumerate(self._structure.supports):
            restraints += self._restraints_of(support, holder) if support.fixed else ()
            springs += self._springs_of(support, holder) if support.springs.any() else ()
        of_beds = {one.owner: n for n, one in enumerate(self._holders) if one.kind == SUBGRADE}
        beds = [
            Bed(index, bed.modulus, panel.ground_side, bed.compression_only, of_beds[panel.name])
            for index, panel in enumerate(self._structure.panels)
            if (bed := panel.subgrade)
        ]
        watched = [
            next(self._nodes_of(at[None], anchored=True))[0][0] for at in self._joints.points
        ]
        centres = np.reshape([one.centre for one in self._holders], (-1, 3))
        frame = None
        if framing := self.framing:
            frame = framing.frame
            restraints += [
                Restraint(np.array(framing.triples[own.vertices[pin]][1:]), own.axes[pin])
                for own in self._spins
                for pin in own.pins
            ]
        return Model(self.mesh, restraints, beds, springs, [*map(tuple, watched)], frame, centres)

    def no_load(self) -> Loading:
        elements = len(self.framing.frame.elements.lengths) if self.framing else 0
        return Loading(self.mesh, "", elements)

    def loading(self, loads: Applied) -> Loading:
        mesh, loading = self.mesh, self.no_load()
        for terms in loads.surface.values():
            index = terms[0].panel
            loading.add_surface(index, nodal_forces(mesh, self._structure.panels[index], terms))
        for load in (*loads.nodal, *loads.on_pile_heads):
            for triples, lengths, _ in self._nodes_of(load.place):
                values = along_line(load, mesh.node_positions[triples[:, 0]], lengths)
                loading.add_nodal(triples[:, 0], values[:, 0])
                loading.add_nodal(triples[:, 1], values[:, 1])
        for heating in loads.heating:
            loading.add_free_strain(*heating)
        if self.framing:
            self._load_members(self.framing, loading, loads)
        return loading

    def _load_members(self, framing: Framing, loading: Loading, loads: Applied) -> None:
        frame, skeleton = framing.frame, self._joints.skeleton
        spread: list[tuple[int, tuple[float, float], Floats]] = []
        for load in loads.nodal:
            for link in self._network.edges_along(load.place) if len(load.place) > 1 else ():
                if link not in self._network.panels_at:
                    reach = skeleton.reach_on[link]
                    values = load.at(self._network.vertices[list(reach.vertices)])
                    spread.append((reach.member, reach.distances, values))
                    loading.count_vertical(values[:, 0, 2].mean() * reach.length)
        for own in loads.on_members:
            spread.append((own.member, (own.start, own.end), own.forces[:, None] * _NO_MOMENT))
            loading.count_vertical(own.total[2])
        if spread:
            frame.add_loads(loading.on_members, *map(np.array, zip(*spread, strict=True)))
        for heating in loads.member_heating:
            frame.add_strain(loading.on_members, *heating)
        refuse_idle_moments(self._joints, framing, self._spins, loading)


def _held_axes(axes: Floats, normals: Floats) -> Floats:
    """Two sides that each held their own slope would clamp the vertex between them."""
    cosines = axes @ axes[0]
    in_one_plane = abs(normals @ normals[0]).min() > np.cos(BLUNT)
    if abs(cosines).min() < np.cos(_OBTUSE if in_one_plane else BLUNT):
        return axes
    mean = np.sign(cosines) @ axes
    return np.asarray(mean / np.linalg.norm(mean))
