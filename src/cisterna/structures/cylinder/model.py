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
_CLEAR = 0.006
"""Nearer points of a meridian are taken as one."""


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
    overhang: float = 0.0


class EaveRing(NamedTuple):
    width: float
    depth: float
    tendons: int
    force: float
    """Of each tendon, after all losses."""


class RoofJoint(Enum):
    MONOLITHIC = "monolithic"
    HINGED = "hinged"
    SLIDING = "sliding"


class Roof(NamedTuple):
    thickness: float
    rise: float
    is_dome: bool
    joint: RoofJoint
    finishes: float
    live_load: float
    ring: EaveRing | None


class Warming(NamedTuple):
    uniform: float
    difference: float
    """The outer face less the inner."""


class Season(NamedTuple):
    name: str
    wall: Warming
    roof: Warming
    expansion: float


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
    top_thickness: float | None = None
    roof: Roof | None = None
    seasons: tuple[Season, ...] = ()
    slides_during_stressing: bool = False

    @property
    def is_plain(self) -> bool:
        """Whether the closed form covers it. `loads` and `actions` know of nothing more."""
        has_toe = self.slab and self.slab.overhang
        is_tapered = self.top_thickness not in (None, self.wall.thickness)
        return not any((has_toe, is_tapered, self.roof, self.seasons, self.slides_during_stressing))

    def clear_of_joints(self, height: float) -> float:
        """A tendon at an end that slides is on the wall's side of the joint."""
        foot_slides = self.slides_during_stressing and self.base is Base.COUPLED
        roof_slides = self.roof is not None and self.roof.joint is RoofJoint.SLIDING
        top = round(self.wall.height - _CLEAR, 9) if roof_slides else self.wall.height
        return min(max(height, _CLEAR * foot_slides), top)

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
