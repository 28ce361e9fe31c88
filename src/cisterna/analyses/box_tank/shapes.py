"""How a box tank's job follows a change of its length, width and height."""

import math
from itertools import pairwise

from cisterna.analyses.box_tank.features import shell_fields
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.kind import Interior, Shapeable, Size
from cisterna.analyses.shared.sizing.shapes import own_dimension, sink_ground
from cisterna.v1.box_tank_pb2 import BoxTank

_ALONG = {"x_m": "length", "y_m": "width"}
_OUTER_WALLS = {"x_m": ("west_m", "east_m"), "y_m": ("south_m", "north_m")}


def _dividers(tank: BoxTank, axis: str) -> list[BoxTank.DividingWall]:
    return [wall for wall in tank.dividing_walls if wall.WhichOneof("position") == axis]


def _check(reader: Reader) -> None:
    walls = reader.children("dividing_walls", len(reader.message.dividing_walls))
    for axis, side in _ALONG.items():
        if across := [wall for wall in walls if wall.has(axis)]:
            whole = own_dimension(reader, f"{side}_m", "a dividing wall")
            reader.finish()
            for wall in across:
                wall.number(axis, 0, whole)


def _turns_alike(tank: BoxTank) -> bool:
    return not (tank.dividing_walls or shell_fields(tank))


def _set_plan(tank: BoxTank, plan: Size) -> None:
    """Cells keep their shares of the plan."""
    for wall in tank.dividing_walls:
        if (axis := wall.WhichOneof("position")) and (side := _ALONG[axis]) in plan:
            share = getattr(wall, axis) / getattr(tank, f"{side}_m")
            setattr(wall, axis, round(share * plan[side], 3))
    for side, value in plan.items():
        setattr(tank, f"{side}_m", value)


def _interior(tank: BoxTank) -> Interior:
    usual, clear = tank.wall_thickness_m, []
    for axis, side in _ALONG.items():
        outer = sum(getattr(tank.wall_thicknesses, name) or usual for name in _OUTER_WALLS[axis])
        inner = sum(one.thickness_m or usual for one in _dividers(tank, axis))
        clear.append(max(0.0, getattr(tank, f"{side}_m") - outer / 2 - inner))
    area = math.prod(clear) - _in_lid_columns(tank)
    return Interior(area, tank.base_thickness_m / 2, tank.lid.thickness_m / 2)


def _in_lid_columns(tank: BoxTank) -> float:
    """Their area in plan. A round one is taken as its square."""
    columns, count = tank.lid_columns, 1
    for (axis, side), given in zip(_ALONG.items(), (columns.count_x, columns.count_y), strict=True):
        inner = sorted(getattr(one, axis) for one in _dividers(tank, axis))
        cells = [end - start for start, end in pairwise([0, *inner, getattr(tank, f"{side}_m")])]
        spacing = max(columns.spacing_m, 1.0)
        count *= sum(given or math.ceil(cell / spacing - 1e-9) - 1 for cell in cells)
    width = columns.section.diameter_m or columns.section.width_m
    return count * width * (columns.section.depth_m or width)


def _set_height(tank: BoxTank, height: float) -> None:
    if drop := sink_ground(tank, height):
        for layer in tank.soil_layers:
            layer.top_z_m = round(layer.top_z_m + drop, 9)
        for field, fill in tank.fill_heights.ListFields():
            setattr(tank.fill_heights, field.name, max(0.0, round(fill + drop, 9)))
    tank.height_m = height


SHAPEABLE = Shapeable(("length", "width"), _check, _turns_alike, _set_plan, _interior, _set_height)
