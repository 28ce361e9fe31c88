"""The least steel that `bars/round` lays in a cylindrical wall, a slab or a roof, in m³.

Bars that stand in for a mesh, where parts meet or at a centre, never have less area than its own.
"""

import math
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.round.centres import CORNERS
from cisterna.design.least.meshes import LeastMeshes, least_of_panel, over_spacing
from cisterna.mechanics.arrays import Floats

_LOST_BY_AN_END = 0.025
"""To the rounding of its legs."""
_OUTWARDS = np.array([1.0, -1.0])[:, None, None]


class RoundEnd(NamedTuple):
    is_anchored: bool = False
    """Whether its bars are anchored in a joint, which they must be in full."""
    hidden: float | None = 0.0
    """The length that may lie in a part that it is hinged to. None if another carries it on."""


def wall_steel(
    own: LeastMeshes,
    radius: float,
    height: float,
    ends: tuple[RoundEnd, RoundEnd],
    stock: float,
    taper: float = 0.0,
) -> float:
    """Its hoops are its x. `taper` is how far a face may lie inside that of its thickest part."""
    hoops, uprights = own.widest[:, 0], own.widest[:, 1]
    girth = 2 * math.pi * (radius + _OUTWARDS * (own.thickness / 2 - own.inset) - taper)
    rows, length = over_spacing(height, hoops), height + 0 * girth
    for end in ends:
        if end.hidden is None:
            continue
        # No bar stops farther than this from an end. A hoop that must stop short lies right there,
        # and so serves half a spacing more.
        short = end.hidden + 2 * own.inset
        rows = rows - over_spacing((short - hoops / 2).clip(0), hoops)
        past = _anchored(own)[:, 1] if end.is_anchored else -short
        length = length + past - _LOST_BY_AN_END
    # A hoop has a lap for each piece.
    lap = own.lap[:, 0]
    hoop = girth + np.ceil(girth / np.maximum(stock - lap, stock / 4) - 1e-6) * (lap - 0.005)
    steel = rows.clip(0) * hoop, over_spacing(girth, uprights) * length.clip(0)
    possible = np.where(own.widest > 0, np.stack(steel, axis=1), np.inf)
    return least_of_panel(np.pi * own.diameter**2 / 4 * possible)


def cap_steel(
    own: LeastMeshes, area: float, rim: float, end: RoundEnd, has_own_centre: bool
) -> float:
    """Of a slab or a roof, whose radial bars are its x. `rim` is the length of its outer edge."""
    radial, hoops = own.widest[:, 0], own.widest[:, 1]
    # As in a wall, but the last hoop may serve half a spacing less.
    short = 0.0 if end.hidden is None else end.hidden + 2 * own.inset
    past = _anchored(own)[:, 0] if end.is_anchored else -short
    inwards = _into_the_centre(own, rim / (2 * math.pi)) * has_own_centre
    covered = area + rim * (past + inwards - _LOST_BY_AN_END), area - rim * (short + hoops / 2)
    steel = [over_spacing(one.clip(0), s) for one, s in zip(covered, (radial, hoops), strict=True)]
    possible = np.where(own.widest > 0, np.stack(steel, axis=1), np.inf)
    return least_of_panel(np.pi * own.diameter**2 / 4 * possible)


def _anchored(own: LeastMeshes) -> Floats:
    """How far a bar runs on past where it is needed, so that two which meet there lap."""
    return np.asarray(np.maximum(own.anchorage, own.lap / 2))


def _into_the_centre(own: LeastMeshes, radius: float) -> Floats:
    """Each radial bar is anchored inwards too, if the square mesh is wide enough for that."""
    past = _anchored(own)
    longest = float((past * (own.diameter <= own.thickest)).max())
    # The square mesh is an anchorage wide at least, unless its corners would leave the concrete.
    square = np.minimum(past[:, 0], (radius - own.thickness - 2 * own.deepest - longest) / CORNERS)
    return np.asarray((square - 2 * own.inset).clip(0))
