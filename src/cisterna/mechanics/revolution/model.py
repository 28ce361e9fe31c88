"""A meridian with its rings, supports and joints. Freedoms are r, z and anticlockwise rotation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.material import Material
from cisterna.mechanics.revolution.curve import Curve, OnCurve, Position

RADIAL, VERTICAL, ROTATION = range(3)
WELD = 0.005
"""Points this near each other, in m, are one."""
SHEAR_FACTOR = 5 / 6
_UPRIGHT = 1e-3


@dataclass(frozen=True)
class ShellSegment:
    name: str
    curve: Curve
    thicknesses: tuple[float, float]
    bed: float = 0.0
    """The modulus of the springs under it."""
    bed_pulls: bool = False
    thick: bool = False
    """Whether it deforms in shear."""

    def thickness(self, s: Floats | float) -> Floats:
        start, end = self.thicknesses
        return np.asarray(start + (end - start) * s / self.curve.length)

    @cached_property
    def middle(self) -> OnCurve:
        return self.curve.at(self.curve.length / 2)

    @cached_property
    def outline(self) -> OnCurve:
        return self.curve.evenly(129)

    @property
    def ground_side(self) -> float:
        """1 if the normal points into the ground: which lies below, or where a wall faces."""
        return -1.0 if self.middle.cos < -_UPRIGHT else 1.0

    @property
    def is_floor(self) -> bool:
        """Whether springs hold it up."""
        return bool(self.bed and abs(self.middle.cos) > _UPRIGHT)

    def bending_length(self, material: Material, points: OnCurve) -> Floats:
        """In which an edge's disturbance falls by e. Hoops act as a bed of modulus E t / R²."""
        t = self.thickness(points.s)
        hoops = material.modulus * t * (points.sin / np.maximum(points.r, 1e-9)) ** 2
        stiffness = material.bending_stiffness(1.0) * t**3
        return np.asarray((4 * stiffness / (hoops + self.bed + 1e-12)) ** 0.25)


class RingBeam(NamedTuple):
    name: str
    site: int
    width: float
    depth: float

    @property
    def area(self) -> float:
        return self.width * self.depth

    @property
    def inertia(self) -> float:
        return self.width * self.depth**3 / 12


class RingSupport(NamedTuple):
    site: int
    fixed: frozenset[int]
    springs: tuple[float, ...] = (0.0, 0.0, 0.0)
    """For each metre round."""
    late: frozenset[int] = frozenset()
    """Those of `fixed` that are free under the early loads."""
    tension_capacity: float | None = None


class EndRelease(NamedTuple):
    segment: int
    site: int
    free: frozenset[int]
    late: frozenset[int] = frozenset()
    """Free under the early loads alone."""
    tension_capacity: float | None = None


class Sites:
    """The points of the meridian at which something meets it, starting with its segments' ends."""

    def __init__(self, curves: Sequence[Curve]) -> None:
        self._curves = curves
        self.positions: list[Position] = []
        self.on: list[dict[int, float]] = []
        """For each site: the segments that pass it, with the distance along each."""
        self.ends = [(self.add(curve.start), self.add(curve.end)) for curve in curves]
        for number, (start, end) in enumerate(self.ends):
            self.on[start][number], self.on[end][number] = 0.0, curves[number].length

    def add(self, point: Position) -> int:
        for site, known in enumerate(self.positions):
            if math.dist(point, known) <= WELD:
                return site
        nearest = enumerate(curve.nearest(point) for curve in self._curves)
        self.on.append({number: along for number, (along, gap) in nearest if gap <= WELD})
        self.positions.append(point)
        return len(self.on) - 1

    def radius(self, site: int) -> float:
        return self.positions[site][0]


@dataclass(frozen=True)
class Meridian:
    material: Material
    segments: Sequence[ShellSegment]
    sites: Sites
    rings: Sequence[RingBeam] = ()
    supports: Sequence[RingSupport] = ()
    releases: Sequence[EndRelease] = ()

    @cached_property
    def parts(self) -> list[set[int]]:
        """The segments of each piece that hangs together."""
        return joined(len(self.segments), [set(met) for met in self.sites.on if met])

    @property
    def closes_late(self) -> bool:
        return any(one.late for one in self.supports) or any(one.late for one in self.releases)

    def is_anchored(self, part: set[int]) -> bool:
        """Whether it is held both up and down. Hoops resist every other rigid movement."""
        return any(self.segments[n].is_floor and self.segments[n].bed_pulls for n in part) or any(
            (VERTICAL in one.fixed or one.springs[VERTICAL]) and part & set(self.sites.on[one.site])
            for one in self.supports
        )


def joined(count: int, links: Sequence[set[int]]) -> list[set[int]]:
    """The groups that these links make of the numbers below `count`."""
    groups = [{number} for number in range(count)]
    for link in links:
        merged = link.union(*(group for group in groups if group & link))
        groups = [*(group for group in groups if not group & link), merged]
    return groups
