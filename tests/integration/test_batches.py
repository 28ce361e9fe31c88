import asyncio
import sys

import pytest

import cisterna
from cisterna.v1 import engine_pb2 as pb
from tests.integration.cluster import assert_each_once, distinct, quick, slow
from tests.support import ROOT, named, wait_until


def results(client, batch, **options):
    return [job for step in client.batch_results(batch.id, **options) for job in step.jobs]


def test_results_resume_from_a_cursor_and_a_repeated_message_adds_nothing(shared):
    items = list(distinct(120))
    with shared.client() as client:
        batch = client.create_batch()
        client.append_batch(batch.id, items[:70], last=False)
        with pytest.raises(cisterna.ServiceError, match="next position is 70"):
            client.append_batch(batch.id, items[80:], position=80)
        assert client.append_batch(batch.id, items[50:], position=50).accepted == 120
        first = next(step for step in client.batch_results(batch.id) if step.jobs)
        assert 1 < len(first.jobs) < 120
        assert_each_once([*first.jobs, *results(client, batch, cursor=first.cursor)], 120)
        assert client.get_batch(batch.id).state == pb.Batch.STATE_DONE
        with pytest.raises(cisterna.ServiceError, match="no more items"):
            client.append_batch(batch.id, items, position=120)
        with pytest.raises(cisterna.InvalidInputError, match="cursor"):
            results(client, batch, cursor="9999")
        client.delete_batch(batch.id)
        assert not shared.redis.keys(f"*{batch.id}*")


def test_a_bad_item_fails_alone(shared):
    items = list(distinct(5))
    items[3].plate.thickness_m = -1
    with shared.client() as client:
        jobs = list(client.run_batch(items))
        assert list(client.run_batch([])) == []
    assert [job.HasField("result") for job in jobs] == [True, True, True, False, True]
    assert (jobs[3].position, jobs[3].error.violations[0].field) == (3, "plate.thickness_m")


def test_teles_eight_soils_are_one_request(shared):
    tank = cisterna.load(ROOT / "examples" / "teles_buried_tank.yaml")

    async def sweep():
        async with cisterna.AsyncClient(shared.address) as client:
            values = {"box_tank.subgrade.allowable_pressure_kpa": range(50, 401, 50)}
            batch = await client.submit_sweep(tank, values)
            return [job async for step in client.batch_results(batch.id) for job in step.jobs]

    jobs = sorted(asyncio.run(sweep()), key=lambda job: job.position)
    bases = [named(job.result.box_tank.fem.cases[1].panels, "base") for job in jobs]
    settlements = [base.deflection_mm.centre for base in bases]
    assert (len(jobs), settlements) == (8, sorted(settlements, reverse=True))
    assert jobs[2].label.endswith("subgrade.allowable_pressure_kpa=150")
    assert jobs[2].result.box_tank == cisterna.run(tank).box_tank


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"plate.thicknes_m": [1]}, "did you mean thickness_m"),
        ({"plate.pressures.4.start_kpa": [1]}, "no item '4'"),
        ({"plate.edges.x0": ["glued"]}, "one of free"),
        ({"plate.edges": [1]}, "single value"),
        ({"plate.length_x_m": range(400), "plate.length_y_m": range(400)}, "160,000 items"),
    ],
)
def test_a_bad_sweep_is_refused(shared, values, words):
    with shared.client() as client, pytest.raises(cisterna.InvalidInputError, match=words):
        client.submit_sweep(quick(), values)


