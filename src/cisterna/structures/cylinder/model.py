"""A cylindrical tank and the actions on it."""

import math
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from cisterna.mechanics.cylinders.wall import Wall, WallLoad
from cisterna.structures.surroundings import Liquid, Soil, Subgrade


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


class Action(NamedTuple):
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

    def actions(self) -> dict[str, Action]:
        wall, found = self.wall, {}
        if self.liquid:
            load = WallLoad(self.liquid.wall_pressure())
            found["liquid"] = Action(load, self.liquid.base_pressure)
        if self.tendons:
            rings = [(height, -force / wall.radius) for height, force in self.tendons]
            found["prestress"] = Action(WallLoad(rings=rings))
        if self.soil:
            found["soil"] = Action(WallLoad(self.soil.wall_pressure()), -self.soil.uplift)
        unit_weight = wall.material.unit_weight
        found["self_weight"] = Action(
            WallLoad(),
            unit_weight * self.slab.thickness if self.slab else 0.0,
            unit_weight * wall.thickness * wall.height,
        )
        return found

    def vertical_load(self, action: Action) -> float:
        return self.plan_area * (action.on_slab + 2 * action.down_the_wall / self.wall.radius)
