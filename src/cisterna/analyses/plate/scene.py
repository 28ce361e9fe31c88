"""A `plate` and its result in space: level, with its normal along z."""

import numpy as np

from cisterna.analyses.shared.scenery.around import SupportSymbols
from cisterna.analyses.shared.scenery.parts import Scenery, SeenPanel
from cisterna.analyses.shared.scenery.readings import (
    NodeMesh,
    PartValues,
    ResultAtNodes,
    cell_triangles,
    spreads_of,
)
from cisterna.analyses.shared.scenery.triangles import Triangles
from cisterna.v1.common_pb2 import EDGE_CLAMPED, EDGE_FREE
from cisterna.v1.plate_pb2 import PLATE_METHOD_EXACT, Plate, PlateResult

_AXES = "The normal, and a positive pressure, point along z."
_BY_TABLES = "The colours are by exact theory, and the extremes by the method that was asked for."


def scenery(given: Plate, job: object, found: PlateResult | None) -> Scenery:
    x, y, edges = given.length_x_m, given.length_y_m, given.edges
    corners = [(0, 0, 0), (x, 0, 0), (x, y, 0), (0, y, 0)]
    seen = Scenery([SeenPanel.through("plate", given.thickness_m, corners)], notes=[_AXES])
    symbols = SupportSymbols(seen)
    for side, edge in enumerate((edges.y0, edges.x1, edges.y1, edges.x0)):
        if edge != EDGE_FREE:
            symbols.add_to_side(seen.panels[0], side, edge == EDGE_CLAMPED)
    seen.measure_box((0, 0, 0), (x, y, 0), "extent along x", "extent along y", "")
    seen.list_thicknesses([given.thickness_m])
    return seen


def readings(found: PlateResult, scenery: Scenery) -> ResultAtNodes:
    fields = found.panel.fields
    if not fields.cells:
        return ResultAtNodes()
    points = np.column_stack([fields.x_m, fields.y_m, np.zeros(len(fields.x_m))])
    return ResultAtNodes(
        [NodeMesh("plate", Triangles(points, cell_triangles(fields)))],
        ["pressures"],
        lambda _: [PartValues(spreads_of(found.panel, fields))],
        [_AXES] + [_BY_TABLES] * (found.method != PLATE_METHOD_EXACT),
    )
