"""The sum of ramps, as one piecewise linear pressure along y."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.ramp import Ramp

_ROUND_OFF = 1e-9


class Band(NamedTuple):
    """Pressure from `start` at y = `low` to `end` at y = `high`."""

    low: float
    high: float
    start: float
    end: float

    @property
    def width(self) -> float:
        return self.high - self.low

    def at(self, y: float) -> float:
        return self.start + (self.end - self.start) * (y - self.low) / self.width

    @property
    def force(self) -> float:
        return self.width * (self.start + self.end) / 2

    @property
    def absolute_force(self) -> float:
        if self.start * self.end >= 0:
            return abs(self.force)
        return self.width * (self.start**2 + self.end**2) / (2 * abs(self.start - self.end))


class Pressure(NamedTuple):
    """Bands cover the whole side, and meet only where the pressure really kinks or jumps."""

    bands: tuple[Band, ...]

    @classmethod
    def of(cls, ramps: Iterable[Ramp], length: float) -> "Pressure":
        parts = [Band(0.0, ramp.extent, ramp.start, ramp.end) for ramp in ramps]
        noise = _ROUND_OFF * max((max(abs(p.start), abs(p.end)) for p in parts), default=0.0)
        inner = {part.high for part in parts if part.high < length * (1 - _ROUND_OFF)}
        bands: list[Band] = []
        for low, high in pairwise([0.0, *sorted(inner), length]):
            ends = (sum(part.at(y) for part in parts if part.high > low) for y in (low, high))
            band = Band(low, high, *(value if abs(value) > noise else 0.0 for value in ends))
            if bands:
                last = bands[-1]
                joined = Band(last.low, high, last.start, band.end)
                if max(abs(joined.at(low) - value) for value in (last.end, band.start)) <= noise:
                    bands[-1] = joined
                    continue
            bands.append(band)
        return cls(tuple(bands))

    @property
    def kinks(self) -> list[float]:
        return [band.low for band in self.bands[1:]]

    @property
    def peak(self) -> float:
        """The pressure of greatest magnitude, with its sign."""
        return max((value for band in self.bands for value in (band.start, band.end)), key=abs)

    @property
    def force(self) -> float:
        """The resultant on a strip of unit width."""
        return sum(band.force for band in self.bands)

    @property
    def absolute_force(self) -> float:
        return sum(band.absolute_force for band in self.bands)

    @property
    def shape(self) -> tuple[float, float] | None:
        """The values at both ends over the peak, if the pressure is one straight line."""
        if self.kinks or not self.peak:
            return None
        return round(self.bands[0].start / self.peak, 8), round(self.bands[0].end / self.peak, 8)

    def at(self, y: Floats) -> Floats:
        low, high, start, end = np.array(self.bands)[np.searchsorted(self.kinks, y)].T
        return np.asarray(start + (end - start) * (y - low) / (high - low))
