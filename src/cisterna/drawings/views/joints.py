"""A detail of each joint that differs from the others."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.cutting import MERIDIAN, concrete_cut, enlarged, merged
from cisterna.drawings.model import DrawnPart, DrawnPrism, DrawnSet, DrawnStructure
from cisterna.drawings.paper.items import (
    Lettering,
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
from cisterna.drawings.views.joint_places import JointCut, flat_joints, round_joints
from cisterna.notices import Notice

_ROOM = 210.0
_MOST_DETAILS = 30
_TOUCHING = 5e-4


class _Detail(NamedTuple):
    joints: list[JointCut]
    cuts: dict[DrawnPart, BaseGeometry]
    bars: list[details.BarsInCut]


def views(easel: Easel) -> Iterator[list[Tile]]:
    structure = easel.structure
    distinct: dict[object, _Detail] = {}
    for joint in (*flat_joints(structure), *round_joints(structure)):
        window = joint.window
        near = structure.parts if joint.plane is MERIDIAN else structure.parts_near(*joint.box)
        cuts = {part: concrete_cut(part, joint.plane) for part in near}
        cuts = {part: cut for part, cut in cuts.items() if cut.intersects(window)}
        sets = _sets_near(structure, cuts, joint)
        bars = details.bars_in(sets, joint.plane, window)
        key = (
            joint.form,
            bool(_hinge(joint, cuts).length),
            len(cuts),
            frozenset(one.mark.mark for one in bars),
        )
        distinct.setdefault(key, _Detail([], cuts, bars)).joints.append(joint)
    longest = sorted(distinct.values(), key=lambda one: -sum(j.length for j in one.joints))
    chosen = [
        one for one in distinct.values() if any(one is own for own in longest[:_MOST_DETAILS])
    ]
    for number, detail in enumerate(chosen, 1):
        scale = max(10, scale_for(2 * detail.joints[0].reach, _ROOM))
        left_out = (len(distinct) - len(chosen)) * (number == len(chosen))
        yield [easel.fitted(scale, partial(_draw, easel, number, detail, left_out))]


def _sets_near(
    structure: DrawnStructure, parts: Iterable[DrawnPart], joint: JointCut
) -> list[DrawnSet]:
    """Those of the parts that are cut, and the hoops of other facets, which pass through them."""
    names = {part.name for part in parts}
    sets = [one for one in structure.sets if one.given.part in names or one.follows_facets]
    if joint.plane is MERIDIAN:
        return sets
    low, high = joint.box
    return [one for one in sets if (one.bounds[0] < high).all() and (one.bounds[1] > low).all()]


def _draw(easel: Easel, number: int, detail: _Detail, left_out: int, view: View) -> Tile:
    say, joint = easel.say, detail.joints[0]
    concrete = merged(detail.cuts.values())
    details.draw_concrete(view, concrete, joint.window)
    seam = _hinge(joint, detail.cuts)
    view.outline(enlarged(seam, view.mm), Pen.CUT)
    details.draw_bars(view, detail.bars)
    if joint.plane is MERIDIAN:
        details.draw_tendons(easel, view, [1], joint.window)
    for part in joint.parts:
        _arm(easel, view, joint, part, detail.cuts.get(part, shapely.Polygon()))
    details.name_bars(view, say, detail.bars, of_a_joint=True)
    names = [" / ".join(say.name(part.name) for part in one.parts) for one in detail.joints]
    also = say(Notice("sheet.also", joints="; ".join(names[1:]))) if names[1:] else ""
    cut = say(Notice("sheet.level_cut" if joint.plane.up[2] == 0 else "sheet.upright_cut"))
    if 0 < joint.plane.up[2] < 0.999:
        cut = say(Notice("sheet.square_cut"))
    title = say(Notice("sheet.detail", number=number, parts=names[0]))
    more = say(Notice("sheet.joints_left_out", count=left_out)) if left_out else ""
    hinge = say(Notice("sheet.hinge")) if seam.length else ""
    return view.titled(title, cut, hinge, say.cover(joint.parts), more, also)


def _hinge(joint: JointCut, cuts: dict[DrawnPart, BaseGeometry]) -> BaseGeometry:
    """Where one flat part stops at the other's face. In a monolithic joint they overlap."""
    if joint.plane is not MERIDIAN and all(part in cuts for part in joint.parts):
        one, other = (cuts[part] for part in joint.parts)
        if not one.intersects(other.buffer(-_TOUCHING)):
            touching = one.boundary.intersection(other.buffer(_TOUCHING))
            return touching.intersection(joint.window)
    return shapely.LineString()


def _arm(easel: Easel, view: View, joint: JointCut, part: DrawnPart, cut: BaseGeometry) -> None:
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
