"""What counts as a change, for whoever watches a job."""

from cisterna.v1.engine_pb2 import Job


def news_in(job: Job, with_progress: bool) -> tuple[int, int, bytes]:
    return job.state, job.attempts, job.progress.SerializeToString() if with_progress else b""
