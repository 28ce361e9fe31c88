"""The RPCs for single jobs."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import suppress

from redis import RedisError

from cisterna.analyses import runner
from cisterna.analyses.registry import load_summary
from cisterna.contract.job_errors import result_of
from cisterna.errors import InvalidInputError
from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.gateway_store import GatewayStore
from cisterna.service.store.ids import new_id, stored_id
from cisterna.service.store.records import LIVE_STATES
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna_gateway.changes import Changes
from cisterna_gateway.guard import Context, Guard

_LOG = logging.getLogger(__name__)

_DEFAULT_PAGE = 50
_LARGEST_PAGE = 1000
# A smaller analysis is validated in less time than it takes to hand it to a thread.
_INLINE_BYTES = 600


class JobRpcs:
    def __init__(
        self, settings: Settings, store: GatewayStore, changes: Changes, guard: Guard
    ) -> None:
        self._limits = settings.limits
        self._store = store
        self._changes = changes
        self._guard = guard

    async def _estimated_seconds(self, analysis: Analysis) -> float:
        kind = analysis.WhichOneof("kind")
        if kind and analysis.ByteSize() <= _INLINE_BYTES and load_summary(kind).QUICK_TO_READ:
            return runner.validate(analysis, self._limits).estimated_seconds
        return (await asyncio.to_thread(runner.validate, analysis, self._limits)).estimated_seconds

    async def _discard(self, job_id: str) -> None:
        with suppress(RedisError):  # Left alone, the record expires.
            await self._store.discard(job_id)

    async def result(self, tenant: str, analysis: Analysis) -> Result:
        """Of a job that is not kept."""
        seconds = await self._estimated_seconds(analysis)
        job_id = new_id(tenant)
        with self._changes.of(job_id) as waiter:
            try:
                job = await self._store.submit(job_id, analysis, seconds, kept=False)
                while job.state in LIVE_STATES:
                    await waiter.pause()
                    job = await self._store.get(job_id)
            except asyncio.CancelledError:
                await self._discard(job_id)
                raise
        await self._discard(job_id)
        return result_of(job)

    async def Run(self, request: pb.RunRequest, context: Context) -> pb.RunResponse:
        async with self._guard("Run", context) as tenant:
            return pb.RunResponse(result=await self.result(tenant, request.analysis))

    async def SubmitJob(
        self, request: pb.SubmitJobRequest, context: Context
    ) -> pb.SubmitJobResponse:
        async with self._guard("SubmitJob", context) as tenant:
            seconds = await self._estimated_seconds(request.analysis)
            job_id = new_id(tenant, request.request_id)
            job = await self._store.submit(job_id, request.analysis, seconds, kept=True)
            _LOG.info("accepted", extra=about(job_id, kind=job.kind))
            return pb.SubmitJobResponse(job=job)

    async def GetJob(self, request: pb.GetJobRequest, context: Context) -> pb.GetJobResponse:
        async with self._guard("GetJob", context) as tenant:
            return pb.GetJobResponse(job=await self._store.get(stored_id(tenant, request.id)))

    async def WatchJob(
        self, request: pb.WatchJobRequest, context: Context
    ) -> AsyncIterator[pb.WatchJobResponse]:
        async with self._guard("WatchJob", context) as tenant:
            with self._changes.of(stored_id(tenant, request.id)) as waiter:
                sent = None
                while True:
                    job = await self._store.get(stored_id(tenant, request.id))
                    if (job.state, job.attempts) != sent:
                        sent = job.state, job.attempts
                        yield pb.WatchJobResponse(job=job)
                    if job.state not in LIVE_STATES:
                        return
                    await waiter.pause()

    async def CancelJob(
        self, request: pb.CancelJobRequest, context: Context
    ) -> pb.CancelJobResponse:
        async with self._guard("CancelJob", context) as tenant:
            return pb.CancelJobResponse(job=await self._store.cancel(stored_id(tenant, request.id)))

    async def ListJobs(self, request: pb.ListJobsRequest, context: Context) -> pb.ListJobsResponse:
        async with self._guard("ListJobs", context) as tenant:
            if request.page_size < 0:
                raise InvalidInputError.of("page_size", "is negative")
            if request.state not in pb.Job.State.values():
                raise InvalidInputError.of("state", f"{request.state} is not a state")
            size = min(request.page_size or _DEFAULT_PAGE, _LARGEST_PAGE)
            jobs, token = await self._store.page(tenant, size, request.page_token, request.state)
            return pb.ListJobsResponse(jobs=jobs, next_page_token=token)

    async def DeleteJob(
        self, request: pb.DeleteJobRequest, context: Context
    ) -> pb.DeleteJobResponse:
        async with self._guard("DeleteJob", context) as tenant:
            await self._store.delete(stored_id(tenant, request.id))
            return pb.DeleteJobResponse()
