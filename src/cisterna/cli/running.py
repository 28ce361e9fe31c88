"""The command that runs one job and prints its result."""

from argparse import Namespace
from contextlib import suppress

from cisterna.analyses.results import design_of
from cisterna.cli.documents import load_job, solve
from cisterna.cli.summary import summarise
from cisterna.cli.tables import render
from cisterna.cli.terminal import EXIT_DOES_NOT_PASS
from cisterna.contract.outcomes import passes
from cisterna.errors import InvalidInputError
from cisterna.files.json_text import to_json
from cisterna.report.request import has_design
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis, Result


def run(arguments: Namespace) -> int:
    analysis = load_job(arguments)
    is_short = has_design(analysis) and not (arguments.json or arguments.full)
    result = (_with_what_governs if is_short else solve)(analysis, arguments.server)
    if arguments.json:
        print(to_json(result))
    elif is_short and result.governing_checks and design_of(result).standard:
        print(summarise(result, Words.for_job(analysis)))
    else:
        print(render(result, analysis.language))
    return EXIT_DOES_NOT_PASS if arguments.require_pass and not passes(result.verdict) else 0


def _with_what_governs(analysis: Analysis, server: str | None) -> Result:
    asking = Analysis()
    asking.CopyFrom(analysis)
    asking.include_governing_checks = True
    if server is None:
        return solve(asking, None)
    # A gateway of 0.1.0 refuses that field. Any other refusal comes again without it.
    with suppress(InvalidInputError):
        return solve(asking, server)
    return solve(analysis, server)
