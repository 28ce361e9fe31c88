"""Capacities from bars, and Scheffer's curve of hoop against bending capacity."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cisterna.codes.standard import KPA
from cisterna.design import strip
from cisterna.design.layer import Bars
from cisterna.design.rules import Rules
from cisterna.mechanics.limit_analysis.mechanisms import best_mechanism
from cisterna.mechanics.limit_analysis.static import lower_bound
from cisterna.mechanics.limit_analysis.wall import PlasticWall
from cisterna.structures.cylinder.collapse import Capacity, LoadedWall

_MOMENTS = np.geomspace(1e-5, 3, 23)
"""Over N1 H² / R."""
_ASSUMED_BAR = 0.01


@dataclass(frozen=True)
class WallSection:
    thickness: float
    rules: Rules

    @property
    def crushing(self) -> float:
        return KPA * self.rules.standard.block_stress * self.thickness

    def depth(self, hoop: float = _ASSUMED_BAR, vertical: float = _ASSUMED_BAR) -> float:
        """Of the vertical bars, which lie inside the hoop bars."""
        return self.thickness - self.rules.cover - hoop - vertical / 2

    def capacity(self, hoop: Bars, inner: Bars, outer: Bars) -> Capacity:
        """Design values, with the hoop bars on each face."""
        standard = self.rules.standard
        moments = (
            strip.resisting_moment(standard, bars.area, self.depth(hoop.diameter, bars.diameter))
            for bars in (inner, outer)
        )
        return Capacity(2 * hoop.area * KPA * standard.fyd, self.crushing, *moments)


class CurvePoint(NamedTuple):
    moment: float
    hoop: float
    steel: float
    """Hoop bars and both faces' vertical bars, in m² for each metre."""


def design_curve(wall: LoadedWall, section: WallSection) -> list[CurvePoint]:
    """Pairs that just carry the pressure, by the safe bound, until more bending gains nothing."""
    standard, ring = section.rules.standard, wall.pressure * wall.radius

    def point(ratio: float) -> CurvePoint:
        hoop = ring
        for _ in range(4):
            plastic = PlasticWall(wall.foot, section.crushing / hoop, ratio, ratio)
            mechanism = best_mechanism(plastic)
            hoop = ring / mechanism.bound
        hoop = ring / lower_bound(plastic, mechanism.breaks)
        moment = ratio * hoop * wall.height**2 / wall.radius
        vertical = strip.strength_steel(standard, moment, 0.0, section.thickness, section.depth())
        return CurvePoint(moment, hoop, float(hoop / (KPA * standard.fyd) + 2 * vertical))

    points: dict[float, CurvePoint] = {}
    last = np.inf
    for ratio in _MOMENTS.tolist():
        found = point(ratio)
        if points and (
            found.hoop > 0.9999 * last
            or found.moment > strip.limit_moment(standard, section.depth())
        ):
            break
        points[ratio], last = found, found.hoop
    for step in (4 / 3, 1.15, 1.07):
        best = min(points, key=lambda ratio: points[ratio].steel)
        points |= {ratio: point(ratio) for ratio in (best / step, best * step)}
    return sorted(points.values())
