"""The moments that a member's section is checked under, and its strength, by hand."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design.members import bending, second_order
from cisterna.design.members.cage import BarRow, Cage, CageSide
from cisterna.design.members.capacity import Resistance, resistance
from cisterna.design.members.demand import Buckling, CrossSection, MemberSpan, Role
from cisterna.design.members.loaded import load_spans
from cisterna.design.members.truss import SpaceTruss
from tests.unit.codes.worked import SIDES, assert_check
from tests.unit.design.direct.members import (
    BAR,
    BY_EN,
    BY_NBR,
    ROUND,
    SQUARE,
    WEB,
    X,
    cage,
    forces,
    loaded,
    member,
    shown,
    under,
)
from tests.unit.design.direct.parts import BLOCK, FYD, NBR, combination

LAWS, OCTAGON = BY_NBR.standard.members.laws, math.tan(math.pi / 8)
SQUASH = 1000 * (BLOCK * 0.15 + 5 * BAR * 420)
OFFSET = 1000 * BAR * 420 * 0.2 / SQUASH
"""Of the centre of strength in compression: the bottom has one bar more than the top."""
MODULUS = 0.875 * 5600 * math.sqrt(30)


def buckling(span, in_depth=None, in_width=None):
    lengths = (length and Buckling(length) for length in (in_depth, in_width))
    return replace(span, span=MemberSpan(0, 4, *lengths))


def euler(length, inertia=0.3 * 0.5**3 / 12):
    return math.pi**2 * 1000 * MODULUS * inertia / length**2


def integrated(top, bottom):
    """N and M of `cage()` under these strains at its edges, over 2,000 layers."""
    depths = np.append((np.arange(2000) + 0.5) / 4000, [0.05, 0.45])
    strains = top + (bottom - top) * depths / 0.5
    concrete = -BLOCK * (1 - (1 + strains[:-2].clip(-0.002, 0) / 0.002) ** 2) * 0.3 / 4000
    steel = (210_000 * strains[-2:]).clip(-FYD, FYD) * [2 * BAR, 3 * BAR]
    forces = 1000 * np.append(concrete, steel)
    return forces.sum(), forces @ (depths - 0.25)


def test_the_strength_is_that_of_each_domain_of_strain():
    """NBR 6118, figure 17.1, with the bars' limit at the edge."""
    tension = [(top, 10) for top in (0.5, 0, -0.5, -1, -2, -3)]
    crushing = [(-3.5, bottom) for bottom in (10, 6, 4, 2, 1, 0)]
    pressed = [(-3.5 + 1.5 * share, -2 * share) for share in (0.1, 0.3, 0.5, 0.8)]
    states = np.array([*tension, *crushing, *pressed]) / 1000
    axial, moment = np.array([integrated(*state) for state in states]).T
    surface = Resistance(cage(), LAWS)
    assert (surface.tension, surface.compression) == approx((5000 * BAR * FYD, SQUASH))
    assert surface.offset(np.array([0.5, 0, -1])) == approx([0.04, OFFSET, OFFSET])
    about = moment - axial * surface.offset(axial)
    assert surface.moment(axial, about, 0 * about) == approx(about, rel=4e-3)
    beyond = np.array([1000, -4000.0])
    assert surface.moment(beyond, np.ones(2), np.zeros(2)) == approx([0, 0], abs=1e-6)


def test_a_few_sets_of_forces_are_not_sifted_and_of_many_the_greatest_are_kept():
    surface = resistance(cage(), LAWS)
    for count, kept in ((120, range(120)), (121, range(110, 121))):  # Within 10 % of the greatest.
        moments = 1e-3 * (np.arange(count) + 0.5)
        assert surface.may_govern(0 * moments, moments, 0 * moments).tolist()[-11:] == [*kept][-11:]
        assert len(surface.may_govern(0 * moments, moments, 0 * moments)) <= len(kept) + 1


def test_the_struts_shift_the_moments_and_torsion_pulls_on_the_bars():
    """al = d where the concrete carries the shear; the pull is T·u/(2·Ae) = 7.5·T."""
    bent = {"v": 40, "vl": 20, "m": 100 - 200 * X, "ml": -40 * X, "n": -9}
    span = under(bent, {"t": 0.1, "n": 1 - 2 * X, "m": 5})
    (rows, forces), (helped, without) = bending._at_stations(span, SpaceTruss(span, cage()))
    shifted = [[-9] * 5, [100, 68, 18, -68, -100], [5, 15, 25, 35, 40]]
    assert forces == approx(np.hstack([shifted, [1.75 - 2 * X, [5] * 5, [0] * 5]]))
    assert (rows.tolist(), helped.tolist()) == ([0] * 5 + [1] * 5, [1, 1])
    assert without == approx(np.array([[-0.5, -1], [5, 5], [0, 0]]))


