"""`cisterna batch`: many jobs from a file, with results in the same order."""

import hashlib
import json
import sys
import uuid
from argparse import Namespace
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, suppress
from itertools import islice
from pathlib import Path

from google.protobuf.json_format import ParseDict
from tqdm import tqdm

from cisterna.cli.documents import require_readable
from cisterna.cli.terminal import EXIT_DOES_NOT_PASS, EXIT_JOB_AT_FAULT, printable
from cisterna.client.blocking import Client
from cisterna.client.channels import Credentials
from cisterna.client.local import run_locally
from cisterna.contract.job_errors import to_message
from cisterna.contract.outcomes import passes
from cisterna.errors import CisternaError, InvalidInputError, ServiceError
from cisterna.files.job_lines import Row, job_lines, read_line
from cisterna.files.json_text import to_json
from cisterna.files.sheets.cells import SHEET_SUFFIXES
from cisterna.files.sheets.table import Table
from cisterna.files.sheets.writing import write_results, write_template
from cisterna.notices import Notice
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import Job
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.wording import Wording

_MESSAGES_SHOWN = 50


def batch(arguments: Namespace) -> int:
    source, out, server = arguments.file, arguments.out, arguments.server
    if out.suffix.lower() not in (".jsonl", *SHEET_SUFFIXES):
        raise InvalidInputError.of("--out", "give a name that ends in .jsonl, .csv or .xlsx")
    if arguments.template:
        write_template(arguments.template, out)
        return 0
    if not source.is_file():  # It is read several times, which a pipe does not allow.
        raise InvalidInputError.of("", f"cannot read {source}: it is not a file")
    require_readable(source, out)
    table = Table(source) if source.suffix.lower() in SHEET_SUFFIXES else None
    total = table.count if table else sum(1 for _ in job_lines(source))
    if not total:
        raise InvalidInputError.of("", "the file holds no jobs")
    for remark in table.remarks() if table else ():
        print(printable(f"cisterna: {remark}"), file=sys.stderr)
    progress = _Progress(source, out, arguments.lang)
    lines = (read_line(*line) for line in islice(job_lines(source), progress.done, None))
    rows = table.jobs(progress.done) if table else lines
    with ExitStack() as stack:
        client = (
            stack.enter_context(Client(server, Credentials.from_environment())) if server else None
        )
        bar = stack.enter_context(
            tqdm(total=total, initial=progress.done, unit="job", disable=None)
        )
        results = stack.enter_context(progress.results.open("a", encoding="utf-8"))
        for place, job in _outcomes(rows, arguments.lang, client, progress):
            results.write(to_json(job, indent=None) + "\n")
            results.flush()
            progress.count(job.state == Job.STATE_SUCCEEDED, job.result.verdict)
            if job.state != Job.STATE_SUCCEEDED and progress.failed <= _MESSAGES_SHOWN:
                bar.write(
                    printable(f"cisterna: {place}: {job.error.message.replace(chr(10), '; ')}"),
                    sys.stderr,
                )
            bar.update()
        results.close()
        if progress.counted != total:
            raise CisternaError(
                f"only {progress.counted:,} of the {total:,} jobs have a result, so {out} is not "
                "written; run the command again to resume"
            )
        if out.suffix.lower() in SHEET_SUFFIXES:
            write_results(table, progress.results, out, arguments.lang)
            progress.results.unlink()
        else:
            progress.results.replace(out)
        progress.note.unlink()
        if client:
            with suppress(ServiceError):  # Left alone, it expires.
                client.delete_batch(client.create_batch(request_id=progress.request_id).id)
    return _conclude(progress, total, arguments.require_pass, Wording(arguments.lang))


def _conclude(progress: "_Progress", total: int, require_pass: bool, say: Wording) -> int:
    counts = Notice("command.batch", succeeded=total - progress.failed, failed=progress.failed)
    print(say(counts), file=sys.stderr)
    not_passing = progress.not_passing if require_pass else 0
    if not_passing:
        print(say(Notice("command.not_passing", count=not_passing)), file=sys.stderr)
    if progress.failed:
        return EXIT_JOB_AT_FAULT
    return EXIT_DOES_NOT_PASS if not_passing else 0


def _outcomes(
    rows: Iterable[Row], language: str, client: Client | None, progress: "_Progress"
) -> Iterator[tuple[str, Job]]:
    sent: deque[tuple[str, InvalidInputError | None]] = deque()

    def analyses() -> Iterator[Analysis]:
        for place, job in rows:
            # A row that cannot be read keeps its position with a blank.
            sent.append((place, None if isinstance(job, Analysis) else job))
            analysis = job if isinstance(job, Analysis) else Analysis()
            analysis.language = language or analysis.language
            yield analysis

    if client:
        jobs = client.run_batch(analyses(), request_id=progress.request_id, start=progress.done)
    else:
        jobs = run_locally(analyses(), progress.done)
    try:
        for job in jobs:
            place, unread = sent.popleft()
            if unread:
                job.error.CopyFrom(to_message(unread))
            yield place, job
    except ServiceError as error:
        if error.reason in ("REQUEST_ID_REUSED", "BATCH_CANCELLED"):
            progress.rename()  # Or running the command again would meet the same batch.
        raise


class _Progress:
    """Results gather beside the output, which is replaced only when they are whole."""

    def __init__(self, source: Path, out: Path, language: str) -> None:
        self.results = out.with_name(f"{out.name}.partial")
        self.note = out.with_name(f"{out.name}.resume")
        with source.open("rb") as file:
            # Results in another language are not resumed, so that a file holds only one.
            self._digest = hashlib.file_digest(file, "sha256").hexdigest() + language
        noted = self.note.read_text(encoding="utf-8").split() if self.note.exists() else []
        self.done = self.counted = self.failed = self.not_passing = 0
        if len(noted) == 2 and noted[0] == self._digest and self.results.exists():
            self.request_id = noted[1]
            self._count_whole_lines()
        else:
            self.results.write_bytes(b"")
            self.rename()

    def rename(self) -> None:
        self.request_id = uuid.uuid4().hex
        self.note.write_text(f"{self._digest} {self.request_id}\n", encoding="utf-8")

    def count(self, succeeded: bool, verdict: Verdict) -> None:
        self.counted += 1
        self.failed += not succeeded
        self.not_passing += succeeded and not passes(verdict)

    def _count_whole_lines(self) -> None:
        with self.results.open("r+b") as file:
            size = 0
            for line in file:
                if line.endswith(b"\n"):
                    size, self.done = size + len(line), self.done + 1
                    job = json.loads(line)
                    verdict = ParseDict(job.get("result", {}).get("verdict", {}), Verdict())
                    self.count(job["state"] == "STATE_SUCCEEDED", verdict)
            file.truncate(size)
