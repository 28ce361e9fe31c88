"""Putting a structure's members on its mesh."""

from collections.abc import Sequence

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.members.frame import Frame
from cisterna.mechanics.members.rods import Rod, Run
from cisterna.mechanics.members.sections import Prism
from cisterna.mechanics.members.spreading import Following, Tied, mean_motion
from cisterna.mechanics.meshing.network import Link
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.structures.shell.holders import BED, holders_of
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.locating import Locator
from cisterna.structures.shell.member_cells import bed_springs, cells_along
from cisterna.structures.shell.model import held_part
from cisterna.structures.shell.skeleton import Arm, Reach
from cisterna.structures.shell_results import Theory


class Framing:
    """Away from the panels, `halved` gives the members twice as many elements."""

    def __init__(
        self,
        joints: Joints,
        locator: Locator,
        mesh: Mesh,
        rods: Sequence[Rod],
        theory: Theory,
        halved: bool,
    ) -> None:
        self._joints, self._network, self._skeleton = joints, joints.network, joints.skeleton
        self._locator, self._panels, self._theory, self._halved = locator, mesh, theory, halved
        self._positions: list[Floats] = []
        self._nodes: list[int] = []
        """With `_positions`, for each triple that is added."""
        self.parted: dict[Link, Ints] = {}
        """The triples of the members that a hinge's line parts from the panels, by edge."""
        self._following: list[Following] = []
        self.anchors: dict[int, tuple[int, int]] = {}
        """At each vertex of a member: the panel's triples if there is one, else the joint's."""
        self.triples = {vertex: self._joint(vertex) for vertex in self._skeleton.arms}
        """The joint's own."""
        runs = [
            self._run(reach, span.whole.length)
            for span in self._skeleton.spans
            for reach in self._skeleton.reaches[span.first : span.last + 1]
        ]
        self.mesh = mesh.with_triples(
            np.array(self._nodes, dtype=np.int64), np.reshape(self._positions, (-1, 3))
        )
        structure = joints.structure
        holders = {one.owner: n for n, one in enumerate(holders_of(structure)) if one.kind == BED}
        beds = [
            spring
            for number, member in enumerate(structure.members)
            for bed in member.beds
            for spring in bed_springs(number, rods[number], bed, holders[member.name])
        ]
        tied = Tied.of(self._following, self.mesh.triple_count)
        self.frame = Frame(self.mesh, rods, runs, tied, beds)

    def _node(self, position: Floats) -> tuple[int, int]:
        first = self._panels.triple_count + len(self._nodes)
        self._nodes += [first, first]
        self._positions += [position, position]
        return first, first + 1

    def _turning_apart(self, node: int) -> tuple[int, int]:
        """It moves with a node of the panels, and has rotations of its own."""
        self._nodes.append(node)
        self._positions.append(self._panels.node_positions[node])
        return node, self._panels.triple_count + len(self._nodes) - 1

    def _joint(self, vertex: int) -> tuple[int, int]:
        """Members that are not hinged spread over a panel, unless one of them runs on along it."""
        skeleton, position = self._skeleton, self._network.vertices[vertex]
        touching = self._network.panels_touching(vertex)
        if not touching:
            return self.anchors.setdefault(vertex, self._node(position))
        first, detached = touching[0], self._joints.hinges.detached
        if not (touching := self._joints.panels_turning_with(vertex)):
            node = self._turning_apart(self._locator.triples_at(first, vertex)[0])
            return self.anchors.setdefault(vertex, node)
        rigid = [arm for arm in skeleton.arms[vertex] if not arm.hinged]
        along = [arm.reach.link for arm in rigid if arm.reach.on_panel]
        joined = [link for link in along if link not in detached]
        own = self._locator.panel_along(joined[0]) if joined else touching[0]
        self.anchors[vertex] = self._locator.triples_at(own, vertex)
        if not rigid or (along and len(rigid) > 1):
            return self.anchors[vertex]
        arm = max(rigid, key=lambda one: skeleton.rods[one.reach.member].section.area)
        crossed = [one for one in skeleton.crossed_panels(vertex, arm.direction) if one in touching]
        # A wall over a column takes its force, and leaves none to bend the slab beside it.
        chosen = crossed if along else [one for one in touching if one not in crossed] or crossed
        triples = {one: self._locator.triples_at(one, vertex) for one in chosen}
        samples = {
            one: self._section_on(one, arm, position, one in crossed)
            for one in chosen
            if triples[one] == triples[chosen[0]]
        }
        spread = mean_motion(self._panels, position, samples) if samples else None
        if spread is None:
            return self.anchors[vertex]
        self.anchors[vertex] = triples[chosen[0]]
        fixed = [support.fixing for support in skeleton.supports_at[vertex]]
        # Along a panel it stays on its nodes, or its last element would pry against them.
        fixed += [np.eye(6)[:3]] if along else []
        node, held = self._node(position), held_part(fixed)
        self._following.append(Following(node, self.anchors[vertex], *spread, held))
        return node

    def _section_on(self, panel: int, arm: Arm, position: Floats, crosses: bool) -> Floats:
        """Its section where it meets a face; a disc as wide where it lies in the panel's plane."""
        rod, outline = self._skeleton.rods[arm.reach.member], self._network.outlines[panel]
        along, normal = rod.axes[0], outline.axes[2]
        if crosses:
            offsets = rod.section.samples() @ rod.axes[1:]
            return outline.flat(
                position + offsets - np.outer(offsets @ normal, along) / (along @ normal)
            )
        width = 2 * rod.section.reach(rod.axes[1:] @ np.cross(normal, along))
        axes = np.array([along, np.cross(normal, along)])
        return outline.flat(position + Prism(width, width, is_round=True).samples() @ axes)

    def _run(self, reach: Reach, span: float) -> Run:
        member = self._joints.structure.members[reach.member]
        rod, (start, end) = self._skeleton.rods[reach.member], reach.distances
        thick = self._theory.is_thick(rod.section.sizes.max(), span)
        inner: Ints
        if reach.on_panel:
            inner, shares = (own[1:-1] for own in self._locator.triples_along(reach.link))  # type: ignore[assignment]
            if reach.vertices != reach.link:
                inner, shares = inner[::-1], 1 - shares[::-1]
            if reach.link in self._joints.hinges.detached:
                apart = [self._turning_apart(node) for node in inner[:, 0].tolist()]
                inner = np.array(apart, dtype=np.int64).reshape(-1, 2)
            # Beside a panel that has no shear deformation, the member can have none either.
            thick &= all(self._panels.panels[p].thick for p in self._network.panels_at[reach.link])
        else:
            shares = np.linspace(0, 1, cells_along(member, reach, span, self._halved) + 1)[1:-1]
            nodes = [self._node(rod.at(start + share * reach.length)) for share in shares]
            inner = np.array(nodes, dtype=np.int64).reshape(-1, 2)
        first, last = (self.triples[vertex] for vertex in reach.vertices)
        distances = np.concatenate([[start], start + shares * reach.length, [end]])
        triples = np.vstack([first, inner, last])
        if reach.link in self._joints.hinges.detached:
            # Supports hold a joint by its anchors.
            ends = [self.anchors[vertex] for vertex in reach.vertices]
            order = 1 if reach.vertices == reach.link else -1
            self.parted[reach.link] = np.vstack([ends[0], inner, ends[1]])[::order]
        return Run(reach.member, distances, triples, thick, reach.on_panel)
