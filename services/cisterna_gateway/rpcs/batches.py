"""The RPCs for batches."""

import logging
from collections.abc import AsyncIterator
from contextlib import suppress

from redis import RedisError

from cisterna.contract.job_errors import BATCH_CLOSED, reused
from cisterna.errors import InvalidInputError, ServiceError
from cisterna.phrases import Phrase
from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.batch_store import BatchStore
from cisterna.service.store.cursors import Cursor
from cisterna.service.store.ids import new_id, stored_id
from cisterna.service.store.pieces import Parts
from cisterna.v1 import engine_pb2 as pb
from cisterna_gateway.changes import Changes
from cisterna_gateway.guard import Call
from cisterna_gateway.helpers import results, sweeps
from cisterna_gateway.helpers.pool import Helpers
from cisterna_gateway.rpcs.appending import Appender, Items
from cisterna_gateway.rpcs.requests import apart, small

_LOG = logging.getLogger(__name__)

_MOST_ITEMS = 1_000_000
_ENDED = (pb.Batch.STATE_DONE, pb.Batch.STATE_CANCELLED)


class BatchRpcs:
    def __init__(
        self, settings: Settings, store: BatchStore, changes: Changes, helpers: Helpers
    ) -> None:
        self._settings, self._store = settings, store
        self._changes, self._helpers = changes, helpers
        self._appender = Appender(settings, store, changes, helpers)

    async def _create(self, batch_id: str) -> pb.Batch:
        batch = await self._store.create(batch_id)
        _LOG.info("batch opened", extra=about(batch_id))
        return batch

    async def CreateBatch(self, call: Call, data: bytes) -> Parts:
        batch_id = new_id(call.tenant, small(pb.CreateBatchRequest, data).request_id)
        return _batch_response(await self._create(batch_id))

    async def AppendBatch(self, call: Call, data: bytes) -> Parts:
        """For each message of the stream."""
        request, analyses = apart(pb.AppendBatchRequest, "analyses", data)
        if not 0 <= request.position <= _MOST_ITEMS - len(analyses):
            raise InvalidInputError.of(
                "position", Phrase("a batch holds at most {most:,} items", most=_MOST_ITEMS)
            )
        batch_id = stored_id(call.tenant, request.batch_id)
        items = Items(request.position, analyses, request.last, set(request.too_large))
        batch = await self._store.get(batch_id)
        if batch.accepted < items.end:
            batch = await self._appender.wait_for_room(batch_id)
        return _batch_response(await self._appender.append(call.tenant, batch_id, batch, items))

    async def SubmitSweep(self, call: Call, data: bytes) -> Parts:
        size, request_id = await self._helpers.call(call.tenant, sweeps.measure, data)
        batch_id = new_id(call.tenant, request_id)

        async def delete_if_unnamed(_: object, error: BaseException | None, __: object) -> None:
            if error and not request_id:  # Its caller never learns its id.
                with suppress(RedisError, ServiceError):
                    await self._store.cancel(batch_id, delete=True)

        call.exits.push_async_exit(delete_if_unnamed)
        batch, position, unchecked = await self._create(batch_id), 0, False
        while position < size:
            some = await self._helpers.call_in_bulk(call.tenant, sweeps.expand, data, position)
            items = Items(position, some, last=position + len(some) == size)
            try:
                batch = await self._appender.append(call.tenant, batch_id, batch, items)
                position, unchecked = items.end, unchecked or batch.unchecked
            except ServiceError as error:
                batch = await self._store.get(batch_id)
                if error.reason == "BATCH_POSITION":  # A failover has lost some.
                    position = batch.accepted
                elif error.reason != BATCH_CLOSED:
                    raise
                elif batch.state == pb.Batch.STATE_CANCELLED:
                    break
                else:
                    raise reused(
                        Phrase(
                            "a batch of {accepted:,} items, not of {size:,}",
                            accepted=batch.accepted,
                            size=size,
                        )
                    ) from None
        batch.unchecked = unchecked
        return _batch_response(batch)

    async def GetBatch(self, call: Call, data: bytes) -> Parts:
        batch = await self._store.get(stored_id(call.tenant, small(pb.GetBatchRequest, data).id))
        found = pb.GetBatchResponse(batch=batch, max_request_bytes=self._settings.max_request_bytes)
        return Parts.of(found.SerializeToString())

    async def ListBatches(self, call: Call, data: bytes) -> Parts:
        batches, token = await self._store.page(call.tenant, small(pb.ListBatchesRequest, data))
        found = pb.ListBatchesResponse(batches=batches, next_page_token=token)
        return Parts.of(found.SerializeToString())

    async def StreamBatchResults(self, call: Call, data: bytes) -> AsyncIterator[Parts]:
        request = small(pb.StreamBatchResultsRequest, data)
        batch_id, sent = stored_id(call.tenant, request.id), None
        cursor = Cursor.parse(request.cursor)
        with self._changes.of(batch_id) as waiter:
            while True:
                batch, outcomes, cursor, is_last = await self._store.read(batch_id, cursor)
                if outcomes or batch != sent:
                    sent = batch
                    if outcomes and request.only_verdicts:
                        whole = b"".join([part async for part in outcomes])
                        brief = await self._helpers.call(call.tenant, results.verdicts, whole)
                        outcomes = Parts.of(brief)
                    rest = pb.StreamBatchResultsResponse(cursor=str(cursor), batch=batch)
                    # Outcomes and this response both have their jobs as field 1.
                    yield (outcomes or Parts.of(b"")).after(rest.SerializeToString())
                if is_last:
                    if batch.state in _ENDED:
                        return
                    await waiter.pause()

    async def CancelBatch(self, call: Call, data: bytes) -> Parts:
        batch_id = stored_id(call.tenant, small(pb.CancelBatchRequest, data).id)
        return _batch_response(await self._store.cancel(batch_id, delete=False))

    async def DeleteBatch(self, call: Call, data: bytes) -> Parts:
        batch_id = stored_id(call.tenant, small(pb.DeleteBatchRequest, data).id)
        await self._store.cancel(batch_id, delete=True)
        return Parts.of(b"")


def _batch_response(batch: pb.Batch) -> Parts:
    """Every response with a batch alone has it as its first field."""
    return Parts.of(pb.CreateBatchResponse(batch=batch).SerializeToString())
