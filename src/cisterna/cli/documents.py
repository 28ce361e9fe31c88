"""The commands that make documents: run, report, export, expand and examples."""

import sys
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from cisterna import api
from cisterna.cli.tables import render
from cisterna.cli.terminal import EXIT_DOES_NOT_PASS, printable
from cisterna.cli.verdicts import verdict_lines, warning_lines
from cisterna.contract.outcomes import passes
from cisterna.errors import InvalidInputError
from cisterna.files.examples import write_examples
from cisterna.files.job_text import job_text
from cisterna.files.json_text import to_json
from cisterna.files.text import read_bytes
from cisterna.report.request import with_details
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.wording import Wording

if TYPE_CHECKING:
    from cisterna.client.blocking import Client

LARGEST_MODEL = 256 * 2**20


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


def _load(arguments: Namespace) -> Analysis:
    require_readable(arguments.file, getattr(arguments, "out", None))
    _refuse_model(arguments.file)
    analysis = api.load(arguments.file)
    analysis.language = arguments.lang or analysis.language
    return analysis


def _solve(analysis: Analysis, server: str | None) -> Result:
    if server is None:
        return api.run(analysis)
    with connect(server) as client:
        return client.run(analysis)


def run(arguments: Namespace) -> int:
    analysis = _load(arguments)
    result = _solve(analysis, arguments.server)
    print(to_json(result) if arguments.json else render(result, analysis.language))
    return EXIT_DOES_NOT_PASS if arguments.require_pass and not passes(result.verdict) else 0


def report(arguments: Namespace) -> None:
    analysis = _load(arguments)
    if arguments.server:
        with connect(arguments.server) as client:
            html = client.create_report(analysis)
    else:
        from cisterna.report.page import render_report

        html = render_report(analysis, api.run(with_details(analysis)))
    arguments.out.write_text(html, encoding="utf-8")


def export(arguments: Namespace) -> None:
    analysis, suffix = _load(arguments), arguments.out.suffix.lower()
    if (suffix, bool(arguments.model)) not in ((".ifc", True), (".vtu", False)):
        raise InvalidInputError.of("--out", "give a .vtu file, or an .ifc file with --model")
    if suffix == ".vtu":
        from cisterna.files.vtu import to_vtu

        result = _solve_aloud(with_details(analysis), arguments.server)
        arguments.out.write_bytes(to_vtu(result))
    else:
        from cisterna.files.bim.ifc.export import with_results

        require_readable(arguments.model, arguments.out)
        result = _solve_aloud(analysis, arguments.server)
        text = with_results(read_bytes(arguments.model, LARGEST_MODEL), analysis, result)
        arguments.out.write_text(text, encoding="utf-8")


def _solve_aloud(analysis: Analysis, server: str | None) -> Result:
    """Says the warnings and the verdict at once, since they may be why nothing can be written."""
    result, say = _solve(analysis, server), Wording(analysis.language)
    for line in (*warning_lines(result, say), *verdict_lines(result.verdict, say)):
        print(printable(line), file=sys.stderr)
    return result


def expand(arguments: Namespace) -> None:
    out = arguments.out
    text = job_text(api.write_out(_load(arguments)), out.suffix.lower())
    # It is written to be edited.
    if out.exists() and not arguments.force and out.read_bytes() != text.encode():
        raise InvalidInputError.of("--out", f"{out} exists and differs; give --force to replace it")
    out.write_bytes(text.encode())


def examples(arguments: Namespace) -> None:
    for path in write_examples(arguments.folder):
        print(printable(str(path)))
