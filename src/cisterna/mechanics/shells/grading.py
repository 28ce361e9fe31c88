"""Spacing of nodes along a line: fine at its ends, coarser between."""

import math
from dataclasses import dataclass

import numpy as np

from cisterna.mechanics.arrays import Floats


@dataclass(frozen=True)
class Grading:
    """Cells start at `fine` and grow by `growth` times the distance, up to `coarse`."""

    fine: float
    coarse: float
    growth: float

    @classmethod
    def uniform(cls, size: float) -> "Grading":
        return cls(size, size, 1.0)

    def _graded_part(self, length: float) -> tuple[float, float, float]:
        """The first cell's size, and the length and number of the cells that grow."""
        fine = min(self.fine, self.coarse)
        reach = min(length, (self.coarse - fine) / self.growth)
        return fine, reach, math.log1p(self.growth * reach / fine) / self.growth

    def _exact_cells(self, length: float) -> float:
        _, reach, cells = self._graded_part(length)
        return cells + (length - reach) / self.coarse

    def cells_to_middle(self, length: float) -> int:
        return max(1, math.ceil(self._exact_cells(length / 2) - 1e-9))

    def to_middle(self, length: float) -> Floats:
        """Positions from 0 to half the length."""
        fine, _, graded = self._graded_part(length / 2)
        steps = np.linspace(0, self._exact_cells(length / 2), self.cells_to_middle(length) + 1)
        positions = fine * np.expm1(self.growth * np.minimum(steps, graded)) / self.growth
        positions += self.coarse * np.maximum(steps - graded, 0)
        positions[-1] = length / 2
        return positions

    def end_to_end(self, length: float) -> Floats:
        half = self.to_middle(length)
        return np.concatenate([half, length - half[-2::-1]])
