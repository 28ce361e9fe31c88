"""A box tank's short forms, against the plain box and against sums by hand."""

import math

import numpy as np
import pytest

import cisterna
from cisterna.cli.main import main
from cisterna.errors import InvalidInputError, UnsolvableError
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import ROOT, analysis, named, solve, warning_codes

LID = {"thickness_m": 0.2, "joint": "JOINT_MONOLITHIC"}
SOIL = {"unit_weight_kn_m3": 18, "height_m": 3, "earth_pressure_coefficient": 0.5}
BOX = {
    "length_m": 5,
    "width_m": 4,
    "height_m": 3,
    "wall_thickness_m": 0.25,
    "base_thickness_m": 0.3,
    "concrete": {"fck_mpa": 40},
    "liquid": {"depth_m": 2.7},
}
ON_GROUND = BOX | {"subgrade": {"modulus_kn_m3": 2e4}}
FRAME = {"height_m": 6, "column": {"width_m": 0.4}}
PILES = {"diameter_m": 0.4, "length_m": 8, "lateral_kn_m2": 1e4, "axial_kn_m2": 2e4}
COARSE = {"mesh_size_m": 1.0}
AS_A_SHELL = {"wall_thicknesses": {"north_m": 0.25}}
QUANTITIES = ("mx_knm_m", "my_knm_m", "mxy_knm_m", "nx_kn_m", "ny_kn_m", "nxy_kn_m")


def failed(result):
    return {failure.check for failure in result.verdict.failures}


@pytest.fixture(scope="module")
def plain_and_general():
    """Unlike at its two ends, so that a panel that was turned round would show."""
    box = ON_GROUND | {
        "lid": LID | {"earth_depth_m": 0.6, "live_load_kpa": 2},
        "soil": SOIL | {"groundwater_height_m": 3.2, "surcharge_kpa": 5},
        "dividing_walls": [{"x_m": 2}],
        "base_overhang_m": 0.5,
        "base_finishes_kpa": 1,
        "include_fields": True,
        "design": {},
    }
    next_to_nothing = {
        "wall_thicknesses": {"north_m": 0.250001},
        "soil_layers": [SOIL | {"top_z_m": 1}],
    }
    del next_to_nothing["soil_layers"][0]["height_m"]
    return solve(box_tank=box), solve(box_tank=box | next_to_nothing)


def test_fields_that_are_next_to_nothing_give_the_plain_boxs_forces(plain_and_general):
    plain, general = (result.box_tank.fem.cases for result in plain_and_general)
    assert [case.name for case in plain] == [case.name for case in general]
    for one, other in zip(
        named(plain, "full_10").panels, named(general, "full_10").panels, strict=True
    ):
        assert one.name == other.name
        assert list(other.fields.axes) == pytest.approx(list(one.fields.axes))
        assert list(other.fields.origin_m) == pytest.approx(list(one.fields.origin_m))
        for name in ("mx_knm_m", "my_knm_m", "vx_kn_m"):
            for place in ("start", "end"):
                wanted, got = (getattr(getattr(own, name), place) for own in (one, other))
                assert got == pytest.approx(wanted, rel=0.1, abs=1), (one.name, name, place)
        for name in QUANTITIES:
            wanted, got = (quadrant_means(own.fields, name) for own in (one, other))
            assert got == pytest.approx(wanted, rel=0.05, abs=0.4), (one.name, name)


def quadrant_means(fields, name):
    """Weighted by area, and tapered so that the two meshes need not share a line."""
    cells = np.reshape(fields.cells, (-1, 4))
    x, y, values = (np.array(getattr(fields, key))[cells] for key in ("x_m", "y_m", name))
    areas = (x * np.roll(y, -1, axis=1) - y * np.roll(x, -1, axis=1)).sum(axis=1) / 2
    assert areas.min() > 0
    u, v = ((own.mean(axis=1) - own.min()) / np.ptp(own) for own in (x, y))
    weights = [areas * a**2 * b**2 for a in (u, 1 - u) for b in (v, 1 - v)]
    return [own @ values.mean(axis=1) / own.sum() for own in weights]


