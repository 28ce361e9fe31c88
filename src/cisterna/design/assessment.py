"""The one path from a structure's actions to its verdict."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, Protocol

from cisterna.codes.check import Check
from cisterna.design.actions import Actions, ActionType, Grouping
from cisterna.design.combinations import Combination, Purpose, combine
from cisterna.design.deep_beam import design_deep_beam
from cisterna.design.demands import Demands, Zone
from cisterna.design.footing import Footing
from cisterna.design.panels import Design, bars_at_points, check_panel, design_panel, restraint_of
from cisterna.design.point_groups import punching_of_panel
from cisterna.design.punching import Punched
from cisterna.design.rules import Brief
from cisterna.design.section import Reinforced
from cisterna.design.stability import CaseStability, StabilityBrief, check_stability
from cisterna.design.uplift import kept_down
from cisterna.design.verdict import Outcome, Place, Verdict
from cisterna.notices import Notice, Notices

_PASSING = (ActionType.WIND, ActionType.TEMPERATURE)
"""Too brief for a design to need their cracks, if the user leaves them out of service."""


class Subject(Protocol):
    """What a structure gives to be assessed. It holds no factor, and makes no check."""

    @property
    def actions(self) -> Actions: ...

    @property
    def cases(self) -> Sequence[Grouping]:
        """Those that the result names."""

    @property
    def as_built(self) -> Footing | None:
        """The real solids, for stability; None if the structure does not stand on the ground."""

    @property
    def as_modelled(self) -> Footing | None:
        """The loads that the analysis applies, by which uplift is limited."""

    def demands(self, combinations: Sequence[Combination], brief: Brief) -> Demands:
        """The internal forces that the bars must carry."""


class Assessment(NamedTuple):
    design: Design | None
    stability: list[CaseStability]


def assess(
    subject: Subject,
    brief: Brief | None,
    ground: StabilityBrief,
    verdict: Verdict,
    notices: Notices,
) -> Assessment:
    """Designs the bars if there is a `brief`, checks stability, and puts both in the verdict."""
    design = _design(subject, brief, verdict, notices) if brief else None
    stability = []
    # No verdict may pass a structure that floats, whichever check the job asked for.
    is_checked = ground.asked or verdict.outcome is not Outcome.ANALYSIS_ONLY
    if is_checked and (footing := subject.as_built):
        # A user's own combinations are taken at their word, unless a design is to be signed.
        derive = bool(brief) or all(case.whole for case in subject.cases)
        stability = check_stability(
            footing, subject.actions, subject.cases, ground, derive, verdict, notices
        )
    return Assessment(design, stability)


def _design(subject: Subject, brief: Brief, verdict: Verdict, notices: Notices) -> Design:
    combinations = _for_design(subject, brief, notices)
    demands = subject.demands(combinations, brief)
    for finding in demands.missing:
        verdict.miss(finding.check, finding.place, finding.notice)
    for member in demands.members:
        verdict.miss("bending", Place(member.name), Notice("CRACKS_NOT_CHECKED.combinations"))
    if demands.unsolved:
        first, count = demands.unsolved[0], len(demands.unsolved)
        notice = Notice("COMBINATION_NOT_DESIGNED", case=first, count=count)
        verdict.miss("bending", Place(first), notice)
    _require_service(subject.actions, combinations, verdict)
    if brief.ignore_layers:
        notices.warn("LAYERS_IGNORED")

    beams = [design_deep_beam(b, brief.rules_of(b.name), notices) for b in demands.deep_beams]
    # Half of a deep beam's hangers go on each face, along its y.
    hangers = {struts.beam.name: (0.0, struts.hangers / 2) for struts in beams}
    panels = [replace(p, added_steel=hangers.get(p.name, (0.0, 0.0))) for p in demands.panels]
    is_prestressed = bool(subject.actions.of_type(ActionType.PRESTRESS))
    zones: dict[tuple[str, Zone], Reinforced] = {}
    panel_checks: dict[str, list[Check]] = {}
    punching: list[Punched] = []
    for panel in panels:
        rules = brief.rules_of(panel.name)
        own = design_panel(panel, rules, brief.ignore_layers)
        zones |= {(panel.name, zone): steel for zone, steel in own.items()}
        panel_checks[panel.name] = list(check_panel(panel, rules, is_prestressed))
        if restraint := restraint_of(panel, rules):
            notices.assumptions[restraint.assumption()] = None
        elif panel.heads:
            notices.warn("RESTRAINT_LEFT_OUT")
        points = [one for one in demands.points if one.site.panel == panel.name and one.cases]
        if unsized := [one.site for one in points if one.site.footprint is None]:
            notice = Notice("PUNCHING_NOT_CHECKED", place=unsized[0].named.name, count=len(unsized))
            verdict.miss("punching", unsized[0].named, notice)
        if sized := [one for one in points if one.site.footprint]:
            notices.assume("POINT_MOMENTS_AVERAGED")
            bars = bars_at_points(own)
            punching += punching_of_panel(sized, rules.standard, panel.thickness, bars)
    if any(steel.links for steel in zones.values()) or any(one.rings for one in punching):
        notices.warn("LINKS_NEEDED")
    names = [one.name for one in combinations if one.name not in demands.unsolved]
    design = Design(panels, zones, panel_checks, names, beams, punching, demands.checks)
    for place, check in design.checks():
        verdict.add_check(place, check)
    return design


def _for_design(subject: Subject, brief: Brief, notices: Notices) -> list[Combination]:
    actions, factors = subject.actions, brief.rules.standard.factors
    formed = [
        *combine(actions, Purpose.STRENGTH, factors, notices),
        *combine(actions, Purpose.CRACKS),
    ]
    footing = subject.as_modelled
    if footing and footing.can_lift_off:
        return list(kept_down(formed, actions, footing, notices))
    return formed


def _require_service(actions: Actions, formed: Sequence[Combination], verdict: Verdict) -> None:
    """Cracks need unfactored loads, for every load that a factored combination holds."""
    service = [one.weights for one in formed if one.purpose is Purpose.CRACKS]
    factored = [one.shares for one in actions.groupings if one.factored]
    unserved = [
        load.symbol
        for index, load in enumerate(actions.loads)
        if load.symbol
        and load.action.type not in _PASSING
        and any(shares[index] for shares in factored)
        and not any(weights[index] for weights in service)
    ]
    if not service:
        verdict.miss("crack_width", Place(""), Notice("CRACKS_NOT_CHECKED.combinations"))
    elif unserved:
        notice = Notice("CRACKS_NOT_CHECKED.load", load=unserved[0])
        verdict.miss("crack_width", Place(unserved[0]), notice)
