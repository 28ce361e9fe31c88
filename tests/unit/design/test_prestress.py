"""A prestressed wall in every state. Closed forms are Hetényi's, for a beam on springs."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from cisterna.errors import InvalidInputError
from cisterna.v1.design_pb2 import DesignResult
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import named, reference_cases, solve, warning_codes
from tests.unit.design.tanks import steel

WALL = {
    "radius_m": 20,
    "height_m": 8,
    "wall_thickness_m": 0.25,
    "concrete": {"fck_mpa": 35},
    "base": "WALL_BASE_SLIDING",
}
FILLED = WALL | {"liquid": {"depth_m": 8}}
TALL = WALL | {"height_m": 40}
DECAY = (3 * 0.96 / (20 * 0.25) ** 2) ** 0.25
MODULUS = 0.25**2 / 6
"""Of the section."""
FCTM = 0.3 * 35 ** (2 / 3)
ANYWHERE = {"max_spacing_m": 20}
VILARDELL = {
    "base": "WALL_BASE_MONOLITHIC",
    "method": "METHOD_VILARDELL",
    "slab": {"thickness_m": 0.2, "subgrade": {"modulus_kn_m3": 80000}},
}


def tendons(force, *heights):
    return {"tendons": [{"height_m": height, "force_kn": force} for height in heights]}


def check(job, name, case):
    checks = solve(cylinder=job).cylinder.prestress.checks
    [found] = (one for one in checks if (one.name, one.case_name) == (name, case))
    return found


def values(found):
    return {value.symbol: value.value for value in found.values}


def reference(name):
    return next(case for case in reference_cases() if case["name"] == name)["analysis"]["cylinder"]


def test_vilardells_foot_is_held_and_reports_his_moment_and_shear():
    """Equations 21 to 33 of Cruz and Cruz, on the forces at a fixed base."""
    job = FILLED | tendons(500, 0.5, 1.5, 3)
    fitted = solve(cylinder=job | VILARDELL).cylinder
    fixed = solve(cylinder=job | {"base": "WALL_BASE_FIXED"}).cylinder
    for name in ("liquid", "prestress"):
        case, whole = named(fitted.cases, name), named(fixed.cases, name)
        moment, shear = (
            getattr(fitted.vilardell_factors, f"{name}_{x}") for x in ("moment", "shear")
        )
        assert case.deflection_mm.start == 0
        assert case.moment_knm_m.start == approx(moment * whole.moment_knm_m.start)
        assert case.base_shear_kn_m == approx(shear * whole.base_shear_kn_m)


def test_a_layout_on_vilardells_base_leaves_no_tension_on_a_hinged_or_fixed_one():
    """A joint that turns lies between those two. A sliding foot needs 16.8 tendons, by statics."""
    asked = {"prestress": {"tendon_force_kn": 500, "residual_compression_mpa": 1}}
    laid = solve(cylinder=FILLED | VILARDELL | asked).cylinder.prestress.tendons
    assert 15 <= len(laid) <= 17
    for base in ("WALL_BASE_HINGED", "WALL_BASE_FIXED"):
        job = FILLED | tendons(500, *(one.height_m for one in laid)) | {"base": base}
        assert named(solve(cylinder=job).cylinder.cases, "full").hoop_force_kn_m.max <= 0


@pytest.mark.parametrize(("standard", "factor", "limit"), [(1, 1.1, 1.2 * FCTM), (3, 1.2, FCTM)])
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_vertical_tension_at_transfer_takes_the_standards_factor(standard, factor, limit, share):
    """The moment under a ring load p is p / 4 λ."""
    force = share * 1000 * limit * MODULUS * 4 * DECAY * 20 / (factor * 1.2)
    job = TALL | tendons(force, 20) | {"prestress": ANYWHERE | {"standard": standard}}
    found = check(job, "vertical_tension", "transfer")
    assert (found.utilisation, found.passes) == (approx(share, rel=1e-4), share < 1)


@pytest.mark.parametrize("share", [0.99, 1.01])
def test_hoop_compression_at_transfer_is_that_of_the_worst_step(share):
    """A ring load on a free end gives 2 P λ there, and a second at λ z = π lowers that by 4 %."""
    force = share * 0.7 * 20_000 * 0.25 / (2 * DECAY * 1.1 * 1.2)
    asked = ANYWHERE | {"sequence": [0, 1], "transfer_strength_mpa": 20}
    job = TALL | tendons(force, 0, math.pi / DECAY) | {"prestress": asked}
    found = check(job, "hoop_stress", "transfer")
    assert (found.utilisation, found.passes) == (approx(share, rel=1e-4), share < 1)


@pytest.mark.parametrize("share", [0.99, 1.01])
def test_hoop_tension_while_stressing_is_checked_without_a_design(share):
    """From a ring load on a free end: N = -2 P λ exp(-x) cos x, and M = P exp(-x) sin x / R λ."""
    x = np.linspace(0, 6, 6001)
    hoop, moment = -2 * DECAY * np.exp(-x) * np.cos(x), np.exp(-x) * np.sin(x) / (20 * DECAY)
    per_kn = 1.1 * 1.2 * (hoop / 0.25 + 0.2 * abs(moment) / MODULUS).max()
    job = TALL | tendons(share * 1200 * FCTM / per_kn, 0) | {"prestress": ANYWHERE}
    found = check(job, "hoop_tension", "transfer")
    assert (found.utilisation, found.passes) == (approx(share, rel=1e-3), share < 1)


def test_hoop_bars_carry_the_tension_of_stressing_from_the_foot_up():
    """A beam on springs, summed tendon by tendon, has 555 kN/m at the top."""
    job = reference("hoop force while stressing from the foot up")

    def steel(job):
        zones = solve(cylinder=job).cylinder.design.zones
        return max(zone.steel.strength_steel_cm2_m for zone in zones if zone.direction == 1)

    assert steel(job) == approx(7.0, rel=0.03)
    assert steel(job | {"prestress": {"min_spacing_m": 0.05}}) < 3.5


def test_listed_tendons_are_stressed_for_a_design_and_not_for_an_analysis():
    job = TALL | tendons(1000, 20)
    result = solve(cylinder=job | {"design": {}})
    bending = (named(zone.steel.checks, "bending") for zone in result.cylinder.design.zones)
    worst = max(bending, key=lambda found: values(found)["Md"])
    assert values(worst)["Md"] == approx(1.1 * 1.2 * 1000 / 20 / (4 * DECAY), rel=1e-4)
    assert worst.case_name.startswith("stressing 1")
    assert "LOSSES_ASSUMED" in warning_codes(result)
    assert [one.name for one in result.cylinder.prestress.checks] == ["hoop_stress"] * 2
    plain = solve(cylinder=job)
    assert not plain.cylinder.HasField("prestress")
    assert plain.verdict.outcome == Verdict.OUTCOME_ANALYSIS_ONLY


def test_listed_tendons_that_crush_the_wall_fail_a_design():
    result = solve(cylinder=TALL | tendons(20_000, 20) | {"design": {}})
    assert "hoop_stress" in [failure.check for failure in result.verdict.failures]


def test_backfill_counts_in_the_vertical_tension():
    """A beam on springs gives 4.38 MPa under tendons and earth, against 1.2 fctm."""
    job = reference("a backfilled prestressed wall cracks when empty")
    found = check(job, "vertical_tension", "empty")
    assert (found.demand, found.capacity) == approx((4.38, 1.2 * FCTM), rel=3e-3)
    assert not found.passes
    assert solve(cylinder=job | {"soil": None}).cylinder.prestress.passes


@pytest.mark.parametrize("share", [0.99, 1.01])
def test_the_full_tank_counts_in_the_vertical_tension(share):
    """Timoshenko, section 117: a fixed foot has γ (H - 1 / λ) / 2 λ², under the wall's weight."""
    weight = (share * 1200 * FCTM + 25 * 40) * MODULUS * 2 * DECAY**2 / (20 - 1 / DECAY)
    job = TALL | tendons(1, 20) | {"prestress": ANYWHERE, "base": "WALL_BASE_FIXED"}
    job |= {"liquid": {"depth_m": 20, "unit_weight_kn_m3": weight}}
    found = check(job, "vertical_tension", "full")
    assert (found.utilisation, found.passes) == (approx(share, rel=1e-3), share < 1)


