"""A cylinder's loads from the first tendon stressed to the finished tank."""

from functools import cached_property

from cisterna.design.actions import Actions, Grouping, Load
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.wall import WallLoad
from cisterna.structures.cylinder.elastic import Elastic
from cisterna.structures.cylinder.model import PRESTRESS, Cylinder, TankLoad
from cisterna.structures.cylinder.stressing import Stressing
from cisterna.structures.surroundings import WEIGHT

_AT_TRANSFER = Load("P0", PRESTRESS.action)
"""One tendon with its force at transfer."""
_HEIGHTS = 1000
"""About as many as are read between close tendons, so that the cost is not their number squared."""


class Stages:
    """Its loads are the tank's, and then one for each tendon in the order of stressing."""

    def __init__(self, tank: Cylinder, stressing: Stressing | None) -> None:
        self.tank, self._stressing = tank, stressing
        own, steps = list(tank.loads), len(stressing.sequence) if stressing else 0
        # The force varies round the wall, so the finished tank is taken with both of its extremes.
        forces = (stressing.ratios.least, stressing.ratios.greatest) if stressing else (1.0,)
        finished = [
            Grouping("", tuple(force if x == PRESTRESS else 1.0 for x in own) + (0.0,) * steps)
            for force in dict.fromkeys(forces)
        ]
        weight = tuple(float(load == WEIGHT) for load in own)
        stages = [
            Grouping(f"stressing {n}", weight + (1.0,) * n + (0.0,) * (steps - n), stressing=True)
            for n in (range(steps + 1) if steps else ())
        ]
        self.actions = Actions([*own, *[_AT_TRANSFER] * steps], [*finished, *stages])
        self.cases = [
            case._replace(shares=case.shares + (0.0,) * steps) for case in tank.actions.situations()
        ]

    @cached_property
    def elastic(self) -> Elastic:
        tank, loads = self.tank, list(self.tank.loads.values())
        if stressing := self._stressing:
            for height, force in (tank.tendons[number] for number in stressing.sequence):
                ring = -stressing.ratios.at_transfer * force / tank.wall.radius
                loads.append(TankLoad(WallLoad(rings=[(height, ring)])))
        return Elastic(tank, loads)

    @cached_property
    def heights(self) -> Floats:
        """Where every stage is read."""
        return self.elastic.wall.telling_heights(about=_HEIGHTS)
