"""How a member's spans and its own checks are put together, with bars that are given by hand."""

from dataclasses import replace

import pytest
from pytest import approx

from cisterna.codes.check import Check, Formula
from cisterna.design.members import designed
from cisterna.design.members.cage import BarRow
from cisterna.design.members.demand import Role
from cisterna.design.members.designed import design_member, design_span
from cisterna.design.verdict import DETAILING
from tests.unit.design.direct.members import BY_NBR, ROUND, TIGHT, X, forces, loaded, member


@pytest.fixture(autouse=True)
def links_tried(monkeypatch):
    """Every span gets the same bars at once, inside the thinnest link that is offered."""
    tried, row = [], BarRow(3, 0.02)

    def choose_cage(span, stock):
        tried.append(stock.links[0])
        bars = stock.cage(BarRow(6, 0.02)) if span.section.is_round else stock.cage(row, row)
        return bars, [Check("spacing", 0, 1, "", Formula("", "", {}), "")]

    monkeypatch.setattr(designed, "choose_cage", choose_cage)
    monkeypatch.setattr(designed, "_link_sizes", lambda span: (0.0063, 0.008, 0.01))
    return tried


@pytest.mark.parametrize(("shear", "count"), [(80, 1), (200, 2), (720, 3)])
def test_links_grow_until_they_carry_the_shear(links_tried, shear, count):
    """Vc is 91 kN. At 7 cm, round links of 6.3 mm add 81 kN, and those of 8 mm 130."""
    found = design_span(loaded(section=ROUND, v=shear))
    assert links_tried == [0.0063, 0.008, 0.01][:count]
    assert found.links.diameter == links_tried[-1]


def test_a_span_lists_its_checks_of_load_first():
    span = loaded(n=200, v=10)
    found = design_span(span)
    is_detailing = [check.name in DETAILING for check in found.checks]
    assert is_detailing == [False] + [True] * (len(is_detailing) - 1)
    assert (found.span, found.start, found.end, found.is_tie) == (span.span, 0, 6, True)


def test_a_buried_pile_has_the_cover_for_soil_and_keeps_its_loads():
    """NBR 6118, table 7.2: 25 mm in class I, and 30 mm against the soil."""
    rules = replace(BY_NBR, standard=replace(BY_NBR.standard, aggressiveness=1))
    pile, loads = member(Role.PILE, in_soil=True, pile_capacity=(9, 9)), [(5, "a"), (0, "b")]
    found = design_member(pile, rules, 2, loads)
    assert [check.demand for check in found.own_checks] == approx([30, 20, 14, 360, 5, 0])
    assert found.pile_loads == loads


def test_a_tight_member_is_checked_both_ways_under_its_unfactored_forces():
    beam = member(head=2, m=99 - 198 * X, service={"m": 40})
    beam.add(beam.combinations[1:], [forces(m=-25)])
    last = design_member(beam, TIGHT, 2).spans[0].checks[-1]
    assert (last.name, last.demand) == ("tightness", approx(0.025 / 0.0125))
