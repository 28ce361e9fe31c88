"""Bounds and extremes over many weighted sums of the same few fields."""

from collections.abc import Iterator

from cisterna.mechanics.arrays import Floats

_VALUES_AT_ONCE = 40_000
"""Sums times points: about what stays in the processor's cache."""


class Sums:
    """Every field that it is given is by (load, ...)."""

    def __init__(self, weights: Floats) -> None:
        """By (sum, load)."""
        self.weights = weights
        low, high = weights.min(axis=0), weights.max(axis=0)
        self._middle, self._spread = (high + low) / 2, (high - low) / 2

    def range_of(self, each: Floats) -> tuple[Floats, Floats]:
        """A middle, and how far from it any sum can be: each weight is within its own range."""
        flat = each.reshape(len(each), -1)
        middle, spread = self._middle @ flat, self._spread @ abs(flat)
        return middle.reshape(each.shape[1:]), spread.reshape(each.shape[1:])

    def in_lots(self, each: Floats) -> Iterator[Floats]:
        """The sums in order, a few at a time."""
        flat = each.reshape(len(each), -1)
        step = max(_VALUES_AT_ONCE // max(flat.shape[1], 1), 4)
        for first in range(0, len(self.weights), step):
            own = self.weights[first : first + step]
            yield (own @ flat).reshape(len(own), *each.shape[1:])
