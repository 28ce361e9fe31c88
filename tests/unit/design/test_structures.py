import itertools
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import cisterna
from tests.support import ROOT, named, solve, warning_codes
from tests.unit.design.tanks import steel
from tests.unit.panels.building import panel, point, run, slab, wall

C30 = {"fck_mpa": 30}
CRUZ = {"radius_m": 21.9, "height_m": 8, "wall_thickness_m": 0.25, "liquid": {"depth_m": 8}}
CRUZ |= {"concrete": {"fck_mpa": 30, "elastic_modulus_mpa": 30500}, "base": "WALL_BASE_HINGED"}
BOX = {"length_m": 5, "width_m": 4, "height_m": 3, "wall_thickness_m": 0.25, "concrete": C30}
BOX |= {"base_thickness_m": 0.25, "liquid": {"depth_m": 3}, "subgrade": {"modulus_kn_m3": 3e4}}


@pytest.fixture(scope="module")
def viana():
    return cisterna.run(
        cisterna.load(ROOT / "examples" / "viana_elevated_tank.yaml")
    ).box_tank.design


@pytest.mark.parametrize(
    ("name", "place", "published"),
    [
        ("lid", "inner y span", 1.35),
        ("lid", "inner x span", 0.95),
        ("base", "outer y span", 4.98),
        ("base", "outer x span", 3.47),
        ("base", "inner y edge", 6.44),
        ("base", "inner x edge", 4.41),
        ("wall_south", "inner y edge", 6.44),
        ("wall_east", "inner y edge", 4.41),
    ],
)
def test_vianas_steel_for_bending_alone(viana, name, place, published):
    """Viana 2013, figures 4.7 to 4.10."""
    assert steel(viana, name, place).bending_steel_cm2_m == approx(published, rel=0.03)


def test_vianas_tank_adds_direct_tension_and_hangers(viana):
    base, foot = steel(viana, "base", "outer y span"), steel(viana, "wall_south", "inner y edge")
    assert base.strength_steel_cm2_m > base.bending_steel_cm2_m
    beam = named(viana.deep_beams, "wall_south")
    assert (beam.tie_force_kn, beam.hanger_steel_cm2_m) == approx((118.6, 1.27), rel=0.03)
    assert foot.required_steel_cm2_m == approx(
        foot.strength_steel_cm2_m + beam.hanger_steel_cm2_m / 2
    )
    assert viana.concrete_m3 == approx(0.15 * (2 * 5.05 * 4.26 + 2 * 9.31 * 2.45))
    assert viana.formwork_m2 == approx(2 * 5.05 * 4.26 + 4 * 9.31 * 2.45)
    bars = [i.count * i.length_m * math.pi * i.diameter_mm**2 / 4e6 for i in viana.schedule]
    assert viana.steel_kg == approx(7850 * sum(bars))
    assert {failure.split(": ")[1].split(",")[0] for failure in viana.failures} == {"durability"}


@settings(max_examples=10)
@given(st.floats(5, 20), st.floats(3, 8))
def test_a_full_fixed_tank_has_its_base_steel_on_the_wet_face(radius, height):
    tank = CRUZ | {"radius_m": radius, "height_m": height, "liquid": {"depth_m": height}}
    result = solve(
        cylinder=tank | {"base": "WALL_BASE_FIXED", "wall_thickness_m": 0.4, "design": {}}
    )
    design, liquid = result.cylinder.design, result.cylinder.cases[0]
    wet, dry = (steel(design, "wall", f"{face} y edge") for face in ("inner", "outer"))
    assert wet.bending_steel_cm2_m > 2 * dry.bending_steel_cm2_m
    bending = named(wet.checks, "bending")
    assert {v.symbol: v.value for v in bending.values}[
        "Md"
    ] <= -1.4 * liquid.moment_knm_m.start + 1e-6
    assert named(wet.checks, "crack_width").capacity == 0.2


def test_a_long_wall_is_designed_as_a_cantilever_with_its_weight_at_the_favourable_factor():
    design = solve(box_tank=BOX | {"length_m": 60, "design": {}}).box_tank.design
    foot = steel(design, "wall_north", "inner y edge")
    bending = named(foot.checks, "bending")
    assert {v.symbol: v.value for v in bending.values}["Md"] == approx(1.4 * 45, rel=0.05)
    assert bending.case_name == "full: 1G + 1.4L"


def test_twisting_moments_put_steel_in_the_corners_of_a_simple_slab():
    """Timoshenko, table 8: the corners twist by 0.0325 q a² for ν = 0.3."""
    concrete = C30 | {"poisson_ratio": 0.3}
    slabs = [panel("p", slab(0, 5, 0, 5), supports="SSSS")]
    design = run(slabs, {"pressure_kpa": -10}, concrete=concrete, design={}).shell.design
    values = named(steel(design, "p", "outer x edge").checks, "bending").values
    assert {v.symbol: v.value for v in values}["Md"] == approx(1.4 * 0.0325 * 250, rel=0.02)


