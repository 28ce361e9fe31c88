"""Where the plan and the sections are cut."""

from itertools import pairwise

import numpy as np

from cisterna.drawings.cutting import MERIDIAN, CutPlane
from cisterna.drawings.model import UP, DrawnStructure
from cisterna.drawings.paper.items import points

_X, _Y = points([1, 0, 0]), points([0, 1, 0])
_MOST_TRIED = 60


def plan_plane(structure: DrawnStructure) -> CutPlane:
    """Through as much wall as it can be, and clear of the slabs."""
    spans = [
        (part.corners[:, 2].min(), part.corners[:, 2].max(), part.outline.area)
        for part in structure.panels
        if not part.is_level
    ]
    spans += [
        (bottom, top, (top - bottom) ** 2 * outer / (outer - inner + top - bottom))
        for part in structure.rounds
        if not part.is_member
        for inner, bottom, outer, top in [part.outline.bounds]
    ]
    slabs = [part.corners[:, 2] for part in structure.panels if part.is_level]
    slabs += [part.corners[:, 2] for part in structure.rounds if np.ptp(part.corners[:, 2]) < 1]

    def merit(level: float) -> tuple[bool, float, float]:
        clear = not any(slab.min() - 0.05 < level < slab.max() + 0.05 for slab in slabs)
        cut = [area for bottom, top, area in spans if bottom < level < top]
        return clear, round(max(cut, default=0), 2), round(sum(cut), 2)

    levels = [
        round(bottom + share * (top - bottom), 1) + 1e-4
        for share in (0.5, 0.3)
        for bottom, top, _ in spans
    ]
    return CutPlane(UP * max(levels, key=merit, default=structure.high[2] + 0.1), _X, _Y)


def upright_planes(structure: DrawnStructure) -> list[CutPlane]:
    if structure.rounds:
        return [MERIDIAN]
    return [
        CutPlane(_Y * _position(structure, 1), _X, UP),
        CutPlane(_X * _position(structure, 0), _Y, UP),
    ]


def _position(structure: DrawnStructure, axis: int) -> float:
    """Through the most walls, slabs and openings, near the middle, and never along a wall."""
    low, high = structure.low[axis], structure.high[axis]
    shown, avoided = [], []
    for part in structure.prisms:
        span = part.corners[:, axis].min(), part.corners[:, axis].max()
        if not part.is_member:
            if abs(part.axes[2, axis]) > 0.9:
                avoided.append(span)
            else:
                shown.append((span[0] + part.length, span[1] - part.length))
            for hole in part.outline.interiors:
                across = part.in_space(points(hole.coords))[:, axis]
                shown.append((across.min(), across.max()))
        elif abs(part.axes[2, axis]) < 0.1 and part.is_level:
            avoided.append(span)
    stops = np.unique(np.round([low, high, *np.ravel(shown), *np.ravel(avoided)], 3))
    tried = [(low + high) / 2, *((one + other) / 2 for one, other in pairwise(stops))]
    tried = sorted(tried, key=lambda at: round(abs(2 * at - low - high), 3))[:_MOST_TRIED]

    def merit(at: float) -> tuple[bool, int]:
        clear = not any(start - 0.01 < at < end + 0.01 for start, end in avoided)
        return clear, sum(bool(start + 0.01 < at < end - 0.01) for start, end in shown)

    return float(max(tried, key=merit)) + 1e-5
