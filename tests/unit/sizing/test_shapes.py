"""The best shape for a volume. Volumes and levels are checked by hand."""

import copy
import math

import pytest

import cisterna
from cisterna.analyses import runner
from cisterna.analyses.box_tank.written_out import write_out
from cisterna.analyses.cylinder import chapters
from cisterna.limits import Limits
from cisterna.report.blocks import Calculation
from cisterna.report.inputs import main_inputs
from cisterna.report.words import Words
from tests.support import analysis, solve, warning_codes

PRICES = {"concrete_price_per_m3": 600, "formwork_price_per_m2": 90, "steel_price_per_kg": 9}
ROUND = {
    "base": "WALL_BASE_MONOLITHIC",
    "wall_thickness_m": 0.2,
    "slab": {"thickness_m": 0.2, "subgrade": {"modulus_kn_m3": 5e4}},
    "concrete": {"fck_mpa": 40},
}
BOX = {
    "length_m": 6,
    "width_m": 4,
    "height_m": 3,
    "wall_thickness_m": 0.2,
    "base_thickness_m": 0.3,
    "lid": {"thickness_m": 0.16, "joint": "JOINT_MONOLITHIC"},
    "concrete": {"fck_mpa": 40},
    "subgrade": {"modulus_kn_m3": 5e4},
}
SOIL = {"unit_weight_kn_m3": 18, "friction_angle_deg": 30}


def span(low, high, step=None):
    return {"min_m": low, "max_m": high} | ({"step_m": step} if step else {})


def shaped(tank, volume, sizing=None, **shape):
    shape = {"volume_m3": volume, "height": span(1, 8), **shape}
    return copy.deepcopy(tank) | {
        "design": {"sizing": {**PRICES, "shape": shape, **(sizing or {})}}
    }


def choices(**job):
    return runner.validate(analysis(**job), Limits()).job.choices


def test_a_cylinder_holds_its_volume_and_costs_what_it_does_when_typed():
    result = solve(cylinder=shaped(ROUND, 150, {"runners_up": 2}, radius=span(3, 6, 1)))
    sized, typed = result.cylinder.design.sized, {}
    for radius in (3, 4, 5, 6):
        depth = math.ceil(1000 * (0.1 + 150 / (math.pi * (radius - 0.1) ** 2))) / 1000
        height = math.ceil(20 * (depth + 0.3)) / 20
        own = {"radius_m": radius, "height_m": height, "liquid": {"depth_m": depth}, "design": {}}
        found = solve(cylinder=ROUND | own)
        design = found.cylinder.design
        if not found.verdict.failures:
            cost = 600 * design.concrete_m3 + 90 * design.formwork_m2 + 9 * design.steel_kg
            typed[cost] = (radius, height, depth)
    for one, cost in zip((sized, *sized.runners_up), sorted(typed)[:3], strict=True):
        assert (one.cost, one.radius_m, one.height_m, one.liquid_depth_m) == pytest.approx(
            (cost, *typed[cost])
        )
    assert "SHAPE_CHOSEN" in {one.code for one in result.assumptions}
    assert "SEARCH_NOT_EXHAUSTIVE" not in warning_codes(result)


def test_a_box_holds_its_volume_between_walls_dividers_and_columns():
    tank = BOX | {
        "dividing_walls": [{"x_m": 2, "thickness_m": 0.25}],
        "wall_thicknesses": {"south_m": 0.3},
        "lid_columns": {"count_x": 1, "count_y": 2, "section": {"width_m": 0.3}},
    }
    found = choices(box_tank=shaped(tank, 100, length=span(6, 9, 3), freeboard_m=0.2))
    tank = found.message({"length": 9.0})
    area = (9 - 0.2 - 0.25) * (4 - 0.15 - 0.1) - 4 * 0.3**2
    assert 100 <= area * (tank.liquid.depth_m - 0.15) < 100 + 0.001 * area
    assert (tank.liquid.depth_m, tank.height_m) == (3.305, 3.6)  # 3.305 + 0.2 + 0.08 = 3.585
    assert tank.dividing_walls[0].x_m == 3


