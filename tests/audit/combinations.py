"""Every combination of a set of actions, by the rules of docs/combinations.md.

An action's first letter is its type: G weight, P prestress, L liquid, E earth, W groundwater,
Q live load, S surcharge, T temperature and V wind.
"""

from itertools import product
from typing import NamedTuple


class Combination(NamedTuple):
    factors: dict[str, float]
    for_strength: bool

    def __str__(self):
        terms = " + ".join(f"{value:g}{name}" for name, value in self.factors.items() if value)
        return terms + " (service)" * (not self.for_strength)


def combinations(actions, rules):
    found = []
    for for_strength in (True, False):
        choices = [
            rules.factors[name[0]] if for_strength else (1,) if name[0] in "GP" else (1, 0)
            for name in actions
        ]
        for chosen in product(*choices):
            factors = dict(zip(actions, chosen, strict=True))
            if _can_occur(factors):
                found.append(Combination(factors, for_strength))
    return found


def _can_occur(factors):
    """Before the backfill there is no surcharge, and a flooded pit holds no cells in use."""
    if factors.get("E"):
        return True
    cells = {bool(value) for name, value in factors.items() if name[0] == "L"}
    return not factors.get("S") and not (factors.get("W") and len(cells) > 1)
