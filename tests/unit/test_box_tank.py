import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from cisterna.analyses import runner
from cisterna.errors import InvalidInputError, UnsolvableError
from cisterna.limits import Limits
from tests.support import analysis, named, solve, warning_codes

TELES = {
    "length_m": 4.5,
    "width_m": 2.0,
    "height_m": 2.5,
    "wall_thickness_m": 0.15,
    "base_thickness_m": 0.15,
    "concrete": {"elastic_modulus_mpa": 24150},
    "liquid": {"depth_m": 2.5},
    "subgrade": {"modulus_kn_m3": 31000},
    "lid": {"thickness_m": 0.1, "joint": "JOINT_HINGED", "finishes_kpa": 1, "live_load_kpa": 0.5},
    "soil": {"unit_weight_kn_m3": 17, "height_m": 2.5, "earth_pressure_coefficient": 0.33},
    "methods": ["METHOD_FEM"],
}


def tank(**changes):
    return {key: value for key, value in (TELES | changes).items() if value is not None}


def panel(result, case, name):
    return named(named(result.box_tank.fem.cases, case).panels, name)


@settings(max_examples=12)
@given(
    sides=st.tuples(st.floats(2, 12), st.floats(2, 12), st.floats(1.5, 6)),
    fill=st.floats(0.1, 1),
    modulus=st.none() | st.floats(5e3, 5e5),
)
def test_supports_carry_the_weight_of_any_tank(sides, fill, modulus):
    length, width, height = sides
    support = {"subgrade": {"modulus_kn_m3": modulus}}
    if modulus is None:
        support = {"subgrade": None, "columns": {"width_m": 0.3}}
    job = tank(length_m=length, width_m=width, height_m=height, lid=None, soil=None, **support)
    full = solve(box_tank=job | {"liquid": {"depth_m": fill * height}}).box_tank.fem.cases[1]
    concrete = 25 * 0.15 * (length * width + 2 * (length + width) * height)
    assert full.vertical_reaction_kn == approx(concrete + 10 * fill * height * length * width)
    assert full.equilibrium_residual < 1e-8


def test_the_middle_of_a_long_open_tank_is_a_cantilever():
    """Statics: γ h³ / 6 and γ h² / 2 at the foot, and the base carries that shear in tension."""
    soil = {"unit_weight_kn_m3": 18, "height_m": 2, "friction_angle_deg": 30}
    job = tank(length_m=60, lid=None, soil=soil | {"groundwater_height_m": 0.9})
    result = solve(box_tank=job | {"liquid": {"depth_m": 2.2}})
    wall = panel(result, "leak_test", "wall_north")
    assert wall.my_knm_m.start == approx(-10 * 2.2**3 / 6, rel=2e-3)
    assert wall.vy_kn_m.start == approx(10 * 2.2**2 / 2, rel=2e-3)
    assert panel(result, "leak_test", "base").ny_kn_m.centre == approx(10 * 2.2**2 / 2, rel=2e-3)
    earth_and_water = (0.5 * 18 * 2**3 + (1 - 0.5) * 10 * 0.9**3) / 6
    assert panel(result, "empty", "wall_south").my_knm_m.start == approx(earth_and_water, rel=2e-3)


def test_a_hinge_carries_no_moment_and_a_fold_carries_the_same_on_both_sides():
    result = solve(box_tank=TELES)
    wall, base = panel(result, "full", "wall_west"), panel(result, "full", "base")
    assert (wall.my_knm_m.end, panel(result, "full", "lid").mx_knm_m.start) == approx(
        (0, 0), abs=1e-6
    )
    assert wall.my_knm_m.start == approx(base.mx_knm_m.start, rel=1e-4)


def test_nodal_fields_cover_the_whole_tank_and_meet_at_its_folds():
    result = solve(box_tank=tank(include_fields=True, mesh_size_m=0.125))
    base, wall = (panel(result, "full", name).fields for name in ("base", "wall_north"))
    pressures = np.array(base.soil_pressure_kpa)[np.reshape(base.cells, (-1, 4))]
    assert pressures.mean() * 4.5 * 2 == approx(416.625)

    def along(fields, y):
        moved = [getattr(fields, f"displacement_{axis}_mm") for axis in "xyz"]
        rows = np.column_stack([fields.x_m, *moved])[np.isclose(fields.y_m, y)]
        return rows[rows[:, 0].argsort()]

    assert along(wall, 0) == approx(along(base, 2.0), abs=1e-9)
    assert wall.displacement_y_mm == approx(wall.deflection_mm)


