"""Walls and slabs that are built by hand, with their meshes, and the bars that are laid in them."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.analyses.shared.placing import placing_message
from cisterna.analyses.shared.schedule import mark_message
from cisterna.design.bars.flat.laying import lay_flat_bars
from cisterna.design.bars.flat.outlines import FlatSurface, flat_parts
from cisterna.design.bars.marks import give_marks
from cisterna.design.bars.meshes import FaceMesh, MeshPlace
from cisterna.design.layer import Bars
from cisterna.design.panels import Design
from cisterna.design.rules import Brief, Buildable
from cisterna.design.verdict import Verdict
from cisterna.mechanics.meshing.outline import Outline
from cisterna.notices import Notices
from cisterna.v1.design_pb2 import DesignResult
from tests.audit.bar_sets import laid_sets
from tests.audit.bending import shape_faults, shares_of
from tests.audit.solids import Solid, cover_faults
from tests.unit.design.direct.parts import NBR_RULES

MESH = Bars(0.01, 0.15)
"""Here it anchors in 40 diameters and laps in 80, with a shift of 0.2 m."""


def surface(name, corners, thickness=0.25, openings=(), **lines):
    rings = [np.array(ring, dtype=float) for ring in (corners, *openings)]
    own = Outline.through(name, rings, 1e-3)
    return FlatSurface(name, own.origin, own.axes, thickness, own.polygon, **lines)


def level(plan, z=0.0):
    return [(x, y, z) for x, y in plan]


def rectangle(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def circle(count, radius):
    angles = 2 * math.pi * np.arange(count) / count
    return list(zip(radius * np.cos(angles), radius * np.sin(angles), strict=True))


def walls(plan, height=3.0, thickness=0.25, top=None):
    """Round a plan that runs anticlockwise, so that their outer faces are outside."""
    foot, head = level(plan), level(top or plan, height)
    return [
        surface(f"wall{i}", [foot[i - 1], foot[i], head[i], head[i - 1]], thickness)
        for i in [*range(1, len(plan)), 0]
    ]


def tank(plan, height=3.0, thickness=0.25, toe=0.0):
    """Its base's outer face is the top."""
    base = shapely.orient_polygons(shapely.Polygon(plan).buffer(toe, join_style="mitre"))
    corners = base.exterior.coords[:-1] if toe else plan
    return [surface("base", level(corners), thickness), *walls(plan, height, thickness)]


class LaidByHand(NamedTuple):
    design: Design
    brief: Brief
    sets: list
    verdict: Verdict
    notices: Notices

    def of(self, part, role="base", outer=None, axis=None):
        return [
            own
            for own in self.sets
            if (own.part, own.role.value) == (part, role)
            and outer in (None, own.outer)
            and axis in (None, own.axis)
        ]

    def at(self, place):
        return [own for own in self.sets if own.place == place]

    @property
    def findings(self):
        return [own.check for own in (*self.verdict.failures, *self.verdict.missing)]

    @property
    def result(self):
        marks = map(mark_message, self.design.marks)
        return DesignResult(bending_schedule=marks, placing=placing_message(*self[:2]))

    @property
    def faults(self):
        """Of cover and of shape, by the audit's own code."""
        result, stock = self.result, self.brief.buildable.stock_length
        sets, solids = laid_sets(result), [Solid(part) for part in result.placing.parts]
        found = [
            fault for bars in sets for fault in shape_faults(bars, *shares_of([bars]), stock, False)
        ]
        return [*cover_faults(solids, sets), *found]


def laid(
    surfaces, bars=MESH, extra=None, rules=NBR_RULES, stock=12.0, by_part=None, beams=(), **design
):
    """x is the outer layer. `extra` holds regions by (part, outer, axis)."""
    meshes = {}
    for place in (MeshPlace(s.name, o, a) for s in surfaces for o in (True, False) for a in (0, 1)):
        own = (by_part or {}).get(place.panel, bars)
        size, region = own.diameter, (extra or {}).get(place, shapely.Polygon())
        inset = rules.cover + (place.axis + 0.5) * size
        meshes[place] = FaceMesh(own, inset, 40 * size, 80 * size, 0.2, region)
    given = {"panels": [], "zones": {}, "panel_checks": {}, "combinations": []} | design
    whole = Design(**given, concrete=flat_parts(surfaces, members=beams), meshes=meshes)
    brief, verdict = Brief(rules, buildable=Buildable(stock_length=stock)), Verdict()
    sets = lay_flat_bars(whole, brief, verdict, notices := Notices())
    return LaidByHand(replace(whole, marks=give_marks(sets, brief)), brief, sets, verdict, notices)


def every_bar(sets):
    return [bar for own in sets for bar in np.linspace(own.first, own.last, own.rows)]


def legs(bar):
    return np.linalg.norm(np.diff(bar, axis=0), axis=1).tolist()
