"""The verdict as the command and its spreadsheets give it."""

import csv
import json

import pytest
from google.protobuf.json_format import MessageToJson

import cisterna
from cisterna.cli.batch import _Progress
from cisterna.files.sheets.writing import write_results
from tests.acceptance.commands import command
from tests.support import ROOT


def jobs():
    passing, failing, incomplete = (
        cisterna.load(ROOT / "examples" / "wall_section.yaml") for _ in range(3)
    )
    failing.section.thickness_m = 0.11
    incomplete.section.ClearField("service_moment_knm_m")
    incomplete.section.ClearField("service_axial_force_kn_m")
    plate = cisterna.load(ROOT / "examples" / "wall_plate.yaml")
    found = {"passes": passing, "fails": failing, "incomplete": incomplete, "analysis_only": plate}
    return {name: MessageToJson(job, indent=None) for name, job in found.items()}


JOBS = jobs()


def lines(folder, *names):
    path = folder / "jobs.jsonl"
    path.write_text("".join(JOBS.get(name, name) + "\n" for name in names))
    return path


def sheet(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines(keepends=True)))


@pytest.mark.parametrize("outcome", JOBS)
def test_run_exits_3_only_when_a_pass_is_required(outcome, tmp_path):
    job = lines(tmp_path, outcome)
    plain, required = command("run", job), command("run", job, "--require-pass", "--json")
    assert (plain.returncode, required.returncode) == (0, 0 if outcome == "passes" else 3)
    assert json.loads(required.stdout)["verdict"]["outcome"] == f"OUTCOME_{outcome.upper()}"
    blocks = plain.stdout.strip().split("\n\n")
    assert blocks[0] == blocks[-1]
    assert blocks[0].startswith("VERDICT")


def test_run_words_its_result_in_the_language_asked_for(tmp_path):
    printed = command("run", lines(tmp_path, "fails"), "--lang", "pt-BR").stdout
    assert printed.startswith("VEREDITO: Ao menos uma")
    assert "NÃO ATENDE: face tracionada" in printed
    assert "thicken" not in printed


@pytest.mark.parametrize(
    ("names", "status"),
    [(["passes"], 0), (["incomplete", "passes"], 3), (["fails", "not a job"], 2)],
)
def test_a_batch_that_must_pass_puts_rows_at_fault_first(names, status, tmp_path):
    source, out = lines(tmp_path, *names), tmp_path / "out.jsonl"
    assert command("batch", source, "--out", out, "--require-pass").returncode == status


def test_a_resumed_batch_counts_the_verdicts_of_its_earlier_rows(tmp_path):
    source, out = lines(tmp_path, "fails", "passes"), tmp_path / "out.jsonl"
    assert command("batch", source, "--out", out).returncode == 0
    first = out.read_text().splitlines(keepends=True)[0]
    _Progress(source, out, "").results.write_text(first)
    done = command("batch", source, "--out", out, "--require-pass")
    assert done.returncode == 3
    assert "1 of the results do not pass" in done.stderr
    assert out.read_text().startswith(first)  # With its time, so it was not computed again.


def test_a_sheet_has_the_verdict_of_each_row(tmp_path):
    source, out = lines(tmp_path, *JOBS), tmp_path / "out.csv"
    assert command("batch", source, "--out", out, "--lang", "pt-BR").returncode == 0
    rows = sheet(out)
    assert [row["result.outcome"] for row in rows] == list(JOBS)
    assert [row["result.passes"] for row in rows] == ["True", "False", "False", ""]
    assert [bool(row["result.failures"]) for row in rows] == [False, True, False, False]
    assert [bool(row["result.missing_checks"]) for row in rows] == [False, False, True, False]
    assert rows[1]["result.failures"].startswith("face tracionada")
    assert "service_moment_knm_m" in rows[2]["result.missing_checks"]


def test_a_sheet_never_passes_a_result_that_has_no_verdict(tmp_path):
    old = {"state": "STATE_SUCCEEDED", "result": {"section": {"passes": True}}}
    write_results(None, lines(tmp_path, json.dumps(old)), tmp_path / "out.csv")
    (row,) = sheet(tmp_path / "out.csv")
    assert (row["result.passes"], row["result.outcome"]) == ("", "unspecified")
    assert row["result.missing_checks"].startswith("No verdict")
