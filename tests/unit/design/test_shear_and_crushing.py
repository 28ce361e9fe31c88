"""Shear and crushing, just inside each limit and just outside."""

import math

import numpy as np
import pytest
from pytest import approx

from cisterna.codes.en1992 import En1992
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.design import crushing
from tests.support import named, solve, warning_codes
from tests.unit.design.strips import BARS, SIDES, rules_of, strip
from tests.unit.design.tanks import (
    C35,
    EN,
    failed,
    outcome,
    steel,
    stored_job,
    tabled,
)
from tests.unit.panels.building import line, panel, slab

# Shear


@pytest.mark.parametrize("row", tabled("members", "links"))
def test_links_against_the_table(row):
    given = row["inputs"]
    for standard, own, name in (
        (Nbr6118, row["nbr"], "VRd2_kn_m"),
        (En1992, row["en"], "VRdmax_kn_m"),
    ):
        truss = standard(fck=given["fck"]).links(given["h"], given["d"], given["V_kn_m"], False, 9)
        assert truss.struts.value == approx(own[name], rel=1e-5)
        assert 1e4 * truss.area.value == approx(max(own["Asw_cm2_m2"], own["min_cm2_m2"]), rel=1e-5)


PLAIN = 0.25 * 0.7 * 3.21 / 1.4 * 1.4 * (1.2 + 40 * 12.272e-4 / 0.2) * 200
"""VRd1 of φ12.5 at 10 cm, 0.2 m deep, in C35."""


@SIDES
@pytest.mark.parametrize("pull", [0, 200, -500])
def test_given_bars_have_no_links_and_tension_counts_against_them(pull, margin, fails):
    capacity = PLAIN - 0.15 * max(pull, 0) / 0.25 * 0.2
    forces = {"design_shear_kn_m": margin * capacity, "design_axial_force_kn_m": pull}
    result = strip(effective_depth_m=0.2, bars=BARS, service_axial_force_kn_m=0, **forces)
    assert failed(result) == ["shear"] * fails


@SIDES
def test_given_links_are_checked(margin, fails):
    """(V - 0.6 fctd d) / (0.9 d fywd), with fywd = 342.5 MPa at 0.25 m."""
    shear = 0.6 * 1605 * 0.2 + 0.9 * 0.2 * 342.5e3 * 30e-4 * margin
    result = strip(effective_depth_m=0.2, bars=BARS, links_cm2_m2=30, design_shear_kn_m=shear)
    assert failed(result) == ["links"] * fails


def test_high_shear_gets_links_and_not_more_bending_steel():
    light = strip(design_moment_knm_m=15).section.tension_face
    result = strip(design_moment_knm_m=15, design_shear_kn_m=250)
    face = result.section.tension_face
    assert (face.bars, outcome(result)) == (light.bars, "PASSES")
    assert face.links_cm2_m2 == approx(12.84, abs=0.01)
    assert face.link_spacing_cm == approx(math.floor(60 * face.effective_depth_m))
    assert "LINKS_NEEDED" in warning_codes(result)


@SIDES
def test_no_links_help_struts_that_crush(margin, fails):
    result = strip(effective_depth_m=0.195, design_shear_kn_m=margin * 1131.98)
    assert failed(result) == ["shear"] * fails
    assert result.section.tension_face.provided_steel_cm2_m >= margin * 1131.98 / 2 / 43.48


@pytest.mark.parametrize(("thickness", "has_links"), [(0.199, False), (0.2, True)])
def test_en_puts_no_links_in_a_thin_slab(thickness, has_links):
    result = strip(thickness_m=thickness, design_shear_kn_m=250, rules=EN)
    assert result.section.tension_face.HasField("links_cm2_m2") == has_links
    assert failed(result) == ["shear"] * (not has_links)


@pytest.mark.parametrize("size", [None, 0.7])
def test_shear_is_read_at_its_section_whatever_the_mesh(size):
    """50 kPa over 3 m, half a thickness from the support."""
    job = stored_job("design_shear")["shell"] | {"mesh_size_m": size}
    check = named(steel(solve(shell=job).shell.design, "p", "inner y edge").checks, "shear")
    assert check.demand == approx(1.4 * 50 * (1.5 - 0.15), rel=0.01)


# Crushing


@pytest.mark.parametrize("row", tabled("members", "membranes"))
def test_a_membranes_concrete_against_the_table(row):
    force, cracked = crushing.concrete_force(*np.array(row["nx_ny_nxy"], float)[:, None])
    x, y, concrete = row["x_y_concrete"]
    assert (force[0], cracked[0]) == (approx(concrete, rel=1e-5), x + y > 0)


def test_the_sandwich_against_the_table(monkeypatch):
    monkeypatch.setattr(crushing, "_DEPTHS", 1)
    [row] = tabled("members", "sandwich")
    found = crushing.Crushing(rules_of(En1992(fck=35)), 0.3)
    found.add(
        ["c"], *(np.reshape(row["inputs"][name], (3, 1, 1)) for name in ("mx_my_mxy", "nx_ny_nxy"))
    )
    assert (found.check.demand, found.check.capacity) == approx(
        (row["outer"]["stress_mpa"], row["cracked_limit_mpa"]), rel=1e-5
    )


@SIDES
def test_a_panel_in_pure_shear_crushes_at_half_the_struts_strength(margin, fails):
    flow = margin * 12.9e3 * 0.3 / 2 / 1.4
    corners = slab(0, 1, 0, 1)
    along = [(1, 0), (0, -1), (-1, 0), (0, 1)]
    loads = [
        {
            "line_load": {
                "line": line(corners[i], corners[(i + 1) % 4]),
                "x_kn_m": flow * x,
                "y_kn_m": flow * y,
            }
        }
        for i, (x, y) in enumerate(along)
    ]
    base = panel("p", corners, 0.3, subgrade={"modulus_kn_m3": 1e4, "compression_only": False})
    job = {"concrete": C35, "panels": [base], "load_cases": [{"name": "G", "loads": loads}]}
    result = solve(shell=job | {"design": {}, "mesh_size_m": 0.25})
    assert ("crushing" in failed(result)) == fails
    zone = steel(result.shell.design, "p", "outer x span")
    assert zone.strength_steel_cm2_m == approx(1.4 * flow / 2 / 43.478, rel=1e-3)
