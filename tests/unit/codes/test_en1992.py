"""EN 1992's rules, against structuralcodes or worked by hand from the clause that is named."""

import math

import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as ec2

from cisterna.codes.en1992 import En1992, effective_height
from cisterna.codes.standard import Aggregate, Cracked
from tests.unit.codes.worked import assert_worked

EN = "EN 1992-1-1, "
C30 = En1992(fck=30)
FCTM, FYD = 0.3 * 30 ** (2 / 3), 500 / 1.15


def test_partial_factors_by_table_2_1n_and_en_1990():
    found = {name: factor.value for name, factor in C30.factors._asdict().items()}
    assert (C30.fcd, C30.fyd) == approx((20, FYD))
    assert [found[name] for name in ("weight", "liquid", "earth", "groundwater")] == [1.35] * 4
    assert [found[name] for name in ("live_load", "temperature", "wind")] == [1.5] * 3


@pytest.mark.parametrize("fck", [20, 50, 51, 90])
def test_concrete_against_structuralcodes(fck):
    own = En1992(fck=fck)
    assert (own.fctm, own.fctd) == approx((ec2.fctm(fck), ec2.fctk_5(ec2.fctm(fck)) / 1.5))
    found = [own.secant_modulus(fck, aggregate) for aggregate in Aggregate]
    assert found == approx([share * ec2.Ecm(fck + 8) for share in (1.2, 1, 0.9, 0.7)])


@pytest.mark.parametrize(
    ("exposure", "cover", "fck"),
    [
        ("XC1", 25, 20),
        ("XC2", 35, 25),
        ("XC3", 35, 25),
        ("XC4", 40, 30),
        ("XD1", 45, 30),
        ("XD2", 50, 30),
        ("XD3", 55, 35),
        ("XS1", 45, 30),
        ("XS2", 50, 35),
        ("XS3", 55, 35),
    ],
)
def test_exposure_by_tables_4_4n_7_1n_and_e_1n(exposure, cover, fck):
    own = En1992(fck=30, exposure=exposure)
    assert [1000 * own.cover(wet) for wet in (False, True)] == approx([cover, max(cover, 45)])
    least = [1000 * own.least_cover(*face) for face in ((0, 0), (1, 0), (0, 1))]
    assert least == approx([cover, max(cover, 35), max(cover, 35)])
    assert own.least_strength(False) == fck
    assert own.dry_crack_limit == (0.4 if exposure == "XC1" else 0.3)


@pytest.mark.parametrize(("head", "limit"), [(0.5, 0.2), (1.25, 0.2), (5, 0.125), (10, 0.05)])
def test_crack_limits_by_en_1992_3_7_3_1(head, limit):
    assert C30.liquid_crack_limit(head, 0.25) == approx(limit)
    assert En1992(fck=30, tightness_class=0).liquid_crack_limit(head, 0.25) == 0.3


@pytest.mark.parametrize(("thickness", "zone"), [(0.2, 0.04), (0.3, 0.05)])
def test_only_classes_2_and_3_keep_a_zone_in_compression(thickness, zone):
    assert C30.tight_compression_zone(thickness) is None
    found = En1992(fck=30, tightness_class=2).tight_compression_zone(thickness)
    assert_worked(found, zone, "m", "EN 1992-3, 7.3.1 (112)")


@pytest.mark.parametrize(
    ("fck", "eta", "depth", "limit"),
    [(30, 1, 0.8, 0.45), (50, 1, 0.8, 0.45), (51, 0.995, 0.7975, 0.35), (90, 0.8, 0.7, 0.35)],
)
def test_the_stress_block_by_3_1_7_and_struts_by_6_5_2(fck, eta, depth, limit):
    own = En1992(fck=fck)
    assert (own.block_stress, own.block_depth) == approx((eta * fck / 1.5, depth))
    assert own.neutral_axis_limit == limit
    assert own.strut_strength == approx(0.6 * (1 - fck / 250) * fck / 1.5)


@pytest.mark.parametrize(
    ("depth", "steel", "compression"), [(260, 1500, -0.5), (150, 4000, 6), (400, 200, 1)]
)
def test_shear_without_links_against_structuralcodes(depth, steel, compression):
    theirs = ec2.VRdc(30, depth, steel, 1000, compression * 5e5, 5e5, 20) / 1000
    found = C30.shear_capacity(depth / 1000, steel / 1e6, compression)
    assert_worked(found, theirs, "kN/m", EN + "6.2.2")


def test_enough_tension_leaves_no_strength_in_shear():
    assert C30.shear_capacity(0.2, 10e-4, -9).value == 0


CRUSHING = 1000 * 0.18 * 0.528 * 20
"""z·ν·fcd for a depth of 0.2 m."""


@pytest.mark.parametrize(
    ("shear", "cot_limit", "cot"),
    [
        (0, 9, 2.5),
        (400, 9, 2.5),
        (400, 1.6, 1.6),
        (400, 0.3, 1),
        (CRUSHING / (1.8 + 1 / 1.8), 9, 1.8),
        (CRUSHING, 9, 1),
    ],
)
def test_links_take_the_flattest_struts_that_hold_by_6_2_3(shear, cot_limit, cot):
    truss = C30.links(0.25, 0.2, shear, False, cot_limit)
    assert_worked(truss.struts, CRUSHING / (cot + 1 / cot), "kN/m", EN + "6.2.3")
    area = max(shear / (180 * FYD * cot), 0.08 * 30**0.5 / 500)
    assert_worked(truss.area, area, "", EN + "6.2.3")
    assert truss.spacing == approx(0.15)


