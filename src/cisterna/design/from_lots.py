"""Giving a structure's combinations to its panels' samplers in as few calls as memory allows."""

from collections.abc import Sequence

import numpy as np

from cisterna.design.combinations import Combination
from cisterna.design.from_fields import FieldSampler
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.fields import PanelFields, Quantity

_VALUES_HELD = 1_000_000
"""Of combinations that lift, before they are sampled."""


class LotSampler:
    """Plain sums wait to the end, and go together as weights. Those that lift go as fields."""

    def __init__(
        self,
        samplers: Sequence[FieldSampler],
        each: Sequence[PanelFields],
        combinations: Sequence[Combination],
        weights: Floats,
    ) -> None:
        """`each` holds the panels' fields under each load by itself."""
        self._samplers, self._each = samplers, each
        self._combinations, self._weights = combinations, weights
        self._summed: list[int] = []
        self._lifted: list[int] = []
        self._fields: list[list[Floats]] = []

    def add(self, numbers: list[int], panels: Sequence[PanelFields] | None) -> None:
        """Some of the combinations, with their fields unless they are plain sums."""
        if panels is None:
            self._summed += numbers
            return
        self._lifted += numbers
        self._fields.append([own.values[:, : Quantity.DEFLECTION].copy() for own in panels])
        if sum(own.size for lot in self._fields for own in lot) > _VALUES_HELD:
            self._sample_lifted()

    def finish(self) -> None:
        if self._summed:
            own = [self._combinations[number] for number in self._summed]
            for sampler, fields in zip(self._samplers, self._each, strict=True):
                sampler.add(own, fields.values, self._weights[self._summed])
        if self._lifted:
            self._sample_lifted()

    def _sample_lifted(self) -> None:
        own = [self._combinations[number] for number in self._lifted]
        for sampler, *values in zip(self._samplers, *self._fields, strict=True):
            sampler.add(own, np.concatenate(values))
        self._lifted, self._fields = [], []
