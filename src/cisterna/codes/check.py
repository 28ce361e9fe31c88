"""The outcome of one check, with what a report needs to show its formula worked."""

from typing import Any, NamedTuple

MAX_UTILISATION = 999.0
ALLOWED = 1 + 1e-9
"""The utilisation that passes, with room for round-off."""

Number = Any
"""A float, or an array of them."""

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
