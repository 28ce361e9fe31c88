"""Auditing one tank: its bars against the forces at every node in every combination."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

import cisterna
from cisterna.v1.design_pb2 import DesignResult
from cisterna.v1.verdict_pb2 import Verdict
from tests.audit import jobs
from tests.audit.box_forces import box_forces
from tests.audit.combinations import Combination
from tests.audit.cracks import crack_utilisation
from tests.audit.cylinder_forces import cylinder_forces
from tests.audit.deep_beams import deep_beam_utilisations
from tests.audit.rules import Rules
from tests.audit.shear import shear_utilisation
from tests.audit.shell_forces import shell_forces
from tests.audit.strength import strength_utilisation
from tests.audit.strips import Bars, Section, Strip

LIMIT = 1.01
CHECKS = ("strength", "shear", "cracks")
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
    worst: dict[str, Worst] = field(default_factory=lambda: dict.fromkeys(CHECKS, Worst()))

    @property
    def breaches(self):
        return {name: own for name, own in self.worst.items() if own.utilisation > LIMIT}

    def note(self, check, utilisation, place):
        found = Worst(np.inf if np.isnan(utilisation) else float(utilisation), place)
        self.worst[check] = max(self.worst[check], found)


def audit(kind, job, steel_kept=1.0):
    """`steel_kept` thins every bar and link, to show that the audit notices."""
    rules = Rules.of(job)
    report = Report(kind, "EN 1992" if rules.is_en else "NBR 6118")
    try:
        job, result = jobs.designed(kind, job)
    except cisterna.UnsolvableError as refusal:
        report.not_passed = str(refusal)
        return report
    if (verdict := result.verdict).outcome != Verdict.OUTCOME_PASSES:
        report.not_passed = [*verdict.failures, *verdict.missing][0].message
    elif kind == "deep_beam":
        report.nodes = report.checked = 1
        for check, value in deep_beam_utilisations(
            job, rules, result.deep_beam, steel_kept
        ).items():
            report.note(check, value, "the truss")
    else:
        formed, strips = _FORCES[kind](job, rules, result)
        for strip in strips:
            _count(report, strip, len(formed))
            for in_edge in np.unique(strip.in_edge).tolist():
                section = _section(strip, _steel(result, kind, strip, in_edge), steel_kept)
                _check(report, rules, formed, strip, in_edge, section)
    return report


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


def _steel(result, kind, strip, in_edge):
    """Of the outer and the inner face. A panel too narrow for a span has only its edge's."""
    if kind == "section":
        return result.section.tension_face, result.section.opposite_face
    direction = (DesignResult.DIRECTION_X, DesignResult.DIRECTION_Y)[strip.axis]
    zones = {
        (zone.face, zone.part): zone.steel
        for zone in getattr(result, kind).design.zones
        if zone.panel == strip.panel and zone.direction == direction
    }
    part = DesignResult.PART_EDGE if in_edge else DesignResult.PART_SPAN
    return [
        zones.get((face, part)) or zones[face, DesignResult.PART_EDGE]
        for face in (DesignResult.FACE_OUTER, DesignResult.FACE_INNER)
    ]


def _section(strip, faces, steel_kept):
    outer, inner = (Bars.of(steel) if steel.HasField("bars") else None for steel in faces)
    inner = inner or Bars(_NO_BARS, 1.0, outer.depth)
    thinned = (own._replace(diameter=own.diameter * steel_kept**0.5) for own in (outer, inner))
    links = max(steel.links_cm2_m2 for steel in faces) / 1e4
    return Section(strip.thickness, *thinned, links * steel_kept)


def _count(report, strip, combinations):
    if strip.axis == 0:
        report.nodes += len(strip.in_edge)
        report.checked += len(strip.in_edge) * combinations
        report.averaged += int(np.sum(strip.averaged))
        report.shear_left_out += int(np.sum(strip.shear_left_out))


def _check(report, rules, formed, strip, in_edge, section):
    nodes = np.flatnonzero(strip.in_edge == in_edge)
    for check, for_strength in zip(CHECKS, (True, True, False), strict=True):
        rows = [row for row, one in enumerate(formed) if one.for_strength == for_strength]
        moments, forces = strip.pairs(rows, nodes)
        if check == "strength":
            found = strength_utilisation(section, rules, moments, forces)
        elif check == "shear":
            shears, moments = (
                own[np.ix_(rows, nodes)][None] for own in (strip.shear, strip.moment)
            )
            found = shear_utilisation(section, rules, shears, moments, forces[:1])
        else:
            found = crack_utilisation(section, rules, strip.heads, moments, forces)
        at = np.unravel_index(found.argmax(), found.shape)
        place = f"{strip.panel} {'xy'[strip.axis]} {'edge' if in_edge else 'span'}"
        pair = f"M {moments[at]:.1f}, N {forces[at]:.1f}"
        report.note(
            check, found[at], f"{place}, node {nodes[at[2]]}, {formed[rows[at[1]]]}: {pair}"
        )
