"""Each load is solved once. Only a sum that leaves the ground is solved again."""

import math
from collections.abc import Sequence

import numpy as np

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.equations import GAUSS_WEIGHTS, STAGES, TO_STAGES
from cisterna.mechanics.revolution.loads import AxialLoad, CircleLoad, OnSurface, upward_force
from cisterna.mechanics.revolution.mesh import MeridianMesh
from cisterna.mechanics.revolution.model import VERTICAL
from cisterna.mechanics.revolution.states import MeridianStates
from cisterna.mechanics.revolution.system import Flags, Forcing, MeridianSystem

_MOST_STEPS = 1000
_ROUND_OFF = 1e-8


class MeridianSolver:
    def __init__(self, mesh: MeridianMesh, loads: Sequence[AxialLoad]) -> None:
        self.mesh, self.loads, meridian = mesh, loads, mesh.meridian
        self._system = system = MeridianSystem(mesh)
        self._forcing = system.forcing(loads)
        system.lock_in(self._forcing, np.array([load.is_early for load in loads]))
        self.each = system.solve(self._forcing)
        """A column for each load, on springs that pull."""
        segments = [meridian.segments[number] for number in mesh.segment.tolist()]
        self._may_lift = np.array([[bool(s.bed) and not s.bed_pulls] for s in segments])
        self._beds = np.array([[s.bed / meridian.material.modulus] for s in segments])
        sides = np.array([[s.ground_side] for s in segments])
        r, cos, sin = (np.concatenate([at[i] for at in system.points]) for i in (1, 3, 4))
        self._into_ground = np.stack([sides * sin, -sides * cos], -1)
        self._areas = 2 * math.pi * r * mesh.sizes[:, None] * GAUSS_WEIGHTS
        self._loose = [part for part in meridian.parts if not meridian.is_anchored(part)]
        self._upward = [self._upward_forces(part) for part in self._loose]
        self._known: list[tuple[Floats, Flags]] = []

    def _upward_forces(self, part: set[int]) -> Floats:
        meridian = self.mesh.meridian
        return np.array(
            [
                sum(
                    upward_force(meridian, term)
                    for term in load.terms
                    if (isinstance(term, OnSurface) and term.segment in part)
                    or (isinstance(term, CircleLoad) and part & set(meridian.sites.on[term.site]))
                )
                for load in self.loads
            ]
        )

    def afloat(self, weights: Sequence[float]) -> tuple[float, float] | None:
        """The weight and the uplift of a part that nothing holds down, if uplift is greater."""
        for upward in self._upward:
            forces = upward * weights
            if forces.sum() > _ROUND_OFF * abs(forces).sum():
                return float(-forces.clip(max=0).sum()), float(forces.clip(0).sum())
        return None

    def under(self, weights: Floats) -> MeridianStates:
        """A column for each row of weights, none of which may be afloat."""
        found = self.each.summed(weights)
        if self._may_lift.any():
            sunk = self._sunk(found)
            pulled = (sunk * self._may_lift[..., None]).min(axis=(0, 1))
            for column in np.flatnonzero(pulled < -_ROUND_OFF * abs(sunk).max(axis=(0, 1))):
                lifted = self._lifted(weights[column], sunk[..., column])
                for whole, own in zip(found.arrays, lifted.arrays, strict=True):
                    whole[..., column] = own[..., 0]
        return found

    def _sunk(self, states: MeridianStates) -> Floats:
        """E times the movement into the ground, by (element, Gauss point, column)."""
        slopes = states.slopes.reshape(len(states.starts), STAGES, 6, -1)[:, :, :2]
        change = (
            np.einsum("ij,ejac->eiac", TO_STAGES, slopes) * self.mesh.sizes[:, None, None, None]
        )
        moved = states.starts[:, None, :2] + change
        return np.asarray((moved * self._into_ground[..., None]).sum(axis=2))

    def _lifted(self, weights: Floats, sunk: Floats) -> MeridianStates:
        """Newton's method: the springs that were compressed are those of the next solution."""
        forcing = Forcing(*(array @ weights[:, None] for array in self._forcing))
        direction = weights / np.linalg.norm(weights)
        touching = self._touching(sunk)
        if self._known:  # A like sum of loads touches in nearly the same places.
            like, there = max(self._known[-200:], key=lambda known: float(known[0] @ direction))
            touching = there if like @ direction > 0.9 else touching
        for _ in range(_MOST_STEPS):
            self._system.touch(touching)
            found = self._system.solve(forcing)
            sunk = self._sunk(found)[..., 0]
            following = self._touching(sunk)
            if abs(sunk[following != touching]).max(initial=0) <= _ROUND_OFF * abs(sunk).max():
                self._known.append((direction, touching))
                return found
            touching = following
        raise UnsolvableError(
            "CONTACT_UNSETTLED", "the contact with the ground does not settle; add weight"
        )

    def _touching(self, sunk: Floats) -> Flags:
        """A part with no weight still rests on its lowest point."""
        touching: Flags = (sunk > 0) | ~self._may_lift
        holds_up = (self._beds > 0) & (self._into_ground[..., 1] < -1e-6)
        for part in self._loose:
            own = holds_up & np.isin(self.mesh.segment, list(part))[:, None]
            touching.flat[np.where(own, sunk, -np.inf).argmax()] = True
        return touching

    def vertical_reactions(self, states: MeridianStates) -> Floats:
        """Of springs and supports, for the whole circle."""
        meridian, sunk = self.mesh.meridian, self._sunk(states)
        pressed = np.where(self._may_lift[..., None], sunk.clip(0), sunk)
        lifting = -self._beds * self._areas * self._into_ground[..., 1]
        girths = np.array([2 * math.pi * meridian.sites.radius(s.site) for s in meridian.supports])
        on_ground = np.einsum("ei,eic->c", lifting, pressed)
        return np.asarray(on_ground + girths @ states.reactions[:, VERTICAL])
