"""The areas of NBR 6118, 14.7.6.1, by plane geometry."""

import numpy as np
import pytest
from pytest import approx

from cisterna.codes.nbr6118_tributary import CLAMPED as C
from cisterna.codes.nbr6118_tributary import FREE as F
from cisterna.codes.nbr6118_tributary import SIMPLE as S
from cisterna.codes.nbr6118_tributary import tributary_breaks, tributary_widths

ROOT_3 = 3**0.5


@pytest.mark.parametrize(
    ("size", "rates", "y", "widths"),
    [
        ((4, 6), (S, S, S, S), 0.5, (0.5, 0.5, 3, 0)),
        ((4, 6), (S, S, S, S), 2.9, (2, 2, 0, 0)),
        ((4, 6), (S, S, C, C), 5, (1 / ROOT_3, 1 / ROOT_3, 0, 4 - 2 / ROOT_3)),
        ((4, 6), (C, S, C, S), 1, (1, 1 / ROOT_3, 3 - 1 / ROOT_3, 0)),
        ((4, 6), (S, S, F, F), 1, (2, 2, 0, 0)),
        ((4, 6), (F, C, F, F), 1, (0, 4, 0, 0)),
        ((4, 6), (F, F, S, S), 4, (0, 0, 0, 4)),
        ((4, 6), (S, F, F, S), 5, (1, 0, 0, 3)),
    ],
)
def test_a_cut_is_shared_by_lines_from_the_corners(size, rates, y, widths):
    assert tributary_widths(*size, rates, np.array([y], float))[:, 0] == approx(widths)


@pytest.mark.parametrize(
    ("size", "rates", "breaks"),
    [
        ((4, 7), (S, S, S, S), [0, 2, 3.5, 5, 7]),
        ((2, 9), (S, S, C, C), [0, ROOT_3, 4.5, 9 - ROOT_3, 9]),
        ((9, 2), (S, S, S, S), [0, 1, 2]),
        ((4, 6), (F, F, C, S), [0, 6 * ROOT_3 / (1 + ROOT_3), 6]),
        ((4, 6), (S, S, F, F), [0, 6]),
    ],
)
def test_the_widths_kink_where_those_lines_meet(size, rates, breaks):
    assert sorted(set(tributary_breaks(*size, rates))) == approx(breaks)
