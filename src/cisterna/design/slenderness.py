"""A compressed wall as a strip: its least eccentricity, and the moment that its deflection adds."""

import math

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.codes.standard import KPA, Aggregate, Standard
from cisterna.design.layer import Forces, Layer
from cisterna.mechanics.arrays import Floats

_NEGLIGIBLE = 0.1
"""Of Euler's load, below which no wall is too slender."""
_CRACKED = 0.15
"""Of the stiffness, in a lightly reinforced wall. Below a tenth of the load at which that would
buckle, deflection adds under a ninth to the moments, and is left out."""
_USUAL_BAR = 0.02
"""From the cover to the inner layer's centre, for the curvature at which bars yield."""


def negligible_load(standard: Standard, thickness: float, length: float) -> float:
    """The compression in kN/m up to which any slenderness will do."""
    modulus = KPA * standard.secant_modulus(standard.fck, Aggregate.GRANITE)
    return _NEGLIGIBLE * math.pi**2 * modulus * thickness**3 / 12 / length**2


def design_moments(layer: Layer) -> Floats:
    """The layer's ultimate moments, each at least that of the least eccentricity, either way."""
    standard, thickness = layer.rules.standard, layer.thickness
    moment, compression = layer.ultimate.value, np.maximum(-layer.ultimate.axial, 0)
    least = compression * standard.least_eccentricity(thickness)
    raised = np.maximum(moment, least)
    if length := layer.buckling_length:
        depth = layer.depth or max(thickness - layer.rules.cover - _USUAL_BAR, thickness / 2)
        slender = compression > _CRACKED * negligible_load(standard, thickness, length)
        raised += slender * compression * standard.deflection(thickness, depth, length, compression)
    # A moment that clearly bends the other way is the other face's.
    return np.where(moment > -least, raised, moment)


def slenderness(standard: Standard, thickness: float, length: float, forces: Forces) -> Check:
    """Either the load is negligible, or the strip is stocky enough for the standard's method."""
    worst = int(forces.axial.argmin())
    compression, case = max(-float(forces.axial[worst]), 0.0), forces.cases[worst]
    negligible, ratio = (
        negligible_load(standard, thickness, length),
        math.sqrt(12) * length / thickness,
    )
    values = {"le": (length, "m"), "h": (thickness, "m")}
    if compression <= negligible:
        values |= {"E": (standard.secant_modulus(standard.fck, Aggregate.GRANITE), "MPa")}
        formula = Formula("Euler", f"{_NEGLIGIBLE:g}·π²·{{E}}·{{h}}³/(12·{{le}}²)", values)
        return Check(
            "slenderness", compression, negligible, "kN/m", formula, "thicken_or_brace", case
        )
    formula = Formula(standard.clause("slenderness"), "√12·{le}/{h}", values)
    limit = standard.greatest_slenderness
    return Check("slenderness", ratio, limit, "", formula, "thicken_or_brace", case)
