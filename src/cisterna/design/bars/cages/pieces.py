"""Cutting a line of bars to the stock length. The axes are along a member, its depth and width."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.cages.ends import CageEnd
from cisterna.design.bars.cages.lines import STEP, BarLine, rounded_up
from cisterna.design.bars.lap_limits import LONGEST_LAP, STAGGER
from cisterna.mechanics.arrays import Floats


class BarPiece(NamedTuple):
    first: Floats
    last: Floats
    rows: int


def needs_laps(start: CageEnd, end: CageEnd, stock: float) -> bool:
    """Also where its two legs are not in one plane, since nobody could bend that."""
    is_twisted = abs(start.leg[1] * end.leg[2] - start.leg[2] * end.leg[1]) > 1e-7
    legs = np.linalg.norm(start.leg) + np.linalg.norm(end.leg)
    return bool(is_twisted or (end.at - start.at).max() + legs > stock + 1e-9)


def pieces(
    line: BarLine, start: CageEnd, end: CageEnd, lap: float, stock: float
) -> Iterator[BarPiece]:
    """Neighbours are lapped at different places."""
    bars = np.arange(len(line.points))

    def piece(own: list[int], since: float | None, until: float | None) -> BarPiece:
        first, last = (
            _corners(line, bar, (start, end), (since, until)) for bar in (own[0], own[-1])
        )
        return BarPiece(first, last, len(own))

    if not needs_laps(start, end, stock):
        yield piece(bars.tolist(), None, None)
        return
    lap = min(lap, LONGEST_LAP * stock)
    low = float(start.at.min() - np.linalg.norm(start.leg))
    high = float(end.at.max() + np.linalg.norm(end.leg))
    shift = rounded_up(STAGGER * lap / 2)
    count = max(2, math.ceil((high - low - lap) / (stock - lap - shift - STEP) - 1e-9))
    pitch = rounded_up((high - low - lap) / count)
    middles = (low + high) / 2 + pitch * (np.arange(1, count) - count / 2)
    least, most = float(start.at.max()) + STEP, float(end.at.min()) - STEP
    for parity, sign in enumerate((-1, 1)):
        if own := bars[(bars + line.numbers[0]) % 2 == parity].tolist():
            laps = (middles + sign * shift).clip(least + lap / 2, most - lap / 2)
            starts = [None, *np.maximum(laps - lap / 2, least).tolist()]
            for since, until in zip(starts, [*(laps + lap / 2).tolist(), None], strict=True):
                yield piece(own, since, until)


def _corners(
    line: BarLine, bar: int, ends: tuple[CageEnd, CageEnd], cuts: tuple[float | None, float | None]
) -> Floats:
    """A piece that is not cut at one end has the bar's own end there."""
    halves = []
    for end, cut in zip(ends, cuts, strict=True):
        corner = np.array([end.at[bar] if cut is None else cut, *line.points[bar]])
        halves.append([corner, corner + end.leg] if cut is None and end.leg.any() else [corner])
    return np.array([*halves[0][::-1], *halves[1]])
