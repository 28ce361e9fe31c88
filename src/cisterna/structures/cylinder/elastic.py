"""The elastic response of a cylindrical tank, on each kind of base."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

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
from cisterna.structures.cylinder.model import Action, Base, Cylinder

if TYPE_CHECKING:
    from cisterna.mechanics.cylinders.disc import Disc

_PLAIN_FEET = {Base.SLIDING: walls.SLIDING, Base.HINGED: walls.HINGED, Base.FIXED: walls.FIXED}


class Elastic:
    """The last index of every array is the action."""

    def __init__(self, tank: Cylinder, actions: Mapping[str, Action]) -> None:
        self.tank = tank
        self.names = list(actions)
        self._loads = [action.on_wall for action in actions.values()]
        self._on_slab = np.array([action.on_slab for action in actions.values()])
        self.down_the_wall = np.array([action.down_the_wall for action in actions.values()])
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
        """Radial and tangential moment, shear and soil pressure, by (quantity, radius, action)."""
        assert self.tank.slab
        settlement, _, radial, shear, tangential = self.disc.at(
            radii, self._on_slab_edge
        ).transpose(1, 2, 0)
        pressure = self.tank.slab.subgrade.modulus * settlement + self._on_slab
        return np.array([radial, tangential, shear, pressure])

    def cases(self) -> dict[str, Floats]:
        """The factor on each action: each by itself, then empty and full."""
        alone = dict(zip(self.names, np.eye(len(self.names)), strict=True))
        full = np.ones(len(self.names))
        return alone | {"empty": full - alone.get("liquid", 0), "full": full}


def unit_rings(tank: Cylinder, heights: Floats) -> Response:
    """The wall's response to 1 kN/m outwards at each height; a tendon is -P / R of these."""
    rings = (Action(walls.WallLoad(rings=[(height, 1.0)])) for height in heights.tolist())
    return Elastic(tank, {str(index): ring for index, ring in enumerate(rings)}).wall
