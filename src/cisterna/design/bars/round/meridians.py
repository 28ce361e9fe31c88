"""The bars along the meridian, which are cut off by halves as they converge on the axis."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import CM, Check
from cisterna.design.bars.concrete import RoundPart
from cisterna.design.bars.meshes import FaceMesh
from cisterna.design.bars.round.centres import Centre, clear_of
from cisterna.design.bars.round.courses import Course, FaceLine, Interval, Reach, cut_out, merged
from cisterna.design.bars.round.ends import bar_along
from cisterna.design.bars.round.laps import piece_count, pieces
from cisterna.design.bars.round.outlines import distances
from cisterna.design.bars.round.setting import RoundSetting, whole
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.mechanics.arrays import Floats

_GENTLEST_STEP = 0.85
"""Of one tier's radius to that of the tier outside it."""
_SPARE = 1.02
"""On the closest spacing, since counts are rounded up."""
_BEND_ALLOWANCE = 0.05
"""For a piece's cut length, which is rounded."""


class Tier(NamedTuple):
    """Bars evenly round the axis, which are needed between two radii."""

    least: float
    most: float
    bars: int
    angle: float


def meridional_bars(
    setting: RoundSetting, course: Course, right: bool, centres: Sequence[Centre]
) -> Iterator[BarSet]:
    """Neighbouring parts with the same mesh share their bars; others lap."""

    def mesh_of(reach: Reach) -> FaceMesh:
        return setting.mesh(reach.part, reach.is_outer(right), is_hoop=False)

    for _, own in groupby(course.reaches, lambda r: (mesh_of(r).base, round(mesh_of(r).inset, 5))):
        reaches = list(own)
        meshes = [mesh_of(reach) for reach in reaches]
        mesh = meshes[0]._replace(
            anchorage=max(one.anchorage for one in meshes),
            lap=max(one.lap for one in meshes),
            shift=max(one.shift for one in meshes),
        )
        extras = [
            reach.on_course((low - mesh.shift, high + mesh.shift))
            for reach, one in zip(reaches, meshes, strict=True)
            for low, high in one.extra_stretches
        ]
        fan = _Fan(setting, course, course.line(right, mesh.inset), reaches, mesh)
        yield from fan.bars(extras, centres)


