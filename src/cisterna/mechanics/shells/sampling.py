"""Reading a panel's fields at its centre, at the middle of its edges and at their extremes."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.mechanics.arrays import TIE, Bools, Floats, Ints
from cisterna.mechanics.remembering import remembered
from cisterna.mechanics.shells.extremes import Peak, clearances_of_peaks, extremes, with_edge_layers
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import cell_sides

_ALONG_X = [Quantity.MX, Quantity.NX, Quantity.VX]
_QUANTITIES = np.arange(len(Quantity))[:, None]
_PROBES = np.array([[3, 1, 2] if own in _ALONG_X else [3, 4, 5] for own in Quantity])
"""Which of `_probes` are each quantity's centre, start and end."""
_SAME_PLACE = 1e-7
"""Of the panel's half extent."""
_VALUES_AT_ONCE = 100_000
"""Panels are read together up to this many, which spares calls and still fits the cache."""
_ON_THE_RIM = 1e-6
"""In m. The zones at the two ends of a short side touch at its middle, which still counts."""


def spreads(panels: Sequence[PanelFields], peaks: Sequence[Peak] = ()) -> list[Floats]:
    """Centre, start, end, min and max of each panel, by (case, quantity, those five).

    The first three are read where they lie, but count for min and max only clear of the peaks.
    """
    return [own for few in _a_few_at_a_time(panels) for own in _spreads(few, peaks)]


def _a_few_at_a_time(panels: Sequence[PanelFields]) -> Iterator[list[PanelFields]]:
    few: list[PanelFields] = []
    size = 0
    for fields in panels:
        if few and size + fields.values.size > _VALUES_AT_ONCE:
            yield few
            few, size = [], 0
        few.append(fields)
        size += fields.values.size
    if few:
        yield few


def _spreads(panels: list[PanelFields], peaks: Sequence[Peak]) -> Floats:
    """By (panel, case, quantity, those five)."""
    probed, of_probes, of_points = [], [], []
    for fields in panels:
        values, places = _probes(fields)
        found = clearances_of_peaks(fields.panel, np.concatenate([places, fields.points]), peaks)
        probed.append(values)
        of_probes.append(found[:, : len(places)])
        of_points.append(with_edge_layers(fields, found[:, len(places) :]))
    read = np.array(probed)[:, :, _QUANTITIES, _PROBES]
    clear = (np.array(of_probes)[:, _QUANTITIES, _PROBES] >= -_ON_THE_RIM)[:, None]
    ends = extremes(panels, np.concatenate(of_points, axis=1)).transpose(2, 0, 1, 3)
    ends[..., 0] = np.minimum(ends[..., 0], np.where(clear, read, np.inf).min(axis=3))
    ends[..., 1] = np.maximum(ends[..., 1], np.where(clear, read, -np.inf).max(axis=3))
    return np.concatenate([read, ends], axis=3)


def _probes(fields: PanelFields) -> tuple[Floats, Floats]:
    """Values and places: `_along_middle` of x, and then of y."""
    coordinates = fields.points.T.copy()
    low, high = coordinates.min(axis=1), coordinates.max(axis=1)
    middle = (low + high) / 2
    beyond = coordinates - np.array([middle, low, high])[..., None]
    level = abs(beyond) <= _SAME_PLACE * max((high - middle).tolist())
    points = _probed_points(fields.cells, level, (beyond[0] > 0) & ~level[0])
    if len(points):
        return fields.values.take(points, axis=2), fields.points.take(points, axis=0)
    (by_x, at_x), (by_y, at_y) = (_along_middle(fields, middle, axis) for axis in (0, 1))
    return np.concatenate([by_x, by_y], axis=2), np.concatenate([at_x, at_y])


@remembered
def _probed_points(cells: Ints, level: Bools, past_middle: Bools) -> Ints:
    """The point at each of the six places if there is just one, as on most grids; else none.

    `level` is by (middle or least or greatest, axis, point), and `past_middle` by the last two.
    """
    before_middle = ~past_middle & ~level[0]
    cut = past_middle.take(cells.T, axis=1).any(axis=1) & before_middle.take(cells.T, axis=1).any(
        axis=1
    )
    which, points = np.nonzero(
        np.concatenate([level[:, 0] & level[0, 1], level[:, 1] & level[0, 0]])
    )
    return points if which.tolist() == list(range(6)) and not cut.any() else points[:0]


def _along_middle(fields: PanelFields, middle: Floats, axis: int) -> tuple[Floats, Floats]:
    """Values and places: the centre, start and end of the line through the middle along an axis."""
    tolerance = _SAME_PLACE * np.abs(fields.points - middle).max()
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
