"""Reading and writing users' files, inside the process of one document."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from itertools import zip_longest
from pathlib import Path
from tempfile import TemporaryDirectory

from google.protobuf.message import Message

from cisterna.contract.job_errors import to_message
from cisterna.errors import InvalidInputError
from cisterna.files.job_text import job_text
from cisterna.files.opening import is_model, jobs_in
from cisterna.files.request import MEDIA_TYPES, sheet_format
from cisterna.files.sheets.table import Table
from cisterna.files.sheets.writing import RowResult, write_rows
from cisterna.phrases import Phrase
from cisterna.service.store.contents import fingerprint
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.wording import check_language
from cisterna.wording.refusals import RefusalWording
from cisterna_gateway.helpers.parsing import parsed

_NOT_RUN = "the batch ended before this row was run"


def _read(data: bytes, _: bytes) -> Message:
    request = parsed(pb.ReadFileRequest, data)
    check_language(request.language)
    setup = request.setup if request.HasField("setup") else None
    if is_model(request.content):
        from cisterna.files.bim.importing import import_model

        return pb.ReadFileResponse(model=import_model(request.content, request.language, setup))
    if setup is not None:
        raise InvalidInputError.of("setup", "is only for an IFC or SAF model")
    found = jobs_in(request.content)
    if isinstance(found, Analysis):
        return pb.ReadFileResponse(analysis=found)
    answer = pb.ReadFileResponse()
    say = RefusalWording(request.language).refusal if request.language not in ("", "en") else str
    answer.sheet.remarks.extend(map(say, found.remarks()))
    for number, job in found.numbered_jobs():
        if isinstance(job, Analysis):
            answer.sheet.rows.add(number=number, analysis=job)
        else:
            answer.sheet.rows.add(number=number, error=to_message(job, request.language))
    return answer


def _job_file(file_format: str, analysis: bytes, _: bytes) -> Message:
    job = parsed(Analysis, analysis)
    size = job.ByteSize()
    job.DiscardUnknownFields()
    try:
        text = job_text(job, f".{file_format}")
    except KeyError:  # A number that is no value of its enum.
        text = ""
    if not text or job.ByteSize() != size:
        raise InvalidInputError.of("", "it has a field or a value that this version does not know")
    return pb.CreateJobFileResponse(content=text.encode(), media_type=MEDIA_TYPES[file_format])


def _schedule(file_format: str, analysis: bytes, solved: bytes) -> Message:
    from cisterna.files.sheets.schedule import require_bars, write_schedule
    from cisterna.report.words import Words

    job, result = Analysis.FromString(analysis), Result.FromString(solved)
    require_bars(result)
    content = _written(partial(write_schedule, job, result, Words.for_job(job)), file_format)
    return pb.CreateScheduleResponse(content=content, media_type=MEDIA_TYPES[file_format])


def _batch_sheet(data: bytes, stored: bytes) -> Message:
    """`stored` is a line with the fingerprints of the batch's items, and then `sheet_lines`."""
    request = parsed(pb.CreateBatchSheetRequest, data)
    table, file_format = Table(request.content), sheet_format(request.format)
    first, *lines = stored.splitlines()
    results = {position: RowResult(*result) for position, result in map(json.loads, lines)}
    rows = _matched(table, request.language, json.loads(first), results)
    content = _written(partial(write_rows, table, rows), file_format)
    return pb.CreateBatchSheetResponse(content=content, media_type=MEDIA_TYPES[file_format])


def _matched(
    table: Table, language: str, fingerprints: list[str], results: dict[int, RowResult]
) -> Iterator[RowResult]:
    """A verdict must never stand beside the values of another job."""
    jobs = (job for _, job in table.numbered_jobs())
    for position, (job, stored) in enumerate(zip_longest(jobs, fingerprints)):
        if isinstance(job, InvalidInputError):
            yield RowResult("", {}, {}, to_message(job).message)
            continue
        if job is not None:
            job.language = language or job.language
        if job is None or stored not in (None, fingerprint(job).hex()):
            raise InvalidInputError.of(
                "content",
                Phrase("is not the sheet that this batch ran; item {item} differs", item=position),
            )
        yield results.get(position) or RowResult(job.label, {}, {}, _NOT_RUN)


def _written(write: Callable[[Path], None], file_format: str) -> bytes:
    with TemporaryDirectory() as folder:
        write(out := Path(folder) / f"sheet.{file_format}")
        return out.read_bytes()


TASKS: dict[str, Callable[[bytes, bytes], Message]] = {
    "read": _read,
    "job.yaml": partial(_job_file, "yaml"),
    "job.json": partial(_job_file, "json"),
    "schedule.xlsx": partial(_schedule, "xlsx"),
    "schedule.csv": partial(_schedule, "csv"),
    "batch": _batch_sheet,
}
