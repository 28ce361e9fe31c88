"""Each check of stability by statics of a base 6 m by 4 m, just inside its limit and outside."""

import pytest
from pytest import approx

from cisterna.codes.eletrobras import Condition
from cisterna.design.actions import Grouping
from cisterna.design.stability import Required, StabilityBrief, check_stability
from cisterna.design.verdict import Outcome, Place, Verdict
from cisterna.notices import Notices
from tests.unit.codes.worked import SIDES, said
from tests.unit.design.direct.parts import actions, footing, keys


class Checked:
    """One case that holds every load."""

    def __init__(
        self, symbols, loads, required=None, supports=None, case=None, derive=False, **ground
    ):
        grouping = Grouping("case", (1.0,) * len(loads))._replace(**(case or {}))
        if required:
            ground |= {"asked": True, "by_condition": {None: Required(**required)}}
        self.verdict, self.notices = Verdict(), Notices()
        (self.case,) = check_stability(
            footing(*loads, **(supports or {})),
            actions(symbols, grouping),
            [grouping],
            StabilityBrief(**ground),
            derive,
            self.verdict,
            self.notices,
        )
        self.failed = [finding.check for finding in self.verdict.failures]
        self.missing = [finding.check for finding in self.verdict.missing]

    def assert_on_the_limit(self, margin, check, key, case="case: 1G + 1E", **values):
        assert self.verdict.utilisation == approx(margin, rel=1e-5)
        assert self.failed == [check] * (margin > 1)
        assert list(self.case.failures) == self.verdict.failures
        for finding in self.verdict.failures:
            assert finding.place == Place(case)
            expected = approx({"case": case, **values})
            assert said(finding.notice) == (f"STABILITY_FAILS.{key}", expected)


def push(force, height=0.0):
    return 0, 0, force, height


@SIDES
def test_flotation(margin, passes):
    found = Checked("G W Q", [1300, -1000 * margin, 500], {"flotation": 1.3})
    found.assert_on_the_limit(
        margin, "flotation", "flotation", "case: 1G + 1W", factor=1.3 / margin, least=1.3
    )
    assert not found.notices.assumptions


@pytest.mark.parametrize(("uplift", "assumed"), [(0, []), (100, ["NO_MARGIN_ON_FLOTATION"])])
def test_no_margin_on_flotation_is_said_where_there_is_uplift(uplift, assumed):
    assert keys(Checked("G W", [1000, -uplift]).notices.assumptions) == assumed


@SIDES
def test_ground_pressure(margin, passes):
    """N / A + M / W is 100 + 50 kPa."""
    found = Checked("G E", [2400, push(400, 3)], friction=9, allowable_pressure=150 / margin)
    found.assert_on_the_limit(
        margin, "ground_pressure", "ground_pressure", pressure_kpa=150, allowable_kpa=150 / margin
    )


@SIDES
def test_overturning(margin, passes):
    found = Checked("G E", [1000, push(100 * margin, 20)], {"overturning": 1.5}, friction=9)
    found.assert_on_the_limit(margin, "overturning", "overturning", factor=1.5 / margin, least=1.5)
    edges = {(edge.start, edge.end): edge[2:] for edge in found.case.balances[0].edges}
    assert edges.pop(((3, -2), (3, 2))) == approx((3000, 2000 * margin, 1.5 / margin))
    assert [factor for _, _, factor in edges.values()] == [None] * 3


def test_unasked_a_structure_need_only_stand():
    assert Checked("G E", [1000, push(100, 29.9)], friction=0.01).verdict.utilisation == 0
    found = Checked("G E", [1000, push(100, 30.03)], friction=0.01)
    found.assert_on_the_limit(1.001, "overturning", "overturning", factor=1 / 1.001, least=1)
    assert found.case.balances[0].open_share == 1
    assert Checked("G W", [1000, -1100]).failed == ["flotation"]


@SIDES
def test_sliding(margin, passes):
    """Friction gives 0.5 × 800 kN, and cohesion 10 × 24."""
    found = Checked(
        "G W E", [1000, -200, push(320 * margin)], {"sliding": 2}, friction=0.5, cohesion=10
    )
    found.assert_on_the_limit(
        margin, "sliding", "sliding", "case: 1G + 1W + 1E", factor=2 / margin, least=2
    )


