"""Maturity, shrinkage and restraint, against structuralcodes and CIRIA C766's first example."""

import math

import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as ec2

from cisterna.codes import ciria_c766 as c766
from cisterna.codes import en1992_restraint as en
from cisterna.codes.en1992_restraint import Cement
from tests.unit.design.tanks import tabled

CEMENTS = [(Cement.SLOW, "S", 0.38), (Cement.NORMAL, "N", 0.25), (Cement.RAPID, "R", 0.2)]


@pytest.mark.parametrize(("cement", "letter", "s"), CEMENTS)
@pytest.mark.parametrize("h0", [80, 150, 250, 400, 700])
def test_drying_and_maturity_against_structuralcodes(cement, letter, s, h0):
    nominal = ec2.eps_cd_0(ec2.alpha_ds1(letter), ec2.alpha_ds2(letter), 38, ec2.beta_RH(65))
    theirs = ec2.eps_cd(ec2.beta_ds(50 * 365, 0, h0), ec2.k_h(h0), nominal)
    assert en.drying_shrinkage(30, 65, h0 / 1000, cement) == approx(float(theirs))
    assert en.maturity(7, cement) == approx(math.exp(-s))


def test_autogenous_shrinkage_by_3_11():
    assert en.autogenous_shrinkage(30, 25) == approx(50e-6 * (1 - 1 / math.e))


def test_restraint_by_table_l_1_and_annex_m():
    found = [en.top_restraint(ratio) for ratio in (1, 2.5, 3.5, 6, 9)]
    assert found == approx([0, 0.025, 0.175, 0.4, 0.5])
    assert en.end_restraint_strain(0.8, 3, 6, 0.01) == approx(0.5 * 0.8 * 3 * (6 + 100))
    assert en.edge_restraint_strain(0.4, 5e-4) == approx(2e-4)


def test_c766s_first_example():
    row = tabled("restraint", "c766_example_1")["computed"]
    young, old = (en.autogenous_shrinkage(30, age) for age in (3, 28))
    early = c766.early_strain(0.47, 12e-6 * 26.4 + young)
    late = early + c766.later_strain(0.4, 12e-6 * 20 + old - young, 82e-6)
    for name, strain, beta in (("early", early, en.maturity(3, Cement.NORMAL)), ("late", late, 1)):
        modulus = 1.1 * beta**0.3 * ec2.Ecm(38)
        capacity = c766.strain_capacity(beta * ec2.fctm(30), modulus, name == "early")
        found = strain, capacity, c766.crack_inducing_strain(strain, capacity)
        expected = [row[name][key] / 1e6 for key in ("restrained", "capacity", "crack_inducing")]
        assert found == approx(expected, rel=1e-5)
    assert c766.crack_inducing_strain(1e-5, 1e-4) == 0


def test_c766s_temperatures_in_plywood():
    found = [c766.early_drop(thickness) for thickness in (0.2, 0.4, 0.6, 0.85, 1.2)]
    assert found == approx([28, 32, 39, 44.5, 47])


@pytest.mark.parametrize(
    ("thickness", "cover", "k1"), [(0.3, 0.04, 0.8), (0.31, 0.05, 1.14), (0.31, 0.051, 0.8)]
)
def test_c766s_poor_bond(thickness, cover, k1):
    assert c766.bond_factor(thickness, cover) == k1
