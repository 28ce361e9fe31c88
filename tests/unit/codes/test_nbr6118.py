"""NBR 6118's rules, each worked by hand from the clause that the test names."""

import math

import pytest
from pytest import approx

from cisterna.codes.nbr6118 import Nbr6118
from cisterna.codes.standard import Aggregate, Cracked
from tests.unit.codes.worked import assert_worked

NBR = "NBR 6118:2023, "
C30 = Nbr6118(fck=30)
FCTM, FCD, FYD = 0.3 * 30 ** (2 / 3), 30 / 1.4, 500 / 1.15
FCTD = 0.7 * FCTM / 1.4


@pytest.mark.parametrize(
    ("fck", "modulus"),
    [
        (30, 0.875 * 5600 * 30**0.5),
        (50, 0.925 * 5600 * 50**0.5),
        (51, 0.9275 * 21500 * 6.35 ** (1 / 3)),
        (90, 21500 * 10.25 ** (1 / 3)),
    ],
)
def test_secant_modulus_by_8_2_8(fck, modulus):
    found = [Nbr6118.secant_modulus(fck, aggregate) for aggregate in Aggregate]
    assert found == approx([share * modulus for share in (1.2, 1, 0.9, 0.7)])


@pytest.mark.parametrize(
    ("fck", "edition", "fctm"),
    [
        (50, 2023, 0.3 * 50 ** (2 / 3)),
        (51, 2023, 2.12 * math.log(6.9)),
        (51, 2014, 2.12 * math.log(6.61)),
    ],
)
def test_tensile_strength_by_8_2_5(fck, edition, fctm):
    standard = Nbr6118(fck=fck, edition=edition)
    assert (standard.fctm, standard.fctd) == approx((fctm, 0.7 * fctm / 1.4))
    assert standard.clause("bending") == f"NBR 6118:{edition}, 17.2.2"


@pytest.mark.parametrize(("fyk", "eta"), [(250, 1), (251, 2.25), (500, 2.25), (501, 1)])
def test_bond_by_table_8_2(fyk, eta):
    assert Nbr6118(fck=30, fyk=fyk).eta_1 == eta


@pytest.mark.parametrize(
    ("aggressiveness", "dry", "buried", "reinforced", "prestressed", "crack"),
    [
        (1, 0.020, 0.03, 20, 25, 0.4),
        (2, 0.025, 0.03, 25, 30, 0.3),
        (3, 0.035, 0.04, 30, 35, 0.3),
        (4, 0.045, 0.05, 40, 40, 0.2),
    ],
)
def test_exposure_by_tables_7_1_7_2_and_13_4(
    aggressiveness, dry, buried, reinforced, prestressed, crack
):
    own = Nbr6118(fck=30, aggressiveness=aggressiveness)
    assert (own.cover(False), own.cover(True)) == (dry, 0.045)
    assert (own.least_cover(False, True), own.least_cover(True, True)) == (
        buried,
        max(buried, 0.045),
    )
    assert (own.least_strength(False), own.least_strength(True)) == (reinforced, prestressed)
    assert (own.dry_crack_limit, own.liquid_crack_limit(9, 0.2)) == (crack, 0.2)
    assert own.tight_compression_zone(0.2) is None


@pytest.mark.parametrize(
    ("fck", "edition", "share", "depth", "limit"),
    [
        (30, 2023, 0.85, 0.8, 0.45),
        (50, 2023, 0.85 * 0.8 ** (1 / 3), 0.8, 0.45),
        (51, 2014, 0.85 * 0.995, 0.7975, 0.35),
        (80, 2023, 0.85 * 0.85 * 0.5 ** (1 / 3), 0.725, 0.35),
    ],
)
def test_the_stress_block_by_17_2_2_and_struts_by_22_3_2(fck, edition, share, depth, limit):
    own = Nbr6118(fck=fck, edition=edition)
    assert (own.block_stress, own.block_depth) == approx((share * fck / 1.4, depth))
    assert own.neutral_axis_limit == limit
    assert own.strut_strength == approx(0.6 * (1 - fck / 250) * fck / 1.4)


