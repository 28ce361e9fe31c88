"""Movements that strain no panel or member: found from geometry, not from small pivots."""

import math

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Bools, Floats, Ints, Matrix
from cisterna.mechanics.graphs import components
from cisterna.mechanics.members.frame import Frame
from cisterna.mechanics.remembering import remembered
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.phrases import Phrase

_UNRESISTED = 1e-12
_DENSE_BODIES = 2
"""Up to this many, a plain array is quicker than a sparse one."""
_DENSE_MOTIONS = 600
_MOTIONS = np.zeros((5, 3, 6))
"""A triple's three rows are these, times: 1 and its arm if it moves, or 1 / size if it turns."""
_MOTIONS[0, :, :3] = _MOTIONS[4, :, 3:] = np.eye(3)
_MOTIONS[1:4, :, 3:] = np.cross(np.eye(3)[:, None], np.eye(3))


def _gram(motions: Matrix | Floats) -> Matrix | Floats:
    product = motions.T @ motions
    is_small = not isinstance(product, np.ndarray) and product.shape[0] <= _DENSE_MOTIONS
    return product.toarray() if is_small else product  # type: ignore[union-attr, return-value]


def _unresisted(resistance: Matrix | Floats) -> Floats:
    """Its null space, as columns: of a large one, by inverse iteration on a growing block."""
    if isinstance(resistance, np.ndarray):
        values, vectors = np.linalg.eigh(resistance)
        return np.asarray(vectors[:, values <= _UNRESISTED * max(values[-1], 1)])
    size, least = resistance.shape[0], _UNRESISTED * max(resistance.diagonal().max(), 1)
    factors, count = splu(sparse.csc_array(resistance + least * sparse.eye_array(size))), 8
    while True:
        block = np.random.default_rng(0).normal(size=(size, min(count, size)))
        for _ in range(4):
            block = np.linalg.qr(factors.solve(block))[0]
        values, vectors = np.linalg.eigh(block.T @ (resistance @ block))
        if values[-1] > least or count >= size:
            return np.asarray(block @ vectors[:, values <= least])
        count *= 4


@remembered
def _bodies_of_panels(count: int, panel_of: Ints, owner: Ints, rotation: Ints) -> tuple[Ints, Ints]:
    part_of = panel_of[owner]
    bodies = components(count, panel_of, part_of[rotation])
    return bodies, bodies[part_of]


def _bodies(mesh: Mesh, frame: Frame | None) -> tuple[Ints, Ints]:
    """The body of each panel and then each member, and that of each triple."""
    count = len(mesh.panels)
    if frame is None:
        return _bodies_of_panels(count, mesh.panel_of, mesh.owner, mesh.rotation)
    part_of = mesh.panel_of[mesh.owner]
    pairs = np.array([mesh.panel_of, part_of[mesh.rotation]])
    # A joint away from the panels is a part by itself, until a member that is not hinged takes it.
    named = count + len(frame.rods)
    part_of = np.concatenate([part_of, named + np.arange(mesh.triple_count - len(part_of))])
    moved, turned = frame.triples[frame.triples[:, 0] >= len(mesh.owner)].T
    part_of[moved] = part_of[turned]
    part_of[frame.tied.triples] = part_of[np.repeat(frame.tied.anchors[1::2], 2)]
    rigid = np.array([count + frame.stations.rod_of, part_of[frame.triples[:, 1]]])
    labels = components(named + mesh.triple_count, *np.hstack([pairs, rigid[:, ~frame.hinged]]))
    bodies = np.unique(np.concatenate([labels[:named], labels[part_of]]), return_inverse=True)[1]
    return bodies[:named], bodies[named:]


