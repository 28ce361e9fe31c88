"""The report's checks and quantities."""

import re
from collections.abc import Iterator
from typing import Any

from cisterna.analyses.results import part
from cisterna.contract.quantities import word
from cisterna.design.verdict import DETAILING
from cisterna.report.blocks import Block, Worked, listing, record, table
from cisterna.report.results import deep_beams
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result


def bars_text(say: Words, bars: Any) -> str:
    return f"φ{say.number(bars.diameter_mm)} {say('at')} {say.number(bars.spacing_cm)} cm"


def _place(say: Words, zone: Any) -> str:
    return say(" ".join(word(zone, name) for name in ("face", "direction", "part")))


def section_faces(say: Words, section: Any) -> list[tuple[str, Any]]:
    """Each face's name and steel."""
    return [
        (say(f.name.replace("_", " ")), v)
        for f, v in section.ListFields()
        if f.name.endswith("_face")
    ]


def _steel(say: Words, steel: Any) -> dict[str, object]:
    return {
        "required_cm2_m": steel.required_steel_cm2_m,
        "bars": bars_text(say, steel.bars),
        "provided_cm2_m": steel.provided_steel_cm2_m,
        **record(steel, ("crack_width_mm", "utilisation")),
        "governs": say(steel.governing_check.replace("_", " ")),
        "passes": steel.passes,
    }


def checks(say: Words, result: Result) -> Iterator[Block]:
    if cases := part(result, "stability"):
        names = (
            "flotation_factor",
            "overturning_factor",
            "sliding_factor",
            "max_pressure_kpa",
            "open_share",
            "passes",
        )
        yield table(
            say, say("Stability"), ({"case": say.name(c.name), **record(c, names)} for c in cases)
        )
    if result.HasField("section"):
        faces = section_faces(say, result.section)
        yield table(say, "", ({"place": name, **_steel(say, steel)} for name, steel in faces))
        yield from (_worked(say, name, check) for name, steel in faces for check in steel.checks)
    for check in (*result.deep_beam.checks, *result.cylinder.prestress.checks):
        yield _worked(say, "", check)
    if design := part(result, "design"):
        yield from _design(say, design)


def _design(say: Words, design: Any) -> Iterator[Block]:
    for panel in dict.fromkeys(zone.panel for zone in design.zones):
        zones = [zone for zone in design.zones if zone.panel == panel]
        rows = ({"place": _place(say, zone), **_steel(say, zone.steel)} for zone in zones)
        yield table(say, f"{say('Bars')}: {say.name(panel)}", rows)
        worst: dict[str, tuple[Any, Any]] = {}
        for zone in zones:
            for check in zone.steel.checks:
                shown = not check.passes or check.name not in DETAILING
                if shown and check.utilisation > (
                    worst[check.name][1].utilisation if check.name in worst else 0
                ):
                    worst[check.name] = zone, check
        for zone, check in worst.values():
            yield _worked(say, f"{say.name(panel)}, {_place(say, zone)}", check)
    if design.deep_beams:
        yield from deep_beams(say, design.deep_beams)
        for beam in design.deep_beams:
            yield from (
                _worked(say, say.name(beam.name), c)
                for c in beam.checks
                if c.name != "tie_fits" or not c.passes
            )


def _worked(say: Words, place: str, check: Any) -> Worked:
    values = {item.symbol: f"{say.number(item.value)} {item.unit}".strip() for item in check.values}

    def number(match: re.Match[str]) -> str:
        text = values[match[1]]
        return f"({text})" if " " in text or text.startswith("-") else text

    formula = say.decimals(check.formula.replace(", ", "; "))
    sign = "≤" if check.passes else ">"
    sides = f"{say.number(check.demand)} {sign} {say.number(check.capacity)} {check.unit}"
    title = say(check.name.replace("_", " "))
    return Worked(
        f"{title}: {place}" if place else title,
        re.sub(r"\band\b|good practice", lambda words: say(words[0]), check.clause),
        say.name(check.case_name),
        re.sub("[{}]", "", formula),
        re.sub(r"\{([^}]+)\}", number, formula),
        f"{sides} ({say.number(100 * check.utilisation, 3)} %)",
        check.passes,
        check.advice,
    )


def quantities(say: Words, result: Result) -> Iterator[Block]:
    if design := part(result, "design"):
        totals = record(design, ("concrete_m3", "formwork_m2", "steel_kg")) | {
            "tendons_m": design.tendons_m or None
        }
        yield listing(say, "", totals)
        if design.HasField("sized"):
            names = ("wall_thickness_m", "base_thickness_m", "lid_thickness_m", "cost")
            yield listing(say, say("The cheapest size that was found"), record(design.sized, names))
        yield table(
            say,
            say("Bar schedule"),
            (
                {
                    "panel": say.name(item.panel),
                    "place": say(item.place),
                    "bars": bars_text(say, item)
                    if item.spacing_cm
                    else f"φ{say.number(item.diameter_mm)}",
                    **record(item, ("count", "length_m", "anchorage_m", "mass_kg")),
                }
                for item in design.schedule
            ),
        )
