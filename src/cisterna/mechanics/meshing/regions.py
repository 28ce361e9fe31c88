"""The regions into which the network's edges divide a panel, and cuts that make them four-sided."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import cast

import numpy as np
import shapely

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.network import Link, Network, edge
from cisterna.mechanics.meshing.outline import OVERLAY_GRID
from cisterna.phrases import Phrase

_CORNER_TURN = np.radians(12)
_BLOCK_TURNS = np.radians([35, 145])
_MOST_CUT_VERTICES = 64
_BLOCKS_FOR_A_POINT = 4
"""Cuts from points on a grid leave about one block each; from scattered ones, their square."""
_CLEAR_OF_EDGES = np.radians(40)


@dataclass(frozen=True, eq=False)
class Region:
    panel: int
    polygon: shapely.Polygon
    rings: list[list[int]]
    """Vertices, the outer ring first and anticlockwise."""
    inner_edges: list[Link]
    """Those that end inside it, and so bound nothing."""
    inner_vertices: list[int]

    @cached_property
    def edges(self) -> list[Link]:
        sides = [edge(ring[i - 1], ring[i]) for ring in self.rings for i in range(len(ring))]
        return sides + self.inner_edges

    @cached_property
    def span(self) -> float:
        """The diameter of the largest circle that fits."""
        return float(f"{2 * _largest_circle(self.polygon).length:.3g}")

    def span_between(self, supports: Floats) -> float:
        """The span on these point supports: the side of a square bay, or what the edges leave."""
        supports = supports[shapely.contains_xy(self.polygon, *supports.T)]
        if not len(supports):
            return self.span
        holes = shapely.MultiPoint(supports).buffer(1e-4 * self.span, quad_segs=1)
        radius = _largest_circle(cast("shapely.Polygon", self.polygon.difference(holes)))
        distances = np.linalg.norm(supports - radius.coords[0], axis=1)
        is_a_bay = np.count_nonzero(distances < 1.05 * radius.length) >= 3
        return float(f"{radius.length * (2**0.5 if is_a_bay else 2):.3g}")

    @cached_property
    def block_sides(self) -> list[list[int]] | None:
        """Its four sides as chains of vertices, if a grid can be mapped onto it."""
        corners = None if self.inner_edges or self.inner_vertices else _block_corners(self.polygon)
        if corners is None:
            return None
        ring = self.rings[0] * 2
        ends = [*corners[1:], corners[0] + len(self.rings[0])]
        return [ring[start : end + 1] for start, end in zip(corners, ends, strict=True)]


def _largest_circle(shape: shapely.Polygon) -> shapely.LineString:
    """Its radius, from the centre."""
    return shapely.maximum_inscribed_circle(shape, 1e-3 * shape.area / shape.length)


def _block_corners(polygon: shapely.Polygon) -> list[int] | None:
    runs = np.diff(np.array(polygon.exterior.coords) @ [1, 1j])
    turns = np.angle(runs / np.roll(runs, 1))
    bent = abs(turns) > _CORNER_TURN
    square = (turns[bent] > _BLOCK_TURNS[0]) & (turns[bent] < _BLOCK_TURNS[1])
    straight = abs(turns[~bent]).sum() < 2 * _CORNER_TURN
    if polygon.interiors or len(square) != 4 or not square.all() or not straight:
        return None
    return list(np.flatnonzero(bent).tolist())


def regions_of(network: Network, panel: int, without: Collection[Link] = ()) -> list[Region]:
    outline = network.outlines[panel]
    edges = [one for one in network.edges_of[panel] if one not in without]
    local = outline.flat(network.vertices)
    own = network.vertices_of(panel).tolist()
    number = {tuple(local[vertex]): vertex for vertex in own}
    links = np.array(edges)
    middles = local[links].mean(axis=1)
    regions = []
    for face in shapely.get_parts(shapely.polygonize(shapely.linestrings(local[links]))):
        if face.intersection(outline.polygon, grid_size=OVERLAY_GRID).area < face.area / 2:
            continue
        face = shapely.orient_polygons(face)
        rings = [[number[xy] for xy in ring.coords[:-1]] for ring in shapely.get_rings(face)]
        bounding = {edge(ring[i - 1], ring[i]) for ring in rings for i in range(len(ring))}
        inner = [edges[i] for i in _inside(face, middles) if edges[i] not in bounding]
        used = {vertex for one in (*bounding, *inner) for vertex in one}
        lone = [own[i] for i in _inside(face, local[own]) if own[i] not in used]
        regions.append(Region(panel, face, rings, inner, lone))
    missing = abs(sum(region.polygon.area for region in regions) - outline.polygon.area)
    if not regions or missing > 2 * network.tolerance * outline.polygon.length:
        raise unmeshable(outline.name)
    return regions


def _inside(face: shapely.Polygon, points: Floats) -> list[int]:
    return list(np.flatnonzero(shapely.contains_xy(face, *points.T)).tolist())


def unmeshable(name: str) -> UnsolvableError:
    return UnsolvableError(
        "MESHING_FAILED",
        Phrase(
            "panel {name!r} cannot be meshed: it has details about as small as the weld "
            "tolerance; simplify it, or change weld_tolerance_m",
            name=name,
        ),
    )


def cuts(network: Network, region: Region) -> Floats:
    """Segments from re-entrant corners and loose ends, if they leave nothing but blocks."""
    none = np.zeros((0, 2, 3))
    if region.block_sides:
        return none
    outline = network.outlines[region.panel]
    places = outline.flat(network.vertices) @ np.array([1, 1j])
    starts, ends = places[np.array(region.edges)].T
    longest = (ends - starts)[abs(ends - starts).round(6).argmax()]
    bearings = longest / abs(longest) * 1j ** np.arange(4)
    rays = [
        (places[vertex], bearing)
        for vertex in sorted({*np.ravel(region.edges).tolist(), *region.inner_vertices})
        for bearing in bearings[_open_bearings(region, places, vertex, bearings)]
    ]
    if not 0 < len(rays) <= 2 * _MOST_CUT_VERTICES:
        return none
    found = np.array([(start, _first_hit(start, bearing, starts, ends)) for start, bearing in rays])
    # Running a hair past both ends makes sure that each cut crosses what it should.
    overshot = found + 1e-7 * (found - found[:, ::-1])
    lines = np.concatenate([overshot, np.column_stack([starts, ends])])
    joined = shapely.union_all(shapely.linestrings(lines.real, lines.imag), grid_size=None)
    faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(joined)))
    pieces = [
        shapely.orient_polygons(face.simplify(1e-5))
        for face in faces
        if face.area > 1e-5 * face.length and region.polygon.contains(face.representative_point())
    ]
    if not pieces or not all(map(_block_corners, pieces)):
        return none
    points = len(region.inner_vertices)
    if points > 3 and len(pieces) > _BLOCKS_FOR_A_POINT * points:
        return none
    return outline.in_space(np.stack([found.real, found.imag], axis=2))


def _open_bearings(region: Region, places: Floats, vertex: int, bearings: Floats) -> list[int]:
    """Of the four, those that point into a re-entrant angle at the vertex, clear of its edges."""
    here = places[vertex]
    arms = np.array([places[a + b - vertex] - here for a, b in region.edges if vertex in (a, b)])
    found = []
    for index, bearing in enumerate(bearings):
        turns = np.angle(arms / bearing) % (2 * np.pi)
        left, right = turns.min(initial=np.pi), 2 * np.pi - turns.max(initial=np.pi)
        ahead = here + 1e-4 * bearing
        if (
            left + right > np.pi + _CORNER_TURN
            and min(left, right) > _CLEAR_OF_EDGES
            and shapely.contains_xy(region.polygon, ahead.real, ahead.imag)
        ):
            found.append(index)
    return found


def _first_hit(start: complex, bearing: complex, starts: Floats, ends: Floats) -> complex:
    """Where the ray meets an edge, or a vertex that is so near that a sliver would be left."""
    a, b = (starts - start) / bearing, (ends - start) / bearing
    crossed = (np.minimum(a.imag, b.imag) < 1e-7) & (np.maximum(a.imag, b.imag) > -1e-7)
    crossed &= abs(a.imag - b.imag) > 1e-7
    a, b = a[crossed], b[crossed]
    reaches = (a + (b - a) * a.imag / (a.imag - b.imag)).real
    nearest = np.where(reaches > 1e-6, reaches, np.inf).argmin()
    hit, vertex = reaches[nearest], min(a[nearest], b[nearest], key=lambda v: abs(v.imag))
    return complex(start + bearing * (vertex if abs(vertex - hit) < 0.03 * hit else hit))
