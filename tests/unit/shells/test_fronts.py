"""The sparse Cholesky, against LAPACK's dense solver."""

import numpy as np
import pytest
from pytest import approx
from scipy import sparse
from scipy.linalg import LinAlgError

from cisterna.mechanics.linear import fronts
from cisterna.mechanics.linear.dissection import dissect
from cisterna.mechanics.linear.multifrontal import Cholesky


def network(seed, apart=0.0):
    """300 scattered nodes of three unknowns, each tied to those near it. Half stand `apart`."""
    random = np.random.default_rng(seed)
    places = random.random((2, 300)) + [[apart], [0]] * (np.arange(300) % 2)
    is_near = np.hypot(*(places[:, :, None] - places[:, None])) < 0.12
    ties = np.kron(is_near, np.ones((3, 3))) * random.normal(size=(900, 900))
    ties += ties.T
    return ties + np.diag(abs(ties).sum(axis=1)) * 2, places


def factors(dense, places):
    matrix = sparse.csr_array(dense)
    return Cholesky(matrix, dissect(matrix, np.arange(len(dense)) // 3, places))


@pytest.mark.parametrize("entries_per_slice", [0, 10**6])
@pytest.mark.parametrize(("seed", "apart"), [(0, 0), (1, 0.9), (2, 5)])
def test_it_solves_as_a_dense_matrix_does(monkeypatch, seed, apart, entries_per_slice):
    """Updates are added by blocks or row by row. Parts that do not touch leave an empty front."""
    monkeypatch.setattr(fronts, "_ENTRIES_PER_SLICE", entries_per_slice)
    dense, places = network(seed, apart)
    loads = np.random.default_rng(seed).normal(size=(900, 2))
    assert factors(dense, places).solve(loads) == approx(np.linalg.solve(dense, loads), abs=1e-12)


def test_a_matrix_that_is_not_positive_definite_is_refused():
    dense, places = network(0)
    dense[400, 400] *= -1
    with pytest.raises(LinAlgError):
        factors(dense, places)