@pytest.mark.parametrize(
    "changes", [{}, {"subgrade": None, "soil": None, "columns": {"width_m": 0.2}}]
)
def test_extreme_moments_do_not_depend_on_the_mesh(changes):
    def extremes(refinement):
        result = solve(box_tank=tank(mesh_refinement=refinement, **changes))
        spreads = [
            spread
            for item in result.box_tank.fem.cases[1].panels
            for spread in (item.mx_knm_m, item.my_knm_m)
        ]
        return np.array([(spread.min, spread.max) for spread in spreads])

    fine = extremes(2.5)
    assert extremes(1) == approx(fine, abs=0.02 * np.abs(fine).max())


def test_the_comparison_flags_the_short_wall_of_teles_full_tank():
    """OpenSees gives 3.257 kN·m/m at its foot, where isolated plates assume a hinge."""
    result = solve(box_tank=tank(methods=None))
    row = next(
        row
        for row in result.box_tank.comparisons
        if (row.case_name, row.panel, row.quantity, row.position)
        == ("full", "wall_east", "my_knm_m", "max")
    )
    assert row.fem == approx(3.257, rel=0.02)
    assert row.unsafe
    assert row.difference_percent == approx(100 * (row.hand / row.fem - 1))
    assert "HAND_METHOD_UNSAFE" in warning_codes(result)


def groundwater(height):
    return {"soil": TELES["soil"] | {"groundwater_height_m": height}}


@pytest.mark.parametrize("methods", [["METHOD_FEM"], ["METHOD_ISOLATED_PLATES"]])
def test_a_floating_tank_is_refused_with_its_factor_of_safety(methods):
    """Archimedes, on the real solids."""
    plan = 4.65 * 2.15
    factor = (plan * (25 * 0.25 + 1.5) + 25 * 13 * 0.15 * 2.375) / (plan * 25.75)
    with pytest.raises(UnsolvableError, match=f"floats.*factor of safety of {factor:.2f}"):
        runner.validate(analysis(box_tank=tank(methods=methods, **groundwater(2.5))), Limits())


ANCHORED = {"modulus_kn_m3": 31000, "compression_only": False}


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"wall_thickness_m": 0.5}, "THICK_PANEL"),
        ({"wall_thickness_m": 0.3, "theory": "SHELL_THEORY_THIN"}, "THIN_THEORY_ON_THICK_PANEL"),
        ({"mesh_size_m": 0.5}, "COARSE_MESH"),
        ({"liquid": {}}, "NO_LIQUID"),
        ({"subgrade": {"modulus_kn_m3": 5e6}}, "BASE_LIFTS"),
        (groundwater(1.84), "UPLIFT_EXCEEDS_WEIGHT"),
        (groundwater(2.5) | {"subgrade": ANCHORED}, "GROUND_IN_TENSION"),
        ({"width_m": 12, "length_m": 12}, "LARGE_DEFLECTION"),
        ({"subgrade": None, "soil": None, "columns": {"width_m": 0.2}}, "POINT_SUPPORT_PEAKS"),
    ],
)
def test_warnings(changes, code):
    assert code in warning_codes(solve(box_tank=tank(**changes)))


def test_an_ordinary_tank_has_no_warning():
    assert not solve(box_tank=TELES).warnings


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"length_m": None}, "length_m"),
        ({"width_m": "Infinity"}, "width_m"),
        ({"wall_thickness_m": 2}, "wall_thickness_m"),
        ({"base_thickness_m": 5}, "base_thickness_m"),
        ({"concrete": {}}, "concrete"),
        ({"concrete": {"elastic_modulus_mpa": 30}}, "concrete.elastic_modulus_mpa"),
        ({"liquid": None}, "liquid"),
        ({"lid": {"thickness_m": 0.1}}, "lid.joint"),
        ({"subgrade": {"allowable_pressure_kpa": 900}}, "subgrade.allowable_pressure_kpa"),
        ({"subgrade": None, "columns": {"width_m": 0.2}}, "soil"),
        ({"soil": {"unit_weight_kn_m3": 17, "height_m": 2}}, "soil"),
        ({"methods": [0]}, "methods"),
        ({"theory": 9}, "theory"),
        ({"mesh_size_m": 0.001}, "mesh_size_m"),
        ({"mesh_refinement": 10, "length_m": 30}, "mesh_refinement"),
    ],
)
def test_bad_input_names_its_field(changes, field):
    with pytest.raises(InvalidInputError) as caught:
        solve(box_tank=tank(**changes))
    assert [violation.field for violation in caught.value.violations] == [f"box_tank.{field}"]


def test_a_field_from_a_newer_client_is_refused_rather_than_dropped():
    job = analysis(box_tank=TELES)
    job.box_tank.soil.MergeFromString(b"\xf8\x07\x01")
    with pytest.raises(InvalidInputError, match=r"box_tank\.soil: field number 127 is unknown"):
        runner.validate(job, Limits())
