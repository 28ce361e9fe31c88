"""B-splines along one side of a plate. scipy.interpolate takes longer to import than 50 solves."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.plates.model import Edge

DEGREE = 6
KINK_MULTIPLICITY = DEGREE - 3
"""Lets the fourth derivative jump with the pressure, and keeps the shear continuous."""

_HELD = {Edge.FREE: 0, Edge.SIMPLE: 1, Edge.CLAMPED: 2}
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(DEGREE + 1)


def gauss_rule(breaks: Floats) -> tuple[Floats, Floats]:
    """Points and weights that are exact for products of two splines between `breaks`."""
    half = np.diff(breaks)[:, None] / 2
    return (breaks[:-1, None] + half * (1 + _POINTS)).ravel(), (half * _WEIGHTS).ravel()


@dataclass(frozen=True)
class Basis:
    """The splines that meet the supports at both ends."""

    knots: tuple[float, ...]
    """From 0 to the side's length, each end once."""
    ends: tuple[Edge, Edge]
    explicit_rigid: bool = False
    """Hold rigid motions as functions of their own, with a curvature of exactly zero.

    Across a narrow strip, round-off in that curvature would outweigh the stiffness lengthwise.
    The matrices are then no longer banded.
    """
    symmetric: bool = False
    """Each function is added to its mirror image, which halves their number."""

    @cached_property
    def breaks(self) -> Floats:
        return np.array(sorted(set(self.knots)))

    def at(self, points: Floats) -> Floats:
        """Derivatives 0 to 3 of every function, indexed by derivative, point and function."""
        length = self.knots[-1]
        knots = np.array((0.0,) * DEGREE + self.knots + (length,) * DEGREE)
        cell = np.minimum(np.searchsorted(knots, points, "right"), len(knots) - DEGREE - 1) - 1
        near = knots[cell + np.arange(1 - DEGREE, DEGREE + 1)[:, None]]
        # Cox and de Boor's recurrence, on the functions that are not zero at each point.
        local = np.ones((1, 1, len(points)))
        for degree in range(1, DEGREE + 1):
            left, right = near[DEGREE - degree : DEGREE], near[DEGREE : DEGREE + degree]
            scaled = local / (right - left)
            # Each derivative comes from the one before it, of a degree less.
            local = np.zeros((len(scaled) + (degree > DEGREE - 3), degree + 1, len(points)))
            local[0, :-1] = scaled[0] * (right - points)
            local[0, 1:] += scaled[0] * (points - left)
            if len(local) > 1:
                local[1:, :-1] = -degree * scaled
                local[1:, 1:] += degree * scaled
        count = len(knots) - DEGREE - 1
        values = np.zeros((4, len(points), count))
        values[:, np.arange(len(points)), cell + np.arange(-DEGREE, 1)[:, None]] = local
        if self.explicit_rigid:
            for column, end, slope in ((0, 0, -1 / length), (-1, 1, 1 / length)):
                if self.ends[end] is Edge.FREE and self.ends[1 - end] is not Edge.CLAMPED:
                    values[:, :, column] = 0.0
                    values[0, :, column] = 1 - end + slope * points
                    values[1, :, column] = slope
        values = values[:, :, _HELD[self.ends[0]] : count - _HELD[self.ends[1]]]
        if not self.symmetric:
            return values
        half = (values.shape[2] + 1) // 2
        return values[:, :, :half] + values[:, :, : -half - 1 : -1]

    @cached_property
    def quadrature(self) -> tuple[Floats, Floats]:
        """The weights of a Gauss rule, and `at` its points."""
        points, weights = gauss_rule(self.breaks)
        return weights, self.at(points)

    @property
    def count(self) -> int:
        return int(self.quadrature[1].shape[2])

    def product(self, left: int, right: int) -> Floats:
        """Integrals of one derivative of each function times another of each."""
        weights, values = self.quadrature
        return np.asarray((values[left].T * weights) @ values[right])
