"""Where parts meet, and the plane that cuts each joint."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.cutting import MERIDIAN, CutPlane
from cisterna.drawings.model import UP, DrawnPart, DrawnPrism, DrawnStructure
from cisterna.drawings.paper.items import (
    Points,
    points,
    unit,
)

_SHORTEST, _ARM, _CLEAR = 0.05, 0.6, 0.1
_SHARES = (0.5, 0.3, 0.7, 0.4, 0.6, 0.2, 0.8)
"""Of a joint's length, where it may be cut."""


class JointCut(NamedTuple):
    parts: Sequence[DrawnPart]
    plane: CutPlane
    centre: Points
    reach: float
    form: Hashable
    """Equal where the concrete is."""
    length: float = 0.0

    @property
    def window(self) -> BaseGeometry:
        return shapely.box(*(self.centre - self.reach), *(self.centre + self.reach))

    @property
    def box(self) -> tuple[Points, Points]:
        """In space, round the window of a joint between flat parts."""
        return self.plane.origin - 1.5 * self.reach, self.plane.origin + 1.5 * self.reach


def flat_joints(structure: DrawnStructure) -> Iterator[JointCut]:
    boxes = {one: (one.corners.min(axis=0), one.corners.max(axis=0)) for one in structure.panels}
    for one, other in combinations(structure.panels, 2):
        if (boxes[one][0] > boxes[other][1] + 0.01).any() or (
            boxes[other][0] > boxes[one][1] + 0.01
        ).any():
            continue
        along = np.cross(one.axes[2], other.axes[2])
        if np.linalg.norm(along) < 0.02:
            continue
        normals = points([one.axes[2], other.axes[2], along := unit(along)])
        levels = [one.axes[2] @ one.origin, other.axes[2] @ other.origin, along @ one.origin]
        point = points(np.linalg.solve(normals, levels))
        shared = [
            (max(ours[0], theirs[0]), min(ours[1], theirs[1]))
            for ours in _stretches(one, other, point, along)
            for theirs in _stretches(other, one, point, along)
        ]
        start, end = max(shared, key=lambda own: round(own[1] - own[0], 3), default=(0, 0))
        if end - start > _SHORTEST + 2 * (one.length + other.length):
            reach = _ARM + max(one.length, other.length) / 2
            tried = [point + (start + share * (end - start) + 1e-3) * along for share in _SHARES]
            middle = min(tried, key=lambda at: _parts_along(structure, at, along, reach))
            form = frozenset((one.length, other.length)), round(abs(normals[0] @ normals[1]), 2)
            yield JointCut(
                (one, other), _across(middle, along), np.zeros(2), reach, form, end - start
            )


def _parts_along(structure: DrawnStructure, at: Points, along: Points, reach: float) -> int:
    """The walls and members that a cut there would split lengthwise, and so hide the joint."""
    return sum(
        abs(part.axes[2] @ along) < 0.9 if part.is_member else abs(part.axes[2] @ along) > 0.9
        for part in structure.parts_near(at - reach, at + reach)
        if isinstance(part, DrawnPrism)
        and (gaps := (part.corners - at) @ along).min() < _CLEAR
        and gaps.max() > -_CLEAR
    )


def _stretches(
    part: DrawnPrism, other: DrawnPrism, point: Points, along: Points
) -> list[tuple[float, float]]:
    """Of a line in its plane, which lie in it or in the part that rests on it."""
    start, way = part.axes[:2] @ (point - part.origin), part.axes[:2] @ along
    line = shapely.LineString([start - 1e3 * way, start + 1e3 * way])
    pieces = shapely.get_parts(
        line.intersection(part.outline.buffer(other.length / 2 + 0.005, join_style="mitre"))
    )
    spans = ((shapely.get_coordinates(piece) - start) @ way for piece in pieces if piece.length)
    return [(span.min(), span.max()) for span in spans]


def _across(point: Points, along: Points) -> CutPlane:
    if abs(along[2]) > 0.999:
        return CutPlane(point, points([1, 0, 0]), points([0, 1, 0]))
    right = unit(np.cross(UP, along))
    right *= np.sign(right @ [1, 1.1, 0])
    return CutPlane(point, right, unit(UP - along * along[2]))


def round_joints(structure: DrawnStructure) -> Iterator[JointCut]:
    places: list[Points] = []
    ends = [
        end
        for part in structure.rounds
        for end in part.meridian[[0, -1] if len(part.meridian) else []]
    ]
    rings = [points(part.outline.centroid.coords[0]) for part in structure.rounds if part.is_member]
    for place in (*rings, *ends):
        met = [
            part for part in structure.rounds if part.outline.distance(shapely.Point(place)) < 0.02
        ]
        if len(met) > 1 and all(np.linalg.norm(place - other) > _ARM for other in places):
            places.append(place)
            sizes = [
                np.ptp(part.outline.exterior.coords, axis=0).max()
                if part.is_member
                else part.thickness.max()
                for part in met
            ]
            yield JointCut(met, MERIDIAN, place, _ARM + max(sizes) / 2, len(places))
