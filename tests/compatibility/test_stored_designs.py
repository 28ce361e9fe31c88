"""Designs that 0.1.0 stored open as it wrote them, and those that it queued get a verdict."""

import gzip
import json

import pytest
from google.protobuf.json_format import MessageToDict

from cisterna import Batch, Job
from cisterna.build import engine_version
from cisterna.v1.verdict_pb2 import Verdict
from tests.compatibility.sample import FOLDER, restore
from tests.integration.cluster import Cluster
from tests.support import wait_until

SAMPLE = json.loads(gzip.decompress((FOLDER / "designs_0.1.0.json.gz").read_bytes()))
KINDS = ["box_tank", "shell", "cylinder"]


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    """The queues empty before a gateway starts, as one would replace the old Celery messages."""
    with Cluster(tmp_path_factory.mktemp("upgraded"), cache_megabytes=8) as cluster:
        cluster.start_redis()
        restore(cluster.redis, SAMPLE["redis"])
        assert cluster.redis.keys("cisterna:wake:*")
        assert cluster.redis.hlen("cisterna:cache") == len(KINDS)
        assert cluster.redis.hget("cisterna:pending", "default") == b"8"
        cluster.start_worker()
        wait_until(lambda: cluster.redis.hget("cisterna:pending", "default") == b"0")
        cluster.start_gateway()
        with cluster.client() as client:
            yield client


def outcomes(client, batch):
    return [job for message in client.batch_results(batch["id"]) for job in message.jobs]


def assert_computed_anew(jobs):
    """The sample's cache holds 0.1.0's answers to these very jobs, which have no verdict."""
    *designed, swinging = jobs
    assert [job.result.WhichOneof("kind") for job in designed] == KINDS
    for job in designed:
        assert job.result.engine_version == engine_version()
        assert job.result.verdict.outcome >= Verdict.OUTCOME_PASSES
        assert getattr(job.result, job.kind).design.zones
    assert (swinging.state, swinging.error.reason) == (Job.STATE_FAILED, "MECHANISM")


def test_ended_jobs_open_whole_and_gain_no_verdict(client):
    jobs = [client.get_job(job["id"]) for job in SAMPLE["ended"]]
    assert [MessageToDict(job) for job in jobs] == SAMPLE["ended"]
    for kind, job in zip(KINDS, jobs[:-1], strict=True):
        assert job.result.engine_version == "0.1.0"
        assert getattr(job.result, kind).design.zones
        assert job.result.verdict.outcome == Verdict.OUTCOME_UNSPECIFIED
    assert jobs[-1].error.reason == "MECHANISM"


def test_a_finished_batch_opens_whole(client):
    batch = SAMPLE["done_batch"]
    assert MessageToDict(client.get_batch(batch["id"])) == batch
    assert [MessageToDict(job) for job in outcomes(client, batch)] == SAMPLE["done_outcomes"]


def test_queued_jobs_run_on_the_old_celery_messages(client):
    assert {job["state"] for job in SAMPLE["queued"]} == {"STATE_QUEUED"}
    assert_computed_anew([client.get_job(job["id"]) for job in SAMPLE["queued"]])


def test_a_half_done_batch_keeps_its_first_half_and_ends(client):
    batch, first_half = SAMPLE["half_batch"], SAMPLE["half_outcomes"]
    jobs = outcomes(client, batch)
    assert [MessageToDict(job) for job in jobs[:4]] == first_half
    assert sorted(job.position for job in jobs) == list(range(8))
    assert_computed_anew(sorted(jobs[4:], key=lambda job: job.position))
    now = client.get_batch(batch["id"])
    assert (now.state, now.succeeded, now.failed) == (Batch.STATE_DONE, 6, 2)
