"""What the result says of the wind on a shell of revolution."""

from collections.abc import Iterator

import numpy as np

from cisterna.analyses.revolution.cases import case_messages
from cisterna.analyses.revolution.job import RevolutionInput
from cisterna.analyses.shared.verdict import Findings
from cisterna.design.actions import ActionType
from cisterna.design.combinations import Purpose, combine
from cisterna.design.verdict import Finding, Place
from cisterna.notices import Notice
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.pulls import Pulls
from cisterna.structures.revolution.runs import smooth_runs
from cisterna.structures.revolution.subject import RevolutionSubject
from cisterna.structures.revolution.wind import SIDES, body_of, ground_level
from cisterna.v1.revolution_pb2 import RevolutionResult


def wind_message(
    job: RevolutionInput, subject: RevolutionSubject, pulls: Pulls, findings: Findings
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
    if bare := blast.bare:
        notices.assume("WIND_WITHOUT_BACKFILL", force_kn=bare.force, moment_knm=bare.overturning)
    cases = [load.case for load in structure.loading.loads]
    on_side = np.equal.outer(SIDES, cases + [""] * (len(job.loads) - len(cases)))
    sides = subject.solver.each.summed(1.0 * on_side)
    tension = max((one.force for one in pulls if one.kind == "support"), default=0.0)
    lifted = np.array([-blast.suction, 0.0])
    return RevolutionResult.WindLoad(
        pressure_kpa=blast.pressure,
        force_kn=blast.force,
        overturning_knm=blast.overturning,
        roof_suction_kn=blast.suction,
        support_tension_kn_m=tension,
        sides=case_messages(SIDES, sides, lifted, job.profile_points),
    )


def windy_pulls(job: RevolutionInput, subject: RevolutionSubject) -> Pulls:
    """In the combinations with wind, which are factored if there is a design."""
    meridian, actions = job.structure.meridian, subject.actions
    pulls = Pulls(meridian)
    columns = [n for n, load in enumerate(actions.loads) if load.action.type is ActionType.WIND]
    if job.wind and (meridian.supports or meridian.releases):
        formed = combine(actions, Purpose.BEARING)
        if job.brief:
            formed = combine(actions, Purpose.STRENGTH, job.brief.rules.standard.factors)
        for own, states in subject.solved(c for c in formed if any(c.weights[n] for n in columns)):
            pulls.add([one.name for one in own], states)
    return pulls


def unchecked_ovalling(structure: RevolvedStructure) -> Iterator[Finding]:
    for number, run in enumerate(smooth_runs(structure.meridian)):
        name = structure.meridian.segments[number].name
        if structure.blast and number in structure.blast.exposed and not run.held:
            yield Finding("ovalling", Place(name, name), Notice("OVALLING_NOT_CHECKED", panel=name))
