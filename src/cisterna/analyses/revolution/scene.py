"""A `revolution` and its result in space."""

from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.analyses.shared.scenery.joints import meridian_sections
from cisterna.analyses.shared.scenery.parts import Scenery, SeenLength, SeenRing, SeenSegment
from cisterna.analyses.shared.scenery.readings import ResultAtNodes, of_meridians
from cisterna.analyses.shared.scenery.triangles import (
    Triangles,
    polygons_in,
    revolved,
    revolved_solid,
)
from cisterna.mechanics.revolution.curve import Curve, Position
from cisterna.v1.revolution_pb2 import Revolution, RevolutionResult
from cisterna.v1.scene_pb2 import Sketch
from cisterna.v1.shell_pb2 import Shell

_AXES = "A segment's normal points to the right of the way from its start to its end."
_GAP = 0.01
"""In m: segments this near each other hold liquid."""
_IN_A_BAND = 8
_MOST_LEVELS = 4
_OUTSIDE = (Shell.ACTION_TYPE_GROUNDWATER, Shell.ACTION_TYPE_EARTH)


def _at(point: Revolution.Point) -> Position:
    return point.r_m, point.z_m


def scenery(given: Revolution, job: object, found: RevolutionResult | None) -> Scenery:
    seen, levels = unmeasured(given)
    (_, _, low), (radius, _, high) = seen.bounds
    measure_round(seen, radius, low, high)
    seen.measures += [SeenLength("liquid level", level) for level in levels]
    seen.list_thicknesses([one for part in seen.segments for one in part.thicknesses])
    return seen


def measure_round(seen: Scenery, radius: float, low: float, high: float) -> None:
    out, side = seen.margin + seen.bounds[1, 0] - radius, -np.sqrt([0.5, 0.5, 0.0])
    foot, top = (radius * side + [0, 0, z] for z in (low, high))
    seen.measures += [
        SeenLength.between("radius", (0, 0, low), (radius, 0, low), (0, -radius - out, 0)),
        *([SeenLength.between("height", foot, top, out * side)] if high > low else []),
    ]
    seen.notes.append("Dimensions are between mid-surfaces.")


def unmeasured(given: Revolution) -> tuple[Scenery, list[float]]:
    """With the levels of its liquids."""
    seen = Scenery()
    for one in given.segments:
        via = _at(one.via) if one.HasField("via") else None
        curve = Curve.through(_at(one.start), _at(one.end), via)
        thicknesses = one.thickness_m, one.end_thickness_m or one.thickness_m
        seen.segments.append(SeenSegment(one.name, curve, thicknesses))
    bedded = [
        p for p, one in zip(seen.segments, given.segments, strict=True) if one.HasField("subgrade")
    ]
    if thickness := given.solids.slab_thickness_m:
        r, z = next(_at(one.start) for one in given.segments if one.name == given.solids.wall)
        curve = Curve.through((0, z), (r + given.solids.overhang_m, z))
        bedded.append(SeenSegment("slab", curve, (thickness, thickness)))
        seen.segments.append(bedded[-1])
    for ring in given.rings:
        (r, z), x, y = _at(ring.centre), ring.width_m / 2, ring.depth_m / 2
        seen.rings.append(SeenRing(ring.name, shapely.box(r - x, z - y, r + x, z + y)))
    concrete = shapely.union_all([one for _, one in meridian_sections(seen.segments, seen.rings)])
    for support in given.supports:
        if not given.solids.slab_thickness_m:
            is_clamped = Revolution.FREEDOM_ROTATION in support.fixed
            add_ring_support(seen, _at(support.point), is_clamped, concrete)
    seen.add(Sketch.Body.KIND_TENDON, *_tendons(seen, given, concrete))
    liquids, tables = _fluids(seen, given)
    for pool in liquids.values():
        seen.add(Sketch.Body.KIND_LIQUID, revolved_solid(pool - concrete))
    _add_ground(seen, given, concrete, bedded, tables)
    return seen, list(liquids)


def add_ring_support(seen: Scenery, at: Position, is_clamped: bool, concrete: BaseGeometry) -> None:
    """A wedge where it may turn, and a block where it may not."""
    size = 0.025 * seen.size
    under = concrete & shapely.LineString([at, (at[0], at[1] - seen.margin / 2)])
    r, z = at[0], at[1] if under.is_empty else under.bounds[1]
    top = size / 2 * is_clamped
    corners = [(r - top, z), (r - size / 2, z - size), (r + size / 2, z - size), (r + top, z)]
    seen.add(Sketch.Body.KIND_SUPPORT, revolved_solid(shapely.Polygon(corners)))


