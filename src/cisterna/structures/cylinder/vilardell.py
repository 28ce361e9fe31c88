"""Vilardell's factors on the forces at a fixed base, from Cruz and Cruz, equations 21 to 33."""

from math import exp, pi
from typing import NamedTuple

from cisterna.mechanics.cylinders.wall import Wall
from cisterna.notices import Notice, Term
from cisterna.structures.cylinder.model import Slab

MAX_WALL_THICKNESS = 0.5
"""The fitted curves have a pole at 0.54 m."""


class BaseShares(NamedTuple):
    liquid_moment: float
    liquid_shear: float
    prestress_moment: float
    prestress_shear: float


def factors(wall: Wall, slab: Slab) -> BaseShares:
    # The fit takes the wall in m, the slab in cm and the modulus in MPa/m.
    t, h, k = wall.thickness, 100 * slab.thickness, slab.subgrade.modulus / 1000
    a = (
        (1 + 2.27 * exp(-0.4139 * k**0.48)) / (0.97 - 3.3043 * t**1.99),
        (1 + 12.58 * exp(-2.3492 * k**0.21)) / (0.52 + 0.4798 * t**0.19),
        3.78 * exp(-2.8979 * k**-0.0966) / (0.63 - 2.5767 * t**2.91),
        4.05 * exp(-2.1543 * k**-0.0638) / (0.52 - 1.1279 * t**1.88),
    )
    b = (0.0355 + 0.0438 * t, 0.15 + 0.0451 * t, 0.0109 + 0.0862 * t, 0.36 + 0.129 * t)
    c = (
        -3.08 + 3.1590 * t**0.34,
        -2.33 + 1.7411 * t**0.18,
        -3.57 + 3.5830 * t**0.30,
        -1.05 + 0.6537 * t**0.054,
    )
    return BaseShares._make(a[i] * exp(-(h ** c[i]) / b[i]) for i in range(4))


def outside_range(wall: Wall, slab: Slab) -> list[Notice]:
    """What lies outside the paper's first table."""
    ranges = (
        ("volume (m³)", pi * wall.radius**2 * wall.height, 5000, 40_000),
        ("diameter over height", 2 * wall.radius / wall.height, 4, 6),
        ("wall thickness (m)", wall.thickness, 0.2, 0.4),
        ("slab thickness (m)", slab.thickness, 0.15, 0.4),
    )
    return [
        Notice("vilardell.range", quantity=Term(name), value=value, low=low, high=high)
        for name, value, low, high in ranges
        if not low <= value <= high
    ]
