"""The least and greatest of each field, read so that they do not depend on the mesh."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.remembering import remembered
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import Panel, boundary_sides, cell_sides

_IN_LINE = 0.05
"""Radians within which two sides at a point count as one line."""
_IMPOSED_ZERO = 1e-7
"""Of the value at a neighbouring point."""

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


def extremes(panels: Sequence[PanelFields], clearance: Floats) -> Floats:
    """By (case, quantity, panel, least or greatest). `clearance` joins the panels' `clearances`."""
    starts = [0, *accumulate(len(own.points) for own in panels)]
    sides = _sides([own.cells for own in panels], starts)
    points = np.concatenate([own.points for own in panels])
    values = np.ascontiguousarray(panels[0].values)
    if len(panels) > 1:
        values = np.concatenate([own.values for own in panels], axis=2)
    clear = clearance >= 0
    left_out, signed = np.where(clear, 0.0, np.inf), np.empty(values.shape)
    at = np.empty((*values.shape[:2], len(panels), 2), dtype=np.intp)
    for end, combine in enumerate((np.add, np.subtract)):
        combine(left_out, values, out=signed)
        for panel, (start, stop) in enumerate(pairwise(starts)):
            at[:, :, panel, end] = start + signed[..., start:stop].argmin(axis=2)
    neighbours = _lines_through(points, sides, at)
    usable = clear[np.arange(len(Quantity)).reshape(-1, 1, 1, 1, 1), neighbours]
    neighbours = np.where(usable & usable[..., ::-1], neighbours, at[..., None, None])
    found = _vertices(points, values, at, neighbours)

    in_a_zone = np.asarray(~clear.all(axis=0))
    sides = sides.compress(in_a_zone[sides[0]] | in_a_zone[sides[1]], axis=1)
    crossing = clear.take(sides[0], axis=1) != clear.take(sides[1], axis=1)
    if (on_rim := crossing.any(axis=0)).any():
        (first, second), crossing = sides[:, on_rim], crossing[:, on_rim]
        near, far = np.where(crossing, clearance[:, first], 0), clearance[:, second]
        share = np.divide(near, near - far, out=np.zeros(near.shape), where=crossing)
        rims = values.take(first, axis=2) * (1 - share) + values.take(second, axis=2) * share
        left_out, bounds = np.where(crossing, 0.0, np.inf), first.searchsorted(starts)
        own = (bounds[1:] > bounds[:-1]).nonzero()[0]
        least = np.minimum.reduceat(rims + left_out, bounds[own], axis=2)
        greatest = np.maximum.reduceat(rims - left_out, bounds[own], axis=2)
        found[:, :, own, 0] = np.minimum(found[:, :, own, 0], least)
        found[:, :, own, 1] = np.maximum(found[:, :, own, 1], greatest)
    return found


@remembered
def _sides(cells: list[Ints], starts: list[int]) -> Ints:
    """Each side of the panels once, in the order of their points, by (end, side)."""
    joined = np.concatenate([own + start for own, start in zip(cells, starts, strict=False)])
    first, second = cell_sides(joined).T
    keys = np.sort(np.minimum(first, second) * starts[-1] + np.maximum(first, second))
    return np.array(np.divmod(keys[np.diff(keys, prepend=-1) > 0], starts[-1]))


def clearances(fields: PanelFields, peaks: Sequence[Peak]) -> Floats:
    """By (quantity, point): how far outside the zones that are left out; negative inside."""
    return with_edge_layers(fields, clearances_of_peaks(fields.panel, fields.points, peaks))


def with_edge_layers(fields: PanelFields, found: Floats) -> Floats:
    """Turns the `clearances_of_peaks` of a panel's points into its `clearances`, in place."""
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


def _vertices(points: Floats, values: Floats, at: Ints, neighbours: Ints) -> Floats:
    """The values at these points, carried to the vertex of a parabola along each mesh line."""
    rows = np.arange(0, values.size, values.shape[2]).reshape(*values.shape[:2], 1, 1)
    found, around = values.take(rows + at), values.take(rows[..., None, None] + neighbours)
    places = points[:, 0] + 1j * points[:, 1]
    lengths = abs(places[neighbours] - places[at][..., None, None])
    lengths[lengths == 0] = 1
    rises = (around - found[..., None, None]) / lengths
    curvature = (rises[..., 0] + rises[..., 1]) / (lengths[..., 0] + lengths[..., 1])
    slope = rises[..., 0] - curvature * lengths[..., 0]
    gain = np.divide(-(slope**2), 4 * curvature, out=np.zeros(slope.shape), where=curvature != 0)
    # A zero that an edge imposes is no peak: round-off alone would say at which point it is read.
    gain[abs(found)[..., None] <= _IMPOSED_ZERO * abs(around).max(axis=-1)] = 0
    return np.asarray(found + (gain[..., 0] + gain[..., 1]))


def _lines_through(places: Floats, sides: Ints, at: Ints) -> Ints:
    """By (*at, line, end): up to two pairs of opposite neighbours, else the point itself."""
    count = len(places)
    wanted = np.zeros(count, dtype=bool)
    wanted[at] = True
    both_ways = [own.compress(wanted[own[0]], axis=1) for own in (sides, sides[::-1])]
    start, end = np.concatenate(both_ways, axis=1)
    x, y = (places.take(end, axis=0) - places.take(start, axis=0)).T
    # The offset keeps a line along an axis from straddling the wrap at half a turn.
    bearings = 4 * start + (np.arctan2(y, x) + 0.1) % np.pi
    order = bearings.argsort()
    start, end, bearings = start[order], end[order], bearings[order]
    paired = (bearings[1:] - bearings[:-1] < _IN_LINE).nonzero()[0]
    line = np.arange(len(paired)) - start[paired].searchsorted(start[paired])
    paired, line = paired[line < 2], line[line < 2]
    lines = np.arange(count).repeat(4).reshape(count, 2, 2)
    lines[start[paired], line] = end[paired[:, None] + [0, 1]]
    return lines.take(at, axis=0)
