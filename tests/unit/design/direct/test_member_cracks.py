"""Cracks and tightness of members, from the cracked section in closed form."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.codes.standard import Cracked
from cisterna.design.members import cracks, service, shape
from cisterna.design.members.cage import CageSide
from cisterna.design.members.demand import CrossSection, MemberSpan
from cisterna.design.members.loaded import Acting
from tests.unit.codes.worked import SIDES, assert_check
from tests.unit.design.direct.members import (
    BAR,
    BY_EN,
    ROUND,
    TIGHT,
    WEB,
    X,
    cage,
    forces,
    loaded,
)
from tests.unit.design.direct.parts import FCTM

CLAUSE, CRACKING = "EN 1992-3, 7.3.1 (112)", 700 * FCTM


def columns(*sets):
    return np.array(sets, dtype=float).T


def served(*sets, rules=BY_EN, **given):
    """Each set is N, M and the lateral moment, in a case of its own: a, b, c and so on."""
    acting = Acting(np.array([*"abcdef"[: len(sets)]]), columns(*sets))
    return replace(loaded(rules, **given), service=acting)


def cracked(width, depth, pulled, pressed, moment):
    """The bars' stress and the neutral axis, with this many bars on each face and αe = 15."""
    low, high = 15 * BAR * pulled, 15 * BAR * pressed
    x = max(np.roots([width / 2, low + high, -low * depth - high * 0.05]))
    inertia = width * x**3 / 3 + low * (depth - x) ** 2 + high * (x - 0.05) ** 2
    return 0.015 * moment * (depth - x) / inertia, x


@pytest.mark.parametrize(
    ("bars", "acting", "face", "section", "spacing"),
    [
        (cage(WEB, 4, 2), (0, -60, 0), CageSide.TOP, (0.3, 0.45, 2, 4, 60), 0.15),
        (cage(WEB, 4, 2), (0, 60, 0), CageSide.BOTTOM, (0.3, 0.45, 4, 2, 60), 0.075),
        (cage(WEB, 2, 2), (0, 0, 30), CageSide.SIDES, (0.5, 0.25, 2, 2, 30), 0.4),
    ],
)
def test_the_face_in_tension_cracks_and_the_other_stays_tight(bars, acting, face, section, spacing):
    stress, x = cracked(*section)
    seen = Cracked(section[1] + 0.05, section[1], 0.02, spacing, stress, x)
    width, formula = TIGHT.standard.crack_width(seen)
    found = cracks.in_service(served((0, 1, 0), acting, rules=TIGHT, head=6), bars)
    (crack, side), (tight, same) = found
    advice = "thinner_bars_or_thicken"  # EN 1992-3: 0.125 mm where the head is 20 thicknesses.
    assert_check(crack, "crack_width", width, 0.125, "mm", formula.clause, advice, rel=0.01)
    assert_check(tight, "tightness", 50, 1000 * x, "mm", CLAUSE, "prestress_or_line", rel=0.01)
    assert (side, same, crack.case, tight.case) == (face, face, "b", "b")


def test_a_section_that_is_all_compressed_has_no_crack_and_a_dry_one_need_not_be_tight():
    [(check, _)] = cracks.in_service(served((-900, 1, 0), rules=TIGHT), cage())
    assert check.demand == 0
    _, (tight, _) = cracks.in_service(served((-900, 1, 0), rules=TIGHT, head=1), cage())
    assert (tight.demand, tight.capacity) == approx((0, 450))
    nothing = replace(loaded(), service=Acting(np.array([]), np.zeros((3, 0))))
    assert not list(cracks.in_service(nothing, cage()))


def test_in_a_tie_the_corner_bar_takes_both_moments():
    """Four bars alone: N/4 + M/0.8 + Mlat/0.4 in the worst."""
    stress = (100 + 8 / 0.8 + 2 / 0.4) / BAR / 1000
    [(check, _)] = cracks.in_service(served((400, -8, 2)), cage(WEB, 2, 2))
    assert check.formula.values["σs"][0] == approx(stress)


def test_an_uncracked_section_has_the_stresses_of_beam_theory():
    steel, plane = 60 * BAR, cracks.stress_plane(cage(WEB, 2, 2), 15, columns((-900, 9, 4)))
    inertias = 0.3 * 0.5**3 / 12 + steel * 0.04, 0.5 * 0.3**3 / 12 + steel * 0.01
    assert plane[:, 0] == approx([-900 / (0.15 + steel), 9 / inertias[0], 4 / inertias[1]])


def both_ways(*cases, rules=TIGHT, head=1, last=4):
    span = replace(loaded(rules, head=head), span=MemberSpan(1, last, None, None))
    stacked = np.array([forces(**one) for one in cases]).reshape(-1, 5, 6).transpose(2, 0, 1)
    return list(cracks.cracked_both_ways(span, Acting(np.arange(len(cases)), stacked)))


