"""A panel before any force is known."""

import math
from typing import NamedTuple

from cisterna.design.bars.flat.slabs import FACES
from cisterna.design.demands import PanelDemand, Zone
from cisterna.design.envelope import Envelope
from cisterna.design.rules import Rules

UPRIGHT_WALL, LID, FLOOR = (0.0, 1.0, 0.0), (0.0, 0.0, 1.0), (0.0, 0.0, -1.0)
_ROUGH_HEAD = 0.25


class BarePanel(NamedTuple):
    """Those fields of a `PanelDemand` that the rules for any load read. It can be a key."""

    thickness: float
    upright: tuple[float, float, float]
    two_way: bool
    heads: tuple[tuple[bool, float], ...] = ()
    in_soil: bool = False
    height: float | None = None
    least_thickness: float | None = None

    def demand(self, name: str = "") -> PanelDemand:
        """With every zone, and no force in any."""
        zones = (Zone(*face, edge) for face in FACES for edge in (True, False))
        return PanelDemand(
            name,
            self.thickness,
            0.0,
            0.0,
            self.upright,
            self.two_way,
            heads=dict(self.heads),
            in_soil=self.in_soil,
            height=self.height,
            least_thickness=self.least_thickness,
            ultimate=dict.fromkeys(zones, Envelope(self.thickness)),
        )

    def roughly(self, rules: Rules) -> "BarePanel":
        """One that many shapes of tank share. A lower head never asks for more steel."""
        heads = tuple(
            (outer, _ROUGH_HEAD * math.floor(head / _ROUGH_HEAD)) for outer, head in self.heads
        )
        has_pours = rules.restraint and rules.restraint.pour_length
        return self._replace(heads=heads, height=self.height if has_pours else None)
