"""The store as a worker uses it: claiming work, holding it and ending it."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from redis import Redis

from cisterna.service.settings import Settings
from cisterna.service.store import connection, lua
from cisterna.service.store.records import MEGABYTE, MICROSECONDS, key


class Claim(NamedTuple):
    id: str
    queue: str
    attempt: int
    queue_seconds: float
    format: bytes
    payload: bytes
    """An Analysis, or a Chunk if it belongs to a batch."""
    in_batch: bool
    spent: bool
    """It may not be run again."""
    verdict: bytes
    """The error of an attempt that was stopped at a limit."""


class WorkerStore:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._redis: Any = Redis.from_url(settings.redis_url, **connection.OPTIONS)
        self._lease = round(settings.lease_seconds * MICROSECONDS)
        self._scripts = {
            name: self._redis.register_script(lua.source(name))
            for name in ("claim", "renew", "release", "split", "finish")
        }

    def claim(self, queues: Sequence[str]) -> Claim | None:
        found = self._scripts["claim"](args=[self._lease, self._settings.max_attempts, *queues])
        if found is None:
            return None
        record_id, queue, attempt, waited, *rest = found
        return Claim(
            record_id.decode(), queue.decode(), attempt, max(waited, 0) / MICROSECONDS, *rest
        )

    def renew(self, worker: str, record_ids: Sequence[str]) -> set[str]:
        """Those that nobody waits for any longer."""
        return {
            one.decode() for one in self._scripts["renew"](args=[self._lease, worker, *record_ids])
        }

    def release(self, record_id: str, attempt: int, verdict: bytes = b"") -> None:
        self._scripts["release"](args=[record_id, attempt, verdict])

    def split(self, record_id: str, attempts: int, singles: Sequence[bytes]) -> None:
        self._scripts["split"](args=[record_id, attempts, *singles])

    def cached(self, names: Sequence[bytes]) -> dict[bytes, bytes]:
        values = self._redis.hmget(key("cache"), names)
        return {name: value for name, value in zip(names, values, strict=True) if value}

    def finish(
        self,
        record_id: str,
        outcome: bytes,
        failed: int,
        counts: Mapping[str, int],
        to_cache: Mapping[bytes, bytes],
    ) -> bool:
        """False if the work had already ended."""
        limit = round(self._settings.cache_megabytes * MEGABYTE)
        pairs = [part for pair in to_cache.items() for part in pair]
        return bool(
            self._scripts["finish"](
                args=[record_id, outcome, failed, json.dumps(counts), limit, *pairs]
            )
        )

    def has_worker_on(self, host: str) -> bool:
        now = self._redis.time()[0] * MICROSECONDS
        live = self._redis.zrangebyscore(key("workers"), now, "+inf")
        return any(name.decode().endswith(f"@{host}") for name in live)
