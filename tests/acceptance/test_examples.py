import re
import subprocess
import sys

import psutil
import pytest

import cisterna
from cisterna.cli.tables import render
from tests.acceptance.commands import command
from tests.support import EXAMPLES, ROOT, misses, reference_cases


@pytest.mark.parametrize(
    ("example", "name"),
    [
        ("teles_buried_tank", "buried tank beside SAP2000"),
        ("viana_elevated_tank", "elevated tank by Marcus and Bares"),
        ("cruz_prestressed_cylinder", "cylinder R 21.9 H 8 monolithic"),
        ("scheffer_wall", "collapse R 3.5 H 3.5 sliding P 35"),
    ],
)
def test_an_example_meets_its_reference_case(example, name):
    case = next(case for case in reference_cases() if case["name"] == name)
    result = cisterna.run(cisterna.load(ROOT / "examples" / f"{example}.yaml"))
    assert misses(case, result) == [], case["source"]
    assert render(result).startswith("VERDICT: ")
    assert result.label in render(result).splitlines()


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_passes_or_says_why_not(example):
    verdict, comments = cisterna.run(cisterna.load(example)).verdict, example.read_text("utf-8")
    assert not verdict.missing
    assert bool(verdict.failures) == ("FAILS" in comments)
    assert all(f"FAILS on {failure.check}" in comments for failure in verdict.failures)


def test_the_job_in_the_manual_runs(tmp_path):
    page = (ROOT / "docs" / "files.md").read_text("utf-8")
    job = tmp_path / "job.yaml"
    job.write_text(re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1])
    assert cisterna.run(cisterna.load(job)).plate.panel.deflection_mm.max > 0


def test_writing_the_examples_replaces_nothing_that_was_changed(tmp_path):
    assert len(command("examples", tmp_path).stdout.split()) == len(EXAMPLES)
    (tmp_path / "intake.yaml").write_text("mine")
    done = command("examples", tmp_path)
    assert (done.returncode, (tmp_path / "intake.yaml").read_text()) == (2, "mine")


def test_the_demo_reports_every_example_and_leaves_nothing(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    done = subprocess.run(
        [sys.executable, ROOT / "scripts" / "demo.py"], capture_output=True, text=True, cwd=tmp_path
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert all(cisterna.load(example).label in done.stdout for example in EXAMPLES)
    assert list(tmp_path.iterdir()) == []
    folders = [process.info["cwd"] or "" for process in psutil.process_iter(["cwd"])]
    assert not any(folder.startswith(str(tmp_path)) for folder in folders)
