"""A structure of panels as its assessment sees it."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from cisterna.design.combinations import Combination
from cisterna.design.demands import Demands
from cisterna.design.footing import Footing
from cisterna.design.rules import Brief
from cisterna.design.uplift import limit_uplift
from cisterna.design.verdict import Finding, Place
from cisterna.notices import Notice, Notices
from cisterna.structures.panel_analysis import Meshed, PanelAnalysis
from cisterna.structures.shell.actions import MOST_SEPARATE
from cisterna.structures.shell.footing import footing_of
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell_results import Case


class ShellSubject:
    def __init__(self, joints: Joints, meshed: Meshed, for_design: bool, notices: Notices) -> None:
        self._joints, self._structure = joints, joints.structure
        self.actions, self.cases = self._structure.actions, self._structure.cases
        self.analysed = list(self._analysed(notices))
        self.analysis = PanelAnalysis(meshed, self.analysed, for_design)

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

    @property
    def as_built(self) -> Footing | None:
        """A shell's loads count as they are given."""
        return self.as_modelled

    def demands(self, combinations: Sequence[Combination], brief: Brief) -> Demands:
        found = self.analysis.demands(combinations, brief.averaging_width)
        for load in self._structure.loads:
            for index, outer, head in load.applied.wetted:
                heads = found.panels[index].heads
                heads[outer] = max(head, heads.get(outer, 0.0))
        return found._replace(missing=[*self._missing(), *found.missing])

    def _missing(self) -> Iterator[Finding]:
        structure, joints = self._structure, self._joints
        if structure.loads_are_tied:
            yield Finding("bending", Place(""), Notice("LOADS_TIED", most=MOST_SEPARATE))
        punched = {index for point in joints.points for index in joints.panels_under(point[None])}
        for name in (structure.panels[index].name for index in sorted(punched)):
            yield Finding("punching", Place(name, name), Notice("PUNCHING_NOT_CHECKED", panel=name))
