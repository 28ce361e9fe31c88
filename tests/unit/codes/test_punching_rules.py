"""Punching by NBR 6118, 19.5, and EN 1992-1-1, 6.4, worked by hand."""

import math
from math import pi

import numpy as np
import pytest
from pytest import approx

from cisterna.codes.en1992 import En1992
from cisterna.codes.en1992_punching import amplified_force
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.codes.perimeters import Perimeter, Position, PunchingLoad
from cisterna.codes.punching import SlabAtColumn
from tests.unit.codes.worked import assert_worked

NBR, EN = Nbr6118(fck=30).punching, En1992(fck=30).punching
C1, C2, D = 0.6, 0.4, 0.25
INTERIOR, EDGE, CORNER = (Perimeter(position, C1, C2, D) for position in Position)
ROUND = Perimeter(Position.INTERIOR, 0.5, 0.5, D, is_round=True)
K1, K2 = 0.65, 0.5
"""For c1 / c2 of 1.5, and of 2/3."""


@pytest.mark.parametrize(("c1", "c2", "d"), [(0.6, 0.4, 0.25), (0.9, 0.7, 0.15)])
def test_perimeters_against_their_closed_forms(c1, c2, d):
    inside, edge, corner = (Perimeter(position, c1, c2, d) for position in Position)
    a1, a2 = min(1.5 * d, c1 / 2), min(1.5 * d, c2 / 2)
    assert (inside.u, inside.u_reduced) == approx([2 * (c1 + c2) + 4 * pi * d] * 2)
    assert (edge.u, edge.u_reduced) == approx([2 * (side + pi * d) + c2 for side in (c1, a1)])
    assert (corner.u, corner.u_reduced) == approx((c1 + c2 + pi * d, a1 + a2 + pi * d))
    assert inside.w1 == approx(c1**2 / 2 + c1 * c2 + 4 * c2 * d + 16 * d**2 + 2 * pi * d * c1)
    assert edge.w1 == approx(c1**2 / 2 + c1 * c2 / 2 + 2 * c2 * d + 8 * d**2 + pi * d * c1)
    assert edge.w2 == approx(c2**2 / 4 + c1 * c2 + 4 * c1 * d + 8 * d**2 + pi * d * c2)
    assert corner.w2 == approx(c2**2 / 4 + c1 * c2 / 2 + 2 * c1 * d + 4 * d**2 + pi * d * c2 / 2)
    # The first moments of a side, a quarter circle and the front, about the column's centre.
    side, arc, lever = a1 * (c1 / 2 - a1 / 2), pi * d * (c1 / 2 + 4 * d / pi), c1 / 2 + 2 * d
    assert inside.e_reduced == 0
    assert edge.e_reduced * edge.u_reduced == approx(2 * side + 2 * arc + c2 * lever)
    assert corner.e_reduced * corner.u_reduced == approx(side + arc + a2 * lever)
    assert inside.area_at(0.3) == approx((c1 + 0.6) * (c2 + 0.6) - (4 - pi) * 0.09)


def test_a_turned_load_swaps_its_moments():
    assert PunchingLoad(1, 2, 3, 4).turned() == (1, 3, 2, 4)


def test_a_round_column_has_a_circle():
    assert (ROUND.u, ROUND.w1, ROUND.area_at(0.3)) == approx((1.5 * pi, 2.25, pi * 0.55**2))


@pytest.mark.parametrize(("ratio", "k"), [(0.3, 0.45), (0.75, 0.525), (2.5, 0.75), (4, 0.8)])
def test_the_share_of_a_moment_by_tables_6_1_and_19_2(ratio, k):
    own, load = Perimeter(Position.INTERIOR, 0.2 * ratio, 0.2, D), PunchingLoad(0, 100)
    for rules in (NBR, EN):
        assert rules.stress(own, load).value == approx(k * 0.1 / own.w1 / D)


@pytest.mark.parametrize(
    ("perimeter", "m1", "m2", "added"),
    [
        (INTERIOR, -60, 0, K1 * 60 * INTERIOR.u / INTERIOR.w1),
        (INTERIOR, 0, -60, K2 * 60 * INTERIOR.u / INTERIOR.w2),
        (INTERIOR, 60, -40, 1.8 * math.hypot(60 / 1.4, 40 / 1.6)),
        (ROUND, 30, -40, 0.6 * pi * 50 / 1.5),
        (EDGE, 60, -40, 0.525 * 40 * EDGE.u / EDGE.w2),
        (EDGE, -60, 0, K1 * 60 * EDGE.u / EDGE.w1),
        (CORNER, 60, 40, 0),
        (CORNER, -60, -40, CORNER.u * (K1 * 60 / CORNER.w1 + K2 * 40 / CORNER.w2)),
    ],
)
def test_ens_beta_by_6_39_to_6_46(perimeter, m1, m2, added):
    load, expected = PunchingLoad(500, m1, m2), 500 * perimeter.u / perimeter.u_reduced + added
    assert amplified_force(perimeter, load) == approx(expected)
    stress = expected / perimeter.u / D / 1000
    assert_worked(EN.stress(perimeter, load), stress, "MPa", "EN 1992-1-1, 6.4.3")


def test_en_searches_the_distances_on_the_ground_by_6_48():
    reach = np.linspace(0.005, 0.5, 100)
    net = 900 - 400 * (C1 * C2 + 2 * reach + pi * reach**2)
    worst = (net / (2 + 2 * pi * reach) / D * reach / 0.5).max() / 1000
    found = EN.stress(INTERIOR, PunchingLoad(900, ground_pressure=400))
    assert_worked(found, worst, "MPa", "EN 1992-1-1, 6.4.3")
    both = EN.stress(INTERIOR, PunchingLoad(np.array([10, 900]), ground_pressure=400))
    assert both.value == approx([0, worst])


