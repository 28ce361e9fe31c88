"""What a designed member gives: places, quantities, piles' loads and findings, worked by hand."""

import math
from dataclasses import replace
from itertools import pairwise

import pytest
from pytest import approx

from cisterna.codes.check import Check, Formula
from cisterna.codes.eletrobras import Condition
from cisterna.design.actions import Grouping
from cisterna.design.combinations import Purpose
from cisterna.design.demands import Demands
from cisterna.design.members import assessed, designed
from cisterna.design.members.demand import CrossSection, MemberSpan, Role
from cisterna.design.members.designed import DesignedMember, DesignedSpan, governing
from cisterna.design.members.links import MemberLinks
from cisterna.design.members.loaded import load_spans
from cisterna.design.members.piles import pile_checks, pile_loads
from cisterna.design.rules import Brief
from cisterna.design.verdict import Place
from cisterna.notices import Notice
from tests.unit.codes.worked import assert_check
from tests.unit.design.direct.members import (
    BY_EN,
    BY_NBR,
    ROUND,
    X,
    cage,
    forces,
    loaded,
    member,
)
from tests.unit.design.direct.parts import IN_SERVICE, NBR, actions, combination, footing
from tests.unit.design.direct.test_assessment import Structure

BRIEF, WHOLE = Brief(BY_NBR), Place("M", "M")
LINKS = MemberLinks(0.01, 0.2, (2, 2))


def built(demand, *ends, bars=None, links=LINKS, **flags):
    """With given bars, in spans that end here."""
    ends, bars = ends or demand.stations[[0, -1]], bars or cage(demand.section)
    spans = [DesignedSpan(None, a, b, bars, links, [], **flags) for a, b in pairwise(ends)]
    return DesignedMember(demand, BY_NBR, spans, [])


def used(name, share):
    return Check(name, share, 1, "", Formula("", "", {}), "")


def test_detailing_governs_only_where_it_fails():
    loads = [used("shear", 0.3), used("bending", 0.5)]
    assert governing([*loads, used("links", 0.9)]).name == "bending"
    assert governing([*loads, used("links", 1.1)]).name == "links"


@pytest.mark.parametrize(
    ("given", "girth", "area"),
    [
        ({}, 1.3, 0.15),
        ({"role": Role.COLUMN}, 1.6, 0.15),
        ({"role": Role.PILE}, 0, 0.15),
        ({"section": ROUND}, 0.4 * math.pi, 0.04 * math.pi),
    ],
)
def test_formwork_and_concrete(given, girth, area):
    found = built(replace(member(**given), stations=1 + 6 * X))
    assert (found.formwork, found.concrete) == approx((6 * girth, 6 * area))


def test_a_check_is_placed_in_its_span_if_there_are_several():
    found = replace(built(member(), 1.23456, 3.45678, 6), own_checks=[used("durability", 1)])
    found.spans[0].checks.append(used("shear", 1))
    first = Place(Notice("place.span", name="M", start_m=1.235, end_m=3.457), "M")
    assert [place for place, _ in found.checks()] == [first, WHOLE]
    single = built(member())
    assert single.place(single.spans[0]) == WHOLE


def test_the_least_sizes_of_nbr():
    flat, common = CrossSection(0.5, 0.2), (NBR + "13.2.2 and 13.2.3", "widen_member")
    side, area = designed._least_size(loaded(role=Role.COLUMN, section=flat))
    assert_check(side, "least_size", 14, 20, "cm", *common)
    assert_check(area, "least_size", 360, 1000, "cm²", *common)
    [width] = designed._least_size(loaded(section=flat))
    assert_check(width, "least_size", 12, 50, "cm", *common)


@pytest.mark.parametrize(
    ("given", "thinnest"),
    [  # At 10 cm, two legs give 6.2, 10.1, 15.7, 24.5 and 40.2 cm²/m.
        ({}, 0.0063),
        ({"v": 210}, 0.0063),
        ({"v": 240}, 0.008),
        ({"vl": 230}, 0.01),
        ({"t": 30}, 0.008),
        ({"v": 2000}, 0.016),
        ({"section": CrossSection(0.55, 0.3)}, 0.008),
        ({"section": CrossSection(0.55, 0.3), "role": Role.COLUMN}, 0.0063),
    ],
)
def test_links_start_from_the_thinnest_that_need_not_be_closer_than_10_cm(given, thinnest):
    rules = replace(BY_NBR, diameters=BY_NBR.diameters[:5])
    sizes = designed._link_sizes(loaded(rules, **given))
    assert sizes == tuple(size for size in rules.diameters if size >= thinnest)


@pytest.mark.parametrize(
    ("given", "spans", "is_deep"),
    [
        ({"length": 0.99, "m": 49}, 1, True),
        ({"length": 0.99, "m": -50}, 1, False),
        ({"length": 1.0}, 1, False),
        ({"length": 1.49, "m": 74}, 2, True),
        ({"length": 1.5}, 2, False),
        ({"length": 0.5, "role": Role.COLUMN}, 1, False),
    ],
)
def test_a_span_is_deep_if_it_is_short_and_its_load_is_near_a_support(given, spans, is_deep):
    """NBR 6118, 22.4.1: under two depths, or three if it is continuous."""
    beam = replace(member(v=100, **given), spans=[MemberSpan(0, 4, None, None)] * spans)
    assert designed._is_too_deep(load_spans(beam, BY_NBR, 2)[0]) is is_deep


