from itertools import product

import numpy as np
import pytest
from pytest import approx

from cisterna.mechanics.material import Material
from cisterna.mechanics.plates.exact import solve_exact
from cisterna.mechanics.plates.model import Edges, Plate
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.mechanics.ramp import Ramp
from tests.unit.plates.jobs import panel, values

STABLE = ["".join(letters) for letters in product("FSC", repeat=4) if Edges.of(letters).stable]


def exact(edges, lx, ly, ramps, poisson=0.2, refinement=1.0):
    """For a bending stiffness of 1."""
    material = Material(12 * (1 - poisson**2), poisson)
    pressure = Pressure.of([Ramp(*ramp) for ramp in ramps], ly)
    return solve_exact(Plate(lx, ly, 1.0, material, Edges.of(edges), pressure), refinement)


def moments(solution):
    return np.array([solution.bending_x.spread, solution.bending_y.spread, solution.mxy])


def test_simple_square_matches_timoshenko():
    """Theory of Plates and Shells, table 8; the corner force 0.065 is twice the twisting moment."""
    plate = exact("SSSS", 1, 1, [(1, 1, 1)], 0.3)
    assert plate.deflection.centre == approx(0.00406, rel=2e-3)
    assert plate.bending_x.spread.centre == approx(0.0479, rel=2e-3)
    assert (plate.vx.start, plate.vy.end) == approx((0.338, -0.338), rel=2e-3)
    assert plate.mxy.max == approx(0.065 / 2, rel=2e-3)


def test_clamped_square_matches_timoshenko():
    """Theory of Plates and Shells, table 35."""
    plate = exact("CCCC", 1, 1, [(1, 1, 1)], 0.3)
    assert plate.bending_x.spread.start == approx(-0.0513, rel=1e-3)
    assert plate.deflection.max == approx(0.00126, rel=5e-3)


def test_a_free_edge_matches_timoshenko():
    """Theory of Plates and Shells, table 42."""
    plate = exact("SSSF", 1, 1, [(1, 1, 1)], 0.3)
    assert plate.deflection.end == approx(0.01286, rel=2e-3)
    assert plate.bending_x.spread.max == approx(0.112, rel=5e-3)


@pytest.mark.parametrize(
    "ramps",
    [
        [(10, 0, 2.3), (-6, 0, 1.1)],
        [(5, 5, 0.02)],
        [(5, 5, 1.51), (-5, -5, 1.5)],
        [(5, 5, 4), (-5, -5, 3.98)],
        [(3, 1, 1e-6), (4, 2, 2.0), (1, 1, 2.000001), (2, 0, 3.999999)],
    ],
)
def test_partial_pressures_match_naviers_series(ramps):
    a, b = 3.0, 4.0
    alpha, beta = np.arange(1, 600, 2) * np.pi / a, np.arange(1, 4000) * np.pi / b
    along_y = sum(
        (start - end * np.cos(beta * e)) / beta + (end - start) * np.sin(beta * e) / (e * beta**2)
        for start, end, e in ramps
    )
    w = np.outer(4 / (a * alpha), 2 / b * along_y) / np.add.outer(alpha**2, beta**2) ** 2
    x = np.linspace(0, a / 2, 61)
    y = np.r_[b / 2, np.linspace(0, b, 201), *(np.linspace(e - 0.02, e, 21) for *_, e in ramps)]
    sines_x, sines_y = np.sin(np.outer(x, alpha)), np.sin(np.outer(beta, y.clip(0)))
    plate = exact("SSSS", a, b, ramps)
    for spread, weights in (
        (plate.deflection, 1),
        (plate.bending_x.spread, np.add.outer(alpha**2, 0.2 * beta**2)),
        (plate.bending_y.spread, np.add.outer(0.2 * alpha**2, beta**2)),
    ):
        field = sines_x @ (w * weights) @ sines_y
        assert (spread.centre, spread.min, spread.max) == approx(
            (field[-1, 0], field.min(), field.max()), rel=5e-3, abs=1e-4 * abs(field).max()
        )


@pytest.mark.parametrize("lx", [0.01, 1, 100])
@pytest.mark.parametrize("extent", [0.003, 0.4, 0.9995])
def test_without_poisson_a_cantilever_is_a_beam(lx, extent):
    plate = exact("FFCF", lx, 1, [(1, 1, extent)], poisson=0)
    assert plate.bending_y.spread.min == approx(-(extent**2) / 2, rel=2e-3)
    assert plate.vy.start == approx(extent, rel=2e-3)
    assert plate.deflection.end == approx(extent**3 * (4 - extent) / 24, rel=2e-3)


def test_a_long_wall_is_a_propped_beam_at_its_middle():
    plate = exact("CCCS", 100, 1, [(1, 0, 1)])
    assert plate.bending_y.spread.start == approx(-1 / 15, rel=1e-3)
    assert (plate.vy.start, plate.vy.end) == approx((0.4, -0.1), rel=1e-3)


def test_two_adjacent_simple_edges_carry_the_load_by_twisting():
    """By reciprocity with pure twist, the free corner sinks p·a²·b²/(8·D·(1 - ν))."""
    assert exact("SFSF", 2, 3, [(1, 1, 3)]).deflection.max == approx(36 / 6.4, rel=1e-4)


@pytest.mark.parametrize("edges", [edges for edges in STABLE if edges[0] <= edges[1]])
def test_no_design_value_depends_on_the_splines(edges):
    usual, fine = (exact(edges, 2, 1, [(1, 0, 0.8)], refinement=finer) for finer in (1, 1.4))
    assert moments(usual) == approx(moments(fine), rel=5e-3, abs=5e-4 * abs(moments(fine)).max())
    shears = np.array([fine.vx, fine.vy])
    assert np.array([usual.vx, usual.vy]) == approx(shears, abs=0.02 * abs(shears).max())


def test_round_off_spares_a_long_strip_with_a_kink_at_its_free_end():
    """By reciprocity with pure twist, as above."""
    plate = exact("SFSF", 1, 100, [(1, 0, 99.9955)])
    assert plate.deflection.max == approx(100 * 99.9955**2 / 12 / (1.6 * 100), rel=1e-3)


def test_a_kink_next_to_an_edge_does_not_disturb_the_shear():
    whole, nearly = (exact("CCFS", 2, 1, [(1, 1, extent)]) for extent in (1, 0.997))
    assert nearly.vx == approx(whole.vx, abs=5e-3 * whole.vx.max)


def test_turning_a_plate_swaps_its_directions():
    upright, turned = panel("CSFC", 3, 4), panel("FCCS", 4, 3)
    assert values(upright.mx_knm_m) == approx(values(turned.my_knm_m), abs=1e-6)
    assert values(upright.vy_kn_m) == approx(values(turned.vx_kn_m), abs=1e-4)
