"""What holds a round tank down and upright, against statics."""

import math

import pytest
from pytest import approx

from cisterna.v1.verdict_pb2 import Verdict
from tests.support import named, solve, warning_codes
from tests.unit.revolution import tanks
from tests.unit.revolution.meridians import (
    MODULUS,
    TURN,
    WEIGHT,
    R,
    Z,
    at,
    held,
    job,
    run,
    segment,
    tank,
    water,
)
from tests.unit.revolution.tanks import DOME, SLAB, SOIL, checks

WIND = {"speed_m_s": 45, "force_coefficient": 0.8}


def check(design, name):
    return named([one for panel in design.panel_checks for one in panel.checks], name)


def assumed(result, code):
    return next(one.values for one in result.assumptions if one.code == code)


@pytest.mark.parametrize(
    ("capacity", "outcome"), [(None, "INCOMPLETE"), (103, "FAILS"), (104, "PASSES")]
)
def test_a_pulled_support_needs_a_capacity(capacity, outcome):
    parts = [segment("floor", (0, 0), (6, 0), 0.4), segment("wall", (6, 0), (6, 4), 0.3)]
    support = held((6, 0), Z, tension_capacity_kn_m=capacity)
    cases = [
        {"name": "g", "loads": [WEIGHT]},
        {"name": "w", "loads": [water(3.9, against_normal=True)]},
    ]
    result = run(parts, [], [support], load_cases=cases, design={})
    assert result.verdict.outcome == getattr(Verdict, f"OUTCOME_{outcome}")
    if capacity:
        assert check(result.revolution.design, "support_tension").demand == approx(
            (1.4 * 39 - 10) * 3 - 30
        )


@pytest.mark.parametrize("released", ["wall", "roof"])
def test_tension_across_a_joint_is_found_whichever_side_is_released(released):
    parts = [segment("wall", (4, 0), (4, 3), 0.25), segment("roof", (4, 3), (0, 3), 0.2)]
    joint = {"segment": released, "point": at(4, 3), "released": [TURN]}
    gas = {"name": "gas", "variable": True, "loads": [{"segments": ["roof"], "pressure_kpa": 4}]}
    more = {"load_cases": [{"name": "g", "loads": [WEIGHT]}, gas], "design": {}}
    loose, tied = (
        run(parts, [], [held((4, 0), R, Z)], joints=[joint | own], **more)
        for own in ({}, {"tension_capacity_kn_m": 5})
    )
    assert checks(loose.verdict.missing) == {"joint_tension"}
    assert check(tied.revolution.design, "joint_tension").demand == approx((1.4 * 4 - 5) * 2)
    assert not tied.verdict.missing


@pytest.mark.parametrize(("speed", "lifts"), [(30, False), (70, True)])
def test_suction_may_lift_a_sliding_roof(speed, lifts):
    roof = DOME | {"joint": "JOINT_SLIDING"}
    wind = {"speed_m_s": speed, "roof_suction_coefficient": 1.5}
    result = tanks.run("FIXED", roof=roof, wind=wind)
    assert ("JOINT_IN_TENSION" in warning_codes(result)) == lifts


@pytest.mark.parametrize(("level", "lacks"), [(None, True), (0.8, True), (1.0, False)])
def test_groundwater_on_the_wall_needs_its_uplift(level, lacks):
    soil = {"surface_z_m": 4, "unit_weight_kn_m3": 19, "earth_pressure_coefficient": 0.5}
    earth = {"segments": ["wall"], "against_normal": True, "earth": soil | {"groundwater_z_m": 1}}
    uplift = [water(level, "slab", against_normal=True)] if level else []
    result = run(tank(), [WEIGHT, earth, *uplift], stability={})
    assert checks(result.verdict.missing) == ({"flotation"} if lacks else set())


def tower(modulus):
    ground = {"modulus_kn_m3": modulus}
    parts = [
        segment("base", (0, 0), (2.2, 0), 0.8, subgrade=ground),
        segment("shaft", (1.5, 0), (1.5, 30), 0.2),
    ]
    return job(parts, [{"ring_load": {"point": at(1.5, 30), "z_kn_m": -400}}], stability={})


@pytest.mark.parametrize(("modulus", "fails"), [(12_000, True), (20_000, False)])
def test_a_tower_buckles_on_the_ground_and_as_a_mast(modulus, fails):
    """Timoshenko and Gere's column on a spring: x tan x = K L / EI, with x = L √(P / EI)."""
    result = solve(revolution=tower(modulus))
    load, bending = 1.4 * 400 * 3 * math.pi, 0.5 * MODULUS * math.pi * 1.5**3 * 0.2
    x = 30 * math.sqrt(float(assumed(result, "SWAY_INCLUDED")["factor"]) * load / bending)
    spring = modulus * math.pi * 2.2**4 / 4 * 30 / bending
    assert x * math.tan(x) < spring
    assert 1 / x**2 == approx(1 / spring + 1 / 2, rel=1e-3)  # Dunkerley's bound on it.
    assert ("sway" in checks(result.verdict.failures)) == fails


def test_sway_raises_the_winds_moment():
    result = solve(revolution=tower(40_000) | {"wind": WIND})
    wind, factor = result.revolution.wind, float(assumed(result, "SWAY_INCLUDED")["factor"])
    assert wind.overturning_knm == approx(wind.force_kn * 15.4 / (1 - 1 / factor))
    shaft = named(named(wind.sides, "windward").segments, "shaft")
    pull = wind.force_kn * 15 / (1 - 1 / factor) / (math.pi * 1.5**2)
    assert shaft.meridional_force_kn_m.start == approx(pull)


@pytest.mark.parametrize("base", ["FIXED", "MONOLITHIC"])
def test_a_plain_standpipe_on_soft_ground_topples_too(base):
    slab = {"thickness_m": 0.5, "subgrade": {"modulus_kn_m3": 5000}}
    sizes = {"radius_m": 1.5, "height_m": 20, "liquid": {"depth_m": 20}}
    assert "sway" in checks(tanks.run(base, **sizes, slab=slab, stability={}).verdict.failures)


def test_a_stiff_toe_feels_the_winds_linear_pressure():
    slab = {"thickness_m": 1.5, "overhang_m": 1.25, "subgrade": {"modulus_kn_m3": 50_000}}
    found = tanks.run(radius_m=2.5, height_m=20, slab=slab, wind=WIND).cylinder
    slope = found.wind.overturning_knm / (math.pi * 3.75**4 / 4)
    leeward, windward = (named(found.cases, side).toe for side in ("leeward", "windward"))
    assert leeward.soil_pressure_kpa.end == approx(slope * 3.75, rel=0.01)
    shear = slope * (3.75**3 - 2.5**3) / 3 / 2.5
    assert (-leeward.shear_kn_m.start, windward.shear_kn_m.start) == approx(
        (shear, shear), rel=0.01
    )


def test_backfill_gives_no_shelter_in_the_leak_test():
    more = {"wind": WIND, "stability": {"friction_angle_deg": 30}, "slab": SLAB, "roof": DOME}
    bare, buried = (tanks.run(**more, **soil).cylinder for soil in ({}, {"soil": SOIL}))
    test, full = named(buried.stability, "leak_test"), named(bare.stability, "full")
    assert (test.horizontal_kn, test.overturning_factor) == approx(
        (bare.wind.force_kn, full.overturning_factor)
    )
    assert named(buried.stability, "full").horizontal_kn == approx(buried.wind.force_kn)
    assert buried.wind.force_kn < bare.wind.force_kn / 2
