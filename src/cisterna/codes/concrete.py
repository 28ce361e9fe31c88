"""Properties of concrete after NBR 6118. Stresses are in MPa."""

import math
from enum import Enum

MIN_FCK = 20.0
MAX_FCK = 90.0


class Aggregate(Enum):
    """The value is αE. NBR 6118, 8.2.8."""

    BASALT = 1.2
    GRANITE = 1.0
    LIMESTONE = 0.9
    SANDSTONE = 0.7


def initial_modulus(fck: float, aggregate: Aggregate = Aggregate.GRANITE) -> float:
    """Eci in MPa, for 20 <= fck <= 90 MPa. NBR 6118, 8.2.8."""
    if not MIN_FCK <= fck <= MAX_FCK:
        raise ValueError(f"fck = {fck} MPa is outside {MIN_FCK:g} to {MAX_FCK:g}")
    if fck <= 50:
        return aggregate.value * 5600 * math.sqrt(fck)
    return aggregate.value * 21500 * math.cbrt(fck / 10 + 1.25)


def secant_modulus(fck: float, aggregate: Aggregate = Aggregate.GRANITE) -> float:
    """Ecs in MPa, for 20 <= fck <= 90 MPa. NBR 6118, 8.2.8."""
    return min(1.0, 0.8 + 0.2 * fck / 80) * initial_modulus(fck, aggregate)
