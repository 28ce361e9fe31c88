"""Turning the analyses of one claim into results, through the cache."""

import hashlib
import logging
from collections import Counter
from collections.abc import Sequence

from cisterna.analyses import runner
from cisterna.build import engine_version
from cisterna.contract.job_errors import to_message
from cisterna.errors import JobError, ServiceError
from cisterna.phrases import Phrase
from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.contents import content
from cisterna.service.store.counters import observation
from cisterna.service.store.records import MEGABYTE
from cisterna.service.store.worker_store import Claim, Ending, WorkerStore
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.engine_pb2 import Job
from cisterna.v1.storage_pb2 import Chunk, Outcomes

_LOG = logging.getLogger(__name__)

_LARGEST_CACHED = 1 / 16
"""Of the whole cache."""
_MOST_CACHED_AT_ONCE = 4 * MEGABYTE


class Computation:
    def __init__(
        self, settings: Settings, store: WorkerStore, claim: Claim, items: Sequence[Chunk.Item]
    ) -> None:
        self._settings, self._claim = settings, claim
        self._names = {item.position: self._name(item.analysis) for item in items}
        self._cached = store.cached(list(self._names.values())) if settings.cache_megabytes else {}
        self._fresh: dict[bytes, bytes] = {}
        self._room = _MOST_CACHED_AT_ONCE

    def _name(self, analysis: Analysis) -> bytes:
        tenant = self._claim.hold.id.partition(":")[0]
        return hashlib.sha256(f"{engine_version()} {tenant} ".encode() + content(analysis)).digest()

    def job(self, item: Chunk.Item) -> Job:
        claim, job = self._claim, _started(self._claim, item)
        try:
            self._fill(job.result, item)
        except (JobError, ServiceError) as error:
            return failed(claim, item, error)
        except Exception:
            incident = f"{claim.hold.id.partition(':')[2]}/{item.position}"
            _LOG.exception("unexpected fault: %s", incident, extra=about(claim.hold.id))
            text = Phrase("internal error; the log has it as {incident}", incident=incident)
            return failed(claim, item, ServiceError("INTERNAL", "INTERNAL", text))
        job.state, metrics = Job.STATE_SUCCEEDED, job.result.metrics
        metrics.queue_seconds, metrics.attempts = claim.queue_seconds, claim.hold.attempt
        return job

    def outcome(self, jobs: Sequence[Job]) -> Ending:
        return ending_of(self._claim, jobs)._replace(to_cache=self._fresh)

    def _fill(self, result: Result, item: Chunk.Item) -> None:
        name = self._names[item.position]
        if stored := self._cached.get(name) or self._fresh.get(name):
            result.ParseFromString(stored)
            result.label = item.analysis.label
            result.metrics.CopyFrom(Result.Metrics(from_cache=True))
            return
        result.CopyFrom(runner.run(item.analysis, self._settings.limits))
        largest = min(self._room, _LARGEST_CACHED * self._settings.cache_megabytes * MEGABYTE)
        if largest and result.ByteSize() <= largest:
            self._fresh[name] = result.SerializeToString()
            self._room -= len(self._fresh[name])


def _started(claim: Claim, item: Chunk.Item) -> Job:
    return Job(
        position=item.position,
        label=item.analysis.label,
        kind=item.analysis.WhichOneof("kind") or "",
        attempts=claim.hold.attempt,
    )


def failed(claim: Claim, item: Chunk.Item, error: JobError | ServiceError) -> Job:
    job = _started(claim, item)
    job.MergeFrom(Job(state=Job.STATE_FAILED, error=to_message(error, item.analysis.language)))
    return job


def ending_of(claim: Claim, jobs: Sequence[Job]) -> Ending:
    counts: Counter[str] = Counter()
    failures = 0
    for job in jobs:
        if job.state == Job.STATE_FAILED:
            failures += 1
            counts[f"jobs {job.kind} failed"] += 1
            counts["internal_errors"] += job.error.code == "INTERNAL"
        else:
            metrics = job.result.metrics
            counts[f"jobs {job.kind} succeeded"] += 1
            counts["cache_hits"] += metrics.from_cache
            counts.update(observation("queue", job.kind, metrics.queue_seconds))
            counts.update(observation("compute", job.kind, metrics.compute_seconds))
    if claim.batch_id:
        return Ending(Outcomes(jobs=jobs).SerializeToString(), failures, counts, {})
    serialised = (jobs[0].error if failures else jobs[0].result).SerializeToString()
    return Ending(serialised, failures, counts, {})
