"""A member's section with given bars: strength, second order, shear, torsion and cracks."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004
from structuralcodes.geometry import CircularGeometry, RectangularGeometry, add_reinforcement
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import BeamSection

from cisterna.codes.en1992 import En1992
from cisterna.codes.standard import Cracked
from cisterna.design.members import bending, cracks, service
from cisterna.design.members.cage import BarRow, Cage, CageSide
from cisterna.design.members.capacity import Resistance
from cisterna.design.members.demand import CrossSection, Role
from cisterna.design.members.links import LinkDesign
from cisterna.design.members.loaded import Acting, load_spans
from cisterna.design.members.truss import SpaceTruss
from tests.unit.codes.worked import SIDES, assert_check
from tests.unit.design.direct.members import (
    BY_EN,
    BY_NBR,
    ROUND,
    SQUARE,
    WEB,
    X,
    cage,
    loaded,
    member,
)
from tests.unit.design.direct.parts import EN, FCTM, FYD, NBR, bar_area
from tests.unit.design.tanks import tabled

BAR, FOUR = bar_area(0.02), cage(SQUARE, 2, 2)
OF_NBR, OF_EN = BY_NBR.standard.members, BY_EN.standard.members


def carried(bars, laws, axial, moment=1.0, lateral=0.0):
    return Resistance(bars, laws).moment(*np.array([[axial], [moment], [lateral]], float))[0]


def in_depth(span, bars=FOUR):
    check = next(bending.in_each_plane(span, bars))
    return check, {symbol: value for symbol, (value, _) in check.formula.values.items()}


def bent(span, bars):
    return bending.bending(span, bars, SpaceTruss(span, bars))


@pytest.mark.parametrize("row", tabled("members", "columns_nbr"))
def test_nbr_columns_match_the_table_and_bastos(row):
    given = row["inputs"]
    section, ends = CrossSection(given["b"], given["h"]), (given["MA_knm"], given["MB_knm"])
    span = loaded(
        role=Role.COLUMN,
        section=section,
        le=given["le"],
        n=-given["N_kn"],
        m=np.interp(X, (0, 1), ends),
    )
    check, values = in_depth(span, cage(section))
    expected = row["slenderness"], row["limit"], row["nu"]
    assert (values["λ"], values["λ1"], values["ν"]) == approx(expected, rel=1e-5)
    assert values["M1d,A"] == approx(max(row["M1_min_knm"], ends[0]))
    clause, total = NBR + "15.8.3.3.2", row["M_total_knm"]
    assert_check(
        check,
        "second_order",
        total,
        check.capacity,
        "kN·m",
        clause,
        "enlarge_member",
        rel=1e-5,
        beside=("λ", "λ1"),
    )


def test_an_en_column_matches_the_table():
    [row] = tabled("members", "columns_en")
    span = loaded(BY_EN, 1.5, role=Role.COLUMN, section=SQUARE, le=6, n=-800, m=40 - 20 * X)
    check, values = in_depth(span)
    found = [values[symbol] for symbol in ("λ", "λlim", "Kr", "Kφ", "M2")]
    assert found == approx(
        [row[key] for key in ("slenderness", "limit", "Kr", "Kphi", "M2_knm")], rel=1e-5
    )
    beside, sides = ("λ", "λlim", "Kr", "Kφ", "φef"), (row["M_ed_knm"], row["M_rd_knm"])
    assert_check(
        check,
        "second_order",
        *sides,
        "kN·m",
        EN + "5.8.8",
        "enlarge_member",
        rel=2e-3,
        beside=beside,
    )
    assert carried(FOUR, OF_NBR.laws, -800) == approx(row["M_rd_nbr_knm"], rel=2e-3)
    assert bent(span, FOUR)[0].demand == approx(row["M_ed_knm"], rel=1e-5)


@pytest.mark.parametrize(
    ("rules", "given", "total"),
    [  # By hand. At le = 6, N·e2 is 48 under NBR; under EN M2 is 55.94 and N·ei is 12.
        (BY_NBR, {"m": 40 - 80 * X}, 0.4 * 40 + 48),
        (BY_NBR, {"m": 40 - 80 * X, "sways": True}, 88),
        (BY_NBR, {"m": 160 * X * (1 - X)}, 88),
        (BY_NBR, {"m": 10 - 20 * X}, 67.2),
        (BY_NBR, {"m": 40, "le": 3}, 40),
        (BY_EN, {"m": 40 - 80 * X, "sways": True}, 107.94),
        (BY_EN, {"m": 40 - 80 * X}, 52 + 55.94 / 2),
        (BY_EN, {"m": 40 - 80 * X, "le": 5}, 50),
        (BY_EN, {"le": 1}, 16),
    ],
)
def test_the_total_moment_follows_the_shape_of_the_first(rules, given, total):
    span = loaded(
        rules, 1.5, **{"role": Role.COLUMN, "section": SQUARE, "le": 6, "n": -800} | given
    )
    assert in_depth(span)[0].demand == approx(total, rel=1e-4)


def test_nbr_takes_least_moments_on_an_octagon_and_raises_a_thin_column_s_load():
    span = loaded(role=Role.COLUMN, section=SQUARE, n=-800)
    assert bent(span, FOUR)[0].demand == approx(19.2 / math.cos(math.pi / 8))
    thin = {"section": CrossSection(0.15, 0.4), "n": -100}
    assert loaded(role=Role.COLUMN, **thin).compression == approx(120)
    assert loaded(**thin).compression == loaded(BY_EN, role=Role.PILE, **thin).compression == 100


@pytest.mark.parametrize(
    ("bars", "fck", "axial", "angle"),
    [
        (cage(), 30, 0, 0),
        (cage(), 30, 300, 0),
        (cage(), 30, -1000, math.pi),
        (cage(sides=1), 30, -1500, 0.9),
        (cage(bottom=4), 30, 100, 2.0),
        (cage(), 70, -2000, 0.5),
        (cage(ROUND, 12), 30, -900, 0),
    ],
)
def test_strength_matches_structuralcodes(bars, fck, axial, angle):
    concrete = ConcreteEC2_2004(fck, alpha_cc=1.0)
    steel = ReinforcementEC2_2004(
        500, 200_000, 500, 0.05, constitutive_law="elasticperfectlyplastic"
    )
    width, depth = (1000 * side for side in bars.section[:2])
    solid = (
        CircularGeometry(depth, concrete, 120)
        if bars.section.is_round
        else RectangularGeometry(width, depth, concrete)
    )
    for along, across, _ in bars.bars.T:
        solid = add_reinforcement(solid, (1000 * across, 1000 * along), 20, steel)
    found = BeamSection(solid).section_calculator.calculate_bending_strength(angle, 1000 * axial)
    surface = Resistance(bars, En1992(fck=fck).members.laws)
    about = -found.m_y / 1e6 - axial * float(surface.offset(np.array(axial)))
    own = surface.moment(*np.array([[axial], [about], [found.m_z / 1e6]]))[0]
    assert 0.988 < own / math.hypot(about, found.m_z / 1e6) < 1.002


@SIDES
def test_bending_and_axial_force_fail_just_past_the_strength(margin, passes):
    bars, most = cage(), carried(cage(), OF_NBR.laws, 0, -1)
    check, side = bent(loaded(m=-margin * most), bars)
    assert_check(check, "bending", margin * most, most, "kN·m", NBR + "17.2.2", "enlarge_member")
    assert (check.passes, side, check.case) == (passes, CageSide.TOP, "factored")
    assert bent(loaded(m=10, ml=20), bars)[1] is CageSide.SIDES
    for most in (5000 * BAR * FYD, -1000 * (0.85 * 30 / 1.4 * 0.15 + 5 * BAR * 420)):
        span = loaded(n=margin * most)
        check = bending.axial_force(span, bars, SpaceTruss(span, bars))
        assert_check(
            check,
            "axial_force",
            margin * abs(most),
            abs(most),
            "kN",
            NBR + "17.2.2",
            "enlarge_member",
            "capacity",
        )


def test_ductility_counts_the_compressed_bars():
    plain = 1000 * 0.85 * 30 / 1.4 * 0.36 * 0.82 * 0.3 * 0.45**2
    [(check, side, needs_bars)] = bending.ductility(loaded(m=340, n=-50), cage())
    most = plain + 2000 * BAR * FYD * 0.4
    assert_check(
        check,
        "compression_zone",
        350,
        most,
        "kN·m",
        NBR + "14.6.4.3",
        "enlarge_section",
        "capacity",
    )
    assert (side, needs_bars) == (CageSide.TOP, True)
    assert [found[1:] for found in bending.ductility(loaded(m=-320), cage())] == [
        (CageSide.BOTTOM, False)
    ]
    assert not list(bending.ductility(loaded(m=340, n=-330), cage()))


@pytest.mark.parametrize("bars", [cage(bottom=5), cage(ROUND, 6)])
def test_sifting_keeps_the_forces_that_govern(bars):
    surface, random = Resistance(bars, OF_EN.laws), np.random.default_rng(1)
    for _ in range(10):
        forces = random.uniform([-1800, -90, -60], [300, 90, 60], (400, 3)).T
        used, kept = np.hypot(*forces[1:]) / surface.moment(*forces), surface.may_govern(*forces)
        assert used.argmax() in kept
        assert len(kept) < 100


def test_shear_and_torsion_by_hand_under_nbr():
    span, bars = loaded(v=200, t=20, m=50), cage()
    truss, fcd2 = SpaceTruss(span, bars), 0.88 * 30 / 1.4 * 1000
    shear, torsion = truss.struts()
    v_rd2, t_rd2 = 0.27 * fcd2 * 0.135, 0.5 * fcd2 * 0.08 * 0.09375  # Ae = 0.2 × 0.4; he = A/u.
    assert_check(shear, "shear", 200, v_rd2, "kN", NBR + "17.4.2.2", "enlarge_section", "capacity")
    assert_check(
        torsion,
        "torsion",
        200 / v_rd2 + 20 / t_rd2,
        1,
        "",
        NBR + "17.5.1 and 17.7.2",
        "enlarge_or_release",
    )
    v_c = 600 * FCTM / 2 * 0.135
    design = LinkDesign(span, bars, truss, holds_bars=False)
    assert design.choose() == (0.01, 0.15, (2, 2))
    links, spacing = design.checks(design.choose())
    needed = 10 * ((200 - v_c) / 0.405 + 20 / 0.08) / FYD
    assert_check(
        links,
        "links",
        needed,
        2e4 * bar_area(0.01) / 0.15,
        "cm²/m",
        NBR + "17.4.2.2",
        "enlarge_member",
    )
    assert_check(
        spacing, "link_spacing", 15, 27, "cm", NBR + "18.3.3.2", "enlarge_member", "capacity"
    )
    assert bent(span, bars)[0].formula.values["Nd"][0] == approx(20 * 1.2 / 0.16)
    tie, side = truss.tie()
    assert_check(
        tie,
        "shear_tie",
        10 * (200 + 75) / FYD,
        3e4 * BAR,
        "cm²",
        NBR + "18.3.2.4",
        "enlarge_member",
    )
    assert side is CageSide.BOTTOM
    assert not SpaceTruss(loaded(v=200, t=20, needs_torsion=False), bars).pull.any()


def test_tension_and_the_other_shear_take_from_the_concrete():
    def by_concrete(**given):
        return SpaceTruss(loaded(v=200, **given), cage()).by_concrete[0][0, 0]

    whole = 600 * FCTM / 2 * 0.135
    assert [by_concrete(n=100, m=24), by_concrete(n=100, m=26), by_concrete(n=4)] == approx(
        [0, whole, whole]
    )
    assert by_concrete(vl=200 * 0.125 / 0.135) == approx(whole / math.sqrt(2))


@pytest.mark.parametrize(
    ("given", "cot"),
    [
        ({"v": 200}, 2.5),
        ({"v": 200, "n": 75 * FCTM}, 1.75),
        ({"v": 400}, 6000 * BAR * FYD / 400),
        ({"v": 0.8 * 0.45 * 10560 * 0.135, "n": -500}, 2),
        ({"v": 81, "t": 16}, math.sqrt(2)),
    ],
)
def test_en_shear_matches_structuralcodes(given, cot):
    truss = SpaceTruss(loaded(BY_EN, **given), cage())
    assert truss.cot == approx(np.full((1, 5), cot))
    theta = math.degrees(math.atan(1 / cot)) + 1e-9
    struts = ec2_2004.VRdmax(300, 405, 30, theta, 0, 150_000, 20)
    assert next(truss.struts()).capacity == approx(struts / 1000)
    needed = ec2_2004.Asw_s_required(1000 * given["v"], 405, theta, FYD) / 1000
    assert truss.link_steel(0, 0)[0, 0] == approx(needed)


def test_shear_is_read_at_a_support_s_face_and_as_a_resultant_if_round():
    beam = member(v=100 - 200 * X)
    beam.spans = [beam.spans[0]._replace(faces=(0.3, 0.6))]
    assert load_spans(beam, BY_NBR, 2)[0].ultimate.forces[1, 0] == approx([90, 50, 0, 50, 80])
    truss = SpaceTruss(loaded(BY_EN, section=ROUND, v=30, vl=40), cage(ROUND, 8))
    z = 0.9 * (0.2 + 0.3 / math.pi) * math.pi / 4
    assert truss.link_steel(0, 2)[0, 0] == approx(0.05 / (z * FYD * 2.5))


@pytest.mark.parametrize("rules", [BY_NBR, BY_EN])
def test_cracks_by_hand(rules):
    bars, n = cage(), 15 * BAR
    x = max(np.roots([0.15, 5 * n, -n * (3 * 0.45 + 2 * 0.05)]))
    inertia = 0.1 * x**3 + 3 * n * (0.45 - x) ** 2 + 2 * n * (x - 0.05) ** 2
    expected = rules.standard.crack_width(
        Cracked(0.5, 0.45, 0.02, 0.1, 1.35 * (0.45 - x) / inertia, x)
    )
    [(check, side)] = cracks.in_service(loaded(rules, service={"m": 90}), bars)
    clause = expected.formula.clause
    assert_check(
        check, "crack_width", expected.value, 0.3, "mm", clause, "thinner_bars_or_thicken", rel=5e-3
    )
    assert (side, check.case) == (CageSide.BOTTOM, "service")
    [(check, side)] = cracks.in_service(
        loaded(rules, service={"n": 300}, head=1), cage(top=3, sides=1)
    )
    through = rules.standard.crack_width(Cracked(0.3, 0.25, 0.02, 0.5 / 3, 0.3 / (8 * BAR), 0))
    assert (check.demand, check.capacity) == approx((through.value, 0.2))


def test_the_cracked_section_is_in_equilibrium_and_sifting_loses_no_crack():
    bars, random = cage(bottom=4, sides=1), np.random.default_rng(2)
    forces = random.uniform([-400, -90, 0], [300, 90, 40], (300, 3)).T
    y, z = (own.ravel() for own in np.meshgrid(*[(np.arange(100) - 49.5) / 100] * 2))
    concrete, steel = (
        np.array([1 + 0 * y, -0.5 * y, -0.3 * z]),
        np.array([[1] * 8, *-bars.bars[:2]]),
    )
    plane = cracks.stress_plane(bars, 15, forces).T
    inner = (
        np.minimum(plane @ concrete, 0) @ concrete.T * 0.15e-4 + 15 * BAR * plane @ steel @ steel.T
    )
    assert abs(inner - forces.T).max(axis=0) / [400, 90, 40] == approx([0, 0, 0], abs=0.03)

    def widest(rows):
        span = replace(loaded(BY_EN), service=Acting(rows.astype(str), forces[:, rows]))
        return next(cracks.in_service(span, bars))[0].demand

    for rows in np.arange(300).reshape(5, -1):
        kept = rows[service.may_crack_most(forces[:, rows], WEB, BY_EN, None)]
        assert (widest(kept), len(kept) < 40) == (approx(widest(rows)), True)


def test_layers_and_side_bars_lie_where_they_are_drawn():
    bars = Cage(WEB, 0.03, 0.01, BarRow(2, 0.02, 2), BarRow(2, 0.01), BarRow(1, 0.008))
    places = [(-0.2, 0.1), (-0.155, 0.1), (0.205, 0.105), (0.025, 0.106)]
    assert approx(np.array([(y, way * z) for y, z in places for way in (-1, 1)])) == bars.bars[:2].T
    chord, size = 4 * BAR + bar_area(0.008), 0.964 / 58
    assert bars.faces[0] == approx((0.5, 0.3, 0.45, 0.4275, 0.02, 0.2, 0.15, chord))
    assert bars.faces[2] == approx((0.3, 0.5, 0.25, 0.25, size, 0.18, size / 0.116, bars.area / 2))
    around = (
        0.4,
        0.2 * math.sqrt(math.pi),
        0.35,
        0.2 + 0.3 / math.pi,
        0.02,
        0.15,
        math.pi / 15,
        3 * BAR,
    )
    assert cage(ROUND, 6).faces[1] == approx(around)
