"""Redis changes its primary, is set up badly, or restricts its user."""

import re
import signal
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.acceptance.commands import alive
from tests.integration.cluster import (
    assert_each_once,
    beam,
    distinct,
    is_listening,
    kill,
    meshed_slab,
    quick,
    reason_of,
    slow,
)
from tests.integration.gates import Gates
from tests.integration.replicas import Node, Relay, Sentinels
from tests.integration.searches import crew_keys, is_as_local, search
from tests.support import ROOT, wait_until


def is_healthy(cluster, service):
    return (
        cluster.spawn([sys.executable, "-m", "cisterna", "health", service], cluster.settings).wait(
            30
        )
        == 0
    )


def test_work_goes_on_when_sentinel_replaces_a_killed_and_then_a_frozen_primary(new_cluster):
    cluster = new_cluster(lease_seconds=2)
    sentinels = Sentinels(cluster)
    gates = Gates(cluster.folder)
    gates.allow(leader=0, helper=1)
    worker = gates.start_worker(cluster, workers=2)
    cluster.start_gateway()
    wait_until(lambda: sentinels.primary().redis.keys("cisterna:slots:*"))
    with cluster.client() as client, ThreadPoolExecutor(1) as thread:
        shared_search = thread.submit(client.run, search(), timeout=90)
        wait_until(lambda: len(gates.started("helper")) == 2)
        stream = client.run_batch(distinct(900))
        jobs = [next(stream)]
        sentinels.fail_over().start(sentinels.primary())
        gates.allow()
        assert is_as_local(shared_search.result())
        wait_until(lambda: not crew_keys(sentinels.primary().redis))
        assert_each_once([*jobs, *stream], 900)
        sentinels.fail_over(lambda process: process.send_signal(signal.SIGSTOP))
        assert_each_once(client.run_batch(distinct(50)), 50)
        assert client.run(quick(), timeout=30).HasField("plate")
    assert (worker.poll(), cluster.gateway.poll()) == (None, None)
    assert is_healthy(cluster, "gateway")
    assert is_healthy(cluster, "worker")


def test_the_services_leave_a_demoted_primary_that_stays_up(new_cluster):
    cluster = new_cluster()
    old = Node(cluster).start()
    new = Node(cluster).start(old)
    with Relay(old.port) as name, cluster.client() as client, ThreadPoolExecutor(8) as threads:
        cluster.settings["redis_url"] = name.url
        worker = cluster.start_worker()
        cluster.start_gateway()

        def burst(first):
            return set(
                threads.map(lambda n: reason_of(client.run, beam(first + n), timeout=30), range(50))
            )

        assert burst(0) == {"OK"}
        new.redis.replicaof("NO", "ONE")
        old.redis.replicaof("127.0.0.1", new.port)
        wait_until(lambda: cluster.metric("cisterna_store_up") == 0)
        assert reason_of(client.submit_job, quick()) == "STORE_UNAVAILABLE"
        name.target = new.port
        assert burst(50) == {"OK"}
    assert worker.poll() is None


@pytest.mark.parametrize("fault", [signal.SIGKILL, signal.SIGSTOP], ids=["killed", "frozen"])
def test_health_follows_redis(new_cluster, fault):
    cluster = new_cluster()
    cluster.start_service("gateway")
    wait_until(lambda: is_listening(cluster.metrics_port))
    assert not is_healthy(cluster, "gateway")
    cluster.start_redis()
    wait_until(lambda: is_healthy(cluster, "gateway"))
    cluster.redis_server.send_signal(fault)
    assert not is_healthy(cluster, "gateway")


