"""Walls in line, and slabs side by side: into one plane, with no overlap and no gap."""

from collections import deque
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.solids.plane import MidPlane, closed, grown, opened, pieces, united
from cisterna.mechanics.solids.sides import PARALLEL
from cisterna.mechanics.solids.surface import EXACT, HEALED, THINNEST, MidSurface, millimetres
from cisterna.notices import Notice


class InLine(NamedTuple):
    """Two surfaces in one plane. The second gives way."""

    kept: MidSurface
    yielding: MidSurface
    gap: float
    overlap: float
    """In m², as they were drawn."""


def align(surfaces: list[MidSurface], near: list[list[MidSurface]]) -> list[InLine]:
    """Each goes to the plane of the largest in its row, if that lies within the thicker."""
    beside = {
        own: [other for other in others if _are_in_line(own, other)]
        for own, others in zip(surfaces, near, strict=True)
    }
    order = sorted(surfaces, key=lambda one: -round(one.thickness * shapely.area(one.region), 6))
    leaders: dict[MidSurface, MidSurface] = {}
    for leader in order:
        waiting = deque([] if leader in leaders else [leader])
        leaders.setdefault(leader, leader)
        while waiting:
            own = waiting.popleft()
            for other in beside[own]:
                offset = float(abs(leader.plane.heights(other.corners)).max())
                limit = max(own.thickness / 2, other.thickness / 2, HEALED) + EXACT
                if other not in leaders and offset <= limit:
                    _move(other, leader, offset)
                    leaders[other] = leader
                    waiting.append(other)
    rank = {one: (-round(one.thickness, 4), index) for index, one in enumerate(order)}
    pairs = []
    for own in sorted(surfaces, key=rank.__getitem__):
        for other in (one for one in beside[own] if rank[one] < rank[own]):
            if leaders[own] is leaders[other]:
                common = opened(shapely.intersection(own.region, other.region), EXACT)
                pairs.append(
                    InLine(other, own, shapely.distance(own.region, other.region), common.area)
                )
            else:
                offset = millimetres(abs(other.plane.heights(own.corners)).min())
                own.notes.append(Notice("ASSUMED.not_joined", other=other.name, offset_mm=offset))
    return pairs


def _are_in_line(own: MidSurface, other: MidSurface) -> bool:
    if own.element == other.element and (own.ideal is not None or other.ideal is not None):
        return False
    if 1 - (own.plane.normal @ other.plane.normal) ** 2 > PARALLEL**2:
        return False
    if abs(own.plane.heights(other.corners)).min() > own.reach + other.reach + EXACT:
        return False
    seen = own.plane.seen(other.region, other.plane)
    return bool(shapely.distance(own.region, seen) <= HEALED + 1e-6)


def _move(own: MidSurface, leader: MidSurface, offset: float) -> None:
    own.region, own.plane = leader.plane.seen(own.region, own.plane), leader.plane
    own.margin += offset
    if offset > EXACT:
        own.notes.append(
            Notice("ASSUMED.aligned", offset_mm=millimetres(offset), other=leader.name)
        )


def fit_together(pairs: list[InLine]) -> None:
    """After their sides have moved, which may open or overlap what was drawn to meet."""
    for kept, own, _, overlap in pairs:
        if overlap:
            own.notes.append(Notice("ASSUMED.overlap", area_m2=round(overlap, 3), other=kept.name))
        own.region = opened(shapely.difference(own.region, kept.region), THINNEST)
    for kept, own, gap, _ in pairs:
        if own.region.is_empty or kept.region.is_empty:
            continue
        distance = float(shapely.distance(own.region, kept.region))
        if distance <= max(own.reach, kept.reach) * 2 + HEALED:
            bridged = _bridge(own, kept, max(distance, HEALED) + EXACT / 10)
            # A gap that the moves opened was not in the model.
            if bridged and (drawn := max(gap, bridged * (distance <= gap + 1e-6))) > EXACT:
                own.notes.append(Notice("ASSUMED.gap", gap_mm=millimetres(drawn), other=kept.name))


def _bridge(own: MidSurface, kept: MidSurface, widest: float) -> float:
    """Fills the gaps between the two, and returns the width of the widest."""
    both = shapely.union(own.region, kept.region)
    filled = shapely.difference(closed(both, widest), both)
    bridges = [
        one
        for one in pieces(opened(filled, 2e-5), 1e-7)
        if all(grown(one, 1e-4).intersects(side.region) for side in (own, kept))
    ]
    if bridges:
        own.region = united([own.region, *bridges])
    return max(
        (2 * shapely.maximum_inscribed_circle(one, 2e-4).length for one in bridges), default=0
    )


def trace(own: MidPlane, other: MidSurface) -> BaseGeometry:
    """The lines along which another surface meets a plane, in that plane."""
    across = other.plane.axes[:2] @ own.normal
    sine = float(np.linalg.norm(across))
    if sine <= PARALLEL or other.region.is_empty:
        return shapely.LineString()
    foot = -float(own.heights(other.plane.origin)) * across / sine**2
    along = across[::-1] * [1, -1] / sine
    places = shapely.get_coordinates(other.region) @ along
    line = shapely.LineString(foot + np.outer([places.min(), places.max()], along))
    return own.seen(shapely.intersection(line, grown(other.region, 1e-4)), other.plane)
