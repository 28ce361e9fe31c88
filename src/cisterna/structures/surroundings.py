"""The liquid in a tank, the soil around it and the ground under it.

Heights are from the mid-surface of the base, and pressure on a wall is positive outwards.
"""

from dataclasses import dataclass
from typing import NamedTuple

from cisterna.design.actions import Action, ActionType, Load
from cisterna.mechanics.ramp import Ramp

WATER_UNIT_WEIGHT = 10.0

WEIGHT = Load("G", Action("G", ActionType.WEIGHT))
EARTH = Load("E", Action("E", ActionType.EARTH))
GROUNDWATER = Load("W", Action("W", ActionType.GROUNDWATER))
"""On the walls, and on whatever lies below the water table and faces up."""
UPLIFT = Load("", GROUNDWATER.action)
BUOYANCY = Load("", EARTH.action, needs=GROUNDWATER.action)
SURCHARGE = Load("S", Action("S", ActionType.LIVE_LOAD), needs=EARTH.action)


@dataclass(frozen=True)
class Liquid:
    depth: float
    unit_weight: float = WATER_UNIT_WEIGHT

    @property
    def base_pressure(self) -> float:
        return self.unit_weight * self.depth

    def wall_pressure(self) -> tuple[Ramp, ...]:
        return (Ramp(self.base_pressure, 0.0, self.depth),) if self.depth > 0 else ()


class Overburden(NamedTuple):
    """One part of the stress in the ground, which acts below its level."""

    level: float
    unit_weight: float
    surcharge: float
    coefficient: float
    """Of horizontal to vertical stress."""

    def vertical(self, height: float) -> float:
        depth = self.level - height
        return self.surcharge + self.unit_weight * depth if depth >= 0 else 0.0

    def wall_pressure(self, wall_height: float) -> tuple[Ramp, ...]:
        top = min(self.level, wall_height)
        start, end = (-self.coefficient * self.vertical(height) for height in (0.0, top))
        return (Ramp(start, end, top),) if top > 0 else ()


@dataclass(frozen=True)
class Soil:
    unit_weight: float
    """The total weight, not the buoyant."""
    height: float
    coefficient: float
    groundwater_height: float | None = None
    surcharge: float = 0.0

    def parts(self) -> dict[Load, Overburden]:
        """Together they give K times the effective vertical stress, plus the water."""
        found = {EARTH: Overburden(self.height, self.unit_weight, 0.0, self.coefficient)}
        if self.surcharge:
            found[SURCHARGE] = Overburden(self.height, 0.0, self.surcharge, self.coefficient)
        if (table := self.groundwater_height) is not None:
            submerged = min(table, self.height)
            found[BUOYANCY] = Overburden(submerged, -WATER_UNIT_WEIGHT, 0.0, self.coefficient)
            found[GROUNDWATER] = Overburden(table, WATER_UNIT_WEIGHT, 0.0, 1.0)
        return found

    def uplift(self, base_thickness: float) -> float:
        """The water's pressure on the underside of the base."""
        if self.groundwater_height is None:
            return 0.0
        return WATER_UNIT_WEIGHT * (self.groundwater_height + base_thickness / 2)


@dataclass(frozen=True)
class Subgrade:
    modulus: float
    compression_only: bool = True
