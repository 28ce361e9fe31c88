"""Barth (2022), section 3.3.4, and the rigid-body checks by statics."""

import pytest
from pytest import approx

import cisterna
from tests.support import ROOT, named, solve, warning_codes
from tests.unit.panels.building import GROUND, line, moments, of, panel, point, run, slab, wall


@pytest.fixture(scope="module")
def intake():
    return cisterna.run(cisterna.load(ROOT / "examples" / "intake.yaml")).shell


@pytest.mark.parametrize(
    ("case", "name", "pressure"),
    [
        ("CCN", "right_wall", -17.41),
        ("CCE", "left_wall", 3.68),
        ("CCL1", "right_wall", -19.63),
        ("CCN", "base", -9.45),
        ("CCE", "base", -7.43),
        ("CCL1", "base", 14.30),
        ("CCL2", "base", -34.10),
        ("CCN", "deck", -43.75),
    ],
)
def test_barths_factored_loads(intake, case, name, pressure):
    found = named(named(intake.isolated_plates, case).panels, name)
    assert found.mean_pressure_kpa == approx(pressure, abs=0.011)


@pytest.mark.parametrize(
    ("load", "pressure"),
    [
        ({"fluid": {"surface_z_m": 2.45, "gradient_kpa_m": 10}}, 5.40),
        ({"fluid": {"surface_z_m": 4.85, "gradient_kpa_m": 10}}, 21.19),
        (
            {"earth": {"surface_z_m": 5.55, "unit_weight_kn_m3": 18, "friction_angle_deg": 40}},
            17.84,
        ),
    ],
)
def test_barths_equivalent_uniform_loads(load, pressure):
    result = run([panel("w", wall((0, 0), (4, 0), 5.55), supports="CCFC")], load, hand_method={})
    assert result.shell.isolated_plates[0].panels[0].mean_pressure_kpa == approx(pressure, abs=0.01)


@pytest.mark.parametrize("start", [0, 1], ids=["load along y", "load along x"])
@pytest.mark.parametrize(
    ("loading", "sap2000"), [("EQUIVALENT_UNIFORM", (3.09, 1.98)), ("TRUE", (3.19, 2.55))]
)
def test_barths_simple_plate(loading, sap2000, start):
    triangle = {"plan_pressure": line((0, 0), (0, 4)) | {"end_kpa": 10}}
    vertices = (slab(0, 3, 0, 4) * 2)[start : start + 4]
    result = run(
        [panel("p", vertices, supports="SSSS")],
        triangle,
        hand_method={"loading": f"LOADING_{loading}"},
    )
    by_hand = moments(result.shell.isolated_plates[0].panels[0])[:, 4]
    assert by_hand[:: -1 if start else 1] == approx(sap2000, rel=0.01)
    if loading == "TRUE":
        differences = [row.difference_percent for row in result.shell.comparisons]
        assert differences == approx([0] * 15, abs=1)
        assert "deflection_mm" in {row.quantity for row in result.shell.comparisons}


def test_edge_conditions_are_read_from_the_joints(intake):
    panels = named(intake.isolated_plates, "CCL1").panels
    head, side, base = (named(panels, name) for name in ("head_wall", "right_wall", "base"))
    assert [reaction.total_kn != 0 for reaction in head.reactions] == [True, True, False, True]
    # The base's normal points in and the wall's out, so one moment has two signs.
    assert side.my_knm_m.start == approx(-base.my_knm_m.start)
    assert named(named(intake.isolated_plates, "CCN").panels, "base").deflection_mm.max == 0


def test_the_hand_method_says_what_it_leaves_out():
    panels = [panel("p", slab(0, 3, 0, 4), supports="SSSS", openings=[slab(1, 2, 1, 2)])]
    result = run(panels, {"point_load": {"point": point((0.5, 3)), "z_kn": 1}}, hand_method={})
    assert {"HAND_METHOD_SKIPS_PANEL", "HAND_METHOD_SKIPS_LOADS"} <= warning_codes(result)


def test_an_envelope_names_its_combination(intake):
    row = next(e for e in intake.envelopes if (e.panel, e.quantity) == ("right_wall", "my_knm_m"))
    maxima = {case.name: named(case.panels, "right_wall").my_knm_m.max for case in intake.cases}
    assert (row.max, row.max_case) == (max(maxima.values()), max(maxima, key=maxima.get))


def test_stability_takes_the_loads_without_the_conditions_factor(intake):
    for case, checked, factor in zip(
        intake.cases, intake.stability, (1.4, 1.1, 1.1, 1.1), strict=True
    ):
        assert case.vertical_reaction_kn == approx(factor * (checked.weight_kn - checked.uplift_kn))


