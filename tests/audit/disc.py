"""A circular slab on springs, by finite elements: a cylinder's result has no profile for it.

Deflection is downwards, and a positive moment stretches the underside.
"""

import numpy as np
from numpy.polynomial.legendre import leggauss
from scipy.integrate import cumulative_trapezoid
from scipy.linalg import solveh_banded

POISSON = 0.2
_ELEMENTS = 300


class Disc:
    def __init__(self, radius, thickness, modulus_kpa, subgrade):
        self.radii = np.linspace(0, radius, _ELEMENTS + 1)
        self._step = step = radius / _ELEMENTS
        self._stiffness = modulus_kpa * thickness**3 / (12 * (1 - POISSON**2))
        self._springs, self._may_lift = subgrade["modulus_kn_m3"], subgrade["compression_only"]
        self.elastic_length = (self._stiffness / self._springs) ** 0.25
        self._areas = np.diff(np.clip([0, *(self.radii + step / 2)], 0, radius) ** 2) / 2
        elements = np.zeros((_ELEMENTS, 4, 4))
        for place, weight in zip(*leggauss(3), strict=True):
            r, along, around = self._curvatures((place + 1) / 2)
            energy = along[:, :, None] * (along + POISSON * around)[:, None]
            energy += around[:, :, None] * (around + POISSON * along)[:, None]
            elements += self._stiffness * weight * step / 2 * r[:, None, None] * energy
        self._bands = np.zeros((4, 2 * _ELEMENTS + 2))
        for row, column in zip(*np.tril_indices(4), strict=True):
            self._bands[row - column, column : column + 2 * _ELEMENTS : 2] += elements[
                :, row, column
            ]
        self._bands[0, 1] *= 1e12  # No slope at the centre.

    def _curvatures(self, s):
        """The radius at this share of each element, and Hermite's w'' and w'/r there."""
        h = self._step
        slope = [6 * s * (s - 1) / h, 1 - 4 * s + 3 * s**2, 6 * s * (1 - s) / h, s * (3 * s - 2)]
        bend = [(12 * s - 6) / h**2, (6 * s - 4) / h, (6 - 12 * s) / h**2, (6 * s - 2) / h]
        r = self.radii[:-1] + s * h
        return r, np.tile(bend, (_ELEMENTS, 1)), np.array(slope) / r[:, None]

    def forces(self, pressure, edge_load, edge_moment):
        """Radial moment, tangential moment and shear at each radius."""
        radius, loads = self.radii[-1], np.zeros(2 * _ELEMENTS + 2)
        loads[::2] = pressure * self._areas
        loads[-2:] += radius * np.array([edge_load, -edge_moment])
        touching = np.ones(_ELEMENTS + 1, dtype=bool)
        for _ in range(_ELEMENTS):
            bands = self._bands.copy()
            bands[0, ::2] += self._springs * self._areas * touching
            moved = solveh_banded(bands, loads, lower=True)
            if not self._may_lift or (touching == (moved[::2] > 0)).all():
                break
            touching = moved[::2] > 0
        else:
            raise AssertionError("the slab's contact did not settle")
        by_element = np.lib.stride_tricks.sliding_window_view(moved, 4)[::2]
        _, along, around = self._curvatures(1.0)
        along, around = ((own * by_element).sum(axis=1) for own in (along, around))
        moments = -self._stiffness * np.array([along + POISSON * around, around + POISSON * along])
        net = (self._springs * moved[::2] * touching - pressure) * self.radii
        shear = cumulative_trapezoid(net, self.radii) / self.radii[1:]
        found = np.vstack([moments, shear])
        return np.hstack([found[:, :1], found])
