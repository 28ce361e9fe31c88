"""HTTP gives what gRPC gives."""

import base64
import json
import socket
import subprocess
import sys
from pathlib import Path

import httpx
import jsonschema
import pytest
from google.protobuf.json_format import MessageToDict, ParseDict
from pytest import approx

import cisterna
from cisterna.files.json_text import to_json
from cisterna_gateway.http.routes import ROUTES
from cisterna_gateway.rpcs.service import DESCRIPTOR
from tests.integration.cluster import (
    SLAB,
    TANK,
    assert_each_once,
    distinct,
    family,
    is_listening,
    meshed_slab,
    quick,
    slow,
)
from tests.support import wait_until
from tests.unit.exchange.ifc_models import supported_slab

NAVIER = approx(3.0747, rel=1e-3)


@pytest.fixture
def http(shared):
    with httpx.Client(base_url=shared.http_url, timeout=60) as client:
        yield client


def body(message):
    return json.loads(to_json(message))


def lines(response):
    return [json.loads(line) for line in response.text.splitlines()]


def failure(response):
    """The HTTP status, the code and the reason."""
    status = response.json()
    return response.status_code, status["code"], status["details"][0]["reason"]


def test_every_rpc_has_a_route():
    # GET /v1/jobs/{id} already sends a result in pieces.
    assert {route.rpc for route in ROUTES} == set(DESCRIPTOR.methods_by_name) - {"ReadResult"}


@pytest.mark.parametrize(
    "content",
    [
        json.dumps({"plate": SLAB}).encode(),
        json.dumps({"analysis": MessageToDict(quick())}).encode(),
        json.dumps({"plate": SLAB}).replace("EDGE_SIMPLE", "simple").encode("utf-16"),
        f"# A job file.\r\nplate: {json.dumps(SLAB)}\r\n".encode("utf-8-sig"),
    ],
    ids=["json", "wrapped, in camelCase", "short names, in UTF-16", "yaml"],
)
def test_run_takes_a_job_as_a_file_has_it(http, content):
    result = http.post("/v1/run", content=content).json()
    assert result["plate"]["panel"]["mx_knm_m"]["centre"] == NAVIER
    assert result["plate"] == body(cisterna.run(quick()))["plate"]


def test_a_large_result_is_the_same_json_and_fits_the_description(http, shared):
    job = shared.watch(shared.submit(meshed_slab(0.25, cases=4)))[-1]
    assert job.ByteSize() > 2**19
    sent = http.get(f"/v1/jobs/{job.id}").json()
    assert sent == body(job)
    components = http.get("/openapi.json").json()["components"]
    jsonschema.validate(sent, {"$ref": "#/components/schemas/Job", "components": components})


def test_validate_gives_defaults_size_and_time_or_runs_error(http, shared):
    found = http.post("/v1/validate", json={"box_tank": TANK}).json()
    assert found["defaults"]["box_tank.liquid.unit_weight_kn_m3"] == "10"
    mesh = http.post("/v1/run", json={"box_tank": TANK}).json()["box_tank"]["fem"]["mesh"]
    assert found["freedoms"] == approx(mesh["freedoms"], rel=0.2)
    assert (found["kind"], found["queue"], found["estimated_seconds"] > 0) == (
        "box_tank",
        "light",
        True,
    )
    with shared.client() as client:
        assert client.validate(slow()).queue == "heavy"
    bad = {"box_tank": TANK | {"height_m": 1}}
    refusal = http.post("/v1/validate", json=bad)
    assert refusal.json() == http.post("/v1/run", json=bad).json()
    assert failure(refusal) == (400, 3, "INVALID_INPUT")
    assert refusal.json()["details"][1]["field_violations"][0]["field"] == "box_tank.liquid.depth_m"


@pytest.mark.parametrize(
    ("verb", "path", "content", "wanted", "words"),
    [
        ("POST", "/v1/run", b"", (400, 3, "INVALID_INPUT"), "no kind"),
        ("POST", "/v1/run", b"{", (400, 3, "INVALID_INPUT"), "line 1"),
        ("POST", "/v1/run", b"[1]", (400, 3, "INVALID_INPUT"), "group of fields"),
        ("POST", "/v1/run", b"\xff\xfa\xfb", (400, 3, "INVALID_INPUT"), "UTF-8"),
        ("POST", "/v1/run", b'{"plat": {}}', (400, 3, "INVALID_INPUT"), "did you mean plate"),
        ("GET", "/v1/jobs?page_size=x", b"", (400, 3, "INVALID_INPUT"), "page_size"),
        ("GET", "/v1/jobs?size=1", b"", (400, 3, "INVALID_INPUT"), "not a known field"),
        ("GET", "/v1/jobs/a?id=b", b"", (400, 3, "INVALID_INPUT"), "twice"),
        ("GET", "/v1/jobs/none", b"", (404, 5, "JOB_NOT_FOUND"), "no job"),
        ("GET", "/v1/batches/none/results", b"", (404, 5, "BATCH_NOT_FOUND"), "no batch"),
        ("GET", "/v2", b"", (404, 5, "NO_SUCH_ROUTE"), "openapi"),
        ("PUT", "/v1/run", b"", (405, 12, "NO_SUCH_ROUTE"), "openapi"),
        ("POST", "/v1/imports", b"no model", (400, 3, "INVALID_INPUT"), "IFC"),
    ],
)
def test_an_error_is_a_status(http, verb, path, content, wanted, words):
    response = http.request(verb, path, content=content)
    assert failure(response) == wanted
    assert words in response.json()["message"]


