"""The bars that are chosen, against trying every choice in turn."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design import section
from cisterna.design.envelope import Envelope
from cisterna.design.layer import Bars, Forces
from cisterna.design.restraint import RestraintBrief
from cisterna.design.section import reinforce
from tests.unit.design.direct.parts import (
    AREA,
    BARS,
    BLOCK,
    EN_RULES,
    FYD,
    NBR_RULES,
    forces,
    layer,
    moment_carried,
    pairs,
)

TWO_SIZES = replace(NBR_RULES, diameters=(0.01, 0.016))


@pytest.mark.parametrize(
    "own",
    [
        layer(0, rules=TWO_SIZES),
        layer(60, 100, rules=TWO_SIZES),
        layer(rules=TWO_SIZES, service=forces((45, 0), (10, 200)), head=2),
        layer(rules=TWO_SIZES, head=2, restraint=RestraintBrief().on(NBR_RULES.standard, 0.25, 4)),
    ],
    ids=["minimum", "strength", "cracks", "restraint"],
)
def test_no_lighter_bars_pass(own):
    chosen = reinforce(own)
    every = [Bars(size, spacing / 100) for size in (0.01, 0.016) for spacing in range(7, 26)]
    assert chosen.passes
    assert chosen.bars in every
    assert not any(reinforce(own, bars).passes for bars in every if bars.area < chosen.bars.area)


def test_a_pair_that_is_greatest_in_no_direction_may_govern():
    """The last lies inside the others' hull, but cracks through to a liquid with a tight limit."""
    rules = replace(EN_RULES, liquid_crack_limit=0.1, dry_crack_limit=0.4)
    outer, hidden = [(19.5, 250), (0, 255), (30, 0)], (15, 235)
    without, with_it = (
        reinforce(layer(rules=rules, service=forces(*own), head_behind=2))
        for own in (outer, [*outer, hidden])
    )
    assert with_it.passes
    assert with_it.governing.case == "d"
    assert with_it.bars.area > without.bars.area


@pytest.mark.parametrize("fields", [{"moment": 200}, {"service": forces((190, 0)), "head": 2}])
def test_where_no_bars_are_enough_the_most_are_given(fields):
    steel = reinforce(layer(rules=replace(NBR_RULES, diameters=(0.008, 0.01)), **fields))
    assert (steel.bars, steel.passes) == ((0.01, 0.07), False)


def test_a_failure_that_bars_cannot_mend_asks_for_no_more_of_them():
    steel = reinforce(layer(rules=EN_RULES, thickness=0.19, shears=forces((900, 0))))
    assert not steel.passes
    assert steel.bars == reinforce(layer(rules=EN_RULES, thickness=0.19)).bars


def test_bars_lie_at_most_25_cm_apart():
    assert reinforce(layer(rules=replace(EN_RULES, diameters=(0.016,)))).bars == (0.016, 0.25)


def test_what_a_result_shows_of_the_bars():
    own = replace(layer(), ultimate=forces((moment_carried(AREA / 4), 0), (0, 1000 * FYD * AREA)))
    steel = reinforce(own, Bars(0.01, 0.2 / 1.5))
    assert (steel.strength_steel, steel.bending_steel) == approx((5e3 * AREA, 2.5e3 * AREA))
    assert (steel.demand_of("bending"), steel.demand_of("shear")) == (approx(5e3 * AREA), None)
    assert (steel.governing.name, steel.governing.case) == ("bending", "b")
    assert reinforce(layer(1), BARS).governing.name == "bending"


@pytest.mark.parametrize(("good", "anchorage", "lap"), [(True, 0.42, 0.84), (False, 0.6, 1.2)])
def test_lengths_are_rounded_up_to_centimetres(good, anchorage, lap):
    """416.966 mm in good bond, by tests/tables/checks.json."""
    steel = reinforce(layer(good_bond=good), Bars(0.0125, 0.1))
    assert (steel.anchorage, steel.lap) == approx((anchorage, lap))


def test_forces_come_in_threes():
    assert Forces.of([]).is_empty
    with pytest.raises(ValueError, match="zip"):
        Forces.of([("a", 1, 2), ("b", 1, 2, 3)])


def enveloped(*additions):
    envelope = Envelope(0.25)
    for cases, values, axials in additions:
        envelope.add(cases, np.array(values, float), np.array(axials, float))
    return pairs(envelope)


def test_an_envelope_keeps_the_largest_pair_in_each_direction():
    first = ["a", "b"], [[1, 2, -3, 0], [4, 0, 0.1, 0]], [[4, 8, 12, -0.2], [0, 7, -0.4, 0]]
    second = ["c"], [[3, 5, -2, 0.2, -0.5]], [[0, 20, 8, -0.8, -2]]
    assert enveloped(first, second) == [
        ("a", -3, 12),
        ("a", 0, -0.2),
        ("b", 0, 7),
        ("b", 4, 0),
        ("c", -0.5, -2),
        ("c", 0.2, -0.8),
        ("c", 5, 20),
    ]


def test_the_earlier_of_two_pairs_stays_whatever_the_round_off():
    nearly = 2 * (1 + 1e-8)
    assert enveloped((["a", "b"], [[2], [nearly]], [[0], [0]]), (["c"], [[nearly]], [[0]])) == [
        ("a", 2, 0)
    ]
    assert enveloped((["a"], [[2]], [[0]]), (["b"], [[2.001]], [[0]])) == [("b", 2.001, 0)]


def test_every_pair_that_is_dropped_has_a_larger_one_close_beside_it():
    turns = np.linspace(0, 2 * np.pi, 5000)[None]
    sizes = np.random.default_rng(1).uniform(0.5, 1, turns.shape)
    moments, axials = sizes * np.cos(turns), 4 * sizes * np.sin(turns)
    _, kept_moments, kept_axials = map(
        np.array, zip(*enveloped((["a"], moments, axials)), strict=True)
    )
    every, kept = (moments + 0.25j * axials)[0, ::10, None], kept_moments + 0.25j * kept_axials
    covers = (abs(np.angle(kept / every)) < 0.004) & (abs(kept) > 0.997 * abs(every))
    assert covers.any(axis=1).all()
    assert len(kept) <= 2049


def test_shear_adds_its_checks_to_the_others():
    steel = reinforce(layer(shears=forces((10, 0))), BARS)
    assert [check.name for check in steel.checks[:3]] == ["bending", "compression_zone", "shear"]
    assert reinforce(layer(), BARS).links is None


@pytest.mark.parametrize("group", ["ultimate", "shears"])
def test_a_pair_that_the_first_guesses_miss_is_found(monkeypatch, group):
    own = replace(layer(), **{group: forces((0, 9), (100 if group == "ultimate" else 800, 0))})
    expected = reinforce(own).bars
    monkeypatch.setattr(section, "_FIRST_GUESSES", np.array([(0, 1)]))
    steel = reinforce(own)
    assert (steel.bars, steel.passes) == (expected, True)
    assert steel.bars.area > reinforce(layer()).bars.area


def test_the_compression_zone_does_not_keep_bending_from_its_bars():
    """Only bars of 8 mm lie deep enough for the first, and only thicker ones carry the moment."""
    rules = replace(NBR_RULES, diameters=(0.008, 0.02))
    steel = reinforce(layer(1000 * BLOCK * 0.36 * 0.82 * 0.2005**2, rules=rules))
    assert [check.name for check in steel.checks if not check.passes] == ["compression_zone"]
