"""Solving a shell, and writing its result."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from cisterna.analyses.shared import shells
from cisterna.analyses.shared.design import design_message
from cisterna.analyses.shared.plates import panel_message
from cisterna.analyses.shared.refining import on_fine_enough_mesh
from cisterna.analyses.shared.stability import stability_message
from cisterna.analyses.shared.verdict import Findings
from cisterna.analyses.shell.imported import say_import_notes
from cisterna.analyses.shell.job import ShellInput
from cisterna.design.assessment import assess
from cisterna.design.verdict import Place
from cisterna.mechanics.meshing.plan import Plan
from cisterna.notices import Notice, Notices
from cisterna.structures.comparison import compare_plates
from cisterna.structures.plates.methods import PanelResult
from cisterna.structures.shell.bodies import floors_apart
from cisterna.structures.shell.finite_elements import count_freedoms, mesh_shell, plan_mesh
from cisterna.structures.shell.hand_method import solve_by_hand
from cisterna.structures.shell.model import Structure
from cisterna.structures.shell.period import warn_of_resonance
from cisterna.structures.shell.piled import say_of_piles
from cisterna.structures.shell.pulls import warn_of_pulls
from cisterna.structures.shell.subject import ShellSubject
from cisterna.structures.shell.tank import warn_of_tank
from cisterna.structures.shell_results import Case, Meshing
from cisterna.v1.common_pb2 import CaseResult, Spread
from cisterna.v1.shell_pb2 import ShellResult

_ByHand = tuple[dict[str, dict[str, PanelResult]], Notices]
"""The panels of each case, and what the method says of them."""


def solve(job: ShellInput, findings: Findings) -> ShellResult:
    @cache
    def plan(meshing: Meshing) -> Plan | None:
        return job.plan if meshing == job.meshing else plan_mesh(job.joints, meshing)

    @cache
    def by_hand(cases: tuple[Case, ...]) -> _ByHand:
        """No mesh changes it."""
        assert job.hand_method
        solved = solve_by_hand(job.joints, cases, job.hand_method, notices := Notices())
        return {case.name: panels for case, panels in zip(cases, solved, strict=True)}, notices

    def solve_on(meshing: Meshing, own: Findings) -> ShellResult:
        planned = plan(replace(meshing, on_trial=False))
        return _solve(replace(job, meshing=meshing, plan=planned), by_hand, own)

    def count(meshing: Meshing) -> int:
        return count_freedoms(job.joints, plan(meshing), meshing)

    return on_fine_enough_mesh(solve_on, count, job.meshing, findings)


def _solve(
    job: ShellInput, as_plates: Callable[[tuple[Case, ...]], _ByHand], findings: Findings
) -> ShellResult:
    structure, notices = job.joints.structure, findings.notices
    warn_of_combinations(structure, notices)
    meshed = mesh_shell(job.joints, job.plan, job.meshing, notices)
    subject = ShellSubject(job.joints, meshed, job.brief, job.is_imported, notices)
    notices.assumptions |= dict.fromkeys(structure.assumptions)
    warn_of_tank(structure, notices)
    say_of_piles(structure, notices)
    warn_of_resonance(structure, meshed, notices)
    result = ShellResult()
    by_hand, said = as_plates(tuple(subject.analysed)) if job.hand_method else ({}, Notices())
    notices.include(said)
    for results in subject.analysis.results(notices):
        warn_of_pulls(job.joints, results, notices)
        result.cases.extend(shells.case_messages(results, job.include_fields))
        for index, name in enumerate(results.cases if job.hand_method else ()):
            result.isolated_plates.add(
                name=name,
                vertical_reaction_kn=results.vertical_reactions[index],
                panels=[panel_message(*named) for named in by_hand[name].items()],
            )
            rows = compare_plates(by_hand[name], results, index, notices, with_deflections=True)
            result.comparisons.extend(map(shells.comparison_message, rows))
    if len(result.cases) > 1:
        result.envelopes.extend(_envelopes(list(result.cases)))

    design, stability = assess(subject, job.brief, job.stability, findings.verdict, notices)
    if structure.tank and (edited := structure.tank.edited):
        notice = Notice("TANK_EDITED", name=edited[0], count=len(edited))
        findings.verdict.miss("loads", Place(edited[0]), notice)
    if stability and len(floors := floors_apart(job.joints)) > 1:
        # Stability is judged for one rigid body, in which a heavy tank would hold a light one down.
        notice = Notice("SEPARATE_BODIES", name=floors[0], other=floors[1])
        findings.verdict.miss("flotation", Place(floors[0]), notice)
    say_import_notes(job.import_notes, findings)
    result.mesh.CopyFrom(shells.mesh_message(subject.analysis, job.meshing, notices))
    origin = tuple(structure.origin[:2])
    result.stability.extend(stability_message(case, findings.say, origin) for case in stability)
    if design and job.brief:
        result.design.CopyFrom(design_message(design, job.brief, findings))
    return result


def warn_of_combinations(structure: Structure, notices: Notices) -> None:
    used = {
        load.case
        for case in structure.cases
        for load, share in zip(structure.loads, case.shares, strict=True)
        if share
    }
    for name in structure.load_cases:
        if name not in used:
            notices.warn("UNUSED_LOAD_CASE", case=name)
    for case in structure.given if structure.is_designed else ():
        if not case.factored and (largest := max(map(abs, case.shares))) > 1:
            notices.warn("FACTORED_TWICE", case=case.name, factor=largest)


def _envelopes(cases: list[CaseResult]) -> Iterator[ShellResult.Envelope]:
    for kind in ("panel", "member"):
        for same in zip(*(getattr(case, f"{kind}s") for case in cases), strict=True):
            for field, value in same[0].ListFields():
                if isinstance(value, Spread):
                    spreads = {
                        case.name: getattr(one, field.name)
                        for case, one in zip(cases, same, strict=True)
                    }
                    least = min(spreads, key=lambda name: spreads[name].min)
                    most = max(spreads, key=lambda name: spreads[name].max)
                    yield ShellResult.Envelope(
                        quantity=field.name,
                        min=spreads[least].min,
                        min_case=least,
                        max=spreads[most].max,
                        max_case=most,
                        **{kind: same[0].name},
                    )
