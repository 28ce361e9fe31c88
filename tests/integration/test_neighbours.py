"""What one tenant asks for is bounded. How fast others are meanwhile is `make bench-service`."""

import time
from concurrent.futures import ThreadPoolExecutor

import grpc
import httpx
import pytest

from cisterna import Analysis, InvalidInputError, Job
from cisterna.contract import wire
from cisterna.service.keys import add_key
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.engine_pb2_grpc import EngineServiceStub
from tests.integration.cluster import (
    assert_each_once,
    beam,
    cells,
    distinct,
    family,
    kill,
    meshed_slab,
    peak_megabytes,
    quick,
    reason_of,
    slow,
)
from tests.integration.replicas import Relay
from tests.support import wait_until


def field(number, content):
    return wire.header(number, len(content)) + content


def calls_in(cluster, command):
    return cluster.redis.info("commandstats").get(f"cmdstat_{command}", {}).get("calls", 0)


def test_validation_holds_up_no_other_tenant_and_stops_with_its_caller(new_cluster, tmp_path):
    keys = [add_key(tmp_path / "keys", name) for name in "ab"]
    cluster = new_cluster(api_keys_file=tmp_path / "keys", validation_seconds=100).start()
    request, key = (
        pb.SubmitJobRequest(analysis=cells(100)),
        [("authorization", f"Bearer {keys[0]}")],
    )
    before = set(family(cluster.gateway))
    calls = [cluster.stub.SubmitJob.future(request, metadata=key) for _ in range(10)]
    [helper] = wait_until(lambda: set(family(cluster.gateway)) - before)
    with cluster.client(api_key=keys[1]) as other:
        assert other.run(meshed_slab(2)).HasField("shell")
        assert_each_once(other.run_batch(distinct(10)), 10)
    assert helper.is_running()
    assert [call.cancel() for call in calls] == [True] * 10
    wait_until(lambda: not helper.is_running() and cluster.metric("cisterna_rpcs_open") == 0)
    with cluster.client(api_key=keys[0]) as client:
        assert list(client.list_jobs()) == []


def test_what_is_too_costly_to_validate_is_left_to_a_worker(new_cluster):
    cluster = new_cluster(validation_seconds=0.1, max_freedoms=1000).start()
    with cluster.client() as client:
        assert reason_of(client.validate, cells(12)) == "TIME_LIMIT"
        job = client.submit_job(cells(12))
        with pytest.raises(InvalidInputError, match="past the limit of 1,000"):
            client.wait(job.id)
        jobs = list(client.run_batch([beam(), cells(12), beam()]))
        assert [(job.error.reason, job.attempts) for job in jobs] == [
            ("", 1),
            ("INVALID_INPUT", 1),
            ("", 1),
        ]


def test_the_largest_requests_are_refused_within_a_gibibyte(new_cluster):
    cluster = new_cluster().start(worker=False)
    empty_panels = field(4, b"\x12\x00" * 16_000_000)
    requests = {
        "Run": field(1, empty_panels),
        "SubmitSweep": b"\x12\x00" * 16_000_000,
        "AppendBatch": b"\x1a\x00" * 16_000_000,
        "GetJob": b"\x78\x00" * 16_000_000,
        "CreateReport": field(1, field(4, field(2, b"\x12\x00" * 16_000_000))),
    }

    def send(method):
        call = cluster.channel.unary_unary(f"/cisterna.v1.EngineService/{method}")
        with pytest.raises(grpc.RpcError) as caught:
            call(requests[method])
        return caught.value

    assert "shell.panels: has too many items" in send("Run").details()
    assert {send(method).code().name for method in requests} == {"INVALID_ARGUMENT"}
    with ThreadPoolExecutor(12) as threads:
        codes = {error.code().name for error in threads.map(send, ["Run"] * 12)}
    assert codes <= {"INVALID_ARGUMENT", "RESOURCE_EXHAUSTED"}
    lists = b'{"shell": {"panels": [' + b"[]," * 11_000_000 + b"[]]}}"
    assert httpx.post(f"{cluster.http_url}/v1/run", content=lists, timeout=60).status_code == 400
    assert peak_megabytes(cluster.gateway) < 1024
    assert cluster.submit(quick()).state == Job.STATE_QUEUED


def test_an_error_does_not_repeat_a_huge_name(shared):
    job = meshed_slab(2)
    job.shell.combinations.add(name="c").factors["x" * 12_000_000] = float("nan")
    with shared.client() as client:
        [refused] = client.run_batch([job])
    assert refused.error.violations[0].field.startswith("shell.combinations.0.factors.xxx")
    assert refused.ByteSize() < 2000


def test_an_item_that_no_message_can_carry_fails_alone(new_cluster):
    items = list(distinct(300))
    items[7] = Analysis(label="x" * 20_000)
    with new_cluster(max_request_megabytes=0.01).start().client() as client:
        jobs = list(client.run_batch(items))
    assert [job.position for job in jobs if not job.HasField("result")] == [7]
    assert (len(jobs), jobs[7].error.reason) == (300, "REQUEST_TOO_LARGE")


