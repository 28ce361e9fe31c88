"""Clients outlast a gateway, count only outage against their patience, and leave nothing behind."""

import asyncio
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import cisterna
from cisterna.files.json_text import to_json
from cisterna.v1 import engine_pb2 as pb
from tests.integration.cluster import assert_each_once, distinct, kill, quick, reason_of, slow
from tests.support import wait_until


def test_every_wait_outlasts_a_restart_and_no_job_is_stored_twice(new_cluster, tmp_path):
    cluster = new_cluster().start(worker=False)
    (tmp_path / "job.json").write_text(to_json(quick()))
    command = [sys.executable, "-m", "cisterna", "run", tmp_path / "job.json"]

    async def asynchronously():
        async with cisterna.AsyncClient(cluster.address) as client:
            job = await client.submit_job(quick())
            return await asyncio.gather(client.wait(job.id), client.run(quick()))

    with cluster.client() as client, ThreadPoolExecutor(5) as threads:
        batch = client.append_batch(client.create_batch().id, distinct(3))
        waits = [
            threads.submit(client.wait, client.submit_job(quick()).id),
            threads.submit(client.run, quick()),
            threads.submit(asyncio.run, asynchronously()),
            threads.submit(list, client.batch_results(batch.id)),
            threads.submit(subprocess.check_output, [*command, "--server", cluster.address]),
        ]
        wait_until(lambda: cluster.metric("cisterna_queue_depth") == 8)
        wait_until(lambda: cluster.metric("cisterna_rpcs_open") == 6)
        kill(cluster.gateway)
        cluster.start_gateway()
        wait_until(lambda: cluster.metric("cisterna_rpcs_open") == 6)
        cluster.start_worker()
        stored, run, both, steps, printed = (wait.result() for wait in waits)
    assert all(result.HasField("plate") for result in (stored, run, *both))
    assert_each_once([job for step in steps for job in step.jobs], 3)
    assert b"mx" in printed
    assert cluster.metric("cisterna_jobs_total") == 8


def test_quiet_time_is_no_outage_but_an_outage_ends_the_wait(new_cluster):
    cluster = new_cluster().start(worker=False)
    with cluster.client() as client, ThreadPoolExecutor(1) as thread:
        jobs = thread.submit(list, client.run_batch(distinct(5), patience=2))
        time.sleep(3)
        cluster.redis.client_pause(2500)
        time.sleep(3)
        cluster.start_worker()
        assert_each_once(jobs.result(), 5)
        job = client.submit_job(slow())
        kill(cluster.gateway)
        assert reason_of(client.wait, job.id, patience=1) == "UNAVAILABLE"
        assert reason_of(client.wait, job.id, timeout=1) == "UNAVAILABLE"
        assert reason_of(client.run, quick()) == "UNAVAILABLE"
        assert reason_of(list, client.run_batch([quick()], patience=1)) == "UNAVAILABLE"


def test_run_batch_leaves_a_batch_only_if_it_has_a_request_id(new_cluster):
    def failing():
        yield from distinct(600)
        raise OSError("the source has failed")

    cluster = new_cluster().start()
    with cluster.client() as client:
        assert_each_once(client.run_batch(distinct(5)), 5)
        for _ in client.run_batch([quick(), slow(), slow()]):
            break
        with pytest.raises(OSError, match="source"):
            list(client.run_batch(failing()))
        with cluster.client() as other:
            unfinished = other.run_batch([quick(), slow(), slow()])
            next(unfinished)
            assert len(list(client.list_batches())) == 1
        assert (list(client.list_batches()), cluster.metric("cisterna_queue_depth")) == ([], 0)
        list(client.run_batch(distinct(5), request_id="kept"))
        assert [batch.succeeded for batch in client.list_batches()] == [5]


def test_batches_are_listed_newest_first_in_pages(new_cluster):
    cluster = new_cluster().start(worker=False)
    with cluster.client() as client:
        ids = [client.create_batch().id for _ in range(60)][::-1]
        assert [batch.id for batch in client.list_batches()] == ids
    first = cluster.stub.ListBatches(pb.ListBatchesRequest())
    rest = cluster.stub.ListBatches(pb.ListBatchesRequest(page_token=first.next_page_token))
    assert ([one.id for one in rest.batches], rest.next_page_token) == (ids[50:], "")
