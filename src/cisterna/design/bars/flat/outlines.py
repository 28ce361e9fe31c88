"""How flat parts meet, and how far the concrete of each runs on into the others."""

import math
from collections.abc import Iterator, Sequence
from itertools import compress, groupby, pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.design.bars.concrete import FlatPart, FlatSide, FlatWing, StraightPart
from cisterna.design.bars.sets import FACET_TURN
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.segments import places_on

SEAM = math.cos(FACET_TURN)
"""Parts that turn by 15° or less are one surface, along which bars run on."""
_LONGEST_MITRE = 2.0
"""In thicknesses, at a sharp corner."""
_IN_LINE = 0.25
"""The sine below which two sides that move unequally are joined by a step, not a mitre."""
_NO_LINES = np.zeros((0, 2, 3))


class FlatSurface(NamedTuple):
    """A panel as it was analysed, in the job's own axes."""

    name: str
    origin: Floats
    axes: Floats
    thickness: float
    polygon: shapely.Polygon
    hinges: Floats = _NO_LINES
    """The ends in space of each line along which it turns freely."""
    supports: Floats = _NO_LINES
    """The same, where a support or a beam holds it."""


def flat_parts(
    surfaces: Sequence[FlatSurface], tolerance: float = 1e-3, members: Sequence[StraightPart] = ()
) -> list[FlatPart]:
    axes = np.reshape([member.ends for member in members], (-1, 2, 3))
    corners = [s.origin + shapely.get_coordinates(s.polygon) @ s.axes[:2] for s in surfaces]
    lows = np.array([own.min(axis=0) for own in corners]) - 3 * tolerance
    highs = np.array([own.max(axis=0) for own in corners]) + 3 * tolerance
    parts = []
    for own in surfaces:
        rings = []
        in_plane = abs((axes - own.origin) @ own.axes[2]).max(axis=1) <= 3 * tolerance
        beams = list(compress(members, in_plane))
        for ring in shapely.get_rings(shapely.orient_polygons(own.polygon.simplify(1e-7))):
            sides: list[FlatSide] = []
            for line in map(np.array, pairwise(ring.coords)):
                ends = own.origin + line @ own.axes[:2]
                is_near = ((ends.max(axis=0) >= lows) & (ends.min(axis=0) <= highs)).all(axis=1)
                near = [
                    surfaces[i] for i in np.flatnonzero(is_near).tolist() if surfaces[i] is not own
                ]
                sides += _sides_along(own, line, near, beams, tolerance)
            rings.append(tuple(sides))
        outline = moved_out(rings, [[side.reach for side in ring] for ring in rings])
        parts.append(FlatPart(*own[:5], outline, tuple(rings)))
    return parts


def moved_out(
    rings: Sequence[Sequence[FlatSide]], distances: Sequence[Sequence[float]]
) -> shapely.Polygon:
    """The region within these sides, once each is moved outwards by its distance."""
    shell, *holes = (
        shapely.Polygon(list(_moved_corners(*ring))) for ring in zip(rings, distances, strict=True)
    )
    region: BaseGeometry = shell if shell.is_valid else shell.buffer(0)
    for hole in holes:
        region = region.difference(hole.buffer(0))
    pieces = shapely.get_parts(region.simplify(1e-7))
    return max(pieces, key=lambda piece: piece.area, default=shapely.Polygon())


def _moved_corners(
    sides: Sequence[FlatSide], distances: Sequence[float]
) -> Iterator[tuple[float, float]]:
    for index, side in enumerate(sides):
        (x, y), (ax, ay), (bx, by) = side.start, sides[index - 1].outward, side.outward
        a, b, sine = distances[index - 1], distances[index], ax * by - ay * bx
        if abs(sine) > _IN_LINE or (abs(sine) > 1e-3 and abs(a - b) < 1e-4):
            yield x + (a * by - b * ay) / sine, y + (b * ax - a * bx) / sine
        else:
            yield x + a * ax, y + a * ay
            if abs(a - b) > 1e-7:
                yield x + b * bx, y + b * by


