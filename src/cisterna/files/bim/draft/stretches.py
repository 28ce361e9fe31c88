"""The parts of a straight line that lie on panels, or else along members."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.files.bim.draft.draft import TOLERANCE, Draft
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline


class Stretch(NamedTuple):
    """Between two shares of the line's length."""

    start: float
    end: float
    member: str = ""
    """Empty on panels."""


def part_of(ends: Floats, stretch: Stretch) -> Floats:
    return np.asarray(ends[0] + np.outer(stretch[:2], ends[-1] - ends[0]))


def on_outlines(ends: Floats, outlines: Iterable[Outline]) -> list[Stretch]:
    """In order, and joined where they touch."""
    slack = TOLERANCE / math.dist(ends[0], ends[-1])
    joined: list[Stretch] = []
    for start, end in sorted(s for outline in outlines for s in _on_outline(ends, outline)):
        if joined and start <= joined[-1].end + slack:
            joined[-1] = Stretch(joined[-1].start, max(end, joined[-1].end))
        else:
            joined.append(Stretch(start, end))
    return [
        Stretch(0.0 if start < slack else start, 1.0 if end > 1 - slack else end)
        for start, end, _ in joined
    ]


def _on_outline(ends: Floats, outline: Outline) -> list[tuple[float, float]]:
    local = outline.local(ends[[0, -1]])
    start, run = local[0, :2], local[1, :2] - local[0, :2]
    if abs(local[:, 2]).max() > TOLERANCE or not run.any():
        return []
    reach = outline.polygon.buffer(0.9 * TOLERANCE, join_style="mitre")
    corners = (shapely.get_coordinates(outline.polygon) - start) @ run / (run @ run)
    slack, found = TOLERANCE / math.hypot(*run), []
    for piece in shapely.get_parts(reach.intersection(shapely.LineString(local[:, :2]))):
        if piece.length > 3 * TOLERANCE:
            shares = (shapely.get_coordinates(piece) - start) @ run / (run @ run)
            # Takes back the margin, to the corner that it passed or else by its width.
            low, high = shares.min(), shares.max()
            after, before = (
                corners[abs(corners - low) < slack],
                corners[abs(corners - high) < slack],
            )
            low = max(low, after.min(initial=low + slack)) if low > 1e-9 else 0.0
            high = min(high, before.max(initial=high - slack)) if high < 1 - 1e-9 else 1.0
            found.append((float(low), float(high)))
    return found


class Stretches:
    """Make it once all the panels and members are in the draft."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._names = draft, [*draft.outlines, *draft.member_ends]
        corners = [outline.in_space(outline.rings[0]) for outline in draft.outlines.values()]
        boxes = [[c.min(axis=0), c.max(axis=0)] for c in (*corners, *draft.member_ends.values())]
        self._boxes = np.reshape(boxes, (-1, 2, 3))

    def near(self, points: Floats) -> list[str]:
        """The panels and members whose boxes meet that of the points."""
        low, high = points.min(axis=0) - TOLERANCE, points.max(axis=0) + TOLERANCE
        meets = ((self._boxes[:, 0] <= high) & (self._boxes[:, 1] >= low)).all(axis=1)
        return [self._names[index] for index in np.flatnonzero(meets)]

    def along(self, ends: Floats) -> list[Stretch]:
        """They do not overlap."""
        if (length := math.dist(ends[0], ends[-1])) <= TOLERANCE:
            return []
        outlines, axes, near = self._draft.outlines, self._draft.member_ends, self.near(ends)
        found = on_outlines(ends, (outlines[name] for name in near if name in outlines))
        way = (ends[-1] - ends[0]) / length
        for name in (name for name in near if name in axes):
            offsets = axes[name] - ends[0]
            if np.linalg.norm(np.cross(offsets, way), axis=1).max() > TOLERANCE:
                continue
            start, end = sorted((offsets @ way / length).clip(0, 1).tolist())
            for taken in [*sorted(found), Stretch(1.0, 1.0)]:
                if (min(end, taken.start) - start) * length > 2 * TOLERANCE:
                    found.append(Stretch(start, min(end, taken.start), name))
                start = max(start, taken.end)
        return sorted(found)
