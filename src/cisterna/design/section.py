"""Checking the bars of one face in one direction, and choosing the lightest that pass."""

import math
from dataclasses import dataclass

import numpy as np

from cisterna.codes.check import ALLOWED, Check, Number
from cisterna.design import strip
from cisterna.design.checks import all_checks
from cisterna.design.layer import Bars, Layer, columns
from cisterna.design.verdict import DETAILING

_CHOSEN_SPACINGS = np.arange(25, 6, -1) / 100
"""Whole centimetres, down to the closest that a poker vibrator passes."""


@dataclass(frozen=True)
class Reinforced:
    layer: Layer
    bars: Bars
    checks: dict[str, Check]

    @property
    def passes(self) -> bool:
        return all(check.passes for check in self.checks.values())

    @property
    def governing(self) -> Check:
        loads = (check for name, check in self.checks.items() if name not in DETAILING)
        return max(loads, key=lambda check: check.utilisation)

    @property
    def depth(self) -> float:
        return float(self.layer.depth_of(self.bars.diameter))

    def steel_for(self, with_axial: bool) -> float:
        moment, axial, _ = columns(self.layer.ultimate)
        standard, thickness = self.layer.rules.standard, self.layer.thickness
        return float(
            strip.strength_steel(standard, moment, with_axial * axial, thickness, self.depth).max()
        )

    @property
    def anchorage(self) -> float:
        standard = self.layer.rules.standard
        return _whole_centimetres(standard.anchorage(self.bars.diameter, self.layer.good_bond))

    @property
    def lap(self) -> float:
        standard = self.layer.rules.standard
        return _whole_centimetres(standard.lap(self.bars.diameter, self.layer.good_bond))


def _whole_centimetres(length: float) -> float:
    return math.ceil(100 * length - 1e-6) / 100


def reinforce(layer: Layer, bars: Bars | None = None) -> Reinforced:
    """Checks these bars, or else the lightest that pass; if none does, those that fail least."""
    options = (
        [bars]
        if bars
        else [Bars(d, s) for s in _CHOSEN_SPACINGS.tolist() for d in layer.rules.diameters]
    )
    diameter, spacing = np.array(options).T
    checks = list(all_checks(layer, Bars(diameter, spacing)))
    ratios = {
        check.name: np.atleast_2d(check.demand / np.maximum(check.capacity, 1e-12)) + 0 * spacing
        for check, _ in checks
    }
    # Bars that can be built come first, then strength; a failure in shear is no reason for more.
    ranks = []
    for names in (DETAILING, ("bending",), ("crack_width",)):
        worst = np.max(
            [ratios[name].max(axis=0) if name in ratios else 0 * spacing for name in names], axis=0
        )
        ranks.append(np.maximum(worst, ALLOWED))
    ranks.append(np.sum([ratio.max(axis=0) > ALLOWED for ratio in ratios.values()], axis=0))
    best = int(np.lexsort([(diameter**2 / spacing).round(12), *reversed(ranks)])[0])
    chosen = {}
    for check, forces in checks:
        ratio = ratios[check.name]
        row = int(ratio[:, best].argmax())
        chosen[check.name] = _picked(
            check, ratio.shape, (row, best), forces[row].case if forces else ""
        )
    return Reinforced(layer, options[best], chosen)


def _picked(check: Check, shape: tuple[int, ...], at: tuple[int, int], case: str) -> Check:
    def pick(value: Number) -> float:
        return float(np.broadcast_to(value, shape)[at] if np.ndim(value) else value)

    values = {symbol: (pick(value), unit) for symbol, (value, unit) in check.formula.values.items()}
    formula = check.formula._replace(values=values)
    return check._replace(
        demand=pick(check.demand), capacity=pick(check.capacity), formula=formula, case=case
    )
