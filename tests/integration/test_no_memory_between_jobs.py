from cisterna.analyses.registry import KINDS
from cisterna.errors import JobError
from tests.support import analysis
from tests.validation.random_jobs import random_job


def test_jobs_a_b_a_in_one_worker_process_give_the_same_a_twice(new_cluster):
    # One queue gives one process, and the cluster's cache is off.
    cluster = new_cluster(queues="light", heavy_seconds=3600).start()
    with cluster.client() as client:

        def run(kind, seed):
            try:
                result = client.run(analysis(**random_job(kind, seed)))
            except JobError as error:
                return str(error)
            assert not result.metrics.from_cache
            result.ClearField("metrics")
            return result

        for kind in KINDS:
            first, other, again = run(kind, 0), run(kind, 1), run(kind, 0)
            assert first.WhichOneof("kind") == kind
            assert first == again != other
