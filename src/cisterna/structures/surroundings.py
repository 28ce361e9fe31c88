"""The liquid in a tank, the soil around it and the ground under it.

Heights are from the mid-surface of the base, and pressure on a wall is positive outwards.
"""

from dataclasses import dataclass

from cisterna.mechanics.ramp import Ramp

WATER_UNIT_WEIGHT = 10.0


@dataclass(frozen=True)
class Liquid:
    depth: float
    unit_weight: float = WATER_UNIT_WEIGHT

    @property
    def base_pressure(self) -> float:
        return self.unit_weight * self.depth

    def wall_pressure(self) -> tuple[Ramp, ...]:
        return (Ramp(self.base_pressure, 0.0, self.depth),) if self.depth > 0 else ()


@dataclass(frozen=True)
class Soil:
    unit_weight: float
    height: float
    coefficient: float
    groundwater_height: float = 0.0
    surcharge: float = 0.0
    water_weight: float = WATER_UNIT_WEIGHT

    @property
    def uplift(self) -> float:
        """Water pressure under the base."""
        return self.water_weight * self.groundwater_height

    @property
    def total_pressure(self) -> float:
        """Of everything above the level of the base."""
        flooding = max(0.0, self.groundwater_height - self.height)
        return self.surcharge + self.unit_weight * self.height + self.water_weight * flooding

    def wall_pressure(self) -> tuple[Ramp, ...]:
        """K times the effective vertical stress, plus the water."""
        submerged = min(self.groundwater_height, self.height)
        surcharge = self.coefficient * self.surcharge
        ramps = (
            Ramp(-self.coefficient * self.unit_weight * self.height, 0.0, self.height),
            Ramp(self.coefficient * self.water_weight * submerged, 0.0, submerged),
            Ramp(-self.uplift, 0.0, self.groundwater_height),
            Ramp(-surcharge, -surcharge, self.height),
        )
        return tuple(ramp for ramp in ramps if ramp.extent > 0 and ramp.start)


@dataclass(frozen=True)
class Subgrade:
    modulus: float
    compression_only: bool = True
