"""The places at which a panel's moments and shears are gauged."""

from collections.abc import Sequence

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.extremes import Peak, clearances
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import cell_sides

GAUGED = [Quantity.MX, Quantity.MY, Quantity.VX, Quantity.VY]
_ROWS = np.array(GAUGED)
_EACH = np.arange(len(GAUGED))[:, None]
_SIGNS = np.array([[1.0], [-1.0]])


class PanelReader:
    """Reads a panel where its `min` and `max` are read: outside the zones, and on their rims."""

    def __init__(self, part: PanelFields, whole: PanelFields, peaks: Sequence[Peak]) -> None:
        clearance = clearances(whole, peaks)[:, : len(part.points)].take(_ROWS, axis=0)
        clear = clearance >= 0
        self.sides = cell_sides(part.cells).T.copy()
        """By (start or end, side)."""
        ends = clear.take(self.sides, axis=1)
        crossing = ends[:, 0] != ends[:, 1]
        on_rim = crossing.any(axis=0).nonzero()[0]
        self._first, self._second = self.sides.take(on_rim, axis=1)
        crossing = crossing.take(on_rim, axis=1)
        near = np.where(crossing, clearance.take(self._first, axis=1), 0)
        far = clearance.take(self._second, axis=1)
        self._shares = np.divide(near, near - far, out=np.zeros(near.shape), where=crossing)
        self.left_out = np.where(np.concatenate([clear, crossing], axis=1), 0, -np.inf)
        """By (gauged quantity, sample): zero, or minus infinity where it is not read."""

    def sampled(self, values: Floats) -> Floats:
        start, end = values.take(self._first, axis=-1), values.take(self._second, axis=-1)
        return np.concatenate([values, start + self._shares * (end - start)], axis=-1)

    def signed(self, samples: Floats) -> Floats:
        """By (..., quantity, sign, sample), so that the greatest of a row is an extreme."""
        return np.asarray(samples[..., None, :] * _SIGNS + self.left_out[:, None])

    @staticmethod
    def at_extremes(signed: Floats, others: Floats) -> Floats:
        """`others`, by (quantity, sample), where the samples have their extremes."""
        return np.asarray(others[_EACH, signed.argmax(axis=-1)])
