"""Solving a model once for its loadings, and then for any weighted sum of them."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np
from scipy.linalg import LinAlgError

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Bools, Floats, Ints, weighted
from cisterna.mechanics.members.stations import MOVEMENTS
from cisterna.mechanics.shells import contact
from cisterna.mechanics.shells.fields import PanelFields
from cisterna.mechanics.shells.influence import Contacts
from cisterna.mechanics.shells.lifting import Lifter
from cisterna.mechanics.shells.load_columns import LoadColumns, side_by_side
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.recovery import recover

MAX_RESIDUAL = 1e-4
_VALUES_AT_ONCE = 400_000
"""Freedoms times cases. Recovering forces takes about 130 bytes for each."""


@dataclass(frozen=True)
class Solution:
    """The first index of every array is the case."""

    panels: list[PanelFields]
    reactions: Floats
    """Along x, y and z, from restraints, springs and friction."""
    friction: Floats
    unbalanced: Floats
    """The force and moment that loads and reactions leave over."""
    magnitudes: Floats
    """The sum of the loads' magnitudes."""
    at_points: Floats
    """For each of `Model.watched`: the force and moment that supports, nodal loads and members
    put there."""
    members: Floats
    """By (case, station, quantity), as `Stations` lays them out."""
    supports: Floats
    """The force and moment of each of the model's supports."""

    @property
    def residuals(self) -> Floats:
        scale = np.maximum(self.magnitudes, np.finfo(float).tiny)
        return np.asarray(np.linalg.norm(self.unbalanced, axis=1) / scale)

    def summed(self, weights: Floats) -> "Solution":
        """A case for each row of weights."""
        return Solution(
            [replace(own, values=weighted(weights, own.values)) for own in self.panels],
            weights @ self.reactions,
            weights @ self.friction,
            weights @ self.unbalanced,
            abs(weights) @ self.magnitudes,
            weighted(weights, self.at_points),
            weighted(weights, self.members),
            weighted(weights, self.supports),
        )

    @classmethod
    def joined(cls, parts: Sequence["Solution"]) -> "Solution":
        if len(parts) == 1:
            return parts[0]
        panels = [
            replace(same[0], values=np.concatenate([own.values for own in same]))
            for same in zip(*(part.panels for part in parts), strict=True)
        ]
        names = [field.name for field in fields(cls)[1:]]
        return cls(panels, *(np.concatenate([getattr(p, name) for p in parts]) for name in names))


