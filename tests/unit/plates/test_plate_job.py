import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from cisterna.errors import InvalidInputError
from tests.support import solve, warning_codes
from tests.unit.plates.jobs import job, panel, run
from tests.unit.plates.test_exact import STABLE


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        (job("FFFF"), "plate.edges: the plate is a mechanism"),
        (job("FSFF"), "plate.edges: the plate is a mechanism"),
        (job() | {"edges": {"x0": "EDGE_CLAMPED"}}, "plate.edges.x1: is missing"),
        (job(lx=401), "plate.length_x_m"),
        (job(thickness_m=4), "plate.thickness_m"),
        (job(ramps=[]), "plate.pressures"),
        (job(ramps=[(1,), (1, 0, 4.1)]), "plate.pressures.1.extent_m"),
        (job(ramps=[(1, 0, 0)]), "plate.pressures.0.extent_m"),
    ],
)
def test_bad_input_names_its_field(fields, named):
    with pytest.raises(InvalidInputError, match=named):
        solve(plate=fields)


@pytest.mark.parametrize(
    ("fields", "codes"),
    [
        (job(), set()),
        (job("FFSS", lx=0.5), set()),
        (job(thickness_m=0.7), {"THICK_PANEL"}),
        (job(thickness_m=0.02), {"LARGE_DEFLECTION"}),
        (job("CCCF"), {"SINGULAR_CORNER"}),
        (job(ramps=[(9, 9, 2.001), (-9, -9, 2)]), {"NARROW_LOAD"}),
        (job(ramps=[(0.3,), (-0.1,), (-0.2,)], method="BARES"), {"NO_LOAD"}),
        (job(concrete={"fck_mpa": 30, "unit_weight_kn_m3": 25}), {"SELF_WEIGHT_NOT_ADDED"}),
        (job(ly=3, poisson=0, method="BARES"), {"BARES_POISSON_RATIO"}),
        (job(ly=9, method="MARCUS"), {"MARCUS_BEYOND_RANGE", "HAND_METHOD_BELOW_EXACT"}),
    ],
)
def test_warnings(fields, codes):
    assert warning_codes(solve(plate=fields)) == codes


def test_coefficients_refer_to_the_peak_and_the_shorter_side():
    plate = run("CCCS", 4.5, 2.5, [(20, 0), (-6, 0, 2)]).plate
    assert plate.coefficients.pressure_kpa == approx(14)
    assert plate.coefficients.mu_y.start * 14 * 2.5**2 / 100 == approx(plate.panel.my_knm_m.start)


@settings(max_examples=30, deadline=None)
@given(
    st.sampled_from(STABLE),
    st.floats(0.2, 20),
    st.lists(
        st.tuples(st.floats(1, 50), st.floats(0, 50), st.floats(1e-6, 2)), min_size=1, max_size=3
    ),
)
def test_the_reactions_carry_the_whole_load(edges, lx, ramps):
    load = lx * sum((start + end) / 2 * extent for start, end, extent in ramps)
    assert sum(side.total_kn for side in panel(edges, lx, 2, ramps).reactions) == approx(load)
