"""Factorising a sparse matrix front by front (Liu 1992, the multifrontal method).

Only lower triangles are kept up. No front is ever held as one square, which would have to be
zeroed and then copied apart for LAPACK.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.linalg import LinAlgError
from scipy.linalg.blas import dsyrk, dtrsm
from scipy.linalg.lapack import dpotrf, dtrttf

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.linear.dissection import Tree

Front = tuple[slice, Ints, Floats, Floats]
"""Its own unknowns, the later ones that it reaches, and the factor's rows for each.

The triangle is in LAPACK's rectangular full packed form, which takes half the memory of a square.
"""

# A slice costs about as much to set up as this many entries cost to scatter.
_ENTRIES_PER_SLICE = 150


def factorised(matrix: Matrix, tree: Tree, place: Ints) -> Iterator[Front]:
    """`place` is that of each unknown in the tree's order. Raises `LinAlgError`."""
    lower = _permuted_lower(matrix, place)
    columns = np.repeat(np.arange(len(place), dtype=np.int32), np.diff(lower.indptr))
    pending: list[tuple[Ints, Floats]] = []
    local = np.empty(len(place), dtype=np.intp)
    for (start, end), count in zip(pairwise([0, *tree.ends]), tree.children, strict=True):
        children = [pending.pop() for _ in range(count)]
        stored, size = slice(lower.indptr[start], lower.indptr[end]), end - start
        rows = lower.indices[stored]
        reached = np.concatenate([rows, *(child[0] for child in children)])
        later = np.unique(reached[reached >= end])
        local[start:end], local[later] = np.arange(size), np.arange(size, size + len(later))
        updates = [_Update(local[own], values, size) for own, values in children if len(own)]
        del children
        strip = np.zeros((size + len(later), size), order="F")
        strip[local[rows], columns[stored] - start] = lower.data[stored]
        for update in updates:
            update.add_to_strip(strip)
        diagonal, below, rest = _eliminated(strip)
        while updates:
            updates.pop().add_to_rest(rest)
        pending.append((later, rest))
        if size:
            yield slice(start, end), later, dtrttf(diagonal, uplo="L")[0], below


def _permuted_lower(matrix: Matrix, place: Ints) -> Matrix:
    """Row i holds column i of the lower triangle."""
    rows = np.repeat(place, np.diff(matrix.indptr))
    columns = place[matrix.indices]
    kept = columns >= rows
    return sparse.csr_array((matrix.data[kept], (rows[kept], columns[kept])), shape=matrix.shape)


def _eliminated(strip: Floats) -> tuple[Floats, Floats, Floats]:
    """From the columns of a front's own unknowns: L₁₁, L₂₁ and −L₂₁·L₂₁ᵀ."""
    size, later = strip.shape[1], len(strip) - strip.shape[1]
    if not size:
        return strip[:0], strip, np.zeros((later, later), order="F")
    diagonal, failed = dpotrf(strip[:size], lower=1, clean=0)
    if failed:
        raise LinAlgError("the matrix is not positive definite")
    if not later:
        return diagonal, np.zeros((0, size)), np.zeros((0, 0))
    below = dtrsm(1.0, diagonal, strip[size:], side=1, lower=1, trans_a=1)
    return diagonal, below, dsyrk(-1.0, below, lower=1)


class _Update:
    """What a child leaves behind, at these places in a front with `size` unknowns of its own.

    The places rise, and mostly in unbroken runs, so whole blocks can be added.
    """

    def __init__(self, places: Ints, values: Floats, size: int) -> None:
        self._places, self._values, self._size = places, values, size
        breaks = (places[1:] - places[:-1] != 1) | (places[1:] == size)
        starts = [0, *(breaks.nonzero()[0] + 1).tolist()]
        ends = [*starts[1:], len(places)]
        self._runs = list(zip(starts, ends, places[starts].tolist(), strict=True))
        self._own_runs = sum(place < size for *_, place in self._runs)
        self._by_blocks = len(starts) ** 2 * _ENTRIES_PER_SLICE < len(places) ** 2

    def add_to_strip(self, strip: Floats) -> None:
        self._add(strip, range(self._own_runs), 0)

    def add_to_rest(self, rest: Floats) -> None:
        self._add(rest, range(self._own_runs, len(self._runs)), self._size)

    def _add(self, target: Floats, runs_of_columns: range, offset: int) -> None:
        for number in runs_of_columns:
            first, last, place = self._runs[number]
            source = self._values[:, first:last]
            columns = target[:, place - offset : place - offset + last - first]
            if self._by_blocks:
                for top, bottom, row in self._runs[number:]:
                    block = columns[row - offset : row - offset + bottom - top]
                    block += source[top:bottom]
            else:
                columns[self._places[first:] - offset] += source[first:]