@SIDES
def test_sliding_with_partial_factors_and_cohesion_only_where_the_base_touches(margin, passes):
    """A resultant 1.5 m off centre leaves a quarter of the base open."""
    required, loads = {"on_friction_and_cohesion": (2, 3)}, [(1000, 1.5, 0, 0), push(310 * margin)]
    found = Checked("G E", loads, required, friction=0.5, cohesion=10)
    found.assert_on_the_limit(margin, "sliding", "factored_sliding", factor=1 / margin, least=1)


def test_a_structure_afloat_has_no_friction():
    found = Checked("G W E", [1000, -1200, push(10)], {"sliding": 1}, friction=0.5, cohesion=10)
    assert found.case.balances[0].sliding == 0


@SIDES
def test_the_open_share(margin, passes):
    loads = [1000, push(100, 10 + 20 * margin / 3)]
    found = Checked("G E", loads, case={"condition": Condition.CCE}, asked=True, friction=9)
    found.assert_on_the_limit(margin, "open_share", "open_share", share=margin / 3, most=1 / 3)


@SIDES
def test_in_the_normal_condition_the_resultant_stays_in_the_kern(margin, passes):
    found = Checked("G", [(1000, margin, 0, 0)], case={"condition": Condition.CCN}, asked=True)
    assert found.verdict.passes is passes


def test_a_condition_takes_its_own_requirements_or_else_the_general_ones():
    own, general = Required(1.1, open_share=0.2), Required(1.3)
    brief = StabilityBrief(by_condition={Condition.CCE: own, None: general})
    assert (brief.required(Condition.CCE), brief.required(Condition.CCC)) == (own, general)
    assert brief.required(Condition.CCL) == Required(1.3, open_share=1 / 3)
    found = Checked(
        "G W", [1200, -1000], case={"condition": Condition.CCE}, by_condition={Condition.CCE: own}
    )
    assert found.verdict.utilisation == approx(1.1 / 1.2)
    assert not found.notices.assumptions


@pytest.mark.parametrize(
    ("force", "asked", "held", "missing"),
    [(1.21, False, False, 1), (1.19, False, False, 0), (9, False, True, 0), (9, True, True, 1)],
)
def test_a_push_needs_an_angle_of_friction(force, asked, held, missing):
    found = Checked(
        "G W E", [1000, -200, push(force)], supports={"held_in_plan": held}, asked=asked
    )
    case = "case: 1G + 1W + 1E"
    assert [(one.check, one.place, said(one.notice)) for one in found.verdict.missing] == [
        ("sliding", Place(case), ("SLIDING_NOT_CHECKED", {"case": case}))
    ] * missing


def test_round_off_is_no_load():
    (noise,), (real,) = (Checked("G W", [1000, -uplift]).case.balances for uplift in (1e-7, 1e-5))
    assert (noise.flotation, noise.overturning, real.flotation) == (None, None, approx(1e8))


@pytest.mark.parametrize(
    ("symbols", "loads", "ground", "failure"),
    [
        ("G L W", [1000, 900, -1100], {}, "flotation"),
        ("G L W", [1000, 1400, -900], {"allowable_pressure": 99}, "ground_pressure"),
        ("G L E", [1000, 900, push(501)], {"friction": 0.5, "asked": True}, "sliding"),
    ],
)
def test_a_design_is_checked_without_its_liquid_or_its_groundwater(symbols, loads, ground, failure):
    assert Checked(symbols, loads, **ground).failed == []
    derived = Checked(symbols, loads, derive=True, **ground)
    assert (derived.failed, derived.case.failures) == ([failure], [])


def test_a_tank_that_only_floats_without_its_backfill_is_not_failed_for_it():
    found = Checked("G E W", [1000, 500, -1200], derive=True, asked=True)
    assert (found.failed, found.verdict.utilisation) == ([], approx(0.8))


def test_a_push_that_the_liquid_balances_counts_when_the_tank_is_empty():
    loads = [1000, push(50), push(-50)]
    assert [Checked("G L E", loads, derive=derive).missing for derive in (False, True)] == [
        [],
        ["sliding"],
    ]


@pytest.mark.parametrize("derive", [False, True])
def test_a_factored_combination_counts_without_its_factors(derive):
    case = {"shares": (1.4, -1.4, 0.5), "factored": True}
    found = Checked("G W L", [1000, 600, 1000], case=case, derive=derive)
    assert found.verdict.utilisation == approx(0.6 if derive else 0.4)


