"""The error of each panel's least and greatest moments and shears, from a second mesh.

An error is a share of the value itself, or of half the case's largest if that is more: a small
value that governs nothing may be far out without harm.

The constants were tuned on random shells and tanks of seeds below 300, and on Morley's skew plate,
to state at least half of the true error and yet keep ordinary tanks under 3 %. Lower shares hide
errors; higher ones refine tanks that need no refining. `make mesh-error` measures both.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.shells.extrapolation import Subdivision
from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.panel_reader import GAUGED as GAUGED
from cisterna.mechanics.shells.panel_reader import PanelReader
from cisterna.mechanics.shells.sums import Sums, extrapolated, greatest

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


class Layout(NamedTuple):
    """The panels of one mesh, with no case: as modelled, and with their mirror images."""

    parts: Sequence[PanelFields]
    whole: Sequence[PanelFields]

    def readers(self, peaks: Sequence[Peak]) -> list[PanelReader]:
        whole = {fields.panel.name: fields for fields in self.whole}
        return [PanelReader(part, whole[part.panel.name], peaks) for part in self.parts]


class Gauge:
    """Compares the reported fields with those of the mesh that was subdivided, or of any other."""

    def __init__(self, own: Layout, other: Subdivision | Layout, peaks: Sequence[Peak]) -> None:
        self._names = [part.panel.name for part in own.parts]
        self._readers = own.readers(peaks)
        self._area = sum(float(np.ptp(part.points.T.copy(), axis=1).prod()) for part in own.parts)
        skew = np.array([_has_skew_cells(part) for part in own.parts])
        self._scatter = np.outer(skew, _SCATTER_ON_SKEW_CELLS)[..., None]
        self._subdivision = other if isinstance(other, Subdivision) else None
        if isinstance(other, Subdivision):
            self._left = _LEFT_BY_EXTRAPOLATION[:, None]
            places = np.reshape([peak.position for peak in peaks], (-1, 3))
            self._left_at_samples = [
                reader.sampled(_left_at_points(part, reader.sides, places))
                for part, reader in zip(own.parts, self._readers, strict=True)
            ]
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
            if self._subdivision:
                samples, rough, change = self._on_both_meshes(index, fields, other)
                left, signed = self._left_at_samples[index], reader.signed(samples)
                reported, second = signed.max(axis=-1), reader.signed(rough).max(axis=-1)
                moved = _OF_A_MOVING_PEAK * reader.at_extremes(signed, left)
                signed += (left * abs(change))[:, :, None]
                # Slender cells can leave a sawtooth that the coarse points alone do not show.
                smooth = rough + change
                sawn = reader.signed(smooth) + (left * abs(samples - smooth))[:, :, None]
                bound = np.maximum(signed, sawn, out=signed).max(axis=-1)
                bound = np.maximum(bound, reported + moved * abs(reported - second))
            else:
                own, samples = self._other_readers[index], reader.sampled(fields.values[:, GAUGED])
                reported = bound = reader.signed(samples).max(axis=-1)
                second = own.signed(own.sampled(other)).max(axis=-1)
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
            if self._subdivision:
                both, left = (
                    self._on_both_meshes(index, fields, other),
                    self._left_at_samples[index],
                )
                extremes = extrapolated(sums, both, left, _OF_A_MOVING_PEAK, reader.left_out)
            else:
                own = self._other_readers[index]
                reported = greatest(sums, reader.sampled(fields.values[:, GAUGED]), reader.left_out)
                extremes = [reported, reported, greatest(sums, own.sampled(other), own.left_out)]
            lots = sums.in_lots(fields.values[:, _MEMBRANE])
            shares = np.full(len(fields.points), 1 / len(fields.points))
            membrane = np.array([max((np.abs(own, out=own) @ shares).max() for own in lots)])
            slight = _slight(fields.panel.thickness, membrane, greatest_load / self._area)
            found.append([*extremes, slight[0]])
        return Readings(*np.moveaxis(np.array(found), 0, 1)[:, None])

    def _on_both_meshes(self, panel: int, fields: PanelFields, other: Floats) -> Floats:
        """Samples of the reported field, the coarse one, and the change at the coarse points."""
        assert self._subdivision
        values = fields.values.take(GAUGED, axis=1)
        both = np.array([other, values[..., : other.shape[2]] - other])
        every = np.concatenate([values[None], self._subdivision.interpolate(panel, both)])
        return self._readers[panel].sampled(every)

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


def _has_skew_cells(part: PanelFields) -> bool:
    corners = part.points.T.take(part.cells.T[:3], axis=1)
    x, y = abs(corners[:, 1:] - corners[:, :2])
    return bool((np.minimum(x, y) > 0.01 * np.maximum(x, y)).any())


def _left_at_points(part: PanelFields, sides: Ints, peaks: Floats) -> Floats:
    """By (gauged quantity, point): the share of the change that extrapolation leaves as error."""
    x, y, off = part.panel.axes @ (peaks - part.panel.origin).T
    points = part.points @ [1, 1j]
    on_panel = (x + 1j * y)[abs(off) < part.panel.thickness]
    distances = np.full(len(points), np.inf)
    for place in on_panel:
        np.minimum(distances, abs(points - place), out=distances)
    start, end = sides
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
    arms = np.array([[1, 1]] * 2 + [[_SLIGHT_SHEAR_SPAN * thickness] * 2] * 2)
    return np.asarray(moments[:, None, None] / arms)
