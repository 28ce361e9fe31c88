"""What a pool process does when woken: run stored work until none is left, and then help."""

import logging
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

from redis import RedisError

from cisterna.contract.job_errors import to_message
from cisterna.errors import ServiceError
from cisterna.phrases import Phrase
from cisterna.service.logs import about
from cisterna.service.machine import give_way
from cisterna.service.settings import Settings
from cisterna.service.store.crew_store import CrewStore, tag_of
from cisterna.service.store.records import FORMAT
from cisterna.service.store.worker_store import Claim, Ending, WorkerStore, chunk_in
from cisterna.sharing import helped_by
from cisterna.v1.engine_pb2 import Job
from cisterna.v1.storage_pb2 import Chunk
from cisterna_worker.computing import Computation, ending_of, failed
from cisterna_worker.excesses import recalled
from cisterna_worker.helping import CrewHand
from cisterna_worker.leading import Leader
from cisterna_worker.releases import needs_another_build
from cisterna_worker.reporting import reporting_to
from cisterna_worker.saving import Saver
from cisterna_worker.slots import Slot, Slots, Weight

_LOG = logging.getLogger(__name__)


class Worker:
    """Each process has its own copy."""

    def __init__(self, settings: Settings, store: WorkerStore, slots: Slots) -> None:
        self._settings, self._store, self._slots = settings, store, slots
        self._saver = Saver(store, settings.lease_seconds)
        self._crews = CrewStore(settings, store)
        self._hand = CrewHand(settings.limits, store, self._crews)
        # Its thread starts with the first long job, so after the fork.
        self._background = ThreadPoolExecutor(1, initializer=give_way)

    def work(self, index: int) -> None:
        slot = self._slots.all[index]
        try:
            # Left by the process that this one replaces, before the parent noticed.
            if slot.job and slot.tag:
                self._crews.hand_in(slot.hold, slot.tag.decode(), "lost", 0)
            elif slot.job:
                self._store.release(slot.hold)
            slot = self._slots.occupy(index)
            # Any job that waits comes before the next part of another's.
            while not self._slots.draining.value and (self._run_next(slot) or self._help(slot)):
                slot.job = b""
        except RedisError as error:
            _LOG.warning("Redis failed, and any work in hand will be run again: %s", error)
        finally:
            slot.job, slot.weight = b"", Weight.SMALL
            self._hand.forget()

    def _run_next(self, slot: Slot) -> bool:
        most = self._slots.reserve(slot)
        queues = [one for one in self._settings.queues if one == "light" or most == Weight.HEAVY]
        if not (claim := self._store.claim(queues, only_small=most == Weight.SMALL)):
            return False
        self._hand.forget()
        slot.begin(claim.hold)
        if claim.queue == "light":
            slot.weight = Weight.SMALL if claim.is_small else Weight.LIGHT
        if claim.is_small:
            self._run(claim, slot)
        else:
            self._background.submit(self._run, claim, slot).result()
        return True

    def _help(self, slot: Slot) -> bool:
        if not (self._slots.may_help(slot) and (errand := self._crews.take())):
            return False
        slot.begin(errand.hold, tag_of(errand.part))
        self._background.submit(self._hand.run, errand, slot).result()
        return True

    def _run(self, claim: Claim, slot: Slot) -> None:
        if (chunk := self._chunk(claim)) is None:
            return
        items = list(chunk.items)
        if len(items) > 1 and (claim.hold.attempt > 1 or claim.spent):
            # One of them may be what ended the last attempt, and must not take the rest with it.
            singles = [Chunk(items=[item]).SerializeToString() for item in items]
            self._store.split(claim.hold, min(1, self._settings.max_attempts - 1), singles)
            return
        outcome = (
            _given_up(claim, items, self._settings)
            if claim.spent
            else self._compute(claim, items, slot)
        )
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
            chunk = chunk_in(payload, claim.batch_id)
            if claim.spent or not needs_another_build(claim, chunk, self._settings.limits):
                return chunk
        _LOG.warning("leaving the job for a newer worker", extra=about(claim.hold.id))
        self._store.shelve(claim.hold)
        return None

    def _compute(self, claim: Claim, items: list[Chunk.Item], slot: Slot) -> Ending:
        computation, jobs = Computation(self._settings, self._store, claim, items), []
        for item in items:
            slot.started = time.monotonic()
            is_alone = len(items) == 1  # Only quick items share a chunk.
            jobs.append(
                self._lead(computation, claim, item, slot) if is_alone else computation.job(item)
            )
        slot.started = 0
        return computation.outcome(jobs)

    def _lead(self, computation: Computation, claim: Claim, item: Chunk.Item, slot: Slot) -> Job:
        leader = Leader(self._settings, self._crews, claim, slot)
        # An item of a batch has no record of its own, where its progress could be read.
        watching = nullcontext() if claim.batch_id else reporting_to(slot, item.analysis.language)
        with helped_by(leader), watching:
            job = computation.job(item)
        if job.HasField("result"):
            leader.write_into(job.result.metrics)
        return job


def _given_up(claim: Claim, items: list[Chunk.Item], settings: Settings) -> Ending:
    text = Phrase(
        "the job's process died or fell silent on each of {attempt} attempts",
        attempt=claim.hold.attempt,
    )
    lost = ServiceError("ABORTED", "WORKER_LOST", text)
    error = recalled(claim.verdict, settings) if claim.verdict else lost
    return ending_of(claim, [failed(claim, item, error) for item in items])
