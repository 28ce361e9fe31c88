"""The demands on a panel, from its finite-element fields."""

from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from cisterna.design.demands import Case, Extent, PanelDemand
from cisterna.mechanics.arrays import TIE, Bools, Floats
from cisterna.mechanics.shells.extremes import Peak, clearances
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import boundary_sides

_EDGE_ZONE = 0.25
"""Of the span."""
_ALONG_THE_BARS = 1 / 4
"""The averaging window's length, over its width."""


def demand_from_fields(
    fields: PanelFields,
    span: float,
    cases: Sequence[Case],
    peaks: Sequence[Peak],
    width: float | None,
) -> PanelDemand:
    panel, points = fields.panel, fields.points
    areas = _point_areas(fields)
    area, size = float(areas.sum()), np.ptp(points, axis=0)
    demand = PanelDemand(
        panel.name,
        panel.thickness,
        area,
        area * (2 if abs(panel.axes[2, 2]) < 0.9 else fields.bed is None),
        panel.axes[:, 2].tolist(),
        two_way=bool(size.max() <= 2 * size.min()),
    )
    own = [
        (place[:2], width or 2 * peak.radius, peak.in_moments)
        for peak in peaks
        if abs((place := panel.axes @ (peak.position - panel.origin))[2]) < peak.radius
    ]
    sides = points[boundary_sides(fields.cells)]
    runs = abs(sides[:, 1] - sides[:, 0])
    values = fields.values
    # Shear counts from half a thickness off a joint's mid-surface, which is about its face.
    counted = (_distances(points, sides) >= panel.thickness / 2) & (
        clearances(fields, peaks)[Quantity.VX : Quantity.VY + 1] >= 0
    ).all(axis=0)
    shears = np.hypot(values[:, Quantity.VX], values[:, Quantity.VY]) * counted
    across = abs(values[:, Quantity.VX : Quantity.VY + 1])
    leading = across >= (1 - TIE) * across.max(axis=1, keepdims=True)
    for axis in (0, 1):
        crossed = runs[:, 1 - axis] > 0.4 * runs[:, axis]
        edges = np.concatenate([sides[crossed], *([[[at, at]] for at, _, sharp in own if sharp])])
        inset = _distances(points, edges) - _EDGE_ZONE * span
        moments, twists = _averaged(
            fields, areas, axis, [p[:2] for p in own if p[2]], [axis, Quantity.MXY]
        )
        forces, slips = _averaged(
            fields, areas, axis, [p[:2] for p in own], [Quantity.NX + axis, Quantity.NXY]
        )
        edge_area = min(area, _EDGE_ZONE * span * float(runs[crossed, 1 - axis].sum()))
        demand.extents[axis, True] = Extent(edge_area, _EDGE_ZONE * span)
        demand.extents[axis, False] = Extent(area - edge_area, max(size[axis] - span / 2, span / 2))
        # A cell that straddles the line belongs to both zones.
        for edge, inside in ((True, inset <= 0), (False, _grown(fields, inset > 0))):
            parts = (moments, forces + abs(slips), shears * leading[:, axis], twists)
            demand.add(axis, edge, cases, *(part[:, inside] for part in parts))
    return demand


def _point_areas(fields: PanelFields) -> Floats:
    corners = (fields.points @ [1, 1j])[fields.cells]
    areas = (corners.conj() * np.roll(corners, -1, axis=1)).imag.sum(axis=1) / 2
    return np.bincount(fields.cells.ravel(), np.repeat(areas / 4, 4)).astype(float)


def _distances(points: Floats, sides: Floats) -> Floats:
    marks = sides[:, 0] + np.linspace(0, 1, 5)[:, None, None] * (sides[:, 1] - sides[:, 0])
    return np.asarray(KDTree(marks.reshape(-1, 2)).query(points)[0])


def _grown(fields: PanelFields, inside: Bools) -> Bools:
    grown = inside.copy()
    grown[fields.cells[inside[fields.cells].any(axis=1)]] = True
    return grown


def _averaged(
    fields: PanelFields,
    areas: Floats,
    axis: int,
    peaks: Sequence[tuple[Floats, float]],
    quantities: list[int],
) -> Floats:
    """By (quantity, case, point): near each peak, the mean over its width across the bars."""
    raw = fields.values[:, quantities].transpose(1, 0, 2)
    found = raw.copy()
    for place, width in peaks:
        distances = np.hypot(*(fields.points - place).T)
        targets, sources = np.flatnonzero(distances < width), np.flatnonzero(distances < 2 * width)
        window = np.roll([_ALONG_THE_BARS * width, width], axis)
        gaps = abs(fields.points[targets, None] - fields.points[sources]) / window
        # A tent of twice the width weighs as much as a block of the width, and has no steps.
        weights = np.maximum(1 - gaps, 0).prod(axis=2) * areas[sources]
        found[..., targets] = raw[..., sources] @ (weights.T / weights.sum(axis=1))
    return np.asarray(found)
