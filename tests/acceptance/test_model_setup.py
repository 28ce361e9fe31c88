import asyncio
import base64

import httpx
import pytest

import cisterna
from cisterna.v1.model_setup_pb2 import ModelSetup
from tests.acceptance.commands import command
from tests.unit.exchange.ifc_models import solid_tank

SETUP = {"liquid": {"depth_m": 2}, "ground": {"subgrade": {"modulus_kn_m3": 30_000}}}


def test_a_setup_gives_the_same_job_by_every_way_in(stack, tmp_path):
    content, model = solid_tank("IFC4").content(), tmp_path / "tank.ifc"
    model.write_bytes(content)
    here, there = tmp_path / "here.json", tmp_path / "there.json"
    flags = ("--liquid-depth", 2, "--subgrade", 30_000)
    assert "Cell L: 21.28 m3" in command("import", model, "--out", here, *flags).stdout
    command("import", model, "--out", there, *flags, "--server", stack.address)
    assert here.read_bytes() == there.read_bytes()
    job = cisterna.load(here)

    async def imported():
        async with cisterna.AsyncClient(stack.address) as client:
            return await client.import_model(content, setup=ModelSetup(**SETUP))

    assert asyncio.run(imported()).analysis == job
    with cisterna.Client(stack.address) as client:
        assert not client.import_model(content).cells
        with pytest.raises(cisterna.InvalidInputError, match=r"setup\.liquid\.depth_m"):
            client.import_model(content, setup=ModelSetup(liquid={"depth_m": 9}))

    with httpx.Client(base_url=stack.http_url, timeout=60, trust_env=False) as http:
        body = {"content": base64.b64encode(content).decode(), "setup": SETUP}
        shell = http.post("/v1/imports", json=body).json()["analysis"]["shell"]
        assert shell["imported"]["fingerprint"] == job.shell.imported.fingerprint
        refused = http.post("/v1/imports", json=body | {"setup": {"liquid": {"depth": 2}}})
        assert (refused.status_code, "setup.liquid.depth" in refused.text) == (400, True)
