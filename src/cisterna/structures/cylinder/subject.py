"""A cylindrical tank as its assessment sees it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from cisterna.codes.check import Check
from cisterna.design.actions import Actions, Grouping, Load
from cisterna.design.combinations import Combination
from cisterna.design.demands import Demands, Extent, PanelDemand
from cisterna.design.footing import Footing
from cisterna.design.rules import Brief
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.wall import DEFLECTION, MOMENT, SHEAR, WallLoad
from cisterna.notices import Notice
from cisterna.structures.cylinder import footing
from cisterna.structures.cylinder.elastic import Elastic
from cisterna.structures.cylinder.model import PRESTRESS, Base, Cylinder, TankLoad
from cisterna.structures.cylinder.stressing import Stressing
from cisterna.structures.surroundings import WEIGHT

_AT_ONCE = 50
"""Combinations. A wall of many tendons has three for each step, and thousands of heights."""
_AT_TRANSFER = Load("P0", PRESTRESS.action)
"""One tendon with its force at transfer."""


class CylinderSubject:
    """Its loads are the tank's, and then one for each tendon in the order of stressing."""

    def __init__(
        self,
        elastic: Elastic,
        stressing: Stressing | None,
        checks: Sequence[tuple[Place, Check]] = (),
    ) -> None:
        self._elastic, self._tank, self._stressing = elastic, elastic.tank, stressing
        self._checks = checks
        own, steps = list(self._tank.loads), len(stressing.sequence) if stressing else 0
        loads = [*own, *[_AT_TRANSFER] * steps]
        finished = Grouping("", (1.0,) * len(own) + (0.0,) * steps)
        weight = tuple(float(load == WEIGHT) for load in own)
        stages = [
            Grouping(f"stressing {n}", weight + (1.0,) * n + (0.0,) * (steps - n), stressing=True)
            for n in range(1, steps + 1)
        ]
        self.actions = Actions(loads, [finished, *stages])
        self.cases = [
            case._replace(shares=case.shares + (0.0,) * steps)
            for case in self._tank.actions.situations()
        ]

    @cached_property
    def as_built(self) -> Footing | None:
        slab = self._tank.slab
        return footing.as_built(self._tank, slab, self.actions) if slab else None

    @cached_property
    def as_modelled(self) -> Footing | None:
        slab = self._tank.slab
        return footing.as_modelled(self._tank, slab, self.actions) if slab else None

    def demands(self, combinations: Sequence[Combination], brief: Brief) -> Demands:
        tank, count = self._tank, len(self._tank.loads)
        panels = [_wall(tank), *([_slab(self._elastic)] if tank.base is Base.COUPLED else [])]
        finished = [one for one in combinations if not one.grouping.stressing]
        weights = np.array([one.weights[:count] for one in finished])
        heights = self._elastic.wall.telling_heights()
        _add_forces(panels, self._elastic, heights, finished, weights)
        missing = list(self._missing(finished, weights))
        if self._stressing:
            steps = [one for one in combinations if one.grouping.stressing]
            elastic = Elastic(tank, [*tank.loads.values(), *self._at_transfer(self._stressing)])
            weights = np.array([one.weights for one in steps])
            _add_forces(panels, elastic, self._stressing.heights, steps, weights)
        heads = {False: tank.liquid.depth} if tank.liquid else {}
        panels = [replace(panel, heads=heads) for panel in panels]
        return Demands(panels, checks=self._checks, missing=missing)

    def _at_transfer(self, stressing: Stressing) -> Iterator[TankLoad]:
        for height, force in (self._tank.tendons[number] for number in stressing.sequence):
            ring = -stressing.transfer_ratio * force / self._tank.wall.radius
            yield TankLoad(WallLoad(rings=[(height, ring)]))

    def _missing(self, combinations: Sequence[Combination], weights: Floats) -> Iterator[Finding]:
        tank, slab = self._tank, Place("slab", "slab")
        if tank.slab is None:
            return
        if tank.base is not Base.COUPLED:
            yield Finding("bending", slab, Notice("SLAB_NOT_DESIGNED"))
        elif tank.slab.subgrade.compression_only:
            pressures = self._elastic.slab(self._elastic.disc.telling_radii())[3] @ weights.T
            if pressures.min() < -1e-6:
                case = combinations[pressures.min(axis=0).argmin()].name
                pull = -float(pressures.min())
                notice = Notice("GROUND_IN_TENSION.design", case=case, pressure_kpa=pull)
                yield Finding("bending", slab, notice)


