"""Columns or loads so close that they punch through together."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from cisterna.codes.standard import Standard
from cisterna.design.point_sites import Footprint
from cisterna.design.punching import BeamsAtPoint, PointDemand, Punched, SlabBars, design_punching
from cisterna.mechanics.arrays import Ints
from cisterna.mechanics.graphs import components

_ALL_PARTS_UP_TO = 6
"""Points in a group. Of a larger one, each point is tried with its nearest neighbours."""


def punching_of_panel(
    points: Sequence[PointDemand],
    standard: Standard,
    thickness: float,
    bars: Mapping[bool, SlabBars],
) -> Iterator[Punched]:
    """Each point, and then the worst part of each group, if that is more highly stressed."""
    singles = [design_punching(one, standard, thickness, bars) for one in points]
    yield from singles
    pairs = [pair for pair in zip(points, singles, strict=True) if pair[1].perimeter]
    if len(pairs) < 2:
        return
    plans = np.array([_plan(one) for one, _ in pairs])
    depth = max(float(np.mean(own.depths)) for own in bars.values())
    overlapping = shapely.STRtree(plans).query(plans, "dwithin", 4 * depth)
    labels = components(len(pairs), *overlapping)
    for label in np.flatnonzero(np.bincount(labels) > 1):
        found = []
        for own in _subgroups(np.flatnonzero(labels == label), plans):
            merged = _merged([pairs[index][0] for index in own], shapely.union_all(plans[own]))
            group = design_punching(merged, standard, thickness, bars)
            if group.checks[0].demand > min(pairs[index][1].checks[0].demand for index in own):
                found.append(replace(group, position="group", integrity_steel=0.0))
        if found:
            yield max(found, key=lambda one: (not one.passes, one.checks[0].demand))


def _subgroups(members: Ints, plans: NDArray[Any]) -> list[list[int]]:
    """A light load lengthens a perimeter, so a part of the group may be worse than the whole."""
    if len(members) <= _ALL_PARTS_UP_TO:
        sizes = range(2, len(members) + 1)
        return [list(own) for size in sizes for own in combinations(members.tolist(), size)]
    by_nearness = members[shapely.distance(plans[members, None], plans[members]).argsort(axis=1)]
    counts = (*range(2, _ALL_PARTS_UP_TO + 1), len(members))
    parts = {tuple(sorted(row[:count])) for row in by_nearness.tolist() for count in counts}
    return [list(part) for part in sorted(parts)]


def _plan(point: PointDemand) -> shapely.Polygon:
    assert point.site.footprint
    place, half = point.site.place, np.array(point.site.footprint[:2]) / 2
    if point.site.footprint.is_round:
        return shapely.Point(place).buffer(half[0])
    return shapely.box(*(place - half), *(place + half))


def _merged(points: Sequence[PointDemand], plan: shapely.Geometry) -> PointDemand:
    """One rectangular column, with the girth of a string round them all."""
    first, (low, high) = points[0].site, np.reshape(shapely.bounds(plan), (2, 2))
    sizes = (high - low) * shapely.convex_hull(plan).length / (2 * (high - low).sum())
    centre = (low + high) / 2
    shift = (centre - first.place) @ first.axes[:2]
    site = replace(
        first,
        place=centre,
        position=first.position + shift,
        in_model=first.in_model + shift,
        footprint=Footprint(*sizes.tolist()),
    )
    rows = np.array([one.on_slab for one in points])
    arms = np.array([one.site.in_model - site.in_model for one in points])
    forces = rows[..., :3]
    moments = rows[..., 3:6] + np.cross(arms[:, None], forces)
    summed = np.hstack([forces.sum(axis=0), moments.sum(axis=0), rows[..., 6:].mean(axis=0)])
    across = sum(one.beams.across for one in points if one.beams)
    beams = BeamsAtPoint(np.zeros((len(summed), 6)), across) if across else None
    return PointDemand(site, points[0].cases, list(summed), beams)
