"""A rectangular tank by its mid-surfaces, and the loads on it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

from cisterna.design.actions import Action, Actions, ActionType, Grouping, Load
from cisterna.mechanics.material import Material
from cisterna.mechanics.ramp import Ramp, scaled
from cisterna.structures.box_tank.features import BoxFeatures, PileGroup, TankFrame
from cisterna.structures.surroundings import UPLIFT, WEIGHT, Liquid, Overburden, Soil, Subgrade

LIVE_LOAD = Load("Q", Action("Q", ActionType.LIVE_LOAD))


@dataclass(frozen=True)
class Lid:
    thickness: float
    hinged: bool
    finishes: float = 0.0
    live_load: float = 0.0
    earth_depth: float = 0.0


@dataclass(frozen=True)
class Columns:
    """A pinned support under each corner."""

    width: float


class Divider(NamedTuple):
    position: float
    thickness: float
    as_walls: bool = False
    """Whether it keeps the outer walls' thickness when that is sized."""


@dataclass(frozen=True)
class LoadCase:
    """A sum of the tank's loads, as pressures. Those on slabs are downwards."""

    name: str
    weight_factor: float
    filled: tuple[float, ...]
    """The factor on the liquid in each cell, along x first."""
    liquid: Liquid
    outside: tuple[Ramp, ...]
    """On the outer walls, outwards."""
    finishes: float
    lid_pressure: float
    on_overhang: float
    uplift: float

    @property
    def wall_pressure(self) -> tuple[Ramp, ...]:
        """Outwards, for a tank of one cell."""
        return scaled(self.liquid.wall_pressure(), self.filled[0]) + self.outside

    @property
    def base_pressure(self) -> float:
        """For a tank of one cell."""
        return self.finishes + self.filled[0] * self.liquid.base_pressure - self.uplift


@dataclass(frozen=True)
class BoxTank:
    length: float
    width: float
    height: float
    wall_thickness: float
    base_thickness: float
    material: Material
    liquid: Liquid
    support: Subgrade | Columns | TankFrame | PileGroup
    base_finishes: float = 0.0
    lid: Lid | None = None
    soil: Soil | None = None
    dividers: tuple[tuple[Divider, ...], tuple[Divider, ...]] = ((), ())
    """Those across x, then those across y, each in order."""
    overhang: float = 0.0
    features: BoxFeatures = field(default_factory=BoxFeatures)
    """A tank with any, or on a frame or piles, is solved as a shell and not by the loads below."""

    @property
    def sides(self) -> tuple[float, float]:
        return self.length, self.width

    @property
    def plan_area(self) -> float:
        return self.length * self.width

    @property
    def base_area(self) -> float:
        return (self.length + 2 * self.overhang) * (self.width + 2 * self.overhang)

    @property
    def _outer_volume(self) -> float:
        walls = 2 * (self.length + self.width) * self.height * self.wall_thickness
        lid = self.plan_area * self.lid.thickness if self.lid else 0
        return walls + lid + self.base_area * self.base_thickness

    @property
    def is_plain(self) -> bool:
        return not self.overhang and not any(self.dividers)

    def walls_across(self, axis: int) -> list[float]:
        """The positions of the outer walls and dividers."""
        inner = (divider.position for divider in self.dividers[axis])
        return [0.0, *inner, (self.length, self.width)[axis]]

    @cached_property
    def cells(self) -> list[tuple[tuple[float, float], tuple[float, float]]]:
        """The range in x and in y of each, along x first."""
        return [(x, y) for y, x in product(*(pairwise(self.walls_across(a)) for a in (1, 0)))]

    def vertical_loads(self, case: LoadCase) -> Iterator[tuple[float, float, float]]:
        """Each downward force, with its x and y."""
        x, y = self.length / 2, self.width / 2
        concrete = case.weight_factor * self.material.unit_weight
        yield (
            concrete * self._outer_volume + self.plan_area * (case.finishes + case.lid_pressure),
            x,
            y,
        )
        yield (self.base_area - self.plan_area) * case.on_overhang, x, y
        yield -self.base_area * case.uplift, x, y
        for position, thickness, _ in self.dividers[0]:
            yield concrete * self.height * thickness * self.width, position, y
        for position, thickness, _ in self.dividers[1]:
            yield concrete * self.height * thickness * self.length, x, position
        for filled, ((x0, x1), (y0, y1)) in zip(case.filled, self.cells, strict=True):
            pressure = filled * case.liquid.base_pressure
            yield pressure * (x1 - x0) * (y1 - y0), (x0 + x1) / 2, (y0 + y1) / 2

    def vertical_load(self, case: LoadCase) -> float:
        """What the ground or the columns carry."""
        return sum(force for force, _, _ in self.vertical_loads(case))

    @cached_property
    def ground(self) -> Soil | None:
        """The soil, up to the top of any that lies on the lid."""
        cover = self.lid.earth_depth if self.lid else 0.0
        return replace(self.soil, height=self.soil.height + cover) if self.soil else None

    @property
    def water_table(self) -> float:
        """The groundwater's height; 0 if there is none."""
        return (self.soil.groundwater_height or 0.0) if self.soil else 0.0

    def on_lid(self, part: Overburden) -> float:
        """A surcharge on ground that is level with the lid stays beside it."""
        return part.vertical(self.height) if self.lid and part.level > self.height else 0.0

    @cached_property
    def liquids(self) -> list[Load]:
        """The liquid in each cell."""
        count, columns = len(self.cells), len(self.dividers[0]) + 1
        names = [f"L{cell + 1}" if count > 1 else "L" for cell in range(count)]
        return [
            Load(name, Action(name, ActionType.LIQUID, cell=(cell % columns, cell // columns)))
            for cell, name in enumerate(names)
        ]

    @cached_property
    def actions(self) -> Actions:
        loads = [WEIGHT, *([LIVE_LOAD] if self.lid and self.lid.live_load else []), *self.liquids]
        if self.ground:
            loads += self.ground.parts()
            loads += [UPLIFT] if self.water_table else []
        return Actions(loads)

    @cached_property
    def situations(self) -> list[Grouping]:
        return self.actions.situations()

    def load_cases(self) -> list[LoadCase]:
        return [self.load_case(situation.name, situation.shares) for situation in self.situations]

    def load_case(self, name: str, weights: Sequence[float]) -> LoadCase:
        of = dict(zip(self.actions.loads, weights, strict=True))
        outside: tuple[Ramp, ...] = ()
        on_lid = on_overhang = uplift = 0.0
        if lid := self.lid:
            on_lid = of[WEIGHT] * lid.finishes + of.get(LIVE_LOAD, 0.0) * lid.live_load
        if soil := self.ground:
            for load, part in soil.parts().items():
                outside += scaled(part.wall_pressure(self.height), of[load])
                on_lid += of[load] * self.on_lid(part)
                on_overhang += of[load] * part.vertical(0.0)
            uplift = of.get(UPLIFT, 0.0) * soil.uplift(self.base_thickness)
        return LoadCase(
            name,
            weight_factor=of[WEIGHT],
            filled=tuple(of[liquid] for liquid in self.liquids),
            liquid=self.liquid,
            outside=outside,
            finishes=of[WEIGHT] * self.base_finishes,
            lid_pressure=on_lid,
            on_overhang=on_overhang,
            uplift=uplift,
        )
