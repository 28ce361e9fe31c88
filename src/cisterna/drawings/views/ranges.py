"""Sets of bars as detailers draw them: one bar, a line across the range of all, and a callout."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.captions import Captions
from cisterna.drawings.cutting import CutPlane
from cisterna.drawings.model import DrawnSet
from cisterna.drawings.paper.items import Points, left_of, points, reading_angle, unit
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.drawings.views.runs import A_CURVE, CROWDED, callout_runs, longest_leg, main_line
from cisterna.notices import Notice

_SHARES = points([0.3, 0.7, 0.22, 0.78, 0.38, 0.62, 0.14, 0.86, 0.46, 0.54, 0.07, 0.93])
"""Off the middle first, which leaves it free for text."""
_APART, _SHORTEST_RANGE = 13.0, 4.0
_SET_OUT_FROM = 0.25
"""In m: a bar or a range that stops further than this from both edges is given its place."""


def spots_on(path: Points) -> Points:
    """From which a leader may start."""
    line = shapely.LineString(path)
    return shapely.get_coordinates(
        line.interpolate(points([0.4, 0.65, 0.15, 0.88]), normalized=True)
    )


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

    def draw_flat(self, sets: Sequence[DrawnSet], plane: CutPlane, set_out: bool = True) -> None:
        runs = sorted(callout_runs(sets, plane), key=lambda run: sum(one.bars.count for one in run))
        is_crowded = len(runs) > CROWDED
        for run in runs:
            own = [one.bars for one in run]
            if own[0].given.role == "link":
                self._links(own, plane)
                continue
            words = [self._say.callout(own, self._times, brief=is_crowded)]
            if {"outer", "inner"} <= {one.given.face for one in own}:
                words.append(self._say(Notice("sheet.both_faces")))
            if any(run[0].alternates_with(other[0]) for other in runs):
                words.append(self._say(Notice("sheet.alternate")))
            self._range(own, plane, " ".join(words), set_out and not is_crowded)

    def _links(self, sets: list[DrawnSet], plane: CutPlane) -> None:
        view = self._view
        middles = np.vstack([plane.flat(one.rows).mean(axis=1) for one in sets]) * view.mm
        for middle in middles:
            view.disc(middle, 0.35, Pen.LINKS)
        anchors = middles[:: max(1, len(middles) // 4)][:4]
        view.label(self._say.callout(sets, self._times), Pen.CALLOUTS, anchors)

    def _range(self, sets: list[DrawnSet], plane: CutPlane, text: str, set_out: bool) -> None:
        view, rows = self._view, np.concatenate([one.rows for one in sets])
        flat = plane.flat(rows) * view.mm
        legs = points([main_line(bar) for bar in flat])
        way = unit(legs[0, 1] - legs[0, 0])
        legs = np.where(((legs[:, 1] - legs[:, 0]) @ way < 0)[:, None, None], legs[:, ::-1], legs)
        order = np.argsort(np.round(legs.mean(axis=1) @ left_of(way), 2), kind="stable")
        rows, flat, legs = rows[order], flat[order], legs[order]
        picks = np.rint(_SHARES * (len(rows) - 1)).astype(int)
        row = int(picks[self._clearest(legs[picks])])
        has_range = np.linalg.norm(legs[-1] - legs[0], axis=1).max() > _SHORTEST_RANGE
        for shown in [row] if has_range else sorted({0, row, len(rows) - 1}):
            bar = self._folded(flat[shown], plane.depth(rows[shown]) * view.mm)
            view.line(bar, Pen.BARS)
            self._lines += [points(pair) for pair in pairwise(bar)]
        lines = [legs[row], *([self._across(legs, way, row)] if has_range else [])]
        if sets[0].given.role in ("base", "extra") and set_out:
            for line in lines if sets[0].given.role == "extra" else lines[:1]:
                self._set_out(line)
        view.label(text, Pen.CALLOUTS, spots_on(legs[row]), lines[:1])

    def _across(self, legs: Points, way: Points, row: int) -> Points:
        """The range: square to the bars, if one such line crosses them all."""
        along = legs @ way
        start, end = along[:, 0].max(), along[:, 1].min()
        tried = legs[:, 0] + _SHARES[:, None, None] * (legs[:, 1] - legs[:, 0])
        if end > start:
            reach = start + _SHARES[:, None] * (end - start) - along[:, 0]
            tried = legs[:, 0] + reach[..., None] * way
        chosen = tried[self._clearest(tried[:, [0, -1]])]
        ends = points(chosen[[0, -1]])
        range_line(self._view, ends)
        share = np.linalg.norm(legs[row, 0] - legs[0, 0] - way * (along[row, 0] - along[0, 0]))
        share /= abs((ends[1] - ends[0]) @ left_of(way)) or 1.0
        self._view.disc(ends[0] + share * (ends[1] - ends[0]), 0.9, Pen.LINKS, filled=False)
        self._lines.append(ends)
        return ends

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
        leg = longest_leg(flat)
        side = left_of(unit(flat[leg + 1] - flat[leg]))
        if np.ptp(flat @ side) > 0.3 or len(flat) >= A_CURVE:
            return flat
        out = depth - depth[leg : leg + 2].mean()
        inwards = (points(self._outline.centroid.coords[0]) - flat[leg]) @ side
        return points(flat + np.outer(out, side) * (1 if inwards * out.sum() >= 0 else -1))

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
