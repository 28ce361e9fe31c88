"""A column's surroundings by plane geometry, and its punching by hand."""

import math
from math import pi

import numpy as np
import pytest
import shapely
from pytest import approx

from cisterna.codes.perimeters import Position
from cisterna.design.point_groups import punching_of_panel
from cisterna.design.punching import PointDemand, SlabBars, design_punching
from tests.unit.codes.worked import SIDES, assert_check, said
from tests.unit.design.direct.parts import (
    EN,
    EN_RULES,
    FACTORED,
    FYD,
    IN_SERVICE,
    NBR,
    NBR_RULES,
    SQUARE_SLAB,
    STRUT,
    combination,
    site,
)

U = 2 + 0.8 * pi
"""Of a column 0.6 m by 0.4 m, at a depth of 0.2 m."""
ROUND = (0.4, 0.4, True)


def test_a_site_is_named_by_its_rounded_position():
    own = site((1.2345678, -1e-9))
    assert said(own.named.name) == (
        "place.point",
        {"panel": "panel", "x_m": 1.234568, "y_m": 0, "z_m": 0},
    )
    assert (own.named.panel, str(said(own.named.name)[1]["y_m"])) == ("panel", "0.0")
    assert (own.size, site(footprint=None).size, site(footprint=(0.5, 0.5)).size) == (0.4, 0, 0.5)
    assert [site().is_at(np.array([5, 5, z])) for z in (0.019, 0.021)] == [True, False]


@pytest.mark.parametrize(
    ("place", "footprint", "position", "sides", "towards"),
    [
        ((5, 5), (0.6, 0.4), "INTERIOR", (0.6, 0.4), [[1, 0], [0, 1]]),
        ((0.3, 5), (0.6, 0.4), "EDGE", (0.6, 0.4), [[1, 0], [0, 1]]),
        ((5, 9.8), (0.6, 0.4), "EDGE", (0.4, 0.6), [[0, -1], [1, 0]]),
        ((10, 0), (0.6, 0.4), "CORNER", (0.3, 0.2), [[-1, 0], [0, 1]]),
        ((9.31, 6), (0.6, 0.4), "EDGE", (0.6, 0.4), [[-1, 0], [0, 1]]),
        ((8.86, 6), (0.6, 0.4), "INTERIOR", (0.6, 0.4), [[1, 0], [0, 1]]),
        ((5, 5), ROUND, "INTERIOR", (0.4, 0.4), [[1, 0], [0, 1]]),
        ((0.2, 5), ROUND, "EDGE", (0.1 * pi, 0.1 * pi), [[1, 0], [0, 1]]),
        ((0, 5), ROUND, "EDGE", (0.05 * pi, 0.1 * pi), [[1, 0], [0, 1]]),
    ],
)
def test_free_edges_cut_the_perimeter(place, footprint, position, sides, towards):
    found = site(place, footprint).surroundings(0.2)
    is_round = footprint == ROUND and position == "INTERIOR"
    assert found.perimeter[::3] == (Position[position], 0.2)
    assert (found.perimeter[1:3], found.perimeter.is_round) == (approx(sides, abs=1e-5), is_round)
    assert found.towards.tolist() == towards
    assert found.share == approx(1, abs=0.005)


def test_an_edge_on_a_wall_is_not_free():
    found = site((0.3, 5), free_edges=shapely.LineString([(10, 0), (10, 10)])).surroundings(0.2)
    assert (found.perimeter.position, found.share) == (Position.INTERIOR, 1)


@pytest.mark.parametrize(("gap", "counts"), [(1, True), (1.7, True), (1.81, False)])
def test_an_opening_within_eight_depths_casts_a_shadow(gap, counts):
    slab = SQUARE_SLAB - shapely.box(5 + gap, 4.7, 5.4 + gap, 5.3)
    lost = math.atan(0.3 / gap) / pi * counts
    found = site(footprint=ROUND, slab=slab).surroundings(0.2)
    assert (found.perimeter.position, found.share) == (
        Position.INTERIOR,
        approx(1 - lost, abs=0.005),
    )


def test_an_opening_beside_a_rectangular_column_takes_a_straight_piece():
    slab = SQUARE_SLAB - shapely.box(4.8, 5.4, 5.2, 5.5)
    assert site(slab=slab).surroundings(0.2).share == approx(1 - 0.6 / U, abs=0.005)


