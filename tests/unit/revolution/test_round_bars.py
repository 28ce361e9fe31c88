"""The bars of round tanks as they are laid, against geometry and the independent check."""

import math
from functools import cache

import numpy as np
import pytest
import shapely
from pytest import approx

import cisterna
from cisterna.design.bars.round.anchoring import Bend, Room, Solid
from cisterna.design.bars.round.laps import piece_count, pieces
from cisterna.design.bars.round.outlines import distances
from cisterna.v1.verdict_pb2 import Verdict
from tests.audit import laid_bars
from tests.support import analysis, named
from tests.unit.revolution.meridians import TURN, WEIGHT, R, Z, at, held, job, segment, water

WALL = {"radius_m": 5, "height_m": 4, "wall_thickness_m": 0.25, "liquid": {"depth_m": 3.8}}
WALL |= {"concrete": {"fck_mpa": 35}, "design": {}}
SLAB = {"thickness_m": 0.25, "subgrade": {"modulus_kn_m3": 40_000}}
ON_SLAB = WALL | {"base": "WALL_BASE_MONOLITHIC", "slab": SLAB}
DOME = {"shape": "SHAPE_DOME", "rise_m": 1.2, "thickness_m": 0.16}


def hung(thickness):
    """A floor that hangs from its wall, so that the liquid opens the corner hard."""
    parts = [segment("slab", (4, 0), (0, 0), thickness), segment("wall", (4, 0), (4, 6), 0.3)]
    loads = [WEIGHT, water(6, "wall"), water(6, "slab", against_normal=True)]
    return {"revolution": job(parts, loads, [held((4, 0), Z)], design={})}


def joined(*released):
    parts = [segment("wall", (3, 0), (3, 3), 0.25), segment("lid", (3, 3), (0, 3), 0.2)]
    joints = [{"segment": "wall", "point": at(3, 3), "released": released}]
    loads, foot = [WEIGHT, water(3, "wall")], [held((3, 0), R, Z, TURN)]
    return {"revolution": job(parts, loads, foot, joints=joints, design={})}


JOBS = {
    "plain": {"cylinder": ON_SLAB},
    "short stock": {"cylinder": ON_SLAB | {"design": {"detailing": {"stock_length_m": 6}}}},
    "domed": {"cylinder": ON_SLAB | {"roof": DOME}},
    "pinned": {"cylinder": WALL | {"base": "WALL_BASE_HINGED"}},
    "tendons": {"cylinder": ON_SLAB | {"tendons": [{"height_m": 1.5, "force_kn": 150}]}},
    "hung": hung(0.3),
    "hinged": joined(TURN),
    "sliding": joined(R, TURN),
    "guided": joined(R),
}


@cache
def solved(name):
    given = laid_bars.with_placing(analysis(**JOBS[name]))
    result = cisterna.run(given)
    return given, result, getattr(result, given.WhichOneof("kind")).design


def sets_of(name, **wanted):
    every = solved(name)[2].placing.sets
    return [own for own in every if all(getattr(own, k) == v for k, v in wanted.items())]


def corners(bars):
    return np.reshape(bars.first[:], (-1, 3))


@pytest.mark.parametrize("name", ["plain", "short stock", "domed", "pinned", "hung"])
def test_the_bars_lie_in_their_cover_and_give_the_steel_of_every_zone(name):
    given, result, _ = solved(name)
    assert result.verdict.outcome == Verdict.OUTCOME_PASSES
    assert laid_bars.faults(given, result) == []


def test_a_wall_and_its_slab_each_reach_the_far_face_of_the_other():
    parts = solved("plain")[2].placing.parts
    for name, box in (("wall", (4.875, -0.125, 5.125, 4)), ("slab", (0, -0.125, 5.125, 0.125))):
        outline = shapely.Polygon(np.reshape(named(parts, name).round.outline[:], (-1, 2)))
        assert outline.symmetric_difference(shapely.box(*box)).area < 1e-5


def test_a_hoop_is_the_fewest_pieces_that_the_stock_allows_and_its_neighbour_is_turned_by_half():
    # The girth is about 31.9 m, and a lap under 1 m.
    for name, count in (("plain", 3), ("short stock", 7)):
        [hoops] = sets_of(name, part="wall", face="outer", direction="x", role="base")
        assert hoops.copies == count
        assert (hoops.last[1] - hoops.first[1]) / (hoops.rows - 1) == approx(math.pi / count)


