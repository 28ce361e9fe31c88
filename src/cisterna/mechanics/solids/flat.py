"""The flat walls and slabs that a solid is made of."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.solids.faces import OPPOSITE, FacePair, face_pairs
from cisterna.mechanics.solids.openings import with_fragments
from cisterna.mechanics.solids.plane import UP, MidPlane, closed, opened, pieces, united
from cisterna.mechanics.solids.sides import abutments, moved_sides
from cisterna.mechanics.solids.solid import SolidMesh
from cisterna.mechanics.solids.surface import EXACT, MidSurface, millimetres, place
from cisterna.notices import Notice

_HAUNCH = 0.6
"""The largest haunch or chamfer that a corner may have, in m."""
_NIB, _FIN = 0.1, 0.04
"""What stands out of a wall or slab by less, or is thinner, is no panel of its own."""
_SMALLEST_RECESS = 0.01
"""In m²."""


def flat_surfaces(solid: SolidMesh, lying: bool = False) -> list[MidSurface]:
    """They meet each other. What is `lying`, as a footing is, has only level ones."""
    groups, nibs = _groups(face_pairs(solid), lying)
    planes = [_plane_of(group) for group in groups]
    alone = all(abs(plane.normal @ planes[0].normal) > 0.9999 for plane in planes)
    junction = max((group[0].thickness for group in groups), default=0) + 2 * _HAUNCH
    found = []
    for group, plane in zip(groups, planes, strict=True):
        section = solid.section(plane)
        region = _region(group, plane, section, None if alone else junction)
        parts = [_surface(group, plane, piece) for piece in with_fragments(region)]
        found += [(surface, section) for surface in parts if surface]
    surfaces = [surface for surface, _ in found]
    if not alone:
        regions = [
            moved_sides(one, abutments(one, surfaces, _HAUNCH), section) for one, section in found
        ]
        for surface, region in zip(surfaces, regions, strict=True):
            surface.region = region
    if nibs and surfaces:
        surfaces[0].notes.append(
            Notice("LEFT_OUT.nibs", count=len(nibs), **place(nibs[0].plane.origin))
        )
    return surfaces


def _groups(pairs: list[FacePair], lying: bool) -> tuple[list[list[FacePair]], list[FacePair]]:
    """The pairs of each wall or slab, its main one first; and those too small to be one."""
    if lying:
        pairs = [pair for pair in pairs if not pair.plane.is_upright]
    groups: list[list[FacePair]] = []
    nibs = []
    wide = [lying or pair.is_wide for pair in pairs]
    for pair, is_wide in sorted(zip(pairs, wide, strict=True), key=lambda one: not one[1]):
        home = next((group for group in groups if _continues(group, pair)), None)
        if home and (is_wide or pair.thickness < home[0].thickness + EXACT):
            home.append(pair)
        elif is_wide:
            projection = min((_projection(group[0], pair) for group in groups), default=np.inf)
            is_fin = bool(groups) and pair.thickness < min(_FIN, groups[0][0].thickness / 2)
            if projection > _NIB and not is_fin:
                groups.append([pair])
            elif projection > EXACT:
                nibs.append(pair)
    return groups, nibs


def _continues(group: list[FacePair], pair: FacePair) -> bool:
    main = group[0]
    if abs(main.plane.normal @ pair.plane.normal) < OPPOSITE:
        return False
    if any(face is other for face in pair.faces for one in group for other in one.faces):
        # A face that two walls share may be their ends, far apart.
        limit = (main.thickness + pair.thickness) / 2
        return bool(abs(main.plane.heights(pair.plane.origin)) < limit)
    parallel = abs(main.plane.normal @ pair.plane.normal) > 0.9999
    offset = abs(main.plane.heights(pair.plane.origin))
    return bool(parallel and offset < max(main.thickness, pair.thickness) / 2 - EXACT)


def _projection(main: FacePair, pair: FacePair) -> float:
    """How far it stands out of the main one's faces. The pier between two doors does not."""
    heights = main.plane.heights(pair.plane.corners(pair.shape))
    return float(abs(heights).max() - main.corner_thicknesses.max() / 2)


def _typical(pairs: list[FacePair]) -> list[FacePair]:
    """All of a wall that tapers; else those of the thickness that most of it has."""
    areas = np.array([pair.shape.area for pair in pairs])
    if areas @ [pair.tapers for pair in pairs] > areas.sum() / 3:
        return pairs
    thicknesses = np.array([pair.thickness for pair in pairs])
    alike = abs(thicknesses[:, None] - thicknesses) < EXACT / 2
    return [pairs[index] for index in np.flatnonzero(alike[(alike @ areas).round(6).argmax()])]


