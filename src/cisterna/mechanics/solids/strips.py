"""The centre line of a strip: a curved wall in plan, or a dome in section."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.plane import corners_only, grown, pieces, turns, vertices
from cisterna.mechanics.solids.sides import CURVE

_MISFIT = 0.25
"""The share of a strip's area by which one of even width may differ from it."""


class CentreLine(NamedTuple):
    points: Floats
    """A closed one ends where it starts."""
    thickness: float


def centre_line(strip: shapely.Polygon, step: float) -> CentreLine | None:
    """Its curves are made of chords that turn by about `step`. None if it is no strip."""
    width = 2 * strip.area / strip.length
    line = _of_ring(strip, width) if strip.interiors else _of_open_strip(strip, width)
    if line is None or line.geom_type != "LineString" or not line.length:
        return None
    thickness = strip.area / line.length
    even = shapely.buffer(line, thickness / 2, cap_style="flat", join_style="mitre")
    if shapely.symmetric_difference(even, strip).area > _MISFIT * strip.area:
        return None
    return CentreLine(_chords(shapely.get_coordinates(line.simplify(1e-4)), step), thickness)


def _of_ring(strip: shapely.Polygon, width: float) -> shapely.LineString | None:
    inner = pieces(grown(shapely.Polygon(strip.exterior), -width / 2))
    if len(inner) != 1 or len(strip.interiors) > 1:
        return None
    ring = corners_only(vertices(inner[0].exterior))
    # It starts at a corner if it has one, or else where its longest side does.
    lengths = np.linalg.norm(np.roll(ring, -1, axis=0) - ring, axis=1)
    ring = np.roll(ring, -int((lengths + 1e3 * (abs(turns(ring)) > CURVE)).argmax()), axis=0)
    return shapely.LineString([*ring, ring[0]])


def _of_open_strip(strip: shapely.Polygon, width: float) -> shapely.LineString | None:
    ring = corners_only(vertices(pieces(strip)[0].exterior))
    bends, lengths = turns(ring), np.linalg.norm(np.roll(ring, -1, axis=0) - ring, axis=1)
    ends = np.flatnonzero((bends + np.roll(bends, -1) > 2.4) & (lengths < 4 * width))
    if len(ends) != 2:
        return None
    one = ring[ends[0] + 1 : ends[1] + 1]
    other = np.concatenate([ring[ends[1] + 1 :], ring[: ends[0] + 1]])[::-1]
    if min(len(one), len(other)) < 2:
        return None
    one, other = sorted([one, other], key=lambda side: -shapely.LineString(side).length)
    ties = shapely.shortest_line(shapely.points(one), shapely.LineString(other))
    middles = shapely.get_coordinates(ties).reshape(-1, 2, 2).mean(axis=1)
    middles[[0, -1]] = (one[[0, -1]] + other[[0, -1]]) / 2
    return shapely.LineString(middles)


def _chords(points: Floats, step: float) -> Floats:
    """Corners and straight runs stay as they are."""
    runs = np.diff(points, axis=0) @ [1, 1j]
    bends = abs(np.angle(runs[1:] / runs[:-1]))
    straight = abs(runs) > 4 * np.median(abs(runs))
    breaks = 1 + np.flatnonzero((bends > 0.95 * step) | straight[1:] | straight[:-1])
    found = [points[:1]]
    for start, end in pairwise([0, *breaks, len(runs)]):
        turn = bends[start : end - 1].sum() * (end - start) / max(end - start - 1, 1)
        shares = np.linspace(0, 1, max(int(np.ceil(turn / step - 0.05)), 1) + 1)[1:]
        arc = shapely.LineString(points[start : end + 1])
        found.append(
            shapely.get_coordinates(shapely.line_interpolate_point(arc, shares, normalized=True))
        )
    return np.concatenate(found)
