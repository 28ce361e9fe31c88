"""Running many analyses in order and in constant memory, through a gateway or on local cores."""

import os
import signal
import threading
import time
import uuid
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from multiprocessing import get_context, parent_process
from typing import TYPE_CHECKING

from cisterna.analyses import runner
from cisterna.errors import CisternaError, JobError, ServiceError
from cisterna.job_errors import to_message
from cisterna.limits import Limits
from cisterna.settings import cores
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import Batch, Job

if TYPE_CHECKING:
    from cisterna.client import Client

_WINDOW = 4000
"""Items sent ahead of the first result that is still awaited."""
_PASSING = (
    "UNAVAILABLE",
    "STORE_UNAVAILABLE",
    "STORE_FULL",
    "QUOTA_EXCEEDED",
    "CANCELLED",
    "UNKNOWN",
    "BATCH_POSITION",
)
_LOCAL_ITEMS = 8


def run_remotely(
    client: "Client", analyses: Iterable[Analysis], request_id: str, start: int, patience: float
) -> Iterator[Job]:
    """Holds every item until its result is given, so any of them can be sent again."""
    request_id, source = request_id or uuid.uuid4().hex, iter(analyses)
    held: deque[Analysis] = deque()
    ended: dict[int, Job] = {}
    position, cursor, exhausted, last_heard = start, "", False, time.monotonic()

    def send(batch: Batch) -> Batch:
        nonlocal exhausted
        while (not exhausted and len(held) <= _WINDOW - 500) or batch.accepted < position + len(
            held
        ):
            if batch.accepted >= position + len(held):
                more = list(islice(source, 500))
                held.extend(more)
                exhausted = len(more) < 500
            if batch.state == Batch.STATE_OPEN and batch.accepted <= position + len(held):
                # Places before `start` that the gateway has forgotten are filled with blanks.
                blanks = [Analysis()] * (position - batch.accepted)
                fresh = blanks + list(islice(held, max(batch.accepted - position, 0), None))
                batch = client.append_batch(
                    batch.id, fresh, position=batch.accepted, last=exhausted
                )
            elif batch.state == Batch.STATE_CANCELLED:
                break
        if exhausted and batch.state == Batch.STATE_OPEN:
            batch = client.append_batch(batch.id, [], position=batch.accepted)
        return batch

    while True:
        try:
            batch = send(client.create_batch(request_id=request_id))
            for step in client.batch_results(batch.id, cursor=cursor):
                cursor, last_heard = step.cursor, time.monotonic()
                ended.update((job.position, job) for job in step.jobs if job.position >= position)
                while position in ended:
                    batch = batch if held else send(batch)
                    held.popleft()
                    position += 1
                    yield ended.pop(position - 1)
                batch, last_heard = send(batch), time.monotonic()
            if step.batch.state == Batch.STATE_CANCELLED:
                raise ServiceError("CANCELLED", "BATCH_CANCELLED", "the batch was cancelled")
            return
        except ServiceError as error:
            if error.reason not in _PASSING or time.monotonic() > last_heard + patience:
                raise
            time.sleep(0.5)


def run_locally(analyses: Iterable[Analysis], start: int = 0) -> Iterator[Job]:
    workers, numbered = cores(), enumerate(analyses, start)
    limits = Limits.from_environment()
    pool = ProcessPoolExecutor(workers, get_context("spawn"), _leave_with_parent)
    waiting: deque[Future[list[bytes]]] = deque()
    try:
        while True:
            while len(waiting) < 4 * workers and (some := list(islice(numbered, _LOCAL_ITEMS))):
                stored = [(position, analysis.SerializeToString()) for position, analysis in some]
                waiting.append(pool.submit(_run_some, stored, limits))
            if not waiting:
                return
            yield from map(Job.FromString, waiting.popleft().result())
    except BrokenProcessPool:
        raise CisternaError(
            "a process died, perhaps for want of memory; run again to resume"
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _leave_with_parent() -> None:
    def wait() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait, daemon=True).start()


def _run_some(stored: list[tuple[int, bytes]], limits: Limits) -> list[bytes]:
    jobs = []
    for position, content in stored:
        analysis = Analysis.FromString(content)
        job = Job(position=position, label=analysis.label, kind=analysis.WhichOneof("kind") or "")
        try:
            job.MergeFrom(
                Job(state=Job.STATE_SUCCEEDED, attempts=1, result=runner.run(analysis, limits))
            )
        except Exception as error:
            known = (
                error
                if isinstance(error, JobError)
                else ServiceError("INTERNAL", "INTERNAL", repr(error))
            )
            job.MergeFrom(Job(state=Job.STATE_FAILED, error=to_message(known)))
        jobs.append(job.SerializeToString())
    return jobs
