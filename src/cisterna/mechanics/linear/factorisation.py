"""Choosing how to factorise the matrices of one mesh."""

from collections.abc import Callable

import numpy as np
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.linear.dissection import Tree, dissect
from cisterna.mechanics.linear.multifrontal import Cholesky

Solve = Callable[[Floats], Floats]

# Up to this size, LAPACK on a band beats the bookkeeping of a tree of fronts.
_BAND_UNKNOWNS = 7000


class Factoriser:
    """The order is found for the first matrix; later ones may have no entry that it lacked."""

    def __init__(self, layout: Callable[[], tuple[Ints, Floats]]) -> None:
        """`layout` gives the groups and places that `dissect` takes."""
        self._layout = layout
        self._tree: Tree | None = None

    def __call__(self, matrix: Matrix) -> Solve:
        """Raises `LinAlgError` if the matrix proves singular."""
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
