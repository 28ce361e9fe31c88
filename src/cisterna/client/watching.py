"""What both clients do with a job's changes."""

from collections.abc import Callable

from cisterna.errors import ServiceError
from cisterna.v1.engine_pb2 import Job

OnProgress = Callable[[Job.Progress], object]


def tell(on_progress: OnProgress | None, job: Job) -> None:
    if on_progress and job.HasField("progress"):
        on_progress(job.progress)


def lacks_the_rpc(error: ServiceError) -> bool:
    """As a gateway of 0.1.0 says of WatchRun. Cisterna's own errors have another reason."""
    return error.reason == "UNIMPLEMENTED"
