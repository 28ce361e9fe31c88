"""Running many analyses on this machine's cores, in order and in constant memory."""

import os
import signal
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from multiprocessing import get_context, parent_process

from cisterna.analyses import runner
from cisterna.contract.job_errors import to_message
from cisterna.errors import CisternaError, JobError, ServiceError
from cisterna.limits import Limits
from cisterna.service.machine import cores
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import Job

_LOCAL_ITEMS = 8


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
