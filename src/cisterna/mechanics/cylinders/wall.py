"""D w'''' + (E t / R²) w = p for a wall with a free top, in closed form.

Each ring load and each kink of the pressure sends out the wave that it would on an endless wall,
and one more wave from each end meets the conditions there. All of them decay, so a tall wall loses
no digits.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.material import Material
from cisterna.mechanics.ramp import Ramp

DEFLECTION, SLOPE, MOMENT, SHEAR = range(4)
"""The state at one height. Outwards is positive, and so is tension on the outer face."""


@dataclass(frozen=True)
class Wall:
    radius: float
    height: float
    thickness: float
    material: Material

    @cached_property
    def bending_stiffness(self) -> float:
        return self.material.bending_stiffness(self.thickness)

    @cached_property
    def ring_stiffness(self) -> float:
        """Pressure per metre of deflection."""
        return self.material.modulus * self.thickness / self.radius**2

    @cached_property
    def decay(self) -> float:
        """λ, per metre."""
        return float((self.ring_stiffness / (4 * self.bending_stiffness)) ** 0.25)

    def hoop_force(self, deflection: Floats) -> Floats:
        return self.ring_stiffness * self.radius * deflection


class WallLoad(NamedTuple):
    ramps: Sequence[Ramp] = ()
    rings: Sequence[tuple[float, float]] = ()
    """Height, and outward force per metre."""


class Foot(NamedTuple):
    """Two conditions: `rows` times the state at the foot equals `values`, a column to a load."""

    rows: Floats
    values: Floats | float = 0.0

    @classmethod
    def with_zero(cls, first: int, second: int) -> "Foot":
        return cls(np.eye(4)[[first, second]])


SLIDING = Foot.with_zero(MOMENT, SHEAR)
HINGED = Foot.with_zero(DEFLECTION, MOMENT)
FIXED = Foot.with_zero(DEFLECTION, SLOPE)


class Response:
    """Of one wall to several loads, each by itself."""

    def __init__(self, wall: Wall, loads: Sequence[WallLoad], foot: Foot) -> None:
        self._wall = wall
        self._ramps = [(case, ramp) for case, load in enumerate(loads) for ramp in load.ramps]
        decay, stiffness = wall.decay, wall.ring_stiffness
        waves = [
            (case, height, (1 - 1j) * force * decay / (2 * stiffness))
            for case, load in enumerate(loads)
            for height, force in load.rings
        ] + [
            (
                case,
                ramp.extent,
                (1 + 1j) * (ramp.start - ramp.end) / (4 * decay * stiffness * ramp.extent),
            )
            for case, ramp in self._ramps
        ]
        # The wave from a jump in pressure changes sign across it.
        self._first_jump = 2 + len(waves)
        waves += [(case, r.extent, r.end / (2 * stiffness)) for case, r in self._ramps if r.end]
        self.sources: Floats = np.array([0.0, wall.height, *(height for _, height, _ in waves)])
        self._amplitudes = np.zeros((len(self.sources), len(loads)), dtype=complex)
        for index, (case, _, amplitude) in enumerate(waves, 2):
            self._amplitudes[index, case] = amplitude

        ends = np.array([0.0, wall.height])
        unit = self._waves(ends)[:, :, :2]
        unit = np.concatenate([unit.real, -unit.imag], axis=2)
        loaded = self.at(ends)
        matrix = np.concatenate([foot.rows @ unit[:, 0], unit[MOMENT:, 1]])
        wanted = np.concatenate([foot.values - foot.rows @ loaded[:, 0], -loaded[MOMENT:, 1]])
        scale = np.abs(matrix).max(axis=1, keepdims=True)
        parts = np.linalg.solve(matrix / scale, wanted / scale)
        self._amplitudes[:2] = parts[:2] + 1j * parts[2:]

    def _waves(self, heights: Floats) -> NDArray[Any]:
        """By (state, height, source)."""
        gaps = heights[:, None] - self.sources
        # The ends are read outside any ring load that sits on them, but inside their own waves.
        above = (gaps >= 0) & (heights[:, None] > 0)
        above[:, 0], above[:, 1] = True, False
        root = self._wall.decay * (-1 + 1j)
        even = np.exp(root * np.abs(gaps))
        even[:, self._first_jump :] *= np.where(above[:, self._first_jump :], 1, -1)
        odd = np.where(above, even, -even)
        stiffness = self._wall.bending_stiffness
        return np.stack([even, root * odd, -stiffness * root**2 * even, -stiffness * root**3 * odd])

    def at(self, heights: Floats) -> Floats:
        """By (state, height, load)."""
        states = (self._waves(heights) @ self._amplitudes).real
        for case, ramp in self._ramps:
            compliance = (heights < ramp.extent) / self._wall.ring_stiffness
            slope = compliance * (ramp.end - ramp.start) / ramp.extent
            states[DEFLECTION, :, case] += compliance * ramp.start + slope * heights
            states[SLOPE, :, case] += slope
        return np.asarray(states)

    def telling_heights(self) -> Floats:
        """Centre, foot and top, then enough heights to find any extreme within 0.1 %."""
        height = self._wall.height
        count = min(max(300, int(25 * self._wall.decay * height)), 20_000)
        sources = self.sources[2:]
        beside = np.clip(np.concatenate([sources - 1e-9, sources + 1e-9]), 0, height)
        return np.concatenate([[height / 2, 0, height], beside, np.linspace(0, height, count)])
