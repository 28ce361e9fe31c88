from dataclasses import replace

import pytest
from pytest import approx

from cisterna.mechanics.material import Material
from cisterna.notices import Notices
from cisterna.structures.box_tank.isolated_plates import solve_isolated_plates
from cisterna.structures.box_tank.model import BoxTank, Columns, Lid
from cisterna.structures.plates.compatibility import shared_moment
from cisterna.structures.plates.methods import PlateMethod
from cisterna.structures.surroundings import Liquid, Soil, Subgrade

TELES = BoxTank(
    length=4.5,
    width=2.0,
    height=2.5,
    wall_thickness=0.15,
    base_thickness=0.15,
    material=Material(25e6, 0.2),
    liquid=Liquid(2.5),
    support=Subgrade(31e3),
    lid=Lid(0.1, hinged=True, finishes=1.5),
    soil=Soil(17, 2.5, 0.33),
)
ON_BASE = 13 * 2.5 * 0.15 * 25 / 9 + 4


def by_hand(method=PlateMethod.BARES, **changes):
    notices = Notices()
    tank = replace(TELES, **changes)
    cases = solve_isolated_plates(tank, method, tank.load_cases(), notices)
    return {case.name: case.panels for case in cases}, {notice.code for notice in notices.warnings}


def test_teles_full_tank():
    """Teles 2020, figure 44: corners of 3.85 and 1.92 become 3.08. She adds half of the drop."""
    full = by_hand()[0]["full"]
    assert full["wall_south"].mx.start == full["wall_west"].mx.end == approx(-3.08, rel=0.05)
    assert full["wall_south"].mx.max == approx(1.33 + 0.77, rel=0.05)
    assert full["wall_south"].my.start == 0
    assert full["base"].my.min == approx(-ON_BASE * 2**2 / 8)
    assert full["lid"].my.min == approx(-2.0)


def test_teles_empty_tank_is_in_tension_outside_at_its_foot():
    """Table 6 past a ratio of 2, and table 16 between its rows for 0.55 and 0.60."""
    empty = by_hand()[0]["empty"]
    base = 8.33 * ON_BASE * 2**2 / 100
    wall = (5.90 - 0.25 / 9) * 14.025 * 2.5**2 / 100
    assert empty["base"].my.end == empty["wall_north"].my.start == approx((base + wall) / 2)
    assert empty["base"].my.centre == approx(-4.17 * ON_BASE * 2**2 / 100 - (base - wall) / 2)


def test_uplift_only_replaces_ground_pressure_under_the_base():
    dry, wet = (by_hand(soil=Soil(17, 2.5, 0.33, level))[0] for level in (None, 1.5))
    for name in ("empty", "full"):
        assert sum(side.total for side in wet[name]["base"].reactions) == approx(-9 * ON_BASE)
    assert wet["empty"]["wall_south"].my.start > dry["empty"]["wall_south"].my.start


def test_a_monolithic_lid_is_clamped_only_under_inward_pressure():
    cases, codes = by_hand(lid=Lid(0.1, hinged=False))
    assert cases["empty"]["lid"].mx.end == cases["empty"]["wall_east"].my.end > 0
    assert cases["full"]["lid"].mx.end == cases["full"]["wall_east"].my.end == 0
    assert "BARES_NO_TABLE" in codes


def test_an_unloaded_wall_takes_four_fifths_of_the_base_moment():
    cases, _ = by_hand(lid=None, soil=None, support=Columns(0.2))
    assert list(cases["empty"]) == ["base", "wall_south", "wall_north", "wall_west", "wall_east"]
    assert cases["empty"]["wall_south"].my.min == approx(-0.8 * 8.33 * 3.75 * 2**2 / 100)


def test_a_wall_whose_net_load_has_no_resultant_is_still_bent():
    cases, codes = by_hand(liquid=Liquid(1.25, 24), soil=Soil(18, 2.5, 1 / 3))
    wall = cases["full"]["wall_south"]
    assert wall.method is PlateMethod.EXACT
    assert "PRESSURE_CHANGES_SIGN" in codes
    # The liquid bends its foot one way and the base the other; the joint must take both.
    assert wall.my.min < 0 < wall.my.start
    base = cases["full"]["base"].solution.bending_y
    assert base.along_start == wall.solution.bending_y.along_start


def test_corners_agree_at_their_peaks_too():
    full = by_hand(PlateMethod.EXACT, lid=None, height=8, liquid=Liquid(8), soil=None)[0]["full"]
    south, east = (full[name].solution.bending_x for name in ("wall_south", "wall_east"))
    assert south.along_end == east.along_start
    assert south.spread.min == approx(east.spread.min)
    assert south.spread.min < south.spread.end


@pytest.mark.parametrize(
    ("one", "other", "shared"), [(-10, -9, -9.5), (-10, -2, -8), (3, -10, -8), (0, 5, 4)]
)
def test_shared_moment(one, other, shared):
    assert shared_moment(one, other) == shared_moment(other, one) == shared
