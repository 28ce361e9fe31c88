"""Solving with a sparse, symmetric, positive definite matrix."""

from collections.abc import Callable

import numpy as np
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from cisterna.mechanics.arrays import Floats, Matrix

Solve = Callable[[Floats], Floats]

# Up to this many operations, LAPACK on a band beats the sparse code's bookkeeping.
_BAND_OPERATIONS = 3e9


def factorise(matrix: Matrix) -> Solve:
    """Raises `LinAlgError` if the matrix proves singular."""
    size = matrix.shape[0]
    order = reverse_cuthill_mckee(matrix, symmetric_mode=True)
    place = np.empty_like(order)
    place[order] = np.arange(size, dtype=order.dtype)
    columns = place[matrix.indices]
    below = np.repeat(place, np.diff(matrix.indptr)) - columns
    width = int(below.max()) + 1
    if size * width**2 > _BAND_OPERATIONS:
        return _sparse(matrix)
    lower = below >= 0
    band = np.zeros((width, size), order="F")
    band[below[lower], columns[lower]] = matrix.data[lower]
    factor = cholesky_banded(band, overwrite_ab=True, lower=True, check_finite=False)
    return lambda loads: cho_solve_banded((factor, True), loads[order], check_finite=False)[place]


def _sparse(matrix: Matrix) -> Solve:
    try:
        # The transpose is the same matrix in the column format that SuperLU wants, with no copy.
        factor = splu(
            matrix.T,
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            options={"SymmetricMode": True},
        )
    except RuntimeError as error:
        raise LinAlgError(str(error)) from error
    return factor.solve
