"""The report's bars of walls and slabs: by face, zone by zone, for punching and for ties."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from cisterna.contract.quantities import word
from cisterna.report.blocks import Block, Record, ReportTable, record, table
from cisterna.report.grouping import grouped
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import DeepBeamResult, DesignResult, Reinforcement
from cisterna.v1.detailing_pb2 import Placing

_Zone = DesignResult.Zone
_LEVEL = 1e-6


def zone_place(say: Words, zone: _Zone) -> str:
    return say(" ".join(word(zone, name) for name in ("face", "direction", "part")))


def _outcome(say: Words, steel: Reinforcement) -> Record:
    """Where it fails, by the check that fails most, which may be a rule of detailing."""
    failing = ((check.utilisation, check.name) for check in steel.checks if not check.passes)
    used, governs = max(failing, default=(steel.utilisation, steel.governing_check))
    has_cracks = steel.HasField("crack_width_mm")
    return {
        "wk_mm": say.fixed(steel.crack_width_mm, 3) if has_cracks else None,
        "used_percent": say.percent(used),
        "governs": say.check(governs),
        "passes": steel.passes,
    }


def steel_record(say: Words, steel: Reinforcement) -> Record:
    return {
        "required_cm2_m": say.fixed(steel.required_steel_cm2_m, 2),
        "bars": say.bars(steel.bars),
        "provided_cm2_m": say.fixed(steel.provided_steel_cm2_m, 2),
        **record(steel, ("links_cm2_m2",)),
        **_outcome(say, steel),
    }


def _way(say: Words, part: Placing.Part | None, direction: str) -> str:
    """The axis, and how it runs where a word says so."""
    way = ""
    if part and part.HasField("round"):
        rise = max(part.round.meridian[1::2]) - min(part.round.meridian[1::2])
        spread = max(part.round.meridian[::2]) - min(part.round.meridian[::2])
        along = "radial" if rise < _LEVEL else "vertical" if spread < _LEVEL else "meridional"
        way = "hoop" if part.round.x_is_hoop == (direction == "x") else along
    elif part and part.HasField("flat"):
        own, other = (abs(axis[2]) for axis in (part.flat.x_axis, part.flat.y_axis))
        own, other = (own, other) if direction == "x" else (other, own)
        way = "vertical" if own > 1 - _LEVEL else "horizontal" if other > 1 - _LEVEL else ""
    return f"{direction}, {say(way, 'bar')}" if way else direction


def _by_panel(
    say: Words, caption: str, rows: dict[str, list[Record]], note: str = ""
) -> ReportTable:
    """Panels whose rows are all alike share them, and are named once."""
    alike = grouped(rows, lambda panel: repr(rows[panel]))
    records = [
        {"panel": "" if number else ", ".join(map(say.name, panels)), **row}
        for panels in alike.values()
        for number, row in enumerate(rows[panels[0]])
    ]
    whole = table(say, caption, records, note)
    lines = [(str(one["panel"]), *row[1:]) for one, row in zip(records, whole.rows, strict=True)]
    return replace(whole, rows=lines)


def faces_table(say: Words, design: DesignResult) -> ReportTable:
    parts = {part.name: part for part in design.placing.parts}
    faces = grouped(design.zones, lambda z: (z.panel, word(z, "face"), word(z, "direction")))
    rows: dict[str, list[Record]] = {}
    for (panel, face, direction), zones in faces.items():
        worst = max(zones, key=lambda zone: (not zone.steel.passes, zone.steel.utilisation)).steel
        mesh = say.bars(zones[0].base_bars)
        extra = ", ".join(say(word(z, "part"), "extra") for z in zones if z.has_extra_bars)
        links = [zone.steel.links_cm2_m2 for zone in zones if zone.steel.HasField("links_cm2_m2")]
        rows.setdefault(panel, []).append(
            {
                "face": say(face, "bar"),
                "direction": _way(say, parts.get(panel), direction),
                "base_mesh": mesh,
                "extra_bars": extra and f"{mesh} ({extra})",
                "links_cm2_m2": say.fixed(max(links), 1) if links else None,
                **_outcome(say, worst),
            }
        )
    note = say("Extra bars lie between those of the base mesh, only where they are needed.")
    return _by_panel(say, "", rows, note * any(zone.has_extra_bars for zone in design.zones))


def struts_and_punching(say: Words, design: DesignResult) -> Iterator[ReportTable]:
    yield struts_table(say, design.deep_beams)
    by_kind = grouped(design.punching, lambda point: (point.panel, point.position)).values()
    worst = [max(own, key=_punching_used) for own in by_kind]
    yield _punching(say, say("Punching, at the worst point of each kind"), worst)


def bars_by_zone(say: Words, design: DesignResult) -> Iterator[Block]:
    rows: dict[str, list[Record]] = {
        panel: [{"place": zone_place(say, z), **steel_record(say, z.steel)} for z in zones]
        for panel, zones in grouped(design.zones, lambda zone: zone.panel).items()
    }
    yield _by_panel(say, say("Zones of walls and slabs"), rows)
    if len(design.punching) > len({(point.panel, point.position) for point in design.punching}):
        yield _punching(say, say("Punching"), design.punching)


def _punching_used(point: DesignResult.Punching) -> float:
    return max(check.utilisation for check in point.checks)


def _punching(say: Words, caption: str, points: Sequence[DesignResult.Punching]) -> ReportTable:
    if_any = ("perimeter_m", "ring_steel_cm2", "rings", "ring_spacing_m")
    rows = (
        {
            "panel": say.name(point.panel),
            "position": say(point.position, "punching"),
            **record(point, ("x_m", "y_m", "z_m", "force_kn")),
            **{name: getattr(point, name) or None for name in if_any},
            "used_percent": say.percent(_punching_used(point)),
            "passes": all(check.passes for check in point.checks),
        }
        for point in points
    )
    return table(say, caption, rows)


def struts_table(say: Words, beams: Sequence[DeepBeamResult]) -> ReportTable:
    forces = ("reaction_kn", "strut_force_kn", "tie_force_kn")
    steel = ("tie_steel_cm2", "hanger_steel_cm2_m", "vertical_mesh_cm2_m")
    rows = (
        {
            "panel": say.name(beam.name),
            **record(beam, (*forces, *steel)),
            **{
                field.name: f"{tie.bar_count} φ{say.number(tie.bar_diameter_mm)}"
                for field, tie in beam.ListFields()
                if field.name.endswith("_tie")
            },
            "passes": all(check.passes for check in beam.checks),
        }
        for beam in beams
    )
    return table(say, say("Struts and ties"), rows)
