"""The client of a gateway. It raises the same errors as a run in this process."""

import time
import uuid
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from typing import Any, Literal, Self, cast, overload
from weakref import WeakSet

import grpc

from cisterna.client.batches import BatchRun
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


class Client:
    """`timeout` is in seconds, and None waits for ever. Safe to share between threads."""

    def __init__(
        self, address: str = "127.0.0.1:50051", credentials: Credentials | None = None
    ) -> None:
        self._address = address
        self._metadata = metadata(credentials or Credentials())
        self._channel = open_channel(grpc, address, credentials or Credentials())
        self._stub: Any = EngineServiceStub(self._channel)
        self._memory, self._is_closed = Memory(), False
        self._batch_runs: WeakSet[BatchRun] = WeakSet()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        for run in list(self._batch_runs):
            run.tidy_up()
        self._is_closed = True
        self._channel.close()

    def _call(self, method: str, timeout: float | None, **fields: Any) -> Any:
        with translated(self._address):
            answer = self._start(method, timeout, **fields)
        self._memory.has_answered = True
        return answer

    def _start(self, method: str, timeout: float | None, **fields: Any) -> Any:
        request = getattr(pb, f"{method}Request")(**fields)
        return getattr(self._stub, method)(request, timeout=timeout, metadata=self._metadata)

    def _stream(
        self, method: str, timeout: float | None, **fields: Any
    ) -> Generator[Any, None, None]:
        call = self._start(method, timeout, **fields)
        try:
            with translated(self._address):
                for answer in call:
                    self._memory.has_answered = True
                    yield answer
        finally:
            call.cancel()

    def _pause_or_raise(self, error: ServiceError, patience: Patience) -> None:
        if self._is_closed or not (self._memory.has_answered and patience.outlasts(error)):
            raise error
        time.sleep(PAUSE_SECONDS)

    def _whole(self, response: Any, timeout: float | None) -> Job:
        """A large result comes in pieces, which spares the gateway's memory."""
        if (job := job_in(response)).result_omitted:
            return with_result(
                job, self._stream("ReadResult", timeout, id=job.id, create_time=job.create_time)
            )
        return job

    def run(
        self,
        analysis: Analysis,
        *,
        timeout: float | None = None,
        patience: float = PATIENCE_SECONDS,
        on_progress: OnProgress | None = None,
    ) -> Result:
        """Once the job is stored, this rides out an outage of up to `patience` seconds."""
        fields = {"analysis": analysis, "request_id": uuid.uuid4().hex}
        waiting, is_stored = Patience(patience, timeout), False
        while True:
            try:
                if on_progress:
                    return self._run_watched(on_progress, waiting.timeout, **fields)
                return cast(Result, self._call("Run", waiting.timeout, **fields).result)
            except ServiceError as error:
                if on_progress and lacks_the_rpc(error):
                    on_progress = None
                    continue
                if was_accepted(error):
                    is_stored = self._memory.has_answered = True
                    waiting.renew()
                if not is_stored:
                    raise
                self._pause_or_raise(error, waiting)

    def _run_watched(self, on_progress: OnProgress, timeout: float | None, **fields: Any) -> Result:
        with closing(self._stream("WatchRun", timeout, **fields)) as steps:
            for step in steps:
                tell(on_progress, job := job_in(step))
        return result_of(job)

    def validate(self, analysis: Analysis, *, timeout: float | None = None) -> pb.ValidateResponse:
        return cast(pb.ValidateResponse, self._call("Validate", timeout, analysis=analysis))

    def submit_job(
        self, analysis: Analysis, *, request_id: str = "", timeout: float | None = None
    ) -> Job:
        return job_in(self._call("SubmitJob", timeout, analysis=analysis, request_id=request_id))

    def get_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return self._whole(
            self._call("GetJob", timeout, id=job_id, omit_large_result=True), timeout
        )

    def cancel_job(self, job_id: str, *, timeout: float | None = None) -> Job:
        return job_in(self._call("CancelJob", timeout, id=job_id))

    def delete_job(self, job_id: str, *, timeout: float | None = None) -> None:
        self._call("DeleteJob", timeout, id=job_id)

    def watch_job(
        self,
        job_id: str,
        *,
        timeout: float | None = None,
        patience: float = PATIENCE_SECONDS,
        include_progress: bool = False,
    ) -> Iterator[Job]:
        waiting, given = Patience(patience, timeout), None
        while True:
            try:
                fields = {
                    "id": job_id,
                    "omit_large_result": True,
                    "include_progress": include_progress,
                }
                for step in self._stream("WatchJob", waiting.timeout, **fields):
                    job = self._whole(step, waiting.timeout)
                    waiting.renew()
                    if given != (given := news_in(job, include_progress)):
                        yield job
                return
            except ServiceError as error:
                self._pause_or_raise(error, waiting)

    def wait(
        self,
        job_id: str,
        *,
        timeout: float | None = None,
        patience: float = PATIENCE_SECONDS,
        on_progress: OnProgress | None = None,
    ) -> Result:
        """The job's result once it has ended; its error is raised."""
        for job in self.watch_job(
            job_id, timeout=timeout, patience=patience, include_progress=bool(on_progress)
        ):
            tell(on_progress, job)
        return result_of(job)

    def list_jobs(self, *, state: int = 0, timeout: float | None = None) -> Iterator[Job]:
        """Every page, newest first, without results."""
        for page in self._pages("ListJobs", timeout, state=state):
            yield from page.jobs

    def list_batches(self, *, timeout: float | None = None) -> Iterator[Batch]:
        """Every page, newest first."""
        for page in self._pages("ListBatches", timeout):
            yield from page.batches

    def _pages(self, method: str, timeout: float | None, **fields: Any) -> Iterator[Any]:
        token = ""
        while True:
            yield (
                page := self._call(method, timeout, page_size=PAGE_SIZE, page_token=token, **fields)
            )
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
        fields = {"analysis": analysis, "axes": axes, "request_id": request_id}
        return self._memory.note(batch_in(self._call("SubmitSweep", timeout, **fields)))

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
        if self._memory.max_request_bytes is None:
            found = self._call("GetBatch", timeout, id=batch_id)
            self._memory.max_request_bytes = found.max_request_bytes
        largest = self._memory.max_request_bytes or 0
        requests = append_requests(batch_id, analyses, position, last, largest)
        with translated(self._address):
            answers = self._stub.AppendBatch(requests, timeout=timeout, metadata=self._metadata)
            return self._memory.note(last_batch(list(answers)))

    def batch_results(
        self,
        batch_id: str,
        *,
        cursor: str = "",
        timeout: float | None = None,
        patience: float = PATIENCE_SECONDS,
    ) -> Generator[pb.StreamBatchResultsResponse, None, None]:
        waiting, known = Patience(patience, timeout), self._memory.known(batch_id)
        while True:
            try:
                fields = {"id": batch_id, "cursor": cursor}
                for step in self._stream("StreamBatchResults", waiting.timeout, **fields):
                    known.require_whole(step.batch)
                    waiting.renew()
                    cursor = step.cursor
                    yield step
                return
            except ServiceError as error:
                self._pause_or_raise(error, waiting)

    def run_batch(
        self,
        analyses: Iterable[Analysis],
        *,
        request_id: str = "",
        start: int = 0,
        patience: float = PATIENCE_SECONDS,
    ) -> Iterator[Job]:
        """Each item once and in order, riding out any outage of up to `patience` seconds.

        To resume, give the same `request_id`, and the analyses from position `start` on.
        Without one, the batch is deleted when it ends or is abandoned.
        """
        run = BatchRun(self, analyses, request_id, start)
        self._batch_runs.add(run)
        return run.jobs(patience)

    @overload
    def create_report(
        self,
        analysis: Analysis,
        *,
        language: str = "",
        format: Literal["html"] = "html",
        timeout: float | None = None,
    ) -> str: ...

    @overload
    def create_report(
        self,
        analysis: Analysis,
        *,
        language: str = "",
        format: Literal["pdf"],
        timeout: float | None = None,
    ) -> bytes: ...

    def create_report(
        self,
        analysis: Analysis,
        *,
        language: str = "",
        format: str = "html",
        timeout: float | None = None,
    ) -> str | bytes:
        """HTML as text, or a PDF's bytes. Without `language`, it is in that of the analysis."""
        fields = {"analysis": analysis, "language": language, "format": format}
        return report_in(self._call("CreateReport", timeout, **fields), format)

    def create_drawings(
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
        answer = self._call("CreateDrawings", timeout, analysis=analysis, **options)
        return bytes(answer.content)

    def import_model(
        self,
        content: bytes,
        *,
        setup: ModelSetup | None = None,
        language: str = "",
        timeout: float | None = None,
    ) -> pb.ImportModelResponse:
        imported: pb.ImportModelResponse = self._call(
            "ImportModel", timeout, content=content, language=language, setup=setup
        )
        return with_setup(imported, setup)