def _plane_of(group: list[FacePair]) -> MidPlane:
    """A fall or a taper does not tilt it."""
    pairs = _typical(group)
    areas = np.array([pair.shape.area for pair in pairs])
    normals = np.array([pair.plane.normal for pair in pairs])
    normal = (areas * np.sign(normals @ normals[0])) @ normals / areas.sum()
    origin = areas @ np.array([pair.plane.origin for pair in pairs]) / areas.sum()
    square = normal * [1, 1, 0] if abs(normal[2]) < 0.7 else UP * np.sign(normal[2])
    plane = MidPlane.across(square, origin)
    corners = np.concatenate([pair.plane.corners(pair.shape) for pair in pairs])
    spread = np.ptp(np.concatenate([pair.corner_thicknesses for pair in pairs]))
    if abs(plane.heights(corners)).max() <= spread / 2 + EXACT / 10:
        return plane
    return MidPlane.across(normal, origin)


def _region(
    group: list[FacePair], plane: MidPlane, section: BaseGeometry, junction: float | None
) -> BaseGeometry:
    """The section, with its recesses filled. Beside other walls it runs on into them."""
    shapes = [plane.seen(pair.shape, pair.plane) for pair in group]
    between = united(shapes)
    if junction is not None:
        section = shapely.intersection(section, closed(between, junction))
    kept: list[BaseGeometry] = [
        one for one in pieces(section) if shapely.intersection(one, between).area > 1e-6
    ]
    if sum(shapely.area(kept)) < between.area / 4:  # A surface that is not closed has no section.
        return between
    floors = [
        shape
        for pair, shape in zip(group, shapes, strict=True)
        if abs(plane.heights(pair.plane.origin)) > pair.corner_thicknesses.min() / 2 - EXACT
    ]
    if floors:
        faces = united([plane.seen(f.shape, f.plane) for pair in group for f in pair.faces])
        if junction is not None:
            faces = shapely.intersection(faces, closed(between, junction))
        hollows = pieces(opened(shapely.difference(faces, section), EXACT / 10))
        kept += [one for one in hollows if any(one.intersects(floor) for floor in floors)]
    return united([*kept, *floors])


def _surface(group: list[FacePair], plane: MidPlane, region: BaseGeometry) -> MidSurface | None:
    own = [
        pair
        for pair in group
        if region.intersects(plane.seen(pair.shape.representative_point(), pair.plane))
    ]
    if not own:
        return None
    typical = _typical(own)
    areas = [pair.shape.area for pair in typical]
    thickness = float(np.average([pair.thickness for pair in typical], weights=areas))
    height = float(np.average([plane.heights(p.plane.origin) for p in typical], weights=areas))
    surface = MidSurface(plane.raised(height), region, thickness)
    spread = np.concatenate([pair.corner_thicknesses for pair in typical])
    if np.ptp(spread) > EXACT:
        surface.margin = float(np.ptp(spread))
        surface.notes.append(
            Notice(
                "ASSUMED.tapers",
                least_mm=millimetres(spread.min()),
                most_mm=millimetres(spread.max()),
                thickness_mm=millimetres(thickness),
            )
        )
    _note_recesses(surface, [pair for pair in own if all(pair is not one for one in typical)])
    return surface


def _note_recesses(surface: MidSurface, others: list[FacePair]) -> None:
    thin = [pair for pair in others if pair.thickness < surface.thickness - EXACT]
    if (area := sum(pair.shape.area for pair in thin)) > _SMALLEST_RECESS:
        least = min(thin, key=lambda pair: round(pair.corner_thicknesses.min(), 4))
        surface.notes.append(
            Notice(
                "ASSUMED.recess",
                least_mm=millimetres(least.corner_thicknesses.min()),
                thickness_mm=millimetres(surface.thickness),
                area_m2=round(area, 2),
                **place(least.plane.origin),
            )
        )
    if thick := [pair.thickness for pair in others if pair.thickness > surface.thickness + EXACT]:
        surface.margin = max(surface.margin, max(thick) - surface.thickness)
        surface.notes.append(
            Notice(
                "ASSUMED.thickening",
                most_mm=millimetres(max(thick)),
                thickness_mm=millimetres(surface.thickness),
            )
        )
