"""The wall of a `collapse` in space."""

import shapely

from cisterna.analyses.revolution.scene import add_ring_support, measure_round
from cisterna.analyses.shared.scenery.parts import Scenery, SeenSegment
from cisterna.analyses.shared.scenery.readings import ResultAtNodes
from cisterna.mechanics.revolution.curve import Curve
from cisterna.v1.collapse_pb2 import Collapse, CollapseResult
from cisterna.v1.cylinder_pb2 import WALL_BASE_FIXED

_TOKEN_THICKNESS = 0.01
"""Of the radius."""


def scenery(given: Collapse, job: object, found: CollapseResult | None) -> Scenery:
    radius, height = given.radius_m, given.height_m
    thickness = given.wall.thickness_m or _TOKEN_THICKNESS * radius
    curve = Curve.through((radius, 0), (radius, height))
    seen = Scenery(segments=[SeenSegment("wall", curve, (thickness, thickness))])
    add_ring_support(seen, (radius, 0), given.base == WALL_BASE_FIXED, shapely.Polygon())
    measure_round(seen, radius, 0.0, height)
    if given.wall.thickness_m:
        seen.list_thicknesses([thickness])
    else:
        seen.notes.append("The job gives no thickness, so the wall is drawn thin.")
    return seen


def readings(found: CollapseResult, scenery: Scenery) -> ResultAtNodes:
    return ResultAtNodes(verdict_is_of="wall")
