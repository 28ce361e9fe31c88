"""`cisterna drawings`."""

from argparse import Namespace

from cisterna import api
from cisterna.cli.documents import connect, load_job
from cisterna.cli.progress import showing_progress
from cisterna.drawings.request import MEDIA_TYPES, check_options, for_drawings
from cisterna.errors import InvalidInputError
from cisterna.notices import Term
from cisterna.v1.analysis_pb2 import Analysis


def drawings(arguments: Namespace) -> None:
    out, paper = arguments.out, arguments.paper
    if (file_format := out.suffix.lower()[1:]) not in MEDIA_TYPES:
        raise InvalidInputError.of("--out", "must end in .dxf, .pdf or .svg")
    if not out.parent.is_dir():
        raise InvalidInputError.of("--out", f"there is no folder {out.parent}")
    check_options(file_format, paper)
    analysis = for_drawings(load_job(arguments))
    with showing_progress(analysis.language, Term("computing")):
        content = _made(analysis, file_format, paper, arguments.server)
    out.write_bytes(content)


def _made(analysis: Analysis, file_format: str, paper: str, server: str | None) -> bytes:
    if server:
        with connect(server) as client:
            return client.create_drawings(analysis, format=file_format, paper=paper)
    from cisterna.drawings.sheets import render_drawings

    return render_drawings(analysis, api.run(analysis), file_format, paper)
