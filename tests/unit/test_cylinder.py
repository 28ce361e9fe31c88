import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import solve_bvp

from cisterna.errors import InvalidInputError, UnsolvableError
from cisterna.mechanics.cylinders.wall import DEFLECTION, Wall
from cisterna.mechanics.material import Material
from cisterna.structures.cylinder.elastic import unit_rings
from cisterna.structures.cylinder.model import Base, Cylinder, Slab
from cisterna.structures.surroundings import Subgrade
from tests.support import named, solve, warning_codes

CRUZ = {
    "radius_m": 21.9,
    "height_m": 8,
    "wall_thickness_m": 0.25,
    "concrete": {"elastic_modulus_mpa": 30500},
    "base": "WALL_BASE_FIXED",
    "liquid": {"depth_m": 8},
}
SLAB = {"thickness_m": 0.18, "subgrade": {"modulus_kn_m3": 80000}}
MONOLITHIC = CRUZ | {"base": "WALL_BASE_MONOLITHIC", "slab": SLAB}
SOIL = {"unit_weight_kn_m3": 18, "height_m": 5, "earth_pressure_coefficient": 0.5}
DECAY = (3 * 0.96 / (21.9 * 0.25) ** 2) ** 0.25


def case(job, name):
    return named(solve(cylinder=job).cylinder.cases, name)


def test_a_tall_fixed_wall_matches_timoshenko():
    """Theory of Plates and Shells, section 117."""
    found = case(CRUZ | {"height_m": 200, "liquid": {"depth_m": 200}}, "liquid")
    assert found.moment_knm_m.start == approx(-2000 / (2 * DECAY**2) * (1 - 1 / (200 * DECAY)))
    assert found.base_shear_kn_m == approx(-2000 / (2 * DECAY**2) * (2 * DECAY - 1 / 200))


@pytest.mark.parametrize(("height", "times"), [(40, 1), (0, 4), (80, 4)])
def test_one_tendon_matches_hetenyis_beam_on_springs(height, times):
    """A load on an endless beam sinks P λ / 2 k, and on a free end four times that."""
    tendons = [{"height_m": height, "force_kn": 229}] * 2
    job = CRUZ | {"height_m": 80, "base": "WALL_BASE_SLIDING", "tendons": tendons}
    assert case(job, "prestress").hoop_force_kn_m.min == approx(-times * 458 * DECAY / 2)


def test_a_tendon_on_a_very_tall_wall_has_hetenyis_peaks():
    """The moment is P / 4 λ under the load, and exp(-π / 2) of that, reversed, on either side."""
    slender = {"radius_m": 0.4, "height_m": 200, "wall_thickness_m": 0.03}
    job = CRUZ | slender | {"tendons": [{"height_m": 77.7, "force_kn": 40}]}
    peak = 100 / (4 * (3 * 0.96 / (0.4 * 0.03) ** 2) ** 0.25)
    moment = case(job, "prestress").moment_knm_m
    assert (moment.min, moment.max) == approx((-peak, peak * np.exp(-np.pi / 2)), rel=1e-5)


@given(st.floats(0.5, 40), st.floats(0.02, 1), st.sampled_from([1, 2, 3]))
def test_no_point_of_a_profile_passes_the_extremes(height, fill, base):
    job = CRUZ | {"height_m": height, "base": base, "liquid": {"depth_m": fill * height}}
    found = case(job | {"profile_points": 2001}, "liquid")
    for name in ("moment_knm_m", "hoop_force_kn_m", "shear_kn_m"):
        spread, values = getattr(found, name), np.array(getattr(found.profile, name))
        slack = 1e-8 + 1e-5 * abs(values).max()
        assert spread.min - slack <= values.min() <= values.max() <= spread.max + slack


@pytest.mark.parametrize("base", [Base.SLIDING, Base.HINGED, Base.FIXED, Base.COUPLED])
def test_unit_rings_obey_maxwells_reciprocity(base):
    tank = Cylinder(Wall(21.9, 8, 0.25, Material(30.5e6, 0.2)), base, Slab(0.18, Subgrade(8e4)))
    heights = np.linspace(0, 8, 41)
    flexibility = unit_rings(tank, heights).at(heights)[DEFLECTION]
    assert flexibility == approx(flexibility.T, abs=1e-14)
    # Hetényi's 2 λ / k at the free end of a long beam.
    assert flexibility[-1, -1] == approx(2 * DECAY * 21.9**2 / (30.5e6 * 0.25), rel=1e-3)


def test_soil_with_groundwater_matches_a_numerical_solution():
    """SciPy's collocation solver on the same equation."""
    job = CRUZ | {"soil": SOIL | {"groundwater_height_m": 2}, "profile_points": 33}
    stiffness, ring = 30.5e6 * 0.25**3 / 12 / 0.96, 30.5e6 * 0.25 / 21.9**2

    def slopes(z, y):
        pressure = -9 * np.maximum(5 - z, 0) - 5 * np.maximum(2 - z, 0)
        return np.array([y[1], y[2], y[3], pressure - ring * y[0] / stiffness])

    z = np.linspace(0, 8, 161)
    exact = solve_bvp(slopes, lambda a, b: [*a[:2], *b[2:]], z, np.zeros((4, len(z))), tol=1e-6)
    profile = case(job, "soil").profile
    assert profile.moment_knm_m == approx(-exact.sol(profile.height_m)[2], abs=1e-3)
    assert profile.shear_kn_m == approx(-exact.sol(profile.height_m)[3], abs=1e-3)


