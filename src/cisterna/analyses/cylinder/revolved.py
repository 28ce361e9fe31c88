"""Solving a cylinder that is more than a plain wall, as the `revolution` that it stands for."""

from dataclasses import replace

from cisterna.analyses.cylinder.as_revolution import as_revolution
from cisterna.analyses.cylinder.input import TENDONS, CylinderInput
from cisterna.analyses.cylinder.prestress import prestress_message
from cisterna.analyses.cylinder.revolved_cases import revolved_cases
from cisterna.analyses.revolution import job as revolution
from cisterna.analyses.revolution.solving import solve_in_full, subject_of
from cisterna.analyses.revolution.structure import read_structure
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import STANDARDS
from cisterna.analyses.shared.verdict import Findings
from cisterna.codes.check import Check
from cisterna.design import prestress as limits
from cisterna.design.actions import Actions, Load
from cisterna.design.combinations import Purpose, combine
from cisterna.design.verdict import Finding, Place, Verdict
from cisterna.notices import Notice, Notices
from cisterna.structures.cylinder.layout import Influence, PlainInfluence
from cisterna.structures.cylinder.model import Cylinder
from cisterna.structures.cylinder.prestress import (
    Prestress,
    Prestressed,
    tensioned,
    warn_of_assumptions,
)
from cisterna.structures.cylinder.revolved_wall import RevolvedInfluence, wall_stresses
from cisterna.structures.cylinder.validity import warn_of_model
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.rocking import rocking_checks, rocking_index, warn_of_rocking
from cisterna.structures.revolution.squeezing import Squeezing
from cisterna.structures.revolution.subject import RevolutionSubject
from cisterna.v1.cylinder_pb2 import CylinderResult
from cisterna.v1.revolution_pb2 import Revolution

_SYMBOLS = {
    "self_weight": "G",
    "prestress": "P",
    "liquid": "L",
    "soil": "E",
    "soil (surcharge)": "S",
    "soil (groundwater)": "W",
    "groundwater": "",
    "live_load": "Q",
}
_OF_THEORY = ("THICK_WALL", "THICK_PANEL", "THIN_THEORY_ON_THICK_PANEL")


def structure_of(job: CylinderInput, tank: Cylinder) -> RevolvedStructure:
    """Without wind. Refuses a tank that floats."""
    return read_structure(Reader(as_revolution(tank, job.given), "cylinder"))


def check_rocking(job: CylinderInput, notices: Notices) -> list[tuple[Place, Check]]:
    """Of a plain cylinder, as the revolution that it stands for has it."""
    structure = structure_of(job, replace(job.tank, tendons=()))
    factors = (job.brief.rules.standard if job.brief else STANDARDS[0]).factors
    structure = replace(structure, rocking=rocking_index(structure, factors))
    warn_of_rocking(structure, notices)
    return list(rocking_checks(structure))


def stress_tendons(job: CylinderInput) -> Prestressed | None:
    if not job.prestress:
        return None
    influence: Influence = PlainInfluence(job.tank)
    if job.is_revolved:
        bare = replace(job.tank, tendons=(), soil=None, seasons=())
        influence = RevolvedInfluence(job.tank, structure_of(job, bare))
    return tensioned(job.tank, job.prestress, influence)


def written(job: CylinderInput, found: Prestressed | None) -> Revolution:
    if not found:
        return as_revolution(job.tank, job.given)
    tank, stressing = found.stages.tank, found.stressing
    in_order = tuple(tank.tendons[number] for number in stressing.sequence)
    message = as_revolution(replace(tank, tendons=in_order), job.given)
    message.stressing.as_listed = True
    if found.forces:
        # Without friction they are 1, but for round-off.
        message.stressing.transfer_ratio = max(stressing.ratios.at_transfer, 1.0)
        message.stressing.least_ratio = min(stressing.ratios.least, 1.0)
        message.stressing.greatest_ratio = max(stressing.ratios.greatest, 1.0)
    return message


