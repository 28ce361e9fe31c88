"""From a panel's forces to the layers of its zones, and the checks of the panel as a whole."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.codes.en1992 import En1992
from cisterna.design.demands import Source, Zone
from cisterna.design.envelope import RATIO_LOST
from cisterna.design.pairs import Bent
from cisterna.design.panels import bars_at_points, check_panel, restraint_of
from cisterna.design.restraint import RestraintBrief
from tests.unit.codes.worked import SIDES, assert_check
from tests.unit.design.direct.parts import (
    EN_RULES,
    FACTORED,
    FCTM,
    IN_SERVICE,
    NBR_RULES,
    SLAB,
    WALL,
    bent,
    design_panel,
    only,
    pairs,
    panel,
)

OUTER, INNER = Zone(True, 0, True), Zone(False, 0, True)
RESTRAINED = replace(NBR_RULES, restraint=RestraintBrief(pour_length=8))
TIGHT = replace(EN_RULES, standard=En1992(fck=30, tightness_class=2))


def by_rows(*rows):
    return np.array(rows, float)


def test_a_zone_is_named_by_its_face_its_direction_and_its_part():
    assert (str(OUTER), str(Zone(False, 1, False))) == ("outer x edge", "inner y span")


def test_twisting_adds_to_both_faces_and_shear_goes_to_the_face_in_tension():
    own = panel()
    moments, forces = by_rows([10, -20, 0], [7, 7, 7]), by_rows([5, -6, 0], [3, 3, 3])
    shears, twists = by_rows([-30, 40, 0.5], [9, 9, 9]), by_rows([-2, 1, 0], [1, 1, 1])
    own.add(0, True, [FACTORED, IN_SERVICE], moments, forces, shears, twists)
    assert pairs(own.ultimate[OUTER]) == [
        ("factored", -19, -6),
        ("factored", 0, 0),
        ("factored", 12, 5),
    ]
    assert pairs(own.service[OUTER]) == [("service", 8, 3)]
    assert pairs(own.service[INNER]) == [("service", -6, 3)]
    assert ("factored", 21, -6) in pairs(own.ultimate[INNER])
    assert pairs(own.shears[OUTER]) == [("factored", 0.5, 0), ("factored", 30, 5)]
    assert pairs(own.shears[INNER]) == [("factored", 40, 0)]


def test_a_zone_has_only_the_forces_that_it_was_given():
    own = panel()
    own.add(0, True, [FACTORED], *[np.zeros((1, 0))] * 3)
    assert not own.ultimate
    assert not bent(own, shear=9, under=IN_SERVICE).ultimate
    assert not own.shears
    assert list(bent(panel(), [20], shear=9).shears) == [OUTER, Zone(True, 0, False)]


def test_the_membrane_force_is_added_by_itself_whatever_its_sign():
    def add(edge, moments, forces, twists):
        parts = (by_rows(part).T for part in (moments, twists, [0] * len(forces), forces))
        at_points = Bent(np.arange(len(forces)), *parts)
        own.add_ultimate(Source(0, edge, [FACTORED], None), at_points.for_strength)

    own = panel()
    add(True, [10, 50, 70], [-0.5, 0, 9], [2, 0, 0])
    assert pairs(own.ultimate[OUTER]) == [
        ("factored", 12, -0.5),
        ("factored", 70, 0),
        ("factored", 70, 9),
    ]
    assert pairs(own.ultimate[INNER]) == [
        ("factored", -70, 0),
        ("factored", -70, 9),
        ("factored", -8, -0.5),
    ]
    add(False, [10], [0], [0])
    assert len(pairs(own.ultimate[Zone(True, 0, False)])) == 1


@SIDES
def test_a_section_that_cracks_from_each_face_in_turn_is_not_tight(margin, passes):
    """The section's modulus is 1/96 m³/m, and 25 kN/m gives 0.1 MPa."""
    own, limit = panel(heads={False: 2}), 0.7 * FCTM
    moment = (margin * limit - 0.1) * 1000 / 96
    own.add(
        0,
        True,
        [IN_SERVICE, FACTORED],
        by_rows([90, 90], [-99, -99]),
        by_rows([0, 0], [0, 0]),
        None,
    )
    own.add(
        0, True, [IN_SERVICE] * 2, by_rows([-moment, 0], [0, 1]), by_rows([25, 0], [0, 0]), None
    )
    for axis, edge, points in ((1, True, 2), (0, False, 2), (0, True, 1)):
        own.add(axis, edge, [IN_SERVICE], by_rows([-99] * points), by_rows([0] * points), None)
    check = only(check_panel(own, TIGHT, False), "tightness")
    clause, advice = "EN 1992-3, 7.3.1 (112)", "cracked_both_ways"
    assert_check(check, "tightness", margin * limit, limit, "MPa", clause, advice, "capacity")
    assert check.passes is passes


