"""Against tests/tables/checks.json, which was computed apart, and by hand from the formulas."""

import json
import math

import pytest
from pytest import approx

from cisterna.codes.en1991_wind import En1991Wind
from cisterna.codes.nbr6123 import Nbr6123
from cisterna.codes.wind import Body
from cisterna.design.wind import WindBrief
from tests.support import ROOT

TABLE = json.loads((ROOT / "tests" / "tables" / "checks.json").read_text("utf-8"))["wind"]


def test_nbrs_reference_values():
    wind, wanted = Nbr6123(35, category=3), TABLE["wind_nbr"]
    assert wind.s2(20, size=30) == approx(wanted["S2"], rel=1e-5)
    assert wind.pressure(20, size=30) == approx(wanted["q_kpa"], rel=1e-5)
    on_a_hill = Nbr6123(35, 3, s1=1.2, s3=1.0)
    assert on_a_hill.pressure(20, 30) == approx(wanted["q_kpa"] * (1.2 / 1.11) ** 2, rel=1e-5)


@pytest.mark.parametrize(
    ("size", "at_10_m", "at_50_m"),
    [
        (20, (1.10, 1.00, 0.94, 0.86, 0.74), (1.2115, 1.1466, 1.1041, 1.0432, 0.9421)),
        (20.1, (1.0878, 0.98, 0.9212, 0.833, 0.7154), (1.2078, 1.1327, 1.0908, 1.0186, 0.9255)),
        (50, (1.0878, 0.98, 0.9212, 0.833, 0.7154), (1.2078, 1.1327, 1.0908, 1.0186, 0.9255)),
        (50.1, (1.064, 0.95, 0.8835, 0.798, 0.6745), (1.1909, 1.1159, 1.0631, 0.9917, 0.8939)),
    ],
)
def test_s2_of_each_category_and_class(size, at_10_m, at_50_m):
    """Rounded to two places, these are the standard's table 2."""
    winds = [Nbr6123(30, category) for category in range(1, 6)]
    assert [wind.s2(10, size) for wind in winds] == approx(at_10_m, abs=1e-4)
    assert [wind.s2(50, size) for wind in winds] == approx(at_50_m, abs=1e-4)


def test_s2_is_constant_near_the_ground():
    assert Nbr6123(30, 4).s2(1, 10) == approx(0.86 * 0.5**0.12)
    assert Nbr6123(30, 5).s2(1, 10) == approx(0.74)


def test_ens_reference_values():
    wind, wanted = En1991Wind(26, terrain=3), TABLE["wind_en"]
    tank = Body(8, 8, 6, 20, is_round=True)
    assert wind.pressure(20) == approx(wanted["qp_kpa"], rel=1e-5)
    assert wind.cf0(tank) == approx(wanted["cf0"], rel=1e-5)
    assert wind.force_coefficient(tank) == approx(0.6 * wanted["cf0"], rel=1e-5)
    tower = tank._replace(height=16)
    assert wind.force_coefficient(tower) == approx(0.6301 * wanted["cf0"], rel=1e-4)
    assert wind.cf0(Body(0.15, 0.15, 6, 20, is_round=True)) == 1.2


@pytest.mark.parametrize(
    ("terrain", "z0", "least"), [(0, 0.003, 1), (1, 0.01, 1), (2, 0.05, 2), (3, 0.3, 5), (4, 1, 10)]
)
def test_ens_pressure_near_the_ground_on_a_hill(terrain, z0, least):
    logarithm = math.log(least / z0)
    mean = 0.19 * (z0 / 0.05) ** 0.07 * logarithm * 1.3 * 25
    wanted = (1 + 7 / (1.3 * logarithm)) * 0.625 * mean**2 / 1000
    assert En1991Wind(25, terrain, co=1.3).pressure(0.5) == approx(wanted)


@pytest.mark.parametrize(
    ("ratio", "cf0"),
    [(0.1, 2), (0.2, 2), (0.7, 2.4), (1, 2.1), (2**0.5, 1.875), (2, 1.65), (5, 1), (9, 1)],
)
def test_ens_box(ratio, cf0):
    wind = En1991Wind(25, 2)
    for height, end_effect in ((4, 0.6301), (0.8, 0.7), (20, 0.7), (21, 1)):
        assert wind.force_coefficient(Body(4, 4 * ratio, height, 30)) == approx(
            cf0 * end_effect, rel=1e-4
        )


def test_the_loads_on_a_tank_and_its_frame():
    rules, box = Nbr6123(35, 3), Body(width=6, depth=4, height=3, top=25)
    at_top, wind = rules.pressure(25, 25), WindBrief(rules, structural_factor=1.1, roof_suction=0.7)
    assert wind.on_silhouette(box) == approx(1.1 * 1.5 * at_top)
    assert wind.on_silhouette(box._replace(is_round=True)) == approx(1.1 * 0.8 * at_top)
    assert wind.on_roof(box) == approx(1.1 * 0.7 * at_top)
    assert [wind.on_member(12, is_round, box) for is_round in (False, True)] == approx(
        [1.1 * drag * rules.pressure(12, 25) for drag in (2, 1.2)]
    )
    assert WindBrief(rules, force_coefficient=1.2).on_silhouette(box._replace(width=60)) == approx(
        1.2 * rules.pressure(25, 60)
    )
    assert [En1991Wind(25, 2).member_coefficient(is_round) for is_round in (False, True)] == [
        2.4,
        1.2,
    ]
    said = wind.assumption(box)
    assert (said.code, dict(said.values)) == (
        "WIND_STATIC",
        {
            "standard": "NBR 6123",
            "pressure_kpa": approx(1.1 * at_top),
            "height_m": 25,
            "coefficient": 1.5,
        },
    )
