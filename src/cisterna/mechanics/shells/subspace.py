"""Contact in a growing subspace: for a few cases, or for a large lifted area.

The cancelling forces of a case are a sum of a few patterns, in the amounts that make the potential
energy least. What they leave unbalanced is the next pattern, as in conjugate gradients; but the
patterns are kept, so a change of contact loses nothing. A step costs one solve, and the cases
share it as columns.
"""

import numpy as np
from scipy.linalg import LinAlgError

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.shells.influence import Contacts, SpringInfluence

MOST_PATTERNS = 64
_BALANCED = 1e-10
"""The force left unbalanced, as a share of that in the springs."""
_NEWTON_STEPS = 4
_ROUND_OFF = 1e-20
"""Of a pattern's energy: with less of it new, it adds nothing."""
_SPRINGS_AT_ONCE = 52_000
"""Times cases. The patterns take up to 1 kB for each."""


def settle(influence: SpringInfluence, contacts: Contacts, cases: Ints) -> None:
    step = max(1, _SPRINGS_AT_ONCE // contacts.active.shape[1])
    for first in range(0, len(cases), step):
        own = cases[first : first + step]
        _settle(influence, contacts, own)
        if not contacts.found[own].any():
            return  # The others would fare no better.


def _settle(influence: SpringInfluence, contacts: Contacts, cases: Ints) -> None:
    searches = {case: _Patterns(influence, contacts, case) for case in cases.tolist()}
    moved = np.ones(len(cases), dtype=bool)
    for _ in range(MOST_PATTERNS):
        held = influence.grips.holds(contacts.active[cases])
        cases, moved = cases[held], moved[held]
        searches = {case: searches[case] for case in cases.tolist()}
        if not searches:
            return
        starts = influence.before_cancelling(contacts, cases[moved])
        for case, start in zip(cases[moved].tolist(), starts, strict=True):
            searches[case].start = start
        unbalanced = np.array([own.unbalanced for own in searches.values()])
        before, going = contacts.active[cases], []
        for own, caused in zip(searches.values(), influence.of_forces(unbalanced), strict=True):
            going.append(own.step(caused))
        moved = (contacts.active[cases] != before).any(axis=1)
        cases, moved = cases[going], moved[going]


class _Patterns:
    """One case's patterns of forces, orthonormal in energy, and the compression from each."""

    def __init__(self, influence: SpringInfluence, contacts: Contacts, case: int) -> None:
        self._influence, self._contacts, self._case = influence, contacts, case
        self._stiffness, self._active = influence.springs.stiffness, contacts.active[case]
        self._forces, self._caused = np.empty((2, MOST_PATTERNS, len(self._active)))
        self._count = 0
        self.start: Floats = contacts.linear[case]
        """The compression with no cancelling force."""
        self.unbalanced: Floats = self._stiffness * ~self._active * contacts.compression[case]

    def step(self, caused: Floats) -> bool:
        """Takes the compression that `unbalanced` causes, and says whether to go on."""
        self._add(self.unbalanced, caused)
        contacts, case, steps = self._contacts, self._case, 0
        settled = False
        while not settled and steps < _NEWTON_STEPS:
            try:
                amounts = self._amounts(~self._active)
            except LinAlgError:
                return False
            compression = self.start + amounts @ self._caused[: self._count]
            [settled] = self._influence.review(contacts, np.array([case]), compression[None])
            steps += 1
        contacts.cancelling[case] = amounts @ self._forces[: self._count]
        forces = self._stiffness * compression
        self.unbalanced = forces * ~self._active - contacts.cancelling[case]
        is_balanced = abs(self.unbalanced).sum() <= _BALANCED * (abs(forces) @ self._active)
        # After a change of contact, friction has still to follow it.
        contacts.found[case] = settled and steps == 1 and is_balanced
        return not contacts.found[case]

    def _add(self, forces: Floats, caused: Floats) -> None:
        whole = forces @ caused
        for _ in range(2):  # The second pass removes the round-off of the first.
            shares = self._caused[: self._count] @ forces
            forces = forces - shares @ self._forces[: self._count]
            caused = caused - shares @ self._caused[: self._count]
        energy = forces @ caused
        if energy > _ROUND_OFF * whole > 0:
            self._forces[self._count] = forces / np.sqrt(energy)
            self._caused[self._count] = caused / np.sqrt(energy)
            self._count += 1

    def _amounts(self, lifted: Bools) -> Floats:
        """Of the patterns, that make the energy least while these springs are lifted."""
        caused = self._caused[: self._count].compress(lifted, axis=1)
        lost = caused * self._stiffness[lifted]
        return np.linalg.solve(np.eye(self._count) - lost @ caused.T, lost @ self.start[lifted])
