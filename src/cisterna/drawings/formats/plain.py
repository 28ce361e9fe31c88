"""A sheet for formats that have no dimensions or hatching of their own."""

from collections.abc import Iterator

import numpy as np
import shapely

from cisterna.drawings.paper.items import Lettering, Measurement, Shading, SheetCircle, Stroke
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.sheet import DrawingSheet

HATCH_PITCH = 1.6
TINT = "#ececec"


def plain_items(sheet: DrawingSheet) -> Iterator[Stroke | SheetCircle | Shading | Lettering]:
    for item in sheet.items:
        if isinstance(item, Measurement):
            yield from (Stroke(path, Pen.DIMENSIONS) for path in item.strokes)
            yield item.figure
            continue
        yield item
        if isinstance(item, Shading) and item.hatched:
            yield from _hatching(item.area)


def _hatching(area: shapely.Polygon) -> Iterator[Stroke]:
    left, bottom, right, top = area.bounds
    rise = top - bottom
    feet = np.arange(left - rise, right, HATCH_PITCH * np.sqrt(2))
    lines = shapely.MultiLineString([[(x, bottom), (x + rise, top)] for x in feet])
    for line in shapely.get_parts(lines.intersection(area)):
        if line.length:
            yield Stroke(shapely.get_coordinates(line), Pen.HATCH)
