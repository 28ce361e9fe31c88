"""The axes and signs that docs/conventions.md draws, against statics."""

import re

import numpy as np
import pytest
from pytest import approx

from tests.support import ROOT, named, solve

CONCRETE = {"fck_mpa": 30, "poisson_ratio": 0}
ALL_SIX = ["FREEDOM_X", "FREEDOM_Y", "FREEDOM_Z", "FREEDOM_RX", "FREEDOM_RY", "FREEDOM_RZ"]


def point(x=0, y=0, z=0):
    return {"x_m": x, "y_m": y, "z_m": z}


def cantilever_panel(load):
    """4 m along x and 1 m along y, clamped at x = 0, with its normal up."""
    panel = {
        "name": "panel",
        "thickness_m": 0.1,
        "vertices": [point(), point(4), point(4, 1), point(0, 1)],
        "supports": ["EDGE_FREE", "EDGE_FREE", "EDGE_FREE", "EDGE_CLAMPED"],
    }
    cases = [{"name": "load", "loads": load}]
    shell = {"concrete": CONCRETE, "panels": [panel], "load_cases": cases}
    return solve(shell=shell).shell.cases[0].panels[0]


def test_a_pressure_along_the_normal_stretches_the_inner_face_of_a_cantilever():
    panel = cantilever_panel([{"pressure_kpa": 2}])
    assert panel.deflection_mm.centre > 0
    assert panel.mx_knm_m.start == approx(-2 * 4**2 / 2, rel=0.01)
    assert panel.vx_kn_m.centre == approx(2 * 2, rel=0.01)


def test_forces_in_the_plane_are_positive_along_the_axes_on_the_far_cut():
    tip = {"line": {"start": point(4), "end": point(4, 1)}, "x_kn_m": 3, "y_kn_m": 2}
    panel = cantilever_panel([{"line_load": tip}])
    assert panel.nx_kn_m.centre == approx(3, rel=0.03)
    assert panel.nxy_kn_m.centre == approx(1.5 * 2, rel=0.05)


def test_a_positive_twist_shears_the_outer_face_as_a_positive_nxy_does():
    """With the corner (4, 1) pushed against the normal, d²w/dxdy < 0, and mxy is half the force."""
    corners = [(point(4, 1), -1), (point(4), 1)]
    panel = cantilever_panel([{"point_load": {"point": at, "z_kn": f}} for at, f in corners])
    assert panel.mxy_knm_m.centre == approx(0.5, rel=0.1)


def test_the_panels_of_a_box_have_the_axes_of_the_table():
    tank = {"length_m": 4, "width_m": 3, "height_m": 2, "concrete": CONCRETE}
    tank |= {"wall_thickness_m": 0.2, "base_thickness_m": 0.2, "liquid": {"depth_m": 2}}
    tank |= {"lid": {"thickness_m": 0.15, "joint": "JOINT_HINGED"}, "include_fields": True}
    tank |= {"subgrade": {"modulus_kn_m3": 40000}, "methods": ["METHOD_FEM"]}
    tank |= {
        "dividing_walls": [{"x_m": 2, "thickness_m": 0.2}, {"y_m": 1.5, "thickness_m": 0.2}],
        "mesh_refinement": 0.5,
    }
    page = (ROOT / "docs" / "conventions.md").read_text("utf-8")
    rows = re.findall(r"^\| `(\w+)`.*\| ([+−][xyz]) \| ([+−][xyz]) \| ([+−][xyz]) \|$", page, re.M)
    panels = solve(box_tank=tank).box_tank.fem.cases[0].panels
    assert {row[0] for row in rows} == {panel.name for panel in panels}
    for name, *axes in rows:
        drawn = [np.eye(3)["xyz".index(axis)] * (1 if sign == "+" else -1) for sign, axis in axes]
        assert list(named(panels, name).fields.axes) == approx(np.ravel(drawn))


@pytest.mark.parametrize(
    ("axis", "depth", "width"),
    [((1, 0, 0), (0, 0, 1), (0, 1, 0)), ((0, 0, 1), (1, 0, 0), (0, -1, 0))],
    ids=["beam", "column"],
)
def test_a_member_has_the_axes_and_signs_that_are_drawn(axis, depth, width):
    """A cantilever of 2 m, whose tip is pulled along each of its three axes and twisted."""
    axis, depth, width = np.array([axis, depth, width], float)
    tip = {"point": point(*2 * axis)}
    tip |= dict(zip(("x_kn", "y_kn", "z_kn"), 7 * axis + 3 * depth + 5 * width, strict=True))
    tip |= dict(zip(("mx_knm", "my_knm", "mz_knm"), 4 * axis, strict=True))
    bar = {"name": "bar", "start": point(), "end": tip["point"], "width_m": 0.3, "depth_m": 0.4}
    shell = {"concrete": CONCRETE, "members": [bar], "include_fields": True}
    shell |= {"supports": [{"point": point(), "fixed": ALL_SIX}]}
    shell |= {"load_cases": [{"name": "tip", "loads": [{"point_load": tip}]}]}
    found = solve(shell=shell).shell.cases[0].members[0]
    assert list(found.fields.axes) == approx([*axis, *depth, *width])
    assert (found.axial_force_kn.centre, found.torsion_knm.centre) == approx((7, 4))
    assert (found.moment_knm.start, found.lateral_moment_knm.start) == approx((6, 10))
    assert (found.shear_kn.centre, found.lateral_shear_kn.centre) == approx((-3, -5))
    assert min(found.deflection_mm.end, found.lateral_deflection_mm.end) > 0


@pytest.mark.parametrize(("start", "end", "outwards"), [(0, 4, 1), (4, 0, -1)])
def test_the_normal_of_a_meridian_is_on_the_right_of_its_way(start, end, outwards):
    wall = {"start": {"r_m": 5, "z_m": start}, "end": {"r_m": 5, "z_m": end}}
    held = {"point": {"r_m": 5}, "fixed": ["FREEDOM_R", "FREEDOM_Z", "FREEDOM_ROTATION"]}
    job = {"concrete": CONCRETE, "segments": [wall | {"name": "wall", "thickness_m": 0.1}]}
    job |= {"supports": [held], "load_cases": [{"name": "p", "loads": [{"pressure_kpa": 10}]}]}
    found = solve(revolution=job).revolution.cases[0].segments[0]
    beta_x = (3 / (5 * 0.1) ** 2) ** 0.25 * 2
    edge_wave = np.exp(-beta_x) * (np.cos(beta_x) + np.sin(beta_x))
    foot = "start" if start == 0 else "end"
    assert found.hoop_force_kn_m.centre == approx(outwards * 10 * 5 * (1 - edge_wave), rel=0.01)
    assert found.deflection_mm.centre > 0
    assert getattr(found.meridional_moment_knm_m, foot) < 0
    assert outwards * getattr(found.shear_kn_m, foot) > 0
