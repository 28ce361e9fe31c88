"""Which size to design next, when there are too many to design all that may be the cheapest.

It is a guess, and decides only the order: nothing is left out for it but by the limit of designs.
"""

from collections.abc import Sequence

import numpy as np

from cisterna.analyses.shared.sizing.candidates import SizeCandidate
from cisterna.analyses.shared.sizing.choices import SizeTrial
from cisterna.analyses.shared.sizing.kind import PARTS
from cisterna.mechanics.arrays import Floats

# With these, 10 designs found the cheapest of 1,008 cylinders and of 304 boxes, each at three sets
# of prices (docs/sizing.md).
_DOUBT = 0.5
"""What a failure adds to the guessed cost of a size of its shape that is no thicker."""
_LIKENESS = 0.5
"""A failure says nothing of a shape that differs by this: the logarithm of a ratio."""


class Promise:
    """A size's bound, raised as the nearest design's cost was, and more if one like it failed."""

    def __init__(self, candidates: Sequence[SizeCandidate]) -> None:
        self._names = list(candidates[0].size)
        self._logs = np.log([[*one.size.values(), 1.0] for one in candidates])[:, :-1]
        self._in_plan = np.array([name not in PARTS for name in self._names], dtype=bool)
        self._bounds = np.array([one.first_bound for one in candidates])
        self._nearest = np.full(len(candidates), np.inf)
        self._excess, self._doubt = np.ones(len(candidates)), np.zeros(len(candidates))

    @property
    def costs(self) -> Floats:
        return self._bounds * self._excess * (1 + self._doubt)

    def learn(self, index: int, trial: SizeTrial) -> None:
        away = self._logs - self._logs[index]
        if not trial.failure:
            distance = np.linalg.norm(away, axis=1)
            nearer = distance < self._nearest
            self._nearest[nearer] = distance[nearer]
            self._excess[nearer] = trial.cost / self._bounds[index] if self._bounds[index] else 1
            return
        weak = np.array([name in trial.weak_parts for name in self._names], dtype=bool)
        no_thicker = away <= 0
        as_weak = (
            no_thicker[:, weak].any(axis=1)
            if weak.any()
            else no_thicker[:, ~self._in_plan].all(axis=1)
        )
        alike = 1 - np.linalg.norm(away[:, self._in_plan], axis=1) / _LIKENESS
        self._doubt = np.maximum(self._doubt, _DOUBT * alike * as_weak)
