"""A face's bars with those of the other face, against equilibrium of the whole section."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design import strip
from cisterna.design.demands import Zone
from cisterna.design.section import facing, reinforce
from cisterna.design.strip import Behind
from tests.unit.codes.worked import evaluate
from tests.unit.design.direct.parts import (
    AREA,
    BARS,
    FACTORED,
    FYD,
    IN_SERVICE,
    NBR_RULES,
    design_panel,
    forces,
    layer,
    only,
    pairs,
    panel,
)

C30 = NBR_RULES.standard


@pytest.mark.parametrize(("depth", "pull"), [(0.22, (6 + 200 * 0.095) / 0.17), (0.18, 140)])
def test_a_tie_turns_about_the_other_faces_bars_if_they_are_deeper(depth, pull):
    own = layer(6, 200, service=forces((6, 200)), behind=Behind(AREA, depth))
    steel = reinforce(own, BARS)
    bending = only(steel.checks, "bending")
    found = bending.demand, evaluate(bending.formula, "cm²/m"), steel.strength_steel
    assert found == approx([10 * pull / FYD] * 3)
    assert only(steel.checks, "crack_width").formula.values["σs"][0] == approx(pull / AREA / 1000)


@pytest.mark.parametrize(("axis", "stress"), [(0.06, 200), (0.09, 100), (0.18, 5), (0.055, 0.5)])
@pytest.mark.parametrize("inset", [0.01, 0.05])
def test_the_bars_behind_count_only_where_they_widen_a_crack(axis, stress, inset):
    slope = 1000 * stress / (0.2 - axis)
    pull, concrete, bars = (
        1000 * stress * AREA,
        slope / 30 * axis**2,
        slope * (axis - inset) * 0.002,
    )
    moment = pull * 0.075 + concrete * (0.125 - axis / 3) + bars * (0.125 - inset)
    given = C30, moment, pull - concrete - bars, 0.25, 0.2, AREA
    stress_alone, axis_alone = map(float, strip.cracked(*given))
    found = strip.cracked(*given, Behind(0.002, 0.25 - inset))
    assert found == approx((max(stress, stress_alone), min(axis, axis_alone)), rel=1e-4)


def test_a_compressed_face_has_no_stress_whatever_is_behind_it():
    assert strip.cracked(C30, -30, 0, 0.25, 0.2, AREA, Behind(AREA, 0.2))[0] == 0


def test_bars_are_checked_again_only_if_the_other_face_has_changed():
    other = reinforce(layer(depth=0.21), BARS)
    once = facing(reinforce(layer(), BARS), other)
    assert (once.bars, once.layer.behind) == (BARS, approx((AREA, 0.21)))
    assert facing(once, other) is once


def test_a_face_gets_more_steel_if_the_others_bars_lie_nearer_their_face():
    """Behind its own thick bars in x, this face's bars in y are just enough for half of the tie."""
    own, rules = panel(), replace(NBR_RULES, diameters=(0.008, 0.02))
    own.add(0, True, [FACTORED], np.array([[110.0]]), np.zeros((1, 1)), None)
    force = 0.99 * 2000 * FYD * np.pi * 0.008**2 / 4 / 0.1
    own.add(1, True, [FACTORED], np.zeros((1, 1)), np.array([[force]]), None)
    zones = design_panel(own, rules, False)
    assert all(steel.passes for steel in zones.values())
    assert [zones[Zone(outer, 1, True)].bars.spacing for outer in (True, False)] == [0.075, 0.1]


@pytest.mark.parametrize(
    ("force", "by_face"), [(65, ([8, 10, 12], [-12, -10, -8])), (63, ([12], [-8]))]
)
def test_in_service_a_pulled_section_is_also_tried_with_less_of_its_twist(force, by_face):
    """The least moment, 8, lies within the section if the force is over 64."""
    own = panel()
    moments, twists = np.array([[99.0], [10], [0]]), np.array([[0.0], [-2], [0]])
    pulls = np.array([[999.0], [force], [0]])
    own.add(1, False, [FACTORED, IN_SERVICE, IN_SERVICE], moments, pulls, None, twists)
    for zone, expected in zip((Zone(True, 1, False), Zone(False, 1, False)), by_face, strict=True):
        found = [pair for pair in pairs(own.service[zone]) if pair[2]]
        assert found == [("service", moment, force) for moment in expected]
