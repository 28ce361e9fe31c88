"""The client, command, examples and manual of 0.1.0, from git, against today's service."""

import json
import os
import re
import subprocess
import sys
from functools import partial

import pytest

import cisterna
from cisterna.build import engine_version
from tests.compatibility.public_names import public_names
from tests.compatibility.sample import FOLDER
from tests.integration.cluster import SLAB, Cluster
from tests.unit.exchange.ifc_models import supported_slab


@pytest.fixture(scope="module")
def python(source):
    """Runs this Python with 0.1.0 ahead of the installed version, and gives what it printed."""
    path = os.pathsep.join(str(source / name) for name in ("src", "services", "workers"))

    def run(*arguments, status=0):
        done = subprocess.run(
            [sys.executable, *map(str, arguments)],
            cwd=source,
            env=os.environ | {"PYTHONPATH": path},
            capture_output=True,
            text=True,
            timeout=120,
        )
        assert done.returncode == status, done.stderr
        return done.stderr if status else done.stdout

    found = run("-c", "import cisterna; print(cisterna.__version__, cisterna.__file__)")
    assert found == f"0.1.0 {source / 'src' / 'cisterna' / '__init__.py'}\n"
    return run


@pytest.fixture(scope="module")
def address(source, tmp_path_factory):
    """With a cache, so that each example is computed once."""
    with Cluster(tmp_path_factory.mktemp("cluster"), cache_megabytes=64) as cluster:
        yield cluster.start().address


@pytest.fixture
def command(python, address):
    assert python("-m", "cisterna", "--version") == "cisterna 0.1.0\n"
    return lambda name, *more, **options: python(
        "-m", "cisterna", name, "--server", address, *more, **options
    )


def test_every_public_name_keeps_its_arguments(python):
    before, now = json.loads(python(FOLDER / "public_names.py")), public_names()
    assert {"Client.run_batch", "AsyncClient.run", "Credentials.__init__", "load"} <= set(before)
    assert set(before) <= set(now)
    for client in ("Client", "AsyncClient"):
        # Empty means the job's own language, which is English for any job that 0.1.0 could write.
        [language] = [a for a in before[f"{client}.create_report"] if a["name"] == "language"]
        language["default"] = repr("")
    for name, old in before.items():
        new = now[name]
        assert [argument for argument in old if argument not in new] == [], name
        in_order = [argument for argument in old if argument["kind"] != "KEYWORD_ONLY"]
        assert new[: len(in_order)] == in_order, name
        assert all(argument["default"] for argument in new if argument not in old), name


def test_a_report_is_still_in_english_by_default(source, address):
    with cisterna.Client(address) as client:
        html = client.create_report(cisterna.load(source / "examples" / "wall_section.yaml"))
    assert '<html lang="en"' in html


def test_a_program_runs_with_both_clients(python, address):
    printed = python(FOLDER / "old_program.py", address, "examples", engine_version())
    assert printed == "0.1.0 ran 9 examples\n"


def test_the_program_in_the_manual_runs(python, source, address):
    page = (source / "docs" / "python.md").read_text("utf-8")
    [program] = [b for b in re.findall(r"```python\n(.*?)```", page, re.S) if "Client(" in b]
    assert "localhost:50051" in program
    assert len(python("-c", program.replace("localhost:50051", address)).splitlines()) == 3


def test_the_command_prints_every_example(command, source):
    examples = sorted((source / "examples").glob("*.yaml"))
    assert len(examples) == 9
    for example in examples:
        assert command("run", example).startswith(cisterna.load(example).label)


def test_the_command_prints_json_refuses_and_runs_a_batch(command, tmp_path):
    run = partial(command, "run", "--json")
    good, bad = {"plate": SLAB}, {"plate": SLAB | {"thickness_m": -1}}
    job, jobs, out = tmp_path / "job.json", tmp_path / "jobs.jsonl", tmp_path / "out.jsonl"
    job.write_text(json.dumps(good))
    result = json.loads(run(job))
    assert result["engine_version"] == engine_version()
    job.write_text(json.dumps(bad))
    assert "plate.thickness_m" in run(job, status=2)
    jobs.write_text(f"{json.dumps(good)}\n" * 2)
    command("batch", jobs, "--out", out)
    lines = [json.loads(line) for line in out.read_text().splitlines()]
    assert [line["result"]["plate"] for line in lines] == [result["plate"]] * 2


def test_the_command_reports_imports_and_exports(command, tmp_path):
    report, model, job, out = (tmp_path / n for n in ("a.html", "a.ifc", "a.json", "a.vtu"))
    command("report", "examples/wall_section.yaml", "--lang", "pt-BR", "--out", report)
    assert 'lang="pt-BR"' in report.read_text("utf-8")
    model.write_bytes(supported_slab().content())
    assert command("import", model, "--out", job).startswith("1 panels")
    command("export", job, "--out", out)
    assert b"displacement_mm" in out.read_bytes()
