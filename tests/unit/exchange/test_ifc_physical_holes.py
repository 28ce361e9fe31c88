"""Openings in the walls of a physical model. Areas are those of the shapes as drawn."""

import math

import numpy as np
import pytest

import cisterna
from cisterna.errors import UnsolvableError
from cisterna.files.bim.importing import import_model
from cisterna.mechanics.meshing.clashes import refuse_near_misses
from cisterna.mechanics.meshing.outline import Outline
from cisterna.v1.model_setup_pb2 import ModelSetup
from tests.unit.exchange.ifc_physical_models import TANK, Drawing, X, Y, Z, tank_with_holes
from tests.unit.exchange.ifc_physical_results import Imported, true_areas

WHOLE = 4.8 * 3.15


def check_holes(seed):
    drawing, holes = tank_with_holes(seed)
    tank = Imported(drawing)
    assert list(tank.panels) == list(TANK)
    assert {reason for _, reason in tank.reasons} <= {"opening_at_joint", "tiny_opening", "scraps"}
    for name, area, void in true_areas(holes):
        # Up to 30 mm of a hole beside a joint is filled, with a note.
        filled = (
            0.03 * sum(d for *_, d in holes[name]) * ((name, "opening_at_joint") in tank.reasons)
        )
        assert -0.03 * void - 3e-4 < tank.area(name) - area < 0.03 * void + 3e-4 + filled
    return tank


@pytest.mark.parametrize("seed", [*range(8), 11, 309])
def test_holes_anywhere_leave_each_wall_one_panel_of_the_right_area(seed):
    tank = check_holes(seed)
    if seed < 2:
        assert tank.run(mesh_refinement=0.5).cases


def south_with(*voids):
    drawing = Drawing()
    south = drawing.tank()["south"]
    for void in voids:
        drawing.cut(south, void(drawing))
    return Imported(drawing)


@pytest.mark.parametrize(("diameter", "height"), [(0.032, 1), (0.3, 1), (0.15, 0.075)])
def test_a_pipe_is_an_opening_of_few_sides_and_its_true_area(diameter, height):
    tank = south_with(lambda d: d.pipe(np.array([2, 0.1, height]), diameter, Y))
    assert not tank.notes
    assert tank.box("south") == [0.1, 0.1, -0.15, 4.9, 0.1, 3]
    assert len(tank.panels["south"].openings[0].vertices) <= 8
    assert WHOLE - tank.area("south") == pytest.approx(math.pi * diameter**2 / 4, rel=0.015)


def test_a_skew_pipe_is_its_ellipse_in_the_mid_plane():
    tank = south_with(lambda d: d.pipe(np.array([2, 0.1, 1]), 0.2, X + Y, 1.5))
    assert WHOLE - tank.area("south") == pytest.approx(math.pi * 0.01 * math.sqrt(2), rel=0.015)


def test_a_door_keeps_its_size_and_holes_that_overlap_are_one():
    tank = south_with(
        lambda d: d.box((0.2, -1, 0), (1.1, 1, 2.1)),
        lambda d: d.box((3, -1, 1), (3.5, 1, 1.5)),
        lambda d: d.box((3.25, -1, 1.25), (3.75, 1, 1.75)),
    )
    assert not tank.notes
    assert len(tank.panels["south"].openings) == 2
    assert WHOLE - tank.area("south") == pytest.approx(0.9 * 2.1 + 0.4375, abs=1e-3)


def test_a_hole_through_a_corner_cuts_both_walls():
    drawing = Drawing()
    items = drawing.tank()
    for name in ("south", "west"):
        drawing.cut(items[name], drawing.box((-1, -1, 1), (0.6, 0.6, 1.5)))
    tank = Imported(drawing)
    assert tank.area("south") == pytest.approx(WHOLE - 0.25, abs=0.02)
    assert tank.area("west") == pytest.approx(3.8 * 3.15 - 0.25, abs=0.06)
    assert tank.run(mesh_refinement=0.5).cases


def test_a_rebate_is_filled_with_a_note_of_how_thin_and_where():
    tank = south_with(lambda d: d.box((0.2, 0.08, 0), (4.8, 1, 0.4)))
    assert tank.area("south") == pytest.approx(WHOLE)
    assert tank.reasons == {("south", "recess"), ("south", "volume")}
    assert "only 80 mm thick around x = 2.50, y = 0.04, z = 0.20" in tank.message("recess")


def test_a_pipe_leaves_a_design_that_passes_with_the_steel_of_a_plain_wall():
    setup = ModelSetup(liquid={"freeboard_m": 0.3}, ground={"allowable_pressure_kpa": 150})
    drawing = Drawing()
    south = drawing.tank()["south"]
    drawing.cut(south, drawing.pipe(np.array([2.5, 0.1, 0.5]), 0.3, Y))
    job = import_model(drawing.content(), setup=setup).analysis
    (sealed,) = job.shell.imported.notes
    sealed.accepted = True
    result = cisterna.run(job)
    assert not result.warnings
    assert "SMALL_OPENINGS" in [one.code for one in result.assumptions]
    assert result.shell.design.passes
    south_steel, north_steel = (
        max(z.steel.strength_steel_cm2_m for z in result.shell.design.zones if z.panel == name)
        for name in ("south", "north")
    )
    assert south_steel == pytest.approx(north_steel, rel=0.1)


def test_a_slot_beside_a_joint_is_no_near_miss():
    lid = np.array([[0, 0, 3], [4, 0, 3], [4, 4, 3], [0, 4, 3.0]])
    wall = np.array([[0, 0, 0], [4, 0, 0], [4, 0, 3], [0, 0, 3.0]])
    slot = np.array([[1, 0, 2.85], [2, 0, 2.85], [2, 0, 2.993], [1, 0, 2.993]])
    notched = np.array([*wall[:3], [2, 0, 3], *slot[1::-1], [1, 0, 3], wall[3]])

    def check(*rings):
        outlines = [Outline.through("wall", rings, 0.005), Outline.through("lid", [lid], 0.005)]
        refuse_near_misses(outlines, [0.105, 0.205], 0.005)

    check(wall, slot)
    with pytest.raises(UnsolvableError, match="150 mm"):
        check(notched)


def test_a_pipe_through_the_edge_of_a_lid_is_an_opening_of_its_true_area():
    drawing = Drawing()
    lid = drawing.tank(lid=((0.2, 0.2, 2.8), (4.8, 3.8, 3)))["lid"]
    drawing.cut(lid, drawing.pipe(np.array([2, 0.2, 2.9]), 0.6, Z))
    tank = Imported(drawing)
    assert tank.box("lid") == [0.1, 0.1, 2.9, 4.9, 3.9, 2.9]
    assert 4.8 * 3.8 - tank.area("lid") == pytest.approx(math.pi * 0.3**2 / 2, rel=0.015)
