"""A cylinder against the `revolution` that it writes out, read back from its text."""

import pytest
from pytest import approx

import cisterna
from cisterna.errors import InvalidInputError, UnsolvableError
from cisterna.files.job_text import job_text
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import analysis, named
from tests.unit.revolution.tanks import DOME, JACKING, SLAB, SOIL, checks, tank
from tests.validation.random_jobs import Draw, plain_cylinder, with_additions


def both(fields, folder):
    short, file = analysis(cylinder=fields), folder / "written.yaml"
    file.write_text(job_text(cisterna.write_out(short), ".yaml"), encoding="utf-8")
    return cisterna.run(short), cisterna.run(cisterna.load(file))


def assert_same(short, written, share):
    for name in ("empty", "full"):
        wanted = named(short.cylinder.cases, name)
        wall = named(named(written.revolution.cases, name).segments, "wall")
        for ours, theirs in (
            (wall.meridional_moment_knm_m, wanted.moment_knm_m),
            (wall.hoop_force_kn_m, wanted.hoop_force_kn_m),
        ):
            peak = max(-theirs.min, theirs.max, 0.01)
            assert (ours.min, ours.max) == approx((theirs.min, theirs.max), abs=share * peak)
    for wanted in short.cylinder.stability:
        found = named(written.revolution.stability, wanted.name)
        assert found.weight_kn == approx(wanted.weight_kn)
        assert found.uplift_kn == approx(wanted.uplift_kn)
    assert checks(written.verdict.failures) >= checks(short.verdict.failures)
    assert written.verdict.outcome == short.verdict.outcome


@pytest.mark.parametrize("seed", range(16))
def test_random_cylinders(seed, tmp_path):
    draw = Draw(seed)
    fields = plain_cylinder(draw) | {"profile_points": 0, "method": 0}
    if fields["height_m"] > 6:  # Its layout is slow.
        fields.pop("prestress", None)
    if seed % 3:
        fields = with_additions(draw, fields)
    # Only then has the closed form nothing left out.
    fields["concrete"] |= {} if seed % 3 and "roof" in fields else {"poisson_ratio": 0}
    try:
        cisterna.run(analysis(cylinder=fields))
    except UnsolvableError as error:
        with pytest.raises(UnsolvableError, match=str(error)[:30]):
            cisterna.write_out(analysis(cylinder=fields))
    else:
        assert_same(*both(fields, tmp_path), share=0.003)


def test_tendons_keep_their_losses_and_order_and_so_the_same_bars(tmp_path):
    roof = DOME | {"ring": {"width_m": 0.5, "depth_m": 0.5}}
    fields = tank(roof=roof, prestress={"jacking": JACKING}, design={})
    short, written = both(fields, tmp_path)
    assert_same(short, written, share=1e-6)
    found = short.cylinder.prestress
    in_order = [found.tendons[number].height_m for number in found.sequence]
    assert [step.z_m for step in written.revolution.stressing] == approx(in_order)
    assert written.revolution.design.steel_kg == approx(short.cylinder.design.steel_kg, rel=0.01)


def test_a_check_of_prestress_that_fails_is_carried_over(tmp_path):
    fields = tank(prestress={"jacking": JACKING | {"area_mm2": 240}}, design={})
    short, written = both(fields, tmp_path)
    assert "jacking_stress" in checks(short.verdict.failures)
    assert checks(written.verdict.failures) == checks(short.verdict.failures)


@pytest.mark.parametrize("base", ["FIXED", "MONOLITHIC"])
def test_the_written_job_floats_by_its_own_solids(base):
    fields = tank(base, slab=SLAB, soil=SOIL | {"groundwater_height_m": 1.1}, stability={})
    written = cisterna.write_out(analysis(cylinder=fields))
    assert cisterna.run(written).verdict.outcome == Verdict.OUTCOME_PASSES
    written.revolution.segments[0].thickness_m = 0.15
    with pytest.raises(UnsolvableError, match="float"):
        cisterna.run(written)


def test_sizes_are_written_as_chosen():
    sizing = {"concrete_price_per_m3": 1, "wall": {"min_m": 0.1, "max_m": 0.3, "step_m": 0.1}}
    short = analysis(cylinder=tank(design={"sizing": sizing}))
    wall = named(cisterna.write_out(short).revolution.segments, "wall")
    assert wall.thickness_m == cisterna.run(short).cylinder.design.sized.wall_thickness_m < 0.25


def test_vilardells_fit_is_refused():
    with pytest.raises(InvalidInputError, match=r"cylinder\.method"):
        cisterna.write_out(analysis(cylinder=tank(method="METHOD_VILARDELL")))
