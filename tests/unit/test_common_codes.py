import pytest
from pytest import approx

from cisterna.codes.nbr6118 import Nbr6118
from cisterna.codes.standard import Aggregate
from cisterna.mechanics.geotechnics import active_coefficient, at_rest_coefficient, subgrade_modulus


def secant_modulus(fck, aggregate=Aggregate.GRANITE):
    return Nbr6118.secant_modulus(fck, aggregate)


@pytest.mark.parametrize(("fck", "gpa"), [(20, 21), (30, 27), (50, 37), (70, 42), (90, 47)])
def test_secant_modulus_matches_the_rounded_table_8_1_of_nbr_6118(fck, gpa):
    assert round(secant_modulus(fck) / 1000) == gpa


def test_secant_modulus_matches_teles_and_scales_with_the_aggregate():
    assert secant_modulus(25) == approx(24150)
    assert secant_modulus(25, Aggregate.SANDSTONE) == approx(0.7 * 24150)


def test_earth_coefficients_at_thirty_degrees():
    assert (active_coefficient(30), at_rest_coefficient(30)) == approx((1 / 3, 1 / 2))


def test_morrisons_table_is_interpolated_but_not_extended():
    assert (subgrade_modulus(150), subgrade_modulus(225)) == (31000, 45000)
    with pytest.raises(ValueError, match="outside"):
        subgrade_modulus(401)
