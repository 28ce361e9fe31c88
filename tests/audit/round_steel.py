"""The steel that the laid bars give at any point of a wall, floor or roof about the z axis."""

from functools import cache

import numpy as np
import shapely

from tests.audit.bar_sets import distances_along, in_space, unit, where
from tests.audit.strands import Strands, hoop_piece, middles, straight_piece

_STEP = 0.025
_ANGLES = np.linspace(0, 2 * np.pi, 720, endpoint=False) + 1e-3
_ON_A_GRID = 42
"""One angle in so many is tried where straight bars cross the middle of a floor or roof."""
_ALONG = 0.9
"""The least cosine between a leg and the meridian."""


def _cut(points):
    return np.stack([np.hypot(points[..., 0], points[..., 1]), points[..., 2]], axis=-1)


def _enters(bars, solid):
    corners = bars.corners[:, :1] if bars.is_hoop else bars.corners
    if not bars.given.about_axis:
        corners = np.concatenate([corners, middles(corners)], axis=1)
    return solid.figure.intersects(shapely.MultiPoint(_cut(corners).reshape(-1, 2)).convex_hull)


class RoundSteel:
    """Each station of the meridian takes the least steel round its circle."""

    def __init__(self, solid, solids, sets):
        self.solid, self.sets = solid, [bars for bars in sets if _enters(bars, solid)]
        points = np.reshape(solid.shape.meridian[:], (-1, 2))
        self._knots = distances_along(points[None])[0]
        count = int(self._knots[-1] / _STEP) + 2
        self.along = (np.arange(count) + 0.5) * self._knots[-1] / count
        self.points = np.column_stack([np.interp(self.along, self._knots, own) for own in points.T])
        self.tangents = unit(np.gradient(self.points, axis=0))
        self.normals = self.tangents[:, ::-1] * [1, -1]
        self.thickness = np.interp(self.along, self._knots, solid.shape.thickness_m[:])
        self._started = np.zeros(count, dtype=bool)
        self._others = [own.figure for own in solids if own.is_turned and own is not solid]
        self._profile, self._hoops = cache(self._find_profile), cache(self._find_hoops)
        self._stations, self._grids = cache(self._find_stations), cache(self._of_grids)

    def add_starters(self, r, z, lap):
        """Those that the result leaves to a support outside the model: they develop the bars."""
        self._started |= np.linalg.norm(self.points - [r, z], axis=1) < lap

    def _is_hoop(self, layer):
        return (layer.axis == 0) == self.solid.shape.x_is_hoop

    def _local(self, points):
        """From r and z: the distance along the meridian and off it, and the thickness there."""
        at = np.linalg.norm(points[..., None, :] - self.points, axis=-1).argmin(axis=-1)
        gaps = points - self.points[at]
        along = self.along[at] + (gaps * self.tangents[at]).sum(axis=-1)
        return along, (gaps * self.normals[at]).sum(axis=-1), self.thickness[at]

    def _find_stations(self, layer):
        """Which are read, and at which a straight bar could have its whole strength."""
        side = layer.spacing / 2 + max(layer.spacing / 2, self.solid.cover + 0.03)
        joints = shapely.union_all([shapely.Polygon(), *self._others])
        concrete = (joints | self.solid.figure).buffer(1e-3)

        def hits(figure, reach, offset=0):
            middle = self.points + offset * self.thickness[:, None] * self.normals
            steps = np.linspace(-1, 1, 9)[:, None, None] * np.reshape(reach, (-1, 1))
            return shapely.contains_xy(figure, *np.moveaxis(middle + steps * self.tangents, -1, 0))

        is_hoop = self._is_hoop(layer)
        met = [hits(joints.buffer(-1e-3), side * is_hoop, own) for own in (-0.49, 0, 0.49)]
        clear = ~np.any(met, axis=(0, 1))
        if is_hoop:
            read = clear & hits(concrete, side).all(axis=0)
            return read, read
        reach = layer.anchorage * layer.diameter + self.solid.cover + 0.03
        # Each way the concrete goes on for a thickness, or there is a joint.
        within, at_a_joint = (hits(own, self.thickness) for own in (concrete, joints))
        ways = [within[own].all(axis=0) | at_a_joint[own].any(axis=0) for own in np.s_[:5, 4:]]
        read = clear & ways[0] & ways[1]
        if not read.any():  # A short toe is read at its root.
            read = clear & ~(np.r_[clear[1:], True] & np.r_[True, clear[:-1]])
        to_ends = np.where(self.points[[0, -1], :1] < 1e-6, np.inf, [self.along, self.along[::-1]])
        return read, read & (to_ends.min(axis=0) > reach)

    def _find_hoops(self, layer):
        pieces = []
        for number, bars in enumerate(self.sets):
            if bars.is_hoop:
                along, off, thickness = self._local(bars.points[:, 0, ::2])
                beside = (along > -layer.spacing) & (along < self._knots[-1] + layer.spacing)
                pieces.append(hoop_piece(bars, number, along, beside * layer.worth(off, thickness)))
        return Strands.joined(pieces)

    def _meridional(self, layer, sets):
        found = np.zeros((2, len(self.along)))
        for bars in (own for own in sets if own.given.about_axis and not own.is_hoop):
            for corners, behind, ahead in zip(bars.points[..., ::2], *bars.to_ends, strict=True):
                gaps = corners[:, None] - self.points
                along, off = ((gaps * own).sum(axis=-1) for own in (self.tangents, self.normals))
                leg, at = np.nonzero((along[:-1] <= 0) != (along[1:] <= 0))
                run = along[leg + 1, at] - along[leg, at]
                share = -along[leg, at] / run
                length = np.linalg.norm(np.diff(corners, axis=0), axis=1)[leg]
                off = off[leg, at] + share * (off[leg + 1, at] - off[leg, at])
                worth = layer.worth(off, self.thickness[at]) * (abs(run) > _ALONG * length)
                area = worth * bars.area * bars.copies / (2 * np.pi * self.points[at, 0])
                to_end = np.minimum(behind[leg] + share * length, ahead[leg] - share * length)
                developed = np.clip(to_end / (layer.anchorage * bars.diameter), 0, 1)
                np.add.at(found, (slice(None), at), [developed * area, area])
        return found

    def _of_grids(self, layer):
        """By (developed or present, station). A bar counts by the square of its cosine."""
        angles, radii = _ANGLES[::_ON_A_GRID], self.points[:, 0]
        found = np.zeros((2, len(angles), len(radii)))
        ways = {}
        for number, bars in enumerate(self.sets):
            if bars.given.about_axis or bars.given.face == ("inner" if layer.outer else "outer"):
                continue
            corners = bars.corners
            way = (corners[len(corners) // 2, -1] - corners[len(corners) // 2, 0]) @ [1, 1j, 0]
            bearing = round(float(np.angle(way) % np.pi), 3)
            plan = (corners @ [1, 1j, 0]) * np.exp(-1j * bearing)
            _, off, thickness = self._local(_cut(middles(corners)))
            turned = np.stack([plan.real, plan.imag, corners[..., 2]], axis=-1)
            piece = straight_piece(bars, number, turned, layer.worth(off, thickness), 0.1)
            ways.setdefault(bearing, []).append(piece)
        for bearing, pieces in ways.items():
            if len((strands := Strands.joined(pieces)).area):
                spacing = min(self.sets[int(n)].given.spacing_cm for n in set(strands.number)) / 100
                own = layer._replace(spacing=max(spacing, layer.spacing))
                reach = np.hypot(np.maximum(-strands.start, strands.end), strands.across).max()
                if (near := radii < reach + layer.spacing).any():
                    plan = np.outer(np.exp(1j * (angles - bearing)), radii[near]).ravel()
                    steel = strands.at(plan.real, plan.imag, own).reshape(2, len(angles), -1)
                    cosines = np.cos(angles - bearing - self._is_hoop(layer) * np.pi / 2)
                    found[..., near] += steel * cosines[:, None] ** 2
        return found.min(axis=1)

    def _find_profile(self, layer):
        if self._is_hoop(layer):
            return self._hoops(layer).on_grid(_ANGLES, self.along, layer).min(axis=1)
        found = self._meridional(layer, self.sets)
        return np.where(self._started, found[1], found)

    def _in_space(self, at, angle=0.0):
        r, z = self.points[at].T
        return in_space(np.stack([r, angle + 0 * r, z], axis=-1))

    def everywhere(self, layer):
        """One layer of a square mesh must lie behind the other; `at` counts what that costs."""
        read, far = self._stations(layer)
        steel = self._profile(layer) + self._of_grids(layer._replace(counts_depth=False))
        return self._in_space(read), steel[:, read], far[read]

    def at(self, places, layer):
        (read, far), steel = self._stations(layer), self._profile(layer) + self._grids(layer)
        read = np.flatnonzero(read) if read.any() else np.array([len(read) // 2])
        at = read[np.linalg.norm(_cut(places)[:, None] - self.points[read], axis=-1).argmin(axis=1)]
        found = steel[:, at]
        shift = ((self.thickness[at] - layer.inset) / _STEP).astype(int) * (
            not self._is_hoop(layer)
        )
        for moved in np.clip([at - shift, at + shift], 0, len(far) - 1):
            found = np.where(far[at] & far[moved], np.minimum(found, steel[:, moved]), found)
        return found

    def faults(self, layer, least_lap):
        if self._is_hoop(layer):
            laps = self._hoops(layer).lap_faults(layer, self.sets, self.solid.name, least_lap)
            for number, text, angle, along in laps:
                at = where(self._in_space(abs(self.along - along).argmin(), angle))
                yield f"{text}, {self.sets[number].given.mark} at {at}"
