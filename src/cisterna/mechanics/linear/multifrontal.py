"""Sparse Cholesky as a tree of dense LAPACK steps.

SuperLU, which SciPy has, stores both triangles and needs over 2 GB at 300,000 freedoms; the
supernodal codes that do better have licences that do not suit embedding.
"""

from collections.abc import Callable

import numpy as np
from scipy.linalg.lapack import dtfsm

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.linear.dissection import Tree
from cisterna.mechanics.linear.fronts import Front, factorised


class Cholesky:
    def __init__(self, matrix: Matrix, tree: Tree) -> None:
        self._order = tree.order
        self._place = np.argsort(tree.order).astype(np.int32)
        self._fronts = list(factorised(matrix, tree, self._place))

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
            return np.asarray(values[places])

        return solve


def _substitute(fronts: list[Front], values: Floats) -> None:
    """Forwards and back, in place. BLAS reads a block of rows as its transpose, with no copy."""
    for own, later, diagonal, below in fronts:
        part = values[own]
        if part.any():
            part[:] = dtfsm(1.0, diagonal, part.T, side="R", uplo="L", trans="T", overwrite_b=1).T
            values[later] = values.take(later, axis=0) - below @ part
    for own, later, diagonal, below in reversed(fronts):
        part = values[own]
        part -= below.T @ values.take(later, axis=0)
        part[:] = dtfsm(1.0, diagonal, part.T, side="R", uplo="L", overwrite_b=1).T
