"""The shape of one flat panel."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

OVERLAY_GRID = 1e-6
"""In m. Without one, GEOS can find nothing common to two shapes whose sides all but coincide."""
_SLIVER = 0.0025


class OutlineError(ValueError):
    """`ring` is 0 for the panel's own vertices, and counts its openings from 1."""

    def __init__(self, ring: int, reason: Notice) -> None:
        super().__init__(reason.key)
        self.ring, self.reason = ring, reason


@dataclass(frozen=True, eq=False)
class Outline:
    name: str
    origin: Floats
    axes: Floats
    """Rows x, y and normal: x along the first side, the normal by the right-hand rule."""
    rings: tuple[Floats, ...]
    """In the panel's axes: its vertices, then those of each opening."""

    @classmethod
    def through(cls, name: str, rings: Sequence[Floats], tolerance: float) -> "Outline":
        """From vertices in space. Raises `OutlineError` unless they bound one flat region."""
        for index, ring in enumerate(rings):
            lengths = np.linalg.norm(np.roll(ring, -1, axis=0) - ring, axis=1)
            if lengths.min() <= tolerance:
                side = int(lengths.argmin())
                raise OutlineError(index, Notice("outline.repeated_vertex", side=side))
        outer = rings[0]
        centre = outer.mean(axis=0)
        _, extents, directions = np.linalg.svd(outer - centre)
        if extents[1] <= tolerance:
            raise OutlineError(0, Notice("outline.no_area"))
        normal = directions[2]
        if np.cross(outer - centre, np.roll(outer, -1, axis=0) - centre).sum(axis=0) @ normal < 0:
            normal = -normal
        for index, ring in enumerate(rings):
            if (warp := abs((ring - centre) @ normal).max()) > tolerance:
                raise OutlineError(index, Notice("outline.warped", warp_mm=1000 * warp))
        y = np.cross(normal, outer[1] - outer[0])
        y /= np.linalg.norm(y)
        axes = np.array([np.cross(y, normal), y, normal])
        origin = outer[0] - normal * ((outer[0] - centre) @ normal)
        outline = cls(name, origin, axes, tuple((ring - origin) @ axes[:2].T for ring in rings))
        outline._check_rings(tolerance)
        return outline

    def _check_rings(self, tolerance: float) -> None:
        shapes = [shapely.Polygon(ring) for ring in self.rings]
        for index, shape in enumerate(shapes):
            if not shape.is_valid or shapely.minimum_clearance(shape) <= tolerance:
                raise OutlineError(index, Notice("outline.crosses_itself"))
        outer = shapes[0].buffer(2 * tolerance, join_style="mitre")
        for index, shape in enumerate(shapes[1:], 1):
            if not outer.covers(shape):
                raise OutlineError(index, Notice("outline.opening_outside"))
        if self.polygon.geom_type != "Polygon" or self.polygon.is_empty:
            raise OutlineError(1, Notice("outline.cut_apart"))

    @cached_property
    def polygon(self) -> shapely.Polygon:
        """An opening may reach the outline, as a door does."""
        shape = shapely.Polygon(self.rings[0])
        if len(self.rings) == 1:
            return shape
        openings = shapely.union_all([shapely.Polygon(ring) for ring in self.rings[1:]])
        # Shrinking and growing again removes the sliver under an opening that all but reaches it.
        rest = shape.difference(openings).buffer(-_SLIVER, join_style="mitre")
        return rest.buffer(_SLIVER, join_style="mitre")

    @cached_property
    def sides(self) -> Floats:
        """Start and end in space of each side of the region, with its openings."""
        rings = [np.array(ring.coords) for ring in shapely.get_rings(self.polygon)]
        return self.in_space(np.concatenate([np.stack([r[:-1], r[1:]], axis=1) for r in rings]))

    def side(self, index: int) -> Floats:
        """Start and end in space of one side of the outline as it was given."""
        return self.in_space(self.rings[0][[index, (index + 1) % len(self.rings[0])]])

    def in_space(self, points: Floats) -> Floats:
        return np.asarray(self.origin + points @ self.axes[:2])

    def seen(self, project: Callable[[Floats], Floats]) -> shapely.Polygon:
        """The region, with its positions in space projected to a plane."""
        return shapely.transform(
            self.polygon, lambda xy: project(self.in_space(xy)).astype(np.float64)
        )

    def local(self, positions: Floats) -> Floats:
        """x, y and the distance along the normal."""
        return np.asarray((positions - self.origin) @ self.axes.T)

    def flat(self, positions: Floats) -> Floats:
        return self.local(positions)[..., :2]

    def distances(self, positions: Floats, reach: float) -> Floats:
        """From the panel to each position; infinite where that is clearly beyond `reach`."""
        local = self.local(positions)
        low, high = np.reshape(self.polygon.bounds, (2, 2))
        boxed = ((local[:, :2] >= low - reach) & (local[:, :2] <= high + reach)).all(axis=1)
        near = np.flatnonzero(boxed & (abs(local[:, 2]) <= reach))
        found = np.full(len(positions), np.inf)
        aside = shapely.distance(self.polygon, shapely.points(local[near, :2]))
        found[near] = np.hypot(aside, local[near, 2])
        return found

    def nearest(self, position: Floats) -> Floats:
        line = shapely.shortest_line(self.polygon, shapely.Point(self.local(position)[:2]))
        return self.in_space(shapely.get_coordinates(line)[0])
