"""What the bars of a round structure are laid from, and where their faults are reported."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np
import shapely

from cisterna.codes.check import CM2, Check, Formula
from cisterna.design.bars.concrete import RingPart, RoundPart
from cisterna.design.bars.lap_limits import THICKEST_LAPPED, lap_in_stock
from cisterna.design.bars.meshes import FaceMesh, MeshPlace
from cisterna.design.bars.round.anchoring import Bend, Room, Solid
from cisterna.design.bars.round.outlines import MEETS, passes, ring_cut
from cisterna.design.panels import Design
from cisterna.design.rules import Brief
from cisterna.design.section import Reinforced
from cisterna.design.verdict import Place, Verdict
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice, Notices

_RING_LINK = 0.01
"""Bars are anchored inside a ring beam's links, which are taken to be this thick."""


def whole(count: float) -> int:
    """Rounded up, but not for round-off."""
    return max(math.ceil(count - 1e-6), 1)


class RoundSetting:
    def __init__(self, design: Design, brief: Brief, verdict: Verdict, notices: Notices) -> None:
        self.design, self.brief, self.verdict, self.notices = design, brief, verdict, notices
        meshed = {place.panel for place in design.meshes}
        self.parts = [p for p in design.concrete if isinstance(p, RoundPart) and p.name in meshed]
        self.rings = [one for one in design.concrete if isinstance(one, RingPart)]
        self.spacings = {one.base.spacing for one in design.meshes.values()}
        self._rooms: dict[tuple[RoundPart | RingPart, ...], Room] = {}
        self._failed: set[tuple[str, str]] = set()
        self._missed: set[Notice] = set()

    def mesh(self, part: RoundPart, outer: bool, is_hoop: bool) -> FaceMesh:
        return self.design.meshes[MeshPlace(part.name, outer, part.hoop_axis ^ (not is_hoop))]

    def zones(
        self, part: RoundPart, outer: bool, is_hoop: bool
    ) -> Iterator[tuple[bool, Reinforced]]:
        """Each with whether it is the edge."""
        own = part.name, outer, part.hoop_axis ^ (not is_hoop)
        for (name, zone), steel in self.design.zones.items():
            if (name, zone.outer, zone.axis) == own:
                yield zone.edge, steel

    def bend(self, part: RoundPart, diameter: float) -> Bend:
        return Bend(diameter, self.brief.rules_of(part.name).standard.mandrel(diameter, False))

    @cached_property
    def _solids(self) -> dict[RoundPart | RingPart, Solid]:
        found: dict[RoundPart | RingPart, Solid] = {}
        for part in self.parts:
            meshes = (self.mesh(part, outer, is_hoop=False) for outer in (True, False))
            depth = max(mesh.inset - mesh.base.diameter / 2 for mesh in meshes)
            cover = self.brief.rules_of(part.name).cover
            found[part] = Solid(part.outline, cover, max(depth, cover))
        covers = {one.demand.name: one.rules.cover for one in self.design.members}
        for ring in self.rings:
            cover = covers.get(ring.name, self.brief.rules.cover)
            found[ring] = Solid(ring_cut(ring), cover, cover + _RING_LINK)
        return found

    def meeting(self, point: Floats) -> list[RoundPart | RingPart]:
        rings = (one for one in self.rings if math.dist(point, one.centre) <= MEETS)
        return [*(part for part in self.parts if passes(part, point)), *rings]

    def released(self, point: Floats) -> list[RoundPart]:
        return [
            part
            for part in self.parts
            for end in (0, -1)
            if part.ends[end].is_released and math.dist(part.meridian[end], point) <= MEETS
        ]

    def room(self, part: RoundPart | None, point: Floats) -> Room:
        """The concrete that is one with this part at that point; with no part, all of it."""
        apart: list[RoundPart | RingPart] = [*self.released(point)] if part else []
        if part in apart:
            apart = [one for one in self.meeting(point) if one is not part]
        own = tuple(one for one in self._solids if one not in apart)
        if own not in self._rooms:
            self._rooms[own] = Room([self._solids[one] for one in own])
        return self._rooms[own]

    def to_last_joint(self, line: Floats) -> float:
        """From the end of this line back to the nearest part or ring that joins it on the way."""
        ends = [p.meridian[e] for p in self.parts for e in (0, -1) if not p.ends[e].is_released]
        own = shapely.LineString(line[::-1])
        points = [*ends, *(np.array(one.centre) for one in self.rings)]
        on_it = [point for point in points if own.distance(shapely.Point(point)) <= MEETS]
        return min(
            (
                float(own.project(shapely.Point(point)))
                for point in on_it
                if any(self._leaves(one, own) for one in self.meeting(point))
            ),
            default=math.inf,
        )

    @staticmethod
    def _leaves(part: RoundPart | RingPart, line: shapely.LineString) -> bool:
        if isinstance(part, RingPart):
            return True
        return not shapely.dwithin(line, shapely.points(part.meridian), MEETS).all()

    def require(self, part: RoundPart, check: Check) -> None:
        """Only its first failure in each part is reported: bars that fit have no margin to show."""
        if not check.passes and (part.name, check.name) not in self._failed:
            self._failed.add((part.name, check.name))
            self.verdict.add_check(Place(part.name, part.name), check)

    def require_anchorage(self, part: RoundPart, needed: float, lacks: float) -> None:
        formula = Formula("good practice", "{lb}", {"lb": (needed, "m")})
        advice = "thinner_bars_or_thicken"
        self.require(
            part, Check("bar_anchorage", needed, max(needed - lacks, 0), "m", formula, advice)
        )

    def require_steel(self, part: RoundPart, name: str, needed: float, given: float) -> None:
        formula = Formula("good practice", "{As}", {"As": (CM2 * needed, "cm²/m")})
        self.require(part, Check(name, CM2 * needed, CM2 * given, "cm²/m", formula, "thicker_bars"))

    def gain(self, part: RoundPart, lap: float) -> float:
        """By how much one stock length carries a run of lapped bars on."""
        stock = self.brief.buildable.stock_length
        self.require(part, lap_in_stock(lap, stock))
        return max(stock - lap, stock / 4)  # Bars that fail are still laid.

    def miss(self, part: RoundPart, check: str, notice: Notice) -> None:
        """Only once."""
        if notice not in self._missed:
            self._missed.add(notice)
            self.verdict.miss(check, Place(part.name, part.name), notice)

    def note_lap(self, part: RoundPart, diameter: float, is_staggered: bool) -> None:
        if diameter > THICKEST_LAPPED + 1e-9:
            self.miss(part, "laps", Notice("BARS_NOT_DETAILED.couplers", panel=part.name))
        if not is_staggered:
            self.miss(part, "laps", Notice("BARS_NOT_DETAILED.stagger", panel=part.name))
