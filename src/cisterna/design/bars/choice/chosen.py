"""The bars of every zone of a structure, each checked with the bars that really lie round it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.design.bars.choice.faces import FAULT, BarStock, FaceOptions, Pick
from cisterna.design.bars.choice.subsets import pick_bars
from cisterna.design.bars.choice.table import ZoneTable, placed
from cisterna.design.checks import may_crack
from cisterna.design.demands import PanelDemand, Zone
from cisterna.design.layer import Bars
from cisterna.design.panels import layers_of, outer_direction
from cisterna.design.rules import Brief, Buildable
from cisterna.design.section import Reinforced, reinforce
from cisterna.design.strip import Behind

_ROUNDS = 30
"""Of choosing again for what the tables have learnt; few need three. Bars that still fail, fail."""
_ADVICE_ON_LIMITS = "allow_more_kinds"
ADVICE_ON_LISTS = {
    "bending": "list_heavier_bars",
    "minimum_steel": "list_heavier_bars",
    "shear_tie": "list_heavier_bars",
    "crack_width": "list_closer_bars_or_thicken",
    "restraint": "list_closer_bars_for_restraint",
    "spacing": "list_closer_spacing",
    "clear_spacing": "list_wider_spacing",
    "maximum_steel": "list_lighter_bars",
    "bar_diameter": "list_lighter_bars",
    "room": "list_lighter_bars",
}
"""The advice for the checks that other lists could mend."""
Zones = dict[tuple[str, Zone], Reinforced]


class ChosenBars(NamedTuple):
    zones: Zones
    checks: list[Check]
    """Of the structure as a whole."""


class _Laid(NamedTuple):
    """All that a zone's checks take from the choice."""

    bars: Bars
    over: float
    under: float
    behind: Behind | None = None


def choose_bars(panels: Sequence[PanelDemand], brief: Brief) -> ChosenBars:
    listed = {size for panel in panels for size in brief.rules_of(panel.name).diameters}
    stock = BarStock.of(listed, brief.buildable.spacings)
    faces = list(_faces(panels, stock, brief))
    if not faces:
        return ChosenBars({}, [])
    ZoneTable.fill_together(table for face in faces for table in face.tables.values())
    counts = len(stock.diameters), len(stock.spacings)
    checked: dict[tuple[str, Zone, _Laid], Reinforced] = {}
    for _ in range(_ROUNDS):
        picks = _picks(faces, counts, brief.buildable)
        zones: Zones = {}
        taught = []
        for face, zone, laid in _as_laid(faces, picks, brief):
            if (key := (face.panel.name, zone, laid)) not in checked:
                checked[key] = _checked(face, zone, laid, brief)
                if not checked[key].passes and face.tables[zone].learn(checked[key], laid.over):
                    taught.append(face)
            zones[face.panel.name, zone] = checked[key]
        for face in taught:
            face.price()
        if not taught:
            break
    for face, pick in zip(faces, picks, strict=True):
        for zone in face.tables:
            if not (steel := zones[face.panel.name, zone]).passes:
                zones[face.panel.name, zone] = _advised(steel, _could_pass(face, pick, counts))
    return ChosenBars(zones, list(_too_many_diameters(zones, brief.buildable.most_diameters)))


def _faces(panels: Sequence[PanelDemand], stock: BarStock, brief: Brief) -> Iterator[FaceOptions]:
    concrete = sum(panel.area * panel.thickness for panel in panels)
    for panel in panels:
        layers, first = layers_of(panel, brief.rules_of(panel.name)), outer_direction(panel)
        for outer in (True, False) if layers else ():
            own = {zone: layer for zone, layer in layers.items() if zone.outer == outer}
            yield FaceOptions(panel, own, first, stock, brief, concrete)


def _picks(faces: Sequence[FaceOptions], counts: tuple[int, int], limits: Buildable) -> list[Pick]:
    """A panel's own list of diameters holds, even against the limit on their number."""
    most = limits.most_diameters
    while not (picks := pick_bars(faces, counts, (most, limits.most_spacings))):
        most += 1
    return picks


def _as_laid(
    faces: Sequence[FaceOptions], picks: Sequence[Pick], brief: Brief
) -> Iterator[tuple[FaceOptions, Zone, _Laid]]:
    found: dict[tuple[str, Zone], tuple[FaceOptions, _Laid]] = {}
    for face, pick in zip(faces, picks, strict=True):
        bars = face.bars(pick)
        sizes = {zone.axis: own.diameter for zone, own in bars.items()}
        for zone, own in bars.items():
            crossing = sizes.get(1 - zone.axis, 0.0)
            around = (0.0, crossing) if zone.axis == face.first else (crossing, 0.0)
            found[face.panel.name, zone] = face, _Laid(own, *around)
    for (name, zone), (face, laid) in found.items():
        opposite = zone._replace(outer=not zone.outer)
        other, far = found[name, opposite]
        layer = placed(other.tables[opposite].layer, far.over, brief.ignore_layers)
        behind = Behind(float(far.bars.area), float(layer.depth_of(far.bars.diameter)))
        yield face, zone, laid._replace(behind=behind)


def _checked(face: FaceOptions, zone: Zone, laid: _Laid, brief: Brief) -> Reinforced:
    layer = placed(face.tables[zone].layer, laid.over, brief.ignore_layers)
    if laid.under and layer.inner_layer is not None:
        layer = replace(layer, inner_layer=laid.under)
    return reinforce(may_crack(replace(layer, behind=laid.behind)), laid.bars)


def _could_pass(face: FaceOptions, pick: Pick, counts: tuple[int, int]) -> bool:
    """Whether only the limits on the number of diameters and spacings make this face fail."""
    diameters, spacings = (np.ones(count, dtype=bool) for count in counts)
    return face.cost(face.best(diameters, spacings)) < FAULT <= face.cost(pick)


def _advised(steel: Reinforced, could_pass: bool) -> Reinforced:
    def advice(check: Check) -> str:
        if check.passes:
            return check.advice
        return _ADVICE_ON_LIMITS if could_pass else ADVICE_ON_LISTS.get(check.name, check.advice)

    return replace(steel, checks=[one._replace(advice=advice(one)) for one in steel.checks])


def _too_many_diameters(zones: Zones, most: int) -> Iterator[Check]:
    """Only the panels' own lists can force that."""
    if (used := len({steel.bars.diameter for steel in zones.values()})) > most:
        formula = Formula("design.detailing.most_diameters", "{n}", {"n": (most, "")})
        yield Check("bar_diameter", used, most, "", formula, _ADVICE_ON_LIMITS)
