"""The client of a gateway for asyncio."""

from collections.abc import AsyncIterator, Iterable
from typing import Any, Self

import grpc

from cisterna.client.channels import (
    PAGE_SIZE,
    Credentials,
    append_requests,
    batch_in,
    job_in,
    metadata,
    open_channel,
    sweep_axes,
    translated,
)
from cisterna.contract.job_errors import result_of
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.engine_pb2 import Batch, Job
from cisterna.v1.engine_pb2_grpc import EngineServiceStub


class AsyncClient:
    """`Client` for asyncio. Make it inside the loop that uses it."""

    def __init__(
        self, address: str = "127.0.0.1:50051", credentials: Credentials | None = None
    ) -> None:
        self._address = address
        self._metadata = metadata(credentials or Credentials())
        self._channel = open_channel(grpc.aio, address, credentials or Credentials())
        self._stub: Any = EngineServiceStub(self._channel)

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def close(self) -> None:
        await self._channel.close()

    async def _call(self, method: str, timeout: float | None, **fields: Any) -> Any:
        request = getattr(pb, f"{method}Request")(**fields)
        with translated(self._address):
            return await getattr(self._stub, method)(
                request, timeout=timeout, metadata=self._metadata
            )

    async def run(self, analysis: Analysis, *, timeout: float | None = None) -> Result:
        result: Result = (await self._call("Run", timeout, analysis=analysis)).result
        return result

    async def submit_job(
        self, analysis: Analysis, *, request_id: str = "", timeout: float | None = None
    ) -> Job:
        return job_in(
            await self._call("SubmitJob", timeout, analysis=analysis, request_id=request_id)
        )

    async def get_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return job_in(await self._call("GetJob", timeout, id=job_id))

    async def cancel_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return job_in(await self._call("CancelJob", timeout, id=job_id))

    async def delete_job(self, job_id: str, *, timeout: float | None = None) -> None:
        await self._call("DeleteJob", timeout, id=job_id)

    async def watch_job(self, job_id: str, *, timeout: float | None = None) -> AsyncIterator[Job]:
        call = self._stub.WatchJob(
            pb.WatchJobRequest(id=job_id), timeout=timeout, metadata=self._metadata
        )
        try:
            with translated(self._address):
                async for step in call:
                    yield job_in(step)
        finally:
            call.cancel()

    async def wait(self, job_id: str, *, timeout: float | None = None) -> Result:
        return result_of([job async for job in self.watch_job(job_id, timeout=timeout)][-1])

    async def list_jobs(
        self, *, state: int = 0, timeout: float | None = None
    ) -> AsyncIterator[Job]:
        token = ""
        while True:
            page = await self._call(
                "ListJobs", timeout, page_size=PAGE_SIZE, page_token=token, state=state
            )
            for job in page.jobs:
                yield job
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
        return batch_in(
            await self._call(
                "SubmitSweep", timeout, analysis=analysis, axes=axes, request_id=request_id
            )
        )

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
        requests = append_requests(batch_id, analyses, position, last)
        with translated(self._address):
            answers = self._stub.AppendBatch(requests, timeout=timeout, metadata=self._metadata)
            return [batch_in(answer) async for answer in answers][-1]

    async def batch_results(
        self, batch_id: str, *, cursor: str = "", timeout: float | None = None
    ) -> AsyncIterator[pb.StreamBatchResultsResponse]:
        request = pb.StreamBatchResultsRequest(id=batch_id, cursor=cursor)
        call = self._stub.StreamBatchResults(request, timeout=timeout, metadata=self._metadata)
        try:
            with translated(self._address):
                async for step in call:
                    yield step
        finally:
            call.cancel()

    async def create_report(
        self, analysis: Analysis, *, language: str = "", timeout: float | None = None
    ) -> str:
        return str(
            (await self._call("CreateReport", timeout, analysis=analysis, language=language)).html
        )

    async def import_model(
        self, content: bytes, *, language: str = "", timeout: float | None = None
    ) -> pb.ImportModelResponse:
        imported: pb.ImportModelResponse = await self._call(
            "ImportModel", timeout, content=content, language=language
        )
        return imported
