"""Bars on the hollow side of a cone's tip, where a sharp curve would push the cover off."""

import numpy as np

from cisterna.design.bars.round.courses import tidy
from cisterna.design.bars.round.setting import whole
from cisterna.mechanics.arrays import Floats

_TIGHTEST = 50
"""Diameters: the least radius of a bar that only its cover holds. Our choice: a bar at 435 MPa
then pulls at 1.7 MPa on a strip four diameters wide."""
_CHORD = 4
"""Diameters."""
_LEAST_TAIL = 15
"""Diameters from a bend's corner, which is enough for the mandrel and a straight end."""
_TRIALS = 400


def over_a_hollow(
    near: Floats, far: Floats, offset: float, half: float, diameter: float, anchorage: float
) -> list[Floats]:
    """In (x, z), in the plane that passes the axis at `offset`: one bar, or two that cross.

    `near` and `far` are the lines (r, z) of the bars on its own face, and behind the other.
    """

    def height(face: Floats, x: Floats) -> Floats:
        return np.asarray(np.interp(np.hypot(x, offset), *face.T))

    count = max(whole(half / (_CHORD * diameter)), 2)
    x = np.linspace(half, -half, 2 * count + 1)
    curve = np.column_stack([x, height(near, x)])
    runs = np.diff(curve[: count + 2], axis=0)
    turns = abs(np.diff(np.arctan2(runs[:, 1], -runs[:, 0])))
    too_tight = np.flatnonzero(turns * _TIGHTEST * diameter > np.hypot(*runs[1:].T))
    if not len(too_tight):
        return [tidy(curve)]
    # It runs straight on from there, and is anchored beyond the middle.
    start, run = curve[too_tight[0] + 1], runs[too_tight[0]]
    way = run / np.hypot(*run)
    ahead = start + np.outer(np.linspace(0, anchorage - start[0] / way[0], _TRIALS), way)
    gaps = (ahead[:, 1] - height(far, ahead[:, 0])) * (near[0, 1] - far[0, 1])
    tail = ahead[-1:]
    if (gaps < 0).any():
        corner = ahead[max(int(np.argmax(gaps < 0)) - 1, 0)]
        left = float(np.hypot(*(ahead[-1] - corner))) + _CHORD * diameter  # The bend saves some.
        x = corner[0] - np.linspace(0, max(left, _LEAST_TAIL * diameter), _TRIALS)
        along = np.column_stack([x, height(far, x)])
        is_enough = np.hypot(*(along - corner).T) >= corner[0] - x[-1]
        tail = np.array([corner, along[np.argmax(is_enough) or -1]])
    bar = tidy(np.vstack([curve[: too_tight[0] + 2], tail]))
    return [bar, bar * [-1, 1]]
