"""`cisterna drawings`."""

from argparse import Namespace

from cisterna import api
from cisterna.cli.documents import connect, load_job
from cisterna.drawings.request import MEDIA_TYPES, check_options, for_drawings
from cisterna.errors import InvalidInputError


def drawings(arguments: Namespace) -> None:
    out, paper = arguments.out, arguments.paper
    if (file_format := out.suffix.lower()[1:]) not in MEDIA_TYPES:
        raise InvalidInputError.of("--out", "must end in .dxf, .pdf or .svg")
    if not out.parent.is_dir():
        raise InvalidInputError.of("--out", f"there is no folder {out.parent}")
    check_options(file_format, paper)
    analysis = for_drawings(load_job(arguments))
    if arguments.server:
        with connect(arguments.server) as client:
            content = client.create_drawings(analysis, format=file_format, paper=paper)
    else:
        from cisterna.drawings.sheets import render_drawings

        content = render_drawings(analysis, api.run(analysis), file_format, paper)
    out.write_bytes(content)
