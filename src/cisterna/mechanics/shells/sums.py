"""Bounds and extremes over many weighted sums of the same few fields."""

from collections.abc import Iterator
from itertools import product

import numpy as np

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


def greatest(sums: Sums, samples: Floats, left_out: Floats) -> Floats:
    """Over all sums, by (quantity, sign). A sample is read if its range passes a value reached."""
    found = np.full((len(left_out), 2), -np.inf)
    middle, spread = sums.range_of(samples)
    for quantity, sign in product(range(len(left_out)), (1, -1)):
        own = sign * samples[:, quantity]
        most = sign * middle[quantity] + spread[quantity] + left_out[quantity]
        if most[likeliest := most.argmax()] > -np.inf:
            reached = (sums.weights @ own[:, likeliest]).max()
            lots = sums.in_lots(own[:, most >= reached])
            found[quantity, int(sign < 0)] = max(lot.max(initial=reached) for lot in lots)
    return found


def extrapolated(
    sums: Sums, both: Floats, left: Floats, of_a_moving_peak: float, left_out: Floats
) -> list[Floats]:
    """`reported`, `bound` and `other` of `Gauge.read` over all sums, by (quantity, sign).

    `both` holds the samples of the reported field, of the coarse one, and of the change.

    Let some sum reach R at some sample, and let no sum differ anywhere between the meshes by more
    than D. A sum's two extremes then differ by at most D, so one whose extreme is below R - D has
    no part in the envelope, and any other has both its extremes above R - 2 D. Samples that can
    come to less than that, with their margins, need not be read.
    """
    samples, rough, change = both
    found = np.full((3, len(left_out), 2), -np.inf)
    every = np.stack([samples, rough, rough + change, change, samples - rough - change], axis=1)
    middle, spread = sums.range_of(every)
    largest = abs(middle[3:]) + spread[3:]
    apart = np.where(left_out == 0, largest.sum(axis=0), 0).max(axis=1)
    spread[[0, 2]] += left * largest
    for sign in (1, -1):
        mosts = (sign * middle[:3] + spread[:3]).max(axis=0) + left_out
        for quantity, most in enumerate(mosts):
            if most[likeliest := most.argmax()] == -np.inf:
                continue
            reached = (sign * sums.weights @ samples[:, quantity, likeliest]).max()
            read = most >= min(reached - 2 * apart[quantity], most[likeliest])
            share, own = left[quantity, read], found[:, quantity, int(sign < 0)]
            for lot in sums.in_lots(sign * every[:, :, quantity, read]):
                fine, coarse, smooth, changed, sawtooth = lot.swapaxes(0, 1)
                reported, second = fine.max(axis=1), coarse.max(axis=1)
                moved = of_a_moving_peak * share[fine.argmax(axis=1)]
                bound = max(
                    (fine + share * abs(changed)).max(),
                    (smooth + share * abs(sawtooth)).max(),
                    (reported + moved * abs(reported - second)).max(),
                )
                np.maximum(own, [reported.max(), bound, second.max()], out=own)
    return list(found)
