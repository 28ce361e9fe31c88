"""Hoop tendons: where each lies, and a table of their levels and forces."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import shapely

from cisterna.drawings.cutting import merged
from cisterna.drawings.paper.items import Lettering, Tile, points
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.tables import RunningTable, TableRow
from cisterna.drawings.paper.view import View
from cisterna.drawings.scales import Easel, scale_for
from cisterna.drawings.views import details
from cisterna.notices import Notice
from cisterna.v1.detailing_pb2 import Placing

_AROUND, _PITCH = 0.7, 4.9


def _numbered(easel: Easel) -> dict[str, Placing.Tendon]:
    rising = sorted(easel.structure.design.placing.tendons, key=lambda one: (one.z_m, one.r_m))
    return {f"T{number}": one for number, one in enumerate(rising, 1)}


def views(easel: Easel) -> Iterator[list[Tile]]:
    if tendons := _numbered(easel):
        spots = shapely.multipoints([(one.r_m, one.z_m) for one in tendons.values()])
        around = _AROUND + max(one.spread_m for one in tendons.values()) / 2
        window = shapely.box(*(points(spots.bounds) + around * points([-1, -1, 1, 1])))
        size = window.bounds[3] - window.bounds[1]
        scale = max(20, scale_for(size, 1.3 * easel.room))
        yield [easel.fitted(scale, partial(_draw, easel, window))]


def _draw(easel: Easel, window: shapely.Polygon, view: View) -> Tile:
    say, tendons = easel.say, _numbered(easel)
    details.draw_concrete(view, merged(part.outline for part in easel.structure.rounds), window)
    details.draw_tendons(easel, view, [1])
    _, bottom, right, top = (value * view.mm for value in window.bounds)
    # The labels stand in one column, in order. If they are too many, the table has the rest.
    step, level = 1 + int(len(tendons) * _PITCH / (1.1 * (top - bottom))), bottom
    for name, tendon in [*tendons.items()][::step]:
        centre = points([tendon.r_m, tendon.z_m]) * view.mm
        level = max(level + _PITCH, centre[1])
        view.line(np.vstack([centre, (right + 2, centre[1]), (right + 10, level)]), Pen.NAMES)
        text = f"{name}  {say.level(tendon.z_m)}  {say.fixed(tendon.force_kn, 0)} kN"
        view.near([Lettering(text, points([right + 11, level - 1.25]), Pen.TENDONS)], centre)
    return view.titled(say(Notice("sheet.tendons")), say(Notice("sheet.axis_left")))


def _kind_of_force(easel: Easel, tendon: Placing.Tendon) -> Notice:
    if tendon.spread_m:
        return Notice("sheet.spread", width=easel.say.length(tendon.spread_m), unit=easel.say.unit)
    return Notice("sheet.at_jack" if tendon.at_jack else "sheet.effective")


def tables(easel: Easel) -> Iterator[RunningTable]:
    say = easel.say
    rows = [
        TableRow(
            [
                name,
                say.name(one.part),
                say.level(one.z_m),
                say.length(one.r_m),
                say.fixed(one.force_kn, 1),
                say(_kind_of_force(easel, one)),
            ]
        )
        for name, one in _numbered(easel).items()
    ]
    head = [
        Notice("sheet.tendon"),
        Notice("sheet.part"),
        Notice("sheet.level"),
        Notice("sheet.radius_head", unit=say.unit),
        Notice("sheet.force"),
        Notice("sheet.force_kind"),
    ]
    if rows:
        has_bands = any(one.spread_m for one in easel.structure.design.placing.tendons)
        title = say(Notice("sheet.tendon_table"))
        remark = say(Notice("sheet.band_remark" if has_bands else "sheet.tendon_remark"))
        yield RunningTable(title, remark, [*map(say, head)], rows)
