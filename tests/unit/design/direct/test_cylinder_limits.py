"""A cylinder on a sliding base, whose hoop force is the pressure times the radius."""

import pytest
from pytest import approx

from tests.support import named, solve
from tests.unit.codes.worked import SIDES
from tests.unit.design.tanks import C35, EN, steel, values

TANK = {
    "radius_m": 10,
    "height_m": 5,
    "wall_thickness_m": 0.25,
    "concrete": C35,
    "base": "WALL_BASE_SLIDING",
    "liquid": {"depth_m": 5, "unit_weight_kn_m3": 10},
}


@pytest.mark.parametrize(("rules", "factor"), [({}, 1.4), (EN, 1.35)])
def test_the_hoop_bars_carry_the_factored_water(rules, factor):
    design = solve(cylinder=TANK | {"design": {"rules": rules}}).cylinder.design
    bending = named(steel(design, "wall", "inner x edge").checks, "bending")
    assert values(bending)["Nd"] == approx(factor * 500)


def prestress_check(name, heights, force, **prestress):
    tendons = [{"height_m": height, "force_kn": force} for height in heights]
    result = solve(cylinder=TANK | {"tendons": tendons, "prestress": prestress})
    return named(result.cylinder.prestress.checks, name)


@SIDES
def test_the_spacing_of_tendons(margin, passes):
    heights = [0.5, 1, 2, 3, 4]
    least = prestress_check("least_tendon_spacing", heights, 300, min_spacing_m=0.5 * margin)
    most = prestress_check("greatest_tendon_spacing", heights, 300, max_spacing_m=1 / margin)
    assert least.passes is most.passes is passes


@pytest.mark.parametrize(("margin", "passes"), [(0.995, True), (1.005, False)])
def test_even_tendons_must_cancel_the_hoop_force_at_the_foot(margin, passes):
    heights = [0.05 + 0.1 * index for index in range(50)]
    asked = {"residual_compression_mpa": 1, "min_spacing_m": 0.02}
    check = prestress_check("hoop_compression", heights, 0.1 * (500 + 250) / margin, **asked)
    assert check.passes is passes
