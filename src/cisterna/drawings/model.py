"""The concrete and the bars of a result, as arrays, turned into the structure's own axes."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from cisterna.drawings.paper.items import Points, points, unit
from cisterna.v1.design_pb2 import DesignResult
from cisterna.v1.detailing_pb2 import BarMark, Placing

UP = points([0, 0, 1])
_FACET_TURN = math.radians(20)


@dataclass(frozen=True, eq=False)
class DrawnPrism:
    """A wall or slab through its thickness, or a member along its length."""

    name: str
    cover: float
    origin: Points
    axes: Points
    """Rows: the x and y of its outline, and the way that it is drawn out."""
    outline: shapely.Polygon
    length: float
    is_member: bool = False
    is_round: bool = False

    def in_space(self, flat: Points, offset: float = 0.0) -> Points:
        return points(self.origin + flat @ self.axes[:2] + offset * self.axes[2])

    @cached_property
    def pieces(self) -> list[Points]:
        """The corners of convex solids that make it up."""
        shapes = [self.outline]
        if self.outline.convex_hull.area > self.outline.area + 1e-9:
            shapes = [*shapely.get_parts(shapely.constrained_delaunay_triangles(self.outline))]
        return [
            np.vstack([self.in_space(ring, side * self.length / 2) for side in (-1, 1)])
            for ring in (shapely.get_coordinates(shape)[:-1] for shape in shapes)
        ]

    @cached_property
    def corners(self) -> Points:
        return np.vstack(self.pieces)

    @property
    def is_level(self) -> bool:
        """A slab; or, for a member, upright."""
        return abs(float(self.axes[2, 2])) > 0.999


@dataclass(frozen=True, eq=False)
class DrawnRound:
    """About the z axis. A ring beam has no meridian."""

    name: str
    cover: float
    outline: shapely.Polygon
    meridian: Points
    thickness: Points

    @property
    def is_member(self) -> bool:
        return not len(self.meridian)

    @property
    def corners(self) -> Points:
        _, bottom, radius, top = self.outline.bounds
        return points([(-radius, -radius, bottom), (radius, radius, top)])


DrawnPart = DrawnPrism | DrawnRound


@dataclass(frozen=True, eq=False)
class DrawnSet:
    mark: BarMark
    given: Placing.BarSet
    rows: Points
    """The corners of the bar of each row; about the axis, as r, angle and z."""

    @property
    def count(self) -> int:
        return self.given.rows * max(self.given.copies, 1)

    @property
    def is_hoop(self) -> bool:
        return self.given.about_axis and bool(self.rows[0, 0, 1] != self.rows[0, -1, 1])

    @cached_property
    def spacing(self) -> float:
        """Of its own bars, in m. Two sets that take turns may both give their mesh's."""
        given, first, last = self.given.spacing_cm / 100, self.rows[0], self.rows[-1]
        # The mesh of a crown comes in mirrored pairs of curved bars.
        if self.given.about_axis or not given or len(self.rows) < (2 if len(first) == 2 else 3):
            return given
        legs = np.diff(first, axis=0)
        leg = int(np.linalg.norm(legs, axis=1).argmax())
        across = float(np.linalg.norm(np.cross(last[leg] - first[leg], unit(legs[leg]))))
        return given * max(1, round(across / (len(self.rows) - 1) / given))

    @property
    def hoop_lap(self) -> float:
        """The least by which the pieces of its hoops overlap."""
        radii, angles = self.rows[:, 0, 0], abs(self.rows[:, -1, 1] - self.rows[:, 0, 1])
        return float((radii * (angles - math.tau / max(self.given.copies, 1))).min())

    @cached_property
    def follows_facets(self) -> bool:
        """A level bar of a wall that bends a little at each of its neighbours."""
        bar = self.rows[0]
        if self.given.about_axis or not self.given.face or np.ptp(bar[:, 2]) > 1e-3:
            return False
        ways = np.unwrap(np.arctan2(*np.diff(bar[:, :2], axis=0).T))
        return bool(((turns := abs(np.diff(ways))) > 0.005) @ (turns < _FACET_TURN))

    @cached_property
    def bounds(self) -> Points:
        return points([self.rows.min(axis=(0, 1)), self.rows.max(axis=(0, 1))])


