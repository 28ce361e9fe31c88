"""The contact of many cases on both meshes."""

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.shells.extrapolation import Subdivision
from cisterna.mechanics.shells.solver import Solution, Solver

_SPRINGS_AT_ONCE = 100_000
"""Times the cases of one search, which takes about 80 bytes for each."""


class JointSearch:
    """Takes the cases in groups as they are asked for, and keeps only the latest group."""

    def __init__(
        self, own: Solver, second: Solver, subdivision: Subdivision | None, weights: Floats
    ) -> None:
        self._own, self._second, self._subdivision = own, second, subdivision
        self._weights, models = weights, (own.model, second.model)
        self._applies = not any(model.friction.shares_with_springs for model in models)
        springs = max(len(model.springs.stiffness) for model in models)
        self._step = max(1, _SPRINGS_AT_ONCE // max(springs, 1))
        self._group = -1

    def group_of(self, row: int) -> int:
        return row // self._step

    def found(self, group: int) -> Bools:
        """By row of all the weights: whether it is in this group, and was found on both meshes."""
        found = np.zeros(len(self._weights), dtype=bool)
        if self._applies:
            rows = slice(group * self._step, (group + 1) * self._step)
            if group != self._group:
                weights = self._weights[rows]
                second = self._second.search(weights, np.ones(len(weights), dtype=bool))
                own = self._own.search(weights, second.found, self._guess(second.compression))
                self._group, self._contacts = group, (own, second)
            found[rows] = self._contacts[0].found & self._contacts[1].found
        return found

    def solutions(self, rows: Ints) -> tuple[Solution, Solution] | None:
        """On the mesh and on the second, of rows just found. None if any fails a check."""
        weights, cases = self._weights[rows], rows % self._step
        second = self._second.found(weights, self._contacts[1], cases)
        own = second and self._own.found(weights, self._contacts[0], cases)
        return (own, second) if own and second else None

    def _guess(self, rough: Floats) -> Floats | None:
        """The compression of the beds' springs, which come first, from the undivided mesh's."""
        if not self._subdivision:
            return None
        model = self._second.model
        guess = np.full((len(rough), len(self._own.model.springs.stiffness)), np.nan)
        read = written = 0
        for bed in model.beds:
            count = len(model.mesh.patches[bed.panel].points)
            close = self._subdivision.interpolate(bed.panel, rough[:, read : read + count])
            guess[:, written : written + close.shape[1]] = close
            read, written = read + count, written + close.shape[1]
        return guess
