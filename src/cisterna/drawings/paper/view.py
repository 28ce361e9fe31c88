"""One view while it is drawn. Lines go down at once; text waits until all of them are there."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.paper import crowding
from cisterna.drawings.paper.fonts import LINE_PITCH, one_line, wrapped
from cisterna.drawings.paper.items import (
    TEXT_HEIGHT,
    Lettering,
    Measurement,
    Points,
    Shading,
    SheetCircle,
    SheetItem,
    Stroke,
    Tile,
    corners_of,
    heading,
    left_of,
    points,
    reading_angle,
    unit,
)
from cisterna.drawings.paper.pens import Pen

BESIDE = 2.7
"""From a line to the middle of the text along it."""
CHAIN_PITCH = 9.0
_HEAVY = (Pen.CUT, Pen.BARS, Pen.LINKS, Pen.SHAPES, Pen.TENDONS, Pen.OUTLINE)
_GIVE_WAY = (Pen.HIDDEN, Pen.RANGES)
"""These are broken where text lies on them."""
_TITLE_HEIGHT, _LEAST_TITLE_WIDTH = 3.5, 95.0
_ALONG = (0.5, 0.38, 0.62, 0.26, 0.74, 0.14, 0.86, 0.0, 1.0)


class View:
    """Its methods take mm on paper; `mm` is how many of those a metre has."""

    def __init__(self, scale: int, figure: Callable[[float], str]) -> None:
        self.scale, self.mm, self._figure = scale, 1000 / scale, figure
        self.items: list[SheetItem] = []
        self._room = crowding.Crowding()
        self._measurements: list[Measurement] = []
        self._labels: list[tuple[Lettering, list[Lettering], Points]] = []

    def line(self, path: ArrayLike, pen: Pen) -> None:
        self.items.append(Stroke(points(path), pen))
        light = crowding.FAINT if pen in _GIVE_WAY else crowding.THIN
        nuisance = crowding.HEAVY if pen in _HEAVY else light
        self._room.add(shapely.LineString(points(path)), nuisance)

    def outline(self, shape: BaseGeometry, pen: Pen) -> None:
        """Of areas, or the lines themselves."""
        for part in shapely.get_parts(shape):
            for line in shapely.get_rings(part) if part.area else [part]:
                if line.length > 0.05:
                    self.line(shapely.get_coordinates(line), pen)

    def disc(self, centre: Points, radius: float, pen: Pen, filled: bool = True) -> None:
        self.items.append(SheetCircle(centre, radius, pen, filled))
        if filled or radius < 2:
            self.keep_clear(centre, radius)
        else:
            self._room.add(shapely.Point(centre).buffer(radius).exterior, crowding.HEAVY)

    def keep_clear(self, centre: Points, radius: float) -> None:
        """Of text, if there is other room."""
        self._room.add(shapely.box(*(centre - radius), *(centre + radius)), crowding.THIN)

    def shade(self, shape: BaseGeometry, hatched: bool) -> None:
        for part in shapely.get_parts(shape):
            if isinstance(part, shapely.Polygon) and part.area:
                self.items.insert(0, Shading(part, hatched))
                self._room.add(part, crowding.AREA)

    def measure(self, one: ArrayLike, other: ArrayLike, base: ArrayLike, angle: float) -> None:
        ends = points([points(one), points(other)])
        length = abs(float((ends[1] - ends[0]) @ heading(angle))) / self.mm
        figure = Lettering(self._figure(length), np.zeros(2), Pen.DIMENSIONS, angle=angle)
        self._measurements.append(
            made := Measurement(ends, points(base), angle, self.scale, figure)
        )
        self._room.add(shapely.MultiLineString(made.strokes[::-1]), crowding.THIN)

    def chain(self, stops: Sequence[float], axis: int, edge: float, offset: float) -> None:
        """Dimensions from stop to stop along x or y, `offset` away from the work's `edge`."""
        order = slice(None, None, -1 if axis else 1)
        for one, other in pairwise(stops):
            base = (one, edge + offset)[order]
            self.measure((one, edge)[order], (other, edge)[order], base, 90.0 * axis)

    def label(self, text: str, pen: Pen, anchors: ArrayLike, along: Iterable[Points] = ()) -> None:
        """Beside one of the lines `along` if there is room, else on a leader from an anchor."""
        plain = Lettering(one_line(text), np.zeros(2), pen)
        places = [place for line in along for place in beside(plain, line)]
        self._labels.append((plain, places, points(anchors).reshape(-1, 2)))

    def near(self, places: list[Lettering], anchors: ArrayLike) -> None:
        """At one of `places` if there is room."""
        self._labels.append((places[0], places, points(anchors).reshape(-1, 2)))

    def settle(self) -> None:
        """Place the text that is waiting."""
        for one in self._measurements:
            figure = self._room.best_near(_figure_places(one))
            self.items.append(replace(one, figure=figure))
            self._room.add_text(figure)
        for plain, places, anchors in self._labels:
            _, label, leader = self._room.best(plain, places, anchors)
            self.items.append(label)
            self._room.add_text(label)
            if leader is not None:
                self.items += [Stroke(leader, label.pen), _leader_end(leader, label.pen)]
                self._room.add(shapely.LineString(leader), crowding.LEADER)
        self._measurements, self._labels = [], []
        shapely.prepare(lettered := self._room.lettered)
        self.items = [piece for item in self.items for piece in _broken(item, lettered)]

    @property
    def corners(self) -> Points:
        return corners_of([*self.items, *self._measurements])

    def titled(self, title: str, *remarks: str) -> Tile:
        self.settle()
        body = Tile.around(self.items)
        width = max(body.width, _LEAST_TITLE_WIDTH)
        head = heading_items(
            title, [" · ".join([f"1:{self.scale}", *filter(None, remarks)])], width
        )
        below = float(corners_of(head)[0, 1]) - 4
        return Tile.around([*head, *body.at(0, below)], self.scale)


