import os
import signal
import socket
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import httpx
import pytest

import cisterna
from cisterna.service.stack.child import Child
from tests.acceptance.commands import alive, command, up
from tests.integration.cluster import free_port
from tests.support import ROOT, wait_until

WALL = ROOT / "examples" / "scheffer_wall.yaml"
ANY_PORTS = ["--port", 0, "--metrics-port", 0]


def test_it_listens_on_loopback_alone_and_serves_metrics(stack):
    sockets = [each for service in stack.services() for each in service.net_connections("tcp")]
    hosts = [each.laddr.ip.removeprefix("::ffff:") for each in sockets if each.status == "LISTEN"]
    assert hosts == ["127.0.0.1"] * 4
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(
        stack.metrics_url
    ) as page:
        assert b"cisterna_" in page.read()


def test_two_stacks_that_start_together_each_serve_http(tmp_path):
    chosen = free_port()
    environments = [os.environ, os.environ, os.environ | {"CISTERNA_HTTP_PORT": str(chosen)}]
    with ExitStack() as running, ThreadPoolExecutor(3) as threads:
        stacks = list(
            threads.map(
                running.enter_context,
                [up(tmp_path / str(n), env=env) for n, env in enumerate(environments)],
            )
        )
        for one in stacks:
            assert httpx.get(f"{one.http_url}/v1/jobs").json()["jobs"] == []
    assert len({one.http_url for one in stacks}) == 3
    assert stacks[2].http_url == f"http://127.0.0.1:{chosen}"


def test_it_restarts_what_dies_and_nothing_outlives_it(tmp_path):
    job = cisterna.load(WALL)
    with up(tmp_path) as stack:
        with cisterna.Client(stack.address) as client:
            stored = client.submit_job(job)
            client.wait(stored.id)
        first = stack.descendants()
        assert len(stack.services()) == 3
        for service in stack.services():
            service.kill()
        wait_until(lambda: not alive(first))

        def recovered():
            try:
                with cisterna.Client(stack.address) as client:
                    return client.wait(stored.id).collapse == client.run(job).collapse
            except cisterna.ServiceError:
                return False

        wait_until(recovered)
        second = stack.descendants()
        stack.process.kill()
        wait_until(lambda: not alive(second), seconds=10)


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_lets_the_running_job_finish(number, tmp_path):
    job = cisterna.load(ROOT / "examples" / "teles_buried_tank.yaml")
    job.box_tank.mesh_size_m = 0.05
    with up(tmp_path) as stack, cisterna.Client(stack.address) as client:
        stored = client.submit_job(job)
        wait_until(lambda: client.get_job(stored.id).state != cisterna.Job.STATE_QUEUED)
        processes = stack.descendants()
        # To the whole group, as a terminal sends Ctrl-C.
        os.killpg(stack.process.pid, number)
        assert stack.process.wait() == 0
        assert stack.process.stdout.read() == ""
        wait_until(lambda: not alive(processes), seconds=5)
    with up(tmp_path) as stack, cisterna.Client(stack.address) as client:
        ended = client.get_job(stored.id)
    assert (ended.state, ended.result.metrics.attempts) == (cisterna.Job.STATE_SUCCEEDED, 1)


@pytest.mark.parametrize("option", ["--port", "--metrics-port"])
def test_a_port_in_use_is_named(option, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = command("up", *ANY_PORTS, "--data-dir", tmp_path, option, port)
    assert done.returncode == 1
    assert f"port {port}: address already in use; choose another with {option}" in done.stderr


def test_a_data_folder_in_use_is_refused(stack):
    done = command("up", *ANY_PORTS, "--data-dir", stack.process.args[-1])
    assert done.returncode == 1
    assert "another `cisterna up` is using it" in done.stderr


def test_a_service_that_cannot_start_stops_the_stack(tmp_path):
    environment = os.environ | {"CISTERNA_API_KEYS_FILE": str(tmp_path / "none")}
    done = command("up", *ANY_PORTS, "--data-dir", tmp_path, env=environment)
    assert (done.returncode, done.stdout) == (1, "")
    assert "CISTERNA_API_KEYS_FILE" in done.stderr
    assert "while starting" in done.stderr


def test_restarts_back_off(caplog):
    child = Child("it", ["false"])
    try:
        while len(caplog.messages) < 3:
            child.keep_alive()
            time.sleep(0.01)
    finally:
        child.kill()
    assert caplog.messages == [
        f"it exited with status 1; restarting it in {delay} s" for delay in (0.25, 0.5, 1)
    ]
