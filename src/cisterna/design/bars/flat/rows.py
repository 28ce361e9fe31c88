"""Rows of bars as sets: only the first and the last row of each are worked out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from cisterna.design.bars.flat.bands import BarBand, cut_to_bands
from cisterna.design.bars.flat.cutting import CutBar, from_stock
from cisterna.design.bars.flat.findings import BarFindings
from cisterna.design.bars.flat.merging import SAME_PLACE, RowGroup, merged
from cisterna.design.bars.flat.paths import paths_in_row
from cisterna.design.bars.flat.sheets import MeshSheet
from cisterna.design.bars.flat.slabs import SLACK
from cisterna.design.bars.lap_limits import STAGGER
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.mechanics.arrays import Floats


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
    _known: dict[int, list[CutBar]] = field(default_factory=dict, init=False)
    _taken: dict[int, list[BarBand]] = field(default_factory=dict, init=False)
    """For a row, where the laps of an unlike neighbour lie."""

    def sets(self) -> Iterator[BarSet]:
        changes = [*self.sheet.changes, *(row for band in self.bands or () for row in band.rows)]
        # A row that lies on a change may go with either side of it, so it stands alone.
        stops = np.searchsorted(self.rows, np.add.outer(changes, [-2 * SLACK, 2 * SLACK]))
        stretches = pairwise(sorted({0, *stops.ravel().tolist(), len(self.rows)}))
        groups = [own for pair in stretches for own in self._groups(self._staggered(range(*pair)))]
        for rows, first, last in merged(self.sheet, groups):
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
            leaf == other and abs(at - theirs) < STAGGER * self.sheet.mesh.lap - SAME_PLACE
            for other, theirs in before
            for leaf, at in self._laps_in(rows[0])
        ):
            taken = [BarBand(leaf, (0.0, 0.0), (at, at), clear) for leaf, at in before]
            self._taken |= dict.fromkeys(rows, taken)
            del self._known[rows[0]]
        return rows

    def _laps_in(self, number: int) -> list[tuple[int, float]]:
        return [bar.lap for bar in self._bars(number) if bar.lap]

    def _groups(self, rows: range) -> Iterator[RowGroup]:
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

    def _bars(self, number: int) -> list[CutBar]:
        if number not in self._known:
            row = float(self.rows[number])
            bands = [band for band in self.bands or () if band.rows[0] <= row <= band.rows[1]]
            paths = paths_in_row(self.sheet, row) if bands or self.bands is None else []
            size, no_laps = (
                self.sheet.mesh.base.diameter,
                [*self.peaks, *self._taken.get(number, ())],
            )
            self._known[number] = [
                bar
                for path in paths
                for whole in (
                    [(0.0, path.length)] if self.bands is None else cut_to_bands(path, bands, size)
                )
                for bar in from_stock(
                    self.sheet, path, whole, number, no_laps, self.role, self.findings
                )
            ]
        return self._known[number]

    def at(
        self, rows: Floats, role: BarRole, spacing: float, bands: Sequence[BarBand]
    ) -> "BarRows":
        """Other bars of the same sheet."""
        return replace(self, rows=rows, role=role, spacing=spacing, bands=bands)

    def behind_layers(self) -> "BarRows":
        leaf, mesh = self.sheet.leaves[0], self.sheet.mesh
        inset = leaf.slab.half - max(leaf.slab.behind(leaf.outer, mesh.base.diameter), SLACK)
        return replace(self, sheet=replace(self.sheet, mesh=mesh._replace(inset=inset)))
