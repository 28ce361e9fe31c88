"""A rectangular tank by its mid-surfaces, and its load cases."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

from cisterna.mechanics.material import Material
from cisterna.mechanics.ramp import Ramp
from cisterna.structures.surroundings import WATER_UNIT_WEIGHT, Liquid, Soil, Subgrade

_ALL_PATTERNS_UP_TO = 4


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


class Factors(NamedTuple):
    """On each action."""

    permanent: float = 1.0
    live: float = 1.0
    liquid: float = 1.0
    soil: float = 1.0
    surcharge: float = 1.0
    groundwater: float = 1.0


@dataclass(frozen=True)
class LoadCase:
    """Pressures on slabs are downwards. The concrete's own weight acts too."""

    name: str
    weight_factor: float
    filled: tuple[bool, ...]
    """For each cell, along x first."""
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
        return (self.liquid.wall_pressure() if self.filled[0] else ()) + self.outside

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
    support: Subgrade | Columns
    base_finishes: float = 0.0
    lid: Lid | None = None
    soil: Soil | None = None
    dividers: tuple[tuple[Divider, ...], tuple[Divider, ...]] = ((), ())
    """Those across x, then those across y, each in order."""
    overhang: float = 0.0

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
    def volume(self) -> float:
        """Of concrete."""
        across_x, across_y = (sum(wall.thickness for wall in own) for own in self.dividers)
        return self._outer_volume + self.height * (across_x * self.width + across_y * self.length)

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
        for position, thickness in self.dividers[0]:
            yield concrete * self.height * thickness * self.width, position, y
        for position, thickness in self.dividers[1]:
            yield concrete * self.height * thickness * self.length, x, position
        for filled, ((x0, x1), (y0, y1)) in zip(case.filled, self.cells, strict=True):
            pressure = filled * case.liquid.base_pressure
            yield pressure * (x1 - x0) * (y1 - y0), (x0 + x1) / 2, (y0 + y1) / 2

    def vertical_load(self, case: LoadCase) -> float:
        """What the ground or the columns carry."""
        return sum(force for force, _, _ in self.vertical_loads(case))

    def patterns(self) -> list[tuple[bool, ...]]:
        """Which cells are full. Past four: checks, stripes, and each cell against the rest."""
        count, columns = len(self.cells), len(self.dividers[0]) + 1
        if count <= _ALL_PATTERNS_UP_TO:
            mixed = list(product((True, False), repeat=count))
        else:
            places = [divmod(cell, columns) for cell in range(count)]
            mixed = [
                tuple((a * i + b * j) % 2 == 0 for j, i in places)
                for a, b in ((1, 1), (1, 0), (0, 1))
            ]
            mixed += [tuple(cell == one for cell in range(count)) for one in range(count)]
            mixed += [tuple(not full for full in pattern) for pattern in mixed]
        return list(dict.fromkeys([(False,) * count, (True,) * count, *mixed]))

    def situations(self) -> dict[str, tuple[tuple[bool, ...], bool]]:
        """By name: which cells are full, and whether the backfill is there."""
        found = {}
        for filled in self.patterns():
            suffix = "" if all(filled) else "_" + "".join(str(int(full)) for full in filled)
            found[f"full{suffix}" if any(filled) else "empty"] = filled, True
            if self.soil and any(filled):
                found[f"leak_test{suffix}"] = filled, False
        return found

    def load_cases(self, factors: Factors = Factors()) -> list[LoadCase]:
        bare = factors._replace(soil=0, surcharge=0, groundwater=0)
        return [
            self.load_case(name, filled, factors if backfilled else bare)
            for name, (filled, backfilled) in self.situations().items()
        ]

    def load_case(self, name: str, filled: tuple[bool, ...], factors: Factors) -> LoadCase:
        lid, on_overhang, uplift = self.lid, 0.0, 0.0
        outside: tuple[Ramp, ...] = ()
        on_lid = factors.permanent * lid.finishes + factors.live * lid.live_load if lid else 0.0
        if soil := self.soil:
            cover = lid.earth_depth if lid else 0.0
            on_top = factors.surcharge * soil.surcharge + factors.soil * soil.unit_weight * cover
            unit_weight = factors.soil * soil.unit_weight
            water = factors.groundwater * WATER_UNIT_WEIGHT
            soil = replace(soil, unit_weight=unit_weight, surcharge=on_top, water_weight=water)
            outside, uplift, on_overhang = soil.wall_pressure(), soil.uplift, soil.total_pressure
            on_lid += on_top if cover else 0.0
        liquid = replace(self.liquid, unit_weight=factors.liquid * self.liquid.unit_weight)
        finishes = factors.permanent * self.base_finishes
        return LoadCase(
            name, factors.permanent, filled, liquid, outside, finishes, on_lid, on_overhang, uplift
        )
