"""Shallow roofs, tapers, stages of prestress, and what the result says of them."""

import math

import numpy as np
import pytest
from pytest import approx

import cisterna
from cisterna.analyses.cylinder.summary import headlines
from cisterna.errors import InvalidInputError
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import analysis, named
from tests.unit.revolution import meridians
from tests.unit.revolution.meridians import WEIGHT, R, Z, at, held, segment
from tests.unit.revolution.tanks import DOME, SOIL, checks, run, tank

LOW = {"height_m": 3, "liquid": {"depth_m": 2.5}, "design": {}}


def check(design, name, panel="roof"):
    return named(next(one for one in design.panel_checks if one.panel == panel).checks, name)


def assumptions(result):
    return {one.code for one in result.assumptions}


def sliding_dome(radius, rise, thickness, size, **ring):
    ring |= {"width_m": size, "depth_m": size}
    roof = {"rise_m": rise, "thickness_m": thickness, "joint": "JOINT_SLIDING", "ring": ring}
    return run("FIXED", radius_m=radius, roof=roof | {"live_load_kpa": 0.5}, **LOW)


def ring_steel(result):
    return named(result.cylinder.design.members[0].spans[0].checks, "axial_force")


def test_a_shallow_dome_may_snap_through():
    """A Ritz solution of Marguerre's equations with E/3: 95.6 mm by first-order theory."""
    result = sliding_dome(12, 0.9, 0.2, 0.3)
    assert "snap_through" in checks(result.verdict.failures)
    assert check(result.cylinder.design, "snap_through").demand == approx(
        2 * 0.0956 / 0.9, rel=0.04
    )


def test_a_ring_is_designed_for_the_thrust_of_the_lost_rise():
    """The same Ritz solution gives 3 % more, with a ring that does not crack."""
    result = sliding_dome(15, 2, 0.18, 0.5)
    first_order = 1.4 * named(result.cylinder.cases, "empty").ring.hoop_force_kn
    assert 1.03 < ring_steel(result).demand / first_order < 1.06
    assert result.verdict.outcome == Verdict.OUTCOME_PASSES


@pytest.mark.parametrize(("shape", "rise"), [("DOME", 0.1), ("CONE", 0.25)])
def test_a_flat_roof_with_a_fall_passes_with_a_flat_roofs_bars(shape, rise):
    roof = {"thickness_m": 0.2, "live_load_kpa": 1, "ring": {"width_m": 0.6, "depth_m": 0.6}}
    flat, fallen = (
        run("FIXED", radius_m=8, roof=roof | own, **LOW)
        for own in ({}, {"shape": f"SHAPE_{shape}", "rise_m": rise})
    )
    assert flat.verdict.outcome == fallen.verdict.outcome == Verdict.OUTCOME_PASSES
    assert "DESIGNED_AS_PLATE" in assumptions(fallen) - assumptions(flat)
    wanted, found = (
        max(z.steel.strength_steel_cm2_m for z in one.cylinder.design.zones if z.panel == "roof")
        for one in (flat, fallen)
    )
    assert found == approx(wanted, rel=0.05)


@pytest.mark.parametrize(("ringed", "share"), [(["eave", "hatch"], 1), (["eave"], 0.5), ([], 0.5)])
def test_a_dome_with_a_hatch_is_still_a_dome_and_its_buckling_counts(ringed, share):
    eave, via, hatch = ((20 * math.sin(a), 20 * math.cos(a)) for a in (0.5, 0.25, 0.03))
    places = {"eave": at(*eave), "hatch": at(*hatch)}
    rings = [{"name": n, "centre": places[n], "width_m": 0.4, "depth_m": 0.4} for n in ringed]
    support = held(eave, Z, spring_r_kn_m=0 if ringed else 1e11)
    shell = segment("roof", eave, hatch, 0.12, via=at(*via))
    result = meridians.run([shell], [WEIGHT], [support], rings=rings, design={})
    found = check(result.revolution.design, "slenderness")
    assert found.capacity == approx(share * 0.6 * 0.5 * 0.44 * 30e6 * 0.12**2 / 60)
    assert result.verdict.outcome == Verdict.OUTCOME_PASSES
    assert result.verdict.utilisation >= found.utilisation


def test_the_utilisation_is_that_of_buckling_where_that_is_nearest():
    shell = meridians.dome(68, 17, 0.12)
    loads = [WEIGHT, {"vertical_load": {"z_kpa": -2}}]
    result = meridians.run([shell], loads, [held(shell["start"], R, Z)], design={})
    design = result.revolution.design
    used = check(design, "slenderness", "dome").utilisation
    assert 0.8 < used == result.verdict.utilisation == design.utilisation < 1


