"""The numbering of a mesh's points and triples, which mesh.py explains."""

from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Bools, Ints
from cisterna.mechanics.remembering import remembered


class PointNumbering(NamedTuple):
    """All of a mesh that stays while its points move."""

    panel_of: Ints
    cells: Ints
    on_mirror: Bools
    node_count: int
    translation: Ints
    rotation: Ints
    owner: Ints
    node_of: Ints


@remembered
def number_points(patches: list[tuple[Ints, Ints, Ints | None, Bools | None]]) -> PointNumbering:
    """From each patch's cells, nodes, hinges and mirrors."""
    counts = [len(nodes) for _, nodes, _, _ in patches]
    hinges, on_mirror = np.zeros(sum(counts), dtype=np.int64), np.zeros((sum(counts), 2), bool)
    cells, nodes, start = [np.zeros((0, 4), dtype=np.int64)], np.zeros_like(hinges), 0
    for own_cells, own_nodes, own_hinges, own_mirrors in patches:
        rows = slice(start, start + len(own_nodes))
        cells.append(own_cells + start)
        nodes[rows], start = own_nodes, rows.stop
        if own_hinges is not None:
            hinges[rows] = own_hinges
        if own_mirrors is not None:
            on_mirror[rows] = own_mirrors
    _, first_moved, moved = np.unique(nodes, return_index=True, return_inverse=True)
    ranks = np.unique(hinges, return_inverse=True)[1]
    _, first_turned, turned = np.unique(
        ranks * len(first_moved) + moved, return_index=True, return_inverse=True
    )
    owner = np.concatenate([first_moved, first_turned])
    return PointNumbering(
        panel_of=np.repeat(np.arange(len(patches)), np.array(counts, dtype=int)),
        cells=np.concatenate(cells),
        on_mirror=on_mirror,
        node_count=len(first_moved),
        translation=moved,
        rotation=turned + len(first_moved),
        owner=owner,
        node_of=moved[owner],
    )
