"""The combinations and factors that a job gives, and those that would lift the structure."""

import tracemalloc

import pytest
from pytest import approx

from cisterna.errors import InvalidInputError
from tests.support import named, solve, warning_codes
from tests.unit.design.tanks import (
    C35,
    EN,
    FILL,
    GROUND,
    OPEN_BOX,
    failed,
    missing,
    outcome,
    steel,
    values,
)
from tests.unit.panels.building import line, panel, slab

CANTILEVER = {
    "concrete": C35 | {"poisson_ratio": 0},
    "panels": [panel("p", slab(0, 2, 0, 1), 0.25, "FFFC")],
    "load_cases": [
        {"name": "G", "loads": [{"pressure_kpa": -10}]},
        {"name": "Q", "variable": True, "loads": [{"pressure_kpa": -4}]},
    ],
    "design": {},
}
ULTIMATE = {"name": "ULS", "factors": {"G": 1.35, "Q": 1.5}}


def root_moment(result):
    return values(named(steel(result.shell.design, "p", "outer x edge").checks, "bending"))["Md"]


def test_a_factored_combination_is_designed_for_as_it_stands():
    """A cantilever of 2 m has a moment of 2 q."""
    marked = solve(shell=CANTILEVER | {"combinations": [ULTIMATE | {"factored": True}]})
    assert root_moment(marked) == approx(2 * (13.5 + 6), rel=0.01)
    assert marked.shell.design.combinations == ["ULS: 1.35G + 1.5Q"]
    assert (outcome(marked), missing(marked)) == ("INCOMPLETE", ["crack_width"])
    assert not marked.shell.design.passes

    unmarked = solve(shell=CANTILEVER | {"combinations": [ULTIMATE]})
    assert root_moment(unmarked) == approx(1.4 * 2 * (13.5 + 6), rel=0.01)
    assert "FACTORED_TWICE" in warning_codes(unmarked) - warning_codes(marked)


@pytest.mark.parametrize(
    ("in_service", "expected"), [("GQ", "PASSES"), ("G", "INCOMPLETE"), ("Q", "INCOMPLETE")]
)
def test_every_load_needs_a_combination_for_cracks(in_service, expected):
    combinations = [
        ULTIMATE | {"factored": True},
        {"name": "SLS", "factors": dict.fromkeys(in_service, 1)},
    ]
    assert outcome(solve(shell=CANTILEVER | {"combinations": combinations})) == expected


def test_a_condition_replaces_the_standards_factor_and_only_the_normal_one_is_for_cracks():
    given = {"name": "c", "factors": {"G": 1, "Q": 1}}
    rare = solve(shell=CANTILEVER | {"combinations": [given | {"condition": "CONDITION_CCE"}]})
    assert (root_moment(rare), missing(rare)) == (approx(1.1 * 28, rel=0.01), ["crack_width"])
    usual = solve(shell=CANTILEVER | {"combinations": [given | {"condition": "CONDITION_CCN"}]})
    assert (root_moment(usual), outcome(usual)) == (approx(1.4 * 28, rel=0.01), "PASSES")
    twice = given | {"factored": True, "condition_factor": 1.2}
    with pytest.raises(InvalidInputError, match=r"combinations\.0\.condition_factor"):
        solve(shell=CANTILEVER | {"combinations": [twice]})


def test_partial_factors_from_the_job_are_used_and_shown():
    rules = EN | {"partial_factors": {"weight": 1.2, "live_load": 1.6, "steel": 1.1}}
    result = solve(shell=CANTILEVER | {"design": {"rules": rules}})
    design = result.shell.design
    assert root_moment(result) == approx(2 * (12 + 6.4), rel=0.01)
    assert values(named(design.zones[0].steel.checks, "bending"))["fyd"] == approx(500 / 1.1)
    weight, concrete = (named(design.partial_factors, name) for name in ("weight", "concrete"))
    assert (weight.value, weight.given, concrete.value, concrete.given) == (1.2, True, 1.5, False)
    assert all(factor.clause.startswith("EN 199") for factor in design.partial_factors)


def mat(*cases, **more):
    """6 x 4 m and 0.4 m thick, so that it weighs 10 kPa."""
    base = panel("base", slab(0, 6, 0, 4), 0.4, subgrade=GROUND)
    weight = {"name": "G", "loads": [{"self_weight": True}]}
    job = {"concrete": C35, "panels": [base], "load_cases": [weight, *cases], "mesh_size_m": 0.25}
    return solve(shell=job | more)


def uplift(pressure):
    return {"name": "U", "loads": [{"area_load": {"z_kpa": pressure}}]}