@pytest.mark.parametrize(("length", "k_phi"), [(3, 2 - 12**0.5 / 5), (4.8, 1)])
def test_nominal_curvature_by_5_8_8(length, k_phi):
    curvature = k_phi * FYD / 200e3 / (0.45 * 0.15)
    assert C30.deflection(0.2, 0.15, length, 500) == approx(
        length / 400 + curvature * length**2 / 10
    )
    assert (C30.least_eccentricity(0.3), C30.least_eccentricity(0.9)) == approx((0.02, 0.03))


@pytest.mark.parametrize("thickness", [250, 500, 900])
def test_steel_against_restraint_against_structuralcodes(thickness):
    theirs = ec2.As_min(500 * thickness, 500, FCTM, ec2.k(thickness), 1)
    found = C30.restraint_steel(thickness / 1000, 0.01, 0.2, 0.6, False)
    assert_worked(found, theirs / 1e6, "m²/m", EN + "7.3.2")


@pytest.mark.parametrize(
    ("depth", "axis", "height"), [(0.28, 0.06, 0.05), (0.23, 0.06, 0.08), (0.23, 0, 0.15)]
)
def test_the_concrete_round_the_bars_by_figure_7_1(depth, axis, height):
    assert effective_height(0.3, depth, axis) == approx(height)


@pytest.mark.parametrize(
    ("bar", "spacing", "stress", "axis"),
    [(16, 100, 300, 60), (16, 100, 80, 0), (25, 199, 300, 60), (25, 201, 300, 60), (8, 250, 90, 0)],
)
def test_crack_width_against_structuralcodes(bar, spacing, stress, axis):
    """Past 200 mm the bars count as far apart, but crack no less than they would at 200."""
    rho = math.pi * bar**2 / 4 / spacing / (ec2.hc_eff(300, 260, axis) if axis else 100)
    gap = ec2.sr_max_close(40 - bar / 2, bar, rho * max(spacing / 200, 1), 0.8, 0.5 if axis else 1)
    gap = max(gap, ec2.sr_max_far(300, axis)) if spacing > 200 else gap
    strain = ec2.eps_sm_eps_cm(stress, 2e5 / ec2.Ecm(38), rho, 0.4, FCTM, 2e5)
    found = C30.crack_width(Cracked(0.3, 0.26, bar / 1000, spacing / 1000, stress, axis / 1000))
    assert_worked(found, gap * strain, "mm", EN + "7.3.4")


@pytest.mark.parametrize(("fck", "ratio"), [(20, 0.0013), (30, 0.26 * FCTM / 500)])
def test_minimum_steel_by_9_2_1_1(fck, ratio):
    found = En1992(fck=fck).minimum_steel(0.3, 0.25, True)
    assert_worked(found, ratio * 0.25, "m²/m", EN + "9.2.1.1")


def test_detailing_by_9_3_8_2_and_9_7():
    assert_worked(C30.max_spacing(0.1), 0.2, "m", EN + "9.3.1.1")
    assert_worked(C30.max_spacing(0.3), 0.25, "m", EN + "9.3.1.1")
    assert_worked(C30.max_diameter(0.2), 0.025, "m", "good practice")
    assert_worked(C30.least_spacing(0.01), 0.035, "m", EN + "8.2")
    assert_worked(C30.least_spacing(0.032), 0.064, "m", EN + "8.2")
    assert_worked(C30.thickest_bar(0.03), 0.02, "m", EN + "4.4.1.2")
    assert (C30.deep_beam_mesh(0.12), C30.deep_beam_mesh(0.3)) == approx((1.5e-4, 3e-4))


@pytest.mark.parametrize(
    ("fck", "fyk", "bar", "good", "required"),
    [
        (30, 500, 0.0125, True, 0.44675),
        (35, 500, 0.016, False, 0.737131),
        (30, 500, 0.04, True, 0.44675 * 3.2 / 0.92),
        (80, 500, 0.02, True, 0.005 * FYD / (2.25 * 0.7 * ec2.fctm(60) / 1.5)),
        (30, 100, 0.025, True, 0.44675 * 2 / 5),
        (30, 100, 0.00625, True, 0.44675 / 2 / 5),
    ],
)
def test_anchorage_and_laps_by_8_4_and_8_7(fck, fyk, bar, good, required):
    """The first two lengths are those of tests/tables/checks.json. Weak bars reach the minima."""
    own, floor = En1992(fck=fck, fyk=fyk), max(10 * bar, 0.1)
    assert own.anchorage(bar, good) == approx(max(required, floor), rel=1e-5)
    assert own.least_anchorage(bar, good) == approx(max(0.3 * required, floor), rel=1e-5)
    assert own.lap(bar, good) == approx(max(1.5 * required, 15 * bar, 0.2), rel=1e-5)


def test_prestress_by_5_10_and_7_2():
    assert_worked(C30.jacking_limit(1860, True), 0.9 * 0.86 * 1860, "MPa", EN + "5.10.2.1")
    assert_worked(C30.anchored_limit(1860, True), 0.85 * 0.86 * 1860, "MPa", EN + "5.10.3")
    assert C30.jacking_limit(1860, True).formula.text.startswith("min(0.8·")
    assert C30.anchored_limit(1860, True).formula.text.startswith("min(0.75·")
    assert_worked(C30.transfer_compression_limit(20), 12, "MPa", EN + "5.10.2.2")
    assert_worked(C30.lasting_compression_limit(), 13.5, "MPa", EN + "7.2 (3)")
    assert_worked(C30.flexural_tension_limit(27), 2.7, "MPa", EN + "7.1 (2)")


def test_relaxation_by_3_29():
    assert C30.relaxation(0.7) == approx(1.65e-5 * math.exp(6.37) * 500**0.225, rel=1e-9)
