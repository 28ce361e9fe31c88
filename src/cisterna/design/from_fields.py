"""The demands on a panel, from its finite-element fields."""

from collections.abc import Sequence

import numpy as np

from cisterna.design.combinations import Combination, Purpose
from cisterna.design.crushing import Crushing
from cisterna.design.demands import PanelDemand
from cisterna.design.mirrors import Mirror, PanelMirrors
from cisterna.design.point_sites import PointSite
from cisterna.design.rim_forces import RimForces
from cisterna.design.rules import Brief
from cisterna.design.sampling import point_areas
from cisterna.design.zone_forces import AlongBars
from cisterna.design.zoning import ZonePoints, Zoning
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields, Quantity

EDGE_ZONE = 0.25
"""Of the span."""
_LEVEL = 0.9
"""The upward part of a normal above which a panel is cast without a top form."""
_WORTH_MIRRORING = 50_000
_CRUSHED_AT_ONCE = 14_000
"""Both are combinations times points."""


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
        self._zoning = zoning = Zoning(
            fields, self._areas, peaks, sites, brief.averaging_width, slack
        )
        self._rim = self.demand.rim = RimForces(points, zoning.rim)
        self._zones: dict[tuple[int, bool], ZonePoints] = {}
        for axis in (0, 1):
            for edge, zone in zoning.lay_out(axis, span, EDGE_ZONE * span).items():
                self._zones[axis, edge] = zone
                self.demand.extents[axis, edge] = zone.extent
                self.demand.spots[axis, edge] = zone.spots

    def add(
        self, combinations: Sequence[Combination], values: Floats, weights: Floats | None = None
    ) -> None:
        """`values` is by (combination, quantity, point).

        Or it is by load, and `weights` has a row for each combination: averaging and reading are
        linear, so they are done once for each load.
        """
        strength = np.array([one.purpose is Purpose.STRENGTH for one in combinations])
        averaged = [self._zoning.averaged(axis, values) for axis in (0, 1)]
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
                self._add_crushing(own, nodal, sums)

    def _add_zone(self, bars: AlongBars, edge: bool, for_strength: bool) -> None:
        demand, zone = self.demand, self._zones[bars.axis, edge]
        source, forces = bars.in_zone(edge, zone.samples, zone.spots)
        if for_strength:
            demand.add_ultimate(source, forces.for_strength)
            source, forces = bars.in_zone(edge, zone.shear_samples, zone.shear_spots)
            demand.add_sheared(source, forces.sheared)
        elif count := forces.zone.shape[0]:
            demand.add_service(source, count, forces.bent)

    def _add_crushing(
        self, combinations: Sequence[Combination], nodal: Sequence[Floats], weights: Floats | None
    ) -> None:
        (_, mx, nx, *_), (mxy, my, ny, nxy, *_) = (own.transpose(1, 2, 0) for own in nodal)
        each = np.array([mx, my, mxy, nx, ny, nxy], order="C")
        names = [one.name for one in combinations]
        step = max(1, _CRUSHED_AT_ONCE // each.shape[2])
        for first in range(0, len(names), step):
            rows = slice(first, first + step)
            own = each[:, rows] if weights is None else weights[rows] @ each
            self._crushing.add(names[rows], own[:3], own[3:])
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
