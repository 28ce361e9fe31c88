"""The concrete of a result as solids, and the cover of the bars in it. Units are m."""

from functools import cache

import numpy as np
import shapely

from tests.audit.bar_sets import some, unit, where

COVER_TOLERANCE = 0.003
_SEAM = -2e-4
"""Solids that touch leave no gap between them."""
_STEP = 0.1


class Solid:
    """A figure in a plane, drawn out along the plane's normal or turned about the z axis."""

    def __init__(self, part):
        self.part, self.name, self.cover = part, part.name, part.cover_mm / 1000
        self.kind = part.WhichOneof("shape")
        self.shape = own = getattr(part, self.kind)
        self.is_turned = self.kind in ("round", "ring_beam")
        if self.kind == "flat":
            rings = [np.reshape(ring.points[:], (-1, 2)) for ring in own.rings]
            self.figure = shapely.Polygon(rings[0], rings[1:])
            self._place(own.origin[:], own.x_axis[:], own.y_axis[:], own.thickness_m)
        elif self.kind == "straight":
            start, end, y, z = np.array(own.start), np.array(own.end), own.depth_m, own.width_m
            circle = shapely.Point(0, 0).buffer(y / 2, 32)
            self.figure = circle if own.is_round else shapely.box(-y / 2, -z / 2, y / 2, z / 2)
            across = np.cross(unit(end - start), own.depth_axis[:])
            self._place((start + end) / 2, own.depth_axis[:], across, np.linalg.norm(end - start))
        elif self.kind == "round":
            half = shapely.Polygon(np.reshape(own.outline[:], (-1, 2))).buffer(0)
            # With its mirror image, so that the axis is not taken for a face.
            self.figure = half | shapely.transform(half, lambda points: points * [-1, 1])
        else:
            centre, half = np.array([own.r_m, own.z_m]), np.array([own.width_m, own.depth_m]) / 2
            self.figure = shapely.box(*(centre - half), *(centre + half))
        self._shrunk = cache(self._shrink)

    def _place(self, origin, x, y, thickness):
        self.origin, self.axes = np.array(origin), np.array([x, y, np.cross(x, y)])
        self.thickness = thickness

    def _shrink(self, by):
        shapely.prepare(found := self.figure.buffer(-by))
        return found

    def local(self, points):
        return (points - self.origin) @ self.axes.T

    def holds(self, points, by=_SEAM):
        """Whether each point is inside by so much."""
        if self.is_turned:
            return shapely.contains_xy(self._shrunk(by), np.hypot(*points.T[:2]), points[:, 2])
        local = self.local(points)
        found = abs(local[:, 2]) <= self.thickness / 2 - by
        if found.any():
            found[found] = shapely.contains_xy(self._shrunk(by), local[found, :2])
        return found


def inside(solids, points):
    found = np.zeros(len(points), dtype=bool)
    for solid in solids:
        if (left := np.flatnonzero(~found)).size:
            found[left] = solid.holds(points[left])
    return found


def _directions(count=120):
    """Evenly over a sphere, so that a face is missed by under 2 % of the cover."""
    z, angle = np.linspace(-1, 1, count), np.pi * (3 - 5**0.5) * np.arange(count)
    spiral = np.column_stack([np.cos(angle), np.sin(angle), z])
    spiral[:, :2] *= np.sqrt(1 - z**2)[:, None]
    return np.vstack([spiral, np.eye(3)[:2], -np.eye(3)[:2]])


_DIRECTIONS = _directions()


def _has_room(solids, points, radii):
    probes = points[:, None] + radii[:, None, None] * _DIRECTIONS
    return inside(solids, probes.reshape(-1, 3)).reshape(len(points), -1).all(axis=1)


def cover_faults(solids, sets):
    """Where parts overlap, the lesser of their covers holds."""
    for bars in sets:
        own = sorted(solids, key=lambda solid: solid.name != bars.given.part)
        # A small opening could lie between the bars that are tried.
        is_pierced = own[0].kind == "flat" and len(own[0].shape.rings) > 1
        rows = np.arange(bars.given.rows) if is_pierced else some(bars.given.rows, 5)
        # The ball that stands for the bar's end must not reach past that end.
        points = bars.samples(rows, _STEP, radius := bars.diameter / 2)
        copies = some(bars.copies, 1 if all(solid.is_turned for solid in own) else 7)
        points = bars.copied(points, copies).reshape(-1, 3)
        for solid in own:
            points = points[~solid.holds(points, solid.cover + radius - COVER_TOLERANCE)]
            if not len(points):
                break
        else:
            yield from _near_a_face(own, bars, points)


def _near_a_face(solids, bars, points):
    covers = np.min([np.where(own.holds(points), own.cover, np.inf) for own in solids], axis=0)
    if np.isinf(covers).any():
        yield f"{bars}: outside the concrete at {where(points[covers.argmax()])}"
        return
    radius = bars.diameter / 2
    solids = [own for own in solids if own.holds(points, -0.2).any()]
    short = ~_has_room(solids, points, covers + radius - COVER_TOLERANCE)
    if short.any():
        tried = np.flatnonzero(short)[some(short.sum(), 40)]
        room = np.zeros(len(tried))
        for step in 0.1 / 2 ** np.arange(9):
            room += step * _has_room(solids, points[tried], room + step)
        at = tried[(covers[tried] - room).argmax()]
        found = 1000 * (room[tried == at][0] - radius)
        yield f"{bars}: cover {found:.0f} mm of {1000 * covers[at]:.0f} at {where(points[at])}"
