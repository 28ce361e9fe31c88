"""The control perimeter of punching, two depths from a column and with round corners.

This is geometry, and the same in each standard. A column is flush with any free edge. c1 lies
across that edge, and c2 along it. Lengths are in m.
"""

import math
from enum import Enum
from typing import NamedTuple

from cisterna.codes.check import Number


class Position(Enum):
    """The value is the angle that the perimeter turns through."""

    INTERIOR = 2 * math.pi
    EDGE = math.pi
    CORNER = math.pi / 2


class PunchingLoad(NamedTuple):
    """In kN and m. At a free edge, a moment is positive if it moves the force into the slab."""

    force: Number
    moment_1: Number = 0.0
    """Whose eccentricity lies along c1."""
    moment_2: Number = 0.0
    ground_pressure: Number = 0.0
    """The net pressure that resists the force, inside the perimeter."""

    def turned(self) -> "PunchingLoad":
        return self._replace(moment_1=self.moment_2, moment_2=self.moment_1)


class Perimeter(NamedTuple):
    position: Position
    c1: float
    c2: float
    d: float
    is_round: bool = False
    """Only inside the slab; c1 and c2 are then its diameter."""

    def turned(self) -> "Perimeter":
        return self._replace(c1=self.c2, c2=self.c1)

    def _sides(self, along_1: float, along_2: float) -> float:
        if self.is_round:
            return math.pi * self.c1
        if self.position is Position.INTERIOR:
            return 2 * (self.c1 + self.c2)
        return 2 * along_1 + self.c2 if self.position is Position.EDGE else along_1 + along_2

    @property
    def face(self) -> float:
        """The length of the column's faces that meet the slab."""
        return self._sides(self.c1, self.c2)

    def length_at(self, distance: Number) -> Number:
        return self.face + self.position.value * distance

    def area_at(self, distance: Number) -> Number:
        """The area within this distance of the column, with the column's own."""
        column = self.c1 * self.c2 * (math.pi / 4 if self.is_round else 1)
        return column + self.face * distance + self.position.value * distance**2 / 2

    @property
    def u(self) -> float:
        return float(self.length_at(2 * self.d))

    @property
    def _reaches(self) -> tuple[float, float]:
        """a1 and a2: how far the reduced perimeter follows the sides towards a free edge."""
        return min(1.5 * self.d, self.c1 / 2), min(1.5 * self.d, self.c2 / 2)

    @property
    def u_reduced(self) -> float:
        """u*."""
        return self._sides(*self._reaches) + self.position.value * 2 * self.d

    @property
    def e_reduced(self) -> float:
        """e*, from the column's centre to the centroid of u*, along c1."""
        if self.position is Position.INTERIOR:
            return 0.0
        (a1, a2), c1, d = self._reaches, self.c1, self.d
        side, arc = a1 * (c1 - a1) / 2, math.pi * d * c1 / 2 + 4 * d**2
        if self.position is Position.EDGE:
            return (2 * (side + arc) + self.c2 * (c1 / 2 + 2 * d)) / self.u_reduced
        return (side + arc + a2 * (c1 / 2 + 2 * d)) / self.u_reduced

    @property
    def w1(self) -> float:
        """W1 = ∫|e| dl about the column's centre, with e along c1."""
        c1, c2, d = self.c1, self.c2, self.d
        if self.is_round:
            return (c1 + 4 * d) ** 2
        side, arc = c1**2 / 4, math.pi * d * c1 / 2 + 4 * d**2
        front = c2 * (c1 / 2 + 2 * d)
        if self.position is Position.INTERIOR:
            return 2 * side + 4 * arc + 2 * front
        return side + arc + front if self.position is Position.CORNER else 2 * (side + arc) + front

    @property
    def w2(self) -> float:
        """The same, with e along c2."""
        if self.position is not Position.EDGE:
            return self.turned().w1
        c1, c2, d = self.c1, self.c2, self.d
        return c2**2 / 4 + c1 * c2 + 4 * c1 * d + 8 * d**2 + math.pi * d * c2
