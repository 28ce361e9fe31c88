"""The stiffness of the panels before they are joined, and the maps that join them.

A *local* vector is indexed (part, point, freedom), flattened: part 0 holds u, v and the drilling
rotation, part 1 holds w and the two slopes. A *spatial* vector is indexed (triple, axis).
"""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.linear.patterns import blank, filled
from cisterna.mechanics.remembering import remembered
from cisterna.mechanics.shells.elements import Group
from cisterna.mechanics.shells.mesh import Mesh

_ROUND_OFF = 1e-13


def local_stiffness(groups: Sequence[Group], points: int) -> Matrix:
    if not groups:
        return sparse.csr_array((0, 0))
    pattern, slots = _local_pattern([group.cells for group in groups], points)
    values = np.zeros((2, pattern.nnz // 2))
    for group, own in zip(groups, slots, strict=True):
        for part, matrices in zip(values, group.stiffness(), strict=True):
            part += np.bincount(own, matrices.ravel(), len(part))
    return filled(pattern, values.ravel())


@remembered
def _local_pattern(groups: list[Ints], points: int) -> tuple[Matrix, tuple[Ints, ...]]:
    """With the place, among either part's entries, of each entry of each group's matrices."""
    pairs = [cells[:, :, None] * points + cells[:, None, :] for cells in groups]
    distinct, blocks = np.unique(np.concatenate(pairs, axis=None), return_inverse=True)
    rows, columns = np.divmod(distinct, points)
    starts = np.searchsorted(rows, np.arange(points + 1))
    counts, three = np.diff(starts), np.arange(3)
    # A point has three rows, each with three entries for each of its neighbours.
    row_starts = 9 * starts[:-1, None] + 3 * counts[:, None] * three
    in_row = 3 * (np.arange(len(distinct)) - starts[rows])
    slots, first = [], 0
    for cells, own in zip(groups, pairs, strict=True):
        places = in_row[blocks[first : first + own.size]].reshape(*own.shape, 1) + three
        slots.append((row_starts[cells][..., None] + places.reshape(*cells.shape, 1, -1)).ravel())
        first += own.size
    indices = np.empty((2, 9 * len(distinct)), dtype=np.int32)
    firsts = row_starts[rows] + in_row[:, None]
    for freedom in three:
        indices[0, firsts + freedom] = 3 * columns[:, None] + freedom
    indices[1] = indices[0] + 3 * points
    indptr = np.concatenate([row_starts, row_starts + indices.shape[1], indices.size], axis=None)
    return blank(indptr, indices.ravel(), (6 * points, 6 * points)), tuple(slots)


def spatial_to_local(mesh: Mesh) -> Matrix:
    offsets = mesh.offsets if mesh.offsets.any() else None
    return _to_local(
        mesh.panel_axes, mesh.panel_of, mesh.translation, mesh.rotation, offsets, mesh.triple_count
    )


@remembered
def _to_local(
    axes: Floats, panel_of: Ints, moved: Ints, turned: Ints, offsets: Floats | None, count: int
) -> Matrix:
    x, y, normal = np.moveaxis(axes[panel_of], 1, 0)

    def rows(triples: list[list[Ints]], directions: list[list[Floats]]) -> Matrix:
        return component_rows(
            count,
            np.array(triples).transpose(0, 2, 1).ravel(),
            np.array(directions).transpose(0, 2, 1, 3).reshape(-1, 3),
        )

    direct = rows(
        [[moved, moved, turned], [moved, turned, turned]],
        [[x, y, np.cross(x, y)], [normal, np.cross(x, normal), np.cross(y, normal)]],
    )
    if offsets is None:
        return direct
    # A welded gap is a rigid link, so that equilibrium stays exact.
    by_x, by_y, by_normal = (np.cross(offsets, axis) for axis in (x, y, normal))
    return direct + rows([[turned] * 3] * 2, [[by_x, by_y, 0 * x], [by_normal, 0 * x, 0 * x]])


def components(mesh: Mesh, triples: Ints, directions: Floats) -> Matrix:
    """Each row takes from a spatial vector one triple's component along one direction."""
    return _components(mesh.triple_count, triples, directions)


def component_rows(triple_count: int, triples: Ints, directions: Floats) -> Matrix:
    """`components`, made anew."""
    columns = (3 * triples[:, None] + np.arange(3)).astype(np.int32)
    starts = np.arange(0, columns.size + 1, 3, dtype=np.int32)
    return without_round_off(
        sparse.csr_array(
            (directions.flatten(), columns.ravel(), starts), shape=(len(triples), 3 * triple_count)
        )
    )


_components = remembered(component_rows)


@remembered
def chained(first: Matrix, second: Matrix) -> Matrix:
    """The product of two matrices of direction cosines."""
    return without_round_off(first @ second)


def without_round_off(cosines: Matrix) -> Matrix:
    """Stored zeros would couple membrane and bending, and multiply the cost of factorising."""
    cosines.data[np.abs(cosines.data) < _ROUND_OFF] = 0
    cosines.eliminate_zeros()
    return cosines
