"""The `collapse` analysis."""

from dataclasses import dataclass

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import read_bars, read_fck, read_rules
from cisterna.analyses.shared.verdict import Findings
from cisterna.codes.check import CM2, utilisation
from cisterna.design.verdict import Finding, Place
from cisterna.limits import Limits
from cisterna.mechanics.limit_analysis.wall import Foot
from cisterna.notices import Notice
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
_WALL = Place("wall")


@dataclass(frozen=True)
class CollapseInput:
    wall: LoadedWall
    capacity: Capacity | None
    curve_for: WallSection | None
    section: WallSection | None
    """None where the job gives only capacities."""


def read(reader: Reader, limits: Limits) -> CollapseInput:
    wall = LoadedWall(
        reader.number("radius_m", 0.2, 200),
        reader.number("height_m", 0.2, 200),
        _read_foot(reader),
        reader.number("pressure_kpa", -1e5, 1e5),
    )
    if abs(wall.pressure) < _LEAST_PRESSURE:
        reader.reject("pressure_kpa", "is missing or zero; give it positive outwards")
    own, curve = reader.optional_child("wall"), reader.message.design_curve
    section, capacity = _read_wall(own) if own else (None, None)
    if given := reader.optional_child("capacity"):
        if capacity or (own and not curve):
            reader.reject("capacity", "give it or wall, not both")
        capacity = _read_capacity(given)
    if curve and (section is None or wall.pressure < 0):
        reader.reject("design_curve", "needs wall, and a pressure outwards")
    if capacity is None and not curve:
        reader.reject("capacity", "is missing; give it, or wall with its bars")
    return CollapseInput(wall, capacity, section if curve else None, section)


def _read_wall(reader: Reader) -> tuple[WallSection, Capacity | None]:
    rules = read_rules(reader, read_fck(reader.child("concrete")))
    section = WallSection(reader.number("thickness_m", 0.05, 5), rules)
    if section.depth() <= section.thickness / 2:
        reader.reject("thickness_m", "leaves no room for bars inside the cover")
    names = ("hoop_bars", "inner_vertical_bars", "outer_vertical_bars")
    if not any(map(reader.has, names)):
        return section, None
    return section, section.capacity(*(read_bars(reader.child(name)) for name in names))


def _read_foot(reader: Reader) -> Foot:
    if reader.message.base != cylinder_pb2.WALL_BASE_MONOLITHIC:
        return reader.choice("base", _FEET)
    reader.reject(
        "base",
        "the collapse of a monolithic base depends on its slab; give WALL_BASE_FIXED if the slab "
        "can take the wall's full moment, and WALL_BASE_HINGED otherwise",
    )
    return Foot.HINGED


def _read_capacity(reader: Reader) -> Capacity:
    return Capacity(
        reader.number("hoop_tension_kn_m", 1, 1e6),
        reader.number("hoop_compression_kn_m", 1, 1e6),
        reader.number("inner_moment_knm_m", 0, 1e6),
        reader.number("outer_moment_knm_m", 0, 1e6),
    )


def estimate_seconds(job: CollapseInput) -> float:
    return 0.4 if job.curve_for else 0.006


def solve(job: CollapseInput, findings: Findings) -> pb.CollapseResult:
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
        findings.notices.warn("BOUNDS_APART", share=abs(lower / upper - 1))
    # A curve alone gives the capacity that just carries the pressure, and checks nothing.
    if job.capacity:
        used = utilisation(abs(job.wall.pressure), lower)
        findings.verdict.add(
            Finding("collapse", _WALL, Notice("WALL_COLLAPSES", share=factor), used)
        )
    if job.wall.pressure < 0:
        findings.verdict.miss("buckling", _WALL, Notice("BUCKLING_NOT_CHECKED"))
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
