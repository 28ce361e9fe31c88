"""Values near point supports, point loads and other places where elasticity has none."""

from itertools import product

import numpy as np
import pytest
from pytest import approx
from scipy.special import keip, ker

from cisterna.mechanics.material import Material
from cisterna.mechanics.meshing.outline import Outline
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.model import ShellPanel, Structure, Support
from tests.support import solve
from tests.unit.design.tanks import stored_job
from tests.unit.panels.building import circle, of, panel, point, run, slab

BED = {"modulus_kn_m3": 50000, "compression_only": False}


def kelvin_moment(load, thickness):
    """Hertz's plate on springs: the tangential moment one thickness from the load."""
    x = thickness / (30e6 * thickness**3 / 12 / 0.96 / BED["modulus_kn_m3"]) ** 0.25
    return load / (2 * np.pi) * (0.2 * ker(x) + 0.8 * keip(x) / x)


def roof(places, size):
    columns = [{"point": point(place), "fixed": ["FREEDOM_Z"]} for place in places]
    panels = [panel("p", slab(0, size, 0, size), 0.25, "SSSS")]
    return run(panels, {"pressure_kpa": 10}, supports=columns)


@pytest.mark.parametrize(
    ("outline", "place", "thickness"),
    [
        (slab(0, 30, 0, 30), (12, 12), 0.3),
        (slab(0, 12, 0, 12), (6, 6), 0.2),
        (circle(9, 24), (2, 1), 0.15),
    ],
    ids=["quadrilaterals", "at the centre", "triangles"],
)
def test_moments_are_read_one_thickness_from_a_point_load(outline, place, thickness):
    load = {"point_load": {"point": point(place), "z_kn": -600}}
    found = of(run([panel("p", outline, thickness, subgrade=BED)], load), "p")
    expected = -kelvin_moment(600, thickness)
    assert (found.mx_knm_m.min, found.my_knm_m.min) == approx((expected, expected), rel=0.02)


def test_columns_off_their_grid_cost_no_more_and_give_the_same_moments():
    grid = np.array(list(product((5.0, 10.0, 15.0), repeat=2)))
    regular = roof(grid, 20)
    scattered = roof(grid + np.random.default_rng(1).uniform(-0.05, 0.05, grid.shape), 20)
    assert scattered.shell.mesh.nodes < regular.shell.mesh.nodes < 12_000
    assert of(scattered, "p").mx_knm_m.min == approx(of(regular, "p").mx_knm_m.min, rel=0.02)


def test_a_re_entrant_corner_at_the_centre_stays_out_of_the_extremes():
    """The source is convergence: the corner's own value has no limit."""
    job = stored_job("peak_at_centre")["shell"]
    coarse, fine = (of(solve(shell=job | {"mesh_refinement": r}), "base") for r in (1, 1.5))
    for name in ("mx_knm_m", "my_knm_m", "vx_kn_m", "vy_kn_m"):
        rough, close = getattr(coarse, name), getattr(fine, name)
        assert (rough.min, rough.max) == approx((close.min, close.max), rel=0.03)


def test_a_column_at_the_middle_of_an_edge_stays_out_of_the_extremes():
    column = [{"point": point((3, 0)), "fixed": ["FREEDOM_Z"]}]
    panels = [panel("p", slab(0, 6, 0, 4), supports="FSSS")]
    coarse, fine = (of(run(panels, supports=column, mesh_refinement=r), "p") for r in (1, 2))
    assert coarse.vy_kn_m.max == approx(fine.vy_kn_m.max, rel=0.05)
    assert coarse.mx_knm_m.min == approx(fine.mx_knm_m.min, rel=0.02)
    assert abs(fine.vy_kn_m.start) > 2 * fine.vy_kn_m.max


@pytest.mark.parametrize(
    ("columns", "span"),
    [(list(product((5, 10, 15, 20), repeat=2)), 5), ([(2, 2)], 25), ([(0, 0), (25, 25)], 25)],
    ids=["a grid", "one near a corner", "on the edges"],
)
def test_the_span_on_columns_is_that_of_a_bay(columns, span):
    outline = Outline.through("p", [np.array(slab(0, 25, 0, 25), dtype=float)], 0.005)
    supports = [Support(np.array([[*place, 0.0]]), (2,), np.zeros(6)) for place in columns]
    panels = [ShellPanel(outline, 0.25, Material(30e6, 0.2))]
    joints = Joints(Structure(np.zeros(3), panels, [], supports, [], [], 0.005))
    assert joints.spans == approx([span], rel=0.01)
