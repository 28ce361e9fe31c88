"""Sparse matrices whose values change while their pattern stays."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.remembering import remembered


def blank(indptr: Ints, indices: Ints, shape: tuple[int, int]) -> Matrix:
    """A pattern to be `filled`. The columns of each row must rise."""
    marks = np.ones(len(indices), dtype=bool)
    return sparse.csr_array(
        (marks, indices.astype(np.int32, copy=False), indptr.astype(np.int32, copy=False)), shape
    )


def filled(pattern: Matrix, values: Floats) -> Matrix:
    """Shares the pattern's indices, and skips the checks that make SciPy's constructor slow."""
    matrix = object.__new__(type(pattern))
    vars(matrix).update(vars(pattern), data=values)
    return matrix


def rows_of(indptr: Ints) -> Ints:
    """The row of each entry."""
    return np.repeat(np.arange(len(indptr) - 1, dtype=np.int32), np.diff(indptr))


@remembered
def transposed(matrix: Matrix) -> Matrix:
    return matrix.T.tocsr()


class Congruence(NamedTuple):
    """Aᵀ K A + Bᵀ D B, as linear sums, for any K of one pattern and any diagonal D."""

    pattern: Matrix
    of_matrix: Matrix
    """Gives the entries from those of K."""
    of_diagonal: Matrix
    """Gives them from D."""


@remembered
def congruence(a: Matrix, indptr: Ints, indices: Ints, b: Matrix) -> Congruence:
    """`indptr` and `indices` are the pattern of K."""
    size = a.shape[1]
    in_a, in_b = (blank(own.indptr, own.indices, own.shape) for own in (a, b))
    linked = in_a.T.tocsr() @ (blank(indptr, indices, (a.shape[0],) * 2) @ in_a) + in_b.T @ in_b
    linked = linked.T.tocsr()  # It is symmetric, and transposing sorts each row.
    numbered = filled(linked, np.arange(linked.nnz, dtype=np.int32))

    def spreading(rows: Matrix, first: Ints, second: Ints) -> Matrix:
        """Entry (p, q) adds rows[p, i] rows[q, j] times itself to each entry (i, j)."""
        lengths = np.diff(rows.indptr)
        starts = np.zeros(len(first) + 1, dtype=np.int32)
        np.cumsum(lengths.take(first) * lengths.take(second), out=starts[1:])
        source = rows_of(starts)
        first, second = first.take(source), second.take(source)
        within = np.arange(len(source), dtype=np.int32) - starts.take(source)
        i, j = np.divmod(within, lengths.take(second))
        i += rows.indptr.take(first)
        j += rows.indptr.take(second)
        targets = numbered[rows.indices.take(i), rows.indices.take(j)] if len(i) else i
        return sparse.csc_array(  # type: ignore[return-value]
            (rows.data.take(i) * rows.data.take(j), targets, starts), (linked.nnz, len(starts) - 1)
        )

    diagonal = np.arange(b.shape[0])
    return Congruence(
        blank(linked.indptr, linked.indices, (size, size)),
        spreading(a, rows_of(indptr), indices),
        spreading(b, diagonal, diagonal),
    )
