"""Parts at their real thickness: where two meet, one runs on to close the corner."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.analyses.shared.scenery.parts import SeenPanel, SeenRing, SeenSegment
from cisterna.analyses.shared.scenery.triangles import Triangles, prism
from cisterna.mechanics.arrays import Floats

_NEAR = 0.01
"""In m: what lies this near a mid-surface meets it."""
_IN_LINE = 0.02
"""A sine, or a cosine, that counts as zero."""


def _mitre(own: Floats | float, other: float, cosine: Floats | float) -> Floats:
    """How far a part runs past a joint to reach the outer corner, from the two thicknesses."""
    sine = np.sqrt(np.maximum(1 - np.square(cosine), _IN_LINE**2))
    reach = np.clip((other - own * np.abs(cosine)) / (2 * sine), 0, other / 2)
    return np.where(sine > _IN_LINE, reach, 0.0)


def panel_solids(panels: Sequence[SeenPanel]) -> Iterator[Triangles]:
    for panel, moves in zip(panels, _side_moves(panels), strict=True):
        outer, *openings = panel.outline.rings
        shape: BaseGeometry = shapely.Polygon(_moved(outer, moves))
        if shape.is_valid and shapely.is_ccw(shapely.get_exterior_ring(shape)):
            for opening in openings:
                shape = shape.difference(shapely.Polygon(opening))
        else:  # It is narrower than its neighbours are thick.
            shape = panel.outline.polygon
        yield panel.in_space(prism(shape, -panel.thickness / 2, panel.thickness / 2))


def _side_moves(panels: Sequence[SeenPanel]) -> list[Floats]:
    """Outwards, for each side. At a square joint slabs run on, and else the earlier panel does."""
    if not panels:
        return []
    rings = [one.outline.in_space(one.outline.rings[0]) for one in panels]
    owners = np.repeat(np.arange(len(panels)), [len(ring) for ring in rings])
    starts, ends = np.vstack(rings), np.vstack([np.roll(ring, -1, axis=0) for ring in rings])
    normals = np.array([one.outline.axes[2] for one in panels])
    thicknesses = np.array([one.thickness for one in panels])
    ranks = np.arange(len(panels)) - len(panels) * (abs(normals[:, 2]) > 1 - _IN_LINE)
    runs_on, stops_short = np.zeros((2, len(owners)))
    for number, other in enumerate(panels):
        origin, axes, shape = other.outline.origin, other.outline.axes, other.outline.polygon
        a, b = (starts - origin) @ axes.T, (ends - origin) @ axes.T
        met = np.flatnonzero((abs(a[:, 2]) < _NEAR) & (abs(b[:, 2]) < _NEAR) & (owners != number))
        middles = np.asarray(shapely.points((a[met, :2] + b[met, :2]) / 2))
        touches = shapely.dwithin(shape, middles, _NEAR)
        met, middles = met[touches], middles[touches]
        cosines = normals[owners[met]] @ axes[2]
        reach = _mitre(thicknesses[owners[met]], other.thickness, cosines)
        is_tee = ~shapely.dwithin(shape.boundary, middles, _NEAR)
        lines = shapely.linestrings(np.stack([a[met, :2], b[met, :2]], axis=1))
        butts = (abs(cosines) < _IN_LINE) & shapely.covers(shape.buffer(_NEAR), lines)
        butts &= is_tee | (ranks[owners[met]] > ranks[number])
        stops_short[met] = np.maximum(stops_short[met], reach * butts)
        runs_on[met] = np.maximum(runs_on[met], reach * ~is_tee)
    moves = np.where(stops_short > 0, -stops_short, runs_on)
    return np.split(moves, np.flatnonzero(np.diff(owners)) + 1)


def _moved(ring: Floats, moves: Floats) -> Floats:
    """An anticlockwise ring, with each side moved outwards."""
    ways = np.roll(ring, -1, axis=0) - ring
    outwards = ways[:, ::-1] * [1, -1] / np.linalg.norm(ways, axis=1, keepdims=True)
    found = []
    for side, corner in enumerate(ring):
        normals, wanted = outwards[[side - 1, side]], moves[[side - 1, side]]
        if abs(np.linalg.det(normals)) > 10 * _IN_LINE:
            found.append(corner + np.linalg.solve(normals, wanted))
        else:
            found += list(corner + normals * wanted[:, None])
    return np.array(found)


def meridian_sections(
    segments: Sequence[SeenSegment], rings: Sequence[SeenRing]
) -> Iterator[tuple[str, BaseGeometry]]:
    """In (r, z). None overlaps another: rings are whole, and then the flatter segments."""
    taken = shapely.union_all([ring.cross_section for ring in rings])
    yield from ((ring.name, ring.cross_section) for ring in rings)
    for one in sorted(segments, key=lambda one: abs(np.sin(one.curve.heading))):
        before, after = (_past_end(one, end, segments) / one.curve.length for end in (0, 1))
        faces = [one.line(-before, 1 + after, side) for side in (0.5, -0.5)]
        whole = shapely.Polygon(np.vstack([faces[0], faces[1][::-1]])).buffer(0)
        yield one.name, whole.difference(taken)
        taken = taken.union(whole)


def _past_end(own: SeenSegment, end: int, segments: Sequence[SeenSegment]) -> float:
    at, reach = own.curve.at(end * own.curve.length), 0.0
    for other in segments:
        distance, gap = other.curve.nearest((float(at.r), float(at.z)))
        if other is not own and gap < _NEAR:
            there = other.curve.at(distance)
            thickness = np.interp(distance, (0, other.curve.length), other.thicknesses)
            cosine = at.cos * there.cos + at.sin * there.sin
            reach = max(reach, float(_mitre(own.thicknesses[end], float(thickness), cosine)))
    return reach
