"""A cylinder on ground that does not pull, and under the earth that may buckle it."""

from itertools import groupby

import numpy as np
import pytest
from numpy.polynomial import Legendre
from pytest import approx
from scipy.linalg import eigh

from cisterna.mechanics.cylinders import buckling
from cisterna.mechanics.cylinders.wall import Wall
from cisterna.mechanics.material import Material
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import named, solve, warning_codes
from tests.unit.cylinder_elements import by_elements

EARTH = {"unit_weight_kn_m3": 19, "height_m": 5, "earth_pressure_coefficient": 0.5}
TANK = {
    "radius_m": 10,
    "height_m": 6,
    "wall_thickness_m": 0.3,
    "concrete": {"fck_mpa": 35, "elastic_modulus_mpa": 30000},
    "base": "WALL_BASE_MONOLITHIC",
    "slab": {"thickness_m": 0.2, "subgrade": {"modulus_kn_m3": 40000}},
}
WET = TANK | {"soil": EARTH | {"groundwater_height_m": 1}, "liquid": {"depth_m": 5.7}}
ROCK = {"slab": {"thickness_m": 0.2, "subgrade": {"modulus_kn_m3": 1e6}}}
SQUEEZED = TANK | ROCK | {"tendons": [{"height_m": 1, "force_kn": 3000}]}


def under_groundwater(z, water=1.0, earth=1.0):
    below = np.maximum(1 - z, 0)
    return -earth * (9.5 * np.maximum(5 - z, 0) - 5 * below) - water * 10 * below


def pattern(solved):
    """Whether each ring touches, from the centre out."""
    return [touches for touches, _ in groupby(solved.pressures > 0)]


def assert_agree(case, solved):
    moments, scale = case.slab.radial_moment_knm_m, abs(solved.radial_moments).max()
    assert case.moment_knm_m.start == approx(solved.foot_moment, rel=1e-3)
    assert moments.end == approx(case.moment_knm_m.start)
    expected = np.append(solved.radial_moments, solved.foot_moment)
    assert (moments.min, moments.max) == approx((expected.min(), expected.max()), abs=2e-3 * scale)
    assert case.slab.soil_pressure_kpa.min == 0
    assert case.slab.soil_pressure_kpa.max == approx(solved.pressures.max(), rel=0.01)
    assert case.contact_fraction == approx(solved.contact_fraction, abs=2e-3)


def test_groundwater_lifts_the_centre_as_in_finite_elements():
    result = solve(cylinder=WET)
    solved = by_elements(WET, under_groundwater, 5 - 11, 45)
    assert pattern(solved) == [False, True]
    assert_agree(named(result.cylinder.cases, "empty"), solved)
    assert [w.values["case"] for w in result.warnings if w.code == "BASE_LIFTS"] == ["empty"]
    assert "GROUND_IN_TENSION" not in warning_codes(result)
    assert named(result.cylinder.cases, "full").contact_fraction == 1
    assert named(result.cylinder.cases, "soil").slab.soil_pressure_kpa.min < 0


def test_a_tendon_lifts_the_edge_as_in_finite_elements():
    solved = by_elements(SQUEEZED, np.zeros_like, 5, 45, [(1, -300)])
    assert pattern(solved) == [True, False]
    assert_agree(named(solve(cylinder=SQUEEZED).cylinder.cases, "empty"), solved)


def test_a_heavy_wall_lifts_a_ring_as_in_finite_elements():
    job = TANK | ROCK | {"wall_thickness_m": 1}
    solved = by_elements(job, np.zeros_like, 5, 150)
    assert pattern(solved) == [True, False, True]
    assert_agree(named(solve(cylinder=job).cylinder.cases, "empty"), solved)


def test_a_weightless_slab_bends_evenly():
    """Timoshenko and Woinowsky-Krieger, section 11: pure bending of a free disc."""
    job = SQUEEZED | {"concrete": TANK["concrete"] | {"unit_weight_kn_m3": 0}}
    moments = named(solve(cylinder=job).cylinder.cases, "empty").slab.radial_moment_knm_m
    assert moments.centre == approx(moments.end, rel=1e-3)


def test_an_anchored_slab_is_the_sum_of_its_actions():
    ground = {"modulus_kn_m3": 40000, "compression_only": False}
    result = solve(cylinder=WET | {"slab": {"thickness_m": 0.2, "subgrade": ground}})
    feet = {case.name: case.moment_knm_m.start for case in result.cylinder.cases}
    assert feet["empty"] == approx(feet["soil"] + feet["self_weight"])
    assert warning_codes(result) == {"GROUND_IN_TENSION"}


def design_moment(result, panel):
    zones = (zone for zone in result.cylinder.design.zones if zone.panel == panel)
    bending = (named(zone.steel.checks, "bending") for zone in zones)
    return max(value.value for check in bending for value in check.values if value.symbol == "Md")


