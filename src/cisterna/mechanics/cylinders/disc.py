"""A circular slab on springs under a moment and a line load at its edge.

Deflection is downwards and a positive moment puts the underside in tension. The solution is
I0 of a complex argument, which holds Kelvin's ber and bei, scaled so that it cannot overflow.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.special import ive

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.material import Material

_ORDERS = np.array([[0.0], [1.0]])
_STEPS_FROM_EDGE = np.linspace(1, 0, 81)[1:]


class Disc:
    def __init__(self, radius: float, thickness: float, material: Material, modulus: float) -> None:
        self.radius = radius
        self.poisson = material.poisson
        self._stiffness = material.bending_stiffness(thickness)
        self.modulus = modulus
        self.elastic_length: float = (self._stiffness / modulus) ** 0.25
        self._root = np.exp(1j * np.pi / 4) / self.elastic_length
        self.radial_stiffness = material.modulus * thickness / (radius * (1 - material.poisson))
        _, slope, moment, shear, _ = self._shapes(np.array([radius]))[:, 0].tolist()
        # Each makes the real part of its own action 1 at the edge, and that of the other 0.
        self._amplitudes = np.array(
            [
                1j / other / (1j * own / other).real
                for own, other in ((moment, shear), (shear, moment))
            ]
        )
        self.edge_rotations: Floats = (slope * self._amplitudes).real

    def _shapes(self, radii: Floats) -> NDArray[Any]:
        root = self._root
        # I1(x) / x has a limit at the centre.
        radii = np.maximum(radii, 1e-9 * self.radius)
        value, slope = ive(_ORDERS, root * radii) * np.exp(root.real * (radii - self.radius))
        slope *= root
        around = slope / radii
        along = root**2 * value - around
        forces = [along + self.poisson * around, root**2 * slope, around + self.poisson * along]
        return np.array([value, slope, *(-self._stiffness * force for force in forces)])

    def at(self, radii: Floats, on_edge: Floats) -> Floats:
        """By case; settlement, rotation, radial moment, shear and tangential moment; and radius.

        `on_edge` holds each case's moment, then its downward load.
        """
        return np.asarray(((self._amplitudes @ on_edge)[:, None, None] * self._shapes(radii)).real)

    def telling_radii(self) -> Floats:
        """From centre to edge, close enough to show every peak."""
        reach = min(self.radius, 8 / self._root.real)
        return np.concatenate([[0], self.radius - reach * _STEPS_FROM_EDGE])
