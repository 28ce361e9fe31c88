"""The one place where actions are combined.

Each action has two factors, for when it is unfavourable and for when it helps. Which of these it
is depends on the point and the force, so both are tried. Forces are linear in each factor while
the base stays down, so nothing between the two can govern.

| Purpose   | Weight, prestress | Liquid | Earth, groundwater | Variable loads |
| strength  | γ, γ favourable   | γ, 0   | γ, 0               | γ, 0           |
| cracks    | 1                 | 1, 0   | 1, 0               | 1, 0           |
| bearing   | 1                 | 1, 0   | 1, 0               | 1, 0           |
| flotation | 1                 | 1, 0   | 1                  | 1, 0           |

Variable loads act together in full: no ψ reduces them. Of a group, one acts at a time.
Groundwater without the earth is a flooded excavation, in which the tank is empty or full, and
not in any pattern of cells.
"""

import math
import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import chain, product
from typing import NamedTuple

from cisterna.codes.factors import PartialFactors
from cisterna.design.actions import (
    BACKFILL,
    Action,
    Actions,
    ActionType,
    Grouping,
    Weights,
    covers_every_pattern,
    none_or_all,
    patterns,
    situation_name,
)
from cisterna.notices import Notices

_MOST_IN_FULL = 1024
"""Combinations of one grouping for one purpose. A buried tank of 16 cells has 960."""
_ALWAYS_THERE = (ActionType.WEIGHT, ActionType.PRESTRESS)
_SYMBOL = re.compile(r"[A-Z]\d*")


class Purpose(Enum):
    STRENGTH = auto()
    CRACKS = auto()
    FLOTATION = auto()
    BEARING = auto()
    """Also overturning and sliding."""


class Combination(NamedTuple):
    name: str
    purpose: Purpose
    weights: Weights
    grouping: Grouping


class _Range(NamedTuple):
    unfavourable: float
    favourable: float


def combine(
    actions: Actions,
    purpose: Purpose,
    factors: PartialFactors | None = None,
    notices: Notices | None = None,
) -> Iterator[Combination]:
    """Every combination that may govern for this purpose. Only strength needs `factors`."""
    for grouping in actions.groupings:
        if not _serves(grouping, purpose):
            continue
        shared = zip(actions.loads, grouping.shares, strict=True)
        acting = dict.fromkeys(load.action for load, share in shared if share)
        ranges = {action: _range(action, grouping, purpose, factors) for action in acting}
        seen = set()
        for chosen in _choices(ranges, purpose, notices or Notices()):
            if _is_flooded_in_use(chosen):
                continue
            own = actions.weights(chosen)
            weights = tuple(a * b for a, b in zip(own, grouping.shares, strict=True))
            if weights not in seen:
                seen.add(weights)
                name = _name(actions, grouping, purpose, chosen, weights)
                yield Combination(name, purpose, weights, grouping)


def on_loads_of_any_type(factors: PartialFactors) -> float:
    """The factor for strength on a load that mixes weight, live load and liquid."""
    return max(factors.weight.value, factors.live_load.value, factors.liquid.value)


def _serves(grouping: Grouping, purpose: Purpose) -> bool:
    if grouping.factored:
        return purpose is Purpose.STRENGTH
    if purpose is Purpose.CRACKS:
        return grouping.condition is None or grouping.condition.lasts
    return purpose is Purpose.STRENGTH or not grouping.stressing


def _range(
    action: Action, grouping: Grouping, purpose: Purpose, factors: PartialFactors | None
) -> _Range:
    """A row and a column of the table above."""
    if grouping.factored:
        return _Range(1.0, 1.0)
    if purpose is Purpose.STRENGTH:
        assert factors
        high, low = _for_strength(action, grouping, factors)
        return _Range(grouping.overall or high, low)
    stays = (
        action.type in _ALWAYS_THERE
        or grouping.whole
        or (purpose is Purpose.FLOTATION and action.type in BACKFILL)
    )
    return _Range(1.0, 1.0 if stays and not action.is_variable else 0.0)


