"""The buckling of a concrete dome by ACI 372R, after Zarghamee and Heger (1983).

The least thickness is R √(1.5 Pu / (φ βi βc Ec)), and the membrane force is Pu R / 2. The factors
have not been confirmed against the text, so each is at the strict end of its range.
"""

from cisterna.codes.check import Formula, Worked

_PHI = 0.6
_BETA_I = 0.5
"""For imperfection: a patch whose radius is 1.4 times the dome's."""
_BETA_C = 0.44
"""For creep, cracking and the concrete's curve of stress, where all of the load lasts."""


def dome_resistance(modulus: float, thickness: float, radius: float) -> Worked:
    """The design compression in kN/m, for a modulus in kPa."""
    values = {
        "φ": (_PHI, ""),
        "βi": (_BETA_I, ""),
        "βc": (_BETA_C, ""),
        "Ec": (modulus, "kPa"),
        "t": (thickness, "m"),
        "R": (radius, "m"),
    }
    force = _PHI * _BETA_I * _BETA_C * modulus * thickness**2 / (3 * radius)
    return Worked(force, Formula("ACI 372R", "{φ}·{βi}·{βc}·{Ec}·{t}²/(3·{R})", values))