def test_a_job_as_a_resource(http, shared):
    job = http.post("/v1/jobs?request_id=web", json=body(slow("<b>", 0.1))).json()
    steps = lines(http.get(f"/v1/jobs/{job['id']}/watch"))
    assert (steps[-1]["state"], steps[-1]["label"]) == ("STATE_SUCCEEDED", "<b>")
    assert steps[-1] == http.get(f"/v1/jobs/{job['id']}").json()
    again = http.post("/v1/jobs", json={"analysis": body(quick()), "request_id": "web"})
    assert failure(again) == (409, 6, "REQUEST_ID_REUSED")
    assert http.get("/v1/jobs?page_size=1&state=succeeded").json()["jobs"][0]["id"] == job["id"]
    assert http.post(f"/v1/jobs/{job['id']}/cancel").json()["state"] == "STATE_SUCCEEDED"
    assert http.delete(f"/v1/jobs/{job['id']}").json() == {}
    assert http.get(f"/v1/jobs/{job['id']}").status_code == 404
    assert shared.metric("cisterna_rpcs_total", method="DeleteJob", code="OK") == 1


def test_a_batchs_results_stream_while_it_is_open(http):
    items = [body(job) for job in distinct(20)]
    path = f"/v1/batches/{http.post('/v1/batches').json()['id']}"
    assert http.post(f"{path}/items", json={"analyses": items[:10]}).json()["accepted"] == 10
    with http.stream("GET", f"{path}/results") as response:
        steps = map(json.loads, response.iter_lines())
        first = next(step for step in steps if step["jobs"])
        assert first["batch"]["state"] == "STATE_OPEN"
        http.post(f"{path}/items", json={"analyses": items[10:], "position": 10, "last": True})
        jobs = [job for step in (first, *steps) for job in step["jobs"]]
    assert_each_once([ParseDict(job, cisterna.Job()) for job in jobs], 20)
    rest = lines(http.get(f"{path}/results", params={"cursor": first["cursor"]}))
    assert sum(len(step["jobs"]) for step in rest) == 20 - len(first["jobs"])
    assert http.get("/v1/batches").json()["batches"][0] == http.get(path).json()
    assert http.delete(path).json() == {}


def test_a_sweep_and_a_stream_that_ends_in_an_error(http):
    axes = [{"field": "plate.length_x_m", "numbers": [3, 3.5]}]
    sweep = http.post("/v1/batches/sweep", json={"analysis": body(quick()), "axes": axes}).json()
    assert lines(http.get(f"/v1/batches/{sweep['id']}/results"))[-1]["batch"]["succeeded"] == 2
    path = f"/v1/batches/{http.post('/v1/batches').json()['id']}"
    with http.stream("GET", f"{path}/results") as response:
        steps = map(json.loads, response.iter_lines())
        next(steps)
        http.delete(path)
        assert list(steps)[-1]["error"]["code"] == 5


def test_a_report_and_a_model(http):
    html = http.post("/v1/reports?language=pt-BR", json=body(quick())).json()["html"]
    assert 'lang="pt-BR"' in html
    pdf = http.post("/v1/reports?format=pdf", json=body(quick())).json()["pdf"]
    assert base64.b64decode(pdf).startswith(b"%PDF")
    content = supported_slab().content()
    as_json = {"content": base64.b64encode(content).decode()}
    imported = http.post("/v1/imports", content=content).json()
    assert imported == http.post("/v1/imports", json=as_json).json()
    assert imported["analysis"]["shell"]["panels"]


def test_a_caller_that_leaves_takes_its_job_with_it(new_cluster):
    cluster = new_cluster(max_request_megabytes=0.5).start(worker=False)
    content = json.dumps({"plate": SLAB})
    with socket.create_connection(("127.0.0.1", cluster.http_port)) as caller:
        head = f"POST /v1/run HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(content)}\r\n\r\n"
        caller.sendall((head + content).encode())
        wait_until(lambda: cluster.metric("cisterna_queue_depth") == 1)
    wait_until(lambda: cluster.metric("cisterna_queue_depth") == 0)
    for content in (b" " * 2**20, iter([b" " * 2**18] * 4)):
        too_large = httpx.post(f"{cluster.http_url}/v1/run", content=content)
        assert failure(too_large) == (429, 8, "REQUEST_TOO_LARGE")


