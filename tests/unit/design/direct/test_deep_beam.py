"""A deep beam by Viana's struts and ties, worked by hand."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from cisterna.design.deep_beam import DeepBeam, Scheme, design_deep_beam
from cisterna.notices import Notices
from tests.unit.codes.worked import SIDES, assert_check, said
from tests.unit.design.direct.parts import FCTM, FYD, NBR, NBR_RULES, STRUT, bar_area, only

BEAM = DeepBeam("wall", Scheme.SINGLE, 4.5, 3, 0.2, 0.5, top_load=100, bottom_load=60)
THETA = math.radians(61.5)
ONE_SIZE = replace(NBR_RULES, diameters=(0.016,))
FULL = 0.004 * FYD / (2.25 * FCTM / 2)
"""The anchorage of a bar of 16 mm in good bond."""


def designed(rules=NBR_RULES, **fields):
    return design_deep_beam(replace(BEAM, **fields), rules, Notices())


def with_tie_steel(steel, **fields):
    load = 1000 * steel * FYD * math.tan(THETA) / 2.25
    return designed(ONE_SIZE, top_load=load, bottom_load=0, **fields)


def test_a_single_span():
    found, tie = designed(), 360 / math.tan(THETA)
    assert (found.reaction, found.strut_force) == approx((360, 360 / math.sin(THETA)))
    assert found.main_tie[:3] == approx((tie, tie / FYD / 1000, 0.0015 * 0.6))
    # Twelve bars of 10 mm give 9.4 cm², and eight of 12.5 mm give 9.8.
    assert found.main_tie[3:6] == approx((12, 0.01, 0.45))
    assert (found.hangers, found.horizontal_mesh, found.vertical_mesh) == approx(
        (0.06 / FYD, 1.5e-4, 1.5e-4)
    )
    assert (found.beam, found.support_tie) == (BEAM, None)


def test_hangers_and_restraint_raise_the_mesh():
    found = design_deep_beam(replace(BEAM, bottom_load=200), NBR_RULES, Notices(), 5e-4)
    assert (found.horizontal_mesh, found.vertical_mesh) == approx((5e-4, 0.1 / FYD))


@pytest.mark.parametrize(
    ("span", "tangent", "band", "arm"),
    [
        (2, math.tan(math.radians(68)), 0.3, 0.8),
        (4.5, math.tan(THETA), 0.45, 4.5 * (0.4 - 0.05 / 3)),
        (12, math.tan(math.radians(55)) / 2, 0.45, 0.35 * 6),
    ],
)
def test_the_model_follows_the_proportions(span, tangent, band, arm):
    beam = replace(BEAM, span=span)
    found = math.tan(beam.strut_angle), beam.tie_depth, beam.arm_over_support
    assert found == approx((tangent, band, arm))


def test_two_spans_have_a_tie_over_their_support_in_poor_bond():
    found = designed(ONE_SIZE, scheme=Scheme.CONTINUOUS)
    force = 160 * 4.5**2 / 8 / 1.725
    assert found.reaction == approx(1.25 * 720)
    assert found.support_tie == approx(
        (force, force / FYD / 1000, 9e-4, 6, 0.016, 1.8, FULL / 0.7, 0)
    )
    assert [check.name for check in found.checks].count("tie_fits") == 2


def test_a_cantilever_is_half_a_span_whose_tie_runs_on_at_the_top():
    found = designed(ONE_SIZE, scheme=Scheme.CANTILEVER, span=2.25)
    assert (found.main_tie.force, found.main_tie.anchorage) == approx(
        (360 / math.tan(THETA), FULL / 0.7)
    )
    assert [check.name for check in found.checks] == ["bearing", "strut", "tie_fits"]


@pytest.mark.parametrize(("scheme", "longest"), [(Scheme.SINGLE, 6), (Scheme.CONTINUOUS, 7.5)])
@pytest.mark.parametrize("excess", [0, 0.01])
def test_a_shallow_beam_gets_links_and_a_warning(scheme, longest, excess):
    span, notices = longest + excess, Notices()
    found = design_deep_beam(replace(BEAM, scheme=scheme, span=span), NBR_RULES, notices)
    links = 80 * span / (1.5 * math.tan(math.radians(55))) if excess else 0
    assert found.hangers == approx((60 + links) / FYD / 1000)
    warning = "NOT_A_DEEP_BEAM", {"name": "wall", "ratio": approx(3 / span)}
    assert [said(notice) for notice in notices.warnings] == [warning] * bool(excess)


@SIDES
@pytest.mark.parametrize(
    ("name", "area"),
    [
        ("bearing", 0.1),
        ("strut", 0.2 * math.sin(THETA) * (0.5 * math.sin(THETA) + 0.45 * math.cos(THETA))),
    ],
)
def test_the_stresses_at_the_support(name, area, margin, passes):
    check = only(designed(top_load=margin * 1000 * STRUT * area / 2.25 - 60).checks, name)
    assert_check(check, name, margin * STRUT, STRUT, "MPa", NBR + "22.3.2", "widen_support")
    assert check.passes is passes


@SIDES
def test_seven_pairs_of_bars_fit_in_the_tie_and_eight_do_not(margin, passes):
    check = only(with_tie_steel(margin * 14 * bar_area(0.016)).checks, "tie_fits")
    depth = 0.42 if passes else 0.49
    assert_check(check, "tie_fits", depth, 0.45, "m", NBR + "18.3.2.2", "deepen_wall")
    assert check.passes is passes


def test_a_tie_that_cannot_fit_takes_the_fewest_bars_and_a_light_one_takes_four():
    assert designed(top_load=4000).main_tie.diameter == 0.016
    assert with_tie_steel(1e-5, thickness=0.05).main_tie.bars == 4


@SIDES
def test_the_tie_anchors_by_loops_and_every_bar_that_fits(margin, passes):
    length = 0.7 * FULL * 13 / 14
    room = length / margin
    found = with_tie_steel(13 * bar_area(0.016), support_width=room - 0.055, round_the_corner=0.1)
    check = only(found.checks, "tie_anchorage")
    assert_check(check, "tie_anchorage", length, room, "m", NBR + "9.4.2.5", "widen_for_tie")
    assert (check.passes, found.main_tie.loops, found.main_tie.bars) == (passes, True, 14)


@pytest.mark.parametrize(
    ("bars_needed", "width", "bars", "length", "loops"),
    [
        (5, 0.5, 6, FULL * 5 / 6, False),
        (5, 0.4, 6, 0.7 * FULL * 5 / 6, True),
        (5, 0.3, 8, 0.7 * FULL * 5 / 8, True),
        (1, 0.5, 6, 0.3 * FULL, False),
        (1, 0.04, 6, 0.3 * FULL, False),
    ],
)
def test_loops_come_before_more_bars(bars_needed, width, bars, length, loops):
    found = with_tie_steel(bars_needed * bar_area(0.016), support_width=width)
    assert (found.main_tie.bars, found.main_tie.loops) == (bars, loops)
    check, room = only(found.checks, "tie_anchorage"), max(width - 0.045, 0)
    assert_check(check, "tie_anchorage", length, room, "m", NBR + "9.4.2.5", "widen_for_tie")