class Solver:
    """One factorisation serves every loading, and is the start for every sum that lifts."""

    def __init__(self, model: Model, loadings: Sequence[Loading]) -> None:
        self.model, self._loadings = model, loadings
        self.cases_at_once = max(1, _VALUES_AT_ONCE // max(model.freedoms, 1))
        self._everywhere = np.ones(len(model.springs.triples), dtype=bool)
        loads = LoadColumns.of(model, loadings).spatial
        try:
            self._linear = model.solve(loads, self._everywhere)
        except LinAlgError as error:
            raise _ill_conditioned() from error
        self._compression = model.compression @ self._linear
        self._factors = model.factoriser.serial

    def lifting(self, weights: Floats) -> Bools:
        """For each row of weights, whether some spring that cannot pull would have to."""
        found = np.zeros(len(weights), dtype=bool)
        if self.model.springs.compression_only.any():
            step = max(1, _VALUES_AT_ONCE // len(self._everywhere))
            for first in range(0, len(weights), step):
                compression = weights[first : first + step] @ self._compression.T
                settled = contact.are_settled(self.model.springs, compression, self._everywhere)
                found[first : first + step] = ~settled
        return found

    def lifts(self, weights: Floats) -> bool:
        return bool(self.lifting(weights[None])[0])

    def each(self) -> Solution:
        """Each loading by itself, with every spring in contact."""
        parts = []
        for first in range(0, len(self._loadings), self.cases_at_once):
            own = slice(first, first + self.cases_at_once)
            parts.append(self._alike(self._loadings[own], self._linear[:, own], self._everywhere))
        return Solution.joined(parts)

    def of_members(self) -> Floats:
        """`Solution.members` of `each`, without the cost of the panels' fields."""
        forces = self.model.springs.stiffness[:, None] * self._compression
        on_members = side_by_side([own.on_members for own in self._loadings])
        return self._in_members(on_members, self._linear, forces)

    def settled(self, name: str, weights: Floats, guess: Floats | None = None) -> Solution:
        """One sum of the loadings, on the springs that stay in contact.

        `guess` is a spatial vector near the displacements, which shortens the search.
        """
        loading = self._summed(name, weights)
        moved, active = self._state(loading, weights, guess)
        return self._alike([loading], moved[:, None], active)

    @cached_property
    def _lifter(self) -> Lifter:
        loads = LoadColumns.of(self.model, self._loadings).spatial
        return Lifter(self.model, loads, self._linear, self._factors)

    def search(self, weights: Floats, wanted: Bools, guess: Floats | None = None) -> Contacts:
        """`Lifter.search`: the contact under many sums at once."""
        return self._lifter.search(weights, wanted, guess)

    def found(self, weights: Floats, contacts: Contacts, cases: Ints) -> Solution | None:
        """These cases of a search, with their weights. None if any of them fails a check."""
        states = self._lifter.states(weights, contacts, cases)
        if states is None:
            return None
        loads = LoadColumns.of(self.model, self._loadings, weights)
        try:
            return self._recovered(loads, *states, contacts.active[cases].T)
        except UnsolvableError:
            return None

    def state(self, weights: Floats) -> tuple[Floats, Bools]:
        """The spatial displacements and the active springs under one sum of the loadings."""
        if self.lifts(weights):
            return self._state(self._summed("", weights), weights, None)
        return self._linear @ weights, self._everywhere

    def _summed(self, name: str, weights: Floats) -> Loading:
        loading = Loading(self.model.mesh, name, len(self._loadings[0].on_members))
        for weight, part in zip(weights.tolist(), self._loadings, strict=True):
            loading.add(weight, part)
        return loading

    def _state(
        self, loading: Loading, weights: Floats, guess: Floats | None
    ) -> tuple[Floats, Bools]:
        model, near = self.model, self._linear @ weights
        if not self.lifts(weights):
            return near, self._everywhere
        if guess is not None:  # It covers the panels, and not the members' own nodes.
            near[: len(guess)] = guess
        start = contact.touching(model, near)
        return contact.settle(model, loading, LoadColumns.of(model, [loading]).spatial[:, 0], start)

    def _in_members(self, on_members: Floats, moved: Floats, springs: Floats) -> Floats:
        if frame := self.model.frame:
            return frame.recover(moved, on_members, springs)
        return np.zeros((moved.shape[1], 0, MOVEMENTS.stop))

    def _alike(self, loadings: Sequence[Loading], moved: Floats, active: Bools) -> Solution:
        """Cases that have the same springs in contact."""
        model, loads = self.model, LoadColumns.of(self.model, loadings)
        moved = np.ascontiguousarray(model.friction.without_slip(moved, active))
        pushing = loads.spatial
        if model.friction.shares_with_springs:
            pressed = (model.springs.stiffness * active)[:, None] * (model.compression @ moved)
            pushing = pushing - model.from_springs @ pressed
        friction = model.friction.forces(pushing, active)
        return self._recovered(loads, moved, friction, active[:, None])

    def _recovered(
        self, columns: LoadColumns, displacements: Floats, friction: Floats, active: Bools
    ) -> Solution:
        """The forces, from each case's displacements and active springs. Checks statics."""
        model, cases = self.model, displacements.shape[1]
        surface, nodal, free, on_members, loads = columns
        compression = active * (model.compression @ displacements)
        spring_forces = model.springs.stiffness[:, None] * compression
        from_ground = friction - model.from_springs @ spring_forces
        fixed: Floats = np.zeros(loads.shape)
        if model.held.shape[0]:
            fixed = model.at_restraints(model.internal_forces(displacements) - loads - from_ground)
        reactions = from_ground + fixed
        whole = model.rigid.of_whole().T
        from_beds = friction - model.from_springs @ (spring_forces * model.springs.in_beds[:, None])
        concentrated = (reactions - from_beds + nodal).reshape(-1, 3, cases)
        if frame := model.frame:
            passed = frame.on_joints(displacements, on_members)
            concentrated += passed.reshape(concentrated.shape)
            concentrated[frame.tied.anchors] += concentrated[frame.tied.triples]
        supports: Floats = np.zeros((cases, 0, 6))
        if model.support_forces:
            supports = model.support_forces(fixed, spring_forces, friction, model.friction.areas)
        found = Solution(
            recover(model, displacements, free, surface + model.bed_loads(spring_forces, friction)),
            reactions=(whole[:3] @ reactions).T,
            friction=(whole[:3] @ friction).T,
            unbalanced=(whole @ (loads + reactions)).T,
            magnitudes=np.abs(whole, order="C").max(axis=0) @ np.abs(loads),
            at_points=concentrated[model.watched].reshape(-1, 6, cases).transpose(2, 0, 1),
            members=self._in_members(on_members, displacements, spring_forces),
            supports=supports,
        )
        if not (found.residuals <= MAX_RESIDUAL).all():
            raise _ill_conditioned()
        return found


def _ill_conditioned() -> UnsolvableError:
    return UnsolvableError(
        "ILL_CONDITIONED",
        "the equations cannot be solved to equilibrium: the structure is nearly a mechanism, or "
        "its stiffnesses differ too widely; check the supports, thicknesses and units",
    )
