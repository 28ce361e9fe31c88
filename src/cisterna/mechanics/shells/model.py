"""A supported mesh: its equations, and their solution for a given set of active springs."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from scipy.linalg import qr

from cisterna.mechanics.arrays import Bools, Floats, Ints, Matrix
from cisterna.mechanics.linear.factorisation import Factoriser
from cisterna.mechanics.linear.patterns import congruence, filled, transposed
from cisterna.mechanics.members.frame import Frame
from cisterna.mechanics.remembering import forget
from cisterna.mechanics.shells import assembly
from cisterna.mechanics.shells.elements import element_groups
from cisterna.mechanics.shells.friction import Friction
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.reactions import SupportForces
from cisterna.mechanics.shells.rigid import RigidMotions
from cisterna.mechanics.shells.supports import Bed, Restraint, Springs, free_and_held

_PLANNED_POINTS = 900
"""Up to this many, the sums that assemble the equations are small enough to be remembered."""
_LARGE_POINTS, _BULKY_BYTES = 3000, 2**18
"""A mesh past the first needs the room of all that is remembered, but for orders of elimination
and whatever else is within the second. Finding the rest again is a small part of its time."""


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
        watched: Sequence[tuple[int, int]] = (),
        frame: Frame | None = None,
        centres: Floats | None = None,
    ) -> None:
        """`centres` are those of the supports whose reactions are wanted."""
        self.mesh, self.frame = mesh, frame
        self.watched: Ints = np.array(watched, dtype=int).reshape(-1, 2)
        """The two triples of each point whose concentrated forces are wanted."""
        self.beds = tuple(beds)
        self.groups = element_groups(mesh)
        self.point_areas: Floats = np.zeros(len(mesh.points))
        for group in self.groups:
            areas = group.corner_areas.ravel()
            self.point_areas += np.bincount(group.cells.ravel(), areas, len(mesh.points))
        self.springs = Springs.joined(
            [
                *(Springs.of_bed(mesh, bed, self.point_areas) for bed in beds),
                *springs,
                *([frame.springs] if frame else []),
            ]
        )
        own, self.held = free_and_held(mesh, restraints, frame.tied.triples if frame else None)
        self.free: Matrix = (own @ frame.tied.expansion.T).tocsr() if frame else own
        self.support_forces = (
            None if centres is None else SupportForces(mesh, centres, restraints, self.springs)
        )
        self.compression = self.springs.compression(mesh)
        """Of each spring, from a spatial vector."""

        self.rigid = RigidMotions(mesh, frame)
        self.friction = Friction(mesh, self.rigid, self.held, self.springs)

        self.to_local = assembly.spatial_to_local(mesh)
        self.from_local, self.from_springs = transposed(self.to_local), transposed(self.compression)
        self.local_stiffness = local = assembly.local_stiffness(self.groups, len(mesh.points))
        self._from_free = transposed(self.free)
        joining = assembly.chained(self.to_local, self._from_free)
        self._spring_rows = assembly.chained(self.compression, self._from_free)
        self._joining, self._plan = joining, None
        if not frame and len(mesh.points) <= _PLANNED_POINTS:
            self._plan = congruence(joining, local.indptr, local.indices, self._spring_rows)
        self._pinned = self._freedoms_to_pin()
        self._pins: dict[int, float] = {}
        """The stiffness of the spring against each way of sliding, by its freedom."""
        self._stiffness: Matrix | None = None
        if len(mesh.points) > _LARGE_POINTS:
            forget(larger_than=_BULKY_BYTES)
        self.factoriser = Factoriser(partial(_layout, mesh, own, joining))

    @property
    def freedoms(self) -> int:
        return int(self.free.shape[0])

    def _freedoms_to_pin(self) -> list[int]:
        """One for each way of sliding."""
        if not (sliding := self.friction.sliding).size:
            return []
        gripped = self.friction.level_grip(np.sign(self.friction.areas))
        order = qr((self.free @ gripped).T, mode="r", pivoting=True)[1]
        return list(map(int, order[: sliding.shape[1]]))

    def _assembled(self) -> Matrix:
        """With the pins, and no other spring."""
        if self._plan:
            found = filled(self._plan.pattern, self._plan.of_matrix @ self.local_stiffness.data)
        else:
            found = transposed(self._joining) @ (self.local_stiffness @ self._joining)
        if self.frame:
            found = found + self.frame.stiffness(self._from_free)
        for pin in self._pinned:
            first, last = found.indptr[pin : pin + 2]
            [diagonal] = first + np.flatnonzero(found.indices[first:last] == pin)
            self._pins[pin] = float(found.data[diagonal])
            found.data[diagonal] *= 2
        return found

    def matrix(self, active: Bools) -> Matrix:
        """The stiffness of the free components, with these springs."""
        own = self._assembled() if self._stiffness is None else self._stiffness
        # A large mesh in full contact is seldom asked again, and its factors need the room.
        if len(self.mesh.points) <= _LARGE_POINTS or not active.all():
            self._stiffness = own
        springs, rows = self.springs.stiffness * active, self._spring_rows
        if self._plan:
            return filled(own, own.data + self._plan.of_diagonal @ springs)
        forces = filled(rows, rows.data * np.repeat(springs, np.diff(rows.indptr)))
        of_springs: Matrix = transposed(rows) @ forces
        return own + of_springs

    def solve(self, loads: Floats, active: Bools) -> Floats:
        """Spatial displacements from spatial loads, a case to a column."""
        matrix = self.matrix(active)
        if self.friction.shares_with_springs:
            moved = self._solve_without_slip(matrix, self.free @ loads, active)
        else:
            balanced = loads + self.friction.forces(loads, active)
            moved = self.factoriser.solve(matrix, self.free @ balanced)
        return np.asarray(self._from_free @ moved)

    def _solve_without_slip(self, matrix: Matrix, loads: Floats, active: Bools) -> Floats:
        """Adds the friction that leaves no mean slip, and the forces that cancel the pins'."""
        grip, count = self.free @ self.friction.grip(active), len(self._pins)
        at_pins = np.zeros_like(grip)
        at_pins[list(self._pins), np.arange(count)] = 1
        unknown = np.column_stack([grip / abs(grip).sum(axis=0), at_pins])
        solved = self.factoriser.solve(matrix, np.column_stack([unknown, loads]))
        by_unknown, by_loads = np.split(solved, [2 * count], axis=1)
        give = np.diag([0.0] * count + [1 / stiffness for stiffness in self._pins.values()])
        amounts = np.linalg.solve(give - unknown.T @ by_unknown, unknown.T @ by_loads)
        return np.asarray(by_loads + by_unknown @ amounts).reshape(loads.shape)

    def friction_at(self, loads: Floats, displacements: Floats, active: Bools) -> Floats:
        """Spatial forces of friction in one solved case."""
        if self.friction.shares_with_springs:
            pressed = self.springs.stiffness * active * (self.compression @ displacements)
            loads = loads - self.from_springs @ pressed
        return self.friction.forces(loads, active)

    def internal_forces(self, displacements: Floats) -> Floats:
        """Spatial forces that hold the structure, without springs, at these displacements."""
        forces = self.from_local @ (self.local_stiffness @ (self.to_local @ displacements))
        if self.frame:
            forces += self.frame.to_ends.T @ self.frame.holding(displacements)
        return np.asarray(forces)

    def at_restraints(self, unresisted: Floats) -> Floats:
        """The part of these spatial forces that the restraints take."""
        if self.frame:
            unresisted = self.frame.tied.expansion.T @ unresisted
        return np.asarray(transposed(self.held) @ (self.held @ unresisted))

    def bed_loads(self, spring_forces: Floats, friction: Floats) -> Floats:
        """Local vectors of the ground's pressure and friction on the panels that rest on it."""
        mesh, springs, cases = self.mesh, self.springs, friction.shape[1]
        loads = np.zeros((2, len(mesh.points), 3, cases))
        areas = self.friction.areas
        shared = np.bincount(springs.triples, areas, mesh.triple_count)
        first = 0
        for bed in self.beds:
            rows = mesh.points_of(bed.panel)
            triples = mesh.translation[rows]
            own = slice(first, first + len(triples))
            if self.friction.sliding.size:
                shares = areas[own] / np.maximum(shared[triples], np.finfo(float).tiny)
                along = mesh.panels[bed.panel].axes[:2] @ friction.reshape(-1, 3, cases)[triples]
                loads[0, rows, :2] = shares[:, None, None] * along
            loads[1, rows, 0] = -bed.side * spring_forces[own]
            first += len(triples)
        return loads.reshape(-1, cases)


def _layout(mesh: Mesh, free: Matrix, joining: Matrix) -> tuple[Ints, Floats]:
    """Away from folds membrane and bending are uncoupled, so that is a fourth way to cut."""
    nodes = mesh.node_of[free.indices[free.indptr[:-1]] // 3]
    in_bending = np.zeros(len(nodes), dtype=np.int64)
    in_bending[joining.indices[joining.indptr[joining.shape[0] // 2] :]] = 1
    distinct, groups = np.unique(2 * nodes + in_bending, return_inverse=True)
    positions = np.concatenate([mesh.positions[mesh.owner], mesh.node_positions[len(mesh.owner) :]])
    places = (mesh.panels[0].axes if mesh.panels else np.eye(3)) @ positions[distinct // 2].T
    return groups, np.vstack([places.round(6), distinct % 2])
