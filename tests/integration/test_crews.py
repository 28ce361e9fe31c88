"""One search over several workers, and its progress."""

import asyncio
import io
import json
import os
import signal
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial

import httpx
import psutil
import pytest

from cisterna import Analysis, AsyncClient, Job
from cisterna.cli.main import main
from cisterna.files.json_text import to_json
from cisterna.v1 import engine_pb2 as pb
from cisterna.wording import Wording
from tests.integration.cluster import Cluster, quick, reason_of, slow
from tests.integration.gates import Gates
from tests.integration.searches import DESIGNS, crew_keys, is_as_local, search
from tests.support import wait_until

# A search is heavy work at once, and a slab is not.
_SETTINGS = {"heavy_seconds": 0.01, "job_megabytes": 400}


def _wait_for_workers(cluster, count):
    redis = cluster.redis
    wait_until(lambda: sum(map(redis.zcard, redis.keys("cisterna:slots:*"))) == count)


@pytest.fixture(scope="module")
def two_workers(tmp_path_factory):
    with Cluster(tmp_path_factory.mktemp("crews"), **_SETTINGS) as cluster:
        cluster.start_redis()
        cluster.gates = Gates(cluster.folder)
        cluster.workers = [cluster.gates.start_worker(cluster) for _ in range(2)]
        cluster.start_gateway()
        _wait_for_workers(cluster, 2)
        yield cluster


@pytest.fixture
def cluster(two_workers):
    two_workers.gates.reset()
    yield two_workers
    two_workers.gates.allow()
    wait_until(lambda: not crew_keys(two_workers.redis))


def _parts(cluster, outcome):
    return cluster.metric("cisterna_helper_parts_total", outcome=outcome)


def _result(cluster, job):
    ended = cluster.watch(job)[-1]
    assert is_as_local(ended.result)
    return ended.result


def _first(gates, role):
    return wait_until(lambda: gates.started(role))[0]


def _is_gone(started):
    return not psutil.pid_exists(started.pid)


def test_two_workers_share_the_parts_and_give_the_local_result(cluster):
    gates, before = cluster.gates, _parts(cluster, "answered")
    gates.allow(leader=0)
    job = cluster.submit(search())
    wait_until(lambda: _parts(cluster, "answered") >= before + 3)
    _first(gates, "leader")
    parents = {psutil.Process(one.pid).ppid() for one in gates.started()}
    assert all(cluster.redis.ttl(name) != -1 for name in crew_keys(cluster.redis))
    gates.allow()
    metrics = _result(cluster, job).metrics
    assert 3 <= metrics.shared_parts < DESIGNS
    assert 0 < metrics.shared_seconds <= cluster.metric("cisterna_helper_seconds_total") + 1e-3
    assert parents == {worker.pid for worker in cluster.workers}
    assert not crew_keys(cluster.redis)


def test_searches_end_when_every_slot_leads(cluster):
    cluster.gates.allow(leader=0)
    jobs = [cluster.submit(search()) for _ in range(3)]
    wait_until(lambda: len(cluster.gates.started("leader")) == 2)
    cluster.gates.allow()
    assert [_result(cluster, job).metrics.attempts for job in jobs] == [1, 1, 1]


def test_a_helper_gives_way_to_a_job_between_parts_and_holds_up_no_light_one(cluster):
    gates = cluster.gates
    gates.allow(leader=0, helper=0)
    job = cluster.submit(search())
    _first(gates, "helper")
    waiting = cluster.submit(slow(mesh_size_m=0.1))
    assert cluster.watch(cluster.submit(quick()))[-1].HasField("result")
    assert cluster.get(waiting).state == Job.STATE_QUEUED
    gates.allow(leader=0, helper=1)  # A second part would never end.
    assert cluster.watch(waiting)[-1].HasField("result")
    gates.allow()
    _result(cluster, job)


@pytest.mark.parametrize("way", ["job", "batch", "run", "watched run"])
def test_cancelling_stops_the_leader_and_its_helper(cluster, way):
    cluster.gates.allow(leader=0, helper=0)
    with cluster.client() as client:
        if way == "job":
            job = client.submit_job(search())
            cancel = partial(client.cancel_job, job.id)
        elif way == "batch":
            batch = client.append_batch(client.create_batch().id, [search()])
            cancel = partial(client.cancel_batch, batch.id)
        elif way == "run":
            cancel = cluster.stub.Run.future(pb.RunRequest(analysis=search())).cancel
        else:
            cancel = cluster.stub.WatchRun(pb.WatchRunRequest(analysis=search())).cancel
        both = [_first(cluster.gates, role) for role in ("leader", "helper")]
        cancel()
    wait_until(lambda: all(map(_is_gone, both)))
    assert cluster.gates.started() in (both, both[::-1])
    assert not crew_keys(cluster.redis)


@pytest.mark.parametrize("fault", ["death", "memory", "exception"])
def test_a_search_that_ends_every_helper_soon_gets_no_more(cluster, fault):
    gates, before = cluster.gates, _parts(cluster, "lost")
    gates.allow(leader=0, fault=fault)
    job = cluster.submit(search())
    wait_until(lambda: _parts(cluster, "lost") >= before + 3)
    gates.allow(fault=fault)
    metrics = _result(cluster, job).metrics
    assert (metrics.attempts, metrics.shared_parts) == (1, 0)
    assert len({one.part for one in gates.started("helper")}) == len(gates.started("helper")) == 3


def test_the_part_of_a_helper_that_hangs_is_redone_and_its_slot_freed(cluster):
    gates = cluster.gates
    gates.allow(leader=0, helper=0)
    job = cluster.submit(search())
    hung = _first(gates, "helper")
    gates.allow(helper=0, patience=0)
    assert _result(cluster, job).metrics.attempts == 1
    assert hung.part in [one.part for one in gates.started("leader")]
    wait_until(lambda: all(map(_is_gone, gates.started("helper"))))


