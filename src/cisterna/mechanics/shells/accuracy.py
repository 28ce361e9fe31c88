"""The error of each panel's least and greatest moments and shears, from a second mesh.

An error is a share of the value itself, or of half the case's largest if that is more: a small
value that governs nothing may be far out without harm.

The constants were tuned on random shells and tanks of seeds below 300, and on Morley's skew plate,
to state at least half of the true error and yet keep ordinary tanks under 3 %. Lower shares hide
errors; higher ones refine tanks that need no refining. `make mesh-error` measures both.
"""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.extrapolation import Subdivision
from cisterna.mechanics.shells.extremes import Peak, clearances
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import cell_sides
from cisterna.mechanics.shells.sums import Sums

GAUGED = [Quantity.MX, Quantity.MY, Quantity.VX, Quantity.VY]
_MOMENTS, _SHEARS = slice(0, 2), slice(2, 4)
_MEMBRANE = slice(Quantity.NX, Quantity.VX)

_LEFT_BY_EXTRAPOLATION = np.array([0.25, 0.25, 0.5, 0.5])
"""Of the change from the coarse mesh, in a smooth field. Shears converge more slowly."""
_LEFT_AT_A_PEAK = 0.9
"""The same at a vertex, where the error no longer falls with the square of the size."""
_CELLS_NEAR_A_PEAK = 2.4
_OF_A_MOVING_PEAK = 0.7
"""Of that share, on the change of the extreme itself, which may lie between the coarse points."""
_LEFT_BY_HALVING = np.array([0.6, 0.6, 1.0, 1.0])
"""Of the change from cells twice the size: 1/3 if the error goes with h², and 1 if with h."""
_SCATTER_ON_SKEW_CELLS = np.array([0, 0, 0.06, 0.06])
"""Of the value. There a shear also scatters in a way that two meshes do not show."""

_OF_THE_CASE = 0.5
_OF_ALL_CASES = 0.25
"""Of the largest value: the least that an error is measured against."""
_SLIGHT_ECCENTRICITY = 0.02
"""In thicknesses, of the panel's mean membrane force: a smaller moment changes no steel."""
_SLIGHT_OF_LOAD = 0.001
"""Times p t², for a mean load p. It only keeps round-off out: a temperature's p is very large."""
_SLIGHT_SHEAR_SPAN = 4
"""In thicknesses: over it, a slight shear gives a slight moment."""


class Miss(NamedTuple):
    """The worst estimated error, as a share, and the panel that has it."""

    share: float = 0.0
    panel: str = ""


class Accuracy(NamedTuple):
    moments: Miss = Miss()
    shears: Miss = Miss()

    def or_worse(self, other: "Accuracy") -> "Accuracy":
        return Accuracy(*map(max, self, other))


class Readings(NamedTuple):
    """By (case, panel, gauged quantity, sign): the greatest of the field, then of its negative."""

    reported: Floats
    bound: Floats
    """With each point's own uncertainty added."""
    other: Floats
    """On the second mesh."""
    slight: Floats
    """The value below which the quantity is of no account."""

    @classmethod
    def joined(cls, parts: Sequence["Readings"]) -> "Readings":
        return cls(*map(np.concatenate, zip(*parts, strict=True)))

    def envelope(self) -> "Readings":
        return Readings(*(own.max(axis=0, keepdims=True) for own in self))