def _sides_along(
    own: FlatSurface,
    line: Floats,
    near: Sequence[FlatSurface],
    beams: Sequence[StraightPart],
    tolerance: float,
) -> Iterator[FlatSide]:
    """One straight side, cut wherever what it meets changes."""
    ends, length = own.origin + line @ own.axes[:2], math.dist(*line)
    gap = 3 * tolerance
    met = [one for one in near if abs((ends - one.origin) @ one.axes[2]).max() <= gap]
    along = (ends[1] - ends[0]) / length
    inward = np.array([line[0, 1] - line[1, 1], line[1, 0] - line[0, 0]]) / length @ own.axes[:2]
    beams = [beam for beam in beams if abs((beam.ends - ends[0]) @ inward).max() <= gap]
    lines = np.concatenate([own.supports, own.hinges, *(one.hinges for one in met)])
    lines = np.concatenate([lines, *(beam.ends[None] for beam in beams)])
    marks = ((lines.reshape(-1, 3) - ends[0]) @ along).tolist()
    marks += [mark for one in met for mark in _changes(one, ends[0], along, gap)]
    stops = [0.0]
    for mark in sorted(marks):
        if stops[-1] + 2 * gap < mark < length - 2 * gap:
            stops.append(mark)

    def meeting(
        stretch: tuple[float, float],
    ) -> tuple[tuple[FlatWing, ...], bool, tuple[float, float]]:
        middle = ends[0] + sum(stretch) / 2 * along
        is_hinged = _lies_on(own.hinges, middle, gap)
        wings = tuple(
            FlatWing(one.name, way, is_hinged or _lies_on(one.hinges, middle, gap))
            for one in met
            for way in _ways_into(one, middle, along, gap)
        )
        cast = (
            [] if wings or is_hinged else [b for b in beams if _lies_on(b.ends[None], middle, gap)]
        )
        size = max((_size_of(beam, inward, own.axes[2]) for beam in cast), default=(0.0, 0.0))
        return wings, _lies_on(own.supports, middle, gap), size

    dx, dy = ((line[1] - line[0]) / length).tolist()
    x, y = line[0].tolist()
    for (wings, is_supported, (width, depth)), group in groupby(
        pairwise([*stops, length]), meeting
    ):
        stretches = list(group)
        start, end = ((x + at * dx, y + at * dy) for at in (stretches[0][0], stretches[-1][1]))
        reach = _reach(own, inward, wings, {one.name: one for one in met})
        yield FlatSide(start, end, (dy, -dx), reach + width / 2, wings, is_supported, depth)


def _size_of(beam: StraightPart, across: Floats, normal: Floats) -> tuple[float, float]:
    """The width and depth of a rectangle, square to the slab, that its section holds."""
    width, depth, is_round = beam.cross_section
    upright, sideways = (abs(float(beam.axes[1] @ way)) for way in (normal, across))
    if is_round or min(upright, sideways) > 1e-3:
        return (round(min(width, depth) / math.sqrt(2), 3),) * 2
    return (width, depth) if upright > sideways else (depth, width)


def _lies_on(lines: Floats, point: Floats, gap: float) -> bool:
    return any(places_on(line, point[None])[1][0] <= gap for line in lines)


def _changes(other: FlatSurface, start: Floats, along: Floats, gap: float) -> list[float]:
    """The distances along a line in its plane at which its boundary meets that line."""
    (dx, dy), found = other.axes[:2] @ along, []
    for ring in shapely.get_rings(other.polygon):
        points = shapely.get_coordinates(ring) - other.axes[:2] @ (start - other.origin)
        for (s0, off0), (s1, off1) in pairwise((points @ [[dx, -dy], [dy, dx]]).tolist()):
            if abs(off0) <= gap:
                found.append(s0)
            elif off0 * off1 < 0 and abs(off1) > gap:
                found.append(s0 + (s1 - s0) * off0 / (off0 - off1))
    return found


def _ways_into(
    other: FlatSurface, point: Floats, along: Floats, gap: float
) -> Iterator[tuple[float, ...]]:
    (dx, dy), place = other.axes[:2] @ along, other.axes[:2] @ (point - other.origin)
    for way in np.array([[-dy, dx], [dy, -dx]]) / math.hypot(dx, dy):
        if shapely.contains_xy(other.polygon, *(place + 2 * gap * way)):
            yield tuple((way @ other.axes[:2]).tolist())


def _reach(
    own: FlatSurface, inward: Floats, wings: Sequence[FlatWing], others: dict[str, FlatSurface]
) -> float:
    """To the far faces of what it is cast with. At a hinge, one part stops at the other's face."""
    rigid = [wing for wing in wings if not wing.is_hinged]
    across = [wing for wing in wings if -inward @ wing.way < SEAM]
    reaches = []
    for wing in rigid or across:
        cosine, other = float(inward @ wing.way), others[wing.part].thickness
        if -cosine >= SEAM:
            other = own.thickness
        sine = max(math.sqrt(max(1 - cosine**2, 0.0)), 1e-4)
        mitre = (other + own.thickness * cosine) / 2 / sine
        reaches.append(min(max(mitre, 0.0), _LONGEST_MITRE * max(other, own.thickness)))
    reach = round(max(reaches, default=0.0), 7)
    if rigid or not across:
        return reach
    runs_through = len(across) == 1 and _rank(own) > _rank(others[across[0].part])
    return reach if runs_through else -reach


def _rank(surface: FlatSurface) -> tuple[float, str]:
    """A lid lies on its walls, and they stand on their base."""
    return round(abs(float(surface.axes[2, 2])), 3), surface.name
