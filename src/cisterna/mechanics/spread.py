"""The five values that sum up a quantity over a panel or up a wall."""

from typing import NamedTuple


class Spread(NamedTuple):
    """`start` and `end` lie at the middle of the edges where the quantity's direction runs."""

    centre: float
    start: float
    end: float
    min: float
    max: float
