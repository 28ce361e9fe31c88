"""Choosing how to factorise the matrices of one mesh."""

from collections.abc import Callable

import numpy as np
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import LinearOperator, cg

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.linear.dissection import Tree, dissect
from cisterna.mechanics.linear.multifrontal import Cholesky

Solve = Callable[[Floats], Floats]

# Up to this size, LAPACK on a band beats the bookkeeping of a tree of fronts.
_BAND_UNKNOWNS = 7000
_CONVERGED = 1e-9
_MOST_STEPS = 10
"""Of conjugate gradients; more would cost as much as factorising again."""


class Factoriser:
    """The order is found for the first matrix; later ones may have no entry that it lacked."""

    def __init__(self, layout: Callable[[], tuple[Ints, Floats]]) -> None:
        """`layout` gives the groups and places that `dissect` takes."""
        self._layout = layout
        self._tree: Tree | None = None
        self._latest: Solve | None = None

    def solve(self, matrix: Matrix, loads: Floats) -> Floats:
        """Raises `LinAlgError` if the matrix proves singular."""
        if self._latest and loads.ndim == 1:
            # When only a few springs have changed, the latest factors are nearly the inverse.
            inverse = LinearOperator(matrix.shape, self._latest, dtype=float)
            found, failed = cg(matrix, loads, rtol=_CONVERGED, maxiter=_MOST_STEPS, M=inverse)
            if not failed:
                return found
            del inverse
        self.forget()  # Two sets of factors may not fit in memory.
        self._latest = self._factorise(matrix)
        return self._latest(loads)

    def forget(self) -> None:
        self._latest = None

    def _factorise(self, matrix: Matrix) -> Solve:
        if matrix.shape[0] <= _BAND_UNKNOWNS:
            return _banded(matrix)
        self._tree = self._tree or dissect(matrix, *self._layout())
        return Cholesky(matrix, self._tree).solve


def _banded(matrix: Matrix) -> Solve:
    size = matrix.shape[0]
    if not size:
        return lambda loads: loads
    order = reverse_cuthill_mckee(matrix, symmetric_mode=True)
    place = np.empty_like(order)
    place[order] = np.arange(size, dtype=order.dtype)
    columns = place[matrix.indices]
    below = np.repeat(place, np.diff(matrix.indptr)) - columns
    width = int(below.max()) + 1
    lower = np.flatnonzero(below >= 0)
    band = np.zeros(size * width)
    band[columns[lower] * width + below[lower]] = matrix.data[lower]
    factor = cholesky_banded(
        band.reshape(size, width).T, overwrite_ab=True, lower=True, check_finite=False
    )
    return lambda loads: cho_solve_banded((factor, True), loads[order], check_finite=False)[place]
