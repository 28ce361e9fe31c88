"""Round structures: the meridian with all its bars, then each wall, cone and ring in section."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.cutting import MERIDIAN, enlarged, merged
from cisterna.drawings.model import DrawnRound, DrawnSet
from cisterna.drawings.paper.items import TEXT_HEIGHT, Lettering, Tile, left_of, points, unit
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.drawings.scales import Easel, scale_for
from cisterna.drawings.views import details, round_plans
from cisterna.drawings.views.pulled import PulledOut
from cisterna.notices import Notice

_AROUND = 0.35
_RING_ROOM = 170.0
_MOST_LEADERS = 4


def views(easel: Easel) -> Iterator[list[Tile]]:
    structure = easel.structure
    if not structure.rounds:
        return
    size = max(structure.high[0], 1.1 * (structure.high - structure.low)[2])
    yield [easel.fitted(scale_for(size, 1.5 * easel.room), partial(_meridian, easel))]
    plans = []
    for part in structure.rounds:
        sets = structure.sets_of(part)
        in_plan = [one for one in sets if _is_shallow(part) or not one.given.about_axis]
        plans.append((part, in_plan))
        if in_cut := [one for one in sets if one not in in_plan]:
            size = float(np.ptp(points(part.outline.bounds).reshape(2, 2), axis=0).max())
            scale = scale_for(size, _RING_ROOM if part.is_member else 1.3 * easel.room)
            yield [
                easel.fitted(
                    max(scale, 10 if size < 2 else 25),
                    partial(_part_cut, easel, part, in_cut),
                )
            ]
    for part, sets in plans:
        yield round_plans.plans(easel, part, sets)


def _is_shallow(part: DrawnRound) -> bool:
    if part.is_member:
        return False
    run, rise = np.ptp(part.meridian, axis=0)
    # A toe or a gallery is too narrow to be read in plan.
    return bool(rise < 0.7 * run and run > 0.2 * part.meridian[:, 0].max())


def _meridian(easel: Easel, view: View) -> Tile:
    structure = easel.structure
    concrete = merged(part.outline for part in structure.rounds)
    _, bottom, right, top = concrete.bounds
    window = shapely.box(1e-3, bottom - 1, right + 1, top + 1)
    details.draw_concrete(view, concrete, window)
    view.line([(0, bottom * view.mm - 6), (0, top * view.mm + 6)], Pen.AXES)
    view.chain([0, right * view.mm], 0, bottom * view.mm, -24)
    details.draw_bars(view, found := details.bars_in(structure.sets, MERIDIAN, window))
    details.draw_tendons(easel, view, [1])
    rings = {part.name for part in structure.rounds if part.is_member}
    details.name_bars(view, easel.say, [one for one in found if one.side[0] not in rings])
    return view.titled(easel.say(Notice("sheet.meridian")), easel.say(Notice("sheet.marks_only")))


def _part_cut(easel: Easel, part: DrawnRound, sets: Sequence[DrawnSet], view: View) -> Tile:
    say, structure = easel.say, easel.structure
    concrete = merged(one.outline for one in structure.rounds)
    around = part.outline.envelope.buffer(0.15 if part.is_member else _AROUND, join_style="mitre")
    window = around.intersection(shapely.box(1e-3, -1e5, 1e5, 1e5))
    details.draw_concrete(view, concrete, window)
    found = details.bars_in(sets, MERIDIAN, window)
    details.draw_bars(view, found)
    low, high = points(part.outline.bounds).reshape(2, 2) * view.mm
    if part.is_member:
        for axis in (0, 1):
            view.chain([low[axis], high[axis]], axis, low[1 - axis], -0.15 * view.mm - 8)
        _call_out_ring(easel, view, sets)
        where = say(Notice("sheet.radius", size=say.length(part.outline.centroid.x)))
    else:
        _pull_out(easel, view, part, sets, enlarged(concrete.intersection(window), view.mm))
        radii = say.span(part.meridian[:, 0].min(), part.meridian[:, 0].max())
        where = f"{say(Notice('sheet.radius', size=radii))} · {say(Notice('sheet.axis_left'))}"
    title = f"{say.name(part.name)} – {say(Notice('sheet.upright_cut'))}"
    return view.titled(title, say.size(part), say.cover([part]), where)


def _call_out_ring(easel: Easel, view: View, sets: Sequence[DrawnSet]) -> None:
    """Where each radius has a mark of its own, those are listed beside the section, in order."""
    say = easel.say
    groups: dict[str, list[DrawnSet]] = {}
    for one in sorted(sets, key=lambda one: round(one.bounds[0, 0], 3)):
        groups.setdefault(one.mark.mark, []).append(one)
    hoops = [own for own in groups.values() if own[0].is_hoop]
    listed = hoops if len(hoops) > _MOST_LEADERS else []
    corner = view.corners[1] + [8, -TEXT_HEIGHT]
    lines = [say(Notice("sheet.outwards")), *map(say.callout, listed)] if listed else []
    for row, line in enumerate(lines):
        start = corner - [0, 2 * TEXT_HEIGHT * row]
        view.near([Lettering(line, start, Pen.CALLOUTS)], start)
    for own in groups.values():
        spots = np.vstack([one.rows[..., ::2].reshape(-1, 2) for one in own]) * view.mm
        if not own[0].is_hoop:
            spots = (spots[1:] + spots[:-1]) / 2
        spots = spots[:: 1 + len(spots) // 8]
        if own not in listed:
            view.label(say.callout(own), Pen.CALLOUTS, spots)
        elif own in (listed[0], listed[-1]):
            view.label(say.tag(own[0].mark), Pen.CALLOUTS, spots)


def _pull_out(
    easel: Easel, view: View, part: DrawnRound, sets: Sequence[DrawnSet], concrete: BaseGeometry
) -> None:
    """Each bar goes out on the side of its own face, and each run of hoops gets a range there."""
    pulled, outwards = (
        PulledOut(view, concrete),
        -left_of(unit(part.meridian[-1] - part.meridian[0])),
    )
    for own in sorted(round_plans.in_runs(sets), key=lambda own: not own[0].is_hoop):
        one, say = own[0], easel.say
        is_range, path = one.is_hoop or one.given.role == "link", one.rows[0, :, ::2]
        text = say.callout(own)
        if is_range:
            every = np.vstack([each.rows[..., ::2].mean(axis=1) for each in own])
            order = every @ left_of(outwards)
            path = every[[order.argmin(), order.argmax()]]
        low, high = (say.level(level) for level in (path[:, 1].min(), path[:, 1].max()))
        if abs(outwards[1]) > 0.9:
            low, high = (f"R={say.length(r)}" for r in (path[:, 0].min(), path[:, 0].max()))
        where = Notice("sheet.between", low=low, high=high)
        text += ", " + say(where if is_range else Notice("sheet.from_level", level=low))
        if np.ptp(path, axis=0).max() * view.mm < 1:
            view.label(text, Pen.CALLOUTS, path[:1] * view.mm)
        else:
            way = outwards * (-1 if one.given.face == "inner" else 1)
            pulled.add(path * view.mm, way, text, is_range)