@pytest.mark.parametrize(
    ("fck", "depth", "steel", "compression", "stress"),
    [
        (30, 0.2, 10e-4, -0.5, FCTD / 4 * 1.4 * 1.4 - 0.075),
        (30, 0.7, 200e-4, 2, FCTD / 4 * 1.0 * 2.0 + 0.3),
        (80, 0.2, 10e-4, 0, 2.12 * math.log(7.8) / 8 * 1.4 * 1.4),
    ],
)
def test_shear_without_links_by_19_4_1(fck, depth, steel, compression, stress):
    found = Nbr6118(fck=fck).shear_capacity(depth, steel, compression)
    assert_worked(found, 1000 * stress * depth, "kN/m", NBR + "19.4.1")


def test_enough_tension_leaves_no_strength_in_shear():
    assert C30.shear_capacity(0.2, 10e-4, -9).value == 0


@pytest.mark.parametrize(
    ("thickness", "depth", "fywd", "share", "pulled", "spacing"),
    [
        (0.25, 0.2, 342.5, 0.669, False, 0.12),
        (0.25, 0.2, 342.5, 0.671, True, 0.06),
        (0.12, 0.1, 250, 0.1, False, 0.06),
        (0.90, 0.8, FYD, 0.5, False, 0.3),
        (0.90, 0.8, FYD, 0.9, False, 0.2),
    ],
)
def test_links_by_17_4_2_2(thickness, depth, fywd, share, pulled, spacing):
    crushing = 0.27 * 0.88 * FCD * depth
    by_links = share * crushing - (0 if pulled else 0.6 * FCTD * depth)
    truss = C30.links(thickness, depth, 1000 * share * crushing, pulled, 2.5)
    assert_worked(truss.struts, 1000 * crushing, "kN/m", NBR + "17.4.2.2")
    area = max(by_links / (0.9 * depth * fywd), 0.2 * FCTM / 500)
    assert_worked(truss.area, area, "", NBR + "17.4.2.2")
    assert truss.spacing == approx(spacing)


@pytest.mark.parametrize(("nu", "curvature"), [(0.3, 0.005 / 0.2), (0.75, 0.005 / 0.25)])
def test_the_standard_column_of_15_8_3_3_2(nu, curvature):
    assert C30.deflection(0.2, 0.15, 3, nu * 200 * FCD) == approx(0.9 * curvature)
    assert C30.least_eccentricity(0.2) == approx(0.021)


@pytest.mark.parametrize(
    ("fck", "thickness", "bar", "limit", "at_ends", "k", "fct"),
    [
        (30, 0.25, 10, 0.2, False, 0.8, 3),
        (30, 0.55, 16, 0.1, False, 0.65, 3),
        (30, 0.90, 6.3, 0.4, False, 0.5, 3),
        (50, 0.55, 16, 0.2, True, 1, 0.9 * 0.3 * 50 ** (2 / 3)),
    ],
)
def test_steel_against_restraint_by_17_3_5_2_2(fck, thickness, bar, limit, at_ends, k, fct):
    stress = min(math.sqrt(12.5 * 2.25 * 210e3 * fct * limit / (3 * bar)), 500)
    found = Nbr6118(fck=fck).restraint_steel(thickness, bar / 1000, limit, 0.9, at_ends)
    assert_worked(found, k * fct * thickness / 2 / stress, "m²/m", NBR + "17.3.5.2.2")


@pytest.mark.parametrize(
    ("thickness", "depth", "spacing", "stress", "factor"),
    [
        (0.3, 0.25, 0.10, 150, 450 / FCTM),
        (0.3, 0.25, 0.10, 400, 4 * 100 * 170 / (64 * math.pi) + 45),
        (0.3, 0.25, 0.30, 900, 4 * 240 * 170 / (64 * math.pi) + 45),
        (0.15, 0.1, 0.10, 400, 4 * 100 * 150 / (64 * math.pi) + 45),
    ],
)
def test_crack_width_is_the_lesser_of_17_3_3_2(thickness, depth, spacing, stress, factor):
    """A bar of 16 mm controls the concrete within 120 mm of it."""
    found = C30.crack_width(Cracked(thickness, depth, 0.016, spacing, stress, 0.05))
    assert_worked(found, 16 / 28.125 * stress / 210e3 * factor, "mm", NBR + "17.3.3.2")


