"""The compression that may buckle each curved segment, gathered over the combinations."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from cisterna.codes.check import Check
from cisterna.design.actions import Actions, ActionType
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.notices import Notice
from cisterna.structures.revolution.buckling import shell_slenderness
from cisterna.structures.revolution.runs import is_flat, smooth_runs

_SHARES = np.linspace(0, 1, 4)
_RING_SHARES = (np.arange(200) + 0.5) / 200
_SELF_BALANCED = (ActionType.PRESTRESS, ActionType.TEMPERATURE)
"""Neither buckles a curved shell: a tendon pulls a bulge back, and a bulge relieves heat."""


class Squeezing:
    def __init__(self, each: MeridianStates, actions: Actions) -> None:
        self._each, self._meridian = each, each.mesh.meridian
        self._runs = smooth_runs(self._meridian)
        self._balanced = np.array([load.action.type in _SELF_BALANCED for load in actions.loads])
        curved = [n for n in range(len(self._runs)) if not is_flat(self._meridian, n)]
        self._found: dict[int, list[Floats]] = {number: [] for number in curved}
        self._cases: list[str] = []

    def add(self, combinations: Sequence[Combination], states: MeridianStates) -> None:
        strength = np.array([one.purpose is Purpose.STRENGTH for one in combinations])
        self._cases += [one.name for one in combinations if one.purpose is Purpose.STRENGTH]
        harmless = self._each.summed(np.array([c.weights for c in combinations]) * self._balanced)
        for number, found in self._found.items():
            rest = states.throughout(number, _SHARES) - harmless.throughout(number, _SHARES)
            least = rest[[Effect.HOOP_FORCE, Effect.MERIDIONAL_FORCE]].min(axis=(1, 2))
            if (stations := self._as_one_ring(number)) is not None:
                rest = states.along(number, stations) - harmless.along(number, stations)
                least[0] = rest[Effect.HOOP_FORCE].mean(axis=0)
            found.append((-least).clip(0)[:, strength])

    def _as_one_ring(self, number: int) -> Floats | None:
        """A lone wall that nothing holds round buckles as a whole, to a height of its radius."""
        curve, run = self._meridian.segments[number].curve, self._runs[number]
        if run.held or curve.curvature or curve.start[0] != curve.end[0]:
            return None
        if run.length > curve.length + 1e-9:
            return None
        heights = min(curve.length, curve.start[0]) * _RING_SHARES
        return heights if curve.start[1] < curve.end[1] else curve.length - heights

    def checks(self, apart_from: Collection[int] = ()) -> Iterator[tuple[Place, Check] | Finding]:
        """Or what is missing, where no rule covers the shape."""
        for number, found in self._found.items() if self._cases else ():
            if number in apart_from:
                continue
            name, run = self._meridian.segments[number].name, self._runs[number]
            check, is_known = shell_slenderness(
                self._meridian, number, run, np.hstack(found), self._cases
            )
            if is_known or check.passes:
                yield Place(name, name), check
            else:
                notice = Notice("BUCKLING_NOT_CHECKED.saddle", panel=name)
                yield Finding("slenderness", Place(name, name), notice)
