"""A structure of flat panels, with its supports and loads. Positions are from a local origin."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from cisterna.codes.eletrobras import Condition
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.material import Material
from cisterna.mechanics.meshing.outline import Outline
from cisterna.mechanics.plates.model import Edge
from cisterna.structures.surroundings import Subgrade


@dataclass(frozen=True, eq=False)
class ShellPanel:
    outline: Outline
    thickness: float
    material: Material
    supports: tuple[Edge, ...] = ()
    subgrade: Subgrade | None = None

    @property
    def name(self) -> str:
        return self.outline.name

    @property
    def ground_side(self) -> float:
        """1 if the normal points into the ground: which lies below, or where a wall faces."""
        return -1.0 if self.outline.axes[2, 2] > 1e-3 else 1.0


class Hinge(NamedTuple):
    """`panel` turns freely where it meets one of `others`, or any panel if that is empty."""

    panel: int
    others: frozenset[int]


class Support(NamedTuple):
    """Its six freedoms are x, y and z, then the rotations about them."""

    place: Floats
    """One position, or the two ends of a line."""
    fixed: tuple[int, ...]
    springs: Floats
    """For each freedom; per metre on a line."""
    compression_only: bool = False


class SurfaceLoad(NamedTuple):
    """`traction` per unit area, times level + gradient · position where that is positive."""

    panel: int
    traction: Floats
    level: float
    gradient: Floats
    stepped: bool = False
    """Times 1 instead, in the same places."""


class NodalLoad(NamedTuple):
    place: Floats
    """One position, or the two ends of a line, on which the load is per metre."""
    force: Floats
    moment: Floats

    @property
    def extent(self) -> float:
        """What gives the load's total: the line's length, or 1 at a point."""
        return math.dist(self.place[0], self.place[-1]) or 1.0


class Heating(NamedTuple):
    """What a free panel would do."""

    panel: int
    strain: float
    curvature: float
    """Positive when the face that the normal leaves expands more."""


@dataclass(frozen=True)
class Loads:
    surface: list[list[SurfaceLoad]] = field(default_factory=list)
    """The terms in one inner list make up one load on one panel."""
    nodal: list[NodalLoad] = field(default_factory=list)
    heating: list[Heating] = field(default_factory=list)
    wetted: list[tuple[int, bool, float]] = field(default_factory=list)
    """Panel, whether the liquid is on its outer face, and the greatest head."""
    variable: bool = False


@dataclass(frozen=True)
class Combination:
    name: str
    factors: Mapping[str, float]
    condition: Condition | None = None
    overall: float = 1.0
    """Multiplies every load for internal forces, but not for stability."""

    def factored(self) -> dict[str, float]:
        return {case: self.overall * factor for case, factor in self.factors.items()}


@dataclass(frozen=True)
class Structure:
    origin: Floats
    panels: list[ShellPanel]
    hinges: list[Hinge]
    supports: list[Support]
    cases: dict[str, Loads]
    given: list[Combination]
    tolerance: float

    @property
    def combinations(self) -> list[Combination]:
        """To analyse."""
        return self.given or [Combination(name, {name: 1.0}) for name in self.cases]

    @property
    def situations(self) -> list[Combination]:
        """To design for."""
        return self.given or [Combination("all", dict.fromkeys(self.cases, 1.0))]
