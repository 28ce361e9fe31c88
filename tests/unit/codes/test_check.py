"""Utilisation, and the choice of the case that governs."""

import math

import numpy as np
import pytest
from pytest import approx

from cisterna.codes.check import ALLOWED, Check, Formula, utilisation

FORMULA = Formula("clause", "{a}·{b}", {"a": (np.array([1.0, 2.0, 3.0]), "m"), "b": (7, "kN")})


def check(demand, capacity):
    return Check("shear", demand, capacity, "kN", FORMULA, "thicken", "own")


@pytest.mark.parametrize(
    ("demand", "capacity", "used"),
    [(0.3, 4, 0.075), (0, 0, 0), (-1, 2, 0), (1, 0, 999), (1996, 2, 998), (2000, 2, 999)],
)
def test_utilisation_is_demand_over_capacity_within_bounds(demand, capacity, used):
    assert utilisation(demand, capacity) == approx(used)


@pytest.mark.parametrize(
    ("demand", "capacity", "passes"),
    [(ALLOWED, 1, True), (1 + 1e-8, 1, False), (math.nan, 1, False), (1, math.nan, False)],
)
def test_only_round_off_is_forgiven(demand, capacity, passes):
    assert check(demand, capacity).passes is passes


def test_the_worst_case_has_the_greatest_ratio_and_not_the_greatest_demand():
    many = check(np.array([0.5, 0.4, 0.9]), np.array([0.5, 0.2, 0.6]))
    worst = many.worst(["a", "b", "c"])
    assert many.ratios == approx([1, 2, 1.5])
    assert (worst.demand, worst.capacity, worst.case) == (0.4, 0.2, "b")
    assert worst.formula == Formula("clause", "{a}·{b}", {"a": (2, "m"), "b": (7, "kN")})
    assert many.worst().case == "own"


def test_a_case_with_no_capacity_or_no_number_governs():
    assert check(np.array([5, 1e-3, 0]), np.array([1, 0, 0])).worst("abc").case == "b"
    assert not check(np.array([0.5, math.nan, 0]), 1).worst().passes
