"""Leaving out the points of a panel that only repeat others, under other combinations.

A tank of equal cells is symmetric though its cases are not: filling the first cell does at one end
of a wall what filling the last does at the other. If the mirror image of every combination is one
of them too, a point and its image have the same pairs of forces. Nothing is taken on trust from the
geometry: the fields, the combinations and the zone's points are each compared with their images.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints, Matrix

_SAME_PLACE = 1e-8
_ROUND_OFF = 1e-8
"""Of a quantity's greatest value."""
_ASKEW = np.array([1, np.pi])
"""A direction along which no two points of a mesh are likely to be level."""
_INTO_THE_CELLS = 0.01
"""Of the way to their middles. It parts the two sides of a line along which the fields are cut."""


class Mirror(NamedTuple):
    axis: int
    images: Ints
    """Of each load, or of each combination."""


class Distinct(NamedTuple):
    """What is left of a zone."""

    zone: Matrix
    repeats: Ints
    """For each point of the whole zone, that of these which it repeats."""
    earliest: Ints
    """For each combination, the first that gives the same pairs somewhere in the whole zone."""


class PanelMirrors:
    """The two lines through the middle of a panel."""

    def __init__(self, points: Floats, cells: Ints) -> None:
        middles, corners = points[cells].mean(axis=1).repeat(4, axis=0), cells.ravel()
        sums = np.transpose([np.bincount(corners, own, len(points)) for own in middles.T])
        inward = sums / np.bincount(corners, minlength=len(points)).clip(1)[:, None] - points
        centre = (points.min(axis=0) + points.max(axis=0)) / 2
        self._places = points - centre + _INTO_THE_CELLS * inward
        self._images = [_images(self._places, axis) for axis in (0, 1)]

    def of_loads(self, nodal: Floats, along: int) -> list[Mirror]:
        """Those in which each load's image is a load. `nodal` is that of `ZoneForces`."""
        found = []
        for axis, images in enumerate(self._images):
            if images is None:
                continue
            signs = np.array([-1, 1, 1, -1, *((-1, 1) if axis == along else (1, -1))])
            half = np.flatnonzero(self._places[:, axis] <= _SAME_PLACE)
            # By (load, quantity, point), on both halves.
            own, other = (nodal.take(rows, axis=0).T.copy() for rows in (half, images[half]))
            other *= signs[:, None]
            limit = _ROUND_OFF * abs(own).max(axis=(0, 2))[:, None]
            gaps = abs(other.sum(axis=2)[:, None] - own.sum(axis=2)).sum(axis=2)
            loads = np.arange(len(gaps))
            loads = np.where(gaps[loads, loads] <= limit.sum(), loads, gaps.argmin(axis=1))
            is_swap = (loads[loads] == np.arange(len(loads))).all()
            if is_swap and (abs(other - own[loads]) <= limit).all():
                found.append(Mirror(axis, loads))
        return found

    def distinct(self, zone: Matrix, mirrors: Sequence[Mirror], count: int) -> Distinct:
        """`mirrors` are those of the `count` combinations."""
        repeated, earliest = np.arange(zone.shape[0]), np.arange(count)
        places = np.asarray(zone @ self._places)
        for axis, combinations in mirrors if len(places) else ():
            if (images := _images(places, axis)) is not None:
                repeated = np.minimum(repeated, repeated[images])
                earliest = np.minimum(earliest, earliest[combinations])
        is_kept = np.bincount(repeated, minlength=len(repeated)) > 0
        return Distinct(zone[is_kept.nonzero()[0]], is_kept.cumsum()[repeated] - 1, earliest)


def of_combinations(mirrors: Sequence[Mirror], weights: Floats) -> list[Mirror]:
    """Those of the loads' mirrors in which each combination's image is one of them too."""
    numbers = {row: number for number, row in enumerate(_as_keys(weights))}
    found = []
    for axis, loads in mirrors:
        images = np.array([numbers.get(row, -1) for row in _as_keys(weights[:, loads])])
        if images.min() >= 0:
            found.append(Mirror(axis, images))
    return found


def _as_keys(weights: Floats) -> list[bytes]:
    every, size = weights.tobytes(), weights[0].nbytes
    return [every[start : start + size] for start in range(0, len(every), size)]


def _images(places: Floats, axis: int) -> Ints | None:
    """Which of the places is the image of each; None unless all have one."""
    mirrored = places * np.where(np.arange(2) == axis, -1, 1)
    order = (keys := places @ _ASKEW).argsort()
    at = np.searchsorted(keys[order], mirrored @ _ASKEW - _SAME_PLACE)
    images = order[at.clip(max=len(order) - 1)]
    return images if abs(places.take(images, axis=0) - mirrored).max() <= _SAME_PLACE else None
