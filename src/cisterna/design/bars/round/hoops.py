"""Hoops, each of equal pieces, whose laps lie midway between those of its neighbours."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.round.centres import Centre, clear_of
from cisterna.design.bars.round.courses import Course, FaceLine, Interval, Reach, merged
from cisterna.design.bars.round.ends import CourseEnd
from cisterna.design.bars.round.setting import RoundSetting, whole
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.mechanics.arrays import Floats

_STEP = 0.05
"""Of a piece's length."""
_SHORTEST = 0.48
"""Of the widest hoop of a mark: the narrowest that is cut in as many pieces."""
_OFF_RADIUS = 0.04
"""The most by which a hoop on a curved meridian misses the radius of its place in its mark."""
_OFF_LINE = 0.001
"""The same for its position, from the straight line between the ends of its set."""


class Stagger(NamedTuple):
    """The laps of the hoop that was laid last."""

    pieces: int
    angle: float


def hoop_bars(
    setting: RoundSetting, course: Course, right: bool, centres: Sequence[Centre]
) -> Iterator[BarSet]:
    """From the end of the course, which is its wider one, back to its start."""
    last = _first_stagger(setting, course, right)
    for reach in reversed(course.reaches):
        part, outer = reach.part, reach.is_outer(right)
        mesh = setting.mesh(part, outer, is_hoop=True)
        line, spacing = course.line(right, mesh.inset), mesh.base.spacing
        room, own = _room(setting, course, line, reach), line.beside((reach.start, reach.end))
        base = clear_of(centres, line, own, is_extra=False)
        # The first hoop lies on the rim of a square mesh.
        base = [(a - (a > own[0]) * spacing / 2, b + (b < own[1]) * spacing / 2) for a, b in base]
        rows = _rows(base[0], spacing, room) if base else np.array([own[1]])
        gain = setting.gain(part, mesh.lap) - _STEP
        like = BarSet(
            part.name,
            BarRole.BASE,
            mesh.base.diameter,
            rows,
            rows,
            0,
            spacing,
            outer,
            part.hoop_axis,
            about_axis=True,
            anchorage=mesh.anchorage,
        )
        marks = list(_marks(line.at(rows[::-1]), mesh.lap, gain, last)) if base else []
        for hoops, last in marks:
            yield from _even_sets(like, hoops, last.pieces)
        needed = [line.beside(reach.on_course(one)) for one in mesh.extra_stretches]
        for stretch in merged(needed, 2 * spacing):
            for clear in clear_of(centres, line, stretch, is_extra=True):
                at = _between(rows, spacing, clear)[::-1]
                at = at[(at > max(own[0], room[0]) - 1e-6) & (at < min(own[1], room[1]) + 1e-6)]
                # Their laps lie midway between those of the base hoops on their two sides.
                beside = [(float(h[:, 0, 0].max()), s) for h, s in marks if len(at)]
                near = [s for r, s in beside if r >= line.at(at[0])[0] - spacing][-1:]
                before = next(
                    (Stagger(s.pieces, s.angle + math.pi / s.pieces / 2) for s in near), None
                )
                for hoops, laps in _marks(line.at(at), mesh.lap, gain, before):
                    yield from _even_sets(replace(like, role=BarRole.EXTRA), hoops, laps.pieces)


def _first_stagger(setting: RoundSetting, course: Course, right: bool) -> Stagger | None:
    """The bands of one wall are all cut in as many pieces as any of them needs."""
    radii = course.line(right, 0.0).radii
    if len(course.reaches) == 1 or radii.min() < _SHORTEST * radii.max():
        return None
    gain = min(
        setting.gain(one.part, setting.mesh(one.part, one.is_outer(right), is_hoop=True).lap)
        for one in course.reaches
    )
    return Stagger(whole(2 * math.pi * radii.max() / (gain - _STEP)), 0.0)


def _between(rows: Floats, spacing: float, stretch: Interval) -> Floats:
    """The middle of each gap between those rows, or rows like them, that the stretch touches."""
    pitch = float(rows[1] - rows[0]) if len(rows) > 1 else spacing
    first, last = ((np.array(stretch) - rows[0]) / pitch).round(6)
    return np.asarray(rows[0] + pitch * (0.5 + np.arange(math.floor(first), math.ceil(last))))


