"""A rectangular plate, and what its solution holds."""

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from cisterna.mechanics.material import Material
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.mechanics.spread import Spread


class Edge(Enum):
    FREE = "F"
    SIMPLE = "S"
    CLAMPED = "C"


class Edges(NamedTuple):
    x0: Edge
    x1: Edge
    y0: Edge
    y1: Edge

    @classmethod
    def of(cls, letters: str) -> "Edges":
        """From initials in the order x0 x1 y0 y1, such as `CCSF`."""
        return cls(*map(Edge, letters))

    @property
    def stable(self) -> bool:
        return Edge.CLAMPED in self or self.count(Edge.SIMPLE) >= 2

    def transposed(self) -> "Edges":
        return Edges(self.y0, self.y1, self.x0, self.x1)

    def meet(self, one: Edge, other: Edge) -> list[tuple[int, int]]:
        """The corners between two kinds of edge, as (end along x, end along y), each 0 or 1."""
        return [(i, j) for i in (0, 1) for j in (0, 1) if {self[i], self[2 + j]} == {one, other}]


@dataclass(frozen=True)
class Plate:
    length_x: float
    length_y: float
    thickness: float
    material: Material
    edges: Edges
    pressure: Pressure

    @property
    def shorter_side(self) -> float:
        return min(self.length_x, self.length_y)

    @property
    def longer_side(self) -> float:
        return max(self.length_x, self.length_y)

    @property
    def long_edges(self) -> tuple[Edge, Edge]:
        return self.edges[:2] if self.length_x < self.length_y else self.edges[2:]

    @property
    def span(self) -> float:
        """The shorter side, unless both long edges are free and the plate works as a beam."""
        return self.longer_side if set(self.long_edges) == {Edge.FREE} else self.shorter_side


class Range(NamedTuple):
    """The extreme of each sign; zero where that sign does not occur."""

    low: float
    high: float

    @classmethod
    def of(cls, *values: float) -> "Range":
        return cls(min(0.0, *values), max(0.0, *values))


class Bending(NamedTuple):
    """The moment in one direction, with its extremes at the supports apart from the span's."""

    spread: Spread
    along_start: Range
    along_end: Range
    in_span: Range

    @classmethod
    def of(cls, centre: float, start: float, end: float, *ranges: Range) -> "Bending":
        """Without the three ranges, the values themselves are the extremes."""
        ranges = ranges or (Range.of(start), Range.of(end), Range.of(centre))
        values = [centre, start, end, *(value for extremes in ranges for value in extremes)]
        return cls(Spread(centre, start, end, min(values), max(values)), *ranges)


@dataclass(frozen=True)
class PlateSolution:
    """In kN and m. What a method does not compute is None."""

    bending_x: Bending
    bending_y: Bending
    deflection: Spread | None = None
    mxy: Spread | None = None
    vx: Spread | None = None
    vy: Spread | None = None
    across: tuple[Spread, Spread] | None = None
    """Deflection and mxy again, with `start` and `end` along x."""

    def transposed(self) -> "PlateSolution":
        """With x and y exchanged."""
        deflection, mxy = self.across or (None, None)
        return PlateSolution(
            self.bending_y, self.bending_x, deflection, self.mxy and mxy, self.vy, self.vx
        )
