"""Stability against statics by hand, each check from both sides of its limit."""

import math

import pytest
from pytest import approx

from cisterna.errors import InvalidInputError, UnsolvableError
from tests.support import named, solve, warning_codes
from tests.unit.design.tanks import (
    C35,
    FILL,
    GROUND,
    OPEN_BOX,
    as_shell,
    failed,
    missing,
    outcome,
    stored_job,
)
from tests.unit.panels.building import line, panel, slab

BY_HAND = OPEN_BOX | {"methods": ["METHOD_ISOLATED_PLATES"]}
PLAN, CONCRETE = 10.3 * 6.3, 25 * (10.3 * 6.3 * 0.4 + 32 * 0.3 * 3.8)
"""The real solids of the open box."""


def in_groundwater(table, **more):
    return solve(box_tank=BY_HAND | {"soil": FILL | {"groundwater_height_m": table}} | more)


def test_a_box_that_floats_is_refused_though_its_mid_surfaces_would_stay_down():
    assert approx(1.106, abs=1e-3) == 25 * (60 * 0.4 + 32 * 0.3 * 4) / (60 * 23.5)
    assert approx(0.943, abs=1e-3) == CONCRETE / (PLAN * 25.5)
    with pytest.raises(UnsolvableError, match=r"factor of safety of 0\.94"):
        in_groundwater(2.35)


@pytest.mark.parametrize(("margin", "failures"), [(0.999, []), (1.001, ["flotation"])])
def test_the_required_factor_against_flotation(margin, failures):
    factor = CONCRETE / (PLAN * 22)
    result = in_groundwater(2, stability={"required": [{"flotation_factor": margin * factor}]})
    empty = named(result.box_tank.stability, "empty")
    assert (empty.flotation_factor, empty.passes) == (approx(factor), not failures)
    assert (failed(result), result.verdict.utilisation) == (failures, approx(margin))


def test_a_design_checks_flotation_without_live_load_and_without_being_asked():
    lid = {"thickness_m": 0.2, "joint": "JOINT_MONOLITHIC", "live_load_kpa": 5}
    result = in_groundwater(2.8, lid=lid, design={})
    weight = CONCRETE + 5 * PLAN - 25 * 32 * 0.3 * 0.1
    assert named(result.box_tank.stability, "empty").flotation_factor == approx(
        weight / (30 * PLAN)
    )
    assert "flotation" in failed(result)
    assert not result.box_tank.design.passes
    assert result.assumptions[-1].code == "NO_MARGIN_ON_FLOTATION"


def test_sizing_skips_the_sizes_that_float():
    job = stored_job("sizing_floats")["box_tank"] | {"mesh_refinement": 0.4}
    result = solve(box_tank=job)
    sized = result.box_tank.design.sized
    wall, base = sized.wall_thickness_m, sized.base_thickness_m
    plan = (10 + wall) * (6 + wall)
    factor = 25 * (plan * base + 32 * wall * (4 - base / 2)) / (plan * (23.5 + 5 * base))
    assert named(result.box_tank.stability, "empty").flotation_factor == approx(factor)
    assert (factor >= 1, failed(result)) == (True, [])
    assert "floats" in sized.governing_check


def test_a_shells_design_fails_a_tank_that_floats_only_when_empty():
    job = as_shell(OPEN_BOX | {"soil": FILL | {"groundwater_height_m": 2.6}, "design": {}})
    result = solve(shell=job | {"mesh_refinement": 0.25})
    [finding] = [one for one in result.verdict.failures if one.check == "flotation"]
    assert float(finding.values["factor"]) == approx(1560 / (60 * 28))
    assert finding.place.startswith("empty")
    assert result.shell.stability[0].passes


@pytest.mark.parametrize("block", ["design", "stability"])
@pytest.mark.parametrize(("margin", "fails"), [(1.001, False), (0.999, True)])
def test_ground_pressure_takes_in_the_live_load(block, margin, fails):
    lid = {"thickness_m": 0.25, "joint": "JOINT_MONOLITHIC", "live_load_kpa": 20}
    box = BY_HAND | {"length_m": 6, "width_m": 4, "height_m": 3, "wall_thickness_m": 0.25}
    box |= {"base_thickness_m": 0.3, "liquid": {"depth_m": 2.8}, "lid": lid}
    pressure = 25 * 0.55 + 20 + (25 * 20 * 0.25 * 2.725 + 5.75 * 3.75 * 26.5) / (6.25 * 4.25)
    result = solve(
        box_tank=box | {block: {}, "subgrade": {"allowable_pressure_kpa": margin * pressure}}
    )
    assert named(result.box_tank.stability, "full").max_pressure_kpa == approx(pressure)
    assert ("ground_pressure" in failed(result)) == fails


