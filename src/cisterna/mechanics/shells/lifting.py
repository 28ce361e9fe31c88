"""Many sums of loadings that lift, on the one factorisation of full contact.

This is only a short cut. A case that it does not find, such as any that does not stand, is left to
`contact.settle`, which alone refuses one.
"""

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.shells import contact, subspace
from cisterna.mechanics.shells.condensing import Condensed
from cisterna.mechanics.shells.influence import Contacts, SpringInfluence
from cisterna.mechanics.shells.model import Model

_SOLVES_IN_SUBSPACE = 12
_SOLVES_BY_NEWTON = 150
"""What a case costs by each way, in columns solved."""
_SOLVES_PER_BLOCK = 10
"""What a block of columns costs over and above them."""
_MANY_CASES = 5
_BALANCED = 1e-8
"""The force that cancelling leaves in the lifted springs, as a share of that in the others."""
_ROUND_OFF = 1e-13


class Lifter:
    """Only for friction that statics alone gives."""

    def __init__(self, model: Model, loads: Floats, linear: Floats, factors: int) -> None:
        """Each loading's spatial loads, and displacements in full contact, as columns.

        `factors` is the factoriser's `serial` when they were solved.
        """
        self._model, self._linear, self._factors = model, linear, factors
        self._influence = SpringInfluence(model)
        self._condensed = Condensed(self._influence)
        self._subspace_serves = True
        sliding = model.friction.sliding
        self._pushes = loads.T @ sliding
        self._noise = _ROUND_OFF * abs(loads.T) @ abs(sliding)
        self._compression = (model.compression @ linear).T
        self._footing = contact.GroundBalance(model)
        self._demands = self._footing.demands(loads).T

    def search(self, weights: Floats, wanted: Bools, guess: Floats | None = None) -> Contacts:
        """For the wanted rows of weights. `guess` is near the compression; NaN where unknown."""
        springs, linear = self._model.springs, weights @ self._compression
        near = linear.copy() if guess is None else np.where(np.isnan(guess), linear, guess)
        pushes = weights @ self._pushes
        pushes[(abs(pushes) <= abs(weights) @ self._noise).all(axis=1)] = 0
        active = ~springs.compression_only | (near > 0)
        found = contact.are_settled(springs, linear, np.ones(linear.shape[1], dtype=bool))
        near[found], active[found] = linear[found], True
        contacts = Contacts(linear, pushes, near, active, np.zeros_like(linear), found)
        stands = self._footing.surely_bears(weights @ self._demands)
        cases = np.flatnonzero(wanted & ~found & stands)
        if len(cases):
            self._factorise(in_blocks=len(cases) >= _MANY_CASES)
            self._settle(contacts, cases)
        return contacts

    def _settle(self, contacts: Contacts, cases: Ints) -> None:
        """By the cheapest way first."""
        if self._subspace_serves:
            cost = _SOLVES_IN_SUBSPACE * (1 + _SOLVES_PER_BLOCK / len(cases))
            self._condensed.settle(contacts, cases, cost)
            cases = cases[~contacts.found[cases]]
            subspace.settle(self._influence, contacts, cases)
            # It is slow where a large area lifts that is flexible beside the ground.
            self._subspace_serves = 2 * contacts.found[cases].sum() >= len(cases)
            cases = cases[~contacts.found[cases]]
        self._condensed.settle(contacts, cases, _SOLVES_BY_NEWTON)

    def states(
        self, weights: Floats, contacts: Contacts, cases: Ints
    ) -> tuple[Floats, Floats] | None:
        """Spatial displacements and friction, as columns, of cases that were found.

        The springs are checked again on the whole solution; None if any case fails that.
        """
        model, grips, active = self._model, self._influence.grips, contacts.active[cases]
        self._factorise(in_blocks=False)
        moved = self._influence.movements(contacts, cases) + self._linear @ weights.T
        compression = (model.compression @ moved).T
        forces = model.springs.stiffness * compression
        left = abs(forces * ~active - contacts.cancelling[cases]).sum(axis=1)
        balanced = left <= _BALANCED * abs(forces * active).sum(axis=1)
        if not (balanced & contact.are_settled(model.springs, compression, active)).all():
            return None
        friction = grips.rows.T @ grips.amounts(weights @ self._pushes, active)
        return grips.without_slip(moved, active), friction

    def _factorise(self, in_blocks: bool) -> None:
        """Brings back the factors of full contact, if they were forgotten or replaced."""
        model, factoriser = self._model, self._model.factoriser
        if in_blocks:
            factoriser.expect_blocks()
        if factoriser.serial != self._factors:
            everywhere = np.ones(len(model.springs.stiffness), dtype=bool)
            model.solve(np.zeros((len(self._linear), 1)), everywhere)
            self._factors = factoriser.serial
