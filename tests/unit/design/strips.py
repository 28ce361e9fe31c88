"""A strip of slab with given forces, and loads just inside a limit and just outside."""

import pytest

from cisterna.design.rules import Rules
from tests.support import solve
from tests.unit.design.tanks import (
    C35,
)

BARS = {"diameter_mm": 12.5, "spacing_cm": 10}
SIDES = pytest.mark.parametrize(("margin", "fails"), [(0.995, False), (1.005, True)])


def strip(**fields):
    return solve(section={"thickness_m": 0.25, "concrete": C35, "service_moment_knm_m": 0} | fields)


def rules_of(standard, cover=0.045):
    return Rules(standard, cover, (0.01,), 0.3)
