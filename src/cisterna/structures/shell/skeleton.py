"""Where members meet each other, panels and supports, and the spans between those joints."""

import math
from collections import defaultdict
from dataclasses import replace
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.graphs import components
from cisterna.mechanics.members.elements import ACROSS, ALONG, SLOPES, TWIST
from cisterna.mechanics.members.rods import HINGE, Rod
from cisterna.mechanics.meshing.network import Link, Network, edge
from cisterna.mechanics.plates.model import Edge
from cisterna.phrases import Phrase
from cisterna.structures.shell.model import Structure, Support

CROSSES = 0.3
"""The part of an axis along a panel's normal from which it meets the face, not the plane."""


class Reach(NamedTuple):
    """A member from one vertex to the next. Pairs are start and end."""

    member: int
    vertices: tuple[int, int]
    distances: tuple[float, float]
    on_panel: bool

    @property
    def link(self) -> Link:
        return edge(*self.vertices)

    @property
    def length(self) -> float:
        return self.distances[1] - self.distances[0]


class Arm(NamedTuple):
    """A reach, as one of its vertices sees it."""

    number: int
    reach: Reach
    direction: Floats
    released: frozenset[int]
    far: int

    @property
    def hinged(self) -> bool:
        """Whether it passes on no bending at all."""
        return self.released >= HINGE


class FrameSpan(NamedTuple):
    """The reaches from one joint or support to the next, both included, and their whole."""

    first: int
    last: int
    whole: Reach


