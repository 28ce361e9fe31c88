"""Seeded boxes: statics against sums by hand, and each against the shell that it writes out."""

import pytest

import cisterna
from cisterna.files.job_text import job_text
from tests.support import analysis, named
from tests.unit.boxes.random_boxes import (
    liquid_weight,
    push_of_fill,
    random_box,
    real_push_of_fill,
    real_weight_on_piles,
    weight_when_empty,
)


@pytest.mark.parametrize("seed", range(7))
def test_the_supports_carry_the_loads_summed_by_hand(seed):
    box = random_box(seed)
    cases = cisterna.run(analysis(box_tank=box | {"mesh_size_m": 1.0})).box_tank.fem.cases
    empty, full = (named(cases, name).vertical_reaction_kn for name in ("empty", "full"))
    weight, pushes = weight_when_empty(box), push_of_fill(box)
    if "piles" in box:
        weight, pushes = real_weight_on_piles(box), real_push_of_fill(box)
    assert empty == pytest.approx(weight, rel=1e-6)
    assert full - empty == pytest.approx(liquid_weight(box), rel=1e-6)
    reactions = named(cases, "empty").reactions
    held = sum(one.x_kn for one in reactions), sum(one.y_kn for one in reactions)
    # The surcharge stops inside a cell of this coarse mesh, which is integrated at a few points.
    assert held == pytest.approx([-push for push in pushes], abs=1.0)
    for case in cases:
        assert case.equilibrium_residual < 1e-6
        situation, _, added = case.name.partition(" + ")
        more = case.vertical_reaction_kn - named(cases, situation).vertical_reaction_kn
        if added.startswith("wheel"):
            assert more == pytest.approx(box["wheel"]["load_kn"], rel=1e-6)
        elif added.startswith("wind"):
            assert (more < -1) == ("lid" in box)
        else:
            assert more == pytest.approx(0, abs=1e-3)


@pytest.mark.parametrize("seed", [0, 4, 8])
def test_the_written_text_gives_the_same_forces_bars_and_verdict(seed, tmp_path):
    job = analysis(box_tank=random_box(seed) | {"mesh_size_m": 1.5, "design": {}})
    job.box_tank.ClearField("temperature")
    (tmp_path / "shell.yaml").write_text(job_text(cisterna.write_out(job), ".yaml"))
    short, long = cisterna.run(job), cisterna.run(cisterna.load(tmp_path / "shell.yaml"))
    assert short.verdict == long.verdict
    assert short.box_tank.design == long.shell.design
    assert short.box_tank.design.steel_kg > 0
    assert list(short.box_tank.stability) == list(long.shell.stability)
    for one, other in zip(short.box_tank.fem.cases, long.shell.cases, strict=True):
        assert (one.name, one.members, one.reactions) == (
            other.name,
            other.members,
            other.reactions,
        )
        assert [p.my_knm_m for p in one.panels] == [p.my_knm_m for p in other.panels]
