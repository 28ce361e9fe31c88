"""Eletrobras' criteria for the civil works of hydroelectric plants, as Barth (2022) uses them."""

from enum import Enum


class Condition(Enum):
    CCN = "normal"
    CCE = "exceptional"
    CCL = "limit"
    CCC = "construction"

    @property
    def lasts(self) -> bool:
        """Whether it lasts long enough for cracks to matter."""
        return self is Condition.CCN


FACTORS = {Condition.CCN: 1.4, Condition.CCE: 1.1, Condition.CCL: 1.1, Condition.CCC: 1.4}
"""On unfavourable loads. Barth gives none for construction; it takes the largest."""

OPEN_SHARES = {Condition.CCN: 0.0, Condition.CCE: 1 / 3, Condition.CCL: 1 / 3}
"""The most of the base that may leave the ground."""


def sliding_resistance(
    friction: float, cohesion: float, friction_factor: float, cohesion_factor: float
) -> float:
    """N·tan φ / Fφ + c·A / Fc in kN, from N·tan φ and c·A. It must reach the horizontal load."""
    return friction / friction_factor + cohesion / cohesion_factor
