"""Pressure that varies linearly with height."""

from typing import NamedTuple


class Ramp(NamedTuple):
    """`start` kPa at height 0, `end` kPa at height `extent`, and nothing above. Ramps add up."""

    start: float
    end: float
    extent: float


def scaled(ramps: tuple[Ramp, ...], factor: float) -> tuple[Ramp, ...]:
    return tuple(
        Ramp(factor * start, factor * end, extent) for start, end, extent in ramps if factor
    )
