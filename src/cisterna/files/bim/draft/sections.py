"""A member's section, from its shape: y along its width and z along its depth."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Floats

_LEAST_SIDE = 0.05
_ROUND = 0.97
"""Of its circle's area. A polygon of 16 sides has 0.974, and an octagon 0.90."""


class SectionProperties(NamedTuple):
    area: float
    inertia: float
    """For bending in the plane of the depth."""
    lateral_inertia: float
    torsion_constant: float


class SourceSection(NamedTuple):
    name: str
    width: float
    depth: float
    is_round: bool = False
    properties: SectionProperties | None = None
    """None for a solid rectangle or circle."""

    def member_fields(self) -> dict[str, Any]:
        width, depth, properties = round(self.width, 6), round(self.depth, 6), self.properties
        if properties is None and min(width, depth) >= _LEAST_SIDE:
            return {"diameter_m": depth} if self.is_round else {"width_m": width, "depth_m": depth}
        names = ("area_m2", "inertia_m4", "lateral_inertia_m4", "torsion_constant_m4")
        values = (float(f"{value:.6g}") for value in properties or self.of_solid())
        profile = dict(zip(names, values, strict=True), name=self.name[:200])
        return {"width_m": width, "depth_m": depth, "profile": profile}

    def of_solid(self) -> SectionProperties:
        b, d = self.width, self.depth
        if self.is_round:
            inertia = math.pi * d**4 / 64
            return SectionProperties(math.pi * d**2 / 4, inertia, inertia, 2 * inertia)
        return properties_of(shapely.box(0, 0, b, d))


def mean_section(one: SourceSection, other: SourceSection) -> SourceSection:
    """For a member that tapers from one to the other."""
    width, depth = (one.width + other.width) / 2, (one.depth + other.depth) / 2
    if one.properties is other.properties is None and one.is_round == other.is_round:
        return one._replace(width=width, depth=depth)
    both = [section.properties or section.of_solid() for section in (one, other)]
    return SourceSection(one.name, width, depth, False, SectionProperties(*np.mean(both, axis=0)))


def skewness(shape: BaseGeometry) -> float:
    """|∫yz| over √(∫y²·∫z²): zero where y and z are principal axes."""
    product = 0.0
    for a, b, twice_area in _sides(shape):
        product += twice_area @ ((a + b).prod(axis=1) + a.prod(axis=1) + b.prod(axis=1)) / 24
    return abs(product) / math.sqrt(math.prod(_inertias(shape)))


def section_of(name: str, shape: BaseGeometry) -> SourceSection:
    low, high = np.reshape(shape.bounds, (2, 2))
    width, depth = (high - low).tolist()
    if shape.area > 0.999 * width * depth:
        return SourceSection(name, width, depth)
    radius = shapely.minimum_bounding_radius(shape)
    if shape.area > _ROUND * math.pi * radius**2:
        return SourceSection(name, 2 * radius, 2 * radius, is_round=True)
    return SourceSection(name, width, depth, properties=properties_of(shape))


def properties_of(shape: BaseGeometry) -> SectionProperties:
    """About the axes y and z through the centroid."""
    torsion = sum(_torsion_constant(part) for part in shapely.get_parts(shape))
    return SectionProperties(shape.area, *_inertias(shape), torsion)


def _inertias(shape: BaseGeometry) -> tuple[float, float]:
    """∫z² and ∫y² by Green's theorem, side by side."""
    total = np.zeros(2)
    for a, b, twice_area in _sides(shape):
        total += twice_area @ (a * a + a * b + b * b) / 12
    return float(total[1]), float(total[0])


def _sides(shape: BaseGeometry) -> Iterator[tuple[Floats, ...]]:
    """By ring: its sides' starts and ends from the centroid, and twice the area of each fan."""
    for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape))):
        points = shapely.get_coordinates(ring) - shapely.get_coordinates(shape.centroid)
        a, b = points[:-1], points[1:]
        yield a, b, a[:, 0] * b[:, 1] - b[:, 0] * a[:, 1]


def _torsion_constant(shape: shapely.Polygon) -> float:
    """An estimate, within about a third. Timoshenko and Goodier, ch. 10."""
    thickness = 2 * shape.area / shape.length
    if shape.interiors:
        outer = shapely.Polygon(shape.exterior)
        enclosed = outer.area - shape.area / 2
        return float(4 * enclosed**2 * thickness / (shape.length / 2))  # Bredt
    if shape.area > 0.8 * shape.convex_hull.area:
        return float(shape.area**4 / (40 * sum(_inertias(shape))))  # Saint-Venant
    return float(shape.area * thickness**2 / 3)  # Σ b·t³/3
