"""Losses in one hoop tendon, as means along it. Forces are in kN and stresses in kPa.

They follow from mechanics; the standard gives only the steel's relaxation.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from cisterna.codes.standard import Standard

_AGEING = 0.8
"""χ of Trost and Bažant: concrete creeps less under a stress that comes on slowly."""
_RELAXING_UNDER_FALLING_STRAIN = 0.8
"""Of the relaxation at constant length: creep and shrinkage slacken the tendon meanwhile."""


@dataclass(frozen=True)
class Jacking:
    force: float
    area: float
    friction: float
    """μ, for each radian."""
    wobble: float
    """k, for each metre."""
    anchorage_set: float
    arc: float
    """In radians, from the jack to the farthest point."""
    strength: float
    modulus: float
    creep: float
    shrinkage: float
    bonded: bool


class Losses(NamedTuple):
    friction: float
    anchorage_set: float
    elastic_shortening: float
    creep: float
    shrinkage: float
    relaxation: float

    @property
    def immediate(self) -> float:
        return self.friction + self.anchorage_set + self.elastic_shortening


def losses(
    jacking: Jacking, standard: Standard, radius: float, strain_per_kn: float, tendons: int
) -> Losses:
    """`strain_per_kn` is the concrete's mean hoop shortening at the tendons when each has 1 kN."""
    length, stiffness = jacking.arc * radius, jacking.modulus * jacking.area
    # The force falls as exp(-(μ·α + k·x)).
    exponent = jacking.friction * jacking.arc + jacking.wobble * length
    friction = jacking.force * (1 + math.expm1(-exponent) / exponent) if exponent else 0.0
    # However far the set reaches, the strain that it takes adds up to the set.
    seating = stiffness * jacking.anchorage_set / length
    seated = jacking.force - friction - seating
    # Each tendon loses by those stressed after it.
    shortening = stiffness * strain_per_kn * seated * (tendons - 1) / (2 * tendons)
    force = seated - shortening
    # Each lasting loss lets the concrete spring back, by the age-adjusted modulus.
    relief = 1 + stiffness * strain_per_kn * (1 + _AGEING * jacking.creep)
    relaxed = standard.relaxation(force / jacking.area / jacking.strength)
    return Losses(
        friction=friction,
        anchorage_set=seating,
        elastic_shortening=shortening,
        creep=stiffness * jacking.creep * strain_per_kn * force / relief,
        shrinkage=stiffness * jacking.shrinkage / relief,
        relaxation=_RELAXING_UNDER_FALLING_STRAIN * relaxed * force / relief,
    )
