"""A cylindrical tank and the loads on it."""

import math
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import NamedTuple

from cisterna.design.actions import Action, Actions, ActionType, Load
from cisterna.mechanics.cylinders.wall import Wall, WallLoad
from cisterna.structures.surroundings import UPLIFT, WEIGHT, Liquid, Soil, Subgrade

LIQUID = Load("L", Action("L", ActionType.LIQUID))
PRESTRESS = Load("P", Action("P", ActionType.PRESTRESS))


class Base(Enum):
    SLIDING = "sliding"
    HINGED = "hinged"
    FIXED = "fixed"
    COUPLED = "coupled"
    VILARDELL = "Vilardell"


class Tendon(NamedTuple):
    height: float
    force: float


class Slab(NamedTuple):
    thickness: float
    subgrade: Subgrade


class TankLoad(NamedTuple):
    on_wall: WallLoad
    on_slab: float = 0.0
    """Uniform, downwards."""
    down_the_wall: float = 0.0
    """Per metre of its foot."""


@dataclass(frozen=True)
class Cylinder:
    wall: Wall
    base: Base
    slab: Slab | None = None
    liquid: Liquid | None = None
    soil: Soil | None = None
    tendons: tuple[Tendon, ...] = ()

    @property
    def plan_area(self) -> float:
        return math.pi * self.wall.radius**2

    @property
    def has_groundwater(self) -> bool:
        return self.soil is not None and self.soil.groundwater_height is not None

    @cached_property
    def loads(self) -> dict[Load, TankLoad]:
        wall, slab = self.wall, self.slab.thickness if self.slab else 0.0
        concrete = wall.material.unit_weight
        found = {
            WEIGHT: TankLoad(WallLoad(), concrete * slab, concrete * wall.thickness * wall.height)
        }
        if self.tendons:
            rings = [(height, -force / wall.radius) for height, force in self.tendons]
            found[PRESTRESS] = TankLoad(WallLoad(rings=rings))
        if liquid := self.liquid:
            found[LIQUID] = TankLoad(WallLoad(liquid.wall_pressure()), liquid.base_pressure)
        if soil := self.soil:
            for load, part in soil.parts().items():
                found[load] = TankLoad(WallLoad(part.wall_pressure(wall.height)))
            if self.has_groundwater:
                found[UPLIFT] = TankLoad(WallLoad(), -soil.uplift(slab))
        return found

    @cached_property
    def actions(self) -> Actions:
        return Actions(list(self.loads))

    def vertical_load(self, load: TankLoad) -> float:
        return self.plan_area * (load.on_slab + 2 * load.down_the_wall / self.wall.radius)
