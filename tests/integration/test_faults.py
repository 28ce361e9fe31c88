import grpc
import pytest

from cisterna.v1 import engine_pb2 as pb
from tests.integration.cluster import kill, quick, slow, wait_until


def test_a_killed_workers_job_is_run_again_and_outlasts_its_lease(new_cluster):
    cluster = new_cluster(lease_seconds=1).start()
    job = cluster.submit(slow())
    cluster.wait_running(job)
    kill(cluster.worker)
    cluster.start_worker()
    ended = cluster.watch(job)[-1]
    assert (ended.state, ended.result.metrics.attempts) == (pb.Job.STATE_SUCCEEDED, 2)


def test_without_redis_the_gateway_is_unavailable_and_then_recovers(new_cluster):
    cluster = new_cluster().start()
    kill(cluster.redis_server)
    with pytest.raises(grpc.RpcError) as caught:
        cluster.submit(quick())
    assert caught.value.code() == grpc.StatusCode.UNAVAILABLE
    wait_until(lambda: not cluster.is_serving())
    assert cluster.metric("cisterna_store_up") == 0
    cluster.start_redis()
    wait_until(cluster.is_serving)
    assert cluster.watch(cluster.submit(quick()))[-1].state == pb.Job.STATE_SUCCEEDED