class _Reader:
    """Reads a panel where its `min` and `max` are read: outside the zones, and on their rims."""

    def __init__(self, part: PanelFields, whole: PanelFields, peaks: Sequence[Peak]) -> None:
        clearance = clearances(whole, peaks)[GAUGED, : len(part.points)]
        clear = clearance >= 0
        first, second = cell_sides(part.cells).T
        crossing = clear[:, first] != clear[:, second]
        on_rim = crossing.any(axis=0)
        self._first, self._second, crossing = first[on_rim], second[on_rim], crossing[:, on_rim]
        near, far = np.where(crossing, clearance[:, self._first], 0), clearance[:, self._second]
        self._shares = np.divide(near, near - far, out=np.zeros_like(near), where=crossing)
        self.left_out = np.where(np.hstack([clear, crossing]), 0, -np.inf)

    def sampled(self, values: Floats) -> Floats:
        start, end = values[..., self._first], values[..., self._second]
        return np.concatenate([values, start + self._shares * (end - start)], axis=-1)

    def extremes(self, samples: Floats, margins: Floats | float = 0.0) -> Floats:
        offsets = self.left_out + margins
        return np.stack([(offsets + samples).max(axis=-1), (offsets - samples).max(axis=-1)], -1)

    def at_extremes(self, samples: Floats, others: Floats) -> Floats:
        """`others`, by (quantity, sample), where the samples have their extremes."""
        places = [(self.left_out + own).argmax(axis=-1) for own in (samples, -samples)]
        return np.asarray(others[np.arange(len(GAUGED))[:, None], np.stack(places, -1)])


class Layout(NamedTuple):
    """The panels of one mesh, with no case: as modelled, and with their mirror images."""

    parts: Sequence[PanelFields]
    whole: Sequence[PanelFields]

    def readers(self, peaks: Sequence[Peak]) -> list[_Reader]:
        whole = {fields.panel.name: fields for fields in self.whole}
        return [_Reader(part, whole[part.panel.name], peaks) for part in self.parts]


