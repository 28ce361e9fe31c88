"""Where a column or a point load meets a slab: its footprint, and the slab left round it."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.codes.perimeters import Perimeter, Position
from cisterna.design.verdict import Place
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.polygons import Shape
from cisterna.notices import Notice

_OPENINGS_COUNT_WITHIN = 8
"""Depths from the column's face: the further of the standards' reaches."""
_MARKS = 720
_SLACK = 1e-6
_SAME_POINT = 0.02
_FLUSH = 1e-3


class Footprint(NamedTuple):
    """Along the axes of the panel that it bears on."""

    size_x: float
    size_y: float
    is_round: bool = False


class Surroundings(NamedTuple):
    perimeter: Perimeter
    towards: Floats
    """Rows: the directions of c1 and of c2 in the panel's axes, into the slab at a free edge."""
    share: float
    """Of the perimeter, that openings and other edges leave."""


@dataclass(frozen=True, eq=False)
class PointSite:
    """Plane geometry is in the axes of `panel`."""

    panel: str
    position: Floats
    """In the structure's own coordinates, as the result gives it."""
    in_model: Floats
    place: Floats
    axes: Floats
    footprint: Footprint | None
    slab: Shape
    """The panel, with those that continue it in its plane."""
    free_edges: BaseGeometry
    to_next_support: float
    others: tuple[tuple[Floats, float], ...]
    """The normal and the thickness of every wall or beam there that can carry the force."""
    pressures: Floats
    """Along the normal, from each of the structure's loads."""
    round_a_drop: bool = False
    """This is the thinner slab, and the footprint stands for the drop panel."""

    @property
    def size(self) -> float:
        """The footprint's shorter side; 0 if it has none."""
        return min(self.footprint[:2]) if self.footprint else 0.0

    @property
    def named(self) -> Place:
        x, y, z = (self.position.round(6) + 0.0).tolist()
        return Place(Notice("place.point", panel=self.panel, x_m=x, y_m=y, z_m=z), self.panel)

    def is_at(self, position: Floats) -> bool:
        return math.dist(position, self.in_model) < _SAME_POINT

    def flush(self) -> "PointSite":
        """A footprint that overhangs a free edge is taken to have the slab out to its own face.

        That leaves the same slab round it as if it stood that much further in.
        """
        assert self.footprint
        gaps = self._gaps()
        overhangs = np.where(gaps.sum(axis=1, keepdims=True) >= 0, np.maximum(-gaps, 0), 0)
        if self.round_a_drop or overhangs.max() < _FLUSH:
            return self
        return replace(self, place=self.place + overhangs @ [1, -1])

    @property
    def face_left(self) -> float:
        """The share of the footprint's outline that no opening lies against."""
        outline = self._column.exterior
        lost = outline.intersection(self._openings.buffer(_FLUSH)).length
        return float(max(1 - lost / outline.length, 1 / _MARKS))

    def _gaps(self) -> Floats:
        """From the footprint's faces to the free edges, by axis and side."""
        assert self.footprint
        gaps = np.array([[self._reach(side * along) for side in (-1, 1)] for along in np.eye(2)])
        return np.asarray(gaps - np.array(self.footprint[:2])[:, None] / 2)

    @property
    def _column(self) -> shapely.Polygon:
        assert self.footprint
        half = np.array(self.footprint[:2]) / 2
        if self.footprint.is_round:
            return shapely.Point(self.place).buffer(half[0], quad_segs=64)
        return shapely.box(*(self.place - half), *(self.place + half))

    def surroundings(self, depth: float) -> Surroundings:
        """A free edge counts where the perimeter that runs out to it is the shorter."""
        assert self.footprint
        sizes = np.array(self.footprint[:2], dtype=float)
        gaps = self._gaps()
        nearest = gaps.min(axis=1)
        near = sizes[::-1] / 2 + math.pi * depth
        at_edge = nearest < near
        if (gaps < near[:, None]).all() and gaps.min() > gaps.max() / 2:
            # Amid a pad of its own, only openings take from the perimeter.
            whole, left = self._inside(depth), replace(self, free_edges=shapely.LineString())
            return Surroundings(whole, np.eye(2), min(left._length_left(depth) / whole.u, 1))
        if at_edge.any() and nearest.min() >= 2 * depth:
            # The whole perimeter fits, but counts no more than that which runs out to the edges.
            whole = self._inside(depth)
            reaches = sizes + nearest
            to_one = (2 * reaches + sizes[::-1]).min() + 2 * math.pi * depth
            shortest = min(to_one, reaches.sum() + math.pi * depth, self._length_left(depth))
            return Surroundings(whole, np.eye(2), min(float(shortest) / whole.u, 1))
        is_round = self.footprint.is_round and not at_edge.any()
        if self.footprint.is_round and not is_round:
            sizes *= math.pi / 4  # The square of the same girth.
        # What overhangs the slab bears on nothing.
        sizes += np.minimum(gaps + (np.array(self.footprint[:2]) - sizes)[:, None] / 2, 0).sum(
            axis=1
        )
        towards = np.diag(np.where(at_edge & (gaps[:, 1] < gaps[:, 0]), -1.0, 1.0))
        order = [1, 0] if at_edge[1] and not at_edge[0] else [0, 1]
        position = (Position.INTERIOR, Position.EDGE, Position.CORNER)[int(at_edge.sum())]
        c1, c2 = np.maximum(sizes[order], _SLACK).tolist()
        perimeter = Perimeter(position, c1, c2, depth, is_round)
        return Surroundings(
            perimeter, towards[order], min(self._length_left(depth) / perimeter.u, 1)
        )

    def _inside(self, depth: float) -> Perimeter:
        assert self.footprint
        size_x, size_y, is_round = self.footprint
        return Perimeter(Position.INTERIOR, size_x, size_y, depth, is_round)

    def _reach(self, direction: Floats) -> float:
        """How far it is to a free edge of the slab's outline."""
        ray = shapely.LineString([self.place, self.place + direction * self.slab.length])
        outside = ray.difference(self.slab.union(self._openings).buffer(_SLACK))
        reach = float(shapely.Point(self.place).distance(outside))
        is_free = shapely.dwithin(
            shapely.Point(self.place + reach * direction), self.free_edges, 100 * _SLACK
        )
        return reach if is_free else math.inf

    @property
    def _openings(self) -> BaseGeometry:
        parts = shapely.get_parts(self.slab)
        return shapely.MultiPolygon([shapely.Polygon(r) for part in parts for r in part.interiors])

    def _length_left(self, depth: float) -> float:
        """Of the whole control perimeter: what lies on the slab, and in no opening's shadow."""
        column = self._column
        ring = column.buffer(2 * depth, quad_segs=64).exterior
        shares = (np.arange(_MARKS) + 0.5) / _MARKS
        marks = shapely.get_coordinates(ring.interpolate(shares, normalized=True))
        runs = marks - self.place
        ends = self.place + runs * self.slab.length / np.hypot(*runs.T)[:, None]
        rays = shapely.linestrings(np.stack([0 * ends + self.place, ends], axis=1))
        # Only what lies outside the column casts a shadow: its axis may be on the opening's rim.
        near = self._openings.intersection(column.buffer(_OPENINGS_COUNT_WITHIN * depth)) - column
        spokes = shapely.linestrings(np.stack([0 * marks + self.place, marks], axis=1))
        # Past a wall the slab may end, but the wall takes the shear there.
        leaves = shapely.crosses(spokes, self.free_edges) | (
            shapely.intersects(spokes, self.free_edges.buffer(_SLACK))
            & ~shapely.contains_xy(self.slab, *marks.T)
        )
        lost = leaves | shapely.intersects(rays, near)
        return float(ring.length * max(1 - lost.mean(), 1 / _MARKS) * (1 + 2 / _MARKS))
