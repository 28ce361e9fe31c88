"""The `deep_beam` analysis."""

from dataclasses import dataclass

from cisterna.analyses.shared.design import deep_beam_message, factor_messages
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import read_fck, read_rules
from cisterna.analyses.shared.verdict import Findings
from cisterna.design import durability
from cisterna.design.combinations import on_loads_of_any_type
from cisterna.design.deep_beam import DeepBeam, Scheme, design_deep_beam
from cisterna.design.layer import Forces, Layer
from cisterna.design.rules import Rules
from cisterna.design.section import Reinforced, reinforce
from cisterna.design.verdict import Place
from cisterna.limits import Limits
from cisterna.notices import Term
from cisterna.phrases import Phrase
from cisterna.v1 import design_pb2 as pb

_SCHEMES = {pb.DeepBeam.SCHEME_UNSPECIFIED: Scheme.SINGLE} | {
    pb.DeepBeam.Scheme.Value(f"SCHEME_{scheme.name}"): scheme for scheme in Scheme
}


@dataclass(frozen=True)
class DeepBeamInput:
    beam: DeepBeam
    rules: Rules


def read(reader: Reader, limits: Limits) -> DeepBeamInput:
    rules = read_rules(reader, read_fck(reader.child("concrete")), holds_liquid=False)
    factor = on_loads_of_any_type(rules.standard.factors)
    beam = DeepBeam(
        "the beam",
        reader.choice("scheme", _SCHEMES),
        reader.number("span_m", 0.2, 200),
        reader.number("height_m", 0.2, 100),
        reader.number("thickness_m", 0.05, 5),
        reader.number("support_width_m", 0.05, 5),
        factor * reader.number("top_load_kn_m", 0, 1e5),
        factor * reader.number("bottom_load_kn_m", 0, 1e5),
    )
    if beam.support_width >= beam.span:
        reader.reject(
            "support_width_m", Phrase("is not less than span_m ({span:g})", span=beam.span)
        )
    if beam.top_load + beam.bottom_load == 0:
        reader.reject(
            "top_load_kn_m", "both loads are missing or zero; they include the wall's weight"
        )
    return DeepBeamInput(beam, rules)


def estimate_seconds(job: DeepBeamInput) -> float:
    return 0.0005


def _against_restraint(job: DeepBeamInput, findings: Findings) -> Reinforced | None:
    """The horizontal bars that restraint alone needs, if the job asks for it."""
    if job.rules.restraint is None:
        return None
    restraint = job.rules.restraint.on(job.rules.standard, job.beam.thickness, job.beam.height)
    findings.notices.assumptions[restraint.assumption()] = None
    unloaded = Forces.of([("", 0.0, 0.0)])
    return reinforce(Layer(job.rules, job.beam.thickness, unloaded, restraint=restraint))


def solve(job: DeepBeamInput, findings: Findings) -> pb.DeepBeamResult:
    rules, mesh = job.rules, _against_restraint(job, findings)
    struts = design_deep_beam(job.beam, rules, findings.notices, mesh.bars.area if mesh else 0.0)
    for check in struts.checks:
        findings.verdict.add_check(Place(Term("the support")), check)
    of_the_wall = [durability.strength(rules), durability.cover(rules, rules.cover, is_wet=False)]
    of_the_wall += [check for check in mesh.checks if check.name == "restraint"] if mesh else []
    for check in of_the_wall:
        findings.verdict.add_check(Place(Term(job.beam.name)), check)
    struts.checks.extend(of_the_wall)
    result = deep_beam_message(struts, findings.say)
    result.ClearField("name")
    result.passes = findings.verdict.passes
    used = ("concrete", "steel", "weight", "live_load", "liquid")
    result.partial_factors.extend(factor_messages(job.rules.standard, *used))
    return result
