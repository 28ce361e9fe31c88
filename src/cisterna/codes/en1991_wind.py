"""Wind by EN 1991-1-4, with its recommended values."""

import math
from dataclasses import dataclass

import numpy as np

from cisterna.codes.wind import Body

TERRAINS = range(5)

_ROUGHNESS_AND_LEAST_HEIGHT = ((0.003, 1), (0.01, 1), (0.05, 2), (0.3, 5), (1.0, 10))
"""z0 and zmin. Table 4.1."""
_AIR_DENSITY = 1.25
_AIR_VISCOSITY = 15e-6
_CONCRETE_ROUGHNESS = 0.001
"""k of rough concrete. Table 7.13."""
_RECTANGLES = {0.2: 2.0, 0.7: 2.4, 1: 2.1, 2: 1.65, 5: 1.0}
"""cf0 by depth over width. Figure 7.23, whose abscissa is logarithmic."""
_BEFORE_DRAG_CRISIS = 1.2
_DRAG_CRISIS = 4e5
_LONGEST_WITH_END_EFFECT = 10


@dataclass(frozen=True)
class En1991Wind:
    vb: float
    terrain: int
    co: float = 1.0
    name: str = "EN 1991-1-4"

    def pressure(self, height: float, size: float = 0.0) -> float:
        """qp = (1 + 7·Iv)·ρ·vm²/2. (4.3) to (4.8)."""
        z0, z_min = _ROUGHNESS_AND_LEAST_HEIGHT[self.terrain]
        logarithm = math.log(max(height, z_min) / z0)
        kr = 0.19 * (z0 / 0.05) ** 0.07
        vm, iv = kr * logarithm * self.co * self.vb, 1 / (self.co * logarithm)
        return float((1 + 7 * iv) * _AIR_DENSITY / 2 * vm**2 / 1000)

    def force_coefficient(self, body: Body) -> float:
        """cf = cf0·ψλ. (7.9) and (7.19)."""
        return self.cf0(body) * _end_effect(body)

    def cf0(self, body: Body) -> float:
        if not body.is_round:
            ratios, values = np.log(list(_RECTANGLES)), list(_RECTANGLES.values())
            return float(np.interp(math.log(body.depth / body.width), ratios, values))
        speed = math.sqrt(2 * 1000 * self.pressure(body.top) / _AIR_DENSITY)
        reynolds = body.width * speed / _AIR_VISCOSITY
        if reynolds < _DRAG_CRISIS:
            return _BEFORE_DRAG_CRISIS
        roughness = math.log10(10 * _CONCRETE_ROUGHNESS / body.width)
        return 1.2 + 0.18 * roughness / (1 + 0.4 * math.log10(reynolds / 1e6))  # Figure 7.28.

    def member_coefficient(self, is_round: bool) -> float:
        return _BEFORE_DRAG_CRISIS if is_round else max(_RECTANGLES.values())


def _end_effect(body: Body) -> float:
    """ψλ, by figure 7.36, at the greatest slenderness that table 7.16 gives a solid body."""
    longer, shorter = max(body.height, body.width), min(body.height, body.width)
    slenderness = body.height / body.width if body.is_round else 2 * longer / shorter
    if slenderness > _LONGEST_WITH_END_EFFECT:
        return 1.0
    return 0.6 + 0.1 * math.log10(max(slenderness, 1))
