"""The whole line of each bar in one row of a sheet, before it is cut to length."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from cisterna.design.bars.flat.ends import end_of, seam_point
from cisterna.design.bars.flat.hooks import Arrival, BarEnd
from cisterna.design.bars.flat.sheets import MeshSheet
from cisterna.design.bars.flat.slabs import Pair, crossed
from cisterna.mechanics.arrays import Floats

_SHORTEST = 0.1
"""A stub in the tip of a slab, or between an opening and an edge, is left out."""
_MEETS = 0.02
_AT_A_CORNER = 1e-4
_IN_LINE = 1e-3


class Passage(NamedTuple):
    """A bar's run through one leaf."""

    leaf: int
    low: float
    high: float
    zero: float
    sign: int
    """At u, its distance along the bar is zero + sign·u."""

    def along(self, low: float, high: float) -> Pair:
        one, other = self.zero + self.sign * low, self.zero + self.sign * high
        return min(one, other), max(one, other)


class BarPath(NamedTuple):
    points: list[Floats]
    distances: list[float]
    passages: list[Passage]
    body: Pair
    """The distances between which it may be cut: past them are its anchorages."""
    ends: list[tuple[Arrival, BarEnd]]
    """A ring has none."""

    @property
    def length(self) -> float:
        return self.distances[-1]

    def place_at(self, distance: float) -> tuple[int, float]:
        """The nearest leaf, and the u in it."""

        def gap(passage: Passage) -> float:
            start, end = passage.along(passage.low, passage.high)
            return round(max(start - distance, distance - end), 5)

        nearest = min(self.passages, key=gap)
        return nearest.leaf, nearest.sign * (distance - nearest.zero)

    def between(self, start: float, end: float) -> list[Floats]:
        """Its corners, with none where it runs straight on. On a ring, it may pass the start."""
        points, distances, length = self.points, self.distances, self.length
        if not self.ends:
            start, end = start % length, start % length + end - start
            points = points[:-1] * 2 + points
            distances = [d + turn * length for turn in range(3) for d in distances[:-1]]
            distances.append(3 * length)
        first = max(bisect_right(distances, start + _AT_A_CORNER), 1)
        last = min(bisect_left(distances, end - _AT_A_CORNER), len(points) - 1)

        def at(distance: float, after: int) -> Floats:
            share = (distance - distances[after - 1]) / (distances[after] - distances[after - 1])
            return points[after - 1] + share * (points[after] - points[after - 1])

        found = [at(start, first)]
        for point, following in pairwise([*points[first:last], tip := at(end, last)]):
            before, after = point - found[-1], following - point
            normal = crossed(before, after)
            if normal.dot(normal) > _IN_LINE**2 * before.dot(before) * after.dot(after):
                found.append(point)
        return [*found, tip]


class _LeafRun(NamedTuple):
    leaf: int
    span: Pair
    arrivals: tuple[Arrival, Arrival]


def paths_in_row(sheet: MeshSheet, row: float) -> list[BarPath]:
    runs = list(_runs(sheet, row))
    joined = _joined(sheet, runs) if sheet.through else {}
    starts = [(run, end) for run in range(len(runs)) for end in (0, 1)]
    paths, done = [], set()
    # What is left after those with a free end is rings.
    for start in sorted(starts, key=lambda start: start in joined):
        chain, step = [], start
        while step[0] not in done:
            done.add(step[0])
            chain.append(step)
            step = joined.get((step[0], 1 - step[1]), step)
        if sum(runs[run].arrivals[0].behind for run, _ in chain) > _SHORTEST:
            paths.append(_path([(runs[run], end) for run, end in chain], start in joined))
    return paths


def _runs(sheet: MeshSheet, row: float) -> Iterator[_LeafRun]:
    mesh = sheet.mesh
    for number, leaf in enumerate(sheet.leaves):
        slab, way = leaf.slab, (1.0 - leaf.axis, float(leaf.axis))
        height = (slab.half - mesh.inset) * (1 if leaf.outer else -1)
        for edges in slab.room(mesh.base.diameter).along(leaf.point(0.0, row), way):
            low, high = (
                Arrival(
                    slab,
                    mesh,
                    slab.in_space(point, height),
                    sign * slab.axes[leaf.axis],
                    height,
                    slab.side_at(point, edge.outward),
                    edges[1].at - edges[0].at,
                    sheet.as_loops,
                )
                for sign, edge in zip((-1, 1), edges, strict=True)
                for point in [leaf.point(edge.at, row)]
            )
            yield _LeafRun(number, (edges[0].at, edges[1].at), (low, high))


def _joined(sheet: MeshSheet, runs: list[_LeafRun]) -> dict[tuple[int, int], tuple[int, int]]:
    """For a run and an end of it, the end of another that it meets at a seam."""
    waiting: dict[tuple[int, int], list[tuple[tuple[int, int], Floats]]] = {}
    joined: dict[tuple[int, int], tuple[int, int]] = {}
    for number, run in enumerate(runs):
        for end, bar in enumerate(run.arrivals):
            if bar.side is None or (onward := sheet.through.get((run.leaf, bar.side))) is None:
                continue
            point = seam_point(bar, sheet.leaves[onward].slab)
            waiting.setdefault((run.leaf, onward), []).append(((number, end), point))
            for other, theirs in waiting.get((onward, run.leaf), ()):
                if math.dist(point, theirs) < _MEETS:
                    joined |= {(number, end): other, other: (number, end)}
    return joined


def _path(chain: list[tuple[_LeafRun, int]], is_ring: bool) -> BarPath:
    """Each run comes with the end at which the bar enters it."""
    entries = [run.arrivals[end] for run, end in chain]
    exits = [run.arrivals[1 - end] for run, end in chain]
    seams = [seam_point(bar, other.slab) for bar, other in zip(exits, entries[1:], strict=False)]
    ends, before = [], 0
    if is_ring:
        closing = seam_point(exits[-1], entries[0].slab)
        points = [closing, *seams, closing]
    else:
        ends = [(bar, end_of(bar)) for bar in (entries[0], exits[-1])]
        points = [*ends[0][1].points[::-1], *seams, *ends[1][1].points]
        before = len(ends[0][1].points) - 1
    steps = (math.dist(*pair) for pair in pairwise(point.tolist() for point in points))
    distances, passages = [0.0, *accumulate(steps)], []
    for at, ((run, end), bar) in enumerate(zip(chain, entries, strict=True), before):
        entered, sign = distances[at] + float((points[at] - bar.point).dot(bar.way)), 1 - 2 * end
        passages.append(Passage(run.leaf, *run.span, entered - sign * run.span[end], sign))
    body = distances[before], distances[before + len(chain)]
    return BarPath(points, distances, passages, body, ends)
