"""The anchorage of a deep beam's tie, just inside each limit and just outside."""

import math

import pytest
from pytest import approx

from tests.support import named, solve
from tests.unit.design.tanks import (
    failed,
    outcome,
    stored_job,
)


def test_a_tie_anchors_within_its_support_by_loops():
    """0.53 m of straight bar does not fit over 0.25 m."""
    result = solve(**stored_job("tie_anchorage"))
    tie, check = result.deep_beam.bottom_tie, named(result.deep_beam.checks, "tie_anchorage")
    provided = tie.bar_count * math.pi * tie.bar_diameter_mm**2 / 400
    basic = tie.bar_diameter_mm / 4000 * 434.78 / (2.25 * 1.4482)
    assert tie.loops
    assert check.demand == approx(0.7 * basic * result.deep_beam.tie_steel_cm2 / provided, rel=1e-3)
    assert (check.capacity, outcome(result)) == (approx(0.225), "PASSES")


@pytest.mark.parametrize(
    ("width", "loops", "failures"),
    [(0.8, False, []), (0.226, True, []), (0.224, True, ["tie_anchorage"])],
)
def test_a_tie_that_cannot_anchor_fails(width, loops, failures):
    """φ20 needs ten diameters at least, behind 25 mm of cover."""
    job = stored_job("tie_anchorage")["deep_beam"] | {
        "support_width_m": width,
        "bottom_load_kn_m": 70,
    }
    result = solve(deep_beam=job | {"rules": {"bar_diameters_mm": [20]}})
    assert (result.deep_beam.bottom_tie.loops, failed(result)) == (loops, failures)