@pytest.mark.parametrize(
    ("fck", "fyk", "two_way", "percent"),
    [(20, 500, False, 0.15), (42.5, 600, True, 0.67 * 0.1865), (30, 250, False, 0.3)],
)
def test_minimum_steel_by_tables_17_3_and_19_1(fck, fyk, two_way, percent):
    found = Nbr6118(fck=fck, fyk=fyk).minimum_steel(0.4, 0.38, two_way)
    assert_worked(found, percent / 100 * 0.4, "m²/m", NBR + "17.3.5.2.1 and 19.3.3.2")


def test_shallow_bars_carry_the_least_moment_of_17_3_5_2_1():
    found = C30.minimum_steel(0.15, 0.09, False)
    pull = found.value * FYD
    assert pull * (0.09 - pull / (0.85 * FCD) / 2) == approx(0.8 * 0.15**2 / 6 * 1.3 * FCTM)
    assert_worked(found, pull / FYD, "m²/m", NBR + "17.3.5.2.1 and 19.3.3.2")


def test_detailing_by_20_1_and_18_3_2_2():
    assert_worked(C30.max_spacing(0.08), 0.16, "m", NBR + "20.1")
    assert_worked(C30.max_spacing(0.3), 0.2, "m", NBR + "20.1")
    assert_worked(C30.max_diameter(0.2), 0.025, "m", NBR + "20.1")
    assert_worked(C30.least_spacing(0.01), 0.035, "m", NBR + "18.3.2.2")
    assert_worked(C30.least_spacing(0.032), 0.064, "m", NBR + "18.3.2.2")
    assert_worked(C30.thickest_bar(0.03), 0.03, "m", NBR + "7.4.7.5")
    assert C30.deep_beam_mesh(0.2) == approx(1.5e-4)


@pytest.mark.parametrize(
    ("fck", "bar", "good", "length", "least"),
    [
        (30, 0.0125, True, 0.416966, 0.3 * 0.416966),
        (35, 0.016, False, 0.687989, 0.3 * 0.687989),
        (30, 0.04, True, 0.416966 * 3.2 / 0.92, 0.3 * 0.416966 * 3.2 / 0.92),
        (80, 0.02, True, 0.5, 0.2),
        (80, 0.008, True, 0.2, 0.1),
    ],
)
def test_anchorage_and_laps_by_9_4_2_and_9_5_2(fck, bar, good, length, least):
    """The first two lengths are those of tests/tables/checks.json."""
    own = Nbr6118(fck=fck)
    found = own.anchorage(bar, good), own.least_anchorage(bar, good), own.lap(bar, good)
    assert found == approx((length, least, 2 * length), rel=1e-5)


@pytest.mark.parametrize(("bonded", "limit"), [(True, 1406), (False, 1520)])
def test_tendons_by_9_6_1_2(bonded, limit):
    assert_worked(C30.jacking_limit(1900, bonded), limit, "MPa", NBR + "9.6.1.2.1")
    assert_worked(C30.anchored_limit(1900, bonded), limit, "MPa", NBR + "9.6.1.2.2")


def test_prestressed_concrete_by_17_2_4():
    assert_worked(C30.transfer_compression_limit(20), 14, "MPa", NBR + "17.2.4.3.2")
    assert_worked(C30.lasting_compression_limit(), 13.5, "MPa", NBR + "17.2.4.4.1")
    assert_worked(C30.flexural_tension_limit(27), 1.2 * 0.3 * 9, "MPa", NBR + "17.2.4.3.2")


@pytest.mark.parametrize(("ratio", "percent"), [(0.5, 0), (0.6, 1.3), (0.75, 3), (0.8, 3.5)])
def test_relaxation_by_table_8_4(ratio, percent):
    assert C30.relaxation(ratio) == approx(2.5 * percent / 100)


def test_a_report_names_the_strength_that_each_limit_is_a_share_of():
    limits = (
        C30.jacking_limit(1900, True),
        C30.anchored_limit(1900, True),
        C30.transfer_compression_limit(20),
        C30.lasting_compression_limit(),
        C30.flexural_tension_limit(20),
    )
    symbols = [symbol for limit in limits for symbol in limit.formula.values]
    assert symbols == ["fptk", "fptk", "fckj", "fck", "fctm"]
