"""From a panel's nodal fields to its two strips, by the conventions of docs/design.md."""

from typing import NamedTuple

import numpy as np
import shapely
from scipy import sparse

from tests.audit.strips import Strip

QUANTITIES = ("mx_knm_m", "my_knm_m", "mxy_knm_m", "nx_kn_m", "ny_kn_m", "nxy_kn_m")
QUANTITIES += ("vx_kn_m", "vy_kn_m", "deflection_mm")
DEFLECTION = -1
_CROSSING_SLOPE = 0.4
"""Bars at less than this to a side run along it."""


class Corner(NamedTuple):
    """A point where elastic forces have no finite value."""

    position: tuple[float, float, float]
    radius: float
    in_moments: bool


class Column(NamedTuple):
    position: tuple[float, float, float]
    size: float
    sharing_width: float


class Panel(NamedTuple):
    name: str
    thickness: float
    span: float
    heads: tuple[float | None, float | None]
    is_thick: bool


def nodal_values(panel_result):
    """By (quantity, node)."""
    return np.array([getattr(panel_result.fields, name)[:] for name in QUANTITIES])


class Mesh:
    def __init__(self, fields):
        self.points = np.column_stack([fields.x_m[:], fields.y_m[:]])
        self._origin, self._axes = np.array(fields.origin_m), np.reshape(fields.axes, (3, 3))
        cells = np.reshape(fields.cells[:], (-1, 4))
        quarters = shapely.area(shapely.polygons(self.points[cells])) / 4
        self.areas = np.bincount(cells.ravel(), quarters.repeat(4))
        pairs = np.sort(np.column_stack([cells.ravel(), np.roll(cells, 1, axis=1).ravel()]))
        pairs, counts = np.unique(pairs[pairs[:, 0] != pairs[:, 1]], axis=0, return_counts=True)
        # A joint inside a face has nodes of its own on each side, so it shows as a rim too.
        self._rim = self.points[pairs[counts == 1]]
        self.runs = abs(self._rim[:, 1] - self._rim[:, 0])

    @property
    def places(self):
        return self._origin + self.points @ self._axes[:2]

    def to_rim(self, sides=slice(None)):
        if not len(self._rim[sides]):
            return np.full(len(self.points), np.inf)
        lines = shapely.line_merge(shapely.multilinestrings(self._rim[sides]))
        return shapely.distance(shapely.points(self.points), shapely.simplify(lines, 1e-6))

    def to_point(self, position):
        """From each node; infinite if the point is not in the panel's plane."""
        *place, off = self._axes @ (np.array(position) - self._origin)
        return np.hypot(*(self.points - place).T) + (np.inf if abs(off) > 1e-3 else 0)

    def means(self, axis, windows):
        """A matrix that keeps each node's value, or inside a window takes a weighted mean."""
        owner = np.full(len(self.points), -1)
        for number, window in enumerate(windows):
            owner[self.to_point(window.position) < window.reach] = number
        rows = columns = np.flatnonzero(owner < 0)
        parts = [(np.ones(len(rows)), rows, columns)]
        for number in np.unique(owner[owner >= 0]):
            window, targets = windows[number], np.flatnonzero(owner == number)
            sources = np.flatnonzero(self.to_point(window.position) < 2 * window.width)
            along, across = (
                abs(self.points[targets, None, own] - self.points[sources, own])
                for own in (axis, 1 - axis)
            )
            weights = window.weights(along, across) * self.areas[sources]
            weights /= weights.sum(axis=1, keepdims=True)
            rows, columns = weights.nonzero()
            parts.append((weights[rows, columns], targets[rows], sources[columns]))
        weights, rows, columns = map(np.concatenate, zip(*parts, strict=True))
        return sparse.csr_array((weights, (rows, columns)), (len(owner),) * 2), owner >= 0


class Window(NamedTuple):
    """Its weights add up to `width` across the bars, and fade to nothing at `length` along them."""

    position: tuple[float, float, float]
    width: float
    length: float
    over_column: bool

    @property
    def reach(self):
        return self.width / 2 if self.over_column else self.width

    def weights(self, along, across):
        full, none = (3 / 8, 5 / 8) if self.over_column else (0, 1)
        sideways = np.interp(across / self.width, (full, none), (1, 0))
        return sideways * np.interp(along / self.length, (0, 1), (1, 0))


def strips_of(panel, mesh, values, corners, columns=()):
    """`values` is by (combination, quantity, node)."""
    t = panel.thickness
    at_columns = [Window(c.position, c.sharing_width, max(c.size / 2, t), True) for c in columns]
    at_corners = [Window(c.position, 2 * c.radius, c.radius / 2, False) for c in corners]
    sharp = [window for window, own in zip(at_corners, corners, strict=True) if own.in_moments]
    shears, left_out = _shears(panel, mesh, values, corners, columns)
    for axis in (0, 1):
        of_moments, _ = mesh.means(axis, sharp + at_columns)
        of_forces, averaged = mesh.means(axis, at_corners + at_columns)
        yield Strip(
            panel.name,
            axis,
            t,
            panel.heads,
            _in_edge(mesh, axis, panel.span / 4, sharp + at_columns),
            moment=values[:, axis] @ of_moments.T,
            twist=values[:, 2] @ of_moments.T,
            force=values[:, 3 + axis] @ of_forces.T,
            in_plane_shear=values[:, 5] @ of_forces.T,
            shear=shears[axis],
            averaged=averaged,
            shear_left_out=left_out,
            places=mesh.places,
        )


def _in_edge(mesh, axis, reach, windows):
    crossed = mesh.runs[:, 1 - axis] > _CROSSING_SLOPE * mesh.runs[:, axis]
    found = mesh.to_rim(crossed) <= reach
    for window in windows:
        own = np.clip(reach, window.reach, 2 * window.width) if window.over_column else reach
        found |= mesh.to_point(window.position) <= own
    return found


def _shears(panel, mesh, values, corners, columns):
    """The resultant, for the bars that run most nearly along it; and the nodes left out."""
    left_out = mesh.to_rim() < panel.thickness / 2
    for corner in corners:
        left_out |= mesh.to_point(corner.position) < 2 * corner.radius
    for column in columns:
        within = column.size / 2 + 2 * panel.thickness  # Punching is checked there instead.
        left_out |= mesh.to_point(column.position) < within
    parts = abs(values[:, 6:8]) * ~left_out
    if panel.is_thick:
        # Along an edge the twisting moment returns as shear, and the bars already carry that twist.
        layer = max(panel.thickness, np.ptp(mesh.points, axis=0).min() / 10)
        for axis in (0, 1):
            parts[:, axis] *= mesh.to_rim(mesh.runs[:, axis] >= mesh.runs[:, 1 - axis]) >= layer
    along_x, resultant = parts[:, 0] >= parts[:, 1], np.hypot(parts[:, 0], parts[:, 1])
    return (resultant * along_x, resultant * ~along_x), left_out
