"""The RPCs for single jobs."""

import logging
import time
from collections.abc import AsyncGenerator, AsyncIterator
from contextlib import aclosing, suppress

from redis import RedisError

from cisterna.contract.changes import news_in
from cisterna.contract.job_errors import failure_of, reused
from cisterna.errors import InvalidInputError, ServiceError
from cisterna.phrases import Phrase
from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.ids import new_id, run_id, stored_id
from cisterna.service.store.job_store import Admitted, JobStore, StoredJob, not_found
from cisterna.service.store.pieces import Parts
from cisterna.service.store.records import LIVE_STATES
from cisterna.v1 import engine_pb2 as pb
from cisterna_gateway.changes import Changes
from cisterna_gateway.guard import STOPPING, Call
from cisterna_gateway.helpers import admitting
from cisterna_gateway.helpers.pool import Helpers, TooCostlyError
from cisterna_gateway.rpcs.requests import small, with_analysis

_LOG = logging.getLogger(__name__)

_FAILOVER_SECONDS = 10
"""How long a caller whose job is stored is kept waiting for a Redis that does not answer."""


class JobRpcs:
    def __init__(
        self, settings: Settings, store: JobStore, changes: Changes, helpers: Helpers
    ) -> None:
        self._settings, self._store = settings, store
        self._changes, self._helpers = changes, helpers

    async def _admit(self, tenant: str, analysis: bytes) -> Admitted:
        """What is too costly to validate here is left to a worker, which has limits of its own."""
        with suppress(TooCostlyError):
            limits = self._settings.limits
            return await self._helpers.call(tenant, admitting.admit, analysis, limits)
        return await self._helpers.call(tenant, admitting.admit, analysis, None)

    async def _submit_once(self, tenant: str, job_id: str, item: Admitted) -> StoredJob:
        """Raises `ServiceError` if the id is that of another analysis."""
        while True:
            stored, is_new = await self._store.submit(job_id, item, kept=True)
            if is_new:
                return stored
            if (first := await self._store.analysis(job_id, stored.job)) is None:
                continue  # It has just been deleted.
            if first != item.analysis:
                mark = await self._helpers.call(tenant, admitting.fingerprint_of, first)
                if mark != item.fingerprint:
                    raise reused("another analysis")
            return stored

    async def result(self, call: Call, analysis: bytes, request_id: str = "") -> Parts:
        [ended] = [one async for one in self._run(call, analysis, request_id, watched=False)]
        assert ended.result
        return ended.result

    async def stored_result(self, tenant: str, given_id: str, analysis: bytes) -> bytes:
        """Of the tenant's job, which is refused unless it succeeded with this very analysis."""
        job_id = stored_id(tenant, given_id)
        stored = await self._store.get(job_id)
        if stored.result is None:
            raise ServiceError("FAILED_PRECONDITION", "NO_RESULT", "the job has not succeeded")
        try:
            whole = b"".join([part async for part in stored.result])
            # Last, to show that the id was not given to another job while the result was read.
            submitted = await self._store.analysis(job_id, stored.job)
        except ServiceError:
            await self._store.get(job_id)  # Its pieces go with it, if it has just expired.
            raise
        if submitted is None:
            raise not_found()
        if submitted != analysis and not await self._helpers.call(
            tenant, admitting.are_alike, submitted, analysis
        ):
            raise InvalidInputError.of(
                "job_id",
                "is of another analysis; submit this one with `include_details`, and with the "
                "same label, title block and language",
            )
        return whole

    async def _run(
        self, call: Call, analysis: bytes, request_id: str, watched: bool
    ) -> AsyncGenerator[StoredJob, None]:
        """A job that is kept only until the call ends: any changes, and then its success."""
        item = await self._admit(call.tenant, analysis)
        job_id = run_id(call.tenant, request_id, item.fingerprint + item.label.encode())

        async def discard(_: object, error: BaseException | None, __: object) -> None:
            will_return = call.cause is STOPPING or isinstance(error, RedisError)
            if not (request_id and will_return):
                with suppress(RedisError):  # Left alone, the record expires.
                    await self._store.discard(job_id)

        with self._changes.of(job_id) as waiter:
            call.exits.push_async_exit(discard)
            stored, _ = await self._store.submit(job_id, item, kept=False)
            call.let_go_of_request()
            await call.say_accepted()
            last_answer, sent = time.monotonic(), None
            while stored.job.state in LIVE_STATES:
                if watched and sent != (sent := news_in(stored.job, with_progress=True)):
                    yield stored
                await waiter.pause()
                try:
                    stored = await self._look_again(job_id, item)
                    last_answer = time.monotonic()
                except RedisError:
                    if time.monotonic() > last_answer + _FAILOVER_SECONDS:
                        raise
        if stored.result is None:
            raise failure_of(stored.job)
        yield stored

    async def _look_again(self, job_id: str, item: Admitted) -> StoredJob:
        try:
            return await self._store.get(job_id)
        except ServiceError as error:
            if error.code != "NOT_FOUND":
                raise
        # A failover has lost it, or a call with the same request has ended and taken it along.
        return (await self._store.submit(job_id, item, kept=False))[0]

    async def Run(self, call: Call, data: bytes) -> Parts:
        request, analysis = with_analysis(pb.RunRequest, data)
        result = await self.result(call, analysis, request.request_id)
        return result.as_field(pb.RunResponse.RESULT_FIELD_NUMBER)

    async def WatchRun(self, call: Call, data: bytes) -> AsyncIterator[Parts]:
        request, analysis = with_analysis(pb.WatchRunRequest, data)
        async with aclosing(self._run(call, analysis, request.request_id, watched=True)) as steps:
            async for stored in steps:
                stored.job.ClearField("id")
                yield _job_response(stored)

    async def Validate(self, call: Call, data: bytes) -> Parts:
        _, analysis = with_analysis(pb.ValidateRequest, data)
        found = pb.ValidateResponse.FromString(
            await self._helpers.call(
                call.tenant, admitting.describe, analysis, self._settings.limits
            )
        )
        found.queue = self._settings.queue_for(found.estimated_seconds)
        return Parts.of(found.SerializeToString())

    async def SubmitJob(self, call: Call, data: bytes) -> Parts:
        request, analysis = with_analysis(pb.SubmitJobRequest, data)
        if request.include_details:
            analysis = await self._helpers.call(call.tenant, admitting.for_report, analysis, "")
        item = await self._admit(call.tenant, analysis)
        job_id = new_id(call.tenant, request.request_id)
        stored = await self._submit_once(call.tenant, job_id, item)
        _LOG.info("accepted", extra=about(job_id, kind=stored.job.kind))
        return _job_response(stored)

    async def GetJob(self, call: Call, data: bytes) -> Parts:
        request = small(pb.GetJobRequest, data)
        stored = await self._store.get(stored_id(call.tenant, request.id))
        return _job_response(stored, request.omit_large_result)

    async def ReadResult(self, call: Call, data: bytes) -> AsyncIterator[Parts]:
        request = small(pb.ReadResultRequest, data)
        stored = await self._store.get(stored_id(call.tenant, request.id))
        if request.HasField("create_time") and request.create_time != stored.job.create_time:
            raise not_found()
        if stored.result is None:
            raise ServiceError("NOT_FOUND", "NO_RESULT", "the job has not succeeded")
        async for piece in stored.result:
            yield Parts.of(pb.ReadResultResponse(piece=piece).SerializeToString())

    async def WatchJob(self, call: Call, data: bytes) -> AsyncIterator[Parts]:
        request = small(pb.WatchJobRequest, data)
        job_id, sent = stored_id(call.tenant, request.id), None
        with self._changes.of(job_id) as waiter:
            while True:
                job = (stored := await self._store.get(job_id)).job
                if sent and sent.create_time != job.create_time:
                    raise not_found()  # Its request id has been used again since it was deleted.
                news = news_in(job, request.include_progress)
                if not sent or news != news_in(sent, request.include_progress):
                    sent = job
                    yield _job_response(stored, request.omit_large_result)
                if job.state not in LIVE_STATES:
                    return
                await waiter.pause()

    async def CancelJob(self, call: Call, data: bytes) -> Parts:
        job_id = stored_id(call.tenant, small(pb.CancelJobRequest, data).id)
        return _job_response(await self._store.cancel(job_id))

    async def ListJobs(self, call: Call, data: bytes) -> Parts:
        request = small(pb.ListJobsRequest, data)
        if request.state not in pb.Job.State.values():
            raise InvalidInputError.of(
                "state", Phrase("{state} is not a state", state=request.state)
            )
        jobs, token = await self._store.page(call.tenant, request)
        return Parts.of(pb.ListJobsResponse(jobs=jobs, next_page_token=token).SerializeToString())

    async def DeleteJob(self, call: Call, data: bytes) -> Parts:
        await self._store.delete(stored_id(call.tenant, small(pb.DeleteJobRequest, data).id))
        return Parts.of(b"")


def _job_response(stored: StoredJob, omit_large_result: bool = False) -> Parts:
    """Every response with a job has it as its first and only field."""
    return stored.serialised(omit_large_result).as_field(pb.GetJobResponse.JOB_FIELD_NUMBER)
