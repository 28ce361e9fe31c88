"""Flotation and the limit on uplift, by statics of a base 6 m by 4 m."""

import pytest
from pytest import approx

from cisterna.design.actions import Grouping
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.flotation import refuse_floating, warn_of_flotation
from cisterna.design.uplift import kept_down, limit_uplift
from cisterna.errors import UnsolvableError
from cisterna.notices import Notices
from tests.unit.codes.worked import said
from tests.unit.design.direct.parts import actions, footing, keys

TANK = actions("G Q L W")


def test_a_tank_is_refused_if_even_its_live_load_cannot_hold_it_down():
    refuse_floating(TANK, footing(1000, 200, 900, -1200))
    with pytest.raises(UnsolvableError, match=r"'empty': 1201.0 kN lift it and 1200.0 kN hold"):
        refuse_floating(TANK, footing(1000, 200, 900, -1201))


@pytest.mark.parametrize("held", ["anchored", "ground_pulls"])
def test_a_tank_that_is_held_down_is_not_refused(held):
    refuse_floating(TANK, footing(1000, 200, 900, -5000, **{held: True}))


@pytest.mark.parametrize(("uplift", "count"), [(1000, 0), (1001, 1)])
def test_the_warning_counts_on_no_live_load(uplift, count):
    notices = Notices()
    warn_of_flotation(TANK, footing(1000, 200, 900, -uplift), notices)
    warning = "UPLIFT_EXCEEDS_WEIGHT", {"uplift_kn": uplift, "weight_kn": 1000}
    assert list(map(said, notices.warnings)) == [warning] * count


@pytest.mark.parametrize(
    ("symbols", "loads", "supports", "factor"),
    [
        ("G W", (1000, -600), {}, 1.4),
        ("G W", (1000, -800), {}, 980 / 800),
        ("G W", (0.5, -0.4), {}, 980 / 800),
        ("G W", (0, -800), {}, 1.4),
        ("G W", (1000, 0), {}, 1.4),
        ("G V", (1000, -800), {}, 1.4),
        ("G E", (1000, -800), {}, 1.4),
        # The resultant may come within 2.7 m of the centre.
        ("G W", ((1000, 1.5, 0, 0), -600), {}, 1200 / 2.7 / 600),
        ("G W", (1000, (-600, -1, 0, 0)), {}, 2700 / 3.7 / 600),
        ("G W", ((1000, 1.5, 0, 0), -600), {"braced": True}, 1.4),
        ("G W", ((1000, 2.8, 0, 0), -600), {}, 1.4),
    ],
)
def test_only_water_gives_way_as_the_structure_floats_or_tips(symbols, loads, supports, factor):
    found = limit_uplift((1, 1.4), actions(symbols), footing(*loads, **supports))
    assert found == approx((1, factor))


def kept(loads, *weights, **fields):
    grouping, notices = Grouping("", (1, 1, 0.5), **fields), Notices()
    given = [Combination(str(i), Purpose.STRENGTH, own, grouping) for i, own in enumerate(weights)]
    found = kept_down(given, actions("G E W"), footing(*loads), notices)
    return {one.name: one.weights for one in found}, keys([*notices.warnings, *notices.assumptions])


def test_a_tank_that_needs_its_backfill_is_not_designed_without_it():
    found = kept((1000, 500, -1962), (1, 0, 0.5), (1, 1, 0.5), (1, 0, 0))
    assert found == ({"1": (1, 1, 0.5), "2": (1, 0, 0)}, ["FLOATS_WITHOUT_BACKFILL"])


@pytest.mark.parametrize(
    ("loads", "fields"),
    [((1000, 500, -1960), {}), ((1000, 500, -3000), {}), ((1000, 500, -2000), {"factored": True})],
    ids=["stays down bare", "floats anyway", "the user's own"],
)
def test_any_other_keeps_the_combination_with_less_uplift(loads, fields):
    expected = {"0 (uplift limited)": approx((1, 0, -980 / loads[2]))}
    assert kept(loads, (1, 0, 0.7), **fields) == (expected, ["UPLIFT_LIMITED"])
