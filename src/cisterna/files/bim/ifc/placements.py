"""The coordinate systems of an IFC file."""

from typing import NamedTuple

import numpy as np

from cisterna.files.bim.ifc.file import Entity
from cisterna.mechanics.arrays import Floats


class CoordinateSystem(NamedTuple):
    origin: Floats
    axes: Floats
    """Rows x, y and z."""

    def place(self, points: Floats) -> Floats:
        """From its own coordinates to those that it is given in."""
        return np.asarray(self.origin + points @ self.axes)

    def local(self, points: Floats) -> Floats:
        return np.asarray((points - self.origin) @ self.axes.T)

    def within(self, outer: "CoordinateSystem") -> "CoordinateSystem":
        return CoordinateSystem(outer.place(self.origin), self.axes @ outer.axes)


WORLD = CoordinateSystem(np.zeros(3), np.eye(3))


def triple(numbers: tuple[float, ...]) -> Floats:
    found = np.array([*numbers, 0.0, 0.0][:3], dtype=float)
    if not abs(found).max() < 1e15:
        raise ValueError("a coordinate is out of range")
    return found


def normalised(vector: Floats) -> Floats:
    if not (length := np.linalg.norm(vector)) > 0:
        raise ValueError("a direction has no length")
    return np.asarray(vector / length)


def direction_of(direction: Entity) -> Floats:
    return normalised(triple(direction.DirectionRatios))


def axes_along(x: Floats, towards_z: Floats) -> Floats | None:
    """None if the two are parallel."""
    x = normalised(x)
    if np.linalg.norm(y := np.cross(towards_z, x)) < 1e-4:
        return None
    y = normalised(y)
    return np.array([x, y, np.cross(x, y)])


def system_of(placement: Entity, metre: float) -> CoordinateSystem:
    """Of an object's placement or an axis placement, in m. An absent one is the world's."""
    if placement is None:
        return WORLD
    if placement.is_a("IfcLocalPlacement"):
        own = system_of(placement.RelativePlacement, metre)
        return own.within(system_of(placement.PlacementRelTo, metre))
    z = direction_of(placement.Axis) if getattr(placement, "Axis", None) else WORLD.axes[2]
    default_x = WORLD.axes[1 if abs(z[0]) > 1 - 1e-9 else 0]
    x = direction_of(placement.RefDirection) if placement.RefDirection else default_x
    y = normalised(np.cross(z, x if np.cross(z, x).any() else default_x))
    origin = metre * triple(placement.Location.Coordinates)
    return CoordinateSystem(origin, np.array([np.cross(y, z), y, z]))
