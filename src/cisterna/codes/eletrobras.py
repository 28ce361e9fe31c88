"""Eletrobras' loading conditions, as Barth (2022) applies them."""

from enum import Enum


class Condition(Enum):
    CCN = "normal"
    CCE = "exceptional"
    CCL = "limit"
    CCC = "construction"


FACTORS = {Condition.CCN: 1.4, Condition.CCE: 1.1, Condition.CCL: 1.1, Condition.CCC: 1.4}
"""Barth gives none for construction; it takes the normal one, which is the largest."""

OPEN_SHARES = {Condition.CCN: 0.0, Condition.CCE: 1 / 3, Condition.CCL: 1 / 3}
