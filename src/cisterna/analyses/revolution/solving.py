"""Solving a shell of revolution, and writing its result."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.analyses.revolution.cases import case_messages
from cisterna.analyses.revolution.job import RevolutionInput
from cisterna.analyses.revolution.wind import unchecked_ovalling, wind_message, windy_pulls
from cisterna.analyses.shared.design import check_message, design_message
from cisterna.analyses.shared.stability import stability_message
from cisterna.analyses.shared.verdict import Findings
from cisterna.analyses.shell.solving import warn_of_combinations
from cisterna.design.actions import ActionType, Weights
from cisterna.design.assessment import assess
from cisterna.design.flotation import warn_of_flotation
from cisterna.design.uplift import limit_uplift
from cisterna.design.verdict import Finding, Outcome, Place
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.flotation import floating
from cisterna.mechanics.revolution.mesh import MeridianMesh
from cisterna.mechanics.revolution.solver import MeridianSolver
from cisterna.mechanics.revolution.states import MeridianStates
from cisterna.notices import Notice, Notices
from cisterna.structures.mesh_error import MOMENT_LIMIT, SHEAR_LIMIT
from cisterna.structures.revolution import validity
from cisterna.structures.revolution.groundwater import missing_uplift
from cisterna.structures.revolution.pulls import Pulls
from cisterna.structures.revolution.rocking import rocking_checks, warn_of_rocking
from cisterna.structures.revolution.subject import RevolutionSubject
from cisterna.v1.common_pb2 import MeshSummary
from cisterna.v1.revolution_pb2 import RevolutionResult


class SolvedRevolution(NamedTuple):
    result: RevolutionResult
    states: MeridianStates | None
    """A column for each of the result's cases: `along` gives values at any station of a segment."""


def solve(job: RevolutionInput, findings: Findings) -> RevolutionResult:
    return solve_in_full(job, findings).result


def subject_of(job: RevolutionInput) -> RevolutionSubject:
    return RevolutionSubject(job.structure, MeridianSolver(job.mesh, job.loads), job.plan)


def solve_in_full(
    job: RevolutionInput, findings: Findings, subject: RevolutionSubject | None = None
) -> SolvedRevolution:
    """`subject` is that of `subject_of`, from a caller that has made checks of its own on it."""
    structure, notices, result = job.structure, findings.notices, RevolutionResult()
    warn_of_combinations(structure.loading, notices)
    validity.warn_of_meridian(structure, notices)
    subject = subject or subject_of(job)
    solver = subject.solver
    _describe_mesh(result.mesh, job.mesh)
    for finding in job.reservations:
        if finding.fails:
            findings.verdict.add(finding)
        else:
            findings.verdict.miss(finding.check, finding.place, finding.notice)
    if structure.solids and subject.as_built:
        warn_of_flotation(subject.actions, subject.as_built, notices)
    pulls = windy_pulls(job, subject)
    if job.wind:
        result.wind.CopyFrom(wind_message(job, subject, pulls, findings))
    states = None
    if cases := dict(_standing(subject, solver, notices)):
        weights = np.array(list(cases.values()))
        states = solver.under(weights)
        reactions = solver.vertical_reactions(states)
        result.cases.extend(case_messages(list(cases), states, reactions, job.profile_points))
        pulls.add(list(cases), states)
        validity.warn_of_states(list(cases), states, notices)
        _state_error(result.mesh, job, states, weights, findings)

    _judge_the_model(job, pulls, findings)
    design, stability = assess(subject, job.brief, job.stability, findings.verdict, notices)
    if stability:
        validity.check_solids(structure, subject, job.stability, findings.verdict, notices)
    result.stability.extend(stability_message(case, findings.say, None) for case in stability)
    for step in subject.stressing:
        result.stressing.add(r_m=step.position[0], z_m=step.position[1], force_kn=step.force)
    if subject.stressing and job.assumes_losses:
        notices.warn("LOSSES_ASSUMED.listed", ratio=job.plan.ratios.at_transfer)
    if design and job.brief:
        if structure.meridian.supports:
            notices.assume("SUPPORTS_ALL_ROUND")
        if subject.actions.of_type(ActionType.PRESTRESS):
            notices.assume("RESIDUAL_COMPRESSION_NOT_CHECKED")
        notices.assumptions |= dict.fromkeys(subject.assumptions)
        result.design.CopyFrom(design_message(design, job.brief, findings))
        result.design.tendons_m = sum(step.length for step in job.plan.steps)
        listed = {own.panel: own for own in result.design.panel_checks}
        for place, check in subject.checks:
            name = str(place.name)
            if name not in listed:
                listed[name] = result.design.panel_checks.add(panel=name)
            listed[name].checks.append(check_message(check, findings.say))
    return SolvedRevolution(result, states)