@pytest.mark.parametrize(("ground", "levels"), [(3, (4.5, 2.5)), (2, (2, 1))])
def test_a_buried_tank_grows_downwards_and_any_other_upwards(ground, levels):
    tank = BOX | {"soil": SOIL | {"height_m": ground, "groundwater_height_m": 1}}
    tank = choices(box_tank=shaped(tank, 20, height=span(4.5, 5))).message({})
    assert (tank.height_m, tank.soil.height_m, tank.soil.groundwater_height_m) == (4.5, *levels)


def test_a_dome_keeps_its_slope():
    tank = ROUND | {"radius_m": 5, "roof": {"thickness_m": 0.1, "rise_m": 1}}
    found = choices(cylinder=shaped(tank, 200, radius=span(4, 8)))
    assert found.message({"radius": 8.0}).roof.rise_m == 1.6


def test_only_a_box_that_is_the_same_when_turned_is_tried_one_way():
    ranges = {"length": span(3, 5, 1), "width": span(4, 6, 1)}
    plain = choices(box_tank=shaped(BOX, 30, **ranges)).plans
    assert len(plain) == 8
    assert {"length": 4, "width": 5} not in plain
    divided = BOX | {"dividing_walls": [{"x_m": 3}]}
    assert len(choices(box_tank=shaped(divided, 30, **ranges)).plans) == 9


def test_a_box_is_written_out_in_the_shape_chosen():
    tank = BOX | {"soil": SOIL | {"height_m": 3}, "methods": ["METHOD_ISOLATED_PLATES"]}
    job = analysis(box_tank=shaped(tank, 10, length=span(3, 3), width=span(2.5, 2.5)))
    shell = write_out(job.box_tank, Limits()).shell
    corners = [(at.x_m, at.y_m, at.z_m) for panel in shell.panels for at in panel.vertices]
    assert max(corners) == (3, 2.5, 2.1)  # 0.15 + 10 / (2.8 * 2.3) + 0.3 + 0.08 = 2.083


def test_thin_walls_are_tried_where_the_thickest_leave_too_little_room():
    # 300 m³ in a radius of 4 m: 6.8 m of wall at 0.25 m thick, and 7.25 m at 0.5 m.
    walls = {"wall": span(0.25, 1, 0.25)}
    job = shaped(ROUND, 300, walls, radius=span(4, 4), height=span(2, 7))
    sized = solve(cylinder=job).cylinder.design.sized
    assert (sized.wall_thickness_m, sized.height_m, sized.sizes_designed) == (0.25, 6.8, 1)


def wet(depth_of_table, **shape):
    soil = SOIL | {"height_m": 4, "groundwater_height_m": 4 - depth_of_table}
    return analysis(cylinder=shaped(ROUND | {"height_m": 4, "soil": soil}, 300, **shape))


def test_a_search_is_made_if_only_its_shallowest_shape_stays_down():
    # Radius 7 m, 2.45 m high: 10 × 0.85 m × 158 m² = 1,346 kN lift it, and 1,309 kN hold it down
    # with the table 1.7 m deep; at 1.75 m, 1,267 kN lift it. At radius 6.8 m it is 0.1 m deeper.
    job = runner.validate(wet(1.75, radius=span(4, 7, 0.2)), Limits()).job
    assert job.fallback == {"radius": 7}
    with pytest.raises(
        cisterna.UnsolvableError, match=r"\(16 of 16\); with .*radius_m 5.6.*floats"
    ):
        runner.validate(wet(1.7, radius=span(4, 7, 0.2)), Limits())


