"""The places along the members at which forces are given, and reading between them.

Values are by (case, station, quantity). The quantities are the axial force, the two shears, the
torsion and the two moments, and then the movement along the axis, the depth and the width.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import TIE, Floats, Ints
from cisterna.mechanics.members.rods import Rod, Run

FORCES, MOMENTS, MOVEMENTS = slice(0, 6), slice(4, 6), slice(6, 9)
_APART = 1e4
"""Longer than any member, so that one rising number orders the stations of all runs."""
_BETWEEN = np.linspace(0, 1, 9)
_SHEARS = slice(1, 3)


class RunEnd(NamedTuple):
    """A length at the start (0) or the end (1) of the runs from `first` to `last`."""

    first: int
    last: int
    end: int
    length: float


class Stations:
    """Run after run, so a vertex has one station on each side."""

    def __init__(self, rods: Sequence[Rod], runs: Sequence[Run]) -> None:
        self.rods = tuple(rods)
        self.distances: Floats = np.concatenate([run.distances for run in runs])
        self.runs: Ints = np.repeat(np.arange(len(runs)), [len(run.distances) for run in runs])
        self.rod_of: Ints = np.array([run.rod for run in runs])[self.runs]
        self.starts: Ints = np.searchsorted(self.rod_of, np.arange(len(rods) + 1))
        self._run_starts = np.searchsorted(self.runs, np.arange(len(runs) + 1))
        self._keys = _APART * self.runs + self.distances

    def of_rod(self, rod: int) -> slice:
        return slice(int(self.starts[rod]), int(self.starts[rod + 1]))

    def of_runs(self, first: int, last: int) -> slice:
        return slice(int(self._run_starts[first]), int(self._run_starts[last + 1]))

    def read_at(self, other: "Stations", values: Floats) -> Floats:
        """At the stations of another mesh of the same runs."""
        places = np.interp(other._keys, self._keys, np.arange(len(self._keys)))
        before = np.minimum(places.astype(int), len(self._keys) - 2)
        share = (places - before)[:, None]
        return np.asarray((1 - share) * values[:, before] + share * values[:, before + 1])

    def shears_outside(self, values: Floats, ends: Sequence[RunEnd]) -> Floats:
        """Within each of these lengths the shears become those just outside it."""
        values = values.copy() if ends else values
        for first, last, end, length in ends:
            own = np.arange(len(self.distances))[self.of_runs(first, last)][:: 1 - 2 * end]
            away = abs(self.distances[own] - self.distances[own[0]])
            clear = int(np.searchsorted(away, length))
            share = (away[clear] - length) / (away[clear] - away[clear - 1])
            inner, outer = (values[:, own[at], None, _SHEARS] for at in (clear - 1, clear))
            values[:, own[:clear], _SHEARS] = share * inner + (1 - share) * outer
        return values

    def extrapolate(self, values: Floats, coarse: "Stations", rough: Floats) -> Floats:
        """Richardson's, from elements twice as long."""
        return values + coarse.read_at(self, self.read_at(coarse, values) - rough) / 3

    def spreads(self, values: Floats) -> Floats:
        """Centre, start, end, min and max, by (case, rod, quantity, those five).

        The size of the whole movement follows the other quantities.
        """
        slopes = np.empty_like(values)
        for start, end in pairwise(self._run_starts.tolist()):
            slopes[:, start:end] = np.gradient(
                values[:, start:end],
                self.distances[start:end],
                axis=1,
                edge_order=2 if end - start > 2 else 1,
            )
        return np.stack([self._spread(rod, values, slopes) for rod in range(len(self.rods))], 1)

    def _spread(self, rod: int, values: Floats, slopes: Floats) -> Floats:
        own = self.of_rod(rod)
        first = own.start + np.flatnonzero(np.diff(self.runs[own]) == 0)
        lengths = self.distances[first + 1] - self.distances[first]

        def cubic(intervals: Ints, s: Floats) -> Floats:
            """Hermite's, at a share of each interval."""
            i, h, s = first[intervals], lengths[intervals, None], s[:, None]
            found = values[:, i] + s**2 * (3 - 2 * s) * (values[:, i + 1] - values[:, i])
            found += h * s * (1 - s) * ((1 - s) * slopes[:, i] - s * slopes[:, i + 1])
            size = np.linalg.norm(found[..., MOVEMENTS], axis=2, keepdims=True)
            return np.concatenate([found, size], axis=2)

        along = cubic(
            np.repeat(np.arange(len(first)), len(_BETWEEN)), np.tile(_BETWEEN, len(first))
        )
        shares = (self.rods[rod].length / 2 - self.distances[first]) / lengths
        at_middle = np.flatnonzero(abs(shares - 0.5) <= 0.5 + TIE)
        sides = cubic(at_middle, shares[at_middle].clip(0, 1))
        # At a joint the two sides differ, and the larger is the safe one; a tie goes to +.
        larger = (abs(sides) + TIE * sides).argmax(axis=1, keepdims=True)
        centre = np.take_along_axis(sides, larger, axis=1)[:, 0]
        least, most = np.minimum(along.min(axis=1), centre), np.maximum(along.max(axis=1), centre)
        return np.stack([centre, along[:, 0], along[:, -1], least, most], axis=2)
