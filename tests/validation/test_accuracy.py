import pytest

from tests.support import ROOT, misses, reference_cases, solve
from tests.validation import error_study, mesh_study, page


@pytest.mark.parametrize(
    "seed", [7, 10, 34, 41], ids=["on columns", "thick, soft ground", "tall", "squat, on rock"]
)
def test_the_default_mesh_gives_moments_within_2_percent_of_a_refined_one(seed):
    assert mesh_study.worst_misses(seed)["Bending moments"].any_value < 0.02


@pytest.mark.parametrize("seed", [9, 23, 26])
def test_a_random_shell_states_at_least_half_of_its_true_error(seed):
    assert error_study.trial(error_study.random_shell(seed)).moments.is_honest


@pytest.mark.parametrize("name", ["empty", "full", "leak_test"])
def test_the_benchmarks_coarse_mesh_keeps_teles_tank_within_2_percent(name):
    case = next(c for c in reference_cases() if c["name"] == f"buried tank, {name}, default mesh")
    result = solve(box_tank=case["analysis"]["box_tank"] | {"mesh_refinement": 0.5})
    assert misses(case, result) == [], case["source"]


def test_the_validation_page_has_every_reference_value():
    fresh, written = page.references(), (ROOT / "docs" / "validation.md").read_text("utf-8")
    count = sum(len(case.get("expect", ())) for case in reference_cases())
    assert (
        fresh["details"].count("\n| `")
        == written.partition("## Every value")[2].count("\n| `")
        == count
    )
    assert "| FAILS |" not in fresh["summary"] + written
