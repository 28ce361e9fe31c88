"""The two ends of a course, and a bar that runs along its face to either."""

import math

import numpy as np
import shapely

from cisterna.design.bars.concrete import EndJoint, RoundPart
from cisterna.design.bars.round.courses import Course, FaceLine, Interval, tidy
from cisterna.design.bars.round.outlines import distances
from cisterna.design.bars.round.setting import RoundSetting
from cisterna.mechanics.arrays import Floats

_CUT_STEP = 0.05


class CourseEnd:
    """Where one line along a face reaches the start of its course, 0, or the end, -1."""

    def __init__(self, setting: RoundSetting, course: Course, line: FaceLine, end: int) -> None:
        self._setting, self._course, self._end = setting, course, end
        part, node = course.reaches[end].part, course.points[end]
        self._joint, self._room = course.joint(end), setting.room(part, node)
        met, released = len(setting.meeting(node)), len(setting.released(node))
        self._is_joint = met - released > 1 and not self._joint.is_released
        # One that only bears on another part is held as by a support.
        self._is_free = self._joint is EndJoint.SLIDING or (
            self._joint is EndJoint.CAST and met == 1
        )
        self._side = 1.0 if line.right == bool(end) else -1.0
        tip, self._outside = line.points[end], 0.0
        if self._joint.is_released:
            inside = shapely.LineString(line.points) & self._room.cut
            self._outside = 0.0 if inside.is_empty else float(inside.distance(shapely.Point(tip)))
        self.back = min(self._outside + 2 * line.inset, line.length / 2)
        """From the end to where a bar is surely clear of whatever face ends the course."""
        self._start = line.at(line.length - self.back if end else self.back)
        self._way = (tip - self._start) / math.dist(tip, self._start)

    def margin(self, diameter: float) -> float:
        """How far short of the end a hoop of this size must stay."""
        return max(self.back - self._room.ahead(self._start, self._way, diameter)[0], 0.0)

    def tail(self, part: RoundPart, diameter: float, past: float, anchorage: float) -> list[Floats]:
        """Of a bar that should run `past` the end: in a joint it must, and elsewhere it is bent."""
        given = self._start, self._way, self._side
        bend = self._setting.bend(part, diameter)
        if self._is_joint:
            tail = self._room.anchor(*given, self.back + past, bend)
            self._setting.require_anchorage(part, anchorage, tail.lacks)
            return tail.points
        hook = self._room.anchor(
            *given, self.back + float(self._course.thickness[self._end]), bend, 1
        )
        if self._is_free:
            # The edge carries nothing, but the bar may have to, at a joint close to it.
            line = self._course.points[:: 1 if self._end else -1]
            past = min(past, anchorage - self._setting.to_last_joint(line))
        if past <= -self.back:
            return hook.points
        tail = self._room.anchor(*given, self.back + past, bend)
        if self._is_free:
            self._setting.require_anchorage(part, anchorage, tail.lacks)
        return max(hook.points, tail.points, key=lambda own: distances(np.array(own))[-1].round(6))


def bar_along(
    setting: RoundSetting,
    course: Course,
    line: FaceLine,
    part: RoundPart,
    needed: Interval,
    diameter: float,
    anchorage: float,
) -> Floats:
    """The corners of a bar that is anchored past both ends of the stretch where it is needed."""
    low = math.floor((needed[0] - anchorage) / _CUT_STEP + 1e-6) * _CUT_STEP
    high = math.ceil((needed[1] + anchorage) / _CUT_STEP - 1e-6) * _CUT_STEP
    before: list[Floats] = []
    after: list[Floats] = []
    if course.is_pole(0):
        low = max(low, 2 * line.inset)
    elif low < (start := CourseEnd(setting, course, line, 0)).back:
        before, low = start.tail(part, diameter, anchorage - needed[0], anchorage), start.back
    if course.is_pole(-1):
        high = min(high, line.length - 2 * line.inset)
    elif high > line.length - (end := CourseEnd(setting, course, line, -1)).back:
        after = end.tail(part, diameter, needed[1] + anchorage - line.length, anchorage)
        high = line.length - end.back
    return tidy(np.vstack([*before[::-1], line.between(low, max(high, low)), *after]))