class RigidMotions:
    """Panels and members that share rotations form one body, and hinges tie the bodies together."""

    def __init__(self, mesh: Mesh, frame: Frame | None = None) -> None:
        self._mesh, self._frame = mesh, frame
        places = np.concatenate([mesh.positions, mesh.node_positions[len(mesh.owner) :]]).T.copy()
        low, high = places.min(axis=1), places.max(axis=1)
        self._size = math.hypot(*(high - low).tolist())
        factors = np.zeros((mesh.triple_count, 5))
        factors[:, 0], factors[:, 1:4] = 1, (mesh.node_positions - (low + high) / 2) / self._size
        factors[mesh.turning] = 0, 0, 0, 0, 1 / self._size
        self._blocks = (factors @ _MOTIONS.reshape(5, 18)).reshape(-1, 3, 6)
        self._blocks.flags.writeable = False
        of_parts, self._body_of = _bodies(mesh, frame)
        self._count = int(max(of_parts.max(), self._body_of.max())) + 1

        self._spatial = self._motions(np.arange(mesh.triple_count), self._body_of)
        self._hinges = _gram(self._gaps(mesh.translation, of_parts[mesh.panel_of])[0])
        if frame:
            rods = frame.stations.rod_of
            own = of_parts[len(mesh.panels) + rods]
            for turning in (False, True):
                gaps, apart = self._gaps(frame.triples[:, int(turning)], own)
                if apart.any():
                    self._hinges = self._hinges + _gram(frame.kept_axes(apart, turning) @ gaps)

    def _gaps(self, triples: Ints, bodies: Ints) -> tuple[Matrix | Floats, Bools]:
        """How these bodies move away from the triples that are another's, and which those are."""
        apart = bodies != self._body_of[triples]
        own = triples[apart]
        return self._motions(own, bodies[apart]) - self._motions(own, self._body_of[own]), apart

    def _motions(self, triples: Ints, bodies: Ints) -> Matrix | Floats:
        """Three rows a triple: its translation or rotation under each body's six motions."""
        blocks = self._blocks.take(triples, axis=0)
        if self._count <= _DENSE_BODIES:
            dense = np.zeros((len(triples), 3, self._count, 6))
            dense[np.arange(len(triples)), :, bodies] = blocks
            return dense.reshape(-1, 6 * self._count)
        return sparse.bsr_array(
            (blocks, bodies, np.arange(len(triples) + 1)),
            shape=(3 * len(triples), 6 * self._count),
        ).tocsr()

    def of_whole(self) -> Floats:
        """Spatial vectors, as columns: three unit translations, then three rotations."""
        return self._blocks.reshape(-1, 6)

    def left_free(self, *held: Matrix) -> Floats:
        """Spatial vectors, as columns, of the motions that move none of the held components."""
        resistance = self._hinges
        for rows in held:
            resistance = resistance + _gram(rows @ self._spatial)
        return np.asarray(self._spatial @ _unresisted(resistance))

    def refuse_mechanism(self, *held: Matrix) -> None:
        motions = self.left_free(*held)
        if not motions.size:
            return
        mesh, frame = self._mesh, self._frame
        movement = (motions**2).sum(axis=1).reshape(-1, 3).sum(axis=1)
        # Rotations belong to one body only, so they tell the loose panel from its neighbour.
        movement[mesh.turning] *= self._size**2
        of_points = movement[mesh.translation] + movement[mesh.rotation]
        of_nodes = np.zeros(1)
        if frame:  # A released end counts for less, since its joint may move without it.
            moved, turned = movement[frame.triples].T
            of_nodes = np.where(frame.hinged, moved / 2, moved + turned)
        if frame and of_nodes.max() > 1.001 * of_points.max(initial=-1):
            rod = frame.rods[frame.stations.rod_of[of_nodes.argmax()]]
            what = Phrase("member {name!r} can move or spin freely", name=rod.name)
        else:
            panel = mesh.panels[mesh.panel_of[of_points.argmax()]]
            what = Phrase("panel {name!r} can move freely", name=panel.name)
        raise UnsolvableError(
            "MECHANISM",
            Phrase(
                "the structure is a mechanism: {what}; add supports or remove a hinge", what=what
            ),
        )
