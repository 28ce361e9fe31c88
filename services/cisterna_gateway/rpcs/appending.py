"""Adding items to a batch: comparing those that it has, and holding the rest until they fit."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import NamedTuple

from cisterna.contract.batches import waiting
from cisterna.contract.job_errors import BATCH_CLOSED, reused
from cisterna.errors import ServiceError
from cisterna.phrases import Phrase
from cisterna.service.settings import Settings
from cisterna.service.store.batch_store import BatchStore, Packed
from cisterna.v1.engine_pb2 import Batch
from cisterna_gateway.changes import Changes, Waiter
from cisterna_gateway.helpers.packing import Admission, fingerprints_of, pack_items
from cisterna_gateway.helpers.pool import Helpers, TooCostlyError

_ITEMS_AT_ONCE = 250
_BYTES_AT_ONCE = 2**20
_PARTS_OF_THE_QUOTA = 4
"""Items go in by shares of the quota, so that workers stay busy while the next share waits."""


class Items(NamedTuple):
    position: int
    analyses: Sequence[bytes]
    last: bool
    too_large: Collection[int] = ()

    @property
    def end(self) -> int:
        return self.position + len(self.analyses)

    def some(self, start: int, end: int) -> list[bytes]:
        """From position `start`: at least one if there is any, and no more than one turn's."""
        found: list[bytes] = []
        room = _BYTES_AT_ONCE
        for data in self.analyses[start - self.position : end - self.position][:_ITEMS_AT_ONCE]:
            if (room := room - len(data)) < 0 and found:
                break
            found.append(data)
        return found


class Appender:
    def __init__(
        self, settings: Settings, store: BatchStore, changes: Changes, helpers: Helpers
    ) -> None:
        self._settings, self._store = settings, store
        self._changes, self._helpers = changes, helpers

    async def wait_for_room(self, batch_id: str) -> Batch:
        """Back-pressure: while this waits, nothing more is read from the caller."""
        with self._changes.of(batch_id) as waiter:
            while waiting(batch := await self._store.get(batch_id)) >= self._settings.batch_window:
                await waiter.pause()
            return batch

    async def append(self, tenant: str, batch_id: str, batch: Batch, items: Items) -> Batch:
        """Another gateway may be storing the same items, so the store has the last word."""
        known, unchecked = items.position, False
        with self._changes.of(batch_id) as waiter:
            while True:
                known = max(min(known, batch.accepted), items.position)  # A failover can lose some.
                while known < min(batch.accepted, items.end):
                    some = items.some(known, batch.accepted)
                    unchecked |= not await self._compare(tenant, batch_id, known, some)
                    known += len(some)
                if _has_all(batch, items):
                    batch.unchecked = unchecked
                    return batch
                packed = await self._pack(tenant, items, known)
                end = known + len(packed.fingerprints)
                last = items.last and end == items.end
                batch, is_taken = await self._store_when_in_quota(
                    batch_id, known, packed, last, waiter
                )
                known = end if is_taken else known

    async def _compare(self, tenant: str, batch_id: str, first: int, some: list[bytes]) -> bool:
        """Whether all could be compared. Raises `ServiceError` if one differs."""
        stored = await self._store.fingerprints(batch_id, first, len(some))
        given = await self._helpers.call_in_bulk(tenant, fingerprints_of, some)
        for position, (old, new) in enumerate(zip(stored, given, strict=True), first):
            if old not in (None, new):
                raise reused(
                    Phrase(
                        "a batch with another analysis at position {position}", position=position
                    )
                )
        return None not in stored

    async def _pack(self, tenant: str, items: Items, first: int) -> Packed:
        settings = self._settings
        share = max(1, settings.max_pending_jobs // _PARTS_OF_THE_QUOTA)
        if not (some := items.some(first, first + share)):
            return Packed([], [], b"")
        rules = Admission(
            settings.limits, settings.heavy_seconds, items.too_large, settings.max_request_megabytes
        )
        with suppress(TooCostlyError):
            return await self._helpers.call_in_bulk(tenant, pack_items, some, first, rules)
        unvalidated = rules._replace(limits=None)
        return await self._helpers.call_in_bulk(tenant, pack_items, some[:1], first, unvalidated)

    async def _store_when_in_quota(
        self, batch_id: str, position: int, packed: Packed, last: bool, waiter: Waiter
    ) -> tuple[Batch, bool]:
        """Only a batch that has not begun is refused; one under way flows through the quota."""
        while True:
            try:
                return await self._store.append(batch_id, position, packed, last)
            except ServiceError as error:
                if error.reason != "QUOTA_EXCEEDED" or not position:
                    raise
            await waiter.pause()


def _has_all(batch: Batch, items: Items) -> bool:
    """Raises `ServiceError` if it never can."""
    if items.last and batch.accepted > items.end:
        raise reused(
            Phrase(
                "a batch of {accepted:,} items or more, not of {end:,}",
                accepted=batch.accepted,
                end=items.end,
            )
        )
    is_open = batch.state == Batch.STATE_OPEN
    if batch.accepted >= items.end and not (items.last and is_open):
        return True
    if not is_open:
        raise ServiceError("FAILED_PRECONDITION", BATCH_CLOSED, "the batch takes no more items")
    if batch.accepted < items.position:
        text = Phrase("the batch's next position is {accepted}", accepted=batch.accepted)
        raise ServiceError("OUT_OF_RANGE", "BATCH_POSITION", text)
    return False
