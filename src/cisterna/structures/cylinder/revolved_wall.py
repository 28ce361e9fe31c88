"""The prestress of a wall that is part of a shell of revolution."""

import math
from collections.abc import Iterable, Sequence
from copy import deepcopy
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.interpolate import CubicSpline

from cisterna.design.actions import Actions, ActionType
from cisterna.design.combinations import Combination
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.loads import AxialLoad, CircleLoad, NormalPressure
from cisterna.mechanics.revolution.mesh import MeridianMesh
from cisterna.mechanics.revolution.solver import MeridianSolver
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.structures.cylinder.layout import HoopTarget, target_heights
from cisterna.structures.cylinder.model import Cylinder, Tendon
from cisterna.structures.cylinder.stresses import WallStresses
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.stressing import CREPT, as_if_held

WALL = 0
"""Its place among the segments."""
_TRIALS = (40, 300)
"""The fewest and the most tendons between which the layout interpolates: 7 to a bending length."""
_WHEN_FULL = (ActionType.WEIGHT, ActionType.PRESTRESS, ActionType.LIQUID)
_UNMOVED = 1e-4
"""Of the greatest hoop force: less than the margin that a layout keeps."""
_SHARES = np.linspace(0, 1, 9)


class RevolvedInfluence:
    def __init__(self, tank: Cylinder, bare: RevolvedStructure) -> None:
        """`bare` has no backfill, and no tendons but its ring's."""
        self.tank, self.bare = tank, bare
        self._types = [load.load.action.type for load in bare.loading.loads]
        self.ages = np.array(
            [[1, 0], [1 - CREPT, CREPT]] if tank.slides_during_stressing else [[1]]
        )
        """For the tank as it is closed, and after creep: the shares of each set of loads."""

    def aged(self, found: Floats) -> Floats:
        """From (..., height, the solver's load) to (..., each age of each height, load)."""
        by_set = found.reshape(*found.shape[:-1], len(self.ages), -1)
        return (self.ages @ by_set).reshape(*found.shape[:-2], -1, by_set.shape[-1])

    def weights(self, *types: ActionType) -> Floats:
        """Of the bare structure's loads, and of the even pressure."""
        return np.array([*(float(own in types) for own in self._types), 0.0])

    def solver(self, tendons: Floats) -> MeridianSolver:
        """For the bare structure's loads, an even hoop force of 1, and 1 kN in each tendon.

        If the foot slides during stressing, all follow once more, as if it were held.
        """
        radius, sites = self.tank.wall.radius, deepcopy(self.bare.meridian.sites)
        places = [sites.add((radius, self.tank.clear_of_joints(z))) for z in tendons.tolist()]
        loads = [
            *self.bare.loads,
            AxialLoad([NormalPressure(WALL, 1 / radius)], is_early=True),
            *(AxialLoad([CircleLoad(site, -1 / radius, 0.0)], is_early=True) for site in places),
        ]
        loads += as_if_held(loads) if len(self.ages) > 1 else []
        meridian = replace(self.bare.meridian, sites=sites)
        return MeridianSolver(MeridianMesh(meridian, loads, 1.0), loads)

    @cached_property
    def trials(self) -> tuple[Floats, MeridianStates]:
        wall = self.tank.wall
        thinnest = replace(wall, thickness=min(wall.thickness, self.tank.top_thickness or math.inf))
        count = int(min(np.clip(7 * thinnest.decay * wall.height, *_TRIALS), wall.height / 0.02))
        low, high = (self.tank.clear_of_joints(z) for z in (0.0, wall.height))
        places = np.linspace(low, high, count)
        return places, self.solver(places).each

    def hoop_forces(self, heights: Floats) -> CubicSpline:
        """At each age of these heights, as a function of the tendon's."""
        places, states = self.trials
        found = self.aged(states.along(WALL, heights)[Effect.HOOP_FORCE])[:, -len(places) :]
        return CubicSpline(places, found, axis=1)

    def target(self, residual: float) -> HoopTarget:
        return _RevolvedTarget(self, residual)

    def compression(self, tendons: Floats) -> float:
        thicknesses = self.bare.meridian.segments[WALL].thickness(tendons)
        at_first = self.hoop_forces(tendons)(tendons)[:: len(self.ages)]
        return float(-(at_first.sum(axis=1) / thicknesses).mean())

    def moments(self, tendons: Floats, heights: Floats) -> tuple[Floats, Floats]:
        found = self.solver(tendons).each.along(WALL, heights)[Effect.MERIDIONAL_MOMENT]
        found = self.aged(found)[:: len(self.ages)]
        of_ring = found[:, : -len(tendons)] @ self.weights(ActionType.PRESTRESS)
        return found[:, -len(tendons) :], of_ring


