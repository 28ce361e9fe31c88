"""The greatest factored forces that cross each stretch of a panel's outline."""

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.meshing.segments import places_on
from cisterna.mechanics.shells.fields import Quantity

_AT_ONCE = 100
"""Combinations."""
_ON_THE_LINE = 0.005
_SHARED_OVER = 1.0
"""In m: dowels yield and share a force, and at a corner its peak follows the mesh."""


class RimForces:
    def __init__(self, points: Floats, sides: Ints) -> None:
        """`sides` holds the two points of each cell's side on the outline."""
        self._sides, self._middles = sides, points[sides].mean(axis=1)
        runs = points[sides[:, 1]] - points[sides[:, 0]]
        self._lengths = np.hypot(*runs.T)
        self._normals = runs[:, 1] / self._lengths, -runs[:, 0] / self._lengths
        self._greatest = np.zeros((2, len(sides)))

    def add(self, values: Floats, weights: Floats | None = None) -> None:
        """By (factored combination, quantity, point), or by load with the combinations' weights.

        Shear is the resultant, in the plane and out of it.
        """
        c, s = self._normals
        own = values[:, Quantity.NX : Quantity.VY + 1][..., self._sides].mean(axis=-1)
        nx, ny, nxy, vx, vy = own.swapaxes(0, 1)
        pull = nx * c**2 + ny * s**2 + 2 * nxy * c * s
        each = np.array([pull, vx * c + vy * s, (ny - nx) * c * s + nxy * (c**2 - s**2)])
        for first in range(0, 1 if weights is None else len(weights), _AT_ONCE):
            pull, out, along = each if weights is None else weights[first:][:_AT_ONCE] @ each
            greatest = np.sqrt((out**2 + along**2).max(axis=0)), pull.max(axis=0)
            self._greatest = np.maximum(self._greatest, greatest)

    def along(self, line: Floats) -> tuple[float, float] | None:
        """The greatest mean shear and pull in kN/m on a stretch; None if no cell ends there."""
        shares, gaps = places_on(line, self._middles)
        if not (on := gaps <= _ON_THE_LINE).any():
            return None
        at, lengths = shares[on] * np.linalg.norm(line[1] - line[0]), self._lengths[on]
        lows, highs = at - lengths / 2, at + lengths / 2
        last = max(highs.max() - _SHARED_OVER, lows.min())
        starts = np.clip(np.r_[lows, highs - _SHARED_OVER], lows.min(), last)[:, None]
        weights = np.maximum(np.minimum(highs, starts + _SHARED_OVER) - np.maximum(lows, starts), 0)
        weights = weights[weights.any(axis=1)]
        shear, pull = (self._greatest[:, on] @ weights.T / weights.sum(axis=1)).max(axis=1)
        return float(shear), float(pull)