@pytest.mark.parametrize(
    ("options", "cause", "words"),
    [
        ((), None, None),
        (("--maxmemory-policy", "allkeys-lru"), "evicts", "evicts keys"),
        (("--appendonly", "no"), "no_append_only_file", "no append-only file"),
        (("--cluster-enabled", "yes", "--cluster-port", "PORT"), "cluster", "is a Cluster"),
    ],
)
def test_a_redis_that_can_lose_jobs_is_named_at_start_and_in_a_metric(
    new_cluster, options, cause, words
):
    cluster = new_cluster()
    cluster.start_redis(*(str(cluster.http_port) if word == "PORT" else word for word in options))
    del cluster.settings["http_port"]
    cluster.start_worker()
    cluster.start_service("gateway")
    if cause:
        wait_until(lambda: cluster.log().count(words) == 2)
    wait_until(lambda: is_listening(cluster.metrics_port))
    assert cluster.metric("cisterna_store_unsafe") == bool(cause)
    assert cluster.metric("cisterna_store_unsafe", cause=cause) == bool(cause)
    assert ("store.server" in cluster.log()) == bool(cause)


def manuals_rule():
    manual = (ROOT / "docs" / "redis.md").read_text("utf-8")
    return re.search(r"^ACL SETUSER .*?(?=```)", manual, re.S | re.M)[0].split()


def test_the_manuals_restricted_user_can_do_everything(new_cluster):
    cluster = new_cluster(cache_megabytes=1, retention_seconds=2)
    cluster.start_redis()
    cluster.redis.execute_command(*manuals_rule())
    cluster.settings["redis_url"] = f"redis://cisterna:PASSWORD@127.0.0.1:{cluster.redis_port}/1"
    cluster.start_worker()
    cluster.start_gateway()
    with cluster.client() as client:
        assert_each_once(client.run_batch(distinct(30), request_id="a"), 30)
        assert_each_once(client.run_batch(distinct(30), request_id="a"), 30)
        assert (
            client.wait(client.submit_job(meshed_slab(0.5, 10), request_id="a").id).ByteSize()
            > 2**18
        )
        assert (len(list(client.list_jobs())), len(list(client.list_batches()))) == (1, 1)
        batch = client.append_batch(client.create_batch().id, [slow(), slow(), quick()])
        wait_until(lambda: cluster.metric("cisterna_jobs_running"))
        cluster.busiest_child().kill()
        client.delete_batch(batch.id)
        client.delete_job(client.cancel_job(client.submit_job(slow()).id).id)
        wait_until(lambda: not list(client.list_batches()))
    assert cluster.metric("cisterna_store_bytes") > 0
    assert is_healthy(cluster, "worker")
    cluster.worker.terminate()
    assert cluster.worker.wait(30) == 0
    assert cluster.redis.acl_log() == []


def test_without_info_the_other_metrics_stay_and_the_log_says_why(new_cluster):
    cluster = new_cluster()
    cluster.start_redis()
    cluster.redis.execute_command(*manuals_rule(), "-info")
    cluster.settings["redis_url"] = f"redis://cisterna:PASSWORD@127.0.0.1:{cluster.redis_port}/0"
    cluster.start_gateway()
    cluster.submit(quick())
    assert (cluster.metric("cisterna_store_up"), cluster.metric("cisterna_queue_depth")) == (1, 1)
    assert cluster.log().count("grant +info") == 1


@pytest.mark.parametrize("fault", [signal.SIGKILL, signal.SIGSTOP], ids=["killed", "frozen"])
def test_a_job_past_its_limit_is_ended_while_redis_is_down(new_cluster, fault):
    cluster = new_cluster(job_seconds=2, lease_seconds=1).start()
    job = cluster.submit(slow(mesh_size_m=0.016))
    cluster.wait_running(job)
    child = cluster.busiest_child()
    cluster.redis_server.send_signal(fault)
    wait_until(lambda: not alive([child]))
    assert "ran past CISTERNA_JOB_SECONDS" in cluster.log()
    kill(cluster.redis_server)
    cluster.start_redis()
    with cluster.client() as client:
        wait_until(cluster.is_serving)
        assert reason_of(client.wait, job.id) == "TIME_LIMIT"
