"""Many small boxes as a few large ones. Boxes are by (box, low or high, coordinate)."""

import numpy as np

from cisterna.mechanics.arrays import Floats

_HALVINGS = 3
"""Across the bars, so a ring or a skew edge gets at most eight bands."""
_WORTH_A_CUT = 0.8
"""Of one box's area: smaller boxes must cover less, to be worth their marks."""
_HAIR = 1e-5


def few_boxes(boxes: Floats, axis: int, gap: float, halvings: int = _HALVINGS) -> Floats:
    """They cover all of these, and any gap up to `gap`. The bars run along `axis`."""
    for coordinate in range(boxes.shape[2]):
        if len(groups := apart(boxes, coordinate, gap)) > 1:
            return np.concatenate([few_boxes(own, axis, gap, halvings) for own in groups])
    whole = hull(boxes)
    if boxes.shape[2] == 1 or not halvings or np.ptp(whole[0, :, 1 - axis]) < 2 * gap + _HAIR:
        return whole
    low, high = whole[0, :, 1 - axis]
    middle, across = (low + high) / 2, boxes[..., 1 - axis]
    first = boxes[(across[:, 0] < middle - _HAIR) | (across[:, 1] < middle + _HAIR)]
    second = boxes[(across[:, 1] > middle + _HAIR) | (across[:, 0] > middle - _HAIR)]
    first[..., 1 - axis] = first[..., 1 - axis].clip(low, middle)
    second[..., 1 - axis] = second[..., 1 - axis].clip(middle, high)
    halves = np.concatenate([few_boxes(own, axis, gap, halvings - 1) for own in (first, second)])
    return halves if _area(halves) < _WORTH_A_CUT * _area(whole) - _HAIR else whole


def apart(boxes: Floats, coordinate: int, gap: float) -> list[Floats]:
    """The groups that lie more than `gap` from each other along this coordinate."""
    boxes = boxes[boxes[:, 0, coordinate].argsort()]
    low, high = boxes[..., coordinate].T
    starts = np.flatnonzero(low[1:] > np.maximum.accumulate(high)[:-1] + gap + _HAIR)
    return np.split(boxes, starts + 1)


def hull(boxes: Floats) -> Floats:
    return np.array([[boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)]])


def _area(boxes: Floats) -> float:
    return float((boxes[:, 1] - boxes[:, 0]).prod(axis=1).sum())
