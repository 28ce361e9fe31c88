"""What a box tank may have that only a general shell can solve."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from cisterna.mechanics.members.sections import Prism

SIDES = ("south", "north", "west", "east")
SIDES_ACROSS = (("west", "east"), ("south", "north"))
"""Across x, and across y."""

Range = tuple[float, float]


class PlanGrid(NamedTuple):
    """The lines on whose crossings columns or piles stand."""

    xs: tuple[float, ...]
    ys: tuple[float, ...]

    def crossings(self) -> list[tuple[str, float, float]]:
        """Each with its place in the grid, such as `2_1`."""
        rows = product(enumerate(self.ys, 1), enumerate(self.xs, 1))
        return [(f"{i}_{j}", x, y) for (j, y), (i, x) in rows]


class LidColumns(NamedTuple):
    grid: PlanGrid
    section: Prism
    hinged: bool


@dataclass(frozen=True)
class TankFrame:
    grid: PlanGrid
    section: Prism
    height: float
    bracing_levels: int
    bracing_beam: Prism | None
    base_beam: Prism | None
    pinned: bool


@dataclass(frozen=True)
class PileGroup:
    grid: PlanGrid
    section: Prism
    length: float
    hinged: bool


class BoxOpening(NamedTuple):
    panel: str
    ranges: tuple[Range, Range]
    """Along the panel's x and y."""
    cover_weight: float = 0.0

    @property
    def area(self) -> float:
        return area_of(self.ranges)


class Sump(NamedTuple):
    ranges: tuple[Range, Range]
    depth: float


class Wheel(NamedTuple):
    load: float
    contact: float


class Seasons(NamedTuple):
    """How much warmer the outer faces are than the inner ones."""

    summer: float
    winter: float
    sun: float


@dataclass(frozen=True)
class BoxFeatures:
    lid_columns: LidColumns | None = None
    thicknesses: Mapping[str, float] = field(default_factory=dict)
    """Of the sides that have their own."""
    openings: Sequence[BoxOpening] = ()
    sump: Sump | None = None
    fills: Mapping[str, float] = field(default_factory=dict)
    """The height of the soil, on the sides that have their own."""
    wheel: Wheel | None = None
    seasons: Seasons | None = None


def area_of(ranges: Sequence[Range], margin: float = 0.0) -> float:
    (x0, x1), (y0, y1) = ranges
    return max(x1 - x0 + 2 * margin, 0.0) * max(y1 - y0 + 2 * margin, 0.0)


def are_within(gap: float, one: Sequence[Range], other: Sequence[Range]) -> bool:
    """Whether two rectangles overlap, or come nearer to each other than `gap`."""
    return all(a[0] < b[1] + gap and b[0] < a[1] + gap for a, b in zip(one, other, strict=True))


def plan_of(section: Prism, x: float, y: float) -> tuple[Range, Range]:
    """Of a column, whose depth lies along x."""
    along_x, along_y = section.depth / 2, section.width / 2
    return (x - along_x, x + along_x), (y - along_y, y + along_y)
