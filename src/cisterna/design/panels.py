"""The bars of every zone of a structure, their schedule and its quantities."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from cisterna.codes.check import Check
from cisterna.design.deep_beam import Struts
from cisterna.design.demands import PanelDemand, Zone
from cisterna.design.layer import Layer
from cisterna.design.rules import Brief, Rules
from cisterna.design.section import Reinforced, reinforce
from cisterna.design.verdict import Place
from cisterna.mechanics.arrays import TIE
from cisterna.notices import Notice, Term

STEEL_DENSITY = 7850.0
"""kg/m³."""
_STOCK_LENGTH = 12.0
"""Of a bar as it is sold."""
_POOR_BOND_ABOVE = 0.3
"""The thickness of a slab whose top bars lie on concrete that settles."""
_UPRIGHT = 0.7
"""The upward part of a direction that is steeper than 45°."""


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
        return STEEL_DENSITY * math.pi * self.diameter**2 / 4 * self.bars * self.length


@dataclass(frozen=True)
class Design:
    panels: Sequence[PanelDemand]
    zones: dict[tuple[str, Zone], Reinforced]
    combinations: list[str]
    deep_beams: Sequence[Struts] = ()
    other_checks: Sequence[tuple[Place, Check]] = ()

    def checks(self) -> Iterator[tuple[Place, Check]]:
        """Every check, with where it is."""
        for (panel, zone), steel in self.zones.items():
            place = Place(Notice("place.zone", panel=panel, zone=Term(zone)), panel)
            yield from ((place, check) for check in steel.checks.values())
        for struts in self.deep_beams:
            place = Place(Notice("place.deep_beam", panel=struts.beam.name), struts.beam.name)
            yield from ((place, check) for check in struts.checks)
        yield from self.other_checks

    def schedule(self) -> Iterator[Item]:
        for panel in self.panels:
            for outer, axis in sorted({zone[:2] for zone in panel.ultimate}, reverse=True):
                yield from self._layer(panel, outer, axis)
        for struts in self.deep_beams:
            tie = struts.main_tie
            length = struts.beam.span + 2 * tie.anchorage
            yield Item(
                struts.beam.name, "bottom tie", tie.diameter, 0, tie.bars, length, tie.anchorage
            )

    def _layer(self, panel: PanelDemand, outer: bool, axis: int) -> Iterator[Item]:
        for zone in (Zone(outer, axis, False), Zone(outer, axis, True)):
            if steel := self.zones.get((panel.name, zone)):
                (area, length, closed), bars = panel.extents[axis, zone.edge], steel.bars
                count = math.ceil(area / length / bars.spacing - 1e-6) + 1
                laps = math.ceil(length / _STOCK_LENGTH) - (not closed)
                length += laps * steel.lap + (0 if closed else 2 * steel.anchorage)
                yield Item(panel.name, str(zone), *bars, count, length, steel.anchorage)


def design_panels(
    panels: Sequence[PanelDemand], brief: Brief
) -> dict[tuple[str, Zone], Reinforced]:
    found: dict[tuple[str, Zone], Reinforced] = {}
    for panel in panels:
        first = _outer_direction(panel)
        own: dict[Zone, Reinforced] = {}
        for zone in sorted(panel.ultimate, key=lambda zone: zone.axis != first):
            over = [steel.bars.diameter for z, steel in own.items() if z[:2] == (zone.outer, first)]
            over_it = 0.0 if zone.axis == first or brief.ignore_layers else max(over, default=0.0)
            own[zone] = reinforce(_layer_of(panel, zone, brief.rules_of(panel.name), over_it))
        found |= {
            (panel.name, zone): own[zone] for zone in sorted(own, key=lambda z: (not z.outer, z))
        }
    return found


def _outer_direction(panel: PanelDemand) -> int:
    """The one that bends most lies nearest the faces; x wins a tie, whatever the round-off."""
    most = [0.0, 0.0]
    for zone, forces in panel.ultimate.items():
        most[zone.axis] = max(most[zone.axis], *(one.moment for one in forces))
    return int(most[1] > most[0] * (1 + TIE) + TIE)


def _layer_of(panel: PanelDemand, zone: Zone, rules: Rules, outer_layer: float) -> Layer:
    normal = panel.upright[2] if zone.outer else -panel.upright[2]
    in_wall, on_top = abs(normal) < _UPRIGHT, normal > 0 and panel.thickness > _POOR_BOND_ABOVE
    return Layer(
        rules,
        panel.thickness,
        panel.ultimate[zone],
        panel.service.get(zone, ()),
        head=panel.heads.get(zone.outer),
        head_behind=panel.heads.get(not zone.outer),
        two_way_span=panel.two_way and not zone.edge,
        added_steel=panel.added_steel[zone.axis],
        outer_layer=outer_layer,
        good_bond=abs(panel.upright[zone.axis]) > _UPRIGHT if in_wall else not on_top,
    )
