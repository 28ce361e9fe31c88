"""A strip in bending and axial force, against equilibrium of the forces in it."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from cisterna.design import strip
from cisterna.design.hoop_buckling import hoop_slenderness
from cisterna.design.slenderness import design_moments, negligible_load, slenderness
from tests.unit.codes.worked import SIDES, assert_check
from tests.unit.design.direct.parts import (
    AREA,
    BLOCK,
    EN_RULES,
    FYD,
    NBR,
    NBR_RULES,
    forces,
    layer,
    moment_carried,
)

C30 = NBR_RULES.standard
LIMIT = 1000 * BLOCK * 0.072 * 0.164
"""The block is 0.8 × 0.45 × 0.2 m deep."""


@pytest.mark.parametrize(
    ("steel", "force"), [(AREA, 0), (AREA, 150), (AREA, -300), (1e-5, -900), (1e-6, 0)]
)
def test_the_steel_is_that_whose_pull_balances_the_forces(steel, force):
    push = 1000 * steel * FYD - force
    moment = 1000 * steel * FYD * 0.075 + push * (0.125 - push / (1000 * BLOCK) / 2)
    assert strip.strength_steel(C30, moment, force, 0.25, 0.2) == approx(steel)


@pytest.mark.parametrize(
    ("moment", "force", "pull"),
    [
        (0, 200, 100),
        (6, 200, 140),
        (-6, 200, 60),
        (-15.1, 200, 0),
        (-0.5, 0, 0),
        (10, -500, 0),
        (2 * LIMIT, 0, 2 * LIMIT / 0.164),
    ],
)
def test_ties_take_the_lever_rule_and_a_compressed_face_takes_no_steel(moment, force, pull):
    assert 1000 * FYD * strip.strength_steel(C30, moment, force, 0.25, 0.2) == approx(pull)


def test_plain_concrete_carries_a_force_on_a_block_centred_on_it():
    assert strip.plain_utilisation(C30, -50, -1000, 0.25) == approx(1 / (0.15 * BLOCK))
    assert strip.plain_utilisation(C30, 0, -0.5, 0.25) == approx(0.002 / BLOCK)
    assert min(strip.plain_utilisation(C30, *pair, 0.25) for pair in ((130, -1000), (0, 0.5))) > 1e6


def test_the_resisting_moment_stops_at_the_limit():
    assert strip.resisting_moment(C30, AREA, 0.2) == approx(moment_carried(AREA))
    assert [strip.resisting_moment(C30, 0.01, 0.2), strip.limit_moment(C30, 0.2)] == approx(
        [LIMIT] * 2
    )


@pytest.mark.parametrize(("axis", "stress"), [(0.02, 200), (0.06, 200), (0.17, 20), (0.04, 0.5)])
def test_a_cracked_section_gives_back_the_state_that_its_forces_came_from(axis, stress):
    pull, push = 1000 * AREA * stress, 1000 * stress / 15 * axis / (0.2 - axis) * axis / 2
    moment = pull * 0.075 + push * (0.125 - axis / 3)
    found = strip.cracked(C30, moment, pull - push, 0.25, 0.2, AREA)
    assert found == approx((stress, axis), rel=1e-5)


def test_a_cracked_tie_has_no_neutral_axis_and_a_compressed_face_no_stress():
    assert strip.cracked(C30, -6, 200, 0.25, 0.2, AREA) == approx((0.06 / AREA, 0))
    assert strip.cracked(C30, -30, 0, 0.25, 0.2, AREA)[0] == 0


# Slenderness


def tenth_of_euler(length):
    return 0.1 * math.pi**2 * 0.875 * 5600e3 * 30**0.5 * 0.25**3 / 12 / length**2


@pytest.mark.parametrize(
    ("moment", "axial", "designed"),
    [(5, -1000, 22.5), (-22, -1000, 22.5), (-23, -1000, -23), (30, -1000, 30), (0.01, 50, 0.01)],
)
def test_the_least_eccentricity_of_nbr_11_3_3_4_3_acts_either_way(moment, axial, designed):
    assert design_moments(layer(moment, axial)) == approx([designed])


@SIDES
def test_deflection_counts_above_a_tenth_of_the_cracked_walls_buckling_load(margin, passes):
    load = margin * 0.15 * tenth_of_euler(6)
    assert negligible_load(C30, 0.25, 6) == approx(tenth_of_euler(6))
    expected = 40 + (0 if passes else load * 3.6 * 0.005 / 0.25)
    assert design_moments(layer(40, -load, buckling_length=6)) == approx([expected])


@pytest.mark.parametrize(
    ("fields", "depth"),
    [({}, 0.185), ({"depth": 0.21}, 0.21), ({"rules": replace(EN_RULES, cover=0.12)}, 0.125)],
)
def test_ens_curvature_takes_the_depth_of_the_inner_bars(fields, depth):
    own = layer(60, -2000, **({"rules": EN_RULES, "buckling_length": 6} | fields))
    assert design_moments(own) == approx([60 + 2000 * (0.015 + 3.6 * FYD / 2e5 / 0.45 / depth)])


@SIDES
def test_a_strip_too_slender_for_the_method_passes_only_under_a_negligible_load(margin, passes):
    load = margin * tenth_of_euler(9)
    check = slenderness(C30, 0.25, 9, forces((9, 50), (0, -load)))
    assert (check.passes, check.case) == (passes, "b")
    if passes:
        limit, advice = tenth_of_euler(9), "thicken_or_brace"
        assert_check(check, "slenderness", load, limit, "kN/m", "Euler", advice, "capacity")


@SIDES
def test_a_loaded_strip_may_have_a_slenderness_of_90(margin, passes):
    check = slenderness(C30, 0.25, margin * 90 * 0.25 / 12**0.5, forces((0, -2000)))
    assert_check(check, "slenderness", margin * 90, 90, "", NBR + "15.8.3.3.2", "thicken_or_brace")
    assert check.passes is passes


def test_a_strip_in_tension_has_no_demand():
    assert slenderness(C30, 0.25, 9, forces((0, 50))).demand == 0


@SIDES
def test_a_ring_may_take_a_tenth_of_its_critical_force(margin, passes):
    check, advice = hoop_slenderness(margin * 300, 3000, "empty"), "thicken_against_buckling"
    assert_check(check, "slenderness", margin * 300, 300, "kN/m", "Cisterna", advice, "capacity")
    assert (check.passes, check.case) == (passes, "empty")
