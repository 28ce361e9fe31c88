"""Reading a panel's fields at its centre, at the middle of its edges and at their extremes."""

from collections.abc import Sequence

import numpy as np

from cisterna.mechanics.arrays import TIE, Floats, Ints
from cisterna.mechanics.shells.extremes import Peak, clearances_of_peaks, extremes
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import cell_sides

_ALONG_X = [Quantity.MX, Quantity.NX, Quantity.VX]
_ON_THE_RIM = 1e-6
"""In m. The zones at the two ends of a short side touch at its middle, which still counts."""


def spreads(fields: PanelFields, peaks: Sequence[Peak] = ()) -> Floats:
    """Centre, start, end, min and max, by (case, quantity, those five).

    The first three are read where they lie, but count for min and max only clear of the peaks.
    """
    middle = (fields.points.min(axis=0) + fields.points.max(axis=0)) / 2
    (by_x, at_x), (by_y, at_y) = (_along_middle(fields, middle, axis) for axis in (0, 1))
    clearance = clearances_of_peaks(fields.panel, np.concatenate([at_x, at_y]), peaks)
    clear_x, clear = np.split(clearance >= -_ON_THE_RIM, 2, axis=1)
    by_y[:, _ALONG_X, 1:], clear[_ALONG_X, 1:] = by_x[:, _ALONG_X, 1:], clear_x[_ALONG_X, 1:]
    found = np.concatenate([by_y, extremes(fields, peaks)], axis=2)
    counted = np.where(np.pad(clear, ((0, 0), (0, 2)), constant_values=True), found, np.nan)
    found[..., 3], found[..., 4] = np.nanmin(counted, axis=2), np.nanmax(counted, axis=2)
    return found


def _along_middle(fields: PanelFields, middle: Floats, axis: int) -> tuple[Floats, Floats]:
    """Values and places: the centre, start and end of the line through the middle along an axis."""
    tolerance = 1e-7 * np.abs(fields.points - middle).max()
    along, across = fields.points[:, axis], fields.points[:, 1 - axis] - middle[1 - axis]
    across[np.abs(across) < tolerance] = 0
    at_corners = across[fields.cells.T]
    low, high = at_corners.min(axis=0), at_corners.max(axis=0)
    on_line = np.flatnonzero(across == 0)
    if len(on_line) and not (low * high < 0).any():
        places = along[on_line]
        wanted = np.array([[middle[axis]], [places.min()], [places.max()]])
        which, points = np.nonzero(abs(places - wanted) <= tolerance)
        if which.tolist() == [0, 1, 2]:  # One point at each place, as on most grids.
            return fields.values[..., on_line[points]], fields.points[on_line[points]]
    touched = (low <= 0) & (high >= 0)
    first = fields.cells[touched]
    second = np.roll(first, -1, axis=1)
    crossing = (across[first] == 0) | (across[first] * across[second] < 0)
    drop = across[first] - across[second]
    share = np.divide(across[first], drop, out=np.zeros_like(drop), where=crossing & (drop != 0))
    places = along[first] + share * (along[second] - along[first])

    # Where the line enters and leaves each cell that it touches.
    ends = np.array(
        [
            np.where(crossing, places, np.inf).argmin(axis=1),
            np.where(crossing, places, -np.inf).argmax(axis=1),
        ]
    )
    picked = np.arange(len(first)), ends
    enters, leaves = places[picked]
    corners = np.concatenate([first[picked], second[picked]]).T

    found, read_at = [], np.tile(middle, (3, 1))
    for index, place in enumerate((middle[axis], enters.min(), leaves.max())):
        nearest = np.clip(place, enters, leaves)
        read_at[index, axis] = nearest[abs(nearest - place).argmin()]
        options = []
        for cell in np.flatnonzero(abs(nearest - place) <= abs(nearest - place).min() + tolerance):
            part = (nearest - enters)[cell] / max((leaves - enters)[cell], tolerance)
            on_sides = share[picked][:, cell]
            weights = np.concatenate([1 - on_sides, on_sides]) * np.tile([1 - part, part], 2)
            options.append(_interpolated(fields, corners[cell], weights))
        # On a junction the two sides differ, and the larger is the safe one; a tie goes to +.
        values = np.stack(options, axis=2)
        larger = (abs(values) + TIE * values).argmax(axis=2, keepdims=True)
        found.append(np.take_along_axis(values, larger, axis=2))
    return np.concatenate(found, axis=2), read_at


def _interpolated(fields: PanelFields, points: Ints, weights: Floats) -> Floats:
    """Adding half of each point's own slope makes linear weights exact for a quadratic field."""
    found = fields.values[..., points] @ weights
    place = weights @ fields.points[points]
    for point, weight in zip(points, weights, strict=True):
        if 1e-6 < weight < 1 - 1e-6:
            sides = cell_sides(fields.cells[(fields.cells == point).any(axis=1)])
            around = np.setdiff1d(sides[(sides == point).any(axis=1)], point)
            runs = fields.points[around] - fields.points[point]
            pulls = runs / np.linalg.norm(runs, axis=1)[:, None] ** 3
            shares = pulls @ np.linalg.solve(runs.T @ pulls, place - fields.points[point])
            rises = fields.values[..., around] - fields.values[..., [point]]
            found += weight * rises @ shares / 2
    return found