def test_they_give_its_stability_and_design_too(plain_and_general):
    plain, general = plain_and_general
    for one, other in zip(plain.box_tank.stability, general.box_tank.stability, strict=True):
        assert (other.weight_kn, other.uplift_kn) == pytest.approx(
            (one.weight_kn, one.uplift_kn), rel=1e-5
        )
        assert other.max_pressure_kpa == pytest.approx(one.max_pressure_kpa, rel=0.01)
    one, other = plain.box_tank.design, general.box_tank.design
    assert len(other.combinations) == len(one.combinations)
    assert other.steel_kg == pytest.approx(one.steel_kg, rel=0.03)
    assert general.verdict.outcome == plain.verdict.outcome == Verdict.OUTCOME_PASSES


def test_walls_on_corner_columns_stay_deep_beams_when_written_out():
    job = analysis(box_tank=BOX | COARSE | {"lid": LID, "columns": {"width_m": 0.2}, "design": {}})
    short, long = cisterna.run(job).box_tank, cisterna.run(cisterna.write_out(job)).shell
    assert len(short.design.deep_beams) == 4
    for one, other in zip(short.design.deep_beams, long.design.deep_beams, strict=True):
        assert other.tie_force_kn == pytest.approx(one.tie_force_kn)
        assert other.hanger_steel_cm2_m == pytest.approx(one.hanger_steel_cm2_m)


def test_the_real_solids_decide_what_floats():
    """Slab 5.25 × 4.25 × 0.3 and walls 4.5 m² × 2.85 weigh 488 kN, which 2.037 m of water lift."""

    def tank(table):
        return ON_GROUND | COARSE | {"soil": SOIL | {"groundwater_height_m": table}}

    for more in ({}, AS_A_SHELL):
        with pytest.raises(UnsolvableError, match="floats"):
            solve(box_tank=tank(2.04) | more)
    written = cisterna.write_out(analysis(box_tank=tank(2.03) | {"stability": {}}))
    empty = named(cisterna.run(written).shell.stability, "empty")
    assert empty.flotation_factor == pytest.approx(487.96875 / (21.8 * 5.25 * 4.25))
    written.shell.panels[0].thickness_m = 0.29
    with pytest.raises(UnsolvableError, match="floats"):
        cisterna.run(written)


def test_a_sump_displaces_water_and_columns_displace_liquid():
    sump = {"x_m": 1, "y_m": 1, "size_x_m": 1, "size_y_m": 1, "depth_m": 0.5}
    columns = {"count_x": 1, "count_y": 1, "section": {"width_m": 0.3}}
    box = (
        ON_GROUND
        | COARSE
        | {"lid": LID, "soil": SOIL | {"groundwater_height_m": 1}, "stability": {}}
    )
    plain = solve(box_tank=box).box_tank.stability
    found = solve(box_tank=box | {"sump": sump, "lid_columns": columns}).box_tank.stability
    concrete = 25 * ((1.3**2 - 0.7**2) * 0.5 + 0.3**2 * 2.75)
    assert found[0].uplift_kn - plain[0].uplift_kn == pytest.approx(10 * 1.3**2 * 0.5)
    assert found[0].weight_kn - plain[0].weight_kn == pytest.approx(concrete)
    liquid = 10 * (0.7**2 * 0.5 - 0.3**2 * 2.55)
    assert found[1].weight_kn - plain[1].weight_kn == pytest.approx(concrete + liquid)


def test_layered_fill_on_one_side_slides_the_tank():
    """Rankine's diagram by hand: σ' is 0, 18, 38, 48 and 49.5 kPa at 3, 2, 1, 0 and -0.15 m.

    It acts on the outer width. On the far side σ' reaches 1.5 kPa at the underside.
    """
    box = (
        ON_GROUND
        | COARSE
        | {
            "soil": SOIL | {"groundwater_height_m": 1},
            "fill_heights": {"north_m": 0},
            "soil_layers": [
                {"top_z_m": 2, "unit_weight_kn_m3": 20, "earth_pressure_coefficient": 0.3}
            ],
        }
    )
    push = 5.25 * (0.5 * 9 + 0.3 * (28 + 43 + 0.15 * (48.75 - 0.75)))
    results = [solve(box_tank=box | {"stability": {"friction_angle_deg": a}}) for a in (35, 20)]
    empty = named(results[0].box_tank.stability, "empty")
    assert empty.horizontal_kn == pytest.approx(push)
    friction = (empty.weight_kn - empty.uplift_kn) * math.tan(math.radians(35))
    assert empty.sliding_factor == pytest.approx(friction / push)
    assert [failed(result) for result in results] == [set(), {"sliding"}]
    assert "SLIDING_NOT_CHECKED" in warning_codes(solve(box_tank=box | {"stability": {}}))


