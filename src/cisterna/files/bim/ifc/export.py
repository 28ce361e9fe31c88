"""A copy of an IFC model with the results on its elements."""

from collections.abc import Iterator

from cisterna.analyses.shared.headlines import extremes, largest, of_members
from cisterna.contract import outcomes
from cisterna.contract.quantities import word
from cisterna.errors import InvalidInputError
from cisterna.files.bim.ifc.file import Entity, new_id, open_ifc
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.shell_pb2 import Shell
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.wording import Wording

PROPERTY_SET = "Cisterna_Results"
_QUANTITIES = ("mx_knm_m", "my_knm_m", "nx_kn_m", "ny_kn_m", "deflection_mm")


def with_results(content: bytes, analysis: Analysis, result: Result) -> str:
    model, say = open_ifc(content), Wording(analysis.language)
    panels: dict[str, set[str]] = {}
    parts: list[Shell.Panel | Shell.Member] = [*analysis.shell.panels, *analysis.shell.members]
    for panel in parts:
        if panel.source_id:
            panels.setdefault(panel.source_id, set()).add(panel.name)
    elements = {item.GlobalId: item for item in model.by_type("IfcProduct")}
    if not panels or (missing := sorted(panels.keys() - elements.keys())):
        cause = f"has no element {missing[0][:40]!r}" if panels else "matches no panel's source_id"
        raise InvalidInputError.of(
            "--model", f"{cause}; give the file that the job was imported from"
        )
    for link in model.by_type("IfcRelDefinesByProperties"):
        old = link.RelatingPropertyDefinition
        if getattr(old, "Name", "") == PROPERTY_SET:
            for entity in (link, old, *old.HasProperties):
                model.remove(entity)
    for source_id, names in panels.items():
        item = elements[source_id]
        values = [*_verdict(result.verdict, names, say), *_values(result, names)]
        properties = [_property(model, *pair) for pair in values if pair[1] not in (None, "")]
        own = model.createIfcPropertySet(
            new_id(), item.OwnerHistory, PROPERTY_SET, None, properties
        )
        model.createIfcRelDefinesByProperties(new_id(), item.OwnerHistory, None, None, [item], own)
    return str(model.to_string())


def _property(model: Entity, name: str, value: object) -> Entity:
    kind = {bool: "IfcBoolean", str: "IfcText"}.get(type(value), "IfcReal")
    return model.createIfcPropertySingleValue(name, None, model.create_entity(kind, value), None)


def _verdict(verdict: Verdict, names: set[str], say: Wording) -> Iterator[tuple[str, object]]:
    """That of the whole structure, with the findings on these panels or members, or on none."""
    yield "passes", outcomes.passes(verdict)
    yield "outcome", outcomes.outcome_name(verdict)
    own = Verdict(
        outcome=verdict.outcome,
        failures=[one for one in verdict.failures if one.panel in names or not one.panel],
        missing=[one for one in verdict.missing if one.panel in names or not one.panel],
    )
    yield from outcomes.as_columns(own, say).items()


def _values(result: Result, names: set[str]) -> Iterator[tuple[str, object]]:
    """Over all cases. Each name ends in its unit, whatever the file's own are."""
    panels = [panel for case in result.shell.cases for panel in case.panels if panel.name in names]
    yield from extremes(panels, *_QUANTITIES)
    yield "greatest_shear_kn_m", largest(panels, "vx_kn_m", "vy_kn_m")
    if zones := [zone for zone in result.shell.design.zones if zone.panel in names]:
        yield "utilisation", max(zone.steel.utilisation for zone in zones)
        yield "steel_kg", sum(i.mass_kg for i in result.shell.design.schedule if i.panel in names)
        steel: dict[str, float] = {}
        for zone in zones:
            name = f"steel_{word(zone, 'face')}_{word(zone, 'direction')}_cm2_m"
            steel[name] = max(steel.get(name, 0), zone.steel.provided_steel_cm2_m)
        yield from steel.items()
    cases, design = result.shell.cases, result.shell.design
    yield from of_members([m for case in cases for m in case.members if m.name in names]).items()
    if (members := [one for one in design.members if one.name in names]) and not zones:
        yield "utilisation", max(one.utilisation for one in members)
        yield "steel_kg", sum(item.mass_kg for item in design.schedule if item.panel in names)
    yield (
        "warnings",
        ", ".join(dict.fromkeys(warning.code for warning in result.warnings)) or "none",
    )
    yield "engine_version", result.engine_version
