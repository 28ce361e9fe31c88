"""Bent bars and their marks, worked by hand."""

import math

import numpy as np
import pytest
from pytest import approx

from cisterna.design.bars.marks import give_marks
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.bars.shapes import ShapeCode, bent
from cisterna.design.rules import Brief
from tests.unit.design.direct.parts import NBR_RULES


def line(*corners):
    return np.array([(x, 0.0, z) for x, z in corners])


def bars(first, last=None, rows=5, diameter=0.02, **fields):
    role = fields.pop("role", BarRole.BASE)
    return BarSet("wall", role, diameter, first, first if last is None else last, rows, **fields)


def marks(*sets):
    return give_marks(sets, Brief(NBR_RULES))


@pytest.mark.parametrize(
    ("corners", "code", "legs", "cut"),
    [
        # Round a mandrel of 160 mm, the centre line's radius is 90 mm: a right angle takes
        # 2·90 − 90·π/2 = 38.6 mm from the length through its corner.
        ([(0, 0), (2.004, 0)], ShapeCode.STRAIGHT, [2.0], 2.0),
        ([(0, 0.49), (0, 0), (1.99, 0)], ShapeCode.L, [0.5, 2.0], 2.44),
        ([(0, 0.49), (0, 0), (1.98, 0), (1.98, 0.49)], ShapeCode.U, [0.5, 2.0, 0.5], 2.885),
        ([(0, 0.49), (0, 0), (1.98, 0), (1.98, -0.49)], ShapeCode.Z, [0.5, 2.0, 0.5], 2.885),
        # At 45°, 2·90·tan 22.5° − 90·π/4 = 3.9 mm.
        ([(0, 0), (1, 0), (2, 1)], ShapeCode.L, [1.0, 1.415], 2.405),
    ],
)
def test_legs_are_outer_sizes_and_the_cut_length_follows_the_bends(corners, code, legs, cut):
    bar = bent(line(*corners), False, 0.02, 0.16)
    assert bar.code is code
    assert [*(leg.length for leg in bar.legs), bar.cut_length] == approx([*legs, cut])


def test_a_link_is_closed():
    corners = line((0.1, 0), (0.4, 0), (0.4, 0.3), (0, 0.3), (0, 0), (0.2, 0))
    assert bent(corners, False, 0.008, 0.024).code is ShapeCode.LINK


def test_a_bar_with_two_returned_hooks_is_open():
    corners = line((0.1, 0.1), (0, 0.1), (0, 0), (3, 0), (3, 0.1), (2.9, 0.1))
    assert bent(corners, False, 0.008, 0.04).code is ShapeCode.OTHER


def test_a_hooked_link_has_equal_opposite_sides_and_steel_for_its_tails():
    # 10 mm round 30 mm: the centre line's radius is 20 mm, and each tail is 100 mm straight.
    reach = (0.1 + 0.02 * (2 * math.tan(math.radians(67.5)) - 1)) / math.sqrt(2)
    box = (0, 0), (0.69, 0), (0.69, 0.39), (0, 0.39), (0, 0)
    bar = bent(line((reach, reach), *box, (reach, reach)), False, 0.01, 0.03)
    assert bar.code is ShapeCode.LINK
    assert [leg.length for leg in bar.legs] == approx([0.125, 0.7, 0.4, 0.7, 0.4, 0.125])
    straight, arcs = 2 * (0.65 + 0.35 + 0.1), 0.02 * math.radians(3 * 90 + 2 * 135)
    assert bar.cut_length == approx(straight + arcs, abs=0.0025)


def test_gentle_turns_are_one_curve():
    angles = np.linspace(0, 1, 11)
    bar = bent(line(*zip(5 * np.cos(angles), 5 * np.sin(angles), strict=True)), False, 0.01, 0.05)
    ((length, radius, _),) = bar.legs
    assert bar.code is ShapeCode.CURVED
    assert (length, abs(radius)) == approx((4.995, round(100 * math.sin(0.05), 2)), abs=1e-3)


def test_a_hoop_is_an_arc():
    assert bent(np.array([(4.0, 1, 2), (4.0, 3.5, 2)]), True, 0.01, 0.05) == (((10, 4, 0),), 10)


def test_a_bar_has_one_mark_however_it_lies():
    one = line((0, 0.3), (0, 0), (2, 0), (2, -0.5))
    (mark,) = marks(bars(one), bars(one[::-1]), bars(one * [1, 1, -1]), bars(one[:, [1, 2, 0]] + 9))
    assert (mark.name, mark.count, mark.type.mandrel) == ("N1", 20, approx(0.16))


def test_round_off_does_not_make_equal_bars_vary():
    first, last = (line((0, 0.1 + off), (0, 0), (2, 0), (2, off - 0.1)) for off in (1e-9, -1e-9))
    (mark,) = marks(bars(first, last), bars(first))
    assert mark.type.sizes == 1


def test_another_size_diameter_or_mandrel_is_another_mark():
    one, thin = line((0, 0.3), (0, 0), (2, 0)), {"diameter": 0.01}
    sets = bars(one), bars(1.1 * one), bars(one, **thin), bars(one, role=BarRole.LINK, **thin)
    assert [mark.name for mark in marks(*sets)] == ["N1", "N2", "N3", "N4"]


def test_bars_that_vary_weigh_as_their_mean():
    short, long = line((0, 0), (1, 0)), line((0, 0), (3, 0))
    (mark,) = marks(bars(short, long, copies=2), bars(long, short))
    assert (mark.type.sizes, mark.count) == (5, 15)
    assert mark.mass == approx(15 * 2 * 7850 * math.pi * 1e-4)


def test_a_sets_place_is_its_face_direction_and_role_unless_it_is_named():
    one = line((0, 0), (1, 0))
    assert bars(one, outer=False, axis=1).where == "inner y base"
    assert bars(one, outer=False, place="dowels").where == "dowels"
