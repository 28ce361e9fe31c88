"""Both sides of every panel as triangles, each joined to those that bound the same space."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.meshing.network import Network
from cisterna.mechanics.meshing.outline import Outline
from cisterna.mechanics.meshing.regions import Region, regions_of
from cisterna.mechanics.meshing.segments import penetrations

_DOWN = np.array([[0.0, 0.0, -1.0]])
_CLEAR = 1e-3
"""How far a ray starts from a face, in m."""


class Skin:
    """A *scale* is one side of a triangle: 2i faces along its panel's normal, and 2i + 1 away.

    Its corners run anticlockwise, seen from the space that it faces. Its *borders* are numbered
    3 scale + k, from corner k to the next.
    """

    def __init__(
        self, outlines: Sequence[Outline], thicknesses: Sequence[float], tolerance: float
    ) -> None:
        self.outlines = outlines
        network = Network(outlines, penetrations(outlines, tolerance), np.zeros((0, 3)), tolerance)
        regions = [one for panel in range(len(outlines)) for one in regions_of(network, panel)]
        rows = np.array(
            [
                (region.panel, number, *corners)
                for number, region in enumerate(regions)
                for corners in _triangles(network, region)
            ]
        )
        self._corners = np.stack([rows[:, [2, 3, 4]], rows[:, [2, 4, 3]]], axis=1).reshape(-1, 3)
        self.side: Ints = np.tile([0, 1], len(rows))
        self.panel: Ints = rows[:, 0].repeat(2)
        self.patch: Ints = 2 * rows[:, 1].repeat(2) + self.side
        """The same for the scales on one side of a panel that no other panel divides."""
        # Rounding makes one level of those that differ by round-off.
        self.points: Floats = network.vertices.round(6)[self._corners]
        normals = np.array([outline.axes[2] for outline in outlines])
        self.normals: Floats = normals[self.panel] * (1 - 2 * self.side)[:, None]
        self.half_thickness: Floats = np.array(thicknesses)[self.panel] / 2
        self.lowest: Floats = self.points[..., 2].min(axis=1)
        self.areas: Floats = signed_areas(self.points, self.normals)
        self.starts = self.points.reshape(-1, 3)
        self.ends = np.roll(self.points, -1, axis=1).reshape(-1, 3)
        runs = self.ends - self.starts
        self._along = runs / np.linalg.norm(runs, axis=1, keepdims=True)
        self.inwards: Floats = np.cross(self.normals.repeat(3, axis=0), self._along)
        """From each border into its scale."""
        self.twin, self.angle = self._joined()
        """The border that each one meets, and the angle of the space between their scales."""

    def __len__(self) -> int:
        return len(self.panel)

    def _joined(self) -> tuple[Ints, Floats]:
        """Round each edge, a scale meets the next that faces it; at a free edge, its own back."""
        first, second = self._corners.ravel(), np.roll(self._corners, -1, axis=1).ravel()
        forward = np.flatnonzero(first < second)
        along, inwards = self._along[forward], self.inwards[forward]
        x = np.cross(along, np.eye(3)[abs(along).argmin(axis=1)])
        bearings = np.arctan2((inwards * np.cross(along, x)).sum(1), (inwards * x).sum(1))
        edges = first[forward] * (second.max() + 1) + second[forward]
        order = np.lexsort((bearings, edges))
        forward, bearings, edges = forward[order], bearings[order], edges[order]
        is_last = np.append(edges[1:] != edges[:-1], True)
        following = np.where(is_last, np.searchsorted(edges, edges), np.arange(len(edges)) + 1)
        backward = (3 * (forward // 3 ^ 1) + 2 - forward % 3)[following]
        twin, angle = np.zeros(len(first), dtype=np.int64), np.zeros(len(first))
        twin[forward], twin[backward] = backward, forward
        angle[forward] = angle[backward] = bearings[following] - bearings + 2 * np.pi * is_last
        return twin, angle

    def patches(self, chosen: Bools) -> list[Ints]:
        """The chosen scales of each patch, the lowest first."""
        scales = np.flatnonzero(chosen)
        scales = scales[np.lexsort((self.lowest[scales], self.patch[scales]))]
        cuts = np.flatnonzero(np.diff(self.patch[scales])) + 1
        return np.split(scales, cuts) if len(scales) else []

    def beside(self, scale: int) -> Floats:
        """A point in the space that it faces, low down."""
        corners = self.points[scale]
        low = 0.7 * corners[corners[:, 2].argmin()] + 0.3 * corners.mean(axis=0)
        return np.asarray(low + _CLEAR * self.normals[scale])

    def under(self, position: Floats) -> int:
        """The scale that a drop falls on, or -1."""
        low, high = self.points[..., :2].min(axis=1), self.points[..., :2].max(axis=1)
        boxed = ((low <= position[:2]) & (position[:2] <= high)).all(axis=1)
        return int(self._hits(position, _DOWN, np.flatnonzero(boxed))[0])

    def around(self, position: Floats, count: int) -> Ints:
        """The scale that is seen, or -1, in each of `count` level directions."""
        turns = 2 * np.pi * (np.arange(count) + 0.37) / count  # Clear of the usual corners.
        rays = np.column_stack([np.cos(turns), np.sin(turns), 0 * turns])
        cut = (self.lowest < position[2]) & (position[2] < self.points[..., 2].max(axis=1))
        return self._hits(position, rays, np.flatnonzero(cut))

    def _hits(self, start: Floats, rays: Floats, among: Ints) -> Ints:
        if not len(among):
            return np.full(len(rays), -1)
        corners = self.points[among] - start
        # A ray passes through a triangle if it lies on one side of the planes through its sides.
        sides = np.cross(corners, np.roll(corners, -1, axis=1)) @ rays.T
        facing = self.normals[among] @ rays.T
        heights = (corners.mean(axis=1) * self.normals[among]).sum(axis=1, keepdims=True)
        met = (sides <= 1e-9).all(axis=1) & (facing < -1e-3) & (heights < 0)
        distances = np.where(met, heights / np.where(met, facing, 1), np.inf)
        return np.where(met.any(axis=0), among[distances.argmin(axis=0)], -1)

    def shape(self, panel: int, chosen: Bools) -> BaseGeometry:
        """What the chosen scales cover of a panel, in its axes."""
        flat = self.outlines[panel].flat(self.points[chosen & (self.panel == panel)])
        return shapely.union_all(shapely.make_valid(shapely.polygons(flat)))


def signed_areas(triangles: Floats, normals: Floats) -> Floats:
    doubled = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    return np.asarray((doubled * normals).sum(axis=1) / 2)


def _triangles(network: Network, region: Region) -> Iterator[list[int]]:
    """Anticlockwise about the panel's normal, with no vertices but the network's."""
    local = network.outlines[region.panel].flat(network.vertices)
    number = {tuple(local[vertex]): vertex for one in region.edges for vertex in one}
    pieces = _without_loose_edges(region, local) if region.inner_edges else [region.polygon]
    triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(pieces))
    for triangle in shapely.orient_polygons(triangles):
        yield [number[xy] for xy in triangle.exterior.coords[:3]]


def _without_loose_edges(region: Region, local: Floats) -> list[shapely.Polygon]:
    """The foot of a baffle bounds no polygon until its ends are tied to the vertices in sight."""
    vertices = sorted({vertex for one in region.edges for vertex in one})
    loose = sorted({vertex for one in region.inner_edges for vertex in one})
    lines = list(shapely.linestrings(local[np.array(region.edges)]))
    points = shapely.points(local[vertices])
    pairs = sorted({(min(a, b), max(a, b)) for a in loose for b in vertices if a != b})
    ties = shapely.linestrings(local[np.array(pairs)])
    ties = ties[shapely.covers(region.polygon, ties)]
    for tie in ties[shapely.length(ties).argsort(kind="stable")]:
        grazes = shapely.dwithin(tie, points, _CLEAR).sum() > 2
        if not grazes and shapely.relate_pattern(tie, lines, "F********").all():
            lines.append(tie)
    pieces = shapely.get_parts(shapely.polygonize(lines))
    return [one for one in pieces if region.polygon.contains(one.representative_point())]
