"""A search for thicknesses, for a job that gives none."""

import math
from functools import reduce
from itertools import product
from typing import Any

from cisterna.analyses.shared.sizing.kind import Sizable, ThicknessReach
from cisterna.analyses.shared.sizing.reading import MOST_THICKNESSES, THICKNESS_LIMITS
from cisterna.analyses.shared.sizing.shapes import Steps
from cisterna.v1.design_pb2 import Sizing

THINNEST = 0.1
"""In m. A thinner wall or slab has no room for two meshes and their cover."""
_STEPS = (0.02, 0.05, 0.1, 0.15, 0.2, 0.25, 0.5, 1.0)
_SHARES = {"wall": 2.0, "base": 1.2, "lid": 1.0}
"""Roughly, of a tank's concrete: a coarse step wastes most in the walls."""
_OVER_THE_PRESENT = 1.3
"""A part that is thicker than the rule of thumb may have its reasons, and still fail."""
_PRICES = {
    "concrete_price_per_m3": 600.0,
    "formwork_price_per_m2": 90.0,
    "steel_price_per_kg": 9.0,
    "tendon_price_per_m": 25.0,
}
"""Round figures in no currency. Only their ratios choose the size."""
_ROUND_OFF = 1e-6


def offered_sizing(kind: Sizable, given: Any) -> Sizing:
    """Ranges as fine as the limit on sizes allows. `given` is the kind's message."""
    options = {}
    for part, reach in kind.worth_trying(given).items():
        present: Any = reduce(getattr, kind.paths[part].split("."), given)
        options[part] = [_steps(reach, present, step) for step in _STEPS]

    def coarseness(ranges: tuple[Steps, ...]) -> float:
        return sum(_SHARES[part] * own.step for part, own in zip(options, ranges, strict=True))

    every = product(*options.values())
    few_enough = (one for one in every if math.prod(own.number for own in one) <= MOST_THICKNESSES)
    finest = min(few_enough, key=coarseness)
    sizing = Sizing(runners_up=2)
    for name, price in _PRICES.items():
        setattr(sizing, name, price)
    for part, (low, high, step) in zip(options, finest, strict=True):
        getattr(sizing, part).CopyFrom(Sizing.Range(min_m=low, max_m=high, step_m=step))
    return sizing


def _steps(reach: ThicknessReach, present: float, step: float) -> Steps:
    """Through the present thickness, unless that is under the least, so that it can be kept."""
    through = max(present, reach.least)
    most = min(max(reach.most, through), THICKNESS_LIMITS[1])
    wanted = max(reach.ample, _OVER_THE_PRESENT * through) - through
    down = math.floor((through - reach.least) / step + _ROUND_OFF)
    up = min(
        math.ceil(wanted / step - _ROUND_OFF), math.floor((most - through) / step + _ROUND_OFF)
    )
    return Steps(round(through - down * step, 9), round(through + up * step, 9), step)


def base_that_stays_down(groundwater: float, above: float) -> float:
    """With a margin of 30 %. `above` is the other concrete, as a thickness over the plan."""
    water_to_concrete = 1.3 * 10 / 25
    return (water_to_concrete * groundwater - above) / (1 - water_to_concrete / 2)
