"""The cut of each round part, with its share of the joints."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.design.bars.concrete import RingPart, RoundPart
from cisterna.mechanics.arrays import Floats

MEETS = 0.011
"""Ends this near each other, in m, meet: each may be 5 mm from the point that joins them."""
IN_LINE = 0.005
"""The sine of a fold that counts as none."""
_REACH = 3
"""Thicknesses: the most that a sharp corner's concrete runs on past its mid-surfaces' meeting."""


def distances(points: Floats) -> Floats:
    return np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])


def tangents(points: Floats) -> Floats:
    """At each point of a line, or of an arc in equal steps."""
    runs = np.gradient(points, axis=0, edge_order=2 if len(points) > 2 else 1)
    return np.asarray(runs / np.hypot(*runs.T)[:, None])


def to_right(directions: Floats) -> Floats:
    return np.asarray(directions[..., ::-1] * [1, -1])


def cross(first: Floats, second: Floats) -> float:
    return float(first[0] * second[1] - first[1] * second[0])


def ring_cut(ring: RingPart) -> shapely.Polygon:
    (r, z), width, depth = ring.centre, ring.cross_section.width, ring.cross_section.depth
    return shapely.box(r - width / 2, z - depth / 2, r + width / 2, z + depth / 2)


def passes(part: RoundPart, point: Floats) -> bool:
    return bool(shapely.LineString(part.meridian).distance(shapely.Point(point)) <= MEETS)


def largest(shape: BaseGeometry) -> shapely.Polygon:
    pieces = (one for one in shapely.get_parts(shape) if isinstance(one, shapely.Polygon))
    return max(pieces, key=lambda one: one.area, default=shapely.Polygon())


def fused(shapes: Sequence[BaseGeometry], gap: float = 1e-6) -> BaseGeometry:
    """Their union, without the cracks that round-off leaves between them."""
    grown = shapely.union_all([one.buffer(gap, join_style="mitre") for one in shapes])
    return grown.buffer(-gap, join_style="mitre").simplify(1e-7)


def _strip(points: Floats, along: Floats, thickness: Floats) -> BaseGeometry:
    half = to_right(along) * thickness[:, None] / 2
    return shapely.Polygon(np.vstack([points + half, (points - half)[::-1]])).buffer(0)


def _run_on(part: RoundPart, end: int, reach: float) -> BaseGeometry:
    along = tangents(part.meridian)[[end, end]]
    points = part.meridian[end] + along * np.array([[0.0], [reach if end else -reach]])
    return _strip(points, along, part.thickness[[end, end]])


def with_outlines(parts: Sequence[RoundPart], rings: Sequence[RingPart] = ()) -> list[RoundPart]:
    """A part that is hinged to others, or slides on them, stops at their near face."""
    bodies = [_strip(one.meridian, tangents(one.meridian), one.thickness) for one in parts]
    reach = _REACH * max((float(one.thickness.max()) for one in parts), default=0.0)
    found = []
    for part, body in zip(parts, bodies, strict=True):
        pieces, others = [body], []
        for end in (0, -1):
            point, along = part.meridian[end], tangents(part.meridian)[end]
            met: list[BaseGeometry] = [
                ring_cut(one) for one in rings if np.hypot(*(point - one.centre)) <= MEETS
            ]
            for other, its_body in zip(parts, bodies, strict=True):
                if other is part or not passes(other, point):
                    continue
                ends = [e for e in (0, -1) if np.hypot(*(other.meridian[e] - point)) <= MEETS]
                in_line = any(
                    abs(cross(along, tangents(other.meridian)[e])) < IN_LINE for e in ends
                )
                both_released = part.ends[end].is_released and any(
                    other.ends[e].is_released for e in ends
                )
                if not in_line and not both_released:
                    met += [its_body, *(_run_on(other, e, reach) for e in ends)]
            if part.ends[end].is_released:
                others += met
            elif point[0] <= MEETS:  # A cone's faces run on to the axis.
                pieces.append(_run_on(part, end, reach))
            elif met:
                pieces.append(_run_on(part, end, reach) & fused(met))
        whole = fused(pieces)
        _, low, far, high = whole.bounds
        whole &= shapely.box(0, low - 1, far + 1, high + 1)
        clear = largest(whole - fused(others)) if others else largest(whole)
        found.append(replace(part, outline=largest(whole) if clear.is_empty else clear))
    return found
