"""A circular slab on springs, some rings of which have left them, in closed form.

The slab is cut into rings that touch the ground and leave it by turns. With x = r / l, where
l⁴ = D / k, and u = k w, a ring obeys ∇⁴u + u = q where it touches and ∇⁴u = q where it does not
(Timoshenko and Woinowsky-Krieger, sections 15 and 57). Signs are those of `disc`.
"""

from typing import NamedTuple

import numpy as np
from scipy.special import ive, kve

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.disc import Disc

_ROOT = np.exp(1j * np.pi / 4)
_ORDERS = np.array([[0.0], [1.0]])
_REACH = 12.0
"""Of x: by there a wave from a cut has fallen to 0.02 %."""
_STEP = 0.15
"""Of x, between samples near a cut; a wave is 8.9 long."""
_EVEN_SAMPLES = 33
_INSIDE = 1e-7
"""Of a ring's width: how far its first and last samples are from its bounds."""


class DiscLoads(NamedTuple):
    pressure: float
    """Uniform, downwards."""
    edge_load: float
    """Downwards, for each metre."""
    edge_moment: float
    """Were the edge kept from turning."""
    moment_per_turn: float
    """What the wall adds to that for each radian of the edge's slope."""


class Ring(NamedTuple):
    """Its bounds are values of x."""

    inner: float
    outer: float
    touches: bool

    def shapes(self, x: Floats) -> Floats:
        """By (u, u', ∇²u and its slope; place; shape).

        Two shapes are finite at the centre, two are not, and the last is that of q = 1.
        """
        found = np.zeros((4, len(x), 5))
        if self.touches:
            inwards = ive(_ORDERS, _ROOT * x) * np.exp(_ROOT.real * (x - self.outer))
            waves = [inwards * [[1], [_ROOT]]]
            if self.inner:
                outwards = kve(_ORDERS, _ROOT * x) * np.exp(_ROOT * (self.inner - x))
                waves.append(outwards * [[1], [-_ROOT]])
            for number, wave in enumerate(waves):
                whole = np.concatenate([wave, _ROOT**2 * wave])
                found[..., 2 * number], found[..., 2 * number + 1] = whole.real, whole.imag
            found[0, :, 4] = 1
            return found
        found[0, :, 0] = 1
        found[0, :, 1], found[1, :, 1], found[2, :, 1] = x**2 - self.outer**2, 2 * x, 4
        if self.inner:
            log = np.log(x / self.outer)
            found[:2, :, 2] = log, 1 / x
            found[..., 3] = x**2 * log, x * (2 * log + 1), 4 * (log + 1), 4 / x
        found[..., 4] = (x**4 - self.outer**4) / 64, x**3 / 16, x**2 / 4, x / 2
        return found

    def samples(self) -> Floats:
        width = self.outer - self.inner
        near = np.arange(_STEP, min(_REACH, width / 2), _STEP)
        even = width * np.linspace(0, 1, _EVEN_SAMPLES).clip(_INSIDE, 1 - _INSIDE)
        return self.inner + np.sort(np.concatenate([near, even, width - near]))


class Sampled(NamedTuple):
    """A state of the slab, at ascending values of x."""

    x: Floats
    u: Floats
    slope: Floats
    pressure: Floats
    """Of the springs, upwards."""


class LiftedDisc:
    """The slab with these rings in contact, whether or not they are the right ones."""

    def __init__(self, disc: Disc, loads: DiscLoads, rings: list[Ring]) -> None:
        self._disc, self._loads, self._rings = disc, loads, rings
        self._amplitudes = self._joined()

    def _joined(self) -> Floats:
        """By (ring, shape): such that the slab is smooth at each cut, and balanced at its edge."""
        disc, loads, count = self._disc, self._loads, len(self._rings)
        rows, length = np.zeros((4 * count - 2, count, 5)), disc.elastic_length
        for number, ring in enumerate(self._rings):
            ends = ring.shapes(np.array([ring.inner, ring.outer]))
            if number:
                rows[4 * number - 4 : 4 * number, number] = -ends[:, 0]
            if number < count - 1:
                rows[4 * number : 4 * number + 4, number] = ends[:, 1]
        _, slope, moment, shear, _ = self._forces(ends[:, 1], np.array(ring.outer))
        rows[-2, -1] = (moment - loads.moment_per_turn * slope) / length**2
        rows[-1, -1] = shear / length
        wanted = -loads.pressure * rows[..., 4].sum(axis=1)
        wanted[-2:] += loads.edge_moment / length**2, loads.edge_load / length

        unknown = np.ones((count, 5), dtype=bool)
        unknown[0, 2:] = unknown[:, 4] = False
        amplitudes = np.zeros((count, 5))
        amplitudes[unknown], amplitudes[:, 4] = (
            np.linalg.solve(rows[:, unknown], wanted),
            loads.pressure,
        )
        return amplitudes

    def _forces(self, shapes: Floats, x: Floats) -> Floats:
        value, slope, laplacian, its_slope = shapes
        length, modulus, poisson = self._disc.elastic_length, self._disc.modulus, self._disc.poisson
        around = slope / x
        along = laplacian - around
        return np.array(
            [
                value / modulus,
                slope / (modulus * length),
                -(length**2) * (along + poisson * around),
                -length * its_slope,
                -(length**2) * (around + poisson * along),
            ]
        )

    def at(self, radii: Floats) -> Floats:
        """By settlement, rotation, radial moment, shear and tangential moment; and radius."""
        # u' / x has a limit at the centre.
        x = np.maximum(radii, 1e-9 * self._disc.radius) / self._disc.elastic_length
        owners = np.searchsorted([ring.inner for ring in self._rings], x) - 1
        shapes = np.empty((4, len(x)))
        for number, ring in enumerate(self._rings):
            own = owners == number
            shapes[:, own] = ring.shapes(x[own]) @ self._amplitudes[number]
        return self._forces(shapes, x)

    def telling_radii(self) -> Floats:
        """From centre to edge, close enough to show every peak."""
        return self._disc.elastic_length * self.sampled().x

    @property
    def contact_fraction(self) -> float:
        touching = sum(ring.outer**2 - ring.inner**2 for ring in self._rings if ring.touches)
        return touching / self._rings[-1].outer ** 2

    def sampled(self) -> Sampled:
        parts = []
        for ring, amplitudes in zip(self._rings, self._amplitudes, strict=True):
            x = ring.samples()
            u, slope = ring.shapes(x)[:2] @ amplitudes
            parts.append(np.array([x, u, slope, u * ring.touches]))
        whole = np.concatenate(parts, axis=1)
        return Sampled(*whole[:, np.unique(whole[0], return_index=True)[1]])
