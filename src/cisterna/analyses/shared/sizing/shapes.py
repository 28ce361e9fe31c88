"""The tank that holds a given volume, for each plan and thickness."""

import math
from typing import Any, NamedTuple

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.kind import Shapeable, Size
from cisterna.phrases import Identifier, Phrase

_ROUND_OFF = 1e-9


class Steps(NamedTuple):
    low: float
    high: float
    step: float

    @property
    def number(self) -> int:
        return int((self.high - self.low) / self.step + _ROUND_OFF) + 1

    def values(self) -> list[float]:
        return [round(self.low + self.step * index, 9) for index in range(self.number)]

    def first_from(self, least: float) -> float | None:
        index = max(0, math.ceil((least - self.low) / self.step - _ROUND_OFF))
        return round(self.low + self.step * index, 9) if index < self.number else None


class Containing(NamedTuple):
    """What every shape must give."""

    volume: float
    freeboard: float
    heights: Steps

    def fit(self, kind: Shapeable, message: Any, plan: Size) -> bool:
        """Gives the message this plan, and the least height that will do. False if none will."""
        kind.set_plan(message, plan)
        area, floor, ceiling = kind.interior(message)
        if area <= 0:
            return False
        depth = math.ceil(1000 * (floor + self.volume / area) - _ROUND_OFF) / 1000
        if (height := self.heights.first_from(depth + self.freeboard + ceiling)) is None:
            return False
        kind.set_height(message, height)
        message.liquid.depth_m = depth
        return True


def own_dimension(reader: Reader, dimension: str, follower: str) -> float:
    """The job's own value of one that the search replaces. NaN if it is rejected."""
    if getattr(reader.message, dimension):
        return reader.number(dimension, 0.2, 200)
    reader.reject(
        dimension,
        Phrase(
            "is missing; {follower} is measured against it in every shape",
            follower=Identifier(follower),
        ),
    )
    return math.nan


def sink_ground(message: Any, height: float) -> float:
    """A buried tank keeps its top, and grows downwards. Any other keeps its base.

    Gives how far the base goes down.
    """
    soil = message.soil
    if not message.HasField("soil") or soil.height_m < message.height_m - _ROUND_OFF:
        return 0.0
    drop = float(height - message.height_m)
    soil.height_m = height
    if soil.groundwater_height_m:
        soil.groundwater_height_m = max(0.0, round(soil.groundwater_height_m + drop, 9))
    if message.wind.HasField("ground_z_m"):
        message.wind.ground_z_m += drop
    return drop
