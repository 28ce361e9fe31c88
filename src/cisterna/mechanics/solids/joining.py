"""Making the mid-surfaces of a model meet."""

from collections.abc import Mapping

import numpy as np
import shapely
from shapely.errors import GEOSException
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.solids.aligning import InLine, align, fit_together, trace
from cisterna.mechanics.solids.openings import LARGEST_HOLE, bodies_and_voids, with_few_sides
from cisterna.mechanics.solids.plane import (
    corners_only,
    grown,
    opened,
    pieces,
    size_of,
    united,
    vertices,
)
from cisterna.mechanics.solids.sides import CURVE, abutments, curve_sides, moved_ring
from cisterna.mechanics.solids.surface import HEALED, THINNEST, MidSurface, boxes_that_meet
from cisterna.notices import Notice

_LIGAMENT = 0.03
"""Of concrete that is kept between a hole and a joint; less would mesh as a sliver."""
_NARROWEST_VOID = 0.01
_CHORD_ERROR = 0.01


class SurfaceAssembly:
    """Planes are settled first, so that members can be laid in them before any side moves."""

    def __init__(self, surfaces: list[MidSurface]) -> None:
        self.surfaces = surfaces
        boxes = [one.box() for one in surfaces]
        self._near = [
            [surfaces[index] for index in near if surfaces[index] is not own]
            for own, near in zip(surfaces, boxes_that_meet(boxes, boxes), strict=True)
        ]
        self._in_line: list[InLine] = align(surfaces, self._near)

    def join(self, members: Mapping[MidSurface, list[MidSurface]]) -> None:
        """`members` stand for the beams and columns that lie in each one's plane."""
        parts = []
        for own, near in zip(self.surfaces, self._near, strict=True):
            others = [one for one in near if one.element != own.element]
            try:
                parts.append(_moved(own, [*others, *members.get(own, [])]))
            except GEOSException:
                own.notes.append(Notice("ASSUMED.as_drawn"))
                parts.append((own.region, []))
        for own, (body, voids) in zip(self.surfaces, parts, strict=True):
            own.region = shapely.difference(body, united(list(voids)))
        regions = [
            _finished(own, *part, near)
            for own, part, near in zip(self.surfaces, parts, self._near, strict=True)
        ]
        for own, region in zip(self.surfaces, regions, strict=True):
            own.region = opened(region, THINNEST)
        fit_together(self._in_line)
        for own in self.surfaces:
            own.region = shapely.simplify(own.region, 5e-4)


def _moved(own: MidSurface, others: list[MidSurface]) -> tuple[BaseGeometry, list[shapely.Polygon]]:
    lines = abutments(own, others)
    if own.ideal is None:
        split = bodies_and_voids(own.region, own.plane.is_upright)
    else:
        holes = pieces(opened(shapely.difference(own.ideal, own.region), 1e-3))
        split = [(piece, holes) for piece in pieces(own.ideal)]
    bodies, voids = [], []
    for body, holes in split:
        bodies.append(moved_ring(own, body, lines))
        for hole in holes:
            is_round = len(corners_only(vertices(hole.exterior))) > 8
            is_pipe = is_round and size_of(hole) < LARGEST_HOLE
            moved = with_few_sides(hole) if is_pipe else moved_ring(own, hole, lines, is_void=True)
            voids += pieces(moved)
    return united(bodies), voids


def _finished(
    own: MidSurface, body: BaseGeometry, voids: list[shapely.Polygon], near: list[MidSurface]
) -> BaseGeometry:
    outlines = pieces(body)
    if not voids and not any(map(_is_curved, outlines)):
        return body
    traces = [(other, trace(own.plane, other)) for other in near]
    traces = [(other, line) for other, line in traces if line.length > HEALED]
    holes = [
        _to_facets(void, traces) if size_of(void) >= LARGEST_HOLE else _clear(own, void, traces)
        for void in voids
    ]
    wide = [one for one in pieces(united(holes)) if not opened(one, _NARROWEST_VOID).is_empty]
    if len(wide) < len(pieces(united(holes))):
        own.notes.append(Notice("ASSUMED.tiny_opening", size_mm=1000 * _NARROWEST_VOID))
    return shapely.difference(united([_to_facets(one, traces) for one in outlines]), united(wide))


def _is_curved(shape: shapely.Polygon) -> bool:
    ring = corners_only(vertices(shape.exterior))
    return len(ring) > 16 and bool(curve_sides(ring).any())


def _clear(
    own: MidSurface, void: shapely.Polygon, traces: list[tuple[MidSurface, BaseGeometry]]
) -> BaseGeometry:
    """A hole stops short of a joint, where the other's concrete lies behind it."""
    joints = [
        shapely.buffer(line, _LIGAMENT, cap_style="square")
        for other, line in traces
        if abs(other.plane.normal @ own.plane.normal) < np.cos(CURVE)
        and shapely.distance(line, void) < _LIGAMENT
        and shapely.intersection(grown(void, 1e-3).boundary, shapely.buffer(line, 2e-3)).length
        < 0.1
    ]
    if not joints:
        return void
    rest = opened(shapely.difference(void, united(list(joints))), THINNEST)
    if (lost := round(1e4 * (void.area - rest.area))) >= 1:
        own.notes.append(Notice("ASSUMED.opening_at_joint", area_cm2=lost))
    return rest


def _to_facets(
    shape: shapely.Polygon, traces: list[tuple[MidSurface, BaseGeometry]]
) -> BaseGeometry:
    """A curved rim that lies within the thickness of walls becomes the polygon that they make."""
    if not _is_curved(shape):
        return shape
    rim, lines, zones = shape.exterior, [], []
    for other, whole in traces:
        for line in shapely.get_parts(whole):
            # A facet's middle lies inside the curve that it stands for.
            room = other.reach + HEALED + line.length / 30
            zone = shapely.buffer(line, room + HEALED / 2, quad_segs=3)
            if line.length > HEALED and shapely.distance(line.centroid, rim) < room:
                ends = shapely.get_parts(line.boundary)
                ties = [one for one in shapely.shortest_line(ends, rim) if 0 < one.length < room]
                lines += [_longer(one) for one in (line, *ties)]
                zones.append(zone)
    if lines:
        zone = shapely.union_all(zones)
        cells = pieces(shapely.polygonize([shapely.union_all([rim, *lines])]), 0)
        inside = [shape.contains(cell.representative_point()) for cell in cells]
        kept = united([c for c, own in zip(cells, inside, strict=True) if own != zone.covers(c)])
        # Ties that cross leave specks at the corners.
        if found := pieces(shapely.simplify(opened(kept, THINNEST), 2e-3), shape.area / 4):
            shape = shapely.Polygon(found[0].exterior)
            if not _is_curved(shape) or len(vertices(shape.exterior)) <= len(zones):
                return shape
    rough = shapely.simplify(shape, min(_CHORD_ERROR / 3, size_of(shape) / 500))
    return rough if lines else with_few_sides(shape) if size_of(shape) < 3 else rough


def _longer(line: BaseGeometry) -> shapely.LineString:
    start, end = shapely.get_coordinates(line)[[0, -1]]
    more = (end - start) / max(np.linalg.norm(end - start), 1e-12) * 2e-4
    return shapely.LineString([start - more, end + more])
