"""Springs that do not pull: finding which of them stay in contact."""

import numpy as np
from scipy.linalg import LinAlgError

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.flotation import floating
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.supports import Springs
from cisterna.phrases import Phrase

MAX_ITERATIONS = 100

# The force in springs that are in the wrong state, as a share of the force in all.
_SETTLED = 1e-7


def are_settled(springs: Springs, compression: Floats, active: Bools) -> Bools:
    """The last axis is the spring."""
    forces = springs.stiffness * compression
    wrong = springs.compression_only & np.where(active, forces < 0, forces > 0)
    sizes = np.abs(forces)
    return np.asarray((sizes * wrong).sum(axis=-1) <= _SETTLED * (sizes * active).sum(axis=-1))


def touching(model: Model, displacements: Floats) -> Bools:
    return np.asarray(~model.springs.compression_only | (model.compression @ displacements > 0))


def settle(model: Model, loading: Loading, loads: Floats, active: Bools) -> tuple[Floats, Bools]:
    """Displacements and active springs, by Newton's method from a guess at the springs.

    The potential energy is convex, and a step is shortened until it falls, so nothing can cycle.
    """
    _refuse_lift_off(model, loading, loads)
    current = None
    for _ in range(MAX_ITERATIONS):
        try:
            target = model.solve(loads, active)
            balanced = loads + model.friction_at(loads, target, active)
        except LinAlgError:
            break
        if are_settled(model.springs, model.compression @ target, active):
            return target, active
        if current is None:
            current = target
        else:
            current += _descent(model, balanced, current, target - current) * (target - current)
        active = touching(model, current)
    raise UnsolvableError(
        "CONTACT_UNSETTLED",
        Phrase(
            "contact with the ground does not settle in {name!r}: too little of the base stays "
            "down; check the loads, or add weight or anchors",
            name=loading.name,
        ),
    )


def _descent(model: Model, loads: Floats, current: Floats, step: Floats) -> float:
    """The longest of 1, 1/2, 1/4... times the step that lowers the energy."""
    lengths = np.append(0.5 ** np.arange(20), 0.0)
    resisted = model.internal_forces(step)
    energy = lengths * (current @ resisted - loads @ step) + lengths**2 * (step @ resisted) / 2
    compression = model.compression @ current + np.outer(lengths, model.compression @ step)
    compression[model.springs.compression_only & (compression < 0)] = 0
    energy += compression**2 @ model.springs.stiffness / 2
    return float(lengths[np.argmax(energy < energy[-1])])


class GroundBalance:
    """Whether some pressure on the ground can balance loads, with the structure taken as rigid."""

    def __init__(self, model: Model) -> None:
        self._friction, lifting = model.friction, model.springs.compression_only
        fixed = model.compression[np.flatnonzero(~lifting)]
        self._motions = model.rigid.left_free(model.held, fixed)
        self._pushes = (model.compression @ self._motions)[lifting].T
        # Supports may hold it down, and leave it only to slide.
        self._is_held = abs(self._pushes).max(initial=0) < 1e-9
        if self._is_held:
            return
        # Leaving a little for every spring refuses a resultant that lies on the very edge.
        self._reserve = 1e-6 * self._pushes.mean(axis=1) / abs(self._pushes).max()
        if self._friction.shares_with_springs:
            # Friction of either sign may help. It is taken as level, so it holds nothing down.
            areas = self._friction.areas
            grip = self._motions.T @ self._friction.level_grip(areas / areas.sum())
            self._pushes = np.column_stack([self._pushes, grip, -grip])

    def demands(self, loads: Floats) -> Floats:
        """The work of spatial loads in each rigid motion."""
        friction = self._friction
        if not friction.shares_with_springs:
            loads = loads + friction.forces(loads, np.ones(len(friction.areas), dtype=bool))
        return np.asarray(self._motions.T @ loads)

    def bears(self, loads: Floats) -> bool:
        if self._is_held:
            return True
        scale = np.linalg.norm(abs(self._motions.T) @ abs(loads))
        return bool(self._pressure(self._less_reserve(self.demands(loads)))[1] <= 1e-9 * scale)

    def surely_bears(self, demands: Floats) -> Bools:
        """A stricter test, which needs only the demands: a case to a row."""
        borne = np.full(len(demands), self._is_held)
        if self._is_held:
            return borne
        needed, allowed = self._less_reserve(demands), 1e-11 * np.linalg.norm(demands, axis=1)
        for case in range(len(demands)):
            if not borne[case]:
                # The few springs that bear one case bear most of its neighbours too.
                pushes = self._pushes[:, self._pressure(needed[case])[0] > 0]
                forces = np.maximum(needed @ np.linalg.pinv(pushes).T, 0)
                borne |= np.linalg.norm(forces @ pushes.T - needed, axis=1) <= allowed
        return borne

    def _less_reserve(self, demands: Floats) -> Floats:
        return np.asarray(demands - np.linalg.norm(demands, axis=-1, keepdims=True) * self._reserve)

    def _pressure(self, demand: Floats) -> tuple[Floats, float]:
        """The forces in the springs that come nearest to it, and their shortfall."""
        from scipy.optimize import nnls  # Slow to import, and most jobs never lift.

        forces, shortfall = nnls(self._pushes, demand)
        return forces, float(shortfall)


def _refuse_lift_off(model: Model, loading: Loading, loads: Floats) -> None:
    """Unless some pressure on the ground can balance the loads, no iteration will find one."""
    if GroundBalance(model).bears(loads):
        return
    if loading.upward > loading.downward:
        raise floating(loading.name, loading.downward, loading.upward)
    raise UnsolvableError(
        "STRUCTURE_OVERTURNS",
        Phrase(
            "the structure overturns in {name!r}: the resultant of the loads falls on or outside "
            "the edge of the base, and the ground does not pull",
            name=loading.name,
        ),
    )
