"""A structure's beams, columns and piles, and the loads on them."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cisterna.design.members.demand import Role
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.rods import Rod

STEEP = 0.7
"""The upward part of an axis that is steeper than 45°."""


class MemberBed(NamedTuple):
    """Springs for each metre, between two distances from the member's start."""

    start: float
    end: float
    lateral: float
    axial: float
    bearing: float | None = None
    """From below, in place of the lateral springs in the vertical plane."""
    compression_only: bool = True


@dataclass(frozen=True, eq=False)
class ShellMember:
    rod: Rod
    role: Role
    beds: tuple[MemberBed, ...] = ()
    pile_capacity: tuple[float, float] | None = None
    lateral_capacity: float | None = None
    is_concrete: bool = True
    has_releases: bool = False
    """Whether they were given freedom by freedom, and not as hinges."""

    @property
    def is_checked(self) -> bool:
        return self.is_concrete and not self.rod.section.profile

    @property
    def name(self) -> str:
        return self.rod.name

    @property
    def is_steep(self) -> bool:
        return bool(abs(self.rod.axes[0, 2]) > STEEP)

    @property
    def bed_holds_twist(self) -> bool:
        return any(bed.axial or bed.bearing for bed in self.beds)

    def beds_at(self, distance: float) -> list[MemberBed]:
        return [bed for bed in self.beds if bed.start < distance < bed.end]


class MemberLoad(NamedTuple):
    """Linear between two distances from the member's start."""

    member: int
    start: float
    end: float
    forces: Floats
    """For each metre, at its start and at its end."""

    @property
    def total(self) -> Floats:
        return np.asarray(self.forces.mean(axis=0) * (self.end - self.start))

    def first_moments(self, rod: Rod) -> Floats:
        """The integral of position times force, by (position, force) axis: of two triangles."""
        length = self.end - self.start
        places = np.array([rod.at(self.start + length * share) for share in (1 / 3, 2 / 3)])
        return np.asarray(places.T @ self.forces * length / 2)


class MemberHeating(NamedTuple):
    """What a free member would do."""

    member: int
    strain: float
    curvature: float
    """Positive when the face that its depth points to expands more."""
