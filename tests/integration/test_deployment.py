"""The deployment files, checked and run as plain processes with only their addresses changed."""

import json
import os
import re
import shutil
import subprocess
import sys
import urllib.parse
import urllib.request
from contextlib import suppress
from pathlib import Path

import kubernetes_validate
import pytest
import yaml

from cisterna.service.keys import add_key
from cisterna.service.settings import Settings
from cisterna.version import __version__
from tests.integration.cluster import assert_each_once, distinct, free_port, quick
from tests.support import ROOT, tool, wait_until

DEPLOY = ROOT / "deploy"
BIN = Path(sys.executable).parent


def manifests(name):
    return list(yaml.safe_load_all((DEPLOY / "kubernetes" / name).read_text()))


def test_alerts_pass_promtool_and_each_has_a_runbook_entry():
    folder = DEPLOY / "prometheus"
    for arguments in (["check", "config", "prometheus.yml"], ["test", "rules", "alerts_test.yml"]):
        done = subprocess.run(
            [tool("promtool"), *arguments], cwd=folder, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
    for alert in re.findall(r"alert: (\w+)", (folder / "alerts.yml").read_text()):
        assert alert in (ROOT / "docs" / "operations.md").read_text()


def test_the_image_is_not_root_and_copies_only_what_exists():
    text = (DEPLOY / "Dockerfile").read_text()
    assert re.search(r"^USER [1-9]\d*$", text, re.MULTILINE)
    for line in re.findall(r"^COPY (?!--from)(.*) \S+$", text, re.MULTILINE):
        assert all((ROOT / name).exists() for name in line.split())


def test_kubernetes_runs_the_image_of_this_version():
    text = (DEPLOY / "kubernetes" / "cisterna.yaml").read_text()
    assert set(re.findall(r"image: cisterna:(\S+)", text)) == {__version__}


def compose_services():
    environment = os.environ | {"REDIS_PASSWORD": "secret", "GRAFANA_PASSWORD": "secret"}
    command = [BIN / "docker-compose", "config", "--format", "json"]
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, check=True)
    return json.loads(done.stdout)["services"]


def kubernetes_services():
    services = {"redis": compose_services()["redis"]}
    for manifest in manifests("cisterna.yaml"):
        kubernetes_validate.validate(manifest, kubernetes_validate.latest_version(), strict=True)
        for container in manifest["spec"].get("template", {}).get("spec", {}).get("containers", []):
            secret = "redis://:secret@redis:6379/0"
            services[container["name"]] = {
                "command": container["command"],
                "environment": {
                    item["name"]: item.get("value", secret) for item in container["env"]
                },
                "healthcheck": {"test": ["CMD", *container["readinessProbe"]["exec"]["command"]]},
            }
    return services


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("described", [compose_services, kubernetes_services])
def test_the_described_stack_runs_and_answers_every_query(described, new_cluster, tmp_path):
    services, cluster, query_port = described(), new_cluster(), free_port()
    key = add_key(tmp_path / "keys", "acme")
    moves = {
        r"0\.0\.0\.0|(?<=@)redis|gateway(?=:9464)": "127.0.0.1",
        r"/run/\w+/api-keys": tmp_path / "keys",
        r"/etc/prometheus": tmp_path / "etc",
        r"^/data$|(?<==)/prometheus$": tmp_path,
        "6379": cluster.redis_port,
        "50051": cluster.port,
        "9464": cluster.metrics_port,
        "8780": free_port(),
        "9090": query_port,
        "15s": "1s",
        "^cisterna$": BIN / "cisterna",
    }

    def moved(text):
        pattern = "|".join(f"({old})" for old in moves)
        return re.sub(pattern, lambda match: str(list(moves.values())[match.lastindex - 1]), text)

    shutil.copytree(DEPLOY / "prometheus", tmp_path / "etc")
    config = tmp_path / "etc" / "prometheus.yml"
    config.write_text(moved(config.read_text()))
    for name in ("redis", "gateway", "worker"):
        service = services[name]
        variables = [f"{key}={moved(value)}" for key, value in service["environment"].items()]
        loopback = ["--bind", "127.0.0.1"] if name == "redis" and tool("redis-server") else []
        cluster.spawn(["env", *variables, *map(moved, service["command"]), *loopback])
        check = ["env", *variables, *map(moved, service["healthcheck"]["test"][1:])]
        wait_until(lambda check=check: subprocess.run(check, capture_output=True).returncode == 0)
    with cluster.client(api_key=key) as client:
        assert_each_once(client.run_batch(distinct(20)), 20)
    if "prometheus" not in services:
        return

    def answers(query):
        url = (
            f"http://127.0.0.1:{query_port}/api/v1/query?{urllib.parse.urlencode({'query': query})}"
        )
        with suppress(OSError), urllib.request.urlopen(url) as reply:
            return json.load(reply)["data"]["result"]

    cluster.spawn([tool("prometheus"), *map(moved, services["prometheus"]["command"])])
    dashboard = json.loads((DEPLOY / "grafana" / "dashboards" / "cisterna.json").read_text())
    queries = [target["expr"] for panel in dashboard["panels"] for target in panel["targets"]]
    queries += [
        t["metadata"]["query"] for t in manifests("autoscaling.yaml")[0]["spec"]["triggers"]
    ]
    for query in queries:
        wait_until(lambda query=query: answers(query))
    assert answers("max(cisterna_workers_live)")[0]["value"][1] == "1"


