"""Chains of dimensions round a view."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.paper.items import Points
from cisterna.drawings.paper.view import CHAIN_PITCH, View

_SAME = 0.004
"""In m: closer stops are one."""
_LEAST_MEAN_STEP, _CROWDED = 7.0, 4.5


def square_edges(shape: BaseGeometry, axis: int) -> list[float]:
    """Where its edges that are square to an axis cross it, the longest first."""
    lengths: dict[float, float] = defaultdict(float)
    for ring in shapely.get_rings(shapely.get_parts(shape)):
        corners = shapely.get_coordinates(ring)
        for corner, run in zip(corners, abs(np.diff(corners, axis=0)), strict=False):
            if run[axis] < 1e-3 * run[1 - axis] and run[1 - axis] > 0.3:
                lengths[round(corner[axis], 4)] += run[1 - axis]
    return sorted(lengths, key=lambda at: (-round(lengths[at], 2), at))


def thinned(stops: Iterable[float], low: float, high: float, view: View) -> list[float]:
    """Both ends, and as many of the first stops between them as can be read."""
    kept = [low, high]
    for stop in stops:
        is_new = low < stop < high and min(abs(stop - one) for one in kept) > _SAME * view.mm
        # Past the first few, a stop is left out where its figure could not be told from the next.
        is_clear = len(kept) < 6 or sum(abs(stop - one) < _CROWDED for one in kept) < 2
        if is_new and is_clear and len(kept) < max(8, (high - low) / _LEAST_MEAN_STEP):
            kept.append(stop)
    return sorted(kept)


def dimension_chains(
    view: View, stops: Iterable[float], axis: int, low: Points, high: Points
) -> None:
    """Under the view for x, and to its left for y: the stops, then the whole."""
    kept, offset = thinned(stops, low[axis], high[axis], view), -CHAIN_PITCH - 1
    view.chain(kept, axis, low[1 - axis], offset)
    if len(kept) > 2:
        view.chain([kept[0], kept[-1]], axis, low[1 - axis], offset - CHAIN_PITCH)
