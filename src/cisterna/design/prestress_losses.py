"""Losses in one hoop tendon, as means along it. Forces are in kN and stresses in kPa."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np


@dataclass(frozen=True)
class Jacking:
    force: float
    area: float
    friction: float
    wobble: float
    anchorage_set: float
    arc: float
    """In radians, from the jack to the farthest point."""
    strength: float
    modulus: float
    creep: float
    shrinkage: float
    bonded: bool

    @property
    def allowed_share(self) -> float:
        """Of fptk at the jack, for low-relaxation strand. NBR 6118, 9.6.1.2.1."""
        return 0.74 if self.bonded else 0.80


class Losses(NamedTuple):
    friction: float
    anchorage_set: float
    elastic_shortening: float
    creep: float
    shrinkage: float
    relaxation: float


def losses(
    jacking: Jacking, radius: float, concrete_modulus: float, stress_per_kn: float, tendons: int
) -> Losses:
    """`stress_per_kn` is the mean hoop compression at the tendons when each has 1 kN."""
    length, stiffness = jacking.arc * radius, jacking.modulus * jacking.area
    # NBR 6118, 9.6.3.3.2.2: the force falls as exp(-(μ α + k x)).
    exponent = jacking.friction * jacking.arc + jacking.wobble * length
    friction = jacking.force * (1 + math.expm1(-exponent) / exponent) if exponent else 0.0
    # However far the set reaches, the strain that it takes adds up to the set.
    seating = stiffness * jacking.anchorage_set / length
    seated = jacking.force - friction - seating
    # 9.6.3.3.2.1: each tendon loses by those stressed after it.
    strain_per_kn = stress_per_kn / concrete_modulus
    shortening = stiffness * strain_per_kn * seated * (tendons - 1) / (2 * tendons)
    force = seated - shortening
    # Table 8.4 for low-relaxation strand, and 2.5 times that in the end; then EN 1992-1-1, (5.46).
    share = np.interp(
        force / jacking.area / jacking.strength, (0.5, 0.6, 0.7, 0.8), (0, 1.3, 2.5, 3.5)
    )
    relief = 1 + stiffness * strain_per_kn * (1 + 0.8 * jacking.creep)
    return Losses(
        friction,
        seating,
        shortening,
        stiffness * jacking.creep * strain_per_kn * force / relief,
        stiffness * jacking.shrinkage / relief,
        0.8 * 2.5 * float(share) / 100 * force / relief,
    )
