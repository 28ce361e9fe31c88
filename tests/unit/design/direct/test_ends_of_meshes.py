"""Hinges, beams along an edge, and the ends that the required steel counts, worked by hand."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from cisterna.design.bars.choice.need import with_ends_and_laps
from cisterna.design.bars.choice.runs import mesh_runs
from cisterna.design.bars.concrete import StraightPart
from cisterna.design.bars.flat.outlines import flat_parts
from cisterna.design.bars.shapes import ShapeCode, bent
from cisterna.design.demands import Extent
from cisterna.design.members.demand import CrossSection
from tests.unit.design.direct.flat_bars import (
    circle,
    every_bar,
    laid,
    level,
    rectangle,
    surface,
    tank,
    walls,
)
from tests.unit.design.direct.parts import NBR_RULES, layer
from tests.unit.design.direct.test_fields import grid, sampled

PLAN = rectangle(0, 0, 5, 4)
TOP = np.array([(0, 3), (5, 3)])


def test_a_side_takes_its_own_forces_as_means_over_a_metre():
    rim = sampled(grid(5, 3), vy=lambda x, y: 60 - 10 * y, nxy=40, ny=lambda x, y: 2 * x, nx=99).rim
    assert rim.along(TOP) == approx((50, 9))
    assert rim.along(TOP - (0, 3)) == approx((math.hypot(60, 40), 9))
    assert rim.along(TOP - (0, 1)) is None


def under_a_lid(shear, pull, diameters=(0.0063, 0.008, 0.01, 0.0125), thickness=0.25):
    hinges = np.array([*pairwise(level([*PLAN, PLAN[0]], 3))])
    wall = replace(sampled(grid(5, 3), vy=shear, ny=pull), name="wall1")
    lid = surface("lid", level(PLAN, 3), 0.2, hinges=hinges)
    return laid(
        [*tank(PLAN, thickness=thickness), lid],
        rules=replace(NBR_RULES, diameters=diameters),
        panels=[wall],
    )


@pytest.mark.parametrize(
    ("shear", "pull", "bars"),
    [(36, -500, (0.008, 0.3)), (36, 2, (0.01, 0.3)), (100, 20, (0.01, 0.15))],
)
def test_dowels_carry_the_shear_by_friction_and_the_pull(shear, pull, bars):
    """At 435 MPa, 8 mm at 30 cm hold 72.8 kN/m, and 10 mm at 15 cm hold 228."""
    found = under_a_lid(shear, pull)
    assert [(own.diameter, own.spacing) for own in found.of("wall1", "corner")] == [bars]
    assert found.findings == found.faults == []


def test_dowels_stand_in_for_bars_that_cannot_be_hooked():
    (dowels,) = under_a_lid(1, 0, thickness=0.14).of("wall1", "corner")
    assert (dowels.diameter, dowels.spacing) == (0.01, 0.15)


def test_dowels_that_are_too_light_fail():
    (failure,) = under_a_lid(120, 0, (0.01,)).verdict.failures
    assert (failure.check, failure.utilisation) == ("dowels", approx(240 / 227.7, rel=1e-3))


def on_a_beam(thickness, depth):
    axes = np.array([(1, 0, 0), (0, 0, 1), (0, -1, 0.0)])
    ends = np.array([(0, 0, 3), (5, 0, 3.0)])
    beam = StraightPart("beam", ends, axes, CrossSection(0.36, depth), (0, 0))
    return laid([surface("slab", level(PLAN, 3), thickness)], beams=[beam])


def test_a_slab_runs_to_its_beams_far_face_and_its_bars_turn_down():
    """130 mm lie past the axis, and the bend takes 13: so 400 mm need a leg of 283."""
    found = on_a_beam(0.2, 0.7)
    assert found.design.concrete[0].outline.bounds == approx((0, -0.18, 5, 4))
    (top,) = found.of("slab", outer=True, axis=1)
    assert top.first[:2, 1:] == approx(np.array([(-0.13, 3.04 - 0.295), (-0.13, 3.04)]))
    assert found.findings == []


def test_a_bar_with_no_room_in_its_beam_fails():
    assert on_a_beam(0.14, 0.2).findings == ["bar_anchorage"]


def test_bars_run_on_through_seams_and_only_hook_at_free_edges():
    held = np.array([[(0, 0, 0), (0, 4, 0.0)]])
    slabs = surface("a", level(PLAN), supports=held), surface("b", level(rectangle(5, 0, 13, 4)))
    runs = mesh_runs(flat_parts(slabs))
    assert [runs["a", 0], runs["b", 0]] == [approx((4, 0, 13, False)), approx((0, 4, 13, False))]
    assert runs["a", 1] == approx((0, 10, 4, False))
    # 10 mm bars in C30 lap by 0.6672 m, and their hook adds 100 mm less 45 of cover.
    covered = with_ends_and_laps(runs["b", 0].of(Extent(32, 1), True), layer(), 0.01, 12)
    assert covered == approx(32 * (1 + 0.6672 / 13) + 4 * 0.055, rel=1e-4)


def test_hoops_through_facets_are_a_ring_and_walls_at_a_corner_are_anchored():
    ring = mesh_runs(flat_parts(walls(circle(24, 5))))["wall1", 0]
    assert ring == approx((0, 0, 240 * math.sin(math.pi / 24), True))
    assert mesh_runs(flat_parts(tank(PLAN)))["wall1", 0] == approx((6, 0, 5, False))


def test_one_turn_of_fourteen_degrees_is_a_bend_and_no_curve():
    corners = np.array([(0, 0, 0), (3, 0, 0), (4, 0, 0.25)])
    assert bent(corners, False, 0.01, 0.05).code is ShapeCode.L


@pytest.mark.parametrize(("length", "is_said"), [(6, False), (6.2, True), (13, False)])
def test_the_result_says_when_a_long_bar_must_fit_between_two_forms(length, is_said):
    notices = laid([surface("slab", level(rectangle(0, 0, length, 4)))]).notices
    assert any(one.code == "BARS_BETWEEN_FORMS" for one in notices.assumptions) == is_said


def test_laps_stay_staggered_where_an_opening_shortens_the_bars():
    hatch = level(rectangle(0.4, 0.5, 1.2, 1.3))
    for length in (13.2, 13.5, 14):
        found = laid([surface("slab", level(rectangle(0, 0, length, 2)), openings=[hatch])])
        bars = every_bar(found.of("slab", outer=True, axis=0))
        # The end of a bar that is not bent lies in a lap.
        laps = sorted((bar[-1, 1], bar[-1, 0]) for bar in bars if bar[-1, 2] == bar[-2, 2] > 0)
        assert len(laps) == 14
        assert abs(np.diff([x for _, x in laps])).min() >= 1.3 * 0.8 - 1e-6
