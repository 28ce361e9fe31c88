"""Polygons and facets that stand for curves, against Timoshenko's circular plates and cylinders."""

import numpy as np
import pytest
from pytest import approx

from tests.support import solve, warning_codes
from tests.unit.design.tanks import stored_job
from tests.unit.panels.building import CONCRETE, circle, line, of, panel, run, wall

PRESSURE = {"pressure_kpa": 10}


def disc_moment(radius, sides):
    """(3 + ν) q a² / 16 at the centre of the simply supported circle of the polygon's area."""
    return 3.2 * 10 * radius**2 * np.sinc(2 / sides) / 16


def prism(radius, sides, height, thickness, supports="CFFF"):
    corners = circle(radius, sides)
    return [
        panel(f"w{i}", wall(corners[i - 1], corners[i], height), thickness, supports)
        for i in range(sides)
    ]


@pytest.mark.parametrize(("sides", "theory"), [(24, "THIN"), (24, "THICK"), (60, "THIN")])
def test_simple_sides_that_turn_bluntly_carry_a_slab_as_the_circle_does(sides, theory):
    slab = panel("p", np.round(circle(4, sides), 3), supports="S" * sides)
    found = of(run([slab], PRESSURE, theory=f"SHELL_THEORY_{theory}"), "p").mx_knm_m
    expected = disc_moment(4, sides)
    assert (found.centre, found.max) == approx((expected, expected), rel=0.005)
    assert found.min == approx(0, abs=0.02 * expected)


def test_line_supports_stand_for_a_circle_too():
    corners, fixed = circle(5, 32), ["FREEDOM_X", "FREEDOM_Y", "FREEDOM_Z"]
    ring = [{"line": line(corners[i - 1], corners[i]), "fixed": fixed} for i in range(32)]
    found = of(run([panel("p", corners)], PRESSURE, supports=ring), "p")
    assert found.mx_knm_m.centre == approx(disc_moment(5, 32), rel=0.005)


def test_a_slab_drawn_in_sectors_rests_on_the_same_circle():
    corners = circle(5, 24)
    fan = [panel(f"s{i}", [corners[i - 1], corners[i], (0, 0)], supports="SFF") for i in range(24)]
    assert of(run(fan, PRESSURE), "s0").my_knm_m.max == approx(disc_moment(5, 24), rel=0.01)


@pytest.mark.parametrize(("sides", "torsion"), [(6, 0.2023), (8, 0.2230)])
def test_obtuse_vertices_do_not_clamp_a_polygon(sides, torsion):
    """Marcus: mx + my = (1 + ν) M, where ∇² M = −q. M / (q R²) is from the membrane analogy."""
    found = of(run([panel("p", circle(5, sides), supports="S" * sides)], PRESSURE), "p")
    assert found.mx_knm_m.centre == approx(0.6 * torsion * 10 * 5**2, rel=0.02)


def test_a_hinged_round_lid_is_designed_for_the_moment_at_its_centre():
    result = solve(**stored_job("hinged_round_lid"))
    checks = [
        c for zone in result.shell.design.zones if zone.panel == "p" for c in zone.steel.checks
    ]
    moments = [value.value for check in checks for value in check.values if value.symbol == "Md"]
    assert max(moments) == approx(1.4 * disc_moment(5, 24), rel=0.01)
    lid = of(result, "p").mx_knm_m
    assert (lid.min, lid.max) == approx((0, disc_moment(5, 24)), abs=0.5)


def test_a_hinged_lid_of_more_sides_keeps_its_moments_out_of_the_wall():
    lid = panel("p", [(*corner, 2) for corner in circle(3, 30)], 0.15)
    load = PRESSURE | {"panels": ["p"]}
    result = run([lid, *prism(3, 30, 2, 0.2)], load, hinges=[{"panel": "p"}])
    found = of(result, "p").my_knm_m
    assert (found.min, found.max) == approx((0, disc_moment(3, 30)), abs=0.2)
    assert of(result, "w0").my_knm_m.end == approx(0, abs=0.2)
    assert result.shell.cases[0].equilibrium_residual < 1e-9


def test_a_tank_with_a_faceted_cone_runs_with_one_warning():
    result = solve(**stored_job("faceted_cone_roof"))
    assert [warning.code for warning in result.warnings] == ["FACETED_SURFACE"]
    assert not result.shell.mesh.thick_panels
    # By statics, from the areas of the 48 facets of each kind.
    side, apothem = 16 * np.sin(np.pi / 48), 8 * np.cos(np.pi / 48)
    wall_and_roof = 25 * (0.25 * 5 + 0.12 * np.hypot(apothem, 2) / 2)
    weight = 48 * side * (wall_and_roof + (25 * 0.3 + 50) * apothem / 2)
    assert result.shell.cases[0].vertical_reaction_kn == approx(weight, rel=1e-4)
    assert result.shell.cases[0].equilibrium_residual < 1e-9


def test_narrow_facets_are_as_thin_as_their_wall():
    tank = {"radius_m": 3, "height_m": 6, "wall_thickness_m": 0.25, "base": "WALL_BASE_FIXED"}
    exact = solve(cylinder=tank | {"concrete": CONCRETE, "liquid": {"depth_m": 6}}).cylinder
    water = {"fluid": {"surface_z_m": 6, "gradient_kpa_m": 10}}
    result = run(prism(3, 48, 6, 0.25), water, theory="SHELL_THEORY_UNSPECIFIED")
    assert warning_codes(result) == {"FACETED_SURFACE"}
    assert not result.shell.mesh.thick_panels
    assert of(result, "w0").my_knm_m.start == approx(exact.cases[0].moment_knm_m.start, rel=0.02)


def test_a_thick_round_wall_is_warned_of_once():
    result = run(prism(3, 24, 2, 0.5))
    assert sorted(w.code for w in result.warnings) == ["FACETED_SURFACE", "THICK_PANEL"]
