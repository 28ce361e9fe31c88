"""The client of a gateway. It raises the same errors as a run in this process."""

from collections.abc import Iterable, Iterator
from typing import Any, Self

import grpc

from cisterna.client.batches import run_remotely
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


class Client:
    """`timeout` is in seconds, and None waits for ever. Safe to share between threads."""

    def __init__(
        self, address: str = "127.0.0.1:50051", credentials: Credentials | None = None
    ) -> None:
        self._address = address
        self._metadata = metadata(credentials or Credentials())
        self._channel = open_channel(grpc, address, credentials or Credentials())
        self._stub: Any = EngineServiceStub(self._channel)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._channel.close()

    def _call(self, method: str, timeout: float | None, **fields: Any) -> Any:
        request = getattr(pb, f"{method}Request")(**fields)
        with translated(self._address):
            return getattr(self._stub, method)(request, timeout=timeout, metadata=self._metadata)

    def run(self, analysis: Analysis, *, timeout: float | None = None) -> Result:
        result: Result = self._call("Run", timeout, analysis=analysis).result
        return result

    def submit_job(
        self, analysis: Analysis, *, request_id: str = "", timeout: float | None = None
    ) -> Job:
        return job_in(self._call("SubmitJob", timeout, analysis=analysis, request_id=request_id))

    def get_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return job_in(self._call("GetJob", timeout, id=job_id))

    def cancel_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return job_in(self._call("CancelJob", timeout, id=job_id))

    def delete_job(self, job_id: str, *, timeout: float | None = None) -> None:
        self._call("DeleteJob", timeout, id=job_id)

    def watch_job(self, job_id: str, *, timeout: float | None = None) -> Iterator[Job]:
        call = self._call("WatchJob", timeout, id=job_id)
        try:
            with translated(self._address):
                yield from map(job_in, call)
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
                "ListJobs", timeout, page_size=PAGE_SIZE, page_token=token, state=state
            )
            yield from page.jobs
            if not (token := page.next_page_token):
                return

    def create_batch(self, *, request_id: str = "", timeout: float | None = None) -> Batch:
        return batch_in(self._call("CreateBatch", timeout, request_id=request_id))

    def submit_sweep(
        self,
        analysis: Analysis,
        values: dict[str, Iterable[object]],
        *,
        request_id: str = "",
        timeout: float | None = None,
    ) -> Batch:
        axes = sweep_axes(values)
        return batch_in(
            self._call("SubmitSweep", timeout, analysis=analysis, axes=axes, request_id=request_id)
        )

    def get_batch(self, batch_id: str, *, timeout: float | None = None) -> Batch:
        return batch_in(self._call("GetBatch", timeout, id=batch_id))

    def cancel_batch(self, batch_id: str, *, timeout: float | None = None) -> Batch:
        return batch_in(self._call("CancelBatch", timeout, id=batch_id))

    def delete_batch(self, batch_id: str, *, timeout: float | None = None) -> None:
        self._call("DeleteBatch", timeout, id=batch_id)

    def append_batch(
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
            return [batch_in(answer) for answer in answers][-1]

    def batch_results(
        self, batch_id: str, *, cursor: str = "", timeout: float | None = None
    ) -> Iterator[pb.StreamBatchResultsResponse]:
        request = pb.StreamBatchResultsRequest(id=batch_id, cursor=cursor)
        call = self._stub.StreamBatchResults(request, timeout=timeout, metadata=self._metadata)
        try:
            with translated(self._address):
                yield from call
        finally:
            call.cancel()

    def run_batch(
        self,
        analyses: Iterable[Analysis],
        *,
        request_id: str = "",
        start: int = 0,
        patience: float = 300,
    ) -> Iterator[Job]:
        """Each item once and in order, riding out any outage of up to `patience` seconds.

        To resume, give the same `request_id`, and the analyses from position `start` on.
        """
        return run_remotely(self, analyses, request_id, start, patience)

    def create_report(
        self, analysis: Analysis, *, language: str = "", timeout: float | None = None
    ) -> str:
        """The HTML. Without `language`, it is in that of the analysis."""
        return str((self._call("CreateReport", timeout, analysis=analysis, language=language)).html)

    def import_model(
        self, content: bytes, *, language: str = "", timeout: float | None = None
    ) -> pb.ImportModelResponse:
        imported: pb.ImportModelResponse = self._call(
            "ImportModel", timeout, content=content, language=language
        )
        return imported
