"""The steel that the laid bars give at any point of a wall or slab."""

from functools import cache

import numpy as np
import shapely

from tests.audit.bar_sets import where
from tests.audit.strands import Strands, middles, straight_piece

_GRID = 0.07
_FAR = 1e3


def _grown(figure, x, y):
    """By so much along x and along y; shrunk if both are negative."""
    scale = np.maximum(np.abs([x, y]), 1e-3)
    scaled = shapely.transform(figure, lambda points: points / scale)
    grown = scaled.buffer(np.sign(x + y), join_style="mitre", mitre_limit=1.5)
    return shapely.transform(grown, lambda points: points * scale)


class FlatSteel:
    def __init__(self, solid, solids, sets):
        self.solid, self.sets = solid, sets
        others = [own for own in solids if own.kind == "flat" and own is not solid]
        self._joints = shapely.union_all([shapely.Polygon(), *map(self._joint, others)])
        beside = [self._in_my_axes(own, own.figure) for own in others if self._is_beside(own)]
        self._sheet = _grown(shapely.union_all([solid.figure, *beside]), 1e-3, 1e-3)
        self.strands, self._regions = cache(self._strands), cache(self._find_regions)

    def _is_beside(self, other):
        parallel = abs(other.axes[2] @ self.solid.axes[2]) > 0.9999
        return parallel and abs(self.solid.local(other.origin)[2]) < self.solid.thickness / 2

    def _in_my_axes(self, other, figure):
        return shapely.transform(
            figure, lambda points: self.solid.local(other.origin + points @ other.axes[:2])[:, :2]
        )

    def _joint(self, other):
        """Where the other part runs into this one."""
        normal = self.solid.axes[2]
        tilt = other.axes[:2] @ normal
        if (sine := np.linalg.norm(tilt)) < 0.1:
            return shapely.Polygon()
        nearest = tilt * ((self.solid.origin - other.origin) @ normal) / sine**2
        way = _FAR * np.array([-tilt[1], tilt[0]])
        # A hinged wall stops at the face of the slab that it carries.
        reaching = other.figure.buffer(self.solid.thickness / 2 / sine + 1e-3, join_style="mitre")
        cut = reaching & shapely.LineString([nearest - way, nearest + way])
        half = (other.thickness + self.solid.thickness * abs(other.axes[2] @ normal)) / 2 / sine
        return self._in_my_axes(other, cut).buffer(half, cap_style="flat")

    def _strands(self, layer):
        pieces = []
        for number, bars in enumerate(self.sets):
            corners = self.solid.local(bars.corners)[..., [layer.axis, 1 - layer.axis, 2]]
            if (worth := layer.worth(middles(corners)[..., 2], self.solid.thickness)).any():
                pieces.append(straight_piece(bars, number, corners, worth))
        return Strands.joined(pieces)

    def _find_regions(self, layer):
        """Where steel is read, and where a straight bar could have its whole strength.

        The first stops at the face of a joint, a thickness short of a free end, and a spacing short
        of a side, so that no mean takes in what is not there.
        """

        def grown(figure, along, across):
            return _grown(figure, *(along, across)[:: -1 if layer.axis else 1])

        solid, t = self.solid, self.solid.thickness
        side = layer.spacing / 2 + max(layer.spacing / 2, solid.cover + 0.03)
        within = self._joints & solid.figure.buffer(-0.005)
        ends = grown(self._sheet | grown(within, t, 0), -t, -side)
        read = (ends & grown(solid.figure, 0, -side)) - grown(self._joints, 0, side)
        reach = layer.anchorage * layer.diameter + solid.cover + 0.03
        return read, read & grown(self._sheet, -reach, -side)

    def _in_space(self, along, across, layer):
        axes = self.solid.axes[[layer.axis, 1 - layer.axis]]
        return self.solid.origin + np.stack([along, across], axis=-1) @ axes

    def everywhere(self, layer):
        """Places, the developed and the present steel, and whether all could be developed."""
        read, far = self._regions(layer)
        if read.is_empty:
            return np.zeros((0, 3)), np.zeros((2, 0)), np.zeros(0, dtype=bool)
        low, high = np.reshape(read.bounds, (2, 2)) + np.array([[1e-4], [-1e-4]])
        lines = [
            np.linspace(a, b, int((b - a) / _GRID) + 2) for a, b in zip(low, high, strict=True)
        ]
        along, across = lines[layer.axis], lines[1 - layer.axis]
        grid = np.meshgrid(along, across, indexing="ij")
        x, y = grid[layer.axis], grid[1 - layer.axis]
        kept = shapely.contains_xy(read, x, y)
        steel = self.strands(layer).on_grid(along, across, layer)[:, kept]
        return self._in_space(*grid, layer)[kept], steel, shapely.contains_xy(far, x, y)[kept]

    def at(self, places, layer):
        """By (developed or present, place): the least within the shift of the force in a bar."""
        read, far = self._regions(layer)
        if read.is_empty:  # A strip narrower than two spacings is read along its middle.
            read = self.solid.figure.point_on_surface()
        points = self.solid.local(places)[:, :2]
        out = ~shapely.contains_xy(read, points)
        nearest = shapely.shortest_line(read, shapely.points(points[out]))
        points[out] = shapely.get_coordinates(nearest)[::2]
        order, strands = [layer.axis, 1 - layer.axis], self.strands(layer)
        found = strands.at(*points.T[order], layer)
        for way in (-1, 1):
            moved = points + way * (self.solid.thickness - layer.inset) * np.eye(2)[layer.axis]
            if (kept := shapely.contains_xy(far, moved) & shapely.contains_xy(far, points)).any():
                there = strands.at(*moved[kept].T[order], layer)
                found[:, kept] = np.minimum(found[:, kept], there)
        return found

    def faults(self, layer, least_lap):
        strands = self.strands(layer)
        for number, text, *place in strands.lap_faults(
            layer, self.sets, self.solid.name, least_lap
        ):
            at = where(self._in_space(*place, layer))
            yield f"{text}, {self.sets[number].given.mark} at {at}"
        roles = np.array([self.sets[int(n)].given.role for n in strands.number], dtype=str)
        for ring in shapely.get_rings(self.solid.figure)[1:]:
            if self._joints.buffer(0.01).covers(ring):
                continue  # The bars turn into the walls of a sump.
            ends, sides = np.reshape(ring.bounds, (2, 2)).T[[layer.axis, 1 - layer.axis]]
            cut = np.floor(np.ptp(sides) / layer.spacing + 1e-6) * layer.spacing * layer.area
            near = abs(strands.across - sides.mean()) < np.ptp(sides) / 2 + 1
            own = strands.only(near & (roles == "trimmer"))
            given = (own.shares(ends, layer)[0] @ own.area).min()
            if given < 0.98 * cut:
                at = where(self._in_space(ends.mean(), sides.mean(), layer))
                yield f"trimmers give {1e4 * given:.2f} of {1e4 * cut:.2f} cm² cut at {at}"
