"""The vertical moments while the tendons are stressed one by one."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.structures.cylinder.layout import Influence
from cisterna.structures.cylinder.model import Cylinder

_SWAPPED_UP_TO = 40


class ForceRatios(NamedTuple):
    """Of a tendon's force to its final mean along its length."""

    at_transfer: float
    """Where it is greatest."""
    least: float = 1.0
    greatest: float = 1.0


@dataclass(frozen=True)
class Stressing:
    sequence: list[int]
    heights: Floats
    """Centre, foot and top come first."""
    envelope: Floats
    """Least and greatest moment, by height."""
    bottom_up_peak: float
    ratios: ForceRatios


def stress(
    tank: Cylinder, influence: Influence, ratios: ForceRatios, sequence: Sequence[int]
) -> Stressing:
    """Along this sequence, or if it is empty one that keeps the envelope low."""
    tendons, forces = np.array(tank.tendons).T
    top = tank.wall.height
    heights = np.concatenate([[top / 2, 0, top], tendons, np.linspace(0, top, 200)])
    per_kn, before = influence.moments(tendons, heights)
    moments, before = (per_kn * forces * ratios.at_transfer).T, before * ratios.at_transfer

    def envelope(order: Sequence[int]) -> Floats:
        steps = np.cumsum(np.vstack([before, moments[list(order)]]), axis=0)
        return np.array([steps.min(axis=0, initial=0), steps.max(axis=0, initial=0)])

    def cost(order: Sequence[int]) -> tuple[float, float]:
        # The last step often fixes the peak; the rest of the envelope then decides.
        bounds = envelope(order)
        return round(float(abs(bounds).max()), 6), float((bounds**2).sum())

    upwards = np.argsort(tendons).tolist()
    order = list(sequence) or min([upwards, upwards[::-1], evenly(moments)], key=cost)
    if not sequence and len(order) <= _SWAPPED_UP_TO:
        lowest = cost(order)
        for i, j in 2 * list(zip(*np.triu_indices(len(order), 1), strict=True)):
            trial = order.copy()
            trial[i], trial[j] = trial[j], trial[i]
            if (value := cost(trial)) < lowest:
                order, lowest = trial, value
    peak = float(abs(envelope(upwards)).max())
    return Stressing(order, heights, envelope(order), peak, ratios)


def evenly(moments: Floats) -> list[int]:
    """Each step stays as near as it can to its share of the final moments."""
    left, order, reached = list(range(len(moments))), [], 0 * moments[0]
    for step in range(1, len(moments) + 1):
        gaps = reached + moments[left] - moments.sum(axis=0) * step / len(moments)
        order.append(left.pop(int((gaps**2).sum(axis=1).argmin())))
        reached += moments[order[-1]]
    return order