class DrawnStructure:
    def __init__(self, design: DesignResult) -> None:
        placing = design.placing
        self.design, self.turn = design, _own_angle(placing)
        cos, sin = math.cos(self.turn), math.sin(self.turn)
        turning = points([(cos, -sin, 0), (sin, cos, 0), (0, 0, 1)])
        self.parts = [_part(part, turning) for part in placing.parts]
        self.prisms = [part for part in self.parts if isinstance(part, DrawnPrism)]
        self.rounds = [part for part in self.parts if isinstance(part, DrawnRound)]
        self.panels = [part for part in self.prisms if not part.is_member]
        marks = {mark.mark: mark for mark in design.bending_schedule}
        self.sets = [_set(one, marks[one.mark], turning) for one in placing.sets]
        self._by_part: dict[str, list[DrawnSet]] = {}
        for one in self.sets:
            self._by_part.setdefault(one.given.part, []).append(one)
        every = np.vstack([part.corners for part in self.parts] or [np.zeros(3)])
        self.low, self.high = points(every.min(axis=0)), points(every.max(axis=0))
        self._boxes = points(
            [(one.corners.min(axis=0), one.corners.max(axis=0)) for one in self.parts]
        )
        self._wet = {(zone.panel, zone.face) for zone in design.zones if zone.holds_liquid}

    def parts_near(self, low: Points, high: Points) -> list[DrawnPart]:
        """Those that reach into a box."""
        inside = ((self._boxes[:, 0] <= high) & (self._boxes[:, 1] >= low)).all(axis=1)
        return [self.parts[index] for index in np.flatnonzero(inside)]

    def sets_of(self, part: DrawnPart) -> list[DrawnSet]:
        return self._by_part.get(part.name, [])

    def is_wet(self, part: DrawnPart, outer: bool) -> bool:
        face = DesignResult.FACE_OUTER if outer else DesignResult.FACE_INNER
        return (part.name, face) in self._wet


def _own_angle(placing: Placing) -> float:
    """The least turn about z that squares most of the walls with the sheet."""
    weights: Counter[float] = Counter()
    exact: dict[float, float] = {}
    for part in placing.parts:
        if part.HasField("flat"):
            normal = np.cross(part.flat.x_axis, part.flat.y_axis)
            is_wall = math.hypot(*normal[:2]) > 0.05
            x, y = (normal if is_wall else part.flat.x_axis)[:2]
            angle = (math.atan2(y, x) + math.pi / 4 - 1e-6) % (math.pi / 2) - math.pi / 4 + 1e-6
            area = shapely.Polygon(np.reshape(part.flat.rings[0].points, (-1, 2))).area
            weights[key := round(angle, 4)] += round(area * (1000 if is_wall else 1))
            exact.setdefault(key, angle)
    best = max(weights, key=lambda key: (weights[key], -abs(key), key), default=0.0)
    return exact[best] if best else 0.0


def _part(part: Placing.Part, turning: Points) -> DrawnPart:
    name, cover = part.name, part.cover_mm / 1000
    if part.HasField("flat"):
        x, y = points(part.flat.x_axis), points(part.flat.y_axis)
        outer, *holes = (np.reshape(ring.points, (-1, 2)) for ring in part.flat.rings)
        origin, axes = points(part.flat.origin) @ turning, points([x, y, np.cross(x, y)]) @ turning
        outline = shapely.Polygon(outer, holes)
        return DrawnPrism(name, cover, origin, axes, outline, part.flat.thickness_m)
    if part.HasField("straight"):
        bar = part.straight
        start, end, depth = points([bar.start, bar.end, bar.depth_axis]) @ turning
        axes = points([np.cross(depth, along := unit(end - start)), depth, along])
        outline = shapely.box(-bar.width_m / 2, -bar.depth_m / 2, bar.width_m / 2, bar.depth_m / 2)
        if bar.is_round:
            outline = shapely.Point(0, 0).buffer(bar.width_m / 2, quad_segs=12)
        length = float(np.linalg.norm(end - start))
        return DrawnPrism(name, cover, (start + end) / 2, axes, outline, length, True, bar.is_round)
    if part.HasField("round"):
        outline = shapely.Polygon(np.reshape(part.round.outline, (-1, 2)))
        meridian = points(part.round.meridian).reshape(-1, 2)
        return DrawnRound(name, cover, outline, meridian, points(part.round.thickness_m))
    ring = part.ring_beam
    centre, half = points([ring.r_m, ring.z_m]), points([ring.width_m, ring.depth_m]) / 2
    outline = shapely.box(*(centre - half), *(centre + half))
    return DrawnRound(name, cover, outline, np.zeros((0, 2)), np.zeros(0))


def _set(given: Placing.BarSet, mark: BarMark, turning: Points) -> DrawnSet:
    first, last = (points(own).reshape(-1, 3) for own in (given.first, given.last))
    rows = points(np.linspace(first, last, max(given.rows, 1)))
    return DrawnSet(mark, given, rows if given.about_axis else rows @ turning)
