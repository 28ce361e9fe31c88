"""The ways to lay bars in a span, counted by hand."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from cisterna.design.members import layouts
from cisterna.design.members.cage import NO_BARS, BarRow, Cage
from cisterna.design.members.demand import CrossSection, Role
from tests.unit.design.direct.members import BAR, BY_NBR, ROUND, SIZES, STOCK, WEB, cage, loaded
from tests.unit.design.direct.parts import bar_area


def test_links_weigh_in_a_cage_only_where_they_hold_its_bars():
    held = replace(STOCK, links_apart=((0.02, 0.2),))
    assert STOCK.weight(cage()) == approx(5 * BAR)
    assert held.weight(cage()) == approx(5 * BAR + bar_area(0.01) * 2 * (0.24 + 0.44) / 0.2)


def test_a_link_is_a_quarter_of_the_thickest_corner_bar():
    stock = replace(STOCK, links=(0.005, 0.0063, 0.008))
    bars = 0.02, 0.0201, 0.032, 0.04
    assert [stock.link_for(bar) for bar in bars] == [0.005, 0.0063, 0.008, 0.008]
    rows = BarRow(2, 0.01), BarRow(3, 0.025), BarRow(1, 0.008)
    assert stock.cage(*rows) == Cage(WEB, 0.03, 0.0063, *rows)
    assert stock.outline(0.02) == approx((0.21, 0.41, False))


@pytest.mark.parametrize(
    ("length", "widest", "gaps"),
    [  # Bars of 20 mm lie at least 45 mm apart.
        (0.18, 0.3, [1, 2, 3, 4]),
        (0.179, math.inf, [1, 2, 3]),
        (0.2, 0.1, [2, 3, 4]),
        (0.201, 0.1, [3, 4]),
        (0.01, 0.3, [1]),
        (1.35, 0.075, [18, 19, 20, 22, 24, 26, 28, 30]),
        (50, 0.3, [167, 183]),
        (100, 0.3, [200]),
    ],
)
def test_a_length_is_divided_between_the_widest_gap_and_the_closest(length, widest, gaps):
    assert STOCK.gaps(length, 0.02, widest) == gaps


@pytest.mark.parametrize(
    ("width", "offered", "links"),
    [
        (0.3, SIZES, SIZES[:5]),
        (0.1, SIZES, SIZES[:3]),
        (0.3, (0.004, 0.005, 0.008), (0.005, 0.008)),
        (0.3, (0.02, 0.025), (0.02,)),
        (0.3, (0.002, 0.003, 0.004), (0.004,)),
    ],
)
def test_links_are_from_5_mm_to_16_or_a_tenth_of_the_side(width, offered, links):
    span = loaded(replace(BY_NBR, diameters=offered), section=CrossSection(width, 0.5))
    assert layouts.link_sizes(span) == links


def test_the_stock_of_a_column_and_of_a_beam():
    """NBR 6118: from 10 mm to b/8 in a column (18.4.2.1), with links at 12·φ, b or 20 cm."""
    section, links = CrossSection(0.17, 0.5), (0.008, 0.01)
    column = layouts.stock_of(loaded(role=Role.COLUMN, section=section), links)
    assert (column.section, column.cover, column.links) == (section, 0.03, links)
    assert (column.bars, column.side_bars, column.widest) == (SIZES[2:6], SIZES[1:6], (0.34, 0.34))
    assert dict(column.closest) == approx({size: size + 0.025 for size in SIZES})
    assert dict(column.links_apart) == approx({size: min(12 * size, 0.17) for size in SIZES})
    beam = layouts.stock_of(loaded(replace(BY_NBR, cover=0.016)), links)
    assert (beam.bars, beam.links_apart) == (SIZES[1:6], ())


GATHERED = {(wide, 1) for wide in range(1, 5)} | {(1, deep) for deep in range(1, 8)}
SPREAD = {(2, 3), (2, 4), (3, 5), (4, 6), (4, 7)}
"""Gaps along 0.2 m and 0.34 m, as nearly equal as can be."""


@pytest.mark.parametrize("way", [1, -1])
def test_symmetric_bars_are_gathered_on_two_faces_or_spread_evenly(way):
    stock = replace(STOCK, section=CrossSection(*(0.3, 0.44)[::way]), widest=(0.4, 0.4))
    found = layouts.symmetric_cages(stock)
    gaps = [(one.bottom.bars - 1, one.sides.bars + 1)[::way] for one in found]
    assert sorted(gaps) == sorted(GATHERED | SPREAD)
    assert [one.area for one in found] == approx(sorted(2 * sum(pair) * BAR for pair in gaps))
    assert all(one.top == one.bottom for one in found)
    assert found[0].sides == NO_BARS


def test_the_widest_gaps_set_the_lightest_cage_and_a_circle_has_six_bars():
    assert layouts.symmetric_cages(replace(STOCK, widest=(0.11, 0.09)))[0] == cage(WEB, 3, 3, 4)
    for widest, fewest in ((0.3, 6), (0.1, 10)):  # Round 0.942 m.
        found = layouts.symmetric_cages(replace(STOCK, section=ROUND, widest=(widest, 0.2)))
        assert found == [cage(ROUND, count) for count in range(fewest, 21)]


def test_of_two_cages_that_weigh_the_same_the_thicker_bars_come_first():
    found = layouts.symmetric_cages(replace(STOCK, bars=(0.01, 0.02)))
    equal = [one.bottom.diameter for one in found if one.area == approx(4 * BAR)]
    assert equal[:2] == [0.02, 0.01]


def test_thick_bars_are_laid_in_layers_within_a_tenth_of_the_depth():
    def rows(**changes):
        return layouts.flange_rows(replace(STOCK, **changes))

    thin = {BarRow(bars, 0.0125) for bars in range(2, 7)}
    for depth, most in ((2, 3), (0.42, 3), (0.4, 2), (0.2, 1)):  # Layers are 41 mm apart.
        thick = {BarRow(n, 0.016, layers + 1) for n in range(2, 6) for layers in range(most)}
        assert (
            set(rows(bars=(0.0125, 0.016, 0.3), section=CrossSection(0.3, depth))) == thin | thick
        )
    assert max(row.layers for row in rows(bars=(0.008, 0.01, 0.0125)) if row.diameter < 0.012) == 1
    assert BarRow(2, 0.0125, 3) in rows(bars=(0.0125,))
    lightest = [(2, 1), (3, 1), (4, 1), (2, 2), (5, 1), (3, 2), (2, 3)]
    assert [(row.bars, row.layers) for row in rows()[:7]] == lightest
    assert rows(widest=(0.11, 1))[0] == BarRow(3, 0.02)
    assert rows(bars=(0.01, 0.02), section=CrossSection(0.1, 0.5)) == [BarRow(2, 0.01)]


@pytest.mark.parametrize(
    ("widest", "counts"), [(math.inf, [0, 1, 2, 3, 4]), (0.2, [2, 3, 4]), (0.05, [8])]
)
def test_side_bars_are_twice_as_far_apart_as_casting_needs_unless_a_rule_asks(widest, counts):
    """Over 0.41 m, at 70 mm or more."""
    found = layouts.side_rows(replace(STOCK, widest=(0.3, widest)))
    assert found == [BarRow(count, 0.01) if count else NO_BARS for count in counts]


def test_no_row_is_closer_than_casting_needs_even_if_a_rule_asks():
    assert layouts.flange_rows(replace(STOCK, widest=(0.04, 1))) == [BarRow(2, 0.02)]