def test_wind_lifts_the_columns_of_an_empty_tower():
    light = {"length_m": 2.5, "width_m": 2.5, "wall_thickness_m": 0.15, "base_thickness_m": 0.15}
    frame = {"height_m": 8, "column": {"width_m": 0.3}, "bracing_levels": 1}
    frame["bracing_beam"] = {"width_m": 0.2, "depth_m": 0.4}
    box = BOX | light | {"wind": {"speed_m_s": 45}, "mesh_size_m": 1.5}
    result = solve(box_tank=box | {"frame": frame})
    assert "SUPPORT_IN_TENSION" in warning_codes(result)
    square, diagonal = (
        -named(named(result.box_tank.fem.cases, f"empty + wind {way}").reactions, "foot_1_1").z_kn
        for way in ("+x", "+x+y")
    )
    assert diagonal > max(square, 0)
    weak = frame | {"tension_capacity_kn": 1}
    assert "support_tension" in failed(solve(box_tank=box | {"frame": weak, "design": {}}))


def test_wind_tips_and_slides_an_empty_tank_on_the_ground():
    """NBR 6123 in category II, at its least height of 5 m. The tank weighs 487.97 kN."""
    wind = {"speed_m_s": 40, "statistical_factor": 1}
    box = ON_GROUND | COARSE | {"wind": wind, "stability": {"friction_angle_deg": 45}}
    force = 1.5 * 0.613 * (40 * 0.5**0.085) ** 2 / 1000 * 5.25 * 3.15
    found = named(solve(box_tank=box).box_tank.stability, "empty + wind +y")
    assert found.sliding_factor == pytest.approx(487.96875 / force)
    assert found.overturning_factor == pytest.approx(487.96875 * 2.125 / (force * 3.15 / 2))


def test_walls_on_piles_are_continuous_deep_beams_and_piles_have_a_capacity():
    piles = PILES | {"count_x": 3, "capacity": {"compression_kn": 100}}
    result = solve(box_tank=BOX | COARSE | {"piles": piles, "design": {}})
    beams = result.box_tank.design.deep_beams
    assert [one.name for one in beams if one.HasField("top_tie")] == ["wall_south", "wall_north"]
    assert "pile_capacity" in failed(result)


def test_a_wheel_is_spread_by_earth_and_punches_a_thin_lid():
    box = ON_GROUND | {"lid": LID | {"thickness_m": 0.12}, "wheel": {"load_kn": 400}}
    result = solve(box_tank=box | {"mesh_size_m": 1.5, "design": {}})
    assert "punching" in failed(result)
    assert max(one.force_kn for one in result.box_tank.design.punching) == pytest.approx(1.4 * 400)
    assert all(name.count("wheel") <= 1 for name in result.box_tank.design.combinations)
    buried = box | {"lid": LID | {"earth_depth_m": 1}, "soil": SOIL}
    load = named(cisterna.write_out(analysis(box_tank=buried)).shell.load_cases, "wheel 1").loads[0]
    assert load.area_load.z_kpa == pytest.approx(-400 / (0.2 + 2 * math.tan(math.pi / 6)) ** 2)


def test_sun_on_a_lid_that_thick_walls_clamp_gives_the_restrained_moment():
    """E·α·ΔT·t²/(12·(1 − ν)), with the cool face in tension: Timoshenko, Plates, §14."""
    box = ON_GROUND | {
        "concrete": {"elastic_modulus_mpa": 30_000, "unit_weight_kn_m3": 1},
        "wall_thickness_m": 0.8,
        "lid": LID | {"thickness_m": 0.05},
        "mesh_size_m": 0.5,
        "temperature": {"sun_celsius": 20},
    }
    cases = solve(box_tank=box).box_tank.fem.cases
    assert [case.name for case in cases] == ["empty", "full", "empty + summer", "full + summer"]
    cold, hot = (named(cases[n].panels, "lid").mx_knm_m.centre for n in (0, 2))
    assert hot - cold == pytest.approx(-30e6 * 1e-5 * 20 * 0.05**2 / 12 / 0.8, rel=0.02)


