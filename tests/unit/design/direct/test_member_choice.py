"""The search for the lightest cage, mostly against needs for steel that are stated by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.codes.check import Check, Formula
from cisterna.design.members import choice, layouts
from cisterna.design.members.cage import CageSide
from cisterna.design.members.choice import Trial, choose_cage, likeliest
from cisterna.design.members.demand import CrossSection, Role
from cisterna.design.members.loaded import Acting
from tests.unit.design.direct.members import (
    BAR,
    BY_EN,
    BY_NBR,
    ROUND,
    STOCK,
    WEB,
    X,
    cage,
    loaded,
    under,
)
from tests.unit.design.direct.parts import BLOCK, FYD

BOTTOM, TOP, SIDES = CageSide


def need(name, demand, capacity, case=""):
    return Check(name, demand, capacity, "", Formula("", "", {}), "", case)


def counts(bars):
    return tuple(row.bars * row.layers for row in (bars.bottom, bars.top, bars.sides))


@pytest.fixture
def search(monkeypatch):
    """Each need is a check's name, a face or None, its count of bars, and perhaps a case.

    It gives the counts of bars that are chosen, and those of each cage that is tried.
    """

    def run(span, *needs, stock=STOCK):
        def on_bars(span, bars):
            tried.append(counts(bars))
            for name, side, count, *case in needs:
                given = bars.bars.shape[1] if side is None else counts(bars)[side]
                if not case or case[0] in span.ultimate.cases:
                    yield need(name, count, given + 1e-6, *case), side

        tried = []
        monkeypatch.setattr(choice, "on_bars", on_bars)
        return counts(choose_cage(span, stock)[0]), tried[:-1]

    return run


def test_trials_rank_by_how_far_they_get_and_then_by_how_near_they_come():
    ranked = [
        Trial(cage()),
        Trial(cage(bottom=4)),
        Trial(cage(), need("tightness", 1e-6, 1e-3)),
        Trial(cage(), need("bending", 11, 10)),
        Trial(cage(), need("bending", 12, 10)),
        Trial(cage(), need("clear_spacing", 11, 10)),
    ]
    assert sorted(ranked[3:] + ranked[2::-1], key=lambda trial: trial.shortfall) == ranked


def test_each_face_of_a_beam_grows_until_it_passes(search):
    found = search(loaded(), ("bending", BOTTOM, 4), ("bending", TOP, 3), ("side_bars", SIDES, 1))
    assert found == ((4, 3, 1), [(2, 2, 0), (3, 2, 0), (4, 2, 0), (4, 3, 0), (4, 3, 1)])


def test_a_need_of_the_whole_section_goes_to_each_flange_in_turn(search):
    chosen, tried = search(loaded(), ("axial_force", None, 7))
    assert (chosen, tried[:4]) == ((4, 3, 0), [(2, 2, 0), (3, 2, 0), (3, 3, 0), (4, 3, 0)])
    assert set(tried[4:]) == {(2, 2, 0), (3, 3, 0), (2, 2, 1)}


def test_a_beam_starts_from_the_steel_that_its_whole_depth_would_need(search):
    """M/h less half of any compression, at fyd."""
    bar = 1000 * BAR * FYD
    for given, first in [
        ({"m": 0.5 * 2.99 * bar}, (3, 2, 0)),
        ({"m": 0.5 * 3.01 * bar, "n": 100}, (4, 2, 0)),
        ({"m": -0.5 * (2.99 * bar + 100), "n": -200}, (2, 3, 0)),
        ({"m": -0.5 * (3.01 * bar + 100), "n": -200}, (2, 4, 0)),
        ({"m": 1e4}, (15, 2, 0)),
    ]:
        assert search(loaded(**given))[1][0] == first
    with_sides = replace(STOCK, widest=(0.3, 0.3))  # One of 10 mm, a quarter of a bar.
    assert search(loaded(m=0.5 * 3.24 * bar), stock=with_sides)[1][0] == (3, 2, 1)


@pytest.mark.parametrize("name", ["clear_spacing", "maximum_steel"])
def test_a_beam_with_no_room_gets_no_more_bars(search, name):
    assert (3, 2, 0) not in search(loaded(), (name, BOTTOM, 99))[1]


def test_where_nothing_passes_the_nearest_is_kept(search):
    assert search(loaded(), ("bending", BOTTOM, 99))[0] == (15, 2, 0)
    assert search(loaded(), ("bending", SIDES, 99))[0] == (2, 2, 7)
    assert search(loaded(), ("side_bars", SIDES, 5))[0] == (2, 2, 5)


def test_bars_all_round_are_tried_in_a_strut_or_a_beam_that_is_bent_sideways(search):
    def tries_them(span, *more):
        return (3, 3, 0) in search(span, ("bending", BOTTOM, 5, "factored"), *more)[1]

    assert not tries_them(loaded())
    assert not tries_them(loaded(), ("side_bars", SIDES, 1))
    assert tries_them(loaded(), ("bending", SIDES, 1, "factored"))
    assert tries_them(loaded(n=-400))


def test_a_column_or_a_round_beam_stops_at_the_first_cage_that_passes(search):
    column = loaded(role=Role.COLUMN)
    assert search(column, ("bending", BOTTOM, 3)) == ((3, 3, 0), [(2, 2, 0), (3, 3, 0)])
    found = search(loaded(section=ROUND), ("bending", None, 7), stock=replace(STOCK, section=ROUND))
    assert found == ((7, 0, 0), [(6, 0, 0), (7, 0, 0)])


def test_no_cage_over_four_per_cent_is_tried_unless_all_are(search):
    column = loaded(role=Role.COLUMN)  # It may have 19 bars.
    assert max(b + t + 2 * s for b, t, s in search(column, ("bending", None, 99))[1]) == 18
    small = CrossSection(0.16, 0.16)
    found = search(loaded(role=Role.COLUMN, section=small), ("bending", None, 99))
    assert found == ((2, 2, 0), [(2, 2, 0)])


def test_cages_that_are_plainly_too_weak_are_skipped_but_not_the_heaviest(search):
    """Each bar of a face carries 55 to 60 kN·m."""
    assert search(loaded(role=Role.COLUMN, m=150))[1] == [(3, 3, 0)]
    for given in ({"m": 1e4}, {"n": 1e4, "m": 1}):
        tried = search(loaded(role=Role.COLUMN, **given), ("bending", None, 99))[1]
        assert {b + t + 2 * s for b, t, s in tried} == {18}
    tie = loaded(role=Role.RING, n=8000 * BAR * FYD)
    assert search(tie)[1] == [(4, 4, 0)]


def test_a_cage_is_not_made_heavier_for_a_tightness_that_no_bars_give(monkeypatch):
    for zone, passes in ((0, True), (10, False)):
        check = need("tightness", 50, zone)
        monkeypatch.setattr(choice, "on_bars", lambda *_, check=check: [(check, TOP)])
        expected = Trial(cage()) if passes else Trial(cage(), check, TOP)
        assert choice._try(loaded(), cage()) == expected


@pytest.mark.parametrize(
    ("given", "steel"),
    [
        ({"n": 500}, 0.5 / FYD),
        ({"n": -100}, 0),
        ({"n": -4000}, (4 - 0.15 * BLOCK) / FYD),
        ({"n": -2000}, 0.15 * 2 / FYD),
        ({"role": Role.PILE, "rules": BY_EN}, 0.005 * 0.15),
        ({"role": Role.COLUMN, "rules": BY_EN}, 0.002 * 0.15),
    ],
)
def test_the_least_steel_worth_trying(given, steel):
    assert choice._least_area(loaded(**given)) == approx(steel)


def test_the_quick_test_takes_each_cases_peak_and_the_least_moments():
    """M1d,min of NBR 6118 is N·(0.015 + 0.03·h): 30 and 24 kN·m."""
    span = under({"n": 10, "m": 50 * X}, {"n": -1000, "ml": 8 * X - 8}, role=Role.COLUMN)
    expected = [[10, 50, 0], [-1000, 0, -8], [-1000, 30, 8], [-1000, 0, 24]]
    assert approx(np.array(expected)) == choice._peaks(span).T


def test_the_likeliest_cases_hold_the_extremes():
    swinging = [{"m": 9 * X}, {"m": 5}, {"m": -9 * X}, {"m": -5}, {"v": 3 * X}]
    span = under({}, *swinging)
    assert likeliest(span) == set("abdf")
    served = np.array([[0, 4, 0], [0, 9, 0], [0, -2, 0], [0, -3, 0], [900, 0, 0.0]]).T
    for count, expected in ((4, "qs"), (5, "ts")):
        service = Acting(np.array([*"pqrst"][:count]), served[:, :count])
        assert likeliest(replace(span, service=service)) == {*"abdf", *expected}


def test_cases_that_a_cage_fails_under_are_added_until_none_is_left(search):
    span = under({}, {}, {}, section=WEB)
    needs = [("bending", BOTTOM, 3, "a"), ("bending", TOP, 4, "b"), ("bending", BOTTOM, 2, "c")]
    assert search(span, *needs)[0] == (3, 4, 0)


def test_the_likeliest_cases_in_service_are_one_that_sags_and_one_that_hogs():
    served = np.array([[0, 4, 0], [0, -9, 0.0]]).T
    span = replace(under({}), service=Acting(np.array(["sags", "hogs"]), served))
    assert likeliest(span) == {"a", "sags", "hogs"}


@pytest.mark.parametrize("seed", range(8))
def test_setting_cages_aside_chooses_as_trying_each_in_turn_does(seed):
    """Rings and columns, the last of which no cage can carry."""
    random = np.random.default_rng(seed)
    role, pull = [(Role.RING, 600), (Role.COLUMN, -1500)][seed % 2]
    n, m = random.uniform(0.2, 1, 2) * [pull, 100] * (1 if seed < 6 else 9)
    served = {"n": n / 1.4, "m": m / 1.4}
    span = loaded((BY_NBR, BY_EN)[seed // 2 % 2], role=role, n=n, m=m, service=served)
    stock = replace(layouts.stock_of(span, (0.008,)), bars=(0.01, 0.02))
    most = span.code.greatest_steel_ratio * WEB.width * WEB.depth
    trials = [choice._try(span, one) for one in layouts.symmetric_cages(stock) if one.area <= most]
    passing = [one for one in trials if not one.failure]
    assert bool(passing) == (seed < 6)
    expected = passing[0] if passing else min(trials, key=lambda one: one.shortfall)
    assert choice._lightest(span, stock) == expected.cage