def test_a_strut_takes_its_least_moment_each_way_with_a_share_of_the_others():
    """M1d,min is 30 and 24 kN·m. The moments peak where 750 kN is left, and torsion pulls 75."""
    span = under({}, {"n": 250 * X - 1000, "m": 10 * X, "ml": 4 - 4 * X, "t": 10})
    rows, forces = zip(*bending._as_column(span, cage(), SpaceTruss(span, cage())), strict=True)
    across = 4 + OCTAGON * 20
    expected = [
        (axial, *moments)
        for whole, partly in ((30, 10 + OCTAGON * 20), (-30, -OCTAGON * 30))
        for axial in (-1000, -675 if whole > 0 else -925)
        for moments in ((whole, across), (partly, 24))
    ]
    assert approx(np.array(expected)) == np.hstack(forces).T
    assert np.hstack(rows).tolist() == [1] * 8


@pytest.mark.parametrize(
    ("given", "about", "side"),
    [
        ({"n": 100, "m": 30, "ml": 15}, 26, CageSide.BOTTOM),
        ({"n": 100, "m": 30, "ml": 16}, 26, CageSide.SIDES),
        ({"n": 100, "m": 3}, -1, CageSide.TOP),
        ({"n": 100, "m": -30}, -34, CageSide.TOP),
        ({"m": 0.5}, 0.5, CageSide.BOTTOM),
    ],
)
def test_bending_is_about_the_centre_of_strength(given, about, side):
    span = under({}, given)
    check, found = bending.bending(span, cage(), SpaceTruss(span, cage()))
    demand, clause = math.hypot(about, given.get("ml", 0)), NBR + "17.2.2"
    assert_check(check, "bending", demand, check.capacity, "kN·m", clause, "enlarge_member")
    assert (found, check.case) == (side, "b")


def test_the_axial_force_that_uses_more_of_the_section_is_shown():
    def demand(*cases, rules=BY_NBR):
        span = under(*cases, rules=rules)
        return bending.axial_force(span, cage(), SpaceTruss(span, cage())).demand

    as_much = 5000 * BAR * FYD / SQUASH * 1000
    assert demand({"n": -1000}, {"n": 0.99 * as_much}) == 1000
    assert demand({"n": -1000}, {"n": 1.01 * as_much - 75, "t": 10}) == approx(1.01 * as_much)
    assert [demand({"n": 0.1}), demand({"n": -0.1})] == [0.1, 0.1]


@pytest.mark.parametrize("sign", [1, -1])
def test_each_plane_of_a_strut_is_shown_about_the_centre(sign):
    span, surface = under({}, {"n": -1000, "m": sign * 100, "ml": 30}), resistance(cage(), LAWS)
    main, across = bending.in_each_plane(span, cage())
    up, sideways = surface.moment(*np.array([[-1000, -1000], [sign, 0], [0, 1.0]]))
    common = "kN·m", NBR + "15.8.3.3.2", "enlarge_member"
    about_centre, beside = up - sign * 1000 * OFFSET, ("λ", "λ1")
    assert_check(main, "second_order", 100, about_centre, *common, beside=beside)
    assert_check(across, "lateral_second_order", 30, sideways, *common, beside=beside)
    assert (main.case, across.case) == ("b", "b")
    assert not list(bending.in_each_plane(loaded(n=10), cage()))


def test_compressed_bars_near_the_neutral_axis_do_not_yield():
    """d = 0.2, so the axis is 0.09 m down, and bars 0.05 m down strain by 3.5 ‰ × 4/9."""
    low, plain = CrossSection(0.3, 0.25), 1000 * BLOCK * 0.36 * 0.82 * 0.3 * 0.2**2
    span = under({"m": 0.5}, {"m": -60 * X}, section=low)
    (sagging, *_), (hogging, side, needs_bars) = bending.ductility(span, cage(low))
    assert (sagging.demand, sagging.case, hogging.case) == (0.5, "a", "b")
    assert hogging.capacity == approx(plain + 3000 * BAR * 735 * 4 / 9 * 0.15)
    assert (hogging.demand, side, needs_bars) == (60, CageSide.BOTTOM, False)
    flat = CrossSection(0.3, 0.15)
    [(check, *_)] = bending.ductility(loaded(section=flat, m=-5), cage(flat))
    assert check.capacity == approx(plain / 4)


