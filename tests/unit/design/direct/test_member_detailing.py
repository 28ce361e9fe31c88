"""The rules for a member's bars that hold whatever the moments, by hand from their clauses."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from cisterna.design.members import detailing
from cisterna.design.members.cage import BarRow, Cage, CageSide
from cisterna.design.members.demand import CrossSection, Role
from cisterna.design.restraint import RestraintBrief
from tests.unit.codes.worked import assert_check
from tests.unit.design.direct.members import BAR, BY_EN, BY_NBR, ROUND, WEB, cage, loaded
from tests.unit.design.direct.parts import EN, FCTM, FYD, NBR

BOTTOM, TOP, SIDES = CageSide
CM2, DEEP = 1e4 * BAR, CrossSection(0.3, 0.9)


def assert_least(found, least, bars, clause, side, name="minimum_steel", advice="enlarge_member"):
    assert_check(found[0], name, least, bars * CM2, "cm²", clause, advice)
    assert found[1] is side


def test_each_flange_of_a_beam_has_its_least_steel():
    bottom, top = detailing.least_steel(loaded(), cage())
    assert_least(bottom, 2.25, 3, NBR + "17.3.5.2.1 and 19.3.3.2", BOTTOM)
    assert_least(top, 2.25, 2, NBR + "17.3.5.2.1 and 19.3.3.2", TOP)
    bottom, _ = detailing.least_steel(loaded(BY_EN), cage())
    assert_least(bottom, 0.26 * FCTM / 500 * 30 * 45, 3, EN + "9.2.1.1", BOTTOM)


def test_a_round_beam_has_a_columns_least_steel_and_a_beams_in_half_of_it():
    whole, half = detailing.least_steel(loaded(BY_EN, section=ROUND), cage(ROUND, 8))
    assert_least(whole, 0.002 * math.pi * 400, 8, EN + "9.5.2", None)
    assert_least(half, 0.26 * FCTM / 500 * 40 * (20 + 30 / math.pi), 4, EN + "9.2.1.1", BOTTOM)
    great = CrossSection(1, 1, True)
    assert len(list(detailing.least_steel(loaded(section=great), cage(great, 8)))) == 2


def test_the_least_steel_of_a_column_and_a_pile():
    [found] = detailing.least_steel(loaded(role=Role.COLUMN, n=-2000), cage())
    assert_least(found, 0.15 * 20_000 / FYD, 5, NBR + "17.3.5.3.1", None)
    [found] = detailing.least_steel(loaded(BY_EN, role=Role.PILE), cage())
    assert_least(found, 7.5, 5, EN + "9.8.5", None)


def test_a_tie_does_not_yield_as_it_cracks():
    quarter = 250 * FCTM * 0.15
    assert not detailing.is_tie(loaded(n=0.999 * quarter))
    *_, found = detailing.least_steel(loaded(n=1.001 * quarter), cage())
    assert_least(found, FCTM * 1500 / 500, 5, NBR + "17.3.5.2.2", None)


def test_a_wet_beam_is_restrained_as_a_wall_of_its_lesser_side():
    def restraint(rules, **given):
        span = loaded(replace(rules, restraint=RestraintBrief()), section=section, **given)
        found = detailing.least_steel(span, cage(section))
        return [one for one in found if one[0].name == "restraint"]

    section, named = CrossSection(0.25, 0.6), ("restraint", "restraint")
    stress = math.sqrt(12.5 * 2.25 * 210_000 * 3 * 0.2 / (3 * 20))
    [by_nbr], [by_en] = restraint(BY_NBR, head=1), restraint(BY_EN, head=1)
    assert_least(by_nbr, 0.8 * 3 * 1500 / stress, 5, NBR + "17.3.5.2.2", None, *named)
    assert_least(by_en, FCTM * 1500 / 500, 5, EN + "7.3.2", None, *named)
    assert restraint(BY_NBR) == restraint(BY_NBR, head=1, role=Role.COLUMN) == []


def test_a_deep_web_has_side_bars():
    *_, (check, side) = detailing.least_steel(loaded(section=DEEP), cage(DEEP, sides=2))
    clause = NBR + "17.3.5.2.3"
    assert_check(check, "side_bars", 3, 2 * CM2 / 0.9, "cm²/m", clause, "enlarge_member")
    assert side is SIDES


@pytest.mark.parametrize(
    ("given", "gaps"),
    [
        ({}, (0.3, math.inf)),
        ({"section": DEEP}, (0.3, 0.2)),
        ({"t": 20}, (0.3, 0.35)),
        ({"role": Role.COLUMN}, (0.4, 0.4)),
        ({"role": Role.COLUMN, "t": 20}, (0.35, 0.35)),
        ({"role": Role.COLUMN, "section": CrossSection(0.15, 0.5)}, (0.3, 0.3)),
        ({"role": Role.COLUMN, "rules": BY_EN}, (0.4, 0.4)),
        ({"role": Role.PILE, "rules": BY_EN}, (0.216, 0.216)),
    ],
)
def test_the_widest_gaps(given, gaps):
    assert detailing.widest_gaps(loaded(**given)) == gaps


@pytest.mark.parametrize(
    ("bars", "needed", "gap"),
    [
        (cage(bottom=5), 4.5, 5),
        (cage(top=5), 4.5, 5),
        (cage(sides=7), 4.5, 5),
        (cage(ROUND, 6), 4.5, 15),
        (Cage(WEB, 0.03, 0.01, BarRow(5, 0.01), BarRow(4, 0.032)), 6.4, 18.8 / 3),
        (Cage(WEB, 0.03, 0.01, BarRow(2, 0.02), BarRow(2, 0.02), BarRow(7, 0.025)), 5, 5),
        (Cage(WEB, 0.03, 0.01, BarRow(2, 0.02, 6), BarRow(2, 0.02, 6)), 4.5, 0),
    ],
)
def test_the_most_crowded_face_is_checked_for_room(bars, needed, gap):
    check, side = next(detailing.room(loaded(section=bars.section), bars))
    assert_check(check, "clear_spacing", needed, gap, "cm", NBR + "18.3.2.2", "widen_member")
    assert side is None


def test_the_greatest_steel_and_the_widest_gap():
    _, (most, anywhere), (spacing, side) = detailing.room(loaded(), cage())
    clause = NBR + "17.3.5.2.4 and 17.3.5.3.2"
    assert_check(most, "maximum_steel", 5 * CM2, 60, "cm²", clause, "enlarge_section", "capacity")
    clause = NBR + "18.3 and 18.4.2.2"
    assert_check(spacing, "spacing", 20, 30, "cm", clause, "enlarge_member", "capacity")
    assert (anywhere, side) == (None, TOP)
    *_, (spacing, side) = detailing.room(loaded(t=20), cage())
    assert (spacing.demand, spacing.capacity, side) == (approx(40), approx(35), SIDES)


@pytest.mark.parametrize(
    ("given", "thickest", "thinnest"),
    [
        ({}, (38, NBR + "7.4.7.5"), (8, "good practice")),
        ({"role": Role.COLUMN}, (37.5, NBR + "20.1"), (10, NBR + "18.3.3.2 and 18.4")),
        ({"role": Role.COLUMN, "rules": BY_EN}, (28, EN + "4.4.1.2"), (8, EN + "9.5.2 and 9.5.3")),
        ({"role": Role.PILE, "rules": BY_EN}, (28, EN + "4.4.1.2"), (16, EN + "9.5.2 and 9.5.3")),
    ],
)
def test_the_thickest_and_the_thinnest_bar(given, thickest, thinnest):
    bars, name = Cage(WEB, 0.03, 0.008, BarRow(2, 0.025), BarRow(2, 0.01)), "bar_diameter"
    most, least, _ = detailing.diameter_checks(loaded(**given), bars)
    assert_check(most, name, 25, thickest[0], "mm", thickest[1], "other_diameters", "capacity")
    assert_check(least, name, thinnest[0], 10, "mm", thinnest[1], "other_diameters")


@pytest.mark.parametrize(("bar", "least"), [(0.016, 5), (0.025, 6.25)])
def test_the_thinnest_link(bar, least):
    bars = Cage(WEB, 0.03, 0.008, BarRow(2, bar), BarRow(2, 0.01))
    *_, check = detailing.diameter_checks(loaded(), bars)
    clause = NBR + "18.3.3.2 and 18.4"
    assert_check(check, "bar_diameter", least, 8, "mm", clause, "other_diameters")


def test_side_bars_do_not_count_in_a_flanges_least_steel():
    bottom, _ = detailing.least_steel(loaded(), cage(sides=2))
    assert bottom[0].capacity == approx(3 * CM2)
