"""The path from actions to a verdict, for a structure whose forces are given by hand."""

from dataclasses import dataclass, field, replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design.actions import Actions, Grouping
from cisterna.design.assessment import assess
from cisterna.design.deep_beam import DeepBeam, Scheme
from cisterna.design.demands import Demands, Zone
from cisterna.design.footing import Footing
from cisterna.design.hoop_buckling import hoop_slenderness
from cisterna.design.punching import PointDemand
from cisterna.design.restraint import RestraintBrief
from cisterna.design.rules import Brief
from cisterna.design.stability import StabilityBrief
from cisterna.design.verdict import Finding, Outcome, Place, Verdict
from cisterna.notices import Notice, Notices
from tests.unit.codes.worked import said
from tests.unit.design.direct.parts import (
    FYD,
    NBR_RULES,
    actions,
    bent,
    footing,
    keys,
    panel,
    site,
)

BRIEF, NOT_ASKED = Brief(NBR_RULES), StabilityBrief()


@dataclass
class Structure:
    forces: Demands = field(default_factory=lambda: Demands([]))
    actions: Actions = field(default_factory=lambda: actions("G"))
    as_built: Footing | None = None
    as_modelled: Footing | None = None
    cases: tuple = ()

    def demands(self, combinations, brief):
        self.asked_for = [one.name for one in combinations], brief
        return self.forces

    def assessed(self, brief=BRIEF, ground=NOT_ASKED, verdict=None):
        self.verdict, notices = verdict or Verdict(), Notices()
        self.design, self.stability = assess(self, brief, ground, self.verdict, notices)
        self.warnings, self.assumptions = keys(notices.warnings), keys(notices.assumptions)
        self.missing = [(one.check, one.place, *said(one.notice)) for one in self.verdict.missing]
        return self


def loaded(point, force):
    return PointDemand(point, ["factored"], [np.array([0, 0, force, 0, 0, 0, 0, 0.0])])


def test_a_sound_panel_passes_under_every_combination():
    found = Structure(Demands([bent(panel())])).assessed()
    names = ["1G", "1.4G", "1G (service)"]
    assert (found.asked_for, found.design.combinations) == ((names, BRIEF), names)
    assert (found.verdict.outcome, found.warnings, found.stability) == (Outcome.PASSES, [], [])
    assert found.design.panels[0].added_steel == (0, 0)
    assert found.design.zones["panel", Zone(True, 1, True)].layer.outer_layer > 0


def test_every_failure_reaches_the_verdict_with_its_place():
    beam, column = DeepBeam("panel", Scheme.SINGLE, 4.5, 3, 0.2, 0.5, 900, 60), site()
    ring = Place("ring"), hoop_slenderness(2, 10, "")
    forces = Demands([bent(panel(), (900, 0))], [beam], [ring], [loaded(column, 9000)])
    brief = Brief(NBR_RULES, {"panel": replace(NBR_RULES, cover=0.02)})
    found = Structure(forces).assessed(brief)
    assert {(one.check, one.place) for one in found.verdict.failures} >= {
        ("bending", Place(Notice("place.zone", panel="panel", zone="outer x edge"), "panel")),
        ("durability", Place("panel", "panel")),
        ("bearing", Place(Notice("place.deep_beam", panel="panel"), "panel")),
        ("punching", column.named),
        ("slenderness", Place("ring")),
    }
    assert found.design.panels[0].added_steel == approx((0, 0.03 / FYD))
    assert found.design.deep_beams[0].checks[-1].capacity == approx(0.48)


def test_what_cannot_be_checked_is_missing():
    first, second = site((1, 1), None), site((2, 2), None)
    points = [
        loaded(first, 9),
        loaded(second, 9),
        loaded(site(panel="other"), 9),
        PointDemand(site()),
    ]
    own = Finding("bending", Place("slab"), Notice("SLAB_NOT_DESIGNED"))
    forces = Demands([bent(panel())], points=points, unsolved=["1.4G", "1G"], missing=[own])
    found = Structure(forces).assessed()
    assert found.missing == [
        ("bending", Place("slab"), "SLAB_NOT_DESIGNED", {}),
        ("bending", Place("1.4G"), "COMBINATION_NOT_DESIGNED", {"case": "1.4G", "count": 2}),
        ("punching", first.named, "PUNCHING_NOT_CHECKED", {"place": first.named.name, "count": 2}),
    ]
    assert (found.design.combinations, found.design.punching) == (["1G (service)"], [])


