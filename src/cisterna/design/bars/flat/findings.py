"""What could not be anchored or lapped as the design counts on."""

import math

from cisterna.codes.check import CM2, Check, Formula
from cisterna.design.bars.flat.hooks import Arrival, BarEnd
from cisterna.design.bars.flat.sheets import Leaf, MeshSheet
from cisterna.design.bars.flat.slabs import SLACK
from cisterna.design.bars.lap_limits import THICKEST_LAPPED
from cisterna.design.bars.sets import BarRole
from cisterna.design.demands import Zone
from cisterna.design.panels import Design
from cisterna.design.verdict import Place, Verdict
from cisterna.notices import Notice


class BarFindings:
    def __init__(self, design: Design, stock_length: float) -> None:
        self.design, self.stock_length = design, stock_length
        self._worst: dict[tuple[str, str], Check] = {}
        self._missing: dict[tuple[str, str, Notice], None] = {}

    def note_end(self, sheet: MeshSheet, bar: Arrival, end: BarEnd, role: BarRole) -> None:
        """Bars in the block where three slabs meet anchor nothing that was designed."""
        if end.anchored >= bar.mesh.anchorage - SLACK or bar.side is None:
            return
        block = min(2 * bar.slab.half / math.dist(bar.side.start, bar.side.end), 1 / 4)
        if bar.side.wings and not block < bar.past_side()[1] < 1 - block:
            return
        leaf = next(leaf for leaf in sheet.leaves if leaf.slab is bar.slab)
        self.note(bar.slab.name, self._anchorage(leaf, bar, end, role))

    def note(self, panel: str, check: Check) -> None:
        """The worst of each kind in a panel is kept."""
        known = self._worst.get((panel, check.name))
        if known is None or check.utilisation > known.utilisation:
            self._worst[panel, check.name] = check

    def _anchorage(self, leaf: Leaf, bar: Arrival, end: BarEnd, role: BarRole) -> Check:
        """A bar that is not fully stressed anchors sooner. At a hinge it has no moment."""
        standard, full = bar.slab.rules.standard, bar.mesh.anchorage
        steel = self.design.zones.get((bar.slab.name, Zone(leaf.outer, leaf.axis, True)))
        needed = given = CM2 * float(bar.mesh.base.area)
        if steel and role is not BarRole.TIE:
            given = max(given, CM2 * float(steel.bars.area))
            # Where the base is alone, all that is known is that it is enough.
            has_extras = given > needed * (1 + SLACK)
            needed = min(steel.strength_steel * (2 if has_extras else 1), given)
        needed *= end.carries_moment
        good_bond = steel.layer.good_bond if steel else False
        least = min(standard.least_anchorage(bar.diameter, good_bond), full)
        values = {"lb": (full, "m"), "As,req": (needed, "cm²/m"), "As": (given, "cm²/m")}
        values["lb,min"] = least, "m"
        text = "max({lb}·{As,req}/{As}, {lb,min})"
        formula = Formula(standard.clause("tie_anchorage"), text, values)
        demand = max(full * needed / given, least)
        return Check(
            "bar_anchorage", demand, max(end.anchored, 0.0), "m", formula, "room_to_anchor"
        )

    def note_lap(self, sheet: MeshSheet, is_staggered: bool) -> None:
        name = sheet.leaves[0].slab.name
        if sheet.mesh.base.diameter > THICKEST_LAPPED + SLACK:
            self.miss("laps", name, Notice("BARS_NOT_DETAILED.couplers", panel=name))
        elif not is_staggered:
            self.miss("laps", name, Notice("BARS_NOT_DETAILED.stagger", panel=name))

    def miss(self, check: str, panel: str, notice: Notice) -> None:
        self._missing[check, panel, notice] = None

    def add_to(self, verdict: Verdict) -> None:
        for (name, _), worst in self._worst.items():
            verdict.add_check(Place(name, name), worst)
        for check, name, notice in self._missing:
            verdict.miss(check, Place(name, name), notice)
