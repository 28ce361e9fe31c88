"""The wind's moment on a floor that reaches beyond its wall.

A load all round presses the ground evenly, but the moment presses it as M·r/I, most at the tip.
"""

import math
from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from cisterna.mechanics.revolution.loads import CircleLoad, Gravity, LoadTerm, StripLoad
from cisterna.mechanics.revolution.model import WELD, Meridian

_MOST_STRIPS, _STRIP = 8, 0.2


def on_toes(
    meridian: Meridian, walls: Mapping[int, float], moment: float
) -> tuple[list[LoadTerm], list[LoadTerm]]:
    """From the moment that reaches each site of the floor, and that about the underside.

    Returns what the even pressure lacks under the leeward toe, balanced at the wall; and a load on
    the whole floor, which bends nothing, and raises its springs to the pressure at the tip.
    """
    floors = {n: one for n, one in enumerate(meridian.segments) if one.is_floor}
    walls = {site: own for site, own in walls.items() if meridian.sites.radius(site)}
    if not floors or not walls or meridian.supports:
        return [], []
    site, area, inertia = max(walls, key=meridian.sites.radius), 0.0, 0.0
    for floor in floors.values():
        at, areas = floor.curve.quadrature([0.0, floor.curve.length])
        plans = abs(at.cos) * areas
        area, inertia = area + float(plans.sum()), inertia + float(plans @ at.r**2) / 2
    even = sum(2 * own / meridian.sites.radius(n) for n, own in walls.items()) / area
    strips: list[StripLoad] = []
    for number, floor in floors.items():
        beyond = floor.outline.s[floor.outline.r >= meridian.sites.radius(site) - WELD]
        if (length := float(np.ptp(beyond)) if len(beyond) else 0.0) <= 2 * WELD:
            continue
        cuts = np.linspace(beyond[0], beyond[-1], min(math.ceil(length / _STRIP), _MOST_STRIPS) + 1)
        for ends in pairwise(cuts.tolist()):
            at, areas = floor.curve.quadrature([*ends])
            if (lacking := float((moment * at.r / inertia - even) * abs(at.cos) @ areas)) > 0:
                strips.append(StripLoad(number, ends, 0.0, lacking))
    if not strips:
        return [], []
    down = sum(one.upward for one in strips) / (2 * math.pi * meridian.sites.radius(site))
    tip = max(float(one.outline.r.max()) for one in floors.values())
    more = float(moment * tip / inertia - even)
    return [*strips, CircleLoad(site, 0.0, -down)], [Gravity(n, on_plan=-more) for n in floors]
