"""The bars of one mesh along the meridian, which are cut off as they converge on the axis."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import CM, Check
from cisterna.design.bars.meshes import FaceMesh
from cisterna.design.bars.round.centres import Centre, clear_of
from cisterna.design.bars.round.courses import Course, CoursePart, Interval, cut_out, merged
from cisterna.design.bars.round.ends import bar_along
from cisterna.design.bars.round.laps import are_staggered, piece_count, pieces
from cisterna.design.bars.round.outlines import distances
from cisterna.design.bars.round.setting import RoundSetting, whole
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.mechanics.arrays import Floats

_CROWDED_STEP, _GENTLEST_STEP = 0.75, 0.85
"""Of one tier's radius to that of the tier outside it, where halves would crowd the bars. Those
that run on are then sprung sideways, to an even spacing."""
_SPARE = 1.02
"""On the closest spacing, since counts are rounded up."""
_SAMPLES = 36
_BEND_ALLOWANCE = 0.05
"""For a piece's cut length, which is rounded."""


class Tier(NamedTuple):
    """Bars evenly round the axis, which are needed outside a radius."""

    least: float
    bars: int
    angle: float = 0.0

    def halves(self) -> tuple["Tier", "Tier"]:
        """Every other bar, and those between."""
        half = self._replace(bars=whole(self.bars / 2))
        return half, half._replace(angle=self.angle + math.pi / half.bars)


