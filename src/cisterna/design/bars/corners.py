"""How much steel a corner can develop when the moment opens it.

After Nilsson, as given by Abdul-Wahab and Salman, ACI Structural Journal 96-S13, table 1.
"""

import numpy as np

from cisterna.codes.check import CM2, Check, Formula
from cisterna.design.section import Reinforced

DIAGONAL_SHARE = 0.5
"""Of the area of the inner face's bars."""
_YIELD_STRESSES, _GREATEST_RATIOS = (390.0, 590.0), (1.2, 0.8)
"""In MPa and per cent, for a right angle with diagonal bars."""
_WITHOUT_DIAGONALS = 0.5
"""Of that limit. Our choice: crossed bars and loops alone develop less than the section can."""


def opening_corner(inner: Reinforced) -> Check:
    """`inner` is the edge zone of the face inside the corner, across the joint."""
    fyk = inner.layer.rules.standard.fyk
    opens = inner.layer.ultimate.value.max() > 0
    steel = inner.strength_steel if opens else 0.0
    limit = float(np.interp(fyk, _YIELD_STRESSES, _GREATEST_RATIOS))
    formula = Formula("Nilsson", "{As}/{d}", {"As": (steel, "cm²/m"), "d": (inner.depth, "m")})
    return Check("opening_corner", 100 * steel / CM2 / inner.depth, limit, "%", formula, "thicken")


def needs_diagonals(corner: Check) -> bool:
    return corner.utilisation > _WITHOUT_DIAGONALS
