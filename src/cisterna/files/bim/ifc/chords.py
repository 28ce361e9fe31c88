"""The curves of an IFC file as chords, in m."""

import math
from typing import NamedTuple

import numpy as np
from scipy.interpolate import BSpline

from cisterna.files.bim.ifc.file import Entity, unwrapped
from cisterna.files.bim.ifc.placements import CoordinateSystem, normalised, system_of, triple
from cisterna.files.bim.ifc.units import Units
from cisterna.mechanics.arrays import Floats

_WIDEST_CHORD = math.radians(7.5)
_SAME_POINT = 1e-6


class Chain(NamedTuple):
    points: Floats
    is_curved: bool = False

    def directed(self, forwards: bool) -> "Chain":
        return self if forwards else Chain(self.points[::-1], self.is_curved)


def chained(chains: list[Chain]) -> Chain:
    """End to end. Programs get the senses wrong, so each is turned to meet the one before."""
    if len(chains) > 1:
        gaps = np.linalg.norm(chains[0].points[[0, -1], None] - chains[1].points[[0, -1]], axis=2)
        chains = [chains[0].directed(gaps[1].min() <= gaps[0].min() + _SAME_POINT), *chains[1:]]
    points = list(chains[0].points)
    for chain in chains[1:]:
        near, far = (math.dist(points[-1], chain.points[at]) for at in (0, -1))
        points += list(chain.directed(near <= far + _SAME_POINT).points)
    return Chain(_without_repeats(np.array(points)), any(chain.is_curved for chain in chains))


def stations_of(points: Floats) -> Floats:
    """The distance to each, along the chords."""
    return np.concatenate([[0.0], np.linalg.norm(np.diff(points, axis=0), axis=1).cumsum()])


def nearest_on(points: Floats, position: Floats) -> tuple[float, Floats]:
    """The station and the place on the chords."""
    runs = np.diff(points, axis=0)
    shares = (((position - points[:-1]) * runs).sum(axis=1) / (runs**2).sum(axis=1)).clip(0, 1)
    feet = points[:-1] + shares[:, None] * runs
    at = int(np.linalg.norm(feet - position, axis=1).argmin())
    return float(stations_of(points)[at] + math.dist(points[at], feet[at])), feet[at]


