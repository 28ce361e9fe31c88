"""Clients of a gateway. They raise the same errors as a run in this process."""

from collections.abc import AsyncIterator, Iterator
from contextlib import contextmanager
from typing import Any, Self

import grpc

from cisterna.errors import ServiceError
from cisterna.job_errors import result_of
from cisterna.rpc_errors import from_status
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.engine_pb2 import Job
from cisterna.v1.engine_pb2_grpc import EngineServiceStub

_OPTIONS = (
    ("grpc.max_receive_message_length", -1),
    ("grpc.max_reconnect_backoff_ms", 2000),
)
_PAGE_SIZE = 500


@contextmanager
def _translated(address: str) -> Iterator[None]:
    try:
        yield
    except grpc.RpcError as failure:
        call: Any = failure
        error = from_status(call.code(), call.details(), call.trailing_metadata())
        if isinstance(error, ServiceError) and error.reason == "UNAVAILABLE":
            error = ServiceError(
                error.code, error.reason, f"no gateway answers at {address}: {error}"
            )
        raise error from None


class Client:
    """`timeout` is in seconds, and None waits for ever. Safe to share between threads."""

    def __init__(self, address: str = "127.0.0.1:50051") -> None:
        self._address = address
        self._channel = grpc.insecure_channel(address, _OPTIONS)
        self._stub: Any = EngineServiceStub(self._channel)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._channel.close()

    def _call(self, method: str, timeout: float | None, **fields: Any) -> Any:
        request = getattr(pb, f"{method}Request")(**fields)
        with _translated(self._address):
            return getattr(self._stub, method)(request, timeout=timeout)

    def run(self, analysis: Analysis, *, timeout: float | None = None) -> Result:
        result: Result = self._call("Run", timeout, analysis=analysis).result
        return result

    def submit_job(
        self, analysis: Analysis, *, request_id: str = "", timeout: float | None = None
    ) -> Job:
        return _job(self._call("SubmitJob", timeout, analysis=analysis, request_id=request_id))

    def get_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return _job(self._call("GetJob", timeout, id=job_id))

    def cancel_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return _job(self._call("CancelJob", timeout, id=job_id))

    def delete_job(self, job_id: str, *, timeout: float | None = None) -> None:
        self._call("DeleteJob", timeout, id=job_id)

    def watch_job(self, job_id: str, *, timeout: float | None = None) -> Iterator[Job]:
        call = self._call("WatchJob", timeout, id=job_id)
        try:
            with _translated(self._address):
                yield from map(_job, call)
        finally:
            call.cancel()

    def wait(self, job_id: str, *, timeout: float | None = None) -> Result:
        """The job's result once it has ended; its error is raised."""
        *_, ended = self.watch_job(job_id, timeout=timeout)
        return result_of(ended)

    def list_jobs(self, *, state: int = 0, timeout: float | None = None) -> Iterator[Job]:
        """Every page, newest first, without results."""
        token = ""
        while True:
            page = self._call(
                "ListJobs", timeout, page_size=_PAGE_SIZE, page_token=token, state=state
            )
            yield from page.jobs
            if not (token := page.next_page_token):
                return


class AsyncClient:
    """`Client` for asyncio. Make it inside the loop that uses it."""

    def __init__(self, address: str = "127.0.0.1:50051") -> None:
        self._address = address
        self._channel = grpc.aio.insecure_channel(address, _OPTIONS)
        self._stub: Any = EngineServiceStub(self._channel)

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def close(self) -> None:
        await self._channel.close()

    async def _call(self, method: str, timeout: float | None, **fields: Any) -> Any:
        request = getattr(pb, f"{method}Request")(**fields)
        with _translated(self._address):
            return await getattr(self._stub, method)(request, timeout=timeout)

    async def run(self, analysis: Analysis, *, timeout: float | None = None) -> Result:
        result: Result = (await self._call("Run", timeout, analysis=analysis)).result
        return result

    async def submit_job(
        self, analysis: Analysis, *, request_id: str = "", timeout: float | None = None
    ) -> Job:
        return _job(
            await self._call("SubmitJob", timeout, analysis=analysis, request_id=request_id)
        )

    async def get_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return _job(await self._call("GetJob", timeout, id=job_id))

    async def cancel_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return _job(await self._call("CancelJob", timeout, id=job_id))

    async def delete_job(self, job_id: str, *, timeout: float | None = None) -> None:
        await self._call("DeleteJob", timeout, id=job_id)

    async def watch_job(self, job_id: str, *, timeout: float | None = None) -> AsyncIterator[Job]:
        call = self._stub.WatchJob(pb.WatchJobRequest(id=job_id), timeout=timeout)
        try:
            with _translated(self._address):
                async for step in call:
                    yield _job(step)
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
                "ListJobs", timeout, page_size=_PAGE_SIZE, page_token=token, state=state
            )
            for job in page.jobs:
                yield job
            if not (token := page.next_page_token):
                return


def _job(response: Any) -> Job:
    job: Job = response.job
    return job
