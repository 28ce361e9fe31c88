"""Where on a panel's mesh each zone is read, and over what widths its peaks are averaged."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from cisterna.design.bars.choice.spots import Spots
from cisterna.design.demands import Extent
from cisterna.design.point_sites import PointSite
from cisterna.design.sampling import Window, averaging, directed_sides, distances, samples
from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.meshing.segments import places_on
from cisterna.mechanics.shells.extremes import Peak, clearances
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import boundary_sides

_ALONG_THE_BARS = 1 / 4
"""A corner's averaging window's length, over its width. At 1/6 the steel followed the mesh."""
_THICKNESSES_AT_A_POINT = 6
"""With the footprint, the width that shares a column's moment. It agrees with series solutions."""
_CROSSED = 0.4
"""The slope to the bars, about 22°, above which they cross a side rather than run along it."""
_ON_A_LINE = 0.003
_SAME_PLACE = 1e-6
_FAR = 1e6
_SHEARS = slice(Quantity.VX, Quantity.VY + 1)


class ZonePoints(NamedTuple):
    extent: Extent
    samples: Matrix
    spots: Spots
    shear_samples: Matrix
    shear_spots: Spots
    """Of the part of the zone where shear counts."""


def _unshared(points: Floats, sides: Ints) -> Ints:
    """The panel's outline: a line inside it, along which its fields are cut, has two sides."""
    middles = points[sides].mean(axis=1)
    to_next = np.asarray(KDTree(middles).query(middles, k=2)[0])[:, 1]
    return np.asarray(sides[to_next > _SAME_PLACE])


class Zoning:
    def __init__(
        self,
        fields: PanelFields,
        areas: Floats,
        peaks: Sequence[Peak],
        sites: Sequence[PointSite],
        averaging_width: float | None,
        slack: Floats | None,
    ) -> None:
        """`areas` are those of the points, and `slack` is `FieldSampler`'s."""
        self._fields, self._areas, points = fields, areas, fields.points
        windows = self._windows(peaks, sites, averaging_width)
        self._sharp = [window for window, in_moments in windows if in_moments]
        self._of_moments = [averaging(points, areas, axis, self._sharp) for axis in (0, 1)]
        every = [window for window, _ in windows]
        self._of_forces = self._of_moments
        if len(every) > len(self._sharp):
            self._of_forces = [averaging(points, areas, axis, every) for axis in (0, 1)]

        boundary = boundary_sides(fields.cells)
        self.rim = _unshared(points, boundary)
        """The two points of each cell's side on the outline."""
        sides = points[boundary]
        for line in () if slack is None else slack:
            sides = sides[places_on(line, sides.mean(axis=1))[1] > _ON_A_LINE]
        self._sides, self._in_mesh = sides, directed_sides(fields.cells)
        self._shear_depths = self._where_shear_counts(sides, peaks, sites)

    def _local(self, position: Floats) -> Floats:
        panel = self._fields.panel
        return np.asarray(panel.axes @ (position - panel.origin))

    def _windows(
        self, peaks: Sequence[Peak], sites: Sequence[PointSite], width: float | None
    ) -> list[tuple[Window, bool]]:
        """Each with whether the moments peak there too, and not only the membrane forces."""
        thickness, found = self._fields.panel.thickness, []
        for peak in peaks:
            place = self._local(peak.position)
            if abs(place[2]) < peak.radius and not any(s.is_at(peak.position) for s in sites):
                own = width or 2 * peak.radius
                found.append((Window(place[:2], own, _ALONG_THE_BARS * own), peak.in_moments))
        for site in sites:
            if abs((place := self._local(site.in_model))[2]) < thickness / 2:
                own = min(_THICKNESSES_AT_A_POINT * thickness + site.size, site.to_next_support)
                length = max(site.size / 2, thickness)
                found.append((Window(place[:2], width or own, length, is_block=True), True))
        return found

    def _where_shear_counts(
        self, sides: Floats, peaks: Sequence[Peak], sites: Sequence[PointSite]
    ) -> Floats:
        """For vx and for vy, a depth that is not negative there.

        Shear counts from half a thickness off a joint's mid-surface, which is about its face. It
        does not where it has no finite value, or where punching is checked instead.
        """
        points, thickness = self._fields.points, self._fields.panel.thickness
        depth = distances(points, sides) - thickness / 2
        for site in sites:
            place = self._local(site.in_model)
            gaps = np.hypot(np.hypot(*(points - place[:2]).T), place[2])
            depth = np.minimum(depth, gaps - site.size / 2 - 2 * thickness)
        return np.asarray(np.minimum(depth, clearances(self._fields, peaks)[_SHEARS]))

    def lay_out(self, axis: int, span: float, reach: float) -> dict[bool, ZonePoints]:
        """The zones along an axis, by whether each is the edge, which is `reach` wide."""
        points, sides, area = self._fields.points, self._sides, float(self._areas.sum())
        runs = abs(sides[:, 1] - sides[:, 0])
        crossed = runs[:, 1 - axis] > _CROSSED * runs[:, axis]
        inset = by_edges = np.minimum(distances(points, sides[crossed]), _FAR) - reach
        for window in self._sharp:
            # Round a point the zone takes in all that is averaged, and stays local on a wide raft.
            own = np.clip(reach, window.width / 2, 2 * window.width) if window.is_block else reach
            inset = np.minimum(inset, np.hypot(*(points - window.place).T) - own)
        round_peaks = float(self._areas[(inset <= 0) & (by_edges > 0)].sum())
        edge_area = min(area, reach * float(runs[crossed, 1 - axis].sum()) + round_peaks)
        if inset.max() < 0:  # There is no span, so the edge's bars run everywhere.
            edge_area = area
        between = max(float(np.ptp(points[:, axis])) - 2 * reach, span / 2)
        ends = float(abs(np.diff(points[self.rim, 1 - axis])).sum())
        run = 2 * area / ends
        return {
            True: self._zone(axis, -inset, Extent(edge_area, reach, ends=ends, run=run)),
            False: self._zone(axis, inset, Extent(area - edge_area, between, run=run)),
        }

    def _zone(self, axis: int, depth: Floats, extent: Extent) -> ZonePoints:
        """`depth` is how far inside it each point is."""
        mesh = self._fields.points, self._fields.cells
        whole = samples(self._in_mesh, depth)
        sheared = samples(self._in_mesh, depth, self._shear_depths[axis])
        return ZonePoints(
            extent, whole, Spots.on_mesh(*mesh, whole), sheared, Spots.on_mesh(*mesh, sheared)
        )

    def averaged(self, axis: int, values: Floats) -> Floats:
        """By (point, quantity, load), in the order that `ZoneForces` takes."""
        moments = values[:, [Quantity.MXY, Quantity.MX + axis]].T
        forces = values[:, [Quantity.NX + axis, Quantity.NXY]].T
        shears = values[:, [Quantity.VX + axis, Quantity.VY - axis]].T
        # The other component is left out in a thick panel's edge layer.
        shears[self._shear_depths[1 - axis] < np.minimum(self._shear_depths[axis], 0), 1] = 0
        means = [
            (matrix @ own.reshape(len(own), -1)).reshape(own.shape)
            for matrix, own in ((self._of_moments[axis], moments), (self._of_forces[axis], forces))
        ]
        return np.ascontiguousarray(np.concatenate([*means, shears], axis=1))