def unfactored(**cases):
    pile = member(Role.PILE, n=-999, service={"n": -1})
    names = [combination(name, Purpose.BEARING) for name in cases]
    pile.add(names, [forces(n=axial) for axial in cases.values()])
    return pile


def test_a_piles_loads_are_the_greatest_unfactored_ones_anywhere_along_it():
    loads = pile_loads([unfactored(full=-300 * X, empty=-200), unfactored(wind=9 * X - 8.5)])
    assert loads == [(300, "full"), (0.5, "wind")]
    assert pile_loads([unfactored(calm=1e-7)]) == [(1, "service"), (0, "calm")]
    assert pile_loads([replace(member(), combinations=[], forces=[])]) == []
    down, up = pile_checks(loads, (400, 50))
    common = "kN", "set by the job", "more_piles", "capacity"
    assert_check(down, "pile_capacity", 300, 400, *common)
    assert_check(up, "pile_capacity", 0.5, 50, *common)
    assert [(one.case, one.formula.text) for one in (down, up)] == [
        ("full", "{Rc}"),
        ("wind", "{Rt}"),
    ]
    assert not list(pile_checks([], (400, 50)))


@pytest.fixture
def asked(monkeypatch):
    """No bars are chosen. It lists what each member would have been designed with."""
    calls = []

    def design_member(demand, *given):
        calls.append(given)
        found = built(demand, 1, 1.5, 2.25, is_too_deep=demand.name == "deep")
        return replace(found, rules=given[0])

    monkeypatch.setattr(assessed, "design_member", design_member)
    return calls


def test_each_finding_names_its_member(asked):
    members = [
        replace(member(), name="idle", combinations=[IN_SERVICE], forces=[forces()]),
        replace(member(section=CrossSection(0.1, 0.6)), name="deep"),
        member(Role.COLUMN, CrossSection(1.01, 0.2)),
        member(Role.PILE, service={"n": -7}),
    ]
    brief = Brief(BY_NBR, by_member={"deep": BY_EN}, creep=1.2)
    found = Structure(Demands([], members=members)).assessed(brief)
    span = Place(Notice("place.span", name="deep", start_m=1, end_m=1.5), "deep")
    assert found.missing == [
        ("bending", Place("idle", "idle"), "MEMBER_NOT_DESIGNED", {"name": "idle"}),
        ("bending", span, "MEMBER_TOO_DEEP", {"name": "deep", "span_m": 0.5, "depth_m": 0.6}),
        ("slenderness", WHOLE, "MEMBER_TOO_DEEP.wall", {"name": "M", "ratio": 5}),
        ("pile_capacity", WHOLE, "PILE_NOT_CHECKED", {"name": "M"}),
    ]
    loads = [(7, "service"), (0, "service")]
    assert asked == [(BY_EN, 1.2, []), (BY_NBR, 1.2, []), (BY_NBR, 1.2, loads)]
    assert (found.assumptions, found.warnings) == (["MEMBER_BARS_UNIFORM"], [])


class Toppling(Structure):
    """A pile, on which nothing stands under the combinations whose names start so."""

    falls = ()

    def demands(self, combinations, brief):
        names = [one.name for one in combinations]
        self.calls = [*getattr(self, "calls", []), (names, brief)]
        unsolved = [name for name in names if name.startswith(self.falls)]
        return Demands([], members=[member(Role.PILE, pile_capacity=(1, 1))], unsolved=unsolved)


def test_a_brief_combination_that_cannot_stand_leaves_the_piles_unchecked(asked):
    brief = next(one for one in Condition if not one.lasts)
    given = [Grouping("a", (1, 0)), Grouping("b", (1, 1), brief), Grouping("c", (1, 2), brief)]
    tank = Toppling(actions=actions("G V", *given))
    first, (again, own) = tank.assessed(BRIEF).calls
    assert (again[0], own, tank.missing) == (first[0][0], BRIEF, [])
    tank.falls = tuple(again[1:])
    unchecked = [one for one in tank.assessed(BRIEF).missing if one[0] == "pile_capacity"]
    assert unchecked == [("pile_capacity", WHOLE, "PILE_NOT_CHECKED.case", {"case": again[1]})]


def test_a_load_that_is_only_factored_leaves_the_piles_unchecked(asked):
    given = Grouping("a", (1, 0)), Grouping("b", (1, 1.4), factored=True)
    tank = Toppling(actions=actions("G V", *given), as_modelled=footing(100, 1)).assessed(BRIEF)
    assert tank.missing == [("pile_capacity", WHOLE, "PILE_NOT_CHECKED.load", {"load": "V"})]
    assert len(tank.calls) == 1


def test_a_member_takes_its_own_rules_before_those_of_a_panel_of_its_name():
    thick, thin = (replace(BY_NBR, cover=cover) for cover in (0.05, 0.02))
    brief = Brief(BY_NBR, {"both": thick, "panel": thick}, by_member={"both": thin, "beam": thin})
    names = "both", "panel", "beam", "other"
    assert [brief.rules_of(name) for name in names] == [thick, thick, thin, BY_NBR]
    assert [brief.rules_of_member(name) for name in names] == [thin, thick, thin, BY_NBR]
