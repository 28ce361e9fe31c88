"""How near to buckling in its hoops a wall may be designed by first-order theory."""

from cisterna.codes.check import Check, Formula

_SHARE_OF_CRITICAL = 0.1
"""Our choice, as for a straight wall: cracks, creep and a wall out of round take much of the
classical load, and none of them is modelled."""


def hoop_slenderness(compression: float, critical: float, case: str) -> Check:
    """Both are hoop forces in kN/m: the design one from outside pressure, and the classical one."""
    formula = Formula("Cisterna", f"{_SHARE_OF_CRITICAL:g}·{{Ncr}}", {"Ncr": (critical, "kN/m")})
    limit = _SHARE_OF_CRITICAL * critical
    return Check(
        "slenderness", compression, limit, "kN/m", formula, "thicken_against_buckling", case
    )
