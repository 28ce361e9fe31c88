"""Crushing under in-plane forces with bending, by the sandwich model of EN 1992-2, annex LL.

Each outer layer takes half the membrane forces, and the moments as a couple. Forces are in kN/m.
"""

from collections.abc import Sequence

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.codes.standard import KPA
from cisterna.design.rules import Rules
from cisterna.mechanics.arrays import Bools, Floats

_UNCRACKED = 0.85
"""Of fcd: the lower of the standards' strengths for a layer that no crack crosses."""
_CRACKS_ABOVE = 0.01
"""The force in a layer's bars, over that in its concrete."""
_TO_THE_BARS = 0.01
"""From the cover to between the two directions of bars."""
_DEPTHS = 5
"""Tried for a layer, from that which the bars set to half the section."""
_SUSPECTS_AT_ONCE = 500
_OF_NO_INTEREST = 0.5
"""The utilisation below which only each case's likeliest point is looked at."""


def concrete_force(nx: Floats, ny: Floats, nxy: Floats) -> tuple[Floats, Bools]:
    """The compression in a membrane's concrete, and whether it is cracked. EN 1992-1-1, annex F."""
    shear, least, most = np.abs(nxy), np.minimum(nx, ny), np.maximum(nx, ny)
    # Where one direction's compression exceeds the shear, the struts lean towards it.
    lean = np.maximum(-least, shear)
    across = np.divide(shear**2, lean, out=np.zeros_like(lean), where=lean > 0)
    strut, bars = lean + across, most + across
    principal = np.hypot((nx - ny) / 2, shear) - (nx + ny) / 2
    return np.where(bars > 0, strut, principal), bars > _CRACKS_ABOVE * strut


class Crushing:
    """Follows one panel through its combinations, and keeps the worst point."""

    def __init__(self, rules: Rules, thickness: float) -> None:
        self._standard, self._thickness = rules.standard, thickness
        thinnest = min(2 * (rules.cover + _TO_THE_BARS), thickness / 2)
        self._layers = np.linspace(thinnest, thickness / 2, _DEPTHS)[:, None]
        self._check: Check | None = None
        self._cases: list[str] = []
        self._suspects: list[Floats] = []
        """The six forces of the points that may be the worst, and wait to be looked at together."""

    def add(self, cases: Sequence[str], moments: Floats, forces: Floats) -> None:
        """Both are by (xx yy xy, case, point)."""
        layer, count = self._thickness / 2, moments.shape[2]
        moments, forces = moments.reshape(3, -1), forces.reshape(3, -1)
        # With the thickest layers no point can be worse than this, so most need no more thought.
        weights = np.array([1.0, 1.0, 2.0]) / (KPA * layer * self._standard.strut_strength)
        bound = weights / 2 @ np.abs(forces) + weights / layer @ np.abs(moments)
        suspect = bound > max(self._check.utilisation if self._check else 0.0, _OF_NO_INTEREST)
        suspect[np.arange(0, bound.size, count) + bound.reshape(-1, count).argmax(axis=1)] = True
        chosen = suspect.nonzero()[0]
        self._cases += [cases[row] for row in (chosen // count).tolist()]
        self._suspects.append(np.concatenate([moments[:, chosen], forces[:, chosen]]))
        if len(self._cases) > _SUSPECTS_AT_ONCE:
            self._look_at_suspects()

    @property
    def check(self) -> Check | None:
        self._look_at_suspects()
        return self._check

    def _look_at_suspects(self) -> None:
        if self._cases:
            check, at = self._worst(*np.split(np.hstack(self._suspects), 2))
            if self._check is None or check.utilisation > self._check.utilisation:
                self._check = check._replace(case=self._cases[at])
            self._cases, self._suspects = [], []

    def _worst(self, moments: Floats, forces: Floats) -> tuple[Check, int]:
        """The worst of these points, each with the depth of layer that suits it best."""
        standard, layers = self._standard, self._layers
        couple = moments[:, None] / (self._thickness - layers)
        both = forces[:, None, None] / 2 + np.stack([couple, -couple], axis=1)
        compression, cracked = concrete_force(*both)  # By (face, layer's depth, point).
        strength = np.where(cracked, standard.strut_strength, _UNCRACKED * standard.fcd)
        used = compression / layers / strength
        point = int(used.max(axis=0).min(axis=0).argmax())
        depth = int(used[..., point].max(axis=0).argmin())
        at = int(used[:, depth, point].argmax()), depth, point
        force, layer = float(compression[at]), float(layers[depth, 0])
        formula = Formula(
            standard.clause("strut"), "{nc}/{t}", {"nc": (force, "kN/m"), "t": (layer, "m")}
        )
        stress, advice = force / layer / KPA, "thicken_or_raise_fck"
        return Check("crushing", stress, float(strength[at]), "MPa", formula, advice), point