def test_a_panel_has_only_the_checks_that_concern_it():
    def names(own, rules=TIGHT):
        return [check.name for check in check_panel(own, rules, False)][2:]

    assert names(bent(panel(), under=IN_SERVICE)) == []
    assert names(bent(panel(heads={False: 2}))) == []
    assert names(bent(panel(heads={False: 2}), under=IN_SERVICE), EN_RULES) == []
    assert names(panel(buckling_length=3)) == []
    assert panel().tension_on_both_faces == 0
    wall = bent(panel(buckling_length=9), axial=-2000)
    check = only(check_panel(wall, NBR_RULES, False), "slenderness")
    assert check.demand == approx(36 * 12**0.5)
    assert list(check_panel(panel(crushing=check), NBR_RULES, False))[2:] == [check]


@pytest.mark.parametrize(
    ("fields", "prestressed", "least"),
    [
        ({}, False, [25, 25]),
        ({"in_soil": True}, True, [30, 30]),
        ({"heads": {True: 1}}, False, [45, 25]),
    ],
)
def test_cover_and_strength_follow_the_panels_exposure(fields, prestressed, least):
    cover, strength = check_panel(panel(**fields), NBR_RULES, prestressed)
    assert [cover.demand, strength.demand, cover.capacity] == approx([*least, 45])


def test_only_a_wet_panel_is_restrained_and_only_a_wall_by_its_length():
    wet = {"heads": {False: 2}, "height": 4}
    assert (
        restraint_of(panel(WALL), RESTRAINED) is restraint_of(panel(WALL, **wet), NBR_RULES) is None
    )
    found = [restraint_of(panel(upright, **wet), RESTRAINED) for upright in (WALL, SLAB)]
    assert [(one.factor, one.thickness) for one in found] == [approx((0.4, 0.25)), (0.5, 0.25)]


def test_each_layer_takes_what_concerns_its_face_and_direction():
    own = panel(WALL, heads={False: 2}, two_way=True, added_steel=(0, 1e-4), buckling_length=3)
    bent(bent(own, shear=30), (14, 7), under=IN_SERVICE)
    zones = design_panel(own, RESTRAINED, False)
    assert len(zones) == 8
    for zone, steel in zones.items():
        layer, sign = steel.layer, 1 if zone.outer else -1
        assert layer.ultimate.value == [sign * (20, 10)[zone.axis]]
        assert layer.service.value == [sign * (14, 7)[zone.axis]]
        assert layer.shears.value.tolist() == [30] * zone.outer
        assert (layer.head, layer.head_behind) == ((None, 2) if zone.outer else (2, None))
        assert (layer.two_way_span, layer.added_steel) == (not zone.edge, 1e-4 * zone.axis)
        assert (layer.buckling_length, layer.ratio_lost) == (3, RATIO_LOST)
        assert (layer.restraint is None) == layer.good_bond == (zone.axis == 1)


