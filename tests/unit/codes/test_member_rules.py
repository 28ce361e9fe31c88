"""Each standard's values for beams and columns, by hand from its clauses."""

import math

import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004

from cisterna.codes.en1992 import En1992
from cisterna.codes.members import SlenderPlane
from cisterna.codes.nbr6118 import Nbr6118
from tests.unit.codes.worked import assert_worked
from tests.unit.design.direct.parts import EN, FCTM, FYD, NBR
from tests.unit.design.tanks import tabled

OF_NBR, OF_EN = Nbr6118(fck=30).members, En1992(fck=30).members


def test_the_values_of_nbr():
    code, strong = OF_NBR, Nbr6118(fck=70, fyk=600).members
    assert code.laws == approx((0.85 * 30 / 1.4, 2, 0.002, 0.0035, FYD, 210_000, 0.01))
    assert strong.laws[:4] == approx(
        (42.5 * (4 / 7) ** (1 / 3), 1.43744, 0.0024159, 0.002656), rel=1e-4
    )
    assert code.truss == approx((0.88 * 30 / 1.4, 0.27, 0.5, 0.3 * FCTM, FYD, 1, FCTM / 2500))
    assert strong.truss[4:] == approx((435, 1, strong.standard.fctm / 2500))
    each = [Nbr6118(fck=30, aggressiveness=number).members for number in (1, 2, 3, 4)]
    assert [one.least_cover(False, False) for one in each] == [0.025, 0.03, 0.04, 0.05]
    assert (each[0].least_cover(True, False), each[0].least_cover(False, True)) == (0.05, 0.03)
    assert [code.least_size(True), code.least_size(False)] == [(0.14, 0.036), (0.12, 0)]
    assert [code.shortest_span(False), code.shortest_span(True), code.held_within(0.01)] == [
        2,
        3,
        0.2,
    ]
    assert [code.column_bar_spacing(side, False) for side in (0.15, 0.3)] == [0.3, 0.4]
    assert [code.side_bars(*own) for own in ((0.2, 0.6), (0.2, 0.61), (0.8, 1))] == [
        (0, math.inf),
        (2e-4, 0.2),
        (5e-4, 0.2),
    ]
    assert [code.tube_wall(*own) for own in ((0.1, 0.05, 0.1), (0.06, 0.05, 0.15))] == approx(
        [0.1, 0.05]
    )
    assert [code.leg_spacing(*own) for own in ((0.5, 0.2), (1, 0.2), (0.5, 0.21), (1, 0.21))] == [
        0.5,
        0.8,
        0.3,
        0.35,
    ]
    for given, value in (
        ((0.4, 0.67), 0.24),
        ((1, 0.67), 0.3),
        ((0.4, 0.68), 0.12),
        ((1, 0.68), 0.2),
    ):
        assert_worked(code.link_spacing(*given), value, "m", NBR + "18.3.3.2")
    for given, value in (((0.3, 0.02), 0.2), ((0.15, 0.02), 0.15), ((0.3, 0.01), 0.12)):
        assert_worked(code.column_link_spacing(*given), value, "m", NBR + "18.4.3")
    for load, value in ((100, 4e-4), (2000, 0.3 / FYD)):
        assert_worked(code.least_column_steel(0.1, load, False), value, "m²", NBR + "17.3.5.3.1")
    assert_worked(code.longest_unbraced(0.2, 0.5), 10, "m", NBR + "15.10")


def test_the_values_of_en():
    code = OF_EN
    for fck in (50, 70):
        strains = ec2_2004.n_parabolic_rectangular(fck), ec2_2004.eps_c2(fck), ec2_2004.eps_cu2(fck)
        assert En1992(fck=fck).members.laws == approx((fck / 1.5, *strains, FYD, 200_000, 0.045))
    assert code.truss == approx((10.56, 0.45, 1, 0, FYD, 2.5, 0.08 * math.sqrt(30) / 500))
    assert (code.least_size(True), code.shortest_span(False), code.held_within(1)) == (
        (0, 0),
        3,
        0.15,
    )
    assert [code.thinnest_column_bar(pile) for pile in (True, False)] == [0.016, 0.008]
    assert [code.column_bar_spacing(1, pile) for pile in (True, False)] == [0.216, 0.4]
    assert [*code.side_bars(0.3, 1), *code.side_bars(0.3, 0.99)] == approx(
        [6e-5 * FCTM, 0.3, 0, math.inf]
    )
    assert [
        code.tube_wall(*own) for own in ((0.12, 0.05, 1), (0.08, 0.05, 1), (0.05, 0.05, 0.15))
    ] == [0.12, 0.1, 0.075]
    assert [code.leg_spacing(depth, 0) for depth in (0.4, 1)] == approx([0.3, 0.6])
    assert_worked(code.link_spacing(0.4, 1), 0.3, "m", EN + "9.2.2")
    assert_worked(code.longest_unbraced(0.1, 0.8), 2.5, "m", EN + "5.9")
    for given, value in (((1.6, 0.3), 0.2), ((1.6, 0.15), 0.15)):
        assert_worked(code.twisted_link_spacing(*given), value, "m", EN + "9.2.3")
    for given, value in (((1, 0.025), 0.24), ((0.3, 0.02), 0.18), ((0.3, 0.01), 0.12)):
        assert_worked(code.column_link_spacing(*given), value, "m", EN + "9.5.3")
    for load, value in ((100, 2e-4), (2000, 0.2 / FYD)):
        assert_worked(code.least_column_steel(0.1, load, False), value, "m²", EN + "9.5.2")
    for area, value in ((0.2, 0.001), (0.8, 0.0025), (2, 0.005)):
        assert_worked(code.least_column_steel(area, 0, True), value, "m²", EN + "9.8.5")


@pytest.mark.parametrize("row", tabled("members", "laps"))
def test_laps_match_the_table(row):
    for name, code in (("nbr", Nbr6118), ("en", En1992)):
        standard, bar = code(fck=row["fck"]), (row["bar_mm"] / 1000, row["good_bond"])
        expected = row[f"{name}_lb_mm"] / 1000, row[f"{name}_lap_all_mm"] / 1000
        assert (standard.anchorage(*bar), standard.lap(*bar)) == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("moment", "ratio", "limit"), [(300, 1, 37.5), (150, 0, 31.25 / 0.6), (600, -1, 90)]
)
def test_nbrs_limit_of_slenderness_rises_with_eccentricity_and_double_curvature(
    moment, ratio, limit
):
    """λ1 = (25 + 12.5·e1/h)/αb. 15.8.2."""
    plane = SlenderPlane(0.5, 6, 41.6, 0.15, 0.002, 0.2, 2, 600, moment, ratio)
    assert OF_NBR.column_moment(plane, True).formula.values["λ1"][0] == approx(limit)


def test_the_laws_of_strong_concrete_start_above_c50():
    assert Nbr6118(fck=50).members.laws[1:4] == (2, 0.002, 0.0035)
    for code in (Nbr6118, En1992):
        assert code(fck=51).members.laws.exponent == approx(1.4 + 23.4 * 0.39**4)


def test_a_wet_or_buried_member_has_the_cover_of_xc2_at_least():
    """EN 1992-1-1, table 4.4N, with 10 mm for deviation."""
    code, exposed = En1992(fck=30, exposure="XC1").members, [(0, 0), (1, 0), (0, 1)]
    assert [code.least_cover(*own) for own in exposed] == approx([0.025, 0.035, 0.035])
