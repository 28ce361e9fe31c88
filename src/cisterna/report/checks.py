"""The report's checks: stability, bars, struts and ties, and worked formulas."""

import re
from collections.abc import Iterator, Sequence

from cisterna.contract.quantities import word
from cisterna.design.verdict import DETAILING
from cisterna.report.blocks import Block, ReportTable, WorkedCheck, record, table
from cisterna.report.drawings import section_bars
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import Check, DeepBeamResult, DesignResult, MemberDesign, Reinforcement
from cisterna.v1.stability_pb2 import StabilityResult

_OF_STABILITY = (
    "flotation_factor",
    "overturning_factor",
    "sliding_factor",
    "factored_sliding_ratio",
    "max_pressure_kpa",
    "open_share",
    "passes",
)
_ALWAYS_WORKED = ("links", "slenderness")


def stability_table(say: Words, cases: Sequence[StabilityResult]) -> ReportTable:
    rows = ({"case": say.name(case.name), **record(case, _OF_STABILITY)} for case in cases)
    return table(say, say("Stability"), rows)


def _place(say: Words, zone: DesignResult.Zone) -> str:
    return say(" ".join(word(zone, name) for name in ("face", "direction", "part")))


def steel_record(say: Words, steel: Reinforcement) -> dict[str, object]:
    return {
        "required_cm2_m": steel.required_steel_cm2_m,
        "bars": say.bars(steel.bars),
        "provided_cm2_m": steel.provided_steel_cm2_m,
        **record(steel, ("links_cm2_m2", "crack_width_mm", "utilisation")),
        "governs": say(steel.governing_check.replace("_", " ")),
        "passes": steel.passes,
    }


def _heaviest_section(say: Words, zones: Sequence[DesignResult.Zone]) -> Block:
    most = max(zones, key=lambda zone: zone.steel.provided_steel_cm2_m)
    faces = [
        (say(f"{word(zone, 'face')} face"), zone.steel)
        for zone in zones
        if (zone.panel, zone.direction, zone.part) == (most.panel, most.direction, most.part)
    ]
    where = f"{say.name(most.panel)}, {word(most, 'direction')}"
    caption = f"{say('The section with most steel')}: {where}"
    return section_bars(say, most.thickness_m, faces, caption)


def design_checks(say: Words, design: DesignResult) -> Iterator[Block]:
    if design.standard:
        yield f"{say('Standard')}: {design.standard}."
    if design.zones:
        yield _heaviest_section(say, design.zones)
    for panel in dict.fromkeys(zone.panel for zone in design.zones):
        zones = [zone for zone in design.zones if zone.panel == panel]
        rows = ({"place": _place(say, zone), **steel_record(say, zone.steel)} for zone in zones)
        yield table(say, f"{say('Bars')}: {say.name(panel)}", rows)
        worst: dict[str, tuple[DesignResult.Zone, Check]] = {}
        for zone in zones:
            for check in zone.steel.checks:
                shown = not check.passes or check.name not in DETAILING
                if shown and check.utilisation > (
                    worst[check.name][1].utilisation if check.name in worst else 0
                ):
                    worst[check.name] = zone, check
        for zone, check in worst.values():
            yield worked(say, f"{say.name(panel)}, {_place(say, zone)}", check)
        for own in design.panel_checks:
            if own.panel == panel:
                yield from (worked(say, say.name(panel), check) for check in own.checks)
    if design.members:
        yield from _members(say, design.members)
    if design.punching:
        yield from _punching(say, design.punching)
    if design.deep_beams:
        yield struts_table(say, design.deep_beams)
        for beam in design.deep_beams:
            yield from (
                worked(say, say.name(beam.name), c)
                for c in beam.checks
                if c.name != "tie_fits" or not c.passes
            )


def _bar_row(say: Words, row: MemberDesign.Row) -> str | None:
    layers = f"{row.layers} × " if row.layers > 1 else ""
    each = row.count // max(row.layers, 1)
    return f"{layers}{each} φ{say.number(row.diameter_mm)}" if row.count else None


def _member_record(say: Words, member: MemberDesign) -> dict[str, object]:
    names = ("width_m", "depth_m", "diameter_m", "cover_mm", "pile_compression_kn")
    return {
        "name": say.name(member.name),
        "type": say(word(member, "role")),
        **record(member, (*names, "pile_tension_kn", "utilisation")),
        "governs": say(member.governing_check.replace("_", " ")),
        "passes": member.passes,
    }


