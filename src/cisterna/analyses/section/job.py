"""The `section` analysis."""

from dataclasses import dataclass, replace

from cisterna.analyses.shared.design import factor_messages, reinforcement_message
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import read_bars, read_fck, read_rules
from cisterna.analyses.shared.verdict import Findings
from cisterna.design.layer import Bars, Forces, Layer
from cisterna.design.section import reinforce
from cisterna.design.verdict import Place
from cisterna.limits import Limits
from cisterna.notices import Notice, Term
from cisterna.v1.design_pb2 import SectionResult

_MOMENT = (-1e5, 1e5)
_FORCE = (-1e6, 1e6)


@dataclass(frozen=True)
class SectionInput:
    layer: Layer
    bars: Bars | None
    opposite_bars: Bars | None


def read(reader: Reader, limits: Limits) -> SectionInput:
    thickness = reader.number("thickness_m", 0.05, 5)
    depth = reader.number("effective_depth_m", 0.01, 5, default=0.0)
    if depth and (depth <= thickness / 2 or depth >= thickness):
        reader.reject(
            "effective_depth_m", f"must lie between half the thickness and {thickness:g} m"
        )
    head = reader.optional_number("liquid_head_m", 0, 200)
    rules = read_rules(reader, read_fck(reader.child("concrete")), holds_liquid=head is not None)
    moment = reader.number("design_moment_knm_m", *_MOMENT)
    axial, shear = (
        reader.number(f"design_{name}_kn_m", *_FORCE) for name in ("axial_force", "shear")
    )
    in_service = reader.number("service_moment_knm_m", *_MOMENT, default=0.0)
    sign = -1 if (moment or in_service) < 0 else 1
    if sign * in_service < 0:
        reader.reject("service_moment_knm_m", "has the other sign from design_moment_knm_m")
    pulled = reader.number("service_axial_force_kn_m", *_FORCE, default=0.0)
    if (
        reader.has("service_moment_knm_m")
        and axial > 0
        and not reader.has("service_axial_force_kn_m")
    ):
        reader.reject("service_axial_force_kn_m", "is missing, though the section is in tension")
    cracks = reader.has("service_moment_knm_m") or reader.has("service_axial_force_kn_m")
    layer = Layer(
        rules,
        thickness,
        [Forces("design", abs(moment), axial, shear)],
        [Forces("service", abs(in_service), pulled)] * cracks,
        head=head,
        head_behind=head,
        two_way_span=reader.message.two_way_span,
        depth=depth or None,
    )
    bars, opposite = (reader.optional_child(name) for name in ("bars", "opposite_bars"))
    return SectionInput(
        layer, read_bars(bars) if bars else None, read_bars(opposite) if opposite else None
    )


def estimate_seconds(job: SectionInput) -> float:
    return 0.002


def solve(job: SectionInput, findings: Findings) -> SectionResult:
    def reversed_(forces: Forces) -> Forces:
        return Forces(forces.case, -forces.moment, forces.axial)

    layer = job.layer
    if not layer.service:
        findings.verdict.miss("crack_width", Place("tension face"), Notice("CRACKS_NOT_CHECKED"))
    faces = {"tension_face": reinforce(layer, job.bars)}
    behind = replace(
        layer, ultimate=[*map(reversed_, layer.ultimate)], service=[*map(reversed_, layer.service)]
    )
    opposite = reinforce(behind, job.opposite_bars)
    if job.opposite_bars or (opposite.governing.utilisation > 0 and layer.ultimate[0].axial > 0):
        faces["opposite_face"] = opposite
    for name, steel in faces.items():
        for check in steel.checks.values():
            findings.verdict.add_check(Place(Term(name.replace("_", " "))), check)
    factors = factor_messages(layer.rules.standard, "concrete", "steel")
    result = SectionResult(passes=findings.verdict.passes, partial_factors=factors)
    for name, steel in faces.items():
        getattr(result, name).CopyFrom(reinforcement_message(steel, findings.say))
    result.strength_steel_cm2_m = result.tension_face.strength_steel_cm2_m
    return result
