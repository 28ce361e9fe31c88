"""Situations and combinations, against lists written out by hand."""

from itertools import product

import pytest
from pytest import approx

from cisterna.codes.eletrobras import Condition
from cisterna.codes.factors import Factor
from cisterna.design import combinations
from cisterna.design.actions import Action, Actions, ActionType, Grouping, Load, patterns
from cisterna.design.combinations import Purpose, combine, on_loads_of_any_type, sum_of_terms
from cisterna.notices import Notices
from tests.unit.design.direct.parts import NBR_RULES, actions, keys

FACTORS = NBR_RULES.standard.factors


def formed(own, purpose, notices=None):
    return {one.name: one.weights for one in combine(own, purpose, FACTORS, notices)}


def digits(found):
    return ["".join(str(int(on)) for on in pattern) for pattern in found]


def test_the_situations_of_two_cells_in_the_ground():
    found = actions("G L1 L2 E W").situations()
    assert dict(
        zip((one.name for one in found), digits(one.shares for one in found), strict=True)
    ) == {
        "empty": "10011",
        "full": "11111",
        "leak_test": "11100",
        "full_10": "11011",
        "leak_test_10": "11000",
        "full_01": "10111",
        "leak_test_01": "10100",
    }
    assert all(one.whole for one in found)


@pytest.mark.parametrize(
    ("symbols", "empty", "full"), [("G L", (1, 0), (1, 1)), ("G E", (1, 1), (1, 1))]
)
def test_a_leak_test_needs_both_liquid_and_backfill(symbols, empty, full):
    assert [one[:2] for one in actions(symbols).situations()] == [("empty", empty), ("full", full)]


def test_a_surcharge_acts_only_with_its_earth():
    earth, live = actions("E Q").all
    own = Actions([Load("E", earth), Load("Q", live, needs=earth)])
    assert (own.weights({live: 1.5}), own.weights({live: 1.5, earth: 1})) == ((0, 0), (1, 1.5))


def test_a_case_as_given_takes_its_overall_factor():
    assert Grouping("", (1, 0.5), overall=1.1).as_given == (1.1, 0.55)
    assert Grouping("", (1, 0.5)).as_given == (1, 0.5)


def test_four_cells_take_every_pattern():
    assert len(patterns(actions("L1 L2 L3 L4").all)) == 16


@pytest.mark.parametrize(
    ("cells", "regular"),
    [
        ([None] * 5, ["10101"]),
        (list(product(range(3), range(3))), ["101010101", "111000111", "101101101"]),
    ],
)
def test_more_take_chequers_stripes_and_each_against_the_rest(cells, regular):
    count = len(cells)
    found = digits(
        patterns([Action(str(i), ActionType.LIQUID, cell=at) for i, at in enumerate(cells)])
    )
    some = [*regular, *("0" * i + "1" + "0" * (count - 1 - i) for i in range(count))]
    opposites = [one.translate(str.maketrans("01", "10")) for one in some]
    assert found[:2] == ["0" * count, "1" * count]
    assert sorted(found[2:]) == sorted(some + opposites)


def test_a_combination_is_named_by_its_situation_and_its_terms():
    assert formed(actions("G L E"), Purpose.CRACKS) == {
        "empty: 1G (service)": (1, 0, 0),
        "empty: 1G + 1E (service)": (1, 0, 1),
        "leak_test: 1G + 1L (service)": (1, 1, 0),
        "full: 1G + 1L + 1E (service)": (1, 1, 1),
    }
    assert list(formed(actions("G"), Purpose.STRENGTH)) == ["1G", "1.4G"]
    assert list(formed(actions("L", Grouping("mine", (0.5,))), Purpose.STRENGTH)) == [
        "mine, empty: 0",
        "mine, full: 0.7L",
    ]


def test_a_users_name_stands_apart_from_its_factor_and_a_silent_load_is_left_out():
    (action,) = actions("Q").all
    own = Actions([Load(symbol, action) for symbol in ("L2", "crane", "", "L2")])
    assert sum_of_terms(own, (1.4, 1, 2, 1.4)) == "1.4L2 + 1 crane"


