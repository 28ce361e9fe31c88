"""A structure with lifted springs, as the same one in full contact under further forces.

A spring that has lifted is cancelled by a force equal to its own, and friction moves to the area
that is left. So the factors of full contact serve every case, and the search for the springs that
lift needs only the few equations that the ground touches.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints, Matrix
from cisterna.mechanics.shells import contact
from cisterna.mechanics.shells.grips import Grips
from cisterna.mechanics.shells.model import Model

COLUMNS_AT_ONCE = 64
_VALUES_AT_ONCE = 1_000_000
"""Freedoms times columns."""


@dataclass(frozen=True)
class Contacts:
    """The state of a search. Arrays are by (case, spring), or by case."""

    linear: Floats
    """The compression in full contact."""
    pushes: Floats
    """Of the loads, in each way of sliding."""
    compression: Floats
    active: Bools
    cancelling: Floats
    """The forces along the springs that undo those which have lifted."""
    found: Bools


class SpringInfluence:
    """How the springs are compressed by forces on the ground's side, in full contact."""

    def __init__(self, model: Model) -> None:
        self.model, self.springs, self.grips = model, model.springs, Grips(model)
        self._along: Matrix = (model.compression @ model.free.T).tocsr()
        self._across: Matrix = (self.grips.rows @ model.free.T).tocsr()
        self._along.eliminate_zeros()
        self._step = min(COLUMNS_AT_ONCE, max(8, _VALUES_AT_ONCE // max(model.freedoms, 1)))

    @cached_property
    def _of_springs(self) -> tuple[Ints, Matrix]:
        unknowns = np.unique(self._along.indices)
        return unknowns, self._along[:, unknowns]

    @cached_property
    def _of_friction(self) -> tuple[Ints, Matrix, Matrix]:
        unknowns = np.union1d(self._along.indices, self._across.indices)
        return unknowns, self._along[:, unknowns], self._across[:, unknowns]

    def of_forces(self, forces: Floats) -> Floats:
        """Compression from forces along the springs, both by (case, spring)."""
        unknowns, along = self._of_springs
        solve, found = self.model.factoriser.among("springs", unknowns), np.empty_like(forces)
        for first in range(0, len(forces), self._step):
            own = slice(first, first + self._step)
            found[own] = (along @ solve(along.T @ forces[own].T)).T
        return found

    def before_cancelling(self, contacts: Contacts, cases: Ints) -> Floats:
        """The compression in full contact, but with friction on the active springs alone."""
        found = contacts.linear[cases]
        pushed = np.flatnonzero(contacts.pushes[cases].any(axis=1))
        for first in range(0, len(pushed), self._step):
            unknowns, along, across = self._of_friction
            own = pushed[first : first + self._step]
            shift = self.grips.shift(contacts.pushes[cases[own]], contacts.active[cases[own]])
            found[own] += (
                along @ self.model.factoriser.among("friction", unknowns)(across.T @ shift)
            ).T
        return found

    def review(self, contacts: Contacts, cases: Ints, compression: Floats) -> Bools:
        """Takes this compression. Says which cases it settles, and moves the others' contact."""
        settled = contact.are_settled(self.springs, compression, contacts.active[cases])
        contacts.compression[cases] = compression
        touching = ~self.springs.compression_only | (compression[~settled] > 0)
        contacts.active[cases[~settled]] = touching
        return settled

    def movements(self, contacts: Contacts, cases: Ints) -> Floats:
        """What lifting adds to the spatial displacements, a case to a column."""
        loads = self._along.T @ contacts.cancelling[cases].T
        if contacts.pushes[cases].any():
            shift = self.grips.shift(contacts.pushes[cases], contacts.active[cases])
            loads += self._across.T @ shift
        return np.asarray(self.model.free.T @ self.model.factoriser.solve_again(loads))