class CurveReader:
    """Raises `ValueError` for a kind of curve that it does not know."""

    def __init__(self, units: Units) -> None:
        self._units, self._metre = units, units.scale("LENGTHUNIT")

    def point(self, point: Entity) -> Floats:
        if point.is_a("IfcVertexPoint"):
            return self.point(point.VertexGeometry)
        if point.is_a("IfcPointOnCurve"):
            return self._at(point.BasisCurve, point.PointParameter)
        if point.is_a("IfcPointOnSurface"):
            flat = self._metre * triple((point.PointParameterU, point.PointParameterV))
            return self._plane(point.BasisSurface).place(flat)
        return self._metre * triple(point.Coordinates)

    def whole(self, curve: Entity) -> Chain:
        if curve.is_a("IfcPolyline"):
            return Chain(_without_repeats(np.array([*map(self.point, curve.Points)])))
        if curve.is_a("IfcIndexedPolyCurve"):
            return self._indexed(curve)
        if curve.is_a("IfcCompositeCurve"):
            return chained(
                [self.whole(s.ParentCurve).directed(s.SameSense) for s in curve.Segments]
            )
        if curve.is_a("IfcTrimmedCurve"):
            start, end = (self._trim(curve.BasisCurve, at) for at in (curve.Trim1, curve.Trim2))
            return self.between(curve.BasisCurve, start, end, curve.SenseAgreement)
        if curve.is_a("IfcConic"):
            return self.between(curve, self._at(curve, 0), self._at(curve, 0), True)
        if curve.is_a("IfcPcurve"):
            flat = self.whole(curve.ReferenceCurve)
            return Chain(self._plane(curve.BasisSurface).place(flat.points), flat.is_curved)
        if curve.is_a("IfcBSplineCurveWithKnots"):
            return self._spline(curve)
        raise ValueError(curve.is_a())

    def between(self, curve: Entity, start: Floats, end: Floats, forwards: bool) -> Chain:
        if curve.is_a("IfcLine") or len(curve.Points if curve.is_a("IfcPolyline") else ()) == 2:
            return Chain(np.array([start, end]))
        if curve.is_a("IfcSurfaceCurve"):
            return self.between(curve.Curve3D, start, end, forwards)
        if curve.is_a("IfcConic"):
            return _arc(*self._conic(curve), start, end, forwards)
        points, is_curved = self.whole(curve).directed(forwards)
        if math.dist(start, end) <= _SAME_POINT:
            return Chain(points, is_curved)
        stations = stations_of(points)
        first, last = (nearest_on(points, at)[0] for at in (start, end))
        inner = points[(stations > min(first, last) + 1e-4) & (stations < max(first, last) - 1e-4)]
        if last < first and math.dist(points[0], points[-1]) <= _SAME_POINT:
            inner = np.vstack([points[stations > first + 1e-4], points[stations < last - 1e-4]])
        elif last < first:
            inner = inner[::-1]
        return Chain(_without_repeats(np.vstack([start, inner, end])), is_curved)

    def _plane(self, surface: Entity) -> CoordinateSystem:
        if not surface.is_a("IfcPlane"):
            raise ValueError(surface.is_a())
        return system_of(surface.Position, self._metre)

    def _conic(self, curve: Entity) -> tuple[CoordinateSystem, Floats]:
        is_circle = curve.is_a("IfcCircle")
        radii = [curve.Radius] * 2 if is_circle else [curve.SemiAxis1, curve.SemiAxis2]
        return system_of(curve.Position, self._metre), self._metre * np.array([*radii, 1.0])

    def _at(self, curve: Entity, parameter: float) -> Floats:
        if curve.is_a("IfcLine"):
            way = normalised(triple(curve.Dir.Orientation.DirectionRatios))
            return (
                self.point(curve.Pnt) + self._metre * parameter * float(curve.Dir.Magnitude) * way
            )
        if curve.is_a("IfcConic"):
            system, radii = self._conic(curve)
            angle = parameter * self._units.scale("PLANEANGLEUNIT")
            return system.place(radii * [math.cos(angle), math.sin(angle), 0])
        if curve.is_a("IfcTrimmedCurve"):
            return self._at(curve.BasisCurve, parameter)
        points = np.array([*map(self.point, curve.Points)])
        return np.array([np.interp(parameter, range(len(points)), part) for part in points.T])

    def _trim(self, curve: Entity, trims: tuple[Entity, ...]) -> Floats:
        points = [trim for trim in trims if trim.is_a("IfcCartesianPoint")]
        return self.point(points[0]) if points else self._at(curve, unwrapped(trims[0]))

    def _indexed(self, curve: Entity) -> Chain:
        points = self._metre * np.array([*map(triple, curve.Points.CoordList)])
        chains = []
        for segment in curve.Segments or ():
            own = points[np.array(unwrapped(segment)) - 1]
            chains.append(_through(*own) if segment.is_a("IfcArcIndex") else Chain(own))
        return chained(chains or [Chain(points)])

    def _spline(self, curve: Entity) -> Chain:
        points = np.array([[*self.point(one), 1.0] for one in curve.ControlPointsList])
        weights = np.array(getattr(curve, "WeightsData", None) or [1.0])[:, None]
        if sum(curve.KnotMultiplicities) != len(points) + curve.Degree + 1:
            raise ValueError("the knots do not fit the points")
        knots, degree = np.repeat(curve.Knots, curve.KnotMultiplicities), curve.Degree
        breaks = np.unique(knots[degree:-degree])
        at = np.unique(np.linspace(breaks[:-1], breaks[1:], 13 if degree > 1 else 2))
        found = BSpline(knots, points * weights, degree)(at)
        return Chain(_without_repeats(found[:, :3] / found[:, 3:]), degree > 1)


def _arc(
    system: CoordinateSystem, radii: Floats, start: Floats, end: Floats, forwards: bool
) -> Chain:
    """All the way round if its ends are one point."""
    first, last = (math.atan2(y, x) for x, y, _ in system.local(np.array([start, end])) / radii)
    sense = 1 if forwards else -1
    sweep = math.tau if math.dist(start, end) <= _SAME_POINT else sense * (last - first) % math.tau
    angles = first + sense * np.linspace(0, sweep, math.ceil(sweep / _WIDEST_CHORD - 1e-3) + 1)
    inner = np.column_stack([np.cos(angles), np.sin(angles), 0 * angles])[1:-1]
    return Chain(np.vstack([start, system.place(radii * inner), end]), True)


def _through(start: Floats, via: Floats, end: Floats) -> Chain:
    a, b = start - end, via - end
    normal = np.cross(a, b)
    if normal @ normal <= 1e-12 * (a @ a) * (b @ b):
        return Chain(np.array([start, end]))
    centre = end + np.cross((a @ a) * b - (b @ b) * a, normal) / (2 * normal @ normal)
    x, z = normalised(start - centre), normalised(normal)
    system = CoordinateSystem(centre, np.array([x, np.cross(z, x), z]))
    return _arc(system, np.full(3, math.dist(start, centre)), start, end, True)


def _without_repeats(points: Floats) -> Floats:
    steps = np.linalg.norm(np.diff(points, axis=0), axis=1)
    return np.asarray(points[np.concatenate([[True], steps > _SAME_POINT])])
