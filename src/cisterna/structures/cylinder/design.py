"""The combinations and demands for the design of a cylindrical tank."""

import math
from itertools import product

import numpy as np

from cisterna.codes.standard import LoadFactors
from cisterna.design.demands import Case, Extent, PanelDemand
from cisterna.design.panels import Brief, Design, design_panels
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.wall import DEFLECTION, MOMENT, SHEAR
from cisterna.structures.cylinder.elastic import Elastic
from cisterna.structures.cylinder.model import Base
from cisterna.structures.cylinder.stressing import Stressing

_PRESTRESS_FACTORS = (1.2, 0.9)
_SYMBOLS = {"liquid": "L", "prestress": "P", "soil": "E", "self_weight": "G"}


def design_cylinder(elastic: Elastic, brief: Brief, stressing: Stressing | None) -> Design:
    formed = _combinations(elastic, brief.rules.standard.load_factors)
    cases, factors = list(formed), np.array(list(formed.values()))
    panels = [_wall(elastic, cases, factors, stressing)]
    if elastic.tank.base is Base.COUPLED:
        panels.append(_slab(elastic, cases, factors))
    for panel in panels:
        panel.heads = {False: elastic.tank.liquid.depth} if elastic.tank.liquid else {}
    return Design(panels, design_panels(panels, brief), [case.name for case in cases])


def _combinations(elastic: Elastic, factors: LoadFactors) -> dict[Case, tuple[float, ...]]:
    """Liquid and backfill may each be absent, as when empty and in the leak test."""
    soil = elastic.tank.soil
    earth = factors.variable if soil and soil.surcharge else factors.permanent
    ultimate = {"liquid": (factors.liquid, 0.0), "prestress": _PRESTRESS_FACTORS}
    ultimate |= {"soil": (earth, 0.0), "self_weight": (factors.permanent, 1.0)}
    service = {"liquid": (1.0, 0.0), "soil": (1.0, 0.0)}
    found = {}
    for options, is_ultimate in ((ultimate, True), (service, False)):
        for chosen in product(*(options.get(name, (1.0,)) for name in elastic.names)):
            terms = zip(elastic.names, chosen, strict=True)
            label = " + ".join(f"{factor:g}{_SYMBOLS[name]}" for name, factor in terms if factor)
            found[Case(label if is_ultimate else f"{label} (service)", is_ultimate)] = chosen
    return found


def _wall(
    elastic: Elastic, cases: list[Case], factors: Floats, stressing: Stressing | None
) -> PanelDemand:
    wall = elastic.tank.wall
    girth, reach = 2 * math.pi * wall.radius, min(2 / wall.decay, wall.height / 2)
    area = girth * wall.height
    demand = PanelDemand("wall", wall.thickness, area, 2 * area, (0, 1, 0), two_way=False)
    heights = elastic.wall.telling_heights()
    states = factors @ elastic.wall.at(heights).transpose(0, 2, 1)
    loaded = [(cases, heights, states, factors @ elastic.down_the_wall)]
    if stressing:
        steps = [Case("stressing: 1.1P", True)] * 2 + [Case("stressing: 1P (service)", False)] * 2
        envelope = np.zeros((4, 4, len(stressing.heights)))
        envelope[MOMENT] = np.concatenate([1.1 * stressing.envelope, stressing.envelope])
        loaded.append((steps, stressing.heights, envelope, np.zeros(4)))
    for names, levels, state, weights in loaded:
        moments, hoop = state[MOMENT], wall.hoop_force(state[DEFLECTION])
        down = -np.outer(weights, 1 - levels / wall.height)
        for edge, inside in ((True, levels <= reach), (False, levels >= reach)):
            ring = wall.material.poisson * moments, hoop, 0 * hoop
            for axis, parts in enumerate((ring, (moments, down, state[SHEAR]))):
                demand.add(axis, edge, names, *(part[:, inside] for part in parts))
    for edge, height in ((True, reach), (False, wall.height - reach)):
        demand.extents[0, edge] = Extent(girth * height, girth, closed=True)
        demand.extents[1, edge] = Extent(girth * height, height)
    return demand


def _slab(elastic: Elastic, cases: list[Case], factors: Floats) -> PanelDemand:
    tank = elastic.tank
    assert tank.slab
    radius = tank.wall.radius
    demand = PanelDemand("slab", tank.slab.thickness, tank.plan_area, 0.0, (0, 0, -1), two_way=True)
    radii = elastic.disc.telling_radii()
    radial, tangential, shear, _ = factors @ elastic.slab(radii).transpose(0, 2, 1)
    pull = (factors @ elastic.wall.at_foot[SHEAR])[:, None] + 0 * radial
    inner = radius - min(radius / 2, (radius - radii[1]) / 3)
    for edge, inside, (low, high) in (
        (True, radii >= inner, (inner, radius)),
        (False, radii <= inner, (0, inner)),
    ):
        for axis, parts in enumerate(((radial, pull, shear), (tangential, pull, 0 * shear))):
            demand.add(axis, edge, cases, *(part[:, inside] for part in parts))
        area = math.pi * (high**2 - low**2)
        demand.extents[0, edge] = Extent(area, high - low)
        demand.extents[1, edge] = Extent(area, math.pi * (high + low), closed=True)
    return demand
