"""The command that writes a job or its results for another program."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from contextlib import AbstractContextManager

from cisterna.cli.documents import load_job, require_readable, solve
from cisterna.cli.progress import showing_progress
from cisterna.cli.terminal import printable
from cisterna.cli.verdicts import verdict_lines, warning_lines
from cisterna.errors import InvalidInputError
from cisterna.files.text import LARGEST_MODEL, read_bytes
from cisterna.notices import Term
from cisterna.report.request import with_fields
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.wording import Wording


def export(arguments: Namespace) -> None:
    analysis, suffix = load_job(arguments), arguments.out.suffix.lower()
    writers = {(".ifc", True): _ifc, (".vtu", False): _vtu, (".xlsx", False): _saf}
    if (write := writers.get((suffix, bool(arguments.model)))) is None:
        raise InvalidInputError.of(
            "--out", "give a .vtu file, an .xlsx file for SAF, or an .ifc file with --model"
        )
    arguments.out.write_bytes(write(analysis, arguments))


def _vtu(analysis: Analysis, arguments: Namespace) -> bytes:
    from cisterna.files.vtu import to_vtu

    result = solve(with_fields(analysis), arguments.server)
    _announce(result, analysis)
    with _writing(analysis):
        return to_vtu(result)


def _ifc(analysis: Analysis, arguments: Namespace) -> bytes:
    from cisterna.files.bim.comparing import hold_to_model
    from cisterna.files.bim.ifc.export import with_results

    require_readable(arguments.model, arguments.out)
    content = read_bytes(arguments.model, LARGEST_MODEL)
    result = solve(analysis, arguments.server)
    with showing_progress(analysis.language, Term("importing")):
        hold_to_model(result, analysis, content)
    _announce(result, analysis)
    with _writing(analysis):
        return with_results(content, analysis, result).encode()


def _saf(analysis: Analysis, _: Namespace) -> bytes:
    from cisterna.files.bim.saf.export import to_saf

    say = Wording(analysis.language)
    with _writing(analysis):
        content, notes = to_saf(analysis, say)
    _say(f"{note.code}: {say(note)}" for note in notes)
    return content


def _writing(analysis: Analysis) -> AbstractContextManager[None]:
    return showing_progress(analysis.language, Term("writing"))


def _announce(result: Result, analysis: Analysis) -> None:
    """Before anything is written, since the warnings and the verdict may be why nothing can be."""
    say = Wording(analysis.language)
    _say([*warning_lines(result, say), *verdict_lines(result.verdict, say)])


def _say(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line), file=sys.stderr)
