"""Redis reaches its maxmemory."""

from cisterna import Job
from tests.integration.cluster import (
    assert_each_once,
    beam,
    distinct,
    meshed_slab,
    quick,
    reason_of,
)
from tests.support import wait_until


def leave_room(cluster, room):
    limit = cluster.redis.info("memory")["used_memory"] + room
    cluster.redis.config_set("maxmemory", limit)
    return limit


def test_finished_results_can_be_read_listed_and_deleted(new_cluster):
    cluster = new_cluster(cache_megabytes=5).start()
    with cluster.client() as client:
        job = client.submit_job(meshed_slab(0.5, cases=10))
        result = client.wait(job.id)
        first = list(client.run_batch(distinct(40), request_id="done"))
        waiting = client.append_batch(client.create_batch().id, [quick()], last=False)
        cluster.redis.config_set("maxmemory", 1)
        assert reason_of(client.run, quick()) == "STORE_FULL"
        assert client.get_job(job.id).result == result
        assert list(client.run_batch(distinct(40), request_id="done")) == first
        assert [one.id for one in client.list_jobs()] == [job.id]
        assert client.cancel_batch(waiting.id).state == waiting.STATE_CANCELLED
        client.delete_job(job.id)
        for batch in list(client.list_batches()):
            client.delete_batch(batch.id)
    wait_until(lambda: not cluster.redis.exists("cisterna:cache"))
    kinds = {name.split(b":")[1] for name in cluster.redis.scan_iter()}
    assert kinds <= {b"stats", b"pending", b"workers", b"health", b"wake", b"slots"}


def test_a_result_waits_for_room(new_cluster):
    cluster = new_cluster().start(worker=False)
    with cluster.client() as client:
        job = client.submit_job(meshed_slab(0.5, cases=60))
        leave_room(cluster, 1_500_000)
        cluster.start_worker()
        wait_until(lambda: "errorstat_OOM" in cluster.redis.info("errorstats"))
        assert client.get_job(job.id).state == Job.STATE_RUNNING
        cluster.redis.config_set("maxmemory", 0)
        assert client.wait(job.id).ByteSize() > 2_500_000


def test_results_that_never_fit_fail_by_name_and_the_limit_holds(new_cluster):
    cluster = new_cluster(lease_seconds=1).start()
    with cluster.client() as client:
        client.run(quick())
        limit = leave_room(cluster, 2_000_000)
        items = (meshed_slab(0.5, cases=2 + 8 * (n % 2), number=n) for n in range(40))
        jobs = list(client.run_batch(items, request_id="large"))
    assert {job.error.reason for job in jobs} == {"", "STORE_FULL"}
    assert cluster.redis.info("memory")["used_memory"] < limit + 2_000_000


def test_a_sweep_that_is_refused_part_way_leaves_nothing(new_cluster):
    cluster = new_cluster().start(worker=False)
    loads = {"deep_beam.top_load_kn_m": [10 + n / 1000 for n in range(20_000)]}
    with cluster.client() as client:
        client.delete_batch(client.submit_sweep(beam(), {"deep_beam.span_m": [4]}).id)
        leave_room(cluster, 500_000)
        assert reason_of(client.submit_sweep, beam(), loads) == "STORE_FULL"
        assert list(client.list_batches()) == []
    assert cluster.metric("cisterna_jobs_total", kind="batch") > 1
    assert not cluster.redis.keys("cisterna:job:*")


def test_run_batch_goes_on_when_there_is_room_again(new_cluster):
    cluster = new_cluster().start()
    with cluster.client() as client:
        stream = client.run_batch(distinct(4600))
        jobs = [next(stream)]
        cluster.redis.config_set("maxmemory", 1)
        jobs += [next(stream) for _ in range(700)]
        assert cluster.metric("cisterna_rpcs_total", code="RESOURCE_EXHAUSTED") > 0
        cluster.redis.config_set("maxmemory", 0)
        assert_each_once([*jobs, *stream], 4600)
