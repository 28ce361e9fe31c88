"""Choosing how to factorise the matrices of one mesh."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.linalg import LinAlgError
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import LinearOperator, cg

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.linear.dissection import Tree, dissect
from cisterna.mechanics.linear.multifrontal import Cholesky
from cisterna.mechanics.linear.patterns import blank
from cisterna.mechanics.remembering import remembered

Solve = Callable[[Floats], Floats]

# Up to this size, LAPACK on a band beats the bookkeeping of a tree of fronts.
_BAND_UNKNOWNS = 7000
_BAND_UNKNOWNS_FOR_BLOCKS = 2000
"""A band is solved a column at a time, and a front all columns together."""
_WIDEST_BAND = 330
"""Past it fronts are quicker, as in a closed tank with no symmetry. Timed on tanks of 4,000 to
6,000 unknowns; a wrong choice costs only time."""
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
        self._cholesky: Cholesky | None = None
        self._parts: dict[str, Solve] = {}
        self._band_unknowns = _BAND_UNKNOWNS
        self._size = 0
        self._mark: Floats = np.zeros(0)
        self.serial = 0
        """It changes whenever the factors do."""

    def solve(self, matrix: Matrix, loads: Floats) -> Floats:
        """Raises `LinAlgError` if the matrix proves singular."""
        # Matrices of one mesh that do the same to an irregular vector are the same.
        mark = matrix @ np.sqrt(np.arange(2.0, matrix.shape[0] + 2))
        if self._latest and np.array_equal(mark, self._mark):
            return self._latest(loads)
        if self._latest and loads.ndim == 1:
            # When only a few springs have changed, the latest factors are nearly the inverse.
            inverse = LinearOperator(matrix.shape, self._latest, dtype=float)
            found, failed = cg(matrix, loads, rtol=_CONVERGED, maxiter=_MOST_STEPS, M=inverse)
            if not failed:
                return found
            del inverse
        self.forget()  # Two sets of factors may not fit in memory.
        self._latest, self._mark = self._factorise(matrix), mark
        return self._latest(loads)

    def solve_again(self, loads: Floats) -> Floats:
        """With the latest factors."""
        assert self._latest
        return self._latest(loads)

    def among(self, name: str, unknowns: Ints) -> Solve:
        """The same, for columns of loads on these unknowns and their values alone."""
        if not self._cholesky:
            return partial(self._solve_among, unknowns)
        if name not in self._parts:
            self._parts[name] = self._cholesky.among(unknowns)
        return self._parts[name]

    def _solve_among(self, unknowns: Ints, loads: Floats) -> Floats:
        whole = np.zeros((self._size, loads.shape[1]))
        whole[unknowns] = loads
        return self.solve_again(whole)[unknowns]

    def expect_blocks(self) -> None:
        """Many columns are to come. Forgets factors that would be slow for them."""
        self._band_unknowns = min(self._band_unknowns, _BAND_UNKNOWNS_FOR_BLOCKS)
        if not self._cholesky and self._size > self._band_unknowns:
            self.forget()

    def forget(self) -> None:
        self._latest, self._cholesky, self._parts = None, None, {}
        self.serial += 1

    def _factorise(self, matrix: Matrix) -> Solve:
        is_first, self._size = not self._size, matrix.shape[0]
        if not self._size:
            return lambda loads: loads
        if self._size <= self._band_unknowns and not self._tree:
            band = _band_of(matrix.indptr, matrix.indices)
            may_change = is_first and self._size > _BAND_UNKNOWNS_FOR_BLOCKS
            if not may_change or band.width <= _WIDEST_BAND:
                return _banded(matrix, band)
        self._tree = self._tree or dissect(matrix, *self._layout())
        self._cholesky = Cholesky(matrix, self._tree)
        return self._cholesky.solve


class _Band(NamedTuple):
    order: Ints
    place: Ints
    """The inverse of the order."""
    width: int
    lower: Ints
    slots: Ints
    """The entries of the lower triangle, and their places in the band."""


def _banded(matrix: Matrix, layout: _Band) -> Solve:
    size, (order, place, width, lower, slots) = matrix.shape[0], layout
    band = np.zeros(size * width)
    band[slots] = matrix.data.take(lower)
    factor, failed = dpbtrf(band.reshape(size, width).T, lower=1, overwrite_ab=1)
    if failed:
        raise LinAlgError("the matrix is not positive definite")
    return lambda loads: dpbtrs(factor, loads.take(order, axis=0), lower=1)[0].take(place, axis=0)


@remembered
def _band_of(indptr: Ints, indices: Ints) -> _Band:
    size = len(indptr) - 1
    order = reverse_cuthill_mckee(blank(indptr, indices, (size, size)), symmetric_mode=True)
    place = np.empty(size, dtype=np.intp)
    place[order] = np.arange(size)
    columns = place.take(indices)
    below = place.repeat(np.diff(indptr)) - columns
    width = int(below.max()) + 1
    lower = np.flatnonzero(below >= 0)
    return _Band(order.astype(np.intp), place, width, lower, columns[lower] * width + below[lower])
