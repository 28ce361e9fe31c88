"""The pairs of forces that can govern, out of any number of them.

Every check of a section gets worse when its two forces grow in proportion, though not every one is
convex in them: a crack's width jumps where the whole section comes into tension. So the pairs are
sorted by their ratio into narrow sectors, and the largest of each sector is kept.

To tell where bars may stop, each point also keeps a polygon that holds all its own pairs.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cisterna.design.bars.choice.spots import Spots
from cisterna.design.layer import Forces
from cisterna.design.pairs import Pairs
from cisterna.design.sectors import SECTOR_COUNT, Largest, Sieve
from cisterna.mechanics.arrays import Floats

RATIO_LOST = 0.012
"""The most by which moment over force differs within a sector, where a section cracks through."""
_NORMALS = np.array([(1, -1), (1, 0), (1, 0.3), (1, 0.45), (1, 1.2), (0, 1)])
"""Of a polygon's sides, as weights of the two forces. Any would be safe; these lie close to the
lines on which bars are equally stressed, so it holds little that is worse than its pairs."""
_BESIDE_ITS_SECTOR = 0.01
"""Of a pair's size: more than it may lie from another of that size in its sector."""


def polygons(lever: float, count: int, every: Iterable[Pairs], faces: slice) -> Floats:
    """How far out each side lies, by (face, side, point). Every polygon holds the origin."""
    sides = np.zeros((len(range(2)[faces]), len(_NORMALS), count))
    for values, axials, points in every:
        if points is None:
            continue
        own, levered = values[faces], lever * (axials[faces] if axials.ndim == 3 else axials)
        along = -1
        if own.shape[2] < own.shape[1]:  # NumPy is slow to find the greatest of a short row.
            own, levered, along = own.mT.copy(), levered.mT.copy(), -2
        reached = sides[..., points]
        for side, (of_value, of_axial) in enumerate(_NORMALS.tolist()):
            reach = of_axial * levered + own if of_value else levered
            np.maximum(reached[:, side], reach.max(axis=along), out=reached[:, side])
        sides[..., points] = reached
    return sides


class Envelope:
    """Of a moment or a shear, with the axial force beside it."""

    def __init__(self, lever: float) -> None:
        """`lever` times the axial force is comparable with the other."""
        self._lever = lever
        self._sectors = np.zeros(0, dtype=np.intp)
        self._sizes: Floats = np.zeros(0)
        self.forces = Forces.of([])
        self._polygons: dict[Spots, Floats] = {}
        """By (side, point)."""
        self._put_off: list[tuple[Spots, Callable[[], Floats]]] = []

    @property
    def sizes(self) -> Floats:
        """Of the pair in each sector; negative where there is none."""
        sizes = np.full(SECTOR_COUNT, -1.0)
        sizes[self._sectors] = self._sizes
        return sizes

    def widen(self, spots: Spots, sides: Floats) -> None:
        """Makes each point's polygon hold this one too."""
        self._polygons[spots] = np.maximum(sides, self._polygons.get(spots, sides))

    def widen_later(self, spots: Spots, find_sides: Callable[[], Floats]) -> None:
        """Only a zone with extra bars ever asks for its polygons."""
        self._put_off.append((spots, find_sides))

    def may_reach(self, values: Floats, axials: Floats) -> list[Floats]:
        """The boxes of all points that may have one of these pairs, or more in proportion."""
        while self._put_off:
            spots, find_sides = self._put_off.pop()
            self.widen(spots, find_sides().reshape(len(_NORMALS), -1))
        pairs = np.array([values, self._lever * axials])
        limits = _NORMALS @ pairs - _BESIDE_ITS_SECTOR * abs(pairs).sum(axis=0)
        found = []
        for spots, sides in self._polygons.items():
            likely = np.flatnonzero((sides >= limits.min(axis=1)[:, None]).all(axis=0))
            inside = np.ones((len(likely), len(values)), dtype=bool)
            for side, limit in zip(sides, limits, strict=True):
                inside &= side[likely, None] >= limit
            found.append(spots.boxes[likely[inside.any(axis=1)]])
        return found

    def add(self, cases: Sequence[str], values: Floats, axials: Floats) -> None:
        """Arrays are by (case, point). Of two equal pairs the earlier stays."""
        sieve = Sieve(self._lever, [self.sizes])
        sieve.add(values.T[None], axials.T)
        self.keep(np.array(cases, dtype=object), *sieve.largest())

    def keep(self, names: NDArray[Any], won: Largest) -> None:
        """These pairs take the places of those in their sectors."""
        if not len(won.sectors):
            return
        new, sectors, sizes = Forces(names[won.cases], won.values, won.axials), *won[:2]
        if len(self._sectors):
            beaten = np.zeros(SECTOR_COUNT, dtype=bool)
            beaten[sectors] = True
            kept = np.flatnonzero(~beaten[self._sectors])
            new = Forces(*map(np.concatenate, zip(self.forces.rows(kept), new, strict=True)))
            sectors = np.concatenate([self._sectors[kept], sectors])
            sizes = np.concatenate([self._sizes[kept], sizes])
        self.forces, self._sectors, self._sizes = new, sectors, sizes
