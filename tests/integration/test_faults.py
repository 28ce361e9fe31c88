import signal
import subprocess
import sys
import time

import grpc
import pytest

from cisterna.service.store.records import key
from cisterna.v1 import engine_pb2 as pb
from cisterna_worker.slots import Slots, Weight
from tests.integration.cluster import family, kill, quick, slow
from tests.support import wait_until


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
    assert cluster.log().count("not serving until Redis can be used") == 1
    cluster.start_redis()
    wait_until(cluster.is_serving)
    assert cluster.watch(cluster.submit(quick()))[-1].state == pb.Job.STATE_SUCCEEDED


def test_a_frozen_redis_is_unavailable_before_the_callers_deadline(new_cluster):
    cluster = new_cluster().start(worker=False)
    cluster.redis_server.send_signal(signal.SIGSTOP)
    calls = [
        cluster.stub.Run.future(pb.RunRequest(analysis=quick()), timeout=15) for _ in range(50)
    ]
    assert {call.code() for call in calls} == {grpc.StatusCode.UNAVAILABLE}


def test_a_heavy_job_is_run_again_when_its_process_is_killed(new_cluster):
    cluster = new_cluster(lease_seconds=1).start()
    job = cluster.submit(slow())
    cluster.wait_running(job)
    time.sleep(0.3)
    max(family(cluster.worker)[1:], key=lambda child: child.cpu_times().user).kill()
    ended = cluster.watch(job)[-1]
    assert (ended.state, ended.attempts) == (pb.Job.STATE_SUCCEEDED, 2)


def test_a_dead_process_holds_no_place_for_a_heavy_job():
    slots = Slots(1, ("light", "heavy"))
    first, second, third = map(slots.occupy, range(3))
    assert [slots.reserve(one) for one in (first, second, third)] == [*reversed(Weight)]
    with subprocess.Popen([sys.executable, "-c", ""]) as ended:
        first.pid = ended.pid
    assert [slots.reserve(one) for one in (second, third)] == [Weight.HEAVY, Weight.LIGHT]


def test_sigterm_finishes_the_work_in_hand_and_starts_no_more(new_cluster):
    cluster = new_cluster(lease_seconds=1).start()
    call = cluster.stub.Run.future(pb.RunRequest(analysis=slow()), timeout=60)
    wait_until(lambda: cluster.metric("cisterna_jobs_running") == 1)
    waiting = cluster.submit(slow())
    cluster.worker.terminate()
    cluster.gateway.terminate()
    assert call.result().result.metrics.attempts == 1
    assert (cluster.worker.wait(30), cluster.gateway.wait(30)) == (0, 0)
    assert cluster.redis.hmget(key("job", "default", waiting.id), "state", "attempts") == [
        b"QUEUED",
        b"0",
    ]


# A worker whose second fork is held back until another thread is halfway through an import.
FORKING_BADLY = """
import sys, threading, time
from billiard.process import BaseProcess
from cisterna_worker.main import main

importing, start, started = threading.Event(), BaseProcess.start, []

def dawdle(event, details):
    if event == "import" and details[0] == "stringprep":
        if threading.current_thread() is not threading.main_thread():
            importing.set()
            time.sleep(1)

def start_late(process):
    if started:
        importing.wait(5)
    started.append(process)
    start(process)

sys.addaudithook(dawdle)
BaseProcess.start = start_late
sys.exit(main())
"""


def test_a_process_forked_during_the_wardens_first_call_still_works(new_cluster):
    cluster = new_cluster().start(worker=False)
    worker = cluster.spawn([sys.executable, "-c", FORKING_BADLY], cluster.settings)
    heavy = cluster.submit(slow())
    cluster.wait_running(heavy)
    with cluster.client() as client:
        assert client.run(quick(), timeout=30).HasField("plate")
    worker.terminate()
    assert worker.wait(60) == 0
