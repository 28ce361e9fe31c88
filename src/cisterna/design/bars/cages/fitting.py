"""Fitting each member's bars into its joints, with thinner ones where they cannot be anchored."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from cisterna.codes.check import Check
from cisterna.design.bars.cages.main_bars import MainBars
from cisterna.design.bars.cages.rings import ring_bars
from cisterna.design.bars.cages.runs import PlacedMember
from cisterna.design.bars.cages.solids import Solids
from cisterna.design.bars.concrete import ConcretePart, RingPart, StraightPart
from cisterna.design.bars.sets import BarSet
from cisterna.design.members.alike import with_few_spacings
from cisterna.design.members.demand import Role
from cisterna.design.members.designed import DesignedMember, with_thinner_bars
from cisterna.design.rules import Brief
from cisterna.notices import Notices

_Laid = tuple[list[BarSet], list[tuple[int, Check]], Notices]
"""A member's bars, the checks of their ends by span, and what they assume."""


def member_parts(
    members: Sequence[DesignedMember], concrete: Sequence[ConcretePart]
) -> Iterator[StraightPart | RingPart]:
    """A member whose structure does not place it stands alone."""
    parts = {one.name: one for one in concrete if isinstance(one, StraightPart | RingPart)}
    for member in members:
        name, length = member.demand.name, member.length
        if name in parts:
            yield parts[name]
        elif member.demand.role is Role.RING:
            yield RingPart(name, (length / (2 * math.pi), 0.0), member.outline)
        else:
            axes = np.eye(3)[[0, 2, 1] if member.demand.role is Role.BEAM else [2, 0, 1]]
            yield StraightPart(name, np.outer([0, length], axes[0]), axes, member.outline, (0, 0))


def fit_cages(
    members: Sequence[DesignedMember],
    concrete: Sequence[ConcretePart],
    brief: Brief,
    notices: Notices,
) -> list[DesignedMember]:
    """The same members with their `bars`, and with the checks of their anchorages and laps."""
    if not members:
        return []
    parts, found = list(member_parts(members, concrete)), list(members)
    solids = Solids.of([*dict.fromkeys([*concrete, *parts])])
    placed = {
        part.name: PlacedMember(member, part)
        for member, part in zip(members, parts, strict=True)
        if isinstance(part, StraightPart)
    }

    def lay(member: DesignedMember, part: StraightPart | RingPart) -> _Laid:
        if isinstance(part, RingPart):
            return *ring_bars(member, part, brief.buildable.stock_length), Notices()
        bars = MainBars(PlacedMember(member, part), placed, solids, brief)
        return bars.sets, bars.checks, bars.notices

    laid, changed = [], set()
    for number, (member, part) in enumerate(zip(members, parts, strict=True)):
        found[number], own = _thin_enough(member, part, lay)
        laid.append(own)
        if found[number] is not member and isinstance(part, StraightPart):
            placed[part.name] = PlacedMember(found[number], part)
            changed.add(part.name)
    for number, part in enumerate(parts):
        if isinstance(part, StraightPart) and changed & {one.next_member for one in part.joints}:
            laid[number] = lay(found[number], part)
        sets, checks, said = laid[number]
        notices.include(said)
        spans = [
            span._replace(checks=[*span.checks, *(check for at, check in checks if at == index)])
            for index, span in enumerate(found[number].spans)
        ]
        found[number] = replace(found[number], spans=spans, bars=sets, loaded=())
    return with_few_spacings(found)


def _thin_enough(
    member: DesignedMember,
    part: StraightPart | RingPart,
    lay: Callable[[DesignedMember, StraightPart | RingPart], _Laid],
) -> tuple[DesignedMember, _Laid]:
    """It keeps its own bars unless thinner ones pass every check."""
    trial, first = member, lay(member, part)
    laid = first
    while failing := {span for span, check in laid[1] if not check.passes}:
        if (thinner := with_thinner_bars(trial, failing)) is None:
            return member, first
        trial, laid = thinner, lay(thinner, part)
    return trial, laid
