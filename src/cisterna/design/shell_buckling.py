"""How near to buckling a curved shell may be designed by first-order theory. Forces are in kN/m."""

from cisterna.codes.check import Check, Formula, Worked
from cisterna.design.hoop_buckling import hoop_slenderness


def allowed_share(critical: float) -> float:
    """Of a classical load that is little moved by imperfection: what a wall is allowed."""
    return float(hoop_slenderness(0.0, critical, "").capacity)


def dome_slenderness(compression: float, resistance: Worked, case: str) -> Check:
    limit, formula = resistance.value, resistance.formula
    return Check("slenderness", compression, limit, "kN/m", formula, "thicken_shell", case)


def combined_slenderness(
    hoop: float, meridional: float, hoop_limit: float, meridional_limit: float, case: str
) -> Check:
    """Dunkerley's straight line, which lies inside the true interaction."""
    values = {
        "Nθ": (hoop, "kN/m"),
        "Nθ,lim": (hoop_limit, "kN/m"),
        "Ns": (meridional, "kN/m"),
        "Ns,lim": (meridional_limit, "kN/m"),
    }
    formula = Formula("Cisterna", "{Nθ}/{Nθ,lim} + {Ns}/{Ns,lim}", values)
    used = hoop / hoop_limit + meridional / meridional_limit
    return Check("slenderness", used, 1.0, "", formula, "thicken_shell", case)