def test_a_taper_has_the_room_of_its_thin_end_and_says_where_its_bands_are():
    result = run("FIXED", radius_m=3, top_thickness_m=0.15, **LOW)
    top = [z.steel for z in result.cylinder.design.zones if z.panel == "wall (4/4)"]
    assert [named(steel.checks, "room").capacity for steel in top] == approx([150] * len(top))
    assert "room" in checks(result.verdict.failures)
    said = [one.message for one in result.assumptions if one.code == "BAR_ZONES"]
    start = 3 * (0.25 - 0.25 * 0.6**0.75) / 0.1
    assert f"span zone from (3, {start:.3f}) to (3, 3)" in said[-1]


def test_sizing_keeps_the_foot_as_thick_as_the_top():
    sizing = {"concrete_price_per_m3": 1, "wall": {"min_m": 0.2, "max_m": 0.3, "step_m": 0.05}}
    more = LOW | {"radius_m": 3, "design": {"sizing": sizing}}
    assert run("FIXED", top_thickness_m=0.25, **more).cylinder.design.sized.wall_thickness_m == 0.25
    with pytest.raises(InvalidInputError, match="top_thickness_m"):
        run("FIXED", top_thickness_m=0.35, **more)


def test_a_ring_carries_its_dome_before_its_first_tendon():
    result = sliding_dome(15, 2.5, 0.16, 0.5, tendon_count=1, tendon_force_kn=1500)
    thrust = named(result.cylinder.cases, "self_weight").ring.hoop_force_kn
    assert 1.4 * thrust <= ring_steel(result).demand < 1.45 * thrust


def test_a_base_that_slid_is_designed_after_creep_too():
    """Creep leaves 0.8 of a held base's moment, which one that slides does not have."""
    tendons = [{"height_m": z, "force_kn": 500} for z in (0.5, 1, 2)]
    more = {"tendons": tendons, "liquid": None, "concrete": {"fck_mpa": 35, "poisson_ratio": 0}}
    slid = run("FIXED", **more, slides_during_stressing=True, design={}).cylinder
    moment = named(run("FIXED", **more).cylinder.cases, "prestress").moment_knm_m.start
    bending = [named(zone.steel.checks, "bending") for zone in slid.design.zones]
    greatest = max(v.value for one in bending for v in one.values if v.symbol == "Md")
    assert greatest == approx(1.2 * 0.8 * abs(moment), rel=0.01)


def test_a_layout_holds_after_creep():
    more = {
        "profile_points": 51,
        "prestress": {"tendon_force_kn": 300, "residual_compression_mpa": 1},
    }
    slid = run("FIXED", slides_during_stressing=True, **more).cylinder
    tendons = [{"height_m": t.height_m, "force_kn": t.force_kn} for t in slid.prestress.tendons]
    fixed = run("FIXED", tendons=tendons, profile_points=51).cylinder
    early, late = (np.array(named(c.cases, "full").profile.hoop_force_kn_m) for c in (slid, fixed))
    # The share of an even pressure that reaches the hoops above a fixed foot (Timoshenko).
    x = np.linspace(0, 5, 51) * (3 * 0.96) ** 0.25 / math.sqrt(2.5)
    share = 1 - 0.8 * np.exp(-x) * (np.cos(x) + np.sin(x))
    assert (0.2 * early + 0.8 * late < -0.97 * 250 * np.minimum(share, 1)).all()


def test_an_edited_job_says_what_it_no_longer_covers():
    short = analysis(cylinder=tank(**LOW, prestress={"tendon_force_kn": 300}))
    written, code = cisterna.write_out(short), "RESIDUAL_COMPRESSION_NOT_CHECKED"
    written.revolution.load_cases.add(name="snow").loads.add(pressure_kpa=1)
    result = cisterna.run(written)
    assert checks(result.verdict.missing) == {"combinations"}
    assert code in assumptions(result) - assumptions(cisterna.run(short))
    written.revolution.segments[1].end_thickness_m = 0.5
    with pytest.raises(InvalidInputError, match="delete solids"):
        cisterna.run(written)


@pytest.mark.parametrize(("height", "warns"), [(4, False), (5, True)])
def test_a_surcharge_is_said_to_stay_beside_a_roof_at_ground_level(height, warns):
    result = run("FIXED", roof=DOME, soil=SOIL | {"height_m": height, "surcharge_kpa": 20})
    assert ("SURCHARGE_NOT_ON_ROOF" in {one.code for one in result.warnings}) == warns


def test_headlines_hold_the_seasons_and_cases_the_hoop_moment():
    found = run("FIXED", temperature={"winter": {"uniform_celsius": -15}}).cylinder
    assert headlines(found)["max_hoop_force_kn_m"] == approx(30e6 * 0.25 * 15e-5)
    for one in (found, run("FIXED").cylinder):
        liquid = named(one.cases, "liquid")
        assert liquid.hoop_moment_knm_m.start == approx(0.2 * liquid.moment_knm_m.start)
