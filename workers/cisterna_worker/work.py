"""What a pool process does when woken: run stored work until none is left."""

import logging
import time
from concurrent.futures import ThreadPoolExecutor

from redis import RedisError

from cisterna.contract.job_errors import to_message
from cisterna.errors import ServiceError
from cisterna.service.logs import about
from cisterna.service.machine import give_way
from cisterna.service.settings import Settings
from cisterna.service.store.records import FORMAT
from cisterna.service.store.worker_store import Claim, Ending, WorkerStore
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import Job
from cisterna.v1.storage_pb2 import Chunk
from cisterna_worker.computing import Computation, ending_of, failed
from cisterna_worker.releases import needs_another_build
from cisterna_worker.saving import Saver
from cisterna_worker.slots import Slot, Slots, Weight

_LOG = logging.getLogger(__name__)


class Worker:
    """Each process has its own copy."""

    def __init__(self, settings: Settings, store: WorkerStore, slots: Slots) -> None:
        self._settings, self._store, self._slots = settings, store, slots
        self._saver = Saver(store, settings.lease_seconds)
        # Its thread starts with the first long job, so after the fork.
        self._background = ThreadPoolExecutor(1, initializer=give_way)

    def work(self, index: int) -> None:
        slot = self._slots.all[index]
        try:
            if slot.job:
                # Left by the process that this one replaces, before the parent noticed.
                self._store.release(slot.hold)
            slot = self._slots.occupy(index)
            while not self._slots.draining.value and (claim := self._claim(slot)):
                if claim.is_small:
                    self._run(claim, slot)
                else:
                    self._background.submit(self._run, claim, slot).result()
                slot.job = b""
        except RedisError as error:
            _LOG.warning("Redis failed, and any work in hand will be run again: %s", error)
        finally:
            slot.job, slot.weight = b"", Weight.SMALL

    def _claim(self, slot: Slot) -> Claim | None:
        most = self._slots.reserve(slot)
        queues = [one for one in self._settings.queues if one == "light" or most == Weight.HEAVY]
        if claim := self._store.claim(queues, only_small=most == Weight.SMALL):
            slot.started = time.monotonic()
            slot.created, slot.attempt = claim.hold.created, claim.hold.attempt
            slot.job = claim.hold.id.encode()
            if claim.queue == "light":
                slot.weight = Weight.SMALL if claim.is_small else Weight.LIGHT
        return claim

    def _run(self, claim: Claim, slot: Slot) -> None:
        if (chunk := self._chunk(claim)) is None:
            return
        items = list(chunk.items)
        if len(items) > 1 and (claim.hold.attempt > 1 or claim.spent):
            # One of them may be what ended the last attempt, and must not take the rest with it.
            singles = [Chunk(items=[item]).SerializeToString() for item in items]
            self._store.split(claim.hold, min(1, self._settings.max_attempts - 1), singles)
            return
        outcome = _given_up(claim, items) if claim.spent else self._compute(claim, items, slot)
        slot.started = 0
        if self._saver.save(claim, items, outcome):
            facts = {"jobs": len(items), "failed": outcome.failed, "attempt": claim.hold.attempt}
            _LOG.info("ended", extra=about(claim.hold.id, **facts))

    def _chunk(self, claim: Claim) -> Chunk | None:
        """None for work that this process has put back or ended."""
        if claim.format <= FORMAT:
            try:
                payload = self._store.payload(claim)
            except ServiceError as error:
                self._store.lose(claim, to_message(error).SerializeToString())
                return None
            if claim.batch_id:
                chunk = Chunk.FromString(payload)
            else:
                chunk = Chunk(items=[Chunk.Item(analysis=Analysis.FromString(payload))])
            if claim.spent or not needs_another_build(claim, chunk, self._settings.limits):
                return chunk
        _LOG.warning("leaving the job for a newer worker", extra=about(claim.hold.id))
        self._store.shelve(claim.hold)
        return None

    def _compute(self, claim: Claim, items: list[Chunk.Item], slot: Slot) -> Ending:
        computation, jobs = Computation(self._settings, self._store, claim, items), []
        for item in items:
            slot.started = time.monotonic()
            jobs.append(computation.job(item))
        slot.started = 0
        return computation.outcome(jobs)


def _given_up(claim: Claim, items: list[Chunk.Item]) -> Ending:
    text = f"the job's process died or fell silent on each of {claim.hold.attempt} attempts"
    lost = to_message(ServiceError("ABORTED", "WORKER_LOST", text))
    error = Job.Error.FromString(claim.verdict) if claim.verdict else lost
    return ending_of(claim, [failed(claim, item, error) for item in items])
