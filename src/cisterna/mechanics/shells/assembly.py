"""The stiffness of the panels before they are joined, and the maps that join them.

A *local* vector is indexed (part, point, freedom), flattened: part 0 holds u, v and the drilling
rotation, part 1 holds w and the two slopes. A *spatial* vector is indexed (triple, axis).
"""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.shells.elements import Elements
from cisterna.mechanics.shells.mesh import Mesh

_ROUND_OFF = 1e-13


def local_stiffness(groups: Sequence[Elements], points: int) -> Matrix:
    if not groups:
        return sparse.csr_array((0, 0))
    pairs = np.concatenate(
        [(group.cells[:, :, None] * points + group.cells[:, None, :]).ravel() for group in groups]
    )
    distinct, slot = np.unique(pairs, return_inverse=True)
    gather = sparse.csc_array(
        (np.ones(len(pairs)), slot, np.arange(len(pairs) + 1)), shape=(len(distinct), len(pairs))
    )
    blocks = [
        gather @ np.concatenate([_corner_blocks(matrices) for matrices in part])
        for part in zip(*(group.stiffness() for group in groups), strict=True)
    ]
    rows, columns = np.divmod(distinct, points)
    starts = np.searchsorted(np.concatenate([rows, rows + points]), np.arange(2 * points + 1))
    return sparse.bsr_array(
        (
            np.concatenate(blocks).reshape(-1, 3, 3),
            np.concatenate([columns, columns + points]).astype(np.int32),
            starts.astype(np.int32),
        ),
        shape=(6 * points, 6 * points),
    ).tocsr()


def _corner_blocks(matrices: Floats) -> Floats:
    corners = matrices.shape[1] // 3
    return matrices.reshape(-1, corners, 3, corners, 3).transpose(0, 1, 3, 2, 4).reshape(-1, 9)


def spatial_to_local(mesh: Mesh) -> Matrix:
    x, y, normal = np.moveaxis(mesh.axes, 1, 0)
    moved, turned = mesh.translation, mesh.rotation

    def rows(triples: list[list[Ints]], directions: list[list[Floats]]) -> Matrix:
        return components(
            mesh,
            np.array(triples).transpose(0, 2, 1).ravel(),
            np.array(directions).transpose(0, 2, 1, 3).reshape(-1, 3),
        )

    direct = rows(
        [[moved, moved, turned], [moved, turned, turned]],
        [[x, y, np.cross(x, y)], [normal, np.cross(x, normal), np.cross(y, normal)]],
    )
    if not mesh.offsets.any():
        return direct
    # A welded gap is a rigid link, so that equilibrium stays exact.
    by_x, by_y, by_normal = (np.cross(mesh.offsets, axis) for axis in (x, y, normal))
    return direct + rows([[turned] * 3] * 2, [[by_x, by_y, 0 * x], [by_normal, 0 * x, 0 * x]])


def components(mesh: Mesh, triples: Ints, directions: Floats) -> Matrix:
    """Each row takes from a spatial vector one triple's component along one direction."""
    columns = (3 * triples[:, None] + np.arange(3)).astype(np.int32)
    starts = np.arange(0, columns.size + 1, 3, dtype=np.int32)
    return without_round_off(
        sparse.csr_array(
            (directions.flatten(), columns.ravel(), starts),
            shape=(len(triples), 3 * mesh.triple_count),
        )
    )


def without_round_off(cosines: Matrix) -> Matrix:
    """Stored zeros would couple membrane and bending, and multiply the cost of factorising."""
    cosines.data[np.abs(cosines.data) < _ROUND_OFF] = 0
    cosines.eliminate_zeros()
    return cosines
