"""The extremes of curves that are known in closed form."""

from collections.abc import Callable

import numpy as np

from cisterna.mechanics.arrays import Floats


def spreads(
    curves: Callable[[Floats], Floats], places: Floats, probes: tuple[float, float, float]
) -> Floats:
    """The values at the probes, then the least and the greatest, by (case, quantity, those five).

    `curves` gives values by (quantity, place, case), and `places` ascend. Each best sample is
    bettered by reading the curve at the vertex of the parabola through it and its neighbours.
    """
    sampled = curves(places).transpose(2, 0, 1)
    best = np.stack([sampled.argmin(axis=2), sampled.argmax(axis=2)], axis=2)
    middle = best.clip(1, len(places) - 2)
    trio = middle - 1, middle, middle + 1
    x0, x1, x2 = (places[index] for index in trio)
    y0, y1, y2 = (np.take_along_axis(sampled, index, axis=2) for index in trio)
    before, after = (x1 - x0) * (y1 - y2), (x2 - x1) * (y1 - y0)
    bend = np.where(before + after == 0, np.inf, 2 * (before + after))
    vertices = (x1 + ((x2 - x1) * after - (x1 - x0) * before) / bend).clip(x0, x2)
    closer = curves(np.append(probes, vertices)).transpose(2, 0, 1)
    values = np.concatenate([sampled, closer], axis=2)
    return np.dstack([closer[..., :3], values.min(axis=2), values.max(axis=2)])
