"""The base and the loads of a box tank, as its checks of stability need them."""

import shapely

from cisterna.design.stability import Actions
from cisterna.structures.box_tank.model import BoxTank, LoadCase


def base_shape(tank: BoxTank) -> shapely.Polygon:
    toe = tank.overhang
    return shapely.box(-toe, -toe, tank.length + toe, tank.width + toe)


def actions(tank: BoxTank, case: LoadCase) -> Actions:
    found = Actions(case.name)
    for load in tank.vertical_loads(case):
        found.add_weight(*load)
    return found