def test_a_narrow_strip_leaves_only_its_two_ends():
    found = site((5, 0.2), slab=shapely.box(0, 0, 10, 0.4)).surroundings(0.2)
    assert found.share * found.perimeter.u == approx(0.8, abs=0.02)


BARS = {
    True: SlabBars((0.021 * 0.09 * 2, 0.019 * 0.09 / 2), (0.21, 0.19)),
    False: SlabBars((0.22 * 0.008 / 3,) * 2, (0.22, 0.22)),
}
"""With C30, ∛(100·ρ·fck) is 3 on the outer face and 2 on the inner."""
PLAIN = 0.13 * 2 * 3
NBR_ACTING = ("FSd", "u*", "d", "ΣK·MSd/Wp", "M1", "M2")
EN_ACTING = ("β·VEd", "u", "d", "a", "M1", "M2")
"""What a check shows of its load, beside the values of its resistance."""


def punched(force, moment=(0, 0), pressure=0, membrane=0, rules=NBR_RULES, at=None):
    demand = PointDemand(at or site())
    rows = [[0, 0, 9e9, 0, 0, 0, 0, 0], [0, 0, 0.1, 0, 0, 0, 0, 0]]
    rows.append([0, 0, force, *moment, 0, pressure, membrane])
    demand.add([IN_SERVICE, combination("light"), FACTORED], np.array(rows, float))
    return design_punching(demand, rules.standard, 0.25, BARS)


@SIDES
@pytest.mark.parametrize(
    ("sign", "membrane", "limit"), [(1, 0, PLAIN), (-1, -500, 0.52), (1, 250, PLAIN - 0.1)]
)
def test_the_concrete_alone_and_then_links(sign, membrane, limit, margin, passes):
    force = margin * limit * U * 200
    found = punched(sign * force, membrane=membrane)
    assert (found.position, found.force, found.perimeter) == ("interior", approx(force), approx(U))
    assert found.integrity_steel == approx(1.5 * force / FYD / 1000)
    assert (found.rings, found.ring_spacing) == ((0, 0) if passes else (3, approx(0.15)))
    assert [check.case for check in found.checks] == ["factored"] * 2
    if passes:
        check, clause = found.checks[0], NBR + "19.5.3.2"
        assert_check(
            check,
            "punching",
            margin * limit,
            limit,
            "MPa",
            clause,
            "enlarge_column",
            "capacity",
            beside=NBR_ACTING,
        )


@SIDES
def test_the_concrete_at_the_columns_face(margin, passes):
    limit = 0.27 * 0.88 * 30 / 1.4
    check, clause = punched(margin * limit * 400).checks[1], NBR + "19.5.3.1"
    assert_check(
        check, "punching", margin * limit, limit, "MPa", clause, "enlarge_column", "capacity"
    )
    assert check.passes is passes


@SIDES
def test_ens_links_add_at_most_a_half(margin, passes):
    check, clause = punched(margin * 1.08 * U * 200, rules=EN_RULES).checks[0], EN + "6.4.5"
    assert_check(
        check,
        "punching",
        margin * 1.08,
        1.08,
        "MPa",
        clause,
        "enlarge_column",
        "capacity",
        beside=EN_ACTING,
    )
    assert check.passes is passes


@pytest.mark.parametrize(("reach", "rings"), [(4.74, 4), (4.76, 5)])
def test_rings_run_to_two_depths_inside_the_perimeter_that_needs_none(reach, rings):
    force = PLAIN * (2 + 2 * pi * 0.2 * reach) * 200
    found = punched(force)
    assert found.rings == rings
    assert found.ring_steel == approx((force / 1000 - 0.6 * U * 0.2) / 2 / 342.5)


def test_an_opening_leaves_the_links_more_to_carry():
    found = punched(900, at=site(slab=SQUARE_SLAB - shapely.box(4.8, 5.4, 5.2, 5.5)))
    assert found.perimeter == approx(U - 0.6, abs=0.02)
    assert found.checks[0].demand == approx(4.5 / found.perimeter)
    assert found.ring_steel == approx((0.9 - 0.6 * found.perimeter * 0.2) / 2 / 342.5)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("against", [50, -50])
