"""Beds with several normals: friction holds them as it does a level floor."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from cisterna.errors import UnsolvableError
from tests.support import solve
from tests.unit.design.tanks import stored_job
from tests.unit.panels.building import GROUND, line, of, panel, point, run, slab, wall

WEIGHT = {"self_weight": True}


def floor(*profile):
    """Strips 6 m wide between these (x, z)."""
    return [
        panel(f"f{i}", [(a, 0, y), (b, 0, z), (b, 6, z), (a, 6, y)], subgrade=GROUND)
        for i, ((a, y), (b, z)) in enumerate(pairwise(profile))
    ]


def box(**bed):
    corners = [corner[:2] for corner in slab(0, 6, 0, 4)]
    walls = [panel(f"w{i}", wall(corners[i - 1], corners[i], 3)) for i in range(4)]
    return [panel("base", slab(0, 6, 0, 4), 0.3, subgrade=GROUND), walls[0] | bed, *walls[1:]]


def test_a_pool_with_a_ramp_presses_on_the_ground_with_its_weight():
    """By statics, from the volumes of water and concrete; Winkler's p / k for the settlement."""
    case = solve(**stored_job("pool_with_ramp")).shell.cases[0]
    side = 5 * 1.2 + 3 * 1.6 + 4 * 2
    weight = 10 * 6 * side + 5 * (6 * (9 + np.hypot(3, 0.8)) + 2 * side + 6 * 3.2)
    assert case.vertical_reaction_kn == approx(weight, rel=1e-4)
    assert case.contact_fraction == 1
    assert 1 < case.max_displacement_mm / (weight / 72 / 40) < 3


@pytest.mark.parametrize("drop", [1e-5, 0.04, 0.4])
def test_a_floor_with_a_fall_settles_as_a_level_one(drop):
    result = run(floor((0, 0), (8, 0), (12, -drop)), WEIGHT)
    assert result.shell.cases[0].max_displacement_mm == approx(5 / 30, rel=0.01)
    assert of(result, "f0").soil_pressure_kpa.centre == approx(5, rel=0.01)
    assert of(result, "f1").soil_pressure_kpa.centre == approx(5, rel=0.01)


def test_friction_takes_a_push_across_a_gutter():
    push = {"line_load": {"line": line((0, 0), (0, 6)), "x_kn_m": 10}}
    case = run(floor((0, 0), (8, -0.08), (12, -0.04)), WEIGHT, push).shell.cases[0]
    # The ground presses along each normal, which adds 1 % of the two slopes' difference in weight.
    assert case.friction_kn == approx(60 + 0.01 * (240 - 120), rel=0.002)
    assert case.max_displacement_mm == approx(5 / 30, rel=0.2)


def test_a_floor_with_a_slight_fall_lifts_as_a_level_one():
    heavy = {"line_load": {"line": line((0, 0), (0, 6)), "z_kn_m": -150}}
    level, falling = (
        run(floor((0, 0), (3, 0), (5, -drop)), WEIGHT, heavy).shell.cases[0] for drop in (0, 0.002)
    )
    assert falling.contact_fraction == approx(level.contact_fraction, rel=0.005)
    assert falling.contact_fraction < 0.9
    assert falling.max_displacement_mm == approx(level.max_displacement_mm, rel=0.005)


def test_a_soft_bed_on_a_wall_leaves_the_tank_as_it_was():
    water = {
        "fluid": {"surface_z_m": 3, "gradient_kpa_m": 10},
        "from_point": {"x_m": 3, "y_m": 2, "z_m": 1},
    }
    bare, bedded = (
        run(box(**bed), WEIGHT, water) for bed in ({}, {"subgrade": {"modulus_kn_m3": 100}})
    )
    assert of(bedded, "w0").my_knm_m.start == approx(of(bare, "w0").my_knm_m.start, rel=0.01)
    assert of(bedded, "base").soil_pressure_kpa.max == approx(
        of(bare, "base").soil_pressure_kpa.max, rel=0.01
    )


@pytest.mark.parametrize(
    ("load", "reason"),
    [
        ({"area_load": {"z_kpa": 6}}, "STRUCTURE_FLOATS"),
        ({"line_load": {"line": line((0, 0), (0, 6)), "z_kn_m": 40}}, "STRUCTURE_OVERTURNS"),
    ],
)
def test_friction_holds_nothing_down(load, reason):
    with pytest.raises(UnsolvableError) as raised:
        run(floor((0, 0), (8, 0), (12, -0.8)), WEIGHT, load)
    assert raised.value.reason == reason


def test_a_support_that_only_holds_it_up_leaves_friction_on_a_slope():
    def sinks(fall):
        floor = [panel("p", [(0, 0, 0), (6, 0, fall), (6, 4, fall), (0, 4, 0)], subgrade=GROUND)]
        prop = [{"point": point((3, 2, fall / 2)), "spring_z_kn_m": 2e5}]
        found = run(floor, {"self_weight": True}, supports=prop, mesh_size_m=0.5).shell.cases[0]
        return found.panels[0].deflection_mm.min, found.panels[0].mx_knm_m.max

    assert sinks(0.06) == approx(sinks(0), rel=0.02)
