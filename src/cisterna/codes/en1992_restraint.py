"""Young concrete and shrinkage by EN 1992-1-1, and restraint by EN 1992-3, annexes L and M.

Stresses are in MPa, lengths in m and ages in days.
"""

import math
from enum import Enum
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Number

EARLY_AGE = 3.0
"""At which the heat of hydration has gone."""
LATE_AGE = 28.0
_LIFE = 50 * 365.0
FOOT_RESTRAINT = 0.5
"""R of a wall on its base, with creep. Figure L.1."""


class _CementConstants(NamedTuple):
    s: float
    alpha_ds1: float
    alpha_ds2: float


class Cement(Enum):
    """3.1.2 (6) and B.2."""

    SLOW = _CementConstants(0.38, 3, 0.13)
    NORMAL = _CementConstants(0.25, 4, 0.12)
    RAPID = _CementConstants(0.20, 6, 0.11)


def maturity(age: float, cement: Cement) -> float:
    """βcc(t), by which fctm is multiplied; Ecm is by its 0.3th power. (3.2), (3.4) and (3.5)."""
    return math.exp(cement.value.s * (1 - math.sqrt(28 / age)))


def autogenous_shrinkage(fck: float, age: float) -> float:
    """εca(t). (3.11) to (3.13)."""
    return 2.5e-6 * (fck - 10) * (1 - math.exp(-0.2 * math.sqrt(age)))


def drying_shrinkage(fck: float, humidity: float, h0: float, cement: Cement) -> float:
    """εcd after 50 years, at this relative humidity in per cent. (3.9), (3.10) and (B.11)."""
    _, alpha_ds1, alpha_ds2 = cement.value
    beta_rh = 1.55 * (1 - (humidity / 100) ** 3)
    nominal = 0.85e-6 * (220 + 110 * alpha_ds1) * math.exp(-alpha_ds2 * (fck + 8) / 10) * beta_rh
    k_h = float(np.interp(h0, (0.1, 0.2, 0.3, 0.5), (1.0, 0.85, 0.75, 0.70)))
    beta_ds = _LIFE / (_LIFE + 0.04 * math.sqrt((1000 * h0) ** 3))
    return beta_ds * k_h * nominal


def self_stress_factor(thickness: float) -> float:
    """k, for stresses that balance within the section. 7.3.2 (2)."""
    return float(np.interp(thickness, (0.3, 0.8), (1.0, 0.65)))


def top_restraint(length_over_height: float) -> float:
    """R at the top of a wall on its base. Table L.1."""
    return float(np.interp(length_over_height, (2, 3, 4, 8), (0.0, 0.05, 0.3, 0.5)))


def end_restraint_strain(k: float, fct_eff: float, alpha_e: float, rho: Number) -> Number:
    """εsm − εcm times Es, in MPa, with kc = 1 and ρ = As / Act. (M.1)."""
    return 0.5 * alpha_e * k * fct_eff * (1 + 1 / (alpha_e * rho))


def edge_restraint_strain(restraint: float, free_strain: float) -> float:
    """εsm − εcm. (M.3)."""
    return restraint * free_strain
