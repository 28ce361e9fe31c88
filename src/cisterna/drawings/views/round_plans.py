"""The bars of round slabs and roofs, in plan."""

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
import shapely

from cisterna.drawings.cutting import CutPlane
from cisterna.drawings.model import DrawnRound, DrawnSet
from cisterna.drawings.paper.items import Points, Tile, heading, points
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.drawings.scales import Easel, scale_for
from cisterna.drawings.views.ranges import BarRanges, range_line, spots_on
from cisterna.drawings.views.runs import by_direction, outer_layer, same_when_turned
from cisterna.notices import Notice

_PLAN = CutPlane(np.zeros(3), points([1, 0, 0]), points([0, 1, 0]))
_LAPPED_APART = 1.0
"""In degrees."""


def plans(easel: Easel, part: DrawnRound, sets: Sequence[DrawnSet]) -> list[Tile]:
    # The outer face is on the right of the meridian: below it, if that runs outwards.
    outer_is_top = not part.is_member and bool(part.meridian[-1, 0] < part.meridian[0, 0])
    tiles, across = [], 2 * part.outline.bounds[2]
    # Below 1:100 the bars would be shorter than their callouts.
    scale = min(scale_for(across, 1.25 * easel.room), max(100, scale_for(across, 1.8 * easel.room)))
    scale = max(scale, 20)
    for top in (False, True):
        outer = top == outer_is_top
        faces = ["outer" if outer else "inner", *([""] if top else [])]
        if own := [one for one in sets if one.given.face in faces]:
            face = Notice("sheet.top_face" if top else "sheet.bottom_face")
            face = Notice("sheet.wet", face=face) if easel.structure.is_wet(part, outer) else face
            around = [one for one in own if one.given.about_axis]
            ways = by_direction([one for one in own if not one.given.about_axis], _PLAN)
            times = 2 if len(ways) == 2 and same_when_turned(*ways) else 1
            # A mesh that is the same both ways may have either on the outside.
            straight = [one for one in own if one.rows.shape[1] == 2]
            layer = outer_layer(straight, _PLAN, top) if times == 1 else None
            if len(ways) > times:
                face = Notice("sheet.one_way", face=face)
            for square in ways[::times]:
                draw = partial(_draw, easel, part, face, layer, [*around, *square], times)
                tiles.append(easel.fitted(scale, draw))
                around = []
    return tiles


def in_runs(sets: Sequence[DrawnSet]) -> list[list[DrawnSet]]:
    """Those that take one callout: of one mark and face, with no gap between them."""
    runs: list[list[DrawnSet]] = []
    for one in sets:
        given = one.given
        reach = 0.02 + 1.6 * given.spacing_cm / 100 * (one.is_hoop or given.role == "link")
        for run in runs:
            other = run[0].given
            alike = (given.mark, given.face, given.role) == (other.mark, other.face, other.role)
            if alike and any(_gap(one, each) < reach for each in run):
                run.append(one)
                break
        else:
            runs.append([one])
    return runs


def _gap(one: DrawnSet, other: DrawnSet) -> float:
    ours, theirs = one.bounds[:, ::2], other.bounds[:, ::2]
    if not one.is_hoop and one.given.role != "link":
        return float(abs(ours - theirs).max())
    return float(
        np.linalg.norm(np.maximum(np.maximum(ours[0] - theirs[1], theirs[0] - ours[1]), 0))
    )


