"""A structure as one rigid body on the ground."""

from typing import NamedTuple

from cisterna.mechanics.rigid_body import RigidBase, RigidLoads


class Footing(NamedTuple):
    base: RigidBase
    loads: RigidLoads
    """In the order of the structure's `Actions.loads`."""
    ground_pulls: bool = False
    braced: bool = False
    """Whether supports hold the structure too, so that the ground is not left to balance it."""
    anchored: bool = False
    """Whether those supports can hold it down."""
    held_in_plan: bool = False
    """Whether they can stop it sliding."""

    @property
    def can_lift_off(self) -> bool:
        return not (self.ground_pulls or self.anchored)
