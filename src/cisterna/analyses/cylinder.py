"""The `cylinder` analysis."""

from dataclasses import dataclass

import numpy as np

from cisterna.analyses import common
from cisterna.analyses.fields import Fields
from cisterna.analyses.stability import StabilityRequest, read_stability, stability_message
from cisterna.limits import Limits
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.wall import DEFLECTION, MOMENT, SHEAR, Wall
from cisterna.mechanics.flotation import floating
from cisterna.mechanics.spread import Spread
from cisterna.notices import Notices
from cisterna.structures.cylinder import vilardell
from cisterna.structures.cylinder.elastic import Elastic
from cisterna.structures.cylinder.model import Base, Cylinder, Slab, Tendon
from cisterna.structures.cylinder.stability import cylinder_stability
from cisterna.structures.cylinder.validity import warn_of_lift, warn_of_model
from cisterna.v1 import cylinder_pb2 as pb

_BASES = {
    pb.WALL_BASE_SLIDING: Base.SLIDING,
    pb.WALL_BASE_HINGED: Base.HINGED,
    pb.WALL_BASE_FIXED: Base.FIXED,
    pb.WALL_BASE_MONOLITHIC: Base.COUPLED,
}
_METHODS = {
    pb.Cylinder.METHOD_UNSPECIFIED: Base.COUPLED,
    pb.Cylinder.METHOD_COUPLED: Base.COUPLED,
    pb.Cylinder.METHOD_VILARDELL: Base.VILARDELL,
}
_WALL_FIELDS = ("moment_knm_m", "hoop_force_kn_m", "deflection_mm", "shear_kn_m")
_SLAB_FIELDS = ("radial_moment_knm_m", "tangential_moment_knm_m", "shear_kn_m", "soil_pressure_kpa")


@dataclass(frozen=True)
class Job:
    tank: Cylinder
    profile_points: int
    stability: StabilityRequest | None


def read(fields: Fields, limits: Limits) -> Job:
    wall = Wall(
        fields.number("radius_m", 0.2, 200),
        fields.number("height_m", 0.2, 200),
        fields.number("wall_thickness_m", 0.03, 5),
        common.read_material(fields.child("concrete")),
    )
    if wall.thickness >= wall.radius:
        fields.reject("wall_thickness_m", f"is not less than radius_m ({wall.radius:g})")
    slab, liquid, soil = map(fields.optional_child, ("slab", "liquid", "soil"))
    tank = Cylinder(
        wall,
        _read_base(fields, wall),
        _read_slab(slab) if slab else None,
        common.read_liquid(liquid, wall.height) if liquid else None,
        common.read_soil(soil, wall.height) if soil else None,
        tuple(
            Tendon(common.read_level(one, "height_m", wall.height), one.number("force_kn", 1, 1e5))
            for one in fields.children("tendons", 500)
        ),
    )
    points = fields.number("profile_points", 2, 2001, default=0)
    stability = read_stability(fields, fields.message.slab.subgrade.allowable_pressure_kpa or None)
    if stability and not slab:
        fields.reject("stability", "needs slab, for its weight")
    fields.finish()
    if tank.slab and tank.soil and tank.slab.subgrade.compression_only:
        weight = tank.vertical_load(tank.actions()["self_weight"])
        if (uplift := tank.soil.uplift * tank.plan_area) > weight:
            raise floating("empty", weight, uplift)
    return Job(tank, int(points), stability)


def _read_base(fields: Fields, wall: Wall) -> Base:
    base, method = fields.choice("base", _BASES), fields.choice("method", _METHODS)
    if base is not Base.COUPLED:
        if method is Base.VILARDELL:
            fields.reject("method", "Vilardell's method is for a monolithic base")
        return base
    if not fields.has("slab"):
        fields.reject("slab", "is missing; a monolithic base needs its thickness and subgrade")
    if method is Base.VILARDELL and wall.thickness > vilardell.MAX_WALL_THICKNESS:
        fields.reject(
            "method",
            f"Vilardell's curves fail for walls over {vilardell.MAX_WALL_THICKNESS:g} m thick; "
            "use METHOD_COUPLED",
        )
    return method


def _read_slab(fields: Fields) -> Slab:
    return Slab(
        fields.number("thickness_m", 0.03, 5), common.read_subgrade(fields.child("subgrade"))
    )


def estimate_seconds(job: Job) -> float:
    return 1e-3 + 2e-5 * len(job.tank.tendons) + 2e-6 * job.profile_points


def solve(job: Job, notices: Notices) -> pb.CylinderResult:
    tank = job.tank
    warn_of_model(tank, notices)
    elastic = Elastic(tank, tank.actions())
    cases = elastic.cases()
    factors = np.array(list(cases.values())).T
    result = pb.CylinderResult()
    on_wall = _wall_values(elastic, elastic.wall.telling_heights()) @ factors
    weights = elastic.down_the_wall @ factors
    for name, spreads, weight in zip(cases, _spreads(on_wall), weights, strict=True):
        case = result.cases.add(name=name, vertical_force_kn_m=0.0 - weight)
        _fill(case, _WALL_FIELDS, spreads)
        case.base_shear_kn_m = 0.0 - case.shear_kn_m.start

    if tank.base is Base.COUPLED:
        on_slab = elastic.slab() @ factors
        on_diameter = np.concatenate([on_slab[:, :2], on_slab[:, 1:]], axis=1)
        for case, spreads in zip(result.cases, _spreads(on_diameter), strict=True):
            _fill(case.slab, _SLAB_FIELDS, spreads)
            case.slab.membrane_force_kn_m = case.shear_kn_m.start
        for case in result.cases[-2:]:
            warn_of_lift(case.name, case.slab.soil_pressure_kpa.min, notices)
    elif tank.base is Base.VILARDELL and tank.slab:
        for name, factor in vilardell.factors(tank.wall, tank.slab)._asdict().items():
            setattr(result.vilardell_factors, name, factor)

    if request := job.stability:
        for found in cylinder_stability(tank, request.ground, request.required(), notices):
            result.stability.append(stability_message(found, with_edges=False))

    if job.profile_points:
        heights = np.linspace(0, tank.wall.height, job.profile_points)
        profiles = (_wall_values(elastic, heights) @ factors).transpose(2, 0, 1).tolist()
        for case, profile in zip(result.cases, profiles, strict=True):
            case.profile.height_m.extend(heights.tolist())
            for name, values in zip(_WALL_FIELDS, profile, strict=True):
                getattr(case.profile, name).extend(values)
    return result


def _wall_values(elastic: Elastic, heights: Floats) -> Floats:
    states = elastic.wall.at(heights)
    deflection = states[DEFLECTION]
    hoop = elastic.tank.wall.hoop_force(deflection)
    return np.array([states[MOMENT], hoop, common.MM_PER_M * deflection, states[SHEAR]])


def _spreads(values: Floats) -> list[list[list[float]]]:
    """By (case, quantity), from values by (quantity, place, case) that start with the probes."""
    extremes = [values.min(axis=1, keepdims=True), values.max(axis=1, keepdims=True)]
    # Rounding clears the residue of the end conditions, so that a free edge reads exactly 0.
    found = np.concatenate([values[:, :3], *extremes], axis=1).round(9)
    return list(found.transpose(2, 0, 1).tolist())


def _fill(message: object, names: tuple[str, ...], spreads: list[list[float]]) -> None:
    for name, spread in zip(names, spreads, strict=True):
        getattr(message, name).CopyFrom(common.spread_message(Spread._make(spread)))