def test_other_origins_and_host_names_are_refused_unless_a_setting_allows_them(new_cluster):
    allowed = "https://app.example.com"
    cluster = new_cluster(http_origins=allowed, http_hosts="tanks.example.com").start(worker=False)

    def get(**headers):
        return httpx.get(f"{cluster.http_url}/v1/jobs", headers=headers)

    for origin in ("https://example.com", "null", "http://127.0.0.1:1", f"{allowed}.example.org"):
        assert failure(get(origin=origin)) == (403, 7, "ORIGIN_NOT_ALLOWED")
    for host in ("example.com", f"localhost.example.com:{cluster.http_port}"):
        assert failure(get(host=host, origin=f"http://{host}")) == (403, 7, "HOST_NOT_ALLOWED")
    for host in ("localhost", "tanks.example.com:8780", "[::1]:8780"):
        assert get(host=host, origin=f"http://{host}").status_code == 200
    assert get(origin=allowed).headers["access-control-allow-origin"] == allowed
    asking = {"origin": allowed, "access-control-request-method": "POST"}
    assert httpx.options(f"{cluster.http_url}/v1/run", headers=asking).status_code == 200


def test_a_gateway_serves_no_http_unless_it_is_given_a_port(new_cluster):
    cluster = new_cluster()
    del cluster.settings["http_port"]
    cluster.start(worker=False)
    sockets = wait_until(
        lambda: is_listening(cluster.metrics_port) and family(cluster.gateway)[0].net_connections()
    )
    ports = {one.laddr.port for one in sockets if one.status == "LISTEN"}
    assert ports == {cluster.port, cluster.metrics_port}


GENERATED_PROGRAM = """
import json, sys
from cisterna_client import Client
from cisterna_client.api.engine import get_job, run, submit_job
from cisterna_client.models import Analysis

client, job = Client(sys.argv[1]), Analysis.from_dict(json.loads(sys.argv[2]))
print(run.sync(client=client, body=job).plate.panel.mx_knm_m.centre)
stored = submit_job.sync(client=client, body=job, request_id="generated")
print(get_job.sync(stored.id, client=client).kind, get_job.sync("none", client=client).code)
"""


def test_a_client_generated_from_the_description_runs_a_job(shared, tmp_path):
    (tmp_path / "config.yml").write_text("post_hooks: []")
    generator = [Path(sys.executable).with_name("openapi-python-client"), "generate"]
    options = [
        "--url",
        f"{shared.http_url}/openapi.json",
        "--meta",
        "none",
        "--config",
        "config.yml",
    ]
    subprocess.run([*generator, *options], cwd=tmp_path, check=True, capture_output=True)
    program = [
        sys.executable,
        "-c",
        GENERATED_PROGRAM,
        shared.http_url,
        json.dumps({"plate": SLAB}),
    ]
    moment, kind, code = subprocess.check_output(program, cwd=tmp_path, text=True).split()
    assert (float(moment), kind, code) == (NAVIER, "plate", "5")


def test_a_portuguese_job_is_refused_in_portuguese_too(http):
    tank = {"box_tank": TANK | {"height_m": -1.5}, "language": "pt-BR"}
    status = http.post("/v1/validate", json=tank).json()
    _, fields, localized = status["details"]
    first = fields["field_violations"][0]
    assert first["description"].startswith("-1.5 is not between")
    assert first["localized_message"]["message"].startswith("-1,5 não está entre")
    assert localized["locale"] == "pt-BR"

    corners = [{"x_m": x, "y_m": y} for x, y in ((0, 0), (2, 0), (2, 2), (0, 2))]
    seesaw = {
        "concrete": {"fck_mpa": 30},
        "panels": [{"name": "slab", "thickness_m": 0.2, "vertices": corners}],
        "supports": [{"point": corners[0], "fixed": ["z"]}],
        "load_cases": [{"name": "weight", "loads": [{"self_weight": True}]}],
    }
    for route in ("run", "reports"):
        status = http.post(f"/v1/{route}", json={"shell": seesaw, "language": "pt-BR"}).json()
        assert status["message"].startswith("the structure is a mechanism"), status
        assert status["details"][1]["message"].startswith("a estrutura é hipostática: o painel")

    status = http.post("/v1/imports?language=pt-BR", content=b"no model").json()
    assert status["details"][2]["message"].startswith("o arquivo não é um modelo IFC")
    opened = http.post("/v1/files?language=pt-BR", content=b"plate: {thickness_m: x}").json()
    assert opened["error"]["localized_message"] == "plate.thickness_m: 'x' não é um número"