def test_the_design_takes_the_lifted_combination():
    """Finite elements under the two that govern; the first has uplift at 98 % of the weight."""
    result = solve(cylinder=WET | {"design": {}})
    uplift = 0.98 * (5 + 2 * 45 / 10)
    light = by_elements(WET, lambda z: under_groundwater(z, 1.4, 1.4), 5 - uplift, 45)
    flooded = by_elements(WET, lambda z: under_groundwater(z, 1.4, 0), 1.4 * (5 - 11), 1.4 * 45)
    assert design_moment(result, "wall") == approx(light.foot_moment, rel=2e-3)
    assert design_moment(result, "slab") == approx(flooded.foot_moment, rel=2e-3)
    assert not result.verdict.missing


def test_a_step_of_stressing_lifts_too():
    """Finite elements under 1.4 G, and the tendon at 1.1 x 1.2 of its final force."""
    solved = by_elements(SQUEEZED, np.zeros_like, 7, 63, [(1, -396)])
    result = solve(cylinder=SQUEEZED | {"design": {}})
    assert design_moment(result, "slab") == approx(solved.foot_moment, rel=2e-3)


def critical_by_ritz(wall, waves):
    """The hoop force that buckles a wall hinged at its foot: Sanders' strains, Ritz's method."""
    radius, n, terms = wall.radius, waves, 12
    points, weights = np.polynomial.legendre.leggauss(30)
    basis = [Legendre.basis(k) * Legendre([1, 1]) for k in range(terms)]
    shapes = [
        np.array([one.deriv(order)(points) for one in basis]) * (2 / wall.height) ** order
        for order in range(3)
    ]
    u, v, w = ([np.kron(np.eye(3)[:, [own]], shape) for shape in shapes] for own in range(3))
    turn = (v[0] + n * w[0]) / radius
    stretches = u[1], (n * v[0] + w[0]) / radius, v[1] - n * u[0] / radius
    twist = (2 * n * w[1] + 1.5 * v[1] + 0.5 * n * u[0] / radius) / radius

    def product(a, b):
        return (a * weights) @ b.T

    def energy(x, y, xy):
        return product(x, x + 0.2 * y) + product(y, y + 0.2 * x) + 0.4 * product(xy, xy)

    stiffness = 12 / wall.thickness**2 * energy(*stretches) + energy(
        -w[2], n * turn / radius, twist
    )
    following = (n**2 - 1) / radius**2 * product(w[0], w[0])
    return wall.bending_stiffness / eigh(following, stiffness, eigvals_only=True)[-1]


@pytest.mark.parametrize(
    ("radius", "height", "thickness"), [(10, 6, 0.3), (30, 5, 0.3), (30, 12, 0.2), (4, 20, 0.15)]
)
def test_the_critical_hoop_force_is_near_that_of_ritzs_method(radius, height, thickness):
    wall = Wall(radius, height, thickness, Material(30e6, 0.2))
    exact = min(critical_by_ritz(wall, waves) for waves in range(2, 30))
    assert 0.8 * exact < buckling.with_foot_held(wall) < 1.1 * exact


def buried(base, radius, thickness, **soil):
    plain = {"base": base, "slab": None, "radius_m": radius, "wall_thickness_m": thickness}
    return TANK | plain | {"soil": EARTH | soil, "design": {}}


def failures(job):
    return [failure.check for failure in solve(cylinder=job).verdict.failures]


@pytest.mark.parametrize(("share", "fails"), [(0.99, False), (1.01, True)])
def test_a_sliding_wall_may_take_a_tenth_of_a_rings_critical_load(share, fails):
    """Timoshenko and Gere: 3 D / R², against 1.4 R times the mean pressure, 47.5 K x 5 / 6."""
    critical = 3 * 30e6 * 0.3**3 / (12 * 0.96) / 10**2
    coefficient = share * 0.1 * critical / (1.4 * 10 * 47.5 * 5 / 6)
    job = buried("WALL_BASE_SLIDING", 10, 0.3, earth_pressure_coefficient=coefficient)
    assert ("slenderness" in failures(job)) == fails


@pytest.mark.parametrize("base", ["WALL_BASE_HINGED", "WALL_BASE_FIXED"])
def test_only_a_thin_buried_wall_is_too_slender(base):
    assert "slenderness" not in failures(buried(base, 20, 0.25))
    assert "slenderness" in failures(buried(base, 40, 0.12))


def test_tendons_do_not_buckle_their_wall_but_earth_does_without_a_design_too():
    job = TANK | {"base": "WALL_BASE_SLIDING", "slab": None, "liquid": {"depth_m": 6}}
    job |= {"prestress": {"tendon_force_kn": 200}}
    assert solve(cylinder=job | {"soil": EARTH | {"height_m": 1}}).verdict.outcome == (
        Verdict.OUTCOME_PASSES
    )
    assert failures(job | {"soil": EARTH}) == ["slenderness"]
