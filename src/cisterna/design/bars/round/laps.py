"""A bar that is longer than the stock length, as pieces whose laps are staggered."""

from collections.abc import Sequence

import numpy as np

from cisterna.design.bars.round.courses import Interval
from cisterna.design.bars.round.setting import whole
from cisterna.mechanics.arrays import Floats


def piece_count(length: float, lap: float, gain: float) -> int:
    """`gain` is the stock length less a lap."""
    return 1 if length <= gain + lap else whole((length - lap) / gain + 0.5)


def pieces(length: float, lap: float, count: int, is_turned: bool) -> list[Interval]:
    """Equal, but for a half at one end. Every other bar is turned, which staggers the laps."""
    step = (length - lap) / (count - 0.5)
    found = [(n * step, min((n + 1) * step + lap, length)) for n in range(count)]
    return [(length - high, length - low) for low, high in found[::-1]] if is_turned else found


def are_staggered(length: float, lap: float, count: int) -> bool:
    """The laps of `pieces` lie half a step from those of its neighbours."""
    return (length - lap) / (count - 0.5) >= 2 * lap


def fewest_pieces(counts: Sequence[int], least: Floats | float) -> Floats:
    """The first of those rising counts that is enough, or else as many as are."""
    enough = np.ceil(np.asarray(least) - 1e-6)
    return np.asarray(
        np.maximum(np.take(counts, np.searchsorted(counts, enough), mode="clip"), enough)
    )


def cheapest_counts(
    girths: Floats, gain: Floats, lap: Floats, step: Floats, steel: Floats
) -> list[int]:
    """The numbers of pieces that neighbouring hoops may have, for the least steel in laps.

    Two hoops' laps can all be staggered only if one's number divides the other's, and half of the
    shorter piece is longer than a lap. Each row is a part: samples of its hoops' girths, their
    `step` from one hoop to the next, and a weight for its `steel`.
    """

    def cost(counts: list[int]) -> tuple[bool, float]:
        own = fewest_pieces(counts, girths / gain)
        # The narrowest hoop of each number lies between the samples.
        fewer = np.array([0, *counts])[np.searchsorted(counts, own)]
        narrowest = np.maximum(fewer * gain - step, girths.min(axis=1, keepdims=True))
        return bool((narrowest / own < 2 * lap).any()), float((own * lap * steel).sum())

    least = whole(float((girths / gain).max()))
    return min(map(_divisors, range(least, 2 * least)), key=cost)


def _divisors(count: int) -> list[int]:
    """From 1 to that count, each dividing the next, with the small steps among the wide hoops."""
    if count == 1:
        return [1]
    return [*_divisors(count // next(n for n in range(2, count + 1) if count % n == 0)), count]