class _RevolvedTarget:
    """With and without the roof's live load, whichever is worse at each height.

    A height comes twice if creep changes its forces.
    """

    def __init__(self, influence: RevolvedInfluence, residual: float) -> None:
        self._influence, self._levels = influence, target_heights(influence.tank.wall)
        self.heights = np.repeat(self._levels, len(influence.ages))
        self._per_kn = influence.hoop_forces(self._levels)
        self._full = np.array(
            [influence.weights(*_WHEN_FULL), influence.weights(*_WHEN_FULL, ActionType.LIVE_LOAD)]
        )
        found = influence.aged(influence.trials[1].along(WALL, self._levels))[
            ..., : self._full.shape[1]
        ]
        self.share = np.clip(found[Effect.HOOP_FORCE, :, -1], 1e-9, 1)
        self.loads = self._hoop(found @ self._full.T)
        self.residual = residual * influence.bare.meridian.segments[WALL].thickness(self.heights)

    def _hoop(self, found: Floats) -> Floats:
        """A held end stops the wall spreading under its weight. That compression does not shrink
        with the share, so it is left out."""
        poisson, share = self._influence.tank.wall.material.poisson, self.share[:, None]
        stopped = poisson * found[Effect.MERIDIONAL_FORCE].clip(max=0) * (1 - share)
        return np.asarray(((found[Effect.HOOP_FORCE] - stopped) / share).max(axis=1))

    def let_slab_lift(self, tendons: tuple[Tendon, ...]) -> bool:
        """The loads also take up the error of interpolation, so the check is always exact."""
        heights, forces = np.array(tendons).T
        weights = np.hstack([self._full, np.tile(forces, (len(self._full), 1))])
        states = self._influence.solver(heights).under(np.kron(self._influence.ages, weights))
        found = states.along(WALL, self._levels).reshape(len(Effect), -1, len(weights))
        whole, before = self._hoop(found), self.loads
        self.loads = whole - self.of_tendons(heights) @ forces
        return bool(abs(self.loads - before).max() > _UNMOVED * abs(before).max())

    def of_tendons(self, tendons: Floats) -> Floats:
        return np.asarray(self._per_kn(tendons) / self.share[:, None])


def wall_stresses(
    solved: Iterable[tuple[Sequence[Combination], MeridianStates]], actions: Actions
) -> WallStresses:
    """Vertical compression relieves only the finished tank, as in a plain cylinder."""
    is_liquid = np.array([load.action.type is ActionType.LIQUID for load in actions.loads])
    parts = []
    for own, states in solved:
        found, wall = states.throughout(WALL, _SHARES), states.mesh.meridian.segments[WALL]
        t = wall.thickness(states.mesh.points(WALL, _SHARES).s)[..., None]
        transfer = np.array([one.grouping.stressing for one in own])
        hoop, vertical = (
            found[Effect.HOOP_FORCE] / t,
            ~transfer * found[Effect.MERIDIONAL_FORCE] / t,
        )
        bending = 6 * abs(found[[Effect.MERIDIONAL_MOMENT, Effect.HOOP_MOMENT]]) / t**2
        stresses = np.array([-hoop, vertical + bending[0], hoop + bending[1]]).max(axis=(1, 2))
        parts.append((transfer, np.array([one.weights for one in own]) @ is_liquid > 0, *stresses))
    return WallStresses(*(np.concatenate(column) for column in zip(*parts, strict=True)))
