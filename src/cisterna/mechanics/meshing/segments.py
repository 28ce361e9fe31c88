"""Geometry of straight segments in space, each a start and an end."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline

_PARALLEL = 1e-3


def places_on(segment: Floats, positions: Floats) -> tuple[Floats, Floats]:
    """How far along the segment each position lies, from 0 to 1, and how far from it."""
    run = segment[1] - segment[0]
    share = np.clip((positions - segment[0]) @ run / (run @ run), 0, 1)
    return share, np.linalg.norm(positions - segment[0] - share[:, None] * run, axis=1)


def crossings(segments: Floats, tolerance: float) -> Floats:
    """Where two segments pass within the tolerance of each other, away from their ends."""
    starts, runs = segments[:, 0], segments[:, 1] - segments[:, 0]
    lengths = np.linalg.norm(runs, axis=1)
    along = runs / lengths[:, None]
    low, high = segments.min(axis=1) - tolerance, segments.max(axis=1)
    found = [np.zeros((0, 3))]
    for first in range(0, len(segments), 256):
        some = slice(first, first + 256)
        i, j = np.nonzero(((low[some, None] <= high) & (low <= high[some, None])).all(axis=2))
        i += first
        cosine = (along[i] * along[j]).sum(axis=1)
        skew = (i < j) & (1 - cosine**2 > _PARALLEL**2)
        i, j, cosine = i[skew], j[skew], cosine[skew]
        gap = starts[j] - starts[i]
        on_i, on_j = (gap * along[i]).sum(axis=1), (gap * along[j]).sum(axis=1)
        s, t = (on_i - cosine * on_j) / (1 - cosine**2), (cosine * on_i - on_j) / (1 - cosine**2)
        here, there = starts[i] + s[:, None] * along[i], starts[j] + t[:, None] * along[j]
        inside = np.min([s, t, lengths[i] - s, lengths[j] - t], axis=0) > tolerance
        # Segments that run together for a stretch are joined at that stretch's ends instead.
        ends = np.min([s, t, lengths[i] - s, lengths[j] - t], axis=0) * np.sqrt(1 - cosine**2)
        met = inside & (ends > tolerance) & (np.linalg.norm(here - there, axis=1) <= tolerance)
        found.append((here + there)[met] / 2)
    return np.concatenate(found)


def neighbours(outlines: Sequence[Outline], reach: float) -> Iterator[tuple[Outline, Outline]]:
    """The pairs of panels whose bounding boxes come within reach."""
    low = [outline.sides.min(axis=(0, 1)) - reach for outline in outlines]
    high = [outline.sides.max(axis=(0, 1)) for outline in outlines]
    before = (np.array(low)[:, None] <= np.array(high)).all(axis=2)
    for i, j in np.argwhere(np.triu(before & before.T, 1)):
        yield outlines[i], outlines[j]


def penetrations(outlines: Sequence[Outline], tolerance: float) -> Floats:
    """The segments along which two panels pass through each other."""
    found = []
    for one, other in neighbours(outlines, tolerance):
        heights = [a.local(b.sides[:, 0])[:, 2] for a, b in ((one, other), (other, one))]
        if all(height.min() < -tolerance and height.max() > tolerance for height in heights):
            along = np.cross(one.axes[2], other.axes[2])
            along /= np.linalg.norm(along)
            planes = np.array([one.axes[2], other.axes[2], along])
            anchor = np.linalg.solve(
                planes, (planes * [one.origin, other.origin, one.origin]).sum(1)
            )
            for a, b in _stretches(one, anchor, along):
                for c, d in _stretches(other, anchor, along):
                    if min(b, d) - max(a, c) > 2 * tolerance:
                        found.append(anchor + np.outer([max(a, c), min(b, d)], along))
    return np.reshape(found, (-1, 2, 3))


def piercings(outlines: Sequence[Outline], segments: Floats, tolerance: float) -> Floats:
    """Where segments pass through panels."""
    found = [np.zeros((0, 3))]
    for outline in outlines if len(segments) else ():
        heights = outline.local(segments)[..., 2]
        through = (heights.min(axis=1) < -tolerance) & (heights.max(axis=1) > tolerance)
        (start, end), (before, after) = np.moveaxis(segments[through], 1, 0), heights[through].T
        places = start + (before / (before - after))[:, None] * (end - start)
        found.append(places[outline.distances(places, tolerance) <= tolerance])
    return np.concatenate(found)


def _stretches(outline: Outline, anchor: Floats, along: Floats) -> list[tuple[float, float]]:
    """Where a line in the panel's plane lies on the panel, as distances from the anchor."""
    reach = np.linalg.norm(outline.sides - anchor, axis=2).max()
    line = shapely.LineString(outline.flat(anchor + np.outer([-reach, reach], along)))
    parts = shapely.get_parts(outline.polygon.intersection(line))
    places = [(outline.in_space(shapely.get_coordinates(p)) - anchor) @ along for p in parts]
    return [(place.min(), place.max()) for place in places if len(place)]