class _Fan:
    """The bars of one mesh."""

    def __init__(
        self,
        setting: RoundSetting,
        course: Course,
        line: FaceLine,
        reaches: list[Reach],
        mesh: FaceMesh,
    ) -> None:
        self._setting, self._course, self._line, self._mesh = setting, course, line, mesh
        self._reaches, self._stretch = reaches, (reaches[0].start, reaches[-1].end)
        self._part: RoundPart = reaches[0].part
        standard = setting.brief.rules_of(self._part.name).standard
        self._closest = standard.least_spacing(mesh.base.diameter)
        # Two bars that each run this far past a section lap each other.
        self._past = max(mesh.anchorage, mesh.lap / 2)

    def bars(self, extras: Sequence[Interval], centres: Sequence[Centre]) -> Iterator[BarSet]:
        line, (start, end) = self._line, self._stretch
        base = clear_of(centres, line, line.beside(self._stretch), is_extra=False)
        inside = [line.beside((max(low, start), min(high, end))) for low, high in extras]
        more = [
            own
            for stretch in merged(inside, 2 * self._past)
            for own in clear_of(centres, line, stretch, is_extra=True)
        ]
        if not base and not more:
            return
        least, most = self._radii([*base, *more])
        widest = self._radii([line.beside(self._stretch)])[1] if base else most
        steps = self._steps(least, widest, more)
        for tier in _tiers(steps):
            yield from self._sets(BarRole.BASE, tier, base)
        for stretch in more:
            top = self._radii([stretch])[1]
            own = [step for step in steps if step.least < top - 1e-6] or steps[-1:]
            # Beside the ends of the base bars that were cut off, or else midway between bars.
            between = math.pi / own[0].bars + (own[0] != steps[0]) * self._mesh.base.diameter / top
            for tier in _tiers(own):
                yield from self._sets(
                    BarRole.EXTRA, tier._replace(angle=tier.angle + between), [stretch]
                )

    def _radii(self, stretches: Sequence[Interval]) -> Interval:
        along = self._line.along
        at = np.concatenate([along.clip(*own) for own in stretches])
        radii = np.interp(at, along, self._line.radii)
        return max(float(radii.min()), self._mesh.inset), float(radii.max())

    def _steps(self, least: float, widest: float, extras: Sequence[Interval]) -> list[Tier]:
        """From the outside in, each with all the bars that pass it."""
        spacing, (closest, formula) = self._mesh.base.spacing, self._closest

        def share(low: float, high: float) -> float:
            """The least of its widest radius that a step may reach."""
            crowded = high * _SPARE * closest / (spacing / 2)
            doubled = any(self._line.within(own, low, min(crowded, high)) for own in extras)
            return float(closest / (spacing / 2 if doubled else spacing))

        tops = widest / 2 ** np.arange(whole(math.log2(widest / min(least, widest))))
        needed = max(share(top / 2, top) for top in tops.tolist())
        ratio = 0.5
        if _SPARE * needed > ratio:
            ratio = min(_SPARE * needed, _GENTLEST_STEP)
        # A last step that is shorter than an anchorage would save nothing, unless bars crowd there.
        count = whole(math.log(min(least, widest) / widest) / math.log(ratio))
        inner = widest * ratio ** (count - 1)
        if (
            count > 1
            and inner - least < self._past
            and least * ratio / inner >= _SPARE * share(least, inner / ratio)
        ):
            count -= 1
        bars, steps = 2 * math.pi * widest / spacing, []
        for n in range(count):
            top, low = widest * ratio**n, widest * ratio ** (n + 1) if n < count - 1 else least
            own = whole(bars * ratio**n)
            if ratio == 0.5:
                own = whole(bars / 2 ** (count - 1)) * 2 ** (count - 1 - n)
            steps.append(Tier(low if n < count - 1 else 0.0, top if n else math.inf, own, 0.0))
            if low < top - self._mesh.base.diameter:
                needs = share(low, top) * spacing, 2 * math.pi * low / own
                check = Check(
                    "clear_spacing", CM * needs[0], CM * needs[1], "cm", formula, "thicker_bars"
                )
                self._setting.require(self._part, check)
        return steps

    def _sets(self, role: BarRole, tier: Tier, stretches: Sequence[Interval]) -> Iterator[BarSet]:
        setting, line, mesh = self._setting, self._line, self._mesh
        inside = [own for one in stretches for own in line.within(one, tier.least, tier.most)]
        for needed in merged(inside, 2 * self._past):
            middle = float(np.interp(sum(needed) / 2, line.along, line.on_course))
            reach = next((r for r in self._reaches if middle <= r.end), self._reaches[-1])
            part, diameter = reach.part, mesh.base.diameter
            bar = bar_along(setting, self._course, line, part, needed, diameter, self._past)
            for points, angle, copies in self._lapped(bar, tier):
                corners = np.insert(points, 1, angle, axis=1)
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
                    copies=copies,
                    anchorage=mesh.anchorage,
                )

    def _lapped(self, bar: Floats, tier: Tier) -> Iterator[tuple[Floats, float, int]]:
        length, lap = float(distances(bar)[-1]), self._mesh.lap
        if length <= self._setting.brief.buildable.stock_length - _BEND_ALLOWANCE:
            yield bar, tier.angle, tier.bars
            return
        count = piece_count(length, lap, self._setting.gain(self._part, lap) - _BEND_ALLOWANCE)
        half = whole(tier.bars / 2)
        for is_turned in (False, True):
            for low, high in pieces(length, lap, count, is_turned):
                yield cut_out(bar, low, high), tier.angle + is_turned * math.pi / half, half


def _tiers(steps: Sequence[Tier]) -> Iterator[Tier]:
    """Where each step has half the bars of the last, every other bar runs on; else they lap."""
    if any(outer.bars != 2 * inner.bars for outer, inner in pairwise(steps)):
        yield from steps
        return
    for step in steps[:-1]:
        yield Tier(step.least, math.inf, step.bars // 2, 2 * math.pi / step.bars)
    yield Tier(0.0, math.inf, steps[-1].bars, 0.0)
