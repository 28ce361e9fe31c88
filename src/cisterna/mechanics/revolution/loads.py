"""Loads that are the same all the way round. A traction is by (r or z, point)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.curve import OnCurve
from cisterna.mechanics.revolution.model import Meridian, ShellSegment

_AT_LEVEL = 1e-6


class NormalPressure(NamedTuple):
    """`constant` plus `gradient` times the depth, below `level`; everywhere if that is None."""

    segment: int
    constant: float
    gradient: float = 0.0
    level: float | None = None
    lateral: float = 1.0
    """Scales the radial part, as K does in soil."""

    def pressure(self, z: Floats) -> Floats:
        if self.level is None:
            return np.full(z.shape, self.constant)
        depth = self.level - z
        return np.where(depth > -_AT_LEVEL, self.constant + self.gradient * depth.clip(0), 0.0)

    def traction(self, segment: ShellSegment, at: OnCurve) -> Floats:
        pressure = self.pressure(at.z)
        return np.array([pressure * self.lateral * at.sin, -pressure * at.cos])

    def breaks(self, segment: ShellSegment) -> list[float]:
        return [] if self.level is None else segment.curve.crossings(self.level)


class Gravity(NamedTuple):
    """Upwards positive."""

    segment: int
    on_volume: float = 0.0
    on_surface: float = 0.0
    on_plan: float = 0.0

    def traction(self, segment: ShellSegment, at: OnCurve) -> Floats:
        own = self.on_volume * segment.thickness(at.s)
        return np.array([0 * own, own + self.on_surface + self.on_plan * abs(at.cos)])

    def breaks(self, segment: ShellSegment) -> list[float]:
        return []


class HoopBand(NamedTuple):
    """Tendons' force for each metre of the meridian, linear between two rising distances."""

    segment: int
    between: tuple[float, float]
    forces: tuple[float, float]

    def traction(self, segment: ShellSegment, at: OnCurve) -> Floats:
        force = np.interp(at.s, self.between, self.forces, left=0, right=0)
        return np.array([-force / np.maximum(at.r, 1e-12), 0 * force])

    def breaks(self, segment: ShellSegment) -> list[float]:
        return list(self.between)


class StripLoad(NamedTuple):
    """Between two rising distances."""

    segment: int
    between: tuple[float, float]
    outward: float
    """On each square metre of the elevation."""
    upward: float
    """For the whole circle, spread evenly along the meridian."""

    def traction(self, segment: ShellSegment, at: OnCurve) -> Floats:
        low, high = self.between
        area = 2 * math.pi * np.maximum(at.r, 1e-12) * (high - low)
        inside = (at.s > low) & (at.s < high)
        return np.asarray(inside * np.array([self.outward * abs(at.sin), self.upward / area]))

    def breaks(self, segment: ShellSegment) -> list[float]:
        return list(self.between)


class CircleLoad(NamedTuple):
    """For each metre round."""

    site: int
    radial: float
    vertical: float


class SegmentHeat(NamedTuple):
    segment: int
    strain: float
    difference: float
    """The free strain of the face that the normal leaves, less the other's."""


class RingHeat(NamedTuple):
    ring: int
    strain: float


OnSurface = NormalPressure | Gravity | HoopBand | StripLoad
LoadTerm = OnSurface | CircleLoad | SegmentHeat | RingHeat


class AxialLoad(NamedTuple):
    """One that is solved by itself."""

    terms: Sequence[LoadTerm]
    is_early: bool = False
    """Whether it acts before the late joints and supports are closed."""


def upward_force(meridian: Meridian, term: LoadTerm) -> float:
    """For the whole circle."""
    if isinstance(term, CircleLoad):
        return 2 * math.pi * meridian.sites.radius(term.site) * term.vertical
    if isinstance(term, StripLoad):
        return term.upward
    if not isinstance(term, NormalPressure | Gravity):
        return 0.0
    segment = meridian.segments[term.segment]
    points, areas = segment.curve.quadrature([0.0, *term.breaks(segment), segment.curve.length])
    force = term.traction(segment, points)
    upward = float(force[1] @ areas)
    return upward if abs(upward) > 1e-12 * float(abs(force).sum(axis=0) @ areas) else 0.0
