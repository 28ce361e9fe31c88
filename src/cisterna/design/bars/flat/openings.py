"""Trimmers beside an opening, which make up the bars that it cuts, and diagonals at its corners."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np
import shapely

from cisterna.design.bars.concrete import FlatSide
from cisterna.design.bars.flat.bands import BarBand
from cisterna.design.bars.flat.hooks import LEG_STEP
from cisterna.design.bars.flat.rows import BarRows
from cisterna.design.bars.flat.sheets import Leaf
from cisterna.design.bars.flat.slabs import SLACK, MeshedSlab, Pair, rounded_up
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_DIAGONALS_FROM = 0.5
"""The size of an opening whose corners get diagonal bars."""
_A_CORNER = math.sin(math.radians(40))
"""A rim that turns by less is a curve."""


def openings_of(slab: MeshedSlab) -> Iterator[list[FlatSide]]:
    """The sides round each opening or sump, and round each notch, such as a door."""

    def is_free(side: FlatSide) -> bool:
        return not side.wings and not side.is_supported

    outline, *holes = slab.part.rings
    yield from (list(ring) for ring in holes if not all(map(slab.is_continued, ring)))
    if len(outline) > 4:
        hull = slab.part.mid_surface.convex_hull.buffer(-1e-3)
        middles = np.array([np.add(side.start, side.end) / 2 for side in outline])
        within = shapely.contains_xy(hull, *middles.T).tolist()
        start = within.index(False) if False in within else 0
        pairs = [*zip(within, outline, strict=True)]
        for is_notch, group in groupby(pairs[start:] + pairs[:start], lambda pair: pair[0]):
            sides = [side for _, side in group]
            if is_notch and len(sides) > 2 and all(map(is_free, sides)):
                yield sides


def _corners(rim: Sequence[FlatSide]) -> Floats:
    return np.array([end for side in rim for end in (side.start, side.end)])


def trimmers(base: BarRows, number: int, rim: Sequence[FlatSide]) -> Iterator[BarSet]:
    """Of the mesh's own bars and in its layer, two to each space, lapped past the opening."""
    leaf, mesh, rows = base.sheet.leaves[number], base.sheet.mesh, base.rows
    if len(rows) < 2:
        return
    corners, step = _corners(rim), float(rows[1] - rows[0])
    across, along = leaf.rows_through(corners), corners[:, leaf.axis]
    clear = leaf.slab.rules.cover + max(leaf.slab.thickest, mesh.base.diameter) / 2 + 10 * SLACK
    low, high = float(across.min()) - clear, float(across.max()) + clear
    need = float(along.min()), float(along.max())
    cut = int(((rows > low) & (rows < high)).sum())
    if (width := float(np.ptp(across))) >= mesh.base.spacing:
        cut = max(cut, math.ceil(width / mesh.base.spacing - SLACK))
    if not leaf.mesh.extra.is_empty and leaf.mesh.extra.dwithin(shapely.multipoints(corners), step):
        cut = 2 * cut + (not cut)
    free = np.arange(rows[0] + step / 4, rows[-1], step / 2)
    before = _whole_rows(leaf, free[free < low][::-1], need, cut)
    after = _whole_rows(leaf, free[free > high], need, cut)
    band = BarBand(number, (-math.inf, math.inf), need, max(mesh.lap, mesh.anchorage))
    half = math.ceil(cut / 2)
    if math.dist(rim[0].start, rim[-1].end) > SLACK and not (len(before) and len(after)):
        cut = half  # A notch has one side only; the bars that it cuts lay by an edge.
    for layer in (base, base.behind_layers()):
        # What one side has no room for goes to the other, and then into a second layer.
        half = math.ceil(cut / 2)
        sides = before[: max(half, cut - len(after))][::-1], after[: max(half, cut - len(before))]
        for own in filter(len, sides):
            for run in np.split(own, np.flatnonzero(np.diff(own) > 0.75 * step) + 1):
                yield from layer.at(run, BarRole.TRIMMER, base.spacing / 2, [band]).sets()
        if (cut := cut - sum(map(len, sides))) <= 0:
            return
    base.findings.miss(
        "trimmers", leaf.slab.name, Notice("BARS_NOT_DETAILED.trimmers", panel=leaf.slab.name)
    )


def _whole_rows(leaf: Leaf, rows: Floats, need: Pair, most: int) -> Floats:
    """The first of these that no other opening cuts beside this one."""
    room, way = leaf.slab.room(), (1.0 - leaf.axis, float(leaf.axis))
    found: list[float] = []
    slack = leaf.slab.rules.cover + 2 * leaf.slab.half
    for row in rows.tolist():
        if len(found) == most:
            break
        lines = room.along(leaf.point(0.0, row), way)
        middle = sum(need) / 2
        low, high = min(need[0] + slack, middle), max(need[1] - slack, middle)
        if any(start.at <= low and high <= end.at for start, end in lines):
            found.append(row)
    return np.array(found)


def corner_diagonals(slab: MeshedSlab, rim: Sequence[FlatSide]) -> Iterator[BarSet]:
    """One behind each face's layers, across the crack that starts at each corner."""
    if np.ptp(_corners(rim), axis=0).max() < _DIAGONALS_FROM - SLACK:
        return
    size, room = slab.thickest, slab.room()
    reach = rounded_up(max(mesh.anchorage for mesh in slab.meshes.values()), LEG_STEP)
    for before, after in zip([rim[-1], *rim], rim, strict=False):
        (ax, ay), (bx, by) = before.outward, after.outward
        if math.dist(before.end, after.start) > SLACK or ax * by - ay * bx > -_A_CORNER:
            continue
        x, y = -(ax + bx) / math.hypot(ax + bx, ay + by), -(ay + by) / math.hypot(ax + bx, ay + by)
        off = (slab.rules.cover + size) / -(x * ax + y * ay) + size
        centre = after.start[0] + off * x, after.start[1] + off * y
        for start, end in room.along(centre, (-y, x)):
            ends = [
                min(math.floor(at / LEG_STEP + SLACK) * LEG_STEP, reach)
                for at in (-start.at, end.at)
            ]
            if min(ends) < reach / 2:
                continue
            line = [(centre[0] - at * y, centre[1] + at * x) for at in (-ends[0], ends[1])]
            for outer in (True, False):
                height = slab.behind(outer, size) * (1 if outer else -1)
                points = np.array([slab.in_space(point, height) for point in line])
                yield BarSet(
                    slab.name,
                    BarRole.DIAGONAL,
                    size,
                    points,
                    points,
                    1,
                    0.0,
                    outer,
                    anchorage=reach,
                )