@pytest.mark.parametrize(
    ("cases", "stress"),
    [  # The moduli are 0.0125 and 0.0075 m³.
        ([{"m": 50}, {"m": -25}], 2),
        ([{"m": 50}], 0),
        ([{"ml": -15}, {"ml": 30, "m": 9}], 2),
        ([{"m": 50}, {"m": -25, "n": 75}, {"ml": 1}], 2.5),
        ([{"m": 50}, {"m": -50 * X}], 3),
        ([{"m": 50}, {"m": 50 * X - 50}], 3),
    ],
)
def test_the_lesser_tension_of_two_opposite_faces_is_checked_within_the_span(cases, stress):
    [check] = both_ways(*cases, last=3)
    advice = "cracked_both_ways"
    assert_check(check, "tightness", stress, 0.7 * FCTM, "MPa", CLAUSE, advice, "capacity")


def test_only_a_wet_member_that_must_be_tight_is_checked_both_ways():
    assert both_ways({"m": 9}, head=None) == both_ways({"m": 9}, rules=BY_EN) == both_ways() == []


def test_a_tension_inside_the_links_opens_every_face():
    """They lie 0.22 m and 0.12 m from the centre."""
    sets = columns(
        (100, 21, 11), (100, 23, 0), (100, -23, 13), (100, -1, 13), (0, 0, 0), (0, -0.5, 0)
    )
    opened = service.opened_faces(sets, WEB, 0.03).T.tolist()
    assert opened == [[1, 1, 1], [1, 0, 0], [0, 1, 1], [0, 0, 1], [1, 0, 0], [0, 1, 0]]


@SIDES
def test_a_section_cracks_at_its_lower_tensile_strength(margin, passes):
    sets = margin * CRACKING * columns((0.15, 0, 0), (0, -0.0125, 0), (0.075, 0, 0.00375))
    assert service.cracks(sets, WEB, BY_EN).tolist() == [not passes] * 3


def test_a_round_section_is_stressed_by_the_resultant_moment():
    stress = shape.greatest_stress(ROUND, *columns((10, 3, -4)))
    assert stress == approx(10 / (0.04 * math.pi) + 5 / (math.pi * 0.4**3 / 32))
    assert shape.gyration(ROUND, 0.4) == 0.1
    assert shape.shrunk(CrossSection(0.1, 0.5), 0.06) == approx((0.001, 0.38, False))


@pytest.mark.parametrize("sign", [1, -1])
def test_sifting_drops_only_what_another_set_exceeds_on_the_same_face(sign):
    kept = [(0, 50, 0), (5, 40, 0), (0, 40, 5), (0, 9, 20), (0, -30, 0), (90, 1, 0), (80, -2, 0)]
    beaten = [(0, 45, 0), (0, 8, 19), (0, -29, 0), (70, 0.5, 0), (-900, 60, 0)]
    sets = columns(*beaten, *kept) * [[1], [sign], [1]]
    assert service.may_crack_most(sets, WEB, BY_EN, 1).tolist() == [*range(5, 12)]
    assert service.may_crack_most(sets, WEB, TIGHT, None).tolist() == [*range(5, 12)]
    assert service.may_crack_most(sets, WEB, TIGHT, 1).tolist() == [0, 1, 2, *range(5, 12)]


def test_sifting_keeps_one_set_of_a_compressed_member_and_any_that_it_has_no_time_for():
    assert service.may_crack_most(columns((-9, 0, 0), (-5, 0, 0)), WEB, BY_EN, None).tolist() == [1]
    none = service.may_crack_most(np.zeros((3, 0)), WEB, BY_EN, None)
    assert np.arange(3)[none].tolist() == []
    traded = columns(*((-step, 50 + step, 0) for step in range(40)))
    assert service.may_crack_most(traded, WEB, BY_EN, None).tolist() == [*range(40)]


@pytest.mark.parametrize(("is_round", "fourth"), [(False, 1 / 5), (True, 1 / 8)])
def test_the_fibres_have_the_moments_of_a_square_and_a_circle(is_round, fourth):
    along, across, shares = shape.fibres(is_round, 16)
    second = 1 / 4 if is_round else 1 / 3
    found = shares @ np.array([along, across, along**2, across**2, along**4]).T
    assert found == approx([0, 0, second, second, fourth], abs=1e-6)


def test_an_uncracked_round_section_has_the_stresses_of_beam_theory():
    steel, plane = 90 * BAR, cracks.stress_plane(cage(ROUND, 6), 15, columns((-900, 9, 4)))
    inertia = math.pi * 0.4**4 / 64 + steel * 0.15**2 / 2
    assert plane[:, 0] == approx([-900 / (0.04 * math.pi + steel), 9 / inertia, 4 / inertia])


def test_a_tie_has_no_zone_of_compression():
    _, (tight, _) = cracks.in_service(served((400, 70, 0), rules=TIGHT, head=1), cage())
    assert (tight.demand, tight.capacity) == (50, 0)


def test_a_face_is_the_side_where_the_lateral_moment_stresses_it_half_as_much():
    opened = service.opened_faces(columns((0, 10, 2.9), (0, 10, 3.1)), WEB, 0.03)
    assert opened[CageSide.SIDES].tolist() == [False, True]
