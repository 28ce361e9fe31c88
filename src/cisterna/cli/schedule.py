"""The command that writes a bending schedule."""

import sys
from argparse import Namespace

from cisterna.cli.documents import load_job, solve, words_for
from cisterna.cli.terminal import printable
from cisterna.cli.verdicts import verdict_lines
from cisterna.errors import InvalidInputError
from cisterna.files.sheets.cells import SHEET_SUFFIXES
from cisterna.files.sheets.schedule import write_schedule


def schedule(arguments: Namespace) -> None:
    analysis = load_job(arguments)
    if arguments.out.suffix.lower() not in SHEET_SUFFIXES:
        raise InvalidInputError.of("--out", f"give a name that ends in {', '.join(SHEET_SUFFIXES)}")
    require_design(analysis)
    result, say = solve(analysis, arguments.server), words_for(analysis)
    for line in verdict_lines(result.verdict, say.wording):
        print(printable(line), file=sys.stderr)
    write_schedule(analysis, result, say, arguments.out)
