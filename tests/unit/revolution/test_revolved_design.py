"""From the forces of a shell of revolution to its verdict, its report and its surface."""

import math
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

import cisterna
from cisterna.analyses import runner
from cisterna.analyses.registry import own_vtu
from cisterna.analyses.revolution.solving import subject_of
from cisterna.design.combinations import Purpose, combine
from cisterna.design.members.demand import AXIAL, MOMENT, Role
from cisterna.limits import Limits
from cisterna.report.page import render_in
from cisterna.report.request import with_details
from cisterna.report.words import Words
from tests.support import ROOT, analysis, named, solve, warning_codes
from tests.unit.revolution.meridians import (
    CONCRETE,
    MODULUS,
    TURN,
    WEIGHT,
    R,
    Z,
    at,
    dome,
    held,
    job,
    run,
    segment,
    tank,
    water,
)

CYLINDER = {
    "radius_m": 8,
    "height_m": 5,
    "wall_thickness_m": 0.25,
    "concrete": CONCRETE,
    "design": {},
}
FIXED = [held((8, 0), R, Z, TURN)]
INTZE = ROOT / "examples" / "intze_tank.yaml"


def failing(result):
    return {finding.check for finding in result.verdict.failures}


def missing(result):
    return {finding.check for finding in result.verdict.missing}


def check(result, panel, name):
    own = next(one for one in result.revolution.design.panel_checks if one.panel == panel)
    return named(own.checks, name)


def test_a_wall_gets_the_cylinders_bars():
    ours = run(tank()[1:], [WEIGHT, water(5)], FIXED, design={})
    theirs = solve(cylinder={**CYLINDER, "base": "WALL_BASE_FIXED", "liquid": {"depth_m": 5}})
    assert ours.verdict.outcome == theirs.verdict.outcome == ours.verdict.OUTCOME_PASSES
    for own, other in zip(ours.revolution.design.zones, theirs.cylinder.design.zones, strict=True):
        assert (own.face, own.direction, own.part) == (other.face, other.direction, other.part)
        assert own.holds_liquid == other.holds_liquid
        assert own.steel.strength_steel_cm2_m == approx(
            other.steel.strength_steel_cm2_m, rel=0.02, abs=0.02
        )
    assert ours.revolution.design.steel_kg == approx(theirs.cylinder.design.steel_kg, rel=0.02)


def test_a_taper_is_designed_in_bands_that_hold_its_volume():
    wall = segment("wall", (8, 0), (8, 5), 0.35, end_thickness_m=0.25)
    design = run([wall], [WEIGHT, water(5)], FIXED, design={}).revolution.design
    assert {zone.panel for zone in design.zones} == {f"wall ({n}/3)" for n in (1, 2, 3)}
    assert design.concrete_m3 == approx(2 * math.pi * 8 * 5 * 0.3)


@pytest.mark.parametrize(("thickness", "passes"), [(0.2, True), (0.06, False)])
def test_a_dome_is_checked_for_buckling(thickness, passes):
    """ACI 372R's least thickness, solved for the membrane force."""
    shell = dome(70, 25, thickness)
    result = run([shell], [WEIGHT], [held(shell["start"], R, Z, TURN)], design={})
    found = check(result, "dome", "slenderness")
    assert thickness == approx(
        70 * math.sqrt(1.5 * (2 * found.capacity / 70) / (0.6 * 0.5 * 0.44 * MODULUS))
    )
    assert found.demand == approx(1.4 * 25 * thickness * 70 / 2, rel=0.08)
    assert ("slenderness" not in failing(result)) == passes
    sliding = run([shell], [WEIGHT], [held(shell["start"], Z)], design={})
    assert check(sliding, "dome", "slenderness").capacity == approx(found.capacity / 2)


@pytest.mark.parametrize("fixed", [(Z,), (R, Z, TURN)])
def test_a_wall_in_soil_is_as_slender_as_the_cylinder_even_in_pieces(fixed):
    soil = {"unit_weight_kn_m3": 20, "earth_pressure_coefficient": 0.5}
    earth = {"earth": {**soil, "surface_z_m": 5}, "against_normal": True}
    halves = [segment("a", (8, 0), (8, 2.5), 0.25), segment("b", (8, 2.5), (8, 5), 0.25)]
    found = check(run(halves, [earth], [held((8, 0), *fixed)], design={}), "a", "slenderness")
    bending = MODULUS * 0.25**3 / 12 / 0.96
    batdorf = 0.855 / 0.96**0.75 * MODULUS * 0.6 * math.sqrt(2) / 5 * 0.25**2 / 8
    assert found.values[1].value == approx(0.1 * (batdorf if R in fixed else 3 * bending / 64))
    assert found.passes == (R in fixed)


