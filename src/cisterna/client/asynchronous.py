"""The client of a gateway for asyncio."""

import asyncio
import uuid
from collections.abc import AsyncGenerator, AsyncIterator, Iterable
from contextlib import aclosing
from typing import Any, Literal, Self, cast, overload

import grpc

from cisterna.client.channels import (
    PAGE_SIZE,
    Credentials,
    append_requests,
    batch_in,
    job_in,
    last_batch,
    metadata,
    open_channel,
    sweep_axes,
    translated,
    was_accepted,
    with_result,
)
from cisterna.client.memory import Memory
from cisterna.client.models import with_setup
from cisterna.client.patience import PATIENCE_SECONDS, PAUSE_SECONDS, Patience
from cisterna.client.reports import report_in
from cisterna.client.watching import OnProgress, lacks_the_rpc, tell
from cisterna.contract.changes import news_in
from cisterna.contract.job_errors import result_of
from cisterna.errors import ServiceError
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.engine_pb2 import Batch, Job
from cisterna.v1.engine_pb2_grpc import EngineServiceStub
from cisterna.v1.model_setup_pb2 import ModelSetup


class AsyncClient:
    """`Client` for asyncio. Make it inside the loop that uses it."""

    def __init__(
        self, address: str = "127.0.0.1:50051", credentials: Credentials | None = None
    ) -> None:
        self._address = address
        self._metadata = metadata(credentials or Credentials())
        self._channel = open_channel(grpc.aio, address, credentials or Credentials())
        self._stub: Any = EngineServiceStub(self._channel)
        self._memory, self._is_closed = Memory(), False

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def close(self) -> None:
        self._is_closed = True
        await self._channel.close()

    async def _call(self, method: str, timeout: float | None, **fields: Any) -> Any:
        with translated(self._address):
            answer = await self._start(method, timeout, **fields)
        self._memory.has_answered = True
        return answer

    def _start(self, method: str, timeout: float | None, **fields: Any) -> Any:
        request = getattr(pb, f"{method}Request")(**fields)
        return getattr(self._stub, method)(request, timeout=timeout, metadata=self._metadata)

    async def _stream(
        self, method: str, timeout: float | None, **fields: Any
    ) -> AsyncGenerator[Any, None]:
        call = self._start(method, timeout, **fields)
        try:
            with translated(self._address):
                async for answer in call:
                    self._memory.has_answered = True
                    yield answer
        finally:
            call.cancel()

    async def _pause_or_raise(self, error: ServiceError, patience: Patience) -> None:
        if self._is_closed or not (self._memory.has_answered and patience.outlasts(error)):
            raise error
        await asyncio.sleep(PAUSE_SECONDS)

    async def _whole(self, response: Any, timeout: float | None) -> Job:
        if (job := job_in(response)).result_omitted:
            pieces = self._stream("ReadResult", timeout, id=job.id, create_time=job.create_time)
            return with_result(job, [piece async for piece in pieces])
        return job

    async def run(
        self,
        analysis: Analysis,
        *,
        timeout: float | None = None,
        patience: float = PATIENCE_SECONDS,
        on_progress: OnProgress | None = None,
    ) -> Result:
        fields = {"analysis": analysis, "request_id": uuid.uuid4().hex}
        waiting, is_stored = Patience(patience, timeout), False
        while True:
            try:
                if on_progress:
                    return await self._run_watched(on_progress, waiting.timeout, **fields)
                return cast(Result, (await self._call("Run", waiting.timeout, **fields)).result)
            except ServiceError as error:
                if on_progress and lacks_the_rpc(error):
                    on_progress = None
                    continue
                if was_accepted(error):
                    is_stored = self._memory.has_answered = True
                    waiting.renew()
                if not is_stored:
                    raise
                await self._pause_or_raise(error, waiting)

    async def _run_watched(
        self, on_progress: OnProgress, timeout: float | None, **fields: Any
    ) -> Result:
        async with aclosing(self._stream("WatchRun", timeout, **fields)) as steps:
            async for step in steps:
                tell(on_progress, job := job_in(step))
        return result_of(job)

    async def validate(
        self, analysis: Analysis, *, timeout: float | None = None
    ) -> pb.ValidateResponse:
        return cast(pb.ValidateResponse, await self._call("Validate", timeout, analysis=analysis))

    async def submit_job(
        self, analysis: Analysis, *, request_id: str = "", timeout: float | None = None
    ) -> Job:
        return job_in(
            await self._call("SubmitJob", timeout, analysis=analysis, request_id=request_id)
        )

    async def get_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        response = await self._call("GetJob", timeout, id=job_id, omit_large_result=True)
        return await self._whole(response, timeout)

    async def cancel_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return job_in(await self._call("CancelJob", timeout, id=job_id))

    async def delete_job(self, job_id: str, *, timeout: float | None = None) -> None:
        await self._call("DeleteJob", timeout, id=job_id)

    async def watch_job(
        self,
        job_id: str,
        *,
        timeout: float | None = None,
        patience: float = PATIENCE_SECONDS,
        include_progress: bool = False,
    ) -> AsyncIterator[Job]:
        waiting, given = Patience(patience, timeout), None
        while True:
            steps = self._stream(
                "WatchJob",
                waiting.timeout,
                id=job_id,
                omit_large_result=True,
                include_progress=include_progress,
            )
            try:
                async with aclosing(steps):
                    async for step in steps:
                        job = await self._whole(step, waiting.timeout)
                        waiting.renew()
                        if given != (given := news_in(job, include_progress)):
                            yield job
                return
            except ServiceError as error:
                await self._pause_or_raise(error, waiting)

    async def wait(
        self,
        job_id: str,
        *,
        timeout: float | None = None,
        patience: float = PATIENCE_SECONDS,
        on_progress: OnProgress | None = None,
    ) -> Result:
        async for job in self.watch_job(
            job_id, timeout=timeout, patience=patience, include_progress=bool(on_progress)
        ):
            tell(on_progress, job)
        return result_of(job)

    async def list_jobs(
        self, *, state: int = 0, timeout: float | None = None
    ) -> AsyncIterator[Job]:
        async for page in self._pages("ListJobs", timeout, state=state):
            for job in page.jobs:
                yield job

    async def list_batches(self, *, timeout: float | None = None) -> AsyncIterator[Batch]:
        async for page in self._pages("ListBatches", timeout):
            for batch in page.batches:
                yield batch

    async def _pages(self, method: str, timeout: float | None, **fields: Any) -> AsyncIterator[Any]:
        token = ""
        while True:
            page = await self._call(
                method, timeout, page_size=PAGE_SIZE, page_token=token, **fields
            )
            yield page
            if not (token := page.next_page_token):
                return

    async def create_batch(self, *, request_id: str = "", timeout: float | None = None) -> Batch:
        return batch_in(await self._call("CreateBatch", timeout, request_id=request_id))

    async def submit_sweep(
        self,
        analysis: Analysis,
        values: dict[str, Iterable[object]],
        *,
        request_id: str = "",
        timeout: float | None = None,
    ) -> Batch:
        axes = sweep_axes(values)
        fields = {"analysis": analysis, "axes": axes, "request_id": request_id}
        return self._memory.note(batch_in(await self._call("SubmitSweep", timeout, **fields)))

    async def get_batch(self, batch_id: str, *, timeout: float | None = None) -> Batch:
        return batch_in(await self._call("GetBatch", timeout, id=batch_id))

    async def cancel_batch(self, batch_id: str, *, timeout: float | None = None) -> Batch:
        return batch_in(await self._call("CancelBatch", timeout, id=batch_id))

    async def delete_batch(self, batch_id: str, *, timeout: float | None = None) -> None:
        await self._call("DeleteBatch", timeout, id=batch_id)

    async def append_batch(
        self,
        batch_id: str,
        analyses: Iterable[Analysis],
        *,
        position: int = 0,
        last: bool = True,
        timeout: float | None = None,
    ) -> Batch:
        if self._memory.max_request_bytes is None:
            found = await self._call("GetBatch", timeout, id=batch_id)
            self._memory.max_request_bytes = found.max_request_bytes
        largest = self._memory.max_request_bytes or 0
        requests = append_requests(batch_id, analyses, position, last, largest)
        with translated(self._address):
            answers = self._stub.AppendBatch(requests, timeout=timeout, metadata=self._metadata)
            return self._memory.note(last_batch([answer async for answer in answers]))

    async def batch_results(
        self,
        batch_id: str,
        *,
        cursor: str = "",
        timeout: float | None = None,
        patience: float = PATIENCE_SECONDS,
    ) -> AsyncIterator[pb.StreamBatchResultsResponse]:
        waiting, known = Patience(patience, timeout), self._memory.known(batch_id)
        while True:
            steps = self._stream("StreamBatchResults", waiting.timeout, id=batch_id, cursor=cursor)
            try:
                async with aclosing(steps):
                    async for step in steps:
                        known.require_whole(step.batch)
                        waiting.renew()
                        cursor = step.cursor
                        yield step
                return
            except ServiceError as error:
                await self._pause_or_raise(error, waiting)

    @overload
    async def create_report(
        self,
        analysis: Analysis,
        *,
        language: str = "",
        format: Literal["html"] = "html",
        timeout: float | None = None,
    ) -> str: ...

    @overload
    async def create_report(
        self,
        analysis: Analysis,
        *,
        language: str = "",
        format: Literal["pdf"],
        timeout: float | None = None,
    ) -> bytes: ...

    async def create_report(
        self,
        analysis: Analysis,
        *,
        language: str = "",
        format: str = "html",
        timeout: float | None = None,
    ) -> str | bytes:
        """HTML as text, or a PDF's bytes. Without `language`, it is in that of the analysis."""
        fields = {"analysis": analysis, "language": language, "format": format}
        return report_in(await self._call("CreateReport", timeout, **fields), format)

    async def create_drawings(
        self,
        analysis: Analysis,
        *,
        format: str = "dxf",
        paper: str = "",
        language: str = "",
        timeout: float | None = None,
    ) -> bytes:
        """One file with all the sheets, as dxf, pdf or svg."""
        options = {"format": format, "paper": paper, "language": language}
        answer = await self._call("CreateDrawings", timeout, analysis=analysis, **options)
        return bytes(answer.content)

    async def import_model(
        self,
        content: bytes,
        *,
        setup: ModelSetup | None = None,
        language: str = "",
        timeout: float | None = None,
    ) -> pb.ImportModelResponse:
        imported: pb.ImportModelResponse = await self._call(
            "ImportModel", timeout, content=content, language=language, setup=setup
        )
        return with_setup(imported, setup)
