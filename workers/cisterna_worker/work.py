"""What a pool process does when woken: run stored jobs until none is left."""

import logging
import time

from redis import RedisError

from cisterna.analyses import runner
from cisterna.errors import JobError, ServiceError
from cisterna.job_errors import to_message
from cisterna.jobs.counters import observation
from cisterna.jobs.records import require_known_format
from cisterna.jobs.worker_store import Claim, WorkerStore
from cisterna.settings import Settings
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.engine_pb2 import Job
from cisterna_worker.slots import Slot, Slots

_LOG = logging.getLogger(__name__)

_SAVE_ATTEMPTS = 20
_SAVE_PAUSE_SECONDS = 0.5


def work(settings: Settings, store: WorkerStore, slots: Slots, slot: Slot) -> None:
    try:
        while not slots.draining.value:
            may_be_heavy = slots.reserve_heavy(slot, settings.workers)
            claim = store.claim([q for q in settings.queues if q == "light" or may_be_heavy])
            if claim is None:
                return
            slot.job, slot.heavy = claim.id.encode(), claim.queue == "heavy"
            _save(store, claim, _compute(settings, claim))
            slot.job = b""
    except RedisError as error:
        _LOG.warning("Redis failed, and any job in hand will be run again: %s", error)
    finally:
        slot.job, slot.heavy = b"", False


def _compute(settings: Settings, claim: Claim) -> Result | Job.Error:
    try:
        require_known_format(claim.format)
        result = runner.run(Analysis.FromString(claim.analysis), settings.limits)
    except (JobError, ServiceError) as error:
        return to_message(error)
    except Exception:
        _LOG.exception("job %s failed unexpectedly", claim.id)
        return to_message(
            ServiceError("INTERNAL", "INTERNAL", f"internal error; the log has it as {claim.id}")
        )
    result.metrics.queue_seconds = claim.queue_seconds
    result.metrics.attempts = claim.attempt
    return result


def _save(store: WorkerStore, claim: Claim, outcome: Result | Job.Error) -> None:
    """Waits out a restart of Redis rather than lose the work."""
    counts = {}
    if isinstance(outcome, Result):
        kind = outcome.WhichOneof("kind") or ""
        counts = observation("queue", kind, claim.queue_seconds)
        counts |= observation("compute", kind, outcome.metrics.compute_seconds)
    for _ in range(_SAVE_ATTEMPTS):
        try:
            store.finish(claim.id, outcome, counts)
        except RedisError:
            time.sleep(_SAVE_PAUSE_SECONDS)
        else:
            return
    store.finish(claim.id, outcome, counts)
