"""Each check of one layer of bars by hand, just inside its limit and just outside."""

from dataclasses import replace

import pytest
from pytest import approx

from cisterna.codes.en1992 import En1992
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.design import durability
from cisterna.design.layer import Bars
from cisterna.design.restraint import RestraintBrief, WidthMethod
from cisterna.design.section import reinforce
from tests.unit.codes.worked import SIDES, assert_check
from tests.unit.design.direct.parts import (
    AREA,
    BARS,
    BLOCK,
    EN,
    EN_RULES,
    FCTM,
    FYD,
    NBR,
    NBR_RULES,
    bar_area,
    forces,
    layer,
    moment_carried,
    only,
)

STEEL = 1e4 * AREA
TIGHT = replace(EN_RULES, standard=En1992(fck=30, tightness_class=2))


def checked(name, own, bars=BARS):
    return only(reinforce(own, bars).checks, name)


@SIDES
@pytest.mark.parametrize("load", ["moment", "tie", "both", "with hangers"])
def test_bending(load, margin, passes):
    needed = margin * AREA
    own = {
        "moment": layer(moment_carried(needed)),
        "tie": layer(6, 2000 * FYD * needed - 80),
        "both": layer(moment_carried(needed - 0.1 / FYD) + 7.5, 100),
        "with hangers": layer(moment_carried(needed - 2e-4), added_steel=2e-4),
    }[load]
    check, advice = checked("bending", own), "add_steel_or_thicken"
    assert_check(check, "bending", margin * STEEL, STEEL, "cm²/m", NBR + "17.2.2", advice)
    assert (check.passes, check.case) == (passes, "a")


LIMIT = 1000 * BLOCK * 0.072 * 0.164


def assert_zone(check, demand, capacity):
    clause, advice = NBR + "14.6.4.3", "thicken_or_raise_fck"
    assert_check(check, "compression_zone", demand, capacity, "kN·m/m", clause, advice, "capacity")


@SIDES
def test_the_neutral_axis_stays_within_its_limit(margin, passes):
    check = checked("compression_zone", layer(margin * LIMIT - 30, -400))
    assert_zone(check, margin * LIMIT, LIMIT)
    assert check.passes is passes


@SIDES
def test_concrete_that_needs_no_bars_has_no_limit_on_its_neutral_axis(margin, passes):
    force = margin * 1000 * BLOCK * 0.19
    check = checked("compression_zone", layer(0.03 * force, -force))
    assert_zone(check, 0.105 * force, 0.105 * force / margin if passes else LIMIT)
    assert check.passes is passes


@pytest.mark.parametrize(("moment", "axial", "demand"), [(-50, 0, 0), (1, 200, 0), (0.5, 0, 0.5)])
def test_the_compression_zone_is_the_other_faces_or_none(moment, axial, demand):
    assert checked("compression_zone", layer(moment, axial)).demand == approx(demand)


def stress_for(width):
    """The first formula of NBR 6118, 17.3.3.2, for bars of 10 mm."""
    return (width * 28.125 * 210e3 * FCTM / 30) ** 0.5


def moment_for(stress, steel=AREA):
    """In pure bending, with a modular ratio of 15."""
    ratio = 15 * steel / 0.2
    return 1000 * stress * steel * 0.2 * (1 - ((ratio**2 + 2 * ratio) ** 0.5 - ratio) / 3)


@SIDES
@pytest.mark.parametrize(
    ("faces", "through", "limit"),
    [
        ({}, True, 0.3),
        ({"head": 2}, False, 0.2),
        ({"head": 2}, True, 0.2),
        ({"head_behind": 2}, False, 0.3),
        ({"head_behind": 2}, True, 0.2),
    ],
)
def test_crack_width_against_the_limit_of_each_face_it_reaches(
    faces, through, limit, margin, passes
):
    bars = Bars(0.01, 0.15)
    stress, steel = stress_for(margin * limit), bars.area
    pair = (0, 2000 * stress * steel) if through else (moment_for(stress, steel), 0)
    check = checked("crack_width", layer(service=forces((0, 0), pair), **faces), bars)
    clause, advice = NBR + "17.3.3.2", "thinner_bars_or_thicken"
    assert_check(check, "crack_width", margin * limit, limit, "mm", clause, advice, rel=1e-5)
    assert (check.passes, check.case) == (passes, "b")


@pytest.mark.parametrize(("added", "left"), [(0.4, 0.6), (2, 0.01)])
def test_steel_that_another_action_uses_does_not_control_cracks(added, left):
    own = layer(service=forces((0, 10)), added_steel=added * AREA)
    assert checked("crack_width", own).formula.values["σs"][0] == approx(0.005 / (left * AREA))