@pytest.mark.parametrize("stretch", [1 - 1e-10, 1, 1 + 1e-10])
def test_round_off_does_not_choose_the_outer_layer_of_a_square_slab(stretch):
    slabs = [panel("p", slab(0, 5 * stretch, 0, 5), supports="SSSS")]
    design = run(slabs, {"pressure_kpa": -10}, concrete=C30, design={}).shell.design
    along_x, along_y = (steel(design, "p", f"inner {axis} span") for axis in "xy")
    assert along_x.effective_depth_m > along_y.effective_depth_m


def test_steel_over_a_point_support_does_not_depend_on_the_mesh():
    def over_the_column(refinement):
        result = run(
            [panel("p", slab(0, 8, 0, 8), supports="SSSS")],
            {"pressure_kpa": -10},
            concrete=C30,
            supports=[{"point": point((4, 4)), "fixed": ["FREEDOM_Z"]}],
            design={"averaging_width_m": 0.8},
            mesh_refinement=refinement,
        )
        return steel(result.shell.design, "p", "outer x edge").strength_steel_cm2_m

    assert over_the_column(1) == approx(over_the_column(2.5), rel=0.03)


def test_a_shell_knows_its_wet_face_and_drops_a_variable_load_that_helps():
    cases = [
        {"name": "water", "loads": [{"fluid": {"surface_z_m": 3, "gradient_kpa_m": 10}}]},
        {"name": "prop", "variable": True, "loads": [{"pressure_kpa": -4}]},
    ]
    walls = [panel("w", wall((0, 0), (2, 0), 3), 0.3, "CFFF")]
    result = run(walls, concrete=C30 | {"poisson_ratio": 0}, load_cases=cases, design={})
    foot = steel(result.shell.design, "w", "inner y edge")
    assert named(foot.checks, "bending").case_name == "full: 1.4 water"
    assert named(foot.checks, "crack_width").capacity == 0.2


def test_factored_uplift_does_not_float_a_tank_that_stands():
    soil = {"unit_weight_kn_m3": 18, "height_m": 3, "friction_angle_deg": 30}
    result = solve(box_tank=BOX | {"soil": soil | {"groundwater_height_m": 1.7}, "design": {}})
    assert "empty: 1G + 1.4E + 1.4W (uplift limited)" in result.box_tank.design.combinations


def tendons_of(result):
    return [{"height_m": t.height_m, "force_kn": t.force_kn} for t in result.prestress.tendons]


@pytest.mark.parametrize("base", ["HINGED", "SLIDING", "FIXED"])
def test_cruzs_tank_needs_at_most_his_tendons_and_has_no_hoop_tension(base):
    tank = CRUZ | {"base": f"WALL_BASE_{base}"}
    result = solve(cylinder=tank | {"prestress": {"tendon_force_kn": 458}}).cylinder
    assert len(result.prestress.tendons) <= 16
    assert named(result.prestress.checks, "hoop_compression").passes
    plain = solve(cylinder=tank | {"tendons": tendons_of(result)}).cylinder
    assert named(plain.cases, "full").hoop_force_kn_m.max <= 1e-6
    gaps = np.diff([0, *(tendon.height_m for tendon in result.prestress.tendons), 8])
    assert 0.15 - 1e-9 <= gaps.min() <= gaps.max() <= 1.5 + 1e-9


def test_a_residual_compression_is_left_and_the_sequence_beats_going_up():
    asked = {"tendon_force_kn": 458, "residual_compression_mpa": 1}
    result = solve(cylinder=CRUZ | {"base": "WALL_BASE_SLIDING", "prestress": asked}).cylinder
    assert named(result.cases, "full").hoop_force_kn_m.max <= -250
    # Statics: the tendons must supply the whole ring force, (γ H² R / 2 + σ t H) / P.
    assert len(result.prestress.tendons) == math.ceil((320 * 21.9 + 2000) / 458)
    found = result.prestress
    peak = max(-found.least_moment_knm_m.min, found.greatest_moment_knm_m.max)
    assert peak < found.bottom_up_peak_knm_m / 2
    assert sorted(found.sequence) == list(range(len(found.tendons)))


def test_tendons_that_are_too_weak_fail_as_a_result():
    result = solve(cylinder=CRUZ | {"prestress": {"tendon_force_kn": 50, "min_spacing_m": 0.3}})
    assert not named(result.cylinder.prestress.checks, "hoop_compression").passes
    assert "DESIGN_FAILS" in warning_codes(result)