@pytest.mark.parametrize(("fck", "fctm"), [(50, 0.3 * 50 ** (2 / 3)), (80, 2.12 * math.log(9.8))])
def test_the_tensile_strength_at_transfer_on_both_sides_of_c50(fck, fctm):
    """NBR 6118:2023, 8.2.5."""
    job = TALL | tendons(100, 20) | {"prestress": ANYWHERE, "concrete": {"fck_mpa": fck}}
    assert check(job, "vertical_tension", "transfer").capacity == approx(1.2 * fctm)


def test_the_strength_at_transfer_is_at_most_fck():
    job = TALL | tendons(100, 20)
    solve(cylinder=job | {"prestress": ANYWHERE | {"transfer_strength_mpa": 35}})
    with pytest.raises(InvalidInputError, match=r"transfer_strength_mpa: 35\.1 MPa is above"):
        solve(cylinder=job | {"prestress": ANYWHERE | {"transfer_strength_mpa": 35.1}})


@pytest.mark.parametrize("share", [0.99, 1.01])
def test_the_leak_test_bears_on_the_ground_without_groundwater(share):
    """Statics of the real solids."""
    job = reference("a full cylinder bears on the ground without groundwater")
    inner = (7.85 / 8.15) ** 2
    pressure = 25 * 0.6 + 5.7 * (25 * (1 - inner) + 10 * inner)
    result = solve(cylinder=job | {"stability": {"allowable_pressure_kpa": pressure / share}})
    assert named(result.cylinder.stability, "leak_test").passes == (share < 1)
    assert named(result.cylinder.stability, "full").passes


