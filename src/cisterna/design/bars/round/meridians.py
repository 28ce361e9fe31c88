"""The bars along the meridian of one face, and how they are spliced where their mesh changes."""

import math
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import groupby, pairwise

import numpy as np

from cisterna.codes.check import CM
from cisterna.codes.standard import MM
from cisterna.design.bars.lap_limits import STAGGER
from cisterna.design.bars.meshes import FaceMesh
from cisterna.design.bars.round.centres import Centre
from cisterna.design.bars.round.courses import Course, CoursePart
from cisterna.design.bars.round.fans import Fan
from cisterna.design.bars.round.setting import RoundSetting
from cisterna.design.bars.round.stand_ins import stands_in, widest_spacing
from cisterna.design.bars.sets import BarSet
from cisterna.design.layer import Bars

_ROUNDED_ENDS = 0.1
"""The most that a lap gains when its bars' lengths are rounded up."""
_SAMPLES = 9


class MeridionalBars:
    """Parts in line share their bars if they have the same mesh.

    Where it changes, every other bar laps there, and the rest a stagger further into the part
    whose work they can do. If there is no room for that, or it takes more steel, one mesh runs on.
    """

    def __init__(
        self, setting: RoundSetting, course: Course, right: bool, centres: Sequence[Centre]
    ) -> None:
        self._setting, self._course, self._right = setting, course, right
        self._fan, self._joined = partial(Fan, setting, course, right, centres), cache(self._join)

    def laid(self) -> Iterator[BarSet]:
        fans, moves = self._spliced()
        for (before, after), move in zip(pairwise(fans), moves, strict=True):
            for fan in (before, after) if self._is_lap(before, after) else ():
                self._setting.note_lap(fan.part, fan.mesh.base.diameter, bool(move))
        for fan, ends in zip(fans, pairwise([0.0, *moves, 0.0]), strict=True):
            self._note_other_bars(fan)
            yield from fan.bars(ends)

    def _own(self, reach: CoursePart, is_hoop: bool = False) -> FaceMesh:
        return self._setting.mesh(reach.part, reach.is_outer(self._right), is_hoop)

    def _spliced(self) -> tuple[list[Fan], list[float]]:
        """And how far along the course the second laps lie from each change of mesh."""
        alike = groupby(
            self._course.reaches, lambda r: (self._own(r).base, round(self._own(r).inset, 5))
        )
        fans = [self._of(own, self._own(own[0])) for own in (list(one) for _, one in alike)]
        moves: list[float] = []
        while len(moves) < len(fans) - 1:
            at = len(moves)
            before, after = fans[at : at + 2]
            last = before.stretch[0] + max(moves[-1], 0) if at and fans[at - 1].base else -math.inf
            is_lap = self._is_lap(before, after)
            move = self._stagger(before, after, last) if is_lap else 0.0
            must_join = is_lap and not move
            # The bars beyond may make the room that is lacking, by running on themselves.
            starts = [at, at + 1] if must_join and at + 2 < len(fans) else [at]
            costs = {n: self._cost_of_joining(fans[n], fans[n + 1]) for n in starts}
            start = min(costs, key=costs.__getitem__)
            both = self._joined(fans[start], fans[start + 1])
            if both and (must_join or costs[start] <= (False, 0.0)):
                fans[start : start + 2], moves = [both], moves[: max(start - 1, 0)]
            else:
                moves.append(move)
        return fans, moves

    def _is_lap(self, before: Fan, after: Fan) -> bool:
        """Not under a square mesh, nor in a joint, where each part anchors its own bars."""
        first = after.reaches[0]
        node = first.part.meridian[-1 if first.is_reversed else 0]
        return bool(before.base and after.base) and len(self._setting.meeting(node)) <= 2

    def _cost_of_joining(self, before: Fan, after: Fan) -> tuple[bool, float]:
        """Whether it takes a spacing that the structure has not got, and how much more steel."""
        if not (both := self._joined(before, after)):
            return True, math.inf
        is_odd, steel = self._cost(both)
        return is_odd, steel - before.steel - after.steel

    def _cost(self, fan: Fan) -> tuple[bool, float]:
        return fan.mesh.base.spacing not in self._setting.spacings, fan.steel

    def _of(self, reaches: Sequence[CoursePart], like: FaceMesh) -> Fan:
        """With the longest anchorage and lap that those bars have in any of these parts."""
        own = [(self._own(reach), like.base.diameter) for reach in reaches]
        mesh = like._replace(
            anchorage=max(one.anchorage * size / one.base.diameter for one, size in own),
            lap=max(one.lap * size / one.base.diameter for one, size in own),
            shift=max(one.shift for one, _ in own),
        )
        return self._fan(reaches, mesh)

    def _serves(self, reaches: Sequence[CoursePart], inset: float, bars: Bars) -> bool:
        """They never have less steel, for its depth, than those that a part's zones state."""
        for reach in reaches:
            own, thickness = self._own(reach), float(reach.part.thickness.min())
            lever = min((thickness - inset) / (thickness - own.inset), 1.0)
            if bars.area * lever < own.base.area * (1 - 1e-9):
                return False
        for reach in reaches:
            part, outer = reach.part, reach.is_outer(self._right)
            over = inset - self._setting.brief.rules_of(part.name).cover - bars.diameter / 2
            if over < -1e-9 or not stands_in(self._setting, part, outer, False, bars, over):
                return False
        return True

    def _stagger(self, before: Fan, after: Fan, last: float) -> float:
        """0 if there is no room. `last` is the middle of the laps before these."""
        lap, change = before.past + after.past + _ROUNDED_ENDS, after.stretch[0]
        options = [(before, after, STAGGER * lap), (after, before, -STAGGER * lap)]
        for longer, shorter, move in sorted(options, key=lambda own: own[0].mesh.base.area):
            low, high = sorted((change, change + move))
            start, end = np.interp(shorter.base[0], shorter.line.along, shorter.line.on_course)
            has_room = low >= last + lap and start + lap / 2 <= change + move <= end - lap / 2
            if has_room and self._can_run_on(longer, shorter, low, high):
                return move
        return 0.0

    def _can_run_on(self, longer: Fan, shorter: Fan, low: float, high: float) -> bool:
        """Whether half of one's bars can take the place of half of the other's."""
        line = shorter.line
        radii = np.interp(np.linspace(low, high, _SAMPLES), line.on_course, line.radii)
        theirs, own = ([fan.count_at(r) for r in radii.tolist()] for fan in (longer, shorter))
        start, end = line.beside((low, high))
        has_extras = any(a < end and b > start for a, b in shorter.extras)
        gaps = 2 * math.pi * radii / (np.add(theirs, own) / 2 + np.multiply(own, has_extras))
        bars = Bars(longer.mesh.base.diameter, float((2 * math.pi * radii / theirs).max()))
        met = [reach for reach in shorter.reaches if reach.start < high and reach.end > low]
        is_clear = gaps.min() >= max(longer.closest, shorter.closest)
        return bool(is_clear and self._serves(met, longer.mesh.inset, bars))

    def _join(self, before: Fan, after: Fan) -> Fan | None:
        """The lightest one mesh, of the bars of either, that does the work of both."""
        reaches, found = [*before.reaches, *after.reaches], []
        for mesh in (before.mesh, after.mesh) if before.base and after.base else ():
            inset = max(self._inset(reach, mesh.base.diameter) for reach in reaches)
            serves = partial(self._serves, reaches, inset)
            if spacing := widest_spacing(self._setting, before.part, mesh.base, serves):
                like = mesh._replace(base=Bars(mesh.base.diameter, spacing), inset=inset)
                found.append(self._of(reaches, like))
        return min((fan for fan in found if fan.fits), key=self._cost, default=None)

    def _inset(self, reach: CoursePart, diameter: float) -> float:
        """Bars that are too thick for the room outside the hoops lie behind them."""
        own, hoops = self._own(reach), self._own(reach, is_hoop=True)
        over = own.inset - own.base.diameter / 2
        if diameter > own.base.diameter and not self._setting.brief.ignore_layers:
            over = max(over, hoops.inset + hoops.base.diameter / 2)
        return float(over + diameter / 2)

    def _note_other_bars(self, fan: Fan) -> None:
        bars = fan.mesh.base
        others = [one for one in fan.reaches if self._own(one).base != bars]
        for outer in sorted({one.is_outer(self._right) for one in others}):
            names = (one.part.name for one in others if one.is_outer(self._right) == outer)
            self._setting.notices.assume(
                "BARS_RUN_ON.outer" if outer else "BARS_RUN_ON.inner",
                panels=", ".join(names),
                diameter_mm=round(MM * bars.diameter, 3),
                spacing_cm=round(CM * bars.spacing, 3),
            )
