"""Bars that cannot be lapped."""

from collections.abc import Iterator

from cisterna.codes.check import Check, Formula
from cisterna.codes.standard import MM
from cisterna.design.bars.lap_limits import THICKEST_LAPPED, lap_in_stock


def lap_checks(diameter: float, lap: float, stock: float) -> Iterator[Check]:
    """Only those that fail."""
    if diameter > THICKEST_LAPPED + 1e-9:
        most = MM * THICKEST_LAPPED
        formula = Formula("good practice", "{φmax}", {"φmax": (most, "mm")})
        yield Check("bar_diameter", MM * diameter, most, "mm", formula, "thinner_to_lap")
    if not (check := lap_in_stock(lap, stock)).passes:
        yield check
