"""A structure of panels as its assessment sees it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from cisterna.design.actions import BACKFILL
from cisterna.design.assessment import combinations_for_design
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.demands import Demands
from cisterna.design.footing import Footing
from cisterna.design.rules import Brief
from cisterna.design.uplift import limit_uplift
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.shells.solver import Solution
from cisterna.notices import Notice, Notices
from cisterna.structures.meshed import Meshed
from cisterna.structures.panel_analysis import PanelAnalysis
from cisterna.structures.shell.actions import MOST_SEPARATE
from cisterna.structures.shell.building import ShellBuilder
from cisterna.structures.shell.cracked import CrackedFrame
from cisterna.structures.shell.deep_openings import cut_by_openings
from cisterna.structures.shell.footing import footing_of
from cisterna.structures.shell.ground_pulls import GroundPulls
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.member_demands import MemberDemands
from cisterna.structures.shell.panel_concrete import panel_concrete
from cisterna.structures.shell.patches import unchecked_patches
from cisterna.structures.shell.planes import Planes
from cisterna.structures.shell.sway import Sway
from cisterna.structures.shell.tank import deep_beams, floors_on_piles
from cisterna.structures.shell.unchecked import without_unchecked
from cisterna.structures.shell_results import Case


class ShellSubject:
    def __init__(
        self,
        joints: Joints,
        meshed: Meshed,
        brief: Brief | None,
        is_imported: bool,
        notices: Notices,
    ) -> None:
        self._is_imported = is_imported
        self._joints, self._structure = joints, joints.structure
        self._notices = notices
        self.actions, self.cases = self._structure.actions, self._structure.cases
        self.analysed = list(self._analysed(notices))
        self._sway, cases = None, self.analysed
        if brief and self._structure.members:
            # Its loads are found first, so that one factorisation serves them and all the rest.
            assert isinstance(meshed.build, ShellBuilder)
            formed = combinations_for_design(self, brief, Notices())  # The design gives notice.
            strength = [one for one in formed if one.purpose is Purpose.STRENGTH]
            self._sway = sway = Sway(joints, CrackedFrame(meshed.build, meshed.mesh), strength)
            if len(sway.patterns):
                meshed = replace(meshed, build=replace(meshed.build, added=sway.loads))
                cases = [one._replace(weights=sway.without_sway(one.weights)) for one in cases]
        self.analysis = PanelAnalysis(meshed, cases, brief is not None)

    def _analysed(self, notices: Notices) -> Iterator[Case]:
        for case in self.cases:
            weights = case.as_given
            if case.factored and (footing := self.as_modelled) and footing.can_lift_off:
                weights = limit_uplift(weights, self.actions, footing)
            if weights != case.as_given:
                notices.warn("UPLIFT_LIMITED.case", case=case.name)
            yield Case(case.name, weights, case.factored)

    @cached_property
    def as_modelled(self) -> Footing | None:
        return footing_of(self._structure)

    @cached_property
    def as_built(self) -> Footing | None:
        """A shell's loads count as they are given, unless they state their real solids."""
        return footing_of(self._structure, as_built=True)

    def demands(self, combinations: Sequence[Combination], brief: Brief) -> Demands:
        joints, structure = self._joints, self._structure
        planes = Planes(joints) if structure.panels else None
        sites = list(planes.sites()) if planes else []
        slack = {
            panel.name: panel.outline.flat(joints.network.vertices[np.array(links)])
            for index, panel in enumerate(structure.panels)
            if (links := joints.support_lines.slack(index))
        }

        pulls = GroundPulls()

        def of_panels(
            own: Sequence[Combination], gather: Callable[[list[int], Solution], None] | None
        ) -> Demands:
            def gather_all(numbers: list[int], solution: Solution) -> None:
                pulls.add([own[number] for number in numbers], solution)
                if gather:
                    gather(numbers, solution)

            # In a typed job, springs that pull are the user's own word that it is anchored.
            shown = gather_all if self._is_imported else gather
            return self.analysis.demands(own, brief, sites, slack, shown, self._is_imported)

        if self._sway:
            members = MemberDemands(joints, self._sway, self.analysis)
            found = members.with_those(of_panels, combinations, self._notices)
        else:
            found = of_panels(combinations, None)
        for index, panel in enumerate(found.panels):
            panel.buckling_length = planes.buckling_length(index) if planes else None
        for load in structure.loads:
            for index, outer, head in load.applied.wetted:
                heads = found.panels[index].heads
                heads[outer] = max(head, heads.get(outer, 0.0))
            for piece in load.applied.surface if load.load.action.type in BACKFILL else ():
                found.panels[piece.panel].in_soil = True
        if structure.tank:
            for index in floors_on_piles(joints):
                found.panels[index].in_soil = True
            beams = list(deep_beams(structure, combinations))
            missing = [*found.missing, *cut_by_openings(structure, beams)]
            found = found._replace(deep_beams=beams, missing=missing)
        missing = [*found.missing, *unchecked_patches(joints, combinations), *pulls.missing()]
        concrete = [*panel_concrete(joints, found.concrete), *found.concrete]
        found = found._replace(missing=missing, concrete=concrete)
        found = without_unchecked(structure, found)
        if structure.loads_are_tied:
            tied = Finding("bending", Place(""), Notice("LOADS_TIED", most=MOST_SEPARATE))
            return found._replace(missing=[*found.missing, tied])
        return found
