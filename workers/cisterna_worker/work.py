"""What a pool process does when woken: run stored work until none is left."""

import logging
import time
from collections.abc import Callable

from redis import RedisError

from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.records import pack
from cisterna.service.store.worker_store import Claim, WorkerStore
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import Job
from cisterna.v1.storage_pb2 import Chunk
from cisterna_worker.computing import Computation
from cisterna_worker.slots import Slot, Slots

_LOG = logging.getLogger(__name__)

_SAVE_ATTEMPTS = 20
_SAVE_PAUSE_SECONDS = 0.5


def work(settings: Settings, store: WorkerStore, slots: Slots, index: int) -> None:
    slot = slots.all[index]
    try:
        if slot.job:
            # Left by the process that this one replaces, before the parent noticed.
            store.release(slot.job.decode(), slot.attempt)
        slot = slots.occupy(index)
        while not slots.draining.value:
            may_be_heavy = slots.reserve_heavy(slot, settings.workers)
            claim = store.claim([q for q in settings.queues if q == "light" or may_be_heavy])
            if claim is None:
                return
            slot.started, slot.attempt = time.monotonic(), claim.attempt
            slot.job, slot.heavy = claim.id.encode(), claim.queue == "heavy"
            _run(settings, store, claim, slot)
            slot.job = b""
    except RedisError as error:
        _LOG.warning("Redis failed, and any work in hand will be run again: %s", error)
    finally:
        slot.job, slot.heavy = b"", False


def _run(settings: Settings, store: WorkerStore, claim: Claim, slot: Slot) -> None:
    if claim.in_batch:
        items = list(Chunk.FromString(claim.payload).items)
    else:
        items = [Chunk.Item(analysis=Analysis.FromString(claim.payload))]
    if len(items) > 1 and (claim.attempt > 1 or claim.spent):
        # One of them may be what ended the last attempt, and must not take the rest with it.
        singles = [Chunk(items=[item]).SerializeToString() for item in items]
        store.split(claim.id, min(1, settings.max_attempts - 1), singles)
        return

    computation = Computation(settings, store, claim, items)
    jobs = []
    for item in items:
        slot.started = time.monotonic()
        jobs.append(computation.job(item))
    slot.started = 0
    failed = sum(job.state == Job.STATE_FAILED for job in jobs)
    if claim.in_batch:
        outcome = pack(jobs)
    else:
        outcome = (jobs[0].error if failed else jobs[0].result).SerializeToString()
    if _patiently(
        lambda: store.finish(claim.id, outcome, failed, computation.counts, computation.fresh)
    ):
        _LOG.info(
            "ended", extra=about(claim.id, jobs=len(jobs), failed=failed, attempt=claim.attempt)
        )


def _patiently(save: Callable[[], bool]) -> bool:
    """Waits out a restart of Redis rather than lose the work."""
    for _ in range(_SAVE_ATTEMPTS):
        try:
            return save()
        except RedisError:
            time.sleep(_SAVE_PAUSE_SECONDS)
    return save()
