"""Wind on round tanks, against the statics of a cantilever; and exclusive groups."""

import math

import pytest
from pytest import approx

from cisterna.errors import InvalidInputError
from cisterna.v1.design_pb2 import DesignResult
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import named, solve, warning_codes
from tests.unit.revolution import meridians
from tests.unit.revolution.meridians import TURN, WEIGHT, R, Z, held, segment
from tests.unit.revolution.tanks import DOME, SOIL, checks, run

UP = DesignResult.DIRECTION_Y
WIND = {"speed_m_s": 45, "force_coefficient": 0.8}
TOWER = {"radius_m": 1.5, "height_m": 25, "liquid": {"depth_m": 10}, "wind": WIND}


def test_the_forces_are_a_cantilevers():
    found = run("FIXED", wind=WIND, soil=SOIL | {"height_m": 1}).cylinder
    force = 0.8 * found.wind.pressure_kpa * 20.25 * 4
    assert (found.wind.force_kn, found.wind.overturning_knm) == approx((force, 3 * force))
    pull = 3 * force / (math.pi * 10**2)
    assert named(found.cases, "windward").vertical_force_kn_m == approx(pull)
    assert named(found.cases, "leeward").vertical_force_kn_m == approx(-pull)
    assert found.wind.roof_suction_kn == 0


def test_stability_has_the_wind_when_empty_and_when_full():
    result = run(wind=WIND, roof=DOME, stability={"friction_angle_deg": 30})
    wind = result.cylinder.wind
    assert wind.roof_suction_kn == approx(wind.pressure_kpa * 100 * math.pi)
    area, modulus = math.pi * 10.125**2, math.pi * 10.125**3 / 4
    for found in result.cylinder.stability:
        suction = wind.pressure_kpa * area  # The real roof reaches the wall's outer face.
        held_down = found.weight_kn - suction
        tipping = wind.overturning_knm + suction * 10.125
        assert found.overturning_factor == approx(found.weight_kn * 10.125 / tipping, rel=1e-3)
        assert found.sliding_factor == approx(held_down * math.tan(math.pi / 6) / wind.force_kn)
        greatest = found.weight_kn / area + wind.overturning_knm / modulus
        assert found.max_pressure_kpa == approx(greatest, rel=1e-3)
    assert result.verdict.outcome == Verdict.OUTCOME_PASSES
    assert {"WIND_STATIC", "WIND_ALL_ROUND"} <= {one.code for one in result.assumptions}


def test_a_slender_tank_overturns_and_sliding_needs_friction():
    assert "overturning" in checks(run(**TOWER | {"height_m": 40}, stability={}).verdict.failures)
    assert checks(run(wind=WIND, design={}).verdict.missing) == {"sliding"}


def test_tension_in_a_support_is_never_passed_in_silence():
    assert "SUPPORT_IN_TENSION" not in warning_codes(run("FIXED", wind=WIND))
    tall = TOWER | {"height_m": 30}
    assert "SUPPORT_IN_TENSION" in warning_codes(run("FIXED", **tall))
    result = run("FIXED", **tall, design={})
    wind = result.cylinder.wind
    pull = 1.4 * wind.overturning_knm / (math.pi * 1.5**2) - 25 * 0.25 * 30
    assert wind.support_tension_kn_m == approx(pull)
    assert "support_tension" in checks(result.verdict.missing)
    vertical = [z.steel for z in result.cylinder.design.zones if z.direction == UP]
    assert max(one.strength_steel_cm2_m for one in vertical) >= pull / 2 / 43.5


def test_an_open_wall_may_buckle_or_turn_oval():
    thin = {"radius_m": 40, "height_m": 15, "wall_thickness_m": 0.14, "design": {}}
    assert "slenderness" not in checks(run("FIXED", **thin).verdict.failures)
    assert "slenderness" in checks(run("FIXED", **thin, wind=WIND).verdict.failures)
    assert "ovalling" in checks(run("SLIDING", wind=WIND, design={}).verdict.missing)


def test_a_tank_on_a_shaft_sends_its_moment_down_it_and_shields_what_is_inside():
    parts = [
        segment("shaft", (2, 0), (2, 20), 0.2),
        segment("cone", (2, 20), (5, 23), 0.2),
        segment("wall", (5, 23), (5, 27), 0.2),
        segment("floor", (0, 20), (2, 20), 0.2),
        segment("well", (1, 20), (1, 26), 0.2),
    ]
    loads = [WEIGHT, meridians.water(25, "floor", "cone", "wall")]
    result = meridians.run(parts, loads, [held((2, 0), R, Z, TURN)], wind=WIND)
    wind = result.revolution.wind
    assert wind.force_kn == approx(0.8 * wind.pressure_kpa * (4.2 * 20 + 7.2 * 3 + 10.2 * 4))
    assert wind.roof_suction_kn == 0
    windward = named(wind.sides, "windward")
    assert windward.reactions[0].z_kn_m == approx(-wind.overturning_knm / (4 * math.pi))
    assert named(windward.segments, "well").meridional_force_kn_m.max == approx(0, abs=1e-6)
    assert "WIND_GROUND_ASSUMED" in warning_codes(result)


def seasons(**more):
    cases = [{"name": "weight", "loads": [WEIGHT]}] + [
        {"name": name, "exclusive_group": "season", "loads": [{"temperature": change}] * 2}
        for name, change in (("hot", {"uniform_celsius": 5}), ("cold", {"uniform_celsius": -3}))
    ]
    return meridians.job(meridians.tank(), [], load_cases=cases, **more)


def test_the_cases_of_a_group_take_turns():
    found = solve(revolution=seasons(design={})).revolution
    assert [one.name for one in found.cases] == ["all, hot", "all, cold"]
    assert not any("hot" in name and "cold" in name for name in found.design.combinations)
    assert any("cold" in name for name in found.design.combinations)


def test_a_group_is_neither_summed_nor_always_there():
    both = [{"name": "both", "factors": {"hot": 1, "cold": 1}}]
    with pytest.raises(InvalidInputError, match="never act together"):
        solve(revolution=seasons(combinations=both))
    fields = seasons()
    fields["load_cases"][0]["exclusive_group"] = "other"
    with pytest.raises(InvalidInputError, match=r"load_cases\.0\.exclusive_group"):
        solve(revolution=fields)
