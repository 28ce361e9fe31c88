"""A bar at the end of its straight run, and the hook or loop that it can make there."""

import math
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.concrete import FlatSide
from cisterna.design.bars.flat.slabs import SLACK, MeshedSlab, distance_to, rounded_up
from cisterna.design.bars.meshes import FaceMesh
from cisterna.mechanics.arrays import Floats

TAIL_AT_90, _TAIL_AT_180 = 8, 5
"""Diameters of straight bar past a hook's bend: the longer of the two standards' for each."""
LEG_STEP = 0.05
_HOOK_STEP = 0.01
_STEEPEST_GRAZING = 0.2


class Arrival(NamedTuple):
    """A bar where it reaches the edge of its slab's room."""

    slab: MeshedSlab
    mesh: FaceMesh
    point: Floats
    way: Floats
    height: float
    """From the mid-surface, along the normal."""
    side: FlatSide | None
    behind: float
    """How far it has come in a straight line."""
    as_loop: bool = False

    @property
    def diameter(self) -> float:
        return float(self.mesh.base.diameter)

    @property
    def radius(self) -> float:
        """Of a bend's centre line."""
        return (self.slab.rules.standard.mandrel(self.diameter, False) + self.diameter) / 2

    @property
    def squareness(self) -> float:
        """The cosine of its angle to its side's normal; a bar that grazes is taken as steeper."""
        cosine = float(np.dot(self.slab.flat(self.way), self.side.outward)) if self.side else 1.0
        return max(cosine, _STEEPEST_GRAZING)

    def cut_by(self, turn: float) -> float:
        """What a bend saves of the length through its corner."""
        return self.radius * (2 * math.tan(turn / 2) - turn)

    def past(self, slab: MeshedSlab, height: float) -> float:
        """How far it has come since it crossed a plane of another slab."""
        level = float((self.point - slab.part.origin).dot(slab.normal))
        return (level - height) / float(self.way.dot(slab.normal))

    def past_side(self) -> tuple[float, float]:
        """How far it has come since its side, and at what share of that side."""
        if self.side is None:
            return 0.0, math.inf
        place, way = self.slab.place_of(self.point), self.slab.flat(self.way)
        ahead, share = distance_to(self.side.start, self.side.end, place, way)
        return (-ahead, share) if math.isfinite(ahead) else (0.0, share)


class BarEnd(NamedTuple):
    points: list[Floats]
    """From the end of its straight run, onwards."""
    kind: str
    anchored: float = math.inf
    """Its length past the face of the joint, if there is one."""
    carries_moment: bool = True


def hooked(bar: Arrival, straight: float) -> BarEnd:
    """Across the thickness, and back along the other face if `straight` leaves it short."""
    slab, size, radius = bar.slab, bar.diameter, bar.radius
    down = slab.normal * (-1 if bar.height > 0 else 1)
    to_cover = abs(bar.height) + slab.half - slab.rules.cover - size / 2
    hook = rounded_up(radius + (TAIL_AT_90 + 0.5) * size, _HOOK_STEP) - size / 2
    cut = bar.cut_by(math.pi / 2)
    if hook <= to_cover and straight + hook - cut >= bar.mesh.anchorage and not bar.as_loop:
        return BarEnd([bar.point, bar.point + hook * down], "hook", straight + hook - cut)
    # The return lies beside the other face's bars, in their layer.
    across = min(max(2 * abs(bar.height), 2 * radius), to_cover)
    least = radius + _TAIL_AT_180 * size
    if across > 2 * radius - SLACK and least < bar.behind:
        back = max(bar.mesh.anchorage - straight - across + 2 * cut, least)
        back = min(rounded_up(back + size / 2, LEG_STEP) - size / 2, bar.behind)
        corner = bar.point + across * down
        length = straight + across + back - 2 * cut
        return BarEnd([bar.point, corner, corner - back * bar.way], "loop", length)
    return BarEnd([bar.point], "straight", straight)
