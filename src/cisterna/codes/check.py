"""The outcome of one check, with what a report needs to show its formula worked."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

MAX_UTILISATION = 999.0
ALLOWED = 1 + 1e-9
"""The utilisation that passes, with room for round-off."""

CM = 100.0
"""In one m."""
CM2 = 1e4
"""In one m²."""

Number = Any
"""A float, or an array of them."""
_SCALAR = (float, int)

Values = dict[str, tuple[Number, str]]
"""A number and its unit for each {symbol} of a formula."""


class Formula(NamedTuple):
    clause: str
    text: str
    values: Values


class Worked(NamedTuple):
    """A number, and the formula that gave it."""

    value: Number
    formula: Formula


def utilisation(demand: float, capacity: float) -> float:
    """Demand over capacity, held between 0 and `MAX_UTILISATION`."""
    if demand <= 0:
        return 0.0
    return demand / capacity if demand < MAX_UTILISATION * capacity else MAX_UTILISATION


class Check(NamedTuple):
    name: str
    demand: Number
    capacity: Number
    unit: str
    formula: Formula
    advice: str
    """What would help: the catalogues word it under `advice.` and this."""
    case: str = ""

    @property
    def utilisation(self) -> float:
        return utilisation(self.demand, self.capacity)

    @property
    def passes(self) -> bool:
        return self.utilisation <= ALLOWED

    @property
    def ratios(self) -> Number:
        """The utilisations of a check that holds arrays."""
        return self.demand / np.maximum(self.capacity, 1e-12)

    def worst(self, cases: Sequence[str] | Number = ()) -> "Check":
        """From a check that holds arrays for one choice of bars, the case that governs it."""
        row, shape = 0, ()
        if not (isinstance(self.demand, _SCALAR) and isinstance(self.capacity, _SCALAR)):
            ratios = self.ratios
            row, shape = int(ratios.argmax()), ratios.shape

        def pick(value: Number) -> float:
            if isinstance(value, _SCALAR):
                return float(value)
            array = np.asarray(value)
            return float(
                (array if array.shape == shape else np.broadcast_to(array, shape)).item(row)
            )

        clause, text, values = self.formula
        values = {name: (pick(value), unit) for name, (value, unit) in values.items()}
        demand, capacity = pick(self.demand), pick(self.capacity)
        formula, case = Formula(clause, text, values), cases[row] if len(cases) else self.case
        return Check(self.name, demand, capacity, self.unit, formula, self.advice, case)
