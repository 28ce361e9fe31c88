"""How a bar is anchored in a joint: it runs straight to the far face, and turns along that.

So it turns only where the concrete ends, and never round the inside of a corner.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.design.bars.round.outlines import cross, fused, to_right
from cisterna.design.bars.sets import GENTLE_TURN
from cisterna.mechanics.arrays import Floats

_WELD = 0.003
"""Half of the widest gap between parts that meet."""
_SHARPEST = math.radians(135)
_GLANCING = math.radians(70)
"""A bar that need turn no more than this to follow a face does so, rather than double back."""
_MOST_BENDS = 3
_MOST_POINTS = 40
_LEAST_TAIL, _USUAL_TAIL = 4, 5
"""Diameters, past the last bend."""
_SHORT_OF_A_CORNER = (0, 4, 8, 16)
"""Diameters."""
_STEP = 0.05
"""Of the length of a bar's last leg."""
_COVER_LOST = 0.002
"""To the chords that stand for an arc."""


class Solid(NamedTuple):
    cut: BaseGeometry
    cover: float
    depth: float
    """From its faces to the bars that are anchored in it, which lie inside any hoops."""


class Bend(NamedTuple):
    diameter: float
    mandrel: float

    def tangent(self, turn: float) -> float:
        """From the corner to where the bend starts."""
        return (self.mandrel + self.diameter) / 2 * math.tan(abs(turn) / 2)

    def saved(self, turn: float) -> float:
        return 2 * self.tangent(turn) - (self.mandrel + self.diameter) / 2 * abs(turn)


class Tail(NamedTuple):
    points: list[Floats]
    lacks: float
    """Of the length that was asked for."""


class _Running(NamedTuple):
    """A bar so far."""

    points: list[Floats]
    way: Floats
    side: float
    length: float
    """That it still needs."""
    bends: int
    """That it may still have."""
    taken: float
    """Of its last leg, by the bend before that."""
    stalls: int = 0
    """Turns since it last moved on."""


class Room:
    """The faces of some concrete."""

    def __init__(self, solids: Sequence[Solid]) -> None:
        self.cut = shapely.orient_polygons(fused([one.cut for one in solids], _WELD))
        rings = map(shapely.get_coordinates, shapely.get_rings(shapely.get_parts(self.cut)))
        edges = np.vstack([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings])
        edges = edges[edges[:, :, 0].max(axis=1) > _WELD]  # The axis is no face.
        runs = edges[:, 1] - edges[:, 0]
        self._starts, self._lengths = edges[:, 0], np.hypot(*runs.T)
        self._ways = runs / self._lengths[:, None]
        self._inwards = -to_right(self._ways)
        self._faces, middles = shapely.multilinestrings(edges), shapely.points(edges.mean(axis=1))
        self._depths = np.max(
            [one.depth * shapely.dwithin(one.cut, middles, 2 * _WELD) for one in solids], axis=0
        )
        self._cover = min(one.cover for one in solids)

    def holds(self, points: Sequence[Floats], diameter: float) -> bool:
        line = shapely.LineString(points)
        least = self._cover + diameter / 2 - _COVER_LOST
        return bool(self.cut.intersects(line) and self._faces.distance(line) >= least)

    def ahead(self, point: Floats, way: Floats, diameter: float) -> tuple[float, Floats]:
        """How far a bar can run on, and the direction of the face that stops it."""
        offsets, rates = point - self._starts, -(self._inwards @ way)
        heights = (offsets * self._inwards).sum(axis=1)
        runs = ((heights - self._depths - diameter / 2) / np.maximum(rates, 1e-9)).clip(0)
        along = (offsets * self._ways).sum(axis=1) + runs * (self._ways @ way)
        # A face still stops a bar that would pass its end with too little cover, or come upon it.
        least = self._cover + diameter / 2 - _COVER_LOST
        past = along - along.clip(0, self._lengths)
        to_end = self._starts + self._ways * (along - past)[:, None] - point
        grazes = (abs(to_end @ to_right(way)) < least) & (abs(past) <= 2 * self._depths + diameter)
        comes_upon = (past * (self._ways @ way) < 0) & (abs(past) <= least)
        beside = (past == 0) | ((rates >= GENTLE_TURN) & (grazes | comes_upon))
        runs = np.where((rates > 1e-4) & (heights > 0) & beside, runs, np.inf).round(9)
        return float(runs.min()), self._ways[runs.argmin()]

    def anchor(
        self,
        start: Floats,
        way: Floats,
        side: float,
        length: float,
        bend: Bend,
        bends: int = _MOST_BENDS,
    ) -> Tail:
        """The first way in which that length fits, or else the longest.

        At a square face it turns left if `side` is positive: towards its own part's other face.
        """
        best = Tail([start], length)
        bar = _Running([start], way, side, length, bends, 0.0)
        for tail in chain(self._tails(bar, bend), self._cut_short(bar, bend)):
            if tail.lacks < best.lacks - 1e-6 and self.holds(tail.points, bend.diameter):
                best = tail
            if best.lacks <= 0:
                break
        return best

    def _tails(self, bar: _Running, bend: Bend) -> Iterator[Tail]:
        tip, tail = bar.points[-1], bend.diameter * bool(bar.taken)
        run, face = self.ahead(tip, bar.way, bend.diameter)
        wanted = max(bar.length, bar.taken + _USUAL_TAIL * tail)
        leg = min(math.ceil(wanted / _STEP - 1e-6) * _STEP, run)
        if leg > bar.taken + _LEAST_TAIL * tail:
            yield Tail([*bar.points, tip + leg * bar.way], bar.length - leg)
        # Between two faces that close in, it would turn from one to the other for ever.
        if bar.length > run and len(bar.points) < _MOST_POINTS and (run or bar.stalls < 2):
            yield from self._turned(bar, bend, run, face)

    def _turned(self, bar: _Running, bend: Bend, run: float, face: Floats) -> Iterator[Tail]:
        """After running on so far, along that face one way or the other."""
        points, way, side, length, bends, taken, stalls = bar
        turns = {math.atan2(cross(way, own), way @ own): own for own in (face, -face)}
        for turn in sorted(turns, key=lambda own: (abs(own) > _GLANCING, -round(side * own, 6))):
            is_bend = abs(turn) >= GENTLE_TURN
            tangent = bend.tangent(turn) * is_bend
            if abs(turn) > _SHARPEST + 1e-6 or (is_bend and (not bends or run < taken + tangent)):
                continue
            turned = _Running(
                [*points, points[-1] + run * way] if run else points,
                turns[turn],
                turn if is_bend else side,
                length - run + bend.saved(turn),
                bends - is_bend,
                tangent if is_bend else max(taken - run, 0.0),
                0 if run else stalls + 1,
            )
            yield from self._tails(turned, bend)

    def _cut_short(self, bar: _Running, bend: Bend) -> Iterator[Tail]:
        """A bar that runs into a corner, or at a sharp one, turns before it gets there."""
        run, face = self.ahead(bar.points[-1], bar.way, bend.diameter)
        for short in (own * bend.diameter for own in _SHORT_OF_A_CORNER):
            for along in (
                (face, to_right(face), to_right(bar.way)) if short < run < math.inf else ()
            ):
                yield from self._turned(bar, bend, run - short, along)
