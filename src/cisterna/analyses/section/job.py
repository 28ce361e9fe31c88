"""The `section` analysis."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from cisterna.analyses.shared.design import check_message, factor_messages, reinforcement_message
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import read_bars, read_fck, read_rules
from cisterna.analyses.shared.verdict import Findings
from cisterna.codes.check import CM2, Check
from cisterna.design import durability
from cisterna.design.layer import Bars, Forces, Layer
from cisterna.design.section import ROUNDS, Reinforced, facing, reinforce
from cisterna.design.slenderness import slenderness
from cisterna.design.verdict import Place
from cisterna.limits import Limits
from cisterna.notices import Notice, Notices, Term
from cisterna.phrases import Phrase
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
            "effective_depth_m",
            Phrase("must lie between half the thickness and {thickness:g} m", thickness=thickness),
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
    bars, opposite = (reader.optional_child(name) for name in ("bars", "opposite_bars"))
    links = reader.optional_number("links_cm2_m2", 0, 1000)
    if links is None and bars:  # Bars that are to be checked have only the links that are given.
        links = 0.0
    layer = Layer(
        rules,
        thickness,
        ultimate=Forces.of([("design", abs(moment), axial)]),
        shears=Forces.of([("design", abs(shear), axial)] * bool(shear)),
        service=Forces.of([("service", abs(in_service), pulled)] * cracks),
        head=head,
        head_behind=head,
        two_way_span=reader.message.two_way_span,
        depth=depth or None,
        links=None if links is None else links / CM2,
        buckling_length=reader.optional_number("buckling_length_m", 0.2, 100),
    )
    return SectionInput(
        layer, read_bars(bars) if bars else None, read_bars(opposite) if opposite else None
    )


def estimate_seconds(job: SectionInput) -> float:
    return 0.002


def solve(job: SectionInput, findings: Findings) -> SectionResult:
    layer, verdict = job.layer, findings.verdict
    if restraint := layer.rules.restraint:
        layer = replace(layer, restraint=restraint.on(layer.rules.standard, layer.thickness, None))
    faces = _reinforced(layer, job)
    for name, steel in faces.items():
        for check in steel.checks:
            verdict.add_check(Place(Term(name.replace("_", " "))), check)
    whole = list(_of_the_whole(layer))
    for check in whole:
        verdict.add_check(Place(Term("the section")), check)
    if layer.service.is_empty:
        verdict.miss("crack_width", Place("tension face"), Notice("CRACKS_NOT_CHECKED"))
    _note(layer, faces["tension_face"], findings.notices)

    result = SectionResult(
        passes=verdict.passes,
        partial_factors=factor_messages(layer.rules.standard, "concrete", "steel"),
        checks=[check_message(check, findings.say) for check in whole],
    )
    for name, steel in faces.items():
        getattr(result, name).CopyFrom(reinforcement_message(steel, findings.say))
    result.strength_steel_cm2_m = result.tension_face.strength_steel_cm2_m
    return result


def _reinforced(layer: Layer, job: SectionInput) -> dict[str, Reinforced]:
    """The tension face, and the other if it needs bars too or they are given."""
    ultimate, service = (own._replace(value=-own.value) for own in (layer.ultimate, layer.service))
    behind = replace(layer, ultimate=ultimate, service=service, shears=Forces.of([]))
    tension, opposite = reinforce(layer, job.bars), reinforce(behind, job.opposite_bars)
    is_pulled = max(layer.ultimate.axial.max(), layer.service.axial.max(initial=0)) > 0
    needs_bars = opposite.governing.utilisation > 0 if is_pulled else opposite.strength_steel > 0
    if not (job.opposite_bars or needs_bars or layer.restraint):
        return {"tension_face": tension}
    for _ in range(ROUNDS):
        tension = _mended(facing(tension, opposite), job.bars)
        opposite = _mended(facing(opposite, tension), job.opposite_bars)
    return {"tension_face": facing(tension, opposite), "opposite_face": opposite}


def _mended(steel: Reinforced, given: Bars | None) -> Reinforced:
    return steel if steel.passes or given else reinforce(steel.layer)


def _of_the_whole(layer: Layer) -> Iterator[Check]:
    rules = layer.rules
    yield durability.strength(rules)
    if layer.depth is None:  # Else the cover follows from each face's bars.
        yield durability.cover(rules, rules.cover, is_wet=layer.head is not None)
    if layer.buckling_length:
        yield slenderness(rules.standard, layer.thickness, layer.buckling_length, layer.ultimate)


def _note(layer: Layer, steel: Reinforced, notices: Notices) -> None:
    if layer.restraint:
        notices.assumptions[layer.restraint.assumption()] = None
    if steel.links and layer.links is None:
        notices.warn("LINKS_NEEDED")
    if layer.ultimate.axial.min() < 0 and not layer.buckling_length:
        notices.assume("TAKEN_AS_STOCKY")