@pytest.mark.parametrize(
    ("upright", "thickness", "poor", "restrained"),
    [
        (SLAB, 0.3, [], [0, 1]),
        (SLAB, 0.31, ["outer x", "outer y"], [0, 1]),
        ((0, 0, -1), 0.31, ["inner x", "inner y"], [0, 1]),
        ((-1, 0, 0), 0.31, ["outer y", "inner y"], [1]),
        ((0.6, 0.8, 0), 0.25, ["outer x", "inner x"], [0]),
        ((0.707, 0.707, 0), 0.25, ["outer x", "outer y", "inner x", "inner y"], [0, 1]),
        ((0, 0.7, 0.69), 0.25, ["outer x", "outer y", "inner x", "inner y"], [0, 1]),
        ((0, 0.714, 0.7), 0.25, [], [0, 1]),
    ],
)
def test_bond_and_restraint_follow_how_the_bars_lie(upright, thickness, poor, restrained):
    own = bent(panel(upright, thickness, heads={False: 2}))
    layers = {z: s.layer for z, s in design_panel(own, RESTRAINED, False).items() if z.edge}
    assert [str(zone)[:7] for zone, layer in layers.items() if not layer.good_bond] == poor
    assert sorted({zone.axis for zone, layer in layers.items() if layer.restraint}) == restrained


@pytest.mark.parametrize("upright", [SLAB, WALL])
@pytest.mark.parametrize(
    ("moments", "first"),
    [((60, 10), 0), ((60, -60.5), 0), ((60, -61), 1), ((0, 0), 0), ((0.1, 0.2), 1)],
)
def test_the_direction_that_bends_most_lies_outside(upright, moments, first):
    zones = design_panel(bent(panel(upright), moments), NBR_RULES, False)
    for zone, steel in zones.items():
        over = zones[zone._replace(axis=first)].bars.diameter * (zone.axis != first)
        assert steel.depth == approx(0.205 - over - steel.bars.diameter / 2)
        under = zones[zone._replace(axis=1 - first)].bars.diameter
        room = under * (zone.axis == first) if upright == WALL else None
        assert steel.layer.inner_layer == room


@pytest.mark.parametrize("upright", [SLAB, WALL])
def test_with_layers_ignored_both_directions_lie_outside_but_still_need_room(upright):
    zones = design_panel(bent(panel(upright)), NBR_RULES, True)
    assert {steel.layer.outer_layer for steel in zones.values()} == {0}
    room = zones[OUTER].bars.diameter if upright == WALL else None
    assert zones[Zone(True, 1, True)].layer.inner_layer == room


def test_a_panel_may_have_bars_in_its_second_direction_alone():
    own = panel()
    own.add(1, True, [FACTORED], by_rows([0]), by_rows([50]), None)
    assert {steel.layer.outer_layer for steel in design_panel(own, NBR_RULES, False).values()} == {
        0
    }


@pytest.mark.parametrize("diameters", [(0.008, 0.01, 0.0125, 0.016), (0.01, 0.0125, 0.016)])
def test_a_thin_walls_outer_bars_leave_room_for_the_inner_ones(diameters):
    """Two curtains of 45 + 22.5 mm fit. The ties need 10 mm and 12.5 mm at the least."""
    own = panel(WALL, 0.186)
    for axis, steel in ((0, 10.3e-4), (1, 15e-4)):
        own.add(axis, True, [FACTORED], by_rows([0]), by_rows([steel * 2e6 / 2.3]), None)
    rules = replace(NBR_RULES, diameters=diameters)
    zones = design_panel(own, rules, False)
    assert all(steel.passes for steel in zones.values())
    assert [zones[Zone(True, axis, True)].bars.diameter for axis in (0, 1)] == [0.01, 0.0125]


def test_a_column_takes_the_bars_of_the_edge_zones():
    own = bent(panel())
    own.add(0, True, [FACTORED], by_rows([70, -50]), by_rows([0, 0]), None)
    zones = design_panel(own, NBR_RULES, False)
    for outer in (True, False):
        both = [zones[Zone(outer, axis, True)] for axis in (0, 1)]
        expected = [steel.bars.area for steel in both], [steel.depth for steel in both]
        assert bars_at_points(zones)[outer] == expected
