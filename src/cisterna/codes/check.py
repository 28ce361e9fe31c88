"""The outcome of one check, with what a report needs to show its formula worked."""

from typing import NamedTuple

MAX_UTILISATION = 999.0
ALLOWED = 1 + 1e-9
"""The utilisation that passes, with room for round-off."""

Values = dict[str, tuple[float, str]]
"""A number and its unit for each {symbol} of a formula."""


class Formula(NamedTuple):
    clause: str
    text: str
    values: Values


class Check(NamedTuple):
    name: str
    demand: float
    capacity: float
    unit: str
    formula: Formula
    advice: str
    case: str = ""

    @property
    def utilisation(self) -> float:
        if self.demand >= MAX_UTILISATION * self.capacity:
            return MAX_UTILISATION if self.demand > 0 else 0.0
        return max(0.0, self.demand / self.capacity)

    @property
    def passes(self) -> bool:
        return self.utilisation <= ALLOWED
