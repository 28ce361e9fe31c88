"""What `cisterna run` prints for a design, its progress, and the schedule as a spreadsheet."""

import csv
import io
import os
import time
from copy import deepcopy
from itertools import chain

import openpyxl
import pytest
from pytest import approx

import cisterna
from cisterna.cli import progress
from cisterna.cli.main import main
from cisterna.cli.summary import summarise
from cisterna.files.job_text import job_text
from cisterna.files.sheets.schedule import write_schedule
from cisterna.notices import Term
from cisterna.progress import reached, watched_by
from cisterna.report.words import Words
from tests.support import ROOT

TANK = {
    "length_m": 3,
    "width_m": 2.5,
    "height_m": 2,
    "wall_thickness_m": 0.25,
    "base_thickness_m": 0.25,
    "concrete": {"fck_mpa": 30},
    "liquid": {"depth_m": 1.8},
    "subgrade": {"modulus_kn_m3": 30_000, "allowable_pressure_kpa": 150},
    "design": {},
}
JOB = cisterna.Analysis(label="=1+1", box_tank=TANK, include_governing_checks=True)


@pytest.fixture(scope="module")
def result():
    return cisterna.run(JOB)


def printed(capsys, folder, *arguments):
    (job := folder / "job.json").write_text(job_text(cisterna.Analysis(box_tank=TANK), ".json"))
    assert main([arguments[0], str(job), *map(str, arguments[1:])]) == 0
    return capsys.readouterr()


def test_a_design_is_summarised_unless_every_table_is_asked_for(capsys, tmp_path, result):
    short, full = printed(capsys, tmp_path, "run"), printed(capsys, tmp_path, "run", "--full")
    lines, design = short.out.splitlines(), result.box_tank.design
    assert lines[0] == lines[-1] == full.out.splitlines()[0]
    assert len(lines) <= 120 < len(full.out.splitlines())
    assert f"Steel {design.steel_kg:.0f} kg" in short.out
    assert f"{100 * result.verdict.utilisation:.0f} %" in short.out
    assert all(
        f"φ{z.base_bars.diameter_mm:g} at {z.base_bars.spacing_cm:g}" in short.out
        for z in design.zones
    )
    assert all(one.code in short.out for one in (*result.warnings, *result.assumptions))
    assert short.err == ""


def test_however_much_there_is_to_say_it_takes_120_lines_and_counts_the_rest(result):
    long, text = deepcopy(result), "many words " * 200
    for number in range(300):
        long.verdict.failures.add(message=f"failure {number} {text}")
        long.verdict.missing.add(message=f"missing {number} {text}")
        long.warnings.add(code=f"CODE_{number % 30}", message=f"{number} {text}")
        long.assumptions.add(code="ASSUMED", message=f"{number} {text}")
        zone = long.box_tank.design.zones.add(panel=f"p{number}\x1b\n", face=1, direction=1)
        zone.steel.bars.diameter_mm = number
    lines = summarise(long, Words.for_job(JOB)).splitlines()
    assert 100 < len(lines) <= 120
    assert all(line.isprintable() and len(line) <= 100 for line in lines)
    assert all(f"CODE_{number}" in "".join(lines) for number in range(30))
    shown = sum(line.startswith("FAILS: ") for line in lines)
    assert f"  ... and {300 - shown} more: see --full" in lines


def test_a_design_tells_a_watcher_how_far_it_has_come():
    stages = []
    with watched_by(stages.append):
        cisterna.run(JOB)
    assert all(0 <= stage.done <= stage.total for stage in stages)
    assert stages[-1].done == stages[-1].total > 2


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_on_a_terminal_only_and_is_wiped(is_terminal, monkeypatch):
    screen = io.StringIO()
    screen.isatty = lambda: is_terminal
    monkeypatch.setattr("sys.stderr", screen)
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    with progress.showing_progress("pt-BR", Term("computing")):
        reached(Term("trying sizes"), 3, 40)
        while is_terminal and "testando dimensões: 3/40" not in screen.getvalue():
            time.sleep(0.01)
    assert bool(screen.getvalue()) == is_terminal
    assert not screen.getvalue().rstrip("\r").rpartition("\r")[2].strip()


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
def test_a_report_shows_its_progress_on_a_terminal_of_unknown_size(monkeypatch, tmp_path):
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    job, out = ROOT / "examples" / "wall_plate.yaml", tmp_path / "report.html"
    screen, terminal = os.openpty()
    os.set_blocking(screen, False)
    with os.fdopen(terminal, "w") as stream, os.fdopen(screen, "rb", buffering=0) as shown:
        monkeypatch.setattr("sys.stderr", stream)
        assert main(["report", str(job), "--out", str(out)]) == 0
        assert b"writing [00:0" in shown.read()


def test_the_workbook_holds_every_mark_and_adds_up(capsys, tmp_path, result):
    printed(capsys, tmp_path, "schedule", "--out", tmp_path / "bars.xlsx")
    design, book = result.box_tank.design, openpyxl.load_workbook(tmp_path / "bars.xlsx")
    marks, totals, places = ([*sheet.values] for sheet in book)
    assert "passes" in marks[1][0]
    rows = [dict(zip(marks[2], row, strict=True)) for row in marks[3:]]
    assert [(row["mark"], row["count"], row["cut length (m)"]) for row in rows] == [
        (one.mark, one.count, one.cut_length_m) for one in design.bending_schedule
    ]
    # Steel weighs 7,850 kg/m³, which is 0.00617 φ² kg/m.
    masses = [0.006165 * row["diameter (mm)"] ** 2 * row["total length (m)"] for row in rows]
    assert sum(masses) == approx(totals[-1][-1], rel=1e-3)
    assert sum(row[-1] for row in places[3:]) == approx(design.steel_kg, rel=1e-3)


def test_the_schedule_is_in_portuguese_and_keeps_text_as_text(tmp_path, result):
    say = Words("pt-BR")
    job = cisterna.Analysis(label="=1+1", title_block={"revision": "B"})
    write_schedule(job, result, say, tmp_path / "bars.csv")
    rows = list(
        csv.reader((tmp_path / "bars.csv").read_text("utf-8-sig").splitlines(), delimiter=";")
    )
    assert rows[0] == ["'=1+1 · Revisão B"]
    assert f"{round(result.box_tank.design.steel_kg, 2):g}".replace(".", ",") in chain(*rows)
    assert say.untranslated == set()


def test_a_job_with_no_design_has_no_schedule(capsys, tmp_path):
    (job := tmp_path / "job.yaml").write_text("plate: {}")
    assert main(["schedule", str(job), "--out", str(tmp_path / "bars.csv")]) == 2
    assert "`design: {}`" in capsys.readouterr().err