def test_a_rigid_slab_fixes_the_wall_and_presses_evenly():
    """Timoshenko, section 16: a simple disc has (3 + ν) q R² / 16 at its centre."""
    slab = {"thickness_m": 5, "subgrade": {"modulus_kn_m3": 100}}
    small = {"radius_m": 2, "wall_thickness_m": 0.03}
    job = MONOLITHIC | small | {"slab": slab}
    fixed = case(CRUZ | small, "liquid").moment_knm_m.start
    assert case(job, "liquid").moment_knm_m.start == approx(fixed, rel=2e-3)
    weight = case(job, "self_weight").slab
    assert weight.soil_pressure_kpa.centre == approx(125 + 6, rel=1e-6)
    assert weight.radial_moment_knm_m.centre == approx(-3.2 * 6 * 4 / 16, rel=1e-3)
    assert weight.shear_kn_m.end == approx(6)


def test_vilardells_factors_for_the_papers_tank():
    """Equations 21 to 33 of Cruz and Cruz, evaluated independently."""
    result = solve(cylinder=MONOLITHIC | {"method": "METHOD_VILARDELL"})
    factors = [value for _, value in result.cylinder.vilardell_factors.ListFields()]
    assert factors == approx([0.590, 0.803, 0.377, 0.896], abs=5e-4)
    liquid = result.cylinder.cases[0]
    assert (liquid.moment_knm_m.start, liquid.base_shear_kn_m) == approx(
        (-100.08 * 0.590, -127.54 * 0.803), rel=2e-3
    )
    assert not result.warnings


def test_the_coupled_base_takes_its_share_of_the_fixed_bases_forces():
    """The tank and tendons of Cruz and Cruz, against an independent solution of the same model."""
    heights = [*np.linspace(0.15, 2.25, 8), 2.6, 3, 3.4, 3.9, 4.4, 5, 5.8, 6.95]
    tendons = {"tendons": [{"height_m": float(height), "force_kn": 458} for height in heights]}
    coupled, fixed = (
        np.array([(one.moment_knm_m.start, one.base_shear_kn_m) for one in result.cases[:2]])
        for result in (solve(cylinder=job | tendons).cylinder for job in (MONOLITHIC, CRUZ))
    )
    assert (coupled / fixed).ravel() == approx([0.244, 0.640, 0.245, 0.626], abs=5e-4)


def test_empty_and_full_are_sums_of_the_actions():
    job = MONOLITHIC | {"soil": SOIL, "tendons": [{"height_m": 1, "force_kn": 458}]}
    feet = {item.name: item.moment_knm_m.start for item in solve(cylinder=job).cylinder.cases}
    assert list(feet) == ["liquid", "prestress", "soil", "self_weight", "empty", "full"]
    assert feet["empty"] == approx(feet["prestress"] + feet["soil"] + feet["self_weight"])
    assert feet["full"] == approx(feet["empty"] + feet["liquid"])


@pytest.mark.parametrize(
    ("job", "code"),
    [
        (CRUZ | {"radius_m": 2}, "THICK_WALL"),
        (CRUZ | {"slab": SLAB}, "SLAB_NOT_ANALYSED"),
        (CRUZ | {"soil": SOIL | {"groundwater_height_m": 1}}, "FLOTATION_NOT_CHECKED"),
        (MONOLITHIC | {"radius_m": 8, "method": "METHOD_VILARDELL"}, "VILARDELL_OUT_OF_RANGE"),
        (MONOLITHIC | {"soil": SOIL | {"groundwater_height_m": 0.8}}, "BASE_LIFTS"),
    ],
)
def test_warnings(job, code):
    assert code in warning_codes(solve(cylinder=job))


def test_springs_that_hold_down_a_floating_tank_are_warned_of():
    anchored = SLAB | {"subgrade": {"modulus_kn_m3": 80000, "compression_only": False}}
    job = CRUZ | {"slab": anchored, "soil": SOIL | {"groundwater_height_m": 3}}
    assert "GROUND_IN_TENSION" in warning_codes(solve(cylinder=job))


def test_a_floating_cylinder_is_refused():
    with pytest.raises(UnsolvableError, match="floats"):
        solve(cylinder=MONOLITHIC | {"soil": SOIL | {"groundwater_height_m": 3}})


@pytest.mark.parametrize(
    ("job", "field"),
    [
        (CRUZ | {"wall_thickness_m": 25}, "wall_thickness_m"),
        (CRUZ | {"base": 0}, "base"),
        (CRUZ | {"method": "METHOD_VILARDELL"}, "method"),
        (MONOLITHIC | {"method": "METHOD_VILARDELL", "wall_thickness_m": 0.55}, "method"),
        (CRUZ | {"tendons": [{"height_m": 1}]}, "tendons.0.force_kn"),
        (CRUZ | {"profile_points": 10**6}, "profile_points"),
    ],
)
def test_bad_input_names_its_field(job, field):
    with pytest.raises(InvalidInputError, match=f"^cylinder.{field}:"):
        solve(cylinder=job)
