import json
import os
import subprocess
import sys

import pytest

import cisterna
from cisterna.build import engine_version
from tests.acceptance.commands import CISTERNA, command
from tests.support import ROOT, reference_cases

WALL = ROOT / "examples" / "scheffer_wall.yaml"


@pytest.fixture(params=["in process", "through the gateway"])
def where(request):
    if request.param == "in process":
        return []
    return ["--server", request.getfixturevalue("stack").address]


def test_json_has_the_contracts_names_and_zero_values(where):
    done = command("run", "--json", *where, WALL)
    assert (done.returncode, done.stderr) == (0, "")
    result = json.loads(done.stdout)
    # Scheffer 2010, equations 60 and 66.
    assert result["collapse"]["upper_bound_kpa"] == pytest.approx(1.4415 * 150 / 3.5, rel=1e-4)
    assert result["metrics"]["from_cache"] is False
    assert result["engine_version"] == engine_version()


def test_tables_survive_a_terminal_without_accents(tmp_path):
    job = tmp_path / "job.yaml"
    job.write_text(WALL.read_text("utf-8").replace("label: ", "label: Água "), "utf-8")
    done = command("run", job, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert done.returncode == 0
    assert "upper bound 61.78 kPa" in " ".join(done.stdout.split())


@pytest.mark.parametrize("name", ["misspelt field", "liquid above the walls", "tank floats"])
def test_a_job_at_fault_exits_2(name, where, tmp_path):
    case = next(case for case in reference_cases() if case["name"] == name)
    job = tmp_path / "job.json"
    job.write_text(json.dumps(case["analysis"]))
    done = command("run", "--json", *where, job)
    assert (done.returncode, done.stdout) == (2, "")
    assert case["refuse"] in done.stderr
    assert "Traceback" not in done.stderr


def test_a_missing_file_exits_2_and_its_name_stays_text(tmp_path):
    done = command("run", tmp_path / "\x1b[2Jnone.json")
    assert done.returncode == 2
    assert r"\x1b[2Jnone.json: No such file" in done.stderr


def test_an_unreachable_server_exits_1(dead_address):
    done = command("run", "--server", dead_address, WALL)
    assert done.returncode == 1
    assert dead_address in done.stderr
    assert "Traceback" not in done.stderr


def test_a_bad_setting_exits_1():
    done = command("run", WALL, env=os.environ | {"CISTERNA_MAX_FREEDOMS": "many"})
    assert done.returncode == 1
    assert done.stderr.startswith("cisterna: CISTERNA_MAX_FREEDOMS")


@pytest.mark.parametrize("arguments", [[], ["up", "--port", "70000"], ["up", "--workers", "0"]])
def test_bad_arguments_exit_2(arguments):
    done = command(*arguments)
    assert done.returncode == 2
    assert "usage: cisterna" in done.stderr


def test_a_closed_pipe_gives_no_traceback():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*CISTERNA, "run", WALL], **pipes) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


def test_a_batch_from_a_pipe_is_refused(tmp_path):
    os.mkfifo(pipe := tmp_path / "jobs.jsonl")
    done = command("batch", pipe, "--out", tmp_path / "results.jsonl")
    assert (done.returncode, list(tmp_path.iterdir())) == (2, [pipe])
    assert "it is not a file" in done.stderr


def test_version():
    assert command("--version").stdout == f"cisterna {cisterna.__version__}\n"


def test_help_imports_nothing_heavy():
    arguments = [sys.executable, "-X", "importtime", "-m", "cisterna", "--help"]
    log = subprocess.run(arguments, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "cisterna" in imported
    assert not imported & {
        "numpy",
        "scipy",
        "grpc",
        "celery",
        "redis",
        "yaml",
        "matplotlib",
        "ifcopenshell",
    }
