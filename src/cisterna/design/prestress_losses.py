"""Losses in one hoop tendon, and its force along its length. Forces are in kN and stresses in kPa.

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
    """Means along the tendon."""

    friction: float
    anchorage_set: float
    elastic_shortening: float
    creep: float
    shrinkage: float
    relaxation: float

    @property
    def immediate(self) -> float:
        return self.friction + self.anchorage_set + self.elastic_shortening


class Anchored(NamedTuple):
    """The force along a tendon, once friction and the set have taken their part."""

    least: float
    greatest: float


def anchored(jacking: Jacking, radius: float) -> Anchored:
    """The force P·exp(-β x) at the jack's full pull, mirrored as far as the set reaches.

    Friction reverses where the tendon slips back, so the force there is C·exp(β x), and the area
    between the two curves is Ep·Ap times the set. The force is least at the anchorage or at the
    far point, and greatest where the curves meet.
    """
    force, length = jacking.force, jacking.arc * radius
    beta = jacking.friction / radius + jacking.wobble
    area = jacking.modulus * jacking.area * jacking.anchorage_set
    if not beta:
        return Anchored(force - area / length, force - area / length)
    far, at_meeting = math.exp(-beta * length), 1 - math.sqrt(beta * area / force)
    if at_meeting >= far:
        return Anchored(force * min(at_meeting**2, far), force * at_meeting)
    # The whole tendon slips back.
    at_anchorage = force * far - beta * area / math.expm1(beta * length)
    return Anchored(at_anchorage, at_anchorage / far)


class TendonForces(NamedTuple):
    """After all losses, unless the name says otherwise."""

    mean: float
    least: float
    greatest: float
    greatest_at_transfer: float


def tendon_forces(jacking: Jacking, radius: float, lost: Losses) -> TendonForces:
    """The losses that follow anchoring are taken as even along the tendon."""
    least, greatest = anchored(jacking, radius)
    later = sum(lost) - lost.friction - lost.anchorage_set
    return TendonForces(
        mean=jacking.force - sum(lost),
        least=least - later,
        greatest=greatest - later,
        greatest_at_transfer=greatest - lost.elastic_shortening,
    )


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
