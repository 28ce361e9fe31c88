"""The tables in the summary of a design."""

from collections.abc import Iterator, Sequence
from itertools import product

from cisterna.analyses import results
from cisterna.cli.terminal import columns
from cisterna.notices import Notice
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.design_pb2 import DesignResult, MemberDesign

_MOST_CHECKS = 8
_LONGEST_NAMES = 34
_FACES = {DesignResult.FACE_OUTER: "outer", DesignResult.FACE_INNER: "inner"}
_DIRECTIONS = {DesignResult.DIRECTION_X: "x", DesignResult.DIRECTION_Y: "y"}


def _short(text: str, longest: int = _LONGEST_NAMES) -> str:
    return text if len(text) <= longest else f"{text[: longest - 3]}..."


def _names(names: Sequence[str], say: Words) -> str:
    listed = ", ".join(map(say.name, names))
    if len(listed) <= _LONGEST_NAMES or len(names) == 1:
        return _short(listed)
    return f"{_short(say.name(names[0]), _LONGEST_NAMES - 7)} (+{len(names) - 1})"


def _share(utilisation: float) -> str:
    return f"{100 * utilisation:.0f} %"


def governing_table(result: Result, say: Words) -> list[str]:
    rows = [
        [
            say.check(check.name),
            _share(check.utilisation),
            f"{say.number(check.demand)} / {say.number(check.capacity)} {say.unit(check.unit)}",
            _short(say.name(one.place)),
            _short(say.name(check.case_name), 28),
        ]
        for one in result.governing_checks
        for check in [one.check]
        if not (one.is_detailing and check.passes)
    ]
    headings = ["", "", say("demand / capacity"), say("place"), say("case")]
    return columns([headings, *rows[:_MOST_CHECKS]], "<><<<")


def bars_table(design: DesignResult, say: Words) -> list[str]:
    """A row for the panels whose bars are alike."""
    meshes: dict[str, dict[tuple[int, int], list[DesignResult.Zone]]] = {}
    for zone in design.zones:
        meshes.setdefault(zone.panel, {}).setdefault((zone.face, zone.direction), []).append(zone)
    layers = list(product(_FACES, _DIRECTIONS))
    alike: dict[tuple[str, ...], list[str]] = {}
    for panel, own in meshes.items():
        alike.setdefault(tuple(_mesh(own.get(one, []), say) for one in layers), []).append(panel)
    headings = [f"{say(f'{_FACES[face]} face')} {_DIRECTIONS[way]}" for face, way in layers]
    rows = [[_names(panels, say), *bars] for bars, panels in alike.items()]
    return columns([["", *headings], *rows], "<<<<<")


def _mesh(zones: Sequence[DesignResult.Zone], say: Words) -> str:
    spacings = sorted({zone.steel.bars.spacing_cm for zone in zones}, reverse=True)
    if not spacings:
        return "-"
    diameter = max(zone.steel.bars.diameter_mm for zone in zones)
    closer = "".join(f" ({say.number(one)})" for one in spacings[1:])
    return f"φ{say.number(diameter)} {say('at')} {say.number(spacings[0])}{closer}"


def members_table(design: DesignResult, say: Words) -> list[str]:
    """A row for the members whose heaviest spans are alike, the most used first."""
    alike: dict[tuple[str, ...], list[MemberDesign]] = {}
    for member in sorted(design.members, key=lambda one: -one.utilisation):
        alike.setdefault(_cage(member, say), []).append(member)
    rows = [
        [
            _names([one.name for one in members], say),
            *cage,
            _share(members[0].utilisation),
            say.check(members[0].governing_check),
        ]
        for cage, members in alike.items()
    ]
    headings = ["", "cm", say("bars"), say("links"), "", say("governs")]
    return columns([headings, *rows], "<<<<><")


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


def _quantities(result: Result) -> Iterator[Notice]:
    design = results.design_of(result)
    if design.HasField("sized"):
        sized = design.sized
        sizes = (sized.wall_thickness_m, sized.base_thickness_m, sized.lid_thickness_m)
        yield Notice("command.sized", thicknesses=tuple(filter(None, sizes)), cost=sized.cost)
    yield Notice("command.concrete", volume=design.concrete_m3, formwork=design.formwork_m2)
    yield Notice(
        "command.steel",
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
