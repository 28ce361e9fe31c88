"""A detail of each joint that differs from the others."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.cutting import MERIDIAN, CutPlane, concrete_cut, merged
from cisterna.drawings.model import UP, DrawnPart, DrawnPrism, DrawnSet, DrawnStructure
from cisterna.drawings.paper.items import (
    Lettering,
    Points,
    Tile,
    left_of,
    points,
    reading_angle,
    unit,
)
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.drawings.scales import Easel, scale_for
from cisterna.drawings.views import details
from cisterna.notices import Notice

_SHORTEST, _ARM, _ROOM = 0.05, 0.6, 210.0
_MOST_DETAILS = 30


class _Joint(NamedTuple):
    parts: Sequence[DrawnPart]
    plane: CutPlane
    centre: Points
    reach: float
    length: float = 0.0

    @property
    def window(self) -> BaseGeometry:
        return shapely.box(*(self.centre - self.reach), *(self.centre + self.reach))


class _Detail(NamedTuple):
    joints: list[_Joint]
    cuts: dict[DrawnPart, BaseGeometry]
    bars: list[details.BarsInCut]


def views(easel: Easel) -> Iterator[list[Tile]]:
    structure = easel.structure
    distinct: dict[object, _Detail] = {}
    for joint in (*_flat_joints(structure), *_round_joints(structure)):
        window = joint.window
        cuts = {part: concrete_cut(part, joint.plane) for part in structure.parts}
        cuts = {part: cut for part, cut in cuts.items() if cut.intersects(window)}
        bars = details.bars_in(_sets_near(structure, joint), joint.plane, window)
        area = round(merged(cuts.values()).intersection(window).area, 2)
        key = area, frozenset(one.mark.mark for one in bars)
        distinct.setdefault(key, _Detail([], cuts, bars)).joints.append(joint)
    longest = sorted(distinct.values(), key=lambda one: -sum(j.length for j in one.joints))
    chosen = [
        one for one in distinct.values() if any(one is own for own in longest[:_MOST_DETAILS])
    ]
    for number, detail in enumerate(chosen, 1):
        scale = max(10, scale_for(2 * detail.joints[0].reach, _ROOM))
        yield [easel.fitted(scale, partial(_draw, easel, number, detail))]


def _sets_near(structure: DrawnStructure, joint: _Joint) -> list[DrawnSet]:
    if joint.plane is MERIDIAN:
        return structure.sets
    low, high = (joint.plane.origin + side * 1.5 * joint.reach for side in (-1, 1))
    return [
        one
        for one in structure.sets
        if (one.bounds[0] < high).all() and (one.bounds[1] > low).all()
    ]


def _flat_joints(structure: DrawnStructure) -> Iterator[_Joint]:
    boxes = {one: (one.corners.min(axis=0), one.corners.max(axis=0)) for one in structure.panels}
    for one, other in combinations(structure.panels, 2):
        if (boxes[one][0] > boxes[other][1] + 0.01).any() or (
            boxes[other][0] > boxes[one][1] + 0.01
        ).any():
            continue
        along = np.cross(one.axes[2], other.axes[2])
        if np.linalg.norm(along) < 0.02:
            continue
        normals = points([one.axes[2], other.axes[2], along := unit(along)])
        levels = [one.axes[2] @ one.origin, other.axes[2] @ other.origin, along @ one.origin]
        point = points(np.linalg.solve(normals, levels))
        shared = [
            (max(ours[0], theirs[0]), min(ours[1], theirs[1]))
            for ours in _stretches(one, other, point, along)
            for theirs in _stretches(other, one, point, along)
        ]
        start, end = max(shared, key=lambda own: round(own[1] - own[0], 3), default=(0, 0))
        if end - start > _SHORTEST + 2 * (one.length + other.length):
            middle = point + ((start + end) / 2 + 1e-3) * along
            reach = _ARM + max(one.length, other.length) / 2
            yield _Joint((one, other), _across(middle, along), np.zeros(2), reach, end - start)


def _stretches(
    part: DrawnPrism, other: DrawnPrism, point: Points, along: Points
) -> list[tuple[float, float]]:
    """Of a line in its plane, which lie in it or in the part that rests on it."""
    start, way = part.axes[:2] @ (point - part.origin), part.axes[:2] @ along
    line = shapely.LineString([start - 1e3 * way, start + 1e3 * way])
    pieces = shapely.get_parts(
        line.intersection(part.outline.buffer(other.length / 2 + 0.005, join_style="mitre"))
    )
    spans = ((shapely.get_coordinates(piece) - start) @ way for piece in pieces if piece.length)
    return [(span.min(), span.max()) for span in spans]


def _across(point: Points, along: Points) -> CutPlane:
    if abs(along[2]) > 0.999:
        return CutPlane(point, points([1, 0, 0]), points([0, 1, 0]))
    right = unit(np.cross(UP, along))
    right *= np.sign(right @ [1, 1.1, 0])
    return CutPlane(point, right, unit(UP - along * along[2]))


def _round_joints(structure: DrawnStructure) -> Iterator[_Joint]:
    places: list[Points] = []
    ends = [
        end
        for part in structure.rounds
        for end in part.meridian[[0, -1] if len(part.meridian) else []]
    ]
    rings = [points(part.outline.centroid.coords[0]) for part in structure.rounds if part.is_member]
    for place in (*rings, *ends):
        met = [
            part for part in structure.rounds if part.outline.distance(shapely.Point(place)) < 0.02
        ]
        if len(met) > 1 and all(np.linalg.norm(place - other) > _ARM for other in places):
            places.append(place)
            sizes = [
                np.ptp(part.outline.exterior.coords, axis=0).max()
                if part.is_member
                else part.thickness.max()
                for part in met
            ]
            yield _Joint(met, MERIDIAN, place, _ARM + max(sizes) / 2)


def _draw(easel: Easel, number: int, detail: _Detail, view: View) -> Tile:
    say, joint = easel.say, detail.joints[0]
    concrete = merged(detail.cuts.values())
    details.draw_concrete(view, concrete, joint.window)
    details.draw_bars(view, detail.bars)
    if joint.plane is MERIDIAN:
        details.draw_tendons(easel, view, [1], joint.window)
    for part in joint.parts:
        _arm(easel, view, joint, part, detail.cuts.get(part, shapely.Polygon()))
    details.name_bars(view, say, detail.bars)
    names = [" / ".join(say.name(part.name) for part in one.parts) for one in detail.joints]
    also = say(Notice("sheet.also", joints="; ".join(names[1:]))) if names[1:] else ""
    cut = say(Notice("sheet.level_cut" if joint.plane.up[2] == 0 else "sheet.upright_cut"))
    title = say(Notice("sheet.detail", number=number, parts=names[0]))
    return view.titled(title, cut, say.cover(joint.parts), also)


def _arm(easel: Easel, view: View, joint: _Joint, part: DrawnPart, cut: BaseGeometry) -> None:
    """Its thickness and cover where the detail breaks it off, and its name."""
    breaks = shapely.get_parts(shapely.line_merge(joint.window.boundary.intersection(cut)))
    if part.is_member or not len(breaks) or not breaks[0].length:
        return
    end = points(breaks[0].centroid.coords[0])
    if isinstance(part, DrawnPrism):
        normal, thickness = unit(joint.plane.flat(joint.plane.origin + part.axes[2])), part.length
        end = end - normal * (normal @ (end - joint.plane.flat(part.origin)))
    else:
        line = shapely.LineString(part.meridian)
        at = line.project(shapely.Point(end))
        before, end, after = shapely.get_coordinates(
            line.interpolate(np.maximum(at + points([-0.01, 0, 0.01]), 0))
        )
        normal = left_of(unit(after - before))
        lengths = np.cumsum([0, *np.linalg.norm(np.diff(part.meridian, axis=0), axis=1)])
        thickness = float(np.interp(at, lengths, part.thickness))
    out = left_of(normal) * np.sign(left_of(normal) @ (end - joint.centre))
    one, other = ((end + side * thickness / 2 * normal) * view.mm for side in (-1, 1))
    clear, angle = view.mm * (end + out * thickness * min(abs(out)) / 2), reading_angle(normal)
    view.measure(one, one + part.cover * view.mm * normal, clear + 7 * out, angle)
    view.measure(one, other, clear + 15 * out, angle)
    name = Lettering(easel.say.name(part.name), end, Pen.NAMES)
    places = [
        name.centred(clear + (far + name.width / 2 * abs(out[0]) * (angle != 90)) * out)
        for far in (23, 28)
    ]
    view.near(
        [
            replace(place, angle=90).centred(place.centre) if angle == 90 else place
            for place in places
        ],
        other,
    )
