"""Anchoring bars past one end of a member: straight where that fits, and else with a bend.

Its axes are x, outwards from the end of the member's axis, and then the depth and the width.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.cages.lines import BarLine, rounded_down, rounded_up
from cisterna.design.bars.cages.solids import Solids
from cisterna.design.bars.concrete import IN_LINE
from cisterna.mechanics.arrays import Floats

_FINE = 0.005
_CLEAR = 0.01
"""Between a bent leg and any other bar of its member."""
_USUAL_TAIL, _LEAST_TAIL = 8, 5
"""Diameters past a right-angled bend. NBR 6118, 9.4.2.3; EN 1992-1-1, figure 8.1."""
_MOST_LEVELS = 4
_NO_LEG = np.zeros(3)


class EndNeed(NamedTuple):
    line: BarLine
    face: float
    """The x from which its anchorage counts."""
    length: float
    """Past there, if nothing stops it: an anchorage or a lap."""
    anchorage: float
    """What will do otherwise."""
    bend_radius: float | None
    """Of its centre line; None if it stays straight."""
    is_nominal: bool = False
    """There is nothing to anchor it in, so a bend gets only the usual tail."""


class CageEnd(NamedTuple):
    at: Floats
    """The x of each bar's tip, or of its corner."""
    leg: Floats = _NO_LEG
    straight: float = 0.0
    developed: float = 0.0
    """Past the face: as far as any bend, and along the whole centre line."""
    follows_kink: bool = False


class EndZone:
    """Each line of bars that is placed keeps clear of those before it."""

    def __init__(
        self, solids: Solids, origin: Floats, axes: Floats, cover: float, own: tuple[float, float]
    ) -> None:
        """`own` are two values of x: one inside the member, and where its own concrete ends."""
        self._solids, self._origin, self._axes, self._cover = solids, origin, axes, cover
        self._inside, self._own_end = own
        self._taken = np.zeros((0, 7))
        """Bars and legs: two points of the section, the least and the greatest x, and a radius."""

    def place(self, need: EndNeed, onward: Floats | None) -> CageEnd:
        """`onward` is the way of a member that carries this one on, in the job's axes."""
        line, count = need.line, len(need.line.points)
        tip = self._inside + self._room(line, self._inside, np.eye(3))
        *_, low, _, radius = self._taken.T
        is_over = np.isfinite(low) & (self._hits(line, line.inward, 0) == 0)
        tip = min(tip, (low - radius - _CLEAR)[is_over].min(initial=np.inf))
        tip = min(rounded_down(tip, _FINE), need.face + need.length)
        straight = tip - need.face
        found = CageEnd(np.full(count, tip), _NO_LEG, straight, straight)
        if straight < min(need.length, need.anchorage) - 1e-9:
            followed = None if onward is None else self._round_the_kink(need, self._axes @ onward)
            if followed and followed.developed >= need.anchorage:
                return followed
            for bent in self._bends(need, tip):
                if bent.developed > found.developed + 1e-9:
                    found = bent
                if found.developed >= need.anchorage - 1e-9 or need.is_nominal:
                    break
        self._take(line, found)
        return found

    def _room(self, line: BarLine, at: float | Floats, frame: Floats) -> float:
        """For bars that start at this x, and run along the first of these axes."""
        local = np.column_stack([np.broadcast_to(at, len(line.points)), line.points])
        starts, radius = self._origin + local @ self._axes, self._cover + line.diameter / 2
        return self._solids.run(starts, frame @ self._axes, radius) - self._cover

    def _round_the_kink(self, need: EndNeed, way: Floats) -> CageEnd | None:
        """Each bar turns where the two members are mitred."""
        if (sine := float(np.hypot(*way[1:]))) < IN_LINE:
            return None
        normal = np.array([0, -way[2], way[1]]) / sine
        at = -need.line.points @ way[1:] / (1 + way[0])
        room = self._room(need.line, at, np.array([way, normal, np.cross(way, normal)]))
        before = float(at.min()) - need.face
        leg = min(rounded_up(need.length - before), rounded_down(room, _FINE))
        return CageEnd(at, leg * way, before + leg, before + leg, True) if leg > 0 else None

    def _bends(self, need: EndNeed, tip: float) -> Iterator[CageEnd]:
        """At a right angle, inwards or outwards; as far on as may be, or inside other legs."""
        line, radius = need.line, need.bend_radius
        if radius is None:
            return
        *_, low, high, others = self._taken.T
        apart = others + line.diameter / 2 + _CLEAR
        furthest = tip - line.diameter / 2
        inner = [self._own_end - self._cover - line.diameter / 2, *(low - apart)[np.isfinite(low)]]
        levels = {rounded_down(x, _FINE) for x in (furthest, *inner) if x <= furthest}
        usual, least = (radius + tail * line.diameter for tail in (_USUAL_TAIL, _LEAST_TAIL))
        cut_corner = (2 - math.pi / 2) * radius
        for level in sorted(levels, reverse=True)[:_MOST_LEVELS]:
            before = level - need.face
            if before < radius and not need.is_nominal:  # It would start to bend in the span.
                return
            missing = 0.0 if need.is_nominal else need.anchorage - before + cut_corner
            wanted = rounded_up(max(missing, usual))
            in_the_way = (low - apart + 1e-9 < level) & (level < high + apart - 1e-9)
            for y, z in (line.inward, -line.inward):
                hits = self._hits(line, np.array([y, z]), wanted)
                # A bar that lies where this one does is the one that it laps.
                hits = hits[in_the_way & (np.isfinite(low) | (hits > 0))]
                leg = min(wanted, hits.min(initial=np.inf) - _FINE)
                if leg >= least:
                    frame = np.array([[0, y, z], [1, 0, 0], [0, -z, y]])
                    leg = rounded_down(min(leg, self._room(line, level, frame)), 2 * _FINE)
                if leg >= least:
                    at = np.full(len(line.points), level)
                    yield CageEnd(at, leg * frame[0], before, before + leg - cut_corner)

    def _hits(self, line: BarLine, way: Floats, length: float) -> Floats:
        """How far legs go across the section before one comes near each thing that is taken."""
        if not len(self._taken):
            return np.zeros(0)
        steps = _FINE * np.arange(round(length / _FINE) + 1)
        start, end = (self._taken[:, n] + 1j * self._taken[:, n + 1] for n in (0, 2))
        places = (line.points @ [1, 1j])[:, None] + steps * complex(*way)
        offsets, run = places[..., None] - start, end - start
        share = ((offsets * run.conj()).real / np.maximum(abs(run) ** 2, 1e-12)).clip(0, 1)
        gaps = abs(offsets - share * run).min(axis=0)
        is_near = gaps < self._taken[:, 6] + line.diameter / 2 + _CLEAR - 1e-6
        return np.where(is_near.any(axis=0), steps[is_near.argmax(axis=0)], np.inf)

    def _take(self, line: BarLine, end: CageEnd) -> None:
        radius, endless = (np.full(len(end.at), one) for one in (line.diameter / 2, -np.inf))
        rows = [np.column_stack([line.points, line.points, endless, end.at, radius])]
        if end.leg.any():
            tips = line.points + end.leg[1:]
            rows.append(np.column_stack([line.points, tips, end.at, end.at, radius]))
        self._taken = np.vstack([self._taken, *rows])
