"""Uplift in a combination: water cannot press harder than it takes to lift the structure."""

from collections.abc import Iterable, Iterator
from functools import cache

import numpy as np

from cisterna.design.actions import Actions, ActionType, Grouping, Weights
from cisterna.design.combinations import Combination
from cisterna.design.footing import Footing
from cisterna.notices import Notices

_ALMOST_AFLOAT = 0.98
"""Of the weight. Nearer to 1 too few springs are left in contact for the solution to settle."""
_ALMOST_TIPPING = 0.9
"""Of the way from the base's centroid to its edge, for the resultant, and for the same reason."""


def kept_down(
    combinations: Iterable[Combination], actions: Actions, footing: Footing, notices: Notices
) -> Iterator[Combination]:
    """The combinations that can occur, each with no more uplift than leaves it standing."""
    needs_backfill = cache(lambda grouping: _needs_backfill(grouping, actions, footing))
    for one in combinations:
        acting = {load.action.type for load, w in zip(actions.loads, one.weights, strict=True) if w}
        flooded = ActionType.GROUNDWATER in acting and ActionType.EARTH not in acting
        if flooded and not one.grouping.factored and needs_backfill(one.grouping):
            notices.warn("FLOATS_WITHOUT_BACKFILL")
            continue
        weights = limit_uplift(one.weights, actions, footing)
        if weights != one.weights:
            notices.assume("UPLIFT_LIMITED")
            one = one._replace(name=f"{one.name} (uplift limited)", weights=weights)
        yield one


def limit_uplift(weights: Weights, actions: Actions, footing: Footing) -> Weights:
    """The same weights, save that the loads that lift are scaled down as far as need be."""
    on_ground = np.array(weights)[:, None] * footing.loads.each_on_ground
    # Buoyancy only lightens the earth, and wind sucks as hard whatever gives way.
    kept = (ActionType.EARTH, ActionType.WIND)
    may_ease = np.array([load.action.type not in kept for load in actions.loads])
    lifts = (on_ground[:, 0] < -1e-9 * abs(on_ground[:, 0]).sum()) & may_ease
    holding, lifting = on_ground[~lifts].sum(axis=0), -on_ground[lifts].sum(axis=0)
    if not lifts.any() or holding[0] <= 0:
        return weights
    share = min(1.0, _ALMOST_AFLOAT * holding[0] / lifting[0])
    if not footing.braced:
        levers = footing.base.levers.copy()
        levers[:, 0] -= (1 - _ALMOST_TIPPING) * (levers @ footing.base.centroid)
        holds, tips = levers @ holding, levers @ lifting
        if (holds > 0).all():
            share = min([share, *(holds[tips > 0] / tips[tips > 0])])
    return weights if share == 1 else tuple((np.where(lifts, share, 1) * weights).tolist())


def _needs_backfill(grouping: Grouping, actions: Actions, footing: Footing) -> bool:
    """Whether the empty structure floats without its earth, and stays down with it."""

    def stays_down(*types: ActionType) -> bool:
        own = actions.weights(dict.fromkeys(actions.of_type(*types), 1.0))
        loads = footing.loads.under(np.multiply(own, grouping.shares).tolist())
        return loads.uplift <= _ALMOST_AFLOAT * loads.weight

    bare = ActionType.WEIGHT, ActionType.GROUNDWATER
    return not stays_down(*bare) and stays_down(*bare, ActionType.EARTH)
