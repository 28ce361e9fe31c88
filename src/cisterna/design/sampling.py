"""Reading a panel's fields for design: in a zone up to its rim, and as means near a peak."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.spatial import KDTree

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.shells.fields import PanelFields
from cisterna.mechanics.shells.mesh import cell_sides

_SOFT_RIM = 0.25
"""Of a block's half width: its weight fades over this, or single points would drop in and out."""
_MEANS_AT_ONCE = 64


class Window(NamedTuple):
    """Over which the values near a peak are averaged."""

    place: Floats
    width: float
    """Across the bars."""
    length: float
    """Along them."""
    is_block: bool = False
    """Else a tent of twice the width, which weighs as much and has no steps."""


def point_areas(fields: PanelFields) -> Floats:
    corners = (fields.points @ [1, 1j])[fields.cells]
    areas = (corners.conj() * np.roll(corners, -1, axis=1)).imag.sum(axis=1) / 2
    return np.bincount(fields.cells.ravel(), np.repeat(areas / 4, 4)).astype(float)


def distances(points: Floats, sides: Floats) -> Floats:
    """From each point to the nearest of these short sides; infinite if there is none."""
    marks = sides[:, 0] + np.linspace(0, 1, 5)[:, None, None] * (sides[:, 1] - sides[:, 0])
    return np.asarray(KDTree(marks.reshape(-1, 2)).query(points)[0])


def samples(cells: Ints, *depths: Floats) -> Matrix:
    """From the values at the points to those in a zone, which lies where no depth is negative.

    They are read at its points and wherever its rim crosses the mesh, so its steel does not depend
    on where the mesh's lines fall.
    """
    depth, count = np.array(depths), len(depths[0])
    inside, sides = np.flatnonzero(depth.min(axis=0) >= 0), cell_sides(cells)
    sides = np.concatenate([sides, sides[:, ::-1]])
    leaving = sides[((depth[:, sides[:, 0]] > 0) & (depth[:, sides[:, 1]] < 0)).any(axis=0)]
    near, far = np.divmod(np.unique(leaving @ [count, 1]), count)
    here, there = depth[:, near], depth[:, far]
    crossings = here / np.where(here == there, 1, here - there)
    share = np.where(there < 0, np.where(here > 0, crossings, -1), 1).min(axis=0)
    # A zone may be narrower than a cell: a side then enters it and leaves it again.
    crosses = share >= np.where(here < 0, crossings, 0).max(axis=0).clip(0)
    near, far, share = near[crosses], far[crosses], share[crosses]
    on_rim = len(inside) + np.arange(len(share))
    rows = np.concatenate([np.arange(len(inside)), on_rim, on_rim])
    weights = np.concatenate([np.ones(len(inside)), 1 - share, share])
    shape = len(inside) + len(share), count
    return sparse.csr_array((weights, (rows, np.concatenate([inside, near, far]))), shape=shape)


def averaging(points: Floats, areas: Floats, axis: int, windows: Sequence[Window]) -> Matrix:
    """From the values at the points to the same, save that near a peak each is a mean."""
    nearest, near = np.full(len(points), -1), []
    for index, window in enumerate(windows):
        squares = (points[:, 0] - window.place[0]) ** 2 + (points[:, 1] - window.place[1]) ** 2
        near.append(np.flatnonzero(squares < (2 * window.width) ** 2))
        reach = window.width / 2 if window.is_block else window.width
        nearest[near[-1][np.hypot(*(points[near[-1]] - window.place).T) < reach]] = index
    kept = np.flatnonzero(nearest < 0)
    entries = [(np.ones(len(kept)), kept, kept)]
    along, across = points[:, axis], points[:, 1 - axis]
    for index, (window, round_it) in enumerate(zip(windows, near, strict=True)):
        every = round_it[nearest[round_it] == index]
        every = every[along[every].argsort(kind="stable")]
        for first in range(0, len(every), _MEANS_AT_ONCE):
            # A window is short along the bars, so these few in a row share few points.
            targets, at = every[first : first + _MEANS_AT_ONCE], along[round_it]
            low, high = along[targets[0]] - window.length, along[targets[-1]] + window.length
            sources = round_it[(at > low) & (at < high)]
            lengthwise = 1 - abs(along[targets, None] - along[sources]) / window.length
            aside = abs(across[targets, None] - across[sources]) / window.width
            aside = (1 - 2 * aside) / (2 * _SOFT_RIM) + 0.5 if window.is_block else 1 - aside
            weights = np.maximum(lengthwise, 0) * aside.clip(0, 1) * areas[sources]
            rows, columns = np.nonzero(weights > 0)
            shares = weights[rows, columns] / weights.sum(axis=1)[rows]
            entries.append((shares, targets[rows], sources[columns]))
    shares, rows, columns = map(np.concatenate, zip(*entries, strict=True))
    return sparse.csr_array((shares, (rows, columns)), shape=(len(points),) * 2)
