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

SETTLEMENT, ROTATION, RADIAL_MOMENT, RADIAL_SHEAR, TANGENTIAL_MOMENT = range(5)


class Disc:
    def __init__(self, radius: float, thickness: float, material: Material, modulus: float) -> None:
        self._radius = radius
        self._poisson = material.poisson
        self._stiffness = material.bending_stiffness(thickness)
        self._root = (modulus / self._stiffness) ** 0.25 * np.exp(1j * np.pi / 4)
        self.radial_stiffness = material.modulus * thickness / (radius * (1 - material.poisson))
        at_edge = self._shapes(np.array([radius]))[[RADIAL_MOMENT, RADIAL_SHEAR], 0]
        parts = np.linalg.inv(np.column_stack([at_edge.real, -at_edge.imag]))
        self._amplitudes = parts[0] + 1j * parts[1]

    def _shapes(self, radii: Floats) -> NDArray[Any]:
        root = self._root
        # I1(x) / x has a limit at the centre.
        radii = np.maximum(radii, 1e-9 * self._radius)
        value, slope = ive([[0], [1]], root * radii) * np.exp(root.real * (radii - self._radius))
        slope *= root
        around = slope / radii
        along = root**2 * value - around
        forces = [along + self._poisson * around, root**2 * slope, around + self._poisson * along]
        return np.array([value, slope, *(-self._stiffness * force for force in forces)])

    def at(self, radii: Floats) -> Floats:
        """By (quantity, radius, action): a unit edge moment, then a unit downward edge load."""
        return np.asarray((self._shapes(radii)[..., None] * self._amplitudes).real)

    def telling_radii(self) -> Floats:
        """From centre to edge, close enough to show every peak."""
        reach = min(self._radius, 8 / self._root.real)
        return np.append(0, np.linspace(self._radius - reach, self._radius, 81)[1:])