def _for_strength(action: Action, grouping: Grouping, factors: PartialFactors) -> _Range:
    if grouping.stressing and action.type is ActionType.PRESTRESS:
        return _Range(factors.prestress_at_transfer.value, factors.prestress_at_transfer.value)
    unfavourable, favourable = {
        ActionType.WEIGHT: (factors.weight, factors.favourable_weight),
        ActionType.PRESTRESS: (factors.prestress, factors.favourable_prestress),
        ActionType.LIVE_LOAD: (factors.live_load, None),
        ActionType.LIQUID: (factors.liquid, None),
        ActionType.EARTH: (factors.earth, None),
        ActionType.GROUNDWATER: (factors.groundwater, None),
        ActionType.TEMPERATURE: (factors.temperature, None),
        ActionType.WIND: (factors.wind, None),
    }[action.type]
    if action.stated_variable:
        return _Range(max(unfavourable.value, factors.live_load.value), 0.0)
    return _Range(unfavourable.value, favourable.value if favourable else 0.0)


def _choices(
    ranges: dict[Action, _Range], purpose: Purpose, notices: Notices
) -> Iterator[dict[Action, float]]:
    """A factor for each action: every pattern of each type with every pattern of the others.

    Where those are too many, the patterns of one type at a time, each other type acting as one.
    """
    varying = [action for action, own in ranges.items() if own.unfavourable != own.favourable]
    families = [[action for action in varying if action.type is kind] for kind in ActionType]
    families = [family for family in families if family]
    each = [patterns(family) for family in families]
    as_one = [none_or_all(family) for family in families]
    if purpose is Purpose.BEARING:
        # Half of a backfill is a stage of building, and no reason to fail the finished structure.
        is_earth = [family[0].type is ActionType.EARTH for family in families]
        each = [as_one[index] if is_earth[index] else own for index, own in enumerate(each)]
    in_full = math.prod(map(len, each)) <= _MOST_IN_FULL
    if not in_full or not all(map(covers_every_pattern, families)):
        notices.assume("PATTERNS_SAMPLED")
    tried = (
        [each] if in_full else [[*as_one[:i], own, *as_one[i + 1 :]] for i, own in enumerate(each)]
    )
    for choice in chain.from_iterable(product(*options) for options in tried):
        helps = {a for a, on in zip(chain(*families), chain(*choice), strict=True) if not on}
        yield {
            action: own.favourable if action in helps else own.unfavourable
            for action, own in ranges.items()
        }


def _is_flooded_in_use(chosen: dict[Action, float]) -> bool:
    """Whether groundwater acts before the backfill is there, while the cells are used by turns."""

    def states(kind: ActionType) -> set[bool]:
        return {bool(factor) for action, factor in chosen.items() if action.type is kind}

    flooded = states(ActionType.EARTH) == {False} and True in states(ActionType.GROUNDWATER)
    return flooded and len(states(ActionType.LIQUID)) > 1


def _name(
    actions: Actions,
    grouping: Grouping,
    purpose: Purpose,
    chosen: dict[Action, float],
    weights: Weights,
) -> str:
    """Such as `leak_test: 1G + 1.4L`, after the name of the user's combination if there is one."""
    filled = [bool(on) for action, on in chosen.items() if action.type is ActionType.LIQUID]
    backfill = [on for action, on in chosen.items() if action.type in BACKFILL]
    derived = filled and not (grouping.whole or grouping.factored)
    situation = situation_name(filled, bool(backfill) and not any(backfill)) if derived else ""
    heading = ", ".join(filter(None, (grouping.name, situation)))
    terms = sum_of_terms(actions, weights) + " (service)" * (purpose is Purpose.CRACKS)
    return f"{heading}: {terms}" if heading else terms


def sum_of_terms(actions: Actions, weights: Sequence[float]) -> str:
    terms = dict.fromkeys(
        f"{weight:g}{'' if _SYMBOL.fullmatch(load.symbol) else ' '}{load.symbol}"
        for load, weight in zip(actions.loads, weights, strict=True)
        if weight and load.symbol
    )
    return " + ".join(terms) or "0"
