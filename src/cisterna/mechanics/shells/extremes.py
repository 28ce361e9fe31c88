"""The least and greatest of each field, read so that they do not depend on the mesh."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import Panel, boundary_sides, cell_sides

_IN_LINE = 0.05
"""Radians within which two sides at a point count as one line."""

_MOMENTS = slice(Quantity.MX, Quantity.NX)
_FORCES = slice(Quantity.NX, Quantity.DEFLECTION)


class Peak(NamedTuple):
    """A point where elasticity gives no finite value.

    Moments are read `radius` from it. Shears and membrane forces rise more steeply, and are read
    twice as far.
    """

    position: Floats
    radius: float
    in_moments: bool = True
    """False where only shears and membrane forces are unbounded."""


def extremes(fields: PanelFields, peaks: Sequence[Peak]) -> Floats:
    """By (case, quantity, least or greatest)."""
    values = fields.values
    clearance = clearances(fields, peaks)
    clear = clearance >= 0
    at = np.stack(
        [
            np.where(clear, values, np.inf).argmin(axis=2),
            np.where(clear, values, -np.inf).argmax(axis=2),
        ],
        axis=2,
    )
    neighbours = _lines_through(fields, at)
    quantities = np.arange(len(Quantity))[:, None, None, None]
    usable = clear[quantities, neighbours].all(axis=-1, keepdims=True)
    found = _vertices(fields, at, np.where(usable, neighbours, at[..., None, None]))

    sides = cell_sides(fields.cells[clearance.min(axis=0)[fields.cells.T].min(axis=0) < 0])
    if len(sides):
        first, second = sides.T
        crossing = clear[:, first] != clear[:, second]
        near, far = np.where(crossing, clearance[:, first], 0), clearance[:, second]
        share = np.divide(near, near - far, out=np.zeros_like(near), where=crossing)
        on_rim = values[..., first] * (1 - share) + values[..., second] * share
        found[..., 0] = np.minimum(found[..., 0], np.where(crossing, on_rim, np.inf).min(axis=2))
        found[..., 1] = np.maximum(found[..., 1], np.where(crossing, on_rim, -np.inf).max(axis=2))
    return found


def clearances(fields: PanelFields, peaks: Sequence[Peak]) -> Floats:
    """By (quantity, point): how far outside the zones that are left out; negative inside."""
    found = clearances_of_peaks(fields.panel, fields.points, peaks)
    if fields.panel.thick:
        found[Quantity.VX : Quantity.VY + 1] = np.minimum(
            found[Quantity.VX : Quantity.VY + 1], _clearance_of_edge_layers(fields)
        )
    # A panel that lies wholly inside the zones has nothing else to show.
    found[found.max(axis=1) < 0] = np.inf
    return found


def clearances_of_peaks(panel: Panel, places: Floats, peaks: Sequence[Peak]) -> Floats:
    """By (quantity, place in the panel): how far outside the peaks' zones."""
    found = np.full((len(Quantity), len(places)), np.inf)
    if peaks:
        positions, radii, in_moments = map(np.array, zip(*peaks, strict=True))
        local = (positions - panel.origin) @ panel.axes.T
        near = abs(local[:, 2]) < radii
        (x, y, off), radii = local[near].T[..., None], radii[near, None]
        distances = np.sqrt((places[:, 0] - x) ** 2 + (places[:, 1] - y) ** 2 + off**2)
        found[_FORCES] = (distances - 2 * radii).min(axis=0, initial=np.inf)
        found[_MOMENTS] = (distances - radii)[in_moments[near]].min(axis=0, initial=np.inf)
    return found


def _clearance_of_edge_layers(fields: PanelFields) -> Floats:
    """In a thick panel the twisting moment returns as shear along each edge, in a thin layer."""
    from scipy.spatial import KDTree  # Slow to import, and thin panels do without.

    sides = boundary_sides(fields.cells)
    x, y = abs(fields.points[sides[:, 0]] - fields.points[sides[:, 1]]).T
    width = max(fields.panel.thickness, np.ptp(fields.points, axis=0).min() / 10)
    edges = (KDTree(fields.points[np.unique(sides[along])]) for along in (x >= y, y >= x))
    return np.array([edge.query(fields.points)[0] - width for edge in edges])


def _vertices(fields: PanelFields, at: Ints, neighbours: Ints) -> Floats:
    """The values at these points, carried to the vertex of a parabola along each mesh line."""
    found = np.take_along_axis(fields.values, at, axis=2)
    lengths = np.linalg.norm(fields.points[neighbours] - fields.points[at, None, None], axis=-1)
    lengths[lengths == 0] = 1
    around = np.take_along_axis(fields.values, neighbours.reshape(*at.shape[:2], -1), axis=2)
    rises = (around.reshape(neighbours.shape) - found[..., None, None]) / lengths
    curvature = rises.sum(axis=-1) / lengths.sum(axis=-1)
    slope = rises[..., 0] - curvature * lengths[..., 0]
    gain = np.divide(-(slope**2), 4 * curvature, out=np.zeros_like(slope), where=curvature != 0)
    return np.asarray(found + gain.sum(axis=-1))


def _lines_through(fields: PanelFields, at: Ints) -> Ints:
    """By (*at, line, end): up to two pairs of opposite neighbours, else the point itself."""
    count = len(fields.points)
    wanted = np.zeros(count, dtype=bool)
    wanted[at] = True
    sides = cell_sides(fields.cells[wanted[fields.cells.T].any(axis=0)])
    start, end = np.concatenate([sides, sides[:, ::-1]]).T
    start, end = np.divmod(np.unique((start * count + end)[wanted[start]]), count)
    x, y = (fields.points[end] - fields.points[start]).T
    # The offset keeps a line along an axis from straddling the wrap at half a turn.
    bearings = 4 * start + (np.arctan2(y, x) + 0.1) % np.pi
    order = np.argsort(bearings)
    paired = np.flatnonzero(np.diff(bearings[order]) < _IN_LINE)
    points = start[order[paired]]
    line = np.arange(len(points)) - np.searchsorted(points, points)
    lines = np.repeat(np.arange(count), 4).reshape(count, 2, 2)
    pairs = np.column_stack([end[order[paired]], end[order[paired + 1]]])
    lines[points[line < 2], line[line < 2]] = pairs[line < 2]
    return np.asarray(lines[at])
