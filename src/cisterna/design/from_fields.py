"""The demands on a panel, from its finite-element fields."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy.spatial import KDTree

from cisterna.design.bars.choice.spots import Spots
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.crushing import Crushing
from cisterna.design.demands import Extent, PanelDemand
from cisterna.design.mirrors import Mirror, PanelMirrors
from cisterna.design.point_sites import PointSite
from cisterna.design.rim_forces import RimForces
from cisterna.design.rules import Brief
from cisterna.design.sampling import (
    Window,
    averaging,
    directed_sides,
    distances,
    point_areas,
    samples,
)
from cisterna.design.zone_forces import AlongBars
from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.meshing.segments import places_on
from cisterna.mechanics.shells.extremes import Peak, clearances
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import boundary_sides

EDGE_ZONE = 0.25
"""Of the span."""
_ALONG_THE_BARS = 1 / 4
"""A corner's averaging window's length, over its width. At 1/6 the steel followed the mesh."""
_THICKNESSES_AT_A_POINT = 6
"""With the footprint, the width that shares a column's moment. It agrees with series solutions."""
_CROSSED = 0.4
"""The slope to the bars, about 22°, above which they cross a side rather than run along it."""
_LEVEL = 0.9
"""The upward part of a normal above which a panel is cast without a top form."""
_ON_A_LINE = 0.003
_SAME_PLACE = 1e-6
_FAR = 1e6
_WORTH_MIRRORING = 50_000
"""Combinations times points."""
_SHEARS = slice(Quantity.VX, Quantity.VY + 1)


def _unshared(points: Floats, sides: Ints) -> Ints:
    """The panel's outline: a line inside it, along which its fields are cut, has two sides."""
    middles = points[sides].mean(axis=1)
    to_next = np.asarray(KDTree(middles).query(middles, k=2)[0])[:, 1]
    return np.asarray(sides[to_next > _SAME_PLACE])


