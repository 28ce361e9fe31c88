"""Reading a panel's fields at its centre, at the middle of its edges and at their extremes."""

from collections.abc import Sequence

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.extremes import Peak, extremes
from cisterna.mechanics.shells.fields import PanelFields, Quantity

_ALONG_X = [Quantity.MX, Quantity.NX, Quantity.VX]


def spreads(fields: PanelFields, peaks: Sequence[Peak] = ()) -> Floats:
    """Centre, start, end, min and max, by (case, quantity, those five)."""
    middle = (fields.points.min(axis=0) + fields.points.max(axis=0)) / 2
    by_x, by_y = (_along_middle(fields, middle, axis) for axis in (0, 1))
    by_y[:, _ALONG_X, 1:] = by_x[:, _ALONG_X, 1:]
    found = np.concatenate([by_y, extremes(fields, peaks)], axis=2)
    found[..., 3], found[..., 4] = found.min(axis=2), found.max(axis=2)
    return found


def _along_middle(fields: PanelFields, middle: Floats, axis: int) -> Floats:
    """Values at the centre, start and end of the line through the middle along one axis."""
    tolerance = 1e-7 * np.abs(fields.points - middle).max()
    along, across = fields.points[:, axis], fields.points[:, 1 - axis] - middle[1 - axis]
    across[np.abs(across) < tolerance] = 0
    touched = (across[fields.cells].min(axis=1) <= 0) & (across[fields.cells].max(axis=1) >= 0)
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
    values = fields.values[..., first[picked]] * (1 - share[picked])
    values += fields.values[..., second[picked]] * share[picked]

    found = []
    for place in (middle[axis], enters.min(), leaves.max()):
        nearest = np.clip(place, enters, leaves)
        cells = np.flatnonzero(abs(nearest - place) <= abs(nearest - place).min() + tolerance)
        part = (nearest - enters)[cells] / np.maximum((leaves - enters)[cells], tolerance)
        options = values[..., 0, cells] * (1 - part) + values[..., 1, cells] * part
        # On a junction the two sides differ, and the larger is the safe one.
        found.append(np.take_along_axis(options, abs(options).argmax(axis=2)[..., None], axis=2))
    return np.concatenate(found, axis=2)
