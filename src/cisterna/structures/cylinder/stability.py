"""The stability of a cylindrical tank, whose loads all act on its axis."""

import math

import shapely

from cisterna.design.stability import Actions, Ground, Required, Stability, check_stability
from cisterna.notices import Notices
from cisterna.structures.cylinder.model import Cylinder


def cylinder_stability(
    tank: Cylinder, ground: Ground, required: Required, notices: Notices
) -> list[Stability]:
    # With no eccentric load, any centred base of the same area gives the same factors.
    half = math.sqrt(tank.plan_area) / 2
    base, found = shapely.box(-half, -half, half, half), []
    for name in ("empty", "full"):
        actions = Actions(name)
        for kind, action in tank.actions().items():
            if (name, kind) != ("empty", "liquid"):
                actions.add_weight(tank.vertical_load(action), 0, 0)
        found.append(check_stability(base, actions, ground, required, notices))
    return found