@pytest.mark.parametrize(
    ("fields", "served"),
    [
        ({"factored": True}, "STRENGTH"),
        ({"stressing": True}, "STRENGTH CRACKS"),
        ({"condition": Condition.CCN}, "STRENGTH CRACKS FLOTATION BEARING"),
        ({"condition": Condition.CCE}, "STRENGTH FLOTATION BEARING"),
    ],
)
def test_what_each_grouping_serves(fields, served):
    own = actions("G", Grouping("own", (1,), **fields))
    assert [purpose.name for purpose in Purpose if formed(own, purpose)] == served.split()


def test_a_grouping_that_does_not_serve_hides_no_other():
    own = actions("G", Grouping("a", (1.4,), factored=True), Grouping("b", (1,)))
    (one,) = combine(own, Purpose.CRACKS)
    assert one == ("b: 1G (service)", Purpose.CRACKS, (1,), own.given[1])


@pytest.mark.parametrize(
    ("symbols", "fields", "purpose", "expected"),
    [
        ("G L", {"factored": True}, "STRENGTH", {"own: 1G + 1L": (1, 1)}),
        ("L Q", {"whole": True}, "BEARING", {"own: 1L": (1, 0), "own: 1L + 1Q": (1, 1)}),
        ("G", {"overall": 1.1}, "STRENGTH", {"own: 1G": (1,), "own: 1.1G": (1.1,)}),
        (
            "G P",
            {"stressing": True},
            "STRENGTH",
            {"own: 1G + 1.1P": (1, 1.1), "own: 1.4G + 1.1P": (1.4, 1.1)},
        ),
        ("E1 E2", {}, "BEARING", {"own: 0": (0, 0), "own: 1E1 + 1E2": (1, 1)}),
    ],
)
def test_a_grouping_changes_the_factors(symbols, fields, purpose, expected):
    own = actions(symbols, Grouping("own", (1,) * len(symbols.split()), **fields))
    assert formed(own, Purpose[purpose]) == expected


def test_only_the_backfill_acts_as_one_and_only_for_bearing():
    assert len(formed(actions("E1 E2"), Purpose.CRACKS)) == 4
    assert len(formed(actions("Q1 Q2"), Purpose.BEARING)) == 4


def test_a_flooded_excavation_holds_an_empty_or_a_full_tank():
    found = set(digits(formed(actions("L1 L2 E W"), Purpose.CRACKS).values()))
    assert set(digits(product((0, 1), repeat=4))) - found == {"1001", "0101"}
    assert len(formed(actions("L1 L2 W"), Purpose.CRACKS)) == 8


@pytest.mark.parametrize(
    ("most", "count", "assumed"), [(16, 16, []), (15, 12, ["PATTERNS_SAMPLED"])]
)
def test_too_many_patterns_are_taken_one_type_at_a_time(monkeypatch, most, count, assumed):
    monkeypatch.setattr(combinations, "_MOST_IN_FULL", most)
    notices = Notices()
    found = list(combine(actions("Q1 Q2 L1 L2"), Purpose.CRACKS, notices=notices))
    assert (len(found), keys(notices.assumptions)) == (count, assumed)
    assert {"1000", "1011", "0001", "1101"} <= set(digits(one.weights for one in found))


def test_five_cells_are_sampled_and_the_result_says_so():
    notices = Notices()
    formed(actions("L1 L2 L3 L4 L5"), Purpose.CRACKS, notices)
    assert keys(notices.assumptions) == ["PATTERNS_SAMPLED"]


@pytest.mark.parametrize("name", ["weight", "live_load", "liquid"])
def test_a_mixed_load_takes_the_greatest_factor(name):
    assert on_loads_of_any_type(FACTORS._replace(**{name: Factor("γ", 1.6, "")})) == approx(1.6)