@pytest.mark.parametrize("radius", [30, 30.001, 30.002, 30.003, 30.004])
@pytest.mark.parametrize("outwards", [True, False])
def test_a_hinged_foots_shear_goes_to_the_face_in_tension_just_above(radius, outwards):
    """Under a triangle of pressure p, the foot has p / 2 λ, and the face away from p is pulled."""
    earth = {"unit_weight_kn_m3": 20, "height_m": 12, "earth_pressure_coefficient": 0.5}
    job = WALL | {"radius_m": radius, "height_m": 12, "wall_thickness_m": 0.35, "design": {}}
    job |= {"liquid": {"depth_m": 12}} if outwards else {"soil": earth}
    zones = solve(cylinder=job | {"base": "WALL_BASE_HINGED"}).cylinder.design.zones
    shears = {
        zone.face: one.demand
        for zone in zones
        for one in zone.steel.checks
        if one.name == "shear" and one.demand > 50
    }
    foot = 1.4 * 120 / (2 * (3 * 0.96 / (radius * 0.35) ** 2) ** 0.25)
    assert shears == {
        DesignResult.FACE_OUTER if outwards else DesignResult.FACE_INNER: approx(foot, rel=2e-3)
    }


JACKING = {"force_kn": 830, "area_mm2": 560, "friction_coefficient": 0.07}
JACKING["wobble_coefficient"] = 0.0035


@pytest.mark.parametrize(("set_mm", "arc"), [(6, 90), (1, 90), (0, 180), (12, 30)])
def test_the_force_along_a_tendon_against_a_numerical_anchorage_set(set_mm, arc):
    """The reversed friction curve is lowered until the tendon has shortened by the set."""
    along = np.linspace(0, 20 * math.radians(arc), 20001)
    fall = np.exp(-(0.07 / 20 + 0.0035) * along)

    def anchored(at_jack):
        return np.minimum(830 * fall, at_jack / fall)

    def slip(at_jack):
        return np.trapezoid(830 * fall - anchored(at_jack), along) / (2e5 * 0.56) - set_mm / 1000

    force = anchored(brentq(slip, 1, 830))
    jacking = JACKING | {"anchorage_set_mm": set_mm, "arc_deg": arc}
    job = TALL | tendons(1, 20) | {"prestress": ANYWHERE | {"jacking": jacking}}
    found = solve(cylinder=job).cylinder.prestress
    lost, below = found.losses, force.mean() - force.min()
    assert lost.least_final_force_kn == approx(lost.final_force_kn - below, rel=1e-4)
    assert lost.greatest_force_at_transfer_kn == approx(force.max(), rel=1e-4)
    assert named(found.checks, "anchored_stress").demand == approx(force.max() / 0.56, rel=1e-4)
    bending = 1.1 * force.max() / 20 / (4 * DECAY) / MODULUS / 1000
    assert named(found.checks, "vertical_tension").demand == approx(bending, rel=1e-4)


