"""What a plane cuts, and what is seen beyond it. A round part is cut level or on its axis."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import shapely
from shapely.affinity import scale
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.model import DrawnPart, DrawnRound, DrawnSet
from cisterna.drawings.paper.items import Points, points, unit

_HAIR = 2e-4
_NOTHING = shapely.Polygon()


class CutPlane(NamedTuple):
    origin: Points
    right: Points
    up: Points

    @property
    def towards(self) -> Points:
        """The eye."""
        (a, b, c), (x, y, z) = self.right.tolist(), self.up.tolist()
        return points([b * z - c * y, c * x - a * z, a * y - b * x])

    def flat(self, where: Points) -> Points:
        return (where - self.origin) @ points([self.right, self.up]).T

    def depth(self, where: Points) -> Points:
        """Positive beyond it."""
        return (self.origin - where) @ self.towards


MERIDIAN = CutPlane(np.zeros(3), points([1, 0, 0]), points([0, 0, 1]))


def merged(shapes: Iterable[BaseGeometry]) -> BaseGeometry:
    """Without the seams that round-off leaves."""
    grown = [shape.buffer(_HAIR, join_style="mitre") for shape in shapes if not shape.is_empty]
    whole = shapely.union_all(grown).buffer(-_HAIR, join_style="mitre")
    return whole.simplify(_HAIR / 4)


def enlarged(shape: BaseGeometry, factor: float) -> BaseGeometry:
    return shapely.transform(shape, lambda corners: corners * factor)


def concrete_cut(part: DrawnPart, plane: CutPlane, beyond: bool = False) -> BaseGeometry:
    """Or, with `beyond`, the outline of all of it that lies past the plane."""
    if isinstance(part, DrawnRound):
        return _round_cut(part, plane, beyond)
    depths = plane.depth(part.corners)
    if depths.max() <= 0 or (depths.min() > 0 and not beyond):
        return _NOTHING
    hulls = []
    for piece in part.pieces:
        depth, flat = plane.depth(piece), plane.flat(piece)
        far, near = depth > 0, depth <= 0
        share = (depth[far, None] / (depth[far, None] - depth[near]))[..., None]
        crossings = (flat[far, None] * (1 - share) + flat[near] * share).reshape(-1, 2)
        corners = np.vstack([crossings, flat[far]]) if beyond else crossings
        if len(corners) > 2:
            hulls.append(shapely.LineString(corners).convex_hull)
    return merged(hull for hull in hulls if hull.area)


def _round_cut(part: DrawnRound, plane: CutPlane, beyond: bool) -> BaseGeometry:
    _, bottom, radius, top = part.outline.bounds
    if abs(plane.towards[2]) < 0.5:
        halves = [part.outline, scale(part.outline, -1, 1, origin=(0, 0))]
        if beyond:
            edge = shapely.get_coordinates(part.outline)
            strips = np.stack([edge[:-1], edge[1:], edge[1:] * [-1, 1], edge[:-1] * [-1, 1]], 1)
            halves += [strip for strip in map(shapely.Polygon, strips) if strip.area > 1e-9]
        return merged(halves)
    level = float(plane.origin[2])
    band = shapely.box(0, bottom - 1 if beyond else level - 1e-6, radius + 1, level)
    rings = []
    for piece in shapely.get_parts(part.outline.intersection(band)) if level > bottom else ():
        if not piece.is_empty and (beyond or level < top):
            inner, outer = (shapely.Point(0, 0).buffer(r, 48) for r in piece.bounds[::2])
            rings.append(outer.difference(inner))
    return shapely.union_all(rings)


def bars_cut(bars: DrawnSet, plane: CutPlane) -> tuple[list[Points], Points]:
    """The nearest bar, if they lie along the plane; else the points at which they pass through."""
    rows, none = bars.rows, np.zeros((0, 2))
    if bars.is_hoop:
        return [], rows[:, 0, ::2]
    if bars.given.about_axis:
        return list(np.unique(rows[..., ::2].round(4), axis=0)), none
    depth, flat = plane.depth(rows), plane.flat(rows)
    if np.ptp(depth[0]) < 0.2 * np.ptp(flat[0], axis=0).max():
        middles = depth.mean(axis=1)
        step = float(np.ptp(middles)) / max(len(rows) - 1, 1)
        if step < 1e-3:
            return list(flat) if abs(middles[0]) < 0.16 else [], none
        nearest = int(abs(middles).argmin())
        return [flat[nearest]] if abs(middles[nearest]) <= max(step, 0.1) else [], none
    row, leg = np.nonzero((depth[:, :-1] > 0) != (depth[:, 1:] > 0))
    share = (depth[row, leg] / (depth[row, leg] - depth[row, leg + 1]))[:, None]
    return [], flat[row, leg] * (1 - share) + flat[row, leg + 1] * share


def with_bends(corners: Points, radius: float) -> Points:
    """A centre line whose sharp corners are rounded."""
    path = [corners[0]]
    for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False):
        back, on = unit(before - corner), unit(after - corner)
        turn = math.pi - math.acos(float(np.clip(back @ on, -1, 1)))
        room = min(np.linalg.norm(before - corner), np.linalg.norm(after - corner)) / 2
        if not 0.2 < turn < 3 or room < 1e-6:
            path.append(corner)
            continue
        tangent = min(radius * math.tan(turn / 2), float(room))
        own = tangent / math.tan(turn / 2)
        start, inwards = corner + tangent * back, unit(on - back * (on @ back))
        for angle in np.linspace(0, turn, 7):
            path.append(start + own * ((1 - math.cos(angle)) * inwards - math.sin(angle) * back))
    return points([*path, corners[-1]])
