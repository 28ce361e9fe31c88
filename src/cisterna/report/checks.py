"""The report's checks: those that govern, stability, and worked formulas."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from cisterna.design.verdict import DETAILING
from cisterna.notices import Notice
from cisterna.report.bars import zone_place
from cisterna.report.blocks import FAILS_MARK, Checked, ReportTable, WorkedCheck, record, table
from cisterna.report.grouping import families, grouped, merged
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.design_pb2 import Check, DesignResult
from cisterna.v1.stability_pb2 import StabilityResult

_OF_STABILITY = (
    "weight_kn",
    "uplift_kn",
    "flotation_factor",
    "overturning_factor",
    "sliding_factor",
    "factored_sliding_ratio",
    "max_pressure_kpa",
    "open_share",
    "passes",
)
_FACTORS_OF_SAFETY = ("flotation", "overturning", "sliding")


def telling_checks(result: Result) -> list[Result.GoverningCheck]:
    """Worst first, without the rules of detailing that are met, which say nothing of the margin."""
    return [one for one in result.governing_checks if not (one.is_detailing and one.check.passes)]


def governing_table(
    say: Words, governing: Sequence[Result.GoverningCheck], standard: str
) -> ReportTable:
    """The standard is named once, so that a row fits on a line."""
    any_fails = not all(one.check.passes for one in governing)
    rows = (
        {
            "check": say.check(one.check.name),
            "place": say.name(one.place),
            "combination": say.name(one.check.case_name),
            **dict(zip(("demand", "capacity"), say.sides(one.check), strict=True)),
            "unit": say.unit(one.check.unit),
            "clause": say.clause(one.check.clause.removeprefix(f"{standard}, ")),
            "used_percent": say.percent(one.check.utilisation),
            "passes": one.check.passes if any_fails else None,
        }
        for one in governing
    )
    notes = [say.wording(Notice("report.clauses", standard=standard))] if standard else []
    if any(one.check.name in _FACTORS_OF_SAFETY for one in governing):
        notes.append(say("For a factor of safety, the demand is the least that is allowed."))
    return table(say, say("Governing checks"), rows, " ".join(notes))


def stability_table(say: Words, cases: Sequence[StabilityResult]) -> ReportTable:
    rows = ({"case": say.name(case.name), **record(case, _OF_STABILITY)} for case in cases)
    note = say(
        "Each case as it is given, unfactored. A dash means that nothing acts, or no check was "
        "made. The verdict also takes each case without the loads that help."
    )
    return merged(table(say, "", rows, note))


def _of_design(say: Words, design: DesignResult) -> Iterator[tuple[str, str, Check]]:
    """Each check with its place, after the group of parts in which only the worst is worked."""
    names = [zone.panel for zone in design.zones] + [own.panel for own in design.panel_checks]
    panels = families(say, names)
    for zone in design.zones:
        place = f"{say.name(zone.panel)}, {zone_place(say, zone)}"
        yield from ((panels[zone.panel], place, check) for check in zone.steel.checks)
    for own in design.panel_checks:
        yield from ((panels[own.panel], say.name(own.panel), check) for check in own.checks)
    for point in design.punching:
        yield from ((say.name(point.panel), say.name(point.panel), c) for c in point.checks)
    for beam in design.deep_beams:
        yield from ((say.name(beam.name), say.name(beam.name), check) for check in beam.checks)
    for member in sorted(design.members, key=lambda member: member.role):
        checks = (*(check for span in member.spans for check in span.checks), *member.checks)
        yield from ((f"role {member.role}", say.name(member.name), check) for check in checks)


def worked_checks(
    say: Words, checked: Checked, governing: Sequence[Result.GoverningCheck] = ()
) -> list[WorkedCheck]:
    """The worst of each check in each group of parts, and of each rule of detailing in all."""
    designed = [one for one in _of_design(say, checked.design) if one[2].utilisation > 0]
    kinds = grouped(
        designed,
        lambda one: (
            "" if one[2].name in DETAILING and one[2].passes else one[0],
            one[2].name,
            one[2].formula,
        ),
    )
    chosen = [*checked.others]
    for (group, _, _), own in sorted(kinds.items(), key=lambda kind: not kind[0][0]):
        if group or not governing:  # Else the governing checks hold the rules of detailing.
            chosen.append(max(own, key=lambda one: round(one[2].utilisation, 6))[1:])
    shown = {(check.name, round(check.utilisation, 6)) for _, check in chosen}
    chosen += [
        (say.name(one.place), one.check)
        for one in governing
        if one.check.formula and (one.check.name, round(one.check.utilisation, 6)) not in shown
    ]
    return _said_once(say, chosen)


def _said_once(say: Words, checks: Iterable[tuple[str, Check]]) -> list[WorkedCheck]:
    """The same numbers in several places, as in the walls of a square tank, are worked once."""
    alike = grouped(checks, lambda one: replace(_worked(say, one[1]), case=""))
    found = []
    for first, own in alike.items():
        cases = [say.name(check.case_name) for _, check in own]
        places = "; ".join(dict.fromkeys(place for place, _ in own if place))
        title = f"{first.title}: {places}" if places else first.title
        found.append(replace(first, title=title, case="; ".join(dict.fromkeys(cases))))
    return found


def _worked(say: Words, check: Check) -> WorkedCheck:
    values = {item.symbol: say.amount(item.value, item.unit) for item in check.values}

    def number(match: re.Match[str]) -> str:
        text = values[match[1]]
        return f"({text})" if " " in text or text.startswith("-") else text

    def local(text: str) -> str:
        return say.formula(say.decimals(text))

    formula, sign = check.formula.replace(", ", "; "), "≤" if check.passes else ">"
    demand, capacity = say.sides(check)
    sides = f"{demand} {sign} {capacity} {say.unit(check.unit)}".strip()
    outcome = say("passes") if check.passes else f"{FAILS_MARK} {say('Fails').upper()}"
    title = say.check(check.name)
    return WorkedCheck(
        f"{title[:1].upper()}{title[1:]}",
        say.clause(check.clause),
        say.name(check.case_name),
        local(re.sub("[{}]", "", formula)),
        local(re.sub(r"\{([^}]+)\}", number, formula)),
        f"{sides} ({say.percent(check.utilisation)} %): {outcome}",
        check.passes,
        check.advice,
    )