def _edge_of_wall(tank: Cylinder) -> float:
    """The height within which the base's restraint has mostly died out."""
    return min(2 / tank.wall.decay, tank.wall.height / 2)


def _edge_of_slab(elastic: Elastic) -> float:
    """The radius beyond which the wall bends the slab most."""
    radius = elastic.tank.wall.radius
    return float(radius - min(radius / 2, (radius - elastic.disc.telling_radii()[1]) / 3))


def _wall(tank: Cylinder) -> PanelDemand:
    wall, reach = tank.wall, _edge_of_wall(tank)
    girth = 2 * math.pi * wall.radius
    area = girth * wall.height
    demand = PanelDemand("wall", wall.thickness, area, 2 * area, (0, 1, 0), two_way=False)
    for edge, height in ((True, reach), (False, wall.height - reach)):
        demand.extents[0, edge] = Extent(girth * height, girth, closed=True)
        demand.extents[1, edge] = Extent(girth * height, height)
    return demand


def _slab(elastic: Elastic) -> PanelDemand:
    tank, inner = elastic.tank, _edge_of_slab(elastic)
    assert tank.slab
    demand = PanelDemand("slab", tank.slab.thickness, tank.plan_area, 0.0, (0, 0, -1), two_way=True)
    for edge, low, high in ((True, inner, tank.wall.radius), (False, 0.0, inner)):
        area = math.pi * (high**2 - low**2)
        demand.extents[0, edge] = Extent(area, high - low)
        demand.extents[1, edge] = Extent(area, math.pi * (high + low), closed=True)
    return demand


def _add_forces(
    panels: Sequence[PanelDemand],
    elastic: Elastic,
    heights: Floats,
    combinations: Sequence[Combination],
    weights: Floats,
) -> None:
    wall, reach = elastic.tank.wall, _edge_of_wall(elastic.tank)
    by_load = elastic.wall.at(heights).transpose(0, 2, 1)
    for first in range(0, len(combinations), _AT_ONCE):
        own, factors = combinations[first : first + _AT_ONCE], weights[first : first + _AT_ONCE]
        state = factors @ by_load
        moments, hoop = state[MOMENT], wall.hoop_force(state[DEFLECTION])
        down = -np.outer(factors @ elastic.down_the_wall, 1 - heights / wall.height)
        # A ring cannot curve freely, so Poisson's ratio gives it a moment too.
        ring, upright = (
            (wall.material.poisson * moments, hoop, 0 * hoop),
            (moments, down, state[SHEAR]),
        )
        for edge, inside in ((True, heights <= reach), (False, heights >= reach)):
            for axis, parts in enumerate((ring, upright)):
                panels[0].add(axis, edge, own, *(part[:, inside] for part in parts))
        for slab in panels[1:]:
            radii, inner = elastic.disc.telling_radii(), _edge_of_slab(elastic)
            radial, tangential, shear, _ = factors @ elastic.slab(radii).transpose(0, 2, 1)
            pull = (factors @ elastic.wall.at_foot[SHEAR])[:, None] + 0 * radial
            for edge, inside in ((True, radii >= inner), (False, radii <= inner)):
                for axis, parts in enumerate(
                    ((radial, pull, shear), (tangential, pull, 0 * shear))
                ):
                    slab.add(axis, edge, own, *(part[:, inside] for part in parts))
