"""A result, element by element of the model that its job was imported from."""

from collections.abc import Iterator

from cisterna.analyses.shared.headlines import extremes, largest, of_members
from cisterna.contract import outcomes
from cisterna.contract.quantities import word
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.design_pb2 import Bars, DesignResult, MemberDesign
from cisterna.v1.shell_pb2 import Shell, ShellResult
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.wording import Wording

Properties = Iterator[tuple[str, object]]
"""Each name ends in its unit, whatever the model's own are."""

_QUANTITIES = ("mx_knm_m", "my_knm_m", "nx_kn_m", "ny_kn_m", "deflection_mm")
_ROWS = ("bottom_bars", "top_bars", "side_bars", "bars_all_round")


def parts_by_element(shell: Shell) -> dict[str, list[Shell.Panel | Shell.Member]]:
    found: dict[str, list[Shell.Panel | Shell.Member]] = {}
    parts: list[Shell.Panel | Shell.Member] = [*shell.panels, *shell.members]
    for part in parts:
        if part.source_id:
            found.setdefault(part.source_id, []).append(part)
    return found


def element_results(analysis: Analysis, result: Result) -> dict[str, dict[str, object]]:
    """By `source_id`."""
    say, found = Wording(analysis.language), {}
    warnings = ", ".join(dict.fromkeys(warning.code for warning in result.warnings)) or "none"
    for source_id, parts in parts_by_element(analysis.shell).items():
        names = {part.name for part in parts}
        values = [
            *_verdict(result.verdict, names, say),
            *_forces(result.shell, names),
            *_steel(result.shell.design, names),
            ("warnings", warnings),
            ("engine_version", result.engine_version),
        ]
        if zones := [zone for zone in result.shell.design.zones if zone.panel in names]:
            concretes = [
                p.concrete if p.HasField("concrete") else analysis.shell.concrete for p in parts
            ]
            values.append(("thickness_m", max(zone.thickness_m for zone in zones)))
            values.append(("fck_mpa", max(concrete.fck_mpa for concrete in concretes)))
        found[source_id] = {name: value for name, value in values if value not in (None, "")}
    return found


def _verdict(verdict: Verdict, names: set[str], say: Wording) -> Properties:
    """That of the whole structure, with the findings on these panels or members, or on none."""
    yield "passes", outcomes.passes(verdict)
    yield "outcome", outcomes.outcome_name(verdict)
    own = Verdict(
        outcome=verdict.outcome,
        failures=[one for one in verdict.failures if one.panel in names or not one.panel],
        missing=[one for one in verdict.missing if one.panel in names or not one.panel],
    )
    yield from outcomes.as_columns(own, say).items()


def _forces(result: ShellResult, names: set[str]) -> Properties:
    """Over all cases."""
    panels = [panel for case in result.cases for panel in case.panels if panel.name in names]
    yield from extremes(panels, *_QUANTITIES)
    yield "greatest_shear_kn_m", largest(panels, "vx_kn_m", "vy_kn_m")
    members = [one for case in result.cases for one in case.members if one.name in names]
    yield from of_members(members).items()


def _steel(design: DesignResult, names: set[str]) -> Properties:
    zones = [zone for zone in design.zones if zone.panel in names]
    members = [one for one in design.members if one.name in names]
    if not zones and not members:
        return
    used = [zone.steel.utilisation for zone in zones] + [one.utilisation for one in members]
    yield "utilisation", max(used)
    yield "steel_kg", sum(item.mass_kg for item in design.schedule if item.panel in names)
    # Sorted so that the heaviest zone of each face and direction comes last, and stays.
    for zone in sorted(zones, key=lambda zone: zone.steel.provided_steel_cm2_m):
        layer = f"{word(zone, 'face')}_{word(zone, 'direction')}"
        yield f"steel_{layer}_cm2_m", zone.steel.provided_steel_cm2_m
        yield f"bars_{layer}", _spaced(zone.steel.bars)
    if spans := [span for member in members for span in member.spans]:
        yield from _cage(max(spans, key=lambda span: span.steel_cm2))
        closest = max(spans, key=lambda s: s.links.diameter_mm**2 / (s.links.spacing_cm or 1))
        yield "links", _spaced(closest.links)


def _cage(span: MemberDesign.Span) -> Properties:
    yield "steel_cm2", span.steel_cm2
    for name in _ROWS:
        if (row := getattr(span, name)).count:
            yield name, f"{row.count} x {row.diameter_mm:g} mm"


def _spaced(bars: Bars) -> str:
    return f"{bars.diameter_mm:g} mm @ {bars.spacing_cm:g} cm" if bars.spacing_cm else ""
