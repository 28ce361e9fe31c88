"""A member's truss and its links, by hand from NBR 6118, 17.4 and 17.5, and EN 1992-1-1, 6.2."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design.members.cage import BarRow, Cage, CageSide
from cisterna.design.members.demand import CrossSection, MemberSpan, Role
from cisterna.design.members.links import LinkDesign, MemberLinks
from cisterna.design.members.loaded import load_spans
from cisterna.design.members.truss import SpaceTruss
from tests.unit.codes.worked import SIDES, assert_check
from tests.unit.design.direct.members import (
    BAR,
    BY_EN,
    BY_NBR,
    ROUND,
    WEB,
    X,
    cage,
    loaded,
    member,
    shown,
    under,
)
from tests.unit.design.direct.parts import EN, FCTM, FYD, NBR, bar_area

CRUSHING = 0.27 * 880 * 30 / 1.4
"""In kPa, on 0.135 m² in the plane of the depth and 0.125 m² in that of the width."""
LINK, WIDE = bar_area(0.01), CrossSection(0.8, 0.5)


def links_of(span, bars=None, holds_bars=False):
    bars = bars or cage(span.section)
    return LinkDesign(span, bars, SpaceTruss(span, bars), holds_bars)


def test_two_shears_crush_the_struts_together():
    worse, both = SpaceTruss(under({"v": 5}, {"v": 100, "vl": 200 * X}), cage()).struts()
    common = NBR + "17.4.2.2", "enlarge_section"
    assert_check(worse, "shear", 200, CRUSHING * 0.125, "kN", *common, "capacity")
    assert_check(both, "shear", (100 / 0.135 + 200 / 0.125) / CRUSHING, 1, "", *common)
    assert (worse.case, both.case) == ("b", "b")
    assert len(list(SpaceTruss(loaded(v=100), cage()).struts())) == 1


def test_torsion_and_two_shears_steepen_ens_struts_until_they_hold():
    """Together they use 0.8 of the struts at 45°, so cot θ = 2 uses all."""
    bars, strength = cage(WEB, 5, 5, 5), 0.45 * 10560
    torque = 0.01 * 10560 * 0.08 * 0.1  # Ak = 0.2 × 0.4, and tef = 2 × 0.05.
    span = loaded(BY_EN, v=0.59 * strength * 0.135, vl=0.2 * strength * 0.125, t=torque)
    truss = SpaceTruss(span, bars)
    shear, torsion = truss.struts()
    assert_check(torsion, "torsion", 1, 1, "", EN + "6.3.2", "enlarge_or_release")
    assert (shear.utilisation, shown(shear)["cot θ"]) == approx((0.59 / 0.8, 2))
    assert truss.pull == approx(np.full((1, 5), 2 * 7.5 * torque))
    assert SpaceTruss(loaded(BY_EN, v=900), bars).cot.tolist() == [[1] * 5]


def test_ens_struts_are_no_flatter_than_the_bars_can_hold():
    truss = SpaceTruss(loaded(BY_EN, v=250, t=2, n=20, m=-1), cage())
    assert truss.cot[0, 0] == approx((4000 * BAR * FYD - 20) / (250 + 15))


def test_the_tube_of_a_great_section_runs_through_the_middle_of_its_wall():
    great = CrossSection(1, 1)
    truss = SpaceTruss(loaded(section=great), cage(great))
    assert (truss.wall, truss.enclosed) == approx((0.25, 0.75**2))
    thin = CrossSection(0.09, 0.5)
    assert SpaceTruss(loaded(section=thin), cage(thin)).wall == 0.001


@pytest.mark.parametrize(
    ("moments", "sagging"),
    [
        ([0, 50, 0.4, -100, 0], [1, 1, 0, 0, 0]),
        ([0, -50, 1.1, -100, 0.9], [0, 0, 1, 0, 0]),
        ([-0.1, 0.5, -0.2, 0, 100], [1, 1, 1, 1, 1]),
        ([0, -0.5, 0, 0.3, -0.2], [0, 0, 0, 1, 0]),
    ],
)
def test_where_there_is_no_moment_the_face_in_tension_is_that_next_to_it(moments, sagging):
    truss = SpaceTruss(under({"m": np.array(moments)}, {"m": 1e4}), cage())
    assert truss.sagging[0].tolist() == sagging


@pytest.mark.parametrize(
    ("given", "pull", "bars", "side"),
    [
        ({"v": 400, "m": -9}, 400 / 2 * 400 / (400 - 300 * FCTM * 0.135), 2, CageSide.TOP),
        ({"v": 100 * X, "m": 9 - 18 * X, "n": -60}, 70, 2, CageSide.TOP),
        ({"vl": 100, "v": 1}, 100, 2.5, CageSide.SIDES),
        ({"v": 10, "n": -60}, 0, 3, CageSide.BOTTOM),
        ({"n": 60}, 0, 3, CageSide.BOTTOM),
    ],
)
def test_the_struts_pull_on_the_chord(given, pull, bars, side):
    """al/d = V/(2·(V − Vc)), and at most 1."""
    check, found = SpaceTruss(loaded(**given), cage()).tie()
    sides = 10 * pull / FYD, 1e4 * bars * BAR
    assert_check(check, "shear_tie", *sides, "cm²", NBR + "18.3.2.4", "enlarge_member")
    assert found is side


@SIDES
def test_a_column_has_a_beams_links_only_where_a_slab_would_need_links(margin, passes):
    """VRd1 of 19.4.1, less 0.15·σ for the tension of 1 MPa. The least is 0.2·fctm/fywk·b."""
    stress = FCTM / 8 * 1.15 * (1.2 + 40 * 3 * BAR / 0.135) - 0.15
    span = loaded(role=Role.COLUMN, v=margin * 135 * stress * X, n=150, m=99)
    check, _ = links_of(span, holds_bars=True).checks(MemberLinks(0.01, 0.2, (2, 2)))
    assert shown(check)["Asw,min"] == approx(0 if passes else 4 * FCTM * 0.3)


def test_each_direction_with_shear_has_its_own_links():
    design = links_of(under({"v": 1}, {"vl": 300}))
    main, across, spacing = design.checks(MemberLinks(0.01, 0.1, (2, 3)))
    common = "cm²/m", NBR + "17.4.2.2", "enlarge_member"
    assert_check(main, "links", 4 * FCTM * 0.3, 2e5 * LINK, *common)
    assert_check(
        across, "links", 10 * (300 - 300 * FCTM * 0.125) / 0.225 / FYD, 3e5 * LINK, *common
    )
    assert (across.case, spacing.capacity) == ("b", approx(15))
    _, across, _ = links_of(loaded(vl=0.5)).checks(MemberLinks(0.01, 0.1, (2, 3)))
    assert across.demand == 0


def test_round_links_count_for_less_and_have_no_inner_legs():
    design = links_of(loaded(BY_EN, section=ROUND, v=900), cage(ROUND, 8))
    links = design.choose()
    check, _ = design.checks(links)
    needed = 9000 / (math.pi / 4 * 0.9 * (0.2 + 0.3 / math.pi) * FYD)
    assert_check(
        check, "links", needed, 2e4 * LINK / 0.075, "cm²/m", EN + "6.2.3", "enlarge_member"
    )
    assert links == (0.01, 0.075, (2, 2))


@pytest.mark.parametrize(
    ("given", "holds_bars", "widest"),
    [
        ({"v": 0.66 * CRUSHING * 0.135}, False, 27),
        ({"v": 0.68 * CRUSHING * 0.135}, False, 13.5),
        ({}, True, 20),
        ({"role": Role.COLUMN, "section": CrossSection(0.4, 0.25), "t": 9}, True, 12),
        ({"rules": BY_EN, "section": CrossSection(0.15, 1.2), "t": 9}, False, 15),
    ],
)
def test_the_widest_spacing_of_links(given, holds_bars, widest):
    *_, check = links_of(loaded(**given), None, holds_bars).checks(MemberLinks(0.01, 0.1, (2, 2)))
    assert check.capacity == approx(widest)


def test_a_twisted_column_has_the_least_links_of_a_beam():
    span = loaded(role=Role.COLUMN, t=5, vl=0.5)
    main, across, _ = links_of(span, holds_bars=True).checks(MemberLinks(0.01, 0.1, (2, 2)))
    assert (shown(main)["Asw,min"], shown(across)["Asw,min"]) == approx((4 * FCTM * 0.3, 0))


@pytest.mark.parametrize(
    ("span", "bars", "holds_bars", "legs"),
    [  # Under little shear legs are d apart, and each holds the bars within 20·φt of it.
        (loaded(section=CrossSection(0.519, 0.5)), None, False, (2, 2)),
        (loaded(section=CrossSection(0.521, 0.5)), None, False, (3, 2)),
        (loaded(section=WIDE, v=500), None, False, (4, 2)),
        (loaded(), cage(WEB, 2, 5, 3), True, (3, 2)),
        (loaded(), cage(WEB, 4, 2), True, (2, 2)),
        (loaded(), cage(WEB, 5, 5, 3), False, (2, 2)),
        (loaded(role=Role.COLUMN, section=WIDE), cage(WIDE, 4, 2, 2), True, (4, 2)),
        (loaded(role=Role.COLUMN, section=WIDE), cage(WIDE, 2, 4, 6), True, (4, 4)),
        (loaded(role=Role.COLUMN, section=WIDE), cage(WIDE, 8, 2), True, (4, 2)),
        (loaded(v=2000), None, False, (3, 2)),
        (loaded(section=CrossSection(0.32, 0.5), v=2000), None, False, (4, 2)),
    ],
)
def test_the_legs_of_links(span, bars, holds_bars, legs):
    assert links_of(span, bars, holds_bars).choose().legs == legs


def test_only_the_standards_limit_sets_links_closer_than_a_vibrator_needs():
    for depth, spacing in ((0.15, 0.05), (0.1, 0.05)):  # 0.6·d, though never under 5 cm.
        assert links_of(loaded(section=CrossSection(0.15, depth))).choose().spacing == spacing
    thin = Cage(WEB, 0.03, 0.005, BarRow(2, 0.02), BarRow(2, 0.02))  # The least links govern.
    assert links_of(loaded(), thin).choose().spacing == 0.1


@pytest.mark.parametrize(
    ("faces", "shears"),
    [
        ((2, 0), [100 / 3, 100 / 3, 0, 50, 100]),
        ((0, 1.5), [100, 50, 0, 50, 50]),
        ((3, 3), [100, 50, 0, 50, 100]),
        ((0.5, 4.5), [250 / 3, 50, 50, 50, 50]),
    ],
)
def test_inside_a_support_the_shear_is_that_at_its_face(faces, shears):
    beam = member(v=100 - 200 * X)
    beam = replace(beam, stations=beam.stations + 2, spans=[MemberSpan(0, 4, None, None, faces)])
    [span] = load_spans(beam, BY_NBR, 2)
    assert (span.ultimate.forces[1, 0], span.length) == (approx(shears), 6)


def test_each_span_has_its_own_forces_and_a_member_with_none_is_one():
    beam = member(n=100 * X - 60, t=-8 * X, service={"m": 9 * X, "ml": -X})
    [whole] = load_spans(replace(beam, spans=[]), BY_NBR, 2)
    assert (whole.span, whole.creep) == (MemberSpan(0, 4, None, None), 2)
    beam.spans = [MemberSpan(0, 2, None, None), MemberSpan(3, 4, None, None)]
    first, second = load_spans(beam, BY_NBR, 2)
    greatest = [(one.compression, one.tension, one.torque) for one in (first, second)]
    assert greatest == [(60, 0, 4), (0, 40, 8)]
    assert (first.stations.tolist(), second.stations.tolist()) == ([0, 1.5, 3], [4.5, 6])
    assert first.service.forces.T.tolist() == [[0, 4.5, 0.5]]
    assert loaded(section=ROUND, service={"m": -3, "ml": 4}).service.forces.T.tolist() == [
        [0, 5, 0]
    ]


@SIDES
def test_a_beam_is_a_strut_past_a_tenth_of_its_squash_load(margin, passes):
    assert loaded(n=-margin * 100 * 30 / 1.4 * 0.15).is_strut is not passes


def test_the_depth_is_that_of_the_bars_in_tension_and_the_concrete_takes_no_more_than_the_shear():
    bars = Cage(WEB, 0.03, 0.01, BarRow(2, 0.02, 3), BarRow(2, 0.02))
    truss = SpaceTruss(loaded(v=10, m=9 - 10 * X, n=-300), bars)
    assert truss.webs[0].depth[0] == approx([0.405] * 4 + [0.45])
    assert (truss.by_concrete[0].tolist(), truss.tension.any()) == ([[10] * 5], False)


def test_ens_struts_are_never_steeper_than_45_degrees():
    assert SpaceTruss(loaded(BY_EN, v=50, n=600), cage()).cot.tolist() == [[1] * 5]


def test_a_few_cases_keep_the_detailing_of_them_all():
    few = under({"n": -500}, {"m": 9}).only({"b"})
    assert (few.ultimate.cases.tolist(), len(few.service.cases), few.is_strut) == (["b"], 0, True)
    assert loaded(t=9, needs_torsion=False).torque == 0
