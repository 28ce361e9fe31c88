"""Finite elements against closed forms for rectangular plates."""

from functools import partial

import numpy as np
import pytest
from pytest import approx

from cisterna.errors import UnsolvableError
from cisterna.mechanics.linear import factorisation
from cisterna.mechanics.shells.fields import Quantity
from cisterna.mechanics.shells.sampling import spreads
from tests.unit.shells.plates import (
    MATERIAL,
    TILTED,
    rectangle,
    solve,
    solve_and_extrapolate,
    under_pressure,
)

CENTRE, START, END, MIN, MAX = range(5)


def plain(mesh, edges):
    return spreads(solve(*under_pressure(mesh, edges)).panels)[0][0]


def extrapolated(mesh, edges):
    return spreads(solve_and_extrapolate(mesh, partial(under_pressure, edges=edges)).panels)[0][0]


def navier(a, b, thickness, thick):
    """Centre deflection and mx of a simple plate; Mindlin adds Marcus' moment over κ G t."""
    m, n = np.meshgrid(*[np.arange(1, 400, 2)] * 2)
    x, y = (m * np.pi / a) ** 2, (n * np.pi / b) ** 2
    terms = 16 / (np.pi**2 * m * n) * (-1.0) ** ((m + n) // 2 - 1) / (x + y) ** 2
    shear = 5 / 6 * MATERIAL.modulus / 2.6 * thickness
    flexibility = 1 / MATERIAL.bending_stiffness(thickness) + thick * (x + y) / shear
    return (terms * flexibility).sum(), (terms * (x + 0.3 * y)).sum()


@pytest.mark.parametrize("shape", ["quads", "triangles"])
@pytest.mark.parametrize("thick", [False, True])
def test_error_falls_with_the_square_of_the_cell_size(shape, thick):
    exact = navier(1, 1.5, 0.2, thick)[0]
    errors = [
        plain(rectangle(n, (1, 1.5), 0.2, thick, shape), "SSSS")[Quantity.DEFLECTION, CENTRE]
        - exact
        for n in (32, 64)
    ]
    assert np.log2(errors[0] / errors[1]) == approx(2, abs=0.2)


@pytest.mark.parametrize("thickness", [0.001, 0.1, 0.2, 0.4])
def test_thick_plates_match_mindlin_and_thin_ones_do_not_lock(thickness):
    found = extrapolated(rectangle(8, (1, 1.5), thickness, thick=True), "SSSS")
    deflection, moment = navier(1, 1.5, thickness, thick=True)
    assert found[Quantity.DEFLECTION, CENTRE] == approx(deflection, rel=2e-3)
    assert found[Quantity.MX, CENTRE] == approx(moment, rel=3e-3)


def test_simple_square_matches_timoshenko():
    """Theory of Plates and Shells, table 8: shear 0.338 q a, corner force 0.065 q a²."""
    found = extrapolated(rectangle(12, axes=TILTED), "SSSS")
    assert found[Quantity.MX, CENTRE] == approx(0.0479, rel=1e-3)
    assert found[Quantity.MX, START] == approx(0, abs=1e-9)
    assert found[Quantity.VX, [START, END]] == approx([0.338, -0.338], rel=5e-3)
    assert found[Quantity.MXY, MAX] == approx(0.065 / 2, rel=1e-2)


@pytest.mark.parametrize(
    ("cells", "shape", "jitter", "rel"), [(12, "quads", 0, 2e-3), (24, "mixed", 0.2, 2e-2)]
)
def test_clamped_square_matches_taylor_and_govindjee(cells, shape, jitter, rel):
    """Solution of clamped rectangular plate problems (2004)."""
    found = extrapolated(rectangle(cells, shape=shape, jitter=jitter), "CCCC")
    stiffness = MATERIAL.bending_stiffness(0.1)
    assert found[Quantity.DEFLECTION, MAX] == approx(0.00126532 / stiffness, rel=rel)
    assert found[Quantity.MY, CENTRE] == approx(0.0229051, rel=rel)
    assert found[Quantity.MY, START] == approx(-0.0513338, rel=rel)


def test_the_band_and_sparse_solvers_agree(monkeypatch):
    mesh = rectangle(20, shape="mixed", jitter=0.2)
    by_band = plain(mesh, "CSSF")
    monkeypatch.setattr(factorisation, "_BAND_UNKNOWNS", 0)
    assert plain(mesh, "CSSF") == approx(by_band, abs=1e-9)


@pytest.mark.parametrize("edges", ["FFFF", "SFFF"])
def test_a_mechanism_is_refused_by_name(edges):
    with pytest.raises(UnsolvableError, match="mechanism: panel 'plate'"):
        under_pressure(rectangle(3, axes=TILTED), edges)