def test_a_square_mesh_has_a_bar_at_every_spacing():
    along_x = [own for own in sets_of("plain", face="inner") if not own.about_axis]
    along_x = [own for own in along_x if own.first[1] == own.first[4]]
    rows = np.unique(
        np.hstack([np.linspace(s.first[1], s.last[1], s.rows) for s in along_x]).round(5)
    )
    assert np.diff(rows) == approx(along_x[0].spacing_cm / 100, abs=1e-4)
    assert -rows[0] == rows[-1] > 4


def test_a_domes_meridional_bars_are_cut_off_by_halves():
    own = sets_of("domed", part="roof", face="outer", direction="y", role="base")
    counts = [one.copies for one in sorted(own, key=lambda one: corners(one)[:, 0].min())]
    assert len(counts) > 2
    assert np.cumsum(counts)[:-1].tolist() == counts[1:]


def test_a_corner_that_opens_hard_has_diagonals_and_a_light_one_has_none():
    [diagonal] = sets_of("hung", role="diagonal")
    runs = np.diff(corners(diagonal)[:, ::2], axis=0)
    assert any(run[0] == approx(run[1], abs=1e-5) for run in runs)
    assert not sets_of("plain", role="diagonal")


def test_a_corner_with_more_steel_than_nilsson_allows_fails():
    verdict = cisterna.run(analysis(**hung(0.2))).verdict
    assert "opening_corner" in {one.check for one in verdict.failures}


@pytest.mark.parametrize(("name", "dowels"), [("hinged", 1), ("sliding", 0)])
def test_only_dowels_cross_a_hinge_and_nothing_a_sliding_joint(name, dowels):
    heights = [(own.role, corners(own)[:, 2]) for own in sets_of(name)]
    assert [role for role, z in heights if z.min() < 2.9 < z.max()] == ["tie"] * dowels


def test_a_joint_that_bars_cannot_give_is_missing():
    assert any("cannot turn" in one.message for one in solved("guided")[1].verdict.missing)


def test_a_support_says_that_its_bars_are_left_out():
    for name, word in (("pinned", "dowels"), ("hinged", "starters")):
        assumed = solved(name)[1].assumptions
        assert any(word in one.message for one in assumed if one.code == "SUPPORT_BARS_LEFT_OUT")


def test_tendons_are_placed():
    [tendon] = solved("tendons")[2].placing.tendons
    assert (tendon.part, tendon.r_m, tendon.z_m, tendon.force_kn) == ("wall", 5, 1.5, 150)


def test_an_inner_bar_crosses_its_corner_and_loops_back_or_says_what_it_lacks():
    corner = shapely.box(3, 0, 5.3, 0.3) | shapely.box(5, 0, 5.3, 0.8)
    room, bend = Room([Solid(corner, 0.045, 0.045)]), Bend(0.01, 0.05)
    given = np.array([5.05, 0.3]), np.array([0.0, -1.0]), 1.0
    loop = room.anchor(*given, 0.6, bend)
    assert np.array(loop.points)[1:3] == approx(np.array([[5.05, 0.05], [5.25, 0.05]]))
    # Each square bend of radius 30 mm is shorter than its corner by (2 - π/2)·30 mm.
    assert 0.6 <= distances(np.array(loop.points))[-1] - 2 * (2 - math.pi / 2) * 0.03 < 0.65
    assert loop.lacks <= 0 < room.anchor(*given, 9.0, bend).lacks


@pytest.mark.parametrize("length", [12.1, 17.5, 30, 44])
def test_a_long_bar_is_lapped_within_the_stock_and_away_from_its_neighbours_laps(length):
    count = piece_count(length, 1.0, 11.0)
    one, other = (np.array(pieces(length, 1.0, count, turned)) for turned in (False, True))
    assert (one[0, 0], one[-1, 1]) == approx((0, length))
    assert np.diff(one).max() <= 12 + 1e-9
    assert one[:-1, 1] - one[1:, 0] == approx(1.0)
    assert abs(one[1:, :1] - other[1:, 0]).min() > 1.3


def test_a_slab_too_small_for_its_square_mesh_is_missing():
    rules = {"rules": {"bar_diameters_mm": [20]}}
    verdict = cisterna.run(analysis(cylinder=ON_SLAB | {"radius_m": 1, "design": rules})).verdict
    assert any("square mesh" in one.message for one in verdict.missing)


def test_a_lap_that_takes_most_of_the_stock_length_fails():
    design = {"rules": {"bar_diameters_mm": [40]}, "detailing": {"stock_length_m": 6}}
    weak = {"wall_thickness_m": 0.5, "concrete": {"fck_mpa": 20}, "design": design}
    verdict = cisterna.run(analysis(cylinder=WALL | {"base": "WALL_BASE_HINGED"} | weak)).verdict
    assert "lap" in {one.check for one in verdict.failures}