def test_sizing_keeps_a_walls_own_thickness_and_its_choice_is_written_out():
    sizing = {"wall": {"min_m": 0.1, "max_m": 0.3, "step_m": 0.2}, "concrete_price_per_m3": 500}
    box = ON_GROUND | COARSE | {"wall_thicknesses": {"north_m": 0.35}, "design": {"sizing": sizing}}
    shell = cisterna.write_out(analysis(box_tank=box)).shell
    walls = {panel.name: panel.thickness_m for panel in shell.panels}
    assert (walls["wall_south"], walls["wall_north"]) == (0.3, 0.35)


HATCH = {"panel": "wall_south", "x_m": 2, "y_m": 1, "size_x_m": 0.6, "size_y_m": 0.6}
SUMP = {"x_m": 2.5, "y_m": 2, "size_x_m": 1, "size_y_m": 1, "depth_m": 0.5}
COLUMN = {"count_x": 1, "count_y": 1, "section": {"width_m": 0.3}}


@pytest.mark.parametrize(
    ("box", "field"),
    [
        (ON_GROUND | AS_A_SHELL | {"methods": ["METHOD_ISOLATED_PLATES"]}, "methods"),
        (ON_GROUND | AS_A_SHELL | {"mesh_size_m": 0.01}, "mesh_size_m"),
        (
            ON_GROUND | AS_A_SHELL | {"design": {"panels": [{"panel": "lid"}]}},
            "design.panels.0.panel",
        ),
        (ON_GROUND | {"lid_columns": COLUMN}, "lid_columns"),
        (ON_GROUND | {"lid": LID, "lid_columns": COLUMN, "sump": SUMP}, "sump"),
        (ON_GROUND | {"sump": SUMP | {"x_m": 0.5}}, "sump"),
        (ON_GROUND | {"openings": [HATCH | {"y_m": 0.3}]}, "openings.0"),
        (ON_GROUND | {"openings": [HATCH, HATCH]}, "openings.1"),
        (ON_GROUND | {"openings": [HATCH | {"panel": "base"}]}, "openings.0.panel"),
        (ON_GROUND | {"fill_heights": {"east_m": 1}}, "fill_heights"),
        (ON_GROUND | {"soil": SOIL, "fill_heights": {"east_m": 4}}, "fill_heights.east_m"),
        (ON_GROUND | {"soil": SOIL, "wind": {"speed_m_s": 30}}, "wind"),
        (ON_GROUND | {"temperature": {"sun_celsius": 10}}, "temperature.sun_celsius"),
        (BOX | {"columns": {"width_m": 0.3}, "wind": {"speed_m_s": 30}}, "wind"),
        (BOX | {"frame": FRAME, "soil": SOIL}, "soil"),
        (BOX | {"frame": FRAME, "stability": {}}, "stability"),
        (BOX | {"frame": FRAME | {"bracing_levels": 1}}, "frame.bracing_beam"),
        (BOX | {"frame": FRAME | {"count_x": 20}}, "frame"),
        (BOX | {"piles": PILES | {"axial_kn_m2": 0}}, "piles"),
    ],
)
def test_a_refusal_names_the_boxs_own_field(box, field):
    with pytest.raises(InvalidInputError) as refused:
        solve(box_tank=box)
    assert [one.field for one in refused.value.violations] == [f"box_tank.{field}"]


def test_expand_keeps_an_edited_file_and_refuses_other_kinds(tmp_path):
    job, out = ROOT / "examples" / "two_cell_tank.yaml", tmp_path / "shell.yaml"
    out.write_text("mine")
    words = ["expand", str(job), "--out", str(out)]
    assert (main(words), out.read_text()) == (2, "mine")
    assert main([*words, "--force"]) == 0
    assert cisterna.load(out) == cisterna.write_out(cisterna.load(job))
    with pytest.raises(InvalidInputError, match="shell: is no short form"):
        cisterna.write_out(cisterna.load(out))
