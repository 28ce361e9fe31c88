"""The flat regions that a model's faces make."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.ifc.analysis.topology import DrawnFace
from cisterna.files.bim.ifc.placements import CoordinateSystem, normalised
from cisterna.mechanics.arrays import Floats

_SEAM = 1e-4
"""Cells of one face that are this near are one region."""


class FlatPiece(NamedTuple):
    rings: list[Floats]
    """Its outline, which runs anticlockwise about local z, then its openings."""
    system: CoordinateSystem
    is_stated: bool


def flat_pieces(face: DrawnFace) -> list[FlatPiece]:
    """The vertices are trusted, not the plane: some programs put that metres away."""
    if face.is_cylinder and face.system:
        return list(_facets(face.rings, face.system))
    rings = sorted(face.rings, key=lambda ring: -round(float(np.linalg.norm(_area(ring))), 9))
    normal = normalised(_area(rings[0]))
    stated = face.system if face.system and abs(face.system.axes[2] @ normal) > 0.999 else None
    if stated:
        origin, (x, _, z) = stated
        normal = normal * np.sign(z @ normal)
    else:
        origin = rings[0][0]
        x = next(side for side in rings[0] - origin if side.any())
    y = normalised(np.cross(normal, x))
    origin = origin + normal * ((rings[0][0] - origin) @ normal)
    system = CoordinateSystem(origin, np.array([np.cross(y, normal), y, normal]))
    regions = _regions(rings, system)
    return [FlatPiece([_about(normal, r[0]), *r[1:]], system, bool(stated)) for r in regions]


def _area(ring: Floats) -> Floats:
    """Along its normal."""
    offsets = ring - ring[0]
    return np.asarray(np.cross(offsets, np.roll(offsets, -1, axis=0)).sum(axis=0) / 2)


def _about(normal: Floats, ring: Floats) -> Floats:
    return ring if _area(ring) @ normal > 0 else np.roll(ring[::-1], 1, axis=0)


def _regions(rings: list[Floats], system: CoordinateSystem) -> list[list[Floats]]:
    """A ring within a larger one is an opening, since not every program marks the outer bound."""
    if len(rings) == 1:
        return [rings]
    if max(abs(system.local(ring)[:, 2]).max() for ring in rings) > TOLERANCE:
        return [rings]  # The draft says how warped it is.
    shapes = [shapely.make_valid(shapely.Polygon(system.local(ring)[:, :2])) for ring in rings]
    inner, outer = shapely.STRtree(shapes).query(shapely.point_on_surface(shapes), "within")
    holes = sorted(set(inner[outer < inner].tolist()))
    if len(holes) == len(rings) - 1:
        return [rings]
    cells = [shape for at, shape in enumerate(shapes) if at not in holes]
    whole = shapely.union_all(shapely.buffer(cells, _SEAM, join_style="mitre"))
    whole = whole.buffer(-_SEAM, join_style="mitre") - shapely.union_all([shapes[h] for h in holes])
    return [_in_space(part, system) for part in shapely.get_parts(whole.normalize())]


def _in_space(shape: shapely.Polygon, system: CoordinateSystem) -> list[Floats]:
    rings = shapely.get_rings(shape.simplify(_SEAM))
    return [system.origin + np.array(ring.coords)[:-1] @ system.axes[:2] for ring in rings]


def _facets(rings: list[Floats], cylinder: CoordinateSystem) -> Iterator[FlatPiece]:
    """A strip for each chord. Local x runs round the cylinder, y along it and z outwards."""
    local = [cylinder.local(ring) for ring in rings]
    radius = float(np.hypot(*local[0][:, :2].T).mean())
    unrolled = sorted((_unrolled(ring, radius) for ring in local), key=lambda r: -np.ptp(r[:, 0]))
    turn = math.tau * radius
    if abs(unrolled[0][-1, 0] - unrolled[0][0, 0]) > turn / 2:
        # Two whole circles with no seam between them.
        one, other = (ring[np.argsort(ring[:, 0])] for ring in unrolled[:2])
        heights = np.interp(one[:, 0], other[:, 0], other[:, 1], period=turn)
        unrolled[:2] = [np.vstack([one, np.column_stack([one[:, 0], heights])[::-1]])]
    shape: BaseGeometry = shapely.Polygon(unrolled[0])
    for hole in unrolled[1:]:
        for shift in (-turn, 0, turn):
            shape -= shapely.Polygon(hole + np.array([shift, 0]))
    cuts = np.unique(unrolled[0][:, 0])
    cuts = cuts[np.diff(cuts, prepend=-np.inf) > 2 * TOLERANCE]
    _, bottom, _, top = shape.bounds
    for left, right in pairwise(cuts):
        a, b = (
            cylinder.place(radius * np.array([math.cos(s / radius), math.sin(s / radius), 0]))
            for s in (left, right)
        )
        x, y = normalised(b - a), cylinder.axes[2]
        axes = np.array([x, y, np.cross(x, y)])
        shortened = CoordinateSystem(a, axes * [[math.dist(a, b) / (right - left)], [1], [1]])
        strip = shape & shapely.box(left, bottom - 1, right, top + 1)
        for part in shapely.get_parts(affinity.translate(strip, -left)):
            if part.area > TOLERANCE**2:
                outer, *holes = _in_space(part, shortened)
                system = CoordinateSystem(a - left * x, axes)
                yield FlatPiece([_about(axes[2], outer), *holes], system, True)


def _unrolled(ring: Floats, radius: float) -> Floats:
    closed = np.vstack([ring, ring[:1]])
    angles = np.unwrap(np.arctan2(closed[:, 1], closed[:, 0]))
    return np.column_stack([radius * angles, closed[:, 2]])
