"""The choice of a structure's meshes from short lists."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design.bars.choice.chosen import choose_bars
from cisterna.design.bars.choice.table import ZoneTable
from cisterna.design.demands import Zone
from cisterna.design.layer import Bars
from cisterna.design.rules import Brief, Buildable
from cisterna.design.section import reinforce
from tests.unit.design.direct.parts import (
    EN_RULES,
    FACTORED,
    FYD,
    IN_SERVICE,
    NBR_RULES,
    WALL,
    bar_area,
    bent,
    design_panel,
    forces,
    layer,
    panel,
)

SPACINGS = Buildable().spacings


def tie(name, span, edge=None, thickness=0.25):
    """A slab pulled both ways, so that each face needs these cm²/m, whatever its depth."""
    own = panel(name=name, thickness=thickness)
    for axis, (is_edge, steel) in itertools.product((0, 1), enumerate((span, edge or span))):
        pull = np.array([[0.2 * FYD * steel]])
        own.add(axis, bool(is_edge), [FACTORED], 0 * pull, pull, None)
    return own


def chosen(panels, rules=NBR_RULES, by_panel=None, **limits):
    return choose_bars(panels, Brief(rules, by_panel or {}, buildable=Buildable(**limits)))


def kinds(zones):
    return tuple(sorted({steel.bars[part] for steel in zones.values()}) for part in (0, 1))


def advice(zones):
    return {c.advice for steel in zones.values() for c in steel.checks if not c.passes}


def random_panel(rng, name):
    own = panel(WALL if rng.random() < 0.5 else (0, 0, 1), 0.3, name, heads={False: 3})
    for axis, edge in itertools.product((0, 1), (True, False)):
        moments = rng.uniform(-1, 1, (1, 60)) * rng.uniform(10, 70)
        pulls = rng.uniform(-1, 1, (1, 60)) * rng.uniform(0, 300)
        both = (np.vstack([1.4 * part, part]) for part in (moments, pulls, abs(moments)))
        own.add(axis, edge, [FACTORED, IN_SERVICE], *both)
    return own


@pytest.mark.parametrize(("rules", "most"), [(NBR_RULES, 4), (EN_RULES, 2)])
def test_each_mesh_has_one_diameter_and_one_spacing_or_its_half(rules, most):
    rng = np.random.default_rng(most)
    panels = [random_panel(rng, name) for name in "abc"]
    zones = chosen(panels, rules, most_spacings=most, most_diameters=most).zones
    diameters, spacings = kinds(zones)
    assert len(diameters) <= most >= len(spacings)
    assert set(spacings) <= set(SPACINGS)
    for (name, zone), steel in zones.items():
        other = zones[name, zone._replace(edge=not zone.edge)].bars
        assert other.diameter == steel.bars.diameter
        assert other.spacing / steel.bars.spacing in (0.5, 1, 2)
        behind = zones[name, zone._replace(outer=not zone.outer)]
        assert steel.layer.behind == approx((behind.bars.area, behind.depth))
        crossing = zones[name, zone._replace(axis=1 - zone.axis)]
        assert abs(steel.depth - crossing.depth) == approx(
            (steel.bars.diameter + crossing.bars.diameter) / 2
        )
        assert steel.passes


@pytest.mark.parametrize(("diameters", "spacings"), [(1, 1), (1, 3), (2, 2), (4, 4)])
def test_the_subsets_are_within_two_per_cent_of_a_search_by_hand(diameters, spacings):
    """A face has 24 m² of bars, 10.5 of them in edge zones, and 14 m of sides to be anchored at."""
    needs = [(4.5, 9), (7, 7), (12, 6), (5.5, 15)]

    def volume(diameter, span, edge):
        anchored = 10.5 + 14 * NBR_RULES.standard.anchorage(diameter, True)
        # Extra bars run on by 1.5 d and an anchorage, from 14 m of the zones' rims.
        run_on = 1.5 * (0.205 - diameter / 2) + NBR_RULES.standard.anchorage(diameter, True)
        extra = 14 * run_on * abs(1 / span - 1 / edge)
        crowding = 1.2 if max(span, edge) < 0.1 else 1
        return crowding * bar_area(diameter) * (13.5 / span + anchored / edge + extra)

    def least(sizes, gaps, need):
        return min(
            (
                volume(size, span, edge)
                for size, span, edge in itertools.product(sizes, gaps, gaps)
                if span / edge in (0.5, 1, 2)
                and max(span, edge) <= 0.2
                and 1e4 * bar_area(size) >= max(span * need[0], edge * need[1])
            ),
            default=np.inf,
        )

    best = min(
        sum(least(sizes, gaps, need) for need in needs)
        for sizes in itertools.combinations(NBR_RULES.diameters, diameters)
        for gaps in itertools.combinations(SPACINGS, spacings)
    )
    panels = [tie(str(n), *need, thickness=0.25 - n / 1000) for n, need in enumerate(needs)]
    zones = chosen(panels, most_diameters=diameters, most_spacings=spacings).zones
    found = 0.0
    for own, outer, axis in itertools.product(panels, (True, False), (0, 1)):
        span, edge = (zones[own.name, Zone(outer, axis, part)].bars for part in (False, True))
        found += volume(span.diameter, span.spacing, edge.spacing) / 4
    assert not advice(zones)
    assert 0.995 * best <= found <= 1.025 * best


@pytest.mark.parametrize(("large_panels", "spacings"), [(1, [0.1, 0.125]), (24, [0.1])])
def test_a_spacing_that_saves_under_one_per_cent_is_given_up(large_panels, spacings):
    """One panel could do with a fifth less steel than the others."""
    panels = [tie("light", 6.2), *(tie(str(n), 7.8) for n in range(large_panels))]
    assert kinds(chosen(panels, replace(NBR_RULES, diameters=(0.01,))).zones)[1] == spacings


@pytest.mark.parametrize(("thickness", "spacing"), [(0.25, 0.1), (0.24, 0.101)])
def test_panels_that_are_alike_get_alike_bars_where_that_costs_little(thickness, spacing):
    """Both spacings are in use, since nothing else serves the last panel: it is at its 2 %."""
    rules = replace(NBR_RULES, diameters=(0.016,))
    panels = [tie("light", 19.8, thickness=thickness), tie("heavy", 20), tie("full", 19, None, 0.1)]
    thin = replace(rules, cover=0.016, standard=replace(rules.standard), diameters=(0.016,))
    zones = chosen(panels, rules, {"full": thin}, spacings=(0.101, 0.1)).zones
    assert zones["full", Zone(True, 0, True)].bars.spacing == 0.101
    assert zones["light", Zone(True, 0, True)].bars.spacing == spacing


def test_a_panel_keeps_to_its_own_list_even_past_the_limit_which_then_fails():
    own = {name: replace(NBR_RULES, diameters=(size,)) for name, size in (("a", 0.02), ("b", 0.01))}
    panels = [tie("a", 5), tie("b", 5), tie("c", 5)]
    assert kinds((found := chosen(panels, by_panel=own, most_diameters=2)).zones)[0] == [0.01, 0.02]
    assert not found.checks
    (check,) = chosen(panels, by_panel=own, most_diameters=1).checks
    assert (check.demand, check.capacity, check.advice) == (2, 1, "allow_more_kinds")


def test_the_advice_says_when_only_the_count_stands_in_the_way():
    """The thin slab takes no bar over 12.5 mm, and the thick one needs 16 mm."""
    panels = [tie("thin", 3, thickness=0.12), tie("thick", 25)]
    rules = replace(NBR_RULES, cover=0.025)
    assert not advice(chosen(panels, rules, most_diameters=2).zones)
    assert advice(chosen(panels, rules, most_diameters=1).zones) == {"allow_more_kinds"}


@pytest.mark.parametrize(
    ("steel", "spacings", "expected", "bars"),
    [
        (26.7, SPACINGS, set(), (0.016, 0.075)),
        (26.9, SPACINGS, {"list_heavier_bars"}, (0.016, 0.075)),
        (4, (0.3, 0.25), {"list_closer_spacing"}, (0.0125, 0.3)),
    ],
)
def test_the_advice_names_the_lists_when_they_cannot_pass(steel, spacings, expected, bars):
    zones = design_panel(tie("panel", steel), NBR_RULES, spacings=spacings)
    assert (advice(zones), zones[Zone(True, 0, True)].bars) == (expected, bars)


def test_long_lists_are_narrowed_and_still_keep_the_limits():
    rules = replace(NBR_RULES, diameters=tuple(np.arange(6, 26) / 1000))
    spacings = tuple(np.arange(9, 21) / 100)
    panels = [tie(str(need), need) for need in (5, 8, 13)]
    zones = chosen(panels, rules, spacings=spacings, most_diameters=2, most_spacings=3).zones
    assert np.less_equal([len(own) for own in kinds(zones)], (2, 3)).all()
    for (name, _), steel in zones.items():
        assert int(name) <= 1e4 * steel.bars.area <= 1.15 * int(name)


def test_a_pair_that_the_first_guesses_miss_still_gets_its_bars():
    """Under EN the pair that cracks the section through is the worst, though it is not extreme."""
    own = bent(panel(heads={False: 3}), (0, 0))
    moments, pulls = np.array([[45.0, 30, 0]]), np.array([[420.0, 400, 430]])
    own.add(0, True, [IN_SERVICE], moments, pulls, None)
    steel = design_panel(own, replace(EN_RULES, diameters=(0.016, 0.02)))[Zone(True, 0, True)]
    assert steel.passes


def test_a_spacing_passes_only_if_every_closer_one_does(monkeypatch):
    own = layer(20, service=forces((15, 0)))
    assert reinforce(own, Bars(0.016, 0.2)).passes
    real = type(own.rules.standard).crack_width

    def with_a_hump(self, section):
        width, formula = real(self, section)
        return width + (section.spacing == 0.15), formula

    monkeypatch.setattr(type(own.rules.standard), "crack_width", with_a_hump)
    table = ZoneTable(own, [0.0], [0.016], [0.1, 0.15, 0.2], False)
    assert (table.faults.ravel() > 0).tolist() == [False, True, True]
