"""Sorting pairs of forces by their ratio into narrow sectors, to find the largest of each."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import TIE, Floats, Ints

_SECTORS = 512
"""In each quadrant. A pair that is dropped then needs at most 0.5 % more steel than one kept."""
SECTOR_COUNT = 4 * _SECTORS + 1
_NOTHING = 1e-100
"""The size of a pair of zeros, which then has a ratio like any other."""


class Largest(NamedTuple):
    """One pair for each of some sectors."""

    sectors: Ints
    sizes: Floats
    cases: Ints
    values: Floats
    axials: Floats


class Sieve:
    """Takes the pairs of the same cases, a few points at a time, for some faces at once."""

    def __init__(self, lever: float, sizes: Sequence[Floats]) -> None:
        """`sizes` holds, for each face and sector, that of the pair to beat; negative if none."""
        self._lever = lever
        self._to_beat = np.concatenate(sizes) * (1 + TIE)
        self._middles = 2.0 * _SECTORS + SECTOR_COUNT * np.arange(len(sizes))[:, None, None]
        self._found: list[Largest] = []

    def add(self, values: Floats, axials: Floats) -> None:
        """`values` is by (face, point, case); `axials` may lack the face."""
        levered = self._lever * axials
        sizes = np.abs(values)
        sizes += np.abs(levered) + _NOTHING
        # Sectors run from pure compression through a positive value to tension, and on round.
        levered *= _SECTORS
        turn = levered / sizes
        np.copysign(np.subtract(_SECTORS, turn, out=turn), values, out=turn)
        sectors = np.subtract(self._middles, turn, out=turn).astype(np.intp).ravel()
        sizes = sizes.ravel()
        larger = (sizes > self._to_beat.take(sectors)).nonzero()[0]
        if not len(larger):
            return
        sectors, sizes = sectors[larger], sizes[larger]
        np.maximum.at(self._to_beat, sectors, sizes * (1 - TIE) + _NOTHING)
        leading = self._leading(sectors, sizes)
        at = larger[leading]
        pairs = values.take(at), axials.take(at % axials.size)
        self._found.append(Largest(sectors[leading], sizes[leading], at % values.shape[2], *pairs))

    def _leading(self, sectors: Ints, sizes: Floats) -> Ints:
        """Those that are the largest of their sectors so far, or tie with it."""
        return (sizes + _NOTHING >= self._to_beat.take(sectors)).nonzero()[0]

    def largest(self) -> list[Largest]:
        """For each face, the pairs that beat its own. Of equal pairs the earlier case's stays."""
        if not self._found:
            none = np.zeros(0, dtype=np.intp)
            return [Largest(none, np.zeros(0), none, np.zeros(0), np.zeros(0))] * len(self._middles)
        found = Largest(*map(np.concatenate, zip(*self._found, strict=True)))
        leading, count = self._leading(found.sectors, found.sizes), len(found.sizes)
        first = np.full(len(self._to_beat), last := np.iinfo(np.intp).max)
        np.minimum.at(first, found.sectors[leading], found.cases[leading] * count + leading)
        faces = []
        for own in first.reshape(-1, SECTOR_COUNT):
            won = (own < last).nonzero()[0]
            chosen = own[won] % count
            faces.append(Largest(won, *(part[chosen] for part in found[1:])))
        return faces
