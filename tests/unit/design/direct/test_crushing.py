"""The sandwich model, against EN 1992-1-1, annex F, worked by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design.crushing import Crushing, concrete_force
from tests.unit.codes.worked import SIDES, assert_check
from tests.unit.design.direct.parts import BLOCK, NBR, NBR_RULES, STRUT


@pytest.mark.parametrize(
    ("membrane", "force", "cracked"),
    [
        ((0, 0, 0), 0, False),
        ((0.2, 0.1, -0.15), 0.3, True),
        ((-400, 100, 200), 500, True),
        ((-95.5, -400, 200), 500, False),
        ((-94.5, -400, 200), 500, True),
        ((-0.4, -0.0955, 0.2), 0.5, False),
        ((-700, -100, 0), 700, False),
        ((-900, -300, 400), 1100, False),
    ],
)
def test_the_concretes_force_in_a_membrane(membrane, force, cracked):
    assert concrete_force(*np.array(membrane, float)[:, None]) == ([approx(force)], [cracked])


def crushed(*additions, rules=NBR_RULES):
    """Each addition gives, by case, the six forces mx, my, mxy, nx, ny, nxy at each point."""
    crushing = Crushing(rules, 0.3)
    for cases in additions:
        values = np.array(list(cases.values()), float).transpose(2, 0, 1)
        crushing.add(list(cases), values[:3], values[3:])
    return crushing.check


def in_shear(used):
    return (0, 0, 0, 0, 0, used * 150 * STRUT)


def squeezed(used):
    return (0, 0, 0, 0, -used * 300 * BLOCK, 0)


def twisted(used):
    """Layers of half the section are 0.15 m apart, and the struts take twice the shear."""
    return (0, 0, used * 1000 * STRUT * 0.15**2 / 2, 0, 0, 0)


@SIDES
@pytest.mark.parametrize(
    ("load", "limit"), [(in_shear, STRUT), (squeezed, BLOCK), (twisted, STRUT)]
)
def test_crushing(load, limit, margin, passes):
    check, advice = crushed({"a": [load(margin)]}), "thicken_or_raise_fck"
    assert_check(check, "crushing", margin * limit, limit, "MPa", NBR + "22.3.2", advice)
    assert check.passes is passes


@pytest.mark.parametrize("sign", [1, -1])
def test_a_moment_adds_its_couple_to_the_face_that_it_compresses(sign):
    check = crushed({"a": [(sign * 30, 0, 0, -2000, 0, 0)]})
    assert (check.demand, check.capacity) == approx((1.2 / 0.15, BLOCK))


@pytest.mark.parametrize(("cover", "depth"), [(0.045, 0.11), (0.04, 0.1), (0.09, 0.15)])
def test_a_point_takes_thin_layers_if_thicker_ones_would_crack(cover, depth):
    """The couple of mx just cancels a face's share of nx, at the thinnest layers' lever arm."""
    point = (500 * (0.3 - depth), 0, 0, -1000, -4000, 0)
    check = crushed({"a": [point]}, rules=replace(NBR_RULES, cover=cover))
    assert (check.demand, check.capacity) == approx((2 / depth, BLOCK))


@pytest.mark.parametrize("load", [in_shear, twisted])
@pytest.mark.parametrize("used", [0.51, 0.9])
def test_the_worst_point_is_found_behind_one_with_larger_forces(load, used):
    idle, decoy = (0,) * 6, (0, 0, 0, 9000, 9000, 0)
    check = crushed(
        {"a": [squeezed(used - 0.005)]},
        {"b": [idle, decoy, load(used - 0.002)], "c": [decoy, load(used), idle]},
        {"d": [squeezed(0.1)]},
    )
    assert (check.case, check.utilisation) == ("c", approx(used))


def test_a_lightly_loaded_panel_still_has_a_check_and_the_first_case_wins_a_tie():
    check = crushed({"a": [in_shear(0.1), in_shear(0.2)]}, {"b": [in_shear(0.2)]})
    assert (check.case, check.utilisation) == ("a", approx(0.2))


def test_a_point_is_as_bad_as_its_worse_face():
    check = crushed({"a": [squeezed(0.7), (100, 0, 0, -3000, 0, 0)]})
    assert check.demand == approx((1.5 + 0.1 / 0.15) / 0.15)
