"""The stretches of a bar's path that need steel."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cisterna.design.bars.flat.paths import BarPath
from cisterna.design.bars.flat.slabs import Pair, rounded_up

_LENGTH_STEP = 0.1
_NEARLY_THERE = 0.1
"""A bar that would stop this near the end of its run goes on to it, and is anchored there."""


class BarBand(NamedTuple):
    """A rectangle of one leaf that needs bars."""

    leaf: int
    rows: Pair
    need: Pair
    beyond: float
    """How far the bars run on past each end of that."""


def cut_to_bands(path: BarPath, bands: Sequence[BarBand], diameter: float) -> Iterator[Pair]:
    """The stretches of a path that the bands ask for, in round lengths."""
    merged: list[Pair] = []
    for start, end in sorted(stretches_in(path, bands)):
        if merged and start <= merged[-1][1] + 2 * _LENGTH_STEP:
            start, end = merged[-1][0], max(end, merged.pop()[1])
        merged.append((start, end))
    if not path.ends and merged and merged[-1][1] - path.length >= merged[0][0]:
        if len(merged) == 1:
            yield 0.0, path.length
            return
        merged[0] = merged.pop()[0] - path.length, merged[0][1]
    (low, high), half = path.body, diameter / 2
    for start, end in merged:
        more = rounded_up(end - start, _LENGTH_STEP) - (end - start)
        stretch = start - more / 2, end + more / 2
        if path.ends and start < low + _NEARLY_THERE:
            stretch = 0.0, low + rounded_up(end - low + half, _LENGTH_STEP) - half
        if path.ends and max(end, stretch[1]) > high - _NEARLY_THERE:
            start = high - rounded_up(high - start + half, _LENGTH_STEP) + half
            stretch = start if start > low + _NEARLY_THERE / 2 else 0.0, path.length
        yield stretch


def stretches_in(path: BarPath, bands: Sequence[BarBand]) -> Iterator[Pair]:
    by_leaf: dict[int, list[BarBand]] = {}
    for band in bands:
        by_leaf.setdefault(band.leaf, []).append(band)
    for passage in path.passages:
        for _, _, (low, high), beyond in by_leaf.get(passage.leaf, ()):
            if low < passage.high and high > passage.low:
                yield passage.along(low - beyond, high + beyond)
