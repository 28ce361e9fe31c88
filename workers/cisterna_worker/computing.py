"""Turning the analyses of one claim into results, through the cache."""

import hashlib
import logging
from collections import Counter
from collections.abc import Sequence

from cisterna.analyses import runner
from cisterna.contract.job_errors import to_message
from cisterna.errors import JobError, ServiceError
from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.counters import observation
from cisterna.service.store.records import MEGABYTE, require_known_format
from cisterna.service.store.worker_store import Claim, WorkerStore
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.engine_pb2 import Job
from cisterna.v1.storage_pb2 import Chunk
from cisterna.version import __version__

_LOG = logging.getLogger(__name__)

_LARGEST_CACHED = 1 / 16
"""Of the whole cache."""


class Computation:
    def __init__(
        self, settings: Settings, store: WorkerStore, claim: Claim, items: Sequence[Chunk.Item]
    ) -> None:
        self._settings, self._claim = settings, claim
        self._names = {item.position: self._name(item.analysis) for item in items}
        self._cached = store.cached(list(self._names.values())) if settings.cache_megabytes else {}
        self.fresh: dict[bytes, bytes] = {}
        """Results to cache."""
        self.counts: Counter[str] = Counter()

    def _name(self, analysis: Analysis) -> bytes:
        """By content, engine and tenant. The label is the caller's own, and no part of it."""
        label, analysis.label = analysis.label, ""
        content = analysis.SerializeToString(deterministic=True)
        analysis.label = label
        tenant = self._claim.id.partition(":")[0]
        return hashlib.sha256(f"{__version__} {tenant} ".encode() + content).digest()

    def job(self, item: Chunk.Item) -> Job:
        claim, kind = self._claim, item.analysis.WhichOneof("kind") or ""
        job = Job(
            position=item.position, label=item.analysis.label, kind=kind, attempts=claim.attempt
        )
        if claim.spent:
            job.error.ParseFromString(claim.verdict or _lost(claim.attempt).SerializeToString())
        else:
            try:
                require_known_format(claim.format)
                self._fill(job.result, item)
            except (JobError, ServiceError) as error:
                job.error.CopyFrom(to_message(error))
            except Exception:
                incident = f"{claim.id.partition(':')[2]}/{item.position}"
                _LOG.exception("unexpected fault: %s", incident, extra=about(claim.id))
                text = f"internal error; the log has it as {incident}"
                job.error.CopyFrom(to_message(ServiceError("INTERNAL", "INTERNAL", text)))
        if job.HasField("error"):
            job.state = Job.STATE_FAILED
            self.counts[f"jobs {kind} failed"] += 1
            return job
        job.state, metrics = Job.STATE_SUCCEEDED, job.result.metrics
        metrics.queue_seconds, metrics.attempts = claim.queue_seconds, claim.attempt
        self.counts[f"jobs {kind} succeeded"] += 1
        self.counts["cache_hits"] += metrics.from_cache
        self.counts.update(observation("queue", kind, metrics.queue_seconds))
        self.counts.update(observation("compute", kind, metrics.compute_seconds))
        return job

    def _fill(self, result: Result, item: Chunk.Item) -> None:
        name = self._names[item.position]
        if stored := self._cached.get(name) or self.fresh.get(name):
            result.ParseFromString(stored)
            result.label = item.analysis.label
            result.metrics.CopyFrom(Result.Metrics(from_cache=True))
            return
        result.CopyFrom(runner.run(item.analysis, self._settings.limits))
        if result.ByteSize() <= _LARGEST_CACHED * self._settings.cache_megabytes * MEGABYTE:
            self.fresh[name] = result.SerializeToString()


def _lost(attempts: int) -> Job.Error:
    text = f"the job's process died or fell silent on each of {attempts} attempts"
    return to_message(ServiceError("ABORTED", "WORKER_LOST", text))
