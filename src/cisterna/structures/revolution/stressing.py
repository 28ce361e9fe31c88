"""The steps in which tendons are stressed, as further loads and groupings."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.design.actions import Actions, ActionType, Grouping, Load
from cisterna.mechanics.revolution.curve import Position
from cisterna.mechanics.revolution.loads import AxialLoad, CircleLoad, HoopBand
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.structures.cylinder.stressing import ForceRatios, evenly
from cisterna.structures.revolution.model import RevolvedStructure

_MOST_STRIPS = 20
"""Of a band. Each is otherwise no wider than the bending length."""
CREPT = 0.8
"""How far creep takes the forces of prestress towards those of a joint that was always held:
φ/(1 + χ·φ), with φ = 2.2 and χ = 0.8 (Trost and Bažant's age-adjusted modulus)."""


class TendonStep(NamedTuple):
    position: Position
    force: float
    """After all losses."""
    at_transfer: AxialLoad
    load: int
    """The independent load that it is part of."""

    @property
    def length(self) -> float:
        """Of a listed tendon; a band does not say how many it has."""
        is_listed = isinstance(self.at_transfer.terms[0], CircleLoad)
        return 2 * math.pi * self.position[0] * is_listed

    @property
    def spread(self) -> float:
        """Of a strip of a band, along the meridian."""
        term = self.at_transfer.terms[0]
        return term.between[1] - term.between[0] if isinstance(term, HoopBand) else 0.0


class StressingPlan(NamedTuple):
    steps: Sequence[TendonStep]
    ratios: ForceRatios
    as_listed: bool
    strength: float | None
    """The concrete's, in MPa, if it is not fck."""


def tendon_steps(structure: RevolvedStructure, ratio: float) -> Iterator[TendonStep]:
    meridian = structure.meridian
    for load, terms in enumerate(structure.terms):
        for term, _, kind, _ in terms:
            if kind == "tendons" and isinstance(term, CircleLoad):
                early = AxialLoad([term._replace(radial=ratio * term.radial)], True)
                position = meridian.sites.positions[term.site]
                yield TendonStep(position, -term.radial * position[0], early, load)
            elif isinstance(term, HoopBand):
                segment, (low, high) = meridian.segments[term.segment], term.between
                reach = segment.bending_length(meridian.material, segment.middle)
                count = min(math.ceil((high - low) / reach), _MOST_STRIPS)
                for a, b in pairwise(np.linspace(low, high, count + 1).tolist()):
                    first, last = np.interp([a, b], term.between, term.forces).tolist()
                    strip = HoopBand(term.segment, (a, b), (ratio * first, ratio * last))
                    middle, force = segment.curve.at((a + b) / 2), (first + last) / 2 * (b - a)
                    position = float(middle.r), float(middle.z)
                    yield TendonStep(position, force, AxialLoad([strip], True), load)


def order_of_stressing(each: MeridianStates, count: int) -> list[int]:
    """Of the last `count` columns: as listed, unless another order has lower moments."""
    ends = np.array([0.0, 1.0])
    moments = np.concatenate(
        [
            each.throughout(number, ends)[Effect.MERIDIONAL_MOMENT][..., -count:].reshape(-1, count)
            for number in range(len(each.mesh.stations))
        ]
    ).T
    listed = list(range(count))
    return min(
        [listed, listed[::-1], evenly(moments)],
        key=lambda order: round(float(abs(np.cumsum(moments[order], axis=0)).max()), 6),
    )


def as_if_held(loads: Iterable[AxialLoad]) -> list[AxialLoad]:
    return [load._replace(is_early=False) for load in loads]


def with_creep(actions: Actions, creeping: Sequence[int]) -> Actions:
    """Each grouping as the joints are closed, and after creep. The loads `as_if_held` follow."""
    groupings = []
    for one in actions.groupings:
        groupings.append(one._replace(shares=one.shares + (0.0,) * len(creeping)))
        if any(held := [CREPT * one.shares[number] for number in creeping]):
            left = [s * (1 - CREPT) if n in creeping else s for n, s in enumerate(one.shares)]
            groupings.append(one._replace(shares=(*left, *held)))
    twins = [actions.loads[number] for number in creeping]
    twins = [one._replace(symbol=one.symbol and f"{one.symbol}∞") for one in twins]
    return Actions([*actions.loads, *twins], groupings)


def with_stressing(actions: Actions, plan: StressingPlan, order: Sequence[int]) -> Actions:
    """Each step acts with the weight of the first grouping that holds the tendons."""
    steps, none = plan.steps, (0.0,) * len(plan.steps)
    is_tendon = np.array([load.action.type is ActionType.PRESTRESS for load in actions.loads])
    # The force varies round the circle, so the finished shell is taken with both of its extremes.
    finished = [
        one._replace(shares=(*(np.where(is_tendon, ratio, 1.0) * one.shares).tolist(), *none))
        for one in actions.groupings
        for ratio in ((1.0,) if one.factored else dict.fromkeys(plan.ratios[1:]))
    ]
    holding = (one for one in actions.groupings if one.shares[steps[0].load])
    weight = tuple(
        float(bool(share) and load.action.type is ActionType.WEIGHT and not load.action.is_variable)
        for load, share in zip(actions.loads, next(holding, finished[0]).shares, strict=False)
    )
    # Before the first tendon, a ring has its dome's thrust to itself.
    stages, stressed = [Grouping("stressing 0", weight + none, stressing=True)], list(none)
    for count, step in enumerate(order, 1):
        stressed[step] = 1.0
        stages.append(Grouping(f"stressing {count}", weight + tuple(stressed), stressing=True))
    at_transfer = [Load("P0", actions.loads[step.load].action) for step in steps]
    return Actions([*actions.loads, *at_transfer], [*finished, *stages])
