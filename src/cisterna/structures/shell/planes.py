"""Panels that continue each other in one plane, and what holds that plane out of itself."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.design.point_sites import Footprint, PointSite
from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.graphs import components
from cisterna.mechanics.meshing.network import Link
from cisterna.phrases import Phrase
from cisterna.structures.shell.bracing import bracing_pairs
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.loads import traction_at
from cisterna.structures.shell.member_sites import member_footprints
from cisterna.structures.shell.model import NodalLoad, Support

_SAME_PLANE = math.cos(math.radians(4))
"""A fold of less holds nothing."""
_CARRYING_DEPTH, _CARRYING_LENGTH = 3, 8
"""In thicknesses of the slab: of a wall that carries a point's force away. A plinth does not."""
_DROP_COUNTS_WITHIN = 10
"""Thicknesses from the column's face, beyond which a thinner slab is in no danger of punching."""
_MARKS = 41


class Planes:
    def __init__(self, joints: Joints) -> None:
        self._joints, self._network, self._structure = joints, joints.network, joints.structure
        self._normals = np.array([panel.outline.axes[2] for panel in self._structure.panels])
        pairs = [
            (one, other)
            for meeting in self._network.panels_at.values()
            for one in meeting
            for other in meeting
            if abs(self._normals[one] @ self._normals[other]) > _SAME_PLANE
        ]
        self._plane_of = components(len(self._normals), *np.array(pairs).T)
        self._bracing = bracing_pairs(joints, self._plane_of)

    @cached_property
    def _supports_along(self) -> dict[Link, list[Support]]:
        found: dict[Link, list[Support]] = {}
        for support in self._structure.supports:
            for link in self._network.edges_along(support.place) if len(support.place) == 2 else ():
                found.setdefault(link, []).append(support)
        return found

    def _links(self, panel: int, by_beams: bool = True) -> Iterator[tuple[Link, bool]]:
        """Each line of its plane, and whether a support, a beam or another plane holds it."""
        plane = self._plane_of[panel]
        for link, meeting in self._network.panels_at.items():
            if any(self._plane_of[one] == plane for one in meeting):
                yield (
                    link,
                    (
                        any((self._plane_of[one], plane) in self._bracing for one in meeting)
                        or any(
                            by_beams
                            and (one, link) in self._joints.support_lines.stiff
                            and self._plane_of[one] == plane
                            for one in meeting
                        )
                        or any((one, link) in self._joints.held for one in meeting)
                        or any(
                            own.holds_along(self._normals[panel])
                            for own in self._supports_along.get(link, ())
                        )
                    ),
                )

    def _flat(self, panel: int, links: list[Link]) -> BaseGeometry:
        outline, vertices = self._structure.panels[panel].outline, self._network.vertices
        return shapely.MultiLineString([outline.flat(vertices[list(link)]) for link in links])

    def _held(self, panel: int) -> tuple[BaseGeometry, Floats]:
        """The lines and the points at which its plane is held, in its axes."""
        plane = self._plane_of[panel]
        points = [
            support.place[0]
            for support in self._structure.supports
            if len(support.place) == 1
            and support.holds_along(self._normals[panel])
            and any(
                self._plane_of[one] == plane for one in self._joints.panels_under(support.place)
            )
        ]
        skeleton, network = self._joints.skeleton, self._network
        points += [
            network.vertices[vertex]
            for vertex in skeleton.props
            if skeleton.is_propped(vertex, self._normals[panel])
            and plane in self._plane_of[network.panels_touching(vertex)]
        ]
        lines = self._flat(panel, [link for link, is_held in self._links(panel) if is_held])
        return lines, self._structure.panels[panel].outline.flat(np.reshape(points, (-1, 3)))

    def _shape(self, panel: int) -> shapely.Polygon | shapely.MultiPolygon:
        panels, gap = self._structure.panels, self._structure.tolerance
        same = np.flatnonzero(self._plane_of == self._plane_of[panel])
        parts = [panels[one].outline.seen(panels[panel].outline.flat) for one in same]
        if len(parts) == 1:
            return parts[0]
        closed = shapely.union_all(shapely.buffer(parts, gap, join_style="mitre"))
        return shapely.MultiPolygon(shapely.get_parts(closed.buffer(-gap, join_style="mitre")))

    def buckling_length(self, panel: int) -> float | None:
        """Twice the greatest distance to anything that holds its plane; None on the ground.

        That is its span between two supports, and twice its height if its top is free.
        """
        if self._structure.panels[panel].subgrade:
            return None
        shape, (lines, points) = self._shape(panel), self._held(panel)
        low, high = np.reshape(shape.bounds, (2, 2))
        grid = (
            low + (high - low) * np.mgrid[0 : 1 : _MARKS * 1j, 0 : 1 : _MARKS * 1j].reshape(2, -1).T
        )
        marks = np.concatenate(
            [grid[shapely.intersects_xy(shape, *grid.T)], shapely.get_coordinates(shape)]
        )
        held = shapely.GeometryCollection([lines, shapely.MultiPoint(points)])
        if held.is_empty:  # It continues a slab on the ground.
            return 2 * self._joints.spans[panel]
        return 2 * float(shapely.distance(shapely.points(marks), held).max())

    def sites(self) -> Iterator[tuple[int, PointSite]]:
        """Each point support, point load or column, and its number in `Joints.points`."""
        structure, network = self._structure, self._network
        holders: list[Support | NodalLoad] = [
            *structure.supports,
            *(n for own in structure.loads for n in own.applied.nodal),
        ]
        footprints: dict[int, list[Footprint | None]] = {
            v: [] for v in self._joints.skeleton.contacts
        }
        for holder in holders:
            if len(holder.place) == 1:
                vertex = network.vertex_at(holder.place[0])
                footprints.setdefault(vertex, []).append(holder.footprint)
        for number, point in enumerate(self._joints.points):
            if (given := footprints.pop(vertex := network.vertex_at(point), None)) is None:
                continue
            # It bears on the panel that is most nearly level, and the thinnest of several.
            touching = [
                i for i in network.panels_touching(vertex) if structure.panels[i].is_concrete
            ]
            if not touching:
                continue
            index = min(
                touching,
                key=lambda i: (-round(abs(self._normals[i, 2]), 3), structure.panels[i].thickness),
            )
            sections = list(member_footprints(self._joints, vertex, network.outlines[index].axes))
            known = [one for one in given if one] + sections
            is_known = sections or len(known) == len(given)
            least = min(known, key=lambda one: one.size_x + one.size_y) if is_known else None
            yield from ((number, site) for site in self._sites_at(point, least, index))

    def _sites_at(
        self, point: Floats, footprint: Footprint | None, index: int
    ) -> Iterator[PointSite]:
        """In the panel that it bears on, and then in any thinner slab round that drop."""
        structure = self._structure
        site = self._site(point, footprint, index)
        extents = np.ptp(np.reshape(site.slab.bounds, (2, 2)), axis=0)
        if footprint and (footprint[:2] > extents).all():
            raise UnsolvableError(
                "FOOTPRINT_TOO_LARGE",
                Phrase("a footprint is larger than panel {panel!r}", panel=site.panel),
            )
        yield site
        thickness = structure.panels[index].thickness
        gaps = {
            int(other): own.outline.seen(own.outline.flat).distance(
                shapely.Point(own.outline.flat(point[None])[0])
            )
            for other in np.flatnonzero(self._plane_of == self._plane_of[index])
            if (own := structure.panels[other]).thickness < thickness
        }
        for other in sorted(gaps, key=gaps.__getitem__) if footprint else ():
            assert footprint
            is_near = gaps[other] < site.size / 2 + _DROP_COUNTS_WITHIN * thickness
            if is_near and structure.panels[other].thickness < thickness:
                thickness = structure.panels[other].thickness
                # The drop counts as the largest column, round the point, that fits in it.
                side = max(2 * gaps[other], site.size)
                drop = Footprint(side, side, footprint.is_round)
                yield replace(self._site(point, drop, other), round_a_drop=True)

    def _carries(self, wall: int, slab: int) -> bool:
        """Whether it is deep, and either long or joined to a third plane."""
        panels, meetings = self._structure.panels, self._network.panels_at.values()
        outline, thickness = panels[wall].outline, panels[slab].thickness
        length = np.ptp(outline.rings[0], axis=0).max()
        planes = {self._plane_of[one] for own in meetings if wall in own for one in own}
        depth = np.ptp(outline.rings[0] @ outline.axes[:2] @ self._normals[slab])
        return bool(
            depth >= _CARRYING_DEPTH * thickness
            and (length >= _CARRYING_LENGTH * thickness or len(planes) > 2)
        )

    def _site(self, point: Floats, footprint: Footprint | None, index: int) -> PointSite:
        structure, meeting = self._structure, self._joints.panels_under(point[None])
        outline = structure.panels[index].outline
        place, (lines, points) = outline.flat(point[None])[0], self._held(index)
        gaps = [*np.hypot(*(points - place).T), 2 * shapely.distance(shapely.Point(place), lines)]
        shape, near = self._shape(index), 2 * structure.tolerance
        # A beam takes only what it is designed for, so the slab still ends at it.
        walls = self._flat(index, [link for link, held in self._links(index, False) if held])
        pressures = [
            traction_at(
                [
                    t
                    for piece, terms in load.applied.surface.items()
                    if piece.panel == index
                    for t in terms
                ],
                point[None],
                structure.panels[index],
            )[0]
            for load in structure.loads
        ]
        return PointSite(
            panel=outline.name,
            position=structure.origin + point,
            in_model=point,
            place=place,
            axes=outline.axes,
            footprint=footprint,
            slab=shape,
            free_edges=shape.boundary.difference(walls.buffer(near)),
            to_next_support=min((gap for gap in gaps if gap > 2 * near), default=math.inf),
            others=tuple(
                (self._normals[i], structure.panels[i].thickness)
                for i in sorted(meeting)
                if self._carries(i, index)
            ),
            pressures=np.array(pressures) @ outline.axes[2],
        )
