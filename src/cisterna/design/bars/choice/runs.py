"""Where the bars of flat parts really end: they run on through seams, and hook at free edges."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.concrete import ConcretePart, FlatPart, FlatSide
from cisterna.design.bars.flat.outlines import SEAM
from cisterna.design.demands import Extent

_Direction = tuple[str, int]
_NO_END = 0.01
"""In m: bars with a narrower end than this, in all the parts that they pass, are a ring."""


class MeshRun(NamedTuple):
    """Of one part's bars in one direction. The fields are those of an `Extent`."""

    ends: float
    hooked: float
    run: float
    closed: bool

    def of(self, extent: Extent, is_edge: bool) -> Extent:
        return extent._replace(
            length=self.run if self.closed else extent.length,
            closed=self.closed,
            ends=is_edge * self.ends,
            hooked=is_edge * self.hooked,
            run=self.run,
        )


class _Widths(NamedTuple):
    """Across the bars, of the sides at which they are anchored, are hooked, and run on."""

    anchored: float
    hooked: float
    seams: float
    onward: list[_Direction]


def mesh_runs(concrete: Sequence[ConcretePart]) -> dict[_Direction, MeshRun]:
    parts = {part.name: part for part in concrete if isinstance(part, FlatPart) and part.rings}
    widths = {(name, axis): _widths(parts[name], axis, parts) for name in parts for axis in (0, 1)}
    found: dict[_Direction, MeshRun] = {}
    for sheet in _sheets(widths):
        areas = [parts[name].mid_surface.area for name, _ in sheet]
        ends = sum(widths[key].anchored + widths[key].hooked for key in sheet)
        if closed := ends < _NO_END:
            run = 2 * sum(areas) * len(sheet) / sum(widths[key].seams for key in sheet)
        else:
            run = 2 * sum(areas) / ends
        found |= {key: MeshRun(*widths[key][:2], run, closed) for key in sheet}
    return found


def _widths(part: FlatPart, axis: int, parts: Mapping[str, FlatPart]) -> _Widths:
    anchored, hooked, seams, onward = 0.0, 0.0, 0.0, []
    for side in (side for ring in part.rings for side in ring):
        if (width := abs(side.end[1 - axis] - side.start[1 - axis])) < 1e-4:
            continue
        if other := _continued_by(part, side, parts):
            seams += width
            onward.append((other.name, int(abs(other.axes[:2] @ part.axes[axis]).argmax())))
        elif _is_free(side):
            hooked += width
        else:
            anchored += width
    return _Widths(anchored, hooked, seams, onward)


def _continued_by(part: FlatPart, side: FlatSide, parts: Mapping[str, FlatPart]) -> FlatPart | None:
    """At a step in thickness the bars must lap, which counts as an anchorage on each side."""
    outward = np.dot(side.outward, part.axes[:2])
    for wing in side.wings:
        other = parts.get(wing.part)
        is_alike = other is not None and other.thickness == part.thickness
        if is_alike and not wing.is_hinged and outward @ wing.way >= SEAM:
            return other
    return None


def _is_free(side: FlatSide) -> bool:
    """So is the side of a wall that stops at a hinge."""
    if side.wings:
        return side.reach < 0
    return not (side.is_supported or side.beam_depth)


def _sheets(widths: Mapping[_Direction, _Widths]) -> Iterator[list[_Direction]]:
    taken: set[_Direction] = set()
    for first in widths:
        if first not in taken:
            sheet = [first]
            taken.add(first)
            for key in sheet:
                sheet += (new := sorted(set(widths[key].onward) - taken))
                taken.update(new)
            yield sheet
