"""The error that a result states for its mesh, and what follows from it."""

import json

import pytest

from cisterna.analyses import runner
from cisterna.limits import Limits
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import ROOT, analysis, solve, warning_codes
from tests.unit.panels.building import GROUND, job, line, panel, point, run, slab, wall
from tests.validation import error_study, mesh_study
from tests.validation.error_study import MOMENTS, Errors, true_error

PLATE = [panel("slab", slab(0, 4, 0, 3), supports="CCCC")]
DESIGNED = {"concrete": {"fck_mpa": 30}, "design": {}}


def refinements(result):
    return [one.values["refinement"] for one in result.assumptions if one.code == "MESH_REFINED"]


def test_morleys_plate_is_refined_until_it_is_right():
    result = solve(shell=error_study.morleys_plate())
    assert refinements(result)
    assert "MESH_ERROR" not in warning_codes(result)
    # Morley (1963): the greater principal moment at the centre is 0.0191 q a².
    true = 100 * (1 - result.shell.cases[0].panels[0].my_knm_m.max / 19.1)
    assert Errors(result.shell.mesh.moment_error_percent, true).is_honest
    # And the deflection is 0.000408 q a⁴ / D.
    deflection = result.shell.cases[0].panels[0].deflection_mm.max
    assert deflection == pytest.approx(1000 * 0.000408 * 1e5 / (30e3 / 10.92), rel=0.01)


def test_the_end_of_a_joint_inside_a_panel_is_a_peak():
    """Read at the point itself, the rib's moment grows without end."""
    panels = [*PLATE, panel("rib", wall((2, 0), (2, 1.5), 0.8), 0.3)]
    coarse, fine = (run(panels, mesh_refinement=own).shell.cases for own in (2, 3))
    assert true_error(coarse, fine, MOMENTS) < 3


def test_a_hopper_that_cannot_be_refined_within_the_limit_is_incomplete():
    hopper = json.loads((ROOT / "tests/jobs/hopper_steel.json").read_text("utf-8"))
    result = runner.run(analysis(**hopper), Limits(max_freedoms=40_000))
    [finding] = [one for one in result.verdict.missing if one.check == "mesh"]
    assert not refinements(result)
    assert "can be no finer" in finding.message
    assert [one.message for one in result.warnings].count(finding.message) == 1


def test_a_mesh_that_the_job_gives_is_never_refined():
    result = solve(shell=error_study.morleys_plate() | {"mesh_refinement": 1})
    assert not refinements(result)
    assert "MESH_ERROR" in warning_codes(result)


@pytest.mark.parametrize("seed", [7, 10, 34, 41])
def test_an_ordinary_tank_is_neither_refined_nor_warned_of(seed):
    result = solve(box_tank=mesh_study.random_tank(seed))
    assert 0 < result.box_tank.fem.mesh.moment_error_percent < 3
    assert not refinements(result)
    assert "MESH_ERROR" not in warning_codes(result)


@pytest.mark.parametrize("size", [5, 1, 0.5, 0.25])
def test_a_uniform_mesh_states_about_its_true_error(size):
    found = run(PLATE, mesh_size_m=size).shell
    true = true_error(found.cases, run(PLATE, mesh_refinement=2).shell.cases, MOMENTS)
    assert true / 2 < found.mesh.moment_error_percent < 4 * true


@pytest.mark.parametrize("meshing", [{"mesh_size_m": 0.5}, {"mesh_refinement": 0.5}])
def test_a_case_that_lifts_states_its_error(meshing):
    raft = [panel("raft", slab(0, 6, 0, 3), subgrade=GROUND)]
    load = {"line_load": {"line": line((1, 0), (1, 3)), "z_kn_m": -100}}
    found = run(raft, load, **meshing).shell
    true = true_error(found.cases, run(raft, load, mesh_refinement=1.5).shell.cases, MOMENTS)
    assert found.cases[0].contact_fraction < 0.9
    assert found.mesh.moment_error_percent > true / 2


@pytest.mark.parametrize(
    ("panels", "load"),
    [
        ([panel("raft", slab(0, 4, 0, 3), subgrade=GROUND)], {"self_weight": True}),
        ([panel("wall", wall((0, 0), (4, 0), 3), supports="CFFF")], {"self_weight": True}),
        (
            [panel("raft", slab(0, 4, 0, 3), subgrade=GROUND | {"compression_only": False})],
            {"temperature": {"uniform_celsius": 20}},
        ),
    ],
    ids=["settling evenly", "loaded in its plane", "free to expand"],
)
def test_a_structure_that_does_not_bend_has_no_error(panels, load):
    mesh = run(panels, load).shell.mesh
    assert mesh.HasField("moment_error_percent")
    assert max(mesh.moment_error_percent, mesh.shear_error_percent) < 0.01


def test_a_design_is_incomplete_until_its_mesh_is_fine_enough():
    coarse = solve(shell=job(PLATE, mesh_size_m=0.75) | DESIGNED)
    assert coarse.verdict.outcome == Verdict.OUTCOME_INCOMPLETE
    assert [(one.check, one.panel) for one in coarse.verdict.missing] == [("mesh", "slab")]
    assert "mesh_size_m" in coarse.verdict.missing[0].message
    assert not solve(shell=job(PLATE) | DESIGNED).verdict.missing


def test_the_designs_own_combinations_count():
    """The liquid and the earth cancel in the one case that is shown, but either may be absent."""
    held = [panel("wall", wall((0, 0), (4, 0), 3), supports="CCFC")]
    loads = [{"fluid": {"surface_z_m": 3, "gradient_kpa_m": own}} for own in (10, -10)]
    shell = job(held, *loads, mesh_size_m=1)
    assert solve(shell=shell).shell.mesh.moment_error_percent < 0.01
    designed = solve(shell=shell | DESIGNED)
    assert designed.shell.mesh.moment_error_percent > 3
    assert "mesh" in [one.check for one in designed.verdict.missing]


def test_a_large_error_in_shears_is_warned_of():
    load = {"point_load": {"point": point((1.5, 1)), "z_kn": -10}}
    result = run(PLATE, load, mesh_size_m=0.5)
    assert any("shears" in one.message for one in result.warnings if one.code == "MESH_ERROR")