def test_a_compressed_saddle_is_incomplete_and_a_thin_cone_fails():
    saddle = segment("s", (20, 0), (20, 30), 0.2, via=at(17, 15))
    result = run([saddle], [WEIGHT], [held((20, 0), R, Z, TURN)], design={})
    assert "slenderness" in missing(result)
    cone = segment("c", (25, 0), (0, 3), 0.12)
    assert "slenderness" in failing(run([cone], [WEIGHT], [held((25, 0), R, Z)], design={}))


def test_a_ring_beam_asks_for_its_forces():
    ring = {"name": "eave", "centre": at(8, 5), "width_m": 0.4, "depth_m": 0.6}
    fields = job(tank()[1:], [water(5)], FIXED, rings=[ring], design={})
    read = runner.validate(analysis(revolution=fields), Limits()).job
    subject = subject_of(read)
    formed = list(combine(subject.actions, Purpose.STRENGTH, read.brief.rules.standard.factors))
    [member] = subject.demands(formed, read.brief).members
    [found] = solve(revolution=fields).revolution.cases[0].rings
    full = max(range(len(formed)), key=lambda number: formed[number].weights)
    factor = formed[full].weights[0]
    assert (member.role, member.head, member.stations[1]) == (
        Role.RING,
        approx(0.3),
        approx(16 * math.pi),
    )
    assert member.forces[full][:, AXIAL] == approx(factor * found.hoop_force_kn)
    assert member.forces[full][:, MOMENT] == approx(factor * found.moment_knm)
    assert found.moment_knm > 0  # The wall bulges below it, which stretches its underside.


@pytest.mark.parametrize(("force", "crushes"), [(300, False), (4000, True)])
def test_stressing_is_designed_for(force, crushes):
    tendons = [{"tendons": {"points": [at(8, z)], "force_kn": force}} for z in (1, 2, 3, 4)]
    result = run(
        tank()[1:], [WEIGHT, water(5), *tendons], FIXED, design={}, transfer_strength_mpa=25
    )
    found = result.revolution
    assert sorted(step.z_m for step in found.stressing) == [1, 2, 3, 4]
    assert found.design.tendons_m == approx(4 * 16 * math.pi)
    assert any(name.startswith("stressing 4") for name in found.design.combinations)
    assert "LOSSES_ASSUMED" in warning_codes(result)
    assert ("hoop_stress" in failing(result)) == crushes


@pytest.mark.parametrize(
    ("required", "fails", "lacks"), [(1.1, False, False), (1.3, False, True), (1.5, True, False)]
)
def test_flotation_does_not_pass_on_the_mid_surfaces_alone(required, fails, lacks):
    """By hand: 3079 kN against 2212 on the mid-surfaces, and against 2592 on the solids."""
    stability = {"required": [{"flotation_factor": required}]}
    result = run(tank(), [WEIGHT, water(1.1, against_normal=True)], stability=stability)
    assert result.revolution.stability[0].flotation_factor == approx(3079 / 2212, rel=1e-3)
    assert ("flotation" in failing(result), "flotation" in missing(result)) == (fails, lacks)


def test_a_factored_combination_never_floats():
    cases = [
        {"name": "g", "loads": [WEIGHT]},
        {"name": "w", "loads": [water(1.3, against_normal=True)]},
    ]
    combinations = [{"name": "u", "factors": {"g": 1, "w": 1.4}, "factored": True}]
    result = run(tank(), [], load_cases=cases, combinations=combinations)
    assert "UPLIFT_LIMITED" in warning_codes(result)
    assert result.revolution.cases[0].vertical_reaction_kn == approx(0.02 * 3079, rel=1e-3)


def test_the_example_has_a_report_in_portuguese_and_a_surface():
    given = cisterna.load(INTZE)
    result = cisterna.run(with_details(given, "pt-BR"))
    assert not result.verdict.failures
    say = Words("pt-BR")
    assert "Vigas anelares" in render_in(say, given, result)
    assert not say.untranslated
    grid = ElementTree.fromstring(own_vtu("revolution", result.revolution))
    arrays = {a.get("Name"): np.array(a.text.split(), dtype=float) for a in grid.iter("DataArray")}
    x, y, z = arrays["position"].reshape(-1, 3).T
    assert (np.hypot(x, y).max(), z.max(), arrays["connectivity"].max()) == approx(
        (6, 9.7143, len(x) - 1)
    )
    greatest = max(own.hoop_force_kn_m.max for own in result.revolution.cases[0].segments)
    assert arrays["all: hoop_force_kn_m"].max() == approx(greatest, rel=0.01)
