"""The bars along one span, and where they lie. Lengths are in m."""

import math
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cisterna.design.members import shape
from cisterna.design.members.demand import CrossSection
from cisterna.mechanics.arrays import Floats

_BETWEEN_LAYERS = 0.025
"""Clear, or one diameter if that is more."""


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


class BarRow(NamedTuple):
    bars: int
    """In each layer."""
    diameter: float
    layers: int = 1

    @property
    def area(self) -> float:
        return self.bars * self.layers * bar_area(self.diameter)

    @property
    def pitch(self) -> float:
        """From one layer to the next."""
        return self.diameter + max(self.diameter, _BETWEEN_LAYERS)

    @property
    def stack(self) -> float:
        """From the first layer to the last."""
        return (self.layers - 1) * self.pitch


NO_BARS = BarRow(0, 0.0)


class CageSide(IntEnum):
    BOTTOM = 0
    TOP = 1
    SIDES = 2


class BarFace(NamedTuple):
    """The section as seen from one face."""

    thickness: float
    width: float
    """Of the web, for shear."""
    outer_depth: float
    """Of the bars nearest to the face."""
    depth: float
    """Of all its bars."""
    diameter: float
    gap: float
    """Between the bars' centres."""
    share: float
    """The length of face that one bar of that diameter serves."""
    chord: float
    """The steel in this half of the section."""


@dataclass(frozen=True)
class Cage:
    """The same on both sides. A round one has only `bottom`, whose bars go all round."""

    section: CrossSection
    cover: float
    link: float
    """The links' diameter."""
    bottom: BarRow
    top: BarRow = NO_BARS
    sides: BarRow = NO_BARS
    """On each, between the other two."""

    @cached_property
    def area(self) -> float:
        return self.bottom.area + self.top.area + 2 * self.sides.area

    @cached_property
    def diameters(self) -> list[float]:
        """Of the bars in the corners."""
        return [row.diameter for row in (self.bottom, self.top) if row.bars]

    @property
    def is_round(self) -> bool:
        return self.section.is_round

    @property
    def inset(self) -> float:
        """From the faces to the centre of the thickest corner bar."""
        return self.cover + self.link + max(self.diameters) / 2

    def _through(self, row: BarRow) -> CrossSection:
        """The outline on which the centres of such bars lie."""
        return shape.shrunk(self.section, self.cover + self.link + row.diameter / 2)

    @property
    def _web(self) -> tuple[float, float]:
        """The levels of the innermost layers of the bottom and the top."""
        low, high = (self._through(row).depth / 2 - row.stack for row in (self.bottom, self.top))
        return -low, high

    @cached_property
    def bars(self) -> Floats:
        """Three rows: each bar's place along the depth and the width, and its area."""
        if self.section.is_round:
            radius, count = self._through(self.bottom).depth / 2, self.bottom.bars
            turns = 2 * np.pi * np.arange(count) / count
            areas = np.full(count, bar_area(self.bottom.diameter))
            return np.array([-radius * np.cos(turns), radius * np.sin(turns), areas])
        found = []
        for sign, row in ((-1, self.bottom), (1, self.top)):
            width, depth, _ = self._through(row)
            found += [
                (sign * (depth / 2 - layer * row.pitch), width * (bar / (row.bars - 1) - 0.5), area)
                for area in [bar_area(row.diameter)]
                for layer in range(row.layers)
                for bar in range(row.bars)
            ]
        (low, high), side = self._web, self._through(self.sides).width / 2
        for bar in range(self.sides.bars):
            level = low + (high - low) * (bar + 1) / (self.sides.bars + 1)
            found += [(level, at, bar_area(self.sides.diameter)) for at in (-side, side)]
        return np.array(found).T

    @cached_property
    def radii(self) -> tuple[float, float]:
        """Of gyration of the bars about the centre, along the depth and along the width."""
        along, across = np.sqrt(self.bars[:2] ** 2 @ self.bars[2] / self.area).tolist()
        return along, across

    @cached_property
    def faces(self) -> tuple[BarFace, BarFace, BarFace]:
        """In the order of `CageSide`."""
        if self.section.is_round:
            return (around := self._around()), around, around
        return self._flange(self.bottom), self._flange(self.top), self._side()

    def _flange(self, row: BarRow) -> BarFace:
        (width, depth, _), through = self.section, self._through(row)
        outer, gap = (depth + through.depth) / 2, through.width / (row.bars - 1)
        inner, chord = outer - row.stack / 2, row.area + self.sides.area
        return BarFace(depth, width, outer, inner, row.diameter, gap, width / row.bars, chord)

    def _side(self) -> BarFace:
        (width, depth, _), (low, high) = self.section, self._web
        sizes = [row.diameter for row in (self.bottom, self.top) for _ in range(row.layers)]
        sizes += [self.sides.diameter] * self.sides.bars
        # Mixed bars bond as those of this diameter do: EN 1992-1-1, (7.12).
        diameter = sum(size**2 for size in sizes) / sum(sizes)
        share = depth * diameter / sum(sizes)
        outer = (width + shape.shrunk(self.section, self.inset).width) / 2
        gap = (high - low) / (self.sides.bars + 1)
        return BarFace(width, depth, outer, outer, diameter, gap, share, self.area / 2)

    def _around(self) -> BarFace:
        """The web is the side of a square of equal area, and the chord is half of the bars."""
        size, ring, count = self.section.depth, self._through(self.bottom).depth, self.bottom.bars
        return BarFace(
            thickness=size,
            width=math.sqrt(shape.area(self.section)),
            outer_depth=(size + ring) / 2,
            depth=size / 2 + ring / math.pi,
            diameter=self.bottom.diameter,
            gap=ring * math.sin(math.pi / count),
            share=math.pi * size / count,
            chord=self.area / 2,
        )
