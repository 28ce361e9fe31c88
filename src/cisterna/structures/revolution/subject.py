"""A shell of revolution as its assessment sees it."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from cisterna.codes.check import Check
from cisterna.design import prestress as limits
from cisterna.design.actions import ActionType
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.demands import Demands
from cisterna.design.footing import Footing
from cisterna.design.members.demand import (
    AXIAL,
    MOMENT,
    CrossSection,
    MemberDemand,
    MemberSpan,
    Role,
)
from cisterna.design.rules import Brief
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.model import RingBeam
from cisterna.mechanics.revolution.solver import MeridianSolver
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.notices import Notice
from cisterna.structures.revolution.buckling import shell_slenderness
from cisterna.structures.revolution.footing import revolved_footing
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.runs import is_flat, smooth_runs
from cisterna.structures.revolution.stressing import TendonStep, order_of_stressing, with_stressing
from cisterna.structures.revolution.zones import add_forces, design_bands, exposure
from cisterna.structures.shell.actions import MOST_SEPARATE

_AT_ONCE = 64
_SHARES = np.linspace(0, 1, 4)
_SELF_BALANCED = (ActionType.PRESTRESS, ActionType.TEMPERATURE)
"""Neither buckles a curved shell: a tendon pulls a bulge back, and a bulge relieves heat."""


class RevolutionSubject:
    def __init__(
        self,
        structure: RevolvedStructure,
        solver: MeridianSolver,
        steps: Sequence[TendonStep] = (),
        transfer_strength: float | None = None,
    ) -> None:
        """The solver has the structure's loads, and then one for each step."""
        self._structure, self._meridian, self._solver = structure, structure.meridian, solver
        self._fckj, self.actions = transfer_strength, structure.loading.actions
        order = order_of_stressing(solver.each, len(steps)) if steps else []
        self.stressing = [steps[number] for number in order]
        if steps:
            self.actions = with_stressing(self.actions, steps, order)
        self.cases = [
            case._replace(shares=case.shares + (0.0,) * len(steps))
            for case in structure.loading.cases
        ]
        self.checks: list[tuple[Place, Check]] = []
        """Those that choose no bars, once `demands` has made them."""

    @cached_property
    def as_modelled(self) -> Footing | None:
        return revolved_footing(self._structure, len(self.actions.loads), as_solid=False)

    @property
    def as_built(self) -> Footing | None:
        """As in a shell of panels, the loads count as they are given."""
        return self.as_modelled

    def _solved(
        self, combinations: Sequence[Combination]
    ) -> Iterator[tuple[Sequence[Combination], Floats, MeridianStates]]:
        for start in range(0, len(combinations), _AT_ONCE):
            own = combinations[start : start + _AT_ONCE]
            weights = np.array([one.weights for one in own])
            yield own, weights, self._solver.under(weights)

    def demands(self, combinations: Sequence[Combination], brief: Brief) -> Demands:
        meridian, runs = self._meridian, smooth_runs(self._meridian)
        standing = [one for one in combinations if not self._solver.afloat(one.weights)]
        unsolved = [one.name for one in combinations if self._solver.afloat(one.weights)]
        bands = [
            band
            for number, nodes in enumerate(self._solver.mesh.stations)
            for band in design_bands(self._structure, number, runs[number], nodes, self._fckj)
        ]
        members = [self._ring(ring) for ring in meridian.rings]
        curved = [number for number in range(len(runs)) if not is_flat(meridian, number)]
        squeezed: dict[int, list[Floats]] = {number: [] for number in curved}
        balanced = np.array([load.action.type in _SELF_BALANCED for load in self.actions.loads])
        for own, weights, states in self._solved(standing):
            for band in bands:
                add_forces(band, own, states)
            for number, member in enumerate(members):
                forces = np.zeros((len(own), 2, 6))
                forces[..., AXIAL], forces[..., MOMENT] = np.array(states.ring_forces(number))[
                    ..., None
                ]
                member.add(own, forces)
            harmless = self._solver.each.summed(weights * balanced)
            for number in curved:
                rest = states.throughout(number, _SHARES) - harmless.throughout(number, _SHARES)
                least = rest[[Effect.HOOP_FORCE, Effect.MERIDIONAL_FORCE]].min(axis=(1, 2))
                squeezed[number].append((-least).clip(0))

        self.checks, missing = list(self._stresses(brief)), []
        strength = [i for i, one in enumerate(standing) if one.purpose is Purpose.STRENGTH]
        for number in curved if strength else ():
            name, compressions = meridian.segments[number].name, np.hstack(squeezed[number])
            cases = [standing[i].name for i in strength]
            check, is_known = shell_slenderness(
                meridian, number, runs[number], compressions[:, strength], cases
            )
            if is_known or check.passes:
                self.checks.append((Place(name, name), check))
            else:
                notice = Notice("BUCKLING_NOT_CHECKED.saddle", panel=name)
                missing.append(Finding("slenderness", Place(name, name), notice))
        if self._structure.loading.loads_are_tied:
            missing.append(Finding("bending", Place(""), Notice("LOADS_TIED", most=MOST_SEPARATE)))
        panels = [band.demand for band in bands]
        return Demands(
            panels, checks=self.checks, unsolved=unsolved, missing=missing, members=members
        )

    def _ring(self, ring: RingBeam) -> MemberDemand:
        sites = self._meridian.sites
        radius, height = sites.positions[ring.site]
        underside = np.array([height - ring.depth / 2])
        beside = [exposure(self._structure, number, underside) for number in sites.on[ring.site]]
        return MemberDemand(
            ring.name,
            CrossSection(ring.width, ring.depth),
            Role.RING,
            np.array([0.0, 2 * math.pi * radius]),
            [MemberSpan(0, 1, None, None)],
            needs_torsion=False,
            head=max((head for heads, _ in beside for head in heads.values()), default=None),
            in_soil=any(in_soil for _, in_soil in beside),
        )

    def _stresses(self, brief: Brief) -> Iterator[tuple[Place, Check]]:
        """The hoop compression of prestressed concrete, at transfer and in service."""
        if not self.actions.of_type(ActionType.PRESTRESS):
            return
        standard, meridian = brief.rules.standard, self._meridian
        formed = limits.for_stresses(self.actions, standard)
        standing = [one for one in formed if not self._solver.afloat(one.weights)]
        if not standing:
            return
        stresses = np.hstack(
            [self._compressions(states) for _, _, states in self._solved(standing)]
        )
        names = [one.name for one in meridian.segments] + [one.name for one in meridian.rings]
        early = np.array([one.grouping.stressing for one in standing])
        for name, own in zip(names, stresses.clip(0), strict=True):
            if early.any():
                fckj, stress = self._fckj or standard.fck, float(own[early].max())
                yield Place(name, name), limits.compression_at_transfer(standard, fckj, stress)
            if not early.all():
                worst = int(np.where(early, -1, own).argmax())
                case, stress = standing[worst].name, float(own[worst])
                yield Place(name, name), limits.lasting_compression(standard, case, stress)

    def _compressions(self, states: MeridianStates) -> Floats:
        """By (segment or ring, column)."""
        found = []
        for number, segment in enumerate(self._meridian.segments):
            thickness = segment.thickness(states.mesh.points(number, _SHARES).s)[..., None]
            hoop = states.throughout(number, _SHARES)[Effect.HOOP_FORCE]
            found.append(-(hoop / thickness).min(axis=(0, 1)))
        for number, ring in enumerate(self._meridian.rings):
            found.append(-states.ring_forces(number)[0] / ring.area)
        return np.array(found)
