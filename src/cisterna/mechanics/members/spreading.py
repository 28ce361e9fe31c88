"""A joint that moves as the mean of a piece of a panel, and so does not stiffen it.

The joint follows the rigid motion that fits the piece best, by least squares. By virtual work, its
force and moments then reach the panel as a linear pressure.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.shells.assembly import without_round_off
from cisterna.mechanics.shells.mesh import Mesh

_INSIDE = -1e-9
_FEWEST_SAMPLES = 8


class Following(NamedTuple):
    """How one joint's six freedoms follow a panel."""

    triples: tuple[int, int]
    anchors: tuple[int, int]
    """The panel's own triples at that place."""
    nodes: Ints
    weights: Floats
    """By (freedom, node, axis)."""
    held: Floats
    """Projects onto what follows the anchors instead, such as the freedoms that a support fixes."""


class Tied(NamedTuple):
    """The triples that have no freedoms of their own."""

    triples: Ints
    anchors: Ints
    expansion: Matrix
    """Fills them in, in a spatial vector. Its transpose passes their forces to the panels."""

    @classmethod
    def of(cls, joints: Sequence[Following], count: int) -> "Tied":
        tied = np.array([one.triples for one in joints], dtype=np.int64).ravel()
        anchors = np.array([one.anchors for one in joints], dtype=np.int64).ravel()
        kept = _freedoms(np.setdiff1d(np.arange(count), tied))
        entries: list[tuple[Floats, Ints, Ints]] = [(np.ones(len(kept)), kept, kept)]
        for one in joints:
            own, nodes = _freedoms(np.array(one.triples)), _freedoms(one.nodes)
            anchored = _freedoms(np.array(one.anchors))
            entries.append((one.held.ravel(), np.repeat(own, 6), np.tile(anchored, 6)))
            weights = np.tensordot(np.eye(6) - one.held, one.weights, 1).ravel()
            entries.append((weights, np.repeat(own, len(nodes)), np.tile(nodes, 6)))
        values, rows, columns = map(np.concatenate, zip(*entries, strict=True))
        matrix = sparse.csr_array((values, (rows, columns)), shape=(3 * count, 3 * count))
        return cls(tied, anchors, without_round_off(matrix))


def _freedoms(triples: Ints) -> Ints:
    return np.asarray(3 * triples[:, None] + np.arange(3)).ravel()


def rigid_fit(arms: Floats, areas: Floats) -> Floats:
    """By (freedom, place, axis): the translation and rotation that fit these places' movements."""
    turned = np.cross(np.eye(3)[:, None], arms)
    motions = np.concatenate([np.broadcast_to(np.eye(3)[:, None], turned.shape), turned])
    weighted = (motions * areas[:, None]).reshape(6, -1)
    return np.linalg.solve(weighted @ motions.reshape(6, -1).T, weighted).reshape(motions.shape)


def mean_motion(
    mesh: Mesh, centre: Floats, samples: dict[int, Floats]
) -> tuple[Ints, Floats] | None:
    """The nodes and weights of `Following`, from places of equal area in each panel's axes.

    Places off their panel are left out; None if next to none is left.
    """
    found = [_interpolation(mesh, panel, places) for panel, places in samples.items()]
    corners, shares = (np.concatenate(part) for part in zip(*found, strict=True))
    if len(corners) < _FEWEST_SAMPLES:
        return None
    nodes, columns = np.unique(mesh.translation[corners], return_inverse=True)
    reading = np.zeros((len(corners), len(nodes)))
    np.add.at(reading, (np.arange(len(corners))[:, None], columns.reshape(-1, 4)), shares)
    arms = reading @ (mesh.node_positions[nodes] - centre)
    extents = np.linalg.svd(arms - arms.mean(axis=0), compute_uv=False)
    if extents[1] < 1e-3 * extents[0]:
        return None
    return nodes, np.asarray(reading.T @ rigid_fit(arms, np.ones(len(arms))))


def _interpolation(mesh: Mesh, panel: int, places: Floats) -> tuple[Ints, Floats]:
    """For each place that lies on the panel: the four points of its cell, and their shares.

    A cell is read as a fan of triangles about its middle, so no diagonal is favoured.
    """
    patch = mesh.patches[panel]
    reached = np.ones(len(patch.cells), dtype=bool)
    for along, wanted in zip(patch.points.T, places.T, strict=True):
        at_corners = along[patch.cells.T]
        reached &= (at_corners.min(axis=0) <= wanted.max()) & (
            at_corners.max(axis=0) >= wanted.min()
        )
    cells = patch.cells[reached]
    if not len(cells):
        return cells, np.zeros((0, 4))
    corners = (patch.points @ [1, 1j])[cells]
    to_middle = np.where((cells[:, 2] == cells[:, 3])[:, None], [1 / 3] * 3 + [0], 1 / 4)
    middles = (corners * to_middle).sum(axis=1, keepdims=True)
    a, b = corners - middles, np.roll(corners, -1, axis=1) - middles
    areas = np.where(cells == np.roll(cells, -1, axis=1), np.nan, (a.conj() * b).imag)
    offsets = (places @ [1, 1j])[:, None, None] - middles
    of_a, of_b = (offsets.conj() * b).imag / areas, (a.conj() * offsets).imag / areas
    inside = ((of_a >= _INSIDE) & (of_b >= _INSIDE) & (1 - of_a - of_b >= _INSIDE)).reshape(
        len(places), -1
    )
    kept = np.flatnonzero(inside.any(axis=1))
    cell, side = np.divmod(inside[kept].argmax(axis=1), 4)
    first, second = of_a[kept, cell, side, None], of_b[kept, cell, side, None]
    shares = (1 - first - second) * to_middle[cell]
    shares += first * np.eye(4)[side] + second * np.eye(4)[(side + 1) % 4]
    return mesh.points_of(panel).start + cells[cell], shares
