"""The RPCs for batches."""

import asyncio
import logging
from collections.abc import AsyncIterator, Sequence
from itertools import islice

from cisterna.contract.job_errors import BATCH_CLOSED
from cisterna.errors import InvalidInputError, ServiceError
from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.batch_store import BatchStore
from cisterna.service.store.ids import new_id, stored_id
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.analysis_pb2 import Analysis
from cisterna_gateway.changes import Changes
from cisterna_gateway.guard import Context, Guard
from cisterna_gateway.packing import pack_items
from cisterna_gateway.sweeps import Sweep

_LOG = logging.getLogger(__name__)

_ITEMS_PER_MESSAGE = 1000
_MOST_ITEMS = 1_000_000
_ENDED = (pb.Batch.STATE_DONE, pb.Batch.STATE_CANCELLED)


class BatchRpcs:
    def __init__(
        self, settings: Settings, store: BatchStore, changes: Changes, guard: Guard
    ) -> None:
        self._settings, self._store, self._changes, self._guard = settings, store, changes, guard

    async def _create(self, tenant: str, request_id: str) -> tuple[str, pb.Batch]:
        batch_id = new_id(tenant, request_id)
        batch = await self._store.create(batch_id)
        _LOG.info("batch opened", extra=about(batch_id))
        return batch_id, batch

    async def _append(
        self,
        batch_id: str,
        batch: pb.Batch,
        position: int,
        analyses: Sequence[Analysis],
        last: bool,
    ) -> pb.Batch:
        """Another gateway may be storing the same items, so the store has the last word."""
        end = position + len(analyses)
        while batch.accepted < end or (last and batch.state == batch.STATE_OPEN):
            if batch.state != batch.STATE_OPEN:
                raise ServiceError(
                    "FAILED_PRECONDITION", BATCH_CLOSED, "the batch takes no more items"
                )
            if not position <= batch.accepted <= end:
                text = f"the batch's next position is {batch.accepted}"
                raise ServiceError("OUT_OF_RANGE", "BATCH_POSITION", text)
            fresh = analyses[batch.accepted - position :]
            items = await asyncio.to_thread(pack_items, fresh, batch.accepted, self._settings)
            batch = await self._store.append(batch_id, batch.accepted, items, last)
        return batch

    async def _with_room(self, batch_id: str) -> pb.Batch:
        """Back-pressure: while this waits, nothing more is read from the caller."""
        with self._changes.of(batch_id) as waiter:
            while True:
                batch = await self._store.get(batch_id)
                waiting = batch.accepted - batch.succeeded - batch.failed - batch.cancelled
                if waiting < self._settings.batch_window:
                    return batch
                await waiter.pause()

    async def CreateBatch(
        self, request: pb.CreateBatchRequest, context: Context
    ) -> pb.CreateBatchResponse:
        async with self._guard("CreateBatch", context) as tenant:
            return pb.CreateBatchResponse(batch=(await self._create(tenant, request.request_id))[1])

    async def AppendBatch(
        self, requests: AsyncIterator[pb.AppendBatchRequest], context: Context
    ) -> AsyncIterator[pb.AppendBatchResponse]:
        async with self._guard("AppendBatch", context) as tenant:
            async for request in requests:
                size = len(request.analyses)
                if size > _ITEMS_PER_MESSAGE:
                    raise InvalidInputError.of("analyses", f"has over {_ITEMS_PER_MESSAGE:,} items")
                if not 0 <= request.position <= _MOST_ITEMS - size:
                    raise InvalidInputError.of(
                        "position", f"a batch holds at most {_MOST_ITEMS:,} items"
                    )
                batch_id = stored_id(tenant, request.batch_id)
                batch = await self._with_room(batch_id)
                batch = await self._append(
                    batch_id, batch, request.position, request.analyses, request.last
                )
                yield pb.AppendBatchResponse(batch=batch)

    async def SubmitSweep(
        self, request: pb.SubmitSweepRequest, context: Context
    ) -> pb.SubmitSweepResponse:
        async with self._guard("SubmitSweep", context) as tenant:
            sweep = await asyncio.to_thread(Sweep, request)
            batch_id, batch = await self._create(tenant, request.request_id)
            analyses = iter(sweep)
            try:
                for position in range(0, sweep.size, _ITEMS_PER_MESSAGE):
                    if batch.state == batch.STATE_OPEN:
                        some = await asyncio.to_thread(list, islice(analyses, _ITEMS_PER_MESSAGE))
                        last = position + len(some) == sweep.size
                        batch = await self._append(batch_id, batch, position, some, last)
            except (ServiceError, asyncio.CancelledError):
                if not request.request_id:
                    # Nobody could ever learn its id.
                    await self._store.cancel(batch_id, delete=True)
                raise
            return pb.SubmitSweepResponse(batch=batch)

    async def GetBatch(self, request: pb.GetBatchRequest, context: Context) -> pb.GetBatchResponse:
        async with self._guard("GetBatch", context) as tenant:
            return pb.GetBatchResponse(batch=await self._store.get(stored_id(tenant, request.id)))

    async def StreamBatchResults(
        self, request: pb.StreamBatchResultsRequest, context: Context
    ) -> AsyncIterator[pb.StreamBatchResultsResponse]:
        async with self._guard("StreamBatchResults", context) as tenant:
            batch_id, sent, text = stored_id(tenant, request.id), None, request.cursor or "0"
            cursor = int(text) if text.isdecimal() and len(text) < 10 else _MOST_ITEMS + 1
            with self._changes.of(batch_id) as waiter:
                while True:
                    batch, jobs, entries = await self._store.results(batch_id, cursor)
                    if cursor > entries:
                        raise InvalidInputError.of("cursor", "is not one that this batch returned")
                    cursor += bool(jobs)
                    if jobs or batch != sent:
                        sent = batch
                        yield pb.StreamBatchResultsResponse(
                            jobs=jobs, cursor=str(cursor), batch=batch
                        )
                    if cursor == entries:
                        if batch.state in _ENDED:
                            return
                        await waiter.pause()

    async def CancelBatch(
        self, request: pb.CancelBatchRequest, context: Context
    ) -> pb.CancelBatchResponse:
        async with self._guard("CancelBatch", context) as tenant:
            batch = await self._store.cancel(stored_id(tenant, request.id), delete=False)
            return pb.CancelBatchResponse(batch=batch)

    async def DeleteBatch(
        self, request: pb.DeleteBatchRequest, context: Context
    ) -> pb.DeleteBatchResponse:
        async with self._guard("DeleteBatch", context) as tenant:
            await self._store.cancel(stored_id(tenant, request.id), delete=True)
            return pb.DeleteBatchResponse()
