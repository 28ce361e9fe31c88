"""A few of the tanks that `make audit` runs, and that the audit fails when it should."""

import ast
from pathlib import Path

import pytest

from tests.audit import __main__ as command
from tests.audit import jobs
from tests.audit.audit import Report, audit
from tests.audit.tanks import random_tank

PUBLIC_MODULES = ("cisterna", "cisterna.v1.design_pb2", "cisterna.v1.verdict_pb2")
IN_CI = (0, 1, 2, 3, 4, 7, 10, 11, 12, 13, 18, 19, 57)
WORST_AT_THE_RIM = (295, 732, 852)
"""Cylinders whose cracks are widest just where the edge zone meets the span."""


@pytest.mark.parametrize("seed", [*IN_CI, *WORST_AT_THE_RIM])
def test_a_tank_that_passes_breaks_no_limit(seed):
    report = audit(*random_tank(seed))
    assert not report.not_passed
    assert report.checked
    assert not report.breaches


@pytest.mark.parametrize(
    ("check", "seed"),
    [
        *(("strength", seed) for seed in (18, 96, 159)),
        *(("shear", seed) for seed in (57, 117, 197)),
        *(("cracks", seed) for seed in (5, 24, 76)),
    ],
)
def test_bars_and_links_that_are_8_per_cent_short_are_caught(check, seed):
    assert check in audit(*random_tank(seed), steel_kept=0.92).breaches


def test_a_box_whose_bars_are_a_fifth_short_is_caught():
    """A few spacings leave a box more to spare than 8 %."""
    assert "strength" in audit(*random_tank(0), steel_kept=0.8).breaches


def test_the_audit_reads_the_laid_bars_and_not_the_zones(monkeypatch):
    kind, job = random_tank(96)
    job, result = jobs.designed(kind, job)
    for own in result.cylinder.design.placing.sets:
        own.rows, own.copies = max(own.rows // 2, 1), own.copies // (2 if own.rows == 1 else 1)
    monkeypatch.setattr(jobs, "designed", lambda *_: (job, result))
    assert {"strength", "laying 1"} <= set(audit(kind, job).breaches)


def test_a_number_that_is_not_one_is_a_breach():
    report = Report("section", "EN 1992")
    report.note("shear", float("nan"), "here")
    report.note("shear", 0.5, "there")
    assert report.breaches["shear"].place == "here"


def test_the_command_prints_a_table_and_fails_on_a_breach(capsys, monkeypatch):
    assert command.main(["18", "19", "--workers", "1"]) == 0
    assert "| `section` | NBR 6118 | 1 | 1 |" in capsys.readouterr().out
    monkeypatch.setattr(command, "audit", lambda *tank: audit(*tank, steel_kept=0.9))
    assert command.main(["18", "--workers", "1"]) == 1
    assert "seed 18, section, NBR 6118: strength 1.0" in capsys.readouterr().out


def test_the_audit_shares_no_code_with_the_design():
    imported = set()
    for file in Path(__file__).parent.glob("*.py"):
        if file.name.startswith("test_"):
            continue
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                assert node.module != "cisterna", "that could name any package"
                imported.add(node.module)
    assert {name for name in imported if name.startswith("cisterna")} == set(PUBLIC_MODULES)
    assert all(name.startswith("tests.audit") for name in imported if name.startswith("tests"))
