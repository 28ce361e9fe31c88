"""The benchmark's own code, with no peer and no timing."""

import json
import re
from importlib import import_module

import pytest
from pytest import approx

import cisterna
from benchmarks.speed import (
    answers,
    cisterna_job_model,
    cisterna_sampled_model,
    cisterna_teles_model,
    exhaustive,
    peers,
    ratios,
    search,
    stages,
    statics,
    teles,
    uniform,
)
from benchmarks.speed.__main__ import PARTS
from benchmarks.speed.measure import timed
from benchmarks.speed.record import PAGE, Record


def test_every_job_loads_and_changes_from_run_to_run():
    paired = [name for pair in ratios.PAIRS for name in pair[:2]]
    for name in (*paired, *stages.JOBS, *uniform.SMALL_JOBS, *exhaustive.JOBS):
        assert cisterna_job_model.prepare(1, name) != cisterna_job_model.prepare(0, name)


def test_every_part_exists():
    for module, function, _ in PARTS.values():
        assert callable(getattr(import_module(f"benchmarks.speed.{module}"), function))


@pytest.mark.parametrize("name", uniform.SMALL_JOBS)
def test_a_right_answer_passes_and_that_of_another_job_does_not(name):
    found = timed(cisterna_job_model, {"name": name}, 1)
    assert found["faults"] == []
    other = cisterna.run(cisterna_job_model.prepare(1000, name))
    assert answers.faults(name, cisterna_job_model.prepare(0, name), other)


def test_the_load_on_a_shell_is_that_of_a_sum_by_hand():
    shell = cisterna_job_model.prepare(0, "shell10_c100_lift").shell
    weight, water, uplift = 25 * (2 * 16 * 0.35 + 7 * 12 * 0.25 + 16 * 0.2), 27 * 16, 15 * 32
    expected = 1.013 * weight + 0.766 * water - 0.938 * uplift
    assert statics.on_shell(shell)["C0"] == approx(expected)


@pytest.mark.parametrize(("refinement", "least", "most"), [(0.25, 0.01, 0.1), (0.35, 0.001, 0.01)])
def test_the_error_of_a_coarse_mesh_against_ngsolve_and_opensees(refinement, least, most):
    found = cisterna_teles_model.solve(0, refinement)["moments"]
    assert least < teles.error(found, teles.converged()) < most


def test_a_miss_is_scaled_by_its_panels_largest_moment_and_nan_is_no_match():
    exact, found = teles.converged(), teles.converged()
    found["full"]["short_wall.my.centre"] += 0.1
    assert teles.error(found, exact) == approx(0.1 / exact["full"]["short_wall.my.edge"])
    found["empty"]["lid.mx.centre"] = float("nan")
    assert teles.error(found, exact) > 1


def test_an_exhaustive_search_agrees_with_sizing_and_not_with_another_size():
    job = cisterna_job_model.prepare(0, "teles_sizing_400")
    sizing = job.box_tank.design.sizing
    sizing.ClearField("base")
    sizing.wall.min_m, sizing.lid.min_m = 0.23, 0.18
    job.box_tank.base_thickness_m, job.box_tank.mesh_refinement = 0.2, 0.35
    best, sized = exhaustive.cheapest(job), cisterna.run(job).box_tank.design.sized
    assert (best["sizes"], exhaustive.agrees(sized, best)) == (2, True)
    sized.wall_thickness_m += 0.01
    assert not exhaustive.agrees(sized, best)


@pytest.mark.parametrize(
    ("stack", "stage"),
    [
        ("mechanics.linear.multifrontal mechanics.shells.model", "Factors and solves"),
        ("mechanics.linear.multifrontal mechanics.shells.contact", "Contact"),
        ("mechanics.shells.bending mechanics.shells.assembly", "Mesh and assembly"),
        ("mechanics.shells.bending mechanics.shells.recovery", "Recovery"),
        ("design.envelope design.assessment", "Envelopes"),
        ("design.section design.assessment", "Bars"),
        ("design.section design.members.choice", "Members"),
        ("design.section analyses.box_tank.least", "Cost bounds"),
        ("analyses.runner", "Rest"),
    ],
)
def test_a_stack_of_real_modules_has_its_stage(stack, stage):
    modules = [import_module(f"cisterna.{name}").__name__ for name in stack.split()]
    assert cisterna_sampled_model.stage_of(["numpy", *modules]) == stage


def rung(seconds, error, work):
    return peers.Rung(seconds, error, 1, work, 2 * seconds)


@pytest.fixture
def record(tmp_path):
    (page := tmp_path / PAGE.name).write_bytes(PAGE.read_bytes())
    return Record(writes=True, page=page)


@pytest.mark.parametrize(("theirs", "status"), [(0.026, 0), (0.024, 1)])
def test_the_lead_is_over_the_quickest_meshes_that_are_accurate(record, tmp_path, theirs, status):
    ngsolve, opensees = (own[0] for own in json.loads(search.LADDERS.read_text()).values())
    ladders = {
        "Cisterna": [rung(0.01, 0.0005, {"mesh_refinement": 1})],
        "NGSolve": [rung(0.001, 0.02, ngsolve), rung(theirs, 0.0005, ngsolve)],
        "OpenSees": [rung(0.02, 0.009, opensees), rung(1, 0.0005, opensees)],
    }
    peers.report(record, ladders)
    assert record.finish() == status
    row = f"than NGSolve | {100 * theirs:.2f} | ≥ 2.5 | {'MISSED' if status else 'met'} |"
    page = (tmp_path / PAGE.name).read_text("utf-8")
    assert page.count(row) == page.count("fastest peer, OpenSees | 2.00 |") == 1
    assert (tmp_path / "images" / "time_against_error.png").exists()


@pytest.mark.parametrize(("estimate", "is_met"), [(0.3, False), (0.4, True), (3.1, False)])
def test_an_estimate_is_held_from_both_sides(record, estimate, is_met):
    record.job("job", {"faults": [], "estimate": estimate, "seconds": 1})
    assert bool(record.missed) != is_met


def test_a_wrong_answer_fails_and_leaves_the_manual_alone(record, tmp_path):
    record.text("machine", "Another")
    record.wrong("job", ["it is wrong"])
    assert record.finish() == 1
    assert (tmp_path / PAGE.name).read_bytes() == PAGE.read_bytes()


def test_the_manual_has_a_place_for_every_table():
    source = "".join(own.read_text("utf-8") for own in PAGE.parents[1].glob("benchmarks/**/*.py"))
    made = re.findall(r'record\.(?:table|targets|text)\(\s*"(.+?)"', source)
    assert sorted(made) == sorted(re.findall("<!-- measured: (.+) -->", PAGE.read_text("utf-8")))
