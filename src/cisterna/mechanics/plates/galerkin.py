"""Kirchhoff's plate equation on products of splines, for a bending stiffness of 1."""

import numpy as np
from scipy.linalg import cho_solve_banded, cholesky_banded

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.plates.model import Plate
from cisterna.mechanics.plates.splines import DEGREE, Basis, gauss_rule


def solve_coefficients(plate: Plate, x: Basis, y: Basis) -> Floats:
    """Of each product of a function of x (rows) and a function of y (columns)."""
    weights, values = x.quadrature
    # Kinks that have no knot of their own are still integrated exactly.
    points, shares = gauss_rule(np.array(sorted({*y.knots, *plate.pressure.kinks})))
    along_y = y.at(points)[0] if set(plate.pressure.kinks) - set(y.knots) else y.quadrature[1][0]
    load = np.outer(weights @ values[0], (shares * plate.pressure.at(points)) @ along_y)
    poisson = plate.material.poisson
    if x.explicit_rigid or (not y.explicit_rigid and x.count < y.count):
        return _solve(y, x, load.T, poisson).T
    return _solve(x, y, load, poisson)


def _solve(outer: Basis, inner: Basis, load: Floats, poisson: float) -> Floats:
    """The inner functions are numbered fastest, so their count sets the bandwidth."""
    # The strain energy is a sum of Kronecker products: (factor, outer and inner derivatives).
    terms = (
        (1.0, (2, 2), (0, 0)),
        (1.0, (0, 0), (2, 2)),
        (poisson, (2, 0), (0, 2)),
        (poisson, (0, 2), (2, 0)),
        (2 * (1 - poisson), (1, 1), (1, 1)),
    )
    band = _lower_band(
        np.array([factor * outer.product(*orders) for factor, orders, _ in terms]),
        np.array([inner.product(*orders) for _, _, orders in terms]),
    )
    factor = cholesky_banded(band, overwrite_ab=True, lower=True, check_finite=False)
    solution = cho_solve_banded((factor, True), load.ravel(), check_finite=False)
    return np.asarray(solution).reshape(load.shape)


def _lower_band(outer: Floats, inner: Floats) -> Floats:
    """The sum of the Kronecker products of two stacks of matrices, in LAPACK's band storage."""
    terms, blocks, size = len(outer), outer.shape[1], inner.shape[1]
    column = np.arange(blocks)[:, None]
    padded = np.concatenate([outer, np.zeros((terms, DEGREE, blocks))], axis=1)
    below = padded[:, column + np.arange(DEGREE + 1), column]
    # Columns are written from the top of their diagonal block. Read with a step one longer, each
    # starts at the diagonal, and ends in the entries above the next one's, which are cleared.
    height = (DEGREE + 1) * size
    band = np.zeros((blocks, size * (height + 1)))
    columns = band[:, : size * height].reshape(blocks, size, DEGREE + 1, size)
    np.matmul(below.transpose(1, 2, 0)[:, None], inner.transpose(2, 0, 1), out=columns)
    columns[:, :, 0] *= np.tri(size).T
    return band.reshape(blocks * size, -1).T
