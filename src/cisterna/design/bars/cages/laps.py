"""Bars that cannot be lapped."""

from collections.abc import Iterator

from cisterna.codes.check import Check, Formula
from cisterna.codes.standard import MM
from cisterna.design.bars.cages.pieces import LONGEST_LAP

_THICKEST_LAPPED = 0.032
"""Both standards ask for couplers above it: NBR 6118, 9.5.2; EN 1992-1-1, 8.8."""
_PRACTICE = "good practice"


def lap_checks(diameter: float, lap: float, stock: float) -> Iterator[Check]:
    """Only those that fail."""
    if diameter > _THICKEST_LAPPED + 1e-9:
        most = MM * _THICKEST_LAPPED
        formula = Formula(_PRACTICE, "{φmax}", {"φmax": (most, "mm")})
        yield Check("bar_diameter", MM * diameter, most, "mm", formula, "thinner_to_lap")
    if lap > LONGEST_LAP * stock + 1e-9:
        formula = Formula(_PRACTICE, f"{LONGEST_LAP:g}·{{L}}", {"L": (stock, "m")})
        yield Check("bar_anchorage", lap, LONGEST_LAP * stock, "m", formula, "longer_stock")
