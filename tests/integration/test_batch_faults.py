"""Each fault strikes in the middle of a batch, and the results are counted."""

import json
import signal
import subprocess
import sys
import time

import pytest

import cisterna
from cisterna.files.json_text import to_json
from tests.integration.cluster import (
    assert_each_once,
    distinct,
    family,
    kill,
    other_ports,
    quick,
    slow,
)
from tests.support import wait_until

COUNT = 600


def kill_child(cluster):
    cluster.busiest_child().kill()


def kill_worker(cluster):
    kill(cluster.worker)
    cluster.start_worker()


def freeze_worker_then_kill_it(cluster):
    frozen = cluster.worker
    for member in family(frozen):
        member.suspend()
    cluster.start_worker()
    time.sleep(3)
    kill(frozen)


def drain_worker(cluster):
    cluster.worker.terminate()
    assert cluster.worker.wait(30) == 0
    assert cluster.metric("cisterna_jobs_running") == 0
    cluster.start_worker()


def kill_gateway(cluster):
    kill(cluster.gateway)
    cluster.start_gateway()


def kill_redis(cluster):
    kill(cluster.redis_server)
    cluster.start_redis()


@pytest.mark.parametrize(
    "fault",
    [kill_child, kill_worker, freeze_worker_then_kill_it, drain_worker, kill_gateway, kill_redis],
)
def test_each_result_arrives_exactly_once(new_cluster, fault):
    cluster = new_cluster().start()
    with cluster.client() as client:
        stream = client.run_batch(distinct(COUNT), request_id="batch")
        jobs = [next(stream)]
        fault(cluster)
        assert_each_once([*jobs, *stream], COUNT)
        stored = client.batch_results(client.create_batch(request_id="batch").id)
        assert_each_once([job for step in stored for job in step.jobs], COUNT)
    assert cluster.metric("cisterna_jobs_total", outcome="succeeded") == COUNT


def test_a_running_job_is_stopped_and_stays_cancelled_over_restarts(new_cluster):
    cluster = new_cluster().start()
    job = cluster.submit(slow(mesh_size_m=0.016))
    cluster.wait_running(job)
    child = cluster.busiest_child()
    with cluster.client() as client:
        client.cancel_job(job.id)
        wait_until(lambda: not child.is_running())
        for fault in (kill_redis, kill_worker, kill_gateway):
            fault(cluster)
    assert cluster.watch(cluster.submit(quick()))[-1].HasField("result")
    ended = cluster.get(job)
    assert (ended.state, ended.attempts, ended.HasField("result")) == (
        job.STATE_CANCELLED,
        1,
        False,
    )


def test_a_full_redis_refuses_new_work_and_finishes_what_it_took(new_cluster):
    cluster = new_cluster().start(worker=False)
    accepted = cluster.submit(quick())
    cluster.redis.config_set("maxmemory", 1)
    with cluster.client() as client:
        for call in (lambda: client.run(quick()), client.create_batch):
            with pytest.raises(cisterna.ServiceError) as caught:
                call()
            assert (caught.value.code, caught.value.reason) == ("RESOURCE_EXHAUSTED", "STORE_FULL")
        wait_until(lambda: not cluster.is_serving())
        cluster.start_worker()
        assert client.wait(accepted.id, timeout=60).HasField("plate")
    cluster.redis.config_set("maxmemory", 0)
    wait_until(cluster.is_serving)


def test_two_gateways_share_one_redis(new_cluster):
    cluster, ports = new_cluster().start(), other_ports()
    cluster.start_service("gateway", **ports)
    with cluster.client() as one, cisterna.Client(f"127.0.0.1:{ports['port']}") as other:
        one.append_batch(one.create_batch(request_id="same").id, distinct(30), last=False)
        assert_each_once(other.run_batch(distinct(60), request_id="same"), 60)
        assert other.wait(one.submit_job(quick()).id).HasField("plate")


@pytest.mark.parametrize("remote", [True, False], ids=["gateway", "local cores"])
def test_an_interrupted_batch_command_resumes(new_cluster, tmp_path, remote):
    lines = [to_json(job, indent=None) for job in distinct(COUNT)]
    lines[5] = '{"plate": {"lenght_x_m": 3}}'
    source, out = tmp_path / "jobs.jsonl", tmp_path / "out.jsonl"
    source.write_text("\r\n\r\n".join(lines), encoding="utf-16")
    command = [sys.executable, "-m", "cisterna", "batch", source, "--out", out]
    if remote:
        cluster = new_cluster().start()
        command += ["--server", cluster.address]
    partial = tmp_path / "out.jsonl.partial"
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as first:
        wait_until(lambda: partial.exists() and partial.stat().st_size > 50_000)
        first.send_signal(signal.SIGKILL)
        assert "line 11: plate.lenght_x_m" in first.stderr.read()
    assert not out.exists()
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (2, f"{COUNT - 1} succeeded, 1 failed\n")
    rows = [json.loads(line) for line in out.read_text().splitlines()]
    assert [row["position"] for row in rows] == list(range(COUNT))
    assert [row["label"] for row in rows[6:]] == [str(number) for number in range(6, COUNT)]
    assert "did you mean length_x_m" in rows[5]["error"]["message"]
    assert not list(tmp_path.glob("out.jsonl.*"))
    if remote:
        assert cluster.metric("cisterna_jobs_total", outcome="succeeded") == COUNT - 1
