"""The worst of each kind of check that the verdict was given."""

from cisterna.analyses.shared.design import check_message
from cisterna.analyses.shared.verdict import Findings
from cisterna.design.verdict import Finding, shows_margin
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.design_pb2 import Check
from cisterna.wording import Wording

_TIE = 1e-9
"""The first of two equal checks governs, whatever their round-off."""
_SIDES_OF_STABILITY = (
    ("least", "factor", ""),
    ("pressure_kpa", "allowable_kpa", "kPa"),
    ("share", "most", ""),
)
"""The values of a notice that are its demand and its capacity, and their unit."""


def governing_checks(findings: Findings) -> list[Result.GoverningCheck]:
    """The unit tells a member's check from a panel's of the same name."""
    worst: dict[tuple[str, str, bool], Finding] = {}
    for finding in findings.verdict.findings:
        if finding.utilisation or finding.made:  # Else nothing acts against the structure.
            key = finding.check, finding.made.unit if finding.made else "", _is_detailing(finding)
            held = worst.setdefault(key, finding)
            if (finding.fails, finding.utilisation) > (held.fails, held.utilisation * (1 + _TIE)):
                worst[key] = finding
    ranked = sorted(worst.values(), key=lambda finding: -round(finding.utilisation, 6))
    return [_message(finding, findings.say) for finding in ranked]


def _is_detailing(finding: Finding) -> bool:
    return finding.made is not None and not shows_margin(finding.made)


def _message(finding: Finding, say: Wording) -> Result.GoverningCheck:
    place = say.format_field(finding.place.name, "")
    if finding.made:
        check = check_message(finding.made, say)
        return Result.GoverningCheck(check=check, place=place, is_detailing=_is_detailing(finding))
    used, values = finding.utilisation, dict(finding.notice.values)
    check = Check(name=finding.check, demand=used, capacity=1, utilisation=used)
    check.passes = not finding.fails
    if finding.notice.code == "STABILITY_FAILS":
        check.clause, check.case_name, place = "rigid body", place, ""
        for demand, capacity, unit in _SIDES_OF_STABILITY:
            asked, found = values.get(demand), values.get(capacity)
            if isinstance(asked, float | int) and isinstance(found, float | int):
                check.demand, check.capacity, check.unit = asked, found, unit
    return Result.GoverningCheck(check=check, place=place)
