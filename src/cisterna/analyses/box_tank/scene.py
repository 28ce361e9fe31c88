"""A `box_tank` and its result in space."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from cisterna.analyses.box_tank import written_parts
from cisterna.analyses.box_tank.general import GeneralBox
from cisterna.analyses.box_tank.job import BoxTankInput
from cisterna.analyses.shared.scenery.around import SupportSymbols, add_ground, site_of
from cisterna.analyses.shared.scenery.parts import Scenery, SeenLength, SeenMember, SeenPanel
from cisterna.analyses.shared.scenery.readings import ResultAtNodes, of_finite_elements
from cisterna.analyses.shared.scenery.triangles import Triangles, prism
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.rods import rod_axes
from cisterna.mechanics.members.sections import Prism
from cisterna.structures.box_tank.features import PileGroup, TankFrame
from cisterna.structures.box_tank.layout import rooms
from cisterna.structures.box_tank.model import BoxTank, Columns
from cisterna.v1 import box_tank_pb2 as pb
from cisterna.v1.scene_pb2 import Sketch
from cisterna.v1.shell_pb2 import Point, Shell

_AXES = "Normals point outwards, and a dividing wall's along +x or +y. On a wall, y is upwards."
_ANTICLOCKWISE = ("east", "north", "west", "south")
"""The sides of `shapely.box`, from its first corner."""


def _positions(points: Sequence[Point]) -> Floats:
    return np.array([[one.x_m, one.y_m, one.z_m] for one in points])


def scenery(
    given: pb.BoxTank, job: BoxTankInput | GeneralBox, found: pb.BoxTankResult | None
) -> Scenery:
    tank, seen = job.tank, Scenery()
    for panel in written_parts.panels(tank, given):
        rings = [panel.vertices, *(opening.vertices for opening in panel.openings)]
        seen.panels.append(
            SeenPanel.through(panel.name, panel.thickness_m, *map(_positions, rings))
        )
    for member in written_parts.members(tank, given):
        ends, size = _positions([member.start, member.end]), member.diameter_m
        section = Prism(size or member.width_m, size or member.depth_m, is_round=bool(size))
        seen.members.append(SeenMember(member.name, ends, rod_axes(ends, 0.0, 1e-6), section))
    symbols = SupportSymbols(seen)
    for support in written_parts.supports(tank, given):
        symbols.add(_positions([support.point]), Shell.FREEDOM_RX in support.fixed)
    seen.add(Sketch.Body.KIND_LIQUID, *_liquid(tank))
    if not isinstance(tank.support, Columns):
        _add_ground(seen, tank)
    _measure(seen, tank)
    return seen


def _liquid(tank: BoxTank) -> Iterator[Triangles]:
    floor = tank.base_thickness / 2
    level = min(tank.liquid.depth, tank.height - (tank.lid.thickness / 2 if tank.lid else 0))
    for (x0, x1), (y0, y1) in rooms(tank) if level > floor else ():
        yield prism(shapely.box(x0, y0, x1, y1), floor, level)
    if (sump := tank.features.sump) and tank.liquid.depth:
        (x0, x1), (y0, y1) = sump.ranges
        pit = shapely.box(x0, y0, x1, y1).buffer(-floor)
        yield prism(pit, floor - sump.depth, min(floor, level))


def _add_ground(seen: Scenery, tank: BoxTank) -> None:
    if isinstance(tank.support, TankFrame):
        add_ground(seen, -tank.support.height)
        return
    site, walls = site_of(seen), shapely.box(0, 0, tank.length, tank.width)
    fills = []
    if soil := tank.ground:
        levels = [tank.features.fills.get(side, soil.height) for side in _ANTICLOCKWISE]
        fills = [(site, levels[0])]
        if len(set(levels)) > 1:
            outer, inner = list(site.exterior.coords), list(walls.exterior.coords)
            wedges = (
                shapely.Polygon([*outer[n : n + 2], inner[n + 1], inner[n]]) for n in range(4)
            )
            fills = [*zip(wedges, levels, strict=True), (walls, soil.height)]
    tables = [tank.water_table] if tank.water_table else []
    add_ground(seen, -tank.base_thickness / 2, fills, walls, tables)


def _measure(seen: Scenery, tank: BoxTank) -> None:
    x, y, out = tank.length, tank.width, seen.margin
    seen.measure_box((0, 0, 0), (x, y, tank.height), "length", "width", "height")
    if depth := tank.liquid.depth:
        seen.measures.append(
            SeenLength.between("liquid depth", (x, y, 0), (x, y, depth), (out, 0, 0))
        )
    if isinstance(tank.support, TankFrame | PileGroup):
        label = "frame height" if isinstance(tank.support, TankFrame) else "pile length"
        foot = min(one.ends[0, 2] for one in seen.members)
        seen.measures.append(SeenLength.between(label, (0, 0, foot), (0, 0, 0), (-out, 0, 0)))
    walls = sorted({one.thickness for one in seen.panels if one.name.startswith("wall")})
    seen.measures += [SeenLength("wall thickness", thickness) for thickness in walls]
    seen.measures.append(SeenLength("base thickness", tank.base_thickness))
    if tank.lid:
        seen.measures.append(SeenLength("lid thickness", tank.lid.thickness))
    seen.notes.append("Dimensions are between mid-surfaces.")


def readings(found: pb.BoxTankResult, scenery: Scenery) -> ResultAtNodes:
    return of_finite_elements(found.fem.cases, scenery, _AXES)
