"""A stretch of a bar's path, cut from stock and lapped."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.flat.bands import BarBand, stretches_in
from cisterna.design.bars.flat.findings import BarFindings
from cisterna.design.bars.flat.laps import lapped, lapped_ring, lapped_together
from cisterna.design.bars.flat.paths import BarPath
from cisterna.design.bars.flat.sheets import MeshSheet
from cisterna.design.bars.flat.slabs import SLACK, Pair
from cisterna.design.bars.sets import BarRole
from cisterna.mechanics.arrays import Floats


class CutBar(NamedTuple):
    kind: tuple[object, ...]
    """Alike for bars that one set can hold."""
    leaf: int
    points: Floats
    is_staggered: bool
    is_short: bool
    """Of its full anchorage."""
    lap: tuple[int, float] | None
    """The leaf and the u of the middle of the lap that it ends in."""


def from_stock(
    sheet: MeshSheet,
    path: BarPath,
    whole: Pair,
    number: int,
    no_laps: Sequence[BarBand],
    role: BarRole,
    findings: BarFindings,
) -> Iterator[CutBar]:
    """`number` is the row's, by which laps alternate."""
    mesh, pieces = sheet.mesh, [whole]
    reached = [
        end for end, at, tip in zip(path.ends, whole, (0, path.length), strict=False) if at == tip
    ]
    for bar, anchor in reached:
        findings.note_end(sheet, bar, anchor, role)
    is_ring = not path.ends and whole == (0, path.length)
    stock, both = findings.stock_length, None
    if is_ring or whole[1] - whole[0] > stock:
        if is_ring:
            both = lapped_ring(path.length, len(path.passages), mesh.lap, stock)
            whole = -mesh.lap / 2, path.length + mesh.lap / 2
        else:
            body = path.body if path.ends else whole
            straight = (
                max(whole[0], body[0]) + mesh.lap / 2,
                min(whole[1], body[1]) - mesh.lap / 2,
            )
            peaks = [*stretches_in(path, no_laps)]
            both = lapped(whole, straight, mesh.lap, stock, peaks)
        findings.note_lap(sheet, is_staggered=both is not None)
        pieces = both[number % 2] if both else lapped_together(whole, mesh.lap, stock)
    for start, end in pieces:
        points = np.array(path.between(start, end))
        middle = (start + end) / 2 % path.length
        leaf = path.place_at(middle)[0]
        kind = (
            leaf,
            len(points),
            start == 0,
            end == path.length,
            *(own.kind for _, own in reached),
        )
        is_short = any(own.anchored < mesh.anchorage - SLACK for _, own in reached)
        lap = path.place_at(end - mesh.lap / 2) if path.ends and end < pieces[-1][1] else None
        yield CutBar((*kind, is_short), leaf, points, both is not None, is_short, lap)
