"""Hoops, each of equal pieces, whose laps lie midway between those of its neighbours."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from cisterna.design.bars.concrete import RoundPart
from cisterna.design.bars.meshes import FaceMesh
from cisterna.design.bars.round.centres import Centre, clear_of
from cisterna.design.bars.round.courses import Course, FaceLine, Interval, Reach, merged
from cisterna.design.bars.round.ends import CourseEnd
from cisterna.design.bars.round.setting import RoundSetting, whole
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.mechanics.arrays import Floats

_STEP = 0.05
"""Of a piece's length."""
_SHORTEST = 0.55
"""Of the widest hoop of a mark: the narrowest that is cut in as many pieces."""
_OFF_RADIUS = 0.04
"""The most by which a hoop on a curved meridian misses the radius of its place in its mark."""
_OFF_LINE = 0.001
"""The same for its position, from the straight line between the ends of its set."""


def hoop_bars(
    setting: RoundSetting, course: Course, right: bool, centres: Sequence[Centre]
) -> Iterator[BarSet]:
    for reach in course.reaches:
        part, outer = reach.part, reach.is_outer(right)
        mesh = setting.mesh(part, outer, is_hoop=True)
        line, spacing = course.line(right, mesh.inset), mesh.base.spacing
        room = _room(setting, course, line, reach)
        own = line.beside((reach.start, reach.end))
        base = clear_of(centres, line, own, is_extra=False)
        rows = _rows(base[0], spacing, room) if base else np.array([own[1]])
        found = [(BarRole.BASE, rows)] * bool(base)
        # An extra hoop stands for the half spacing on each side of it.
        stretches = merged(
            [line.beside(reach.on_course(one)) for one in mesh.extra_stretches], 2 * spacing
        )
        pitch = float(rows[1] - rows[0]) if len(rows) > 1 else spacing
        for stretch in stretches:
            for low, high in clear_of(centres, line, stretch, is_extra=True):
                first, last = (np.array([low, high]) - rows[0]) / pitch
                at = rows[0] + pitch * (
                    0.5
                    + np.arange(
                        math.floor(first + 1e-6), whole(last) if last > 0 else math.ceil(last)
                    )
                )
                at = at[(at > max(own[0], room[0]) - 1e-6) & (at < min(own[1], room[1]) + 1e-6)]
                found.append((BarRole.EXTRA, at))
        for role, at in found:
            like = BarSet(
                part.name,
                role,
                mesh.base.diameter,
                at,
                at,
                0,
                spacing,
                outer,
                part.hoop_axis,
                about_axis=True,
                anchorage=mesh.anchorage,
            )
            yield from _marks(setting, part, mesh, like, line.at(at))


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
    setting: RoundSetting, part: RoundPart, mesh: FaceMesh, like: BarSet, points: Floats
) -> Iterator[BarSet]:
    """From the widest hoop in, as many in each mark as vary evenly."""
    if len(points) and points[0, 0] < points[-1, 0] - 1e-9:
        points = points[::-1]
    gain, angle = setting.gain(part, mesh.lap) - _STEP, 0.0
    while len(points):
        end = _mark_end(points, gain)
        own, points = points[:end], points[end:]
        radii = own[[0, -1], 0] + _off_line(own)[0]
        count = whole(2 * math.pi * radii.max() / gain)
        lengths = np.ceil((2 * math.pi * radii / count + mesh.lap) / _STEP - 1e-6) * _STEP
        # An extra hoop's laps lie between those of the base hoops on its two sides.
        angles = angle + math.pi / count * (np.arange(end) + (like.role is BarRole.EXTRA) / 2)
        starts = np.insert(own, 1, angles, axis=1)
        ends = starts + np.outer(np.linspace(*lengths, end) / own[:, 0], [0, 1, 0])
        hoops, angle = np.stack([starts, ends], axis=1), angle + math.pi / count * end
        whole_mark = replace(like, first=hoops[0], last=hoops[-1], rows=end, copies=count)
        yield from _even_sets(whole_mark, hoops)


def _mark_end(points: Floats, gain: float) -> int:
    radii = points[:, 0]
    is_whole = 2 * math.pi * radii[0] <= gain
    narrow = np.flatnonzero(
        np.minimum(radii / radii[0], radii[0] / radii) < _SHORTEST * (not is_whole)
    )
    end = int(narrow[0]) if len(narrow) > 2 else len(points)
    while _off_line(points[:end])[0] > _OFF_RADIUS:
        end = max(min(end - 1, int(0.9 * end)), 2)
    return end


def _even_sets(mark: BarSet, hoops: Floats) -> Iterator[BarSet]:
    """A set varies evenly in radius, angle and height, which a mark's hoops do only by stretches."""

    def is_even(own: Floats) -> bool:
        radius, _, height = _off_line(own[:, 0])
        length = _off_line(own[:, 1])[1] * own[:, 0, 0].max()
        return bool(math.hypot(radius, height) <= _OFF_LINE and length <= 4 * _OFF_LINE)

    if is_even(hoops):
        yield mark
        return
    while len(hoops):
        end = min(len(hoops), 2)
        while end < len(hoops) and is_even(hoops[: end + 1]):
            end += 1
        yield replace(mark, first=hoops[0], last=hoops[end - 1], rows=end, piece_of=mark)
        hoops = hoops[end:]
