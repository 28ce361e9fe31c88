"""Openings that can be meshed: few sides, their true area, and no slivers."""

import numpy as np
import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.polygons import moments
from cisterna.mechanics.solids.plane import corners_only, opened, pieces, size_of, vertices

LARGEST_HOLE = 1.7
"""In m. A larger opening, or notch in a wall, is part of the outline."""
_CHIP = 0.15
_SQUARE_BELOW = 0.18
"""In m. The shorter sides of an octagon would double the mesh of a small tank."""


def body_and_voids(
    piece: shapely.Polygon, is_wall: bool
) -> tuple[shapely.Polygon, list[shapely.Polygon]]:
    """A door, or a hole at a wall's edge, is an opening too: the edge then moves as a whole."""
    body = shapely.Polygon(piece.exterior)
    voids = [shapely.Polygon(ring) for ring in piece.interiors]
    if is_wall:
        box = shapely.envelope(piece)
        notches = [one for one in pieces(opened(box.difference(body), 1e-4)) if _is_notch(one, box)]
        if notches:
            filled = shapely.union_all(
                [body, *(one.buffer(2e-5, join_style="mitre") for one in notches)]
            )
            whole = max(pieces(filled.intersection(box).simplify(1e-4)), key=lambda one: one.area)
            return shapely.Polygon(whole.exterior), [*voids, *notches]
    return body, voids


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
