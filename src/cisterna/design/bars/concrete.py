"""The shape of each part that has bars, in the job's own axes."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

import shapely

from cisterna.design.members.demand import CrossSection
from cisterna.mechanics.arrays import Floats


class FlatWing(NamedTuple):
    """Another flat part, as it leaves a joint. One that runs through the joint has two."""

    part: str
    way: tuple[float, ...]
    """A unit vector in its plane, square to the joint."""
    is_hinged: bool


class FlatSide(NamedTuple):
    """A straight stretch of a mid-surface's boundary, in its x and y."""

    start: tuple[float, float]
    end: tuple[float, float]
    outward: tuple[float, float]
    reach: float
    """How far its concrete runs on past it; negative if it stops short, at a hinge."""
    wings: tuple[FlatWing, ...]
    is_supported: bool
    beam_depth: float = 0.0
    """Of a beam along a side that meets no other part, square to the mid-surface."""


@dataclass(frozen=True, eq=False)
class FlatPart:
    name: str
    origin: Floats
    axes: Floats
    """Rows: the x and y of its zones, and the normal that leaves its outer face."""
    thickness: float
    mid_surface: shapely.Polygon
    """In its x and y, as it was analysed."""
    outline: shapely.Polygon
    """The same, out to the far face of each part that it meets."""
    rings: tuple[tuple[FlatSide, ...], ...] = ()
    """The sides of its mid-surface, and then those of each opening."""


class EndJoint(Enum):
    """What holds one end of a round part."""

    CAST = auto()
    """It is one with whatever it meets. If that is nothing, it is free, or a wall that slides."""
    HINGED = auto()
    SLIDING = auto()
    GUIDED = auto()
    """It slides, but cannot turn. These three are joints to other parts."""
    RESTING = auto()
    PINNED = auto()
    BUILT_IN = auto()
    """These three are supports, whose concrete is not in the model."""

    @property
    def is_released(self) -> bool:
        return self in (EndJoint.HINGED, EndJoint.SLIDING, EndJoint.GUIDED)


@dataclass(frozen=True, eq=False)
class RoundPart:
    name: str
    meridian: Floats
    """Points (r, z) of its mid-surface. Its outer face is on the right of that way."""
    thickness: Floats
    """At each of those."""
    hoop_axis: int
    """Which of its zones' directions runs round the axis."""
    outline: shapely.Polygon
    """Its cut in (r, z), out to the far face of each part that it meets."""
    ends: tuple[EndJoint, EndJoint] = (EndJoint.CAST, EndJoint.CAST)
    edge_stretches: tuple[tuple[float, float], ...] = ()
    """Where its edge zones lie, as distances along its meridian."""


IN_LINE = 1e-3
"""In radians: the greatest turn between two members that is no kink."""


class MemberJoint(NamedTuple):
    """What a straight member meets at an end, or between two spans."""

    half: float = 0.0
    """From there to each face of the concrete that crosses it."""
    is_joined: bool = False
    """Whether its forces pass to other concrete there."""
    is_supported: bool = False
    """Whether it bears on something that the job does not design."""
    next_member: str = ""
    onward: Floats | None = None
    """The member that carries it on past an end, in line or round a kink, and that one's way."""


@dataclass(frozen=True, eq=False)
class StraightPart:
    name: str
    ends: Floats
    """Of its axis, as it was analysed."""
    axes: Floats
    """Rows: along it, its depth and its width."""
    cross_section: CrossSection
    reach: tuple[float, float]
    """How far its concrete runs on past each end, to the far face of what it meets."""
    joints: tuple[MemberJoint, ...] = ()
    """At its start, and at the end of each span."""


@dataclass(frozen=True, eq=False)
class RingPart:
    name: str
    centre: tuple[float, float]
    cross_section: CrossSection


class HoopTendon(NamedTuple):
    part: str
    radius: float
    height: float
    force: float
    at_jack: bool
    spread: float = 0.0
    """Of a strip of a band, along the meridian; the force is then that of all its tendons."""


ConcretePart = FlatPart | RoundPart | StraightPart | RingPart
