"""Names for the array types, what counts as equal in them, and their weighted sums."""

from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.signedinteger[Any]]
Bools = NDArray[np.bool_]

TIE = 1e-6
"""Values this close are equal: round-off, which differs between machines, must not choose."""

if TYPE_CHECKING:
    from scipy.sparse import csr_array

    Matrix: TypeAlias = csr_array[Any, tuple[int, int]]
else:
    Matrix = Any  # Only the finite elements should pay for importing scipy.sparse.


def weighted(weights: Floats, values: Floats) -> Floats:
    """A sum over the first axis of the values for each row of weights."""
    return (weights @ values.reshape(len(values), -1)).reshape(len(weights), *values.shape[1:])
