"""Rows of bars as sets: only the first and the last row of each are worked out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.flat.findings import BarFindings
from cisterna.design.bars.flat.laps import lapped, lapped_ring, lapped_together
from cisterna.design.bars.flat.paths import BarPath, paths_in_row
from cisterna.design.bars.flat.sheets import MeshSheet
from cisterna.design.bars.flat.slabs import SLACK, Pair, rounded_up
from cisterna.design.bars.lap_limits import STAGGER
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.mechanics.arrays import Floats

_LENGTH_STEP = 0.1
_NEARLY_THERE = 0.1
"""A bar that would stop this near the end of its run goes on to it, and is anchored there."""
_SAME = 1e-4


class BarBand(NamedTuple):
    """A rectangle of one leaf that needs bars."""

    leaf: int
    rows: Pair
    need: Pair
    beyond: float
    """How far the bars run on past each end of that."""


class _CutBar(NamedTuple):
    kind: tuple[object, ...]
    """Alike for bars that one set can hold."""
    leaf: int
    points: Floats
    is_staggered: bool
    is_short: bool
    """Of its full anchorage."""
    lap: tuple[int, float] | None
    """The leaf and the u of the middle of the lap that it ends in."""


@dataclass
class BarRows:
    sheet: MeshSheet
    rows: Floats
    """Evenly spaced."""
    role: BarRole
    spacing: float
    findings: BarFindings
    bands: Sequence[BarBand] | None = None
    """None for bars from edge to edge."""
    peaks: Sequence[BarBand] = ()
    place: str = ""
    _known: dict[int, list[_CutBar]] = field(default_factory=dict, init=False)
    _taken: dict[int, list[BarBand]] = field(default_factory=dict, init=False)
    """For a row, where the laps of an unlike neighbour lie."""

    def sets(self) -> Iterator[BarSet]:
        changes = [*self.sheet.changes, *(row for band in self.bands or () for row in band.rows)]
        # A row that lies on a change may go with either side of it, so it stands alone.
        stops = np.searchsorted(self.rows, np.add.outer(changes, [-2 * SLACK, 2 * SLACK]))
        stretches = pairwise(sorted({0, *stops.ravel().tolist(), len(self.rows)}))
        groups = [own for pair in stretches for own in self._groups(self._staggered(range(*pair)))]
        for rows, first, last in self._merged(groups):
            leaf, mesh = self.sheet.leaves[first.leaf], self.sheet.mesh
            yield BarSet(
                leaf.slab.name,
                self.role,
                float(mesh.base.diameter),
                first.points,
                last.points,
                len(rows),
                self.spacing * rows.step,
                leaf.outer,
                leaf.axis,
                anchorage=mesh.anchorage,
                place=self.place,
            )

    def _staggered(self, rows: range) -> range:
        """Past an opening or a step the laps move, and must still miss those of the row before."""
        before = self._laps_in(rows[0] - 1) if rows[0] else []
        clear = (STAGGER - 1 / 2) * self.sheet.mesh.lap
        if any(
            leaf == other and abs(at - theirs) < STAGGER * self.sheet.mesh.lap - _SAME
            for other, theirs in before
            for leaf, at in self._laps_in(rows[0])
        ):
            taken = [BarBand(leaf, (0.0, 0.0), (at, at), clear) for leaf, at in before]
            self._taken |= dict.fromkeys(rows, taken)
            del self._known[rows[0]]
        return rows

    def _laps_in(self, number: int) -> list[tuple[int, float]]:
        return [bar.lap for bar in self._bars(number) if bar.lap]

    def _groups(self, rows: range) -> Iterator[tuple[range, _CutBar, _CutBar]]:
        first, last = self._bars(rows[0]), self._bars(rows[-1])
        if rows.step == 1 and any(bar.is_staggered for bar in first + last):
            for own in filter(None, (rows[::2], rows[1::2])):
                yield from self._groups(own)
        elif [bar.kind for bar in first] == [bar.kind for bar in last]:
            if any(bar.is_short for bar in first + last):
                # The end rows may lie in corners, where a short anchorage is not reported.
                self._bars(rows[len(rows) // 2])
            yield from ((rows, *pair) for pair in zip(first, last, strict=True))
        else:
            yield from self._groups(rows[: len(rows) // 2])
            yield from self._groups(rows[len(rows) // 2 :])

    def _merged(
        self, groups: list[tuple[range, _CutBar, _CutBar]]
    ) -> list[tuple[range, _CutBar, _CutBar]]:
        """Joins each group to one that it carries on evenly from."""
        found: list[tuple[range, _CutBar, _CutBar]] = []
        awaited: dict[tuple[object, ...], list[int]] = {}
        for rows, first, last in sorted(groups, key=lambda group: group[0][0]):
            step = 2 if first.is_staggered else rows.step
            for number in (
                waiting := awaited.get((rows[0], step, first.leaf, first.points.size), [])
            ):
                before, start, end = found[number]
                whole = range(before[0], rows[-1] + 1, step)
                if self._is_even(len(before), len(whole), start, end, first, last):
                    found[number] = whole, start, last
                    waiting.remove(number)
                    break
            else:
                number = len(found)
                found.append((range(rows[0], rows[-1] + 1, step), first, last))
            key = rows[-1] + step, step, last.leaf, last.points.size
            awaited.setdefault(key, []).append(number)
        return found

    def _is_even(self, before: int, count: int, *bars: _CutBar) -> bool:
        start, end, first, last = (bar.points for bar in bars)
        step = (last - start) / (count - 1)
        if count == 2:
            # Any two rows would pass, so these must be the same bar.
            leaf = self.sheet.leaves[bars[0].leaf]
            along = abs(step[0].dot(leaf.slab.axes[leaf.axis]))
            return bool(max(along, abs(step - step[0]).max()) < _SAME)
        misses = start + (before - 1) * step - end, start + before * step - first
        return bool(max(abs(miss).max() for miss in misses) < _SAME)

    def _bars(self, number: int) -> list[_CutBar]:
        if number not in self._known:
            row = float(self.rows[number])
            bands = [band for band in self.bands or () if band.rows[0] <= row <= band.rows[1]]
            paths = paths_in_row(self.sheet, row) if bands or self.bands is None else []
            self._known[number] = [
                bar
                for path in paths
                for whole in (
                    [(0.0, path.length)] if self.bands is None else self._cut(path, bands)
                )
                for bar in self._from_stock(path, whole, number)
            ]
        return self._known[number]

    def _cut(self, path: BarPath, bands: Sequence[BarBand]) -> Iterator[Pair]:
        """The stretches of a path that the bands ask for, in round lengths."""
        merged: list[Pair] = []
        for start, end in sorted(_stretches(path, bands)):
            if merged and start <= merged[-1][1] + 2 * _LENGTH_STEP:
                start, end = merged[-1][0], max(end, merged.pop()[1])
            merged.append((start, end))
        if not path.ends and merged and merged[-1][1] - path.length >= merged[0][0]:
            if len(merged) == 1:
                yield 0.0, path.length
                return
            merged[0] = merged.pop()[0] - path.length, merged[0][1]
        (low, high), half = path.body, self.sheet.mesh.base.diameter / 2
        for start, end in merged:
            more = rounded_up(end - start, _LENGTH_STEP) - (end - start)
            stretch = start - more / 2, end + more / 2
            if path.ends and start < low + _NEARLY_THERE:
                stretch = 0.0, low + rounded_up(end - low + half, _LENGTH_STEP) - half
            if path.ends and max(end, stretch[1]) > high - _NEARLY_THERE:
                start = high - rounded_up(high - start + half, _LENGTH_STEP) + half
                stretch = start if start > low + _NEARLY_THERE / 2 else 0.0, path.length
            yield stretch

    def _from_stock(self, path: BarPath, whole: Pair, number: int) -> Iterator[_CutBar]:
        mesh, pieces = self.sheet.mesh, [whole]
        reached = [
            end
            for end, at, tip in zip(path.ends, whole, (0, path.length), strict=False)
            if at == tip
        ]
        for bar, anchor in reached:
            self.findings.note_end(self.sheet, bar, anchor, self.role)
        is_ring = not path.ends and whole == (0, path.length)
        stock, both = self.findings.stock_length, None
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
                peaks = [*_stretches(path, [*self.peaks, *self._taken.get(number, ())])]
                both = lapped(whole, straight, mesh.lap, stock, peaks)
            self.findings.note_lap(self.sheet, is_staggered=both is not None)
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
            yield _CutBar((*kind, is_short), leaf, points, both is not None, is_short, lap)

    def at(
        self, rows: Floats, role: BarRole, spacing: float, bands: Sequence[BarBand]
    ) -> "BarRows":
        """Other bars of the same sheet."""
        return replace(self, rows=rows, role=role, spacing=spacing, bands=bands)

    def behind_layers(self) -> "BarRows":
        leaf, mesh = self.sheet.leaves[0], self.sheet.mesh
        inset = leaf.slab.half - max(leaf.slab.behind(leaf.outer, mesh.base.diameter), SLACK)
        return replace(self, sheet=replace(self.sheet, mesh=mesh._replace(inset=inset)))


def _stretches(path: BarPath, bands: Sequence[BarBand]) -> Iterator[Pair]:
    by_leaf: dict[int, list[BarBand]] = {}
    for band in bands:
        by_leaf.setdefault(band.leaf, []).append(band)
    for passage in path.passages:
        for _, _, (low, high), beyond in by_leaf.get(passage.leaf, ()):
            if low < passage.high and high > passage.low:
                yield passage.along(low - beyond, high + beyond)
