"""The stretches of a straight member that each line of bars runs along, and its joints' needs."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.cages.lines import BOTTOM, SIDE, TOP, BarLine, lines_of, rounded_up
from cisterna.design.bars.concrete import IN_LINE, MemberJoint, StraightPart
from cisterna.design.members import shape
from cisterna.design.members.cage import Cage
from cisterna.design.members.demand import Role
from cisterna.design.members.designed import DesignedMember

_LEAST_STOREY = 2
"""Laps. A column's bars run on through anything shorter."""


class PlacedMember(NamedTuple):
    member: DesignedMember
    part: StraightPart

    @property
    def is_upright(self) -> bool:
        return self.member.demand.role in (Role.COLUMN, Role.PILE)

    @property
    def joints(self) -> Sequence[MemberJoint]:
        return self.part.joints or [MemberJoint()] * (len(self.member.spans) + 1)

    def distance(self, joint: int) -> float:
        spans = self.member.spans
        return (spans[joint - 1].end if joint else spans[0].start) - spans[0].start


class BarRun(NamedTuple):
    lines: list[BarLine]
    """The same bars, in each span that they run through."""
    first: int

    def span_at(self, end: int) -> int:
        return self.first + end * (len(self.lines) - 1)


class Beyond(NamedTuple):
    """The cage that carries on past a joint."""

    cage: Cage
    is_flush: bool
    """Whether its concrete is that of this one, straight on."""


def runs_of(placed: PlacedMember) -> list[BarRun]:
    """A column's bars stop at each storey, and the others run on while they stay the same."""
    member, runs = placed.member, list[BarRun]()
    before: list[BarRun] = []
    for number, span in enumerate(member.spans):
        lines, own = lines_of(span.cage, placed.is_upright), []
        storey = min(one.end - one.start for one in member.spans[max(number - 1, 0) : number + 1])
        is_column = member.demand.role is Role.COLUMN
        if is_column and storey > _LEAST_STOREY * lines[0].lap(member.rules.standard):
            before = []
        for line in lines:
            same = (n for n, run in enumerate(before) if run.lines[0].runs_on_as(line))
            if (found := next(same, None)) is None:
                runs.append(run := BarRun([], number))
            else:
                run = before.pop(found)
            run.lines.append(line)
            own.append(run)
        before = own
    return runs


def beyond(
    placed: PlacedMember, span: int, end: int, others: Mapping[str, PlacedMember]
) -> Beyond | None:
    spans, joint, part = placed.member.spans, placed.joints[span + end], placed.part
    if 0 < span + end < len(spans):
        return Beyond(spans[span + 2 * end - 1].cage, True)
    if joint.onward is None or (other := others.get(joint.next_member)) is None:
        return None
    along = (part.ends[end] - other.part.ends[0]) @ other.part.axes[0]
    starts_here = joint.onward @ other.part.axes[0] > 0
    ahead = along + (1e-3 if starts_here else -1e-3)
    cage = next((one for one in other.member.spans if one.end > ahead), other.member.spans[-1]).cage
    turned = np.linalg.norm(np.cross(part.axes, other.part.axes), axis=1)
    is_aligned = turned[: 1 if part.cross_section.is_round else 2].max() < IN_LINE
    is_alike = (other.is_upright, other.part.cross_section) == (
        placed.is_upright,
        part.cross_section,
    )
    return Beyond(cage, bool(is_aligned and is_alike))


def length_past_face(
    placed: PlacedMember, line: BarLine, span: int, end: int, past: Beyond | None
) -> float:
    """From the near face of the joint at this end of a span."""
    standard, own = placed.member.rules.standard, placed.member.spans[span]
    half, anchorage = placed.joints[span + end].half, rounded_up(line.anchorage(standard))
    if past is None:
        return anchorage
    rows = {BOTTOM: past.cage.bottom, TOP: past.cage.top, SIDE: past.cage.sides}
    lap = line.lap(standard, rows.get(line.place, past.cage.bottom).diameter)
    if not past.is_flush:
        return 2 * half + lap
    if not placed.is_upright:  # Those of the next span come as far the other way.
        return half + max(anchorage, rounded_up(lap / 2))
    if (placed.part.axes[0, 2] > 0) == bool(end):  # The lap is above the joint.
        return 2 * half + lap
    # They stand on the joint, unless the bars from below are too few to take their force.
    if _has_as_much(past.cage, own.cage) and half < (own.end - own.start) / 2:
        return 0.0
    return anchorage


def _has_as_much(cage: Cage, other: Cage) -> bool:
    pairs = (cage.bottom, other.bottom), (cage.top, other.top), (cage.sides, other.sides)
    return all(own.bars >= row.bars and own.area >= row.area - 1e-12 for own, row in pairs)


def takes_the_lap(placed: PlacedMember, joint: MemberJoint, past: Beyond | None) -> bool:
    """Whether the member steps down to a smaller one, whose bars come in to lap its own."""
    if past is None or joint.half:
        return False
    return shape.area(past.cage.section) < shape.area(placed.part.cross_section) - 1e-9
