"""Sparse Cholesky as a tree of dense LAPACK steps.

SuperLU, which SciPy has, stores both triangles and needs over 2 GB at 300,000 freedoms; the
supernodal codes that do better have licences that do not suit embedding.
"""

from collections.abc import Callable
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.linalg import LinAlgError
from scipy.linalg.blas import dsyrk, dtrsm
from scipy.linalg.lapack import dpotrf

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.linear.dissection import Tree

# A slice costs about as much to set up as this many entries cost to scatter.
_ENTRIES_PER_SLICE = 300

_Front = tuple[slice, Ints, Floats, Floats]
"""Its own unknowns, the later ones that it reaches, and the factor's rows for each."""


class Cholesky:
    def __init__(self, matrix: Matrix, tree: Tree) -> None:
        self._order = tree.order
        self._place = np.argsort(tree.order).astype(np.int32)
        self._fronts: list[_Front] = []
        lower = self._permuted_lower(matrix)
        columns = np.repeat(np.arange(len(self._order), dtype=np.int32), np.diff(lower.indptr))
        pending: list[tuple[Ints, Floats]] = []
        local = np.empty(len(self._order), dtype=np.intp)
        for (start, end), count in zip(pairwise([0, *tree.ends]), tree.children, strict=True):
            updates = [pending.pop() for _ in range(count)]
            stored = slice(lower.indptr[start], lower.indptr[end])
            reached = np.unique(np.concatenate([lower.indices[stored], *(u[0] for u in updates)]))
            later, size = reached[np.searchsorted(reached, end) :], end - start
            local[start:end], local[later] = np.arange(size), np.arange(size, size + len(later))
            front = np.zeros((size + len(later),) * 2, order="F")
            front[local[lower.indices[stored]], columns[stored] - start] = lower.data[stored]
            while updates:
                rows, update = updates.pop()
                _add_lower(front, local[rows], update)
            pending.append((later, self._eliminate(slice(start, end), later, front)))

    def _permuted_lower(self, matrix: Matrix) -> Matrix:
        """Row i holds column i of the lower triangle."""
        rows = np.repeat(self._place, np.diff(matrix.indptr))
        columns = self._place[matrix.indices]
        kept = columns >= rows
        return sparse.csr_array(
            (matrix.data[kept], (rows[kept], columns[kept])), shape=matrix.shape
        )

    def _eliminate(self, own: slice, later: Ints, front: Floats) -> Floats:
        """What the front's unknowns leave behind for the later ones."""
        size = own.stop - own.start
        if not size:
            return front
        diagonal, failed = dpotrf(front[:size, :size], lower=1, clean=0)
        if failed:
            raise LinAlgError("the matrix is not positive definite")
        below, rest = front[size:, :size], front[size:, size:]
        if len(later):
            below = dtrsm(1.0, diagonal, below, side=1, lower=1, trans_a=1)
            rest = dsyrk(-1.0, below, beta=1.0, c=rest, lower=1)
        self._fronts.append((own, later, diagonal, below if len(later) else below.copy()))
        return rest

    def solve(self, loads: Floats) -> Floats:
        values = loads.reshape(len(loads), -1).take(self._order, axis=0)
        _substitute(self._fronts, values)
        return np.reshape(values.take(self._place, axis=0), loads.shape)

    def among(self, unknowns: Ints) -> Callable[[Floats], Floats]:
        """Solves for columns of loads on these unknowns alone, and gives only their values.

        That takes just their own fronts and the later ones that those reach.
        """
        needed = np.zeros(len(self._order), dtype=bool)
        needed[self._place[unknowns]] = True
        kept = []
        for front in self._fronts:
            own, later = front[:2]
            if needed[own].any():
                needed[own] = needed[later] = True
                kept.append(front)
        packed = np.cumsum(needed) - 1
        fronts = [
            (slice(packed[own.start], packed[own.stop - 1] + 1), packed[later], diagonal, below)
            for own, later, diagonal, below in kept
        ]
        places, size = packed[self._place[unknowns]], int(needed.sum())

        def solve(loads: Floats) -> Floats:
            values = np.zeros((size, loads.shape[1]))
            values[places] = loads
            _substitute(fronts, values)
            return values[places]

        return solve


def _substitute(fronts: list[_Front], values: Floats) -> None:
    """Forwards and back, in place. BLAS reads a block of rows as its transpose, with no copy."""
    for own, later, diagonal, below in fronts:
        part = values[own]
        if part.any():
            part[:] = dtrsm(1.0, diagonal, part.T, side=1, lower=1, trans_a=1, overwrite_b=1).T
            values[later] = values.take(later, axis=0) - below @ part
    for own, later, diagonal, below in reversed(fronts):
        part = values[own]
        part -= below.T @ values.take(later, axis=0)
        part[:] = dtrsm(1.0, diagonal, part.T, side=1, lower=1, overwrite_b=1).T


def _add_lower(front: Floats, places: Ints, update: Floats) -> None:
    """The places rise, and mostly in unbroken runs, so whole blocks can be added."""
    if not len(places):
        return
    starts = [0, *(np.flatnonzero(np.diff(places) != 1) + 1).tolist(), len(places)]
    firsts = places[starts[:-1]].tolist()
    runs = [
        (slice(a, b), slice(f, f + b - a))
        for (a, b), f in zip(pairwise(starts), firsts, strict=True)
    ]
    by_blocks = len(runs) ** 2 * _ENTRIES_PER_SLICE < len(places) ** 2
    for index, (columns, to_columns) in enumerate(runs):
        if by_blocks:
            for rows, to_rows in runs[index:]:
                front[to_rows, to_columns] += update[rows, columns]
        else:
            front[places[columns.start :], to_columns] += update[columns.start :, columns]
