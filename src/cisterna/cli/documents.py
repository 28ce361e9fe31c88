"""The commands that make documents: run, report, import, export and examples."""

import sys
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from google.protobuf.json_format import MessageToJson

from cisterna import api
from cisterna.cli.tables import render
from cisterna.cli.terminal import printable
from cisterna.errors import InvalidInputError
from cisterna.files.examples import write_examples
from cisterna.files.json_text import to_json
from cisterna.files.text import read_bytes
from cisterna.report.request import with_details
from cisterna.v1.analysis_pb2 import Analysis, Result

if TYPE_CHECKING:
    from cisterna.client.blocking import Client

_LARGEST_MODEL = 256 * 2**20


def require_readable(source: Path, out: Path | None = None) -> None:
    try:
        if not source.is_fifo():  # A pipe can be opened only once.
            source.open("rb").close()
    except OSError as error:
        raise InvalidInputError.of("", f"cannot read {source}: {error.strerror}") from None
    if out and out.exists() and out.samefile(source):
        raise InvalidInputError.of("--out", "is the input file itself")


def _client(address: str) -> "Client":
    from cisterna.client.blocking import Client
    from cisterna.client.channels import Credentials

    return Client(address, Credentials.from_environment())


def _load(arguments: Namespace) -> Analysis:
    require_readable(arguments.file, getattr(arguments, "out", None))
    return api.load(arguments.file)


def _solve(analysis: Analysis, server: str | None) -> Result:
    if server is None:
        return api.run(analysis)
    with _client(server) as client:
        return client.run(analysis)


def run(arguments: Namespace) -> None:
    result = _solve(_load(arguments), arguments.server)
    print(to_json(result) if arguments.json else render(result))


def report(arguments: Namespace) -> None:
    analysis = _load(arguments)
    if arguments.server:
        with _client(arguments.server) as client:
            html = client.create_report(analysis, language=arguments.lang)
    else:
        from cisterna.report.page import render_report

        html = render_report(analysis, api.run(with_details(analysis)), arguments.lang)
    arguments.out.write_text(html, encoding="utf-8")


def import_model(arguments: Namespace) -> None:
    require_readable(arguments.file, arguments.out)
    content = read_bytes(arguments.file, _LARGEST_MODEL)
    if arguments.server:
        with _client(arguments.server) as client:
            imported = client.import_model(content)
    else:
        from cisterna.files.bim import importing

        imported = importing.import_model(content)
    text = MessageToJson(imported.analysis, preserving_proto_field_name=True, ensure_ascii=False)
    arguments.out.write_text(text + "\n", encoding="utf-8")
    for note in imported.notes:
        print(printable(f"{note.code} {note.name}: {note.message}"), file=sys.stderr)
    print(f"{len(imported.analysis.shell.panels)} panels, {len(imported.notes)} notes")


def export(arguments: Namespace) -> None:
    analysis, suffix = _load(arguments), arguments.out.suffix.lower()
    if (suffix, bool(arguments.model)) not in ((".ifc", True), (".vtu", False)):
        raise InvalidInputError.of("--out", "give a .vtu file, or an .ifc file with --model")
    if suffix == ".vtu":
        from cisterna.files.vtu import to_vtu

        result = _solve(with_details(analysis), arguments.server)
        arguments.out.write_bytes(to_vtu(result))
    else:
        from cisterna.files.bim.ifc_export import with_results

        require_readable(arguments.model, arguments.out)
        result = _solve(analysis, arguments.server)
        text = with_results(read_bytes(arguments.model, _LARGEST_MODEL), analysis, result)
        arguments.out.write_text(text, encoding="utf-8")
    for warning in result.warnings:
        print(printable(f"WARNING {warning.code}: {warning.message}"), file=sys.stderr)


def examples(arguments: Namespace) -> None:
    for path in write_examples(arguments.folder):
        print(printable(str(path)))
