"""How checks add up to a verdict."""

import math

import pytest

from cisterna.codes.check import ALLOWED, Check, Formula
from cisterna.design.verdict import Finding, Outcome, Place, Verdict
from cisterna.notices import Notice
from tests.unit.codes.worked import said

WALL, NOTICE = Place("the wall", "wall"), Notice("SLAB_NOT_DESIGNED")


def verdict_of(**utilisations):
    verdict = Verdict()
    for name, used in utilisations.items():
        verdict.add(Finding(name, WALL, NOTICE, used))
    return verdict


@pytest.mark.parametrize(
    ("checks", "lacks", "outcome"),
    [
        ({}, False, "ANALYSIS_ONLY"),
        ({}, True, "INCOMPLETE"),
        ({"shear": ALLOWED}, False, "PASSES"),
        ({"shear": 1}, True, "INCOMPLETE"),
        ({"shear": 1.000001}, True, "FAILS"),
        ({"shear": math.nan}, False, "FAILS"),
    ],
)
def test_the_outcome(checks, lacks, outcome):
    verdict = verdict_of(**checks)
    if lacks:
        verdict.miss("punching", WALL, NOTICE)
        assert verdict.missing == [Finding("punching", WALL, NOTICE)]
    assert (verdict.outcome, verdict.passes) == (Outcome[outcome], outcome == "PASSES")


def test_detailing_counts_in_the_utilisation_only_when_it_fails():
    assert verdict_of(shear=0.6, bending=0.5, spacing=1).utilisation == 0.6
    failing = verdict_of(shear=1.1, spacing=1.3, bending=1.2)
    assert failing.utilisation == 1.3
    assert [one.check for one in failing.failures] == ["spacing", "bending", "shear"]


def test_a_failure_says_where_by_how_much_and_what_would_help():
    verdict = Verdict()
    verdict.add_check(
        WALL, Check("crack_width", 3, 2, "mm", Formula("", "", {}), "thicken", "full")
    )
    ((name, place, notice, used, _),) = verdict.failures
    assert (name, place, used) == ("crack_width", WALL, 1.5)
    values = {"place": "the wall", "check": "crack width", "demand": 3, "capacity": 2, "unit": "mm"}
    values |= {"advice": Notice("advice.thicken"), "case": "full"}
    assert said(notice) == ("DESIGN_FAILS.check", values)
