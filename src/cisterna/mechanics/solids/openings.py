"""Openings that can be meshed: few sides, their true area, and no slivers."""

import numpy as np
import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.polygons import moments
from cisterna.mechanics.solids.plane import (
    corners_only,
    grown,
    opened,
    pieces,
    size_of,
    united,
    vertices,
)

LARGEST_HOLE = 1.7
"""In m. A larger opening, or notch in a wall, is part of the outline."""
_FRAGMENT = 0.1
"""In m²."""
_CHIP = 0.15
_SQUARE_BELOW = 0.18
"""In m. The shorter sides of an octagon would double the mesh of a small tank."""


def with_fragments(region: BaseGeometry) -> list[BaseGeometry]:
    """Its pieces. The corner that a hole cuts off stays with its wall."""
    found: list[BaseGeometry] = []
    for piece in sorted(pieces(region), key=lambda one: -round(one.area, 6)):
        homes = [i for i, one in enumerate(found) if grown(one.envelope, 1e-3).covers(piece)]
        if homes and piece.area < _FRAGMENT:
            found[homes[0]] = found[homes[0]].union(piece)
        else:
            found.append(piece)
    return found


def bodies_and_voids(
    region: BaseGeometry, is_wall: bool
) -> list[tuple[shapely.Polygon, list[shapely.Polygon]]]:
    main, *fragments = sorted(pieces(region), key=lambda one: -one.area)
    body, voids = _body_and_voids(main, is_wall)
    inside = united([one for one in fragments if grown(body, 1e-3).covers(one)])
    if not inside.is_empty:
        voids = [one for void in voids for one in pieces(opened(void.difference(inside), 1e-3))]
    return [(body, voids), *((one, []) for one in fragments if not one.intersects(inside))]


def _body_and_voids(
    piece: shapely.Polygon, is_wall: bool
) -> tuple[shapely.Polygon, list[shapely.Polygon]]:
    """A door, or a hole at an edge, is an opening too: the edge then moves as a whole."""
    body = shapely.Polygon(piece.exterior)
    voids = [shapely.Polygon(ring) for ring in piece.interiors]
    box = shapely.envelope(piece) if is_wall else shapely.oriented_envelope(piece)
    pockets = pieces(opened(box.difference(body), 1e-4))
    notches = [one for one in pockets if (_is_notch(one, box) if is_wall else _is_bore(one))]
    if not notches:
        return body, voids
    filled = shapely.union_all([body, *(one.buffer(2e-5, join_style="mitre") for one in notches)])
    whole = max(pieces(filled.intersection(box).simplify(1e-4)), key=lambda one: one.area)
    return shapely.Polygon(whole.exterior), [*voids, *notches]


def _is_bore(pocket: shapely.Polygon) -> bool:
    """Round, and no rounded corner of the slab, which leaves under half of its hull."""
    is_round = len(corners_only(vertices(pocket.exterior))) > 8
    return (
        is_round and size_of(pocket) < LARGEST_HOLE and pocket.area > pocket.convex_hull.area / 1.5
    )


def _is_notch(pocket: shapely.Polygon, box: BaseGeometry) -> bool:
    width, height = np.ptp(np.reshape(pocket.bounds, (2, 2)), axis=0)
    whole = np.ptp(np.reshape(box.bounds, (2, 2)), axis=0)
    is_slope = len(corners_only(vertices(pocket.exterior))) <= 3 and max(width, height) > _CHIP
    is_small = width < min(LARGEST_HOLE, whole[0] - 1e-3) and height < whole[1] - 1e-3
    return bool(is_small and not is_slope)


def with_few_sides(void: shapely.Polygon) -> shapely.Polygon:
    """A round or oval hole becomes a polygon of the same area and centre."""
    if len(corners_only(vertices(void.exterior))) <= 8:
        return void
    centre, size = shapely.get_coordinates(void.centroid)[0], size_of(void)
    inertia = moments(affinity.translate(void, *-centre))[1:, 1:] / void.area
    values, axes = np.linalg.eigh(inertia)
    stretch = axes * np.sqrt(values) @ axes.T
    # An ellipse has the most area that its second moments allow.
    if void.area > 0.998 * 4 * np.pi * np.sqrt(values.prod()):
        count = 4 if size < _SQUARE_BELOW else 8 if size < 1 else 16 if size < 3 else 24
        angles = (np.arange(count) + 0.5) * 2 * np.pi / count
        rough = shapely.Polygon(
            centre + np.column_stack([np.cos(angles), np.sin(angles)]) @ stretch
        )
    else:
        rough = pieces(void.simplify(min(0.03 * size, 0.02)))[0]
    scale = np.sqrt(void.area / rough.area)
    return affinity.scale(rough, scale, scale, origin="centroid")
