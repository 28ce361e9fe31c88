"""The pairs of forces that can govern, out of any number of them.

Every check of a section gets worse when its two forces grow in proportion, though not every one is
convex in them: a crack's width jumps where the whole section comes into tension. So the pairs are
sorted by their ratio into narrow sectors, and the largest of each sector is kept.

To tell where bars may stop, each point also keeps a polygon that holds all its own pairs.
"""

from collections.abc import Sequence

import numpy as np

from cisterna.design.bars.choice.spots import Spots
from cisterna.design.layer import Forces
from cisterna.mechanics.arrays import TIE, Floats, Ints

_SECTORS = 512
"""In each quadrant. A pair that is dropped then needs at most 0.5 % more steel than one kept."""
RATIO_LOST = 0.012
"""The most by which moment over force differs within a sector, where a section cracks through."""
_NORMALS = np.array([(1, -1), (1, 0), (1, 0.3), (1, 0.45), (1, 1.2), (0, 1)])
"""Of a polygon's sides, as weights of the two forces. Any would be safe; these lie close to the
lines on which bars are equally stressed, so it holds little that is worse than its pairs."""
_BESIDE_ITS_SECTOR = 0.01
"""Of a pair's size: more than it may lie from another of that size in its sector."""


class Envelope:
    """Of a moment or a shear, with the axial force beside it."""

    def __init__(self, lever: float) -> None:
        """`lever` times the axial force is comparable with the other."""
        self._lever = lever
        self._sectors = np.zeros(0, dtype=np.intp)
        self._sizes: Floats = np.zeros(0)
        self.forces = Forces.of([])
        self._polygons: dict[Spots, Floats] = {}
        """How far out each side lies, by (side, point). Every polygon holds the origin."""

    def _widen(self, spots: Spots, values: Floats, axials: Floats, points: Ints | slice) -> None:
        if spots not in self._polygons:
            self._polygons[spots] = np.zeros((len(_NORMALS), spots.count))
        sides = self._polygons[spots]
        for side, (of_value, of_axial) in enumerate(_NORMALS):
            reach = of_axial * self._lever * axials + values if of_value else self._lever * axials
            sides[side, points] = np.maximum(sides[side, points], reach.max(axis=0))

    def may_reach(self, values: Floats, axials: Floats) -> list[Floats]:
        """The boxes of all points that may have one of these pairs, or more in proportion."""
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

    def add(
        self,
        cases: Sequence[str],
        values: Floats,
        axials: Floats,
        spots: Spots | None = None,
        points: Ints | slice = slice(None),
    ) -> None:
        """Arrays are by (case, point), for `points` of the spots. Of two equal pairs the earlier
        stays."""
        if spots and spots.count:
            self._widen(spots, values, axials, points)
        levered = self._lever * axials
        sizes = np.abs(values) + np.abs(levered)
        turn = levered / np.maximum(sizes, np.finfo(float).tiny)
        sectors = (_SECTORS * np.where(values < 0, 3 - turn, 1 + turn)).astype(np.intp).ravel()
        largest = np.full(4 * _SECTORS + 1, -1.0)
        largest[self._sectors] = self._sizes * (1 + TIE)
        sizes = sizes.ravel()
        larger = np.flatnonzero(sizes > largest[sectors])
        np.maximum.at(largest, sectors[larger], sizes[larger])
        larger = larger[sizes[larger] * (1 + TIE) >= largest[sectors[larger]]]
        won, first = np.unique(sectors[larger], return_index=True)
        chosen = larger[first]
        beaten = np.zeros(len(largest), dtype=bool)
        beaten[won] = True
        kept = np.flatnonzero(~beaten[self._sectors])
        row, point = np.divmod(chosen, values.shape[1])
        new = Forces(np.array(cases, dtype=object)[row], values[row, point], axials[row, point])
        self.forces = Forces(*map(np.concatenate, zip(self.forces.rows(kept), new, strict=True)))
        self._sectors = np.concatenate([self._sectors[kept], won])
        self._sizes = np.concatenate([self._sizes[kept], sizes[chosen]])
