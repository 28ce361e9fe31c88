"""The bars as quantities: straight, of each zone's mean length, with anchorages and laps."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from cisterna.design.demands import PanelDemand, Zone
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


def _area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def schedule(design: Design, brief: Brief) -> Iterator[Item]:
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
