"""The least steel that `bars/flat` lays in a rectangular panel, in m³.

Laid steel does not grow steadily with need, so every option that the rules allow is priced, each
from below, and the least is taken. Links, ties, trimmers and diagonals only add to it.
"""

import math
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.dowels import dowel_bars
from cisterna.design.bars.flat.hooks import LEG_STEP
from cisterna.design.bars.flat.slabs import SLACK, bar_area
from cisterna.design.least.flat_ends import (
    LOST_BY_A_LEG,
    PanelSide,
    past_the_side,
    rows_without_ends,
    unbent,
)
from cisterna.design.least.meshes import LeastMeshes, least_of_panel, over_spacing
from cisterna.mechanics.arrays import Floats

_LOST_BY_A_BAR = 1.5 * LOST_BY_A_LEG
"""Its straight run is rounded down, and its cut length to the nearest."""


class LeastRectangle(NamedTuple):
    meshes: LeastMeshes
    size: tuple[float, float]
    """Of its mid-surface."""
    sides: tuple[tuple[PanelSide, PanelSide], tuple[PanelSide, PanelSide]]
    """Where its bars along x end, and those along y."""
    edge_zone: float = 0.0
    """How far that surely reaches from each side."""
    openings: tuple[tuple[float, float], ...] = ()
    """The size of each."""

    def width(self, axis: int) -> float:
        """From the first to the last row of the bars along that axis."""
        return self.size[1 - axis] + sum(one.last_row(self.meshes) for one in self.sides[1 - axis])

    def cut_off(self, axis: int) -> float:
        """The width of the rows that an opening may cut. They count for nothing."""
        clear = self.meshes.rules.cover + self.meshes.thickest
        return sum(size[1 - axis] + 2 * clear for size in self.openings)

    def straight(self, axis: int) -> float:
        return self.size[axis] + sum(unbent(self.meshes, one) for one in self.sides[axis])


def laid_steel(panel: LeastRectangle, stock: float) -> float:
    """With every row's ends and laps, and the extra bars that the least steel of an edge needs."""
    by_axis = [_of_meshes(panel, axis, stock) for axis in (0, 1)]
    return least_of_panel(np.stack(by_axis, axis=1))


def _of_meshes(panel: LeastRectangle, axis: int, stock: float) -> Floats:
    """By (face, diameter over it, diameter)."""
    own, ends, straight = panel.meshes, panel.sides[axis], panel.straight(axis)
    alone, with_extras = own.alone[:, axis], own.with_extras[:, axis]
    if min(width := panel.width(axis), straight) < 4 * LEG_STEP:  # It may get a lone bar, or none.
        return np.zeros(alone.shape)
    past = [past_the_side(own, axis, side, straight) for side in ends]
    length = panel.size[axis] + past[0] + past[1] - _LOST_BY_A_BAR
    lap = np.minimum(own.lap[:, axis], stock / 2)
    laps = np.where(length > stock, np.ceil((length - lap - SLACK) / (stock - lap)) - 1, 0)
    length = length + laps * (lap - _LOST_BY_A_BAR)
    bent = (length - straight + _LOST_BY_A_BAR).clip(0)
    missed = [rows_without_ends(own, end, one) for end in ends for one in panel.sides[1 - axis]]
    missed_width = np.maximum(missed[0], missed[2]) + np.maximum(missed[1], missed[3])

    def rows(spacing: Floats) -> tuple[Floats, Floats]:
        """How many there are, and how many of those may lack their ends."""
        found = np.ceil(over_spacing(width - SLACK, spacing)) + 1
        if panel.openings:
            lost = np.ceil(over_spacing(panel.cut_off(axis), spacing)) + len(panel.openings) + 1
            found = (found - lost).clip(0)
        bare = np.where(missed_width > 0, over_spacing(missed_width, spacing) + 3, 0)
        return found, np.minimum(bare, found)

    def base(spacing: Floats) -> Floats:
        count, bare = rows(spacing)
        return np.where(spacing > 0, count * length - bare * bent, np.inf)

    # Where the base has too little steel for the edge zone, a bar lies in every gap. It runs on
    # past the zone for its shift and anchorage, and ends at the side as the base's bars do.
    beyond = own.shift + own.anchorage[:, axis]
    pieces = sum(np.minimum(one, beyond) + panel.edge_zone + beyond for one in past)
    extra = np.minimum(pieces, panel.size[axis] + sum(np.minimum(one, beyond) for one in past))
    count, bare = rows(with_extras)
    gaps = np.minimum(count - 1, np.ceil(over_spacing(panel.size[1 - axis] - SLACK, with_extras)))
    extras = (gaps - bare).clip(0) * (extra - 2 * _LOST_BY_A_BAR).clip(0) * (panel.edge_zone > 0)
    return np.asarray(
        np.pi * own.diameter**2 / 4 * np.minimum(base(alone), base(with_extras) + extras)
    )


def dowel_steel_at_least(panel: LeastRectangle) -> float:
    """Along each side that stops at a hinge. None count unless the thickest listed would fit."""
    own, found = panel.meshes, 0.0
    lightest = dowel_bars(0.0, math.inf, own.rules)
    size, spacing, thickest = float(lightest.diameter), lightest.spacing, max(own.rules.diameters)
    legs = [
        own.rules.standard.anchorage(one, good_bond=False) + one / 2 for one in (size, thickest)
    ]
    for axis, sides in enumerate(panel.sides):
        for side in sides:
            if not side.stops_short or not side.other or panel.openings:
                continue
            cover = max(own.rules.cover, side.other.rules.cover) + thickest / 2
            if legs[1] + LEG_STEP + cover - side.reach < min(side.clear, panel.size[axis]):
                # Evenly along the side, wherever both panels have room for them.
                lost = sum(max(cover - one.reach, 0.0) for one in panel.sides[1 - axis])
                count = math.floor((panel.size[1 - axis] - lost) / spacing)
                bend = own.rules.standard.mandrel(size, False) / 2 + size
                length = 2 * legs[0] - side.reach - bend / 2 - _LOST_BY_A_BAR
                found += max(count, 0) * bar_area(size) * length
    return found
