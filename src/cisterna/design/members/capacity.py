"""The strength of a section under axial force and two moments, by strain compatibility.

The section is taken to failure with its neutral axis at many angles and depths. Between these,
forces are interpolated, which errs on the safe side, since they lie on a convex surface.
"""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cisterna.codes.check import Number
from cisterna.codes.members import StressLaws
from cisterna.codes.standard import KPA
from cisterna.design.members import shape
from cisterna.design.members.cage import Cage
from cisterna.mechanics.arrays import Floats, Ints

_ANGLES = np.linspace(0, np.pi, 25)
"""Of the way to the compressed side: from the top, round one side, to the bottom."""
_EVERY, _ALONG_AXES = np.arange(25), np.array([0, 12, 24])
_FIBRES = 36
_NOT_CONVEX = 1.1
"""By how much an estimate from three angles may fall short. In a round section, whose weakest
angle may be any other, it does by up to 6 %."""
_FEW = 120
"""Sets of forces that are quicker to check than to sift."""


class _Failures(NamedTuple):
    """States of strain at failure, from uniform tension to uniform compression."""

    leaning: Floats
    """By (angle, axis): it takes a point of the section to its height, from -1 to 1."""
    middle: Floats
    slope: Floats
    """By state. The strain, positive in tension, is middle − slope·height."""
    concrete: Floats
    """By (angle, state, force): the mean stress, and its moments in half sides."""


def _edge_strains(laws: StressLaws) -> tuple[Floats, Floats]:
    """At the most and the least compressed edges. The bars' limit is applied at the edge."""
    eps_c2, eps_cu, eps_su = laws.peak_strain, laws.crushing_strain, laws.steel_strain
    pulled = np.append(
        np.linspace(laws.fyd / laws.modulus, 0, 5), np.linspace(0, -eps_cu, 17)[1:-1]
    )
    depths = np.linspace(eps_cu / (eps_cu + eps_su), 1, 56)
    pressed = np.linspace(0, 1, 11)[1:]
    near = [pulled, np.full_like(depths, -eps_cu), -eps_cu + (eps_cu - eps_c2) * pressed]
    far = [np.full_like(pulled, eps_su), eps_cu * (1 / depths - 1), -eps_c2 * pressed]
    return np.concatenate(near), np.concatenate(far)


@lru_cache(maxsize=64)
def _failures(laws: StressLaws, is_round: bool) -> _Failures:
    leaning = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
    if not is_round:
        leaning /= abs(leaning).sum(axis=1, keepdims=True)
    near, far = _edge_strains(laws)
    middle, slope = (far + near) / 2, (far - near) / 2
    along, across, shares = shape.fibres(is_round, _FIBRES)
    levers = np.column_stack([shares, -shares * along, -shares * across])
    concrete = []
    for heights in leaning @ [along, across]:
        squeezed = (np.outer(slope, heights) - middle[:, None]) / laws.peak_strain
        concrete.append(-laws.peak * (1 - (1 - squeezed.clip(0, 1)) ** laws.exponent) @ levers)
    return _Failures(leaning, middle, slope, np.array(concrete))


class Resistance:
    """Forces are in kN and kN·m, and an axial force is positive in tension."""

    def __init__(
        self, cage: Cage, laws: StressLaws, pulled: Number = 1.0, pressed: Number = 1.0
    ) -> None:
        """Each bar reaches these shares of fyd, in tension and in compression."""
        section, (along, across, areas) = cage.section, cage.bars
        states = _failures(laws, section.is_round)
        heights = states.leaning @ [2 * along / section.depth, 2 * across / section.width]
        strains = states.middle[:, None] - states.slope[:, None] * heights[:, None]
        stresses = (laws.modulus * strains).clip(-pressed * laws.fyd, pulled * laws.fyd)
        sizes = shape.area(section) * np.array([1, section.depth / 2, section.width / 2])
        levers = np.column_stack([areas, -areas * along, -areas * across])
        axial, moment, lateral = np.moveaxis(
            KPA * (stresses @ levers + states.concrete * sizes), 2, 0
        )

        self._is_round = section.is_round
        self.tension, self.compression = float(axial[0, 0]), -float(axial[0, -1])
        self._offsets = [round(float(moment[0, end] / axial[0, end]), 12) for end in (0, -1)]
        # Every angle's curve is laid on one rising axis, so that one search serves them all.
        self._levels = (
            np.maximum.accumulate(self._level(axial), axis=1) + 2 * _EVERY[:, None]
        ).ravel()
        self._moments = (moment + 1j * lateral).ravel()

    def _level(self, axial: Floats) -> Floats:
        """From 0 at the strength in tension to 1 at that in compression."""
        return ((self.tension - axial) / (self.tension + self.compression)).clip(0, 1)

    def offset(self, axial: Floats) -> Floats:
        """How far below the centre the section is strongest under a force of this sign."""
        return np.where(axial > 0, *self._offsets)

    def moment(
        self, axial: Floats, moment: Floats, lateral: Floats, angles: Ints = _EVERY
    ) -> Floats:
        """MRd with this axial force, in the direction of these moments about the `offset`."""
        at = self._level(axial) + 2 * angles[:, None]
        within = axial.clip(-self.compression, self.tension)
        contour: NDArray[Any] = np.interp(at, self._levels, self._moments)
        contour -= within * self.offset(axial)
        if self._is_round:  # Nobody knows how the cage will be turned.
            weakest: Floats = abs(contour).min(axis=0)
            return weakest
        # Turned so that the moment lies on the real axis, which the contour crosses once.
        contour *= np.exp(-1j * np.arctan2(abs(lateral), moment))
        before, column = (contour[1:-1].imag < 0).sum(axis=0), np.arange(len(axial))
        start, end = contour[before, column], contour[before + 1, column]
        share = (-start.imag / np.maximum(end.imag - start.imag, 1e-12)).clip(0, 1)
        crossing: Floats = abs(start + share * (end - start))
        return crossing

    def may_govern(self, axial: Floats, moment: Floats, lateral: Floats) -> Ints:
        """The sets of forces among which the worst is. Moments are about the `offset`."""
        if len(axial) <= _FEW:
            return np.arange(len(axial))
        size = np.hypot(moment, lateral)
        # Three points of a convex contour lie inside it, so this is never too little.
        most = size / np.maximum(self.moment(axial, moment, lateral, _ALONG_AXES), 1e-12)
        first = most.argmax(axis=0, keepdims=True)
        exact = self.moment(axial[first], moment[first], lateral[first])
        surely = size[first] / np.maximum(exact, 1e-12)
        return np.union1d(np.flatnonzero(_NOT_CONVEX * most > surely), first)


resistance = lru_cache(maxsize=256)(Resistance)
"""Members are much alike, so most cages have been tried before. Each takes about 50 kB."""
