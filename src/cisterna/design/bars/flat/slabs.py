"""A flat part with its meshes, and the room that it has for bars. Walls are slabs here too."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.design.bars.concrete import FlatPart, FlatSide, FlatWing
from cisterna.design.bars.flat.outlines import SEAM, moved_out
from cisterna.design.bars.meshes import FaceMesh
from cisterna.design.bars.sets import GENTLE_TURN
from cisterna.design.rules import Rules
from cisterna.mechanics.arrays import Floats

Pair = tuple[float, float]
SLACK = 1e-6
"""In m: more than round-off, and less than anything that is built."""
FACES = ((True, 0), (True, 1), (False, 0), (False, 1))
"""Whether a mesh is on the outer face, and its direction."""
_PARALLEL = 0.999


def rounded_up(length: float, step: float) -> float:
    return math.ceil((length - SLACK) / step) * step


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def crossed(a: Floats, b: Floats) -> Floats:
    """The vector product, which is slow in numpy for one pair."""
    (ax, ay, az), (bx, by, bz) = a.tolist(), b.tolist()
    return np.array([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx])


class RoomEdge(NamedTuple):
    at: float
    """Along a line that crosses it."""
    outward: Pair


class BarRoom:
    """Where the centres of bars may lie, in a part's x and y."""

    def __init__(self, shape: shapely.Polygon) -> None:
        self.shape = shapely.orient_polygons(shape)
        self.corners = shapely.get_coordinates(shape)
        self._edges = [
            (x0, y0, x1, y1, ((y1 - y0) / length, (x0 - x1) / length))
            for ring in shapely.get_rings(shapely.get_parts(self.shape))
            for (x0, y0), (x1, y1) in pairwise(shapely.get_coordinates(ring).tolist())
            if (length := math.hypot(x1 - x0, y1 - y0))
        ]

    def along(self, point: Pair, way: Pair) -> list[tuple[RoomEdge, RoomEdge]]:
        """Where a line enters and leaves, in order."""
        (x, y), (dx, dy), found = point, way, []
        for x0, y0, x1, y1, outward in self._edges:
            off0, off1 = (y0 - y) * dx - (x0 - x) * dy, (y1 - y) * dx - (x1 - x) * dy
            if (off0 > SLACK) != (off1 > SLACK):
                share = min(max(off0 / (off0 - off1), 0.0), 1.0)
                at = (x0 + share * (x1 - x0) - x) * dx + (y0 + share * (y1 - y0) - y) * dy
                found.append(RoomEdge(at, outward))
        found.sort()
        return list(zip(found[::2], found[1::2], strict=True))


