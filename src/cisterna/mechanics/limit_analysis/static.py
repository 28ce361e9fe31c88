"""The lower bound: a linear programme on -M'' + N / R = p.

The moment is a cubic spline with a continuous slope, so the hoop force is linear in each cell and
is limited at its ends. The moment is limited through its Bézier control points, which enclose it.
The field is thus safe everywhere, not only at sample points. With knots at the mechanism's hinges,
few cells are needed.
"""

from collections.abc import Sequence

import numpy as np
from scipy.optimize import linprog

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.limit_analysis.wall import Foot, PlasticWall

_CELLS = 24


def lower_bound(wall: PlasticWall, breaks: Sequence[float]) -> float:
    """k1. A wall always carries 1, by hoop force alone."""
    knots = _knots(breaks)
    lengths = np.diff(knots)[:, None]
    # Unknowns: the moment at each knot, its slope there, and k1. Both are scaled to be near 1.
    scale = min(max(wall.near_moment, wall.far_moment), 1.0) or 1.0
    unknowns = np.eye(2 * len(knots) + 1)
    moments, slopes, load = unknowns[: len(knots)], unknowns[len(knots) : -1], unknowns[-1]
    steps = lengths / np.sqrt(scale) / 3
    inner = moments[:-1] + steps * slopes[:-1], moments[1:] - steps * slopes[1:]
    pressures = np.outer(1 - knots, load)
    bend = 6 * scale / lengths**2
    hoop = np.concatenate(
        [
            pressures[:-1] + bend * (moments[:-1] - 2 * inner[0] + inner[1]),
            pressures[1:] + bend * (moments[1:] - 2 * inner[1] + inner[0]),
        ]
    )
    control = np.concatenate(inner)
    least, most = -wall.near_moment / scale, wall.far_moment / scale
    ranges = np.array([(least, most)] * len(knots) + [(-np.inf, np.inf)] * (len(knots) + 1))
    ranges[[len(knots) - 1, -2]] = 0
    if wall.foot is not Foot.FIXED:
        ranges[0] = 0
    if wall.foot is Foot.SLIDING:
        ranges[len(knots)] = 0
    limits = np.repeat([1, wall.reverse_hoop, most, -least], len(hoop))
    found = linprog(
        -load,
        np.concatenate([hoop, -hoop, control, -control]),
        limits,
        bounds=ranges.tolist(),
    )
    if found.x is None:
        return 1.0
    # The solver may overstep a limit by its tolerance, and on a short cell even that much moment
    # carries load. So the moment is brought within its limits first, and then the hoop force.
    field = found.x.clip(*ranges.T)
    field[len(knots) : -1] = _safe_slopes(moments @ field, slopes @ field, steps[:, 0], least, most)
    excess = max(1.0, (hoop @ field).max(), -(hoop @ field).min() / wall.reverse_hoop)
    return max(1.0, float(field[-1] / excess))


def _safe_slopes(
    moments: Floats, slopes: Floats, steps: Floats, least: float, most: float
) -> Floats:
    """The nearest slopes that keep the control points on both sides of each knot within limits."""
    down, up, safe = least - moments, most - moments, slopes.copy()
    safe[:-1] = safe[:-1].clip(down[:-1] / steps, up[:-1] / steps)
    safe[1:] = safe[1:].clip(-up[1:] / steps, -down[1:] / steps)
    return safe


def _knots(breaks: Sequence[float]) -> Floats:
    """The breaks, and cells that are fine just above the last and grow from there."""
    knots = [0.0, 1.0]
    last = max(breaks, default=1.0)
    above = last * np.geomspace(1, 1 / last, _CELLS)
    for knot in (*breaks, *np.linspace(0, last, _CELLS // 2), *above, *np.linspace(0, 1, _CELLS)):
        gap = 1e-4 if knot in breaks else 1e-2
        if min(abs(knot - other) for other in knots) > gap * max(knot, last):
            knots.append(knot)
    return np.sort(knots)
