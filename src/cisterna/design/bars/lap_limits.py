"""Which bars can be lapped, and how far apart their laps lie."""

from cisterna.codes.check import Check, Formula

THICKEST_LAPPED = 0.032
"""Both standards ask for couplers above it: NBR 6118, 9.5.2; EN 1992-1-1, 8.8."""
LONGEST_LAP = 0.5
"""Of the stock length. Longer ones could not be staggered."""
STAGGER = 1.3
"""Laps, from the middle of one to that of its neighbour. EN 1992-1-1, figure 8.7."""


def lap_in_stock(lap: float, stock: float) -> Check:
    formula = Formula("good practice", f"{LONGEST_LAP:g}·{{L}}", {"L": (stock, "m")})
    return Check("lap", lap, LONGEST_LAP * stock, "m", formula, "longer_stock")