def test_pressure_against_the_force_relieves_only_an_inner_column(sign, against):
    inner = punched(sign * 300, pressure=-sign * against).checks[0]
    assert inner.demand == approx((300 - against * (1.04 + 0.16 * pi)) / U / 200)
    edge = punched(sign * 100, pressure=-sign * against, at=site((0.3, 5)))
    force = 100 - min(against, 0) * (0.88 + 0.08 * pi)
    assert (edge.position, edge.checks[0].demand) == (
        "edge",
        approx(force / (1 + 0.4 * pi) / 200, rel=1e-4),
    )


@pytest.mark.parametrize("sign", [1, -1])
def test_a_moment_counts_at_an_edge_when_it_moves_the_force_outwards(sign):
    """An upward force with a positive moment about y lies towards −x."""
    at, plain = site((0.3, 5)), 100 / (1 + 0.4 * pi)
    inwards, outwards = (punched(sign * 100, (0, sign * my), at=at).checks[0] for my in (-9, 9))
    w1 = 0.18 + 0.12 + 0.16 + 0.32 + 0.12 * pi
    expected = [plain / 200, (plain + 0.65 * 9 / w1) / 200]
    assert [inwards.demand, outwards.demand] == approx(expected, rel=1e-4)
    w2 = 0.04 + 0.24 + 0.48 + 0.32 + 0.08 * pi
    along = punched(sign * 100, (9, 0), at=at).checks[0]
    assert along.demand == approx((plain + 0.45 * 9 / w2) / 200, rel=1e-4)


def under_walls(footprint, lean=0.0):
    normals = (0, 0, 1), (math.sqrt(1 - lean**2), 0, -lean), (0, math.sqrt(1 - lean**2), lean)
    return site(
        footprint=footprint, others=tuple(zip(np.array(normals), (0.9, 0.3, 0.2), strict=True))
    )


@SIDES
@pytest.mark.parametrize(
    ("footprint", "area"),
    [((0.6, 0.4), 0.12), ((0.25, 0.5), 0.0625), ((0.2, 0.2, True), 0.01 * pi)],
)
def test_a_column_under_a_wall_bears_on_it(footprint, area, margin, passes):
    force, at = margin * 1000 * STRUT * area, under_walls(footprint)
    found = punched(force, at=at)
    assert (found.site, found.position, found.force) == (at, "bearing", approx(force))
    (check,) = found.checks
    assert_check(check, "bearing", margin * STRUT, STRUT, "MPa", NBR + "22.3.2", "widen_support")
    assert (check.passes, check.case) == (passes, "factored")


@pytest.mark.parametrize("force", [0.5, 300])
@pytest.mark.parametrize(("lean", "position"), [(0.19, "bearing"), (0.21, "interior")])
def test_a_wall_that_leans_too_far_is_punched(force, lean, position):
    assert punched(force, at=under_walls((0.6, 0.4), lean)).position == position


def test_the_slab_beyond_a_slot_does_not_count():
    """It runs in from the slab's edge, and ends just beside the column."""
    own = site(footprint=ROUND, slab=SQUARE_SLAB - shapely.box(5.3, 5.1, 5.35, 10))
    hidden = 0.6 * (math.acos(0.5) - math.atan(0.1 / 0.35))
    assert own.surroundings(0.2).share == approx(1 - hidden / (1.2 * pi), abs=0.005)


@pytest.mark.parametrize(
    ("place", "length"),
    [
        ((9.2, 5), 2 * 1.1 + 0.4 + 0.4 * pi),
        ((5, 0.7), 2 * 0.9 + 0.6 + 0.4 * pi),
        ((0.8, 9.3), 2 + 0.2 * pi),
    ],
)
def test_a_whole_perimeter_counts_no_more_than_one_that_runs_out_to_the_edges(place, length):
    perimeter, towards, share = site(place).surroundings(0.2)
    assert perimeter == (Position.INTERIOR, 0.6, 0.4, 0.2, False)
    assert (towards.tolist(), share * U) == ([[1, 0], [0, 1]], approx(length, rel=1e-5))


@pytest.mark.parametrize(("x", "is_central"), [(0.8, True), (0.64, True), (0.62, False)])
def test_a_column_amid_its_own_pad_has_the_whole_perimeter(x, is_central):
    found = site((x, 0.7), slab=shapely.box(0, 0, 1.6, 1.4)).surroundings(0.35)
    whole = (Position.INTERIOR, 0.6, 0.4, 0.35, False), [[1, 0], [0, 1]], 1
    assert ((found.perimeter, found.towards.tolist(), found.share) == whole) is is_central


