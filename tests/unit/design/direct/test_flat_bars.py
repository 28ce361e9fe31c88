"""The meshes of walls and slabs, worked by hand. Slabs are 0.25 m thick, with 45 mm of cover."""

import math
from itertools import pairwise

import numpy as np
import pytest
import shapely
from pytest import approx
from scipy.spatial.transform import Rotation

from cisterna.design.bars.flat.laps import lapped
from cisterna.design.bars.shapes import ShapeCode
from cisterna.design.layer import Bars
from tests.unit.design.direct.flat_bars import (
    circle,
    every_bar,
    laid,
    legs,
    level,
    rectangle,
    surface,
    tank,
    walls,
)

PLAN = rectangle(0, 0, 5, 4)
HATCH = level(rectangle(2, 1.5, 2.9, 2.4), 3)


def slab(plan=PLAN, name="slab", thickness=0.25, openings=()):
    return surface(name, level(plan, 3), thickness, openings)


def spans(sets, axis=0):
    """Each bar's row, and its ends along the axis."""
    rows = [(b[0, 1 - axis], b[:, axis].min(), b[:, axis].max()) for b in every_bar(sets)]
    return np.array(sorted(np.round(rows, 6).tolist()))


def test_a_mesh_runs_from_cover_to_cover_and_is_hooked_at_free_edges():
    (bars,) = laid([slab()]).of("slab", outer=True, axis=0)
    # 3.88 m between the first and the last, which lie inside the other direction's hooks.
    assert (bars.rows, bars.spacing, bars.first[0, 1], bars.last[0, 1]) == approx(
        (27, 0.15, 0.06, 3.94)
    )
    assert bars.first[:, ::2] == approx(
        np.array([(0.05, 2.96), (0.05, 3.075), (4.95, 3.075), (4.95, 2.96)])
    )


@pytest.mark.parametrize(("thickness", "corners"), [(0.25, 4), (0.18, 6), (0.14, 2)])
def test_a_thinner_slab_has_loops_and_then_no_room_to_bend(thickness, corners):
    found = laid([slab(thickness=thickness)])
    assert len(found.of("slab", outer=True, axis=0)[0].first) == corners
    assert found.faults == []


def test_bars_that_vary_are_one_set():
    (bars,) = laid([slab([(0, 0), (6, 0), (4, 4), (0, 4)])]).of("slab", outer=True, axis=0)
    assert legs(bars.first)[1] - legs(bars.last)[1] == approx(3.88 / 2)


def test_at_a_corner_inner_bars_cross_and_outer_bars_lap():
    found = laid(tank(PLAN))
    (inner,), (outer,) = (found.of("wall1", outer=face, axis=1) for face in (False, True))
    # Behind the base's two bottom layers: 45 + 20 + 5 mm up. That is 180 mm past its top, and the
    # bend takes 13 mm, so 400 mm need a leg of 233.
    assert inner.first[:2, 1:] == approx(np.array([(0.065 + 0.245, -0.055), (0.065, -0.055)]))
    assert outer.first[:2, 1:] == approx(np.array([(-0.065 + 0.445, -0.055), (-0.065, -0.055)]))
    (bottom,) = found.of("base", outer=False, axis=1)
    assert legs(bottom.first)[0] + legs(outer.first)[0] >= 0.8
    assert (found.findings, len(found.design.marks)) == ([], 6)


def test_on_a_toe_the_feet_cross():
    found = laid(tank(PLAN, toe=0.8))
    feet = [found.of("wall1", outer=face, axis=1)[0].first[:2, 1] for face in (False, True)]
    assert [tip - heel for tip, heel in feet] == approx([-0.245, 0.245])


def test_a_blunt_corner_has_legs_on_both_faces():
    found = laid(tank(circle(8, 3)))
    for outer in (True, False):
        (bars,) = found.of("wall1", outer=outer, axis=0)
        first, run = np.diff(bars.first[:3], axis=0)
        assert first @ run / np.prod(legs(bars.first)[:2]) == approx(math.cos(math.pi / 4))