class Gauge:
    """Compares the reported fields with those of the mesh that was subdivided, or of any other."""

    def __init__(self, own: Layout, other: Subdivision | Layout, peaks: Sequence[Peak]) -> None:
        self._names = [part.panel.name for part in own.parts]
        self._readers = own.readers(peaks)
        self._area = sum(float(np.ptp(part.points, axis=0).prod()) for part in own.parts)
        skew = np.array([_has_skew_cells(part) for part in own.parts])
        self._scatter = np.outer(skew, _SCATTER_ON_SKEW_CELLS)[..., None]
        self._subdivision = other if isinstance(other, Subdivision) else None
        if isinstance(other, Subdivision):
            self._left = _LEFT_BY_EXTRAPOLATION[:, None]
            self._left_at_points = [_left_at_points(part, peaks) for part in own.parts]
        else:
            self._other_readers = other.readers(peaks)
            pairs = zip(own.parts, other.parts, strict=True)
            self._left = np.array([_left_beside(*pair) for pair in pairs])[..., None]

    def read(
        self, panels: Sequence[PanelFields], others: Sequence[Floats], loads: Floats
    ) -> Readings:
        """`others` are the gauged quantities on the second mesh; `loads` sums their magnitudes."""
        found = []
        for index, (reader, fields, other) in enumerate(
            zip(self._readers, panels, others, strict=True)
        ):
            values = fields.values[:, GAUGED]
            samples = reader.sampled(values)
            reported = bound = reader.extremes(samples)
            if self._subdivision:
                both = np.stack([other, values[..., : other.shape[2]] - other])
                rough, change = reader.sampled(self._subdivision.interpolate(index, both))
                left = reader.sampled(self._left_at_points[index])
                bound = reader.extremes(samples, left * abs(change))
                # Slender cells can leave a sawtooth that the coarse points alone do not show.
                smooth = rough + change
                bound = np.maximum(bound, reader.extremes(smooth, left * abs(samples - smooth)))
                second = reader.extremes(rough)
                moved = _OF_A_MOVING_PEAK * reader.at_extremes(samples, left)
                bound = np.maximum(bound, reported + moved * abs(reported - second))
            else:
                own = self._other_readers[index]
                second = own.extremes(own.sampled(other))
            membrane = abs(fields.values[:, _MEMBRANE]).mean(axis=2).max(axis=1)
            slight = _slight(fields.panel.thickness, membrane, loads / self._area)
            found.append([reported, bound, second, slight])
        return Readings(*np.moveaxis(np.array(found), 0, 2))

    def envelope(
        self, each: Sequence[PanelFields], others: Sequence[Floats], loads: Floats, sums: Sums
    ) -> Readings:
        """The envelope of `read` over sums of the loads, of which each is given by itself."""
        found, greatest_load = [], (abs(sums.weights) @ loads).max(keepdims=True)
        for index, (reader, fields, other) in enumerate(
            zip(self._readers, each, others, strict=True)
        ):
            values = fields.values[:, GAUGED]
            samples = reader.sampled(values)
            if self._subdivision:
                both = np.stack([other, values[..., : other.shape[2]] - other])
                rough, change = reader.sampled(self._subdivision.interpolate(index, both))
                left = reader.sampled(self._left_at_points[index])
                extremes = _extrapolated(sums, samples, rough, change, left, reader.left_out)
            else:
                own = self._other_readers[index]
                reported = _greatest(sums, samples, reader.left_out)
                extremes = [reported, reported, _greatest(sums, own.sampled(other), own.left_out)]
            lots = sums.in_lots(fields.values[:, _MEMBRANE])
            membrane = np.array([max(np.abs(own, out=own).mean(axis=2).max() for own in lots)])
            slight = _slight(fields.panel.thickness, membrane, greatest_load / self._area)
            found.append([*extremes, slight[0]])
        return Readings(*np.moveaxis(np.array(found), 0, 1)[:, None])

    def greatest_moments(self, each: Sequence[PanelFields], sums: Sums) -> Floats:
        """The greatest magnitude that `read` would report, by (sum, panel)."""
        found = []
        for reader, fields in zip(self._readers, each, strict=True):
            samples = reader.sampled(fields.values[:, GAUGED])[:, _MOMENTS]
            lots = sums.in_lots(samples[:, reader.left_out[_MOMENTS] == 0])
            found.append(np.concatenate([abs(own).max(axis=1, initial=-np.inf) for own in lots]))
        return np.transpose(found)

    def accuracy(self, readings: Readings) -> Accuracy:
        reported, bound, other, slight = readings
        errors = np.maximum(bound - reported, self._left * abs(reported - other))
        errors += self._scatter * abs(reported)
        misses = []
        for kind in (_MOMENTS, _SHEARS):
            sizes = abs(reported[:, :, kind])
            largest = sizes.max(axis=(1, 2, 3), keepdims=True)
            least = np.maximum(_OF_THE_CASE * largest, _OF_ALL_CASES * largest.max())
            scales = np.maximum(np.maximum(sizes, least), slight[:, :, kind])
            shares = (errors[:, :, kind] / np.maximum(scales, 1e-300)).max(axis=(0, 2, 3))
            # Rounding names the same panel every time, among those that symmetry makes equal.
            misses.append(Miss(float(shares.max()), self._names[shares.round(6).argmax()]))
        return Accuracy(*misses)


def _greatest(sums: Sums, samples: Floats, left_out: Floats) -> Floats:
    """Over all sums, by (quantity, sign). A sample is read if its range passes a value reached."""
    found = np.full((len(GAUGED), 2), -np.inf)
    middle, spread = sums.range_of(samples)
    for quantity, sign in product(range(len(GAUGED)), (1, -1)):
        own = sign * samples[:, quantity]
        most = sign * middle[quantity] + spread[quantity] + left_out[quantity]
        if most[likeliest := most.argmax()] > -np.inf:
            reached = (sums.weights @ own[:, likeliest]).max()
            lots = sums.in_lots(own[:, most >= reached])
            found[quantity, int(sign < 0)] = max(lot.max(initial=reached) for lot in lots)
    return found


