"""The bars as quantities: straight, of each zone's mean length, with anchorages and laps."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from cisterna.design.demands import PanelDemand, Zone
from cisterna.design.members import shape
from cisterna.design.members.demand import Role
from cisterna.design.members.designed import DesignedMember, DesignedSpan
from cisterna.design.panels import Design
from cisterna.design.punching import Punched
from cisterna.design.rules import Brief, Rules
from cisterna.design.section import Reinforced

STEEL_DENSITY = 7850.0
"""kg/m³."""
_STOCK_LENGTH = 12.0
"""Of a bar as it is sold."""
_HOOK = 10
"""Diameters, at each end of a link."""
_THICKEST_LINK = 0.0125
_LEAST_BARS_THROUGH_COLUMN = 4


class Item(NamedTuple):
    panel: str
    place: str
    diameter: float
    spacing: float
    bars: int
    length: float
    anchorage: float

    @property
    def mass(self) -> float:
        return STEEL_DENSITY * _area(self.diameter) * self.bars * self.length


def _rounded_up(length: float) -> float:
    """To whole centimetres."""
    return math.ceil(100 * length - 1e-6) / 100


def _area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def schedule(design: Design, brief: Brief) -> Iterator[Item]:
    return (item for _, item in schedule_by_span(design, brief))


def schedule_by_span(design: Design, brief: Brief) -> Iterator[tuple[int | None, Item]]:
    """A member's items come with the number of their span, from 1."""
    yield from ((None, item) for item in _of_panels(design, brief))
    for member in design.members:
        for number, span in enumerate(member.spans, 1):
            for item in (*_along_member(member, span), *_member_links(member, span)):
                yield number, item


def _of_panels(design: Design, brief: Brief) -> Iterator[Item]:
    for panel in design.panels:
        zones = {zone: steel for (name, zone), steel in design.zones.items() if name == panel.name}
        for zone in sorted(zones, key=lambda zone: (not zone.outer, -zone.axis, zone.edge)):
            yield _of_zone(panel, zone, zones[zone])
        yield from _links(panel, zones, brief.rules_of(panel.name))
        for punched in design.punching:
            if punched.site.panel == panel.name:
                yield from _at_column(panel, punched, brief.rules_of(panel.name))
    for struts in design.deep_beams:
        tie = struts.main_tie
        length = struts.beam.span + 2 * tie.anchorage
        yield Item(struts.beam.name, "bottom tie", tie.diameter, 0, tie.bars, length, tie.anchorage)


def _along_member(member: DesignedMember, span: DesignedSpan) -> Iterator[Item]:
    """A beam's bars are anchored past both ends of their span; a column's lap those of the next."""
    cage, role, standard = span.cage, member.demand.role, member.rules.standard
    is_upright = role in (Role.COLUMN, Role.PILE)
    rows = [
        ("bottom bars", cage.bottom, 1),
        ("top bars", cage.top, 1),
        ("side bars", cage.sides, 2),
    ]
    if is_upright or cage.section.is_round:
        rows = [("bars all round", cage.bottom._replace(bars=cage.bars.shape[1]), 1)]
    for place, row, faces in rows:
        if not row.bars:
            continue
        good_bond = is_upright or place == "bottom bars"
        anchorage = _rounded_up(standard.anchorage(row.diameter, good_bond))
        lap, length = _rounded_up(standard.lap(row.diameter, good_bond)), span.end - span.start
        laps = math.ceil(length / _STOCK_LENGTH)
        length += laps * lap if role is not Role.BEAM else (laps - 1) * lap + 2 * anchorage
        count = faces * row.bars * row.layers
        yield Item(member.demand.name, place, row.diameter, 0, count, length, anchorage)


def _member_links(member: DesignedMember, span: DesignedSpan) -> Iterator[Item]:
    (diameter, spacing, legs), name = span.links, member.demand.name
    outline, hook = shape.shrunk(span.cage.section, span.cage.cover), _HOOK * diameter
    count = math.ceil((span.end - span.start) / spacing - 1e-6) + (
        member.demand.role is not Role.RING
    )
    yield Item(name, "links", diameter, spacing, count, shape.perimeter(outline) + 2 * hook, hook)
    for own, length in zip(legs, (outline.depth, outline.width), strict=True):
        if own > 2:
            yield Item(
                name, "inner legs", diameter, spacing, (own - 2) * count, length + 2 * hook, hook
            )


def _of_zone(panel: PanelDemand, zone: Zone, steel: Reinforced) -> Item:
    (area, length, closed), bars = panel.extents[zone.axis, zone.edge], steel.bars
    count = math.ceil(area / length / bars.spacing - 1e-6) + 1
    laps = math.ceil(length / _STOCK_LENGTH) - (not closed)
    length += laps * steel.lap + (0 if closed else 2 * steel.anchorage)
    return Item(panel.name, str(zone), *bars, count, length, steel.anchorage)


def _legs(
    panel: PanelDemand, rules: Rules, place: str, steel: float, least: int, spacing: float
) -> Item:
    """At least this many legs, of the thinnest bars that then give this area."""
    sizes = [size for size in rules.diameters if size <= _THICKEST_LINK] or [rules.diameters[0]]
    diameter = next((size for size in sizes if least * _area(size) >= steel), sizes[-1])
    count = max(least, math.ceil(steel / _area(diameter)))
    length = max(panel.thickness - 2 * rules.cover, 0) + 2 * _HOOK * diameter
    return Item(panel.name, place, diameter, spacing, count, length, _HOOK * diameter)


def _links(panel: PanelDemand, zones: dict[Zone, Reinforced], rules: Rules) -> Iterator[Item]:
    """Over the whole of each zone that needs any; the same links serve both faces."""
    for (axis, edge), extent in panel.extents.items():
        own = [s.links for z, s in zones.items() if (z.axis, z.edge) == (axis, edge) and s.links]
        if own:
            spacing = min(links.spacing for links in own)
            steel = max(links.area for links in own) * extent.area
            place = f"links {'xy'[axis]} {'edge' if edge else 'span'}"
            yield _legs(panel, rules, place, steel, math.ceil(extent.area / spacing**2), spacing)


def _at_column(panel: PanelDemand, punched: Punched, rules: Rules) -> Iterator[Item]:
    if punched.rings:
        # Legs stand two ring spacings apart round the control perimeter.
        least = punched.rings * math.ceil(punched.perimeter / (2 * punched.ring_spacing))
        steel = punched.rings * punched.ring_steel
        yield _legs(panel, rules, "punching links", steel, least, punched.ring_spacing)
    if punched.integrity_steel and punched.site.footprint:
        # A bar that runs through the column holds the slab on both sides of it.
        steel, least = punched.integrity_steel / 2, _LEAST_BARS_THROUGH_COLUMN
        enough = (size for size in rules.diameters if least * _area(size) >= steel)
        diameter = next(enough, rules.diameters[-1])
        anchorage = 2 * panel.thickness + rules.standard.anchorage(diameter, good_bond=True)
        count, length = (
            max(least, math.ceil(steel / _area(diameter))),
            max(punched.site.footprint[:2]),
        )
        yield Item(
            panel.name, "through the column", diameter, 0, count, length + 2 * anchorage, anchorage
        )