def test_compose_mounts_the_folder_of_the_keys_and_builds_each_tag_once():
    services = compose_services()
    gateway = services["gateway"]
    keys = Path(gateway["environment"]["CISTERNA_API_KEYS_FILE"])
    assert [volume["target"] for volume in gateway["volumes"]] == [str(keys.parent)]
    assert int(gateway["environment"]["CISTERNA_HTTP_PORT"]) in [
        p["target"] for p in gateway["ports"]
    ]
    tags = [one.get("image", name) for name, one in services.items() if "build" in one]
    assert len(set(tags)) == len(tags) == 2


def test_a_worker_may_drain_its_longest_job_and_is_not_scaled_away_while_busy():
    longest = Settings.from_environment().job_seconds
    minutes = re.fullmatch(r"(\d+)m0s", compose_services()["worker"]["stop_grace_period"])[1]
    worker = manifests("cisterna.yaml")[-1]["spec"]["template"]["spec"]
    settings = {item["name"]: item.get("value") for item in worker["containers"][0]["env"]}
    assert 60 * int(minutes) > longest
    assert worker["terminationGracePeriodSeconds"] > float(settings["CISTERNA_JOB_SECONDS"])
    triggers = [one["metadata"] for one in manifests("autoscaling.yaml")[0]["spec"]["triggers"]]
    thresholds = {one["query"]: one["threshold"] for one in triggers}
    assert thresholds["max(cisterna_jobs_running)"] == settings["CISTERNA_WORKERS"]
    assert all(".svc" in one["serverAddress"] for one in triggers)


def test_internal_errors_are_counted_from_zero(new_cluster):
    """The worker is the real one, started with a fault."""
    fault = "from cisterna.analyses import runner; runner.run = None\n"
    fault += "from cisterna.cli.main import main; main(['worker'])"
    cluster = new_cluster().start(worker=False)
    page = urllib.request.urlopen(f"http://127.0.0.1:{cluster.metrics_port}/metrics").read()
    assert b'cisterna_rpcs_total{code="INTERNAL",method="Run"} 0.0' in page
    assert b"cisterna_job_internal_errors_total 0.0" in page
    cluster.spawn([sys.executable, "-c", fault], cluster.settings)
    assert cluster.watch(cluster.submit(quick()))[-1].error.code == "INTERNAL"
    assert cluster.metric("cisterna_job_internal_errors_total") == 1
