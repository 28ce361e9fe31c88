"""The steel that would just pass, were any area of bars to be had."""

import math
from dataclasses import replace

import numpy as np

from cisterna.codes.check import ALLOWED, CM2, Number
from cisterna.design.demands import Extent
from cisterna.design.layer import Bars, Layer
from cisterna.design.section import Reinforced, ratios_under

_STEPS = 150
"""Between the least area and one that passes: each is under 1 % where that is four times it."""
_POWERS = np.linspace(0, 1, _STEPS)
_ROWS = 12
"""The pairs of forces that fail most with the least area are those followed to the greater ones."""
_BEYOND_FAILING_BARS = 4
_HOOK = 10
"""In diameters: the bend and the tail at a free edge, which start a cover short of it."""


def least_area(steel: Reinforced) -> float:
    """In m²/m, of bars of this diameter and depth at any spacing.

    A check that no area passes asks for nothing, and nor do the limits on spacing.
    """
    closed = steel.demand_of("minimum_steel"), steel.demand_of("bending"), steel.restraint_steel
    least, provided = max(area or 0.0 for area in closed) / CM2, float(steel.bars.area)
    if steel.passes and least >= provided:
        return provided
    most = provided if steel.passes else _BEYOND_FAILING_BARS * max(least, provided)
    areas, need = least * (most / least) ** _POWERS, least
    areas[-1] = most

    def bars(area: Number) -> Bars:
        return Bars(steel.bars.diameter, steel.bars.spacing * provided / area)

    ages = [
        (steel.layer, "service"),
        *((age, "shears") for age in (steel.layer, *steel.layer.young)),
    ]
    for layer, group in ages:
        forces = getattr(layer, group)
        if forces.is_empty or (ratios := ratios_under(layer, group, bars(need))).max() <= ALLOWED:
            continue
        few = replace(layer, **{group: forces.rows(ratios.ravel().argsort()[-_ROWS:])})
        fails = ratios_under(few, group, bars(areas)) > ALLOWED
        too_few = np.flatnonzero(fails[~fails[:, -1]].any(axis=0))
        need = max(need, float(areas[too_few.max(initial=-1) + 1]))
    return need


def with_ends_and_laps(extent: Extent, layer: Layer, diameter: float, stock_length: float) -> float:
    """The zone's area in m², and that of its bars' anchorages and laps at their full lengths."""
    standard = layer.rules.standard
    anchorage = standard.anchorage(diameter, layer.good_bond)
    lap = standard.lap(diameter, layer.good_bond)
    # Each bar after the first adds its length less a lap. A ring laps its own start too.
    gained = max(stock_length - lap, stock_length / 4)
    if extent.closed:
        return extent.area * (1 + math.ceil(extent.length / gained - 1e-6) * lap / extent.length)
    run = extent.run or extent.length
    laps = max(math.ceil((run + 2 * anchorage - stock_length) / gained - 1e-6), 0)
    hook = max(_HOOK * diameter - layer.rules.cover, 0.0)
    return extent.area * (1 + laps * lap / run) + extent.ends * anchorage + extent.hooked * hook
