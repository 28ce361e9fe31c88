import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pytest import approx

from cisterna.errors import InvalidInputError
from cisterna.mechanics.limit_analysis.mechanisms import best_mechanism
from cisterna.mechanics.limit_analysis.static import lower_bound
from cisterna.mechanics.limit_analysis.wall import Foot, PlasticWall
from tests.support import solve, warning_codes

WALL = {"radius_m": 7, "height_m": 5, "base": "WALL_BASE_FIXED", "pressure_kpa": 50}


def capacity(*values):
    names = (
        "hoop_tension_kn_m",
        "hoop_compression_kn_m",
        "inner_moment_knm_m",
        "outer_moment_knm_m",
    )
    return {"capacity": dict(zip(names, values, strict=True))}


def powers(low, high):
    return st.floats(low, high).map(lambda exponent: 10**exponent)


MOMENTS = st.just(0.0) | powers(-7, 2)


@settings(max_examples=120)
@given(st.builds(PlasticWall, st.sampled_from(Foot), powers(-6, 6), MOMENTS, MOMENTS))
@example(PlasticWall(Foot.SLIDING, 1, 0, 2))
def test_the_lower_bound_never_passes_the_upper(wall):
    mechanism = best_mechanism(wall)
    assert 1 <= lower_bound(wall, mechanism.breaks) <= mechanism.bound * (1 + 1e-9)


@given(st.sampled_from(Foot), powers(0, 1.5), powers(-3.5, 0), powers(-0.4, 0.4))
def test_the_bounds_meet_on_ordinary_walls(foot, reverse, moment, ratio):
    wall = PlasticWall(foot, reverse, moment, moment * ratio)
    mechanism = best_mechanism(wall)
    assert lower_bound(wall, mechanism.breaks) == approx(mechanism.bound, rel=1e-3)


def test_closed_forms_of_scheffers_first_three_mechanisms():
    cone = best_mechanism(PlasticWall(Foot.SLIDING, 1, 1, 1))
    assert (cone.name, cone.bound, cone.breaks[0]) == (
        "C1",
        approx(1.4415, 1e-4),
        approx(0.860, 1e-3),
    )
    heights = np.linspace(0.01, 1, 10**4)
    bounds = 3 * (1 + 2 * 0.005 / heights**2) / (3 - heights)
    hinged = best_mechanism(PlasticWall(Foot.SLIDING, 20, 0.005, 0.005))
    assert (hinged.name, hinged.bound) == ("C2", approx(bounds.min()))
    assert hinged.hinges == approx([heights[bounds.argmin()]], abs=1e-3)
    assert best_mechanism(PlasticWall(Foot.FIXED, 20, 0.5, 0.5)) == (
        "C3",
        approx(6),
        (),
        (),
        (0, 1),
    )


def test_a_wall_without_bending_capacity_is_a_stack_of_rings():
    found = solve(collapse=WALL | capacity(280, 5000, 0, 0))
    assert (found.collapse.lower_bound_kpa, found.collapse.upper_bound_kpa) == approx(
        (40, 40), 1e-4
    )
    assert warning_codes(found) == {"WALL_COLLAPSES"}


def test_pressure_from_outside_swaps_both_pairs_of_capacities():
    inwards = solve(collapse=WALL | {"pressure_kpa": -50} | capacity(5000, 300, 20, 45))
    outwards = solve(collapse=WALL | capacity(300, 5000, 45, 20))
    inwards.collapse.capacity.CopyFrom(outwards.collapse.capacity)
    assert inwards.collapse == outwards.collapse
    assert warning_codes(inwards) == {"BUCKLING_NOT_CHECKED"}


@pytest.mark.parametrize("change", [{"base": "WALL_BASE_MONOLITHIC"}, {"pressure_kpa": 0}])
def test_bad_input_names_its_field(change):
    with pytest.raises(InvalidInputError, match=f"^collapse.{next(iter(change))}:"):
        solve(collapse=WALL | capacity(300, 5000, 45, 20) | change)


def test_a_monolithic_base_is_refused_with_advice():
    with pytest.raises(InvalidInputError, match="WALL_BASE_FIXED if the slab can take"):
        solve(collapse=WALL | capacity(300, 5000, 45, 20) | {"base": "WALL_BASE_MONOLITHIC"})
