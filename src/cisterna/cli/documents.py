"""The commands that make documents: report, expand and examples."""

import sys
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from cisterna import api
from cisterna.cli.progress import show_remote, showing_progress
from cisterna.cli.terminal import printable
from cisterna.errors import InvalidInputError
from cisterna.files.examples import write_examples
from cisterna.files.job_text import job_text
from cisterna.notices import Term
from cisterna.report.request import with_details
from cisterna.v1.analysis_pb2 import Analysis, Result

if TYPE_CHECKING:
    from cisterna.client.blocking import Client


def require_readable(source: Path, out: Path | None = None) -> None:
    try:
        if not source.is_fifo():  # A pipe can be opened only once.
            source.open("rb").close()
    except OSError as error:
        raise InvalidInputError.of("", f"cannot read {source}: {error.strerror}") from None
    if out and out.exists() and out.samefile(source):
        raise InvalidInputError.of("--out", "is the input file itself")


def connect(address: str) -> "Client":
    from cisterna.client.blocking import Client
    from cisterna.client.channels import Credentials

    return Client(address, Credentials.from_environment())


def _refuse_model(path: Path) -> None:
    if not path.is_file():  # A pipe can be read only once.
        return
    with path.open("rb") as file:
        start = file.read(200)
    text = start.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if text.startswith(b"ISO-10303-21") or start.startswith(b"PK\x03\x04"):
        sheet = ", or `cisterna batch` for a sheet of jobs" * (path.suffix.lower() == ".xlsx")
        raise InvalidInputError.of(
            "",
            f"{path} is not a job; import a model first, with "
            f"`cisterna import {path} --out JOB.yaml`{sheet}",
        )


def load_job(arguments: Namespace) -> Analysis:
    require_readable(arguments.file, getattr(arguments, "out", None))
    _refuse_model(arguments.file)
    analysis = api.load(arguments.file)
    analysis.language = arguments.lang or analysis.language
    return analysis


def solve(analysis: Analysis, server: str | None) -> Result:
    with showing_progress(analysis.language, Term("computing")):
        if server is None:
            return api.run(analysis)
        with connect(server) as client:
            return client.run(analysis, on_progress=show_remote if sys.stderr.isatty() else None)


def report(arguments: Namespace) -> None:
    analysis, is_pdf = load_job(arguments), arguments.out.suffix.lower() == ".pdf"
    language = analysis.language
    if arguments.server:
        with showing_progress(language, Term("computing")), connect(arguments.server) as client:
            made = (
                client.create_report(analysis, format="pdf")
                if is_pdf
                else client.create_report(analysis)
            )
    else:
        result = solve(with_details(analysis), None)
        with showing_progress(language, Term("writing")):
            from cisterna.report.page import render_pdf, render_report

            made = render_pdf(analysis, result) if is_pdf else render_report(analysis, result)
    arguments.out.write_bytes(made.encode() if isinstance(made, str) else made)


def expand(arguments: Namespace) -> None:
    out = arguments.out
    text = job_text(api.write_out(load_job(arguments)), out.suffix.lower())
    # It is written to be edited.
    if out.exists() and not arguments.force and out.read_bytes() != text.encode():
        raise InvalidInputError.of("--out", f"{out} exists and differs; give --force to replace it")
    out.write_bytes(text.encode())


def examples(arguments: Namespace) -> None:
    for path in write_examples(arguments.folder):
        print(printable(str(path)))
