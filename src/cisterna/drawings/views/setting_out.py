"""The dimensions that a fixer needs: where a bar starts, and how far two bars lap."""

import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.paper.items import Points, left_of, reading_angle, unit
from cisterna.drawings.paper.view import View

_SET_OUT_FROM = 0.12
"""In m: a bar or a range that stops further than this from both edges is given its place."""
_ASIDE = 3.0
"""So that a dimension is not taken for more of its bar."""


def set_out(view: View, outline: BaseGeometry, line: Points) -> None:
    """From the nearer edge to the end of a line that reaches neither."""
    way, gaps = unit(line[1] - line[0]), []
    for end, out in zip(line, (-way, way), strict=True):
        ray = shapely.LineString([end, end + 1e4 * out]).intersection(outline.boundary)
        gaps.append((0 if ray.is_empty else round(ray.distance(shapely.Point(end)), 6), end, out))
    gap, end, out = min(gaps, key=lambda one: round(one[0], 2))
    if gap > _SET_OUT_FROM * view.mm:
        view.measure(end, end + gap * out, end + _ASIDE * left_of(way), reading_angle(way))


def dimension_lap(view: View, before: Points, after: Points) -> bool:
    """Whether the second bar starts on the first and runs on past it."""
    way = unit(before[1] - before[0])
    if not before[0] @ way < after[0] @ way < before[1] @ way < after[1] @ way:
        return False
    view.measure(after[0], before[1], after[0] + _ASIDE * left_of(way), reading_angle(way))
    return True
