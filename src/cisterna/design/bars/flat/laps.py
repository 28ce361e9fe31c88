"""Where a bar that is longer than the stock is lapped, clear of its neighbours' laps."""

import math
from collections.abc import Sequence
from itertools import combinations, pairwise

from cisterna.design.bars.flat.slabs import SLACK, Pair
from cisterna.design.bars.lap_limits import STAGGER

_STEP = 0.5
_MOST_TRIED = 24


def lapped(
    whole: Pair, straight: Pair, lap: float, stock: float, peaks: Sequence[Pair]
) -> tuple[list[Pair], list[Pair]] | None:
    """The pieces of a bar and of its neighbour; None if their laps cannot be staggered.

    Laps lie within `straight`, and outside the `peaks` as far as they can.
    """
    (start, end), pitch = whole, stock - lap
    if pitch < 2 * STAGGER * lap:
        return None
    fewest = math.ceil((end - start - lap - SLACK) / pitch) - 1

    def on_peaks(centres: list[float]) -> float:
        overlaps = (min(c + lap / 2, b) - max(c - lap / 2, a) for c in centres for a, b in peaks)
        return round(sum(max(overlap, 0.0) for overlap in overlaps), 3)

    choices = []
    for count in (fewest, fewest + 1):
        # Whole bars between the ends; the first is shortened, and the last takes what is left.
        spare = (count + 1) * pitch + lap - (end - start)
        step = _STEP * math.ceil(spare / _STEP / _MOST_TRIED + SLACK)
        for less in [spare, *(step * n for n in range(math.ceil((spare - SLACK) / step)))]:
            centres = [start + lap / 2 + pitch * n - less for n in range(1, count + 1)]
            if straight[0] + lap / 2 <= centres[0] and centres[-1] <= straight[1] - lap / 2:
                choices.append((count, on_peaks(centres), less not in (0, spare), centres))
    choices.sort(key=lambda choice: choice[:3])
    pairs = [
        pair
        for pair in combinations(choices, 2)
        if STAGGER * lap - SLACK
        <= (pair[0][3][0] - pair[1][3][0]) % pitch
        <= pitch - STAGGER * lap + SLACK
    ]
    if not pairs:
        return None
    best = min(
        pairs, key=lambda pair: [a + b for a, b in zip(pair[0][:3], pair[1][:3], strict=True)]
    )
    one, other = (
        _pieces([start + lap / 2, *own[3], end - lap / 2], lap)
        for own in sorted(best, key=lambda own: -own[3][0])
    )
    return one, other


def lapped_ring(
    length: float, facets: int, lap: float, stock: float
) -> tuple[list[Pair], list[Pair]] | None:
    """The same for a ring. Each piece passes a whole number of facets, so that few differ."""
    unit = length / facets
    if unit > (stock - lap) / 2:
        unit, facets = length / (finer := 2 * math.ceil(length / (stock - lap))), finer
    count = max(math.ceil(facets / math.floor((stock - lap + SLACK) / unit)), 2)
    centres = [unit * (n * facets // count) for n in range(count + 1)]
    least = facets // count
    turn = unit * (least // 2 if unit * (least // 2) >= STAGGER * lap else least / 2)
    if turn < STAGGER * lap:
        return None
    return _pieces(centres, lap), _pieces([centre + turn for centre in centres], lap)


def lapped_together(whole: Pair, lap: float, stock: float) -> list[Pair]:
    """Equal pieces. The lap is that for all bars at one section, so it still holds."""
    (start, end), lap = whole, min(lap, stock / 2)
    count = max(math.ceil((end - start - lap - SLACK) / (stock - lap)), 2)
    pitch = (end - start - lap) / count
    return _pieces([start + lap / 2 + n * pitch for n in range(count + 1)], lap)


def _pieces(centres: Sequence[float], lap: float) -> list[Pair]:
    return [(one - lap / 2, other + lap / 2) for one, other in pairwise(centres)]
