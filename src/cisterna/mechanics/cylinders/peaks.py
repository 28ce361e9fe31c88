"""The extremes of curves that are known in closed form."""

from collections.abc import Callable

import numpy as np

from cisterna.mechanics.arrays import Floats

_NEIGHBOURS = np.array([-1, 0, 1])[:, None, None]


def spreads(
    curves: Callable[[Floats], Floats], places: Floats, probes: tuple[float, float, float]
) -> Floats:
    """The values at the probes, then the least and the greatest, by (case, quantity, those five).

    `curves` gives values by (case, quantity, place), and `places` ascend. Each best sample is
    bettered by reading the curve at the vertex of the parabola through it and its neighbours.
    """
    sampled = curves(np.concatenate([probes, places]))
    rows = sampled.reshape(-1, 3 + len(places))
    each = np.arange(len(rows))
    best = np.array([rows[:, 3:].argmin(axis=1), rows[:, 3:].argmax(axis=1)])
    trio = np.minimum(np.maximum(best, 1), len(places) - 2) + _NEIGHBOURS
    x0, x1, x2 = places[trio]
    y0, y1, y2 = rows[each, trio + 3]
    left, right = x1 - x0, x2 - x1
    before, after = left * (y1 - y2), right * (y1 - y0)
    bend = 2 * (before + after)
    bend[bend == 0] = np.inf
    vertices = np.minimum(np.maximum(x1 + (right * after - left * before) / bend, x0), x2)
    # Most vertices are at an end, and so the same.
    closer = curves(np.array(sorted(set(vertices.ravel().tolist())))).reshape(len(rows), -1)
    options = np.concatenate([rows[:, :3], rows[each, best + 3].T, closer], axis=1)
    options[:, 3], options[:, 4] = options.min(axis=1), options.max(axis=1)
    return options[:, :5].reshape(-1, sampled.shape[1], 5)