def _tendons(seen: Scenery, given: Revolution, concrete: BaseGeometry) -> Iterator[Triangles]:
    """As bands on the outer face, where they can be seen."""
    places: set[Position] = set()
    for load in (load for case in given.load_cases for load in case.loads):
        places.update(map(_at, load.tendons.points))
        if load.HasField("tendon_band"):
            ends = _at(load.tendon_band.start), _at(load.tendon_band.end)
            places.update(map(tuple, np.linspace(*ends, _IN_A_BAND).tolist()))
    half, far = seen.size / 700, seen.margin / 2
    for r, z in sorted(places):
        through = concrete & shapely.LineString([(r, z), (r + far, z)])
        face = (r if through.is_empty else through.bounds[2]) + half
        yield revolved(np.array([[face, z - half], [face, z + half]]))


def _rooms(seen: Scenery, floor: float, level: float) -> list[shapely.Polygon]:
    """In (r, z): the spaces between two levels that are closed from the outside."""
    lines = [shapely.LineString(one.line()) for one in seen.segments]
    walls = shapely.union_all(shapely.buffer(lines, _GAP, quad_segs=1))
    far = seen.bounds[1, 0] + 1
    spaces = polygons_in(shapely.box(0, floor, far, level) - walls) if level > floor else []
    return [one for one in spaces if one.bounds[2] < far]


def _fluids(seen: Scenery, given: Revolution) -> tuple[dict[float, BaseGeometry], set[float]]:
    """The section of the liquid at each level, and the levels of the water outside."""
    probes: dict[float, list[list[float]]] = {}
    tables = set()
    for case in given.load_cases:
        for load in (one for one in case.loads if one.HasField("fluid")):
            if case.type in _OUTSIDE:
                tables.add(load.fluid.surface_z_m)
                continue
            side = -0.5 if (load.fluid.gradient_kpa_m > 0) != load.against_normal else 0.5
            for one in seen.segments:
                if one.name in load.segments or not load.segments:
                    wet = one._replace(thicknesses=(6 * _GAP, 6 * _GAP))
                    own = np.vstack([wet.line(at, 1 - at, side) for at in (0.02, 0.1, 0.4)])
                    probes.setdefault(load.fluid.surface_z_m, []).extend(own.tolist())
    liquids = {}
    for level in sorted(probes, reverse=True)[:_MOST_LEVELS]:
        wet_points = shapely.MultiPoint(probes[level])
        floor = max(wet_points.bounds[1] - seen.margin, seen.bounds[0, 2])
        rooms = [room for room in _rooms(seen, floor, level) if room.intersects(wet_points)]
        if rooms:
            liquids[level] = shapely.union_all(rooms)
        elif level > seen.bounds[0, 2] and any(one.HasField("subgrade") for one in given.segments):
            tables.add(level)
    return liquids, tables


def _add_ground(
    seen: Scenery,
    given: Revolution,
    concrete: BaseGeometry,
    bedded: list[SeenSegment],
    tables: set[float],
) -> None:
    earths = [one.earth for case in given.load_cases for one in case.loads if one.HasField("earth")]
    # Uplift often has its own level, for the slab's thickness, so the earth's comes first.
    tables = {one.groundwater_z_m for one in earths if one.HasField("groundwater_z_m")} or tables
    far, low = seen.bounds[1, 0] + seen.margin, seen.bounds[0, 2]

    def outside(bottom: float, level: float) -> BaseGeometry:
        inside = shapely.union_all(_rooms(seen, low, level)).buffer(_GAP)
        return shapely.box(0, bottom, far, level) - concrete - inside

    levels = [one.surface_z_m for one in earths]
    levels += [one.line()[:, 1].max() - max(one.thicknesses) / 2 for one in bedded]
    bottom = concrete.bounds[1] - seen.margin / 2 if bedded else low
    if levels and max(levels) > bottom:
        seen.add(Sketch.Body.KIND_GROUND, revolved_solid(outside(bottom, max(levels))))
    for level in sorted(tables)[-_MOST_LEVELS:]:
        cut = concrete & shapely.LineString([(0, level), (far, level)])
        line = np.array([[far, level], [0.0 if cut.is_empty else cut.bounds[2], level]])
        seen.add(Sketch.Body.KIND_WATER_TABLE, revolved(line))


def readings(found: RevolutionResult, scenery: Scenery) -> ResultAtNodes:
    return of_meridians(found.cases, scenery, _AXES)
