"""`Friction` for many cases at once, each with its own springs in contact."""

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import Bools, Floats, Matrix
from cisterna.mechanics.shells.model import Model

_SLIGHT = 1e-9
"""The determinant of a grip, over that of the whole base, below which it holds nothing."""


class Grips:
    """Only for friction that statics alone gives. `active` is by (case, spring)."""

    def __init__(self, model: Model) -> None:
        self.sliding, triples = model.friction.sliding, model.springs.triples
        size, self._ways = self.sliding.shape
        places = 3 * triples[:, None] + np.arange(3)
        slips = self.sliding[places].transpose(0, 2, 1)
        grips = model.friction.areas[:, None, None] * slips
        columns = np.broadcast_to(places[:, None], grips.shape).flatten()
        self.rows: Matrix = sparse.csr_array(
            (grips.flatten(), columns, np.arange(0, grips.size + 1, 3)),
            shape=(grips.size // 3, size),
        )
        """For each spring and way of sliding, spatial forces: the slip times the area."""
        self.rows.eliminate_zeros()
        self._each = grips @ slips.transpose(0, 2, 1)

    def _resistance(self, active: Bools) -> Floats:
        return np.tensordot(active.astype(float), self._each, 1)

    def holds(self, active: Bools) -> Bools:
        """Whether enough is in contact to stop every way of sliding."""
        whole = np.linalg.det(self._each.sum(axis=0))
        return np.asarray(np.linalg.det(self._resistance(active)) > _SLIGHT * whole)

    def amounts(self, pushes: Floats, active: Bools) -> Floats:
        """Of each of `rows`, a case to a column. `pushes` is by (case, way of sliding)."""
        stresses = np.linalg.solve(self._resistance(active), pushes[..., None])[..., 0]
        return np.asarray(active.T[:, None] * -stresses.T).reshape(-1, len(active))

    def shift(self, pushes: Floats, active: Bools) -> Floats:
        """How the amounts differ from those with every spring in contact."""
        return self.amounts(pushes, active) - self.amounts(pushes, np.ones_like(active))

    def without_slip(self, displacements: Floats, active: Bools) -> Floats:
        """The same deformations, a case to a column, with no mean movement along the ground."""
        if not self._ways:
            return displacements
        gripped = (self.rows @ displacements).reshape(-1, self._ways, len(active))
        total = np.einsum("jwc,cj->cw", gripped, active)
        slips = np.linalg.solve(self._resistance(active), total[..., None])[..., 0]
        return np.asarray(displacements - self.sliding @ slips.T)
