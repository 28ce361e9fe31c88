"""A cut through the concrete with the real bars in it, each named by its mark."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.captions import Captions
from cisterna.drawings.cutting import CutPlane, bars_cut, enlarged, with_bends
from cisterna.drawings.model import DrawnSet
from cisterna.drawings.paper.items import Points, points
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.drawings.scales import Easel
from cisterna.v1.detailing_pb2 import BarMark

_LEAST_DOT = 0.3


class BarsInCut(NamedTuple):
    mark: BarMark
    lines: list[BaseGeometry]
    dots: Points
    is_link: bool


def bars_in(sets: Sequence[DrawnSet], plane: CutPlane, window: BaseGeometry) -> list[BarsInCut]:
    found = []
    for one in sets:
        paths, dots = bars_cut(one, plane)
        radius = (one.mark.mandrel_mm + one.mark.diameter_mm) / 2000
        lines = [
            shapely.clip_by_rect(shapely.LineString(with_bends(path, radius)), *window.bounds)
            for path in paths
            if window.intersects(shapely.LineString(path))
        ]
        lines = [line if window.covers(line) else line.intersection(window) for line in lines]
        lines = [line for line in lines if line.length > 0.03]
        dots = dots[shapely.contains_xy(window, *dots.T)]
        if lines or len(dots):
            found.append(BarsInCut(one.mark, lines, dots, one.given.role == "link"))
    return found


def draw_concrete(view: View, concrete: BaseGeometry, window: BaseGeometry) -> None:
    """Where the window cuts it short, its edge is a thin chain."""
    shown, inside = concrete.intersection(window), window.buffer(-1e-4)
    view.shade(enlarged(shown, view.mm), hatched=False)
    edges = shapely.line_merge(concrete.boundary.intersection(window))
    view.outline(enlarged(edges, view.mm), Pen.CUT if view.scale < 50 else Pen.OUTLINE)
    if not inside.covers(concrete):
        view.outline(enlarged(window.boundary.intersection(concrete), view.mm), Pen.AXES)


def draw_bars(view: View, found: Sequence[BarsInCut]) -> None:
    for one in found:
        pen = Pen.LINKS if view.scale > 25 else Pen.BARS
        for line in one.lines:
            view.outline(enlarged(line, view.mm), pen)
        radius = max(one.mark.diameter_mm / 2 / view.scale, _LEAST_DOT)
        for dot in one.dots:
            view.disc(dot * view.mm, radius, Pen.BARS)


def name_bars(view: View, say: Captions, found: Sequence[BarsInCut]) -> None:
    """A mark is named once in each place where it is."""
    named: list[tuple[str, Points]] = []
    for one in found:
        spots = one.dots
        if one.lines:
            line = max(one.lines, key=lambda own: own.length)
            shares = points([0.12, 0.88, 0.3, 0.7, 0.5, 0.03, 0.97])
            spots = shapely.get_coordinates(
                shapely.line_interpolate_point(line, shares, normalized=True)
            )
        spots = spots[np.unique(np.linspace(0, len(spots) - 1, 7).astype(int))] * view.mm
        middle = spots.mean(axis=0)
        if all(mark != one.mark.mark or np.linalg.norm(at - middle) > 30 for mark, at in named):
            named.append((one.mark.mark, middle))
            view.label(say.tag(one.mark), Pen.CALLOUTS, spots)


def draw_tendons(
    easel: Easel, view: View, sides: Sequence[int], window: BaseGeometry | None = None
) -> None:
    for side in sides:
        for tendon in easel.structure.design.placing.tendons:
            centre = points([side * tendon.r_m, tendon.z_m])
            if window is None or window.contains(shapely.Point(centre)):
                view.disc(centre * view.mm, max(0.4, 0.015 * view.mm), Pen.TENDONS)
