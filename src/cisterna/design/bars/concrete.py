"""The shape of each part that has bars, in the job's own axes."""

from dataclasses import dataclass
from typing import NamedTuple

import shapely

from cisterna.design.members.demand import CrossSection
from cisterna.mechanics.arrays import Floats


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
    section: CrossSection
    reach: tuple[float, float]
    """How far its concrete runs on past each end, to the far face of what it meets."""
    joints: tuple[MemberJoint, ...] = ()
    """At its start, and at the end of each span."""


@dataclass(frozen=True, eq=False)
class RingPart:
    name: str
    centre: tuple[float, float]
    section: CrossSection


class HoopTendon(NamedTuple):
    part: str
    radius: float
    height: float
    force: float
    at_jack: bool


ConcretePart = FlatPart | RoundPart | StraightPart | RingPart
