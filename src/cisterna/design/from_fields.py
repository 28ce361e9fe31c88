"""The demands on a panel, from its finite-element fields."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.spatial import KDTree

from cisterna.design.combinations import Combination
from cisterna.design.demands import Extent, PanelDemand
from cisterna.mechanics.arrays import TIE, Floats, Ints, Matrix
from cisterna.mechanics.shells.extremes import Peak, clearances
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import boundary_sides, cell_sides

_EDGE_ZONE = 0.25
"""Of the span."""
_ALONG_THE_BARS = 1 / 4
"""The averaging window's length, over its width. At 1/6 the steel followed the mesh."""
_CROSSED = 0.4
"""The slope to the bars, about 22°, above which they cross a side rather than run along it."""
_LEVEL = 0.9
"""The upward part of a normal above which a panel is cast without a top form."""
_SHEARS = slice(Quantity.VX, Quantity.VY + 1)


class _Window(NamedTuple):
    """Where a peak lies in a panel, and the width across the bars over which it is averaged."""

    place: Floats
    width: float
    in_moments: bool


class FieldSampler:
    """Gathers one panel's demands, a few combinations at a time.

    Each face is designed for m + |mxy| with n + |nxy|: Wood and Armer's rule in its safe form.
    """

    def __init__(
        self, fields: PanelFields, span: float, peaks: Sequence[Peak], width: float | None
    ) -> None:
        panel, points = fields.panel, fields.points
        areas = _point_areas(fields)
        area, size = float(areas.sum()), np.ptp(points, axis=0)
        formed_faces = 2 if abs(panel.axes[2, 2]) < _LEVEL else int(fields.bed is None)
        self.demand = PanelDemand(
            panel.name,
            panel.thickness,
            area,
            formwork=area * formed_faces,
            upright=panel.axes[:, 2].tolist(),
            two_way=bool(size.max() <= 2 * size.min()),
        )
        windows = [
            _Window(place[:2], width or 2 * peak.radius, peak.in_moments)
            for peak in peaks
            if abs((place := panel.axes @ (peak.position - panel.origin))[2]) < peak.radius
        ]
        sharp = [window for window in windows if window.in_moments]
        sides = points[boundary_sides(fields.cells)]
        # Shear counts from half a thickness off a joint's mid-surface, which is about its face.
        self._shear_counts = (_distances(points, sides) >= panel.thickness / 2) & (
            clearances(fields, peaks)[_SHEARS] >= 0
        ).all(axis=0)
        self._of_moments = [_averaging(points, areas, axis, sharp) for axis in (0, 1)]
        self._of_forces = [_averaging(points, areas, axis, windows) for axis in (0, 1)]

        self._zones: dict[tuple[int, bool], Matrix] = {}
        runs, reach = abs(sides[:, 1] - sides[:, 0]), _EDGE_ZONE * span
        for axis in (0, 1):
            crossed = runs[:, 1 - axis] > _CROSSED * runs[:, axis]
            edges = np.concatenate([sides[crossed], *([[w.place, w.place]] for w in sharp)])
            inset = _distances(points, edges) - reach
            self._zones[axis, True] = _samples(fields.cells, -inset)
            self._zones[axis, False] = _samples(fields.cells, inset)
            edge_area = min(area, reach * float(runs[crossed, 1 - axis].sum()))
            between = max(size[axis] - 2 * reach, span / 2)
            self.demand.extents[axis, True] = Extent(edge_area, reach)
            self.demand.extents[axis, False] = Extent(area - edge_area, between)

    def add(self, combinations: Sequence[Combination], values: Floats) -> None:
        """`values` is by (combination, quantity, point)."""
        across = abs(values[:, _SHEARS])
        shears = np.hypot(across[:, 0], across[:, 1]) * self._shear_counts
        # The resultant shear goes with the bars that run most nearly along it.
        leading = across >= (1 - TIE) * across.max(axis=1, keepdims=True)
        for axis in (0, 1):
            moments, twists = (
                (self._of_moments[axis] @ values[:, quantity].T).T
                for quantity in (Quantity.MX + axis, Quantity.MXY)
            )
            forces, slips = (
                (self._of_forces[axis] @ values[:, quantity].T).T
                for quantity in (Quantity.NX + axis, Quantity.NXY)
            )
            parts = (moments, forces + abs(slips), shears * leading[:, axis], twists)
            for edge in (True, False):
                zone = self._zones[axis, edge]
                self.demand.add(axis, edge, combinations, *((zone @ part.T).T for part in parts))


def _point_areas(fields: PanelFields) -> Floats:
    corners = (fields.points @ [1, 1j])[fields.cells]
    areas = (corners.conj() * np.roll(corners, -1, axis=1)).imag.sum(axis=1) / 2
    return np.bincount(fields.cells.ravel(), np.repeat(areas / 4, 4)).astype(float)


def _distances(points: Floats, sides: Floats) -> Floats:
    marks = sides[:, 0] + np.linspace(0, 1, 5)[:, None, None] * (sides[:, 1] - sides[:, 0])
    return np.asarray(KDTree(marks.reshape(-1, 2)).query(points)[0])


def _samples(cells: Ints, depth: Floats) -> Matrix:
    """From the values at the points to those in a zone, which lies where `depth` is not negative.

    They are read at its points and wherever its rim crosses the mesh, so its steel does not depend
    on where the mesh's lines fall.
    """
    inside, (start, end) = np.flatnonzero(depth >= 0), cell_sides(cells).T
    leaving = (depth[start] > 0) & (depth[end] < 0)
    entering = (depth[start] < 0) & (depth[end] > 0)
    ends = np.concatenate(
        [[start[leaving], end[leaving]], [end[entering], start[entering]]], axis=1
    )
    near, far = np.unique(ends, axis=1)
    share = depth[near] / (depth[near] - depth[far])
    on_rim = len(inside) + np.arange(len(share))
    rows = np.concatenate([np.arange(len(inside)), on_rim, on_rim])
    weights = np.concatenate([np.ones(len(inside)), 1 - share, share])
    shape = len(inside) + len(share), len(depth)
    return sparse.csr_array((weights, (rows, np.concatenate([inside, near, far]))), shape=shape)


def _averaging(points: Floats, areas: Floats, axis: int, windows: Sequence[_Window]) -> Matrix:
    """From the values at the points to the same, save that near a peak each is a mean."""
    nearest = np.full(len(points), -1)
    for index, window in enumerate(windows):
        nearest[np.hypot(*(points - window.place).T) < window.width] = index
    kept = np.flatnonzero(nearest < 0)
    entries = [(np.ones(len(kept)), kept, kept)]
    for index, (place, width, _) in enumerate(windows):
        targets = np.flatnonzero(nearest == index)
        sources = np.flatnonzero(np.hypot(*(points - place).T) < 2 * width)
        size = np.roll([_ALONG_THE_BARS * width, width], axis)
        gaps = abs(points[targets, None] - points[sources]) / size
        # A tent of twice the width weighs as much as a block of the width, and has no steps.
        weights = np.maximum(1 - gaps, 0).prod(axis=2) * areas[sources]
        rows, columns = np.nonzero(weights)
        shares = weights[rows, columns] / weights.sum(axis=1)[rows]
        entries.append((shares, targets[rows], sources[columns]))
    shares, rows, columns = map(np.concatenate, zip(*entries, strict=True))
    return sparse.csr_array((shares, (rows, columns)), shape=(len(points),) * 2)
