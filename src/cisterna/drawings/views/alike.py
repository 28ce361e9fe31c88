"""Finding the parts that have the same bars, to draw them once."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from cisterna.drawings.cutting import CutPlane
from cisterna.drawings.model import DrawnPrism, DrawnSet
from cisterna.drawings.paper.items import Points, points

_TOLERANCE = 0.012
"""In m: about what a fixer can hold."""


class Likeness(NamedTuple):
    """A part and its bars, as a view sees them."""

    key: Hashable
    boxes: dict[Hashable, list[Points]]

    def matches(self, other: "Likeness") -> bool:
        return self.key == other.key and all(
            abs(points(ours) - box).max(axis=1).min() < _TOLERANCE
            for kind, ours in self.boxes.items()
            for box in other.boxes[kind]
        )


def likeness(
    part: DrawnPrism, sets: Sequence[DrawnSet], plane: CutPlane, key: Hashable
) -> Likeness:
    origin = plane.flat(part.corners).min(axis=0)

    def box(where: Points) -> Points:
        seen = np.column_stack([plane.flat(where) - origin, plane.depth(where)])
        return np.concatenate([seen.min(axis=0), seen.max(axis=0)])

    boxes: dict[Hashable, list[Points]] = {"": [box(part.corners)]}
    for hole in part.outline.interiors:
        boxes[""].append(box(part.in_space(points(hole.coords))))
    for one in sets:
        kind = one.mark.mark, one.count, round(one.given.spacing_cm, 1)
        boxes.setdefault(kind, []).append(box(one.rows[[0, -1]].reshape(-1, 3)))
    counts = frozenset((kind, len(own)) for kind, own in boxes.items())
    return Likeness((key, counts, round(part.outline.area, 2), part.cover), boxes)
