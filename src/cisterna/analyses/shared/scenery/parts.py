"""The named parts of a structure, and all else that is seen with them."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike

from cisterna.analyses.shared.scenery.triangles import Triangles, prism, tube
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.sections import Prism
from cisterna.mechanics.meshing.outline import Outline
from cisterna.mechanics.revolution.curve import Curve
from cisterna.v1.scene_pb2 import Sketch

_ARC_POINTS = 25


class SeenPanel(NamedTuple):
    name: str
    outline: Outline
    thickness: float
    is_concrete: bool = True

    @classmethod
    def through(cls, name: str, thickness: float, *rings: ArrayLike) -> "SeenPanel":
        in_space = [np.asarray(ring, dtype=float) for ring in rings]
        return cls(name, Outline.through(name, in_space, 1e-6), thickness)

    def in_space(self, flat: Triangles) -> Triangles:
        return flat.placed(self.outline.origin, self.outline.axes)


class SeenMember(NamedTuple):
    name: str
    ends: Floats
    axes: Floats
    """Rows: from start to end, the depth and the width."""
    cross_section: Prism
    is_concrete: bool = True

    @property
    def _shape(self) -> shapely.Polygon:
        x, y = self.cross_section.width / 2, self.cross_section.depth / 2
        if self.cross_section.is_round:
            return shapely.Point(0, 0).buffer(x, quad_segs=4)
        return shapely.box(-x, -y, x, y)

    def solid(self, start: float = 0.0, end: float | None = None) -> Triangles:
        end = float(np.linalg.norm(self.ends[1] - self.ends[0])) if end is None else end
        return prism(self._shape, start, end).placed(self.ends[0], self.axes[::-1])

    def faces(self, distances: Floats) -> Triangles:
        return tube(self._shape, distances).placed(self.ends[0], self.axes[::-1])


class SeenSegment(NamedTuple):
    """A segment of a meridian."""

    name: str
    curve: Curve
    thicknesses: tuple[float, float]

    def line(self, start: float = 0.0, end: float = 1.0, side: float = 0.0) -> Floats:
        """Points (r, z) between two shares of its length, `side` thicknesses along its normal."""
        shares = np.linspace(start, end, _ARC_POINTS if self.curve.curvature else 2)
        at = self.curve.at(shares * self.curve.length)
        out = side * np.interp(shares, (0, 1), self.thicknesses)
        return np.column_stack([at.r + out * at.sin, at.z - out * at.cos])


class SeenRing(NamedTuple):
    name: str
    cross_section: shapely.Polygon
    """In (r, z)."""


class SeenLength(NamedTuple):
    label: str
    """In English."""
    length: float
    path: Floats | None = None
    """As `Sketch.Dimension.path_m`."""

    @classmethod
    def between(cls, label: str, start: ArrayLike, end: ArrayLike, out: ArrayLike) -> "SeenLength":
        a, b = np.asarray(start, dtype=float), np.asarray(end, dtype=float)
        aside = np.asarray(out, dtype=float)
        return cls(label, float(np.linalg.norm(b - a)), np.array([a, a + aside, b + aside, b]))


@dataclass
class Scenery:
    """Positions are from `origin`, and notes are labels in English."""

    panels: list[SeenPanel] = field(default_factory=list)
    members: list[SeenMember] = field(default_factory=list)
    segments: list[SeenSegment] = field(default_factory=list)
    rings: list[SeenRing] = field(default_factory=list)
    others: list[tuple["Sketch.Body.Kind.ValueType", Triangles]] = field(default_factory=list)
    measures: list[SeenLength] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    source_ids: dict[str, str] = field(default_factory=dict)
    """By the name of the part."""
    origin: Floats = field(default_factory=lambda: np.zeros(3))

    def add(self, kind: "Sketch.Body.Kind.ValueType", *bodies: Triangles) -> None:
        self.others += [(kind, body) for body in bodies if len(body.corners)]

    @property
    def bounds(self) -> Floats:
        """The lowest and the highest corner of the mid-surfaces and axes."""
        points = [one.outline.in_space(one.outline.rings[0]) for one in self.panels]
        points += [one.ends for one in self.members]
        for line in (one.line() for one in self.segments):
            points += [line[:, [0, 0, 1]], line[:, [0, 0, 1]] * [-1, -1, 1]]
        return np.array([np.vstack(points).min(axis=0), np.vstack(points).max(axis=0)])

    @property
    def size(self) -> float:
        return float(np.ptp(self.bounds, axis=0).max())

    @property
    def margin(self) -> float:
        """How far from the mid-surfaces the ground ends and the dimensions lie."""
        thicknesses = [one.thickness for one in self.panels]
        thicknesses += [max(one.thicknesses) for one in self.segments]
        return 0.12 * self.size + max(thicknesses, default=0.0)

    def measure_box(self, low: ArrayLike, high: ArrayLike, *labels: str) -> None:
        """Along x, y and z, on the edges that are first seen. An empty label leaves one out."""
        (x0, y0, z0), (x1, y1, z1), out = np.asarray(low), np.asarray(high), self.margin
        edges = (
            ((x0, y0, z0), (x1, y0, z0), (0, -out, 0)),
            ((x1, y0, z0), (x1, y1, z0), (out, 0, 0)),
            ((x0, y0, z0), (x0, y0, z1), (-out, 0, 0)),
        )
        found = (
            SeenLength.between(label, *edge) for label, edge in zip(labels, edges, strict=True)
        )
        self.measures += [one for one in found if one.label and one.length > 1e-6]

    def list_thicknesses(self, thicknesses: list[float]) -> None:
        if len(set(thicknesses)) == 1:
            self.measures.append(SeenLength("thickness", thicknesses[0]))
        elif thicknesses:
            self.measures.append(SeenLength("least thickness", min(thicknesses)))
            self.measures.append(SeenLength("greatest thickness", max(thicknesses)))
