"""How a cylinder's job follows a change of its radius and height."""

import math

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.kind import Interior, Shapeable, Size
from cisterna.analyses.shared.sizing.shapes import own_dimension, sink_ground
from cisterna.v1.cylinder_pb2 import Cylinder


def _check(reader: Reader) -> None:
    if reader.message.tendons:
        reader.reject("tendons", "are for one shape; let `prestress` lay them out for each")
    if reader.message.roof.rise_m:
        own_dimension(reader, "radius_m", "the roof's rise")


def _set_plan(tank: Cylinder, plan: Size) -> None:
    """A roof keeps its slope."""
    if "radius" in plan:
        if tank.roof.rise_m:
            tank.roof.rise_m = round(tank.roof.rise_m * plan["radius"] / tank.radius_m, 3)
        tank.radius_m = plan["radius"]


def _interior(tank: Cylinder) -> Interior:
    """A tapered wall is taken at its thickest, so the tank holds a little more."""
    inside = tank.radius_m - max(tank.wall_thickness_m, tank.top_thickness_m) / 2
    overhead = max(tank.roof.thickness_m, tank.roof.ring.depth_m)
    return Interior(math.pi * max(0.0, inside) ** 2, tank.slab.thickness_m / 2, overhead / 2)


def _set_height(tank: Cylinder, height: float) -> None:
    sink_ground(tank, height)
    tank.height_m = height


SHAPEABLE = Shapeable(("radius",), _check, lambda _: False, _set_plan, _interior, _set_height)
