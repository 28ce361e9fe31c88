"""The bending schedule, with a sketch of each shape, and its totals."""

import math
from collections.abc import Iterator

import numpy as np

from cisterna.drawings.captions import Captions
from cisterna.drawings.paper.items import Lettering, Points, Tile, heading, left_of, points, unit
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.tables import RunningTable, TableRow
from cisterna.drawings.paper.view import View
from cisterna.drawings.scales import Easel
from cisterna.notices import Notice
from cisterna.v1.detailing_pb2 import BarMark

_LONGEST, _SHORTEST, _TALLEST = 36.0, 4.5, 9.0
_BOW = 40.0
"""In degrees: how far a sketch turns along a curved leg, whatever the bar does."""


def tables(easel: Easel) -> Iterator[RunningTable]:
    say, design = easel.say, easel.structure.design
    if not design.bending_schedule:
        return
    count, total, mass = Notice("sheet.count"), Notice("sheet.total_length"), Notice("sheet.mass")
    head = [
        say(Notice("sheet.mark")),
        say(Notice("sheet.shape", unit=say.unit)),
        "φ (mm)",
        say(count),
        say(Notice("sheet.cut_head", unit=say.unit)),
        say(total),
        say(mass),
        say(Notice("sheet.mandrel")),
    ]
    rows = [
        TableRow(
            [
                mark.mark,
                _sketch(say, mark),
                say.words.number(mark.diameter_mm),
                str(mark.count),
                _cut_length(say, mark),
                say.fixed(mark.total_length_m, 1),
                say.fixed(mark.mass_kg, 1),
                say.words.number(mark.mandrel_mm) if mark.mandrel_mm else "–",
            ]
        )
        for mark in design.bending_schedule
    ]
    yield RunningTable(
        say(Notice("sheet.schedule")), say(Notice("sheet.schedule_remark")), head, rows
    )
    totals = design.steel_by_diameter
    sums = [
        (f"φ{say.words.number(one.diameter_mm)}", one.count, one.total_length_m, one.mass_kg)
        for one in totals
    ]
    whole = sum(one.count for one in totals), sum(one.total_length_m for one in totals)
    sums.append((say(Notice("sheet.total")), *whole, sum(one.mass_kg for one in totals)))
    rows = [
        TableRow([name, str(bars), say.fixed(metres, 1), say.fixed(kilos, 1)], index == len(totals))
        for index, (name, bars, metres, kilos) in enumerate(sums)
    ]
    head = ["φ (mm)", *map(say, (count, total, mass))]
    yield RunningTable(say(Notice("sheet.totals")), say(Notice("sheet.no_waste")), head, rows)


def _cut_length(say: Captions, mark: BarMark) -> str | Tile:
    size = say.span(mark.cut_length_m, mark.last_cut_length_m)
    if mark.sizes < 2:
        return size
    lines = size, say(Notice("sheet.sizes", count=mark.sizes))
    label = [Lettering(line, np.zeros(2), Pen.SCHEDULE) for line in lines]
    return Tile.around([one.centred((0, -4.4 * row)) for row, one in enumerate(label)])


def _sketch(say: Captions, mark: BarMark) -> Tile:
    """Not to scale: short legs are drawn longer, so that each has room for its size."""
    view, legs = View(1, say.length), _legs(mark)
    view.line(np.vstack(legs), Pen.SHAPES)
    middle = np.vstack(legs).mean(axis=0)
    if _is_plain_link(mark):
        # Its opposite sides are equal. Those away from the hooks cannot be taken for them.
        sized, turned = range(2, 4), range(0)
        hook, turn = say.length(mark.legs[0].length_m), abs(mark.legs[0].turn_deg)
        out = unit(legs[0][-1] - legs[0][0])
        _write(view, f"2×{hook} ({turn:.0f}°)", legs[0][-1], [np.sign(out) * [1, 0]])
    else:
        sized, turned = range(len(legs)), range(len(legs) - 1)
    for leg, path in ((mark.legs[index], legs[index]) for index in sized):
        text = say.span(leg.length_m, leg.last_length_m)
        if leg.radius_m:
            text += f" R={say.span(abs(leg.radius_m), abs(leg.last_radius_m))}"
        at, out = (path[(len(path) - 1) // 2] + path[len(path) // 2]) / 2, unit(path[-1] - path[0])
        out = left_of(out) * (1 if left_of(out) @ (at - middle + [0, 1e-3]) > 0 else -1)
        _write(view, text, at, [out, -out])
    for index in turned:
        if (turn := abs(mark.legs[index].turn_deg)) != 90:
            before, after = legs[index : index + 2]
            out = unit(unit(before[-1] - before[-2]) - unit(after[1] - after[0]))
            _write(view, f"{turn:.0f}°", after[0], [out, left_of(out), -left_of(out)])
    view.settle()
    return Tile.around(view.items)


def _is_plain_link(mark: BarMark) -> bool:
    """A rectangle of one size, with two equal hooks."""
    sizes = [leg.length_m for leg in mark.legs]
    is_even = len(sizes) == 6 and sizes[0] == sizes[-1] and sizes[1:3] == sizes[3:5]
    return mark.shape == BarMark.SHAPE_LINK and is_even and mark.sizes < 2


def _write(view: View, text: str, at: Points, ways: list[Points]) -> None:
    label = Lettering(text, at, Pen.SCHEDULE, 2.2)
    half = points([label.width / 2 + 1, 2.3])
    places = [
        label.centred(at + way * (abs(way) @ half + further))
        for further in (0, 1.5)
        for way in ways
    ]
    view.near(places, at)


def _legs(mark: BarMark) -> list[Points]:
    """With the longest level."""
    lengths = points([leg.length_m for leg in mark.legs])
    sizes = np.maximum(min(_LONGEST, 12 + 12 * lengths.max()) * lengths / lengths.max(), _SHORTEST)
    closed = mark.shape == BarMark.SHAPE_LINK
    legs, at, angle = [], np.zeros(2), 0.0
    for leg, size in zip(mark.legs, sizes, strict=True):
        sweep = math.degrees(leg.length_m / leg.radius_m) if leg.radius_m else 0.0
        sweep = sweep if closed else math.copysign(_BOW, sweep) * bool(sweep)
        steps = 1 + int(abs(sweep) / 8)
        runs = [size / steps * heading(angle + sweep * (i + 0.5) / steps) for i in range(steps)]
        legs.append(points(np.cumsum([at, *runs], axis=0)))
        at, angle = legs[-1][-1], angle + sweep + leg.turn_deg
    index = int(lengths.argmax())
    if not (closed and mark.legs[index].radius_m):
        along = unit(legs[index][-1] - legs[index][0])
        legs = [leg @ points([along, left_of(along)]).T for leg in legs]
    height = max(float(np.ptp(np.vstack(legs)[:, 1])), 1e-9)
    if not closed and all(abs(leg.turn_deg) in (0, 90) for leg in mark.legs):
        return [leg * [1, min(1, _TALLEST / height)] for leg in legs]
    return [leg * min(1, 1.8 * _TALLEST / height) for leg in legs]
