"""A bar as it is bent: its legs, its turns and its cut length."""

import math
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.design.bars.sets import FACET_TURN, GENTLE_TURN
from cisterna.mechanics.arrays import Floats

_STEP = 0.005
_STRAIGHT = 1e-4
_WIDE_CURVE = 3.0
"""In m: past this radius, a millimetre of it would only part like bars into more marks."""
_CLOSED = math.radians(350)
_TOUCHING = 0.02


class ShapeCode(Enum):
    STRAIGHT = auto()
    L = auto()
    U = auto()
    Z = auto()
    CURVED = auto()
    LINK = auto()
    OTHER = auto()


class BentLeg(NamedTuple):
    length: float
    """Over the outside of its bends, or to where its outer side meets the next leg's."""
    radius: float
    """Negative if it curves to the right; 0 if it is straight."""
    turn: float
    """Into the next leg, in whole degrees; positive to the left."""


class BentBar(NamedTuple):
    legs: tuple[BentLeg, ...]
    cut_length: float

    @property
    def code(self) -> ShapeCode:
        turns = [leg.turn for leg in self.legs[:-1]]
        if turns and self._is_closed():
            return ShapeCode.LINK
        if any(leg.radius for leg in self.legs):
            return ShapeCode.OTHER if turns else ShapeCode.CURVED
        if len(turns) == 2:
            return ShapeCode.U if turns[0] * turns[1] > 0 else ShapeCode.Z
        return {0: ShapeCode.STRAIGHT, 1: ShapeCode.L}.get(len(turns), ShapeCode.OTHER)

    def _is_closed(self) -> bool:
        """It goes all round and meets itself; two returned hooks also turn by 360°."""
        if any(leg.radius for leg in self.legs):
            return abs(sum(leg.length / leg.radius for leg in self.legs if leg.radius)) > _CLOSED
        ways = np.radians(np.cumsum([0, *(leg.turn for leg in self.legs[:-1])]))
        if abs(ways[-1]) < _CLOSED or len(self.legs) < 5:
            return False
        runs = np.column_stack([np.cos(ways), np.sin(ways)]) * [[leg.length] for leg in self.legs]
        corners = np.cumsum([(0, 0), *runs], axis=0)
        return shapely.LineString(corners[:3]).distance(shapely.LineString(corners[3:])) < _TOUCHING

    def reversed(self) -> "BentBar":
        """Read from its other end, and turned over, so its turns keep their signs."""
        turns = [*(leg.turn for leg in self.legs[-2::-1]), 0.0]
        legs = (BentLeg(*leg[:2], turn) for leg, turn in zip(self.legs[::-1], turns, strict=True))
        return BentBar(tuple(legs), self.cut_length)

    def mirrored(self) -> "BentBar":
        legs = (BentLeg(leg.length, 0.0 - leg.radius, 0.0 - leg.turn) for leg in self.legs)
        return BentBar(tuple(legs), self.cut_length)


def bent(corners: Floats, about_axis: bool, diameter: float, mandrel: float) -> BentBar:
    """From the corners of its centre line. Sizes are rounded down, so that it keeps its cover."""
    if about_axis and corners[0, 1] != corners[-1, 1]:
        radius = float(corners[0, 0])
        length = _rounded(radius * abs(corners[-1, 1] - corners[0, 1]))
        return BentBar((BentLeg(length, round(radius, 3), 0.0),), length)
    # Plain floats, since numpy is slow for the few corners of one bar.
    points: list[list[float]] = corners.tolist()
    runs = [(b[0] - a[0], b[1] - a[1], b[2] - a[2]) for a, b in pairwise(points)]
    lengths = [math.hypot(*run) for run in runs]
    turns = _turns(runs, lengths) if len(runs) > 1 else []
    bends = [-1, *_bends(turns), len(turns)]
    angles = [0.0, *(turns[at] for at in bends[1:-1]), 0.0]
    tangents = [_half_tangent(angle) for angle in angles]
    if len(runs) > 4 and abs(corners[1] - corners[-2]).max() <= 1e-6:
        # A link's hooks go round its corner bar, so its sides are measured as at a right angle,
        # to the back of the bend. What the sharper corner takes from both legs comes off the hook.
        for end, bend in ((0, 1), (-1, -2)):
            lengths[end] -= (mandrel + diameter) * max(tangents[bend] - 1, 0)
            tangents[bend] = min(tangents[bend], 1)
    legs = []
    for index, (start, end) in enumerate(pairwise(bends)):
        outside = diameter / 2 * (tangents[index] + tangents[index + 1])
        length = _rounded(sum(lengths[start + 1 : end + 1]) + outside)
        radius = _radius(lengths[start + 1 : end + 1], turns[start + 1 : end])
        legs.append(BentLeg(length, radius, float(round(math.degrees(angles[index + 1])))))
    # At each bend, an arc of the centre line takes the place of two outer tangents.
    saved = sum(
        (mandrel + 2 * diameter) * tangent - (mandrel + diameter) / 2 * abs(angle)
        for angle, tangent in zip(angles, tangents, strict=True)
    )
    return BentBar(tuple(legs), _rounded(sum(leg.length for leg in legs) - saved + _STEP / 2))


def _bends(turns: list[float]) -> list[int]:
    """Which turns are no part of a curve."""
    in_curve = [False, *(abs(turn) < FACET_TURN for turn in turns), False]
    return [
        at
        for at, turn in enumerate(map(abs, turns))
        if turn >= (FACET_TURN if in_curve[at] or in_curve[at + 2] else GENTLE_TURN)
    ]


def _rounded(length: float) -> float:
    return round(math.floor(length / _STEP + 0.01) * _STEP, 3)


def _half_tangent(angle: float) -> float:
    return math.tan(abs(angle) / 2)


def _turns(runs: list[tuple[float, float, float]], lengths: list[float]) -> list[float]:
    normals = [
        (ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx)
        for (ax, ay, az), (bx, by, bz) in pairwise(runs)
    ]
    sizes = [math.hypot(*normal) for normal in normals]
    # The first of the squarest bends is to the left, whatever the legs' lengths and round-off.
    sines = [
        size / max(a * b, 1e-12) for size, (a, b) in zip(sizes, pairwise(lengths), strict=True)
    ]
    squarest = 0.99 * max(sines)
    left = next(own for own, sine in zip(normals, sines, strict=True) if sine >= squarest)
    return [
        (-1 if _dot(normal, left) < 0 else 1) * math.atan2(size, _dot(*pair))
        for normal, size, pair in zip(normals, sizes, pairwise(runs), strict=True)
    ]


def _dot(a: tuple[float, float, float], b: tuple[float, float, float]) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _radius(lengths: list[float], turns: list[float]) -> float:
    # A bar that is cut within a facet turns into that stub by as much as into a whole one.
    if len(turns) > 1 and lengths[0] < lengths[1] + _STEP and lengths[-1] < lengths[-2] + _STEP:
        inner = lengths[1:-1], turns[1:-1]
        lengths, turns = inner if len(turns) > 2 else ([lengths[1]] * 2, [sum(turns) / 2])
    if abs(turned := sum(turns)) < _STRAIGHT:
        return 0.0
    radius = (sum(lengths) - (lengths[0] + lengths[-1]) / 2) / turned
    return round(radius, 2 if abs(radius) > _WIDE_CURVE else 3)
