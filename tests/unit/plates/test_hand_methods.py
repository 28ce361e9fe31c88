import math
from itertools import product

import pytest
from pytest import approx

from tests.support import warning_codes
from tests.unit.plates.jobs import panel, run, values

SUPPORTED = ["".join(letters) for letters in product("SC", repeat=4)]
ONE_FREE = ["SSSF", "SSFS", "SFSS", "FSSS", "CCSF", "CCFS", "SFCC", "FSCC"]
TRIANGLES = list(product(["SSCC", "CCSS"], [(1, 0), (0, -1)]))
TRIANGLES += [("CCCS", (1, 0)), ("CCSC", (0, 1))]


@pytest.mark.parametrize("sides", [(3, 3.7), (3.7, 3)])
@pytest.mark.parametrize(("edges", "ramp"), [(e, (1, 1)) for e in SUPPORTED + ONE_FREE] + TRIANGLES)
def test_bares_finds_every_rotation_and_mirror(edges, ramp, sides):
    """Against exact theory; a printed span value lies between the centre's and the greatest."""
    table = run(edges, *sides, [ramp], 0.15, "BARES").plate
    theory = panel(edges, *sides, [ramp], 0.15)
    assert table.table_type
    for name in ("mx_knm_m", "my_knm_m"):
        read, true = getattr(table.panel, name), getattr(theory, name)
        assert (read.start, read.end) == approx((true.start, true.end), rel=0.12)
        greatest = true.max if true.centre > 0 else true.min
        assert 0.95 * abs(true.centre) <= read.centre * math.copysign(1, greatest)
        # Type 14 prints 0.95 at a ratio of 0.8, where theory gives 0.89.
        assert abs(read.centre) <= 1.08 * abs(greatest)


def test_bares_interpolates_and_reports_its_coefficients():
    """Type 1 prints 4.62 and 5.00 at ratios of 1.05 and 1.10."""
    result = run("SSSS", 4.3, 4, [(-5,)], method="BARES")
    mu = result.plate.coefficients
    assert (result.plate.table_type, mu.pressure_kpa, mu.span_m) == ("1", -5, 4)
    assert values(mu.mu_y) == approx([4.81, 0, 0, 0, 4.81])
    assert result.plate.panel.my_knm_m.min == approx(-4.81 * 5 * 16 / 100)
    assert not result.plate.panel.HasField("deflection_mm")
    assert not result.warnings


def test_bares_takes_the_extremes_from_a_free_edge():
    """Type 8 at a ratio of 0.5."""
    mu = run("CCSF", 4, 2, method="BARES").plate.coefficients.mu_x
    assert values(mu) == approx([9.28, -22.28, -22.28, -33.84, 14.44])


def test_theory_replaces_a_suspect_entry():
    """Type 5A prints 8.81 at 1.25, between 7.72 and 8.59."""
    result = run("CSCC", 4, 5, method="BARES")
    assert result.plate.coefficients.mu_x.start == approx(-7.72)
    assert "BARES_SUSPECT_ENTRY" in warning_codes(result)
    assert "BARES_SUSPECT_ENTRY" not in warning_codes(run("CSCC", 4, 5.4, method="BARES"))


@pytest.mark.parametrize(("ly", "mu"), [(4.2, 9.91), (4.21, 12.5)])
def test_the_long_panel_row_starts_past_a_ratio_of_two(ly, mu):
    result = run("SSSS", 2.1, ly, method="BARES")
    assert result.plate.coefficients.mu_x.max == approx(mu)
    assert ("BARES_BEYOND_TABLE" in warning_codes(result)) == (mu == 12.5)


def test_pressures_that_add_up_to_a_uniform_one_have_a_table():
    ramps = [(3, 0), (0, 3), (2, 2, 1.0), (-2, -2, 1.0)]
    assert run(ramps=ramps, method="BARES").plate.table_type == "1"


@pytest.mark.parametrize(
    ("method", "edges", "ly", "ramp", "code"),
    [
        ("BARES", "CCCF", 3, (1, 0), "BARES_NO_TABLE"),
        ("BARES", "CCCS", 3, (0, 1), "BARES_NO_TABLE"),
        ("BARES", "CCCS", 7, (1, 0), "BARES_NO_TABLE"),
        ("BARES", "CCCS", 3, (1, 0, 2), "BARES_NO_TABLE"),
        ("BARES", "SSSF", 0.8, (1, 1), "BARES_NO_TABLE"),
        ("MARCUS", "SSSF", 3, (1, 1), "MARCUS_NOT_APPLICABLE"),
        ("MARCUS", "SSSS", 3, (1, 0), "MARCUS_NOT_APPLICABLE"),
    ],
)
def test_a_method_that_does_not_apply_gives_way_to_exact(method, edges, ly, ramp, code):
    result = run(edges, 3, ly, [ramp], method=method)
    assert result.plate == run(edges, 3, ly, [ramp]).plate
    assert code in warning_codes(result)


def test_marcus_with_one_clamped_edge():
    """By hand: the propped strip takes 5/7 of the load."""
    mu = run("SCSS", 4, 4, method="MARCUS").plate.coefficients
    propped, simple = 5 / 7 / 14.22, 2 / 7 / 8
    assert mu.mu_x.max == approx(100 * propped * (1 - 20 / 3 * propped), rel=1e-3)
    assert mu.mu_y.max == approx(100 * simple * (1 - 20 / 3 * simple))
    assert (mu.mu_x.start, mu.mu_x.end) == approx((0, -100 * 5 / 7 / 8))


@pytest.mark.parametrize(
    ("edges", "ramp", "totals"),
    [
        ("SSSS", (1, 1), [3.75, 3.75, 2.25, 2.25]),
        ("SSCF", (1, 1), [6 - 1.125 * 3**0.5, 6 - 1.125 * 3**0.5, 2.25 * 3**0.5, 0]),
        ("CSFF", (1, 1), [12 * 3**0.5 / (1 + 3**0.5), 12 / (1 + 3**0.5), 0, 0]),
        ("FFCF", (2, 0, 1), [0, 0, 3, 0]),
        ("SSSS", (4, 0), [7.5, 7.5, 7.875, 1.125]),
    ],
)
def test_reactions_are_the_load_on_the_areas_of_nbr_6118(edges, ramp, totals):
    reactions = panel(edges, 3, 4, [ramp]).reactions
    assert [side.name for side in reactions] == ["x0", "x1", "y0", "y1"]
    assert [side.total_kn for side in reactions] == approx(totals)
    assert (4 * reactions[1].mean_kn_m, 3 * reactions[2].mean_kn_m) == approx(totals[1:3])