def test_a_gravity_wall_by_statics():
    """A base 3 x 2 m of 150 kN, a stem of 75 kN at its middle, and 3 m of water with uplift."""
    panels = [
        panel("base", slab(0, 3, 0, 2, 7), 1.0, subgrade=GROUND),
        panel("stem", wall((1.5, 0), (1.5, 2), 10, 7), 0.5),
    ]
    result = run(
        panels,
        {"self_weight": True},
        {"panels": ["stem"], "fluid": {"surface_z_m": 10, "gradient_kpa_m": 10}},
        {"panels": ["base"], "plan_pressure": line((0, 0), (3, 0)) | {"start_kpa": 20}},
        concrete={"elastic_modulus_mpa": 30000, "poisson_ratio": 0},
        stability={"friction_angle_deg": 45, "required": [{"sliding_factor": 2}]},
    )
    found = result.shell.stability[0]
    assert (found.flotation_factor, found.sliding_factor) == approx((225 / 60, 165 / 90))
    assert found.overturning_factor == approx(225 * 1.5 / (90 * 1 + 60 * 2))
    to_toe = (225 * 1.5 - 210) / 165
    assert found.open_share == approx(1 - to_toe)
    assert found.max_pressure_kpa == approx(2 * 165 / (3 * to_toe * 2))
    assert result.shell.cases[0].contact_fraction == approx(to_toe, rel=0.02)
    assert (found.passes, len(found.failures)) == (False, 1)
    assert "STABILITY_FAILS" in warning_codes(result)
    assert of(result, "stem").my_knm_m.start == approx(-45, rel=0.03)


def test_a_two_cell_tank_by_statics():
    result = cisterna.run(cisterna.load(ROOT / "examples" / "two_cell_tank.yaml")).box_tank
    area = 10.2 * 5.2
    # The real solids: outer plan 9.25 x 4.25, and walls 2.75 m clear between the slabs.
    outer, cell = 9.25 * 4.25, 4.25 * 3.75
    concrete = 25 * (area * 0.3 + outer * 0.2 + (outer - 2 * cell) * 2.75)
    weight = concrete + 19 * (outer * 0.4 + (area - outer) * 3.25)
    assert named(result.stability, "empty").flotation_factor == approx(weight / (21.5 * area))
    one, water = named(result.stability, "full_10"), 25.5 * cell
    mean, tilt = (weight + water) / area - 21.5, water * 2.25 / (5.2 * 10.2**2 / 6)
    live = 5 + 1.5 * outer / area
    assert (one.min_pressure_kpa, one.max_pressure_kpa) == approx((mean - tilt, mean + tilt + live))
    # The analysis takes the mid-surfaces.
    modelled = 25 * (area * 0.3 + 36 * 0.2 + 30 * 3 * 0.25) + 19 * (36 * 0.4 + (area - 36) * 3.4)
    left, right = (named(result.fem.cases, name) for name in ("full_10", "full_01"))
    assert left.vertical_reaction_kn == approx(modelled + 486 + (5 - 21.5) * area + 1.5 * 36)
    pushed = [moments(named(case.panels, "divider_x1"))[:, :3] for case in (left, right)]
    assert pushed[0] == approx(-pushed[1])
    assert pushed[0][1, 1] < 0 < pushed[0][1, 0]


@pytest.mark.parametrize("support", [{"subgrade": GROUND}, {"columns": {"width_m": 0.3}}])
def test_six_cells_get_checks_stripes_and_single_cells(support):
    tank = {"length_m": 9, "width_m": 6, "height_m": 2, "mesh_size_m": 0.25} | support
    tank |= {"wall_thickness_m": 0.2, "base_thickness_m": 0.2, "concrete": {"fck_mpa": 30}}
    tank |= {"liquid": {"depth_m": 2}, "dividing_walls": [{"x_m": 6}, {"y_m": 2}, {"x_m": 3}]}
    cases = solve(box_tank=tank).box_tank.fem.cases
    water = {case.name: case.vertical_reaction_kn - cases[0].vertical_reaction_kn for case in cases}
    assert len(water) == 2 + 6 + 12
    assert (water["full_101010"], water["full_000001"]) == approx((20 * 24, 20 * 12))
    assert max(case.equilibrium_residual for case in cases) < 1e-8


def test_a_buried_cylinder_by_statics():
    """A uniform surcharge on a sliding wall is pure hoop compression, K q R."""
    soil = {"unit_weight_kn_m3": 18, "height_m": 30, "earth_pressure_coefficient": 0.5}
    tank = {"radius_m": 4, "height_m": 30, "wall_thickness_m": 0.2, "concrete": {"fck_mpa": 30}}
    tank |= {"base": "WALL_BASE_SLIDING", "slab": {"thickness_m": 0.4, "subgrade": GROUND}}

    def result(**more):
        return solve(cylinder=tank | {"soil": soil | more, "stability": {}}).cylinder

    def hoop(**more):
        spread = named(result(**more).cases, "soil").hoop_force_kn_m
        return spread.start, spread.centre, spread.end

    assert hoop(surcharge_kpa=10) == approx([value - 20 for value in hoop()])
    halves = hoop(surcharge_kpa=10, height_m=15)[1] - hoop(height_m=15)[1]
    assert halves == approx(-10)
    wall = 25 * 29.8 * (4.1**2 - 3.9**2) / 4.1**2
    assert result(groundwater_height_m=5).stability[0].flotation_factor == approx((10 + wall) / 52)
