"""The mid-surface of a wall or slab, or of one flat part of it."""

from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.solids.plane import MidPlane
from cisterna.notices import Notice

HEALED = 0.05
"""The widest gap between two solids that is closed, in m."""
THINNEST = 0.015
"""A narrower strip of concrete is a sliver, and is removed."""
EXACT = 0.005
"""A gap or a move up to this needs no note: the mesh would weld it."""


@dataclass(eq=False)
class MidSurface:
    plane: MidPlane
    region: BaseGeometry
    thickness: float
    margin: float = 0.0
    """How much further than half its thickness its real faces may lie."""
    element: int = -1
    """The surfaces of one element meet already."""
    name: str = ""
    notes: list[Notice] = field(default_factory=list)
    ideal: BaseGeometry | None = None
    """For a facet: its region without the openings."""

    @property
    def reach(self) -> float:
        return self.thickness / 2 + self.margin

    @property
    def corners(self) -> Floats:
        return self.plane.corners(self.region)

    def box(self) -> Floats:
        """Its lowest and highest corner, with room for its thickness and a gap."""
        corners, room = self.corners, self.reach + HEALED
        return np.array([corners.min(axis=0) - room, corners.max(axis=0) + room])


def millimetres(length: float) -> int:
    """For a note. Whole numbers let equal notes be listed together."""
    return round(1000 * float(length))


def place(position: Floats) -> dict[str, float]:
    return dict(zip("xyz", (position.round(2) + 0.0).tolist(), strict=True))


def boxes_that_meet(boxes: list[Floats], others: list[Floats]) -> list[Ints]:
    """For each of `boxes`, the indices of the `others` that it touches, in order."""
    if not boxes or not others:
        return [np.zeros(0, dtype=int) for _ in boxes]
    own, theirs = np.array(boxes), np.array(others)
    tree = shapely.STRtree(shapely.box(*theirs[:, :, :2].reshape(-1, 4).T))
    found = []
    for low, high in own:
        near = np.sort(tree.query(shapely.box(low[0], low[1], high[0], high[1])))
        found.append(near[(theirs[near, 0, 2] <= high[2]) & (theirs[near, 1, 2] >= low[2])])
    return found
