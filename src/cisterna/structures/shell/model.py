"""A structure of panels and members, with supports and loads. Positions are from a local origin."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.design.actions import Actions, Grouping, Load
from cisterna.design.point_sites import Footprint
from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.material import Material
from cisterna.mechanics.meshing.outline import Outline
from cisterna.mechanics.plates.model import Edge
from cisterna.mechanics.polygons import Shape
from cisterna.notices import Notice
from cisterna.structures.shell import reported
from cisterna.structures.shell.members import MemberHeating, MemberLoad, ShellMember
from cisterna.structures.surroundings import Subgrade


@dataclass(frozen=True, eq=False)
class ShellPanel:
    outline: Outline
    thickness: float
    material: Material
    supports: tuple[Edge, ...] = ()
    subgrade: Subgrade | None = None
    covers: tuple[shapely.Polygon, ...] = ()
    """In its axes: the openings whose loads go to their rims."""

    @cached_property
    def with_covers(self) -> Shape:
        if not self.covers:
            return self.outline.polygon
        return shapely.MultiPolygon(
            shapely.get_parts(shapely.union_all([self.outline.polygon, *self.covers]))
        )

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
    footprint: Footprint | None = None
    name: str = ""
    tension_capacity: float | None = None

    @property
    def holding(self) -> Bools:
        """Whether each freedom is fixed or on a spring."""
        return np.asarray(np.isin(np.arange(6), self.fixed) | (self.springs > 0))

    def holds_along(self, direction: Floats) -> bool:
        return bool(np.linalg.norm(direction[self.holding[:3]]) > 1 / 2)


class SurfaceLoad(NamedTuple):
    """`traction` per unit area, times level + gradient · position where that is positive."""

    panel: int
    traction: Floats
    level: float
    gradient: Floats
    stepped: bool = False
    """Times 1 instead, in the same places."""
    region: shapely.Polygon | None = None
    """In the panel's axes, outside which it does not act."""
    on_covers: bool = True


class NodalLoad(NamedTuple):
    place: Floats
    """One position, or the two ends of a line, on which the load is per metre."""
    force: Floats
    moment: Floats
    footprint: Footprint | None = None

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


class Piece(NamedTuple):
    """One load of a case on one panel."""

    case: str
    load: int
    panel: int


class Resultant(NamedTuple):
    force: Floats
    first_moments: Floats
    """The integral of position times force, by (position, force) axis."""


@dataclass(frozen=True)
class Applied:
    """Forces and strains as they act on the panels and members."""

    surface: dict[Piece, list[SurfaceLoad]] = field(default_factory=dict)
    nodal: list[NodalLoad] = field(default_factory=list)
    heating: list[Heating] = field(default_factory=list)
    wetted: list[tuple[int, bool, float]] = field(default_factory=list)
    """Panel, whether the liquid is on its outer face, and the greatest head."""
    on_members: list[MemberLoad] = field(default_factory=list)
    member_heating: list[MemberHeating] = field(default_factory=list)
    solid: dict[Piece, list[Resultant]] = field(default_factory=dict)
    """What takes the place of some of `surface` on the real solids."""
    on_pile_heads: list[NodalLoad] = field(default_factory=list)
    """What `solid` adds to `surface`. It goes straight into the piles, so it loads no slab."""

    @property
    def is_empty(self) -> bool:
        return not any(
            (self.surface, self.nodal, self.heating, self.on_members, self.member_heating)
        )

    def include(self, other: "Applied") -> None:
        for piece, terms in other.surface.items():
            self.surface.setdefault(piece, []).extend(terms)
        for piece, parts in other.solid.items():
            self.solid.setdefault(piece, []).extend(parts)
        self.nodal.extend(other.nodal)
        self.heating.extend(other.heating)
        self.wetted.extend(other.wetted)
        self.on_members.extend(other.on_members)
        self.member_heating.extend(other.member_heating)


class CaseLoad(NamedTuple):
    """One independent load, and the user's load case that it is part of."""

    case: str
    load: Load
    applied: Applied


class DeepWall(NamedTuple):
    panel: int
    span: float
    height: float
    support_width: float
    share: float
    """What it carries of the load on the rest of the tank."""
    continuous: bool
    round_the_corner: float


class AsTank(NamedTuple):
    blocks: Sequence[Floats]
    """The real solids, each by its lowest and its highest corner."""
    deep_walls: tuple[DeepWall, ...]
    edited: Sequence[str] = ()
    """The parts that are no longer those that its loads were written for."""


@dataclass(frozen=True)
class Structure:
    origin: Floats
    panels: list[ShellPanel]
    hinges: list[Hinge]
    supports: list[Support]
    loads: list[CaseLoad]
    given: list[Grouping]
    """The user's combinations."""
    tolerance: float
    is_designed: bool = False
    loads_are_tied: bool = False
    """Whether there were too many fluid and earth loads for each to be an action."""
    members: list[ShellMember] = field(default_factory=list)
    tank: AsTank | None = None
    winds: tuple[str, ...] = ()
    """The load cases that were made from its wind."""
    assumptions: tuple[Notice, ...] = ()

    @cached_property
    def load_cases(self) -> list[str]:
        return list(dict.fromkeys(load.case for load in self.loads))

    @cached_property
    def cases(self) -> list[Grouping]:
        """Those that the result names."""
        names = [load.case for load in self.loads]
        if self.given:
            return reported.of_combinations(self.actions, names)
        if self.tank:
            return reported.of_situations(self.actions, names)
        return reported.of_load_cases(self.actions, names, self.winds, self.is_designed)

    @cached_property
    def actions(self) -> Actions:
        return Actions([load.load for load in self.loads], self.given)
