"""Cracks from restrained shrinkage, by CIRIA C766 (2018). Stresses are in MPa, and lengths in m."""

import numpy as np

from cisterna.codes.check import Number

SEASONAL_DROP = 20.0
"""T2, for concrete that is cast in summer."""
EXPANSION = 12e-6
"""α, where the aggregate is not known."""
SUSTAINED = 0.7
"""fct,r over fctm(t): under a lasting strain, concrete cracks at its weakest section."""
_CREEP = 0.65
"""Kc1, on the strains of hydration and of the seasons."""
_CREEP_IN_DRYING = 0.5
"""Kc2."""


def early_drop(thickness: float) -> float:
    """T1, for C30/37 with Portland cement, in plywood forms in a British summer."""
    return float(np.interp(thickness, (0.3, 0.5, 0.7, 1.0), (28, 36, 42, 47)))


def bond_factor(thickness: float, cover: Number) -> Number:
    """k1 of the crack spacing, which is for poor bond near the face of a thick section."""
    return np.where((thickness > 0.3) & (cover <= 0.05 + 1e-9), 1.14, 0.8)


def early_strain(r1: float, free: float) -> float:
    """εr at three days, from α·T1 + εca(3)."""
    return _CREEP * r1 * free


def later_strain(r2: float, free: float, drying: float) -> float:
    """What the years add to εr, from α·T2 + εca(28) − εca(3), and from εcd."""
    return _CREEP * r2 * free + _CREEP_IN_DRYING * r2 * drying


def strain_capacity(fctm: float, modulus: float, is_early: bool) -> float:
    """εctu."""
    return SUSTAINED * fctm / modulus / (_CREEP if is_early else _CREEP_IN_DRYING)


def crack_inducing_strain(restrained: float, capacity: float) -> float:
    """εcr along an edge: the concrete between the cracks keeps half its capacity."""
    return max(restrained - capacity / 2, 0.0)
