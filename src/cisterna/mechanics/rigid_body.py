"""A rigid body on level ground that does not pull. The origin is at the level of the ground."""

from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.polygons import Shape, moments

_MOST_STEPS = 200


class Resultants(NamedTuple):
    """Each weight and each uplift counts by itself. Horizontal loads count as their net, since
    equal pressures on opposite walls neither hold a tank nor tip it.
    """

    vertical: Floats
    """For each piece: the downward force, and that force times x and times y."""
    horizontal: Floats
    tipping: Floats
    """Horizontal force times height, along x and y."""

    @property
    def weight(self) -> float:
        return float(np.maximum(self.vertical[:, 0], 0).sum())

    @property
    def uplift(self) -> float:
        return float(np.maximum(-self.vertical[:, 0], 0).sum())

    @property
    def on_ground(self) -> Floats:
        """The downward force, and that force times the x and y at which it meets the ground."""
        return np.asarray(self.vertical.sum(axis=0) + np.array([0, *self.tipping]))


class RigidLoads:
    """The resultants of several loads, to be summed with any weights.

    Forces that name the same piece, such as soil and its buoyancy on one slab, are netted.
    """

    def __init__(self, count: int) -> None:
        self._pieces: dict[Hashable, int] = {}
        self._rows: list[tuple[float, ...]] = []
        self._level = np.zeros((count, 4))

    def add(self, load: int, piece: Hashable, force: Floats, first_moments: Floats) -> None:
        """`first_moments` is the integral of position times force, by (position, force) axis."""
        self._add_vertical(load, piece, -force[2], -first_moments[0, 2], -first_moments[1, 2])
        self._level[load] += [*force[:2], *first_moments[2, :2]]

    def add_weight(self, load: int, piece: Hashable, weight: float, x: float, y: float) -> None:
        self._add_vertical(load, piece, weight, weight * x, weight * y)

    def add_couple(self, load: int, moment: Floats) -> None:
        self._level[load, 2:] += moment[1], -moment[0]

    def _add_vertical(self, load: int, piece: Hashable, *values: float) -> None:
        self._rows.append((load, self._pieces.setdefault(piece, len(self._pieces)), *values))

    @cached_property
    def _table(self) -> Floats:
        return np.reshape(self._rows, (-1, 5))

    def under(self, weights: Sequence[float] | Floats) -> Resultants:
        factors = np.array(weights)
        loads, pieces = self._table[:, :2].T.astype(int)
        vertical = np.zeros((len(self._pieces), 3))
        np.add.at(vertical, pieces, factors[loads, None] * self._table[:, 2:])
        level = factors @ self._level
        return Resultants(vertical, level[:2], level[2:])

    @cached_property
    def each_on_ground(self) -> Floats:
        """`Resultants.on_ground` of each load by itself."""
        return np.array([self.under(unit).on_ground for unit in np.eye(len(self._level))])


class Pressures(NamedTuple):
    least: float
    greatest: float
    open_share: float


class RigidBase:
    def __init__(self, shape: Shape) -> None:
        self.shape = shape
        self.hull = shapely.get_coordinates(
            shapely.orient_polygons(shape.convex_hull.simplify(1e-6))
        )
        """Its convex hull, anticlockwise, with the first corner repeated."""
        start, run = self.hull[:-1], np.diff(self.hull, axis=0)
        inward = run[:, ::-1] * [-1, 1] / np.hypot(*run.T)[:, None]
        self.levers = np.column_stack([-(start * inward).sum(axis=1), inward])
        """For each side of the hull: times (1, x, y), how far inside it a point lies."""
        self._moments = moments(shape)

    @property
    def centroid(self) -> Floats:
        """As (1, x, y)."""
        return np.asarray(self._moments[0] / self._moments[0, 0])

    def turning(self, loads: Resultants) -> tuple[Floats, Floats]:
        """About each side of the hull: the moments that hold, and those that overturn."""
        parts = np.vstack([loads.vertical, [0, *loads.tipping]]) @ self.levers.T
        return np.maximum(parts, 0).sum(axis=0), np.maximum(-parts, 0).sum(axis=0)

    def pressures(self, loads: Resultants) -> Pressures | None:
        """A plane of pressure, cut off at zero; None if no pressure can balance the loads.

        Solving again and again on the plane's own positive part is Newton's method.
        """
        resultant, touching = loads.on_ground, self._moments
        if resultant[0] <= 0 or (self.levers @ resultant <= 0).any():
            return None
        for _ in range(_MOST_STEPS):
            plane = np.linalg.solve(touching, resultant)
            corners = plane[0] + self.hull @ plane[1:]
            if corners.min() >= 0:
                break
            area, touching = touching[0, 0], moments(self.shape, plane)
            if abs(touching[0, 0] - area) <= 1e-9 * area:
                break
        open_share = max(0.0, round(1 - touching[0, 0] / self._moments[0, 0], 9))
        return Pressures(max(float(corners.min()), 0.0), float(corners.max()), open_share)
