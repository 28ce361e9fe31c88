"""How much more or less each load weighs on a box tank's real solids, and where it acts."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.structures.box_tank.features import SIDES, SIDES_ACROSS, Range, area_of
from cisterna.structures.box_tank.layout import all_walls, rooms, walls_across
from cisterna.structures.box_tank.model import BoxTank

Corner = tuple[float, float, float]


class Real(NamedTuple):
    share: float
    """Of what the load weighs on the mid-surfaces."""
    centre: tuple[float, float]


def _moments(plan: Sequence[Range], margin: float = 0.0) -> Floats:
    """The area of a rectangle, and that times its centre's x and y."""
    return area_of(plan, margin) * np.array([1, sum(plan[0]) / 2, sum(plan[1]) / 2])


def _total(plans: Sequence[Sequence[Range]]) -> Floats:
    return sum(map(_moments, plans), np.zeros(3))


def _real(moments: Floats, modelled: float) -> Real:
    size, x, y = moments.tolist()
    if size <= 0 or not modelled:
        return Real(0.0, (0.0, 0.0))
    return Real(size / modelled, (x / size, y / size))


class SolidShares:
    """The slab reaches the walls' outer faces or its overhang, and the walls stand on it."""

    def __init__(self, tank: BoxTank) -> None:
        self._tank, self._features = tank, tank.features
        faces = {
            side: walls_across(tank, axis)[end].thickness / 2
            for axis in (0, 1)
            for side, end in zip(SIDES_ACROSS[axis], (0, -1), strict=True)
        }
        self._outer = self._plan(faces)
        self._slab = self._plan({side: max(tank.overhang, faces[side]) for side in SIDES})
        self._floor = tank.base_thickness / 2
        self._ceiling = tank.height - (tank.lid.thickness / 2 if tank.lid else 0.0)
        self._rooms = rooms(tank)

    def _plan(self, reaches: dict[str, float]) -> list[Range]:
        sides = zip(SIDES_ACROSS, self._tank.sides, strict=True)
        return [(-reaches[near], side + reaches[far]) for (near, far), side in sides]

    def _openings(self, panel: str) -> list[tuple[Range, Range]]:
        return [one.ranges for one in self._features.openings if one.panel == panel]

    def _columns_in(self, cell: tuple[Range, Range]) -> Floats:
        found = np.zeros(3)
        if columns := self._features.lid_columns:
            for _, x, y in columns.grid.crossings():
                if cell[0][0] < x < cell[0][1] and cell[1][0] < y < cell[1][1]:
                    found += columns.section.area * np.array([1, x, y])
        return found

    def _sump(self, margin: float) -> Floats:
        sump = self._features.sump
        return _moments(sump.ranges, margin) * sump.depth if sump else np.zeros(3)

    def blocks(self) -> Iterator[tuple[Corner, Corner]]:
        """The slab, all that stands on it, and any sump, by their outer faces."""
        floor, top = self._floor, 2 * self._tank.height - self._ceiling
        blocks = [(self._slab, -floor, floor), (self._outer, floor, top)]
        if sump := self._features.sump:
            plan = [(start - floor, end + floor) for start, end in sump.ranges]
            blocks.append((plan, -sump.depth - floor, -floor))
        for (x, y), low, high in blocks:
            yield (x[0], y[0], low), (x[1], y[1], high)

    @property
    def base(self) -> Real:
        return _real(_moments(self._slab), self._tank.base_area)

    @property
    def walls(self) -> Real:
        """They are the block between floor and ceiling less the cells, and make up for columns."""
        tank, clear = self._tank, self._ceiling - self._floor
        walls, gaps = all_walls(tank), np.zeros(3)
        for wall in walls:
            for ranges in self._openings(wall.name):
                centre = np.insert([sum(ranges[0]) / 2], wall.across, wall.position)
                gaps += area_of(ranges) * wall.thickness * np.array([1, *centre])
        modelled = sum(tank.sides[1 - w.across] * tank.height * w.thickness for w in walls)
        real = (_moments(self._outer) - _total(self._rooms)) * clear - gaps
        real -= sum(map(self._columns_in, tank.cells)) * (tank.height - clear)
        return _real(real, modelled - float(gaps[0]))

    @property
    def lid(self) -> Real:
        gaps = _total(self._openings("lid"))
        return _real(_moments(self._outer) - gaps, self._tank.plan_area - float(gaps[0]))

    @property
    def on_lid(self) -> Real:
        return _real(_moments(self._outer), self._tank.plan_area)

    @property
    def finishes(self) -> Real:
        return _real(_total(self._rooms), self._tank.plan_area)

    def liquid(self, cell: int, has_sump: bool) -> Real:
        tank, plan = self._tank, self._tank.cells[cell]
        depth = max(min(tank.liquid.depth, self._ceiling) - self._floor, 0.0)
        real = depth * (_moments(self._rooms[cell]) - self._columns_in(plan))
        modelled = tank.liquid.depth * area_of(plan) + has_sump * float(self._sump(0.0)[0])
        return _real(real + has_sump * self._sump(-self._floor), modelled)

    def toe(self, side: str) -> Real:
        """The strips to the south and north take the corners."""
        tank, axis = self._tank, int(side in SIDES_ACROSS[1])
        end = SIDES_ACROSS[axis].index(side)
        low, high = sorted((self._outer[axis][end], self._slab[axis][end]))
        strip = (self._slab[0], (low, high)) if axis else ((low, high), self._outer[1])
        length = tank.length + 2 * tank.overhang if axis else tank.width
        return _real(_moments(strip), tank.overhang * length)

    @property
    def uplift(self) -> Real:
        head = self._tank.water_table + self._floor
        real = head * _moments(self._slab) + self._sump(self._floor)
        return _real(real, head * self._tank.base_area + float(self._sump(0.0)[0]))

    @property
    def water_on_lid(self) -> Real:
        """Its top lies half a thickness nearer to the water table."""
        head = self._tank.water_table - self._tank.height
        real = max(head - (self._tank.height - self._ceiling), 0.0) * _moments(self._outer)
        return _real(real, head * self._tank.plan_area)
