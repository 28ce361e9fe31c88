"""The hoop compression that earth and groundwater put in a wall, against buckling."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.codes.check import Check
from cisterna.design.actions import BACKFILL, ActionType
from cisterna.design.combinations import Combination
from cisterna.design.hoop_buckling import hoop_slenderness
from cisterna.design.verdict import Place
from cisterna.mechanics.cylinders import buckling
from cisterna.mechanics.cylinders.wall import DEFLECTION
from cisterna.structures.cylinder.model import Base
from cisterna.structures.cylinder.stages import Stages

_OUTSIDE = (*BACKFILL, ActionType.LIVE_LOAD)
"""A tendon cannot buckle the wall that it lies in: it pulls back wherever the wall bulges."""
_RING_SAMPLES = 200


def slenderness(
    stages: Stages, combinations: Sequence[Combination]
) -> Iterator[tuple[Place, Check]]:
    """The check of a wall with soil round it."""
    tank, wall = stages.tank, stages.tank.wall
    if not tank.soil:
        return
    outside = np.array([load.action.type in _OUTSIDE for load in stages.actions.loads])
    weights = np.array([one.weights for one in combinations]) * outside
    if tank.base is Base.SLIDING:
        # A ring buckles as a whole, but one higher than its radius need not.
        heights = min(wall.height, wall.radius) * (np.arange(_RING_SAMPLES) + 0.5) / _RING_SAMPLES
        deflections = stages.elastic.wall.at(heights)[DEFLECTION].mean(axis=0, keepdims=True)
        critical = buckling.as_ring(wall)
    else:
        deflections = stages.elastic.wall.at(stages.heights)[DEFLECTION]
        critical = buckling.with_foot_held(wall)
    compressions = -wall.hoop_force(deflections @ weights.T).min(axis=0)
    # The first wins a tie, and the tank is empty in it.
    worst = int(compressions.round(9).argmax())
    check = hoop_slenderness(float(compressions[worst]), critical, combinations[worst].name)
    yield Place("wall", "wall"), check