@pytest.mark.parametrize(
    ("symbols", "served", "missing"),
    [
        ("G L", None, [("crack_width", Place(""), "CRACKS_NOT_CHECKED.combinations", {})]),
        ("G L", (1, 0), [("crack_width", Place("L"), "CRACKS_NOT_CHECKED.load", {"load": "L"})]),
        ("G L", (1, 1), []),
        ("G V", (1, 0), []),
    ],
)
def test_every_lasting_load_needs_a_combination_for_cracks(symbols, served, missing):
    given = [
        Grouping("uls", (1.4, 1.4), factored=True),
        *([Grouping("sls", served)] if served else []),
    ]
    assert Structure(actions=actions(symbols, *given)).assessed().missing == missing


def test_a_load_that_is_in_no_combination_needs_none():
    assert Structure(actions=actions("G L", Grouping("a", (1, 0)))).assessed().missing == []


def test_the_result_says_what_the_design_took_for_granted():
    wet = Demands([bent(panel(heads={False: 2}))])
    found = Structure(wet).assessed(replace(BRIEF, ignore_layers=True))
    assert found.warnings == ["LAYERS_IGNORED", "RESTRAINT_LEFT_OUT"]
    assert {steel.layer.outer_layer for steel in found.design.zones.values()} == {0}
    found = Structure(wet).assessed(Brief(replace(NBR_RULES, restraint=RestraintBrief())))
    assert (found.warnings, found.assumptions) == ([], ["RESTRAINT.steel"])
    assert Structure(actions=actions("L1 L2 L3 L4 L5")).assessed().assumptions == [
        "PATTERNS_SAMPLED"
    ]
    shallow = DeepBeam("wall", Scheme.SINGLE, 9, 3, 0.2, 0.5, 10, 0)
    assert Structure(Demands([], [shallow])).assessed().warnings == ["NOT_A_DEEP_BEAM"]


@pytest.mark.parametrize(("shear", "force", "warned"), [(9, 9, 0), (300, 9, 1), (9, 900, 1)])
def test_links_are_warned_of(shear, force, warned):
    forces = Demands(
        [bent(panel(), shear=shear), bent(panel(name="other"))], points=[loaded(site(), force)]
    )
    found = Structure(forces).assessed()
    assert (found.warnings, len(found.design.punching)) == (["LINKS_NEEDED"] * warned, 1)
    assert len(found.design.zones) == 16
    assert found.assumptions == ["POINT_MOMENTS_AVERAGED"]


@pytest.mark.parametrize(("symbols", "least"), [("G", 25), ("G P", 30)])
def test_prestress_asks_for_a_stronger_concrete(symbols, least):
    found = Structure(Demands([panel()]), actions(symbols)).assessed()
    assert found.design.panel_checks["panel"][1].demand == least


@pytest.mark.parametrize("anchored", [False, True])
def test_uplift_is_limited_only_where_the_structure_can_lift(anchored):
    ground = footing(1000, -800, anchored=anchored)
    found = Structure(actions=actions("G W"), as_modelled=ground).assessed()
    assert found.assumptions == ([] if anchored else ["UPLIFT_LIMITED"])
    assert ("1G + 1.4W" in found.design.combinations) is anchored


@pytest.mark.parametrize(
    ("brief", "asked", "other_checks", "whole", "outcome"),
    [
        (None, False, False, True, "ANALYSIS_ONLY"),
        (None, True, False, False, "PASSES"),
        (None, True, False, True, "FAILS"),
        (None, False, True, True, "FAILS"),
        (BRIEF, False, True, False, "FAILS"),
    ],
)
def test_a_tank_that_floats_when_empty(brief, asked, other_checks, whole, outcome):
    verdict, cases = Verdict(), [Grouping("full", (1, 1, 1), whole=whole)]
    if other_checks:
        verdict.add_check(Place(""), hoop_slenderness(0, 1, ""))
    tank = Structure(actions=actions("G L W"), as_built=footing(1000, 900, -1100), cases=cases)
    found = tank.assessed(brief, StabilityBrief(asked), verdict)
    assert (verdict.outcome, found.design is None) == (Outcome[outcome], brief is None)
    assert [case.name for case in found.stability] == ["full"] * (asked or other_checks)