def _draw(
    easel: Easel,
    part: DrawnRound,
    face: Notice,
    layer: Notice | None,
    sets: list[DrawnSet],
    times: int,
    view: View,
) -> Tile:
    say, centre = easel.say, np.zeros(2)
    inner, _, outer, _ = (value * view.mm for value in part.outline.bounds)
    for radius in (inner, outer):
        if radius > 0.5:
            view.disc(centre, radius, Pen.OUTLINE, filled=False)
    for axis in np.eye(2):
        view.line([-3 * axis, 3 * axis], Pen.RANGES)
    view.measure((-outer, -0.6 * outer), (outer, -0.6 * outer), (0, -outer - 9), 0)
    square = [one for one in sets if not one.given.about_axis]
    BarRanges(view, say, shapely.Point(0, 0).buffer(outer), times).draw_flat(square, _PLAN)
    runs = in_runs([one for one in sets if one.given.about_axis])
    # Hoops are called out in the lower half, and radial bars in the upper.
    hoops = [own for own in runs if own[0].is_hoop]
    for index, own in enumerate(hoops):
        _hoops(view, own, 200 + 140 * (index + 0.5) / len(hoops), say.callout(own))
    radials = [own for own in runs if not own[0].is_hoop]
    rays = _in_rays(radials)
    for index, ray in enumerate(rays):
        for piece, own in enumerate(ray):
            start = Notice(
                "sheet.from_radius", size=say.length(min(one.bounds[0, 0] for one in own))
            )
            angle = -10 + 200 * (index + 0.5) / len(rays) + _LAPPED_APART * (piece % 2)
            _radials(
                view, own, angle, 70 / len(rays), f"{say.callout(own, spaced=False)}, {say(start)}"
            )
    title = f"{say.name(part.name)} – {say(face)}"
    remarks = [
        say(Notice("sheet.from_above")),
        say(layer) if layer else "",
        say(Notice("sheet.both_ways")) * (times > 1),
        say(Notice("sheet.all_round")) * bool(radials),
    ]
    return view.titled(title, say.size(part), say.cover([part]), *remarks)


def _in_rays(radials: list[list[DrawnSet]]) -> list[list[list[DrawnSet]]]:
    """Those that lie at the same angles, and so lap one another."""
    rays: dict[object, list[list[DrawnSet]]] = {}
    for own in radials:
        copies = max(own[0].given.copies, 1)
        phase = round(float(own[0].rows[0, 0, 1]) * copies / math.tau, 3) % 1
        rays.setdefault((copies, round(phase, 3), own[0].given.role), []).append(own)
    return list(rays.values())


def _arc(radius: float, middle: float, half: float) -> Points:
    angles = np.radians(np.linspace(middle - half, middle + half, 9 + int(half / 2)))
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def _hoops(view: View, sets: list[DrawnSet], angle: float, text: str) -> None:
    """One piece of a hoop, and a range along the radius."""
    rows = np.concatenate([one.rows for one in sets])
    rows = rows[np.argsort(rows[:, 0, 0], kind="stable")]
    radii, bar = rows[:, 0, 0] * view.mm, rows[int(0.6 * len(rows))]
    sweep = math.degrees(abs(bar[-1, 1] - bar[0, 1])) / 2
    view.line(arc := _arc(bar[0, 0] * view.mm, angle, min(sweep, 180)), Pen.BARS)
    across = np.outer(radii[[0, -1]], heading(angle))
    if np.ptp(radii) > 1:
        range_line(view, across)
        view.disc(bar[0, 0] * view.mm * heading(angle), 0.9, Pen.LINKS, filled=False)
    view.label(
        text,
        Pen.CALLOUTS,
        spots_on(arc),
        [across],
    )


def _radials(view: View, sets: list[DrawnSet], angle: float, half: float, text: str) -> None:
    """One bar, and the start of a range that goes all round."""
    radii = np.concatenate([one.rows[..., 0].ravel() for one in sets]) * view.mm
    bar = np.outer([radii.min(), radii.max()], heading(angle))
    is_link = sets[0].given.role == "link"
    view.line(bar, Pen.LINKS if is_link else Pen.BARS)
    middle = 0.15 * radii.min() + 0.85 * radii.max()
    range_line(view, _arc(middle, angle, min(half, math.degrees(14 / max(middle, 1)))))
    view.disc(middle * heading(angle), 0.9, Pen.LINKS, filled=False)
    view.label(text, Pen.CALLOUTS, spots_on(bar), [bar])