class MeshedSlab:
    def __init__(
        self,
        part: FlatPart,
        rules: Rules,
        meshes: Mapping[tuple[bool, int], FaceMesh],
        others: Mapping[str, "MeshedSlab"],
    ) -> None:
        self.part, self.rules, self.meshes, self.others = part, rules, meshes, others
        self.name, self.axes, self.half = part.name, part.axes, part.thickness / 2
        self.normal: Floats = part.axes[2]
        self.core = self.half - rules.cover
        self.sides = [side for ring in part.rings for side in ring]
        self.thickest = max(float(mesh.base.diameter) for mesh in meshes.values())
        self._rooms: dict[tuple[float, bool], BarRoom] = {}

    def in_space(self, point: Pair, height: float = 0.0) -> Floats:
        return np.asarray(self.part.origin + np.dot((*point, height), self.axes))

    def flat(self, vector: Floats) -> Pair:
        x, y, _ = self.axes.dot(vector).tolist()
        return x, y

    def place_of(self, position: Floats) -> Pair:
        return self.flat(position - self.part.origin)

    def outward(self, side: FlatSide) -> Floats:
        return np.asarray(np.dot(side.outward, self.axes[:2]))

    def layers(self, outer: bool) -> float:
        """From a face to the back of its two layers."""
        return self._layers[outer]

    @cached_property
    def _layers(self) -> dict[bool, float]:
        backs = {
            face: float(one.inset + one.base.diameter / 2) for face, one in self.meshes.items()
        }
        return {outer: max(backs[outer, 0], backs[outer, 1]) for outer in (True, False)}

    def behind(self, outer: bool, diameter: float) -> float:
        """From the mid-surface to a bar that lies against the back of that face's layers."""
        return max(round(self.half - self.layers(outer) - diameter / 2, 9), 0.0)

    @cached_property
    def _blunt(self) -> list[tuple[FlatSide, FlatWing, "MeshedSlab", float]]:
        """What leaves each side at a small angle, and the cosine of that."""
        return [
            (side, wing, other, cosine)
            for side in self.sides
            for wing, other in self._cast_with(side)
            if (cosine := float(self.outward(side) @ wing.way)) >= SEAM
        ]

    @cached_property
    def _is_facet(self) -> bool:
        return len({other.name for _, _, other, cosine in self._blunt if cosine < _PARALLEL}) > 1

    @cached_property
    def _onward(self) -> dict[tuple[FlatSide, FlatWing], "MeshedSlab"]:
        """Facets stand for a curve; a single kink of the same angle is a corner."""
        return {
            (side, wing): other
            for side, wing, other, cosine in self._blunt
            if cosine > math.cos(GENTLE_TURN) or self._is_facet or other._is_facet
        }

    @cached_property
    def seams(self) -> dict[FlatSide, "MeshedSlab"]:
        """What continues it past a side, and is thick enough for its bars to run on."""
        return {
            side: other
            for (side, _), other in self._onward.items()
            if other.core > self.core - SLACK
        }

    @cached_property
    def joints(self) -> dict[FlatSide, list[tuple[FlatWing, "MeshedSlab"]]]:
        """What is cast with it at an angle."""
        return {
            side: [own for own in self._cast_with(side) if (side, own[0]) not in self._onward]
            for side in self.sides
        }

    def is_continued(self, side: FlatSide) -> bool:
        """By a slab of any thickness."""
        return any((side, wing) in self._onward for wing in side.wings)

    def _cast_with(self, side: FlatSide) -> Iterator[tuple[FlatWing, "MeshedSlab"]]:
        for wing in side.wings:
            if not wing.is_hinged and wing.part in self.others:
                yield wing, self.others[wing.part]

    @cached_property
    def crossings(self) -> list[tuple[Pair, Pair, float]]:
        """The joints inside it: their ends, and half the thickness of what stands there."""
        return [
            (*self._seen(other, side), other.half)
            for other in self.others.values()
            for side in other.sides
            if sum(wing.part == self.name for wing in side.wings) == 2
        ]

    def _seen(self, other: "MeshedSlab", side: FlatSide) -> tuple[Pair, Pair]:
        return self.place_of(other.in_space(side.start)), self.place_of(other.in_space(side.end))

    def room(self, diameter: float = 0.0, behind_layers: bool = True) -> BarRoom:
        """Within the cover, and right up to a seam; for its own thickest bar at least."""
        key = max(diameter, self.thickest), behind_layers
        if key not in self._rooms:
            clear = self.rules.cover + key[0] / 2

            def moved(side: FlatSide) -> float:
                if side in self.seams:
                    return side.reach + clear
                met = self.joints[side] if behind_layers else []
                depths = [other.layers(outer) for _, other in met for outer in (True, False)]
                return side.reach - max([self.rules.cover, *depths]) + self.rules.cover

            rings = self.part.rings
            whole = moved_out(rings, [[moved(side) for side in ring] for ring in rings])
            self._rooms[key] = BarRoom(whole.buffer(-clear, join_style="mitre"))
        return self._rooms[key]

    def side_at(self, point: Pair, outward: Pair) -> FlatSide | None:
        """The one that makes this edge of its room; None at a step between two sides."""
        (x, y), (nx, ny) = point, outward
        nearest, least = None, 2 * self.half + self.rules.cover
        for side in self.sides:
            if side.outward[0] * nx + side.outward[1] * ny > _PARALLEL:
                before = (side.start[1] - y) * nx - (side.start[0] - x) * ny
                past = (y - side.end[1]) * nx - (x - side.end[0]) * ny
                beyond = (x - side.start[0]) * nx + (y - side.start[1]) * ny
                off = max(abs(beyond) - abs(side.reach), 0.0) / 4
                if (gap := max(before, past, 0.0) + off) < least:
                    nearest, least = side, gap
        return nearest


def distance_to(start: Pair, end: Pair, point: Pair, way: Pair) -> tuple[float, float]:
    """Along a line from a point to where it meets another, and the share of that other there."""
    (x, y), (dx, dy) = (start[0] - point[0], start[1] - point[1]), way
    rx, ry = end[0] - start[0], end[1] - start[1]
    if abs(across := dx * ry - dy * rx) < SLACK:
        return math.inf, math.inf
    return (x * ry - y * rx) / across, (x * dy - y * dx) / across
