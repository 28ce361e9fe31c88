"""A box's real solids, piles, wheel and edits, against sums by hand."""

import math

import pytest
from pytest import approx

import cisterna
from cisterna.errors import InvalidInputError
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import analysis, named, solve, warning_codes

BOX = {
    "length_m": 4,
    "width_m": 3,
    "height_m": 2.5,
    "wall_thickness_m": 0.25,
    "base_thickness_m": 0.25,
    "concrete": {"fck_mpa": 35},
    "liquid": {"depth_m": 2.2},
    "mesh_size_m": 1.0,
}
ON_GROUND = BOX | {"subgrade": {"modulus_kn_m3": 2e4}}
LID = {"thickness_m": 0.2, "joint": "JOINT_MONOLITHIC"}
SOIL = {"unit_weight_kn_m3": 18, "height_m": 2.5, "friction_angle_deg": 30}
ONE_SIDED = {"soil": SOIL, "fill_heights": {"south_m": 0}}
FRAME = {"height_m": 6, "column": {"width_m": 0.35}}
SLAB = 4.25 * 3.25
WEIGHT = 25 * (SLAB * 0.25 + (SLAB - 3.75 * 2.75) * 2.375)
THRUSTS = [4.25 * 0.5 * 18 * depth**2 / 2 for depth in (2.625, 0.125)]
"""At rest, on the outer width and down to the underside: from the north, and from the south."""
THRUST, TIPPING = THRUSTS[0] - THRUSTS[1], (THRUSTS[0] * 2.625 - THRUSTS[1] * 0.125) / 3


def on_piles(**capacity):
    piles = {"diameter_m": 0.4, "length_m": 8, "lateral_kn_m2": 1e4, "axial_kn_m2": 1e4}
    return BOX | {"piles": piles | {"capacity": {"compression_kn": 600} | capacity}, "design": {}}


def checks(findings):
    return {one.check for one in findings}


def assumed(result):
    return {one.code for one in result.assumptions}


def written(box):
    return cisterna.write_out(analysis(box_tank=box))


@pytest.mark.parametrize(("table", "tension", "fails"), [(2.3, 0, True), (2.5, 18, False)])
def test_piles_hold_down_the_real_solids(table, tension, fails):
    soil = SOIL | {"groundwater_height_m": table}
    result = solve(box_tank=on_piles(tension_kn=tension) | {"soil": soil})
    pulls = [pile.pile_tension_kn for pile in result.box_tank.design.members]
    assert pulls == approx([(10 * (table + 0.125) * SLAB - WEIGHT) / 4] * 4, rel=1e-3)
    assert ("pile_capacity" in checks(result.verdict.failures)) == fails
    assert "NO_MARGIN_ON_PILES" in assumed(result)
    assert "PILES_PUSHED_SIDEWAYS" not in warning_codes(result)


def test_piles_that_are_pushed_sideways_need_a_capacity_for_it():
    """Each of the four takes a quarter of the thrust, and some shear from its fixed head."""
    unrated, weak, strong = (
        solve(box_tank=on_piles(tension_kn=100, **lateral) | ONE_SIDED)
        for lateral in ({}, {"lateral_kn": THRUST / 4 - 1}, {"lateral_kn": THRUST / 4 + 8})
    )
    reactions = named(unrated.box_tank.fem.cases, "empty").reactions
    assert sum(one.y_kn for one in reactions) == approx(THRUST, rel=1e-4)
    assert "pile_capacity" in checks(unrated.verdict.missing)
    assert "PILES_PUSHED_SIDEWAYS" in warning_codes(unrated)
    assert "pile_capacity" in checks(weak.verdict.failures)
    assert "pile_capacity" not in checks([*strong.verdict.failures, *strong.verdict.missing])


def test_sliding_and_overturning_take_the_thrust_on_the_outer_faces():
    result = solve(box_tank=ON_GROUND | ONE_SIDED | {"stability": {"friction_angle_deg": 22}})
    empty = named(result.box_tank.stability, "empty")
    assert empty.sliding_factor == approx(WEIGHT * math.tan(math.radians(22)) / THRUST)
    assert empty.overturning_factor == approx(WEIGHT * 1.625 / TIPPING)
    assert checks(result.verdict.failures) == {"sliding"}
    margins = {"NO_MARGIN_ON_SLIDING", "NO_MARGIN_ON_OVERTURNING"}
    assert margins <= assumed(result)
    asked = {"required": [{"sliding_factor": 1.5, "overturning_factor": 1.5}]}
    for more in (ONE_SIDED | {"stability": asked | {"friction_angle_deg": 22}}, {"stability": {}}):
        assert not margins & assumed(solve(box_tank=ON_GROUND | more))


def test_a_sump_leaves_the_rigid_base_at_the_slabs_underside():
    sump = {"x_m": 2, "y_m": 1.5, "size_x_m": 0.8, "size_y_m": 0.8, "depth_m": 1}
    found = solve(box_tank=ON_GROUND | ONE_SIDED | {"sump": sump, "stability": {}})
    empty = named(found.box_tank.stability, "empty")
    assert empty.overturning_factor == approx((WEIGHT + 20) * 1.625 / TIPPING)


