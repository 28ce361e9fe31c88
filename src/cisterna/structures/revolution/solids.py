"""The real solids of an upright wall on a flat slab, as the downward force of each load.

The slab reaches the wall's outer face or its toe's tip. The wall runs from its top to the roof's
underside, and the roof reaches the wall's outer face.
"""

import math
from collections.abc import Hashable, Iterator

import numpy as np

from cisterna.design.actions import BACKFILL, ActionType
from cisterna.mechanics.revolution.loads import CircleLoad, Gravity, NormalPressure
from cisterna.structures.revolution.model import GivenTerm, RevolvedStructure, UprightSolids
from cisterna.structures.revolution.overlaps import overstated

_Forces = Iterator[tuple[Hashable, float]]
_OUTSIDE = "beside the wall"
"""Soil, its buoyancy and the water in it are one piece."""


def _disc(radius: float) -> float:
    return math.pi * radius**2


def _at(term: NormalPressure, z: float) -> float:
    return float(term.pressure(np.array([z]))[0])


class SolidTank:
    def __init__(self, structure: RevolvedStructure, solids: UprightSolids) -> None:
        self._structure, self._solids, meridian = structure, solids, structure.meridian
        self._meridian, self._wall = meridian, meridian.segments[solids.wall]
        (self._radius, self._foot), (_, self._top) = self._wall.curve.start, self._wall.curve.end
        self._floors = [n for n, one in enumerate(meridian.segments) if one.is_floor]
        self._eave = meridian.sites.ends[solids.wall][1]
        self._roofs = {
            n: float(meridian.segments[n].thickness(s))
            for n, s in meridian.sites.on[self._eave].items()
            if n != solids.wall and abs(meridian.segments[n].middle.r - self._radius) > 1e-6
        }
        self._floor = self._foot + solids.slab_thickness / 2
        self._ceiling = max(self._top - max(self._roofs.values(), default=0.0) / 2, self._floor)

    def forces(self) -> Iterator[tuple[int, Hashable, float]]:
        for number, terms in enumerate(self._structure.terms):
            kind = self._structure.loading.loads[number].load.action.type
            for given in (one for one in terms if not one.stands_in):
                yield from ((number, *found) for found in self._of_term(given, kind))

    def _face(self, z: float, side: float) -> float:
        """The radius of the wall's outer face, or with -1 its inner."""
        return self._radius + side * float(self._wall.thickness(min(z, self._top) - self._foot)) / 2

    def _of_term(self, given: GivenTerm, kind: ActionType) -> _Forces:
        term = given.term
        if isinstance(term, NormalPressure) and kind in (ActionType.LIQUID, *BACKFILL):
            yield from self._of_pressure(given, term, kind)
        elif isinstance(term, NormalPressure) and given.kind == "earth":
            yield from self._of_pressure(given, term, ActionType.EARTH)
        elif isinstance(term, Gravity):
            yield given.piece, self._of_gravity(given, term)
        elif isinstance(term, CircleLoad):
            yield given.piece, -given.upward - overstated(self._meridian, given, kind)
        else:
            yield given.piece, -given.upward

    def _of_gravity(self, given: GivenTerm, term: Gravity) -> float:
        solids, segment = self._solids, self._meridian.segments[term.segment]
        if term.segment == solids.wall and term.on_volume:
            thickness = float(segment.thickness((self._floor + self._ceiling) / 2 - self._foot))
            wall = 2 * math.pi * self._radius * thickness * (self._ceiling - self._floor)
            slab = 0.0 if self._floors else _disc(solids.slab_radius) * solids.slab_thickness
            return -term.on_volume * (wall + slab)
        if term.segment in self._floors and term.on_volume:
            low, high = self._reach(term.segment)
            return -term.on_volume * solids.slab_thickness * (_disc(high) - _disc(low))
        if term.segment in self._roofs and segment.middle.r < self._radius:
            load = term.on_volume * self._roofs[term.segment] + term.on_surface + term.on_plan
            return -given.upward - load * self._rim
        return -given.upward

    @property
    def _rim(self) -> float:
        """The plan of the roof beyond the wall's mid-surface, unless an eave is drawn there."""
        if any(self._meridian.segments[n].middle.r > self._radius for n in self._roofs):
            return 0.0
        return _disc(self._face(self._top, 1)) - _disc(self._radius)

    def _reach(self, floor: int) -> tuple[float, float]:
        """The outermost floor ends where the slab does."""
        radii = {n: self._meridian.segments[n].outline.r for n in self._floors}
        is_last = radii[floor].max() >= max(own.max() for own in radii.values())
        high = self._solids.slab_radius if is_last else float(radii[floor].max())
        return float(radii[floor].min()), high

    def _of_pressure(self, given: GivenTerm, term: NormalPressure, kind: ActionType) -> _Forces:
        segment, is_inside = self._meridian.segments[term.segment], kind is ActionType.LIQUID
        piece = given.piece if is_inside else _OUTSIDE
        if term.segment == self._solids.wall:
            yield from self._from_wall(piece, term, kind)
        elif term.segment in self._floors:
            low, high = self._reach(term.segment)
            down = float(segment.middle.cos)
            if kind is ActionType.GROUNDWATER and given.upward > 0:
                yield "uplift", down * _at(term, self._foot) * (_disc(high) - _disc(low))
                return
            inner, outer = self._face(self._floor, -1), self._face(self._floor, 1)
            plan = _disc(min(high, inner)) - _disc(min(low, inner))
            if not is_inside:
                plan = _disc(max(high, outer)) - _disc(max(low, outer))
            yield piece, down * _at(term, self._floor) * plan
        elif is_inside or term.level is None or given.upward >= 0:
            yield given.piece, -given.upward
        else:  # It presses on the roof's top, which lies nearer to its surface.
            at, areas = segment.curve.quadrature([0.0, *term.breaks(segment), segment.curve.length])
            raised = at.z + segment.thickness(at.s) / 2 / np.maximum(abs(at.cos), 0.1)
            rim = self._rim if term.segment in self._roofs else 0.0
            on_rim = abs(_at(term, self._top + self._roofs.get(term.segment, 0.0) / 2)) * rim
            yield "roof", float(term.pressure(raised) * at.cos @ areas) + on_rim

    def _from_wall(self, piece: Hashable, term: NormalPressure, kind: ActionType) -> _Forces:
        """What presses on the wall weighs on its taper, and on a slab that is not drawn."""
        side, solids = -1.0 if kind is ActionType.LIQUID else 1.0, self._solids
        levels = np.linspace(self._floor, self._ceiling, 201)
        plans = np.diff([_disc(self._face(z, side)) for z in levels.tolist()])
        yield piece, float(term.pressure((levels[1:] + levels[:-1]) / 2) @ plans)
        if not self._floors:
            plan = _disc(self._face(self._floor, side)) - (side > 0) * _disc(solids.slab_radius)
            yield piece, _at(term, self._floor) * plan
        if kind is not ActionType.GROUNDWATER:
            return
        if not self._floors:
            underside = self._foot - solids.slab_thickness / 2
            yield "uplift", _at(term, underside) * _disc(solids.slab_radius)
        for ring in self._meridian.rings:
            r, z = self._meridian.sites.positions[ring.site]
            face = self._face(max(z, self._foot), 1)
            plan = _disc(max(r + ring.width / 2, face)) - _disc(face)
            yield "uplift", (_at(term, z - ring.depth / 2) - _at(term, z + ring.depth / 2)) * plan
