"""A shell of revolution as one rigid body: by its mid-surfaces, and by its real solids."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from cisterna.design.footing import Footing
from cisterna.mechanics.revolution.model import VERTICAL
from cisterna.mechanics.rigid_body import RigidBase, RigidLoads
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.overlaps import buoyancy_of_faces, overstated
from cisterna.structures.revolution.solids import SolidTank
from cisterna.structures.revolution.wind import SIDES

_SIDES_IN_WIND = 72
"""Of the polygon that stands for a circle. Its levers are then within 0.1 %."""


def modelled_footing(structure: RevolvedStructure, count: int) -> Footing | None:
    """For `count` loads, of which the structure's are the first. None unless it has a floor."""
    loads = RigidLoads(count)
    for number, terms in enumerate(structure.terms):
        for given in terms:
            loads.add_weight(number, given.piece, -given.upward, 0.0, 0.0)
    return _on_floors(structure, loads, sides=4)


def built_footing(
    structure: RevolvedStructure, count: int, less_overlaps: bool = False
) -> Footing | None:
    """With the wind's own resultants. Without `solids`, the other loads count as they are given."""
    meridian, loads, solids = structure.meridian, RigidLoads(count), structure.solids
    for number, load in enumerate(structure.loading.loads):
        if (blast := structure.blast) and load.case in SIDES:
            moments, bare = np.zeros((3, 3)), blast.bare or blast
            force, moments[2, 0] = bare.force, bare.overturning
            if load.load.needs:  # It is the backfill's shelter.
                force, moments[2, 0] = blast.force - force, blast.overturning - bare.overturning
            loads.add(number, "wind", np.array([force, 0.0, 0.0]), moments)
        for given in () if solids else structure.terms[number]:
            lost = overstated(meridian, given, load.load.action.type) if less_overlaps else 0.0
            if not given.stands_in:
                loads.add_weight(number, given.piece, -given.upward - lost, 0.0, 0.0)
    # Where every load acts on the axis, any centred base of the same area gives the same factors.
    sides = _SIDES_IN_WIND if structure.blast else 4
    if not solids:
        for number, force in buoyancy_of_faces(structure) if less_overlaps else ():
            loads.add_weight(number, "faces", -force, 0.0, 0.0)
        return _on_floors(structure, loads, sides)
    for number, piece, force in SolidTank(structure, solids).forces():
        loads.add_weight(number, piece, force, 0.0, 0.0)
    base = _base([(0.0, solids.slab_radius)], sides)
    return Footing(base, loads, solids.ground_pulls, held_in_plan=not structure.blast)


def _on_floors(structure: RevolvedStructure, loads: RigidLoads, sides: int) -> Footing | None:
    meridian = structure.meridian
    floors = [segment for segment in meridian.segments if segment.is_floor]
    if not floors:
        return None
    anchored = any(VERTICAL in one.fixed or one.springs[VERTICAL] for one in meridian.supports)
    return Footing(
        _base([(float(one.outline.r.min()), float(one.outline.r.max())) for one in floors], sides),
        loads,
        ground_pulls=any(floor.bed_pulls for floor in floors),
        braced=anchored,
        anchored=anchored,
        held_in_plan=anchored or not structure.blast,
    )


def _base(annuli: Sequence[tuple[float, float]], sides: int) -> RigidBase:
    """Each circle is a polygon of its area, with a side across the wind."""
    step = 2 * math.pi / sides
    angles = step * (np.arange(sides) + 0.5)
    unit = math.sqrt(step / math.sin(step)) * np.column_stack([np.cos(angles), np.sin(angles)])
    rings = [
        shapely.Polygon(round(high, 9) * unit, [round(low, 9) * unit] if low > 1e-6 else [])
        for low, high in annuli
    ]
    shape = shapely.union_all(rings)
    assert isinstance(shape, shapely.Polygon | shapely.MultiPolygon)
    return RigidBase(shape)
