"""Curved walls, round tanks, cones and domes, as flat facets."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.filled import STEEP, filled_openings
from cisterna.mechanics.solids.flat import flat_surfaces
from cisterna.mechanics.solids.plane import (
    UP,
    MidPlane,
    corners_only,
    hull_of,
    opened,
    pieces,
    turns,
    vertices,
)
from cisterna.mechanics.solids.sides import CURVE
from cisterna.mechanics.solids.solid import SolidMesh
from cisterna.mechanics.solids.strips import centre_line
from cisterna.mechanics.solids.surface import EXACT, MidSurface, millimetres
from cisterna.notices import Notice

_STEP = np.radians(14.9)
"""The shell job takes sides that turn by up to 15° for a curve."""
_NARROWEST_FACET = 0.12
_CUTS = 7
"""Through a round solid; the fullest misses its openings."""


Generatrix = tuple[Floats, float, list[Notice]]
"""Its two ends by radius and height, its thickness, and what was simplified."""


def curved_surfaces(solid: SolidMesh) -> list[MidSurface]:
    """Nothing unless the solid is round, or is an upright wall that curves in plan."""
    sideways = solid.normals[abs(solid.normals[:, 2]) < 0.9999]
    if len(np.unique(np.degrees(np.arctan2(sideways[:, 1], sideways[:, 0])).round())) < 8:
        return []
    plan = MidPlane.across(UP, solid.centre)
    found = _revolved(solid, plan) or _upright(solid, plan)
    if count := sum(one.ideal is not None for one in found):
        found[0].notes.append(Notice("ASSUMED.facets", count=count))
        found[0].notes += filled_openings(solid, found, plan)
        return found
    return []


def _upright(solid: SolidMesh, plan: MidPlane) -> list[MidSurface]:
    strips = pieces(plan.shadow(solid.triangles[solid.normals[:, 2] > 1e-6]))
    bends = [abs(turns(corners_only(vertices(strip.exterior)))) for strip in strips]
    if not any((one < CURVE).sum() >= 4 for one in bends):
        return []
    found = []
    for strip in strips:
        line = centre_line(strip, _STEP / 2)
        if line is None or solid.extent(UP) < 2 * line.thickness:
            return []
        low, high = (UP * f(plan.heights(solid.triangles)) for f in (np.min, np.max))
        for start, end in pairwise(plan.in_space(line.points)):
            corners = np.array([start + low, end + low, end + high, start + high])
            found.append(_facet(solid, corners, line.thickness))
    return [one for one in found if not one.region.is_empty]


def _facet(solid: SolidMesh, corners: Floats, thickness: float) -> MidSurface:
    normal = np.cross(corners[2] - corners[0], corners[3] - corners[1])
    plane = MidPlane.across(normal, corners.mean(axis=0))
    ideal = region = hull_of(plane.flat(corners))
    if abs(plane.normal[2]) < STEEP:
        voids = opened(shapely.difference(ideal, solid.section(plane)), 2 * EXACT)
        region = opened(shapely.difference(ideal, voids), EXACT)
        ideal = shapely.intersection(ideal, shapely.envelope(region))
    return MidSurface(plane, region, round(thickness, 3), ideal=ideal)


def _revolved(solid: SolidMesh, plan: MidPlane) -> list[MidSurface]:
    hull = pieces(hull_of(plan.flat(solid.triangles)))
    rim = corners_only(vertices(hull[0].exterior)) if hull else np.zeros((0, 2))
    if len(rim) < 20:
        return []
    fit = np.linalg.lstsq(np.column_stack([2 * rim, np.ones(len(rim))]), (rim**2).sum(axis=1))[0]
    radii = np.linalg.norm(rim - fit[:2], axis=1)
    radius = float(np.median(radii))
    if np.ptp(radii) > 0.01 * radius or hull[0].area < 0.98 * np.pi * radius**2:
        return []
    axis = plan.in_space(fit[:2])
    sections = []
    for vertex in plan.in_space(rim[:: len(rim) // _CUTS]):
        cut = MidPlane.across(np.cross(vertex - axis, UP), axis)
        sections.append(shapely.intersection(solid.section(cut), shapely.box(0, -1e4, 1e4, 1e4)))
    # Of the full ones, the least passes through the vertices of the inner face too.
    full = [one for one in sections if one.area >= 0.99 * max(shapely.area(sections))]
    meridian = shapely.simplify(min(full, key=lambda one: round(one.area, 5)), 1e-4)
    # Pappus: a solid with cross walls or a sump is not the same all round.
    if abs(2 * np.pi * meridian.centroid.x * meridian.area - solid.volume) > 0.1 * solid.volume:
        return []
    count = 24 if radius < 3 else 48 if radius < 15 else 96
    angles = np.arange(count + 1) * 2 * np.pi / count
    spokes = np.column_stack([np.cos(angles), np.sin(angles), 0 * angles])
    found = []
    generators = [one for part in pieces(meridian) for one in _generators(part)]
    for ends, thickness, notes in _with_flat_apex(generators, count):
        inner, outer = (axis + r * spokes + z * UP for r, z in ends)
        if np.ptp(ends[:, 1]) < EXACT:
            ring = [_disc(solid, inner[:-1], outer[:-1], thickness)]
        else:
            corners = np.stack([inner[:-1], inner[1:], outer[1:], outer[:-1]], axis=1)
            ring = [_facet(solid, one, thickness) for one in corners]
        ring[0].notes += notes
        found += [one for one in ring if not one.region.is_empty]
    return found


def _with_flat_apex(generators: list[Generatrix], count: int) -> Iterator[Generatrix]:
    """Facets that came to a point could not be meshed."""
    for ends, thickness, notes in generators:
        apex, rim = ends[ends[:, 0].argsort()]
        if apex[0] > 0 or abs(apex[1] - rim[1]) < EXACT:
            yield ends, thickness, notes
            continue
        radius = _NARROWEST_FACET * count / (2 * np.pi)
        cut = rim if rim[0] < 2 * radius else apex + (rim - apex) * radius / rim[0]
        note = Notice("ASSUMED.flat_apex", radius_m=round(float(cut[0]), 2))
        yield np.array([[0, cut[1]], cut]), thickness, [*notes, note]
        if cut is not rim:
            yield np.array([cut, rim]), thickness, []


def _disc(solid: SolidMesh, one: Floats, other: Floats, thickness: float) -> MidSurface:
    plane = MidPlane.across(UP, one.mean(axis=0))
    hole, body = sorted(
        (hull_of(plane.flat(r)) for r in (one, other)),
        key=shapely.area,
    )
    region: BaseGeometry = shapely.difference(body, hole) if hole.area else body
    heights = abs(plane.heights(solid.triangles)).min(axis=1)
    faces = solid.triangles[(abs(solid.normals[:, 2]) > 0.3) & (heights < 2 * thickness)]
    for ring in (ring for part in pieces(plane.shadow(faces)) for ring in part.interiors):
        if region.contains(ring):
            region = shapely.difference(region, shapely.Polygon(ring))
    return MidSurface(plane, region, thickness)


def _generators(meridian: shapely.Polygon) -> list[Generatrix]:
    """The straight lines, by radius and height, that stand for a section."""
    ring = corners_only(vertices(meridian.exterior))
    if (abs(turns(ring)) < CURVE).sum() >= 4:
        line = centre_line(meridian, _STEP)
        pairs = [np.array(ends) for ends in pairwise(line.points)] if line else []
        return [(_on_axis(ends, line.thickness), line.thickness, []) for ends in pairs if line]
    found = []
    for surface in flat_surfaces(_drawn_out(meridian)):
        corners = surface.corners[:, [0, 2]]
        along = corners @ np.cross(surface.plane.normal, [0, 1, 0])[[0, 2]]
        ends = _on_axis(corners[[along.argmin(), along.argmax()]], surface.thickness)
        # Where a recess lies and how large it is are those of the section, not of the solid.
        notes = [one for one in surface.notes if one.key != "ASSUMED.recess"]
        if len(notes) < len(surface.notes):
            least = dict(next(n for n in surface.notes if n not in notes).values)["least_mm"]
            notes.append(
                Notice(
                    "ASSUMED.round_recess",
                    least_mm=least,
                    thickness_mm=millimetres(surface.thickness),
                )
            )
        found.append((ends, surface.thickness, notes))
    return found


def _on_axis(ends: Floats, thickness: float) -> Floats:
    return np.where((ends < thickness / 2) & [True, False], 0.0, ends)


def _drawn_out(meridian: shapely.Polygon) -> SolidMesh:
    """A long prism of that section, whose walls and slabs are found as any other's."""
    half = np.array([0, meridian.length, 0])
    cut = MidPlane(np.zeros(3), np.array([[1.0, 0, 0], [0, 0, 1], [0, -1, 0]]))
    triangles = []
    for ring in shapely.get_rings(pieces(meridian)[0]):
        for start, end in pairwise(cut.corners(ring)):
            triangles += [
                [start + half, end + half, end - half],
                [start + half, end - half, start - half],
            ]
    for cell in pieces(shapely.constrained_delaunay_triangles(meridian)):
        corners = cut.corners(cell)[:3]
        triangles += [list(corners - half), list(corners[::-1] + half)]
    return SolidMesh(np.array(triangles))
