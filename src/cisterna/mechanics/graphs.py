"""Connected components."""

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from cisterna.mechanics.arrays import Ints


def components(count: int, first: ArrayLike, second: ArrayLike) -> Ints:
    """A number for each of `count` items, the same for those that the pairs link."""
    pairs = np.array([first, second], dtype=np.int64)
    links = sparse.coo_array((np.ones(pairs.shape[1]), (pairs[0], pairs[1])), shape=(count, count))
    return connected_components(links, directed=False)[1].astype(np.int64)
