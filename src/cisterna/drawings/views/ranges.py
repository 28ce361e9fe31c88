"""Sets of bars as detailers draw them: one bar, a line across the range of all, and a callout."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.captions import Captions
from cisterna.drawings.cutting import CutPlane
from cisterna.drawings.model import DrawnSet
from cisterna.drawings.paper.items import Points, heading, left_of, points, reading_angle, unit
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.notices import Notice

_SHARES = points([0.3, 0.7, 0.22, 0.78, 0.38, 0.62, 0.14, 0.86, 0.46, 0.54, 0.07, 0.93])
"""Off the middle first, which leaves it free for text."""
_APART = 13.0
_A_CURVE = 9
"""A bar of so many corners follows a dome."""
_SET_OUT_FROM = 0.25
"""In m: a bar or a range that stops further than this from both edges is given its place."""


def _longest_leg(path: Points) -> int:
    return int(np.round(np.linalg.norm(np.diff(path, axis=0), axis=1), 3).argmax())


def _main_line(bar: Points) -> Points:
    leg = _longest_leg(bar)
    return bar[[0, -1] if len(bar) >= _A_CURVE else [leg, leg + 1]]


def _runs(sets: Sequence[DrawnSet], plane: CutPlane) -> Iterator[list[DrawnSet]]:
    """Sets that take one callout: links, and equal bars that lie side by side or one behind another."""
    groups: dict[object, list[tuple[Points, DrawnSet]]] = {}
    for one in sets:
        flat, given = plane.flat(one.rows), one.given
        start, end = _main_line(flat[0])
        way = heading(angle := reading_angle(end - start))
        along, across = flat @ way, flat @ left_of(way)
        place = round(angle), round(along.min(), 1), round(along.max(), 1), flat.shape[1]
        key = given.mark, given.role, given.role == "link" or (place, given.spacing_cm)
        groups.setdefault(key, []).append((points([across.min(), across.max()]), one))
    for own in groups.values():
        run_of: list[DrawnSet] = []
        reached = -np.inf
        for (start, end), one in sorted(own, key=lambda pair: round(pair[0][0], 3)):
            gap = max(1.6 * one.given.spacing_cm / 100, 0.05)
            if run_of and start - reached > gap and one.given.role != "link":
                yield run_of
                run_of = []
            run_of, reached = [*run_of, one], max(reached, end)
        yield run_of


def spots_on(path: Points) -> Points:
    """From which a leader may start."""
    line = shapely.LineString(path)
    return shapely.get_coordinates(line.interpolate(points([0.4, 0.65, 0.15, 0.88]), True))


def range_line(view: View, path: Points) -> None:
    view.line(path, Pen.RANGES)
    for tip, before in (path[:2], path[:-3:-1]):
        back = unit(before - tip) * min(2, shapely.LineString(path).length / 3)
        side = 0.3 * left_of(back)
        view.line([tip + back + side, tip, tip + back - side], Pen.RANGES)


class BarRanges:
    def __init__(self, view: View, say: Captions, outline: BaseGeometry, times: int) -> None:
        self._view, self._say, self._outline, self._times = view, say, outline, times
        rings = shapely.get_rings(shapely.get_parts(outline))
        self._lines = [points(leg) for ring in rings for leg in pairwise(points(ring.coords))]

    def draw_flat(self, sets: Sequence[DrawnSet], plane: CutPlane) -> None:
        for own in sorted(_runs(sets, plane), key=lambda own: sum(one.count for one in own)):
            if own[0].given.role == "link":
                self._links(own, plane)
            else:
                self._range(own, plane)

    def _links(self, sets: list[DrawnSet], plane: CutPlane) -> None:
        view = self._view
        middles = np.vstack([plane.flat(one.rows).mean(axis=1) for one in sets]) * view.mm
        for middle in middles:
            view.disc(middle, 0.35, Pen.LINKS)
        anchors = middles[:: max(1, len(middles) // 4)][:4]
        view.label(self._say.callout(sets, self._times), Pen.CALLOUTS, anchors)

    def _range(self, sets: list[DrawnSet], plane: CutPlane) -> None:
        view, rows = self._view, np.concatenate([one.rows for one in sets])
        flat = plane.flat(rows) * view.mm
        legs = points([_main_line(bar) for bar in flat])
        way = unit(legs[0, 1] - legs[0, 0])
        legs = np.where(((legs[:, 1] - legs[:, 0]) @ way < 0)[:, None, None], legs[:, ::-1], legs)
        order = np.argsort(np.round(legs.mean(axis=1) @ left_of(way), 2), kind="stable")
        rows, flat, legs = rows[order], flat[order], legs[order]
        picks = np.rint(_SHARES * (len(rows) - 1)).astype(int)
        row = int(picks[self._clearest(legs[picks])])
        bar = self._folded(flat[row], plane.depth(rows[row]) * view.mm)
        view.line(bar, Pen.BARS)
        self._lines += [points(pair) for pair in pairwise(bar)]
        along = [legs[row]]
        if np.linalg.norm(legs[-1, 0] - legs[0, 0]) + np.linalg.norm(legs[-1, 1] - legs[0, 1]) > 1:
            across = legs[:, 0] + _SHARES[:, None, None] * (legs[:, 1] - legs[:, 0])
            chosen = across[self._clearest(across[:, [0, -1]])]
            range_line(view, chosen[[0, -1]])
            view.disc(chosen[row], 0.8, Pen.RANGES, filled=False)
            self._lines.append(chosen[[0, -1]])
            if sets[0].given.role == "extra":
                self._set_out(chosen[[0, -1]])
        if sets[0].given.role == "extra":
            self._set_out(legs[row])
        text = self._say.callout(sets, self._times)
        if len({one.given.face for one in sets}) > 1:
            text += " " + self._say(Notice("sheet.both_faces"))
        view.label(text, Pen.CALLOUTS, spots_on(legs[row]), along)

    def _clearest(self, tried: Points) -> int:
        """The line that runs least close beside those already drawn."""
        lines = points(self._lines)
        runs = lines[:, 1] - lines[:, 0]
        lengths = np.maximum(np.linalg.norm(runs, axis=1), 1e-9)
        ways = runs / lengths[:, None]
        samples = np.linspace(tried[:, 0], tried[:, 1], 7)[:, :, None] - lines[:, 0]
        along = np.clip((samples * ways).sum(axis=-1), 0, lengths)
        gaps = np.linalg.norm(samples - along[..., None] * ways, axis=-1)
        parallel = abs(ways @ unit(tried[0, 1] - tried[0, 0])) > 0.9
        costs = (np.maximum(1 - gaps / _APART, 0) ** 3 * parallel).sum(axis=(0, 2))
        return int(np.round(costs + np.linspace(0, 0.3, len(tried)), 4).argmin())

    def _folded(self, flat: Points, depth: Points) -> Points:
        """Legs that leave the plane are laid over into it, inwards, to show the true shape."""
        leg = _longest_leg(flat)
        side = left_of(unit(flat[leg + 1] - flat[leg]))
        if np.ptp(flat @ side) > 0.3 or len(flat) >= _A_CURVE:
            return flat
        out = depth - depth[leg : leg + 2].mean()
        inwards = (points(self._outline.centroid.coords[0]) - flat[leg]) @ side
        return flat + np.outer(out, side) * (1 if inwards * out.sum() >= 0 else -1)

    def _set_out(self, line: Points) -> None:
        """From the nearer edge to the end of a line that reaches neither."""
        view, way, gaps = self._view, unit(line[1] - line[0]), []
        for end, out in zip(line, (-way, way), strict=True):
            ray = shapely.LineString([end, end + 1e4 * out]).intersection(self._outline.boundary)
            gaps.append(
                (0 if ray.is_empty else round(ray.distance(shapely.Point(end)), 6), end, out)
            )
        gap, end, out = min(gaps, key=lambda one: round(one[0], 2))
        if gap > _SET_OUT_FROM * view.mm:
            view.measure(end, end + gap * out, end, reading_angle(way))
