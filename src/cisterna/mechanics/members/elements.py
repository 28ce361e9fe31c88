"""Timoshenko's beam in space, a whole array at a time (Przemieniecki 1968, §5.6).

Each end has six freedoms: movement along the axis, the depth and the width; twist; and the slope
in the plane of the depth and in that of the width. With Φ = 12 EI / (G As L²) = 0 it is Euler's
beam. Under the loads below, displacements and forces at the ends are exact.
"""

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints

ALONG, ACROSS, TWIST, SLOPES = 0, 1, 3, 4
"""Among one end's freedoms. `ACROSS` and `SLOPES` are each the first of two."""
_END = 6


class BeamElements:
    """`bending` is EI and `shearing` is 1 / G As, by (element, plane); `released` is by
    (element, end, freedom).
    """

    def __init__(
        self,
        lengths: Floats,
        axial: Floats,
        twisting: Floats,
        bending: Floats,
        shearing: Floats,
        released: Bools,
    ) -> None:
        self.lengths, self._axial, self._bending = lengths, axial, bending
        self._phi = 12 * bending * shearing / lengths[:, None] ** 2
        whole = np.zeros((len(lengths), 12, 12))
        for freedom, rigidity in ((ALONG, axial), (TWIST, twisting)):
            own = np.array([freedom, _END + freedom])
            whole[:, own[:, None], own] = np.multiply.outer(rigidity / lengths, [[1, -1], [-1, 1]])
        for plane in (0, 1):
            own = np.array([ACROSS, SLOPES, _END + ACROSS, _END + SLOPES]) + plane
            whole[:, own[:, None], own] = _flexure(lengths, bending[:, plane], self._phi[:, plane])
        self._releases = _releases(whole, released)
        self.stiffness: Floats = self._releases.transpose(0, 2, 1) @ whole @ self._releases

    def under_load(self, chosen: Ints, start: Floats, end: Floats) -> Floats:
        """End loads, from a load for each metre that is linear along each chosen element.

        `start` and `end` are by (element, freedom).
        """
        length, phi = self.lengths[chosen, None], self._phi[chosen]
        across, slopes = slice(ACROSS, TWIST), slice(SLOPES, _END)
        ends = []
        for near, far, sign in ((start, end, 1), (end, start, -1)):
            own = length * (2 * near + far) / 6
            q1, q2 = near[:, across] / (1 + phi), far[:, across] / (1 + phi)
            own[:, across] = length * ((21 + 20 * phi) * q1 + (9 + 10 * phi) * q2) / 60
            own[:, slopes] += sign * length**2 * ((6 + 5 * phi) * q1 + (4 + 5 * phi) * q2) / 120
            ends.append(own)
        return self._released(chosen, np.hstack(ends))

    def under_strain(self, chosen: Bools, strain: float, curvature: float) -> Floats:
        """End loads that give this strain, and this hogging curvature in the plane of the depth."""
        at_end = np.zeros((np.count_nonzero(chosen), _END))
        at_end[:, ALONG] = self._axial[chosen] * strain
        at_end[:, SLOPES] = -self._bending[chosen, 0] * curvature
        return self._released(chosen, np.hstack([-at_end, at_end]))

    def _released(self, chosen: Bools | Ints, loads: Floats) -> Floats:
        return np.asarray(np.einsum("eij,ei->ej", self._releases[chosen], loads))


def _flexure(length: Floats, rigidity: Floats, phi: Floats) -> Floats:
    """For the deflection and slope at the start, then at the end."""
    a, b = np.full_like(length, 12), 6 * length
    near, far = (4 + phi) * length**2, (2 - phi) * length**2
    rows = np.array([[a, b, -a, b], [b, near, -b, far], [-a, -b, a, -b], [b, far, -b, near]])
    return np.moveaxis(rows * rigidity / (length**3 * (1 + phi)), 2, 0)


def _releases(stiffness: Floats, released: Bools) -> Floats:
    """From the joints' freedoms to the element's own: a released one is that of no force."""
    found = np.tile(np.eye(12), (len(released), 1, 1))
    for element in np.flatnonzero(released.any(axis=(1, 2))):
        loose = np.flatnonzero(released[element])
        # What the start has released, the end would only leave adrift.
        repeated = [_END + freedom for freedom in loose if freedom < SLOPES]
        loose = np.setdiff1d(loose, repeated)
        rows = stiffness[element, loose]
        found[element, loose] = -np.linalg.solve(rows[:, loose], rows)
        found[element, :, loose] = 0
    return found