class Fan:
    """The bars of one mesh, over one or more parts in line."""

    def __init__(
        self,
        setting: RoundSetting,
        course: Course,
        right: bool,
        centres: Sequence[Centre],
        reaches: Sequence[CoursePart],
        mesh: FaceMesh,
    ) -> None:
        own = [setting.mesh(one.part, one.is_outer(right), is_hoop=False) for one in reaches]
        self._setting, self._course, self.reaches, self.mesh = setting, course, reaches, mesh
        self.line, self.part = course.line(right, mesh.inset), reaches[0].part
        standard = setting.brief.rules_of(self.part.name).standard
        self.closest, self._formula = standard.least_spacing(mesh.base.diameter)
        self.past = max(mesh.anchorage, mesh.lap / 2)
        """Two bars that each run this far past a section lap each other."""
        self.stretch = start, end = reaches[0].start, reaches[-1].end
        extras = [
            reach.on_course((low - mesh.shift, high + mesh.shift))
            for reach, one in zip(reaches, own, strict=True)
            for low, high in one.extra_stretches
        ]
        inside = [self.line.beside((max(low, start), min(high, end))) for low, high in extras]
        self._centres, self.base = centres, self._clear(centres, self.stretch)
        self.extras = [
            clear
            for stretch in merged(inside, 2 * self.past)
            for clear in clear_of(centres, self.line, stretch, is_extra=True)
        ]
        self._steps = self._stepped() if self.base or self.extras else []

    @property
    def fits(self) -> bool:
        """Whether its bars leave room for the concrete."""
        extra = bool(self.extras) and self.mesh.base.spacing / 2 < self.closest
        return not extra and all(check.passes for check in self._crowding())

    @cached_property
    def steel(self) -> float:
        """About the volume of its base bars, each of which runs on at both ends."""
        at = np.linspace(*self.base[0], _SAMPLES)
        counts = [*map(self.count_at, np.interp(at, self.line.along, self.line.radii).tolist())]
        length = np.mean(counts) * np.ptp(at) + 2 * self.past * max(counts)
        return float(length * math.pi * self.mesh.base.diameter**2 / 4)

    def count_at(self, radius: float) -> int:
        """Of its base bars, were they to reach that radius."""
        return next(step.bars for step in self._steps if step.least <= radius)

    def bars(self, moves: Interval) -> Iterator[BarSet]:
        """Every other base bar has its two ends moved so far along the course."""
        for check in self._crowding():
            self._setting.require(self.part, check)
        moved = self._clear(self._centres, (self.stretch[0] + moves[0], self.stretch[1] + moves[1]))
        for tier in _tiers(self._steps) if self.base else ():
            needs = [self._needed(tier, own) for own in (self.base, moved)]
            if needs[0] == needs[1]:
                yield from self._sets(BarRole.BASE, tier, needs[0])
            else:
                for half, needed in zip(tier.halves(), needs, strict=True):
                    yield from self._sets(BarRole.BASE, half, needed)
        for stretch in self.extras:
            top, steps = self._radii([stretch])[1], self._steps
            own = [step for step in steps if step.least < top - 1e-6] or steps[-1:]
            # Beside the ends of the base bars that were cut off, or else midway between bars.
            between = math.pi / own[0].bars + (own[0] != steps[0]) * self.mesh.base.diameter / top
            for tier in _tiers(own):
                turned = tier._replace(angle=tier.angle + between)
                yield from self._sets(BarRole.EXTRA, turned, self._needed(tier, [stretch]))

    def _clear(self, centres: Sequence[Centre], stretch: Interval) -> list[Interval]:
        return clear_of(centres, self.line, self.line.beside(stretch), is_extra=False)

    def _radii(self, stretches: Sequence[Interval]) -> Interval:
        along = self.line.along
        at = np.concatenate([along.clip(*own) for own in stretches])
        radii = np.interp(at, along, self.line.radii)
        return max(float(radii.min()), self.mesh.inset), float(radii.max())

    @cached_property
    def _range(self) -> Interval:
        """The least radius of its bars, and that at which they are counted."""
        least, most = self._radii([*self.base, *self.extras])
        return least, self._radii([self.line.beside(self.stretch)])[1] if self.base else most

    def _share(self, low: float, high: float) -> float:
        """The least of its widest radius that a step may reach."""
        spacing = self.mesh.base.spacing
        crowded = high * _SPARE * self.closest / (spacing / 2)
        doubled = any(self.line.within(own, low, min(crowded, high)) for own in self.extras)
        return float(self.closest / (spacing / 2 if doubled else spacing))

    def _tip(self, radius: float) -> float:
        """The least radius that bars reach, when they are anchored past this one."""
        needed = self._needed(Tier(radius - 1e-6, 0), [*self.base, *self.extras])
        at = [self.line.along.clip(low - self.past, high + self.past) for low, high in needed]
        reached = [float(self.line.at(own)[:, 0].min()) for own in at]
        return max(min([radius, *reached]), float(self.mesh.base.diameter))

    def _stepped(self) -> list[Tier]:
        """From the outside in, each with all the bars that pass it."""
        least, widest = self._range
        tops = widest / 2 ** np.arange(whole(math.log2(widest / min(least, widest))))
        needed = _SPARE * max(
            self._share(top / 2, top) * low / self._tip(low)
            for top in tops.tolist()
            for low in [max(top / 2, least)]
        )
        ratio = 0.5 if needed <= 0.5 else min(max(needed, _CROWDED_STEP), _GENTLEST_STEP)
        # A last step that is shorter than an anchorage would save nothing, unless bars crowd there.
        count = whole(math.log(min(least, widest) / widest) / math.log(ratio))
        inner = widest * ratio ** (count - 1)
        if (
            count > 1
            and inner - least < self.past
            and self._tip(least) * ratio / inner >= _SPARE * self._share(least, inner / ratio)
        ):
            count -= 1
        bars, steps = 2 * math.pi * widest / self.mesh.base.spacing, []
        for n in range(count):
            own = whole(bars * ratio**n)
            if ratio == 0.5:
                own = whole(bars / 2 ** (count - 1)) * 2 ** (count - 1 - n)
            steps.append(Tier(widest * ratio ** (n + 1) if n < count - 1 else 0.0, own))
        return steps

    def _crowding(self) -> Iterator[Check]:
        low, top = math.inf, math.inf
        for step in self._steps:
            top, low = min(low, self._range[1]), step.least or self._range[0]
            if low < top - self.mesh.base.diameter:
                needs = CM * self._share(low, top) * self.mesh.base.spacing
                has = CM * 2 * math.pi * self._tip(low) / step.bars
                yield Check("clear_spacing", needs, has, "cm", self._formula, "thicker_bars")

    def _needed(self, tier: Tier, stretches: Sequence[Interval]) -> list[Interval]:
        inside = [own for one in stretches for own in self.line.within(one, tier.least, math.inf)]
        return merged(inside, 2 * self.past)

    def _sets(self, role: BarRole, tier: Tier, stretches: Sequence[Interval]) -> Iterator[BarSet]:
        setting, line, mesh = self._setting, self.line, self.mesh
        for needed in stretches:
            middle = float(np.interp(sum(needed) / 2, line.along, line.on_course))
            reach = next((r for r in self.reaches if middle <= r.end), self.reaches[-1])
            part, diameter = reach.part, mesh.base.diameter
            bar = bar_along(setting, self._course, line, part, needed, diameter, self.past)
            for points, own in self._lapped(bar, tier):
                corners = np.insert(points, 1, own.angle, axis=1)
                yield BarSet(
                    part.name,
                    role,
                    diameter,
                    corners,
                    corners,
                    1,
                    mesh.base.spacing,
                    reach.is_outer(line.right),
                    1 - part.hoop_axis,
                    about_axis=True,
                    copies=own.bars,
                    anchorage=mesh.anchorage,
                )

    def _lapped(self, bar: Floats, tier: Tier) -> Iterator[tuple[Floats, Tier]]:
        length, lap = float(distances(bar)[-1]), self.mesh.lap
        if length <= self._setting.brief.buildable.stock_length - _BEND_ALLOWANCE:
            yield bar, tier
            return
        count = piece_count(length, lap, self._setting.gain(self.part, lap) - _BEND_ALLOWANCE)
        self._setting.note_lap(
            self.part, self.mesh.base.diameter, are_staggered(length, lap, count)
        )
        for half, is_turned in zip(tier.halves(), (False, True), strict=True):
            for low, high in pieces(length, lap, count, is_turned):
                yield cut_out(bar, low, high), half


def _tiers(steps: Sequence[Tier]) -> Iterator[Tier]:
    """The bars that are cut off at each step, and those that run on to the end."""
    for outer, inner in pairwise(steps):
        if outer.bars > inner.bars:
            yield Tier(outer.least, outer.bars - inner.bars, 2 * math.pi / outer.bars)
    yield Tier(0.0, steps[-1].bars)
