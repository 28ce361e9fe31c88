"""A small plan that shows which walls a view is of, and from where it sees each."""

from collections.abc import Sequence

import numpy as np
import shapely

from cisterna.drawings.cutting import CutPlane
from cisterna.drawings.model import DrawnPrism, DrawnStructure
from cisterna.drawings.paper.items import Points, SheetItem, Stroke, Tile, left_of, points, unit
from cisterna.drawings.paper.pens import Pen

_SIZE = 18.0


def key_plan(structure: DrawnStructure, shown: Sequence[tuple[DrawnPrism, CutPlane]]) -> Tile:
    factor = _SIZE / float((structure.high - structure.low)[:2].max())

    def trace(part: DrawnPrism) -> Points:
        corners = part.in_space(shapely.get_coordinates(part.outline.exterior))[:, :2]
        return shapely.get_coordinates(
            shapely.LineString(np.round(corners * factor, 2)).convex_hull
        )

    walls = [part for part in structure.panels if not part.is_level]
    items: list[SheetItem] = [Stroke(trace(part), Pen.HATCH) for part in walls]
    for part, plane in shown:
        path, out = trace(part), unit(plane.towards[:2])
        tip, side = (path.min(axis=0) + path.max(axis=0)) / 2 + 0.8 * out, 0.7 * left_of(out)
        head = points([tip + 1.5 * out + side, tip, tip + 1.5 * out - side])
        items += [Stroke(path, Pen.CUT), Stroke(head, Pen.TITLES)]
        items.append(Stroke(points([tip, tip + 4 * out]), Pen.TITLES))
    return Tile.around(items)
