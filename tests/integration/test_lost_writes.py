"""The store goes back in time, as after a failover to a replica that lags, or loses a key."""

import json
import subprocess
import sys

import pytest

from cisterna import Batch, ServiceError
from cisterna.cli import batch as batch_command
from cisterna.cli.main import main
from cisterna.files.json_text import to_json
from cisterna.v1 import engine_pb2 as pb
from tests.integration.cluster import assert_each_once, distinct, kill, quick, reason_of
from tests.support import wait_until


def snapshot(cluster):
    script = "local all = {} for _, name in ipairs(redis.call('KEYS', 'cisterna:*')) do "
    script += "all[#all + 1] = {name, redis.call('DUMP', name)} end return all"
    return cluster.redis.eval(script, 0)


def go_back(cluster, to):
    """In one step, so that no connection breaks to give it away."""
    change = cluster.redis.pipeline().flushall()
    for name, value in to:
        change.restore(name, 0, value)
    change.execute()


def stored(cluster, field):
    return sum(
        int(cluster.redis.hget(key, field) or 0) for key in cluster.redis.keys("cisterna:batch:*")
    )


def test_a_cursor_knows_that_its_results_were_rewritten(new_cluster):
    cluster = new_cluster().start(worker=False)
    with cluster.client() as client:
        batch = client.append_batch(client.create_batch().id, distinct(200))
        before = snapshot(cluster)
        cluster.start_worker()
        cursor = [step.cursor for step in client.batch_results(batch.id) if step.jobs][1]
        go_back(cluster, before)
        wait_until(lambda: client.get_batch(batch.id).state == Batch.STATE_DONE)
        assert reason_of(list, client.batch_results(batch.id, cursor=cursor)) == "BATCH_REWOUND"
        assert_each_once([job for step in client.batch_results(batch.id) for job in step.jobs], 200)


def test_a_reader_is_told_of_lost_items_and_does_not_wait_for_them(new_cluster):
    cluster = new_cluster().start(worker=False)
    items = list(distinct(20))
    with cluster.client() as client, cluster.client() as other:
        batch = client.append_batch(client.create_batch().id, items[:10], last=False)
        before = snapshot(cluster)
        client.append_batch(batch.id, items[10:], position=10)
        reading = other.batch_results(batch.id, timeout=30)
        assert next(reading).batch.accepted == 20
        go_back(cluster, before)
        for stream in (reading, client.batch_results(batch.id, timeout=30)):
            with pytest.raises(ServiceError, match="now holds 10 items"):
                list(stream)


@pytest.mark.parametrize("count", [600, 4600], ids=["results", "items too"])
def test_run_batch_sends_again_what_was_lost(new_cluster, count):
    cluster = new_cluster(lease_seconds=1, cache_megabytes=20).start()
    with cluster.client() as client:
        stream = client.run_batch(distinct(count))
        jobs = [next(stream)]
        before = snapshot(cluster)
        jobs += [next(stream) for _ in range(550)]
        go_back(cluster, before)
        assert_each_once([*jobs, *stream], count)


@pytest.mark.parametrize("lost", ["results:*", "job:*", "queue:*", "lanes:*", "chunks:*"])
def test_an_evicted_key_fails_the_stream_by_name_and_run_batch_starts_afresh(new_cluster, lost):
    cluster = new_cluster(max_pending_jobs=400).start(worker=False)
    items = list(distinct(300))
    items[0].plate.thickness_m = -1
    with cluster.client() as client:
        batch = client.append_batch(client.create_batch(request_id="a").id, items)
        assert cluster.redis.delete(*cluster.redis.keys(f"cisterna:{lost}"))
        assert reason_of(list, client.batch_results(batch.id, timeout=30)) == "BATCH_DAMAGED"
        cluster.start_worker()
        jobs = list(client.run_batch(items, request_id="a"))
    assert [job.label for job in jobs if job.HasField("result")] == list(map(str, range(1, 300)))


def test_run_stores_its_job_again(new_cluster):
    cluster = new_cluster().start(worker=False)
    call = cluster.stub.Run.future(pb.RunRequest(analysis=quick()), timeout=60)
    wait_until(lambda: cluster.metric("cisterna_queue_depth") == 1)
    go_back(cluster, [])
    cluster.start_worker()
    assert call.result().result.HasField("plate")


def test_the_command_never_calls_a_short_file_whole(new_cluster, tmp_path):
    cluster = new_cluster(lease_seconds=1).start()
    source, out = tmp_path / "jobs.jsonl", tmp_path / "out.jsonl"
    source.write_text("".join(to_json(job, indent=None) + "\n" for job in distinct(900)))
    command = [sys.executable, "-m", "cisterna", "batch", source, "--out", out]
    command += ["--server", cluster.address]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as first:
        wait_until(lambda: stored(cluster, "accepted") == 900 and stored(cluster, "succeeded"))
        kill(cluster.worker)
        go_back(cluster, [])
        assert "no batch has this id" in first.stderr.read()
    assert (first.returncode, out.exists()) == (1, False)
    cluster.start_worker()
    assert subprocess.run(command, capture_output=True).returncode == 0
    rows = [json.loads(line) for line in out.read_text().splitlines()]
    assert [(row["label"], "result" in row) for row in rows] == [(str(n), True) for n in range(900)]


def test_a_batch_that_ends_short_exits_1(tmp_path, monkeypatch, capsys):
    source, out = tmp_path / "jobs.jsonl", tmp_path / "out.jsonl"
    source.write_text("".join(to_json(job, indent=None) + "\n" for job in distinct(3)))
    whole = batch_command.run_locally
    monkeypatch.setattr(batch_command, "run_locally", lambda *given: list(whole(*given))[:2])
    assert main(["batch", str(source), "--out", str(out)]) == 1
    assert "only 2 of the 3 jobs" in capsys.readouterr().err
    assert not out.exists()
