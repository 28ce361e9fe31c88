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
from cisterna.v1.detailing_pb2 import BarMark, Placing

_ALONG = np.linspace(0.03, 0.97, 23)


class BarsInCut(NamedTuple):
    mark: BarMark
    lines: list[BaseGeometry]
    dots: Points
    side: tuple[str, str]
    """Its part, unless it runs through many, and its face."""
    role: str


def bars_in(sets: Sequence[DrawnSet], plane: CutPlane, window: BaseGeometry) -> list[BarsInCut]:
    found = []
    for one in sets:
        paths, dots = bars_cut(one, plane)
        radius = (one.mark.mandrel_mm + one.mark.diameter_mm) / 2000
        lines = [
            # Clipping keeps a bar in one piece where it crosses itself.
            shapely.clip_by_rect(shapely.LineString(with_bends(path, radius)), *window.bounds)
            for path in paths
            if window.intersects(shapely.LineString(path))
        ]
        lines = [line for line in lines if line.length > 0.03]
        dots = dots[shapely.contains_xy(window, *dots.T)]
        if lines or len(dots):
            side = "" if one.follows_facets else one.given.part, one.given.face
            found.append(BarsInCut(one.mark, lines, dots, side, one.given.role))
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
        pen = Pen.LINKS if view.scale > 20 else Pen.BARS
        for line in one.lines:
            view.outline(enlarged(line, view.mm), pen)
        radius = max(
            one.mark.diameter_mm / 2 / view.scale,
            0.5 if view.scale < 20 else 0.3 if view.scale < 50 else 0.2,
        )
        for dot in one.dots:
            view.disc(dot * view.mm, radius, Pen.BAR_ENDS)


def _sharing_a_label(found: Sequence[BarsInCut], of_a_joint: bool) -> list[list[BarsInCut]]:
    """Bars of one face and diameter that lie one behind another, or that are cut side by side."""

    def share(one: BarsInCut, other: BarsInCut) -> bool:
        ours, theirs = ((own.side, own.mark.diameter_mm, bool(own.lines)) for own in (one, other))
        if ours != theirs or one.mark is other.mark:
            return ours == theirs
        if one.lines:
            return bool(shapely.hausdorff_distance(one.lines[0], other.lines[0]) < 0.02)
        return of_a_joint and one.role == other.role

    groups: list[list[BarsInCut]] = []
    for one in found:
        if group := next((own for own in groups if share(own[0], one)), None):
            group.append(one)
        else:
            groups.append([one])
    return groups


def name_bars(
    view: View, say: Captions, found: Sequence[BarsInCut], of_a_joint: bool = False
) -> None:
    """A mark is named once on each face, at points where no other bar could be meant."""
    groups = dict(enumerate(_sharing_a_label(found, of_a_joint)))
    shapes = {
        key: shapely.GeometryCollection(
            [shape for one in own for shape in (*one.lines, *map(shapely.Point, one.dots))]
        )
        for key, own in groups.items()
    }
    for key, own in groups.items():
        spots = np.vstack([one.dots for one in own])
        if lines := [line for one in own for line in one.lines]:
            line = max(lines, key=lambda one: round(one.length, 3))
            spots = shapely.get_coordinates(line.interpolate(_ALONG, normalized=True))
        others = shapely.GeometryCollection([one for name, one in shapes.items() if name != key])
        clear = np.nan_to_num(shapely.distance(shapely.points(spots), others), nan=1.0)
        spots = spots[clear >= 0.6 * min(clear.max(), 0.03)]
        spots = spots[np.unique(np.linspace(0, len(spots) - 1, 7).astype(int))]
        view.label(say.tag(*(one.mark for one in own)), Pen.CALLOUTS, spots * view.mm)


def draw_tendons(
    easel: Easel, view: View, sides: Sequence[int], window: BaseGeometry | None = None
) -> None:
    for side in sides:
        for tendon in easel.structure.design.placing.tendons:
            centre = points([side * tendon.r_m, tendon.z_m])
            if tendon.spread_m:
                _draw_band(easel, view, side, tendon, window)
            elif window is None or window.contains(shapely.Point(centre)):
                view.disc(centre * view.mm, max(0.4, 0.015 * view.mm), Pen.TENDONS)


def _draw_band(
    easel: Easel, view: View, side: int, strip: Placing.Tendon, window: BaseGeometry | None
) -> None:
    """Along the mid-surface, since its tendons have no places yet."""
    near = shapely.Point(side * strip.r_m, strip.z_m).buffer(strip.spread_m / 2)
    for part in (one for one in easel.structure.rounds if not one.is_member):
        line = shapely.LineString(part.meridian * [side, 1]) & near
        line = line if window is None else line & window
        if line.length:
            view.outline(enlarged(line, view.mm), Pen.TENDONS)
