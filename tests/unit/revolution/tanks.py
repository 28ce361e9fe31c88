"""Cylinders to start from."""

from tests.support import named, solve

CONCRETE = {"fck_mpa": 35, "elastic_modulus_mpa": 30_000}
SLAB = {"thickness_m": 0.3, "subgrade": {"modulus_kn_m3": 50_000}}
SOIL = {"height_m": 4, "unit_weight_kn_m3": 18, "earth_pressure_coefficient": 0.5}
JACKING = {
    "force_kn": 400,
    "area_mm2": 280,
    "friction_coefficient": 0.07,
    "wobble_coefficient": 0.001,
}
DOME = {"thickness_m": 0.16, "rise_m": 2.5}


def tank(base="MONOLITHIC", **more):
    sizes = {"radius_m": 10, "height_m": 5, "wall_thickness_m": 0.25}
    fields = {"concrete": CONCRETE, "base": f"WALL_BASE_{base}", "liquid": {"depth_m": 4.8}}
    return sizes | fields | ({"slab": SLAB} if base == "MONOLITHIC" else {}) | more


def run(*base, **more):
    return solve(cylinder=tank(*base, **more))


def case(name, *base, **more):
    return named(run(*base, **more).cylinder.cases, name)


def checks(findings):
    return {finding.check for finding in findings}
