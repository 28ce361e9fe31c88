"""The level bars that run round a wall of facets, in plan: no one facet's elevation holds them."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations, count

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.cutting import CutPlane, concrete_cut, enlarged, merged
from cisterna.drawings.model import UP, DrawnPrism, DrawnSet
from cisterna.drawings.paper.items import Tile, points
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.drawings.scales import Easel, scale_for
from cisterna.drawings.views.ranges import spots_on
from cisterna.notices import Notice

_LANE = 3.5


def views(easel: Easel) -> Iterator[list[Tile]]:
    structure = easel.structure
    hoops = [
        (part, one)
        for part in structure.panels
        for one in structure.sets_of(part)
        if one.follows_facets
    ]
    if hoops:
        size = float((structure.high - structure.low)[:2].max())
        yield [easel.fitted(max(20, scale_for(size, easel.room)), partial(_draw, easel, hoops))]


def _draw(easel: Easel, hoops: list[tuple[DrawnPrism, DrawnSet]], view: View) -> Tile:
    say, structure = easel.say, easel.structure
    level = float(np.median([one.bounds[:, 2].mean() for _, one in hoops]))
    plane = CutPlane(level * UP, points([1, 0, 0]), points([0, 1, 0]))
    walls = merged(concrete_cut(part, plane) for part in structure.panels if not part.is_level)
    view.shade(concrete := enlarged(walls, view.mm), hatched=False)
    view.outline(concrete, Pen.OUTLINE)
    drawn: list[BaseGeometry] = []
    for part, one in hoops:
        drawn.append(bar := _beside_its_face(view, part, one, drawn))
        view.outline(bar, Pen.BARS)
        low, high = map(say.level, one.bounds[:, 2])
        text = f"{say.callout([one])}, {say(Notice('sheet.between', low=low, high=high))}"
        view.label(text, Pen.CALLOUTS, spots_on(shapely.get_coordinates(bar)))
    laps = [_lap(one, other) for (_, one), (_, other) in combinations(hoops, 2)]
    lap = say.lap(min(filter(None, laps), default=0))
    remarks = say(Notice("sheet.from_above")), say(Notice("sheet.beside_its_face")), lap
    return view.titled(say(Notice("sheet.facet_hoops")), *remarks)


def _beside_its_face(
    view: View, part: DrawnPrism, bars: DrawnSet, taken: list[BaseGeometry]
) -> BaseGeometry:
    """In the nearest lane that is free."""
    bar = shapely.LineString(bars.rows[0, :, :2] * view.mm)
    out = part.axes[2, :2] * (1 if bars.given.face == "outer" else -1)
    outside = shapely.Point((part.corners[:, :2].mean(axis=0) + part.length * out) * view.mm)
    side = min((1, -1), key=lambda side: outside.distance(bar.offset_curve(side)))
    lanes = (
        bar.offset_curve(side * (part.cover * view.mm + lane * _LANE), join_style="mitre")
        for lane in count(1)
    )
    # Inside a small tank the lanes run out.
    free = next(one for one in lanes if not any(shapely.dwithin(one, taken, _LANE / 2)))
    return bar if free.is_empty else free


def _lap(one: DrawnSet, other: DrawnSet) -> float:
    """The shortest, if they lie in the same rows."""
    if abs(one.bounds[:, 2] - other.bounds[:, 2]).max() > 1e-3:
        return 0.0
    ours, theirs = (shapely.LineString(own.rows[0, :, :2]) for own in (one, other))
    shared = shapely.line_merge(ours.intersection(theirs.buffer(0.003, cap_style="flat")))
    return min((piece.length for piece in shapely.get_parts(shared)), default=0.0)