def test_a_hinge_has_only_dowels_through_it():
    rim = np.array([*pairwise(level([*PLAN, PLAN[0]], 3))])
    found = laid([*tank(PLAN), surface("lid", level(PLAN, 3), 0.2, hinges=rim)])
    assert max(bar[:, 2].max() for bar in every_bar(found.of("wall1"))) == approx(2.85)
    assert min(bar[:, 2].min() for bar in every_bar(found.of("lid"))) > 2.945
    (dowels,) = found.of("wall1", "corner")
    # With no forces they are the least. In poor bond 8 mm anchor in 0.381 m, by NBR 6118, 9.4.2.4.
    assert (dowels.diameter, dowels.spacing) == (0.008, 0.3)
    assert dowels.first[:, 1:] == approx(np.array([(0, 2.504), (0, 3), (0.396, 3)]))
    assert found.findings == found.faults == []


def test_a_bar_that_cannot_be_anchored_fails():
    thin = laid(tank(PLAN, height=0.3, thickness=0.14), Bars(0.0125, 0.25))
    assert {finding.check for finding in thin.verdict.failures} == {"bar_anchorage"}
    assert laid(tank(PLAN, height=0.3), Bars(0.0125, 0.25)).findings == []


@pytest.mark.parametrize(
    ("spacing", "has_diagonals", "fails"),
    [(0.25, False, False), (0.15, True, False), (0.075, True, True)],
)
def test_heavy_corners_have_diagonals_up_to_nilssons_limit(spacing, has_diagonals, fails):
    """With φ16, ρ is 0.44, 0.74 and 1.48 %; at 500 MPa the limit is 0.98."""
    found = laid(tank(PLAN), Bars(0.016, spacing))
    diagonals = found.at("corner diagonals")
    assert [own.spacing for own in diagonals] == approx([2 * spacing] * 8 * has_diagonals)
    assert set(found.findings) == ({"opening_corner"} if fails else set())
    assert found.faults == []


def test_extra_bars_lie_midway_and_run_on_by_shift_and_anchorage():
    found = laid([slab()], extra={("slab", True, 0): shapely.box(2, 1, 3.05, 2.5)})
    base, extra = (spans(found.of("slab", role, True, 0)) for role in ("base", "extra"))
    midway = (base[1:, 0] + base[:-1, 0]) / 2
    assert extra[:, 0] == approx(midway[6:17], abs=1e-5)
    assert extra[:, 1:] == approx(np.tile([1.375, 3.675], (11, 1)))


def test_extra_bars_are_anchored_in_a_joint_as_the_base_is():
    found = laid(tank(PLAN), extra={("wall1", False, 1): shapely.box(1, -1, 4, 0.75)})
    (base,), (extra,) = (found.of("wall1", role, False, 1) for role in ("base", "extra"))
    assert extra.first[:2, 1:] == approx(base.first[:2, 1:])
    assert legs(extra.first) == approx([0.245, 1.495])


def test_a_ragged_need_makes_few_bands_that_hold_it_all():
    need = shapely.Polygon([(1, 0.5), (9, 2), (1, 3.5)])
    bars = laid([slab(rectangle(0, 0, 11, 4))], extra={("slab", True, 0): need}).of("slab", "extra")
    assert 2 < len(bars) < 8
    held = [shapely.box(a + 0.599, y - 0.075, b - 0.599, y + 0.075) for y, a, b in spans(bars)]
    assert shapely.union_all(held).covers(need)


@pytest.mark.parametrize(("length", "stock"), [(11.9, 12), (23, 12), (30, 12), (17, 6)])
def test_long_bars_are_lapped_clear_of_their_neighbours(length, stock):
    found = laid([slab(rectangle(0, 0, length, 1))], stock=stock)
    rows = spans(found.of("slab", outer=True, axis=0))
    centres = []
    for row in np.unique(rows[:, 0]):
        starts, ends = rows[rows[:, 0] == row, 1:].T
        assert ends[:-1] - starts[1:] == approx([0.8] * (len(ends) - 1))
        assert (starts[0], ends[-1]) == approx((0.05, length - 0.05))
        centres.append(starts[1:] + 0.4)
    assert min(abs(a[:, None] - b).min() for a, b in pairwise(centres)) >= 1.3 * 0.8 - 1e-6
    assert found.findings == found.faults == []


def test_laps_keep_off_the_peaks():
    both = lapped((0, 16), (1, 15), 0.8, 12, [(3, 5.5), (9, 13)])
    assert all(pieces[1][0] >= 5.5 and pieces[0][1] <= 9 for pieces in both)


@pytest.mark.parametrize("bars", [Bars(0.025, 0.25), Bars(0.04, 0.25)])
def test_laps_that_cannot_be_made_are_missing(bars):
    found = laid([slab(rectangle(0, 0, 20, 2), thickness=0.8)], bars, stock=6)
    assert [finding.check for finding in found.verdict.missing] == ["laps"]


