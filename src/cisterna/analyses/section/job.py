"""The `section` analysis."""

from dataclasses import dataclass, replace

from cisterna.analyses.shared.design import failures, reinforcement_message
from cisterna.analyses.shared.reader import Fields
from cisterna.analyses.shared.rules import read_bars, read_fck, read_rules
from cisterna.design.face import Bars, Face, Forces
from cisterna.design.section import reinforce
from cisterna.limits import Limits
from cisterna.notices import Notices
from cisterna.v1.design_pb2 import SectionResult

_MOMENT = (-1e5, 1e5)
_FORCE = (-1e6, 1e6)


@dataclass(frozen=True)
class Job:
    face: Face
    bars: Bars | None
    opposite_bars: Bars | None


def read(fields: Fields, limits: Limits) -> Job:
    thickness = fields.number("thickness_m", 0.05, 5)
    depth = fields.number("effective_depth_m", 0.01, 5, default=0.0)
    if depth and (depth <= thickness / 2 or depth >= thickness):
        fields.reject(
            "effective_depth_m", f"must lie between half the thickness and {thickness:g} m"
        )
    head = fields.optional_number("liquid_head_m", 0, 200)
    rules = read_rules(fields, read_fck(fields.child("concrete")), holds_liquid=head is not None)
    moment = fields.number("design_moment_knm_m", *_MOMENT)
    axial, shear = (
        fields.number(f"design_{name}_kn_m", *_FORCE) for name in ("axial_force", "shear")
    )
    in_service = fields.number("service_moment_knm_m", *_MOMENT, default=0.0)
    sign = -1 if (moment or in_service) < 0 else 1
    if sign * in_service < 0:
        fields.reject("service_moment_knm_m", "has the other sign from design_moment_knm_m")
    pulled = fields.number("service_axial_force_kn_m", *_FORCE, default=0.0)
    if (
        fields.has("service_moment_knm_m")
        and axial > 0
        and not fields.has("service_axial_force_kn_m")
    ):
        fields.reject("service_axial_force_kn_m", "is missing, though the section is in tension")
    cracks = fields.has("service_moment_knm_m") or fields.has("service_axial_force_kn_m")
    face = Face(
        rules,
        thickness,
        [Forces("design", abs(moment), axial, shear)],
        [Forces("service", abs(in_service), pulled)] * cracks,
        head=head,
        head_behind=head,
        two_way_span=fields.message.two_way_span,
        depth=depth or None,
    )
    bars, opposite = (fields.optional_child(name) for name in ("bars", "opposite_bars"))
    return Job(face, read_bars(bars) if bars else None, read_bars(opposite) if opposite else None)


def estimate_seconds(job: Job) -> float:
    return 0.002


def solve(job: Job, notices: Notices) -> SectionResult:
    def reversed_(forces: Forces) -> Forces:
        return Forces(forces.case, -forces.moment, forces.axial)

    face = job.face
    if not face.service:
        notices.warn("CRACKS_NOT_CHECKED", "no service forces are given, and cracks often govern")
    faces = {"tension_face": reinforce(face, job.bars)}
    behind = replace(
        face, ultimate=[*map(reversed_, face.ultimate)], service=[*map(reversed_, face.service)]
    )
    opposite = reinforce(behind, job.opposite_bars)
    if job.opposite_bars or (opposite.governing.utilisation > 0 and face.ultimate[0].axial > 0):
        faces["opposite_face"] = opposite
    checks = (
        (name.replace("_", " "), check)
        for name, steel in faces.items()
        for check in steel.checks.values()
    )
    result = SectionResult(passes=not failures(checks, notices))
    for name, steel in faces.items():
        getattr(result, name).CopyFrom(reinforcement_message(steel))
    result.strength_steel_cm2_m = result.tension_face.strength_steel_cm2_m
    return result
