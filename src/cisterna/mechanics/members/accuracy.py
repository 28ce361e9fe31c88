"""The error of each member's least and greatest moments, from a second mesh."""

from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.stations import MOMENTS, Stations
from cisterna.mechanics.shells.accuracy import Miss

LEFT_BY_EXTRAPOLATION, LEFT_BY_HALVING = 0.4, 0.6
"""Of the change from the coarse mesh. Extrapolation leaves 1/2 if the error goes with h."""
_OF_THE_CASE, _OF_THE_PANELS = 0.5, 0.25
"""Of the greatest bending stress in the members, and in the panels: the least that an error is
measured against, since a smaller moment governs nothing."""
_SLIGHT_ECCENTRICITY = 0.05
"""In depths. Every standard designs a column for more."""
_SLIGHT_OF_LOAD = 1e-4
"""Times the loads' sum and the depth. It only keeps round-off out."""


class MemberReadings(NamedTuple):
    """Bending stresses by (case, rod, plane, sign)."""

    reported: Floats
    other: Floats
    slight: Floats


class MemberGauge:
    def __init__(self, own: Stations, other: Stations, left: float) -> None:
        self._own, self._other, self._left = own, other, left
        self._sizes = np.array([rod.section.sizes for rod in own.rods])
        self._moduli = 2 * np.array([rod.section.inertias for rod in own.rods]) / self._sizes

    def read(
        self, values: Floats, others: Floats, in_panels: Floats, loads: Floats
    ) -> MemberReadings:
        """`in_panels` is the greatest bending stress of each case; `loads` sums its loads."""
        starts = self._other.starts[:-1]

        def stresses(own: Floats) -> Floats:
            signed = np.stack([own[..., MOMENTS], -own[..., MOMENTS]], axis=-1)
            return np.asarray(np.maximum.reduceat(signed, starts, axis=1) / self._moduli[..., None])

        reported = stresses(self._own.read_at(self._other, values))
        axial = np.maximum.reduceat(abs(others[..., :1]), starts, axis=1)
        force = np.maximum(_SLIGHT_ECCENTRICITY * axial, _SLIGHT_OF_LOAD * loads[:, None, None])
        slight = np.maximum(
            force * self._sizes / self._moduli, _OF_THE_PANELS * in_panels[:, None, None]
        )
        return MemberReadings(reported, stresses(others), slight[..., None] + 0 * reported)

    def miss(self, parts: list[MemberReadings], enveloped: bool) -> Miss:
        reported, other, slight = (
            own.max(axis=0, keepdims=True) if enveloped else own
            for own in map(np.concatenate, zip(*parts, strict=True))
        )
        largest = abs(reported).max(axis=(1, 2, 3), keepdims=True)
        least = _OF_THE_CASE * np.maximum(largest, _OF_THE_CASE * largest.max())
        scales = np.maximum(np.maximum(abs(reported), least), np.maximum(slight, 1e-300))
        shares = (self._left * abs(reported - other) / scales).max(axis=(0, 2, 3))
        return Miss(float(shares.max()), self._own.rods[shares.round(6).argmax()].name)
