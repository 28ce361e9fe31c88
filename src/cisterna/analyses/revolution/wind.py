"""What the result says of the wind on a shell of revolution."""

import numpy as np

from cisterna.analyses.revolution.cases import case_messages
from cisterna.analyses.revolution.job import RevolutionInput
from cisterna.analyses.shared.verdict import Findings
from cisterna.design.combinations import Purpose, combine
from cisterna.design.verdict import Outcome, Place
from cisterna.mechanics.revolution.model import VERTICAL
from cisterna.notices import Notice
from cisterna.structures.revolution.runs import smooth_runs
from cisterna.structures.revolution.subject import RevolutionSubject
from cisterna.structures.revolution.wind import SIDES, body_of, ground_level
from cisterna.v1.revolution_pb2 import RevolutionResult

_PULLS_OVER = 1e-6


def wind_message(
    job: RevolutionInput, subject: RevolutionSubject, findings: Findings
) -> RevolutionResult.WindLoad:
    structure, notices = job.structure, findings.notices
    meridian, blast = structure.meridian, structure.blast
    assert blast
    assert job.wind
    ground = ground_level(structure, job.wind)
    notices.assumptions[job.wind.assumption(body_of(meridian, ground))] = None
    notices.assume("WIND_ALL_ROUND")
    if job.wind.ground is None and not subject.as_built:
        notices.warn("WIND_GROUND_ASSUMED", level_m=ground)
    columns = [n for n, load in enumerate(structure.loading.loads) if load.case in SIDES]
    sides = subject.solver.each.summed(np.eye(len(job.loads))[columns])
    tension, pulled = _support_tension(job, subject, columns)
    missing = [("support_tension", "", pulled)] if pulled else []
    for number, run in enumerate(smooth_runs(meridian)):
        name = meridian.segments[number].name
        if number in blast.exposed and not run.held:
            missing.append(("ovalling", name, Notice("OVALLING_NOT_CHECKED", panel=name)))
    verdict = findings.verdict
    is_judged = job.brief or job.stability.asked or verdict.outcome is not Outcome.ANALYSIS_ONLY
    for check, name, notice in missing:
        notices.warnings[notice] = None
        if is_judged:
            verdict.miss(check, Place(name, name), notice)
    lifted = np.array([-blast.suction, 0.0])
    return RevolutionResult.WindLoad(
        pressure_kpa=blast.pressure,
        force_kn=blast.force,
        overturning_knm=blast.overturning,
        roof_suction_kn=blast.suction,
        support_tension_kn_m=tension,
        sides=case_messages(SIDES, sides, lifted, job.profile_points),
    )


def _support_tension(
    job: RevolutionInput, subject: RevolutionSubject, columns: list[int]
) -> tuple[float, Notice | None]:
    meridian, actions = job.structure.meridian, job.structure.loading.actions
    if not meridian.supports:
        return 0.0, None
    formed = combine(actions, Purpose.BEARING)
    if job.brief:
        formed = combine(actions, Purpose.STRENGTH, job.brief.rules.standard.factors)
    steps = (0.0,) * len(job.plan.steps)
    windy = (
        one._replace(weights=one.weights + steps)
        for one in formed
        if any(one.weights[column] for column in columns)
    )
    worst, notice = 0.0, None
    for own, states in subject.solved(windy):
        pulls = -states.reactions[:, VERTICAL]
        support, column = np.unravel_index(pulls.argmax(), pulls.shape)
        if pulls.max() > worst + _PULLS_OVER:
            worst = float(pulls.max())
            r, z = meridian.sites.positions[meridian.supports[int(support)].site]
            case = own[int(column)].name
            notice = Notice("SUPPORT_IN_TENSION.wind", r_m=r, z_m=z, force_kn_m=worst, case=case)
    return worst, notice
