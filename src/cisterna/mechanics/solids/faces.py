"""The flat faces of a solid, and the pairs of them that have concrete between."""

from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.plane import MidPlane, grown, opened, pieces
from cisterna.mechanics.solids.solid import SolidMesh

OPPOSITE = np.cos(np.radians(14))
"""Faces this near to parallel are the two sides of a taper or a fall."""
_FLAT = 1e-3
_LEAST_AREA = 0.004
_MOST_FACES = 1500


class FlatFace(NamedTuple):
    plane: MidPlane
    shape: BaseGeometry


class FacePair(NamedTuple):
    """Where two faces look at each other through the solid."""

    plane: MidPlane
    """Midway between them."""
    shape: shapely.Polygon
    thickness: float
    """The mean."""
    corner_thicknesses: Floats
    faces: tuple[FlatFace, FlatFace]

    @property
    def is_wide(self) -> bool:
        """Wider than it is thick, as a wall is and its end is not."""
        return not grown(self.shape, -0.499 * self.thickness).is_empty

    @property
    def tapers(self) -> bool:
        return bool(np.ptp(self.corner_thicknesses) > 2 * _FLAT)


def face_pairs(solid: SolidMesh) -> list[FacePair]:
    """From the largest down."""
    faces = _outer_faces(_flat_faces(solid))
    normals = np.reshape([face.plane.normal for face in faces], (-1, 3))
    found: list[FacePair] = []
    for index, face in enumerate(faces):
        opposite = np.flatnonzero(normals @ face.plane.normal < -OPPOSITE)
        if not (opposite > index).any():
            continue
        behind = []
        for other in opposite:
            seen = face.plane.seen(faces[other].shape, faces[other].plane)
            if (common := shapely.intersection(face.shape, seen)).area > _LEAST_AREA:
                depth = _depths(face, faces[other], face.plane.corners(common.centroid))[0]
                behind += [(depth, other, common)] if depth > _FLAT else []
        hidden: BaseGeometry = shapely.Polygon()
        for _, other, common in sorted(behind, key=lambda one: one[:2]):
            if other > index:
                clear = opened(shapely.difference(common, hidden), _FLAT)
                found += [_pair(face, faces[other], one) for one in pieces(clear, _LEAST_AREA)]
            hidden = shapely.union(hidden, common)
    return sorted(found, key=lambda pair: -round(pair.shape.area, 6))


def _depths(face: FlatFace, other: FlatFace, positions: Floats) -> Floats:
    return np.asarray(other.plane.heights(positions) / (other.plane.normal @ face.plane.normal))


def _pair(face: FlatFace, other: FlatFace, shape: shapely.Polygon) -> FacePair:
    centre = face.plane.corners(shape.centroid)
    depth = float(_depths(face, other, centre)[0])
    middle = centre[0] - depth / 2 * face.plane.normal
    plane = MidPlane.across(face.plane.normal - other.plane.normal, middle)
    depths = _depths(face, other, face.plane.corners(shape))
    return FacePair(plane, pieces(plane.seen(shape, face.plane))[0], depth, depths, (face, other))


def _flat_faces(solid: SolidMesh) -> list[FlatFace]:
    left = np.argsort(-solid.areas.round(9), kind="stable")
    faces: list[FlatFace] = []
    for _ in range(_MOST_FACES):
        if not len(left):
            break
        normal, origin = solid.normals[left[0]], solid.triangles[left[0], 0]
        same = solid.normals[left] @ normal > 0.999
        same[same] = abs((solid.triangles[left[same]] - origin) @ normal).max(axis=1) < _FLAT
        own, left = left[same], left[~same]
        if solid.areas[own].sum() > _LEAST_AREA:
            plane = MidPlane.across(solid.areas[own] @ solid.normals[own], origin)
            faces.append(FlatFace(plane, plane.shadow(solid.triangles[own])))
    return faces


def _outer_faces(faces: list[FlatFace]) -> list[FlatFace]:
    """Where two solids of one element touch, neither has a face."""
    normals = np.reshape([face.plane.normal for face in faces], (-1, 3))
    origins = np.reshape([face.plane.origin for face in faces], (-1, 3))
    found = []
    for plane, whole in faces:
        touching = (normals @ plane.normal < -0.9999) & (abs(plane.heights(origins)) < _FLAT)
        shape = whole
        for other in np.flatnonzero(touching):
            shape = shapely.difference(shape, plane.seen(faces[other].shape, faces[other].plane))
            shape = opened(shape, _FLAT)
        if shape.area > _LEAST_AREA:
            found.append(FlatFace(plane, shape))
    return found
