"""Sets of bars as detailers draw them: one bar, a line across the range of all, and a callout."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.captions import Captions
from cisterna.drawings.cutting import CutPlane
from cisterna.drawings.model import DrawnSet
from cisterna.drawings.paper.items import Points, heading, left_of, points, unit
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.drawings.views.runs import (
    A_CURVE,
    CROWDED,
    SetInView,
    callout_runs,
    in_lines,
    longest_leg,
    main_line,
)
from cisterna.drawings.views.setting_out import dimension_lap, set_out
from cisterna.notices import Notice

_SHARES = points([0.3, 0.7, 0.22, 0.78, 0.38, 0.62, 0.14, 0.86, 0.46, 0.54, 0.07, 0.93])
"""Off the middle first, which leaves it free for text."""
_APART, _SHORTEST_RANGE = 13.0, 4.0
_LAPPED_APART = 1.0
_SET_OUT = ("extra", "trimmer", "tie")
"""These may start anywhere; the mesh runs from edge to edge."""


class _Piece(NamedTuple):
    """The bars of one callout, in order across the view."""

    rows: Points
    legs: Points
    """The main leg of each, on paper."""
    role: str
    text: str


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
        view.keep_clear(tip + back / 2, 1)


class BarRanges:
    def __init__(self, view: View, say: Captions, outline: BaseGeometry, times: int) -> None:
        self._view, self._say, self._outline, self._times = view, say, outline, times
        rings = shapely.get_rings(shapely.get_parts(outline))
        self._lines = [points(leg) for ring in rings for leg in pairwise(points(ring.coords))]

    def draw_flat(self, sets: Sequence[DrawnSet], plane: CutPlane) -> None:
        runs = list(callout_runs(sets, plane))
        for line in sorted(in_lines(runs), key=lambda line: sum(one.bars.count for one in line[0])):
            if line[0][0].given.role == "link":
                self._links([one.bars for one in line[0]], plane)
            else:
                self._line([self._piece(run, runs, plane) for run in line], plane)

    def _piece(self, run: list[SetInView], runs: list[list[SetInView]], plane: CutPlane) -> _Piece:
        own = [one.bars for one in run]
        words = [self._say.callout(own, self._times, brief=len(runs) > CROWDED)]
        if {"outer", "inner"} <= {one.given.face for one in own}:
            words.append(self._say(Notice("sheet.both_faces")))
        if any(run[0].alternates_with(other[0]) for other in runs):
            words.append(self._say(Notice("sheet.alternate")))
        rows, way = np.concatenate([one.rows for one in own]), heading(run[0].angle)
        legs = points([main_line(bar) for bar in plane.flat(rows) * self._view.mm])
        legs = np.where(((legs[:, 1] - legs[:, 0]) @ way < 0)[:, None, None], legs[:, ::-1], legs)
        order = np.argsort(np.round(legs.mean(axis=1) @ left_of(way), 2), kind="stable")
        return _Piece(rows[order], legs[order], own[0].given.role, " ".join(words))

    def _links(self, sets: list[DrawnSet], plane: CutPlane) -> None:
        view = self._view
        middles = np.vstack([plane.flat(one.rows).mean(axis=1) for one in sets]) * view.mm
        for middle in middles:
            view.disc(middle, 0.35, Pen.LINKS)
        anchors = middles[:: max(1, len(middles) // 4)][:4]
        view.label(self._say.callout(sets, self._times), Pen.CALLOUTS, anchors)

    def _line(self, pieces: list[_Piece], plane: CutPlane) -> None:
        """Bars that lap are drawn in one row, a little apart, and their lap is dimensioned."""
        view, count = self._view, len(pieces[0].rows)
        whole = np.stack([pieces[0].legs[:, 0], pieces[-1].legs[:, 1]], axis=1)
        picks = np.rint(_SHARES * (count - 1)).astype(int)
        row = int(picks[self._clearest(whole[picks])])
        way = unit(pieces[0].legs[row, 1] - pieces[0].legs[row, 0])
        laps = [
            dimension_lap(view, one.legs[row], other.legs[row]) for one, other in pairwise(pieces)
        ]
        is_lapped = bool(laps) and all(laps)
        longest = max(pieces, key=lambda one: round(float(np.ptp(one.legs[row] @ way)), 2))
        for index, piece in enumerate(pieces):
            aside, legs = -_LAPPED_APART * left_of(way) * (index % 2) * is_lapped, piece.legs
            has_range = np.linalg.norm(legs[-1] - legs[0], axis=1).max() > _SHORTEST_RANGE
            for shown in piece.rows[[row] if has_range else sorted({0, row, count - 1})]:
                bar = self._folded(plane.flat(shown) * view.mm, plane.depth(shown) * view.mm)
                view.line(bar + aside, Pen.BARS)
                self._lines += [points(pair) for pair in pairwise(bar)]
            if has_range and (piece is longest or not is_lapped):
                across = self._across(legs, way, row)
                if piece.role == "extra":
                    set_out(view, self._outline, across)
            if piece.role in _SET_OUT and (index == 0 or not is_lapped):
                set_out(view, self._outline, whole[row] if is_lapped else legs[row])
            view.label(piece.text, Pen.CALLOUTS, spots_on(legs[row] + aside), [legs[row] + aside])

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
