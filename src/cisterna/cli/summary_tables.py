"""The tables in the summary of a design."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from cisterna.analyses import results
from cisterna.cli.terminal import columns
from cisterna.contract.sizes import THICKNESSES
from cisterna.notices import Notice, Value
from cisterna.report.blocks import FAILS_MARK
from cisterna.report.grouping import grouped
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.design_pb2 import DesignResult, MemberDesign

WIDTH = 100
_SHORTEST_NAME = 12
_FACES = {DesignResult.FACE_OUTER: "outer", DesignResult.FACE_INNER: "inner"}
_DIRECTIONS = {DesignResult.DIRECTION_X: "x", DesignResult.DIRECTION_Y: "y"}


@dataclass(frozen=True)
class _Row:
    cells: Sequence[str]
    passes: bool = True
    parts: Sequence[str] = ()
    """Named before the cells, as far as there is room."""


def _lines(rows: Sequence[_Row], alignments: str, longest: int = WIDTH) -> list[str]:
    """The mark of a failure stands in the margin."""
    cells = [[_names(row.parts, longest), *row.cells] for row in rows]
    return [
        f"{' ' if row.passes else FAILS_MARK} {line}"
        for row, line in zip(rows, columns(cells, f"<{alignments}"), strict=True)
    ]


def _fitted(rows: Sequence[_Row], alignments: str) -> list[str]:
    """The parts' names take the room that the cells leave."""
    cells = max(map(len, columns([row.cells for row in rows], alignments)))
    lines = _lines(rows, alignments, max(WIDTH - cells - 4, _SHORTEST_NAME))
    return [_short(line, WIDTH) for line in lines]


def _short(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest - 3]}..."


def _names(names: Sequence[str], longest: int) -> str:
    listed = ", ".join(names)
    if len(listed) <= longest or len(names) == 1:
        return _short(listed, longest)
    others = f" (+{len(names) - 1})"
    return _short(names[0], longest - len(others)) + others


def governing_table(governing: Sequence[Result.GoverningCheck], say: Words) -> list[str]:
    """Each check's combination is given whole, or else only its situation, or else not at all."""

    def row(one: Result.GoverningCheck, case: str) -> _Row:
        check, sides = one.check, " / ".join(say.sides(one.check))
        used, unit = f"{say.percent(check.utilisation, 0)} %", say.unit(check.unit)
        cells = [say.check(check.name), used, f"{sides} {unit}", say.name(one.place), case]
        return _Row(cells, check.passes)

    whole = [say.name(one.check.case_name) for one in governing]
    for cases in (whole, [name.partition(":")[0] for name in whole], [""] * len(whole)):
        headings = ["", "", say("demand / capacity"), say("place"), say("case") * any(cases)]
        lines = _lines([_Row(headings), *map(row, governing, cases)], "<><<<")
        if max(map(len, lines)) <= WIDTH:
            break
    return [_short(line, WIDTH) for line in lines]


def bars_table(design: DesignResult, say: Words) -> list[str]:
    """A row for the panels whose bars are alike, those that fail first."""
    meshes: dict[str, dict[tuple[int, int], list[DesignResult.Zone]]] = {}
    for zone in design.zones:
        meshes.setdefault(zone.panel, {}).setdefault((zone.face, zone.direction), []).append(zone)
    layers = list(product(_FACES, _DIRECTIONS))
    failing = {zone.panel for zone in design.zones if not zone.steel.passes}
    for checked in (design.panel_checks, design.punching):
        failing |= {own.panel for own in checked if not all(one.passes for one in own.checks)}
    alike = grouped(
        sorted(meshes, key=lambda panel: panel not in failing),
        lambda panel: (
            tuple(_mesh(meshes[panel].get(layer, []), say) for layer in layers),
            panel not in failing,
        ),
    )
    headings = [f"{say(f'{_FACES[face]} face')} {_DIRECTIONS[way]}" for face, way in layers]
    rows = [_Row(bars, passes, [*map(say.name, own)]) for (bars, passes), own in alike.items()]
    return _fitted([_Row(headings), *rows], "<<<<")


