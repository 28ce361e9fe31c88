"""A box tank as one rigid body: by its real solids, and by its mid-surfaces."""

from dataclasses import replace

import numpy as np
import shapely

from cisterna.design.actions import Load
from cisterna.design.footing import Footing
from cisterna.mechanics.rigid_body import RigidBase, RigidLoads
from cisterna.structures.box_tank.layout import rooms
from cisterna.structures.box_tank.model import LIVE_LOAD, BoxTank
from cisterna.structures.surroundings import UPLIFT, WEIGHT, Subgrade


def _footing(tank: BoxTank, ground: Subgrade, reach: float, loads: RigidLoads) -> Footing:
    base = shapely.box(-reach, -reach, tank.length + reach, tank.width + reach)
    return Footing(RigidBase(base), loads, ground_pulls=not ground.compression_only)


def as_modelled(tank: BoxTank, ground: Subgrade) -> Footing:
    count = len(tank.actions.loads)
    loads = RigidLoads(count)
    for number, unit in enumerate(np.eye(count).tolist()):
        for piece, force in enumerate(tank.vertical_loads(tank.load_case("", unit))):
            loads.add_weight(number, piece, *force)
    return _footing(tank, ground, tank.overhang, loads)


def as_built(tank: BoxTank, ground: Subgrade) -> Footing:
    """The slab reaches the walls' outer faces or its overhang, and the walls stand on it."""
    loads = RigidLoads(len(tank.actions.loads))
    middle = tank.length / 2, tank.width / 2

    def add(load: Load, piece: object, force: float, at: tuple[float, float] = middle) -> None:
        loads.add_weight(tank.actions.loads.index(load), piece, force, *at)

    def plan(reach: float) -> float:
        return (tank.length + 2 * reach) * (tank.width + 2 * reach)

    lid, concrete = tank.lid, tank.material.unit_weight
    reach = max(tank.overhang, tank.wall_thickness / 2)
    slab, outer_plan = plan(reach), plan(tank.wall_thickness / 2)
    floor, ceiling = tank.base_thickness / 2, tank.height - (lid.thickness / 2 if lid else 0.0)
    add(WEIGHT, "base", concrete * tank.base_thickness * slab)

    # The walls are the solid block between floor and ceiling, less the cells.
    add(WEIGHT, "walls", concrete * (ceiling - floor) * outer_plan)
    depth = max(min(tank.liquid.depth, ceiling) - floor, 0.0)
    for liquid, ((x0, x1), (y0, y1)) in zip(tank.liquids, rooms(tank), strict=True):
        area, centre = (x1 - x0) * (y1 - y0), ((x0 + x1) / 2, (y0 + y1) / 2)
        add(WEIGHT, "walls", (tank.base_finishes - concrete * (ceiling - floor)) * area, centre)
        add(liquid, liquid, tank.liquid.unit_weight * depth * area, centre)

    if lid:
        add(WEIGHT, "lid", (concrete * lid.thickness + lid.finishes) * outer_plan)
        if lid.live_load:
            add(LIVE_LOAD, "lid", lid.live_load * outer_plan)
    if soil := tank.ground:
        for load, part in soil.parts().items():
            add(load, "toe", part.vertical(floor) * (slab - outer_plan))
        if soil.groundwater_height is not None:
            add(UPLIFT, "uplift", -soil.uplift(tank.base_thickness) * slab)
            if lid:  # Its top lies half a thickness nearer to the water table.
                lowered = soil.groundwater_height - lid.thickness / 2
                soil = replace(soil, groundwater_height=lowered)
        for load, part in soil.parts().items():
            add(load, "lid", tank.on_lid(part) * outer_plan)
    return _footing(tank, ground, reach, loads)
