"""How the panels and members of a structure meet, and the checks that need only its geometry."""

from functools import cached_property

import numpy as np

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing import clashes
from cisterna.mechanics.meshing.network import Link, Network
from cisterna.mechanics.meshing.regions import Region, regions_of
from cisterna.mechanics.meshing.segments import penetrations, piercings
from cisterna.mechanics.plates.model import Edge
from cisterna.phrases import Phrase
from cisterna.structures.shell.curves import BLUNT, Arc, arcs_of
from cisterna.structures.shell.facets import Facet, facets_of
from cisterna.structures.shell.hinges import HingedEdges, ends_within_edges
from cisterna.structures.shell.member_lines import SupportLines, refuse_member_misses
from cisterna.structures.shell.model import WHOLLY, Structure, held_part
from cisterna.structures.shell.skeleton import Skeleton

_NEAR_MISS = 10
"""Tolerances within which a gap is a mistake, even beside a thin panel."""
_TILTS = [3, 4]
"""The freedoms of a support that turn about x and y."""


class Joints:
    """Raises `UnsolvableError` for panels or members that overlap, nearly meet or are loose."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        panels, tolerance = structure.panels, structure.tolerance
        outlines = [panel.outline for panel in panels]
        reaches = [max(panel.thickness / 2 + tolerance, _NEAR_MISS * tolerance) for panel in panels]
        if panels:
            clashes.refuse_overlaps(outlines, tolerance)
            clashes.refuse_near_misses(outlines, reaches, tolerance)

        places = [support.place for support in structure.supports]
        places += [load.place for own in structure.loads for load in own.applied.nodal]
        points = np.reshape([place for place in places if len(place) == 1], (-1, 3))
        lines = np.reshape([place for place in places if len(place) == 2], (-1, 2, 3))
        axes = np.reshape([member.rod.ends for member in structure.members], (-1, 2, 3))
        self._lines = lines = np.concatenate([lines, axes])
        if panels:
            lines = np.concatenate([lines, penetrations(outlines, tolerance)])
        marks = np.concatenate([points, piercings(outlines, axes, tolerance), _marks(structure)])
        network = Network(outlines, lines, marks, tolerance)
        if len(stops := ends_within_edges(network, structure.hinges)):
            network = Network(outlines, lines, np.concatenate([marks, stops]), tolerance)
        self.network, self.hinges = network, HingedEdges(network, structure.hinges)
        self.regions = [regions_of(self.network, index) for index in range(len(panels))]
        self.held: dict[tuple[int, Link], Edge] = {
            (index, one): Edge.SIMPLE if (index, one) in self.hinges.on_lines else held
            for index, panel in enumerate(panels)
            for side, held in enumerate(panel.supports)
            if held is not Edge.FREE
            for one in self.network.edges_along(panel.outline.side(side))
            if index in self.network.panels_at.get(one, ())
        }
        """The edges of each panel that have an external support."""
        self.skeleton = Skeleton(structure, network, self.held)
        if structure.members:
            refuse_member_misses(structure, network, self.skeleton)
        on_panels = [bool(self.panels_under(point[None])) for point in points]
        self.given_points = points[np.array(on_panels, dtype=bool)]
        self.points = np.concatenate([self.given_points, network.vertices[self.skeleton.contacts]])
        """On the panels: point supports and point loads, and then where members leave them."""
        self.support_lines = SupportLines(structure, network, self.skeleton, self.regions)
        bays = [
            regions_of(network, index, slack) if (slack := self.support_lines.slack(index)) else own
            for index, own in enumerate(self.regions)
        ]
        self.widths = [max(region.span for region in own) for own in bays]
        """Of each panel, between its edges, its joints and the members that support it."""
        self.spans = [self._span_between_supports(*own) for own in enumerate(bays)]
        """The same, or less between point supports and columns."""
        self._refuse_loose_panels()

    def _span_between_supports(self, panel: int, regions: list[Region]) -> float:
        outline = self.structure.panels[panel].outline
        places = [
            one.place[0]
            for one in self.structure.supports
            if len(one.place) == 1
            and (abs(one.axes @ outline.axes[2]) > 0.5)[one.holding[:3]].any()
            and panel in self.panels_under(one.place)
        ]
        places += [
            self.network.vertices[vertex]
            for vertex in self.skeleton.props
            if self.network.touching[panel, vertex]
            and self.skeleton.is_propped(vertex, outline.axes[2])
        ]
        supports = outline.flat(np.reshape(places, (-1, 3)))
        return max(region.span_between(supports) for region in regions)

    def _refuse_loose_panels(self) -> None:
        network = self.network
        sound = {panel for own in network.panels_at.values() if len(own) > 1 for panel in own}
        sound |= {panel for panel, _ in self.held}
        sound |= {panel for s in self.structure.supports for panel in self.panels_under(s.place)}
        sound |= {one for vertex in self.skeleton.arms for one in network.panels_touching(vertex)}
        for index, panel in enumerate(self.structure.panels):
            if index not in sound and not panel.subgrade:
                raise UnsolvableError(
                    "LOOSE_PANEL",
                    Phrase(
                        "panel {name!r} is loose, and so a mechanism: it shares no edge with "
                        "another panel and has no supports",
                        name=panel.name,
                    ),
                )

    def panels_under(self, place: Floats) -> set[int]:
        """Those that a point or line lies on; none if any of it is in the air."""
        network = self.network
        if len(place) == 1:
            return set(np.flatnonzero(network.touching[:, network.vertex_at(place[0])]).tolist())
        found = [network.panels_at.get(one, []) for one in network.edges_along(place)]
        return {panel for own in found for panel in own} if all(found) else set()

    def carries(self, place: Floats) -> bool:
        """Whether all of a point or line lies on panels or members."""
        network = self.network
        if len(place) == 1:
            return (
                bool(self.panels_under(place)) or network.vertex_at(place[0]) in self.skeleton.arms
            )
        links = network.edges_along(place)
        return bool(links) and all(
            one in network.panels_at or one in self.skeleton.reach_on for one in links
        )

    def rigid_at(self, one: Link) -> list[int]:
        """The panels that turn together along an edge."""
        return self.hinges.rigid_at(one)

    def panels_turning_with(self, vertex: int) -> list[int]:
        """Those at a joint of members, less any that a hinge's line parts from the members."""
        network, detached = self.network, self.hinges.detached
        touching = network.panels_touching(vertex)
        links = [arm.reach.link for arm in self.skeleton.arms[vertex] if arm.reach.on_panel]
        if detached.isdisjoint(links):
            return touching
        for support in self.skeleton.supports_at[vertex]:
            if len(support.place) > 1 and support.holding[3:].any():
                links += [one for one in network.edges_along(support.place) if vertex in one]
        parted, joined = (
            {p for one in links if (one in detached) == off for p in network.panels_at.get(one, ())}
            for off in (True, False)
        )
        return [panel for panel in touching if panel in joined or panel not in parted]

    @cached_property
    def facets(self) -> dict[int, Facet]:
        network = self.network
        if not self.structure.panels:
            return {}
        taken = {one for _, one in self.held}
        taken |= {one for line in self._lines for one in network.edges_along(line)}
        plain = [
            one
            for one, meeting in network.panels_at.items()
            if len(meeting) == len(self.rigid_at(one)) == 2 and one not in taken
        ]
        return facets_of(network, self.structure.panels, self.widths, plain)

    @cached_property
    def arcs(self) -> dict[Link, Arc]:
        """The curves that edges stand for, where a panel rests on them and is free to turn."""
        network = self.network
        resting, clamped = self._resting_and_clamped()
        normals = {}
        for one in sorted(resting - clamped):
            own = {panel: network.outlines[panel].axes[2] for panel in network.panels_at[one]}
            flattest = max(own, key=lambda panel: abs(own[panel][2]))
            rigid = self.rigid_at(one)
            # A slab cast with its walls does not turn freely, whatever it rests on.
            if flattest not in rigid or all(
                abs(own[panel] @ own[flattest]) > np.cos(BLUNT) for panel in rigid
            ):
                normals[one] = own[flattest]
        return arcs_of(network.vertices, normals)

    def _resting_and_clamped(self) -> tuple[set[Link], set[Link]]:
        """The edges with a hinge or a support that lets them turn, and those that cannot turn."""
        network = self.network
        resting = {one for (_, one), held in self.held.items() if held is Edge.SIMPLE}
        clamped = {one for (_, one), held in self.held.items() if held is Edge.CLAMPED}
        for one, meeting in network.panels_at.items():
            if len(meeting) > max(len(self.rigid_at(one)), 1):
                resting.add(one)
        for support in self.structure.supports:
            if len(support.place) == 2:
                is_clamped = held_part([support.fixing]).diagonal()[_TILTS].min() > WHOLLY
                for one in network.edges_along(support.place):
                    (clamped if is_clamped and one not in self.hinges.detached else resting).add(
                        one
                    )
        return resting, clamped


def _marks(structure: Structure) -> Floats:
    """Where beds and loads start or end within a member."""
    extents = {(n, *bed[:2]) for n, member in enumerate(structure.members) for bed in member.beds}
    extents |= {load[:3] for own in structure.loads for load in own.applied.on_members}
    rods = [member.rod for member in structure.members]
    places = {(n, at) for n, *ends in extents for at in ends if 0 < at < rods[int(n)].length}
    return np.reshape([rods[int(number)].at(at) for number, at in sorted(places)], (-1, 3))