class Skeleton:
    """Raises `UnsolvableError` for members that overlap."""

    def __init__(
        self, structure: Structure, network: Network, held: dict[tuple[int, Link], Edge]
    ) -> None:
        self._structure, self._network = structure, network
        self.rods: list[Rod] = []
        """Between their welded ends."""
        self.reaches: list[Reach] = []
        self.reach_on: dict[Link, Reach] = {}
        self.arms: dict[int, list[Arm]] = {}
        self.spinning: list[int] = []
        """The members that nothing keeps from spinning. Their start holds them, with no torque."""
        for index, member in enumerate(structure.members):
            self._lay(index, member.rod)
        self.supports_at: dict[int, list[Support]] = defaultdict(list)
        """At each vertex, with supported sides as the supports that they amount to."""
        for support in structure.supports if self.rods else ():
            place = support.place
            on_it = network.vertices_along(place) if len(place) > 1 else [network.vertex_at(*place)]
            for vertex in on_it:
                self.supports_at[vertex].append(support)
        for (_, link), kind in held.items() if self.rods else ():
            fixed = tuple(range(6 if kind is Edge.CLAMPED else 3))
            for vertex in link:
                side = Support(network.vertices[list(link)], fixed, np.zeros(6))
                self.supports_at[vertex].append(side)

    def _lay(self, index: int, rod: Rod) -> None:
        network = self._network
        chain = network.vertices_along(rod.ends)
        ends = network.vertices[[chain[0], chain[-1]]]
        if len(chain) < 2:
            raise UnsolvableError(
                "MESHING_FAILED",
                Phrase("member {name!r} is about as short as the weld tolerance", name=rod.name),
            )
        if len(chain) == 2 and edge(*chain) not in network.panels_at:
            rod = self._held_by_its_ends(index, rod)
        along = (ends[1] - ends[0]) / math.dist(*ends)
        width = np.cross(rod.axes[1], along)
        width /= np.linalg.norm(width)
        self.rods.append(
            replace(rod, ends=ends, axes=np.array([along, np.cross(along, width), width]))
        )
        distances = ((network.vertices[chain] - ends[0]) @ along).tolist()
        for pair, places in zip(pairwise(chain), pairwise(distances), strict=True):
            reach = Reach(index, pair, places, edge(*pair) in network.panels_at)
            if (other := self.reach_on.setdefault(reach.link, reach)) is not reach:
                raise UnsolvableError(
                    "MEMBERS_OVERLAP",
                    Phrase(
                        "members {name!r} and {other!r} overlap along one line; trim one of them",
                        name=self.rods[other.member].name,
                        other=rod.name,
                    ),
                )
            for end, vertex in enumerate(pair):
                free = rod.released[end] if vertex == chain[-end] else frozenset()
                arm = Arm(len(self.reaches), reach, (1 - 2 * end) * along, free, pair[1 - end])
                self.arms.setdefault(vertex, []).append(arm)
            self.reaches.append(reach)

    def _held_by_its_ends(self, index: int, rod: Rod) -> Rod:
        (start, end), member = rod.released, self._structure.members[index]
        slides = any(freedom < TWIST for freedom in start & end)
        swings = any(
            SLOPES + plane in start & end and ACROSS + plane in start | end for plane in (0, 1)
        )
        if (slides or swings) and not member.beds:
            raise UnsolvableError(
                "MECHANISM",
                Phrase(
                    "the structure is a mechanism: the releases of member {name!r} let it move "
                    "freely; remove one",
                    name=rod.name,
                ),
            )
        if TWIST in start & end and not member.bed_holds_twist:
            self.spinning.append(index)
            return replace(rod, released=(start - {TWIST}, end))
        return rod

    def releases(self, span: FrameSpan, freedom: int) -> bool:
        """Whether either of its ends does."""
        return any(
            freedom in arm.released
            for vertex, reach in zip(span.whole.vertices, span[:2], strict=True)
            for arm in self.arms[vertex]
            if arm.number == reach
        )

    @cached_property
    def contacts(self) -> list[int]:
        """The vertices at which a member leaves a panel."""
        return [
            vertex
            for vertex, arms in self.arms.items()
            if self._network.panels_touching(vertex) and not all(a.reach.on_panel for a in arms)
        ]

    def crossed_panels(self, vertex: int, direction: Floats) -> list[int]:
        network = self._network
        touching = network.panels_touching(vertex)
        return [one for one in touching if abs(network.outlines[one].axes[2] @ direction) > CROSSES]

    def lateral_bed(self, reach: Reach) -> float:
        """The stiffness across it that acts both ways, in the weaker direction."""
        return sum(
            bed.lateral if bed.bearing is None else min(bed.lateral, bed.bearing)
            for bed in self._structure.members[reach.member].beds_at(sum(reach.distances) / 2)
        )

    def _continues(self, before: Reach, after: Reach) -> bool:
        vertex = after.vertices[0]
        return (
            before.member == after.member
            and before.on_panel == after.on_panel
            and len(self.arms[vertex]) == 2
            and not self.supports_at[vertex]
            and (after.on_panel or not self._network.panels_touching(vertex))
            and not self.crossed_panels(vertex, self.rods[after.member].axes[0])
            and bool(self.lateral_bed(before)) == bool(self.lateral_bed(after))
        )

    @cached_property
    def spans(self) -> list[FrameSpan]:
        breaks = np.cumsum([0, *(not self._continues(*pair) for pair in pairwise(self.reaches))])
        found = []
        for _, numbers in groupby(range(len(self.reaches)), breaks.tolist().__getitem__):
            own = list(numbers)
            first, last = self.reaches[own[0]], self.reaches[own[-1]]
            whole = first._replace(
                vertices=(first.vertices[0], last.vertices[1]),
                distances=(first.distances[0], last.distances[1]),
            )
            found.append(FrameSpan(own[0], own[-1], whole))
        return found

    @cached_property
    def _clusters(self) -> dict[int, list[Reach]]:
        """For each reach off the panels, all that it is joined to away from them."""
        pairs = [
            (arms[0].number, arm.number)
            for vertex, arms in self.arms.items()
            if not self._network.panels_touching(vertex)
            for arm in arms
        ]
        labels = components(len(self.reaches), *np.reshape(pairs, (-1, 2)).T).tolist()
        groups: dict[int, list[Reach]] = defaultdict(list)
        for label, reach in zip(labels, self.reaches, strict=True):
            groups[label].append(reach)
        return {number: groups[label] for number, label in enumerate(labels)}

    @cached_property
    def props(self) -> dict[int, list[Floats]]:
        """At each vertex of a panel, the directions of the members that hold it up or apart."""
        found = {
            vertex: [arm.direction for arm in self.arms[vertex] if self._props(vertex, arm)]
            for vertex in self.contacts
        }
        return {vertex: own for vertex, own in found.items() if own}

    def _props(self, vertex: int, arm: Arm) -> bool:
        """A column that stands on a suspended slab loads it; on a raft, the ground loads both."""
        if arm.reach.on_panel or any(ALONG in end for end in self.rods[arm.reach.member].released):
            return False
        structure, network = self._structure, self._network
        cluster = self._clusters[arm.number]
        others = {end for reach in cluster for end in reach.vertices} - {vertex}
        if any(structure.members[reach.member].beds for reach in cluster) or any(
            self.supports_at[other] for other in others
        ):
            return True
        on_ground = any(structure.panels[one].subgrade for one in network.panels_touching(vertex))
        return (on_ground or arm.direction[2] < 1 / 2) and any(
            (network.vertices[other] - network.vertices[vertex]) @ arm.direction
            > 2 * network.tolerance
            and network.panels_touching(other)
            for other in others
        )

    def is_propped(self, vertex: int, normal: Floats) -> bool:
        return any(abs(direction @ normal) > 1 / 2 for direction in self.props.get(vertex, ()))
