"""The elastic response of a cylindrical tank, on each kind of base."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from cisterna.design.actions import ActionType
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders import wall as walls
from cisterna.mechanics.cylinders.wall import (
    DEFLECTION,
    MOMENT,
    SHEAR,
    SLOPE,
    FootConditions,
    Response,
)
from cisterna.structures.cylinder import vilardell
from cisterna.structures.cylinder.model import Base, Cylinder, TankLoad

if TYPE_CHECKING:
    from cisterna.mechanics.cylinders.disc import Disc

_PLAIN_FEET = {Base.SLIDING: walls.SLIDING, Base.HINGED: walls.HINGED, Base.FIXED: walls.FIXED}
_SHOWN_WITH = {
    ActionType.LIQUID: "liquid",
    ActionType.PRESTRESS: "prestress",
    ActionType.EARTH: "soil",
    ActionType.GROUNDWATER: "soil",
    ActionType.LIVE_LOAD: "soil",
    ActionType.WEIGHT: "self_weight",
}


class Elastic:
    """The last index of every array is the load."""

    def __init__(self, tank: Cylinder, loads: Sequence[TankLoad]) -> None:
        self.tank = tank
        self._loads = [load.on_wall for load in loads]
        self._on_slab = np.array([load.on_slab for load in loads])
        self.down_the_wall = np.array([load.down_the_wall for load in loads])
        self.wall = Response(tank.wall, self._loads, self._foot())

    @cached_property
    def disc(self) -> "Disc":
        from cisterna.mechanics.cylinders.disc import Disc  # Only this base needs SciPy.

        wall, slab = self.tank.wall, self.tank.slab
        assert slab
        return Disc(wall.radius, slab.thickness, wall.material, slab.subgrade.modulus)

    @cached_property
    def _on_slab_edge(self) -> Floats:
        return np.array([self.wall.at_foot[MOMENT], self.down_the_wall])

    def _foot(self) -> FootConditions:
        tank = self.tank
        if tank.base in _PLAIN_FEET:
            return _PLAIN_FEET[tank.base]
        assert tank.slab
        if tank.base is Base.VILARDELL:
            fixed = Response(tank.wall, self._loads, walls.FIXED).at_foot[MOMENT:]
            pressure, prestress = np.reshape(vilardell.factors(tank.wall, tank.slab), (2, 2, 1))
            by_tendons = [bool(load.rings) for load in self._loads]
            return FootConditions(
                walls.SLIDING.rows, fixed * np.where(by_tendons, prestress, pressure)
            )
        per_moment, per_load = self.disc.edge_rotations
        rows = np.zeros((2, 4))
        rows[0, SLOPE], rows[0, MOMENT] = 1, -per_moment
        rows[1, DEFLECTION], rows[1, SHEAR] = self.disc.radial_stiffness, -1
        return FootConditions(rows, np.outer([per_load, 0], self.down_the_wall))

    def slab(self, radii: Floats) -> Floats:
        """Radial and tangential moment, shear and soil pressure, by (quantity, radius, load)."""
        assert self.tank.slab
        settlement, _, radial, shear, tangential = self.disc.at(
            radii, self._on_slab_edge
        ).transpose(1, 2, 0)
        pressure = self.tank.slab.subgrade.modulus * settlement + self._on_slab
        return np.array([radial, tangential, shear, pressure])


def shown_cases(tank: Cylinder) -> dict[str, Floats]:
    """The weight of each of the tank's loads: in each action by itself, then empty and full."""
    names = np.array([_SHOWN_WITH[load.action.type] for load in tank.loads])
    alone = {name: 1.0 * (names == name) for name in _SHOWN_WITH.values() if name in names}
    return alone | {"empty": 1.0 * (names != "liquid"), "full": np.ones(len(names))}


def unit_rings(tank: Cylinder, heights: Floats) -> Response:
    """The wall's response to 1 kN/m outwards at each height; a tendon is -P / R of these."""
    rings = (TankLoad(walls.WallLoad(rings=[(height, 1.0)])) for height in heights.tolist())
    return Elastic(tank, list(rings)).wall
