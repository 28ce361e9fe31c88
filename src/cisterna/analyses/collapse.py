"""The `collapse` analysis."""

from dataclasses import dataclass

from cisterna.analyses.fields import Fields
from cisterna.limits import Limits
from cisterna.mechanics.limit_analysis.wall import Foot
from cisterna.notices import Notices
from cisterna.structures.cylinder.collapse import Capacity, LoadedWall, collapse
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
    capacity: Capacity


def read(fields: Fields, limits: Limits) -> Job:
    wall = LoadedWall(
        fields.number("radius_m", 0.2, 200),
        fields.number("height_m", 0.2, 200),
        fields.choice("base", _FEET),
        fields.number("pressure_kpa", -1e5, 1e5),
    )
    if abs(wall.pressure) < _LEAST_PRESSURE:
        fields.reject("pressure_kpa", "is missing or zero; give it positive outwards")
    return Job(wall, _read_capacity(fields.child("capacity")))


def _read_capacity(fields: Fields) -> Capacity:
    return Capacity(
        fields.number("hoop_tension_kn_m", 1, 1e6),
        fields.number("hoop_compression_kn_m", 1, 1e6),
        fields.number("inner_moment_knm_m", 0, 1e6),
        fields.number("outer_moment_knm_m", 0, 1e6),
    )


def estimate_seconds(job: Job) -> float:
    return 0.02


def solve(job: Job, notices: Notices) -> pb.CollapseResult:
    found = collapse(job.wall, job.capacity)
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
    if factor < 1:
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
    )
