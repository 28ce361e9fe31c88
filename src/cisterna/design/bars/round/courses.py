"""Parts that run smoothly on from each other, and the lines along their faces."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.design.bars.concrete import EndJoint, RoundPart
from cisterna.design.bars.round.outlines import (
    IN_LINE,
    MEETS,
    cross,
    distances,
    tangents,
    to_right,
)
from cisterna.mechanics.arrays import Floats

Interval = tuple[float, float]
_SAME_THICKNESS = 1e-4
_APART = 0.002
"""Nearer points of a bar are one."""


class CoursePart(NamedTuple):
    """One part of a course."""

    part: RoundPart
    is_reversed: bool
    start: float
    end: float

    def is_outer(self, right: bool) -> bool:
        return right != self.is_reversed

    def on_course(self, own: Interval) -> Interval:
        low, high = own
        if self.is_reversed:
            return self.end - high, self.end - low
        return self.start + low, self.start + high


@dataclass(frozen=True, eq=False)
class FaceLine:
    """Along a course, at one depth under one face. Distances are its own, not the course's."""

    points: Floats
    along: Floats
    on_course: Floats
    radii: Floats
    """Its own or the mid-surface's, whichever is greater: forces are for a metre of the latter."""
    right: bool
    inset: float

    @property
    def length(self) -> float:
        return float(self.along[-1])

    def beside(self, stretch: Interval) -> Interval:
        low, high = np.interp(stretch, self.on_course, self.along).tolist()
        return low, high

    def at(self, distance: Floats | float) -> Floats:
        return np.stack([np.interp(distance, self.along, own) for own in self.points.T], axis=-1)

    def between(self, low: float, high: float) -> Floats:
        return cut_out(self.points, low, high)

    def within(self, stretch: Interval, least: float, most: float) -> list[Interval]:
        """The parts of that stretch whose radius lies between those two."""
        cuts, radii = {*stretch}, self.radii
        for radius in (least, most):
            for n in np.flatnonzero(np.diff(radii > radius)):
                share = (radius - radii[n]) / (radii[n + 1] - radii[n])
                cuts.add(float(self.along[n] + share * (self.along[n + 1] - self.along[n])))
        ends = np.array(sorted(cut for cut in cuts if stretch[0] <= cut <= stretch[1]))
        middles = np.interp((ends[1:] + ends[:-1]) / 2, self.along, radii)
        kept = (middles > least) & (middles <= most) & (np.diff(ends) > _APART)
        return merged([(float(ends[n]), float(ends[n + 1])) for n in np.flatnonzero(kept)])


def cut_out(points: Floats, low: float, high: float) -> Floats:
    """The piece of a line between two distances along it."""
    along = distances(points)
    at = np.r_[low, along[(along > low + _APART) & (along < high - _APART)], high]
    return np.column_stack([np.interp(at, along, own) for own in points.T])


def tidy(points: Floats) -> Floats:
    """Without the points at which it does not turn."""
    return shapely.get_coordinates(shapely.LineString(points).simplify(2e-5))


def merged(stretches: Sequence[Interval], gap: float = 1e-9) -> list[Interval]:
    found: list[Interval] = []
    for low, high in sorted(stretches):
        if found and low <= found[-1][1] + gap:
            found[-1] = found[-1][0], max(found[-1][1], high)
        else:
            found.append((low, high))
    return found


_Turned = tuple[RoundPart, bool]
"""A part, and whether it is read from its end."""


class Course:
    def __init__(self, parts: Sequence[_Turned]) -> None:
        self.reaches: list[CoursePart] = []
        rows, start = list[Floats](), 0.0
        for part, is_reversed in parts:
            points, thickness = (
                a[:: -1 if is_reversed else 1] for a in (part.meridian, part.thickness)
            )
            along = start + distances(points)
            own = np.column_stack([points, to_right(tangents(points)), thickness, along])
            rows.append(own[1:] if rows else own)
            self.reaches.append(CoursePart(part, is_reversed, start, start := float(along[-1])))
        table = np.vstack(rows)
        self.points, self._normals = table[:, :2], table[:, 2:4]
        self.thickness, self.along = table[:, 4], table[:, 5]

    def line(self, right: bool, inset: float) -> FaceLine:
        offsets = (self.thickness / 2 - inset) * (1 if right else -1)
        points = self.points + self._normals * offsets[:, None]
        radii = np.maximum(points[:, 0], self.points[:, 0])
        return FaceLine(points, distances(points), self.along, radii, right, inset)

    def joint(self, end: int) -> EndJoint:
        """At its start, 0, or its end, -1."""
        reach = self.reaches[end]
        return reach.part.ends[-1 - end if reach.is_reversed else end]

    def is_pole(self, end: int) -> bool:
        return bool(self.points[end, 0] <= MEETS)


def _runs_on(before: _Turned, after: _Turned) -> bool:
    (first, back), (second, second_back) = before, after
    end, start = (0 if back else -1), (-1 if second_back else 0)
    if np.hypot(*(first.meridian[end] - second.meridian[start])) > MEETS:
        return False
    one, other = tangents(first.meridian)[end], tangents(second.meridian)[start]
    return bool(
        abs(cross(one, other)) < IN_LINE
        and (one @ other > 0) == (back == second_back)
        and abs(first.thickness[end] - second.thickness[start]) < _SAME_THICKNESS
        and not (first.ends[end].is_released or second.ends[start].is_released)
    )


def courses_of(parts: Sequence[RoundPart]) -> list[Course]:
    """Each runs outwards, or else upwards, whichever way its parts were drawn."""
    left, found = list(parts), []
    while left:
        chain = [(left.pop(0), False)]
        for _ in range(2):
            while following := [
                own
                for part in left
                for own in ((part, False), (part, True))
                if _runs_on(chain[-1], own)
            ]:
                chain.append(following[0])
                left.remove(following[0][0])
            chain = _turned(chain)
        start, end = Course(chain).points[[0, -1]].round(3).tolist()
        found.append(Course(chain if start <= end else _turned(chain)))
    return found


def _turned(chain: Sequence[_Turned]) -> list[_Turned]:
    return [(part, not back) for part, back in reversed(chain)]
