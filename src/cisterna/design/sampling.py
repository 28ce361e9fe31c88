"""Reading a panel's fields for design: in a zone up to its rim, and as means near a peak."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.spatial import KDTree

from cisterna.mechanics.arrays import TIE, Floats, Ints, Matrix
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
    tree = KDTree(marks.reshape(-1, 2), leafsize=32, balanced_tree=False)
    return np.asarray(tree.query(points)[0])


def directed_sides(cells: Ints) -> Ints:
    """By (start or end, side): each side of the mesh once in each direction, in order."""
    (start, end), count = cell_sides(cells).T, cells.max() + 1
    keys = np.sort(np.concatenate([start * count + end, end * count + start]))
    return np.array(np.divmod(keys[np.diff(keys, prepend=-1) > 0], count))


def samples(sides: Ints, *depths: Floats) -> Matrix:
    """From the values at the points to those in a zone, which lies where no depth is negative.

    They are read at its points and wherever its rim crosses the mesh's `directed_sides`, so its
    steel does not depend on where the mesh's lines fall. The rim's rows are last, of two terms.
    """
    depth, count = np.array(depths), len(depths[0])
    inside = np.flatnonzero(depth.min(axis=0) >= 0)
    leaving = (depth > 0).take(sides[0], axis=1) & (depth < 0).take(sides[1], axis=1)
    near, far = sides.compress(leaving.any(axis=0), axis=1)
    here, there = depth[:, near], depth[:, far]
    crossings = here / np.where(here == there, 1, here - there)
    share = np.where(there < 0, np.where(here > 0, crossings, -1), 1).min(axis=0)
    # A zone may be narrower than a cell: a side then enters it and leaves it again.
    crosses = share >= np.where(here < 0, crossings, 0).max(axis=0).clip(0)
    near, far, share = near[crosses], far[crosses], share[crosses]
    weights = np.concatenate([np.ones(len(inside)), np.array([1 - share, share]).T.ravel()])
    columns = np.concatenate([inside, np.array([near, far]).T.ravel()])
    starts = np.concatenate([np.arange(len(inside)), np.arange(len(inside), len(columns) + 1, 2)])
    return sparse.csr_array((weights, columns, starts), shape=(len(starts) - 1, count))


def averaging(points: Floats, areas: Floats, axis: int, windows: Sequence[Window]) -> Matrix:
    """From the values at the points to the same, save that near a peak each is a mean."""
    nearest, near = np.full(len(points), -1), []
    for index, window in enumerate(windows):
        squares = (points[:, 0] - window.place[0]) ** 2 + (points[:, 1] - window.place[1]) ** 2
        squares *= 1 + TIE  # Mesh lines often lie at just such distances, and are outside.
        near.append(np.flatnonzero(squares < (2 * window.width) ** 2))
        reach = window.width / 2 if window.is_block else window.width
        nearest[squares < reach**2] = index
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
    order, starts = rows.argsort(kind="stable"), np.zeros(len(points) + 1, dtype=np.intp)
    starts[1:] = np.bincount(rows, minlength=len(points)).cumsum()
    return sparse.csr_array((shares[order], columns[order], starts), shape=(len(points),) * 2)
