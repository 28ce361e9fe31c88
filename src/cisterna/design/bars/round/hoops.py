"""Hoops, each of equal pieces, whose laps lie midway between those of its neighbours."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.round.centres import Centre, clear_of
from cisterna.design.bars.round.courses import Course, CoursePart, FaceLine, Interval, merged
from cisterna.design.bars.round.ends import CourseEnd
from cisterna.design.bars.round.laps import cheapest_counts, fewest_pieces
from cisterna.design.bars.round.setting import RoundSetting, whole
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.mechanics.arrays import Floats

_STEP = 0.05
"""Of a piece's length."""
_OFF_RADIUS = 0.04
"""The most by which a hoop on a curved meridian misses the radius of its place in its mark."""
_SAMPLES = 24
"""Of the hoops of each part, from which the numbers of pieces are chosen."""
_OFF_LINE = 0.001
"""The same for its position, from the straight line between the ends of its set."""


class Stagger(NamedTuple):
    """The laps of the hoop that was laid last."""

    pieces: int
    angle: float
    lap: float = 0.0
    """As an angle."""
    is_clear: bool = True
    """Whether, in all its mark, no lap lies beside a neighbour's."""


def hoop_bars(
    setting: RoundSetting, course: Course, right: bool, centres: Sequence[Centre]
) -> Iterator[BarSet]:
    """From the end of the course, which is its wider one, back to its start."""
    counts, last = _piece_counts(setting, course, right, centres), None
    for reach in reversed(course.reaches):
        part, outer = reach.part, reach.is_outer(right)
        mesh = setting.mesh(part, outer, is_hoop=True)
        line, spacing = course.line(right, mesh.inset), mesh.base.spacing
        room, own = _room(setting, course, line, reach), line.beside((reach.start, reach.end))
        base = clear_of(centres, line, own, is_extra=False)
        # The first hoop lies on the rim of a square mesh.
        base = [(a - (a > own[0]) * spacing / 2, b + (b < own[1]) * spacing / 2) for a, b in base]
        # Forces are for a metre of the mid-surface, which is longer than a dome's hollow face.
        is_curved = len(part.meridian) > 2
        shorter = min((own[1] - own[0]) / (reach.end - reach.start), 1.0) if is_curved else 1.0
        rows = _rows(base[0], shorter * spacing, room) if base else np.array([own[1]])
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
        marks = list(_marks(line.at(rows[::-1]), mesh.lap, gain, counts, last)) if base else []
        for hoops, last in marks:
            setting.note_lap(part, mesh.base.diameter, last.is_clear)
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
                for hoops, laps in _marks(line.at(at), mesh.lap, gain, counts, before):
                    yield from _even_sets(replace(like, role=BarRole.EXTRA), hoops, laps.pieces)


def _piece_counts(
    setting: RoundSetting, course: Course, right: bool, centres: Sequence[Centre]
) -> list[int]:
    """Those that the hoops of one face may be cut in, for the least steel in staggered laps."""
    girths, rows = [], []
    for reach in course.reaches:
        mesh = setting.mesh(reach.part, reach.is_outer(right), is_hoop=True)
        line = course.line(right, mesh.inset)
        low, high = line.beside((reach.start, reach.end))
        # Extra hoops may lie inside a square mesh, so the widest counts even there.
        low, high = [*clear_of(centres, line, (low, high), is_extra=False), (high, high)][0]
        radii = line.at(np.linspace(low, high, _SAMPLES))[:, 0]
        sprung = 2 * math.pi * _OFF_RADIUS * (len(reach.part.meridian) > 2)
        girths.append(2 * math.pi * radii + sprung)
        gain = setting.gain(reach.part, mesh.lap) - _STEP
        step = 2 * math.pi * mesh.base.spacing + sprung
        rows.append((gain, mesh.lap + _STEP + sprung, step, mesh.base.area * (high - low)))
    return cheapest_counts(np.array(girths), *np.array(rows).T[..., None])


def _between(rows: Floats, spacing: float, stretch: Interval) -> Floats:
    """The middle of each gap between those rows, or rows like them, that the stretch touches."""
    pitch = float(rows[1] - rows[0]) if len(rows) > 1 else spacing
    first, last = ((np.array(stretch) - rows[0]) / pitch).round(6)
    return np.asarray(rows[0] + pitch * (0.5 + np.arange(math.floor(first), math.ceil(last))))


def _room(setting: RoundSetting, course: Course, line: FaceLine, reach: CoursePart) -> Interval:
    diameter = setting.mesh(reach.part, reach.is_outer(line.right), is_hoop=True).base.diameter
    before, after = (
        0.0 if course.is_pole(end) else CourseEnd(setting, course, line, end).margin(diameter)
        for end in (0, -1)
    )
    return before, line.length - after


def _rows(stretch: Interval, spacing: float, room: Interval) -> Floats:
    """Evenly, at no more than the spacing. Where the concrete ends, a hoop lies at its very end;
    at any other end half a gap is left, for the hoops beyond."""
    low, high = max(stretch[0], room[0]), min(stretch[1], room[1])
    if high < low:
        return np.array([(low + high) / 2])
    before, after = 0.5 * (low <= stretch[0]), 0.5 * (high >= stretch[1])
    count = whole((high - low) / spacing + 1 - before - after)
    pitch = (high - low) / max(count - 1 + before + after, 0.5)
    return low + pitch * (before + np.arange(count))


def _off_line(points: Floats) -> Floats:
    shares = np.arange(len(points))[:, None] / max(len(points) - 1, 1)
    return np.asarray(abs(points - points[0] - shares * (points[-1] - points[0])).max(axis=0))


def _marks(
    points: Floats, lap: float, gain: float, counts: Sequence[int], before: Stagger | None
) -> Iterator[tuple[Floats, Stagger]]:
    """As many hoops in each mark as vary evenly: the two ends of one piece of each."""
    while len(points):
        end = _mark_end(points, gain, counts)
        own, points = points[:end], points[end:]
        radii = own[[0, -1], 0] + _off_line(own)[0]
        count = int(fewest_pieces(counts, 2 * math.pi * radii.max() / gain))
        lengths = np.ceil((2 * math.pi * radii / count + lap) / _STEP - 1e-6) * _STEP
        spans = np.linspace(lengths[0], lengths[1], end) / own[:, 0]
        laps, turn = spans - 2 * math.pi / count, math.pi / count
        first, is_clear = 0.0, bool(end == 1 or laps.max() <= turn)
        if before:
            fewer, more = sorted((count, before.pieces))
            first = before.angle + math.pi / more
            is_clear &= more % fewer == 0 and max(before.lap, laps[0]) <= math.pi / more
        angles = first % (2 * math.pi) + turn * np.arange(end)
        starts = np.insert(own, 1, angles, axis=1)
        before = Stagger(count, float(angles[-1]), float(laps[-1]), is_clear)
        yield np.stack([starts, starts + np.outer(spans, [0, 1, 0])], axis=1), before


def _mark_end(points: Floats, gain: float, counts: Sequence[int]) -> int:
    margin = min(_off_line(points)[0], _OFF_RADIUS)
    pieces = fewest_pieces(counts, 2 * math.pi * (points[:, 0] + margin) / gain)
    unlike = np.flatnonzero(pieces != pieces[0])
    end = int(unlike[0]) if len(unlike) else len(points)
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