def test_groundwater_is_not_counted_on_to_relieve_the_ground():
    box = OPEN_BOX | {"base_overhang_m": 1, "soil": FILL | {"groundwater_height_m": 2}}
    result = solve(box_tank=box | {"stability": {"allowable_pressure_kpa": 60}})
    dry = (96 * 10 + 25 * 32 * 0.3 * 3.8 + 9.7 * 5.7 * 36 + (96 - PLAN) * 19 * 3.8) / 96
    assert named(result.box_tank.stability, "full").max_pressure_kpa == approx(dry - 22)
    assert float(result.verdict.failures[0].values["pressure_kpa"]) == approx(dry)


@pytest.mark.parametrize(("table", "flood"), [(4.5, 0), (5.65, 0.5)])
def test_groundwater_above_the_lid(table, flood):
    """With 1 m of earth on a lid whose top is at 4.15 m."""
    lid = {"thickness_m": 0.3, "joint": "JOINT_MONOLITHIC", "earth_depth_m": 1}
    box = OPEN_BOX | {"lid": lid, "base_overhang_m": 1.5, "stability": {}}
    result = solve(box_tank=box | {"soil": FILL | {"groundwater_height_m": table}}).box_tank
    toe, over_toe = 117 - PLAN, max(table - 5, 0)
    weight = 25 * (117 * 0.4 + PLAN * 0.3 + 32 * 0.3 * 3.65) + PLAN * (19 + 10 * flood)
    weight += toe * (19 * 4.8 + 10 * over_toe)
    uplift = 117 * 10 * (table + 0.2)
    assert named(result.stability, "empty").flotation_factor == approx(weight / uplift)
    modelled = 25 * (117 * 0.4 + 60 * 0.3 + 32 * 0.3 * 4) + 60 * 19 + 57 * 95 + 1170 * over_toe
    assert named(result.fem.cases, "empty").vertical_reaction_kn == approx(modelled - uplift)


SILO = {
    "radius_m": 8,
    "height_m": 6,
    "wall_thickness_m": 0.3,
    "concrete": C35,
    "liquid": {"depth_m": 6},
}
SILO |= {"base": "WALL_BASE_MONOLITHIC", "slab": {"thickness_m": 0.6, "subgrade": GROUND}}


def test_a_backfilled_cylinder_bears_hardest_in_its_leak_test():
    soil = FILL | {"groundwater_height_m": 2}
    result = solve(cylinder=SILO | {"soil": soil, "stability": {"allowable_pressure_kpa": 72}})
    inner = (7.85 / 8.15) ** 2
    concrete = 25 * (0.6 + 5.7 * (1 - inner))
    empty, full, leak_test = result.cylinder.stability
    assert empty.flotation_factor == approx(concrete / 23)
    assert (leak_test.name, leak_test.max_pressure_kpa) == (
        "leak_test",
        approx(concrete + 57 * inner),
    )
    assert (full.passes, leak_test.passes, failed(result)) == (True, False, ["ground_pressure"])


def test_water_above_an_open_wall_presses_with_its_whole_head_and_is_warned_of():
    """On a sliding wall a linear pressure is pure hoop force, p R."""
    tank = {"radius_m": 4, "height_m": 5, "wall_thickness_m": 0.2, "concrete": C35}
    soil = FILL | {"height_m": 0, "groundwater_height_m": 7}
    result = solve(cylinder=tank | {"base": "WALL_BASE_SLIDING", "soil": soil, "design": {}})
    hoop = named(result.cylinder.cases, "soil").hoop_force_kn_m
    assert (hoop.start, hoop.end) == approx((-280, -80))
    assert "GROUNDWATER_OVER_WALLS" in warning_codes(result)
    assert "flotation" in missing(result)


def block(*loads, variable=(), **more):
    """A mat of 6 x 4 m that weighs 240 kN."""
    cases = [{"name": "G", "loads": [{"self_weight": True}, *loads]}]
    cases += [{"name": "Q", "variable": True, "loads": list(variable)}] * bool(variable)
    together = [{"name": "c", "factors": {case["name"]: 1 for case in cases}}]
    base = panel("base", slab(0, 6, 0, 4), 0.4, subgrade=GROUND)
    job = {"concrete": C35, "panels": [base], "load_cases": cases, "combinations": together}
    return solve(shell=job | {"mesh_size_m": 0.25} | more)


PUSH = {"area_load": {"x_kpa": 2.5}}
DOWN = {"area_load": {"z_kpa": -6}}


@pytest.mark.parametrize(("on_cohesion", "failures"), [(4.7, []), (4.9, ["sliding"])])
def test_sliding_takes_one_factor_on_friction_and_another_on_cohesion(on_cohesion, failures):
    """(240 tan φ / 1.5 + 24 c / Fc) / 60, with tan φ = 0.25 and c = 4, is 1 at Fc = 4.8."""
    ground = {"friction_angle_deg": math.degrees(math.atan(0.25)), "cohesion_kpa": 4}
    required = {"friction_factor": 1.5, "cohesion_factor": on_cohesion}
    result = block(PUSH, variable=[DOWN], stability=ground | {"required": [required]})
    [found] = result.shell.stability
    assert found.sliding_factor == approx((60 + 96) / 60)
    assert found.factored_sliding_ratio == approx((40 + 96 / on_cohesion) / 60)
    assert failed(result) == failures