def test_ductility_takes_each_faces_own_depth_and_spares_columns():
    bars = Cage(WEB, 0.03, 0.01, BarRow(2, 0.02, 3), BarRow(2, 0.02))
    found = [shown(check) for check, *_ in bending.ductility(loaded(m=1 - 2 * X), bars)]
    assert [(one["d"], one["d′"]) for one in found] == [
        approx((0.405, 0.05)),
        approx((0.45, 0.095)),
    ]
    assert not list(bending.ductility(loaded(role=Role.COLUMN, m=9), cage()))
    assert not list(bending.ductility(loaded(section=ROUND, m=9), cage(ROUND, 6)))
    assert not list(bending.ductility(loaded(n=100, m=5), cage()))


@SIDES
def test_a_beam_is_a_column_from_a_two_hundredth_of_eulers_load(margin, passes):
    span = buckling(under({}, {"n": -margin * euler(6) / 200 * X}), 6, 1)
    assert second_order.compressed_cases(span)[0].tolist() == ([] if passes else [1])
    assert not len(second_order.compressed_cases(loaded(n=-300))[0])


@pytest.mark.parametrize(
    ("moments", "ratio"),
    [
        (40 - 20 * X, 0.5),
        (10 - 50 * X, -0.25),
        (0.5 - X, -1),
        (40 - 20 * X + [0, 0.39, 0, 0, 0], 0.5),
        (40 - 20 * X + [0, 0.41, 0, 0, 0], 1),
        (0 * X, 1),
    ],
)
def test_the_ratio_of_end_moments_counts_only_in_a_straight_diagram(moments, ratio):
    found = second_order._end_ratio(np.array([moments, 7 * X]), 2 + 3 * X)
    assert found == approx([ratio, 0])


def test_the_width_has_its_own_length_moments_and_bars():
    """EN 1992-1-1, (5.34): d = h/2 + is, and here Kr = Kφ = 1."""
    span = buckling(loaded(BY_EN, role=Role.COLUMN, n=-500, m=99, ml=20 - 10 * X), None, 9)
    _, across = bending.in_each_plane(span, cage(WEB, 2, 2))
    m_2, m_i = 500 * 8.1 * FYD / 200_000 / (0.45 * 0.25), 500 * 9 / 400
    assert shown(across)["λ"] == approx(9 * math.sqrt(12) / 0.3)
    assert across.demand == approx(0.6 * 20 + 0.4 * 10 + m_i + m_2)


def test_the_least_moments_take_the_imperfection_but_no_second_order():
    """EN 1992-1-1: ei = l0/400, and e0 is at least 20 mm."""
    span = buckling(loaded(BY_EN, role=Role.COLUMN, n=-500, m=-40 * X, ml=2), 20, 4)
    found = np.hstack(list(second_order.least_as_column(span))).T
    assert found == approx(np.array([[-500, 65, 2], [-500, 40, 10]]))


@pytest.mark.parametrize(("lengths", "le", "side"), [((6, 3), 6, 0.5), ((6, 4), 4, 0.3)])
def test_a_column_is_as_slender_as_its_weaker_plane(lengths, le, side):
    span = buckling(under({"n": -50}, {"n": -100 * X}, role=Role.COLUMN), *lengths)
    [check] = second_order.slenderness_checks(span)
    ratio, clause = le * math.sqrt(12) / side, NBR + "15.8.3.3.2"
    assert_check(check, "slenderness", ratio, 90, "", clause, "thicken_or_brace")
    assert check.case == "b"
    for unloaded in (loaded(role=Role.COLUMN, le=6), loaded(role=Role.COLUMN, n=-100)):
        assert not list(second_order.slenderness_checks(unloaded))


def test_a_beam_may_be_of_any_slenderness_under_a_tenth_of_eulers_load():
    most = euler(20) / 10
    [check] = second_order.slenderness_checks(loaded(le=20, n=-0.99 * most))
    advice = "thicken_or_brace"
    assert_check(check, "slenderness", 0.99 * most, most, "kN", "Euler", advice, "capacity")
    [past] = second_order.slenderness_checks(loaded(le=20, n=-1.01 * most))
    assert (check.case, past.capacity, past.passes) == ("factored", 90, False)


