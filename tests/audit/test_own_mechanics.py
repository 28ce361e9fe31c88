"""The audit's own mechanics, against closed forms."""

import numpy as np
from pytest import approx

from tests.audit import jobs
from tests.audit.combinations import combinations
from tests.audit.cracks import face_strains
from tests.audit.disc import Disc
from tests.audit.rules import Rules
from tests.audit.strength import strength_utilisation
from tests.audit.strips import Bars, Section
from tests.audit.tanks import random_tank

NBR = Rules("STANDARD_NBR_6118_2014", fck=30, fyk=500)
BARS, NONE = Bars(0.016, 0.1, 0.25), Bars(1e-6, 1, 0.25)


def test_strength_in_bending_is_that_of_the_rectangular_block():
    pull = BARS.area * 500e3 / 1.15
    moment = pull * (0.25 - pull / (0.85 * 30e3 / 1.4) / 2)
    pairs = np.array([moment, -moment]), np.zeros(2)
    assert strength_utilisation(Section(0.3, BARS, NONE, 0), NBR, *pairs)[0] == approx(1, rel=1e-3)
    assert strength_utilisation(Section(0.3, NONE, BARS, 0), NBR, *pairs)[1] == approx(1, rel=1e-3)


def test_strength_in_tension_and_in_compression():
    """The bars of both faces yield; or they are at 2 per mille, beside the whole concrete."""
    forces = np.array([2 * BARS.area * 500e3 / 1.15, -0.3 * 0.85 * 30e3 / 1.4 - 840e3 * BARS.area])
    found = strength_utilisation(Section(0.3, BARS, BARS, 0), NBR, np.zeros(2), forces)
    assert found == approx(1, rel=3e-3)


def test_the_cracked_section_in_bending():
    """x/d = √((nρ)² + 2nρ) − nρ, and σ = M/(As·(d − x/3))."""
    n_rho = 15 * BARS.area / 0.25
    axis = 0.25 * (np.sqrt(n_rho**2 + 2 * n_rho) - n_rho)
    outer, inner = face_strains(Section(0.3, BARS, NONE, 0), np.array([80.0]), np.zeros(1))
    assert 0.3 * inner / (inner - outer) == approx(axis, rel=1e-4)
    stress = 0.08 / BARS.area / (0.25 - axis / 3)
    assert inner + (outer - inner) * 0.25 / 0.3 == approx(stress, rel=1e-4)


def test_a_disc_on_soft_springs_bends_as_a_simply_supported_plate():
    """Timoshenko's (3 + ν)·q·R²/16 at the centre, with q the ground's even pressure."""
    disc = Disc(5, 1, 3e7, {"modulus_kn_m3": 100, "compression_only": True})
    radial, _, shear = disc.forces(pressure=0, edge_load=50, edge_moment=0)
    assert radial[0] == approx(-3.2 * 20 * 25 / 16, rel=5e-3)
    assert shear[-1] == approx(50, rel=1e-3)


def test_it_forms_as_many_combinations_as_the_design():
    rules = {"standard": "STANDARD_EN_1992"}
    soil = {"unit_weight_kn_m3": 18, "height_m": 2, "friction_angle_deg": 30, "surcharge_kpa": 5}
    _, job = random_tank(1)
    job |= {"soil": soil | {"groundwater_height_m": 0.5}, "dividing_walls": [{"x_m": 2}]}
    job |= {"design": {"rules": rules}, "mesh_refinement": 0.25}
    job.pop("lid", None)
    formed = combinations(["G", "L0", "L1", "E", "W", "S"], Rules(fck=30, fyk=500, **rules))
    assert len(formed) == len(jobs.run("box_tank", job).box_tank.design.combinations)
