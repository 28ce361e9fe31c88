"""Watching the pool from its parent: leases, limits, cancellations and deaths.

A child may be deep in C code, where it can neither renew a lease nor be interrupted.
"""

import logging
import os
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress

import psutil
from redis import RedisError

from cisterna.contract.job_errors import to_message
from cisterna.errors import ServiceError
from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.primary import Primary
from cisterna.service.store.records import MEGABYTE
from cisterna.service.store.server import Server
from cisterna.service.store.worker_store import Hold, WorkerStore
from cisterna_worker.slots import Slot, Slots

_LOG = logging.getLogger(__name__)

_LEASE_ROUND_SECONDS = 0.25
_LIMIT_ROUND_SECONDS = 0.1
# Cancelled work is left to end by itself for this long, which is cheaper than a new process.
_GRACE_SECONDS = 0.5


class Warden:
    """Limits have a thread that never talks to Redis, so that they hold while it is down."""

    def __init__(
        self, settings: Settings, store: WorkerStore, primary: Primary, slots: Slots, worker: str
    ) -> None:
        self._settings, self._slots, self._worker = settings, slots, worker
        self._store, self._primary, self._server = store, primary, Server(store.redis)
        self._unwanted: set[Hold] = set()
        self._to_release: deque[tuple[Hold, bytes]] = deque()
        self._is_in_touch: bool | None = None

    def start(self) -> None:
        # A fork waits for the last of these first, so it holds up no limit while Redis is slow.
        _repeat(self._enforce_limits, _LIMIT_ROUND_SECONDS)
        _repeat(self._tend_leases, _LEASE_ROUND_SECONDS)

    def _busy(self) -> list[tuple[Slot, Slot]]:
        """Each slot, and a copy that its process cannot change."""
        copies = ((slot, Slot.from_buffer_copy(slot)) for slot in self._slots.all)
        return [(slot, seen) for slot, seen in copies if seen.job]

    def _tend_leases(self) -> None:
        try:
            self._primary.look_again()
            if not self._is_in_touch:
                self._server.inspect()
            while self._to_release:
                self._store.release(*self._to_release[0])
                self._to_release.popleft()
            holds = [seen.hold for _, seen in self._busy()]
            ended = self._store.renew(self._worker, holds)
            self._unwanted = {hold for hold in holds if hold.id in ended}
            self._is_in_touch = True
        except RedisError as error:
            if self._is_in_touch is not False:
                _LOG.warning("cannot renew leases: %s", error)
            self._is_in_touch = False

    def _enforce_limits(self) -> None:
        for slot, seen in self._busy():
            if not seen.is_alive():
                _LOG.warning("the job's process died", extra=about(seen.hold.id))
                self._release(slot, seen, b"")
            elif (verdict := self._verdict(seen)) and _same(slot, seen):
                _LOG.warning("stopping the job: %s", verdict, extra=about(seen.hold.id))
                with suppress(psutil.Error):
                    psutil.Process(seen.pid).kill()
                self._release(slot, seen, to_message(verdict).SerializeToString())

    def _release(self, slot: Slot, seen: Slot, verdict: bytes) -> None:
        if _same(slot, seen):
            slot.job = b""
        self._to_release.append((seen.hold, verdict))

    def _verdict(self, slot: Slot) -> ServiceError | None:
        settings = self._settings
        running = time.monotonic() - slot.started if slot.started else 0
        if slot.hold in self._unwanted and running > _GRACE_SECONDS:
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


def _repeat(chore: Callable[[], None], seconds: float) -> None:
    # A child forked during a round could inherit a lock, such as an import's, held for ever.
    in_round = threading.Lock()
    os.register_at_fork(
        before=in_round.acquire, after_in_parent=in_round.release, after_in_child=in_round.release
    )

    def rounds() -> None:
        while True:
            time.sleep(seconds)
            with in_round:
                chore()

    threading.Thread(target=rounds, name=chore.__name__, daemon=True).start()


def _same(slot: Slot, seen: Slot) -> bool:
    return bool((slot.pid, slot.job, slot.started) == (seen.pid, seen.job, seen.started))
