"""How far the bars of a rectangular panel run past each of its sides, at least.

It follows `bars/flat`, for panels that meet at right angles. Lengths are those that are cut, and
arrays are by (face, diameter over it, diameter).
"""

import math
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.flat.hooks import TAIL_AT_90
from cisterna.design.least.meshes import OUTER_FIRST, LeastMeshes
from cisterna.mechanics.arrays import Floats

LOST_BY_A_LEG = 0.005
"""A leg's length is rounded down to this."""
_TAIL_AT_180 = 5
_IS_OUTER = np.array(OUTER_FIRST)[:, None, None]


class PanelSide(NamedTuple):
    """What a panel meets along one side."""

    other: LeastMeshes | None = None
    """None at a free edge."""
    is_hinged: bool = False
    stops_short: bool = False
    """At a hinge: whether it ends at the other's near face, and not at the far one."""
    is_corner: bool = False
    """Whether the other ends here too, so that the outer bars of the two lap."""
    clear: float = 0.0
    """The other's unbroken concrete, from this panel's mid-surface on."""

    @property
    def reach(self) -> float:
        """Of the concrete, past the mid-surface's side."""
        return (-1 if self.stops_short else 1) * self.other.thickness / 2 if self.other else 0.0

    @property
    def is_joint(self) -> bool:
        return self.other is not None and not self.is_hinged

    def room(self, own: LeastMeshes) -> float:
        """How far past the side its bars' centres may lie: in a joint, behind the other's."""
        layers = self.other.deepest if self.other and self.is_joint else 0.0
        return self.reach - max(own.rules.cover, layers) - own.thickest / 2

    def last_row(self, own: LeastMeshes) -> float:
        """Of the bars that run along the side, inside the hooks of those that cross it."""
        return self.room(own) - own.thickest


def past_the_side(own: LeastMeshes, axis: int, side: PanelSide, straight: float) -> Floats:
    """`straight` is the least length of the bars between their two ends."""
    size, anchorage = own.diameter, own.anchorage[:, axis]
    radius = (own.mandrel + size) / 2
    cut = radius * (2 - math.pi / 2)  # What a right-angled bend saves.
    if side.other and side.is_joint:
        return _in_joint(own, axis, side, side.other, radius, cut)
    height = abs(own.thickness / 2 - own.inset)
    to_cover = height + own.thickness / 2 - own.rules.cover - size / 2
    hook = radius + TAIL_AT_90 * size
    across = np.minimum(np.maximum(2 * height, 2 * radius), to_cover) - LOST_BY_A_LEG
    back = radius + _TAIL_AT_180 * size
    loop = across + back - 2 * cut
    # It has a hook if that fits and anchors it, or else a loop if that fits, or else no bend.
    can_loop = (to_cover >= 2 * radius) & (back < straight)
    bent = side.room(own) + np.where(hook <= to_cover, np.minimum(hook - cut, loop), loop)
    if side.reach > 0:  # Where it bears, a hook or a loop anchors it from the other's near face.
        anchored = np.minimum(anchorage, straight - 2 * cut) - side.reach - 2 * LOST_BY_A_LEG
        bent = np.maximum(bent, anchored)
    return np.asarray(np.where(can_loop, bent, side.room(own)) + 0 * anchorage)


def _in_joint(
    own: LeastMeshes, axis: int, side: PanelSide, other: LeastMeshes, radius: Floats, cut: Floats
) -> Floats:
    """A leg along the other's far face anchors it from the near one, as far as there is room."""
    size, anchorage = own.diameter, own.anchorage[:, axis]
    shortest = radius + TAIL_AT_90 * size
    room = side.clear - own.thickness / 2 - other.rules.cover - max(other.thickest, own.thickest)
    anchored = np.minimum(anchorage, room - cut - LOST_BY_A_LEG) - side.reach
    # Round the outside of a corner it turns for half a lap, and any leg has its tail.
    turns = np.maximum(own.lap[:, axis] / 2 * _IS_OUTER, shortest) * side.is_corner
    corner = np.maximum(side.reach - other.deepest - size / 2, 0.0)
    leg = corner + np.minimum(turns, room - LOST_BY_A_LEG) - cut
    is_first_choice = (room - cut >= anchorage) & side.is_corner
    found = np.where(is_first_choice, np.maximum(anchored, leg), anchored)
    return np.asarray(np.where(shortest <= room, found, unbent(own, side)))


def unbent(own: LeastMeshes, side: PanelSide) -> float:
    """The same for a bar that stops where its room does, or behind the other's layers."""
    return min(side.room(own), 0.0)


def width_without_ends(own: LeastMeshes, end: PanelSide, beside: PanelSide) -> float:
    """The width along `beside` whose bars may miss the concrete that `end` offers them."""
    if not end.other:
        return 0.0
    farthest = beside.reach - own.rules.cover - 1.5 * min(own.rules.diameters)
    # The other panel's room is within its own cover, and a side is not found from far past its end.
    in_other = beside.reach - end.other.rules.cover - end.other.thickest / 2
    found = min(in_other if end.is_joint else math.inf, own.thickness + own.rules.cover)
    return max(farthest - found, 0.0)