class FieldSampler:
    """Gathers one panel's demands, from its fields under each load or each combination."""

    def __init__(
        self,
        fields: PanelFields,
        span: float,
        peaks: Sequence[Peak],
        sites: Sequence[PointSite],
        brief: Brief,
        slack: Floats | None = None,
    ) -> None:
        """`slack` holds lines in its axes that the mesh follows, but that support nothing."""
        panel, points = fields.panel, fields.points
        self._fields, self._areas = fields, point_areas(fields)
        area, size = float(self._areas.sum()), np.ptp(points, axis=0)
        formed_faces = 2 if abs(panel.axes[2, 2]) < _LEVEL else int(fields.bed is None)
        self.demand = PanelDemand(
            panel.name,
            panel.thickness,
            area,
            formwork=area * formed_faces,
            upright=panel.axes[:, 2].tolist(),
            two_way=bool(size.max() <= 2 * size.min()),
            in_soil=fields.bed is not None,
            height=float(np.ptp(points @ panel.axes[:2, 2])),
        )
        self._crushing = Crushing(brief.rules_of(panel.name), panel.thickness)
        windows = self._windows(peaks, sites, brief.averaging_width)
        sharp = [window for window, in_moments in windows if in_moments]
        self._of_moments = [averaging(points, self._areas, axis, sharp) for axis in (0, 1)]
        every = [window for window, _ in windows]
        self._of_forces = self._of_moments
        if len(every) > len(sharp):
            self._of_forces = [averaging(points, self._areas, axis, every) for axis in (0, 1)]

        boundary = boundary_sides(fields.cells)
        sides, rim = points[boundary], _unshared(points, boundary)
        self._outline = points[rim]
        self._rim = self.demand.rim = RimForces(points, rim)
        for line in () if slack is None else slack:
            sides = sides[places_on(line, sides.mean(axis=1))[1] > _ON_A_LINE]
        self._shear_depths = self._where_shear_counts(sides, peaks, sites)
        self._zones: dict[tuple[int, bool], tuple[Matrix, Matrix]] = {}
        self._shear_spots: dict[tuple[int, bool], Spots] = {}
        in_mesh = directed_sides(fields.cells)
        for axis in (0, 1):
            inset = self._lay_out_zones(axis, sides, sharp, span)
            for edge, depth in ((True, -inset), (False, inset)):
                for_shear = samples(in_mesh, depth, self._shear_depths[axis])
                self._zones[axis, edge] = samples(in_mesh, depth), for_shear
                self.demand.spots[axis, edge], self._shear_spots[axis, edge] = (
                    Spots.on_mesh(points, fields.cells, own) for own in self._zones[axis, edge]
                )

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

    def _lay_out_zones(
        self, axis: int, sides: Floats, sharp: Sequence[Window], span: float
    ) -> Floats:
        """Notes the extents of edge and span, and gives how far inside the span each point is."""
        points, area, reach = self._fields.points, self.demand.area, EDGE_ZONE * span
        runs = abs(sides[:, 1] - sides[:, 0])
        crossed = runs[:, 1 - axis] > _CROSSED * runs[:, axis]
        inset = by_edges = np.minimum(distances(points, sides[crossed]), _FAR) - reach
        for window in sharp:
            # Round a point the zone takes in all that is averaged, and stays local on a wide raft.
            own = np.clip(reach, window.width / 2, 2 * window.width) if window.is_block else reach
            inset = np.minimum(inset, np.hypot(*(points - window.place).T) - own)
        round_peaks = float(self._areas[(inset <= 0) & (by_edges > 0)].sum())
        edge_area = min(area, reach * float(runs[crossed, 1 - axis].sum()) + round_peaks)
        if inset.max() < 0:  # There is no span, so the edge's bars run everywhere.
            edge_area = area
        between = max(float(np.ptp(points[:, axis])) - 2 * reach, span / 2)
        ends = float(abs(np.diff(self._outline[..., 1 - axis])).sum())
        run = 2 * area / ends
        self.demand.extents[axis, True] = Extent(edge_area, reach, ends=ends, run=run)
        self.demand.extents[axis, False] = Extent(area - edge_area, between, run=run)
        return np.asarray(inset)

    def add(
        self,
        combinations: Sequence[Combination],
        values: Floats,
        weights: Floats | None = None,
        lots: Sequence[int] = (),
    ) -> None:
        """`values` is by (combination, quantity, point).

        Or it is by load, and `weights` has a row for each combination: averaging and reading are
        linear, so they are done once for each load. `lots` are where `Crushing` takes a new lot.
        """
        strength = np.array([one.purpose is Purpose.STRENGTH for one in combinations])
        averaged = [self._averaged(axis, values) for axis in (0, 1)]
        mirrors = None
        of_loads: list[list[Mirror]] = [[], []]
        if weights is not None and len(weights) * values.shape[2] > _WORTH_MIRRORING:
            mirrors = PanelMirrors(self._fields.points, self._fields.cells)
            of_loads = [mirrors.of_loads(averaged[axis], axis) for axis in (0, 1)]
        for for_strength in (True, False):
            if not len(rows := np.flatnonzero(strength == for_strength)):
                continue
            own = [combinations[row] for row in rows.tolist()]
            if weights is None:
                sums, each, nodal = None, values[rows], [part[..., rows] for part in averaged]
            else:
                sums, each, nodal = weights[rows], values, averaged
            for axis in (0, 1):
                bars = AlongBars(axis, own, nodal[axis], sums, mirrors, of_loads[axis])
                for edge in (True, False):
                    self._add_zone(bars, edge, for_strength)
            if for_strength:
                self._rim.add(each, sums)
                self._add_crushing(own, nodal, sums, np.searchsorted(rows, lots).tolist())

    def _add_zone(self, bars: AlongBars, edge: bool, for_strength: bool) -> None:
        demand, (zone, for_shear) = self.demand, self._zones[bars.axis, edge]
        source, forces = bars.in_zone(edge, zone, demand.spots[bars.axis, edge])
        if for_strength:
            demand.add_ultimate(source, forces.for_strength)
            source, forces = bars.in_zone(edge, for_shear, self._shear_spots[bars.axis, edge])
            demand.add_sheared(source, forces.sheared)
        elif count := forces.zone.shape[0]:
            demand.add_service(source, count, forces.bent)

    def _averaged(self, axis: int, values: Floats) -> Floats:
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

    def _add_crushing(
        self,
        combinations: Sequence[Combination],
        nodal: Sequence[Floats],
        weights: Floats | None,
        lots: Sequence[int],
    ) -> None:
        (_, mx, nx, *_), (mxy, my, ny, nxy, *_) = (own.transpose(1, 2, 0) for own in nodal)
        each = np.array([mx, my, mxy, nx, ny, nxy], order="C")
        names = [one.name for one in combinations]
        for first, last in pairwise(sorted({0, *lots, len(names)})):
            own = each[:, first:last] if weights is None else weights[first:last] @ each
            self._crushing.add(names[first:last], own[:3], own[3:])
        self.demand.crushing = self._crushing.check

    def at_point(
        self, site: PointSite, weights: Floats, values: Floats, by_load: bool = False
    ) -> Floats:
        """For each combination: the net pressure along the normal, and the mean membrane force.

        Both are means over what the control perimeter holds. `values` is by combination, or
        by load.
        """
        fields = self._fields
        gaps = np.hypot(*(fields.points - site.place).T)
        near = gaps <= max(site.size / 2 + 2 * fields.panel.thickness, gaps.min())
        shares = self._areas[near] / self._areas[near].sum()
        own = values[..., near][:, [Quantity.NX, Quantity.NY, Quantity.DEFLECTION]]
        own = np.tensordot(weights, own, 1) if by_load else own
        membrane = own[:, :2].mean(axis=1) @ shares
        if fields.bed is None:
            return np.column_stack([0 * membrane, membrane])
        ground = fields.soil_pressure(own[:, 2]) @ shares
        pressures = weights[:, : len(site.pressures)] @ site.pressures
        return np.column_stack([pressures - fields.bed.side * ground, membrane])
