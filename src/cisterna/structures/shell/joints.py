"""How the panels of a structure meet, and the checks that need only its geometry."""

from collections import defaultdict
from functools import cached_property

import numpy as np

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing import clashes
from cisterna.mechanics.meshing.network import Link, Network
from cisterna.mechanics.meshing.regions import regions_of
from cisterna.mechanics.meshing.segments import penetrations
from cisterna.mechanics.plates.model import Edge
from cisterna.mechanics.shells.extremes import Peak
from cisterna.structures.shell.curves import BLUNT, Arc, arcs_of
from cisterna.structures.shell.facets import Facet, facets_of
from cisterna.structures.shell.model import Structure

_NEAR_MISS = 10
"""Tolerances within which a gap is a mistake, even beside a thin panel."""
_TILTS = frozenset({3, 4})
"""The freedoms of a support that turn about x and y."""


class Joints:
    """Raises `UnsolvableError` for panels that overlap, nearly meet or are loose."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        panels, tolerance = structure.panels, structure.tolerance
        outlines = [panel.outline for panel in panels]
        clashes.refuse_overlaps(outlines, tolerance)
        reaches = [max(panel.thickness / 2 + tolerance, _NEAR_MISS * tolerance) for panel in panels]
        clashes.refuse_near_misses(outlines, reaches, tolerance)

        places = [support.place for support in structure.supports]
        places += [load.place for own in structure.loads for load in own.applied.nodal]
        self.points = np.reshape([place for place in places if len(place) == 1], (-1, 3))
        lines = np.reshape([place for place in places if len(place) == 2], (-1, 2, 3))
        self._lines = lines
        lines = np.concatenate([lines, penetrations(outlines, tolerance)])
        self.network = Network(outlines, lines, self.points, tolerance)
        self.regions = [regions_of(self.network, index) for index in range(len(panels))]
        self.widths = [max(region.span for region in own) for own in self.regions]
        """Of each panel, between its edges and joints."""
        self.spans = [self._span_between_supports(index) for index in range(len(panels))]
        """The same, or less between point supports."""
        self.held: dict[tuple[int, Link], Edge] = {
            (index, one): held
            for index, panel in enumerate(panels)
            for side, held in enumerate(panel.supports)
            if held is not Edge.FREE
            for one in self.network.edges_along(panel.outline.side(side))
            if index in self.network.panels_at.get(one, ())
        }
        """The edges of each panel that have an external support."""
        self._refuse_loose_panels()

    def _span_between_supports(self, panel: int) -> float:
        outline = self.structure.panels[panel].outline
        across = np.flatnonzero(abs(outline.axes[2]) > 0.5).tolist()
        places = [
            one.place[0]
            for one in self.structure.supports
            if len(one.place) == 1
            and any(axis in one.fixed or one.springs[axis] for axis in across)
            and panel in self.panels_under(one.place)
        ]
        supports = outline.flat(np.reshape(places, (-1, 3)))
        return max(region.span_between(supports) for region in self.regions[panel])

    def _refuse_loose_panels(self) -> None:
        network = self.network
        sound = {panel for own in network.panels_at.values() if len(own) > 1 for panel in own}
        sound |= {panel for panel, _ in self.held}
        sound |= {panel for s in self.structure.supports for panel in self.panels_under(s.place)}
        for index, panel in enumerate(self.structure.panels):
            if index not in sound and not panel.subgrade:
                raise UnsolvableError(
                    "LOOSE_PANEL",
                    f"panel {panel.name!r} is loose, and so a mechanism: it shares no edge with "
                    "another panel and has no supports",
                )

    def panels_under(self, place: Floats) -> set[int]:
        """Those that a point or line lies on; none if any of it is in the air."""
        network = self.network
        if len(place) == 1:
            return set(np.flatnonzero(network.touching[:, network.vertex_at(place[0])]).tolist())
        found = [network.panels_at.get(one, []) for one in network.edges_along(place)]
        return {panel for own in found for panel in own} if all(found) else set()

    def rigid_at(self, one: Link) -> list[int]:
        """The panels that turn together along an edge."""
        meeting = self.network.panels_at[one]
        released = {
            hinge.panel
            for hinge in self.structure.hinges
            if not hinge.others or hinge.others.intersection(meeting)
        }
        return [panel for panel in meeting if panel not in released]

    @cached_property
    def facets(self) -> dict[int, Facet]:
        network = self.network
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
                kind = clamped if _TILTS.issubset(support.fixed) else resting
                kind.update(network.edges_along(support.place))
        return resting, clamped

    def peaks(self) -> list[Peak]:
        """Every vertex may be singular in shear; in moments, those that `_is_sharp` finds."""
        network = self.network
        angles: dict[int, float] = defaultdict(float)
        radii: dict[int, float] = defaultdict(lambda: np.inf)
        for panel, span, own in zip(self.structure.panels, self.spans, self.regions, strict=True):
            for region in own:
                places = panel.outline.flat(network.vertices) @ np.array([1, 1j])
                for ring in region.rings:
                    runs = np.roll(places[ring], -1) - places[ring]
                    for vertex, turn in zip(ring, np.angle(runs / np.roll(runs, 1)), strict=True):
                        angles[vertex] += 180 - np.degrees(turn)
                # A joint that ends inside a panel has the whole of that panel round its end.
                on_rings = {vertex for ring in region.rings for vertex in ring}
                for vertex in {*np.ravel(region.inner_edges).tolist()} - on_rings:
                    angles[vertex] += 360
                for vertex in {*np.ravel(region.edges).tolist(), *region.inner_vertices}:
                    radii[vertex] = min(radii[vertex], max(panel.thickness, span / 10))
        around: dict[int, list[Link]] = defaultdict(list)
        for one in network.panels_at:
            for vertex in one:
                around[vertex].append(one)
                radii[vertex] = min(radii[vertex], network.length([one]) / 4)
        loaded = {network.vertex_at(point) for point in self.points}
        for vertex in loaded:
            touching = np.flatnonzero(network.touching[:, vertex])
            thickness = min(self.structure.panels[index].thickness for index in touching)
            radii[vertex] = min(radii[vertex], thickness)
        peaks = [
            Peak(
                network.vertices[vertex],
                radius,
                vertex in loaded or self._is_sharp(angles.get(vertex, 360), around[vertex]),
            )
            for vertex, radius in radii.items()
        ]
        # Under a gradient of temperature no corner can meet the conditions of both its sides.
        loads = self.structure.loads
        heated = {one.panel for own in loads for one in own.applied.heating if one.curvature}
        for vertex, peak in zip(radii, list(peaks), strict=True):
            own_heated = heated.intersection(np.flatnonzero(network.touching[:, vertex]).tolist())
            if own_heated and not peak.in_moments:
                thickness = min(self.structure.panels[index].thickness for index in own_heated)
                peaks.append(Peak(peak.position, min(peak.radius, thickness / 2)))
        return peaks

    def _is_sharp(self, angle: float, edges: list[Link]) -> bool:
        """More than a half-plane of concrete meets there, or a support ends or bends."""
        held = {self.held.get((p, one)) for one in edges for p in self.network.panels_at[one]}
        if angle > 179:
            return angle > 181 or len(held) > 1
        return angle > 95 and held != {None}
