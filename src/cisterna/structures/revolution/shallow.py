"""Shallow domes and cones, whose thrust grows as they lose their rise.

They are taken as von Mises's truss: a loss that is x of the rise by first-order theory becomes y,
where y·(1 - y)·(1 - y/2) = x, and the thrust grows by 1/(1 - y). It snaps through at x = 1/(3√3).
A real cap also bends, and so carries more.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.design.actions import ActionType
from cisterna.design.combinations import Combination, Purpose
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.loads import CircleLoad, Gravity, NormalPressure
from cisterna.mechanics.revolution.model import WELD, Meridian
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.runs import smooth_runs

_SNAPS, _MARGIN = 1 / (3 * math.sqrt(3)), 1.5
_CREPT, _CRACKED = 3.0, 6.0
"""How much more it deflects with creep, and once the hoops at its edge crack too. Our choice: the
latter is for a ring with 1.2 % of steel, which the concrete between cracks stiffens twofold."""
_NEGLIGIBLE = 0.02


class Cap(NamedTuple):
    """A smooth run that spans from its eave to a crown or an opening."""

    segments: frozenset[int]
    eave: int
    crown: int
    rise: float
    """Negative if it is dished."""


def caps_of(meridian: Meridian) -> Iterator[Cap]:
    sites = meridian.sites
    for group in dict.fromkeys(run.segments for run in smooth_runs(meridian)):
        ends = sorted({site for n in group for site in sites.ends[n]}, key=sites.radius)
        (inner, top), (outer, foot) = sites.positions[ends[0]], sites.positions[ends[-1]]
        is_propped = any(one.site == ends[0] and inner for one in meridian.supports) or any(
            meridian.segments[n].middle.z < top - WELD for n in sites.on[ends[0]].keys() - group
        )
        on_ground = any(meridian.segments[n].bed for n in group)
        is_cap = inner < outer / 2 and WELD < abs(top - foot) < outer - inner
        if is_cap and not is_propped and not on_ground:
            yield Cap(group, ends[-1], ends[0], top - foot)


class Sagging:
    """The loss of one cap's rise, gathered over the combinations."""

    def __init__(
        self, structure: RevolvedStructure, cap: Cap, each: MeridianStates, cracks_at: float
    ) -> None:
        self.cap, self._each, self._cracks_at = cap, each, cracks_at
        self._meridian, sites = structure.meridian, structure.meridian.sites
        self._worst = 0.0, _CREPT, ""
        self._heat, self._on_it = np.zeros((2, each.at_sites.shape[-1]))
        for number, terms in enumerate(structure.terms):
            kind = structure.loading.loads[number].load.action.type
            self._heat[number] = kind is ActionType.TEMPERATURE
            self._on_it[number] = any(
                (isinstance(term, NormalPressure | Gravity) and term.segment in cap.segments)
                or (
                    isinstance(term, CircleLoad)
                    and term.site != cap.eave
                    and cap.segments & sites.on[term.site].keys()
                )
                for term in (one.term for one in terms if one.upward)
            )
        self.sites = {n for n, on in enumerate(sites.on) if cap.segments & on.keys()}
        self.segments = cap.segments | {
            n for n in sites.on[cap.eave] if not self._meridian.segments[n].bed
        }
        """Those that feel its thrust."""

    def _lost(self, states: MeridianStates) -> Floats:
        eave, crown = (self._at(site, states) for site in (self.cap.eave, self.cap.crown))
        return np.asarray((eave - crown)[Effect.DISPLACEMENT_Z] / self.cap.rise)

    def _at(self, site: int, states: MeridianStates) -> Floats:
        on = self._meridian.sites.on[site]
        number = min(self.cap.segments & on.keys())
        return states.along(number, np.array([on[number]]))[:, 0]

    def amplified(
        self, combinations: Sequence[Combination], states: MeridianStates
    ) -> MeridianStates:
        """With the loads that it carries raised as its thrust is."""
        weights, meridian = np.array([one.weights for one in combinations]), self._meridian
        spread = self._at(self.cap.eave, states)[Effect.DISPLACEMENT_R]
        of_heat = self._each.summed(weights * self._heat)
        spread = spread - self._at(self.cap.eave, of_heat)[Effect.DISPLACEMENT_R]
        stress = meridian.material.modulus * spread / meridian.sites.radius(self.cap.eave)
        softer, brief = np.where(stress > self._cracks_at, _CRACKED, _CREPT), self._lost(of_heat)
        lost = softer * (self._lost(states) - brief) + brief
        for one, *own in zip(combinations, lost.tolist(), softer.tolist(), strict=True):
            if one.purpose is Purpose.STRENGTH and own[0] > self._worst[0] + 1e-12:
                self._worst = own[0], own[1], one.name
        x = np.minimum(lost, _SNAPS / _MARGIN) * (lost > _NEGLIGIBLE)
        if not x.any():
            return states
        left = 2 / math.sqrt(3) * np.cos(np.arccos(-x / _SNAPS) / 3)  # 1 - y, by Viète.
        more = self._each.summed(weights * self._on_it * (1 / left - 1)[:, None])
        return MeridianStates(states.mesh, *map(np.add, states.arrays, more.arrays))

    def check(self) -> Check | None:
        lost, softer, case = self._worst
        rise = abs(self.cap.rise)
        values = {"k": (softer, ""), "δ": (lost * rise / softer, "m"), "f": (rise, "m")}
        formula = Formula("Cisterna", "{k}·{δ}/{f}", values)
        found = Check("snap_through", lost, _SNAPS / _MARGIN, "", formula, "raise_shell", case)
        return found if lost > _NEGLIGIBLE else None
