"""Putting the report together."""

from collections.abc import Iterable

import matplotlib
from jinja2 import Environment, PackageLoader, StrictUndefined

from cisterna.analyses import runner
from cisterna.analyses.registry import load_chapters
from cisterna.contract import outcomes
from cisterna.limits import Limits
from cisterna.report.assumptions import assumptions
from cisterna.report.blocks import Block, Calculation, ReportTable
from cisterna.report.canvas import STYLE
from cisterna.report.inputs import inputs
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis, Result


def render_report(analysis: Analysis, result: Result, language: str = "") -> str:
    """`result` is that of `with_details(analysis, language)`."""
    return render_in(Words(language or analysis.language), analysis, result)


def render_in(say: Words, analysis: Analysis, result: Result) -> str:
    accepted = runner.validate(analysis, Limits.from_environment())
    with matplotlib.rc_context(STYLE):
        sections = {
            say(title): filled
            for title, blocks in _sections(say, analysis, accepted, result).items()
            if (filled := [block for block in blocks if not _is_empty(block)])
        }
    verdict = result.verdict
    failures = outcomes.shortened([*map(say.message, verdict.failures)], say.wording)
    missing = [*map(say.message, verdict.missing)]
    warnings: dict[str, list[str]] = {}
    for warning in result.warnings:
        if (message := say.message(warning)) not in (*failures, *missing):
            warnings.setdefault(warning.code, []).append(message)
    loader = PackageLoader("cisterna.report", ".")
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined)
    return environment.get_template("page.html").render(
        say=say,
        label=analysis.label,
        kind=say(accepted.kind.replace("_", " ")),
        outcome=outcomes.outcome_name(verdict),
        verdict=outcomes.statement(verdict, say.wording),
        failures=failures,
        missing=missing,
        warnings=warnings,
        sections=sections,
        version=result.engine_version,
    )


def _sections(
    say: Words, analysis: Analysis, accepted: runner.Accepted, result: Result
) -> dict[str, Iterable[Block]]:
    kind, chapters = accepted.kind, load_chapters(accepted.kind)
    say.engine_names = not chapters.USER_GIVES_NAMES
    calculation = Calculation(getattr(analysis, kind), accepted.job, getattr(result, kind))
    factors = chapters.partial_factors(calculation)
    return {
        "Inputs": inputs(say, analysis, accepted),
        "Assumptions": assumptions(say, chapters.assumptions(calculation), factors, result),
        "Loads": chapters.loads(say, calculation),
        "Results": chapters.results(say, calculation),
        "Checks": chapters.checks(say, calculation),
        "Quantities": chapters.quantities(say, calculation),
    }


def _is_empty(block: Block) -> bool:
    return isinstance(block, ReportTable) and not block.rows
