"""A cylindrical tank as one rigid body: by its real solids, and by its mid-surfaces."""

import math
from collections.abc import Mapping

import shapely

from cisterna.design.actions import Actions, Load
from cisterna.design.footing import Footing
from cisterna.mechanics.rigid_body import RigidBase, RigidLoads
from cisterna.structures.cylinder.model import LIQUID, Cylinder, Slab
from cisterna.structures.surroundings import UPLIFT, WEIGHT


def _footing(actions: Actions, slab: Slab, area: float, forces: Mapping[Load, float]) -> Footing:
    # Every load acts on the axis, so any centred base of the same area gives the same factors.
    half, loads = math.sqrt(area) / 2, RigidLoads(len(actions.loads))
    for number, load in enumerate(actions.loads):
        loads.add_weight(number, load, forces.get(load, 0.0), 0.0, 0.0)
    base = RigidBase(shapely.box(-half, -half, half, half))
    return Footing(base, loads, ground_pulls=not slab.subgrade.compression_only)


def as_modelled(tank: Cylinder, slab: Slab, actions: Actions) -> Footing:
    forces = {load: tank.vertical_load(applied) for load, applied in tank.loads.items()}
    return _footing(actions, slab, tank.plan_area, forces)


def as_built(tank: Cylinder, slab: Slab, actions: Actions) -> Footing:
    """The slab reaches the wall's outer face, and the wall stands on it."""
    wall, floor = tank.wall, slab.thickness / 2
    outer, inner = (math.pi * (wall.radius + side * wall.thickness / 2) ** 2 for side in (1, -1))
    concrete = outer * slab.thickness + (outer - inner) * max(wall.height - floor, 0.0)
    forces = {WEIGHT: wall.material.unit_weight * concrete}
    if tank.liquid:
        forces[LIQUID] = tank.liquid.unit_weight * inner * max(tank.liquid.depth - floor, 0.0)
    if tank.soil:
        forces[UPLIFT] = -tank.soil.uplift(slab.thickness) * outer
    return _footing(actions, slab, outer, forces)
