"""A cage's bars, in lines that are cut and bent alike."""

import math
from typing import NamedTuple

import numpy as np

from cisterna.codes.standard import Standard
from cisterna.design.members.cage import Cage
from cisterna.mechanics.arrays import Floats, Ints

STEP = 0.05
"""To which anchorages, laps and legs are rounded up."""
ALL_ROUND, BOTTOM, TOP, SIDE = "bars all round", "bottom bars", "top bars", "side bars"
_SIDE_BARS_MOVE = 0.01
"""How far a side bar's level may differ between two spans that it runs through."""


def rounded_up(length: float, step: float = STEP) -> float:
    return round(math.ceil(length / step - 1e-4) * step, 6)


def rounded_down(length: float, step: float) -> float:
    return round(math.floor(length / step + 1e-3) * step, 6)


class BarLine(NamedTuple):
    """Bars evenly along a line of the section."""

    place: str
    diameter: float
    points: Floats
    """Each bar's place along the depth and the width."""
    numbers: Ints
    """Among the cage's bars."""
    inward: Floats
    """The way in the section that they bend, or else the opposite way."""
    good_bond: bool

    def anchorage(self, standard: Standard) -> float:
        return standard.anchorage(self.diameter, self.good_bond)

    def lap(self, standard: Standard, other_diameter: float = 0.0) -> float:
        """That of the thicker bar."""
        return rounded_up(standard.lap(max(self.diameter, other_diameter), self.good_bond))

    def runs_on_as(self, other: "BarLine") -> bool:
        if (self[:2], self.points.shape) != (other[:2], other.points.shape):
            return False
        allowed = [_SIDE_BARS_MOVE * (self.place == SIDE) + 1e-9, 1e-9]
        return bool((abs(self.points - other.points) <= allowed).all())


def lines_of(cage: Cage, is_upright: bool) -> list[BarLine]:
    """In the order in which they take the room at an end: outer layers first, the heavier ahead."""
    points = cage.bars[:2].T

    def line(place: str, diameter: float, numbers: Ints, inward: Floats) -> BarLine:
        good_bond = is_upright or place == BOTTOM
        place = ALL_ROUND if is_upright else place
        return BarLine(place, diameter, points[numbers], numbers, inward, good_bond)

    if cage.is_round:
        return [
            line(ALL_ROUND, cage.bottom.diameter, np.array([number]), -point / np.hypot(*point))
            for number, point in enumerate(points)
        ]
    (up, across), first = np.eye(2), 0
    layers = []
    for place, row, inward in ((BOTTOM, cage.bottom, up), (TOP, cage.top, -up)):
        for layer in range(row.layers):
            own = line(place, row.diameter, first + np.arange(row.bars), inward)
            layers.append(((layer, -round(row.area, 10), place == BOTTOM), own))
            first += row.bars
    sides = [
        line(SIDE, cage.sides.diameter, np.arange(first + side, len(points), 2), inward)
        for side, inward in enumerate((across, -across) if cage.sides.bars else ())
    ]
    return [own for _, own in sorted(layers, key=lambda one: one[0])] + sides
