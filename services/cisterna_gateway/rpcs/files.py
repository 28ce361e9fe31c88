"""The RPCs that read and write job files and spreadsheets of jobs."""

import json

from cisterna.contract.job_errors import JOB_NOT_ENDED, to_message
from cisterna.errors import InvalidInputError, JobError, ServiceError
from cisterna.files.request import job_format, sheet_format
from cisterna.files.sheets.cells import MAX_ROWS
from cisterna.phrases import Phrase
from cisterna.service.settings import Settings
from cisterna.service.store.batch_store import BatchStore
from cisterna.service.store.cursors import Cursor
from cisterna.service.store.ids import stored_id
from cisterna.service.store.pieces import Parts
from cisterna.v1 import engine_pb2 as pb
from cisterna.wording import check_language
from cisterna_gateway.guard import Call
from cisterna_gateway.helpers import results
from cisterna_gateway.helpers.pool import Helpers
from cisterna_gateway.rpcs.documents import DocumentRpcs
from cisterna_gateway.rpcs.requests import apart, with_analysis

_FINGERPRINTS_AT_ONCE = 5000


class FileRpcs:
    def __init__(
        self, settings: Settings, store: BatchStore, documents: DocumentRpcs, helpers: Helpers
    ) -> None:
        self._store, self._documents, self._helpers = store, documents, helpers
        self._limit = pb.ReadFileResponse(max_request_bytes=settings.max_request_bytes)

    async def ReadFile(self, call: Call, data: bytes) -> Parts:
        try:
            if not data:  # It only asks for the limit, and needs no process.
                raise InvalidInputError.of("", "the file is empty")
            found = await self._documents.file_task(call.tenant, "read", data)
        except (JobError, ServiceError) as error:
            found = Parts.of(
                pb.ReadFileResponse(error=to_message(error, call.language)).SerializeToString()
            )
        return found.after(self._limit.SerializeToString())

    async def CreateJobFile(self, call: Call, data: bytes) -> Parts:
        request, analysis = with_analysis(pb.CreateJobFileRequest, data)
        task = f"job.{job_format(request.format)}"
        return await self._documents.file_task(call.tenant, task, analysis)

    async def CreateBatchSheet(self, call: Call, data: bytes) -> Parts:
        request, _ = apart(pb.CreateBatchSheetRequest, "content", data)
        sheet_format(request.format)
        check_language(request.language)
        batch_id = stored_id(call.tenant, request.batch_id)
        batch = await self._store.get(batch_id)
        if batch.state not in (pb.Batch.STATE_DONE, pb.Batch.STATE_CANCELLED):
            raise ServiceError("FAILED_PRECONDITION", JOB_NOT_ENDED, "the batch has not ended")
        if batch.accepted > MAX_ROWS:
            raise InvalidInputError.of("batch_id", Phrase("has over {most:,} items", most=MAX_ROWS))
        lines = [await self._fingerprints(batch_id, batch.accepted)]
        cursor, is_last = Cursor.parse(""), False
        while not is_last:
            _, outcomes, cursor, is_last = await self._store.read(batch_id, cursor)
            if outcomes:
                whole = b"".join([part async for part in outcomes])
                lines.append(
                    await self._helpers.call_in_bulk(
                        call.tenant, results.sheet_lines, whole, request.language
                    )
                )
        return await self._documents.file_task(call.tenant, "batch", data, b"".join(lines))

    async def _fingerprints(self, batch_id: str, count: int) -> bytes:
        """As a line of JSON. An item that 0.1.0 stored has none, and so matches no row."""
        found: list[str] = []
        for first in range(0, count, _FINGERPRINTS_AT_ONCE):
            size = min(_FINGERPRINTS_AT_ONCE, count - first)
            some = await self._store.fingerprints(batch_id, first, size)
            found += [(one or b"").hex() for one in some]
        return json.dumps(found).encode() + b"\n"