@pytest.mark.parametrize(("least", "failures"), [(3.99, []), (4.01, ["sliding"])])
def test_the_overall_factor_against_sliding(least, failures):
    asked = {"friction_angle_deg": 45, "required": [{"sliding_factor": least}]}
    assert failed(block(PUSH, stability=asked)) == failures


def test_a_factor_on_friction_needs_the_angle():
    with pytest.raises(InvalidInputError, match=r"stability\.friction_angle_deg"):
        block(stability={"required": [{"friction_factor": 1.5}]})


@pytest.mark.parametrize("asked", ["stability", "design"])
def test_a_horizontal_load_with_no_friction_angle_is_incomplete(asked):
    result = block(PUSH, **{asked: {}})
    assert (outcome(result), missing(result)) == ("INCOMPLETE", ["sliding"])
    assert "friction_angle_deg" in result.verdict.missing[0].message
    assert outcome(block(**{asked: {}})) == "PASSES"


@pytest.mark.parametrize(
    ("required", "failures"),
    [
        ({"overturning_factor": 1.99, "max_open_share": 0.251}, []),
        ({"overturning_factor": 2.01}, ["overturning"]),
        ({"max_open_share": 0.249}, ["open_share"]),
    ],
)
def test_overturning_and_the_open_share_get_no_help_from_a_variable_load(required, failures):
    """360 kNm puts 240 kN at 1.5 m from the edge, so 4.5 m of the 6 stay in contact."""
    couple = {"line_load": {"line": line((3, 0), (3, 4)), "my_knm_m": 90}}
    result = block(couple, variable=[DOWN], stability={"required": [required]})
    [found] = result.shell.stability
    assert (found.overturning_factor, found.open_share) == approx((2, 0.25))
    assert failed(result) == failures


def test_a_design_that_only_its_supports_hold_down_is_incomplete():
    anchors = [{"line": line((x, 0), (x, 4)), "fixed": ["FREEDOM_Z"]} for x in (0, 6)]
    result = block({"area_load": {"z_kpa": 12}}, supports=anchors, design={})
    assert (failed(result), missing(result)) == ([], ["flotation"])


def test_a_job_that_asks_only_for_prestress_cannot_pass_afloat():
    anchored = {"thickness_m": 0.3, "subgrade": GROUND | {"compression_only": False}}
    job = SILO | {"prestress": {"tendon_force_kn": 300}, "soil": FILL | {"groundwater_height_m": 4}}
    assert "flotation" in failed(solve(cylinder=job | {"slab": anchored}))
    assert missing(solve(cylinder=job | {"slab": None, "base": "WALL_BASE_SLIDING"})) == [
        "flotation"
    ]


POND = {"fluid": {"surface_z_m": 2, "gradient_kpa_m": -10}}
"""480 kN of water on the mat."""


def test_a_design_must_not_slide_when_its_liquid_is_gone():
    asked = {"friction_angle_deg": 45, "required": [{"sliding_factor": 5}]}
    assert failed(block(PUSH, POND, stability=asked)) == []
    result = block(PUSH, POND, stability=asked, design={})
    assert (failed(result), float(result.verdict.failures[0].values["factor"])) == (
        ["sliding"],
        approx(4),
    )


def test_a_factored_combination_is_checked_for_flotation_without_its_liquid():
    loads = {"G": {"self_weight": True}, "L": POND, "U": {"area_load": {"z_kpa": 12}}}
    cases = [{"name": name, "loads": [load]} for name, load in loads.items()]
    factored = {"name": "ULS", "factored": True, "factors": dict.fromkeys(loads, 1.35)}
    result = block(load_cases=cases, combinations=[factored], design={})
    assert float(result.verdict.failures[0].values["factor"]) == approx(10 / 12)


def test_a_variable_load_that_pushes_does_not_also_hold_down():
    result = block(variable=[PUSH, DOWN], stability={"friction_angle_deg": 45})
    assert result.shell.stability[0].sliding_factor == approx(240 / 60)


@pytest.mark.parametrize(
    ("freedom", "lacking"), [("X", []), ("Y", ["sliding"]), ("Z", ["sliding"])]
)
def test_only_a_support_against_the_load_spares_the_check_of_sliding(freedom, lacking):
    held = [{"line": line((6, 0), (6, 4)), "fixed": [f"FREEDOM_{freedom}"]}]
    assert missing(block(PUSH, supports=held, design={})) == lacking


def test_a_design_that_only_pulling_ground_keeps_upright_is_incomplete():
    couple = {"line_load": {"line": line((3, 0), (3, 4)), "my_knm_m": 200}}
    base = panel("base", slab(0, 6, 0, 4), 0.4, subgrade=GROUND | {"compression_only": False})
    assert missing(block(couple, panels=[base], design={})) == ["overturning"]
