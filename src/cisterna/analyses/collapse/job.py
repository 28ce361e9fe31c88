"""The `collapse` analysis."""

from dataclasses import dataclass

from cisterna.analyses.shared.reader import Fields
from cisterna.analyses.shared.rules import read_bars, read_fck, read_rules
from cisterna.design.checks import CM2
from cisterna.limits import Limits
from cisterna.mechanics.limit_analysis.wall import Foot
from cisterna.notices import Notices
from cisterna.structures.cylinder.collapse import Capacity, LoadedWall, collapse
from cisterna.structures.cylinder.limit_design import CurvePoint, WallSection, design_curve
from cisterna.v1 import collapse_pb2 as pb
from cisterna.v1 import cylinder_pb2

_FEET = {
    cylinder_pb2.WALL_BASE_SLIDING: Foot.SLIDING,
    cylinder_pb2.WALL_BASE_HINGED: Foot.HINGED,
    cylinder_pb2.WALL_BASE_FIXED: Foot.FIXED,
}
_LEAST_PRESSURE = 0.01
_BOUNDS_APART = 0.01
_ROUND_OFF = 1e-6


@dataclass(frozen=True)
class Job:
    wall: LoadedWall
    capacity: Capacity | None
    curve_for: WallSection | None


def read(fields: Fields, limits: Limits) -> Job:
    wall = LoadedWall(
        fields.number("radius_m", 0.2, 200),
        fields.number("height_m", 0.2, 200),
        _read_foot(fields),
        fields.number("pressure_kpa", -1e5, 1e5),
    )
    if abs(wall.pressure) < _LEAST_PRESSURE:
        fields.reject("pressure_kpa", "is missing or zero; give it positive outwards")
    own, curve = fields.optional_child("wall"), fields.message.design_curve
    section, capacity = _read_wall(own) if own else (None, None)
    if given := fields.optional_child("capacity"):
        if capacity or (own and not curve):
            fields.reject("capacity", "give it or wall, not both")
        capacity = _read_capacity(given)
    if curve and (section is None or wall.pressure < 0):
        fields.reject("design_curve", "needs wall, and a pressure outwards")
    if capacity is None and not curve:
        fields.reject("capacity", "is missing; give it, or wall with its bars")
    return Job(wall, capacity, section if curve else None)


def _read_wall(fields: Fields) -> tuple[WallSection, Capacity | None]:
    rules = read_rules(fields, read_fck(fields.child("concrete")))
    section = WallSection(fields.number("thickness_m", 0.05, 5), rules)
    if section.depth() <= section.thickness / 2:
        fields.reject("thickness_m", "leaves no room for bars inside the cover")
    names = ("hoop_bars", "inner_vertical_bars", "outer_vertical_bars")
    if not any(map(fields.has, names)):
        return section, None
    return section, section.capacity(*(read_bars(fields.child(name)) for name in names))


def _read_foot(fields: Fields) -> Foot:
    if fields.message.base != cylinder_pb2.WALL_BASE_MONOLITHIC:
        return fields.choice("base", _FEET)
    fields.reject(
        "base",
        "the collapse of a monolithic base depends on its slab; give WALL_BASE_FIXED if the slab "
        "can take the wall's full moment, and WALL_BASE_HINGED otherwise",
    )
    return Foot.HINGED


def _read_capacity(fields: Fields) -> Capacity:
    return Capacity(
        fields.number("hoop_tension_kn_m", 1, 1e6),
        fields.number("hoop_compression_kn_m", 1, 1e6),
        fields.number("inner_moment_knm_m", 0, 1e6),
        fields.number("outer_moment_knm_m", 0, 1e6),
    )


def estimate_seconds(job: Job) -> float:
    return 0.4 if job.curve_for else 0.006


def solve(job: Job, notices: Notices) -> pb.CollapseResult:
    capacity, curve, least = job.capacity, [], None
    if job.curve_for:
        curve = design_curve(job.wall, job.curve_for)
        least = min(curve, key=lambda point: point.steel)
        capacity = capacity or Capacity(
            least.hoop, job.curve_for.crushing, least.moment, least.moment
        )
    assert capacity
    found = collapse(job.wall, capacity)
    upper, lower = found.upper_bound, found.lower_bound
    if upper < lower <= upper * (1 + _ROUND_OFF):
        lower = upper
    factor = lower / abs(job.wall.pressure)
    if abs(lower / upper - 1) > _BOUNDS_APART:
        notices.warn(
            "BOUNDS_APART",
            f"the bounds differ by {abs(lower / upper - 1):.1%}, so the wall may fail by a "
            "mechanism other than the five; the load factor comes from the safe one",
        )
    if factor < 1 and job.capacity:
        notices.warn("WALL_COLLAPSES", f"the wall carries only {factor:.0%} of the pressure")
    if job.wall.pressure < 0:
        notices.warn(
            "BUCKLING_NOT_CHECKED", "a wall in hoop compression may buckle before it yields"
        )
    return pb.CollapseResult(
        upper_bound_kpa=upper,
        lower_bound_kpa=lower,
        load_factor=factor,
        mechanism=found.mechanism,
        hinge_heights_m=found.hinge_heights,
        capacity=pb.Collapse.Capacity(
            hoop_tension_kn_m=capacity.hoop_tension,
            hoop_compression_kn_m=capacity.hoop_compression,
            inner_moment_knm_m=capacity.inner_moment,
            outer_moment_knm_m=capacity.outer_moment,
        ),
        mechanism_shape=found.shape,
        curve=map(_point_message, curve),
        least_steel=_point_message(least) if least else None,
    )


def _point_message(point: CurvePoint) -> pb.CollapseResult.Point:
    return pb.CollapseResult.Point(
        moment_knm_m=point.moment, hoop_tension_kn_m=point.hoop, steel_cm2_m=CM2 * point.steel
    )
