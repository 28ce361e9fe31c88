"""Solving a model once for its loadings, and then for any weighted sum of them."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
from scipy.linalg import LinAlgError

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.members.stations import MOVEMENTS
from cisterna.mechanics.shells import contact
from cisterna.mechanics.shells.fields import PanelFields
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
            [replace(own, values=np.tensordot(weights, own.values, 1)) for own in self.panels],
            weights @ self.reactions,
            weights @ self.friction,
            weights @ self.unbalanced,
            abs(weights) @ self.magnitudes,
            np.tensordot(weights, self.at_points, 1),
            np.tensordot(weights, self.members, 1),
            np.tensordot(weights, self.supports, 1),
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
        loads = self._spatial(loadings)
        try:
            self._linear = model.solve(loads, self._everywhere)
        except LinAlgError as error:
            raise _ill_conditioned() from error
        self._compression = model.compression @ self._linear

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
            states = [(moved, self._everywhere) for moved in self._linear[:, own].T]
            parts.append(self._recovered(self._loadings[own], states))
        return Solution.joined(parts)

    def of_members(self) -> Floats:
        """`Solution.members` of `each`, without the cost of the panels' fields."""
        forces = self.model.springs.stiffness[:, None] * self._compression
        return self._in_members(self._loadings, self._linear, forces)

    def settled(self, name: str, weights: Floats, guess: Floats | None = None) -> Solution:
        """One sum of the loadings, on the springs that stay in contact.

        `guess` is a spatial vector near the displacements, which shortens the search.
        """
        loading = self._summed(name, weights)
        return self._recovered([loading], [self._state(loading, weights, guess)])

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
        return contact.settle(model, loading, self._spatial([loading])[:, 0], start)

    def _spatial(self, loadings: Sequence[Loading]) -> Floats:
        """Spatial loads, a case to a column."""
        model = self.model
        surface, nodal, free = _columns(loadings)
        if model.frame:
            nodal += model.frame.to_ends.T @ _on_members(loadings)
        return np.asarray(model.to_local.T @ (surface + model.local_stiffness @ free) + nodal)

    def _in_members(self, loadings: Sequence[Loading], moved: Floats, springs: Floats) -> Floats:
        if frame := self.model.frame:
            return frame.recover(moved, _on_members(loadings), springs)
        return np.zeros((len(loadings), 0, MOVEMENTS.stop))

    def _recovered(
        self, loadings: Sequence[Loading], states: Sequence[tuple[Floats, Bools]]
    ) -> Solution:
        """The forces, from each case's displacements and active springs. Checks statics."""
        model, loads = self.model, self._spatial(loadings)
        displacements = np.column_stack([model.friction.without_slip(*state) for state in states])
        active = np.column_stack([springs for _, springs in states])
        friction = np.column_stack([*map(model.friction_at, loads.T, displacements.T, active.T)])
        compression = active * (model.compression @ displacements)
        spring_forces = model.springs.stiffness[:, None] * compression
        from_ground = friction - model.compression.T @ spring_forces
        unresisted = model.internal_forces(displacements) - loads - from_ground
        fixed = model.at_restraints(unresisted)
        reactions = from_ground + fixed
        whole = model.rigid.of_whole().T
        surface, nodal, free = _columns(loadings)
        from_beds = friction - model.compression.T @ (
            spring_forces * model.springs.in_beds[:, None]
        )
        concentrated = (reactions - from_beds + nodal).reshape(-1, 3, len(loadings))
        if frame := model.frame:
            passed = frame.on_joints(displacements, _on_members(loadings))
            concentrated += passed.reshape(concentrated.shape)
            concentrated[frame.tied.anchors] += concentrated[frame.tied.triples]
        supports: Floats = np.zeros((len(loadings), 0, 6))
        if model.support_forces:
            supports = model.support_forces(fixed, spring_forces, friction, model.friction.areas)
        found = Solution(
            recover(model, displacements, free, surface + model.bed_loads(spring_forces, friction)),
            reactions=(whole[:3] @ reactions).T,
            friction=(whole[:3] @ friction).T,
            unbalanced=(whole @ (loads + reactions)).T,
            magnitudes=np.abs(whole).max(axis=0) @ np.abs(loads),
            at_points=concentrated[model.watched].reshape(-1, 6, len(loadings)).transpose(2, 0, 1),
            members=self._in_members(loadings, displacements, spring_forces),
            supports=supports,
        )
        if not (found.residuals <= MAX_RESIDUAL).all():
            raise _ill_conditioned()
        return found


def _columns(loadings: Sequence[Loading]) -> tuple[Floats, Floats, Floats]:
    return (
        np.column_stack([loading.surface.ravel() for loading in loadings]),
        np.column_stack([loading.nodal.ravel() for loading in loadings]),
        np.column_stack([loading.free.ravel() for loading in loadings]),
    )


def _on_members(loadings: Sequence[Loading]) -> Floats:
    return np.column_stack([loading.on_members.ravel() for loading in loadings])


def _ill_conditioned() -> UnsolvableError:
    return UnsolvableError(
        "ILL_CONDITIONED",
        "the equations cannot be solved to equilibrium: the structure is nearly a mechanism, or "
        "its stiffnesses differ too widely; check the supports, thicknesses and units",
    )
