import json
import shutil
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml
from pytest import approx

from tests.support import EXAMPLES, ROOT, tool

SCHEMA = json.loads((ROOT / "schema" / "job.schema.json").read_text("utf-8"))


def test_the_node_client_runs_and_watches_a_job(stack, tmp_path):
    shutil.copytree(ROOT / "proto", tmp_path / "proto")
    folder = shutil.copytree(ROOT / "clients" / "node", tmp_path / "clients" / "node")
    subprocess.run([tool("npm"), "install", "--no-audit", "--no-fund"], cwd=folder, check=True)

    def node(*arguments):
        command = [tool("node"), "run.js", stack.address, *arguments]
        return subprocess.run(command, cwd=folder, capture_output=True, text=True)

    words = node().stdout.split()
    # Timoshenko and Woinowsky-Krieger, table 35.
    assert float(words[2]) == approx(-0.0513 * 10 * 4**2, rel=2e-3)
    assert words[-1] == "STATE_SUCCEEDED"
    assert node("-1").stderr.startswith("INVALID_ARGUMENT: plate.thickness_m")


def test_a_client_with_no_protos_calls_by_reflection(stack):
    job = yaml.safe_load((ROOT / "examples" / "viana_deep_beam.yaml").read_text("utf-8"))
    buf = [
        Path(sys.executable).parent / "buf",
        "curl",
        "--protocol=grpc",
        "--http2-prior-knowledge",
    ]
    url = f"http://{stack.address}/cisterna.v1.EngineService/Run"
    answer = subprocess.check_output([*buf, "-d", json.dumps({"analysis": job}), url])
    # Viana's wall: 1.4 (11.41 + 39.39) 5 / 2.
    assert json.loads(answer)["result"]["deepBeam"]["reactionKn"] == approx(177.8)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_fits_the_schema(example):
    job = yaml.safe_load(example.read_text("utf-8"))
    assert list(jsonschema.Draft202012Validator(SCHEMA).iter_errors(job)) == []


def test_the_schema_describes_fields_and_refuses_unknown_ones():
    assert "5" in SCHEMA["$defs"]["Plate"]["properties"]["thickness_m"]["description"]
    with pytest.raises(jsonschema.ValidationError, match="thicknes_m"):
        jsonschema.validate({"plate": {"thicknes_m": 0.2}}, SCHEMA)
