"""Storing an outcome, through an outage of Redis and in a store that is full."""

import time
from collections.abc import Callable, Sequence
from typing import TypeVar

from redis import RedisError

from cisterna.errors import ServiceError
from cisterna.service.store.worker_store import Claim, Ending, Saved, WorkerStore
from cisterna.v1.storage_pb2 import Chunk
from cisterna_worker.computing import ending_of, failed

T = TypeVar("T")

_PAUSE_SECONDS = 0.5
_OUTAGE_SECONDS = 10
_FULL_LEASES = 3

_NO_ROOM = ServiceError(
    "RESOURCE_EXHAUSTED", "STORE_FULL", "the job store had no room for the result; run it again"
)


class Saver:
    def __init__(self, store: WorkerStore, lease_seconds: float) -> None:
        self._store, self._lease = store, lease_seconds
        self._full_since: float | None = None

    def save(self, claim: Claim, items: Sequence[Chunk.Item], outcome: Ending) -> bool:
        """False if the work had already ended.

        A store that stays full fails results at once: it may be full of the very batch that its
        client is waiting for.
        """
        while (saved := self._finish(claim, outcome)) in (Saved.NO_ROOM, Saved.PIECES_LOST):
            if saved == Saved.NO_ROOM:
                self._full_since = self._full_since or time.monotonic()
                if time.monotonic() > self._full_since + _FULL_LEASES * self._lease:
                    jobs = [failed(claim, item, _NO_ROOM) for item in items]
                    return self._finish(claim, ending_of(claim, jobs), True) == Saved.STORED
            time.sleep(_PAUSE_SECONDS)
        self._full_since = None
        return saved == Saved.STORED

    def _finish(self, claim: Claim, outcome: Ending, even_if_full: bool = False) -> Saved:
        return despite_outage(lambda: self._store.finish(claim, outcome, even_if_full))


def despite_outage(store: Callable[[], T]) -> T:
    """Waits out a restart of Redis rather than lose the work."""
    deadline = time.monotonic() + _OUTAGE_SECONDS
    while True:
        try:
            return store()
        except RedisError:
            if time.monotonic() > deadline:
                raise
            time.sleep(_PAUSE_SECONDS)