def _mesh(zones: Sequence[DesignResult.Zone], say: Words) -> str:
    spacings = sorted({zone.steel.bars.spacing_cm for zone in zones}, reverse=True)
    if not spacings:
        return "-"
    diameter = max(zone.steel.bars.diameter_mm for zone in zones)
    closer = "".join(f" ({say.number(one)})" for one in spacings[1:])
    return f"φ{say.number(diameter)} {say('at')} {say.number(spacings[0])}{closer}"


def members_table(design: DesignResult, say: Words) -> list[str]:
    """A row for the members whose heaviest spans are alike, the most used first."""
    ranked = sorted(design.members, key=lambda one: -one.utilisation)
    rows = [_Row(["cm", say("bars"), say("links"), "", say("governs")])]
    for (cage, passes), own in grouped(ranked, lambda one: (_cage(one, say), one.passes)).items():
        used, governs = f"{say.percent(own[0].utilisation, 0)} %", own[0].governing_check
        names = [say.name(one.name) for one in own]
        rows.append(_Row([*cage, used, say.check(governs)], passes, names))
    return _fitted(rows, "<<<><")


def _cage(member: MemberDesign, say: Words) -> tuple[str, ...]:
    sizes = (member.diameter_m,) if member.diameter_m else (member.width_m, member.depth_m)
    section = "x".join(say.number(100 * size) for size in sizes)
    if not member.spans:
        return section, "-", "-"
    span = max(member.spans, key=lambda one: one.steel_cm2)
    counts: dict[float, int] = {}
    for row in (span.bottom_bars, span.top_bars, *[span.side_bars] * 2, span.bars_all_round):
        counts[row.diameter_mm] = counts.get(row.diameter_mm, 0) + row.count
    bars = " + ".join(f"{count} φ{say.number(size)}" for size, count in counts.items() if count)
    links = min((one.links for one in member.spans), key=lambda one: one.spacing_cm)
    return section, bars, say.bars(links).removesuffix(" cm")


def quantity_lines(result: Result, say: Words) -> list[str]:
    return [say.wording(notice) for notice in _quantities(result)]


def _size(size: Any) -> Notice:
    thicknesses = tuple(filter(None, (getattr(size, name) for name in THICKNESSES)))
    if not size.HasField("height_m"):
        return Notice("command.thicknesses", thicknesses=thicknesses)
    rest: dict[str, Value] = {
        "height": size.height_m,
        "depth": size.liquid_depth_m,
        "thicknesses": thicknesses,
    }
    if size.HasField("radius_m"):
        return Notice("command.round", radius=size.radius_m, **rest)
    return Notice("command.rectangular", length=size.length_m, width=size.width_m, **rest)


def _quantities(result: Result) -> Iterator[Notice]:
    design = results.design_of(result)
    if design.HasField("sized"):
        yield Notice("command.sized", size=_size(design.sized), cost=design.sized.cost)
    for one in design.sized.runners_up:
        yield Notice("command.runner_up", size=_size(one), cost=one.cost)
    yield Notice("command.concrete", volume=design.concrete_m3, formwork=design.formwork_m2)
    yield Notice(
        "command.steel" if design.steel_over_required_percent >= 0 else "command.steel_short",
        mass=design.steel_kg,
        marks=len(design.bending_schedule),
        percent=design.steel_over_required_percent,
        required=design.required_steel_kg,
    )
    totals = (
        Notice("command.of_diameter", diameter=one.diameter_mm, mass=one.mass_kg)
        for one in design.steel_by_diameter
    )
    yield Notice("command.by_diameter", totals=tuple(totals))
    if design.tendons_m:
        yield Notice("command.tendons", length=design.tendons_m)