def test_a_variable_load_that_pushes_does_not_also_hold_down():
    found = Checked("G Q", [1000, (400, 1, 300, 0)], {"sliding": 1}, friction=0.5)
    assert [(one.weight, one.sliding) for one in found.case.balances] == [
        (1000, None),
        (1400, approx(7 / 3)),
        (1000, approx(5 / 3)),
    ]
    assert found.case.worst("sliding") is found.case.balances[2]
    assert found.case.worst("flotation").weight == 1400


@pytest.mark.parametrize(
    ("symbols", "loads", "weights"),
    [
        ("G Q", [1000, 400], [1000, 1400]),
        ("G Q", [1000, push(9)], [1000, 1000]),
        ("Q", [(400, 0, 9, 0)], [400]),
        ("G Q V", [1000, 0.5, -0.2], [1000, 1000, 1000.5, 1000.5, 1000]),
    ],
)
def test_only_a_load_that_does_both_is_split(symbols, loads, weights):
    assert [one.weight for one in Checked(symbols, loads).case.balances] == approx(weights)


def test_the_first_of_two_equal_failures_is_named():
    found = Checked("G W Q", [1000, -1100, -1e-8])
    assert found.verdict.failures[0].place == Place("case: 1G + 1W")


FLOATS, TIPS, SINKS = [1000, -1100], [1000, push(100, 40)], [2400, 0]


@pytest.mark.parametrize(
    ("loads", "supports", "ground", "outcome"),
    [
        (FLOATS, "anchored", {}, "INCOMPLETE"),
        (FLOATS, "anchored", {"asked": True}, "FAILS"),
        (FLOATS, "braced", {}, "FAILS"),
        (FLOATS, "ground_pulls", {}, "FAILS"),
        (TIPS, "braced", {}, "PASSES"),
        (TIPS, "braced", {"allowable_pressure": 500}, "INCOMPLETE"),
        (TIPS, "ground_pulls", {}, "INCOMPLETE"),
        (TIPS, "anchored", {}, "FAILS"),
        (SINKS, "braced", {"allowable_pressure": 99}, "INCOMPLETE"),
        (SINKS, "braced", {"allowable_pressure": 101}, "PASSES"),
    ],
)
def test_supports_that_may_hold_it_leave_a_failure_open(loads, supports, ground, outcome):
    found = Checked("G W", loads, supports={supports: True}, friction=9, **ground)
    assert found.verdict.outcome is Outcome[outcome]


def test_the_open_failure_is_quoted():
    found = Checked("G W", SINKS, supports={"braced": True}, allowable_pressure=99)
    ((check, place, notice, *_),), (failure,) = found.verdict.missing, found.case.failures
    assert (check, place) == ("ground_pressure", failure.place)
    quoted = {"check": "ground pressure", "failure": failure.notice}
    assert said(notice) == ("SUPPORTS_NOT_CHECKED", quoted)


def test_a_failure_in_any_case_reaches_the_verdict():
    cases = [Grouping(name, shares) for name, shares in (("bad", (1, 1, 1)), ("good", (1, 0, 0)))]
    verdict, ground = Verdict(), footing(1000, -1100, push(9))
    found = check_stability(
        ground, actions("G W E", *cases), cases, StabilityBrief(), True, verdict, Notices()
    )
    assert [len(case.failures) for case in found] == [1, 0]
    assert [one.check for one in verdict.missing] == ["sliding"]
    verdict = Verdict()
    check_stability(ground, actions("G W E"), cases, StabilityBrief(), False, verdict, Notices())
    assert [one.check for one in verdict.failures + verdict.missing] == ["flotation", "sliding"]


def test_a_push_in_a_given_case_counts_beside_the_derived_ones():
    verdict, given = Verdict(), actions("G E", Grouping("bare", (1, 0)))
    cases = [Grouping("pushed", (1, 1))]
    check_stability(
        footing(1000, push(9)), given, cases, StabilityBrief(), True, verdict, Notices()
    )
    assert [one.check for one in verdict.missing] == ["sliding"]


def test_half_a_backfill_does_not_push_the_finished_tank():
    assert Checked("G E1 E2", [1000, push(50), push(-50)], derive=True).missing == []
