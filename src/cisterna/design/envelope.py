"""The pairs of forces that can govern, out of any number of them.

Every check of a section gets worse when its two forces grow in proportion, though not every one is
convex in them: a crack's width jumps where the whole section comes into tension. So the pairs are
sorted by their ratio into narrow sectors, and the largest of each sector is kept.
"""

from collections.abc import Sequence

import numpy as np

from cisterna.design.layer import Forces
from cisterna.mechanics.arrays import TIE, Floats

_SECTORS = 512
"""In each quadrant. A pair that is dropped then needs at most 0.5 % more steel than one kept."""
RATIO_LOST = 0.012
"""The most by which moment over force differs within a sector, where a section cracks through."""


class Envelope:
    """Of a moment or a shear, with the axial force beside it."""

    def __init__(self, lever: float) -> None:
        """`lever` times the axial force is comparable with the other."""
        self._lever = lever
        self._sectors = np.zeros(0, dtype=np.intp)
        self._sizes: Floats = np.zeros(0)
        self.forces = Forces.of([])

    def add(self, cases: Sequence[str], values: Floats, axials: Floats) -> None:
        """Arrays are by (case, point). The earlier of two equal pairs stays."""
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
