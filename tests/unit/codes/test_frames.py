"""The tilt and the braced length, by hand from EN 1992-1-1, (5.1) and (5.15)."""

import math

import pytest
from pytest import approx

from cisterna.codes import frames


@pytest.mark.parametrize(("height", "one_in"), [(0, 200), (4, 200), (6.25, 250), (25, 300)])
def test_a_taller_frame_tilts_less(height, one_in):
    assert frames.tilt(height) == approx(1 / one_in)


@pytest.mark.parametrize(
    ("k1", "k2", "product"),
    [(math.inf, math.inf, 2 * 2), (0.45, 0.15, 1.5 * 1.25), (0, 1.8, (1 + 0.1 / 0.55) * 1.8)],
)
def test_the_braced_length_goes_by_both_ends_and_none_is_quite_fixed(k1, k2, product):
    assert frames.braced_length(6, k1, k2) == approx(3 * math.sqrt(product))
