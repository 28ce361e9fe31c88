"""Watching the pool from its parent: leases, progress, limits, cancellations and deaths.

A child may be deep in C code, where it can neither renew a lease nor be interrupted.
"""

import logging
import os
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from functools import partial

import psutil
from redis import RedisError

from cisterna.contract.job_errors import to_message
from cisterna.errors import ServiceError
from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.crew_store import Activity, CrewStore, PartOutcome
from cisterna.service.store.primary import Primary
from cisterna.service.store.records import MEGABYTE
from cisterna.service.store.server import Server
from cisterna.service.store.worker_store import Hold, WorkerStore
from cisterna_worker.excesses import too_large, too_long
from cisterna_worker.slots import Slot, Slots

_LOG = logging.getLogger(__name__)

_LEASE_ROUND_SECONDS = 0.25
_LIMIT_ROUND_SECONDS = 0.1
# Cancelled work is left to end by itself for this long, which is cheaper than a new process.
_GRACE_SECONDS = 0.5
_QUIET_SECONDS = 0.25
"""A job that ends sooner has no progress written for it."""


class Warden:
    """Limits have a thread that never talks to Redis, so that they hold while it is down."""

    def __init__(
        self, settings: Settings, store: WorkerStore, primary: Primary, slots: Slots, worker: str
    ) -> None:
        self._settings, self._slots, self._worker = settings, slots, worker
        self._store, self._primary, self._server = store, primary, Server(store.redis)
        self._unwanted: set[Hold] = set()
        self._crews = CrewStore(settings, store)
        self._needless: dict[Activity, float] = {}
        """Help that nobody needs, and since when."""
        self._to_release: deque[Callable[[], None]] = deque()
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
                self._to_release[0]()
                self._to_release.popleft()
            holds = [seen.hold for _, seen in self._busy() if not seen.tag]
            ended = self._store.renew(self._worker, holds)
            self._unwanted = {hold for hold in holds if hold.id in ended}
            self._tend_crews()
            self._is_in_touch = True
        except RedisError as error:
            if self._is_in_touch is not False:
                _LOG.warning("cannot renew leases: %s", error)
            self._is_in_touch = False

    def _tend_crews(self) -> None:
        activities = [
            Activity(seen.hold, seen.tag.decode(), seen.progress)
            for _, seen in self._busy()
            if seen.tag or _running(seen) > _QUIET_SECONDS
        ]
        slots = self._slots
        offered = 0 if slots.draining.value else slots.for_heavy_work
        slots.has_crews.value, needless = self._crews.tend(self._worker, offered, activities)
        self._needless = {one: self._needless.get(one, time.monotonic()) for one in needless}

    def _watch_helper(self, slot: Slot, seen: Slot) -> None:
        """Whatever stops a helper, the job goes on: its leader works the part out."""
        tag, now = seen.tag.decode(), time.monotonic()
        outcome: PartOutcome = "lost"
        if not seen.is_alive():
            _LOG.warning("a helper's process died", extra=about(seen.hold.id))
        else:
            if excess := self._excess(seen):
                _LOG.warning("stopping a helper: %s", excess, extra=about(seen.hold.id))
            elif now - self._needless.get(Activity(seen.hold, tag), now) > _GRACE_SECONDS:
                outcome = "dropped"
            else:
                return
            if not (seen.started and _same(slot, seen)):
                return
            _kill(seen)
        if _same(slot, seen):
            slot.job = b""
        self._to_release.append(
            partial(self._crews.hand_in, seen.hold, tag, outcome, _running(seen))
        )

    def _enforce_limits(self) -> None:
        for slot, seen in self._busy():
            if seen.tag:
                self._watch_helper(slot, seen)
            elif not seen.is_alive():
                _LOG.warning("the job's process died", extra=about(seen.hold.id))
                self._release(slot, seen, b"")
            elif (verdict := self._verdict(seen)) and _same(slot, seen):
                _LOG.warning("stopping the job: %s", verdict, extra=about(seen.hold.id))
                _kill(seen)
                # A part that the job may never need is no reason to fail it.
                is_final = not (seen.is_ahead and verdict.reason == "MEMORY_LIMIT")
                self._release(slot, seen, to_message(verdict).SerializeToString() * is_final)

    def _release(self, slot: Slot, seen: Slot, verdict: bytes) -> None:
        if _same(slot, seen):
            slot.job = b""
        self._to_release.append(partial(self._store.release, seen.hold, verdict))

    def _verdict(self, slot: Slot) -> ServiceError | None:
        if slot.hold in self._unwanted and _running(slot) > _GRACE_SECONDS:
            return ServiceError("CANCELLED", "JOB_CANCELLED", "nobody waits for it")
        return self._excess(slot)

    def _excess(self, slot: Slot) -> ServiceError | None:
        settings, running = self._settings, _running(slot)
        if running > settings.job_seconds:
            return too_long(settings)
        with suppress(psutil.Error):
            if (
                running
                and psutil.Process(slot.pid).memory_info().rss > settings.job_megabytes * MEGABYTE
            ):
                return too_large(settings)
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


def _running(slot: Slot) -> float:
    return time.monotonic() - slot.started if slot.started else 0.0


def _kill(slot: Slot) -> None:
    with suppress(psutil.Error):
        psutil.Process(slot.pid).kill()


def _same(slot: Slot, seen: Slot) -> bool:
    return bool((slot.pid, slot.job, slot.started) == (seen.pid, seen.job, seen.started))
