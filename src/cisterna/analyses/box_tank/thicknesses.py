"""The thicknesses of a box tank that are worth a search."""

from cisterna.analyses.shared.sizing.kind import ThicknessReach
from cisterna.analyses.shared.sizing.offer import THINNEST, base_that_stays_down
from cisterna.v1.box_tank_pb2 import BoxTank


def worth_trying(tank: BoxTank) -> dict[str, ThicknessReach]:
    side, height = min(tank.length_m, tank.width_m), tank.height_m
    wall = max(0.3, min(height, max(tank.length_m, tank.width_m)) / 8)
    lid_span = min(side, tank.lid_columns.spacing_m or side)
    lid = max(0.25, min(lid_span / 16, 0.8)) * tank.HasField("lid")
    walls = 2 * (tank.length_m + tank.width_m) * height * wall
    above = lid + walls / (tank.length_m * tank.width_m)
    # Off the ground, the base spans under the whole of the liquid.
    spanning = 0.0 if tank.HasField("subgrade") else min(side * height**0.5 / 18, 1.2)
    base = max(1.2 * wall, spanning, base_that_stays_down(tank.soil.groundwater_height_m, above))
    found = {
        "wall": ThicknessReach(THINNEST, wall, side / 3),
        "base": ThicknessReach(THINNEST, base, 0.8 * height),
    }
    return found | ({"lid": ThicknessReach(THINNEST, lid, height / 2)} if lid else {})
