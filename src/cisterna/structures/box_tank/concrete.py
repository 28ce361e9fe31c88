"""The concrete of a box tank, part by part, for its bars."""

import numpy as np
import shapely

from cisterna.design.bars.concrete import FlatPart
from cisterna.design.bars.flat.outlines import FlatSurface, flat_parts
from cisterna.structures.box_tank.layout import all_walls
from cisterna.structures.box_tank.meshing import BoxPanel
from cisterna.structures.box_tank.model import BoxTank


def box_concrete(tank: BoxTank) -> list[FlatPart]:
    """Each has the axes of its panel's results."""
    panels = [BoxPanel("base", 2, 0.0, tank.base_thickness, 0.0)]
    if tank.lid:
        panels.append(BoxPanel("lid", 2, tank.height, tank.lid.thickness, 0.0, tank.lid.hinged))
    panels += [BoxPanel(*wall, 0.0) for wall in all_walls(tank)]
    return flat_parts([_mid_surface(tank, panel) for panel in panels])


def _mid_surface(tank: BoxTank, panel: BoxPanel) -> FlatSurface:
    axes = np.eye(3)[[*panel.along, panel.across]]
    origin = panel.position * axes[2]
    axes[2] *= 1 if panel.position else -1
    x, y = np.array([tank.length, tank.width, tank.height])[panel.along].tolist()
    toe = tank.overhang if panel.name == "base" else 0.0
    plan = shapely.box(-toe, -toe, x + toe, y + toe)
    surface = FlatSurface(panel.name, origin, axes, panel.thickness, plan)
    if not panel.hinged:
        return surface
    lines = [[(at, 0.0, tank.height), (at, y, tank.height)] for at in tank.walls_across(0)]
    lines += [[(0.0, at, tank.height), (x, at, tank.height)] for at in tank.walls_across(1)]
    return surface._replace(hinges=np.array(lines))