def test_back_pressure_quota_cancellation_and_abandoned_streams(new_cluster):
    cluster = new_cluster(batch_window=300, max_pending_jobs=520).start(worker=False)
    with cluster.client() as client:
        batch = client.create_batch()
        with pytest.raises(cisterna.ServiceError, match="Deadline"):
            client.append_batch(batch.id, distinct(2000), timeout=2)
        assert client.get_batch(batch.id).accepted == 500
        assert cluster.metric("cisterna_queue_oldest_seconds", queue="light") > 1
        with pytest.raises(cisterna.ServiceError, match="over 520 jobs"):
            client.submit_sweep(quick(), {"plate.length_x_m": range(2, 40)})
        streams = [client.batch_results(batch.id) for _ in range(50)]
        assert all(next(stream).batch.accepted == 500 for stream in streams)
        assert cluster.metric("cisterna_rpcs_open") == 50
        for stream in streams:
            stream.close()
        wait_until(lambda: cluster.metric("cisterna_rpcs_open") == 0)
        assert client.cancel_batch(batch.id).cancelled == 500
        assert results(client, batch) == []
    assert cluster.metric("cisterna_queue_depth") == 0
    assert not cluster.redis.keys("cisterna:job:*")


def test_identical_analyses_come_from_the_cache_and_say_so(new_cluster):
    cluster = new_cluster(cache_megabytes=0.02).start()
    with cluster.client() as client:
        first, again = client.run(quick("a")), client.run(quick("b"))
        assert (first.metrics.from_cache, again.metrics.from_cache, again.label) == (
            False,
            True,
            "b",
        )
        assert again.plate == first.plate
        assert [job.result.metrics.from_cache for job in client.run_batch([quick()] * 3)] == [
            True
        ] * 3
        assert_each_once(client.run_batch(distinct(60)), 60)
    assert cluster.metric("cisterna_cache_hits_total") == 5
    assert sum(map(len, cluster.redis.hvals("cisterna:cache"))) <= 0.02 * 2**20


def test_a_job_that_kills_its_process_fails_and_the_rest_of_its_chunk_succeeds(new_cluster):
    """The worker is the real one, started with a fault that one label sets off."""
    fault = """
import os, sys
from cisterna.analyses import runner
from cisterna.cli.main import main
run = runner.run
runner.run = lambda job, limits: os.kill(os.getpid(), 9) if job.label == "4" else run(job, limits)
main(["worker"])
"""
    cluster = new_cluster().start(worker=False)
    cluster.spawn([sys.executable, "-c", fault], cluster.settings)
    with cluster.client() as client:
        jobs = list(client.run_batch(distinct(10)))
    assert [job.position for job in jobs if job.HasField("result")] == [0, 1, 2, 3, 5, 6, 7, 8, 9]
    assert (jobs[4].error.reason, jobs[4].attempts) == ("WORKER_LOST", 3)
    assert cluster.metric("cisterna_retries_total") == 3
    assert cluster.metric("cisterna_jobs_total", outcome="succeeded") == 9
    assert (cluster.metric("cisterna_jobs_running"), cluster.metric("cisterna_workers_live")) == (
        0,
        1,
    )


@pytest.mark.parametrize(
    ("limit", "reason"),
    [({"job_seconds": 0.5}, "TIME_LIMIT"), ({"job_megabytes": 250}, "MEMORY_LIMIT")],
)
def test_a_runaway_job_is_stopped(new_cluster, limit, reason):
    with new_cluster(**limit).start().client() as client:
        with pytest.raises(cisterna.ServiceError, match="CISTERNA_JOB_") as caught:
            client.run(slow(mesh_size_m=0.016))
        assert caught.value.reason == reason
        assert client.run(quick()).metrics.attempts == 1


def test_run_batch_takes_each_item_as_it_was_when_it_was_yielded(shared):
    def one_message_changed():
        job = quick()
        for item in distinct(4):
            job.CopyFrom(item)
            yield job

    with shared.client() as client:
        assert_each_once(client.run_batch(one_message_changed()), 4)


def test_an_error_of_the_callers_iterator_is_not_taken_for_an_outage(shared):
    def checked(job):
        if job.label == "20":
            raise cisterna.ServiceError("UNAVAILABLE", "UNAVAILABLE", "the caller's own")
        return job

    with shared.client() as client, pytest.raises(cisterna.ServiceError, match="caller's own"):
        list(client.run_batch(map(checked, distinct(30))))
