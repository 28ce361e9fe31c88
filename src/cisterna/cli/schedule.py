"""The command that writes a bending schedule."""

import sys
from argparse import Namespace

from cisterna.cli.documents import load_job, solve
from cisterna.cli.terminal import printable
from cisterna.cli.verdicts import verdict_lines
from cisterna.errors import InvalidInputError
from cisterna.files.request import require_design
from cisterna.files.sheets.cells import SHEET_SUFFIXES
from cisterna.files.sheets.schedule import require_bars, write_schedule
from cisterna.report.words import Words


def schedule(arguments: Namespace) -> None:
    analysis = load_job(arguments)
    if arguments.out.suffix.lower() not in SHEET_SUFFIXES:
        raise InvalidInputError.of("--out", f"give a name that ends in {', '.join(SHEET_SUFFIXES)}")
    require_design(analysis)
    result, say = solve(analysis, arguments.server), Words.for_job(analysis)
    require_bars(result)
    for line in verdict_lines(result.verdict, say.wording):
        print(printable(line), file=sys.stderr)
    write_schedule(analysis, result, say, arguments.out)
