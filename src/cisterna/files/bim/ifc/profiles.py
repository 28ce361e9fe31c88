"""The shape of an IFC profile, in its own plane and in m. Slopes and rounded toes are ignored."""

from collections.abc import Callable

import numpy as np
import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from cisterna.files.bim.ifc.chords import CurveReader
from cisterna.files.bim.ifc.file import Entity
from cisterna.files.bim.ifc.placements import direction_of, system_of
from cisterna.files.bim.ifc.units import Units

_ARC = 32
"""Sides to a quarter of a circle, whose area is then 0.04 % short."""


def profile_shape(profile: Entity, units: Units) -> BaseGeometry | None:
    """None for a profile that has only a name, or no area."""
    shape = _shape(profile, units)
    return shape if shape is not None and shape.is_valid and shape.area > 0 else None


def _shape(profile: Entity, units: Units) -> BaseGeometry | None:
    metre, curves = units.scale("LENGTHUNIT"), CurveReader(units)
    if profile.is_a("IfcArbitraryClosedProfileDef"):
        bounds = [profile.OuterCurve, *getattr(profile, "InnerCurves", ())]
        outer, *inner = (curves.whole(curve).points[:, :2] for curve in bounds)
        return shapely.Polygon(outer, inner)
    if profile.is_a("IfcCenterLineProfileDef"):
        centre = shapely.LineString(curves.whole(profile.Curve).points[:, :2])
        return centre.buffer(metre * profile.Thickness / 2, cap_style="flat", join_style="mitre")
    if profile.is_a("IfcCompositeProfileDef"):
        parts = [profile_shape(part, units) for part in profile.Profiles]
        return None if None in parts else shapely.union_all(parts)
    if profile.is_a("IfcDerivedProfileDef"):
        parent = profile_shape(profile.ParentProfile, units)
        return parent and _derived(parent, profile, metre)
    if profile.is_a() not in _PARAMETRIC:
        return None
    system = system_of(profile.Position, metre)
    return shapely.transform(
        _PARAMETRIC[profile.is_a()](profile),
        lambda xy: system.origin[:2] + metre * xy @ system.axes[:2, :2],
    )


def _derived(parent: BaseGeometry, profile: Entity, metre: float) -> BaseGeometry:
    if profile.is_a("IfcMirroredProfileDef"):
        return affinity.scale(parent, -1, 1, origin=(0, 0))
    operator = profile.Operator
    x = direction_of(operator.Axis1)[:2] if operator.Axis1 else np.array([1.0, 0.0])
    y = np.array([-x[1], x[0]])
    if operator.Axis2 and direction_of(operator.Axis2)[:2] @ y < 0:
        y = -y
    scale = operator.Scale or 1.0
    matrix = np.array([scale * x, (getattr(operator, "Scale2", None) or scale) * y])
    origin = metre * np.array(operator.LocalOrigin.Coordinates[:2])
    return shapely.transform(parent, lambda xy: origin + xy @ matrix)


def _rectangle(width: float, depth: float, radius: float | None = None) -> shapely.Polygon:
    radius = min(radius or 0, 0.4999 * min(width, depth))
    x, y = width / 2 - radius, depth / 2 - radius
    core = shapely.box(-x, -y, x, y)
    return core.buffer(radius, quad_segs=_ARC) if radius else core


def _ellipse(a: float, b: float) -> shapely.Polygon:
    return affinity.scale(shapely.Point(0, 0).buffer(1, quad_segs=_ARC), a, b)


def _plates(fillet: float | None, *plates: tuple[float, float, float, float]) -> BaseGeometry:
    """Each is a left, bottom, right and top. The whole is centred in its bounding box."""
    shape = shapely.union_all([shapely.box(*plate) for plate in plates])
    if fillet:
        shape = shape.buffer(fillet, join_style="mitre").buffer(-fillet, quad_segs=_ARC)
    return affinity.translate(shape, *-np.reshape(shape.bounds, (2, 2)).mean(axis=0))


def _i(p: Entity) -> BaseGeometry:
    # IFC4 renames the lower flange of the unequal shape, and keeps the order.
    b, h, web, flange, fillet = list(p)[3:8]
    top_b = getattr(p, "TopFlangeWidth", None) or b
    top = getattr(p, "TopFlangeThickness", None) or flange
    lower, upper = (-b / 2, 0, b / 2, flange), (-top_b / 2, h - top, top_b / 2, h)
    return _plates(fillet, lower, (-web / 2, 0, web / 2, h), upper)


def _t(p: Entity) -> BaseGeometry:
    b, h, web = p.FlangeWidth / 2, p.Depth, p.WebThickness / 2
    return _plates(p.FilletRadius, (-web, 0, web, h), (-b, h - p.FlangeThickness, b, h))


def _l(p: Entity) -> BaseGeometry:
    t = p.Thickness
    return _plates(p.FilletRadius, (0, 0, t, p.Depth), (0, 0, p.Width or p.Depth, t))


def _u(p: Entity) -> BaseGeometry:
    b, h, t = p.FlangeWidth, p.Depth, p.FlangeThickness
    return _plates(p.FilletRadius, (0, 0, p.WebThickness, h), (0, 0, b, t), (0, h - t, b, h))


def _z(p: Entity) -> BaseGeometry:
    b, h, web, t = p.FlangeWidth, p.Depth, p.WebThickness, p.FlangeThickness
    return _plates(p.FilletRadius, (0, 0, web, h), (0, 0, b, t), (web - b, h - t, web, h))


def _c(p: Entity) -> BaseGeometry:
    b, h, t, lip = p.Width, p.Depth, p.WallThickness, p.Girth
    lips = (b - t, 0, b, lip), (b - t, h - lip, b, h)
    return _plates(None, (0, 0, t, h), (0, 0, b, t), (0, h - t, b, h), *lips)


def _trapezium(p: Entity) -> BaseGeometry:
    x, y = p.BottomXDim / 2, p.YDim / 2
    left = p.TopXOffset - x
    return shapely.Polygon([(-x, -y), (x, -y), (left + p.TopXDim, y), (left, y)])


def _hollow_rectangle(p: Entity) -> BaseGeometry:
    walls = 2 * p.WallThickness
    inner = _rectangle(p.XDim - walls, p.YDim - walls, p.InnerFilletRadius)
    return _rectangle(p.XDim, p.YDim, p.OuterFilletRadius) - inner


def _tube(p: Entity) -> BaseGeometry:
    inner = p.Radius - p.WallThickness
    return _ellipse(p.Radius, p.Radius) - _ellipse(inner, inner)


_PARAMETRIC: dict[str, Callable[[Entity], BaseGeometry]] = {
    "IfcRectangleProfileDef": lambda p: _rectangle(p.XDim, p.YDim),
    "IfcRoundedRectangleProfileDef": lambda p: _rectangle(p.XDim, p.YDim, p.RoundingRadius),
    "IfcRectangleHollowProfileDef": _hollow_rectangle,
    "IfcCircleProfileDef": lambda p: _ellipse(p.Radius, p.Radius),
    "IfcCircleHollowProfileDef": _tube,
    "IfcEllipseProfileDef": lambda p: _ellipse(p.SemiAxis1, p.SemiAxis2),
    "IfcIShapeProfileDef": _i,
    "IfcAsymmetricIShapeProfileDef": _i,
    "IfcTShapeProfileDef": _t,
    "IfcLShapeProfileDef": _l,
    "IfcUShapeProfileDef": _u,
    "IfcZShapeProfileDef": _z,
    "IfcCShapeProfileDef": _c,
    "IfcTrapeziumProfileDef": _trapezium,
}