def test_losses_by_hand():
    jacking = {"force_kn": 580, "area_mm2": 400, "friction_coefficient": 0.07}
    jacking["wobble_coefficient"] = 0.001
    found = solve(cylinder=CRUZ | {"prestress": {"jacking": jacking}, "design": {}}).cylinder
    lost, length = found.prestress.losses, 21.9 * math.pi / 2
    along = np.linspace(0, length, 10**5)
    assert lost.friction_kn == approx(
        580 * (1 - np.exp(-(0.07 / 21.9 + 0.001) * along).mean()), rel=1e-4
    )
    assert lost.anchorage_set_kn == approx(80000 * 0.006 / length)
    assert 0.9 * 80000 * 4e-4 < lost.shrinkage_kn < 80000 * 4e-4
    assert lost.final_force_kn == approx(580 - sum(value for _, value in lost.ListFields()[:6]))
    assert found.prestress.passes
    assert found.design.tendons_m == approx(4 * length * len(found.prestress.tendons))


RING = {"radius_m": 7, "height_m": 3.5, "pressure_kpa": 35}
WALL = {"thickness_m": 0.25, "concrete": C30}


def test_capacities_from_bars_by_hand():
    bars = {"diameter_mm": 10, "spacing_cm": 10}
    given_bars = dict.fromkeys(("hoop_bars", "inner_vertical_bars", "outer_vertical_bars"), bars)
    found = solve(collapse=RING | {"base": "WALL_BASE_FIXED", "wall": WALL | given_bars}).collapse
    force, block = 7.854 * 43.478, 850 * 30 / 1.4
    assert found.capacity.hoop_tension_kn_m == approx(2 * force, rel=1e-4)
    assert found.capacity.inner_moment_knm_m == approx(force * (0.19 - force / block / 2), rel=1e-4)


@pytest.mark.parametrize("base", ["SLIDING", "HINGED", "FIXED"])
def test_the_design_curve_just_carries_the_pressure(base):
    job = RING | {"base": f"WALL_BASE_{base}", "wall": WALL, "design_curve": True}
    found = solve(collapse=job).collapse
    assert found.load_factor == approx(1, rel=1e-3)
    assert found.least_steel == min(found.curve, key=lambda item: item.steel_cm2_m)
    ring, crushing = 35 * 7, found.capacity.hoop_compression_kn_m
    for item in found.curve if base == "SLIDING" else ():
        # Scheffer, equation 71.
        cone = ring / 4 * (8 * crushing + 3 * ring) / (ring + 3 * crushing)
        hinge = ring * (1 - (3 * item.moment_knm_m / (2 * 35 * 3.5**2)) ** (1 / 3))
        assert item.hoop_tension_kn_m == approx(max(cone, hinge), rel=2e-3)


PRICES = {"concrete_price_per_m3": 600, "formwork_price_per_m2": 90, "steel_price_per_kg": 9}
SILO = CRUZ | {"radius_m": 9, "height_m": 5, "liquid": {"depth_m": 5}}
SILO |= {"base": "WALL_BASE_MONOLITHIC", "slab": {"subgrade": {"modulus_kn_m3": 5e4}}}


@pytest.mark.parametrize("kind", ["box_tank", "cylinder"])
def test_sizing_equals_an_exhaustive_search(kind):
    def tank(walls, base, design):
        if kind == "box_tank":
            return BOX | {"wall_thickness_m": walls, "base_thickness_m": base, "design": design}
        return SILO | {
            "wall_thickness_m": walls,
            "slab": SILO["slab"] | {"thickness_m": base},
            "design": design,
        }

    costs = {}
    for size in itertools.product((0.11, 0.2, 0.29), repeat=2):
        design = getattr(solve(**{kind: tank(*size, {})}), kind).design
        if design.passes:
            costs[size] = 600 * design.concrete_m3 + 90 * design.formwork_m2 + 9 * design.steel_kg
    span = {"min_m": 0.11, "max_m": 0.29, "step_m": 0.09}
    sizing = {"sizing": PRICES | {"wall": span, "base": span}}
    sized = getattr(solve(**{kind: tank(0, 0, sizing)}), kind).design.sized
    assert 0 < len(costs) < 9
    assert (sized.wall_thickness_m, sized.base_thickness_m) == min(costs, key=costs.get)
    assert sized.cost == approx(min(costs.values()))
    assert "against" in sized.governing_check


def test_when_no_size_passes_the_thickest_is_reported():
    sizing = {"sizing": PRICES | {"wall": {"min_m": 0.05, "max_m": 0.1}}}
    result = solve(box_tank=BOX | {"design": sizing})
    assert {"NO_SIZE_PASSES", "DESIGN_FAILS"} <= warning_codes(result)
    assert result.box_tank.design.sized.wall_thickness_m == 0.1