def _broken(item: SheetItem, lettered: BaseGeometry) -> list[SheetItem]:
    if not isinstance(item, Stroke) or item.pen not in _GIVE_WAY:
        return [item]
    if not lettered.intersects(line := shapely.LineString(item.path)):
        return [item]
    pieces = shapely.get_parts(line.difference(lettered))
    return [Stroke(shapely.get_coordinates(one), item.pen) for one in pieces if one.length]


def _leader_end(leader: Points, pen: Pen) -> SheetItem:
    """A dot lies on a surface, and an arrow points at a bar."""
    if pen is Pen.NAMES:
        return SheetCircle(leader[0], 0.4, pen)
    back = 1.5 * unit(leader[1] - leader[0])
    side = 0.25 * left_of(back)
    return Stroke(leader[0] + points([back + side, 0 * back, back - side]), pen)


def heading_items(title: str, remarks: Sequence[str], width: float) -> list[SheetItem]:
    items: list[SheetItem] = []
    level = 0.0
    for line in wrapped(title, width, _TITLE_HEIGHT, 3, bold=True):
        level -= _TITLE_HEIGHT * LINE_PITCH
        items.append(Lettering(line, points([0, level]), Pen.TITLES, _TITLE_HEIGHT, bold=True))
    level -= 2
    items.append(Stroke(points([(0, level), (corners_of(items)[1, 0], level)]), Pen.TITLES))
    for line in (line for remark in remarks for line in wrapped(remark, width, TEXT_HEIGHT, 8)):
        level -= TEXT_HEIGHT * LINE_PITCH
        items.append(Lettering(line, points([0, level]), Pen.TITLES))
    return items


def beside(label: Lettering, line: Points) -> list[Lettering]:
    """Along a straight line, on either side, if that is not much shorter than the text."""
    run = line[1] - line[0]
    spare = float(np.linalg.norm(run)) - label.width
    if spare < -0.35 * label.width:
        return []
    turned = replace(label, angle=reading_angle(run))
    turned, up = turned.centred(line.mean(axis=0)), left_of(heading(turned.angle))
    return [
        turned.moved(unit(run) * spare * (share - 0.5) + side * BESIDE * up)
        for side in (1, -1)
        for share in _ALONG
    ]


def _figure_places(one: Measurement) -> list[Lettering]:
    """Over the middle if it fits between the slashes, else past an end, else further off."""
    along, feet = heading(one.angle), one.feet
    middle, up = one.figure.centred(feet.mean(axis=0)), left_of(along)
    length, width = float(np.linalg.norm(feet[1] - feet[0])), middle.width
    past = (length + width) / 2 + 1.8
    shifts = [0, length / 4, -length / 4] if length > 2 * width + 4 else [0, past, -past]
    return [
        middle.moved(shift * along + side * (BESIDE + 4.8 * tier) * up)
        for tier in range(2)
        for side in (1, -1)
        for shift in shifts
    ]
