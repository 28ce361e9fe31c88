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

_BEARS_WEIGHT = 0.7
"""The cosine of about 45° from upright."""
WHOLLY = 0.999
"""On the diagonal of `held_part`."""


@dataclass(frozen=True, eq=False)
class ShellPanel:
    outline: Outline
    thickness: float
    material: Material
    supports: tuple[Edge, ...] = ()
    subgrade: Subgrade | None = None
    covers: tuple[shapely.Polygon, ...] = ()
    """In its axes: the openings whose loads go to their rims."""
    is_concrete: bool = True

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
    line: Floats | None = None
    """Then only along it, and there from members and supports too."""


class Support(NamedTuple):
    """Its six freedoms are along its x, y and z, then the rotations about them."""

    place: Floats
    """One position, or the two ends of a line."""
    fixed: tuple[int, ...]
    springs: Floats
    """For each freedom; per metre on a line."""
    compression_only: bool = False
    footprint: Footprint | None = None
    name: str = ""
    tension_capacity: float | None = None
    axes: Floats = np.eye(3)
    """As rows."""

    @property
    def holding(self) -> Bools:
        """Whether each freedom is fixed or on a spring."""
        return np.asarray(np.isin(np.arange(6), self.fixed) | (self.springs > 0))

    @property
    def is_stop(self) -> bool:
        """Whether it only pushes, and in a way that weight does not keep it in contact."""
        return self.compression_only and bool(self.axes[2, 2] < _BEARS_WEIGHT)

    def holds_along(self, direction: Floats) -> bool:
        holding = self.holding[:3] & [True, True, not self.is_stop]
        return bool(np.linalg.norm((self.axes @ direction)[holding]) > 1 / 2)

    def hold_about(self, axis: Floats) -> float:
        """0 if it lets the structure turn about this axis, and 1 or more if it does not."""
        return float(abs(self.axes @ axis) @ self.holding[3:])

    @property
    def is_turned(self) -> bool:
        return not np.array_equal(self.axes, np.eye(3))

    @property
    def freedoms(self) -> Floats:
        """Each as a row: a movement along the structure's axes, and a rotation about them."""
        return np.kron(np.eye(2), self.axes).astype(float)

    @property
    def fixing(self) -> Floats:
        return self.freedoms[list(self.fixed)]

    @property
    def holding_both_ways(self) -> Floats:
        """Those of the `freedoms`."""
        only_pushes = self.compression_only & (np.arange(6) == 2)
        return np.asarray(self.freedoms[self.holding & ~only_pushes])


def held_part(freedoms: Sequence[Floats]) -> Floats:
    """The projection onto these rows of `Support.freedoms`. Its diagonal is 1 where they hold."""
    rows = np.concatenate([np.zeros((0, 6)), *freedoms])
    return np.asarray(np.linalg.pinv(rows, 1e-3) @ rows).round(14)


class SurfaceLoad(NamedTuple):
    """`traction` per unit area, times level + gradient · position where that is positive."""

    panel: int
    traction: Floats
    level: float
    gradient: Floats
    stepped: bool = False
    """Times 1 instead, in the same places."""
    region: Shape | None = None
    """In the panel's axes, outside which it does not act: one convex polygon, or a multipolygon of
    any shape, which is a patch that the user drew."""
    on_covers: bool = True


class NodalLoad(NamedTuple):
    place: Floats
    """One position, or the two ends of a line, on which the load is per metre."""
    force: Floats
    moment: Floats
    footprint: Footprint | None = None
    rise: Floats | None = None
    """Of the force and of the moment, as rows, from a line's start to its end. Those two are then
    the means."""

    def at(self, positions: Floats) -> Floats:
        """By (position, force or moment, axis)."""
        mean = np.tile([self.force, self.moment], (len(positions), 1, 1))
        if self.rise is None:
            return mean
        run = self.place[1] - self.place[0]
        shares = (positions - self.place.mean(axis=0)) @ run / (run @ run)
        return np.asarray(mean + shares[:, None, None] * self.rise)

    @property
    def first_moments(self) -> Floats:
        """The integral of position times force, by (position, force) axis."""
        found = np.outer(self.place.mean(axis=0), self.force)
        if self.rise is not None:
            found += np.outer(self.place[1] - self.place[0], self.rise[0]) / 12
        return self.extent * found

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
    undersides: Sequence[Shape] = ()
    """The real base, in plan."""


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
    def unchecked(self) -> list[str]:
        """The panels and members that are analysed, but not designed."""
        panels = [panel.name for panel in self.panels if not panel.is_concrete]
        return panels + [member.name for member in self.members if not member.is_checked]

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
