"""Subgrades that hold a panel down in a design's combinations.

Analysis models draw soil as springs that act both ways. Where those pull, they hide the bending
that uplift causes, and hold down a structure that would rise.
"""

from collections.abc import Sequence

import numpy as np

from cisterna.design.combinations import Combination
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.shells.fields import Quantity
from cisterna.mechanics.shells.solver import Solution
from cisterna.notices import Notice

_SLIGHT = 0.05
"""Of the greatest pressure under the same panel. This limit is Cisterna's own."""
_ROUND_OFF = 1e-6


class GroundPulls:
    def __init__(self) -> None:
        self._worst: dict[str, tuple[float, str]] = {}

    def add(self, combinations: Sequence[Combination], solution: Solution) -> None:
        for fields in solution.panels:
            pressures = fields.soil_pressure(fields.values[:, Quantity.DEFLECTION])
            pulls, name = -pressures.min(axis=1), fields.panel.name
            is_pulled = pulls > _SLIGHT * pressures.max(axis=1) + _ROUND_OFF
            for case in np.flatnonzero(is_pulled).tolist():
                found = float(pulls[case]), combinations[case].name
                self._worst[name] = max(found, self._worst.get(name, found))

    def missing(self) -> list[Finding]:
        return [
            Finding(
                "support_tension",
                Place(panel, panel),
                Notice("GROUND_IN_TENSION.imported", panel=panel, case=case, pressure_kpa=pull),
            )
            for panel, (pull, case) in self._worst.items()
        ]
