"""Extra bars, midway between those of the base mesh, in a few rectangular bands."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np
import shapely

from cisterna.design.bars.flat.bands import BarBand
from cisterna.design.bars.flat.sheets import Leaf, MeshSheet
from cisterna.design.bars.flat.slabs import SLACK, Pair
from cisterna.mechanics.arrays import Floats

_WASTE = 1.2
"""The steel of a band over what its rows need, past which it is split. Less makes more marks."""
_WORTH_A_MARK = 4.0
"""Metres of bar."""
_FAR = 1e4


def extra_rows(sheet: MeshSheet) -> list[Floats]:
    """Evenly spaced runs of them. The base stops short of a seam, so one more lies beside that."""
    rows, beside = sheet.rows, sheet.mesh.base.spacing / 2 - sheet.mesh.base.diameter
    before, after = sheet.ends_at_seams
    runs = [rows[:1] - beside] * before + [(rows[1:] + rows[:-1]) / 2]
    runs += [rows[-1:] + beside] * after
    return [run for run in runs if len(run)] or [rows + beside / 2]


def extra_bands(sheet: MeshSheet) -> Iterator[BarBand]:
    rows, beyond = np.concatenate(extra_rows(sheet)), sheet.mesh.shift + sheet.mesh.anchorage
    between = sheet.rows[np.searchsorted(sheet.rows, rows[:-1])]
    for number, leaf in enumerate(sheet.leaves):
        if leaf.mesh.extra.is_empty or not len(rows):
            continue
        for first, needs in _clusters(_needs(leaf, between, 2 * beyond)):
            for start, end, need in _split(first, needs, beyond):
                across = float(rows[start]) - 10 * SLACK, float(rows[end]) + 10 * SLACK
                yield BarBand(number, across, need, beyond)


def _needs(leaf: Leaf, between: Floats, least_gap: float) -> list[list[Pair]]:
    """Where extra bars are needed in each of the strips that these base rows divide it into."""
    edges = leaf.sign * np.array([-_FAR, *between, _FAR]) + leaf.offset
    low, high = np.minimum(edges[:-1], edges[1:]) + SLACK, np.maximum(edges[:-1], edges[1:]) - SLACK
    strips = shapely.box(*((low, -_FAR, high, _FAR) if leaf.axis else (-_FAR, low, _FAR, high)))
    pieces, owners = shapely.get_parts(
        shapely.intersection(strips, leaf.mesh.extra), return_index=True
    )
    found: list[list[Pair]] = [[] for _ in low]
    kept = ~shapely.is_empty(pieces)
    stretches = shapely.bounds(pieces[kept])[:, leaf.axis :: 2].tolist()
    for row, (start, end) in sorted(zip(owners[kept].tolist(), stretches, strict=True)):
        if found[row] and start <= found[row][-1][1] + least_gap:
            start, end = found[row][-1][0], max(end, found[row].pop()[1])
        found[row].append((start, end))
    return found


def _clusters(needs: list[list[Pair]]) -> list[tuple[int, list[Pair]]]:
    """Runs of rows whose stretches overlap one to one, each with its first row."""
    found: list[tuple[int, list[Pair]]] = []
    before: list[list[Pair]] = []
    for row, stretches in enumerate(needs):
        now = []
        for stretch in stretches:
            met = [own for own in before if _overlap(own[-1], stretch)]
            if len(met) == 1 and sum(_overlap(met[0][-1], one) for one in stretches) == 1:
                now.append((met[0], stretch))
            else:
                found.append((row, []))
                now.append((found[-1][1], stretch))
        for cluster, stretch in now:
            cluster.append(stretch)
        before = [cluster for cluster, _ in now]
    return found


def _overlap(one: Pair, other: Pair) -> bool:
    return one[0] <= other[1] and other[0] <= one[1]


def _split(first: int, needs: list[Pair], beyond: float) -> Iterator[tuple[int, int, Pair]]:
    """The longer rows apart from the shorter, until little is wasted."""
    whole = min(start for start, _ in needs), max(end for _, end in needs)
    lengths = [round(end - start + 2 * beyond, 4) for start, end in needs]
    steel = len(needs) * (whole[1] - whole[0] + 2 * beyond)
    if steel <= max(_WASTE * sum(lengths), sum(lengths) + _WORTH_A_MARK):
        yield first, first + len(needs) - 1, whole
        return
    middle = (min(lengths) + max(lengths)) / 2
    counts = [len(list(group)) for _, group in groupby(lengths, lambda own: own > middle)]
    if max(lengths) < _WASTE * min(lengths):  # They are alike, but skew.
        counts = [len(needs) // 2, len(needs) - len(needs) // 2]
    at = 0
    for count in counts:
        yield from _split(first + at, needs[at : at + count], beyond)
        at += count
