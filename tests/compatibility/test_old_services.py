"""Gateways and workers of 0.1.0, from git, beside today's on one Redis."""

import os
import sys

import psutil
import pytest

import cisterna
from cisterna.service.store.contents import _first_analysis
from tests.integration.cluster import (
    Cluster,
    assert_each_once,
    beam,
    distinct,
    is_listening,
    kill,
    meshed_slab,
    other_ports,
    quick,
)
from tests.integration.gates import Gates
from tests.integration.replicas import Relay
from tests.integration.searches import crew_keys, search
from tests.support import wait_until, warning_codes


@pytest.fixture
def cluster(source, tmp_path):
    path = os.pathsep.join(str(source / name) for name in ("src", "services", "workers"))
    with Cluster(tmp_path) as cluster:
        command = ["env", f"PYTHONPATH={path}", sys.executable, "-m", "cisterna"]
        cluster.start_old = lambda name: cluster.spawn([*command, name], cluster.settings)
        cluster.start_redis()
        yield cluster


def test_an_old_worker_is_never_offered_a_newer_job(cluster):
    newer = beam()
    newer.language = "pt-BR"
    cluster.start_old("worker")
    cluster.start_gateway()
    with cluster.client() as client:
        job = client.submit_job(newer)
        batch = client.append_batch(client.create_batch().id, [newer])
        assert client.run(quick()).engine_version == "0.1.0"
        assert_each_once(client.run_batch(distinct(40)), 40)
        assert (client.get_job(job.id).attempts, client.get_batch(batch.id).failed) == (0, 0)
        cluster.start_worker()
        assert client.wait(job.id).HasField("verdict")
        assert list(client.batch_results(batch.id))[-1].batch.succeeded == 1


def test_the_old_services_are_not_upset_by_a_search_that_is_shared(cluster):
    """Its wake-ups reach the old worker too, and the old gateway reads and cancels the job."""
    gates = Gates(cluster.folder)
    gates.allow(leader=0, helper=0)
    old = [cluster.start_old(name) for name in ("worker", "gateway")]
    gates.start_worker(cluster, workers=2, heavy_seconds=0)
    ports = other_ports()
    cluster.start_service("gateway", heavy_seconds=0, **ports)
    wait_until(lambda: cluster.is_serving() and is_listening(ports["metrics_port"]))
    wait_until(lambda: cluster.metric("cisterna_workers_live") == 2)
    wait_until(lambda: cluster.redis.keys("cisterna:slots:*"))
    with cisterna.Client(f"127.0.0.1:{ports['port']}") as new, cluster.client() as client:
        job = new.submit_job(search())
        wait_until(lambda: gates.started("helper") and new.get_job(job.id).progress.total)
        assert client.get_job(job.id).state == cisterna.Job.STATE_RUNNING
        assert client.run(quick(), on_progress=print).HasField("plate")  # It has no WatchRun.
        client.cancel_job(job.id)
        assert not new.get_job(job.id).HasField("progress")
    wait_until(lambda: not any(psutil.pid_exists(one.pid) for one in gates.started()))
    assert not crew_keys(cluster.redis)
    assert [process.poll() for process in old] == [None, None]


def test_what_the_old_services_stored_gives_its_first_answer_over_a_slow_link(cluster):
    large = meshed_slab(0.25, cases=60)
    old = [cluster.start_old(name) for name in ("worker", "gateway")]
    wait_until(cluster.is_serving)
    with Relay(cluster.redis_port, rate=4e6) as link, cluster.client() as client:
        job = client.submit_job(large, request_id="a")
        result = client.wait(job.id)
        first = list(client.run_batch([*distinct(5), large], request_id="a"))
        for process in old:
            kill(process)
        cluster.settings["redis_url"] = link.url
        cluster.start_gateway()
        assert result.ByteSize() > 2 * 4e6
        assert client.wait(job.id) == client.submit_job(large, request_id="a").result == result
        again = list(client.run_batch([*distinct(5), large], request_id="a"))
    for before, now in zip(first, again, strict=True):
        assert warning_codes(now.result) - warning_codes(before.result) == {"CONTENT_UNCHECKED"}
        now.result.warnings.pop()
        assert now == before


def test_no_enum_that_the_first_release_reads_has_gained_a_value():
    """Its workers would refuse one, and `first_release_reads` looks only for fields."""
    pending, seen = [(_first_analysis().DESCRIPTOR, cisterna.Analysis.DESCRIPTOR)], set()
    while pending:
        old, new = pending.pop()
        for field in old.fields:
            now = new.fields_by_number[field.number]
            if field.enum_type:
                assert set(now.enum_type.values_by_number) == set(field.enum_type.values_by_number)
                seen.add(field.enum_type.full_name)
            elif field.message_type:
                pending.append((field.message_type, now.message_type))
    assert "cisterna.v1.Edge" in seen