def test_like_panels_in_one_plane_share_their_bars_and_unlike_ones_lap():
    halves = [slab(rectangle(0, 0, 2, 4), "a"), slab(rectangle(2, 0, 5, 4), "b")]
    same = laid(halves)
    assert spans(same.of("a", outer=True, axis=0) + same.of("b", outer=True, axis=0)) == approx(
        spans(laid([slab()]).of("slab", outer=True, axis=0))
    )
    other = laid(halves, by_part={"b": Bars(0.0125, 0.2)})
    a, b = (spans(other.of(name, outer=True, axis=0))[0] for name in "ab")
    assert a[2] - b[1] >= 1.0


def test_a_thin_slabs_bars_lap_into_a_thick_one():
    found = laid([slab(rectangle(0, 0, 2, 4), "a"), slab(rectangle(2, 0, 5, 4), "b", 0.4)])
    a, b = (spans(found.of(name, outer=True, axis=0))[0] for name in "ab")
    assert (a[2], b[1]) == approx((2.8, 2.05))


@pytest.mark.parametrize("count", [24, 36])
def test_hoops_run_on_through_facets(count):
    found = laid(walls(circle(count, 5), height=1))
    hoops = [mark for mark in found.design.marks if mark.sets[0].axis == 0 and mark.sets[0].outer]
    assert {mark.type.first.code for mark in hoops} == {ShapeCode.CURVED}
    ring = 2 * count * math.tan(math.pi / count) * (5 * math.cos(math.pi / count) + 0.075)
    for mark in hoops:
        assert abs(mark.type.first.legs[0].radius) == approx(ring / 2 / math.pi, abs=0.006)
    length = sum(mark.count * mark.type.mean_length for mark in hoops)
    assert length == approx(7 * (ring + 3 * 0.8), abs=0.11)
    assert found.findings == found.faults == []


def test_trimmers_make_up_what_an_opening_cuts():
    found = laid([slab(openings=[HATCH])])
    base, trimmers = (spans(found.of("slab", role, True, 0)) for role in ("base", "trimmer"))
    assert base[base[:, 2] < 3, 2] == approx([1.95] * 7)
    assert [(trimmers[:, 0] < 1.45).sum(), (trimmers[:, 0] > 2.45).sum()] == [4, 4]
    assert trimmers[:, 1:] == approx(np.tile([1.2, 3.7], (8, 1)))
    assert [legs(own.first) for own in found.of("slab", "diagonal")] == [approx([0.8])] * 8


def test_a_pipe_between_the_bars_needs_nothing():
    pipe = level(rectangle(2.41, 2.06, 2.44, 2.09), 3)
    found = laid([slab(openings=[pipe])])
    assert not found.of("slab", "trimmer", axis=0) + found.of("slab", "diagonal")


def test_an_opening_with_no_room_beside_it_is_missing():
    found = laid([slab(openings=[level(rectangle(1, 0.25, 3, 3.75), 3)])])
    assert found.findings == ["trimmers"]


SHAPES = {
    "concave": lambda: tank([(0, 0), (6, 0), (6, 3), (3, 3), (3, 6), (0, 6)], toe=0.3),
    "sharp": lambda: tank([(0, 0), (8, 0), (3, 4), (1, 4)]),
    "hopper": lambda: [
        surface("base", level(rectangle(1, 1, 2, 2))),
        *walls(rectangle(1, 1, 2, 2), 1.5, 0.2, rectangle(0, 0, 3, 3)),
    ],
    "hatch by a wall": lambda: [*tank(PLAN), slab(openings=[level(rectangle(0.2, 0.2, 1, 1), 3)])],
    "uneven": lambda: [
        own._replace(thickness=0.2 + 0.1 * (i % 2)) for i, own in enumerate(walls(circle(10, 4)))
    ],
}


@pytest.mark.parametrize("name", SHAPES)
def test_bars_keep_their_cover_however_the_structure_stands(name):
    surfaces, turn = SHAPES[name](), Rotation.from_euler("z", 0.7).as_matrix()
    moved = [
        s._replace(origin=turn @ s.origin + [3e3, -700, 41], axes=s.axes @ turn.T) for s in surfaces
    ]
    here, there = laid(surfaces), laid(moved)
    assert there.faults == there.findings == []
    assert sorted((m.type, m.count) for m in here.design.marks) == sorted(
        (m.type, m.count) for m in there.design.marks
    )
