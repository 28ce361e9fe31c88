"""A cylindrical tank as its assessment sees it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from cisterna.codes.check import Check
from cisterna.design.bars.choice.spots import Spots
from cisterna.design.bars.concrete import HoopTendon
from cisterna.design.combinations import Combination
from cisterna.design.demands import Demands, Extent, PanelDemand
from cisterna.design.footing import Footing
from cisterna.design.rules import Brief
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.wall import DEFLECTION, MOMENT, SHEAR
from cisterna.notices import Notice
from cisterna.structures.bar_zones import bar_zones
from cisterna.structures.cylinder import footing
from cisterna.structures.cylinder.buckling import slenderness
from cisterna.structures.cylinder.concrete import wall_and_slab
from cisterna.structures.cylinder.contact import Resting
from cisterna.structures.cylinder.elastic import Elastic
from cisterna.structures.cylinder.model import Base, Cylinder
from cisterna.structures.cylinder.stages import Stages

_ALMOST_NO_MOMENT = 1e-12
_EVEN_RADII = (101, 1001)
"""The fewest and the most that are read across a slab that lifts: ten to its elastic length."""


class CylinderSubject:
    def __init__(
        self,
        stages: Stages,
        checks: Sequence[tuple[Place, Check]] = (),
        transfer_strength: float | None = None,
        jack_force: float | None = None,
    ) -> None:
        self._transfer_strength, self._jack_force = transfer_strength, jack_force
        self._stages, self._tank, self._checks = stages, stages.tank, checks
        self.actions, self.cases = stages.actions, stages.cases

    @cached_property
    def as_built(self) -> Footing | None:
        slab = self._tank.slab
        return footing.as_built(self._tank, slab, self.actions) if slab else None

    @cached_property
    def as_modelled(self) -> Footing | None:
        slab = self._tank.slab
        return footing.as_modelled(self._tank, slab, self.actions) if slab else None

    def demands(self, combinations: Sequence[Combination], brief: Brief) -> Demands:
        tank, elastic = self._tank, self._stages.elastic
        panels = _panels(elastic)
        if fckj := self._transfer_strength:
            panels = [
                replace(p, young=(fckj, q)) for p, q in zip(panels, _panels(elastic), strict=True)
            ]
        _add_forces(panels, elastic, self._stages.heights, combinations)
        missing = []
        if tank.slab and tank.base is not Base.COUPLED:
            missing.append(Finding("bending", Place("slab", "slab"), Notice("SLAB_NOT_DESIGNED")))
        heads = {False: tank.liquid.depth} if tank.liquid else {}
        panels = [replace(panel, heads=heads) for panel in panels]
        checks = [*self._checks, *slenderness(self._stages, combinations)]
        slab_edge = _edge_of_slab(elastic) if tank.base is Base.COUPLED else None
        concrete, jacked = wall_and_slab(tank, _edge_of_wall(tank), slab_edge), self._jack_force
        tendons = [
            HoopTendon("wall", tank.wall.radius, height, jacked or force, bool(jacked))
            for height, force in tank.tendons
        ]
        return Demands(panels, checks=checks, missing=missing, concrete=concrete, tendons=tendons)


def zone_extents(elastic: Elastic) -> Iterator[Notice]:
    tank = elastic.tank
    foot, reach, top = ((tank.wall.radius, z) for z in (0.0, _edge_of_wall(tank), tank.wall.height))
    yield bar_zones("wall", 0, [(foot, reach)], [(reach, top)])
    if tank.base is Base.COUPLED:
        inner = _edge_of_slab(elastic), 0.0
        yield bar_zones("slab", 1, [(inner, foot)], [((0.0, 0.0), inner)])


def _panels(elastic: Elastic) -> list[PanelDemand]:
    return [_wall(elastic.tank), *([_slab(elastic)] if elastic.tank.base is Base.COUPLED else [])]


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
    demand.in_soil, demand.height = tank.soil is not None, wall.height
    for edge, height in ((True, reach), (False, wall.height - reach)):
        demand.extents[0, edge] = Extent(girth * height, girth, closed=True)
        demand.extents[1, edge] = Extent(girth * height, height, ends=girth, run=wall.height)
    return demand


def _slab(elastic: Elastic) -> PanelDemand:
    tank, inner = elastic.tank, _edge_of_slab(elastic)
    assert tank.slab
    demand = PanelDemand("slab", tank.slab.thickness, tank.plan_area, 0.0, (0, 0, -1), two_way=True)
    demand.in_soil = True
    for edge, low, high in ((True, inner, tank.wall.radius), (False, 0.0, inner)):
        area = math.pi * (high**2 - low**2)
        demand.extents[0, edge] = Extent(
            area, high - low, ends=edge * 2 * math.pi * high, run=tank.wall.radius
        )
        demand.extents[1, edge] = Extent(area, math.pi * (high + low), closed=True)
    return demand


def _radii(elastic: Elastic, resting: Resting) -> Floats:
    """Where every combination is read. A slab that stays down bends only near its edge."""
    disc = elastic.disc
    if not resting.lifts:
        return np.union1d(disc.telling_radii(), [_edge_of_slab(elastic)])
    count = int(np.clip(10 * disc.radius / disc.elastic_length, *_EVEN_RADII))
    across = [_edge_of_slab(elastic), *np.linspace(0, disc.radius, count)]
    return np.union1d(disc.telling_radii(), across)


def _mend_foot(base: Base, moments: Floats, shears: Floats, base_shears: Floats) -> None:
    """Arrays are by (combination, height); the second height is a hair above the foot."""
    if base in (Base.HINGED, Base.SLIDING):
        # The moment's sign picks the face that carries the shear, and here it is round-off.
        moments[:, :2] = np.copysign(_ALMOST_NO_MOMENT, moments[:, 2:3])
    elif base is Base.VILARDELL:
        shears[:, 0] = np.where(abs(base_shears) > abs(shears[:, 0]), base_shears, shears[:, 0])


def _note_spots(panel: PanelDemand, in_edge: Floats, in_span: Floats) -> None:
    for edge, places in ((True, in_edge), (False, in_span)):
        panel.spots[0, edge] = panel.spots[1, edge] = Spots.on_meridian([places])


def _add_forces(
    panels: Sequence[PanelDemand],
    elastic: Elastic,
    heights: Floats,
    combinations: Sequence[Combination],
) -> None:
    wall, reach = elastic.tank.wall, _edge_of_wall(elastic.tank)
    heights = np.insert(heights, np.searchsorted(heights, reach), reach)  # Both zones end there.
    weights = np.array([one.weights for one in combinations])
    resting = Resting(elastic, weights)
    base_shears = resting.base_shears()
    _note_spots(panels[0], heights[heights <= reach], heights[heights >= reach])
    for slab in panels[1:]:
        radii, inner = _radii(elastic, resting), _edge_of_slab(elastic)
        _note_spots(slab, radii[radii >= inner], radii[radii <= inner])
    for rows, state in resting.wall(heights):
        own = combinations[rows]
        moments, shears, hoop = state[MOMENT], state[SHEAR], wall.hoop_force(state[DEFLECTION])
        _mend_foot(elastic.tank.base, moments, shears, base_shears[rows])
        down = -np.outer(weights[rows] @ elastic.down_the_wall, 1 - heights / wall.height)
        # A ring cannot curve freely, so Poisson's ratio gives it a moment too.
        ring, upright = (wall.material.poisson * moments, hoop, 0 * hoop), (moments, down, shears)
        for edge, inside in ((True, heights <= reach), (False, heights >= reach)):
            for axis, parts in enumerate((ring, upright)):
                panels[0].add(axis, edge, own, *(part[:, inside] for part in parts))
        for slab in panels[1:]:
            radial, tangential, shear, _ = resting.slab(radii, rows)
            pull = base_shears[rows, None] + 0 * radial
            for edge, inside in ((True, radii >= inner), (False, radii <= inner)):
                for axis, parts in enumerate(
                    ((radial, pull, shear), (tangential, pull, 0 * shear))
                ):
                    slab.add(axis, edge, own, *(part[:, inside] for part in parts))
