"""Movements that strain no panel: found from geometry, not from small pivots."""

import numpy as np
from scipy import sparse

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.graphs import components
from cisterna.mechanics.shells.mesh import Mesh

_UNRESISTED = 1e-12
_DENSE_BODIES = 2
"""Up to this many, a plain array is quicker than a sparse one."""
_TURNING = np.cross(np.eye(3)[:, None], np.eye(3)).reshape(3, 9)


def _gram(motions: Matrix | Floats) -> Floats:
    product = motions.T @ motions
    return product if isinstance(product, np.ndarray) else product.toarray()


class RigidMotions:
    """Panels that share rotations form one body, and hinges tie the bodies together."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh = mesh
        low, high = mesh.positions.min(axis=0), mesh.positions.max(axis=0)
        self._size = float(np.linalg.norm(high - low))
        self._arms = (mesh.positions - mesh.offsets - (low + high) / 2) / self._size
        partners = mesh.panel_of[mesh.owner[mesh.rotation]]
        bodies = components(len(mesh.panels), mesh.panel_of, partners)
        self._count = int(bodies.max()) + 1
        self._body_of = bodies[mesh.panel_of]

        turning = np.arange(len(mesh.owner)) >= mesh.node_count
        self._spatial = self._motions(mesh.owner, turning.astype(int))
        hinged = np.flatnonzero(self._body_of != self._body_of[mesh.owner[mesh.translation]])
        moving = np.zeros(len(hinged), dtype=int)
        owners = mesh.owner[mesh.translation[hinged]]
        gaps = self._motions(hinged, moving) - self._motions(owners, moving)
        self._hinges = _gram(gaps)

    def _motions(self, points: Ints, turning: Ints) -> Matrix | Floats:
        """Three rows a point: its translation or rotation under each body's six motions."""
        blocks = np.zeros((len(points), 3, 6))
        moved = turning == 0
        blocks[moved, :, :3] = np.eye(3)
        blocks[moved, :, 3:] = (self._arms[points[moved]] @ _TURNING).reshape(-1, 3, 3)
        blocks[~moved, :, 3:] = np.eye(3) / self._size
        if self._count <= _DENSE_BODIES:
            dense = np.zeros((len(points), 3, self._count, 6))
            dense[np.arange(len(points)), :, self._body_of[points]] = blocks
            return dense.reshape(-1, 6 * self._count)
        return sparse.bsr_array(
            (blocks, self._body_of[points], np.arange(len(points) + 1)),
            shape=(3 * len(points), 6 * self._count),
        ).tocsr()

    def of_whole(self) -> Floats:
        """Spatial vectors, as columns: three unit translations, then three rotations."""
        return np.asarray(self._spatial @ np.tile(np.eye(6), (self._count, 1)))

    def left_free(self, *held: Matrix) -> Floats:
        """Spatial vectors, as columns, of the motions that move none of the held components."""
        resistance = self._hinges.copy()
        for rows in held:
            resistance += _gram(rows @ self._spatial)
        values, vectors = np.linalg.eigh(resistance)
        return np.asarray(self._spatial @ vectors[:, values <= _UNRESISTED * max(values[-1], 1)])

    def refuse_mechanism(self, *held: Matrix) -> None:
        motions = self.left_free(*held)
        if motions.size:
            mesh = self._mesh
            movement = (motions**2).sum(axis=1).reshape(-1, 3).sum(axis=1)
            # Rotations belong to one body only, so they tell the loose panel from its neighbour.
            turn = movement[mesh.rotation] * self._size**2
            worst = mesh.panels[mesh.panel_of[np.argmax(movement[mesh.translation] + turn)]]
            raise UnsolvableError(
                "MECHANISM",
                f"the structure is a mechanism: panel {worst.name!r} can move freely; "
                "add supports or remove a hinge",
            )