@pytest.mark.parametrize(("moment", "limit"), [(16.6, 0.2), (16.7, 0.3)])
def test_a_pair_that_stands_for_others_cracks_through_if_they_may(moment, limit):
    """200 kN/m cracks it through up to 15 kN·m/m, which is nine tenths of 16.67."""
    own = layer(service=forces((moment, 200)), head_behind=2, ratio_lost=0.1)
    assert checked("crack_width", own).capacity == limit


def test_the_crack_limit_is_the_users_or_the_stricter_of_the_standards():
    assert replace(EN_RULES, liquid_crack_limit=0.25).crack_limit(5, 0.25) == 0.25
    assert replace(EN_RULES, dry_crack_limit=0.1).crack_limit(5, 0.25) == 0.1
    assert layer(rules=EN_RULES, head=5).crack_limit == approx(0.125)
    assert layer(rules=EN_RULES, head_behind=5).through_crack_limit == approx(0.125)


@SIDES
@pytest.mark.parametrize("wet", ["head", "head_behind"])
def test_a_tie_is_tight_until_it_cracks(wet, margin, passes):
    force = 250 * (margin * 0.7 * FCTM - 0.048)  # The moment gives 0.048 MPa.
    check = checked("tightness", layer(rules=TIGHT, service=forces((0.5, force)), **{wet: 2}))
    assert check.passes is passes
    if not passes:
        assert_check(check, "tightness", 50, 0, "mm", "EN 1992-3, 7.3.1 (112)", "prestress_or_line")


@SIDES
def test_a_cracked_section_is_tight_with_50_mm_in_compression(margin, passes):
    axis = 0.05 / margin
    bars = Bars(0.01, bar_area(0.01) / (axis**2 / 30 / (0.2 - axis)))
    check = checked("tightness", layer(rules=TIGHT, service=forces((40, 0)), head=2), bars)
    assert (check.demand, check.capacity) == approx((50, 1000 * axis), rel=1e-5)
    assert check.passes is passes


def test_tightness_is_for_the_face_in_tension_of_a_panel_that_holds_liquid():
    assert checked("tightness", layer(rules=TIGHT, service=forces((-1, 900)), head=2)).passes
    assert not checked("tightness", layer(rules=TIGHT, service=forces((0, 900)), head=2)).passes
    dry = reinforce(layer(rules=TIGHT, service=forces((0, 900))), BARS)
    assert "tightness" not in [check.name for check in dry.checks]


# Detailing


def giving(steel, diameter=0.01):
    return Bars(diameter, bar_area(diameter) / (steel / 1e4))


@SIDES
@pytest.mark.parametrize(("two_way", "least"), [(False, 3.75), (True, 0.67 * 3.75)])
def test_minimum_steel(two_way, least, margin, passes):
    check = checked("minimum_steel", layer(two_way_span=two_way), giving(least / margin, 0.008))
    clause = NBR + "17.3.5.2.1 and 19.3.3.2"
    assert_check(check, "minimum_steel", least, least / margin, "cm²/m", clause, "add_steel")
    assert check.passes is passes


def test_hangers_add_to_the_minimum():
    assert checked("minimum_steel", layer(added_steel=1e-4)).demand == approx(4.75)


@SIDES
def test_maximum_steel(margin, passes):
    check, clause = checked("maximum_steel", layer(), giving(50 * margin)), NBR + "17.3.5.2.4"
    assert_check(check, "maximum_steel", 50 * margin, 50, "cm²/m", clause, "thicken", "capacity")
    assert check.passes is passes


@SIDES
def test_greatest_and_least_spacing(margin, passes):
    wide = checked("spacing", layer(), Bars(0.01, 0.2 * margin))
    assert_check(wide, "spacing", 20 * margin, 20, "cm", NBR + "20.1", "closer_bars", "capacity")
    close = checked("clear_spacing", layer(), Bars(0.01, 0.035 / margin))
    assert_check(close, "clear_spacing", 3.5, 3.5 / margin, "cm", NBR + "18.3.2.2", "thicker_bars")
    assert wide.passes is close.passes is passes


