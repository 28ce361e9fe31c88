"""The laid bars of every panel, face and direction, against what its zones require."""

from collections import defaultdict

import numpy as np

from cisterna.v1.design_pb2 import DesignResult
from tests.audit.bar_sets import laid_sets, where
from tests.audit.flat_steel import FlatSteel
from tests.audit.round_steel import RoundSteel
from tests.audit.sections import Sections
from tests.audit.solids import Solid
from tests.audit.strands import NOT_OF_A_MESH, Layer
from tests.audit.strips import Bars, Section

_ENOUGH = 0.99
_OF_STARTERS = "r_m", "z_m", "lap_m"


def zones_by_face(design):
    """By the panel, whether the face is the outer one, and the direction."""
    found = defaultdict(list)
    for zone in design.zones:
        axis = int(zone.direction == DesignResult.DIRECTION_Y)
        found[zone.panel, zone.face == DesignResult.FACE_OUTER, axis].append(zone)
    return found


class Faces:
    def __init__(self, design, assumptions=(), ignore_layers=False):
        self.solids = [Solid(part) for part in design.placing.parts]
        self.zones = zones_by_face(design)
        sets = [bars for bars in laid_sets(design) if bars.given.role not in NOT_OF_A_MESH]
        kinds = {"flat": FlatSteel, "round": RoundSteel}
        self.parts = {
            own.name: kinds[own.kind](own, self.solids, sets)
            for own in self.solids
            if own.kind in kinds
        }
        for own in (one.values for one in assumptions if one.code == "SUPPORT_BARS_LEFT_OUT"):
            if "lap_m" in own:
                self.parts[own["panel"]].add_starters(*(float(own[n]) for n in _OF_STARTERS))
        self.layers = {key: self._layer(key, not ignore_layers) for key in self.zones}
        # In anchorages, with half the bars lapped. EN 1992-1-1, table 8.3; NBR 6118, table 9.4.
        self._least_lap = 1.4 if design.standard.startswith("EN") else 1.8

    def _layer(self, key, counts_depth):
        zone = self.zones[key][0]
        diameter, spacing = zone.base_bars.diameter_mm / 1000, zone.base_bars.spacing_cm / 100
        anchorage = max(own.steel.anchorage_m for own in self.zones[key]) / diameter
        inset = zone.thickness_m - zone.steel.effective_depth_m
        return Layer(*key[1:], diameter, spacing, inset, anchorage, counts_depth)

    def faults(self):
        for key, layer in self.layers.items():
            name = f"{key[0]}, {'outer' if layer.outer else 'inner'} {'xy'[layer.axis]}"
            if part := self.parts.get(key[0]):
                found = [*self._shortfalls(key, part, layer), *part.faults(layer, self._least_lap)]
                yield from (f"{name}: {text}" for text in found)
            else:
                yield f"{name}: has zones and no concrete"

    def _shortfalls(self, key, part, layer):
        """Within an anchorage of the concrete's end the bars need only be there."""
        places, (developed, present), far = part.everywhere(layer)
        if not len(places):
            return
        steel = [zone.steel for zone in self.zones[key]]
        least = min(max(own.minimum_steel_cm2_m, own.restraint_steel_cm2_m) for own in steel)
        base = [
            zone.steel.required_steel_cm2_m for zone in self.zones[key] if not zone.has_extra_bars
        ]
        needed, given = max(base, default=least), 1e4 * np.where(far, developed, present)
        if (short := given < _ENOUGH * needed).any():
            yield (
                f"{given.min():.2f} cm²/m of {needed:.2f} at {where(places[given.argmin()])}; "
                f"{short.mean():.1%} of the face is short"
            )
        most = max(own.required_steel_cm2_m for own in steel)
        # A band of one or two extra bars shows only in part in a mean.
        if most > needed and given.max() < _ENOUGH * (needed + most) / 2:
            yield f"nowhere the {most:.2f} cm²/m that a zone requires, but {given.max():.2f}"

    def sections(self, strip, steel_kept=1.0):
        """Where a taper is thinner than its band, the bars keep their cover."""
        keys = [(strip.panel, outer, strip.axis) for outer in (True, False)]
        layers, part = [self.layers[key] for key in keys], self.parts[strip.panel]
        bars = (Bars(own.diameter, own.spacing, strip.thickness - own.inset) for own in layers)
        steel = np.array([part.at(strip.places, own) / own.area for own in layers])
        links = defaultdict(float)
        for zone in (zone for key in keys for zone in self.zones[key]):
            links[zone.part] = max(links[zone.part], zone.steel.links_cm2_m2 / 1e4)
        # A panel too narrow for a span has only its edge's.
        edge = links[DesignResult.PART_EDGE]
        links = np.where(strip.in_edge, edge, links.get(DesignResult.PART_SPAN, edge))
        section = Section(strip.thickness, *bars, 0.0)
        return Sections(section, steel.transpose(2, 0, 1), links, steel_kept)