def _span_record(say: Words, name: str, span: MemberDesign.Span) -> dict[str, object]:
    rows = ("bottom_bars", "top_bars", "side_bars", "bars_all_round")
    return {
        "name": say.name(name),
        **record(span, ("start_m", "end_m")),
        **{row: _bar_row(say, getattr(span, row)) for row in rows},
        "links": say.bars(span.links),
        "legs": f"{span.legs} × {span.lateral_legs}",
        **record(span, ("effective_length_m", "lateral_effective_length_m", "utilisation")),
        "passes": span.passes,
    }


def _members(say: Words, members: Sequence[MemberDesign]) -> Iterator[Block]:
    """Formulas are worked for the worst of each check among the members of each role."""
    yield table(say, say("Members"), (_member_record(say, member) for member in members))
    rows = (_span_record(say, member.name, span) for member in members for span in member.spans)
    yield table(say, f"{say('Bars')}: {say('Members')}", rows)
    worst: dict[tuple[int, str, str], tuple[MemberDesign, Check]] = {}
    for member in members:
        for check in (*(check for span in member.spans for check in span.checks), *member.checks):
            key = member.role, check.name, check.formula
            shown = not check.passes or check.name not in DETAILING or check.name in _ALWAYS_WORKED
            if shown and check.utilisation > (worst[key][1].utilisation if key in worst else 0):
                worst[key] = member, check
    for member, check in sorted(worst.values(), key=lambda found: found[0].role):
        yield worked(say, say.name(member.name), check)


def _punching(say: Words, points: Sequence[DesignResult.Punching]) -> Iterator[Block]:
    def used(point: DesignResult.Punching) -> float:
        return max(check.utilisation for check in point.checks)

    names: tuple[str, ...] = (
        "x_m",
        "y_m",
        "z_m",
        "force_kn",
        "perimeter_m",
        "ring_steel_cm2",
        "rings",
    )
    names += ("ring_spacing_m",)
    rows = (
        {"panel": say.name(point.panel), "position": say(point.position), **record(point, names)}
        | {"utilisation": used(point), "passes": all(check.passes for check in point.checks)}
        for point in points
    )
    yield table(say, say("Punching"), rows)
    worst = max(points, key=used)
    values = worst.checks[0].values
    yield ReportTable(
        say("Punching at the point that governs"),
        [value.symbol for value in values],
        [tuple(f"{say.number(value.value)} {value.unit}".strip() for value in values)],
        [True] * len(values),
        [False],
    )
    yield from (worked(say, say.name(worst.panel), check) for check in worst.checks)


def struts_table(say: Words, beams: Sequence[DeepBeamResult]) -> ReportTable:
    names = (
        "reaction_kn",
        "strut_force_kn",
        "tie_force_kn",
        "tie_steel_cm2",
        "hanger_steel_cm2_m",
        "vertical_mesh_cm2_m",
    )
    return table(
        say,
        say("Struts and ties"),
        (
            {
                "panel": say.name(beam.name),
                **record(beam, names),
                **{
                    f.name: f"{tie.bar_count} φ{say.number(tie.bar_diameter_mm)}"
                    for f, tie in beam.ListFields()
                    if f.name.endswith("_tie")
                },
            }
            for beam in beams
        ),
    )


def worked(say: Words, place: str, check: Check) -> WorkedCheck:
    values = {item.symbol: f"{say.number(item.value)} {item.unit}".strip() for item in check.values}

    def number(match: re.Match[str]) -> str:
        text = values[match[1]]
        return f"({text})" if " " in text or text.startswith("-") else text

    formula = say.decimals(check.formula.replace(", ", "; "))
    sign = "≤" if check.passes else ">"
    sides = f"{say.number(check.demand)} {sign} {say.number(check.capacity)} {check.unit}"
    title = say(check.name.replace("_", " "))
    return WorkedCheck(
        f"{title}: {place}" if place else title,
        re.sub(r"\band\b|good practice|set by the job", lambda words: say(words[0]), check.clause),
        say.name(check.case_name),
        re.sub("[{}]", "", formula),
        re.sub(r"\{([^}]+)\}", number, formula),
        f"{sides} ({say.number(100 * check.utilisation, 3)} %)",
        check.passes,
        check.advice,
    )
