"""The dowels of a hinge, in one row on the mid-surface, where they hold no moment."""

import math
from collections.abc import Sequence

from cisterna.codes.check import CM2, Check, Formula
from cisterna.codes.standard import KPA
from cisterna.design.layer import Bars, Layer
from cisterna.design.rules import Rules

_FRICTION = 0.5
"""Of a smooth joint that its dowels clamp. Our choice: the least that is usual for concrete."""
_THINNEST, _WIDEST = 0.008, 0.3
"""Our choice too: thinner bars are trodden down before the next pour."""


def greatest_forces(layers: Sequence[Layer]) -> tuple[float, float]:
    """The factored shear and pull anywhere in these zones, in kN/m."""
    return (
        max((float(own.shears.value.max(initial=0)) for own in layers), default=0.0),
        max((float(own.ultimate.axial.max(initial=0)) for own in layers), default=0.0),
    )


def dowel_steel(shear: float, pull: float, rules: Rules) -> float:
    """In m²/m, by shear friction. Weight that presses the joint shut earns nothing."""
    return (shear / _FRICTION + pull) / (KPA * rules.standard.fyd)


def dowel_bars(needed: float, mesh_spacing: float, rules: Rules) -> Bars:
    """The lightest that keep step with the mesh; the strongest, if none is enough."""
    widest = min(max(math.floor(_WIDEST / mesh_spacing + 1e-6), 1) * mesh_spacing, _WIDEST)
    sizes = [size for size in rules.diameters if size > _THINNEST - 1e-6] or [max(rules.diameters)]
    spacings = [round(own, 6) for own in (widest, widest / 2, min(mesh_spacing, widest))]
    options = [Bars(size, spacing) for spacing in spacings for size in sizes]
    if enough := [bars for bars in options if bars.area >= needed]:
        # A dowel's length goes with its diameter.
        return min(enough, key=lambda bars: round(float(bars.area * bars.diameter), 12))
    return max(options, key=lambda bars: float(bars.area))


def dowel_check(shear: float, pull: float, given: float, rules: Rules) -> Check:
    """`given` is in m²/m."""
    values = {"v": (shear, "kN/m"), "μ": (_FRICTION, ""), "n": (pull, "kN/m")}
    values["fyd"] = rules.standard.fyd, "MPa"
    formula = Formula("good practice", "10·({v}/{μ} + {n})/{fyd}", values)
    needed = dowel_steel(shear, pull, rules)
    return Check("dowels", CM2 * needed, CM2 * given, "cm²/m", formula, "list_heavier_bars")
