"""What each support gives: a force, and a moment about the support's own centre."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.supports import Restraint, Springs


def _by_projection(restraints: Sequence[Restraint]) -> tuple[Ints, Ints, Floats]:
    """Holders, components of a spatial vector, and the force that each holder gets from a unit one.

    Supports that meet at a node each take a part along their own directions only.
    """
    strengths: dict[int, dict[int, Floats]] = defaultdict(dict)
    for one in (one for one in restraints if one.holder >= 0):
        directions = np.atleast_2d(one.directions)
        for triple in one.triples.tolist():
            own = strengths[triple]
            own[one.holder] = own.get(one.holder, 0) + directions.T @ directions
    holders, fixed, forces = [], [], []
    for triple, own in strengths.items():
        stacked = np.array(list(own.values()))
        parts = stacked @ np.linalg.pinv(stacked, 1e-7, hermitian=True)
        shares = parts @ np.linalg.pinv(parts.sum(axis=0), 1e-7, hermitian=True)
        holders.append(np.repeat(list(own), 3))
        fixed.append(np.tile(3 * triple + np.arange(3), len(own)))
        forces.append(shares.transpose(0, 2, 1).reshape(-1, 3))
    return np.concatenate(holders), np.concatenate(fixed), np.concatenate(forces)


class SupportForces:
    """Supports that fix the same freedom of a node share its reaction equally."""

    def __init__(
        self, mesh: Mesh, centres: Floats, restraints: Sequence[Restraint], springs: Springs
    ) -> None:
        self._mesh, self._centres = mesh, centres
        size = 3 * mesh.triple_count
        claims = [np.zeros(0, dtype=np.int64)]
        for one in restraints:
            if one.holder >= 0:
                axes = np.flatnonzero((abs(np.atleast_2d(one.directions)) > 1e-9).any(axis=0))
                claims.append((one.holder * size + 3 * one.triples[:, None] + axes).ravel())
        holders, self._fixed = np.divmod(np.unique(np.concatenate(claims)), size)
        shares = 1 / np.bincount(self._fixed)[self._fixed]
        directions = shares[:, None] * np.eye(3)[self._fixed % 3]
        if any(one.is_turned for one in restraints):
            holders, self._fixed, directions = _by_projection(restraints)
        self._of_fixed = self._summing(holders, self._fixed // 3, directions)
        self._of_springs = self._summing(springs.holders, springs.triples, -springs.directions)
        if springs.levers.any():
            turned = self._summing(springs.holders, springs.turning, -springs.levers)
            self._of_springs = self._of_springs + turned
        self._springs = springs

    def _summing(self, holders: Ints, triples: Ints, directions: Floats) -> Matrix:
        """From the sizes of these forces or moments to six values for each support."""
        arms = self._mesh.node_positions[triples] - self._centres[holders]
        turning = self._mesh.turning[triples, None]
        values = np.hstack(
            [directions * ~turning, np.where(turning, directions, np.cross(arms, directions))]
        )
        rows = (6 * holders[:, None] + np.arange(6)).ravel()
        return sparse.csc_array(  # type: ignore[return-value]
            (values.ravel(), rows, np.arange(0, len(rows) + 1, 6)),
            shape=(6 * len(self._centres), len(holders)),
        )

    def __call__(self, fixed: Floats, springs: Floats, friction: Floats, gripped: Floats) -> Floats:
        """By (case, support, component). `gripped` is the area of each spring that has friction."""
        found = self._of_fixed @ fixed[self._fixed] + self._of_springs @ springs
        if friction.any():
            own = np.flatnonzero(gripped)
            triples = self._springs.triples[own]
            shares = gripped[own] / np.bincount(triples, gripped[own])[triples]
            for axis, along in enumerate(np.eye(3)):
                summing = self._summing(
                    self._springs.holders[own], triples, np.outer(shares, along)
                )
                found += summing @ friction[3 * triples + axis]
        return np.asarray(found.T.reshape(fixed.shape[1], -1, 6))
