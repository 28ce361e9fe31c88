"""A supported mesh: its equations, and their solution for a given set of active springs."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from scipy.linalg import LinAlgError, qr

from cisterna.mechanics.arrays import Bools, Floats, Ints, Matrix
from cisterna.mechanics.linear.factorisation import Factoriser
from cisterna.mechanics.shells import assembly
from cisterna.mechanics.shells.elements import Elements
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.rigid import RigidMotions
from cisterna.mechanics.shells.supports import Bed, Restraint, Springs, free_and_held


class Model:
    """Raises `UnsolvableError` for a mechanism.

    Where only friction on the ground holds the structure in its plane, friction is applied as a
    load that balances the rest. The pins that then keep the matrix regular carry nothing.
    """

    def __init__(
        self,
        mesh: Mesh,
        restraints: Sequence[Restraint] = (),
        beds: Sequence[Bed] = (),
        springs: Sequence[Springs] = (),
        watched: Sequence[int] = (),
    ) -> None:
        self.mesh = mesh
        points = np.array(watched, dtype=int)
        self.watched: Ints = np.column_stack([mesh.translation[points], mesh.rotation[points]])
        """The two triples of each point whose concentrated forces are wanted."""
        self.beds = tuple(beds)
        self.groups = [Elements(mesh, cells) for cells in mesh.cell_groups]
        self.point_areas: Floats = np.sum(
            [
                np.bincount(group.cells.ravel(), group.corner_areas.ravel(), len(mesh.points))
                for group in self.groups
            ],
            axis=0,
        )
        self.springs = Springs.joined(
            [*(Springs.of_bed(mesh, bed, self.point_areas) for bed in beds), *springs]
        )
        self.free, self.held = free_and_held(mesh, restraints)
        self.compression = assembly.components(mesh, self.springs.triples, self.springs.directions)
        """Of each spring, from a spatial vector."""

        self.rigid = RigidMotions(mesh)
        self._sliding = self.rigid.left_free(self.held, self.compression)
        if self._sliding.size:
            grounded = self.springs.triples[self.springs.areas > 0]
            gripped = assembly.components(
                mesh, np.repeat(grounded, 3), np.tile(np.eye(3), (len(grounded), 1))
            )
            self.rigid.refuse_mechanism(self.held, self.compression, gripped)

        self.to_local = assembly.spatial_to_local(mesh)
        self.local_stiffness = assembly.local_stiffness(self.groups, len(mesh.points))
        self._from_free = self.free.T.tocsr()
        joining = assembly.without_round_off(self.to_local @ self._from_free)
        self._stiffness: Matrix = joining.T.tocsr() @ (self.local_stiffness @ joining)
        self._spring_rows = assembly.without_round_off(self.compression @ self._from_free)
        if self._sliding.size:
            self._pin_against_sliding()
        self.factoriser = Factoriser(partial(_layout, mesh, self.free, joining))

    @property
    def freedoms(self) -> int:
        return int(self.free.shape[0])

    def _pin_against_sliding(self) -> None:
        translations = self._sliding.copy()
        translations[3 * self.mesh.node_count :] = 0
        order = qr((self.free @ translations).T, mode="r", pivoting=True)[1]
        for pin in order[: self._sliding.shape[1]]:
            row = slice(*self._stiffness.indptr[pin : pin + 2])
            self._stiffness.data[row][self._stiffness.indices[row] == pin] *= 2

    def solve(self, loads: Floats, active: Bools) -> Floats:
        """Spatial displacements from spatial loads that include friction, a case to a column."""
        forces = self._spring_rows.copy()
        forces.data *= np.repeat(self.springs.stiffness * active, np.diff(forces.indptr))
        matrix = self._stiffness + self._spring_rows.T.tocsr() @ forces
        return np.asarray(self._from_free @ self.factoriser.solve(matrix, self.free @ loads))

    def internal_forces(self, displacements: Floats) -> Floats:
        """Spatial forces that hold the panels, without springs, at these displacements."""
        return np.asarray(
            self.to_local.T @ (self.local_stiffness @ (self.to_local @ displacements))
        )

    def friction(self, loads: Floats, active: Bools) -> Floats:
        """Spatial forces, spread over the area in contact, that stop the loads sliding it."""
        if not self._sliding.size:
            return np.zeros_like(loads)
        pushing = self._sliding.T @ loads
        if not (self.springs.areas * active).any():
            # Supports may hold it clear of the ground, so long as nothing pushes it along.
            if abs(pushing).max() > 1e-9 * abs(loads).sum():
                raise LinAlgError("nothing is in contact")
            return np.zeros_like(loads)
        grip = self._grip(active)
        return -grip @ np.linalg.solve(self._sliding.T @ grip, pushing)

    def without_slip(self, displacements: Floats, active: Bools) -> Floats:
        """The same deformation, with no mean movement along the ground."""
        if not self._sliding.size:
            return displacements
        grip = self._grip(active if (self.springs.areas * active).any() else ~active)
        slip = np.linalg.solve(grip.T @ self._sliding, grip.T @ displacements)
        return displacements - self._sliding @ slip

    def bed_loads(self, spring_forces: Floats, friction: Floats) -> Floats:
        """Local vectors of the ground's pressure and friction on the panels that rest on it."""
        mesh, springs, cases = self.mesh, self.springs, friction.shape[1]
        loads = np.zeros((2, len(mesh.points), 3, cases))
        shared = np.bincount(springs.triples, springs.areas, len(mesh.owner))
        first = 0
        for bed in self.beds:
            rows = mesh.points_of(bed.panel)
            triples = mesh.translation[rows]
            shares = self.point_areas[rows] / shared[triples]
            along = mesh.panels[bed.panel].axes[:2] @ friction.reshape(-1, 3, cases)[triples]
            loads[0, rows, :2] = shares[:, None, None] * along
            loads[1, rows, 0] = -bed.side * spring_forces[first : first + len(triples)]
            first += len(triples)
        return loads.reshape(-1, cases)

    def _grip(self, active: Bools) -> Floats:
        springs = self.springs
        areas = np.bincount(springs.triples, springs.areas * active, len(self.mesh.owner))
        return np.repeat(areas, 3)[:, None] * self._sliding


def _layout(mesh: Mesh, free: Matrix, joining: Matrix) -> tuple[Ints, Floats]:
    """Away from folds membrane and bending are uncoupled, so that is a fourth way to cut."""
    nodes = mesh.translation[mesh.owner[free.indices[free.indptr[:-1]] // 3]]
    in_bending = np.zeros(len(nodes), dtype=np.int64)
    in_bending[joining.indices[joining.indptr[joining.shape[0] // 2] :]] = 1
    distinct, groups = np.unique(2 * nodes + in_bending, return_inverse=True)
    places = mesh.panels[0].axes @ mesh.positions[mesh.owner[distinct // 2]].T
    return groups, np.vstack([places.round(6), distinct % 2])
