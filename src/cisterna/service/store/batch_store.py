"""Batches, as the gateway stores and reads them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from cisterna.errors import ServiceError
from cisterna.service.settings import Settings
from cisterna.service.store import lua
from cisterna.service.store.gateway_store import within_quota
from cisterna.service.store.records import BATCH_FIELDS, MICROSECONDS, key, pack, to_batch, unpack
from cisterna.v1.engine_pb2 import Batch, Job
from cisterna.v1.storage_pb2 import Chunk


class Packed(NamedTuple):
    """Consecutive items of a batch."""

    size: int
    chunks: list[tuple[str, Chunk]]
    """Each with its queue."""
    refused: list[Job]


class BatchStore:
    """Ids here start with their tenant."""

    def __init__(self, settings: Settings, redis: Any) -> None:
        self._settings, self._redis = settings, redis
        self._scripts = {
            name: redis.register_script(lua.source(f"{name}_batch"))
            for name in ("create", "append", "cancel")
        }

    async def create(self, batch_id: str) -> Batch:
        kept = round(self._settings.retention_seconds * MICROSECONDS)
        return _found(batch_id, await self._scripts["create"](args=[batch_id, kept]))

    async def get(self, batch_id: str) -> Batch:
        return _found(batch_id, await self._redis.hmget(key("batch", batch_id), BATCH_FIELDS))

    async def append(self, batch_id: str, position: int, items: Packed, last: bool) -> Batch:
        """Does nothing unless the batch is open and `position` is its next."""
        quota = self._settings.max_pending_jobs
        arguments = [
            batch_id,
            position,
            items.size,
            int(last),
            len(items.refused),
            pack(items.refused),
            quota,
        ]
        for queue, chunk in items.chunks:
            arguments += [queue, len(chunk.items), chunk.SerializeToString()]
        return _found(batch_id, within_quota(await self._scripts["append"](args=arguments), quota))

    async def cancel(self, batch_id: str, delete: bool) -> Batch:
        return _found(batch_id, await self._scripts["cancel"](args=[batch_id, int(delete)]))

    async def results(self, batch_id: str, cursor: int) -> tuple[Batch, Sequence[Job], int]:
        """The batch, the outcomes at the cursor, and the number of entries, all at one moment."""
        reads = self._redis.pipeline().hmget(key("batch", batch_id), BATCH_FIELDS)
        reads.lindex(key("results", batch_id), cursor).llen(key("results", batch_id))
        values, entry, entries = await reads.execute()
        return _found(batch_id, values), unpack(entry) if entry else (), entries


def _found(batch_id: str, values: list[bytes | None]) -> Batch:
    if batch := to_batch(batch_id, values):
        return batch
    raise ServiceError(
        "NOT_FOUND",
        "BATCH_NOT_FOUND",
        "no batch has this id; it may have been deleted or have expired",
    )