@SIDES
@pytest.mark.parametrize(
    ("thickness", "cover", "fields", "limit", "clause"),
    [
        (0.25, 0.045, {}, 31.25, NBR + "20.1"),
        (0.25, 0.015, {"outer_layer": 0.008}, 23, NBR + "7.4.7.5"),
        (0.13, 0.045, {"outer_layer": 0.008}, 12, "good practice"),
        (0.13, 0.06, {"depth": 0.1}, 16.25, NBR + "20.1"),
    ],
)
def test_bar_diameter(thickness, cover, fields, limit, clause, margin, passes):
    own = layer(rules=replace(NBR_RULES, cover=cover), thickness=thickness, **fields)
    check, bar = checked("bar_diameter", own, Bars(margin * limit / 1000, 0.1)), margin * limit
    assert_check(check, "bar_diameter", bar, limit, "mm", clause, "thinner_bars", "capacity")
    assert check.passes is passes


def test_bars_that_do_not_fit_fail_and_keep_a_lever_arm():
    steel = reinforce(layer(thickness=0.08), BARS)
    assert only(steel.checks, "bar_diameter").capacity == 0
    assert 0.04 < steel.depth < 0.041


@SIDES
def test_room_between_a_walls_curtains(margin, passes):
    own = layer(thickness=0.192 / margin, outer_layer=0.006, inner_layer=0.01)
    check = checked("room", own)
    assert_check(check, "room", 192, 192 / margin, "mm", "good practice", "thinner_bars")
    assert check.passes is passes


@SIDES
@pytest.mark.parametrize(
    ("head", "lined", "least"), [(None, False, 25), (2, False, 45), (2, True, 25)]
)
def test_the_cover_that_a_given_depth_leaves(head, lined, least, margin, passes):
    depth, rules = 0.245 - least / margin / 1000, replace(NBR_RULES, lined=lined)
    check = checked("durability", layer(rules=rules, depth=depth, head=head))
    assert_check(check, "durability", least, least / margin, "mm", NBR + "7.4.7", "more_cover")
    assert check.passes is passes


@SIDES
def test_the_concretes_class(margin, passes):
    rules = replace(NBR_RULES, standard=Nbr6118(fck=25 / margin))
    check, clause = durability.strength(rules), NBR + "7.4.2"
    assert_check(check, "durability", 25, 25 / margin, "MPa", clause, "stronger_concrete")
    assert check.passes is passes
    assert durability.strength(rules, is_prestressed=True).demand == 30


# Restraint


@SIDES
def test_the_least_steel_against_restraint(margin, passes):
    """8.72872 cm²/m is in tests/tables/checks.json."""
    own = layer(head=2, restraint=RestraintBrief().on(NBR_RULES.standard, 0.25, 4))
    check, clause = checked("restraint", own, giving(8.72872 / margin)), NBR + "17.3.5.2.2"
    assert_check(check, "restraint", 8.72872, 8.72872 / margin, "cm²/m", clause, "restraint")
    assert check.passes is passes


@SIDES
def test_the_width_of_a_restraint_crack_which_goes_through(margin, passes):
    """By tests/tables/checks.json, 11.2742 cm²/m gives 0.2 mm."""
    rules = replace(EN_RULES, standard=En1992(fck=35), liquid_crack_limit=0.2 / margin)
    brief = RestraintBrief(
        method=WidthMethod.EN_1992_3, early_drop=25, expansion=1e-5, drying=1.5e-4
    )
    own = layer(rules=rules, head_behind=2, restraint=brief.on(rules.standard, 0.25, 4))
    found = reinforce(own, giving(11.2742, 0.0125)).checks
    least, width = (check for check in found if check.name == "restraint")
    clause = "EN 1992-3, annex M"
    assert_check(width, "restraint", 0.2, 0.2 / margin, "mm", clause, "restraint", rel=1e-5)
    assert (least.formula.clause, width.passes) == (EN + "7.3.2", passes)


@pytest.mark.parametrize(("method", "steel"), [(None, 8.02491), (WidthMethod.EN_1992_3, 11.2742)])
def test_the_steel_that_restraint_needs(method, steel):
    """Both are in tests/tables/checks.json."""
    rules = replace(EN_RULES, standard=En1992(fck=35), liquid_crack_limit=0.2)
    brief = RestraintBrief(method=method, early_drop=25, expansion=1e-5, drying=1.5e-4)
    own = layer(rules=rules, head_behind=2, restraint=brief.on(rules.standard, 0.25, 4))
    assert 0.99999 * steel <= reinforce(own, Bars(0.0125, 0.1)).restraint_steel < 1.002 * steel
    assert reinforce(layer(), BARS).restraint_steel is None


def test_nbrs_steel_for_restraint_follows_the_bar_and_the_limit():
    own = layer(head=2, restraint=RestraintBrief().on(NBR_RULES.standard, 0.25, 4))
    assert reinforce(own, BARS).restraint_steel == approx(8.72872)
