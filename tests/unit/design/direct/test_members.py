"""Whole members: their bars, the verdict, the quantities and the result."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.analyses.shared.design import design_message, reinforcement_message
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import read_brief
from cisterna.analyses.shared.verdict import Findings
from cisterna.cli.verdicts import member_lines
from cisterna.codes.eletrobras import Condition
from cisterna.design.actions import Grouping
from cisterna.design.demands import Demands
from cisterna.design.members import layouts
from cisterna.design.members.cage import BarRow
from cisterna.design.members.choice import on_bars
from cisterna.design.members.demand import Buckling, CrossSection, MemberSpan, Role
from cisterna.design.members.designed import design_member
from cisterna.design.members.links import LinkDesign
from cisterna.design.members.truss import SpaceTruss
from cisterna.design.restraint import RestraintBrief, WidthMethod
from cisterna.design.rules import Brief
from cisterna.design.section import reinforce
from cisterna.design.verdict import Outcome
from cisterna.errors import InvalidInputError
from cisterna.report.blocks import Checked
from cisterna.report.checks import worked_checks
from cisterna.report.member_bars import every_member, worst_members
from cisterna.report.quantities import design_quantities
from cisterna.report.words import Words
from cisterna.v1 import design_pb2 as pb
from cisterna.v1.analysis_pb2 import Result
from cisterna.wording import Wording
from tests.unit.codes.worked import ENGLISH, evaluate
from tests.unit.design.direct.members import (
    BY_EN,
    BY_NBR,
    ROUND,
    SQUARE,
    TIGHT,
    X,
    cage,
    designed,
    failing,
    forces,
    loaded,
    member,
)
from tests.unit.design.direct.parts import FCTM, actions, combination, layer
from tests.unit.design.direct.test_assessment import Structure

BRIEF, SAG, FALL = Brief(BY_NBR), 4 * X * (1 - X), 1 - 2 * X
BEAM = {"m": 150 * SAG, "v": 100 * FALL, "service": {"m": 100 * SAG}}
COLUMN = {"role": Role.COLUMN, "section": SQUARE, "le": 6, "n": -800, "m": 40 - 20 * X}
PILE = {"role": Role.PILE, "section": ROUND, "n": -700, "m": 30, "v": 20, "service": {"n": -500}}
RING = {"role": Role.RING, "length": 30, "n": 420, "m": 10, "service": {"n": 300, "m": 7}}
EVERY_FORCE = {"n": -150, "v": 150, "vl": 90, "t": 15, "m": -120, "ml": 40, "le": 5}
DEEP = {"section": CrossSection(0.6, 1.2), "m": 1500 * SAG, "v": 900 * FALL, "head": 2}


def assessed(*members, brief=BRIEF):
    return Structure(Demands([], members=members)).assessed(brief)


@pytest.mark.parametrize("rules", [BY_NBR, BY_EN])
@pytest.mark.parametrize(
    "given", [BEAM, COLUMN, PILE, RING, EVERY_FORCE, DEEP, BEAM | {"section": ROUND}]
)
def test_the_chosen_bars_pass_and_each_formula_gives_its_number(rules, given):
    found = designed(replace(rules, is_usual_cover=True, restraint=RestraintBrief()), **given)
    assert not failing(found)
    for _, check in found.checks():
        beside = [
            symbol for symbol in check.formula.values if f"{{{symbol}}}" not in check.formula.text
        ]
        assert evaluate(check.formula, check.unit, beside) in (
            approx(check.demand),
            approx(check.capacity),
        )
        assert f"advice.{check.advice}" in ENGLISH


@pytest.mark.parametrize("given", [COLUMN, PILE, RING])
def test_no_lighter_symmetric_cage_passes(given):
    chosen, span = designed(**given).spans[0].cage, loaded(**given)
    stock = layouts.stock_of(span, layouts.link_sizes(span))
    for other in layouts.symmetric_cages(stock):
        if stock.weight(other) < stock.weight(chosen):
            assert not all(check.passes for check, _ in on_bars(span, other))


def test_a_simple_beam_has_the_steel_of_a_hand_design():
    """By the rectangular block, with d = 0.456, it needs 8.1 cm²; and 2.25 at least on top."""
    [span] = designed(**BEAM).spans
    assert span.cage.bottom == BarRow(3, 0.02)  # 4 φ16 are 8.04 cm², and 7 φ12.5 do not fit.
    assert designed(m=146 * SAG).spans[0].cage.bottom == BarRow(4, 0.016)
    assert (span.cage.top, span.cage.sides.bars) == (BarRow(3, 0.01), 0)
    assert span.links == (0.0063, 0.175, (2, 2))  # The least: 0.2·fctm/fywk·b = 3.48 cm²/m.
    hogging = designed(m=-150 * SAG, v=100 * FALL).spans[0].cage
    assert (hogging.top, hogging.bottom) == (span.cage.bottom, span.cage.top)


def test_a_case_that_has_the_greatest_of_no_force_may_govern():
    column = member(Role.COLUMN, SQUARE, n=-1, m=62)
    rows = [forces(n=-900), forces(n=-1, ml=62), forces(n=-10, m=60, ml=60)]
    column.add([combination(name) for name in "abc"], rows)
    found = design_member(column, BY_NBR, 2.5)
    cases = [check.case for _, check in found.checks() if check.name == "bending"]
    assert (failing(found), cases) == (set(), ["c"])


@pytest.mark.parametrize(
    ("name", "rules", "given"),
    [
        ("bending", BY_NBR, COLUMN | {"m": 300}),
        ("axial_force", BY_NBR, {"role": Role.COLUMN, "section": SQUARE, "n": -4000}),
        ("axial_force", BY_EN, RING | {"n": 4000}),
        ("compression_zone", BY_NBR, {"m": 3000}),
        ("shear", BY_NBR, {"v": 720}),
        ("shear", BY_EN, {"v": 400, "vl": 400}),
        ("torsion", BY_NBR, {"t": 90}),
        ("links", replace(BY_NBR, diameters=(0.0063, 0.025)), {"section": ROUND, "v": 400}),
        ("crack_width", replace(BY_EN, dry_crack_limit=0.05), {"service": {"n": 1500}}),
        ("tightness", TIGHT, RING | {"head": 2, "service": {"n": 330}}),
        ("slenderness", BY_NBR, COLUMN | {"le": 7.8, "n": -10}),
        ("slenderness", BY_NBR, {"le": 14, "n": -450}),
        ("least_size", BY_NBR, {"section": CrossSection(0.11, 0.4)}),
        ("least_size", BY_NBR, {"role": Role.COLUMN, "section": CrossSection(0.18, 0.18)}),
        ("clear_spacing", replace(BY_EN, cover=0.15), {}),
        ("bar_diameter", replace(BY_NBR, diameters=(0.008,)), COLUMN),
        ("durability", BY_NBR, {"head": 1}),
    ],
)
def test_each_check_fails_when_it_should(name, rules, given):
    assert name in failing(designed(rules, **given))


def test_limits_that_are_just_met_pass():
    assert not failing(designed(**COLUMN | {"le": 7.79, "n": -10}))
    assert not failing(designed(le=14, n=-150))
    assert not failing(designed(TIGHT, **RING | {"head": 2, "service": {"n": 300}}))
    assert not failing(designed(replace(BY_NBR, lined=True), head=1))
    assert not failing(designed(t=90, needs_torsion=False))
    assert designed(replace(BY_NBR, is_usual_cover=True), head=1).rules.cover == 0.05


@pytest.mark.parametrize(("reversed_by", "fails"), [(25, False), (26, True)])
def test_a_tight_member_must_not_crack_from_both_faces(reversed_by, fails):
    beam = member(head=2, service={"m": 40})
    beam.add(beam.combinations[1:], [forces(m=-reversed_by)])
    assert 25 < 700 * FCTM * 0.0125 < 26
    assert ("tightness" in failing(design_member(beam, TIGHT, 2))) == fails


def test_a_narrow_beam_must_be_braced():
    beam = member(section=CrossSection(0.15, 0.5))
    beam.spans = [MemberSpan(0, 4, None, Buckling(7.6))]
    assert failing(design_member(beam, BY_NBR, 2)) == {"slenderness"}


@pytest.mark.parametrize(
    ("given", "missing"),
    [
        ({"length": 0.99, "m": 25 * SAG, "v": 100 * FALL}, ["MEMBER_TOO_DEEP"]),
        ({"length": 1.0, "m": 25 * SAG, "v": 100 * FALL}, []),
        ({"length": 0.5, "m": 51, "v": 100}, []),
        ({"role": Role.COLUMN, "section": CrossSection(0.2, 1.01)}, ["MEMBER_TOO_DEEP.wall"]),
        ({"role": Role.COLUMN, "section": CrossSection(0.2, 1.0)}, []),
        (PILE, ["PILE_NOT_CHECKED"]),
        (PILE | {"pile_capacity": (500, 0)}, []),
    ],
)
def test_what_cannot_be_checked_leaves_the_verdict_incomplete(given, missing):
    found = assessed(member(**given))
    assert [one[2] for one in found.missing] == missing
    assert found.verdict.outcome is (Outcome.INCOMPLETE if missing else Outcome.PASSES)


def test_a_member_with_no_forces_is_not_designed():
    found = assessed(replace(member(), combinations=[], forces=[]))
    assert ([one[2] for one in found.missing], found.design.members) == (
        ["MEMBER_NOT_DESIGNED"],
        [],
    )


class OnAPile(Structure):
    """Its weight presses with 300 kN, and the wind lifts with 400."""

    def demands(self, combinations, brief):
        pile = replace(member(**PILE, pile_capacity=(300, 99)), combinations=[], forces=[])
        pile.add(combinations, [forces(n=np.dot(one.weights, (-300, 400))) for one in combinations])
        return Demands([], members=[pile])


def test_piles_take_combinations_that_cracks_do_not():
    brief = next(one for one in Condition if not one.lasts)
    usual, storm = Grouping("usual", (1, 0)), Grouping("storm", (1, 1), brief)
    found = OnAPile(actions=actions("G V", usual, storm)).assessed(BRIEF)
    assert [load for load, _ in found.design.members[0].pile_loads] == [300, 100]
    assert [(one.check, one.utilisation) for one in found.verdict.failures] == [
        ("pile_capacity", approx(100 / 99))
    ]
    factored = Grouping("storm", (1, 1.4), factored=True)
    found = OnAPile(actions=actions("G V", usual, factored)).assessed(BRIEF)
    assert [one[2:] for one in found.missing] == [("PILE_NOT_CHECKED.load", {"load": "V"})]


def test_a_ring_in_tension_warns_of_its_laps():
    found = assessed(member(**RING))
    assert (found.warnings, found.assumptions) == (["LAPS_IN_A_TIE"], ["MEMBER_BARS_UNIFORM"])


def test_members_alone_reach_the_result_and_the_report_in_portuguese():
    beam = member(**DEEP | {"head": None})
    beam.spans = [MemberSpan(0, 2, None, None), MemberSpan(2, 4, None, None)]
    found = assessed(beam, member(**COLUMN), member(**PILE, pile_capacity=(400, 0)), member(**RING))
    result = design_message(found.design, BRIEF, Findings(Wording("en"), verdict=found.verdict))
    beam, column, pile, _ = result.members
    assert [(span.start_m, span.end_m) for span in beam.spans] == [(0, 3), (3, 6)]
    assert (column.role, column.spans[0].effective_length_m) == (column.ROLE_COLUMN, 6)
    assert (pile.diameter_m, pile.pile_compression_kn, pile.utilisation) == (0.4, 500, 1.25)
    assert (pile.governing_check, pile.passes, result.passes) == ("pile_capacity", False, False)
    assert result.concrete_m3 == approx(6 * (0.72 + 0.09 + np.pi * 0.04) + 4.5)
    assert [item.span for item in result.schedule if item.place == "links"] == [1, 2, 1, 1, 1]
    assert result.formwork_m2 == approx(6 * (3 + 1.2) + 39)
    lines = member_lines(Result(shell={"design": result}), Wording("en"))
    assert lines[2] == "PILE M: 125 %, pile capacity"
    say = Words("pt-BR")
    blocks = [*worst_members(say, result.members), *every_member(say, result.members)]
    blocks += [*worked_checks(say, Checked(result)), *design_quantities(say, result)]
    assert (len(blocks) > 12, say.untranslated) == (True, set())


def test_a_member_has_its_own_concrete_cover_and_bars():
    own = {"member": "a", "cover_mm": 35, "bar_diameters_mm": [8, 16]}
    brief = read_brief(
        Reader(pb.Design(members=[own], creep_ratio=1)), {"a": 30}, {"a": 40, "b": 50}
    )
    rules = brief.rules_of_member("a")
    assert (rules.standard.fck, rules.cover, rules.diameters) == (40, 0.035, (0.008, 0.016))
    assert (rules.is_usual_cover, brief.rules_of("b").is_usual_cover, brief.creep) == (
        False,
        True,
        1,
    )
    assert [brief.rules_of(name).standard.fck for name in "ab"] == [30, 50]
    read_brief(reader := Reader(pb.Design(members=[own])), {}, {"b": 30})
    with pytest.raises(InvalidInputError, match=r"members\.0\.member: no member is named 'a'"):
        reader.finish()


def test_required_steel_takes_in_that_for_the_width_of_restraint_cracks():
    restraint = RestraintBrief(method=WidthMethod.CIRIA_C766, at_ends=True).on(
        BY_EN.standard, 0.25, None
    )
    steel = reinforce(layer(rules=BY_EN, restraint=restraint, head=2))
    found = reinforcement_message(steel, Wording("en"))
    assert found.required_steel_cm2_m == found.restraint_steel_cm2_m > steel.demand_of("restraint")


def checks_of(rules=BY_NBR, **given):
    """Demand and capacity, by name."""
    found = {}
    for _, check in designed(rules, **given).checks():
        found.setdefault(check.name, []).extend([check.demand, check.capacity])
    return found


def test_a_column_s_detailing_by_hand():
    given = {"role": Role.COLUMN, "section": CrossSection(0.2, 0.4), "n": -100, "le": 4}
    [span], found = designed(**given).spans, checks_of(**given)
    assert (span.cage.area, span.links) == (approx(np.pi * 0.0125**2), (0.0063, 0.15, (2, 2)))
    expected = {
        "minimum_steel": [3.2, 4.9087],
        "maximum_steel": [4.9087, 32],
        "clear_spacing": [3.75, 11.49],
        "spacing": [31.49, 40],
        "link_spacing": [15, 15],
        "links": [0, 4.1563],
        "bar_diameter": [12.5, 25, 10, 12.5, 5, 6.3],
        "slenderness": [34.641, 90],
        "least_size": [14, 20, 360, 800],
        "durability": [30, 30, 25, 30],
    }
    for name, sides in expected.items():
        assert found[name] == approx(sides, rel=1e-4), name


def test_least_steel_in_ties_deep_beams_and_wet_rings():
    assert checks_of(**RING)["minimum_steel"][::2] == approx([2.25, 2.25, 3 * FCTM])
    assert checks_of(**RING | {"n": 108})["minimum_steel"][::2] == approx([2.25, 2.25])
    deep = designed(section=CrossSection(0.3, 0.9))
    assert deep.spans[0].cage.sides == BarRow(9, 0.0063)
    assert checks_of(section=CrossSection(0.3, 0.9))["side_bars"] == approx([3, 3.1172], rel=1e-4)
    wet = replace(BY_NBR, restraint=RestraintBrief())
    bar = 1000 * designed(wet, **RING, head=1).spans[0].cage.bottom.diameter
    stress = np.sqrt(12.5 * 2.25 * 210_000 * 3 * 0.2 / (3 * bar))
    assert checks_of(wet, **RING, head=1)["restraint"][0] == approx(1e4 * 0.8 * 3 * 0.15 / stress)


@pytest.mark.parametrize(
    ("rules", "given", "bars", "expected"),
    [
        (BY_NBR, {"v": 150}, {}, (0.25, (2, 2))),
        (BY_NBR, {"v": 480}, {}, (0.075, (2, 2))),
        (BY_NBR, {"v": 560}, {}, (0.075, (3, 2))),
        (BY_NBR, {"vl": 150}, {}, (0.15, (2, 4))),
        (BY_NBR, {"role": Role.COLUMN}, {"bottom": 5, "sides": 3}, (0.2, (3, 3))),
        (BY_EN, {"role": Role.COLUMN}, {"bottom": 4, "sides": 1}, (0.175, (2, 3))),
        (BY_EN, {}, {}, (0.3, (2, 2))),
        (BY_EN, {"t": 4.55}, {}, (0.3, (2, 2))),
        (BY_EN, {"t": 4.56}, {}, (0.2, (2, 2))),  # A tenth of 2·Ak·t·fctm.
    ],
)
def test_links_take_the_spacing_and_legs_that_the_rules_ask(rules, given, bars, expected):
    span, own = loaded(rules, **given), cage(**bars)
    assert LinkDesign(span, own, SpaceTruss(span, own), span.is_strut).choose()[1:] == expected
