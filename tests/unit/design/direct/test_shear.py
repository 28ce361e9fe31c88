"""Shear without links and with them, by NBR 6118, 19.4.1 and 17.4.2.2, and EN 1992-1-1, 6.2.3."""

import pytest
from pytest import approx

from cisterna.design.section import reinforce
from tests.unit.codes.worked import SIDES, assert_check
from tests.unit.design.direct.parts import (
    AREA,
    BARS,
    EN_RULES,
    FCTM,
    FYD,
    NBR,
    forces,
    layer,
    only,
)

PLAIN = 200 * FCTM / 8 * 1.4 * (1.2 + 200 * AREA)
CONCRETE_SHARE = 200 * 0.6 * FCTM / 2
STRUTS = 200 * 0.27 * 0.88 * 30 / 1.4


def sheared(shear, axial=0.0, bars=BARS, **fields):
    return reinforce(layer(shears=forces((1, 0), (shear, axial)), **fields), bars)


@SIDES
@pytest.mark.parametrize(("axial", "lost"), [(0, 0), (250, 30), (-250, 0)])
def test_tension_weakens_the_concrete_and_compression_does_not_help(axial, lost, margin, passes):
    limit, advice = PLAIN - lost, "thicken_or_add_links"
    steel = sheared(margin * limit, axial, links=0)
    assert steel.passes is passes
    check = only(steel.checks, "shear")
    assert_check(check, "shear", margin * limit, limit, "kN/m", NBR + "19.4.1", advice, "capacity")
    assert (check.case, steel.links) == ("b", None)


@SIDES
def test_links_come_where_the_concrete_fails(margin, passes):
    steel = sheared(margin * PLAIN)
    assert steel.passes
    assert steel.links == (None if passes else approx((0.2 * FCTM / 500, 0.12)))


@pytest.mark.parametrize(("thickness", "has_links"), [(0.199, False), (0.2, True)])
def test_en_has_no_links_in_a_slab_under_200_mm(thickness, has_links):
    steel = sheared(200, rules=EN_RULES, thickness=thickness)
    assert steel.passes is bool(steel.links) is has_links
    assert only(steel.checks, "shear").advice == (
        "thicken_or_raise_fck" if has_links else "thicken"
    )


@SIDES
@pytest.mark.parametrize(("axial", "by_concrete"), [(0, CONCRETE_SHARE), (0.5, 0)])
def test_given_links(axial, by_concrete, margin, passes):
    shear = by_concrete + margin * 30e-4 * 180 * 342.5
    check = only(sheared(shear, axial, links=30e-4).checks, "links")
    assert_check(check, "links", 30 * margin, 30, "cm²/m²", NBR + "17.4.2.2", "more_links")
    assert (check.passes, check.case) == (passes, "b")


@SIDES
def test_the_struts(margin, passes):
    check = only(sheared(margin * STRUTS).checks, "shear")
    clause, advice = NBR + "17.4.2.2", "thicken_or_raise_fck"
    assert_check(check, "shear", margin * STRUTS, STRUTS, "kN/m", clause, advice, "capacity")
    assert check.passes is passes


@SIDES
@pytest.mark.parametrize("axial", [0, 100, -100])
def test_the_bars_hold_the_trusss_tie(axial, margin, passes):
    check = only(sheared(2000 * FYD * AREA * margin - max(axial, 0), axial).checks, "shear_tie")
    steel = 1e4 * AREA
    assert_check(check, "shear_tie", margin * steel, steel, "cm²/m", NBR + "18.3.2.4", "add_steel")
    assert check.passes is passes


def test_ens_struts_are_no_flatter_than_the_bars_can_tie():
    cot = (2000 * FYD * AREA - 100) / 300
    assert sheared(300, 100, rules=EN_RULES).links.area == approx(300 / (180 * FYD * cot))


def test_a_shear_that_needs_no_links_does_not_load_the_tie():
    own = layer(shears=forces((0, 900), (200, 0)))
    assert only(reinforce(own, BARS).checks, "shear_tie").case == "b"


@pytest.mark.parametrize(
    ("shear", "links", "needed"), [(900, None, 450 / FYD / 1000), (PLAIN, 0, AREA)]
)
def test_the_chosen_bars_give_what_shear_asks_of_them(shear, links, needed):
    steel = reinforce(layer(shears=forces((0.999 * shear, 0)), links=links))
    assert steel.passes
    assert 0.99 * needed < steel.bars.area < 1.1 * needed
