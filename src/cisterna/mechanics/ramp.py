"""Pressure that varies linearly with height."""

from typing import NamedTuple


class Ramp(NamedTuple):
    """`start` kPa at height 0, `end` kPa at height `extent`, and nothing above. Ramps add up."""

    start: float
    end: float
    extent: float