def read_revolved(job: CylinderInput, found: Prestressed | None) -> revolution.RevolutionInput:
    """The written job, with a cylinder's names for its combinations and its bars."""
    read = revolution.read(Reader(written(job, found), "cylinder"), job.limits)
    structure = read.structure
    loads = [one._replace(load=_renamed(one.load)) for one in structure.loading.loads]
    structure = replace(
        structure,
        loading=replace(structure.loading, loads=loads, given=[], is_designed=True),
        cases=structure.cases[:2],
        situations=Actions([one.load for one in loads]).situations(),
        x_is_radial=frozenset({"slab", "toe"}),
    )
    return replace(read, structure=structure, assumes_losses=read.assumes_losses and not found)


def _renamed(load: Load) -> Load:
    return load._replace(symbol=_SYMBOLS.get(load.symbol, load.symbol))


def solve(job: CylinderInput, findings: Findings) -> CylinderResult:
    notices, verdict = findings.notices, findings.verdict
    warn_of_model(job.tank, notices)
    found = stress_tendons(job)
    shell = read_revolved(job, found)
    subject = subject_of(shell)
    if found and job.prestress:
        subject.jack_force = job.prestress.jack_force
        warn_of_assumptions(job.prestress, job.tank, notices)
        _check_prestress(job.prestress, found, subject, job.brief is not None, verdict)
    is_judged = job.brief or job.prestress or job.stability.asked
    if is_judged and job.tank.has_groundwater and not job.tank.slab:
        verdict.miss("flotation", Place("empty"), Notice("FLOTATION_NOT_CHECKED"))
    own = Findings(findings.say, Notices(), verdict)
    solved = solve_in_full(shell, own, subject).result
    notices.warnings |= {one: None for one in own.notices.warnings if _applies(one)}
    notices.assumptions |= {one: None for one in own.notices.assumptions if _applies(one)}
    if job.prestress and job.prestress.aim:
        notices.assumptions.pop(Notice("RESIDUAL_COMPRESSION_NOT_CHECKED"), None)

    result = revolved_cases(shell, subject, solved, found.stages.tank if found else job.tank)
    result.stability.extend(solved.stability)
    if found:
        result.prestress.CopyFrom(prestress_message(found, findings.say))
    if job.brief:
        result.design.CopyFrom(solved.design)
    if job.wind:
        result.wind.CopyFrom(solved.wind)
        result.wind.ClearField("sides")
    return result


def _applies(notice: Notice) -> bool:
    """A cylinder has its own word on its base, and on the theory of its wall and slab."""
    if notice.code in _OF_THEORY:
        return dict(notice.values).get("panel") == "roof"
    return notice.code != "SUPPORTS_ALL_ROUND"


def _check_prestress(
    asked: Prestress,
    found: Prestressed,
    subject: RevolutionSubject,
    has_design: bool,
    verdict: Verdict,
) -> None:
    """A design adds these to the verdict itself, and checks slenderness."""
    standard, actions = asked.standard, subject.actions
    if asked.has_strength:
        stresses = wall_stresses(subject.solved(limits.for_stresses(actions, standard)), actions)
        fckj = asked.transfer_strength or standard.fck
        found.checks.extend(stresses.checks(standard, fckj, has_design))
    else:
        verdict.miss("hoop_stress", TENDONS, Notice("STRESSES_NOT_CHECKED"))
    subject.tendon_checks = [(TENDONS, check) for check in found.checks]
    if has_design:
        return
    squeezing = Squeezing(subject.solver.each, actions)
    strength = combine(actions, Purpose.STRENGTH, standard.factors)
    for some, states in subject.solved(one for one in strength if not one.grouping.stressing):
        squeezing.add(some, states)
    beyond = subject.stresses(standard) if asked.has_strength else ()
    for one in (*subject.tendon_checks, *beyond, *squeezing.checks()):
        if isinstance(one, Finding):
            verdict.miss(one.check, one.place, one.notice)
        else:
            verdict.add_check(*one)
