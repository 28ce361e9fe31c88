"""Earth pressure coefficients and the subgrade modulus."""

import math

import numpy as np

MORRISON_PRESSURES = (50.0, 100.0, 150.0, 200.0, 250.0, 300.0, 350.0, 400.0)
_MORRISON_MODULI = (13e3, 22e3, 31e3, 40e3, 50e3, 60e3, 70e3, 80e3)


def active_coefficient(friction_angle: float) -> float:
    """Rankine's Ka for level ground; the angle is in degrees."""
    return math.tan(math.radians(45 - friction_angle / 2)) ** 2


def at_rest_coefficient(friction_angle: float) -> float:
    """Jaky's K0; the angle is in degrees."""
    return 1 - math.sin(math.radians(friction_angle))


def subgrade_modulus(allowable_pressure: float) -> float:
    """k in kN/m³ from Morrison's table, for an allowable pressure of 50 to 400 kPa."""
    if not MORRISON_PRESSURES[0] <= allowable_pressure <= MORRISON_PRESSURES[-1]:
        raise ValueError(f"{allowable_pressure} kPa is outside Morrison's table")
    return float(np.interp(allowable_pressure, MORRISON_PRESSURES, _MORRISON_MODULI))
