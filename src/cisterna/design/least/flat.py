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
    unbent,
    width_without_ends,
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

    def rows(self, axis: int, spacing: Floats) -> Floats:
        """Of the base bars along that axis. One that an opening may cut counts for nothing."""
        found = np.ceil(over_spacing(self.width(axis) - SLACK, spacing)) + 1
        if self.openings:
            clear = self.meshes.rules.cover + self.meshes.thickest
            cut = sum(size[1 - axis] + 2 * clear for size in self.openings)
            found = (found - np.ceil(over_spacing(cut, spacing)) - len(self.openings) - 1).clip(0)
        return np.asarray(found)

    def straight(self, axis: int) -> float:
        """The least length of the bars along that axis, between their bends."""
        return self.size[axis] + sum(unbent(self.meshes, one) for one in self.sides[axis])


def laid_steel(panel: LeastRectangle, stock: float) -> float:
    """With every row's ends and laps, and the extra bars that the least steel of an edge needs."""
    by_axis = [_of_meshes(panel, axis, stock) for axis in (0, 1)]
    return least_of_panel(np.stack(by_axis, axis=1))


def _of_meshes(panel: LeastRectangle, axis: int, stock: float) -> Floats:
    """By (face, diameter over it, diameter). A closer spacing than the widest only adds rows."""
    own, ends, straight = panel.meshes, panel.sides[axis], panel.straight(axis)
    alone, with_extras = own.alone[:, axis], own.with_extras[:, axis]
    if min(panel.width(axis), straight) < 4 * LEG_STEP:  # It may get a lone bar, or none.
        return np.zeros(alone.shape)
    by_side = {side: past_the_side(own, axis, side, straight) for side in set(ends)}
    past = [by_side[side] for side in ends]
    length = _lapped(panel.size[axis] + past[0] + past[1], own.lap[:, axis], stock)
    missed = sum(
        max(width_without_ends(own, end, beside) for end in ends)
        for beside in panel.sides[1 - axis]
    )

    def laid(spacing: Floats, extra: Floats | None = None) -> Floats:
        rows = panel.rows(axis, spacing)
        bare = np.minimum((missed > 0) * (over_spacing(missed, spacing) + 3), rows)
        found = rows * length - bare * (length - straight + _LOST_BY_A_BAR).clip(0)
        if extra is not None:
            gaps = np.ceil(over_spacing(panel.size[1 - axis] - SLACK, spacing))
            found += (np.minimum(rows - 1, gaps) - bare).clip(0) * extra
        return np.where(spacing > 0, found, np.inf)

    least = laid(alone)
    if (with_extras > alone).any():
        least = np.minimum(least, laid(with_extras, _extra_length(panel, axis, past)))
    return np.asarray(np.pi * own.diameter**2 / 4 * least)


def _lapped(length: Floats, lap: Floats, stock: float) -> Floats:
    """As it is cut, in the fewest pieces that the stock allows."""
    length = length - _LOST_BY_A_BAR
    if length.max() <= stock:
        return length
    lap = np.minimum(lap, stock / 2)
    laps = (length > stock) * (np.ceil((length - lap - SLACK) / (stock - lap)) - 1)
    return np.asarray(length + laps * (lap - _LOST_BY_A_BAR))


def _extra_length(panel: LeastRectangle, axis: int, past: list[Floats]) -> Floats:
    """Where the base has too little steel for the edge zones, this much lies in each of its gaps.

    A bar runs on past the zone for its shift and anchorage, and ends at the side as the base's do.
    """
    beyond = panel.meshes.shift + panel.meshes.anchorage[:, axis]
    ends = np.minimum(past[0], beyond) + np.minimum(past[1], beyond)
    between = np.minimum(2 * (panel.edge_zone + beyond), panel.size[axis])
    return np.asarray((ends + between - 2 * _LOST_BY_A_BAR).clip(0) * (panel.edge_zone > 0))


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
