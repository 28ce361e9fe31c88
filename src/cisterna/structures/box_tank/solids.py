"""How much more or less each load weighs on a box tank's real solids than on its mid-surfaces."""

from cisterna.structures.box_tank.features import SIDES, SIDES_ACROSS, Range, area_of
from cisterna.structures.box_tank.layout import all_walls, rooms, walls_across
from cisterna.structures.box_tank.model import BoxTank


class SolidShares:
    """The slab reaches the walls' outer faces or its overhang, and the walls stand on it."""

    def __init__(self, tank: BoxTank) -> None:
        self._tank, self._features = tank, tank.features
        self._faces = {
            side: walls_across(tank, axis)[end].thickness / 2
            for axis in (0, 1)
            for side, end in zip(SIDES_ACROSS[axis], (0, -1), strict=True)
        }
        self._reaches = {side: max(tank.overhang, self._faces[side]) for side in SIDES}
        self._outer_plan, self._slab = self._plan(self._faces), self._plan(self._reaches)
        self._floor = tank.base_thickness / 2
        self._ceiling = tank.height - (tank.lid.thickness / 2 if tank.lid else 0.0)
        self._rooms = rooms(tank)

    def _side(self, axis: int, reaches: dict[str, float]) -> float:
        return self._tank.sides[axis] + sum(reaches[side] for side in SIDES_ACROSS[axis])

    def _plan(self, reaches: dict[str, float]) -> float:
        return self._side(0, reaches) * self._side(1, reaches)

    def _open(self, panel: str) -> float:
        return sum(one.area for one in self._features.openings if one.panel == panel)

    def _columns_in(self, cell: tuple[Range, Range]) -> float:
        """Their area in plan."""
        if not (columns := self._features.lid_columns):
            return 0.0
        counts = [
            sum(start < at < end for at in lines)
            for lines, (start, end) in zip(columns.grid, cell, strict=True)
        ]
        return counts[0] * counts[1] * columns.section.area

    def _sump(self, margin: float) -> float:
        sump = self._features.sump
        return area_of(sump.ranges, margin) * sump.depth if sump else 0.0

    @property
    def margin(self) -> float:
        """By which the slab is larger all round than it is modelled."""
        return min(self._reaches.values()) - self._tank.overhang

    @property
    def base(self) -> float:
        return self._slab / self._tank.base_area

    @property
    def walls(self) -> float:
        """They are the block between floor and ceiling less the cells, and make up for columns."""
        tank, clear = self._tank, self._ceiling - self._floor
        walls = all_walls(tank)
        gaps = sum(self._open(wall.name) * wall.thickness for wall in walls)
        modelled = sum(tank.sides[1 - w.across] * tank.height * w.thickness for w in walls) - gaps
        real = (self._outer_plan - sum(map(area_of, self._rooms))) * clear - gaps
        real -= sum(map(self._columns_in, tank.cells)) * (tank.height - clear)
        return max(real, 0.0) / modelled

    @property
    def lid(self) -> float:
        return (self._outer_plan - self._open("lid")) / (self._tank.plan_area - self._open("lid"))

    @property
    def on_lid(self) -> float:
        return self._outer_plan / self._tank.plan_area

    @property
    def finishes(self) -> float:
        return sum(map(area_of, self._rooms)) / self._tank.plan_area

    def liquid(self, cell: int, has_sump: bool) -> float:
        tank, plan = self._tank, self._tank.cells[cell]
        depth = max(min(tank.liquid.depth, self._ceiling) - self._floor, 0.0)
        real = depth * (area_of(self._rooms[cell]) - self._columns_in(plan))
        modelled = tank.liquid.depth * area_of(plan) + has_sump * self._sump(0.0)
        return (real + has_sump * self._sump(-self._floor)) / modelled if modelled else 0.0

    def toe(self, side: str) -> float:
        """The strips to the south and north take the corners."""
        tank, width = self._tank, self._reaches[side] - self._faces[side]
        if side in SIDES_ACROSS[1]:
            real, modelled = self._side(0, self._reaches), tank.length + 2 * tank.overhang
        else:
            real, modelled = self._side(1, self._faces), tank.width
        return width * real / (tank.overhang * modelled)

    @property
    def uplift(self) -> float:
        head = self._tank.water_table + self._floor
        real = head * self._slab + self._sump(self._floor)
        return real / (head * self._tank.base_area + self._sump(0.0))

    @property
    def water_on_lid(self) -> float:
        """Its top lies half a thickness nearer to the water table."""
        head = self._tank.water_table - self._tank.height
        return self.on_lid * max(head - (self._tank.height - self._ceiling), 0.0) / head
