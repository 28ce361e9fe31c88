"""Beams, columns and piles, in elevation and in section. Those that are alike are drawn once."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
import shapely

from cisterna.drawings.cutting import CutPlane, concrete_cut, enlarged, merged
from cisterna.drawings.model import DrawnPrism, DrawnSet
from cisterna.drawings.paper.items import Lettering, Points, Tile, points
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.drawings.scales import Easel, scale_for
from cisterna.drawings.views import details
from cisterna.drawings.views.alike import Likeness, likeness
from cisterna.drawings.views.pulled import PulledOut
from cisterna.notices import Notice

_AROUND = 0.3
_SECTION_ROOM = 62.0


def views(easel: Easel) -> Iterator[list[Tile]]:
    families: list[tuple[Likeness, list[DrawnPrism]]] = []
    for part in easel.structure.prisms:
        if part.is_member and (sets := easel.structure.sets_of(part)):
            plane = _elevation(part)
            own = likeness(part, sets, plane, None)
            turned = likeness(part, sets, plane._replace(right=-plane.right), None)
            for known, parts in families:
                if known.matches(own) or known.matches(turned):
                    parts.append(part)
                    break
            else:
                families.append((own, [part]))
    for _, parts in families:
        cuts = _distinct_cuts(easel, parts[0])
        scale = max(25, scale_for(parts[0].length, 1.3 * easel.room))
        tiles = [easel.fitted(scale, partial(_draw, easel, parts, cuts))]
        scale = max(10, scale_for(2 * max(parts[0].outline.bounds), _SECTION_ROOM))
        for number in sorted(set(cuts.values())):
            at = next(at for at, own in cuts.items() if own == number)
            tiles.append(easel.fitted(scale, partial(_draw_cut, easel, parts[0], at, number)))
        yield tiles


def _elevation(part: DrawnPrism) -> CutPlane:
    """A column stands, and a beam lies with its top up."""
    _, depth, along = part.axes
    if abs(along[2]) > 0.7:
        return CutPlane(part.origin, depth, along * np.sign(along[2]))
    return CutPlane(part.origin, along, depth * (-1 if depth[2] < -1e-6 else 1))


def _across(part: DrawnPrism, at: float) -> CutPlane:
    up = part.axes[1] * (-1 if part.axes[1, 2] < -1e-6 else 1)
    return CutPlane(part.origin + at * part.axes[2], part.axes[0], up)


def _distinct_cuts(easel: Easel, part: DrawnPrism) -> dict[float, int]:
    """The middle of each run of links, with the number of the section that shows it."""
    sets = easel.structure.sets_of(part)
    numbers: dict[object, int] = {}
    cuts: dict[float, int] = {}
    runs = [
        (one.rows[:, 0] - part.origin) @ part.axes[2] for one in sets if one.given.role == "link"
    ]
    middles = sorted(float(run[len(run) // 2]) + 1e-3 for run in runs if len(run) > 3)
    for at in middles or [0.0]:
        if all(abs(at - other) > 0.6 for other in cuts):
            found = details.bars_in(sets, _across(part, at), part.outline.buffer(0.01))
            key = tuple(sorted((one.mark.mark, len(one.dots)) for one in found))
            cuts[at] = numbers.setdefault(key, len(numbers) + 1)
    return cuts


def _draw(easel: Easel, parts: list[DrawnPrism], cuts: dict[float, int], view: View) -> Tile:
    say, part, plane = easel.say, parts[0], _elevation(parts[0])
    own = concrete_cut(part, plane)
    window = own.envelope.buffer(_AROUND, join_style="mitre")
    others = [concrete_cut(one, plane) for one in easel.structure.prisms]
    concrete = merged(others).intersection(window)
    view.shade(enlarged(own, view.mm), hatched=False)
    edges = merged(others).boundary.intersection(window)
    view.outline(enlarged(shapely.line_merge(edges), view.mm), Pen.OUTLINE)
    axis = int(abs(part.axes[2] @ plane.up) > 0.5)
    along, side = np.eye(2)[axis], np.eye(2)[1 - axis] * (1 if axis else -1)
    half, reach = part.length / 2 * view.mm, part.outline.bounds[3] * view.mm
    clear = reach + _AROUND * view.mm
    view.measure(
        -half * along - reach * side, half * along - reach * side, -(clear + 9) * side, 90 * axis
    )
    for at, number in cuts.items():
        middle = plane.flat(part.origin + at * part.axes[2]) * view.mm
        view.line([middle - (reach + 1) * side, middle - (reach + 5) * side], Pen.CUT)
        label = Lettering(str(number), middle, Pen.NAMES, bold=True)
        view.near(
            [label.centred(middle - (reach + 3.5) * side + way * along) for way in (3, -3)], middle
        )
    _bars(
        easel,
        view,
        plane,
        easel.structure.sets_of(part),
        len(parts),
        side,
        PulledOut(view, enlarged(concrete, view.mm)),
    )
    names = [one.name for one in parts]
    foot = say(Notice("sheet.foot_at", level=say.level(part.corners[:, 2].min())))
    same_foot = np.ptp([one.corners[:, 2].min() for one in parts]) < 1e-3
    return view.titled(say.names(names), say.size(part), foot * bool(same_foot), say.alike(names))


def _bars(
    easel: Easel,
    view: View,
    plane: CutPlane,
    sets: Sequence[DrawnSet],
    times: int,
    side: Points,
    pulled: PulledOut,
) -> None:
    groups: dict[tuple[bool, float, tuple[float, float], str], list[DrawnSet]] = {}
    along = abs(side[::-1])
    for one in sorted(sets, key=lambda one: one.given.role != "link"):
        flat, is_link = plane.flat(one.rows) * view.mm, one.given.role == "link"
        for bar in np.unique(flat.round(2), axis=0):
            view.line(bar, Pen.LINKS if is_link else Pen.BARS)
        stretch = round((flat @ along).min() / view.mm, 1), round((flat @ along).max() / view.mm, 1)
        # A beam's top and bottom bars are counted apart, even if they share a mark.
        layer = 0 if is_link or along[1] else round(float((flat @ side).mean()) / view.mm, 1)
        groups.setdefault((not is_link, layer, stretch, one.mark.mark), []).append(one)
    for _, own in sorted(groups.items(), key=lambda group: group[0][:3]):
        flat, text = plane.flat(own[0].rows) * view.mm, easel.say.callout(own, times)
        if own[0].given.role == "link":
            pulled.add(np.outer(flat[[0, -1], 0] @ along, along), side, text, is_range=True)
        else:
            pulled.add(true_shape(own[0].rows[0], plane, side) * view.mm, side, text)


def true_shape(bar: Points, plane: CutPlane, side: Points) -> Points:
    """Its hooks are turned into the plane of the view."""
    flat, depth = plane.flat(bar), plane.depth(bar)
    if np.ptp(depth) > np.ptp(flat @ side):
        return flat + np.outer(depth - np.median(depth), side)
    return flat


def _draw_cut(easel: Easel, part: DrawnPrism, at: float, number: int, view: View) -> Tile:
    say, window = easel.say, part.outline.envelope.buffer(0.01)
    details.draw_concrete(view, part.outline, window)
    found = details.bars_in(easel.structure.sets_of(part), _across(part, at), window)
    details.draw_bars(view, found)
    low, high = points(part.outline.bounds).reshape(2, 2) * view.mm
    for axis in (0,) if part.is_round else (0, 1):
        view.chain([low[axis], high[axis]], axis, low[1 - axis], -9)
    details.name_bars(view, say, found)
    title = say(Notice("sheet.member_cut", number=number, part=say.name(part.name)))
    return view.titled(title, say.cover([part]))
