"""Neither the first page nor the short `run` may read better than the verdict."""

import re
from copy import deepcopy

import pytest

from cisterna.cli.summary import summarise
from cisterna.report.blocks import table
from cisterna.report.contours import moment_contours
from cisterna.report.page import render_pdf
from cisterna.report.words import Words
from cisterna.v1.common_pb2 import CaseResult
from cisterna.v1.design_pb2 import Check
from cisterna.v1.verdict_pb2 import Verdict
from tests.acceptance.reported import JOBS, solved
from tests.acceptance.test_report_pdf import pages_of
from tests.support import ROOT

NAME = "viana_elevated_tank"
KINDS = [f"kind{number:02}" for number in range(25)]


@pytest.fixture(scope="module")
def failing():
    """Twenty-five kinds of check fail, the first of them in forty places."""
    result = deepcopy(solved(NAME, "en"))
    passing = [deepcopy(one) for one in result.governing_checks if one.check.passes]
    del result.governing_checks[:], result.verdict.failures[:]
    for kind in [KINDS[0]] * 39 + KINDS:
        result.verdict.failures.add(check=kind, message=f"{kind} is too much")
    for kind in KINDS:
        check = Check(
            name=kind, demand=2, capacity=1, utilisation=2, case_name="full: " + "1G + " * 9
        )
        result.governing_checks.add(check=check, place="wall_south, inner y edge")
    result.governing_checks.extend(passing)
    return result


def test_the_short_run_marks_every_kind_of_check_that_fails(failing):
    lines = summarise(failing, Words("en")).splitlines()
    assert len(lines) <= 120
    assert max(map(len, lines)) <= 100
    assert [line.split()[1] for line in lines if line.startswith("✗ kind")] == KINDS
    assert f"FAILS: {KINDS[1]} is too much" in lines
    # Only the faces that hold water lack cover, and the lid is not one.
    assert any(line.startswith("✗ base ") for line in lines)
    assert any(line.startswith("  lid ") for line in lines)


def test_the_first_page_names_them_all_under_the_longest_title_block(failing):
    job = deepcopy(JOBS[NAME])
    for field in ("project", "client", "author", "checker", "revision"):
        setattr(job.title_block, field, "São João " * 22)
    first, *others = pages_of(render_pdf(job, failing))
    for text in (*KINDS, "Not checked", "The mesh's error", "Assumptions"):
        assert text in first
    assert all(re.search(rf"{kind} +wall_south", "".join(others)) for kind in KINDS)


def test_what_fails_is_never_rounded_to_its_limit():
    say, check = Words("pt-BR"), Check(demand=0.200004, capacity=0.2, utilisation=1.00002)
    assert say.sides(check) == ("0,200004", "0,2")
    assert (say.percent(check.utilisation), say.percent(check.utilisation, 0)) == ("100,1", "101")
    assert "100,1%" in say.verdict(Verdict(outcome="OUTCOME_FAILS", utilisation=1.00002))
    assert [say.percent(share) for share in (0.99999, 1 + 1e-12)] == ["100,0", "100,0"]


def test_a_clause_in_a_message_keeps_its_points():
    result = solved(NAME, "pt-BR")
    (restraint,) = (one for one in result.assumptions if one.code == "RESTRAINT")
    assert "17.3.5.2.2" in Words("pt-BR").message(restraint)


def test_every_check_that_can_be_missing_has_its_portuguese():
    page, say = (ROOT / "docs" / "verdict.md").read_text("utf-8"), Words("pt-BR")
    cells = re.findall(r"^\| (`[a-z][^|]*)\| `[A-Z]", page, re.M)
    names = {name for cell in cells for name in re.findall(r"\w+", cell)}
    assert {"mesh", "import"} <= names
    assert all(say.check(name) != name for name in names)
    assert say.untranslated == set()


def test_a_force_that_is_only_round_off_is_zero():
    rows = [{"force_kn": 3e-5, "residual": 3e-8}, {"force_kn": 0.0, "residual": 1e-8}]
    assert table(Words("en"), "", rows).rows == [("0", "3.00e-08"), ("0", "1.00e-08")]


def test_the_labels_of_facets_do_not_overlap_and_the_worst_is_kept():
    case = CaseResult(name="full")
    for number in range(24):
        panel, moments = case.panels.add(name=f"facet {number}"), [0, 0, 0, 1 + (number == 7)]
        panel.mx_knm_m.max = panel.my_knm_m.max = moments[-1]
        grid = {"x_m": [0, 0.6, 0.6, 0], "y_m": [0, 0, 3, 3], "cells": range(4)}
        panel.fields.MergeFrom(type(panel.fields)(**grid, mx_knm_m=moments, my_knm_m=moments))
    figure = moment_contours(Words("en"), case).figure
    figure.draw_without_rendering()
    labels = figure.axes[0].texts
    boxes = [label.get_window_extent() for label in labels]
    assert len(labels) > 4
    assert all(box.count_overlaps(boxes) == 1 for box in boxes)
    assert "facet 7\n0 … 2" in [label.get_text() for label in labels]