def test_of_sizes_that_cost_the_same_but_for_round_off_the_thinnest_is_chosen():
    tank = {"length_m": 3, "width_m": 2.5, "height_m": 2, "liquid": {"depth_m": 1.7}}
    tank |= {"base_thickness_m": 0.14, "columns": {"width_m": 0.3}, "concrete": {"fck_mpa": 40}}
    sizing = {"formwork_price_per_m2": 1, "wall": span(0.28, 0.6, 0.16)}
    sized = solve(box_tank=tank | {"design": {"sizing": sizing}}).box_tank.design.sized
    assert (sized.wall_thickness_m, sized.sizes_designed) == (0.28, 1)
    assert sized.cost == 2 * 11 * 2 + 3 * 2.5


def test_the_report_draws_the_wall_and_liquid_of_the_shape_chosen(monkeypatch):
    own = ROUND | {"height_m": 7.5, "liquid": {"depth_m": 7}}
    job = analysis(cylinder=shaped(own, 150, radius=span(4, 4)))
    found, drawn = cisterna.run(job).cylinder, []
    monkeypatch.setattr(chapters, "cylinder_profiles", lambda _, given, __: drawn.append(given))
    calculation = Calculation(job.cylinder, runner.describe(job).job, found)
    list(chapters.results(Words("en"), calculation))
    # 0.1 + 150 / (π × 3.9²) = 3.240, and 0.3 m of freeboard.
    assert [(one.height_m, one.liquid.depth_m) for one in drawn] == [(3.55, 3.24)]


def test_a_report_has_portuguese_for_each_field_of_a_search():
    shape = {"radius": span(4, 5, 1), "freeboard_m": 0.2, "most_designs": 20}
    job, say = analysis(cylinder=shaped(ROUND, 150, {"runners_up": 2}, **shape)), Words("pt-BR")
    assert "borda livre" in str(main_inputs(say, job.cylinder))
    assert not say.untranslated


@pytest.mark.parametrize(
    ("kind", "job", "said"),
    [
        ("cylinder", shaped(ROUND, 100), "shape.radius: is missing"),
        ("cylinder", shaped(ROUND, 100, length=span(3, 4)), "has no length; give radius"),
        ("cylinder", shaped(ROUND, 0, radius=span(3, 4)), "shape.volume_m3: is missing"),
        ("cylinder", shaped(ROUND, 1e4, radius=span(3, 4)), "volume_m3: does not fit"),
        ("cylinder", shaped(ROUND, 50, radius=span(4, 3)), "radius.max_m: is below min_m"),
        (
            "cylinder",
            shaped(ROUND | {"tendons": [{"height_m": 1, "force_kn": 9}]}, 50, radius=span(3, 4)),
            "cylinder.tendons: are for one shape",
        ),
        (
            "cylinder",
            shaped(ROUND | {"soil": SOIL | {"height_m": 2}}, 50, radius=span(3, 4)),
            "cylinder.height_m: is missing; the ground",
        ),
        (
            "box_tank",
            shaped(BOX, 50, length=span(1, 200, 0.005), width=span(1, 200, 0.005)),
            "the limit is 10000",
        ),
        ("box_tank", shaped(BOX | {"soil": SOIL | {"height_m": 4}}, 50), "4 m is above the walls"),
        ("cylinder", shaped(ROUND | {"radius_m": -5}, 50), "radius_m: -5 is not between"),
        ("box_tank", shaped(BOX | {"wall_thickness_m": 20}, 50), "thickness_m: 20 is not between"),
        (
            "box_tank",
            shaped(BOX | {"dividing_walls": [{"x_m": 7}]}, 50, length=span(8, 9)),
            "dividing_walls.0.x_m: 7 is not between 0 and 6",
        ),
        ("box_tank", shaped(BOX | {"wall_thicknesses": {"west_m": "NaN"}}, 50), "west_m"),
        ("box_tank", shaped(BOX | {"concrete": {"fck_mpa": 1}}, 50), "concrete.fck_mpa"),
    ],
)
def test_a_search_that_cannot_be_made_is_refused(kind, job, said):
    with pytest.raises(cisterna.InvalidInputError, match=said):
        runner.validate(analysis(**{kind: job}), Limits())
