"""The upper bound: Scheffer's five mechanisms, each by virtual work."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.limit_analysis.wall import Foot, PlasticWall

_TIE = 1e-7
_LOWEST = 1e-5

Deformation = tuple[list[Floats], list[Floats]]
"""Heights from foot to top, and the deflection at each; straight between."""


class Mechanism(NamedTuple):
    name: str
    bound: float
    hinges: tuple[float, ...]
    breaks: tuple[float, ...]
    """The hinges, and any height where the hoop strain changes sign."""
    shape: tuple[float, ...]
    """The deflection at the foot, each hinge and the top."""


def best_mechanism(wall: PlasticWall) -> Mechanism:
    """Of equal bounds the simplest wins, since it is a limit of the next."""
    families = _SLIDING if wall.foot is Foot.SLIDING else _HELD
    found = [_minimise(wall, name, shape) for name, shape in families.items()]
    least = min(mechanism.bound for mechanism in found)
    return next(mechanism for mechanism in found if mechanism.bound <= least * (1 + _TIE))


def _height(u: Floats) -> Floats:
    """From 0..1, with room for the low hinges of a wall that is weak in bending."""
    return _LOWEST + (1 - 2 * _LOWEST) * u**3


def _cone(u: Floats, v: Floats) -> Deformation:
    return [0 * u, 0 * u + 1], [u, u - 1]


def _hinge_under_rigid_top(u: Floats, v: Floats) -> Deformation:
    return [0 * u, _height(u), 0 * u + 1], [0 * u + 1, 0 * u, 0 * u]


def _cone_from_foot(u: Floats, v: Floats) -> Deformation:
    return [0 * u, 0 * u + 1], [0 * u, 0 * u + 1]


def _hinge_under_moving_top(u: Floats, v: Floats) -> Deformation:
    hinge, top = _height(u), 2 * v - 1
    return [0 * u, hinge, 0 * u + 1], [0 * u, 0 * u + 1, np.where(top > 0, top / hinge, 2 * top)]


def _two_hinges(u: Floats, v: Floats) -> Deformation:
    upper = _height(u)
    return [0 * u, upper * _height(v), upper, 0 * u + 1], [0 * u, 0 * u + 1, 0 * u, 0 * u]


_SLIDING = {"C1": _cone, "C2": _hinge_under_rigid_top}
_HELD = {"C3": _cone_from_foot, "C4": _hinge_under_moving_top, "C5": _two_hinges}


def _bounds(wall: PlasticWall, shape: Deformation) -> Floats:
    heights, deflections = map(np.array, shape)
    low, high, lengths = deflections[:-1], deflections[1:], np.diff(heights, axis=0)
    outward = (np.maximum(low, 0) + np.maximum(high, 0)) ** 2 / (
        2 * (abs(low) + abs(high)) + 1e-300
    )
    hoop = lengths * (outward + wall.reverse_hoop * (outward - (low + high) / 2))
    slopes = (high - low) / lengths
    kinks = np.diff(slopes, axis=0, prepend=0 if wall.foot is Foot.FIXED else slopes[:1])
    bending = np.where(kinks > 0, wall.near_moment * kinks, -wall.far_moment * kinks)
    below, above = 1 - heights[:-1], 1 - heights[1:]
    work = (lengths * (low * (2 * below + above) + high * (below + 2 * above)) / 6).sum(axis=0)
    dissipation = (hoop + bending).sum(axis=0)
    return np.where(work > 0, dissipation / np.where(work > 0, work, 1), np.inf)


def _minimise(
    wall: PlasticWall, name: str, shape: Callable[[Floats, Floats], Deformation]
) -> Mechanism:
    """A grid over both parameters, zoomed in on its best point. Any point is a true bound."""
    offsets = np.mgrid[-1:1:17j, -1:1:17j].reshape(2, -1)
    best, reach = np.full((2, 1), 0.5), 0.5
    while reach > 1e-6:
        trials = np.clip(best + reach * offsets, 0, 1)
        bounds = _bounds(wall, shape(*trials))
        best, reach = trials[:, [bounds.argmin()]], reach / 3
    heights, deflections = (np.ravel(part).tolist() for part in shape(*best))
    breaks = hinges = tuple(heights[1:-1])
    if deflections[-1] < 0:
        share = deflections[-2] / (deflections[-2] - deflections[-1])
        breaks += (heights[-2] + share * (1 - heights[-2]),)
    return Mechanism(
        name, float(bounds.min()), hinges, breaks, tuple(d / max(deflections) for d in deflections)
    )
