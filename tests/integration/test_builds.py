"""Workers and gateways of different builds share one store."""

import shutil
import sys
from pathlib import Path

import pytest

import cisterna
from cisterna import Analysis, Job
from cisterna.service.store.records import FORMAT, key
from tests.integration.cluster import beam, kill, quick, slow
from tests.support import wait_until


def other_build(cluster, file, change):
    """The command of a copy of the package, in which one file differs."""
    folder = cluster.folder / "other"
    shutil.copytree(Path(cisterna.__file__).parent, folder / "cisterna")
    path = folder / "cisterna" / file
    path.write_text(change(path.read_text("utf-8")), "utf-8")
    return ["env", f"PYTHONPATH={folder}", sys.executable, "-m", "cisterna"]


def test_the_cache_and_the_version_tell_two_builds_of_one_release_apart(new_cluster):
    cluster = new_cluster(cache_megabytes=5).start(worker=False)
    faulty = other_build(cluster, "analyses/deep_beam/job.py", lambda text: text + "# A fault.\n")
    old_worker = cluster.spawn([*faulty, "worker"], cluster.settings)
    with cluster.client() as client:
        old = [client.run(beam()) for _ in range(2)]
        kill(old_worker)
        cluster.start_worker()
        new = client.run(beam())
    assert [one.metrics.from_cache for one in (*old, new)] == [False, True, False]
    assert old[1].engine_version != new.engine_version == cisterna.run(beam()).engine_version
    assert new.engine_version.startswith(f"{cisterna.__version__}+")


def with_a_later_field(record):
    later = Analysis.FromString(record[b"analysis"])
    later.deep_beam.MergeFromString(b"\xa0\x06\x01")  # Field 100.
    return {"analysis": later.SerializeToString()}


@pytest.mark.parametrize("change", [with_a_later_field, lambda _: {"format": FORMAT + 1}])
def test_a_worker_leaves_what_it_cannot_read_and_goes_on(new_cluster, change):
    cluster = new_cluster().start(worker=False)
    name = key("job", "default", cluster.submit(beam()).id)
    cluster.redis.hset(name, mapping=change(cluster.redis.hgetall(name)))
    cluster.start_worker()
    with cluster.client() as client:
        assert [client.run(beam(n)).label for n in (1, 2, 3)] == ["1", "2", "3"]
    wait_until(lambda: "leaving the job for a newer worker" in cluster.log())
    wait_until(lambda: cluster.redis.hmget(name, "state", "attempts") == [b"QUEUED", b"0"])
    assert cluster.metric("cisterna_queue_oldest_seconds") > 0
    assert cluster.log().count("leaving the job") == 1


def test_a_newer_worker_takes_what_an_older_one_would_refuse(new_cluster):
    """The older release allows a smaller mesh."""
    cluster = new_cluster().start(worker=False)
    older = other_build(cluster, "version.py", lambda _: '__version__ = "0.1.9"\n')
    cluster.spawn([*older, "worker"], cluster.settings | {"max_freedoms": 10})
    with cluster.client() as client:
        job = client.submit_job(slow(mesh_size_m=0.3))
        batch = client.append_batch(client.create_batch().id, [quick(), slow(mesh_size_m=0.5)])
        wait_until(lambda: cluster.log().count("leaving the job") == 2)
        assert client.run(quick()).engine_version.startswith("0.1.9+")
        # The older worker holds the job for a moment each time that it looks at it.
        wait_until(lambda: client.get_job(job.id).state == Job.STATE_QUEUED)
        cluster.start_worker()
        assert client.wait(job.id).metrics.attempts == 1
        assert list(client.batch_results(batch.id))[-1].batch.succeeded == 2
    assert cluster.metric("cisterna_queue_depth") == 0
