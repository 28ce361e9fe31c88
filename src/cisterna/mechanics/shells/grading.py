"""Spacing of nodes along a line: fine at its ends, coarser between."""

import math
from dataclasses import dataclass

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.material import Material

# The default mesh before it is subdivided: a cell at a fold is the shortest span near it over the
# first number, and one in mid-panel the panel's own extent over the second.
CELLS_AT_FOLDS = 15
CELLS_IN_SPANS = 7
GROWTH = 0.5
CELLS_IN_THICKNESS = 4
"""At the edge of a thick panel, where the twisting moment dies away within a thickness."""


def bending_length(material: Material, thickness: float, modulus: float) -> float:
    """On stiff ground a slab bends only this near its loads: two elastic lengths."""
    return float(2 * (4 * material.bending_stiffness(thickness) / modulus) ** 0.25)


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

    def cells(self, length: float) -> int:
        return max(1, math.ceil(2 * self._exact_cells(length / 2) - 1e-3))

    def positions(self, length: float, cells: int) -> Floats:
        """From 0 to the length, symmetric about the middle."""
        fine, _, graded = self._graded_part(length / 2)
        steps = np.arange(cells // 2 + 1) * (2 * self._exact_cells(length / 2) / cells)
        near = fine * np.expm1(self.growth * np.minimum(steps, graded)) / self.growth
        near += self.coarse * np.maximum(steps - graded, 0)
        if cells % 2 == 0:
            near[-1] = length / 2
        return np.concatenate([near, length - near[(cells - 1) // 2 :: -1]])
