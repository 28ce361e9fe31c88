"""The gross section of a member. Pairs are for the plane of the depth, then that of the width."""

import math
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats

_ODD = np.arange(1, 40, 2)
_STRIPS, _SPOKES = 8, 32


class ProfileConstants(NamedTuple):
    area: float
    inertias: tuple[float, float]
    torsion_constant: float


class Prism(NamedTuple):
    width: float
    depth: float
    is_round: bool = False
    """Then both are the diameter."""
    profile: ProfileConstants | None = None
    """Of any other shape, which the sizes then only enclose. It has no shear deformation."""

    @property
    def area(self) -> float:
        if self.profile:
            return self.profile.area
        return self.width * self.depth * (math.pi / 4 if self.is_round else 1)

    @property
    def sizes(self) -> Floats:
        return np.array([self.depth, self.width])

    @property
    def inertias(self) -> Floats:
        if self.profile:
            return np.array(self.profile.inertias)
        return self.area * self.sizes**2 / (16 if self.is_round else 12)

    @property
    def shear_area(self) -> float:
        return math.inf if self.profile else self.area * (9 / 10 if self.is_round else 5 / 6)

    @property
    def torsion_constant(self) -> float:
        """Saint-Venant's, by the series of Timoshenko and Goodier, §109."""
        if self.profile:
            return self.profile.torsion_constant
        if self.is_round:
            return math.pi * self.depth**4 / 32
        b, a = sorted((self.width, self.depth))
        series = float((np.tanh(_ODD * math.pi * a / (2 * b)) / _ODD**5).sum())
        return a * b**3 / 3 * (1 - 192 / math.pi**5 * b / a * series)

    def reach(self, direction: Floats) -> float:
        """From the axis to the outline, along a direction given by its depth and width parts."""
        parts = abs(direction) / max(float(np.hypot(*direction)), 1e-12)
        return (
            self.depth / 2
            if self.is_round
            else 1 / max(float((2 * parts / self.sizes).max()), 1e-12)
        )

    def samples(self) -> Floats:
        """Points that stand for equal areas, and give the second moments exactly."""
        gauss = (1 + np.array([-1, 1]) / math.sqrt(3)) / 2
        shares = (np.arange(_STRIPS)[:, None] + gauss).ravel() / _STRIPS
        if self.is_round:
            spokes = np.exp(2j * math.pi * (np.arange(_SPOKES) + 0.5) / _SPOKES)
            points = np.outer(np.sqrt(shares) * self.depth / 2, spokes).ravel()
            return np.column_stack([points.real, points.imag])
        grid = np.stack(np.meshgrid(shares, shares), axis=-1).reshape(-1, 2)
        return np.asarray((grid - 0.5) * self.sizes)
