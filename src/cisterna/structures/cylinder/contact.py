"""Sums of a cylinder's loads, on ground that may not pull.

The slab's lifting reaches the wall only as a further turn of its foot. So the wall is the sum of
its linear responses plus that turn, and only the slab is solved again.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.wall import MOMENT, SHEAR, SLOPE
from cisterna.structures.cylinder.elastic import Elastic
from cisterna.structures.cylinder.model import Base

if TYPE_CHECKING:
    from cisterna.mechanics.cylinders.lifted_disc import LiftedDisc

PULLS_BELOW = -1e-6
"""The pressure, in kPa, that is more than round-off."""
_AT_ONCE = 50
"""Sums. A wall of many tendons has three for each step, and thousands of heights."""


class Lift(NamedTuple):
    disc: "LiftedDisc"
    turn: float
    """Of the wall's foot, beyond that on springs that pull."""
    modulus: float

    def slab(self, radii: Floats) -> Floats:
        """Radial and tangential moment, shear and soil pressure, by (quantity, radius)."""
        settlement, _, radial, shear, tangential = self.disc.at(radii)
        return np.array([radial, tangential, shear, self.modulus * np.maximum(settlement, 0)])


class Resting:
    """The tank under each row of `weights`, which has a column for each load of `elastic`."""

    def __init__(self, elastic: Elastic, weights: Floats) -> None:
        self._elastic, self._weights = elastic, weights
        self.lifts: dict[int, Lift] = {}
        """By row, for those in which some of the slab leaves the ground."""
        tank = elastic.tank
        if tank.base is Base.COUPLED and tank.slab and tank.slab.subgrade.compression_only:
            pressures = elastic.slab(elastic.disc.telling_radii())[3] @ weights.T
            for row in np.flatnonzero(pressures.min(axis=0) < PULLS_BELOW).tolist():
                self.lifts[row] = _lift(elastic, weights[row])
        self.turns = np.zeros(len(weights))
        self.turns[list(self.lifts)] = [lift.turn for lift in self.lifts.values()]

    def wall(self, heights: Floats) -> Iterator[tuple[slice, Floats]]:
        """A few rows at a time, and their states by (state, row, height)."""
        by_load = self._elastic.wall.at(heights).transpose(0, 2, 1)
        per_turn = self._elastic.turned.at(heights).transpose(0, 2, 1) if self.lifts else 0.0
        for first in range(0, len(self._weights), _AT_ONCE):
            rows = slice(first, first + _AT_ONCE)
            yield rows, self._weights[rows] @ by_load + self.turns[rows, None] * per_turn

    def base_shears(self) -> Floats:
        """By row, with the sign of the shear in the wall."""
        per_turn = self._elastic.turned.at_foot[SHEAR, 0] if self.lifts else 0.0
        return np.asarray(self._weights @ self._elastic.base_shears + self.turns * per_turn)

    def slab(self, radii: Floats, rows: slice) -> Floats:
        """The quantities of `Elastic.slab`, by (quantity, row, radius)."""
        found = self._weights[rows] @ self._elastic.slab(radii).transpose(0, 2, 1)
        for place, row in enumerate(range(len(self._weights))[rows]):
            if row in self.lifts:
                found[:, place] = self.lifts[row].slab(radii)
        return np.asarray(found)


def _lift(elastic: Elastic, weights: Floats) -> Lift:
    # These need SciPy, and most tanks do not.
    from cisterna.mechanics.cylinders.disc_contact import settle
    from cisterna.mechanics.cylinders.lifted_disc import DiscLoads

    foot, per_turn = elastic.wall.at_foot @ weights, elastic.turned.at_foot[MOMENT, 0]
    loads = DiscLoads(
        pressure=float(elastic.on_slab @ weights),
        edge_load=float(elastic.down_the_wall @ weights),
        edge_moment=foot[MOMENT] - per_turn * foot[SLOPE],
        moment_per_turn=per_turn,
    )
    if (disc := settle(elastic.disc, loads)) is None:
        raise UnsolvableError(
            "CONTACT_UNSETTLED",
            "contact with the ground does not settle: too little of the slab stays down; "
            "check the loads, or add weight or anchors",
        )
    slope = disc.at(np.array([elastic.disc.radius]))[1, 0]
    return Lift(disc, float(slope - foot[SLOPE]), elastic.disc.modulus)
