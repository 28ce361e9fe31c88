"""Meshed flat panels, and how they are joined.

A *point* is a node as one panel sees it, in that panel's axes. Points are joined by sharing
*triples*: three translations, or three rotations. A hinge shares only the first. Stresses are
averaged over a point, never between points, so they may jump at a fold or a junction.
Members share the triples of the points that they meet, and add their own after those.
"""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.graphs import components
from cisterna.mechanics.material import Material
from cisterna.mechanics.remembering import remembered
from cisterna.mechanics.shells.topology import number_points


@dataclass(frozen=True, eq=False)
class Panel:
    name: str
    origin: Floats
    axes: Floats
    """Rows x, y and normal, of either handedness."""
    thickness: float
    material: Material
    thick: bool = False
    """Whether it deforms in shear."""


@dataclass(frozen=True, eq=False)
class Patch:
    """The mesh of one panel."""

    panel: Panel
    points: Floats
    cells: Ints
    """Four points each, anticlockwise in the panel's axes; a triangle repeats its last."""
    nodes: Ints
    """Points with the same number move together."""
    hinges: Ints | None = None
    """Points of one node turn together if they have the same number here. Default: all 0."""
    on_mirror: Bools | None = None
    """For each point, whether it lies on a plane of symmetry across x, and across y."""


class Mesh:
    """All patches in single arrays, so that nothing loops over panels or elements."""

    def __init__(self, patches: Sequence[Patch], node_shifts: Floats | None = None) -> None:
        """`node_shifts` moves each node off its points, which then hang on it by rigid arms."""
        self._node_shifts = node_shifts
        self.patches = tuple(patches)
        self.panels = tuple(patch.panel for patch in patches)
        self._starts = [0, *accumulate(len(patch.points) for patch in patches)]
        self.points: Floats = np.concatenate([np.zeros((0, 2)), *(p.points for p in patches)])
        self.panel_axes: Floats = np.array([panel.axes for panel in self.panels], float).reshape(
            -1, 3, 3
        )
        joined = number_points([(p.cells, p.nodes, p.hinges, p.on_mirror) for p in patches])
        self.panel_of, self.cells, self.on_mirror = joined.panel_of, joined.cells, joined.on_mirror
        self.node_count = joined.node_count
        self.translation = joined.translation
        """The triple of each point's translations; these come first, one for each node."""
        self.rotation = joined.rotation
        self.owner = joined.owner
        """One point of each of the panels' triples."""
        self.node_of = joined.node_of
        """For every triple, that of its node's translations."""

    def with_triples(self, nodes: Ints, positions: Floats) -> "Mesh":
        """With more triples, each by that of its node's translations and by the node's position."""
        wider = copy(self)
        wider.node_of = np.concatenate([self.node_of, nodes])
        wider.node_positions = np.concatenate([self.node_positions, positions])
        return wider

    @property
    def triple_count(self) -> int:
        return len(self.node_of)

    @property
    def turning(self) -> Bools:
        """Whether each triple is one of rotations."""
        return np.asarray(self.node_of != np.arange(self.triple_count))

    @cached_property
    def node_positions(self) -> Floats:
        """Of each triple's node."""
        return (self.positions - self.offsets).take(self.owner, axis=0)

    def points_of(self, panel: int) -> slice:
        """The points of one panel."""
        return slice(self._starts[panel], self._starts[panel + 1])

    @cached_property
    def axes(self) -> Floats:
        """The axes of each point's panel."""
        return self.panel_axes.take(self.panel_of, axis=0)

    @cached_property
    def positions(self) -> Floats:
        """Each point in space."""
        origins = np.array([panel.origin for panel in self.panels]).reshape(-1, 3)
        in_plane = self.points[:, :1] * self.axes[:, 0] + self.points[:, 1:] * self.axes[:, 1]
        return np.asarray(origins.take(self.panel_of, axis=0) + in_plane)

    @cached_property
    def offsets(self) -> Floats:
        """From each point's node to the point: not zero at a welded gap or a shifted node."""
        gaps = self.positions - self.positions.take(self.owner[self.translation], axis=0)
        if self._node_shifts is not None:
            gaps -= self._node_shifts[self.translation]
        return np.where(abs(gaps) > 1e-8, gaps, 0.0)

    @cached_property
    def edge_sides(self) -> Ints:
        """The sides on each panel's boundary, save those on a plane of symmetry."""
        return _edge_sides(self.cells, self.on_mirror)


@remembered
def _edge_sides(cells: Ints, on_mirror: Bools) -> Ints:
    sides = boundary_sides(cells)
    start, end = on_mirror[sides.T]
    return np.compress(~(start & end).any(axis=1), sides, axis=0)


def cell_sides(cells: Ints) -> Ints:
    """Start and end of every side of every cell."""
    sides = cells.take([0, 1, 1, 2, 2, 3, 3, 0], axis=1).reshape(-1, 2)
    return sides.compress(sides[:, 0] != sides[:, 1], axis=0)


def boundary_sides(cells: Ints) -> Ints:
    """The sides that only one cell has, with that cell on their left."""
    sides = cell_sides(cells)
    keys = np.minimum(*sides.T) * (cells.max(initial=0) + 1) + np.maximum(*sides.T)
    _, first, count = np.unique(keys, return_index=True, return_counts=True)
    return np.asarray(sides[first[count == 1]])


def grid_cells(columns: int, rows: int) -> Ints:
    """The quadrilaterals of a grid of points in which the row number varies fastest."""
    first = (np.arange(columns - 1)[:, None] * rows + np.arange(rows - 1)).ravel()
    return np.asarray(first[:, None] + [0, rows, rows + 1, 1])


def split_along(cells: Ints, cuts: Ints) -> tuple[Ints, Ints]:
    """New cells that share no point across these sides, and the old number of each new point."""
    count = cells.max() + 1
    corners = np.arange(cells.size).reshape(cells.shape)
    starts, ends = corners.ravel(), np.roll(corners, -1, axis=1).ravel()
    low, high = np.sort([cells.ravel()[starts], cells.ravel()[ends]], axis=0)
    keys = low * count + high
    open_sides = np.flatnonzero((low != high) & ~np.isin(keys, np.sort(cuts, axis=1) @ [count, 1]))
    order = open_sides[keys[open_sides].argsort()]
    paired = np.flatnonzero(np.diff(keys[order]) == 0)
    one, other = order[paired], order[paired + 1]
    fans = components(
        cells.size,
        np.concatenate([starts[one], ends[one], starts[low == high]]),
        np.concatenate([ends[other], starts[other], ends[low == high]]),
    )
    old = np.zeros(fans.max() + 1, dtype=np.int64)
    old[fans] = cells.ravel()
    return fans.reshape(cells.shape), old
