"""Nested dissection: an order of elimination that keeps a mesh's Cholesky factor small."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.linear.patterns import rows_of
from cisterna.mechanics.remembering import remembered

_LEAF_GROUPS = 30


class Tree(NamedTuple):
    """Fronts in the order of elimination, each after its children."""

    order: Ints
    ends: list[int]
    """Of each front's unknowns in `order`."""
    children: list[int]
    """How many of the latest unfinished fronts belong to each."""


def dissect(matrix: Matrix, groups: Ints, places: Floats) -> Tree:
    """Unknowns of one group stay together. Each row of `places` is a coordinate to cut across."""
    members = sparse.csr_array((np.ones(len(groups), np.float32), (groups, np.arange(len(groups)))))
    pattern = sparse.csr_array(
        (np.ones(matrix.nnz, np.float32), matrix.indices, matrix.indptr), shape=matrix.shape
    )
    linked = members @ pattern @ members.T
    # Only the order of the places counts, so structures of nearly the same size share their fronts.
    ranks = np.array([np.unique(row, return_inverse=True)[1] for row in places])
    graph = sparse.csr_array(linked + linked.T)
    graph.sort_indices()
    in_order, ends, children = _fronts(graph.indptr, graph.indices, ranks)
    sizes = np.append(0, np.diff(members.indptr)[in_order].cumsum())
    return Tree(members[in_order].indices, sizes[ends].tolist(), children.tolist())


@remembered
def _fronts(indptr: Ints, indices: Ints, places: Ints) -> tuple[Ints, Ints, Ints]:
    """The three parts of a `Tree`, for the groups of this graph."""
    pairs = np.array([rows_of(indptr), indices])
    fronts: list[Ints] = []
    children: list[int] = []

    def split(own: Ints, edges: Ints) -> None:
        parts, rest = 0, own
        if len(own) > _LEAF_GROUPS and (sides := _bisect(places[:, own], edges)) is not None:
            for side in (0, 1):
                inside = sides == side
                if inside.any():
                    kept = edges.compress(inside[edges[0]] & inside[edges[1]], axis=1)
                    split(own[inside], (np.cumsum(inside) - 1)[kept])
                    parts += 1
            rest = own[sides == 2]
        fronts.append(rest)
        children.append(parts)

    split(np.arange(places.shape[1]), pairs.compress(pairs[0] < pairs[1], axis=1))
    return _in_runs(fronts, *pairs), np.cumsum([len(own) for own in fronts]), np.array(children)


def _in_runs(fronts: list[Ints], rows: Ints, columns: Ints) -> Ints:
    """The groups, front by front. Within each, they go by the first front that touches them.

    What a child leaves behind then falls on its parent in a few long runs, which are quick to add.
    """
    groups = np.concatenate(fronts)
    front = np.empty_like(groups)
    front[groups] = np.repeat(np.arange(len(fronts)), [len(own) for own in fronts])
    first = front.copy()
    np.minimum.at(first, rows, front[columns])
    return np.lexsort((first, front))


def _bisect(places: Ints, edges: Ints) -> Ints | None:
    """0 or 1 for each half and 2 for the separator, by the cut that is shortest for its balance."""
    count = places.shape[1]
    middles = np.partition(places, count // 2, axis=1)[:, [count // 2]]
    beyond = np.concatenate([places >= middles, places > middles])
    cut = beyond.take(edges[0], axis=1) != beyond.take(edges[1], axis=1)
    far = np.count_nonzero(beyond, axis=1)
    balance = far * (count - far)
    best = int((balance / (1.0 + np.count_nonzero(cut, axis=1))).argmax())
    if not balance[best]:
        return None
    sides = beyond[best].astype(np.int64)
    ends = edges.compress(cut[best], axis=1).ravel()
    options = [np.unique(ends[sides[ends] == side]) for side in (1, 0)]
    sides[min(options, key=len)] = 2
    return np.asarray(sides)
