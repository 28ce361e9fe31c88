"""A rectangular tank by its mid-surfaces, and its load cases."""

from dataclasses import dataclass

from cisterna.mechanics.material import Material
from cisterna.mechanics.ramp import Ramp
from cisterna.structures.surroundings import Liquid, Soil, Subgrade


@dataclass(frozen=True)
class Lid:
    thickness: float
    hinged: bool
    finishes: float = 0.0
    live_load: float = 0.0


@dataclass(frozen=True)
class Columns:
    """A pinned support under each corner."""

    width: float


@dataclass(frozen=True)
class LoadCase:
    """Unfactored loads beside the concrete's own weight, which acts in every case."""

    name: str
    wall_pressure: tuple[Ramp, ...]
    """Outwards."""
    base_pressure: float
    """Downwards: finishes and liquid, less uplift."""
    lid_pressure: float
    """Downwards."""
    uplift: float = 0.0
    """The groundwater's part of `base_pressure`, as a magnitude."""


@dataclass(frozen=True)
class BoxTank:
    length: float
    width: float
    height: float
    wall_thickness: float
    base_thickness: float
    material: Material
    liquid: Liquid
    support: Subgrade | Columns
    base_finishes: float = 0.0
    lid: Lid | None = None
    soil: Soil | None = None

    @property
    def plan_area(self) -> float:
        return self.length * self.width

    @property
    def self_weight(self) -> float:
        walls = 2 * (self.length + self.width) * self.height * self.wall_thickness
        slabs = self.plan_area * (self.base_thickness + (self.lid.thickness if self.lid else 0))
        return self.material.unit_weight * (walls + slabs)

    def vertical_load(self, case: LoadCase) -> float:
        """What the ground or the columns carry."""
        return self.self_weight + self.plan_area * (case.base_pressure + case.lid_pressure)

    def load_cases(self) -> list[LoadCase]:
        cases = [self._case("empty", None, self.soil), self._case("full", self.liquid, self.soil)]
        if self.soil:
            cases.append(self._case("leak_test", self.liquid, None))
        return cases

    def _case(self, name: str, liquid: Liquid | None, soil: Soil | None) -> LoadCase:
        uplift = soil.uplift if soil else 0.0
        return LoadCase(
            name,
            wall_pressure=tuple(
                ramp for source in (liquid, soil) if source for ramp in source.wall_pressure()
            ),
            base_pressure=self.base_finishes + (liquid.base_pressure if liquid else 0) - uplift,
            lid_pressure=self.lid.finishes + self.lid.live_load if self.lid else 0.0,
            uplift=uplift,
        )
