"""The process that makes one document: messages on standard input, the answer on output."""

import os
import sys

from google.protobuf.message import Message

from cisterna.contract.job_errors import to_message
from cisterna.contract.languages import language_in
from cisterna.errors import JobError, ServiceError
from cisterna.service.machine import give_way
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna_gateway.helpers.parsing import parsed

EXIT_REFUSED = 3
_REQUESTS: dict[str, type[Message]] = {
    "import": pb.ImportModelRequest,
    "files:read": pb.ReadFileRequest,
    "files:batch": pb.CreateBatchSheetRequest,
}
"""What a task is given first, where that is not an analysis."""


def _make(task: str, first: bytes, rest: bytes) -> Message:
    if task.startswith("drawings:"):
        from cisterna.drawings.request import DEFAULT_FORMAT, MEDIA_TYPES
        from cisterna.drawings.sheets import render_drawings

        _, form, paper = task.split(":")
        file = render_drawings(Analysis.FromString(first), Result.FromString(rest), form, paper)
        return pb.CreateDrawingsResponse(
            content=file, media_type=MEDIA_TYPES[form or DEFAULT_FORMAT]
        )
    if task.startswith("view:"):
        from cisterna_gateway.helpers.views import view

        length = int(task.partition(":")[2])
        return pb.CreateViewResponse.FromString(view(first[length:], rest, first[:length].decode()))
    if task.startswith("files:"):
        from cisterna_gateway.helpers import files

        return files.TASKS[task.partition(":")[2]](first, rest)
    if task == "import":
        from cisterna.files.bim.importing import import_model

        model = parsed(pb.ImportModelRequest, first)
        setup = model.setup if model.HasField("setup") else None
        return import_model(model.content, model.language, setup)
    from cisterna.report.page import render_pdf, render_report

    analysis, result = Analysis.FromString(first), Result.FromString(rest)
    if task == "report.pdf":
        return pb.CreateReportResponse(pdf=render_pdf(analysis, result))
    return pb.CreateReportResponse(html=render_report(analysis, result))


def main(task: str, split: str) -> int:
    give_way()
    data = sys.stdin.buffer.read()
    with os.fdopen(os.dup(1), "wb") as answer:
        os.dup2(2, 1)  # Libraries may print.
        try:
            answer.write(_make(task, data[: int(split)], data[int(split) :]).SerializeToString())
        except (JobError, ServiceError) as error:
            first = _REQUESTS.get(task, Analysis)
            language = language_in(first.DESCRIPTOR, data, 0, int(split))
            answer.write(to_message(error, language).SerializeToString())
            return EXIT_REFUSED
    return 0


if __name__ == "__main__":
    raise SystemExit(main(*sys.argv[1:]))
