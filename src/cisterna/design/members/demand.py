"""What a structure asks of one beam, column, pile or ring beam. Units are kN and m."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from cisterna.design.combinations import Combination
from cisterna.mechanics.arrays import Floats

AXIAL, SHEAR, LATERAL_SHEAR, TORSION, MOMENT, LATERAL_MOMENT = range(6)
"""The order of a member's forces. The axial force is positive in tension. `SHEAR` and `MOMENT` act
in the plane of the depth, and the moment is positive when the face opposite to the depth's
direction, a beam's underside, is in tension. The lateral pair is the same for the width."""


class Role(Enum):
    BEAM = auto()
    COLUMN = auto()
    PILE = auto()
    RING = auto()
    """Closed, and the same all the way round. Its depth is vertical and its width radial."""


class CrossSection(NamedTuple):
    width: float
    depth: float
    is_round: bool = False
    """Then both are the diameter."""


class Buckling(NamedTuple):
    """Of one span, bending in one plane."""

    length: float
    """The effective length."""
    sways: bool = False


class MemberSpan(NamedTuple):
    """From one joint or support to the next."""

    first: int
    last: int
    """Stations, both included."""
    in_depth: Buckling | None
    in_width: Buckling | None
    """None where it cannot buckle in that plane, as along a panel that holds it."""
    faces: tuple[float, float] = (0.0, 0.0)
    """How far the face of a support that bears it lies from each end."""
    unbraced: float = 0.0
    """Of a beam: the length between what holds it sideways, which may lie past the span."""


@dataclass
class MemberDemand:
    name: str
    section: CrossSection
    role: Role
    stations: Floats
    """Rising distances from its start. A joint or point load has one on each side. A ring has two:
    0 and its perimeter."""
    spans: Sequence[MemberSpan]
    needs_torsion: bool = True
    """False where the analysis counts on none, as in a ring."""
    head: float | None = None
    """Of the liquid that wets it; None if it is dry."""
    in_soil: bool = False
    pile_capacity: tuple[float, float] | None = None
    """The unfactored compression and tension that the ground allows."""
    lateral_capacity: float | None = None
    """The same, across a pile."""
    combinations: list[Combination] = field(default_factory=list)
    forces: list[Floats] = field(default_factory=list)
    """For each combination, by (station, force)."""

    def add(self, combinations: Sequence[Combination], forces: Floats) -> None:
        """By (combination, station, force), with whatever the sway of other members adds."""
        self.combinations += combinations
        self.forces += list(forces)
