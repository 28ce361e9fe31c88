"""An overview against the result that it is made from."""

import re
import subprocess
import sys
from functools import cache

import pytest

import cisterna
from cisterna.analyses.results import design_of
from cisterna.report.request import with_details
from cisterna.report.words import Words
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.views.findings import MOST_REMARKS
from cisterna.views.overview import overview_of
from cisterna.views.topics import LONGEST_CELL, MOST_ROWS, MOST_TABLES
from cisterna.wording import LANGUAGES, catalogue
from tests.solved import run_once
from tests.support import EXAMPLES, ROOT

NAMES = [file.stem for file in EXAMPLES]
NUMBER = re.compile(r"-?\d+(?:\.(\d+))?")


def example(name):
    return with_details(cisterna.load(ROOT / "examples" / f"{name}.yaml"))


@cache
def solved(name):
    job = example(name)
    return job, run_once(job)


def tables(overview, name):
    return [table for topic in overview.topics if topic.name == name for table in topic.tables]


def records(table):
    headings = [column.heading for column in table.columns]
    return [dict(zip(headings, row.cells, strict=True)) for row in table.rows]


def is_rounding_of(text, value):
    places = len(NUMBER.fullmatch(text)[1] or "")
    return abs(float(text) - value) <= 0.5000001 * 10**-places


def numbers_in(message):
    """Without the nodal fields and profiles, among which any number could be found."""
    for field, value in message.ListFields():
        if field.message_type and not field.message_type.GetOptions().map_entry:
            for item in value if field.is_repeated else [value]:
                yield from numbers_in(item) if field.name != "placing" else ()
        elif isinstance(value, float | int):
            yield value


@pytest.mark.parametrize("name", NAMES)
def test_the_verdict_and_the_checks_are_the_results(name):
    job, result = solved(name)
    overview, verdict = overview_of(job, result), result.verdict
    assert overview.outcome == verdict.outcome
    assert overview.utilisation == f"{100 * verdict.utilisation:.1f} %" * bool(verdict.utilisation)
    assert set(overview.failures.texts) == {one.message for one in verdict.failures}
    assert set(overview.missing.texts) == {one.message for one in verdict.missing}
    said = {*overview.failures.texts, *overview.missing.texts, *overview.warnings.texts}
    assert {one.message for one in result.warnings if one.code != "DESIGN_FAILS"} <= said
    assert bool(overview.never_checked) == (verdict.outcome != Verdict.OUTCOME_ANALYSIS_ONLY)
    assert bool(overview.advice) == bool(verdict.failures)

    checks = [g.check for g in result.governing_checks if not (g.is_detailing and g.check.passes)]
    rows = [row for table in tables(overview, "checks") for row in records(table)]
    for row, check in zip(rows, checks, strict=True):
        assert row["check"] == check.name.replace("_", " ")
        assert float(row["demand"]) == pytest.approx(check.demand, rel=5e-4)
        assert float(row["capacity"]) == pytest.approx(check.capacity, rel=5e-4)
        assert is_rounding_of(row["used (%)"], 100 * check.utilisation)
    assert overview.governs.startswith(rows[0]["check"]) if rows else not overview.governs


@pytest.mark.parametrize("name", NAMES)
def test_every_number_in_a_table_is_one_of_the_results_rounded_once(name):
    job, result = solved(name)
    overview, design = overview_of(job, result), design_of(result)
    own = {abs(value) for value in numbers_in(result)} | {0}
    # The two that a table works out, and the ordinals of tendons and spans.
    own |= {design.steel_kg / (design.concrete_m3 or 1)}
    for total in ("count", "total_length_m", "mass_kg"):
        own.add(sum(getattr(one, total) for one in design.steel_by_diameter))
    cells = {
        (cell.lstrip("-"), 100 if heading == "used (%)" else 1)
        for topic in overview.topics
        for table in topic.tables
        for row in table.rows
        for column, cell in zip(table.columns, row.cells, strict=True)
        if column.is_numeric and NUMBER.fullmatch(cell)
        if (heading := column.heading) not in ("order of stressing", "span")
    }
    assert len(cells) > 2
    assert [c for c, by in cells if not any(is_rounding_of(c, by * one) for one in own)] == []


@pytest.mark.parametrize("name", NAMES)
def test_every_label_has_its_portuguese(name):
    job, result = solved(name)
    say = Words("pt-BR")
    overview_of(job, result, say)
    assert say.untranslated == set()


