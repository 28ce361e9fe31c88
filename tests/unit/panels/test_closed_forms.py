"""Shells on the default mesh against closed forms, mostly from Timoshenko's Plates and Shells."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from cisterna.mechanics.meshing.regions import Region
from tests.support import warning_codes
from tests.unit.panels.building import GROUND, circle, line, of, panel, point, run, slab, wall

D = 30e6 * 0.2**3 / 12 / 0.96
BEAM = {"concrete": {"elastic_modulus_mpa": 30000, "poisson_ratio": 0}}


def test_a_simple_equilateral_triangle():
    """Section 72: with height a, w = q a⁴ / 972 D and m = (1 + ν) q a² / 54 at the centroid."""
    result = run([panel("p", circle(2, 3), supports="SSS")], include_fields=True)
    fields = of(result, "p").fields
    assert of(result, "p").deflection_mm.max == approx(1000 * 81 / 972 / D, rel=0.01)
    sums = np.add(fields.mx_knm_m, fields.my_knm_m)
    assert sums.max() / 2 == approx(1.2 * 9 / 54, rel=0.02)


def test_a_clamped_circle():
    """Section 16."""
    found = of(run([panel("p", circle(3, 96), supports="C" * 96)]), "p")
    assert found.deflection_mm.max == approx(1000 * 81 / 64 / D, rel=0.01)
    assert (found.mx_knm_m.centre, found.mx_knm_m.start) == approx((1.2 * 9 / 16, -9 / 8), rel=0.03)


def test_a_clamped_square_in_triangles(monkeypatch):
    """Table 35, for ν = 0.3."""
    monkeypatch.setattr(Region, "block_sides", None)
    concrete = {"elastic_modulus_mpa": 30000, "poisson_ratio": 0.3}
    plate = [panel("p", slab(0, 4, 0, 4), supports="CCCC")]
    result = run(plate, concrete=concrete, include_fields=True)
    found = of(result, "p")
    cells = np.reshape(found.fields.cells, (-1, 4))
    assert (cells[:, 2] == cells[:, 3]).all()
    for spread in (found.mx_knm_m, found.my_knm_m):
        assert (spread.centre, spread.max) == approx((0.0229 * 16,) * 2, rel=0.02)
        assert (spread.start, spread.end, spread.min) == approx((-0.0513 * 16,) * 3, rel=0.02)


@settings(max_examples=15)
@given(st.lists(st.floats(1.2, 3), min_size=5, max_size=9), st.booleans())
def test_any_polygon_passes_the_patch_test(radii, with_opening):
    """Held all round and heated, a plate has the same forces everywhere."""
    vertices = np.array(circle(1, len(radii))) * np.array(radii)[:, None]
    heat = {"temperature": {"uniform_celsius": 10, "difference_celsius": 5}}
    hole = circle(0.4, 5)
    panels = [panel("p", vertices, supports="C" * len(radii), openings=[hole] * with_opening)]
    panels += [panel("plug", hole)] * with_opening
    fields = of(run(panels, heat, include_fields=True, mesh_size_m=0.3), "p").fields
    assert np.array(fields.nx_kn_m) == approx(-30e6 * 0.2 * 1e-4 / 0.8)
    assert np.array(fields.my_knm_m) == approx(-D * 1.2 * 5e-5 / 0.2)
    assert np.array(fields.mxy_knm_m) == approx(0, abs=1e-6)


def test_a_free_plate_curls_without_stress():
    corners = [(0, 0), (4, 0), (0, 4)]
    holds = [["FREEDOM_X", "FREEDOM_Y", "FREEDOM_Z"], ["FREEDOM_Y", "FREEDOM_Z"], ["FREEDOM_Z"]]
    supports = [
        {"point": point(at), "fixed": fixed} for at, fixed in zip(corners, holds, strict=True)
    ]
    heat = {"temperature": {"uniform_celsius": 20, "difference_celsius": 10}}
    found = of(run([panel("p", slab(0, 4, 0, 4))], heat, supports=supports), "p")
    assert found.deflection_mm.centre == approx(1000 * 1e-4 / 0.2 * 8 / 2)
    assert (found.mx_knm_m.min, found.nx_kn_m.max) == approx((0, 0), abs=1e-6)


def test_a_point_load_on_a_simple_square():
    """Table 23: w = 0.01160 P a² / D."""
    load = {"point_load": {"point": point((2, 2)), "z_kn": 10}}
    result = run([panel("p", slab(0, 4, 0, 4), supports="SSSS")], load)
    assert of(result, "p").deflection_mm.centre == approx(1000 * 0.0116 * 160 / D, rel=0.005)
    assert result.shell.cases[0].vertical_reaction_kn == approx(-10)
    assert "POINT_SUPPORT_PEAKS" in warning_codes(result)


def test_a_line_load_and_a_line_of_springs_on_a_beam():
    """Statics: the load splits 2 to 1, and the spring shortens by its share."""
    load = {"line_load": {"line": line((2, 0), (2, 1)), "z_kn_m": -9}}
    spring = {"line": line((6, 0), (6, 1)), "spring_z_kn_m": 1500, "compression_only": True}
    found = of(
        run([panel("p", slab(0, 6, 0, 1), supports="FFFS")], load, supports=[spring], **BEAM), "p"
    )
    assert (found.mx_knm_m.min, found.mx_knm_m.centre) == approx((-12, -9), rel=1e-3)
    assert (found.vx_kn_m.start, found.vx_kn_m.end) == approx((-6, 3), rel=1e-3)


@pytest.mark.parametrize(("hinged", "expected"), [(False, -2 / 3), (True, 0.0)])
def test_a_wall_that_stands_on_part_of_a_face(hinged, expected):
    """A propped cantilever takes q l² / 8 at its foot, or nothing on a hinge."""
    panels = [
        panel("base", slab(-1, 1, -1, 2), 2.0, "CCCC"),
        panel("wall", wall((0, 0), (0, 1), 2), 0.05, "FFSF"),
    ]
    hinges = [{"panel": "wall", "at_panels": ["base"]}] * hinged
    result = run(panels, {"panels": ["wall"], "pressure_kpa": 4 / 3}, hinges=hinges, **BEAM)
    assert of(result, "wall").my_knm_m.start == approx(expected, abs=2e-3)


def test_walls_that_cross_are_joined():
    """Each arm of a cross is a cantilever off the other wall, which is far stiffer in its plane."""
    panels = [
        panel("a", wall((-2, 0), (2, 0), 1), 0.1),
        panel("b", wall((0, -0.5), (0, 0.5), 1), 1.0, "CFCF"),
    ]
    found = of(run(panels, {"panels": ["a"], "pressure_kpa": 3}, **BEAM), "a")
    assert found.mx_knm_m.centre == approx(-3 * 2**2 / 2, rel=0.005)


def test_each_panel_has_its_own_concrete():
    soft = {"elastic_modulus_mpa": 15000}
    panels = [
        panel("a", slab(0, 3, 0, 3), supports="SSSS"),
        panel("b", slab(4, 7, 0, 3), supports="SSSS", concrete=soft),
    ]
    result = run(panels)
    assert of(result, "b").deflection_mm.max == approx(2 * of(result, "a").deflection_mm.max)


def test_earth_on_a_slope_weighs_what_lies_above_it_and_its_thrust_goes_into_friction():
    panels = [
        panel("base", slab(0, 6, 0, 2), 0.5, subgrade=GROUND),
        panel("slope", [(1, 0, 0), (1, 2, 0), (3, 2, 3), (3, 0, 3)], 0.4),
    ]
    earth = {"surface_z_m": 3, "unit_weight_kn_m3": 20, "earth_pressure_coefficient": 0.5}
    load = {
        "panels": ["slope"],
        "earth": earth | {"surcharge_kpa": 10},
        "from_point": point((0, 1, 3)),
    }
    case = run(panels, load).shell.cases[0]
    assert case.vertical_reaction_kn == approx(2 * (20 * 3 + 10 * 2))
    assert case.friction_kn == approx(2 * 0.5 * (20 * 4.5 + 10 * 3))


def test_a_door_in_a_wall_takes_its_own_load_away():
    door = wall((1, 0), (2, 0), 2)
    result = run(
        [panel("p", wall((0, 0), (5, 0), 3), supports="CFFF", openings=[door])],
        {"self_weight": True},
    )
    assert result.shell.cases[0].vertical_reaction_kn == approx(25 * 0.2 * 13)
