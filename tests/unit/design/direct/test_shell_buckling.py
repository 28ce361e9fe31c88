"""The limits on a curved shell's compression, by hand."""

import math

from pytest import approx

from cisterna.codes.aci372 import dome_resistance
from cisterna.design.shell_buckling import allowed_share, combined_slenderness, dome_slenderness
from tests.unit.codes.worked import assert_check


def test_a_dome_of_acis_least_thickness_is_just_enough():
    """t = R·√(1.5·Pu/(φ·βi·βc·Ec)), and the membrane force is Pu·R/2."""
    thickness = 40 * math.sqrt(1.5 * 6 / (0.6 * 0.5 * 0.44 * 3e7))
    check = dome_slenderness(100, dome_resistance(3e7, thickness, 40), "snow")
    assert_check(check, "slenderness", 100, 120, "kN/m", "ACI 372R", "thicken_shell", "capacity")
    assert check.case == "snow"


def test_hoop_and_meridional_compression_add_up():
    check = combined_slenderness(30, 80, 120, 100, "soil")
    assert_check(check, "slenderness", 0.25 + 0.8, 1, "", "Cisterna", "thicken_shell")
    assert (check.case, allowed_share(700)) == ("soil", approx(70))