@pytest.mark.parametrize(
    ("across", "along", "names"),
    [
        (0, 300, ["bearing"]),
        (400, 300, ["punching", "punching", "bearing"]),
        (400, 80, ["punching"] * 2),
    ],
)
def test_a_force_in_the_slabs_plane_bears_on_it(across, along, names):
    demand = PointDemand(site(), ["a"], [np.array([along, 0, across, 0, 0, 0, 0, 0.0])])
    checks = design_punching(demand, NBR_RULES.standard, 0.25, BARS).checks
    assert [check.name for check in checks] == names
    assert checks[-1].demand == approx(3 if "bearing" in names else 1)


def test_a_check_shows_the_moments_that_act():
    values = punched(100, (7, -9)).checks[0].formula.values
    assert (values["M1"], values["M2"]) == ((9, "kN·m"), (7, "kN·m"))


def together(*loads, footprint=(0.4, 0.4)):
    """Each load is an x, a force, a moment about y and a pressure."""
    points = [
        PointDemand(
            site((x, 5), footprint), ["a"], [np.array([0, 0, force, 0, my, 0, pressure, 0.0])]
        )
        for x, force, my, pressure in loads
    ]
    return list(punching_of_panel(points, NBR_RULES.standard, 0.25, BARS))


def test_close_columns_punch_through_as_one():
    """They make one of 1.2 m by 0.4 m, with a moment of 0.4 × (300 − 100) + 10."""
    *singles, group = together((4, 300, 10, -10), (4.8, 100, 0, -30), (8, 100, 0, 0))
    assert [one.position for one in (*singles, group)] == ["interior"] * 3 + ["group"]
    assert (group.site.footprint[:2], group.integrity_steel) == (approx((1.2, 0.4)), 0)
    assert np.array([group.site.position, group.site.in_model]) == approx(
        np.array([[4.4, 5, 0]] * 2)
    )
    assert group.site.place == approx([4.4, 5])
    force, w1 = 400 - 20 * (0.48 + 1.28 + 0.16 * pi), 0.72 + 0.48 + 0.32 + 0.64 + 0.48 * pi
    stress = (force / (3.2 + 0.8 * pi) + 0.8 * 90 / w1) / 200
    assert (group.checks[0].demand, group.checks[0].case) == (approx(stress), "a")


@pytest.mark.parametrize(("gap", "count"), [(0.87, 3), (0.89, 2)])
def test_columns_are_close_within_four_depths(gap, count):
    assert len(together((4, 300, 0, 0), (4.4 + gap, 300, 0, 0))) == count


def test_round_columns_have_the_girth_of_a_string_round_them():
    group = together((4, 300, 0, 0), (4.8, 300, 0, 0), footprint=ROUND)[-1]
    assert group.perimeter == approx(1.6 + 0.4 * pi + 0.8 * pi, rel=1e-3)


@pytest.mark.parametrize("each_side", [1, 3])
def test_light_neighbours_do_not_lengthen_the_perimeter_of_a_heavy_pair(each_side):
    light = [5 + side * (0.95 + 0.7 * step) for side in (-1, 1) for step in range(each_side)]
    group = together((4.75, 300, 0, 0), (5.25, 300, 0, 0), *((x, 1, 0, 0) for x in light))[-1]
    assert (group.position, group.passes) == ("group", True)
    assert group.checks[0].demand >= 0.999 * 3 / (2.6 + 0.8 * pi)


def test_the_slab_round_a_drop_panel_needs_no_bars_through_the_column():
    assert punched(300, at=site(round_a_drop=True)).integrity_steel == 0


def test_an_opening_in_a_pad_takes_the_same_shadow_as_in_a_wide_slab():
    hole = shapely.box(0.6, 1.3, 1.4, 1.5)
    pad, wide = (
        site((1, 1), slab=shapely.box(-more, -more, 2 + more, 2 + more) - hole).surroundings(0.2)
        for more in (0, 5)
    )
    assert pad.share == approx(wide.share, rel=0.01)
    assert pad.share < 0.8