def _judge_the_model(job: RevolutionInput, pulls: Pulls, findings: Findings) -> None:
    """What it lacks is a warning, and leaves any verdict incomplete."""
    structure, notices, verdict = job.structure, findings.notices, findings.verdict
    is_judged = job.brief or job.stability.asked or verdict.outcome is not Outcome.ANALYSIS_ONLY
    missing = [*unchecked_ovalling(structure), *missing_uplift(structure)]
    warn_of_rocking(structure, notices)
    if job.brief:
        unused = [notice for notice in notices.warnings if notice.code == "UNUSED_LOAD_CASE"]
        missing += [Finding("combinations", Place(dict(n.values)["case"]), n) for n in unused]
    else:  # A design makes these checks itself.
        missing += [one.unchecked for one in pulls if one.force > (one.capacity or 0)]
        for place, check in rocking_checks(structure):
            if is_judged:
                verdict.add_check(place, check)
            elif not check.passes:
                notices.warn("MAY_TOPPLE", factor=1 / structure.rocking)
    for one in missing:
        notices.warnings[one.notice] = None
        if is_judged:
            verdict.miss(one.check, one.place, one.notice)


def _standing(
    subject: RevolutionSubject, solver: MeridianSolver, notices: Notices
) -> Iterator[tuple[str, Weights]]:
    """A factored combination never causes a refusal."""
    for case in subject.shown:
        weights = case.as_given
        if case.factored and (footing := subject.as_modelled) and footing.can_lift_off:
            weights = limit_uplift(weights, subject.actions, footing)
        if weights != case.as_given:
            notices.warn("UPLIFT_LIMITED.case", case=case.name)
        if not (forces := solver.afloat(weights)):
            yield case.name, weights
        elif case.factored:
            notices.warn("COMBINATION_NOT_SOLVED", case=case.name)
        else:
            raise floating(case.name, *forces)


def _describe_mesh(message: MeshSummary, mesh: MeridianMesh) -> None:
    message.nodes, message.elements = mesh.node_count, len(mesh.sizes)
    message.freedoms = mesh.freedoms
    message.min_size_m, message.max_size_m = mesh.sizes.min(), mesh.sizes.max()
    message.thick_panels.extend(one.name for one in mesh.meridian.segments if one.thick)


def _state_error(
    message: MeshSummary,
    job: RevolutionInput,
    states: MeridianStates,
    weights: Floats,
    findings: Findings,
) -> None:
    loads = job.structure.loads
    coarse = MeridianSolver(MeridianMesh(job.mesh.meridian, loads, job.refinement / 2), loads)
    moments, shears = validity.mesh_errors(states, coarse.under(weights[:, : len(loads)]))
    message.moment_error_percent, message.shear_error_percent = 100 * moments[0], 100 * shears[0]
    advice = Notice("mesh_advice.model")
    if job.refinement < 10:
        advice = Notice("mesh_advice.refinement", refinement=min(3 * job.refinement, 10))
    if shears[0] > SHEAR_LIMIT:
        findings.notices.warn("MESH_ERROR.shears", panel=shears[1], share=shears[0], advice=advice)
    if moments[0] > MOMENT_LIMIT:
        share, name = moments
        notice = Notice("MESH_ERROR.moments", panel=name, share=share, advice=advice)
        findings.notices.warnings[notice] = None
        if job.brief:
            findings.verdict.miss("mesh", Place(name, name), notice)
