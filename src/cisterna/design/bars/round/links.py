"""Single legs through the thickness, over the whole of each zone whose shear needs them."""

import math
from collections.abc import Iterator

import numpy as np

from cisterna.design.bars.round.anchoring import Bend
from cisterna.design.bars.round.courses import Course, CoursePart, Interval
from cisterna.design.bars.round.ends import CourseEnd
from cisterna.design.bars.round.setting import RoundSetting, whole
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.layer import Bars
from cisterna.design.shear import Links

_THICKEST = 0.0125
_SHORTEST_HOOK = 0.07
_HOOK = 10
"""Diameters, of straight bar past each bend of 90°."""


def link_bars(setting: RoundSetting, course: Course) -> Iterator[BarSet]:
    """The same links serve both faces."""
    for reach in course.reaches:
        for edge in (True, False):
            zones = (
                zone for outer in (True, False) for zone in setting.zones(reach.part, outer, False)
            )
            if own := [steel.links for is_edge, steel in zones if is_edge == edge and steel.links]:
                links = Links(max(one.area for one in own), min(one.spacing for one in own))
                for stretch in _stretches(reach, edge):
                    yield from _rings(setting, course, reach, stretch, links, edge)


def _stretches(reach: CoursePart, edge: bool) -> list[Interval]:
    edges = sorted(map(reach.on_course, reach.part.edge_stretches))
    cuts = [reach.start, *(end for one in edges for end in one), reach.end]
    spans = zip(cuts[::2], cuts[1::2], strict=True)
    return edges if edge else [(low, high) for low, high in spans if high > low + 1e-6]


def _rings(
    setting: RoundSetting,
    course: Course,
    reach: CoursePart,
    stretch: Interval,
    links: Links,
    edge: bool,
) -> Iterator[BarSet]:
    part, rules = reach.part, setting.brief.rules_of(reach.part.name)
    sizes = [size for size in rules.diameters if size <= _THICKEST] or [rules.diameters[0]]
    enough = (size for size in sizes if Bars(size, links.spacing**2).area >= links.area)
    diameter = next(enough, sizes[-1])
    bend = Bend(diameter, rules.standard.mandrel(diameter, is_link=True))
    hook = max(_HOOK * diameter, _SHORTEST_HOOK) + bend.tangent(math.pi / 2)
    lines = [course.line(right, rules.cover + diameter / 2) for right in (True, False)]
    low, high = stretch
    for end in (end for end in (0, -1) if not course.is_pole(end)):
        margin = max(CourseEnd(setting, course, line, end).margin(diameter) for line in lines)
        low, high = (low, min(high, course.along[-1] - margin)) if end else (max(low, margin), high)
    rows = whole((stretch[1] - stretch[0]) / links.spacing)
    pitch = (stretch[1] - stretch[0]) / rows
    # The hooks lie along the faces, and point away from the nearer end of the course.
    ahead, rings = 1 if sum(stretch) <= course.along[-1] else -1, []
    # Nor may a hook run out at the far end, where the zone covers all of the course.
    last = course.along[-1] - (hook + rules.cover)
    low, high = (low, min(high, last)) if ahead > 0 else (max(low, hook + rules.cover), high)
    for at in (stretch[0] + pitch * (np.arange(rows) + 0.5)).clip(low, high).tolist():
        right, left = (line.at(line.beside((at, at))[0]) for line in lines)
        tips = [line.at(line.beside((at, at))[0] + ahead * hook) for line in lines]
        points = np.array([tips[0], right, left, tips[1]])
        girth = math.pi * (right[0] + left[0])
        legs = max(girth / links.spacing, girth * links.area / Bars(diameter, pitch).area)
        rings.append((np.insert(points, 1, 0.0, axis=1), whole(legs)))
    is_upright = (
        len({legs for _, legs in rings}) == 1 and len(course.points) == len(course.reaches) + 1
    )
    is_even = is_upright and np.ptp(part.thickness) < 1e-6
    place = f"links {'xy'[1 - part.hoop_axis]} {'edge' if edge else 'span'}"
    for own in [rings] if is_even else [[ring] for ring in rings]:
        yield BarSet(
            part.name,
            BarRole.LINK,
            diameter,
            own[0][0],
            own[-1][0],
            len(own),
            links.spacing,
            about_axis=True,
            copies=own[0][1],
            anchorage=_HOOK * diameter,
            place=place,
        )
