"""Contact by Newton's method on the lifted springs alone: for many cases that lift a small area.

With G the flexibility among the lifted springs in full contact, and c their compression there, the
forces r that cancel them are r = k (c + G r). That is Woodbury's identity, and needs one solve for
each spring that ever lifts, whatever the number of cases.
"""

import numpy as np
from scipy.linalg.lapack import dposv

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.shells.influence import COLUMNS_AT_ONCE, Contacts, SpringInfluence

_MOST_VALUES = 2_000_000
"""Of flexibility that is kept: 16 MB."""
_MOST_STEPS = 30
_LEAST_PIVOT = 1e-9
"""As a share of a spring's own flexibility. Below it, what stays down is nearly a mechanism."""
_DENSE_STEPS = 3
_FLOPS_PER_FREEDOM = 200
"""Of a small dense factorisation, in the time that one column takes to solve."""


class Condensed:
    def __init__(self, influence: SpringInfluence) -> None:
        self._influence = influence
        count = len(influence.springs.stiffness)
        self._known: Ints = np.zeros(0, dtype=np.intp)
        self._rows: Floats = np.zeros((0, count))
        """The compression of every spring under a unit force along each of the known."""
        self._give: Floats = np.zeros((0, 0))
        """1 / k - G, among the known."""

    def settle(self, contacts: Contacts, cases: Ints, solves_per_case: float) -> None:
        """Stops as soon as it would cost more than this many solves for each case that is left."""
        influence = self._influence
        for _ in range(_MOST_STEPS):
            cases = cases[influence.grips.holds(contacts.active[cases])]
            if not len(cases) or not self._learn(~contacts.active[cases], solves_per_case):
                return
            compression = influence.before_cancelling(contacts, cases)
            lifted = ~contacts.active[cases][:, self._known]
            forces, regular = self._cancelling(compression[:, self._known], lifted)
            cases, forces = cases[regular], forces[regular]
            contacts.cancelling[cases] = 0
            contacts.cancelling[np.ix_(cases, self._known)] = forces
            settled = influence.review(contacts, cases, compression[regular] + forces @ self._rows)
            contacts.found[cases[settled]] = True
            cases = cases[~settled]

    def _learn(self, lifted: Bools, solves_per_case: float) -> bool:
        """Adds the springs that are new, if that pays and fits."""
        influence, count = self._influence, lifted.shape[1]
        new = np.setdiff1d(np.flatnonzero(lifted.any(axis=0)), self._known)
        flops = _DENSE_STEPS * (lifted.sum(axis=1) ** 3.0).sum() / 3
        cost = len(new) + flops / (_FLOPS_PER_FREEDOM * max(influence.model.freedoms, 1000))
        if cost > solves_per_case * len(lifted):
            return False
        if (len(self._known) + len(new)) * count > _MOST_VALUES:
            return False
        if len(new):
            parts = [self._rows]
            for first in range(0, len(new), COLUMNS_AT_ONCE):
                units = new[first : first + COLUMNS_AT_ONCE, None] == np.arange(count)
                parts.append(influence.of_forces(units.astype(float)))
            self._known, self._rows = np.append(self._known, new), np.concatenate(parts)
            own = np.diag(1 / influence.springs.stiffness[self._known])
            self._give = own - self._rows[:, self._known]
        return True

    def _cancelling(self, compression: Floats, lifted: Bools) -> tuple[Floats, Bools]:
        """The forces on the known springs, and whether each case's equations were regular."""
        forces, regular = np.zeros(compression.shape), np.ones(len(lifted), dtype=bool)
        stiffness = self._influence.springs.stiffness[self._known]
        for case in np.flatnonzero(lifted.any(axis=1)):
            own = np.flatnonzero(lifted[case])
            give = self._give.take(own, axis=0).take(own, axis=1).T
            factor, found, failed = dposv(give, compression[case, own], lower=1, overwrite_a=1)
            if failed or (factor.diagonal() ** 2 * stiffness[own]).min() < _LEAST_PIVOT:
                regular[case] = False
            else:
                forces[case, own] = found
        return forces, regular
