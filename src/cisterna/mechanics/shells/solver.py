"""Solving a model once for its loadings, and then for any weighted sum of them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import LinAlgError

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Bools, Floats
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
    """For each of `Model.watched`: the force and moment that supports and nodal loads put there."""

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
        )

    @classmethod
    def joined(cls, parts: Sequence["Solution"]) -> "Solution":
        if len(parts) == 1:
            return parts[0]
        panels = [
            replace(same[0], values=np.concatenate([own.values for own in same]))
            for same in zip(*(part.panels for part in parts), strict=True)
        ]
        names = ("reactions", "friction", "unbalanced", "magnitudes", "at_points")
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

    def lifts(self, weights: Floats) -> bool:
        """Whether some spring that cannot pull would have to, under this sum of the loadings."""
        return not contact.is_settled(self.model, self._compression @ weights, self._everywhere)

    def each(self) -> Solution:
        """Each loading by itself, with every spring in contact."""
        parts = []
        for first in range(0, len(self._loadings), self.cases_at_once):
            own = slice(first, first + self.cases_at_once)
            states = [(moved, self._everywhere) for moved in self._linear[:, own].T]
            parts.append(self._recovered(self._loadings[own], states))
        return Solution.joined(parts)

    def settled(self, name: str, weights: Floats, guess: Floats | None = None) -> Solution:
        """One sum of the loadings, on the springs that stay in contact.

        `guess` is a spatial vector near the displacements, which shortens the search.
        """
        model = self.model
        loading = Loading(model.mesh, name)
        for weight, part in zip(weights.tolist(), self._loadings, strict=True):
            loading.add(weight, part)
        state: tuple[Floats, Bools] = self._linear @ weights, self._everywhere
        if self.lifts(weights):
            start = contact.touching(model, state[0] if guess is None else guess)
            state = contact.settle(model, loading, self._spatial([loading])[:, 0], start)
        return self._recovered([loading], [state])

    def _spatial(self, loadings: Sequence[Loading]) -> Floats:
        """Spatial loads, a case to a column."""
        model = self.model
        surface, nodal, free = _columns(loadings)
        return np.asarray(model.to_local.T @ (surface + model.local_stiffness @ free) + nodal)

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
        reactions = from_ground + model.held.T @ (model.held @ unresisted)
        whole = model.rigid.of_whole().T
        surface, nodal, free = _columns(loadings)
        from_beds = friction - model.compression.T @ (
            spring_forces * model.springs.in_beds[:, None]
        )
        concentrated = (reactions - from_beds + nodal).reshape(-1, 3, len(loadings))
        found = Solution(
            recover(model, displacements, free, surface + model.bed_loads(spring_forces, friction)),
            reactions=(whole[:3] @ reactions).T,
            friction=(whole[:3] @ friction).T,
            unbalanced=(whole @ (loads + reactions)).T,
            magnitudes=np.abs(whole).max(axis=0) @ np.abs(loads),
            at_points=concentrated[model.watched].reshape(-1, 6, len(loadings)).transpose(2, 0, 1),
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


def _ill_conditioned() -> UnsolvableError:
    return UnsolvableError(
        "ILL_CONDITIONED",
        "the equations cannot be solved to equilibrium: the structure is nearly a mechanism, or "
        "its stiffnesses differ too widely; check the supports, thicknesses and units",
    )
