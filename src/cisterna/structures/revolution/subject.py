"""A shell of revolution as its assessment sees it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

import numpy as np

from cisterna.codes.check import Check
from cisterna.codes.standard import Standard
from cisterna.design import prestress as limits
from cisterna.design.actions import ActionType
from cisterna.design.combinations import Combination
from cisterna.design.demands import Demands
from cisterna.design.footing import Footing
from cisterna.design.rules import Brief
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.solver import MeridianSolver
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.notices import Notice
from cisterna.structures.revolution.concrete import concrete_of, tendons_of
from cisterna.structures.revolution.footing import built_footing, modelled_footing
from cisterna.structures.revolution.gathering import Gathering, Solved, solved
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.rocking import rocking_checks
from cisterna.structures.revolution.stressing import (
    StressingPlan,
    order_of_stressing,
    with_creep,
    with_stressing,
)
from cisterna.structures.shell.actions import MOST_SEPARATE

_SHARES = np.linspace(0, 1, 4)


class RevolutionSubject:
    def __init__(
        self, structure: RevolvedStructure, solver: MeridianSolver, plan: StressingPlan
    ) -> None:
        """The solver has the structure's loads, those that creep as if held, and the steps."""
        self._structure, self._meridian, self.solver = structure, structure.meridian, solver
        self._fckj, self.actions, steps = plan.strength, structure.loading.actions, plan.steps
        order, more = list(range(len(steps))), len(structure.creeping) + len(steps)
        if structure.creeping:
            self.actions = with_creep(self.actions, structure.creeping)
        if steps:
            order = order if plan.as_listed else order_of_stressing(solver.each, len(steps))
            self.actions = with_stressing(self.actions, plan, order)
        self.stressing = [steps[number] for number in order]
        self.cases, self.shown = (
            [case._replace(shares=case.shares + (0.0,) * more) for case in own]
            for own in (structure.situations, structure.cases)
        )
        self.checks: list[tuple[Place, Check]] = []
        """Those that choose no bars, once `demands` has made them."""
        self.assumptions: list[Notice] = []
        """Of the design, once `demands` has made it."""
        self.tendon_checks: list[tuple[Place, Check]] = []
        """A caller's own, which stand for the checks of stress in their panels."""
        self.jack_force: float | None = None
        """Of the segments' tendons, where a caller knows it."""

    @cached_property
    def as_modelled(self) -> Footing | None:
        return modelled_footing(self._structure, len(self.actions.loads))

    @cached_property
    def as_built(self) -> Footing | None:
        return built_footing(self._structure, len(self.actions.loads))

    def solved(self, combinations: Iterable[Combination]) -> Solved:
        return solved(self.solver, combinations)

    def demands(self, combinations: Sequence[Combination], brief: Brief) -> Demands:
        structure, standard = self._structure, brief.rules.standard
        unsolved = [one.name for one in combinations if self.solver.afloat(one.weights)]
        given = structure, self.solver, self.actions, standard, self._fckj
        gathered = Gathering(*given)
        gathered.gather(combinations)
        if plates := gathered.better_as_plates(combinations):
            gathered = Gathering(*given, plates)
            gathered.gather(combinations)
        bands, members, segments = gathered.bands, gathered.members, self._meridian.segments
        self.assumptions = [band.extents for band in bands] + [
            Notice("DESIGNED_AS_PLATE", panel=segments[number].name)
            for cap in plates
            for number in sorted(cap.segments)
        ]
        self.checks, missing = [*self.stresses(standard), *rocking_checks(structure)], []
        for found in gathered.checks():
            if isinstance(found, Finding):
                missing.append(found)
            else:
                self.checks.append(found)
        if structure.loading.loads_are_tied:
            missing.append(Finding("bending", Place(""), Notice("LOADS_TIED", most=MOST_SEPARATE)))
        if structure.solids and not self.as_modelled:
            missing.append(Finding("bending", Place("slab", "slab"), Notice("SLAB_NOT_DESIGNED")))
        panels, checks = [band.demand for band in bands], [*self.tendon_checks, *self.checks]
        concrete = concrete_of(self._meridian, bands)
        return Demands(
            panels,
            checks=checks,
            unsolved=unsolved,
            missing=missing,
            members=members,
            concrete=concrete,
            tendons=list(tendons_of(self.stressing, concrete, self.jack_force)),
        )

    def stresses(self, standard: Standard) -> Iterator[tuple[Place, Check]]:
        """The hoop compression of prestressed concrete, at transfer and in service."""
        meridian, covered = self._meridian, {place.panel for place, _ in self.tendon_checks}
        names = [one.name for one in meridian.segments] + [one.name for one in meridian.rings]
        if not self.actions.of_type(ActionType.PRESTRESS) or covered >= set(names):
            return
        standing, parts = list[Combination](), []
        for some, states in self.solved(limits.for_stresses(self.actions, standard)):
            standing += some
            parts.append(self._compressions(states))
        if not standing:
            return
        early = np.array([one.grouping.stressing for one in standing])
        for name, own in zip(names, np.hstack(parts).clip(0), strict=True):
            if name in covered:
                continue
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
