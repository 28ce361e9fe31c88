"""The store as a worker uses it: claiming work, holding it and ending it."""

import json
from collections.abc import Mapping, Sequence
from enum import Enum
from typing import NamedTuple, Protocol

from redis.exceptions import OutOfMemoryError

from cisterna.build import engine_version
from cisterna.service.settings import Settings
from cisterna.service.store import connection, lua
from cisterna.service.store.pieces import PIECE_BYTES, Pointer, piece_lost
from cisterna.service.store.primary import Primary
from cisterna.service.store.records import MEGABYTE, MICROSECONDS, key, pack
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.storage_pb2 import Chunk

_LARGEST_PACKED = 2 * MEGABYTE
"""A gateway unpacks this much in a few milliseconds."""


class Hold(NamedTuple):
    """Names one attempt. An id alone does not: a deleted job's request id can be used again."""

    id: str
    created: int
    attempt: int


class Claim(NamedTuple):
    hold: Hold
    queue: str
    queue_seconds: float
    format: int
    release: str
    """Of the gateway that accepted it; empty for 0.1.0."""
    payload: bytes
    """An Analysis, or a Chunk if it belongs to a batch; or a pointer to either."""
    batch_id: str
    is_small: bool
    spent: bool
    """It may not be run again."""
    verdict: bytes
    """The error of an attempt that was stopped at a limit."""


class StoredWork(Protocol):
    @property
    def hold(self) -> Hold: ...
    @property
    def payload(self) -> bytes: ...
    @property
    def batch_id(self) -> str: ...


def _owner(work: StoredWork) -> str:
    return f"batch:{work.batch_id}" if work.batch_id else f"job:{work.hold.id}"


def chunk_in(payload: bytes, batch_id: str) -> Chunk:
    if batch_id:
        return Chunk.FromString(payload)
    return Chunk(items=[Chunk.Item(analysis=Analysis.FromString(payload))])


class Ending(NamedTuple):
    serialised: bytes
    """A Result or a Job.Error; for a chunk, Outcomes."""
    failed: int
    counts: Mapping[str, int]
    to_cache: Mapping[bytes, bytes]


class Saved(Enum):
    STORED = b"STORED"
    UNWANTED = b"UNWANTED"
    """The work had already ended."""
    NO_ROOM = b"FULL"
    PIECES_LOST = b"LOST"


class WorkerStore:
    def __init__(self, settings: Settings, primary: Primary) -> None:
        self._settings = settings
        self.redis = connection.blocking_client(primary)
        self._lease = round(settings.lease_seconds * MICROSECONDS)
        self.scripts = lua.Scripts(self.redis)

    def claim(self, queues: Sequence[str], only_small: bool = False) -> Claim | None:
        arguments = [self._lease, self._settings.max_attempts, engine_version(), int(only_small)]
        found = self.scripts["claim"](args=[*arguments, *queues])
        if found is None:
            return None
        record_id, created, attempt, queue, waited, form, release, payload, batch, *rest = found
        return Claim(
            Hold(record_id.decode(), int(created), attempt),
            queue.decode(),
            max(waited, 0) / MICROSECONDS,
            int(form),
            release.decode(),
            payload,
            batch.decode(),
            *rest,
        )

    def payload(self, claim: StoredWork) -> bytes:
        if (pointer := Pointer.within(claim.payload)) is None:
            return claim.payload
        pieces = [self.redis.hget(key("pieces", _owner(claim)), field) for field in pointer.fields]
        if None in pieces:
            raise piece_lost()
        return b"".join(pieces)

    def renew(self, worker: str, holds: Sequence[Hold]) -> set[str]:
        """The ids that nobody waits for any longer."""
        pairs = [part for hold in holds for part in (hold.id, hold.created)]
        return {one.decode() for one in self.scripts["renew"](args=[self._lease, worker, *pairs])}

    def release(self, hold: Hold, verdict: bytes = b"") -> None:
        self.scripts["release"](args=[*hold, verdict])

    def shelve(self, hold: Hold) -> None:
        """Leaves the work for a worker of another build."""
        self.scripts["shelve"](args=[*hold, engine_version()])

    def lose(self, claim: Claim, error: bytes) -> None:
        """Ends work whose analyses Redis has lost. A batch's readers then find it damaged."""
        if claim.batch_id:
            self.scripts["lose_chunk"](args=[claim.hold.id, claim.hold.created])
        else:
            self.finish(claim, Ending(error, 1, {}, {}), even_if_full=True)

    def split(self, hold: Hold, attempts: int, singles: Sequence[bytes]) -> None:
        self.scripts["split"](args=[hold.id, hold.created, attempts, *singles])

    def cached(self, names: Sequence[bytes]) -> dict[bytes, bytes]:
        values = self.redis.hmget(key("cache"), names) if names else []
        return {name: value for name, value in zip(names, values, strict=True) if value}

    def finish(self, claim: Claim, outcome: Ending, even_if_full: bool = False) -> Saved:
        stored = outcome.serialised
        if claim.batch_id and len(stored) <= _LARGEST_PACKED:
            stored = pack(stored)
        if len(stored) <= PIECE_BYTES:
            return self._finish(claim, stored, outcome, even_if_full)
        pointer = Pointer.for_new(outcome.serialised)
        try:
            for field, piece in pointer.cut(outcome.serialised):
                self.scripts["put_piece"](args=[_owner(claim), field, piece])
            saved = self._finish(claim, bytes(pointer), outcome, even_if_full=True)
        except OutOfMemoryError:
            saved = Saved.NO_ROOM
        if saved != Saved.STORED:
            self.redis.hdel(key("pieces", _owner(claim)), *pointer.fields)
        return saved

    def _finish(self, claim: Claim, stored: bytes, outcome: Ending, even_if_full: bool) -> Saved:
        arguments = [
            claim.hold.id,
            claim.hold.created,
            stored,
            outcome.failed,
            json.dumps(outcome.counts),
            int(even_if_full),
            round(self._settings.cache_megabytes * MEGABYTE),
            *(part for pair in outcome.to_cache.items() for part in pair),
        ]
        return Saved(self.scripts["finish"](args=arguments))

    def has_worker_on(self, host: str) -> bool:
        now = self.redis.time()[0] * MICROSECONDS
        live = self.redis.zrangebyscore(key("workers"), now, "+inf")
        return any(name.decode().endswith(f"@{host}") for name in live)
