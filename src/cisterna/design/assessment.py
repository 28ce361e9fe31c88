"""The one path from a structure's actions to its verdict."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple, Protocol

from cisterna.codes.check import Check
from cisterna.design.actions import Actions, ActionType, Grouping, Weights
from cisterna.design.bars.cages.fitting import fit_cages
from cisterna.design.bars.choice.chosen import choose_bars
from cisterna.design.bars.choice.meshing import meshes_of
from cisterna.design.bars.choice.need import least_area
from cisterna.design.bars.choice.runs import mesh_runs
from cisterna.design.bars.laying import lay_bars
from cisterna.design.bars.marks import give_marks
from cisterna.design.bars.meshes import FaceMesh, MeshPlace
from cisterna.design.combinations import Combination, Purpose, combine
from cisterna.design.deep_beam import design_deep_beam
from cisterna.design.demands import Demands
from cisterna.design.footing import Footing
from cisterna.design.members.assessed import design_members
from cisterna.design.members.demand import MemberDemand, Role
from cisterna.design.panels import Design, bars_at_points, check_panel, restraint_of
from cisterna.design.point_groups import punching_of_panel
from cisterna.design.punching import Punched
from cisterna.design.rules import Brief
from cisterna.design.stability import CaseStability, StabilityBrief, check_stability
from cisterna.design.uplift import kept_down
from cisterna.design.verdict import Outcome, Place, Verdict
from cisterna.notices import Notice, Notices, Term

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
    combinations = combinations_for_design(subject, brief, notices)
    demands = subject.demands(combinations, brief)
    for finding in demands.missing:
        verdict.miss(finding.check, finding.place, finding.notice)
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
    chosen = choose_bars(panels, brief)
    zones = {key: replace(steel, need=least_area(steel)) for key, steel in chosen.zones.items()}
    meshes: dict[MeshPlace, FaceMesh] = {}
    panel_checks: dict[str, list[Check]] = {}
    punching: list[Punched] = []
    runs = mesh_runs(demands.concrete)
    for panel in panels:
        rules = brief.rules_of(panel.name)
        own = {zone: zones[panel.name, zone] for zone in sorted(panel.ultimate)}
        panel_checks[panel.name] = list(check_panel(panel, rules, is_prestressed))
        if restraint := restraint_of(panel, rules):
            notices.assumptions[restraint.assumption()] = None
        elif panel.heads:
            notices.warn("RESTRAINT_LEFT_OUT")
        points = [one for one in demands.points if one.site.panel == panel.name and one.cases]
        if unsized := [one.site for one in points if one.site.footprint is None]:
            notice = Notice("PUNCHING_NOT_CHECKED", place=unsized[0].named.name, count=len(unsized))
            verdict.miss("punching", unsized[0].named, notice)
        punched: list[Punched] = []
        if sized := [one for one in points if one.site.footprint]:
            notices.assume("POINT_MOMENTS_AVERAGED")
            bars = bars_at_points(own)
            punched += punching_of_panel(sized, rules.standard, panel.thickness, bars)
        punching += punched
        meshes.update(meshes_of(panel, own, sized, punched, runs, brief.buildable.stock_length))
    if flush := [
        one.site for one in punching if one.perimeter and one.site.flush() is not one.site
    ]:
        notices.assume("SLAB_REACHES_COLUMN_FACES", place=flush[0].named.name)
    if any(steel.links for steel in zones.values()) or any(one.rings for one in punching):
        notices.warn("LINKS_NEEDED")
    names = [one.name for one in combinations if one.name not in demands.unsolved]
    further = _for_piles(subject, brief, combinations, demands, verdict, notices)
    members = design_members(demands.members, further, brief, verdict, notices)
    members = fit_cages(members, demands.concrete, brief, notices)
    others = [*demands.checks, *((Place(Term("meshes")), check) for check in chosen.checks)]
    design = Design(panels, zones, panel_checks, names, beams, punching, others, members)
    design = replace(design, concrete=demands.concrete, tendons=demands.tendons, meshes=meshes)
    for place, check in design.checks():
        verdict.add_check(place, check)
    sets = list(lay_bars(design, brief, verdict, notices))
    return replace(design, marks=give_marks(sets, brief))


def combinations_for_design(subject: Subject, brief: Brief, notices: Notices) -> list[Combination]:
    actions, factors = subject.actions, brief.rules.standard.factors
    formed = [
        *combine(actions, Purpose.STRENGTH, factors, notices),
        *combine(actions, Purpose.CRACKS),
    ]
    return _that_can_occur(formed, subject, notices)


def _that_can_occur(
    formed: list[Combination], subject: Subject, notices: Notices
) -> list[Combination]:
    footing = subject.as_modelled
    if footing and footing.can_lift_off:
        return list(kept_down(formed, subject.actions, footing, notices))
    return formed


def _for_piles(
    subject: Subject,
    brief: Brief,
    formed: Sequence[Combination],
    demands: Demands,
    verdict: Verdict,
    notices: Notices,
) -> Sequence[MemberDemand]:
    """The members under the unfactored combinations that are too brief to be used for cracks."""
    piles = [member.name for member in demands.members if member.role is Role.PILE]
    if not piles:
        return ()
    served = {one.weights for one in formed if one.purpose is Purpose.CRACKS}
    bearing = _that_can_occur(list(combine(subject.actions, Purpose.BEARING)), subject, notices)
    others = [one for one in bearing if one.weights not in served]
    place = Place(piles[0], piles[0])
    if loads := _only_factored(subject.actions, served | {one.weights for one in others}):
        verdict.miss("pile_capacity", place, Notice("PILE_NOT_CHECKED.load", load=loads[0]))
    if not others:
        return ()
    # A structure may count on being given a combination for strength, which the first is.
    further = subject.demands([formed[0], *others], brief)
    for case in [name for name in further.unsolved if name not in demands.unsolved][:1]:
        verdict.miss("pile_capacity", place, Notice("PILE_NOT_CHECKED.case", case=case))
    return further.members


def _only_factored(
    actions: Actions, unfactored: Collection[Weights], apart_from: Sequence[ActionType] = ()
) -> list[str]:
    """The loads that a factored combination holds, and none of these."""
    factored = [one.shares for one in actions.groupings if one.factored]
    return [
        load.symbol
        for index, load in enumerate(actions.loads)
        if load.symbol
        and load.action.type not in apart_from
        and any(shares[index] for shares in factored)
        and not any(weights[index] for weights in unfactored)
    ]


def _require_service(actions: Actions, formed: Sequence[Combination], verdict: Verdict) -> None:
    """Cracks need unfactored loads, for every load that a factored combination holds."""
    service = [one.weights for one in formed if one.purpose is Purpose.CRACKS]
    if not service:
        verdict.miss("crack_width", Place(""), Notice("CRACKS_NOT_CHECKED.combinations"))
    elif unserved := _only_factored(actions, service, _PASSING):
        notice = Notice("CRACKS_NOT_CHECKED.load", load=unserved[0])
        verdict.miss("crack_width", Place(unserved[0]), notice)
