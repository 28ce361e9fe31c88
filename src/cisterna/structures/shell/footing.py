"""A structure of panels as one rigid body on the ground."""

import numpy as np
import shapely

from cisterna.design.footing import Footing
from cisterna.mechanics.plates.model import Edge
from cisterna.mechanics.polygons import Shape
from cisterna.mechanics.rigid_body import RigidBase, RigidLoads
from cisterna.structures.shell.blocks import blocks_holding, shadow_of
from cisterna.structures.shell.loads import UP, part_of, resultant
from cisterna.structures.shell.model import WHOLLY, ShellPanel, Structure, held_part

_UPRIGHT = 1e-3
"""The upward part of a wall's normal."""
_Z = 2


def has_level_base(structure: Structure) -> bool:
    """Whether the panels on a subgrade lie in one horizontal plane."""
    heights = [z for p in structure.panels if p.subgrade for z in p.outline.sides[:, 0, _Z]]
    return bool(heights) and bool(np.ptp(heights) <= 2 * structure.tolerance)


def footing_of(structure: Structure, as_built: bool = False) -> Footing | None:
    """None unless some panel rests on a subgrade. A floor with falls counts by its plan."""
    bedded = [panel for panel in structure.panels if panel.subgrade]
    floors = [panel for panel in bedded if abs(panel.outline.axes[2, _Z]) > _UPRIGHT]
    if not floors:
        return None
    plans = [panel.outline.seen(lambda positions: positions[:, :2]) for panel in floors]
    base: Shape = shapely.MultiPolygon(plans)
    level = min(float(panel.outline.sides[:, 0, _Z].min()) for panel in floors)
    if structure.tank:
        # It tips about its rim, wherever the floor of a sump inside that lies.
        rim = base.convex_hull.boundary.buffer(structure.tolerance)
        outer = [floor for floor, plan in zip(floors, plans, strict=True) if plan.intersects(rim)]
        level = min(
            float(floor.outline.sides[:, 0, _Z].min()) - as_built * floor.thickness / 2
            for floor in outer
        )
        slabs = [one for floor in floors for one in blocks_holding(floor, structure.tank.blocks)]
        if as_built and (slabs or structure.tank.undersides):
            real = shadow_of(slabs, lambda positions: positions[:, :_Z])
            base = part_of(shapely.union_all([real, *structure.tank.undersides, *plans]), None)
    held_edges = any(edge is not Edge.FREE for p in structure.panels for edge in p.supports)
    by_supports = held_part([one.holding_both_ways for one in structure.supports]).diagonal()
    held_down = bool(by_supports[_Z] > WHOLLY)
    # Any bed but one that only bears from below holds a pile or ground beam down.
    beds = [(member, bed) for member in structure.members for bed in member.beds]
    held_down = held_down or any(
        bed.axial
        if member.is_steep
        else bed.lateral
        if bed.bearing is None
        else not bed.compression_only
        for member, bed in beds
    )

    def is_held_along(axis: int) -> bool:
        """By a support, or by nothing if no load acts that way."""
        pushed = any(
            abs(loads.under(unit).horizontal[axis]) > 1e-6 for unit in np.eye(len(structure.loads))
        )
        in_beds = any(bed.lateral and (member.is_steep or bed.axial) for member, bed in beds)
        return not pushed or in_beds or bool(by_supports[axis] > WHOLLY)

    loads = rigid_loads(structure, level, as_built)
    return Footing(
        RigidBase(base),
        loads,
        ground_pulls=any(map(_pulls, floors)),
        braced=held_edges or bool(structure.supports or beds) or len(floors) < len(bedded),
        anchored=held_edges or held_down,
        held_in_plan=held_edges or all(map(is_held_along, (0, 1))),
    )


def _pulls(panel: ShellPanel) -> bool:
    return panel.subgrade is not None and not panel.subgrade.compression_only


def rigid_loads(structure: Structure, level: float, as_built: bool) -> RigidLoads:
    found = RigidLoads(len(structure.loads))
    for number, load in enumerate(structure.loads):
        real = load.applied.solid if as_built else {}
        for piece, terms in load.applied.surface.items():
            parts = real.get(piece) or [resultant(structure.panels[piece.panel], terms)]
            for force, first_moments in parts:
                found.add(number, piece, force, first_moments - np.outer(level * UP, force))
        for index, nodal in enumerate(load.applied.nodal):
            force = nodal.extent * nodal.force
            first_moments = nodal.first_moments - np.outer(level * UP, force)
            found.add(number, (number, index), force, first_moments)
            found.add_couple(number, nodal.extent * nodal.moment)
        for index, spread in enumerate(load.applied.on_members):
            rod, force = structure.members[spread.member].rod, spread.total
            first_moments = spread.first_moments(rod) - np.outer(level * UP, force)
            found.add(number, (number, index, rod.name), force, first_moments)
    return found