def test_a_batch_or_sweep_larger_than_the_quota_flows_through_it(new_cluster):
    cluster = new_cluster(max_pending_jobs=100).start()
    with cluster.client() as client:
        assert_each_once(client.run_batch(distinct(350)), 350)
        batch = client.submit_sweep(beam(), {"deep_beam.top_load_kn_m": range(10, 160)})
        assert list(client.batch_results(batch.id))[-1].batch.succeeded == 150
        kill(cluster.worker)
        batch = client.create_batch()
        assert (
            reason_of(client.append_batch, batch.id, distinct(150), timeout=3)
            == "DEADLINE_EXCEEDED"
        )
        assert client.get_batch(batch.id).accepted == 100


def test_no_script_does_more_than_a_bounded_share_of_a_large_batch(new_cluster):
    """Counted in commands, which unlike times do not depend on the machine's load."""
    cluster = new_cluster(heavy_seconds=0).start(worker=False)
    with cluster.client() as client:
        batch = client.append_batch(client.create_batch().id, [slow()] * 3000)
        assert calls_in(cluster, "evalsha") >= 3000 / 20
        cluster.redis.config_resetstat()
        assert client.cancel_batch(batch.id).cancelled == 3000
        assert calls_in(cluster, "spop") >= 3000 / 50
    assert not cluster.redis.keys("cisterna:job:*")
    assert cluster.redis.hget("cisterna:pending", "default") == b"0"


def test_large_jobs_and_results_pass_a_slow_link_in_pieces(new_cluster):
    cluster = new_cluster()
    cluster.start_redis("--proto-max-bulk-len", "1mb")
    cluster.start_worker()
    job = meshed_slab(0.25, cases=60)
    job.shell.panels[0].name = "p" * 200
    for case in job.shell.load_cases:
        case.loads[0].panels.append("p" * 200)
        case.loads.extend([case.loads[0]] * 30)
    assert job.ByteSize() > 2**18
    with Relay(cluster.redis_port, rate=4e6) as link, cluster.client() as client:
        cluster.settings["redis_url"] = link.url
        cluster.start_gateway()
        stored = client.submit_job(job, request_id="large")
        result = client.wait(stored.id)
        assert result.ByteSize() > 2 * 4e6  # More than the link carries before Redis' timeout.
        assert cluster.get(stored).result == result
        [item] = client.run_batch([job])
        assert item.result.shell == result.shell
        job.shell.mesh_size_m = 0.3
        assert reason_of(client.submit_job, job, request_id="large") == "REQUEST_ID_REUSED"
        client.delete_job(stored.id)
    assert not cluster.redis.keys("cisterna:pieces:*")


def test_a_large_result_is_read_in_bounded_memory(new_cluster):
    cluster = new_cluster().start()
    with cluster.client() as client:
        client.run(quick())
        before = peak_megabytes(cluster.gateway, alone=True)
        job = client.submit_job(meshed_slab(0.15, cases=100))
        assert client.wait(job.id).ByteSize() > 50e6
        assert peak_megabytes(cluster.gateway, alone=True) < before + 20


def test_cancelled_streams_end_and_stop_asking_redis(new_cluster):
    cluster = new_cluster().start(worker=False)
    with cluster.client() as client:
        job, batch = client.submit_job(beam()), client.create_batch()
        for _ in range(3):
            streams = [client.batch_results(batch.id) for _ in range(150)]
            streams += [client.watch_job(job.id) for _ in range(150)]
            for stream in streams:
                next(stream)
            time.sleep(0.8)  # So that they are cancelled as they look again.
            for stream in streams:
                stream.close()
    wait_until(lambda: cluster.metric("cisterna_rpcs_open") == 0)
    cluster.redis.config_resetstat()
    time.sleep(1.2)
    assert calls_in(cluster, "hmget") == 0


def test_a_small_job_has_a_process_when_every_other_is_taken(new_cluster):
    cluster = new_cluster(heavy_seconds=1000).start()
    with cluster.client() as client:
        batch = client.append_batch(client.create_batch().id, [slow(mesh_size_m=0.018)] * 3)
        wait_until(lambda: cluster.metric("cisterna_jobs_running") == 2)
        assert client.run(beam()).HasField("deep_beam")
        assert (client.get_batch(batch.id).succeeded, cluster.metric("cisterna_queue_depth")) == (
            0,
            1,
        )


def test_readers_that_pause_hold_up_no_large_answer(new_cluster):
    cluster, large = new_cluster(cache_megabytes=0).start(), meshed_slab(0.25, cases=30)
    with cluster.client() as client:
        batch = client.append_batch(client.create_batch().id, [large] * 3)
        wait_until(lambda: client.get_batch(batch.id).succeeded == 3)
        request, options = pb.StreamBatchResultsRequest(id=batch.id), [("grpc.http2.bdp_probe", 0)]
        with grpc.insecure_channel(cluster.address, options) as channel:
            paused = [EngineServiceStub(channel).StreamBatchResults(request) for _ in range(3)]
            wait_until(lambda: cluster.metric("cisterna_rpcs_open") == len(paused))
            assert client.run(large, timeout=60).ByteSize() > 4 * 2**20