def test_only_a_beam_that_is_deeper_than_wide_buckles_sideways():
    [check] = second_order.slenderness_checks(buckling(loaded(), 3, 8))
    assert_check(check, "slenderness", 8, 15, "m", NBR + "15.10", "thicken_or_brace", "capacity")
    [check] = second_order.slenderness_checks(buckling(loaded(BY_EN), 3, 8))
    assert check.capacity == approx(15 * 0.6 ** (1 / 3))
    for other in (loaded(section=CrossSection(0.3, 0.3)), loaded(role=Role.COLUMN)):
        assert not list(second_order.slenderness_checks(buckling(other, 3, 8)))


def test_round_bars_and_side_bars_are_evenly_spread():
    around = [[-0.15, 0, 0.15, 0], [0, 0.15, 0, -0.15], [BAR] * 4]
    assert cage(ROUND, 4).bars == approx(np.array(around))
    assert cage(sides=3).bars[0, 5::2] == approx([-0.1, 0, 0.1])


def test_a_square_section_is_as_strong_sideways_and_weaker_across_its_corner():
    """By symmetry about its diagonal."""
    surface, turns = Resistance(cage(SQUARE, 2, 2), LAWS), np.radians([0, 2, 20, 45, 70, 88, 90])
    for way in (1, -1):
        found = surface.moment(np.full(7, -800.0), way * np.cos(turns), np.sin(turns))
        assert found == approx(found[::-1], rel=1e-6)
        assert found[0] > found[1] > found[2] > found[3] > 0.8 * found[0]


def test_a_round_section_is_as_strong_whichever_way_it_is_bent():
    """Its neutral axis is at the centre when the edges strain by ±3.5 ‰."""
    levels = (np.arange(2000) + 0.5) / 10_000
    widths = 2 * np.sqrt(0.04 - levels**2)
    concrete = 0.1 * BLOCK * widths * (1 - (1 - (levels * 0.0035 / 0.2 / 0.002).clip(0, 1)) ** 2)
    bars = 0.15 * np.cos(np.arange(20) * np.pi / 10)
    steel = 1000 * BAR * (210_000 * 0.0035 * bars / 0.2).clip(-FYD, FYD)
    forces = np.array([[-concrete.sum()] * 2, [1, 0], [0, 1]])
    found = Resistance(cage(ROUND, 20), LAWS).moment(*forces)
    assert found == approx([concrete @ levels + steel @ bars] * 2, rel=5e-3)
    assert found[0] == found[1]


def test_no_case_is_shifted_past_its_own_greatest_moments():
    span = under({"v": 9, "vl": 9, "m": 2 - 4 * X, "ml": 1}, {"m": 99 - 198 * X, "ml": 99})
    [(_, forces)] = bending._at_stations(span, SpaceTruss(span, cage()))
    assert forces[1:, :5].tolist() == [[2, 2, 2, -2, -2], [1] * 5]


def test_the_worst_of_many_cases_is_found_among_greater_moments():
    """Compression strengthens it: 175 kN·m with 700 kN use less than 150 with none."""
    beam = member(m=150)
    beam.add([combination("pressed")] * 30, [forces(n=-700, m=175)] * 30)
    [span] = load_spans(beam, BY_NBR, 2)
    check, _ = bending.bending(span, cage(), SpaceTruss(span, cage()))
    assert (check.case, check.demand) == ("factored", 150)


def test_each_case_has_its_own_moments_of_each_sign():
    span = under({"n": -1000, "m": 100 * X}, {"n": -1000, "m": 50 - 10 * X})
    cases = second_order.compressed_cases(span)
    sagging, hogging = second_order.column_moments(span, cage(), 0, *cases)
    assert (sagging.total.value, sagging.peak.tolist()) == (approx([100, 50]), [4, 0])
    assert (hogging.total.value, hogging.perfect) == (approx([30, 30]), approx([0, 0]))


def test_the_sign_that_uses_more_of_the_strength_is_shown():
    main, _ = bending.in_each_plane(loaded(n=-400, m=100 - 195 * X), cage(bottom=5))
    assert main.demand == 95


def test_eulers_load_is_that_of_the_weaker_plane():
    [check, _] = second_order.slenderness_checks(buckling(loaded(n=-1), 2, 9))
    assert check.capacity == approx(euler(9, 0.5 * 0.3**3 / 12) / 10)
    [check] = second_order.slenderness_checks(buckling(loaded(role=Role.COLUMN, n=-1), 2, 9))
    assert shown(check)["le"] == 9
