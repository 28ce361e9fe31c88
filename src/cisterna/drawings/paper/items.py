"""All that a sheet is made of. Lengths are in mm on paper, and y is up."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray
from shapely.affinity import translate

from cisterna.drawings.paper.fonts import ASCENT, DESCENT, width_of
from cisterna.drawings.paper.pens import Pen

Points = NDArray[np.float64]
TEXT_HEIGHT = 2.5
TICK, OVERSHOOT, STAND_OFF = 0.9, 1.5, 1.5
"""Of a dimension: half its slash, and how far its witness lines pass it and keep off the work."""


def points(values: ArrayLike) -> Points:
    return np.asarray(values, dtype=float)


def unit(vector: Points) -> Points:
    return vector / (float(np.linalg.norm(vector)) or 1.0)


def heading(degrees: float) -> Points:
    return points([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])


def left_of(vector: Points) -> Points:
    return points([-vector[1], vector[0]])


def reading_angle(vector: Points) -> float:
    """Of text along it, to be read from the bottom or from the right."""
    return round((math.degrees(math.atan2(vector[1], vector[0])) + 89) % 180 - 89, 3)


def rectangle(left: float, bottom: float, right: float, top: float) -> Points:
    return points([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])


@dataclass(frozen=True, eq=False)
class Stroke:
    path: Points
    pen: Pen

    @property
    def extent(self) -> Points:
        return self.path

    def moved(self, by: Points) -> Self:
        return replace(self, path=self.path + by)


@dataclass(frozen=True, eq=False)
class SheetCircle:
    centre: Points
    radius: float
    pen: Pen
    filled: bool = True

    @property
    def extent(self) -> Points:
        return points([self.centre - self.radius, self.centre + self.radius])

    def moved(self, by: Points) -> Self:
        return replace(self, centre=self.centre + by)


@dataclass(frozen=True, eq=False)
class Shading:
    area: shapely.Polygon
    hatched: bool
    """Else it is only tinted, so that bars show on it."""

    @property
    def extent(self) -> Points:
        return points(self.area.bounds).reshape(2, 2)

    @property
    def rings(self) -> list[Points]:
        return [shapely.get_coordinates(ring) for ring in shapely.get_rings(self.area)]

    def moved(self, by: Points) -> Self:
        return replace(self, area=translate(self.area, *by))


@dataclass(frozen=True, eq=False)
class Lettering:
    text: str
    start: Points
    """The left end of its line."""
    pen: Pen
    height: float = TEXT_HEIGHT
    angle: float = 0.0
    bold: bool = False

    @property
    def width(self) -> float:
        return width_of(self.text, self.height, self.bold)

    @property
    def extent(self) -> Points:
        box = rectangle(0, -DESCENT * self.height, self.width, ASCENT * self.height)[:4]
        return self.start + box @ self._axes

    @property
    def centre(self) -> Points:
        return self.start + points([self.width / 2, self.height / 2]) @ self._axes

    @property
    def _axes(self) -> Points:
        return points([along := heading(self.angle), left_of(along)])

    def moved(self, by: Points) -> Self:
        return replace(self, start=self.start + by)

    def centred(self, on: ArrayLike) -> Self:
        return self.moved(points(on) - self.centre)


@dataclass(frozen=True, eq=False)
class Measurement:
    """A dimension between two points, along `angle`, whose line passes through `base`."""

    ends: Points
    base: Points
    angle: float
    scale: float
    figure: Lettering

    @property
    def feet(self) -> Points:
        along = heading(self.angle)
        return self.base + np.outer((self.ends - self.base) @ along, along)

    @property
    def strokes(self) -> list[Points]:
        slash, lines = TICK * math.sqrt(2) * heading(self.angle + 45), [self.feet]
        for end, foot in zip(self.ends, self.feet, strict=True):
            lines.append(points([foot - slash, foot + slash]))
            if np.linalg.norm(foot - end) > STAND_OFF:
                out = unit(foot - end)
                lines.append(points([end + STAND_OFF * out, foot + OVERSHOOT * out]))
        return lines

    @property
    def extent(self) -> Points:
        return np.vstack([*self.strokes, self.figure.extent])

    def moved(self, by: Points) -> Self:
        return replace(self, ends=self.ends + by, base=self.base + by, figure=self.figure.moved(by))


SheetItem = Stroke | SheetCircle | Shading | Lettering | Measurement


@dataclass(frozen=True, eq=False)
class Tile:
    """Items that move as one. Its top left corner is at the origin."""

    items: list[SheetItem]
    width: float
    height: float
    scale: int = 0
    """The n of 1:n; 0 if it is not to scale."""

    @classmethod
    def around(cls, items: list[SheetItem], scale: int = 0) -> "Tile":
        (left, bottom), (right, top) = corners_of(items)
        moved = [item.moved(points([-left, -top])) for item in items]
        return cls(moved, float(right - left), float(top - bottom), scale)

    def at(self, left: float, top: float) -> list[SheetItem]:
        return [item.moved(points([left, top])) for item in self.items]


def corners_of(items: list[SheetItem]) -> Points:
    every = np.vstack([item.extent for item in items]) if items else np.zeros((1, 2))
    return points([every.min(axis=0), every.max(axis=0)])