def test_a_thick_wall_widens_the_rigid_base_on_its_own_side():
    """A block 4.25 by 3.525 less its room, and N/A ± M/W."""
    box = ON_GROUND | {"wall_thicknesses": {"north_m": 0.8}, "stability": {}}
    plan, room, off_centre = 4.25 * 3.525, 3.75 * 2.475, 0.275
    for name, lost in (("empty", 25 * 2.375 * room), ("full", (25 * 2.375 - 10 * 2.075) * room)):
        found = named(solve(box_tank=box).box_tank.stability, name)
        mean, bent = 25 * 2.625 - lost / plan, lost * off_centre / (plan * 3.525 / 6)
        assert (found.min_pressure_kpa, found.max_pressure_kpa) == approx(
            (mean - bent, mean + bent)
        )


def test_wind_takes_the_real_silhouette_of_a_tank_on_a_frame():
    job = written(BOX | {"lid": LID, "frame": FRAME, "wind": {"speed_m_s": 40}})

    def held():
        reactions = named(cisterna.run(job).shell.cases, "empty + wind +y").reactions
        return -sum(one.y_kn for one in reactions)

    real = held()
    job.shell.tank.ClearField("blocks")
    wind = named_assumption(cisterna.run(job), "WIND_STATIC")[-1].values
    pressure = float(wind["pressure_kpa"]) * float(wind["coefficient"])
    assert real - held() == approx(pressure * (4.25 * 2.725 - 10), rel=0.01)


def named_assumption(result, code):
    return [one for one in result.assumptions if one.code == code]


def test_a_written_job_is_incomplete_once_its_sizes_are_edited():
    job = written(ON_GROUND | {"lid": LID, "stability": {}})
    job.shell.concrete.fck_mpa = 40
    assert cisterna.run(job).verdict.outcome == Verdict.OUTCOME_PASSES
    job.shell.panels[0].thickness_m = 0.6
    assert [(one.check, one.place) for one in cisterna.run(job).verdict.missing] == [
        ("loads", "base")
    ]
    job.shell.panels[0].thickness_m = 0.25
    for vertex in (v for panel in job.shell.panels for v in panel.vertices if v.x_m == 4):
        vertex.x_m = 6
    assert "TANK_EDITED" in warning_codes(cisterna.run(job))
    job.shell.tank.ClearField("written_for")
    assert "TANK_EDITED" not in warning_codes(cisterna.run(job))
    framed = written(BOX | {"frame": FRAME})
    framed.shell.members[1].width_m = 0.2
    assert [one.place for one in cisterna.run(framed).verdict.missing] == ["column_2_1"]


def wheel_points(box):
    cases = written(ON_GROUND | {"lid": LID, "wheel": {"load_kn": 75}} | box).shell.load_cases
    points = [case.loads[0].point_load.point for case in cases if case.name.startswith("wheel")]
    return {(at.x_m, at.y_m) for at in points if at.z_m}


def test_the_wheel_stands_on_both_sides_of_a_divider_and_beside_a_column():
    points = wheel_points({"length_m": 7, "dividing_walls": [{"x_m": 4}]})
    assert {(3.325, 1.5), (4.675, 1.5), (5.5, 0.675)} <= points
    columns = {"count_x": 1, "count_y": 1, "section": {"width_m": 0.3}}
    points = wheel_points({"length_m": 6, "width_m": 6, "lid_columns": columns})
    assert {(2, 3), (4, 3), (3, 2), (3, 4)} <= points
    many = {"length_m": 8, "lid": LID, "wheel": {"load_kn": 75}}
    result = solve(box_tank=ON_GROUND | many | {"lid_columns": columns | {"count_x": 5}})
    assert "WHEEL_SPREAD_BY_COLUMNS" in assumed(result)


@pytest.mark.parametrize(
    ("x", "y", "size", "cuts"),
    [(0.8, 0.75, 1, True), (2, 0.3, 0.2, True), (3.45, 1, 0.2, True), (2, 0.9, 0.6, False)],
)
def test_an_opening_through_a_strut_or_tie_leaves_the_design_incomplete(x, y, size, cuts):
    hole = {"panel": "wall_south", "x_m": x, "y_m": y, "size_x_m": size, "size_y_m": size}
    result = solve(box_tank=BOX | {"columns": {"width_m": 0.35}, "openings": [hole], "design": {}})
    places = [one.place for one in result.verdict.missing if one.check == "strut"]
    assert places == ["wall_south"] * cuts


def test_a_frames_torsion_factor_goes_to_its_beams():
    beam = {"width_m": 0.2, "depth_m": 0.4}
    frame = FRAME | {"torsion_factor": 0.15}
    beams = {"bracing_levels": 1, "bracing_beam": beam, "base_beam": beam}
    members = written(BOX | {"frame": frame | beams}).shell.members
    assert [one.torsion_factor for one in members] == [0] * 4 + [0.15] * 8
    with pytest.raises(InvalidInputError, match=r"frame\.torsion_factor"):
        written(BOX | {"frame": frame})


def test_the_peak_over_a_column_under_a_wall_is_left_out_of_any_shell():
    job = written(BOX | {"frame": FRAME, "mesh_size_m": 0.25})
    job.shell.combinations.add(name="full", factors={"G": 1, "L": 1})
    as_tank = cisterna.run(job).shell
    job.shell.ClearField("tank")
    plain = cisterna.run(job).shell
    assert (plain.cases[0].panels, plain.mesh) == (as_tank.cases[0].panels, as_tank.mesh)
