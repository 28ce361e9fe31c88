"""Watching the pool from its parent: leases, limits, cancellations and deaths.

A child may be deep in C code, where it can neither renew a lease nor be interrupted.
"""

import logging
import os
import threading
import time
from contextlib import suppress

import psutil
from redis import RedisError

from cisterna.contract.job_errors import to_message
from cisterna.errors import ServiceError
from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.records import MEGABYTE
from cisterna.service.store.worker_store import WorkerStore
from cisterna_worker.slots import Slot, Slots

_LOG = logging.getLogger(__name__)

_ROUND_SECONDS = 0.25
# Cancelled work is left to end by itself for this long, which is cheaper than a new process.
_GRACE_SECONDS = 0.5


class Warden(threading.Thread):
    def __init__(self, settings: Settings, slots: Slots, worker: str) -> None:
        super().__init__(name="warden", daemon=True)
        self._settings, self._slots, self._worker = settings, slots, worker
        self._store = WorkerStore(settings)
        # A child forked during a round could inherit a lock, such as an import's, held for ever.
        self._in_round = threading.Lock()
        os.register_at_fork(
            before=self._in_round.acquire,
            after_in_parent=self._in_round.release,
            after_in_child=self._in_round.release,
        )

    def run(self) -> None:
        reachable = True
        while True:
            time.sleep(_ROUND_SECONDS)
            with self._in_round:
                try:
                    self._round()
                    reachable = True
                except RedisError as error:
                    if reachable:
                        _LOG.warning("cannot renew leases: %s", error)
                    reachable = False

    def _round(self) -> None:
        busy = [(slot, Slot.from_buffer_copy(slot)) for slot in self._slots.all if slot.job]
        unwanted = self._store.renew(self._worker, [seen.job.decode() for _, seen in busy])
        for slot, seen in busy:
            record_id = seen.job.decode()
            if not seen.is_alive():
                _LOG.warning("the job's process died", extra=about(record_id))
                self._release(slot, seen, b"")
            elif (verdict := self._verdict(seen, record_id in unwanted)) and _same(slot, seen):
                _LOG.warning("stopping the job: %s", verdict, extra=about(record_id))
                with suppress(psutil.Error):
                    psutil.Process(seen.pid).kill()
                self._release(slot, seen, to_message(verdict).SerializeToString())

    def _release(self, slot: Slot, seen: Slot, verdict: bytes) -> None:
        if _same(slot, seen):
            slot.job = b""
        self._store.release(seen.job.decode(), seen.attempt, verdict)

    def _verdict(self, slot: Slot, unwanted: bool) -> ServiceError | None:
        settings = self._settings
        running = time.monotonic() - slot.started if slot.started else 0
        if unwanted and running > _GRACE_SECONDS:
            return ServiceError("CANCELLED", "JOB_CANCELLED", "nobody waits for it")
        if running > settings.job_seconds:
            text = f"the job ran past CISTERNA_JOB_SECONDS ({settings.job_seconds:g})"
            return ServiceError("RESOURCE_EXHAUSTED", "TIME_LIMIT", text)
        with suppress(psutil.Error):
            if (
                running
                and psutil.Process(slot.pid).memory_info().rss > settings.job_megabytes * MEGABYTE
            ):
                text = f"the job grew past CISTERNA_JOB_MEGABYTES ({settings.job_megabytes:g})"
                return ServiceError("RESOURCE_EXHAUSTED", "MEMORY_LIMIT", text)
        return None


def _same(slot: Slot, seen: Slot) -> bool:
    return bool((slot.pid, slot.job, slot.started) == (seen.pid, seen.job, seen.started))
