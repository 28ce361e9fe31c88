"""The bars along a straight member, and the checks of those that are short of an anchorage."""

from collections.abc import Iterator, Mapping

import numpy as np

from cisterna.codes.check import Check
from cisterna.codes.standard import MM
from cisterna.design.bars.cages.ends import CageEnd, EndNeed, EndZone
from cisterna.design.bars.cages.laps import lap_checks
from cisterna.design.bars.cages.lines import SIDE, BarLine, rounded_up
from cisterna.design.bars.cages.pieces import needs_laps, pieces
from cisterna.design.bars.cages.runs import (
    BarRun,
    PlacedMember,
    beyond,
    length_past_face,
    runs_of,
    takes_the_lap,
)
from cisterna.design.bars.cages.solids import Solids
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.members.anchored import anchorage_check
from cisterna.design.members.demand import Role
from cisterna.design.rules import Brief
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notices


class MainBars:
    def __init__(
        self, placed: PlacedMember, others: Mapping[str, PlacedMember], solids: Solids, brief: Brief
    ) -> None:
        self.placed, self._others, self._solids, self._brief = placed, others, solids, brief
        self._member, self._standard = placed.member, placed.member.rules.standard
        self.notices = Notices()
        self.checks: list[tuple[int, Check]] = []
        """Each with its span."""
        self._shares: dict[tuple[int, int], Floats] = {}
        """By span and end: how much of fyd each bar can reach, in tension and in compression."""
        runs = runs_of(placed)
        starts, ends = (list(self._ends(runs, end)) for end in (0, 1))
        self.sets = [
            bars for one in zip(runs, starts, ends, strict=True) for bars in self._sets(*one)
        ]
        for (span, end), shares in self._shares.items():
            loaded, cage = self._member.loaded[span], self._member.spans[span].cage
            self.checks.append((span, anchorage_check(loaded, cage, end, shares)))

    def _ends(self, runs: list[BarRun], end: int) -> Iterator[CageEnd]:
        """In the member's own axes."""
        placed, outward, last = self.placed, 2 * end - 1, end * len(self._member.spans)
        needs = [self._need(run, end) for run in runs]
        zone, own_end = self._zone(end, needs), placed.part.reach[end] - self._member.rules.cover
        for run, (need, is_checked) in zip(runs, needs, strict=True):
            span, tip = run.span_at(end), need.face + need.length
            if tip <= own_end and (span + end != last or not need.length):
                found = CageEnd(np.full(len(need.line.points), tip))
            else:
                found = zone.place(need, placed.joints[last].onward)
                if is_checked:
                    self._note_shares(run.lines[-end], span, end, found)
                if found.follows_kink:
                    self.notices.warn("BARS_ROUND_A_KINK")
            at = placed.distance(last) + outward * found.at
            yield found._replace(at=at, leg=found.leg * [outward, 1, 1])

    def _zone(self, end: int, needs: list[tuple[EndNeed, bool]]) -> EndZone:
        part, cover = self.placed.part, self._member.rules.cover
        furthest = max(max(need.length, need.anchorage) for need, _ in needs)
        near = self._solids.near(part.ends[end], furthest + sum(part.cross_section[:2]))
        axes, inside = (
            part.axes * [[2 * end - 1], [1], [1]],
            -min(self._member.length / 2, 2 * cover),
        )
        return EndZone(near, part.ends[end], axes, cover, (inside, part.reach[end]))

    def _need(self, run: BarRun, end: int) -> tuple[EndNeed, bool]:
        """And whether the member counts on this anchorage."""
        placed, line, span = self.placed, run.lines[0], run.span_at(end)
        joint, last = placed.joints[span + end], end * len(self._member.spans)
        past = beyond(placed, span, end, self._others)
        face = -abs(placed.distance(last) - placed.distance(span + end)) - joint.half
        length = length_past_face(placed, line, span, end, past)
        radius = (self._standard.mandrel(line.diameter, is_link=False) + line.diameter) / 2
        need = EndNeed(line, face, length, line.anchorage(self._standard), radius)
        if past is not None or (joint.is_joined and not joint.is_supported):
            if past is not None:
                self._check_lap(span, line, 0.0)
            return need, not takes_the_lap(placed, joint, past)
        if joint.is_supported:
            self._leave_to_the_support(line, end)
        if placed.is_upright or (line.place == SIDE and not joint.half):
            return need._replace(bend_radius=None), False
        return need._replace(is_nominal=not joint.half), False

    def _leave_to_the_support(self, line: BarLine, end: int) -> None:
        role, is_foot = self._member.demand.role, (self.placed.part.axes[0, 2] > 0) != bool(end)
        if role is Role.COLUMN and is_foot:
            size, lap = round(MM * line.diameter, 6), line.lap(self._standard)
            self.notices.assume("STARTER_BARS", diameter_mm=size, lap_m=lap)
        elif not (role is Role.PILE and is_foot):
            self.notices.assume("STARTER_BARS.support")

    def _note_shares(self, line: BarLine, span: int, end: int, found: CageEnd) -> None:
        """A bend does not count in compression: EN 1992-1-1, 8.4.1 (3); NBR 6118, 9.4.2.1."""
        least = self._standard.least_anchorage(line.diameter, line.good_bond)
        lengths = np.array([found.developed, found.straight]) + 1e-9
        shares = np.minimum(lengths / line.anchorage(self._standard), 1) * (lengths >= least)
        if shares.min() < 1:
            whole = np.ones((2, self._member.spans[span].cage.bars.shape[1]))
            self._shares.setdefault((span, end), whole)[:, line.numbers] = shares[:, None]

    def _check_lap(self, span: int, line: BarLine, stock_lap: float) -> None:
        for check in lap_checks(line.diameter, stock_lap, self._brief.buildable.stock_length):
            if (span, check) not in self.checks:
                self.checks.append((span, check))

    def _sets(self, run: BarRun, start: CageEnd, end: CageEnd) -> Iterator[BarSet]:
        line, part, stock = run.lines[0], self.placed.part, self._brief.buildable.stock_length
        lap = line.lap(self._standard)
        if needs_laps(start, end, stock):
            self._check_lap(run.first, line, lap)
        for first, last, rows in pieces(line, start, end, lap, stock):
            yield BarSet(
                part.name,
                BarRole.MAIN,
                line.diameter,
                part.ends[0] + first @ part.axes,
                part.ends[0] + last @ part.axes,
                rows,
                anchorage=rounded_up(line.anchorage(self._standard), 0.01),
                place=line.place,
                span=run.first + 1,
            )
