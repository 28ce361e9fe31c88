"""Auditing one tank: its bars against the forces at every node in every combination."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

import cisterna
from cisterna.v1.verdict_pb2 import Verdict
from tests.audit import jobs, laid_bars, members
from tests.audit.bar_sets import where
from tests.audit.box_forces import box_forces
from tests.audit.combinations import Combination
from tests.audit.cylinder_forces import cylinder_forces
from tests.audit.deep_beams import deep_beam_utilisations
from tests.audit.faces import Faces
from tests.audit.revolution_forces import revolution_strips, solved_revolution
from tests.audit.rules import Rules
from tests.audit.sections import Sections, worst_node
from tests.audit.shell_forces import shell_forces, shell_strips, solved_shell
from tests.audit.strips import Bars, Section, Strip

LIMIT = 1.01
CHECKS = ("strength", "shear", "cracks")
MEMBER_CHECKS = ("bars", "links", "member cracks", "piles", "lengths")
_NO_BARS = 1e-5
"""A diameter that stands for none, and keeps the section's equations solvable."""


class Worst(NamedTuple):
    utilisation: float = 0.0
    place: str = ""


@dataclass
class Report:
    kind: str
    standard: str
    not_passed: str = ""
    """Why the design does not pass. Such a tank is not audited."""
    nodes: int = 0
    checked: int = 0
    """Nodes times combinations."""
    averaged: int = 0
    shear_left_out: int = 0
    spans: int = 0
    stations: int = 0
    """Of members and rings, times combinations."""
    faults: list[str] = field(default_factory=list)
    """Of the bars as they are laid."""
    worst: dict[str, Worst] = field(
        default_factory=lambda: dict.fromkeys(CHECKS + MEMBER_CHECKS, Worst())
    )

    @property
    def breaches(self):
        found = {name: own for name, own in self.worst.items() if own.utilisation > LIMIT}
        return found | {f"laying {n}": Worst(np.inf, own) for n, own in enumerate(self.faults, 1)}

    def note(self, check, utilisation, place):
        found = Worst(np.inf if np.isnan(utilisation) else float(utilisation), place)
        self.worst[check] = max(self.worst[check], found)


def audit(kind, job, steel_kept=1.0):
    """`steel_kept` thins every bar and link, to show that the audit notices."""
    rules = Rules.of(job)
    report = Report(kind, "EN 1992" if rules.is_en else "NBR 6118")
    of_job = "shell" if kind == "members" else kind
    try:
        job, result = jobs.designed(of_job, job)
    except cisterna.UnsolvableError as refusal:
        report.not_passed = str(refusal)
        return report
    if (verdict := result.verdict).outcome != Verdict.OUTCOME_PASSES:
        report.not_passed = [*verdict.failures, *verdict.missing][0].message
        return report
    if "design" in job:
        report.faults = laid_bars.faults(jobs.message(of_job, job), result)
    if kind == "deep_beam":
        report.nodes = report.checked = 1
        for check, value in deep_beam_utilisations(
            job, rules, result.deep_beam, steel_kept
        ).items():
            report.note(check, value, "the truss")
    elif kind == "members":
        formed, solved = solved_shell(job, rules, result)
        _check_strips(report, rules, formed, shell_strips(job, solved), result, steel_kept)
        spans = list(members.member_spans(job, result.shell.design, solved.cases, steel_kept))
        for span in members.with_sway(report, job, rules, formed, spans):
            members.check_span(report, rules, formed, span)
    elif kind == "revolution":
        formed, cases = solved_revolution(job, rules, result)
        strips = revolution_strips(job, rules, cases)
        _check_strips(report, rules, formed, strips, result, steel_kept)
        for span in members.ring_spans(job, result.revolution.design, cases, steel_kept):
            members.check_span(report, rules, formed, span)
    else:
        formed, strips = _FORCES[kind](job, rules, result)
        _check_strips(report, rules, formed, strips, result, steel_kept)
    return report


def _check_strips(report, rules, formed, strips, result, steel_kept):
    found = getattr(result, result.WhichOneof("kind"))
    faces = None if report.kind == "section" else Faces(found.design, result.assumptions)
    for strip in strips:
        _count(report, strip, len(formed))
        sections = faces.sections(strip, steel_kept) if faces else _lone(strip, found, steel_kept)
        for check, for_strength in zip(CHECKS, (True, True, False), strict=True):
            rows = [row for row, one in enumerate(formed) if one.for_strength == for_strength]
            known = report.worst[check].utilisation
            value, row, node, pair = worst_node(check, rules, strip, rows, sections, known)
            at = f"node {node}" if strip.places is None else where(strip.places[node])
            place = f"{strip.panel} {'xy'[strip.axis]}, {at}, {formed[row]}: {pair}"
            report.note(check, value, place)


def _lone(strip, found, steel_kept):
    faces = found.tension_face, found.opposite_face
    outer, inner = (Bars.of(steel) if steel.HasField("bars") else None for steel in faces)
    inner = inner or Bars(_NO_BARS, 1.0, outer.depth)
    links = max(steel.links_cm2_m2 for steel in faces) / 1e4
    section = Section(strip.thickness, outer, inner, links)
    return Sections(section, np.ones((1, 2, 2)), np.array([links]), steel_kept)


def _section_forces(job, rules, result):
    names = ("moment_knm_m", "axial_force_kn_m", "shear_kn_m")
    forces = [
        [[job.get(f"{state}_{name}", 0.0)] for state in ("design", "service")] for name in names
    ]
    heads = (job.get("liquid_head_m"),) * 2
    strip = Strip("section", 0, job["thickness_m"], heads, np.array([False]), *np.array(forces))
    return [Combination({"design": 1}, True), Combination({"loads": 1}, False)], [strip]


_FORCES = {
    "box_tank": box_forces,
    "shell": shell_forces,
    "cylinder": cylinder_forces,
    "section": _section_forces,
}


def _count(report, strip, combinations):
    if strip.axis == 0:
        report.nodes += len(strip.in_edge)
        report.checked += len(strip.in_edge) * combinations
        report.averaged += int(np.sum(strip.averaged))
        report.shear_left_out += int(np.sum(strip.shear_left_out))
