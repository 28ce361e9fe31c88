"""Works a formula's text as a reader of the report would, and compares checks with hand values."""

import math
import re

import numpy as np
import pytest
from pytest import approx

from cisterna.wording import catalogue

ENGLISH = catalogue("en")
SIDES = pytest.mark.parametrize(("margin", "passes"), [(0.999, True), (1.001, False)])
"""A load just inside a limit, and just outside."""

# In MN and m, so that the standards' empirical formulas get their stresses in MPa.
_UNITS = {"": 1, "%": 0.01, "°": math.pi / 180, "MPa": 1, "m": 1, "cm": 0.01, "mm": 1e-3}
_UNITS |= dict.fromkeys(("kN", "kN/m", "kN·m", "kN·m/m"), 1e-3)
_UNITS |= dict.fromkeys(("cm²", "cm²/m", "cm²/m²"), 1e-4) | {"m²/m": 1, "m²": 1, "kPa": 1e-3}
_NOTATION = {
    r"sin²(\([^)]*\))": r"sin\1**2",
    r"cot (\([^)]*\))": r"(1/tan\1)",
    r"√(\d+)": r"sqrt(\1)",
    r"√\(": "sqrt(",
    r"(\d) mm\b": r"\1e-3",
    r"(\d) m\b": r"\1",
}
_SIGNS = str.maketrans(
    {"·": "*", "−": "-", "²": "**2", "³": "**3", "[": "(", "]": ")", "∛": "cbrt", "π": "pi"}
)
_NAMES = {name: getattr(math, name) for name in ("sin", "tan", "sqrt", "cbrt", "pi")}


def evaluate(formula, unit, beside=()):
    """The formula's text, worked with its values and their units. Those `beside` it are unused."""
    symbols = re.compile(r"\{([^}]*)\}")
    assert set(symbols.findall(formula.text)) == set(formula.values) - set(beside)
    numbers = {
        symbol: np.asarray(value).item() * _UNITS[own]
        for symbol, (value, own) in formula.values.items()
    }
    text = symbols.sub(lambda match: f"({numbers[match[1]]!r})", formula.text)
    for pattern, python in _NOTATION.items():
        text = re.sub(pattern, python, text)
    return eval(text.translate(_SIGNS), dict(_NAMES)) / _UNITS[unit]


def assert_worked(worked, expected, unit, clause, rel=1e-6):
    assert worked.value == approx(expected, rel=rel)
    assert evaluate(worked.formula, unit) == approx(expected, rel=rel)
    assert worked.formula.clause == clause


def assert_check(
    check, name, demand, capacity, unit, clause, advice, shows="demand", rel=1e-6, beside=()
):
    """`shows` is the side of the check that its formula works out."""
    assert (check.name, check.unit, check.formula.clause) == (name, unit, clause)
    assert (check.demand, check.capacity) == approx((demand, capacity), rel=rel)
    assert evaluate(check.formula, unit, beside) == approx(getattr(check, shows), rel=1e-6)
    assert check.advice == advice
    assert f"advice.{advice}" in ENGLISH


def said(notice):
    """A notice's key and values, once its wording is known to exist."""
    assert notice.key in ENGLISH
    return notice.key, dict(notice.values)
