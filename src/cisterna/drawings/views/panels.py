"""The bars of each wall and slab, face by face. Those that are alike are drawn once."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

import numpy as np
import shapely

from cisterna.drawings.cutting import CutPlane, concrete_cut, enlarged
from cisterna.drawings.model import UP, DrawnPrism, DrawnSet, DrawnStructure
from cisterna.drawings.paper.items import Tile, points, unit
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.drawings.scales import Easel, scale_for
from cisterna.drawings.views.alike import Likeness, likeness
from cisterna.drawings.views.dimensions import dimension_chains, square_edges
from cisterna.drawings.views.key_plan import key_plan
from cisterna.drawings.views.ranges import BarRanges
from cisterna.drawings.views.runs import by_direction, outer_layer
from cisterna.notices import Notice

_AT_EDGES = ("corner", "edge", "link")
_BUSY, _MOST_SETS = 8, 18
_SMALLEST_VIEW = 130.0


@dataclass
class _Family:
    part: DrawnPrism
    plane: CutPlane
    sets: list[DrawnSet]
    face: Notice
    layer: Notice | None
    likeness: Likeness
    others: list[tuple[DrawnPrism, CutPlane]] = field(default_factory=list)


def views(easel: Easel) -> Iterator[list[Tile]]:
    structure = easel.structure
    families: dict[DrawnPrism, list[_Family]] = {}
    for part in sorted(structure.panels, key=lambda one: _order(one, structure)):
        plane, known = _seen_from(structure, part), [f for own in families.values() for f in own]
        for face, layer, sets in _by_face(structure, part, plane):
            seen = likeness(part, sets, plane, (face, layer))
            if family := next((one for one in known if one.likeness.matches(seen)), None):
                family.others.append((part, plane))
            else:
                families.setdefault(part, []).append(_Family(part, plane, sets, face, layer, seen))
    sizes = {
        part: np.ptp(own[0].plane.flat(part.corners), axis=0) for part, own in families.items()
    }
    longest = {part: max(width, 1.2 * height) for part, (width, height) in sizes.items()}
    size = max(longest.values(), default=1)
    common = min(scale_for(size, easel.room), max(75, scale_for(size, 1.7 * easel.room)))
    for part, own in families.items():
        scale = min(common, max(scale_for(longest[part], _SMALLEST_VIEW), 20))
        if max(len(family.sets) for family in own) > _BUSY:
            scale = min(scale, max(scale_for(longest[part], 1.35 * easel.room), 20))
        yield [easel.fitted(scale, partial(_draw, easel, family)) for family in own]


def _order(part: DrawnPrism, structure: DrawnStructure) -> int:
    """As it is built: floors, walls, roofs."""
    if not part.is_level:
        return 1
    return 2 if part.corners[:, 2].max() > structure.high[2] - 0.5 else 0


def _seen_from(structure: DrawnStructure, part: DrawnPrism) -> CutPlane:
    """A slab from above; a wall from its dry side, or else from outside."""
    normal = part.axes[2]
    if part.is_level:
        ways = [*part.axes[:2], *-part.axes[:2]]
        right = max(ways, key=lambda way: round(way[0] + 1e-3 * way[1], 6))
        return CutPlane(part.origin, right, np.cross(normal * np.sign(normal[2]), right))
    outer, inner = (structure.is_wet(part, side) for side in (True, False))
    away = part.corners.mean(axis=0) - (structure.low + structure.high) / 2
    if abs(normal[2]) > 0.7:
        side = np.sign(normal[2])
    elif outer != inner:
        side = 1 if inner else -1
    else:
        side = np.sign(round(away[:2] @ normal[:2], 2) or normal @ [1, -1.1, 0])
    right = unit(np.cross(UP, side * normal))
    return CutPlane(part.origin, right, np.cross(side * normal, right))


def _by_face(
    structure: DrawnStructure, part: DrawnPrism, plane: CutPlane
) -> Iterator[tuple[Notice, Notice | None, list[DrawnSet]]]:
    outer_is_near = bool(plane.towards @ part.axes[2] > 0)
    groups: dict[bool | None, list[DrawnSet]] = {True: [], False: [], None: []}
    sets = [one for one in structure.sets_of(part) if not one.follows_facets]
    # Bars of the edges get a view of their own only where they would crowd the faces.
    apart = len(sets) > _MOST_SETS and sum(map(_is_at_edge, sets)) > 2
    for one in sets:
        if apart and _is_at_edge(one):
            groups[None].append(one)
        else:
            groups[not one.given.face or (one.given.face == "outer") == outer_is_near].append(one)
    for near in (False, True, None) if abs(part.axes[2, 2]) > 0.7 else (True, False, None):
        face = _face_name(structure, part, near, near == outer_is_near)
        layer = outer_layer(groups[near], plane, bool(near))
        for own in filter(None, ways := by_direction(groups[near], plane)):
            yield Notice("sheet.one_way", face=face) if len(ways) > 1 else face, layer, own


def _is_at_edge(bars: DrawnSet) -> bool:
    return bars.given.role in _AT_EDGES or not bars.given.face


def _face_name(
    structure: DrawnStructure, part: DrawnPrism, near: bool | None, outer: bool
) -> Notice:
    if near is None:
        return Notice("sheet.edge_bars")
    wet = structure.is_wet(part, outer)
    if abs(part.axes[2, 2]) > 0.7:
        face = Notice("sheet.top_face" if near else "sheet.bottom_face")
    elif wet != structure.is_wet(part, not outer):
        face = Notice("sheet.inner_face" if wet else "sheet.outer_face")
    else:
        face = Notice("sheet.near_face" if near else "sheet.far_face")
    return Notice("sheet.wet", face=face) if wet else face


def _draw(easel: Easel, family: _Family, view: View) -> Tile:
    say, part, plane = easel.say, family.part, family.plane
    outline = enlarged(concrete_cut(part, plane), view.mm)
    view.outline(outline, Pen.OUTLINE)
    _neighbours(easel.structure, part, plane, view)
    low, high = points(outline.bounds).reshape(2, 2)
    holes = shapely.get_rings(shapely.get_parts(outline))[1:]
    for axis in (0, 1):
        stops = [at for hole in holes for at in hole.bounds[axis::2]]
        rim = shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(outline)[0]))
        dimension_chains(view, stops + square_edges(rim, axis), axis, low, high)
    alike = [(part, plane), *family.others]
    BarRanges(view, say, outline, len(alike)).draw_flat(family.sets, plane)
    view.settle()
    names = [one.name for one, _ in alike]
    side = Notice("sheet.from_above")
    if not part.is_level:
        side = Notice("sheet.from_arrow")
        view.items += key_plan(easel.structure, alike).at(view.corners[1, 0] + 5, high[1])
    title = f"{say.names(names)} – {say(family.face)}"
    layer = say(family.layer) if family.layer else ""
    return view.titled(title, say.size(part), say.cover([part]), say(side), layer, say.alike(names))


def _neighbours(structure: DrawnStructure, part: DrawnPrism, plane: CutPlane, view: View) -> None:
    """The inner faces of the parts that join it."""
    outline = concrete_cut(part, plane)
    shapes = [
        concrete_cut(one, plane)
        for one in structure.parts_near(part.corners.min(axis=0), part.corners.max(axis=0))
        if isinstance(one, DrawnPrism) and (one.is_member or abs(one.axes[2] @ part.axes[2]) < 0.8)
    ]
    edges = shapely.union_all([shape.buffer(1e-4, join_style="mitre") for shape in shapes]).boundary
    if edges is not None and not edges.is_empty:
        view.outline(enlarged(edges.intersection(outline.buffer(-0.005)), view.mm), Pen.HIDDEN)