def test_the_wall_stays_compressed_where_the_tendons_are_weakest():
    """Statics: the tendons must supply γ H² R / 2 + σ t H."""
    asked = {"residual_compression_mpa": 1}
    found = solve(cylinder=FILLED | {"prestress": asked | {"jacking": JACKING}}).cylinder.prestress
    assert len(found.tendons) * found.losses.least_final_force_kn >= 8400
    assert named(found.checks, "hoop_compression").passes
    by_mean = asked | {"tendon_force_kn": found.losses.final_force_kn}
    fewer = solve(cylinder=FILLED | {"prestress": by_mean}).cylinder.prestress.tendons
    job = FILLED | tendons(1, *(one.height_m for one in fewer))
    job |= {"prestress": asked | {"jacking": JACKING}}
    assert not check(job, "hoop_compression", "full").passes


def test_the_bars_are_designed_for_the_least_and_the_greatest_force():
    job = TALL | tendons(1, 20) | {"prestress": ANYWHERE | {"jacking": JACKING}, "design": {}}
    found = solve(cylinder=job).cylinder
    lost = found.prestress.losses
    least = lost.least_final_force_kn / lost.final_force_kn
    assert f"1G + {least:g}P (service)" in found.design.combinations


@pytest.mark.parametrize("base", ["WALL_BASE_FIXED", "WALL_BASE_HINGED", "WALL_BASE_SLIDING"])
@pytest.mark.parametrize("force", [100, 900])
def test_hoop_compression_shows_the_real_forces(base, force):
    job = FILLED | {"base": base} | tendons(force, *np.linspace(0.3, 7.7, 16).tolist())
    found = solve(cylinder=job | {"prestress": {}, "profile_points": 2001}).cylinder
    worked = named(found.prestress.checks, "hoop_compression")
    liquid, squeezed = (
        np.interp(values(worked)["z"], case.profile.height_m, case.profile.hoop_force_kn_m)
        for case in found.cases[:2]
    )
    assert (values(worked)["N"], worked.demand) == approx((liquid, liquid), abs=0.01)
    assert worked.capacity == approx(-squeezed, abs=0.01)
    assert worked.passes == (named(found.cases, "full").hoop_force_kn_m.max <= 0)


def test_shear_at_transfer_takes_the_young_concrete():
    """VRd1 of NBR 6118, 19.4.1 goes with fck to the power of two thirds."""

    def at_the_foot(**prestress):
        job = FILLED | tendons(300, 0.6, 0.9, 1.2) | {"base": "WALL_BASE_FIXED", "liquid": None}
        result = solve(cylinder=job | {"design": {}, "prestress": ANYWHERE | prestress})
        return steel(result.cylinder.design, "wall", "outer y edge")

    old, young = at_the_foot(), at_the_foot(transfer_strength_mpa=22)
    shear = named(young.checks, "shear")
    depth, ratio = (
        young.effective_depth_m,
        young.provided_steel_cm2_m / 1e4 / young.effective_depth_m,
    )
    tau = 0.25 * 0.7 * 0.3 * 22 ** (2 / 3) / 1.4
    assert shear.case_name.startswith("stressing")
    assert shear.capacity == approx(1000 * tau * (1.6 - depth) * (1.2 + 40 * ratio) * depth)
    assert shear.utilisation > 1.2 * named(old.checks, "shear").utilisation