def test_a_case_that_cannot_stand_alone_is_no_error_in_a_design():
    result = mat(uplift(9), design={}, stability={"required": [{"flotation_factor": 1.2}]})
    assert [case.name for case in (*result.shell.cases, *result.shell.stability)] == ["all", "all"]
    assert failed(result) == ["flotation"]
    assert result.shell.stability[0].flotation_factor == approx(10 / 9)


def test_factored_uplift_is_held_just_below_the_weight_of_a_shell():
    combinations = [
        {"name": "SLS", "factors": {"G": 1, "U": 1}},
        {"name": "ULS", "factors": {"G": 1, "U": 1.5}, "factored": True},
    ]
    result = mat(uplift(9), design={}, combinations=combinations)
    assert outcome(result) == "PASSES"
    assert "SLS: 1G + 1.4U (uplift limited)" in result.shell.design.combinations
    assert named(result.shell.cases, "ULS").vertical_reaction_kn == approx(0.02 * 240)
    assert named(result.shell.stability, "ULS").flotation_factor == approx(10 / 9)


def test_a_factored_combination_that_overturns_is_missing_and_no_refusal():
    """The mat holds 720 kNm. Factored, 4 m of 100 kNm/m stay below that, and of 150 do not."""

    def tipped(moment):
        couple = {"line_load": {"line": line((3, 0), (3, 4)), "my_knm_m": moment}}
        return mat({"name": "M", "loads": [couple]}, design={})

    assert missing(tipped(100)) == []
    result = tipped(150)
    assert (missing(result), "COMBINATION_NOT_DESIGNED" in warning_codes(result)) == (
        ["bending"],
        True,
    )
    assert "1G + 1.4M" not in result.shell.design.combinations


def test_one_full_cell_under_factored_uplift_does_not_tip_the_tank():
    soil = FILL | {"groundwater_height_m": 2.3}
    result = solve(
        box_tank=OPEN_BOX
        | {"dividing_walls": [{"x_m": 1.2}], "soil": soil, "design": {}, "mesh_refinement": 0.25}
    )
    assert "bending" not in missing(result)
    assert (
        "full_10: 1G + 1.4L1 + 1.4E + 1.4W (uplift limited)" in result.box_tank.design.combinations
    )


def test_groundwater_is_designed_for_without_the_backfill_unless_that_would_float():
    def designed(table):
        soil = FILL | {"groundwater_height_m": table}
        result = solve(
            box_tank=OPEN_BOX
            | {"soil": soil, "base_overhang_m": 1, "design": {}, "mesh_refinement": 0.25}
        )
        terms = {
            name.removesuffix(" (uplift limited)") for name in result.box_tank.design.combinations
        }
        return "empty: 1G + 1.4W" in terms, "FLOATS_WITHOUT_BACKFILL" in warning_codes(result)

    assert (designed(1), designed(3.8)) == ((True, False), (False, True))


def test_memory_does_not_grow_with_the_combinations(monkeypatch):
    monkeypatch.setattr("cisterna.mechanics.shells.solver._VALUES_AT_ONCE", 20_000)
    # So that the fewer combinations already fill a block.
    monkeypatch.setattr("cisterna.design.zone_forces._AT_ONCE", 2_000)
    monkeypatch.setattr("cisterna.design.from_fields._CRUSHED_AT_ONCE", 2_000)

    def peak(count):
        live = [
            {"name": f"Q{i}", "variable": True, "loads": [{"pressure_kpa": -1 - i}]}
            for i in range(4)
        ]
        factors = [{"G": 1} | {case["name"]: 1 - i / 100 for case in live} for i in range(count)]
        combinations = [{"name": str(i), "factors": own} for i, own in enumerate(factors)]
        tracemalloc.start()
        result = mat(*live, design={}, combinations=combinations)
        used = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return len(result.shell.design.combinations), used

    peak(1)
    (few, little), (many, much) = peak(1), peak(12)
    assert (few, many) == (48, 12 * 48)
    assert much < 1.1 * little


def test_wind_that_lifts_a_structure_when_factored_is_not_limited():
    result = mat(uplift(9) | {"type": "ACTION_TYPE_WIND"}, design={})
    assert missing(result) == ["bending"]


def test_a_liquid_given_as_a_plain_pressure_wets_the_face_that_it_pushes():
    water = {"name": "L", "type": "ACTION_TYPE_LIQUID", "loads": [{"pressure_kpa": -30}]}
    design = solve(shell=CANTILEVER | {"load_cases": [water], "design": {"rules": EN}}).shell.design
    wet, dry = (steel(design, "p", f"{face} x edge") for face in ("outer", "inner"))
    # EN 1992-3: 3 m of head on 0.25 m allows 0.2 - 0.005 x (12 - 5) mm.
    assert [named(own.checks, "crack_width").capacity for own in (wet, dry)] == approx([0.165, 0.3])