def _room(setting: RoundSetting, course: Course, line: FaceLine, reach: Reach) -> Interval:
    diameter = setting.mesh(reach.part, reach.is_outer(line.right), is_hoop=True).base.diameter
    before, after = (
        0.0 if course.is_pole(end) else CourseEnd(setting, course, line, end).margin(diameter)
        for end in (0, -1)
    )
    return before, line.length - after


def _rows(stretch: Interval, spacing: float, room: Interval) -> Floats:
    """At the spacing and centred, so no more than half of it from each end; but within the room."""
    low, high = max(stretch[0], room[0]), min(stretch[1], room[1])
    if high < low:
        return np.array([(low + high) / 2])
    # Where the concrete ends, a hoop lies at its very end.
    start, end = low - (low > stretch[0]) * spacing / 2, high + (high < stretch[1]) * spacing / 2
    count = whole((end - start) / spacing)
    half = (count - 1) * spacing / 2
    middle = min(max((start + end) / 2, low + half), high - half)
    return np.linspace(max(middle - half, low), min(middle + half, high), count)


def _off_line(points: Floats) -> Floats:
    return np.asarray(abs(points - np.linspace(points[0], points[-1], len(points))).max(axis=0))


def _marks(
    points: Floats, lap: float, gain: float, before: Stagger | None
) -> Iterator[tuple[Floats, Stagger]]:
    """As many hoops in each mark as vary evenly: the two ends of one piece of each."""
    while len(points):
        end = _mark_end(points, gain)
        own, points = points[:end], points[end:]
        radii = own[[0, -1], 0] + _off_line(own)[0]
        count = _pieces(
            whole(2 * math.pi * radii.max() / gain),
            before,
            narrows=len(points) > 0 and points[:, 0].min() < _SHORTEST * radii.max(),
        )
        lengths = np.ceil((2 * math.pi * radii / count + lap) / _STEP - 1e-6) * _STEP
        first = before.angle + math.pi / max(count, before.pieces) if before else 0.0
        angles = first % (2 * math.pi) + math.pi / count * np.arange(end)
        starts = np.insert(own, 1, angles, axis=1)
        ends = starts + np.outer(np.linspace(lengths[0], lengths[1], end) / own[:, 0], [0, 1, 0])
        yield np.stack([starts, ends], axis=1), (before := Stagger(count, float(angles[-1])))


def _pieces(least: int, before: Stagger | None, narrows: bool) -> int:
    """Two hoops' laps can all be staggered only if one's number of pieces divides the other's."""
    if before and least <= before.pieces:
        return next(n for n in range(least, before.pieces + 1) if before.pieces % n == 0)
    if narrows:
        return min(base << max(math.ceil(math.log2(least / base)), 0) for base in (1, 3))
    return least


def _mark_end(points: Floats, gain: float) -> int:
    radii = points[:, 0]
    is_whole = bool(2 * math.pi * (radii[0] + _OFF_RADIUS) <= gain)
    is_like = np.minimum(radii / radii[0], radii[0] / radii) >= _SHORTEST
    # A hoop that can be one piece is, while there is still room to stagger its lap.
    narrow = np.flatnonzero(
        (~is_like | (2 * math.pi * (radii + _OFF_RADIUS) <= gain)) & (not is_whole)
    )
    end = int(narrow[0]) if len(narrow) > 2 else len(points)
    while _off_line(points[:end])[0] > _OFF_RADIUS:
        end = max(min(end - 1, int(0.9 * end)), 2)
    return end


def _even_sets(like: BarSet, hoops: Floats, count: int) -> Iterator[BarSet]:
    """A set is linear in radius, angle and height, which a mark's hoops are only by stretches."""

    def is_even(own: Floats) -> bool:
        radius, _, height = _off_line(own[:, 0])
        length = _off_line(own[:, 1])[1] * own[:, 0, 0].max()
        return bool(math.hypot(radius, height) <= _OFF_LINE and length <= 4 * _OFF_LINE)

    mark = replace(like, first=hoops[0], last=hoops[-1], rows=len(hoops), copies=count)
    if is_even(hoops):
        yield mark
        return
    while len(hoops):
        end = min(len(hoops), 2)
        while end < len(hoops) and is_even(hoops[: end + 1]):
            end += 1
        yield replace(mark, first=hoops[0], last=hoops[end - 1], rows=end, piece_of=mark)
        hoops = hoops[end:]
