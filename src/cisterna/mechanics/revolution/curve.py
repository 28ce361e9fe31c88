"""A line or a circular arc in the plane (r, z)."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from cisterna.mechanics.arrays import Floats

Position = tuple[float, float]
_STRAIGHT = 1e-7
"""Radians of turn, below which an arc is a line."""


class OnCurve(NamedTuple):
    """Points by their distance `s` from the start. The tangent is (cos, sin), and the normal
    (sin, -cos)."""

    s: Floats
    r: Floats
    z: Floats
    cos: Floats
    sin: Floats


class Curve(NamedTuple):
    start: Position
    end: Position
    heading: float
    """Of the tangent at the start, anticlockwise from r."""
    curvature: float
    """Positive if it turns anticlockwise."""
    length: float

    @classmethod
    def through(cls, start: Position, end: Position, via: Position | None = None) -> "Curve":
        chord = complex(*end) - complex(*start)
        half = 0.0
        if via:  # The two chords differ in direction by half of the arc's turn.
            before, after = complex(*via) - complex(*start), complex(*end) - complex(*via)
            half = float(np.angle(after * before.conjugate()))
        half = half if abs(half) > _STRAIGHT else 0.0
        length = abs(chord) / float(np.sinc(half / math.pi))
        return cls(start, end, float(np.angle(chord)) - half, 2 * half / length, length)

    def at(self, distances: Floats | float) -> OnCurve:
        s = np.asarray(distances, dtype=float)
        half = self.curvature * s / 2
        chord, towards = s * np.sinc(half / math.pi), self.heading + half
        r, z = self.start[0] + chord * np.cos(towards), self.start[1] + chord * np.sin(towards)
        return OnCurve(s, r, z, np.cos(towards + half), np.sin(towards + half))

    def evenly(self, count: int = 65) -> OnCurve:
        return self.at(np.linspace(0, self.length, count))

    def nearest(self, point: Position) -> tuple[float, float]:
        """The distance along the curve to its nearest point, and the gap from there."""
        local = (complex(*point) - complex(*self.start)) * np.exp(-1j * self.heading)
        along, k = local.real, self.curvature
        if k:
            along = math.atan2(k * local.real, 1 - k * local.imag) / k % (2 * math.pi / abs(k))
        found = self.at(np.array([0.0, self.length, min(max(along, 0.0), self.length)]))
        gaps = np.hypot(found.r - point[0], found.z - point[1])
        return float(found.s[gaps.argmin()]), float(gaps.min())

    def crossings(self, level: float) -> list[float]:
        """The distances at which it passes this height."""
        points = self.evenly()
        above = points.z > level
        return [
            float(brentq(lambda s: float(self.at(s).z) - level, *points.s[i : i + 2]))
            for i in np.flatnonzero(above[1:] != above[:-1])
        ]

    def quadrature(self, breaks: list[float]) -> tuple[OnCurve, Floats]:
        """Gauss points between each two breaks, and the area of the whole circle at each."""
        spans = np.array(list(pairwise(sorted(breaks))))
        half = np.diff(spans) / 2
        points = self.at((spans[:, :1] + half * (1 + _GAUSS[0])).ravel())
        return points, 2 * math.pi * points.r * (half * _GAUSS[1]).ravel()


_GAUSS = np.polynomial.legendre.leggauss(12)