@pytest.mark.parametrize(
    ("perimeter", "m1", "m2", "of_moments"),
    [
        (INTERIOR, -60, -40, K1 * 60 / INTERIOR.w1 + K2 * 40 / INTERIOR.w2),
        (EDGE, 0.5, 40, 0.45 * 40 / EDGE.w2),
        (EDGE.turned(), 0, 40, 0.525 * 40 / EDGE.turned().w2),
        (EDGE, 400, 0, K1 * (400 - 500 * EDGE.e_reduced) / EDGE.w1),
        (EDGE, -60, 0, K1 * 60 / EDGE.w1),
        (CORNER, -60, -10, K1 * 60 / CORNER.w1),
        (CORNER, -10, -60, K2 * 60 / CORNER.w2),
    ],
)
def test_nbrs_stress_by_19_5_2(perimeter, m1, m2, of_moments):
    expected = (500 / perimeter.u_reduced + of_moments) / D / 1000
    found = NBR.stress(perimeter, PunchingLoad(500, m1, m2))
    assert_worked(found, expected, "MPa", "NBR 6118:2023, 19.5.2")


@pytest.mark.parametrize(("force", "left"), [(500, 500 - 100 * (1.24 + pi / 4)), (100, 0)])
def test_nbr_takes_off_what_the_ground_carries(force, left):
    found = NBR.stress(INTERIOR, PunchingLoad(force, ground_pressure=100))
    assert found.value == approx(left / INTERIOR.u / D / 1000)


@pytest.mark.parametrize(
    ("depth", "rho", "k", "root"),
    [(0.15, 0.03, 2, 60 ** (1 / 3)), (0.8, 0.009, 1.5, 3), (0.8, 0.001 / 3, 1.5, 1)],
)
def test_the_concretes_resistance_falls_with_tension(depth, rho, k, root):
    own, slab = INTERIOR._replace(d=depth), SlabAtColumn(0.3, rho, 0.7)
    nbr = 0.13 * k * root - 0.07
    assert_worked(NBR.resistance(own, slab), nbr, "MPa", "NBR 6118:2023, 19.5.3.2")
    en = max(0.12 * k * root, 0.035 * k**1.5 * 30**0.5) - 0.07
    assert_worked(EN.resistance(own, slab), en, "MPa", "EN 1992-1-1, 6.4.4")
    for rules in (NBR, EN):
        assert rules.resistance(own, slab._replace(tension=20)).value == 0


def test_the_most_that_links_can_give():
    slab, own = SlabAtColumn(0.2, 0.009, 0), INTERIOR._replace(d=0.15)
    assert_worked(EN.greatest_resistance(own, slab), 1.5 * 0.72, "MPa", "EN 1992-1-1, 6.4.5")
    assert EN.greatest_resistance(own, slab._replace(thickness=0.199)).value == approx(0.72)
    struts = 0.27 * 0.88 * 30 / 1.4
    assert_worked(NBR.greatest_resistance(own, slab), struts, "MPa", "NBR 6118:2023, 19.5.3.1")
    assert_worked(EN.face_resistance(), 4.224, "MPa", "EN 1992-1-1, 6.4.5 (3)")


def test_a_ring_of_links_makes_up_the_stress_by_6_52_and_19_5_3_3():
    own, slab, fyd = EDGE._replace(d=0.8), SlabAtColumn(0.9, 0.009, 0), 500 / 1.15
    by_links = 1.5 / 0.75 * fyd / 0.8
    assert 0.45 + by_links * NBR.ring_steel(own, slab, 0.9) / own.u_reduced == approx(0.9)
    assert 0.405 + by_links * EN.ring_steel(own, slab, 0.9) / own.u == approx(0.9)


@pytest.mark.parametrize(
    ("position", "depth", "u0"),
    [
        ("INTERIOR", 0.25, 2),
        ("EDGE", 0.25, 1.15),
        ("EDGE", 0.5, 1.6),
        ("CORNER", 0.25, 0.75),
        ("CORNER", 0.5, 1),
    ],
)
def test_ens_stress_at_the_face_by_6_53(position, depth, u0):
    own = Perimeter(Position[position], C1, C2, depth)
    expected = 0.5 * own.u / own.u_reduced / (u0 * depth)
    assert EN.face_stress(own, PunchingLoad(500)) == approx(expected)


def test_nbrs_stress_at_the_face_by_19_5_3_1():
    moments = K1 * 60 / (0.18 + 0.24) + K2 * 40 / (0.08 + 0.24)
    assert NBR.face_stress(INTERIOR, PunchingLoad(500, -60, -40)) == approx((250 + moments) / 250)


@pytest.mark.parametrize(("perimeter", "width"), [(EDGE, 1.0), (CORNER, 0.7)])
@pytest.mark.parametrize("share", [0.999, 1.001])
def test_an_edge_transfers_only_the_moment_of_annex_i(perimeter, width, share):
    moment = share * 0.17 * width * D**2 * 30e3
    beyond = K1 * (moment - 100 * perimeter.e_reduced) / perimeter.w1 * (share > 1)
    stress, load = (100 / perimeter.u_reduced + beyond) / D / 1000, PunchingLoad(100, moment)
    assert EN.stress(perimeter, load).value == approx(stress)
    face = 1.15 if perimeter is EDGE else 0.75
    assert EN.face_stress(perimeter, load) == approx(stress * perimeter.u / face)
    if perimeter is CORNER:
        assert EN.stress(perimeter.turned(), load.turned()).value == approx(stress)
