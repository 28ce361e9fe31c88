"""The shapes of a plain cylinder's wall and slab."""

import numpy as np
import shapely

from cisterna.design.bars.concrete import EndJoint, RoundPart
from cisterna.design.bars.round.outlines import with_outlines
from cisterna.structures.cylinder.model import Base, Cylinder

_FEET = {
    Base.SLIDING: EndJoint.CAST,
    Base.COUPLED: EndJoint.CAST,
    Base.HINGED: EndJoint.PINNED,
    Base.FIXED: EndJoint.BUILT_IN,
    Base.VILARDELL: EndJoint.BUILT_IN,
}


def wall_and_slab(tank: Cylinder, wall_edge: float, slab_edge: float | None) -> list[RoundPart]:
    """The edge zones end at that height and start at that radius, if the slab is designed."""
    wall, unknown = tank.wall, shapely.Polygon()
    centre, foot, top = (0.0, 0.0), (wall.radius, 0.0), (wall.radius, wall.height)
    ends, thickness = (_FEET[tank.base], EndJoint.CAST), np.full(2, wall.thickness)
    parts = [
        RoundPart("wall", np.array([foot, top]), thickness, 0, unknown, ends, ((0, wall_edge),))
    ]
    if tank.slab and slab_edge is not None:
        meridian, thickness = np.array([centre, foot]), np.full(2, tank.slab.thickness)
        edges = ((slab_edge, wall.radius),)
        parts.append(RoundPart("slab", meridian, thickness, 1, unknown, edge_stretches=edges))
    return with_outlines(parts)