def test_a_killed_leader_is_retried_with_the_answers_so_far(cluster):
    gates, before = cluster.gates, _parts(cluster, "answered")
    gates.allow(leader=0)
    job = cluster.submit(search())
    wait_until(lambda: _parts(cluster, "answered") >= before + 3)
    answered = [one.part for one in gates.started("helper")[:3]]
    os.kill(_first(gates, "leader").pid, signal.SIGKILL)
    cluster.wait_running(job, attempt=2)
    gates.allow()
    metrics = _result(cluster, job).metrics
    assert (metrics.attempts, metrics.shared_parts >= 3) == (2, True)
    assert [[one.part for one in gates.started()].count(part) for part in answered] == [1, 1, 1]


def test_a_part_that_the_leader_only_went_ahead_with_cannot_fail_the_job(cluster):
    gates = cluster.gates
    gates.allow(leader=0, helper=0)
    job = cluster.submit(search())
    _first(gates, "helper")
    gates.allow(helper=0, fault="ahead")
    cluster.wait_running(job, attempt=3)
    gates.allow(fault="ahead")
    assert _result(cluster, job).metrics.attempts == 3


def test_one_slot_ends_a_search_from_where_its_killed_leader_was(new_cluster):
    cluster = new_cluster(**_SETTINGS).start(worker=False)
    gates = Gates(cluster.folder)
    gates.allow(leader=4)
    gates.start_worker(cluster)
    job = cluster.submit(search())
    wait_until(lambda: len(gates.started()) == 5)
    os.kill(gates.started()[0].pid, signal.SIGKILL)
    cluster.wait_running(job, attempt=2)
    gates.allow()
    assert _result(cluster, job).metrics.shared_parts == 4  # Those of its first attempt.
    assert not gates.started("helper")
    assert not crew_keys(cluster.redis)


def test_progress_rises_and_is_the_same_by_every_way_of_asking(cluster):
    gates = cluster.gates
    gates.allow(leader=0, helper=0)
    with cluster.client() as client, httpx.Client(base_url=cluster.http_url) as http:
        job = client.submit_job(search("pt-BR"))
        steps = client.watch_job(job.id, timeout=60, include_progress=True)
        first = next(one.progress for one in steps if one.progress.stage == "TRYING_SIZES")
        words = Wording("pt-BR").term("trying sizes")
        assert (first.message, first.done, first.total) == (words, 0, DESIGNS)
        assert words != "trying sizes"
        assert client.get_job(job.id).progress == next(client.list_jobs()).progress == first
        as_json = {"stage": "TRYING_SIZES", "message": words, "done": 0, "total": DESIGNS}
        assert http.get(f"/v1/jobs/{job.id}").json()["progress"] == as_json
        with http.stream("GET", f"/v1/jobs/{job.id}/watch?include_progress=true") as stream:
            assert json.loads(next(stream.iter_lines()))["progress"] == as_json
        gates.allow(leader=1, helper=0)
        assert next(steps).progress.done == 1
        seen = []
        result = client.wait(job.id, on_progress=lambda one: (seen.append(one.done), gates.allow()))
        assert (seen[0], seen) == (1, sorted(seen))
        assert is_as_local(result, "pt-BR")
        assert not client.get_job(job.id).HasField("progress")


def test_a_run_tells_its_progress_to_asyncio_and_over_http(cluster):
    def open_at_the_search(stage):
        if stage == "TRYING_SIZES":
            cluster.gates.allow()

    async def run():
        async with AsyncClient(cluster.address) as client:
            return await client.run(
                search(), timeout=60, on_progress=lambda one: open_at_the_search(one.stage)
            )

    cluster.gates.allow(leader=0, helper=0)
    assert is_as_local(asyncio.run(run()))
    cluster.gates.allow(leader=0, helper=0)
    url = f"{cluster.http_url}/v1/run/watch"
    with httpx.stream("POST", url, content=to_json(search()), timeout=60) as stream:
        for line in stream.iter_lines():
            open_at_the_search((job := json.loads(line)).get("progress", {}).get("stage"))
    assert (job["state"], job["id"], "cylinder" in job["result"]) == ("STATE_SUCCEEDED", "", True)


def test_the_command_shows_a_servers_progress_on_a_terminal(cluster, monkeypatch, tmp_path):
    class Screen(io.StringIO):
        def isatty(self):
            return True

        def write(self, text):
            if f"trying sizes: 0/{DESIGNS}" in text:
                cluster.gates.allow()
            return super().write(text)

    cluster.gates.allow(leader=0, helper=0)
    monkeypatch.setattr("sys.stderr", screen := Screen())
    monkeypatch.setattr("cisterna.cli.progress._QUIET_SECONDS", 0)
    (file := tmp_path / "job.json").write_text(to_json(search()))
    with ThreadPoolExecutor(1) as thread:
        command = thread.submit(main, ["run", str(file), "--server", cluster.address])
        wait([command], 60)
        cluster.gates.allow()
    assert command.result() == 0
    assert f"trying sizes: 0/{DESIGNS}" in screen.getvalue()


def test_a_job_of_any_kind_has_a_stage_and_a_watched_run_raises_its_error(cluster):
    job = cluster.submit(slow())
    progress = wait_until(lambda: (now := cluster.get(job).progress).stage and now)
    assert progress.message in ("computing", "solving combinations")
    with cluster.client() as client:
        assert not client.cancel_job(job.id).HasField("progress")
        assert reason_of(client.run, Analysis(), on_progress=print) == "INVALID_INPUT"
