"""The axis and section of a beam, column or pile."""

from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.plane import UP, MidPlane, pieces, unit, vertices
from cisterna.mechanics.solids.solid import SolidMesh
from cisterna.mechanics.solids.surface import HEALED
from cisterna.notices import Notice

_SQUARE = 2e-3
_FACES_TRIED = 40


@dataclass(eq=False)
class SolidBar:
    ends: Floats
    across: Floats
    """Rows: the directions of its width and its depth."""
    shape: shapely.MultiPolygon
    """Along those, from the axis."""
    name: str = ""
    margin: float = 0.0
    """How far its axis has been moved."""
    notes: list[Notice] = field(default_factory=list)

    @property
    def direction(self) -> Floats:
        return unit(self.ends[1] - self.ends[0])

    @property
    def is_upright(self) -> bool:
        return bool(abs(self.direction[2]) > 0.7)

    @property
    def length(self) -> float:
        return float(np.linalg.norm(self.ends[1] - self.ends[0]))

    @property
    def size(self) -> float:
        return float(np.linalg.norm(shapely.get_coordinates(self.shape), axis=1).max())

    def reach(self, direction: Floats) -> float:
        """Of its section from its axis, either way."""
        return float(abs(shapely.get_coordinates(self.shape) @ self.across @ direction).max())

    def box(self) -> Floats:
        room = self.size + self.margin + HEALED
        return np.array([self.ends.min(axis=0) - room, self.ends.max(axis=0) + room])


def bar_of(solid: SolidMesh, standing: bool) -> SolidBar | None:
    """The straight prism that is most like the solid. A short column is `standing` all the same."""
    if (direction := _direction(solid, standing)) is None:
        return None
    plane = MidPlane.across(direction, solid.centre)
    heights = plane.heights(solid.triangles)
    cuts = [plane.raised(heights.min() + share * np.ptp(heights)) for share in (0.23, 0.49, 0.77)]
    # The middle one of three is neither at a hole nor at a corbel.
    section = sorted((solid.section(cut) for cut in cuts), key=shapely.area)[1]
    if section.area < 1e-7:
        return None
    centre = plane.corners(section.centroid)[0]
    across = _section_axes(section, plane)
    shape = MidPlane(centre, np.array([*across, direction])).seen(section, plane)
    ends = centre + np.outer(_ends(solid, centre, direction, heights), direction)
    return SolidBar(ends, across, shapely.MultiPolygon(pieces(shape)))


def _direction(solid: SolidMesh, standing: bool) -> Floats | None:
    """That which the most of its surface runs along."""
    normals = solid.normals[np.argsort(-solid.areas.round(9), kind="stable")[:_FACES_TRIED]]
    crossed = np.cross(normals[:4, None], normals).reshape(-1, 3)
    crossed = crossed[np.linalg.norm(crossed, axis=1) > 0.1]
    options = np.array([UP, *(crossed / np.linalg.norm(crossed, axis=1)[:, None])])
    shares = (abs(options @ solid.normals.T) < _SQUARE) @ solid.areas / solid.areas.sum()
    best = 0 if standing and shares[0] > 0.4 else int(shares.round(6).argmax())
    way = options[best].round(9)
    return unit(way * np.sign(way @ [1, 0.01, 100] or 1)) if shares[best] > 0.4 else None


def _ends(solid: SolidMesh, centre: Floats, direction: Floats, heights: Floats) -> list[float]:
    """Where the axis leaves a skew end: at the mean of that end's faces."""
    facing = solid.normals @ direction
    weights, middles = solid.areas * abs(facing), heights.mean(axis=1)
    reach = min(np.ptp(heights) / 4, np.sqrt(solid.volume / np.ptp(heights)) * 2)
    found = []
    for way, extreme in ((-1, heights.min()), (1, heights.max())):
        own = (way * facing > 0.1) & (way * facing < 0.999) & (abs(middles - extreme) < reach)
        square = (way * facing >= 0.999) & (abs(middles - extreme) < 1e-3)
        skew = own.any() and not square.any()
        found.append(float(np.average(middles[own], weights=weights[own]) if skew else extreme))
    return [one + float((solid.centre - centre) @ direction) for one in found]


def _section_axes(section: BaseGeometry, plane: MidPlane) -> Floats:
    """Along its longest sides. The depth is the nearer to up or, in a column, to x."""
    ring = vertices(max(pieces(section), key=lambda one: one.area).exterior)
    runs = (np.roll(ring, -1, axis=0) - ring) @ [1, 1j]
    mean = (abs(runs) * np.exp(4j * np.angle(runs))).sum() / abs(runs).sum()
    angle = np.angle(mean) / 4 if abs(mean) > 0.2 else 0.0
    cos, sin = np.cos(angle), np.sin(angle)
    options = np.array([[cos, sin], [-sin, cos], [-cos, -sin], [sin, -cos]]) @ plane.axes[:2]
    wanted = [1, 0.001, 0] if abs(plane.normal[2]) > 0.999 else [0.001, 0.0001, 1]
    depth = options[(options @ wanted).argmax()]
    return np.array([np.cross(depth, plane.normal), depth])
