"""D w'''' + (E t / R²) w = p for a wall with a free top, in closed form.

Each ring load and each kink of the pressure sends out the wave that it would on an endless wall,
and one more wave from each end meets the conditions there. All of them decay, so a tall wall loses
no digits. Between two sources the waves add up to one rising and one falling, so reading a height
costs the same however many loads there are.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.material import Material
from cisterna.mechanics.ramp import Ramp

DEFLECTION, SLOPE, MOMENT, SHEAR = range(4)
"""The state at one height. Outwards is positive, and so is tension on the outer face."""

_REACH = 12
"""Of λ z: a wave has died out by there."""
_LEAST_STEPS = 24
_STEPS_PER_DECAY = 20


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


class FootConditions(NamedTuple):
    """Two conditions: `rows` times the state at the foot equals `values`, a column to a load."""

    rows: Floats
    values: Floats | float = 0.0

    @classmethod
    def with_zero(cls, first: int, second: int) -> "FootConditions":
        return cls(np.eye(4)[[first, second]])


SLIDING = FootConditions.with_zero(MOMENT, SHEAR)
HINGED = FootConditions.with_zero(DEFLECTION, MOMENT)
FIXED = FootConditions.with_zero(DEFLECTION, SLOPE)


class Response:
    """Of one wall to several loads, each by itself."""

    def __init__(self, wall: Wall, loads: Sequence[WallLoad], foot: FootConditions) -> None:
        self._wall = wall
        self._ramps = [(case, ramp) for case, load in enumerate(loads) for ramp in load.ramps]
        self._root = root = wall.decay * (-1 + 1j)
        # The state that a wave of unit deflection carries, upwards and downwards.
        moment = -wall.bending_stiffness * root**2
        self._carried = np.array(
            [[1, 1], [root, -root], [moment, moment], [root * moment, -root * moment]]
        )

        waves = _waves(wall, loads)
        sources = np.array([wave.height for wave in waves])
        sent = np.zeros((2, len(waves), len(loads)), dtype=complex)
        for index, wave in enumerate(waves):
            sent[0, index, wave.case], sent[1, index, wave.case] = wave.up, wave.down
        knots = sorted({0.0, wall.height, *sources.tolist()})
        self._knots = np.array(knots)
        # The first and last stretch have no length: they lie outside any ring load on an end.
        self._lows = np.array([0.0, *knots])
        self._highs = np.array([*knots, wall.height])
        gaps = self._knots[:, None] - sources
        arriving = np.exp(root * np.abs(gaps))
        # By (stretch, load), each as it enters the stretch.
        self._rising, self._falling = np.zeros((2, len(self._lows), len(loads)), dtype=complex)
        self._rising[1:] = (arriving * (gaps >= 0)) @ sent[0]
        self._falling[:-1] = (arriving * (gaps <= 0)) @ sent[1]
        self.at_foot = self._meet_the_ends(foot)
        """By (state, load)."""

    def _meet_the_ends(self, foot: FootConditions) -> Floats:
        height, root = self._wall.height, self._root
        ends = np.array([0.0, height])
        left = np.exp(root * height)
        unit = self._carried[:, None] * np.array([[1, left], [left, 1]])
        unit = np.concatenate([unit.real, -unit.imag], axis=2)
        loaded = self.at(ends)
        matrix = np.concatenate([foot.rows @ unit[:, 0], unit[MOMENT:, 1]])
        wanted = np.concatenate([foot.values - foot.rows @ loaded[:, 0], -loaded[MOMENT:, 1]])
        scale = np.abs(matrix).max(axis=1, keepdims=True)
        parts = np.linalg.solve(matrix / scale, wanted / scale)
        from_foot, from_top = parts[:2] + 1j * parts[2:]
        self._rising += np.exp(root * self._lows)[:, None] * from_foot
        self._falling += np.exp(root * (height - self._highs))[:, None] * from_top
        return np.asarray(loaded[:, 0] + unit[:, 0] @ parts)

    def at(self, heights: Floats) -> Floats:
        """By (state, height, load). At a ring load the shear is that above it, save at the foot."""
        stretch = np.searchsorted(self._knots, heights, side="right") * (heights > 0)
        travelled = np.array([heights - self._lows[stretch], self._highs[stretch] - heights])
        waves = np.exp(self._root * travelled)[..., None] * np.array(
            [self._rising[stretch], self._falling[stretch]]
        )
        states = (self._carried @ waves.reshape(2, -1)).real.reshape(4, *waves.shape[1:])
        for case, ramp in self._ramps:
            compliance = (heights < ramp.extent) / self._wall.ring_stiffness
            slope = compliance * (ramp.end - ramp.start) / ramp.extent
            states[DEFLECTION, :, case] += compliance * ramp.start + slope * heights
            states[SLOPE, :, case] += slope
        return np.asarray(states)

    def telling_heights(self, about: int | None = None) -> Floats:
        """From foot to top, close enough to show every peak, and on both sides of each load.

        Short stretches get fewer steps where they would otherwise pass `about` heights in all.
        """
        decay, lengths = self._wall.decay, np.diff(self._knots)
        reaches = np.minimum(lengths, 2 * _REACH / decay)
        least = min(max(about // len(lengths), 2), _LEAST_STEPS) if about else _LEAST_STEPS
        steps = np.maximum(least, (_STEPS_PER_DECAY * decay * reaches).astype(int))
        stretch = np.repeat(np.arange(len(steps)), steps + 1)
        firsts = np.cumsum(steps + 1) - (steps + 1)
        shares = ((np.arange(len(stretch)) - firsts[stretch]) / steps[stretch]).clip(1e-9, 1 - 1e-9)
        # The middle of a long stretch is straight, so it is skipped.
        offsets = shares * reaches[stretch] + (shares > 0.5) * (lengths - reaches)[stretch]
        return np.concatenate([[0], self._knots[stretch] + offsets, [self._wall.height]])


class _Wave(NamedTuple):
    case: int
    height: float
    up: complex
    down: complex


def _waves(wall: Wall, loads: Sequence[WallLoad]) -> list[_Wave]:
    """What each ring load, and each kink or jump of the pressure, sends along an endless wall."""
    decay, stiffness, waves = wall.decay, wall.ring_stiffness, []
    for case, load in enumerate(loads):
        for height, force in load.rings:
            ring = (1 - 1j) * force * decay / (2 * stiffness)
            waves.append(_Wave(case, height, ring, ring))
        for start, end, extent in load.ramps:
            kink = (1 + 1j) * (start - end) / (4 * decay * stiffness * extent)
            jump = end / (2 * stiffness)
            waves.append(_Wave(case, extent, kink + jump, kink - jump))
    return waves
