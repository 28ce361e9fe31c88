"""What could pass wrongly between a physical model and its design, or on the way back."""

import pytest
from pytest import approx

import cisterna
from cisterna import Analysis
from cisterna.analyses.shell.written_for import edited_parts
from cisterna.files.bim.comparing import hold_to_model
from cisterna.files.bim.importing import import_model
from cisterna.v1.verdict_pb2 import Verdict
from tests.unit.exchange import ifc_physical_models as ifc
from tests.unit.exchange.drafted_tanks import ON_SOIL, Drawing, bedded, reasons, rectangle, volumes

FILLED = {"liquid": {"depth_m": 2}}


def with_a_pit(pit, mouth):
    """The pit's walls are 0.2 m thick, and its floor is 1 m below the base."""
    drawing = Drawing(30, (1000, 2000, 0))
    drawing.slab("base", 0, rectangle(0, 0, 4.8, 3.8), *mouth).slab("pit", -1, pit)
    return drawing.walls(rectangle(0, 0, 4.8, 3.8), 0, 3.15).walls(pit, -1, 0, "pit")


def test_a_sump_whose_mouth_is_cut_to_its_inner_faces_is_part_of_its_cell():
    drawing = with_a_pit(rectangle(0.9, 0.9, 2.1, 2.1), [rectangle(1, 1, 2, 2)])
    imported = drawing.imported(**FILLED, ground=ON_SOIL)
    assert (reasons(imported), bedded(imported)) == ([], ["base", "pit"])
    assert volumes(imported) == approx([4.6 * 3.6 * 2 + 1], abs=0.002)


def test_a_base_over_a_chamber_is_divided():
    dry = {"depth_m": 2, "cells": [{"element": "pit", "dry": True}]}
    imported = with_a_pit(rectangle(1, 1, 3, 3), []).imported(liquid=dry, ground=ON_SOIL)
    assert (reasons(imported), bedded(imported)) == ([], ["base", "pit"])
    assert imported.analysis.shell.panels[-1].name == "base (2)"


def test_tanks_that_are_not_joined_are_not_taken_to_hold_each_other_down_in_silence():
    plan = rectangle(8, 0, 12, 4)
    drawing = Drawing().box().slab("other", 0, plan).walls(plan, 0, 3, "other")
    job = drawing.imported(**FILLED, ground=ON_SOIL).analysis
    job.shell.mesh_size_m = 1
    missing = cisterna.run(job).verdict.missing
    assert [one.values["other"] for one in missing if one.check == "flotation"] == ["other"]


@pytest.mark.parametrize("along", [(0, 4.8), (0, 2.4, 4.8)])
def test_walls_on_columns_are_the_deep_beams_of_the_equal_box(along):
    drawing = Drawing(30, (1000, 2000, 0)).box().lid()
    for x in along:
        drawing.column(f"south {x}", x, 0, -4, 0).column(f"north {x}", x, 3.8, -4, 0)
    found = drawing.imported(**FILLED, ground={"feet": {}}).analysis.shell.tank.deep_walls
    box = {
        "length_m": 4.8,
        "width_m": 3.8,
        "height_m": 3.15,
        "wall_thickness_m": 0.2,
        "base_thickness_m": 0.3,
        "lid": {"thickness_m": 0.2, "joint": "JOINT_MONOLITHIC"},
        "concrete": {"fck_mpa": 30},
        "columns": {"width_m": 0.3},
    }
    written = cisterna.write_out(Analysis(box_tank=box | FILLED)).shell.tank.deep_walls
    expected = {wall.panel: wall for wall in written}
    assert {wall.panel for wall in found} == expected.keys()
    for wall in found:
        own = expected[wall.panel]
        assert (wall.height_m, wall.share) == approx((own.height_m, own.share), rel=0.005)
        if len(along) == 3 and wall.panel in ("wall_south", "wall_north"):
            assert (wall.continuous, wall.span_m, wall.support_width_m) == (True, 2.4, 0.3)
        else:
            sizes = ("continuous", "span_m", "support_width_m", "round_the_corner_m")
            assert [getattr(wall, n) for n in sizes] == approx([getattr(own, n) for n in sizes])


def test_a_level_that_is_edited_in_the_job_is_noticed():
    soil = {"level_z_m": 3, "unit_weight_kn_m3": 18, "friction_angle_deg": 30, "groundwater_z_m": 1}
    shell = Drawing().box().imported(**FILLED, ground=ON_SOIL, backfill=soil).analysis.shell
    assert edited_parts(shell) == []
    cases = {case.name: case for case in shell.load_cases}
    cases["E"].loads[0].earth.groundwater_z_m = 3  # The uplift, in W, stays as it was.
    assert edited_parts(shell) == ["E"]
    shell.load_cases.remove(cases["W"])
    assert edited_parts(shell) == ["E", "W"]


def add_a_lid(model, _parts, _job):
    model.add("IfcSlab", "lid", model.box((0, 0, 3), (5, 4, 3.2)))


def add_a_window(model, parts, _job):
    model.cut(parts["south"], model.box((2, -1, 1), (2.5, 1, 1.5)))


def move_a_wall(_model, _parts, job):
    for vertex in job.panels[-1].vertices:
        vertex.x_m += 0.1


def strengthen(_model, _parts, job):
    job.panels[0].concrete.fck_mpa = 40


def add_a_tie(_model, _parts, job):
    job.members.add(name="tie")


@pytest.mark.parametrize(
    "change", [None, add_a_lid, add_a_window, move_a_wall, strengthen, add_a_tie]
)
def test_a_model_that_is_not_the_jobs_is_not_marked_as_passing(change):
    parts = (model := ifc.Drawing()).tank()
    job = import_model(model.content()).analysis
    if change:
        change(model, parts, job.shell)
    result = cisterna.Result(verdict={"outcome": "OUTCOME_PASSES"})
    hold_to_model(result, job, model.content())
    assert [one.code for one in result.warnings] == ["MODEL_DIFFERS"] * bool(change)
    assert (result.verdict.outcome == Verdict.OUTCOME_PASSES) == (not change)
