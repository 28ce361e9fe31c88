"""An imported tank against the equal `box_tank`, which is solved by a model of its own."""

import pytest
from pytest import approx

import cisterna
from cisterna import Analysis
from tests.unit.exchange.drafted_tanks import ON_SOIL, Drawing, reasons

SOIL = {"unit_weight_kn_m3": 18, "friction_angle_deg": 30, "surcharge_kpa": 5}
STABILITY = {"friction_angle_deg": 25, "allowable_pressure_kpa": 150}
BOX = {
    "length_m": 4.8,
    "width_m": 3.8,
    "height_m": 3.15,
    "wall_thickness_m": 0.2,
    "base_thickness_m": 0.3,
    "concrete": {"fck_mpa": 30},
    "liquid": {"depth_m": 2.8},
    "methods": ["METHOD_FEM"],
    "stability": STABILITY,
    **ON_SOIL,
}
LID = {"thickness_m": 0.2, "joint": "JOINT_MONOLITHIC", "live_load_kpa": 3}


def pair(kind, turn, ground=3.0, **box):
    """The box, and the drawing with its setup, which lies 700 m up."""
    drawing = Drawing(turn, (1000, 2000, 700), seed=turn).box(toe=0.5 * (kind == "two cells"))
    setup = {
        "liquid": {"level_z_m": 702.8},
        "ground": ON_SOIL,
        "backfill": {"level_z_m": 700 + ground, "groundwater_z_m": 701.2, **SOIL},
        "stability": STABILITY,
    }
    box["soil"] = {"height_m": min(ground, 3.15), "groundwater_height_m": 1.2, **SOIL}
    if kind == "covered":
        drawing.lid()
        setup["lids"], box["lid"] = {"live_load_kpa": 3}, LID | box.get("lid", {})
    if kind == "two cells":
        drawing.wall("divider_x1", (2, 0), (2, 3.8), 0, 3.15)
        box |= {"dividing_walls": [{"x_m": 2}], "base_overhang_m": 0.5}
    return Analysis(box_tank=BOX | box), drawing, setup


def extremes(case):
    """Whichever way each normal points."""
    spreads = ((p.name, m) for p in case.panels for m in ("mx_knm_m", "my_knm_m"))
    panels = {p.name: p for p in case.panels}
    found = {(name, m): getattr(panels[name], m) for name, m in spreads}
    return {key: max(-own.min, own.max) for key, own in found.items()}


def assert_as_stable(box, shell):
    assert [one.name for one in shell] == [one.name for one in box]
    for ours, theirs in zip(shell, box, strict=True):
        assert ours.weight_kn == approx(theirs.weight_kn, rel=1e-5)
        assert ours.flotation_factor == approx(theirs.flotation_factor, rel=1e-5)
        assert ours.max_pressure_kpa == approx(theirs.max_pressure_kpa, rel=1e-4)


@pytest.mark.parametrize(("kind", "turn"), [("buried", 0), ("covered", 30), ("two cells", 30)])
def test_it_has_the_boxs_moments_stability_and_steel(kind, turn):
    job, drawing, setup = pair(kind, turn, design={})
    imported = drawing.imported(**setup)
    assert reasons(imported) == []
    box, shell = cisterna.run(job), cisterna.run(imported.analysis)
    assert shell.verdict.outcome == box.verdict.outcome
    box, shell = box.box_tank, shell.shell
    assert_as_stable(box.stability, shell.stability)
    for ours, theirs in zip(shell.cases, box.fem.cases, strict=True):
        assert ours.vertical_reaction_kn == approx(theirs.vertical_reaction_kn, rel=1e-5)
        expected = extremes(theirs)
        assert extremes(ours) == approx(expected, abs=0.03 * max(expected.values()))
    # Bars come in steps, so the steel is held to that of the box when it is meshed as a shell.
    written = cisterna.run(cisterna.write_out(job)).shell
    assert shell.design.steel_kg == approx(written.design.steel_kg, rel=0.01)


def test_earth_on_a_lid_holds_it_down_by_its_real_depth():
    job, drawing, setup = pair("covered", 0, ground=3.85, lid={"earth_depth_m": 0.6})
    shell = drawing.imported(**setup, analysis_only=True).analysis
    job.box_tank.mesh_size_m = shell.shell.mesh_size_m = 0.8
    assert_as_stable(cisterna.run(job).box_tank.stability, cisterna.run(shell).shell.stability)
