"""A bar that is longer than the stock length, as pieces whose laps are staggered."""

from cisterna.design.bars.round.courses import Interval
from cisterna.design.bars.round.setting import whole


def piece_count(length: float, lap: float, gain: float) -> int:
    """`gain` is the stock length less a lap."""
    return 1 if length <= gain + lap else whole((length - lap) / gain + 0.5)


def pieces(length: float, lap: float, count: int, is_turned: bool) -> list[Interval]:
    """Equal, but for a half at one end. Every other bar is turned, which staggers the laps."""
    step = (length - lap) / (count - 0.5)
    found = [(n * step, min((n + 1) * step + lap, length)) for n in range(count)]
    return [(length - high, length - low) for low, high in found[::-1]] if is_turned else found
