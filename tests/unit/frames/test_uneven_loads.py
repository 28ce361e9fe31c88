"""Loads that vary, and loads on a region, against their integrals by hand."""

import numpy as np
import pytest
import shapely
from pytest import approx

from cisterna.errors import InvalidInputError
from tests.support import solve
from tests.unit.frames.framing import DESIGN, case_of, member
from tests.unit.frames.test_releases import ENDS, A, B, wrench
from tests.unit.panels.building import GROUND, job, line, panel, point, run, slab, wall

PLATE = panel("p", slab(0, 4, -1, 1), supports="FFFC")
"""Its one reaction is about the origin."""
DOWN = {"area_load": {"z_kpa": -1000}}


def region(*vertices):
    return {"region": {"vertices": [point(vertex) for vertex in vertices]}}


def varying(*samples):
    return {"varying_load": {"samples": [{"point": point(p), "load": q} for p, q in samples]}}


def total(*loads, plate=PLATE):
    return -wrench(run([plate], *loads).shell.cases[0].reactions[0])


def test_a_triangular_line_load_on_a_fixed_beam():
    """Roark, table 8.1, case 2d."""
    load = {"line_load": {"line": line(B, A), "z_kn_m": -10, "end_z_kn_m": 0, "mx_knm_m": 2}}
    load["line_load"]["end_mx_knm_m"] = 0
    case = case_of([member("b", A, B)], ENDS, load)
    assert wrench(case.reactions[0]) == approx([0, 0, 9, -2, -12, 0], abs=1e-6)


def test_a_varying_line_load_on_a_panel():
    load = {"line": line((1, 0.5), (4, 0.5)), "end_z_kn_m": -10, "end_my_knm_m": 2}
    assert total({"line_load": load}) == approx([0, 0, -15, -7.5, 48, 0], abs=1e-6)


def test_a_varying_line_load_counts_in_stability_as_its_resultant():
    def pressure(load):
        base = [panel("p", slab(0, 4, -1, 1), subgrade=GROUND)]
        result = run(base, {"self_weight": True}, load, stability={})
        return result.shell.stability[0].max_pressure_kpa

    sloping = {"line_load": {"line": line((1, 0), (4, 0)), "end_z_kn_m": -10}}
    assert pressure(sloping) == approx(
        pressure({"point_load": {"point": point((3, 0)), "z_kn": -15}})
    )


@pytest.mark.parametrize(
    "ring",
    [
        [(1.01, 0.3), (1.03, 0.3), (1.02, 0.33)],
        [(1, -2), (5, -2), (5, 0.7), (2.51, 0.7), (2.5, -0.6), (2.49, 0.7), (1, 0.9)],
    ],
)
def test_a_region_gives_its_area_and_centre(ring):
    loaded = shapely.Polygon(ring).intersection(shapely.box(0, -1, 4, 1))
    (x, y), weight = loaded.centroid.coords[0], 1000 * loaded.area
    found = total(DOWN | region(*[(*at, 7) for at in ring]))
    assert found[2:5] == approx([-weight, -weight * y, weight * x], rel=1e-5)


def test_a_region_is_seen_along_its_own_normal():
    sloping = region((1, 0, 1), (1, 0.5, 1), (2, 0.5, 0), (2, 0, 0))
    assert total(DOWN | sloping)[[2, 4]] == approx([-1000, 1000])
    edge_on = region(*wall((1, 0), (2, 0), 1, -1))
    assert total(DOWN | edge_on)[[2, 4]] == approx([-2000, 3000])


def test_a_fluid_ends_within_a_region():
    standing = panel("w", wall((-2, 0), (2, 0), 3), supports="CFFF")
    load = {"fluid": {"surface_z_m": 1.03, "gradient_kpa_m": 10}}
    found = total(load | region(*wall((-1, 0), (1, 0), 2, 0.7)), plate=standing)
    assert found[[1, 3]] == approx(np.array([-1, 0.81]) * 10 * 0.33**2, rel=1e-6)


def test_a_varying_load_is_linear_on_both_sides_of_zero():
    load = varying(
        ((0, 0, 5), {"z_kpa": 3}), ((1, 0, 5), {}), ((0, 1, 5), {"z_kpa": 3, "x_kpa": 6})
    )
    assert total(load) == approx([0, 0, -24, 0, 80, -16], abs=1e-5)
    assert total(load | region(*slab(1, 3, 0, 1))) == approx([6, 0, -6, -3, 14, -4], abs=1e-5)


@pytest.mark.parametrize(("kpa", "is_missing"), [(5, False), (3000, True)])
def test_a_small_heavy_patch_is_not_passed_in_silence(kpa, is_missing):
    load = {"pressure_kpa": -kpa} | region(*slab(1.9, 2.1, 1.9, 2.1))
    result = solve(shell=job([panel("p", slab(0, 4, 0, 4), supports="SSSS")], load, **DESIGN))
    assert any(one.check == "punching" for one in result.verdict.missing) == is_missing


@pytest.mark.parametrize(
    ("load", "field"),
    [
        (DOWN | region(*slab(5, 6, 0, 1)), "region"),
        (DOWN | region((0, 0), (1, 1), (1, 0), (0, 1)), "region.vertices"),
        (DOWN | region((0, 0), (1, 0), (1, 1, 1), (0, 1)), "region.vertices"),
        ({"temperature": {}} | region(*slab(0, 1, 0, 1)), "region"),
        (varying((A, {}), (B, {})), "varying_load.samples"),
        (varying((A, {}), (B, {}), ((1, 0), {})), "varying_load.samples"),
    ],
)
def test_bad_input_names_its_field(load, field):
    with pytest.raises(InvalidInputError, match=f"loads.0.{field}"):
        total(load)
