"""Batches, as the gateway stores and reads them."""

import asyncio
from typing import Any, NamedTuple

from cisterna.contract.batches import damaged, intake, rewound
from cisterna.errors import ServiceError
from cisterna.service.store.contents import FINGERPRINT_BYTES
from cisterna.service.store.cursors import Cursor, foreign_cursor
from cisterna.service.store.link import Link
from cisterna.service.store.pages import page
from cisterna.service.store.pieces import Parts, Pointer, stored_parts
from cisterna.service.store.records import BATCH_FIELDS, MICROSECONDS, key, to_batch, unpack
from cisterna.v1.engine_pb2 import Batch, ListBatchesRequest

_INDEXED_AT_ONCE = 200


class PackedChunk(NamedTuple):
    queue: str
    size: int
    is_recent: bool
    """It has a field that 0.1.0 lacks."""
    serialised: bytes


class Packed(NamedTuple):
    """Consecutive items of a batch."""

    fingerprints: list[bytes]
    chunks: list[PackedChunk]
    refusals: bytes
    """An entry of results, for the items that are in no chunk."""


class Step(NamedTuple):
    batch: Batch
    outcomes: Parts | None
    """Serialised `Outcomes`: the next entry, if there is one."""
    cursor: Cursor
    """After it."""
    is_last: bool
    """No entry follows, for now."""


class BatchStore:
    """Ids here start with their tenant."""

    def __init__(self, link: Link) -> None:
        self._link, self._redis, self._settings = link, link.redis, link.settings

    async def create(self, batch_id: str) -> Batch:
        kept = round(self._settings.retention_seconds * MICROSECONDS)
        while (values := await self._link.run("create_batch", batch_id, kept)) is None:
            await self._link.run("cancel_batch", batch_id, "")  # Its namesake is being deleted.
        return _found(batch_id, values)

    async def get(self, batch_id: str) -> Batch:
        return _found(batch_id, await self._redis.hmget(key("batch", batch_id), BATCH_FIELDS))

    async def append(
        self, batch_id: str, position: int, items: Packed, last: bool
    ) -> tuple[Batch, bool]:
        """The batch, and whether it took them: only an open one does, at its next position."""
        size = len(items.fingerprints)
        arguments = [
            batch_id,
            position,
            size,
            int(last),
            size - sum(chunk.size for chunk in items.chunks),
            items.refusals,
            self._settings.max_pending_jobs,
            b"".join(items.fingerprints),
        ]
        for chunk in items.chunks:
            stored = await self._link.storable(f"batch:{batch_id}", chunk.serialised)
            arguments += [chunk.queue, chunk.size, int(chunk.is_recent), stored]
        taken, values = await self._link.run("append_batch", *arguments)
        return _found(batch_id, values), bool(taken)

    async def fingerprints(self, batch_id: str, position: int, count: int) -> list[bytes | None]:
        """None for an item that 0.1.0 stored."""
        start, size = position * FINGERPRINT_BYTES, count * FINGERPRINT_BYTES
        stored = await self._redis.getrange(key("contents", batch_id), start, start + size - 1)
        found = (stored[at : at + FINGERPRINT_BYTES] for at in range(0, size, FINGERPRINT_BYTES))
        return [one if any(one) else None for one in found]

    async def cancel(self, batch_id: str, delete: bool) -> Batch:
        """If this is cut short, the reaper goes on with it."""
        values, more = await self._link.run("cancel_batch", batch_id, int(delete))
        while more:
            _, more = await self._link.run("cancel_batch", batch_id, "")
        return _found(batch_id, values)

    async def read(self, batch_id: str, cursor: Cursor) -> Step:
        """Raises `ServiceError` if the store no longer holds what the cursor has passed."""
        values, entries, is_damaged, stamp, next_stamp, entry = await self._link.run(
            "read_results", batch_id, cursor.entry
        )
        batch = _found(batch_id, values)
        if is_damaged:
            raise damaged()
        if cursor.stamp is None and cursor.entry > entries:
            raise foreign_cursor()
        if cursor.entry > entries or cursor.stamp not in (None, stamp):
            raise rewound(batch)
        if intake(batch) < cursor.intake:
            raise rewound(batch)
        if cursor.entry == entries:
            return Step(batch, None, Cursor(entries, stamp, intake(batch)), True)
        after = Cursor(cursor.entry + 1, next_stamp, intake(batch))
        outcomes = await self._outcomes(batch_id, cursor.entry, entry)
        return Step(batch, outcomes, after, after.entry == entries)

    async def _outcomes(self, batch_id: str, index: int, entry: bytes | None) -> Parts:
        if entry is None:  # 0.1.0 stored it whole, so it may be large.
            if (entry := await self._link.patient.lindex(key("results", batch_id), index)) is None:
                raise damaged()
            return Parts.of(await asyncio.to_thread(unpack, entry))
        if pointer := Pointer.within(entry):
            return stored_parts(self._redis, f"batch:{batch_id}", pointer)
        return Parts.of(unpack(entry))

    async def page(self, tenant: str, request: ListBatchesRequest) -> tuple[list[Batch], str]:
        if not request.page_token:
            await self._index_unlisted(tenant)
        return await page(
            self._redis, f"batches:{tenant}", "batch", BATCH_FIELDS, to_batch, request
        )

    async def _index_unlisted(self, tenant: str) -> None:
        """A gateway of 0.1.0 puts its batches in no tenant's list."""
        place = None
        while place != 0:
            place, found = await self._redis.zscan(
                key("batches"), place or 0, f"{tenant}:*", _INDEXED_AT_ONCE
            )
            if found:
                await self._link.run("index_batches", *(name for name, _ in found))


def _found(batch_id: str, values: list[Any]) -> Batch:
    if batch := to_batch(batch_id, values):
        return batch
    raise ServiceError(
        "NOT_FOUND",
        "BATCH_NOT_FOUND",
        "no batch has this id; it may have been deleted or have expired",
    )
