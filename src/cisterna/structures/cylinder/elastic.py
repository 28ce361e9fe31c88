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
        self.on_slab = np.array([load.on_slab for load in loads])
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
            # The fitted moment and shear together would move the foot, which the slab holds.
            return FootConditions(walls.HINGED.rows, np.outer([0, 1], self._fitted[0]))
        per_moment, per_load = self.disc.edge_rotations
        return FootConditions(
            self._on_disc(per_moment), np.outer([per_load, 0], self.down_the_wall)
        )

    def _on_disc(self, turn_per_moment: float) -> Floats:
        """The rows of a foot that turns with the slab's edge, and stretches the slab."""
        rows = np.zeros((2, 4))
        rows[0, SLOPE], rows[0, MOMENT] = 1, -turn_per_moment
        rows[1, DEFLECTION], rows[1, SHEAR] = self.disc.radial_stiffness, -1
        return rows

    @cached_property
    def _fitted(self) -> Floats:
        """Vilardell's moment, and then his shear, at the foot."""
        tank = self.tank
        assert tank.slab
        fixed = Response(tank.wall, self._loads, walls.FIXED).at_foot[MOMENT:]
        pressure, prestress = np.reshape(vilardell.factors(tank.wall, tank.slab), (2, 2, 1))
        by_tendons = [bool(load.rings) for load in self._loads]
        return np.asarray(fixed * np.where(by_tendons, prestress, pressure))

    @property
    def base_shears(self) -> Floats:
        """With the sign of the shear in the wall, from which only Vilardell's differ."""
        is_fitted = self.tank.base is Base.VILARDELL
        return np.asarray(self._fitted[1] if is_fitted else self.wall.at_foot[SHEAR])

    @cached_property
    def turned(self) -> Response:
        """The unloaded wall, when the slab's edge turns its foot by one radian."""
        foot = FootConditions(self._on_disc(0.0), np.array([[1.0], [0.0]]))
        return Response(self.tank.wall, [walls.WallLoad()], foot)

    def slab(self, radii: Floats) -> Floats:
        """Radial and tangential moment, shear and soil pressure, by (quantity, radius, load)."""
        assert self.tank.slab
        settlement, _, radial, shear, tangential = self.disc.at(
            radii, self._on_slab_edge
        ).transpose(1, 2, 0)
        pressure = self.tank.slab.subgrade.modulus * settlement + self.on_slab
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
