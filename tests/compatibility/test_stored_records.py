"""What any release has stored in Redis opens whole, and its unfinished work ends."""

import json

import pytest
from google.protobuf.json_format import ParseDict

from cisterna import Batch, Job
from cisterna.service.store.records import FORMAT
from tests.compatibility.sample import FOLDER, digest, restore
from tests.integration.cluster import Cluster, beam, quick, reason_of


@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_a_sample_of_each_format_opens(version, tmp_path):
    sample = json.loads((FOLDER / f"records_{version}.json").read_text())
    ended, outcomes = (
        [ParseDict(j, Job()) for j in sample[name]] for name in ("ended", "outcomes")
    )
    done, waiting = (ParseDict(sample[name], Batch()) for name in ("done_batch", "waiting_batch"))
    assert [job.state for job in ended] == [
        Job.STATE_SUCCEEDED,
        Job.STATE_FAILED,
        Job.STATE_CANCELLED,
    ]
    with Cluster(tmp_path) as cluster, cluster.client() as client:
        cluster.start_redis()
        restore(cluster.redis, sample["redis"])
        cluster.start_gateway()
        cluster.start_worker()

        def results(batch):
            return [job for message in client.batch_results(batch.id) for job in message.jobs]

        assert [client.get_job(job.id) for job in ended] == ended
        large = dict([sample["in_pieces"]] if "in_pieces" in sample else [])
        assert {one: digest(client.get_job(one)) for one in large} == large
        listed = {job.id for job in client.list_jobs()}
        assert listed == {*sample["live"], *large, *(job.id for job in ended)}
        assert [batch.id for batch in client.list_batches()] == [waiting.id, done.id]
        assert (client.get_batch(done.id), results(done)) == (done, outcomes)
        assert client.submit_job(quick("any label"), request_id="once").id == sample["live"][1]
        assert reason_of(client.submit_job, beam(), request_id="once") == "REQUEST_ID_REUSED"
        assert client.wait(sample["live"][1]).HasField("plate")
        assert client.wait(sample["live"][0]).HasField("shell")
        assert [job.state for job in results(waiting)] == [Job.STATE_SUCCEEDED] * waiting.accepted