def test_the_hand_method_stands_beside_finite_elements_with_every_unsafe_value():
    job, result = solved("teles_buried_tank")
    shown = {
        (table.caption, panel, row["quantity"][:2], row["position"]): (row, own.is_marked)
        for table in tables(overview_of(job, result), "hand_method")
        for row, own in zip(records(table), table.rows, strict=True)
        for panel in row["panel"].split(", ")
    }
    assert any(one.unsafe for one in result.box_tank.comparisons)
    for one in result.box_tank.comparisons:
        if one.unsafe or (one.position == "max" and one.HasField("difference_percent")):
            row, is_marked = shown[one.case_name, one.panel, one.quantity[:2], one.position]
            assert is_marked == one.unsafe == ("unsafe" in row.get("remark", ""))
            assert is_rounding_of(row["by hand"], one.hand)
            assert is_rounding_of(row["finite elements"], one.fem)
            assert is_rounding_of(row["difference (%)"], one.difference_percent)


def test_a_job_without_the_hand_method_is_told_how_to_get_it():
    [topic] = (t for t in overview_of(*solved("first_tank")).topics if t.name == "hand_method")
    assert not topic.tables
    assert "isolated plates and finite elements" in topic.notes[0]


def test_a_pass_of_stability_alone_says_that_the_concrete_was_not_checked():
    assert "no design" in overview_of(*solved("two_cell_tank")).caveat
    assert not overview_of(*solved("first_tank")).caveat


def test_advice_is_given_once_for_all_its_parts_and_for_stability_too():
    job = example("first_tank")
    job.box_tank.wall_thickness_m, job.box_tank.stability.required[0].flotation_factor = 0.14, 2
    result = cisterna.run(job)
    advice = overview_of(job, result).advice
    kinds = {one.values.get("advice", one.check) for one in result.verdict.failures}
    assert len({one.text for one in advice}) == len(kinds) < len(result.verdict.failures)
    assert "Thicken it, or list thinner bars in “bar diameters”" in [one.text for one in advice]
    assert ("Add weight or a toe, or lower the groundwater", "", "flotation") in [
        (one.text, one.parts, one.checks) for one in advice
    ]
    assert any("wall_south" in one.parts for one in advice)


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_failure_of_stability_ends_with_advice_that_has_no_value(language):
    texts = [text for key, text in catalogue(language).items() if key.startswith("STABILITY_FAILS")]
    assert texts
    assert all("; " in text and "{" not in text.rpartition("; ")[2] for text in texts)


def test_a_model_of_hundreds_of_panels_is_cut_short_and_says_so():
    job, solved_once = solved("first_tank")
    result = cisterna.Result.FromString(solved_once.SerializeToString())
    design, cases = result.box_tank.design, result.box_tank.fem.cases
    zone = design.zones[0]
    for number in range(600):
        (own := design.zones.add()).CopyFrom(zone)
        own.panel, own.steel.passes = f"part {number}", number < 590
        own.steel.utilisation = max(number, 300) / 1000
        result.verdict.failures.add(
            check="shear" if number == 599 else "bending", message=own.panel
        )
    for letter in "abcdefghijklmnopqrst":
        cases.add(name=letter).panels.add(name="base")
    overview = overview_of(job, result)
    assert (len(overview.failures.texts), overview.failures.total) == (MOST_REMARKS, 600)
    assert "part 599" in overview.failures.texts
    [faces] = tables(overview, "bars")
    assert len(faces.rows) == MOST_ROWS
    assert [row.cells[0] for row in faces.rows if row.is_marked] == [
        f"part {number}" for number in range(590, 600)
    ]
    assert re.search(r"Rows left out here: \d+, of which 0", faces.note)
    [many] = (row.cells[0] for row in faces.rows if row.cells[0].startswith("part 0,"))
    assert len(many) < LONGEST_CELL + 12
    assert many.count("part") + int(re.search(r"\+(\d+)", many)[1]) == 301
    [results] = (topic for topic in overview.topics if topic.name == "results")
    assert len(results.tables) == MOST_TABLES
    assert f"Tables left out here: {1 + len(cases) - MOST_TABLES}." in results.notes[-1]
    assert overview.ByteSize() < 100_000


def test_it_imports_nothing_that_draws():
    script = "import sys, cisterna_gateway.helpers.warm; print(*sys.modules)"
    imported = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "cisterna.analyses.cylinder.tables" in imported
    assert "matplotlib" not in imported