def _extrapolated(
    sums: Sums, samples: Floats, rough: Floats, change: Floats, left: Floats, left_out: Floats
) -> list[Floats]:
    """`reported`, `bound` and `other` of `Gauge.read` over all sums, by (quantity, sign).

    Let some sum reach R at some sample, and let no sum differ anywhere between the meshes by more
    than D. A sum's two extremes then differ by at most D, so one whose extreme is below R - D has
    no part in the envelope, and any other has both its extremes above R - 2 D. Samples that can
    come to less than that, with their margins, need not be read.
    """
    found = np.full((3, len(GAUGED), 2), -np.inf)
    every = np.stack([samples, rough, rough + change, change, samples - rough - change], axis=1)
    middle, spread = sums.range_of(every)
    largest = abs(middle[3:]) + spread[3:]
    apart = np.where(left_out == 0, largest.sum(axis=0), 0).max(axis=1)
    spread[[0, 2]] += left * largest
    for sign in (1, -1):
        mosts = (sign * middle[:3] + spread[:3]).max(axis=0) + left_out
        for quantity, most in enumerate(mosts):
            if most[likeliest := most.argmax()] == -np.inf:
                continue
            reached = (sign * sums.weights @ samples[:, quantity, likeliest]).max()
            read = most >= min(reached - 2 * apart[quantity], most[likeliest])
            share, own = left[quantity, read], found[:, quantity, int(sign < 0)]
            for lot in sums.in_lots(sign * every[:, :, quantity, read]):
                fine, coarse, smooth, changed, sawtooth = lot.swapaxes(0, 1)
                reported, second = fine.max(axis=1), coarse.max(axis=1)
                moved = _OF_A_MOVING_PEAK * share[fine.argmax(axis=1)]
                bound = max(
                    (fine + share * abs(changed)).max(),
                    (smooth + share * abs(sawtooth)).max(),
                    (reported + moved * abs(reported - second)).max(),
                )
                np.maximum(own, [reported.max(), bound, second.max()], out=own)
    return list(found)


def _has_skew_cells(part: PanelFields) -> bool:
    runs = abs(part.points[part.cells[:, 1:3]] - part.points[part.cells[:, :2]])
    return bool((runs.min(axis=-1) > 0.01 * runs.max(axis=-1)).any())


def _left_at_points(part: PanelFields, peaks: Sequence[Peak]) -> Floats:
    """By (gauged quantity, point): the share of the change that extrapolation leaves as error."""
    places = np.reshape([peak.position for peak in peaks], (-1, 3)) - part.panel.origin
    x, y, off = part.panel.axes @ places.T
    points = part.points @ [1, 1j]
    on_panel = (x + 1j * y)[abs(off) < part.panel.thickness]
    distances = np.full(len(points), np.inf)
    for place in on_panel:
        np.minimum(distances, abs(points - place), out=distances)
    start, end = cell_sides(part.cells).T
    sizes, lengths = np.zeros(len(points)), abs(points[start] - points[end])
    np.maximum.at(sizes, start, lengths)
    np.maximum.at(sizes, end, lengths)
    nearness = np.maximum(1 - distances / (_CELLS_NEAR_A_PEAK * sizes), 0)
    smooth = _LEFT_BY_EXTRAPOLATION[:, None]
    return np.asarray(smooth + (_LEFT_AT_A_PEAK - smooth) * nearness)


def _left_beside(part: PanelFields, other: PanelFields) -> Floats:
    """A panel's error over its difference from another mesh of it, coarser or subdivided."""
    ratio = len(part.cells) / len(other.cells)
    if ratio < 1 / 3:
        return 1 + _LEFT_BY_HALVING
    # Meshes that are more alike differ by less of their error.
    return _LEFT_BY_HALVING * 3 / (min(max(ratio, 2), 4) - 1)


def _slight(thickness: float, membrane: Floats, pressures: Floats) -> Floats:
    """By (case, gauged quantity, sign), from each case's greatest mean membrane force."""
    moments = thickness * np.maximum(
        _SLIGHT_ECCENTRICITY * membrane, _SLIGHT_OF_LOAD * pressures * thickness
    )
    arms = np.repeat([1, _SLIGHT_SHEAR_SPAN * thickness], 4).reshape(4, 2)
    return np.asarray(moments[:, None, None] / arms)
