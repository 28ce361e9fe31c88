"""The stresses in the concrete of a prestressed wall, in every state."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cisterna.codes.check import Check
from cisterna.codes.standard import Standard
from cisterna.design import prestress as limits
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.wall import DEFLECTION, MOMENT
from cisterna.structures.cylinder.contact import Resting
from cisterna.structures.cylinder.model import LIQUID
from cisterna.structures.cylinder.stages import Stages


class WallStresses(NamedTuple):
    """For each combination: which state it is, and the greatest stresses in kPa."""

    transfer: NDArray[np.bool_]
    full: NDArray[np.bool_]
    compression: Floats
    vertical: Floats
    around: Floats

    def checks(self, standard: Standard, fckj: float, has_design: bool) -> Iterator[Check]:
        transfer, full, compression, vertical, around = self
        yield limits.compression_at_transfer(standard, fckj, compression[transfer].max())
        worst = int(np.where(transfer, -np.inf, compression).argmax())
        yield limits.lasting_compression(
            standard, "full" if full[worst] else "empty", compression[worst]
        )
        if has_design:
            return
        for case, own in (("transfer", transfer), ("empty", ~transfer & ~full), ("full", full)):
            if own.any():
                strength = fckj if case == "transfer" else standard.fck
                yield limits.vertical_tension(standard, strength, case, vertical[own].max())
                yield limits.hoop_tension(standard, strength, case, around[own].max())


def concrete_stresses(
    stages: Stages, standard: Standard, fckj: float, has_design: bool
) -> Iterator[Check]:
    """Each check where it is worst: at any step of transfer, and with or without the backfill.

    Tension is left to the bars where they are designed.
    The wall's weight relieves it only in the finished tank, which errs on the safe side.
    """
    wall, combinations = stages.tank.wall, list(limits.for_stresses(stages.actions, standard))
    weights = np.array([one.weights for one in combinations])
    transfer = np.array([one.grouping.stressing for one in combinations])
    at_foot = ~transfer * (weights @ stages.elastic.down_the_wall) / wall.thickness
    compression, vertical, around = np.empty((3, len(weights)))
    for rows, states in Resting(stages.elastic, weights).wall(stages.heights):
        hoop = wall.hoop_force(states[DEFLECTION]) / wall.thickness
        bending = 6 * abs(states[MOMENT]) / wall.thickness**2
        relief = np.outer(at_foot[rows], 1 - stages.heights / wall.height)
        compression[rows], vertical[rows] = -hoop.min(axis=1), (bending - relief).max(axis=1)
        around[rows] = (hoop + wall.material.poisson * bending).max(axis=1)

    full = weights @ np.array([load == LIQUID for load in stages.actions.loads]) > 0
    found = WallStresses(transfer, full, compression, vertical, around)
    return found.checks(standard, fckj, has_design)
