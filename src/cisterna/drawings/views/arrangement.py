"""The concrete: a plan and sections, with their dimensions, levels and names."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.cutting import CutPlane, concrete_cut, enlarged, merged
from cisterna.drawings.model import DrawnPart, DrawnPrism
from cisterna.drawings.paper.items import Lettering, Points, Tile, points
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import CHAIN_PITCH, View
from cisterna.drawings.scales import Easel, scale_for
from cisterna.drawings.views.details import draw_tendons
from cisterna.drawings.views.dimensions import dimension_chains, square_edges, thinned
from cisterna.drawings.views.planes import plan_plane, upright_planes
from cisterna.notices import Notice

_MOST_NAMES = 24
_Shapes = dict[DrawnPart, BaseGeometry]


def views(easel: Easel) -> Iterator[list[Tile]]:
    structure = easel.structure
    length, width, height = structure.high - structure.low
    size = max(length, width, 0.8 * height, 2)
    # Below 1:100 a wall is hardly more than a line, so a large structure takes more of its sheet.
    scale = min(scale_for(size, 0.95 * easel.room), max(100, scale_for(size, 1.6 * easel.room)))
    cuts = dict(zip("AB", upright_planes(structure), strict=False))
    yield [easel.fitted(scale, partial(_plan, easel, cuts))]
    for letter, plane in cuts.items():
        yield [easel.fitted(scale, partial(_upright, easel, letter, plane))]


def _plan(easel: Easel, cuts: dict[str, CutPlane], view: View) -> Tile:
    structure, say, plane = easel.structure, easel.say, plan_plane(easel.structure)
    cut, seen = _concrete(easel, plane, view)
    low, high = structure.low[:2] * view.mm, structure.high[:2] * view.mm
    marks: list[list[float]] = [[], []]
    for part in structure.prisms:
        if part.is_member and part.is_level:
            if part not in cut:
                view.outline(_in_plan(part, part.outline.exterior, view), Pen.HIDDEN)
            for axis in (0, 1):
                marks[axis].append(part.origin[axis] * view.mm)
        elif part.is_level:
            for hole in part.outline.interiors:
                ring = _in_plan(part, hole, view)
                if part.origin[2] > plane.origin[2]:
                    view.outline(ring, Pen.HIDDEN)
                text = say(Notice("sheet.opening", part=say.name(part.name)))
                view.label(text, Pen.NAMES, shapely.get_coordinates(ring)[:4])
                for axis in (0, 1):
                    marks[axis] += ring.bounds[axis::2]
    walls = merged(shape for part, shape in cut.items() if not part.is_member)
    for axis in (0, 1):
        stops = square_edges(walls, axis) + (_widest(walls) if structure.rounds else [])
        stops += walls.bounds[axis::2] if walls.area else ()
        dimension_chains(view, stops, axis, low, high)
        if marks[axis]:
            stops = thinned(marks[axis], low[axis], high[axis], view)
            view.chain(stops, axis, high[1 - axis], CHAIN_PITCH + 3 * (1 - axis))
    for letter, upright in cuts.items():
        _trace(view, letter, upright, low, high)
    _names(easel, view, cut, {part: one for part, one in seen.items() if not part.is_member})
    remarks = [say(Notice("sheet.cut_at", level=say.level(plane.origin[2])))]
    if structure.turn:
        angle = say.words.number(float(np.degrees(structure.turn)))
        remarks.append(say(Notice("sheet.turned", angle=angle)))
    return view.titled(say(Notice("sheet.plan")), *remarks)


def _widest(rings: BaseGeometry) -> list[float]:
    """Where circles about the origin cross an axis."""
    every = shapely.get_rings(shapely.get_parts(rings))
    return [side * ring.bounds[2] for ring in every for side in (-1, 1)]


def _in_plan(part: DrawnPrism, ring: BaseGeometry, view: View) -> BaseGeometry:
    return shapely.LineString(part.in_space(shapely.get_coordinates(ring))[:, :2] * view.mm)


def _trace(view: View, letter: str, plane: CutPlane, low: Points, high: Points) -> None:
    """Where a section is taken, with arrows the way that it looks."""
    axis, looks = int(abs(plane.right[1]) > 0.5), -plane.towards[:2]
    ends = np.tile(plane.origin[:2] * view.mm, (2, 1))
    ends[:, axis] = low[axis] - 3 * CHAIN_PITCH - 2, high[axis] + 2 * CHAIN_PITCH + 2
    view.line(ends, Pen.AXES)
    for end, side in zip(ends, (-1, 1), strict=True):
        out, tip = side * np.eye(2)[axis], end + 6 * looks
        view.line([end - 4 * out, end, tip], Pen.CUT)
        view.line([tip - 2 * looks + out, tip, tip - 2 * looks - out], Pen.CUT)
        label = Lettering(letter, end, Pen.NAMES, 3.5, bold=True)
        view.near([label.centred(end + 4.5 * out + 3 * looks)], end)


def _upright(easel: Easel, letter: str, plane: CutPlane, view: View) -> Tile:
    cut, seen = _concrete(easel, plane, view)
    frame = {part: shape for part, shape in seen.items() if part.is_member}
    whole = merged([*cut.values(), *frame.values()])
    low, high = points(shapely.total_bounds([*cut.values(), *seen.values()])).reshape(2, 2)
    walls = merged(shape for part, shape in cut.items() if not part.is_member)
    # A sloping wall or a free edge has no square edge in the cut to give it a dimension.
    flat = [shape for part, shape in cut.items() if part in easel.structure.panels]
    ends = [at for shape in flat for at in shape.bounds[::2]]
    dimension_chains(view, square_edges(walls, 0) + ends, 0, low, high)
    tops = [at for shape in flat for at in shape.bounds[1::2]]
    tops += [part.corners[:, 2].max() * view.mm for part in seen if part in easel.structure.panels]
    crowns = [
        z * view.mm
        for part in easel.structure.rounds
        for r, z in part.outline.exterior.coords
        if r < 1e-3
    ]
    dimension_chains(view, heights := square_edges(whole, 1) + crowns + tops, 1, low, high)
    _levels(easel, view, thinned(heights, low[1], high[1], view), high[0])
    if easel.structure.rounds:
        view.line([(0, low[1] - 4), (0, high[1] + 6)], Pen.AXES)
    draw_tendons(easel, view, (-1, 1))
    _names(easel, view, cut, frame)
    return view.titled(easel.say(Notice("sheet.cut", letter=letter)))


def _levels(easel: Easel, view: View, heights: list[float], edge: float) -> None:
    """Of two that are too close, the lower is written under its line, or further out."""
    for below, height, above in zip(
        [-np.inf, *heights], heights, [*heights[1:], np.inf], strict=False
    ):
        way = 1 if above - height > 5 else -1
        x = edge + (28 if way < 0 and height - below < 9 else 8)
        view.line([(edge + 2, height), (x + 17, height)], Pen.DIMENSIONS)
        rise = height + 2 * way
        view.line([(x, height), (x - 1.3, rise), (x + 1.3, rise), (x, height)], Pen.DIMENSIONS)
        start = points([x + 2.6, height + (1.5 if way > 0 else -3.7)])
        label = Lettering(easel.say.level(height / view.mm), start, Pen.DIMENSIONS)
        view.near([label, label.moved(points([17, 0]))], [x + 17, height])


def _concrete(easel: Easel, plane: CutPlane, view: View) -> tuple[_Shapes, _Shapes]:
    """Draws it, and gives what is cut and what is seen of each part."""
    parts = easel.structure.parts
    cut = {part: enlarged(concrete_cut(part, plane), view.mm) for part in parts}
    cut = {part: shape for part, shape in cut.items() if shape.area}
    hidden = whole = merged(cut.values())
    view.shade(whole, hatched=True)
    view.outline(whole, Pen.CUT)
    seen = {}
    for part in sorted(parts, key=lambda one: max(round(plane.depth(one.corners).min(), 3), 0)):
        shape = enlarged(concrete_cut(part, plane, beyond=True), view.mm)
        if shape.area and (shown := shape.difference(hidden.buffer(0.02))).area > 0.5:
            edges = shape.boundary.difference(hidden.buffer(0.05))
            view.outline(shapely.line_merge(edges), Pen.OUTLINE)
            seen[part] = shape if part.is_member else shown
            hidden = merged([hidden, shape])
    return cut, seen


def _names(easel: Easel, view: View, cut: _Shapes, seen: _Shapes) -> None:
    say, shapes = easel.say, seen | cut
    for part in sorted(shapes, key=lambda one: (one.is_member, one not in cut))[:_MOST_NAMES]:
        text = f"{say.name(part.name)} {say.size(part)}"
        others = merged(shape for other, shape in cut.items() if other is not part)
        own = shapes[part].difference(others)
        anchors = inner_points(own if own.area else shapes[part])
        if part in cut or part.is_member:
            view.label(text, Pen.NAMES, anchors)
        else:
            # A name with no leader must lie on its part.
            lines = [one + points([(-40, 0), (40, 0)]) for one in anchors]
            within = [line for line in lines if shapes[part].covers(shapely.LineString(line))]
            view.label(text, Pen.NAMES, anchors, within)


def inner_points(shape: BaseGeometry) -> Points:
    """A few, spread along its longer side."""
    piece = max(shapely.get_parts(shape), key=lambda one: (round(one.area, 1), one.bounds))
    low, high = points(piece.bounds).reshape(2, 2)
    axis, found = int(np.argmax(high - low)), []
    for share in (0.35, 0.65, 0.2, 0.8):
        ends = points([low, high])
        ends[:, axis] = low[axis] + share * (high - low)[axis]
        if not (crossing := piece.intersection(shapely.LineString(ends))).is_empty:
            longest = max(shapely.get_parts(crossing), key=lambda one: round(one.length, 3))
            found.append(shapely.get_coordinates(longest.centroid)[0])
    return points(found or shapely.get_coordinates(piece.representative_point()))
