"""The collapse load of a cylindrical wall, between its two bounds."""

from dataclasses import dataclass
from typing import NamedTuple

from cisterna.mechanics.limit_analysis.mechanisms import best_mechanism
from cisterna.mechanics.limit_analysis.static import lower_bound
from cisterna.mechanics.limit_analysis.wall import Foot, PlasticWall


class Capacity(NamedTuple):
    hoop_tension: float
    hoop_compression: float
    inner_moment: float
    outer_moment: float

    def reversed(self) -> "Capacity":
        """As a pressure from outside meets it."""
        return Capacity(
            self.hoop_compression, self.hoop_tension, self.outer_moment, self.inner_moment
        )


@dataclass(frozen=True)
class LoadedWall:
    radius: float
    height: float
    foot: Foot
    pressure: float
    """At the foot, outwards."""


class Collapse(NamedTuple):
    upper_bound: float
    lower_bound: float
    mechanism: str
    hinge_heights: list[float]
    shape: tuple[float, ...]


def collapse(wall: LoadedWall, capacity: Capacity) -> Collapse:
    hoop, reverse_hoop, near, far = capacity if wall.pressure > 0 else capacity.reversed()
    unit_moment = hoop * wall.height**2 / wall.radius
    plastic = PlasticWall(wall.foot, reverse_hoop / hoop, near / unit_moment, far / unit_moment)
    mechanism = best_mechanism(plastic)
    unit_pressure = hoop / wall.radius
    return Collapse(
        unit_pressure * mechanism.bound,
        unit_pressure * lower_bound(plastic, mechanism.breaks),
        mechanism.name,
        [wall.height * hinge for hinge in mechanism.hinges],
        mechanism.shape,
    )
