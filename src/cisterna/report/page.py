"""Putting the report together."""

from collections.abc import Iterable
from itertools import chain

import matplotlib
from jinja2 import Environment, PackageLoader, StrictUndefined

from cisterna.analyses import runner
from cisterna.analyses.results import part, verdict
from cisterna.analyses.shared.sizing import as_sized
from cisterna.limits import Limits
from cisterna.report import assumptions, checks, inputs, loads, pictures, results
from cisterna.report.blocks import Block
from cisterna.report.canvas import STYLE
from cisterna.report.request import check_language
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis, Result

_VERDICTS = {
    True: "Every check that was made passes.",
    False: "At least one check fails.",
    None: "Analysis only: no check was asked for.",
}
_FAILURES_SHOWN = 12


def render_report(analysis: Analysis, result: Result, language: str) -> str:
    """`result` is that of `with_details(analysis)`."""
    check_language(language)
    return render_in(Words(language), analysis, result)


def render_in(say: Words, analysis: Analysis, result: Result) -> str:
    accepted, design = runner.validate(analysis, Limits.from_environment()), part(result, "design")
    kind, job = accepted.kind, as_sized(accepted.job, design and design.sized)
    say.engine_names = kind != "shell"
    sections: dict[str, Iterable[Block]] = {
        "Inputs": inputs.inputs(say, analysis, accepted),
        "Assumptions": assumptions.assumptions(say, result),
        "Loads": chain(
            loads.loads(say, analysis, kind, job), pictures.load_pictures(say, result, job)
        ),
        "Results": chain(
            results.results(say, result), pictures.result_pictures(say, analysis, result, job)
        ),
        "Checks": chain(pictures.design_picture(say, result), checks.checks(say, result)),
        "Quantities": checks.quantities(say, result),
    }
    with matplotlib.rc_context(STYLE):
        filled = {title: list(blocks) for title, blocks in sections.items()}
    warnings: dict[str, list[str]] = {}
    for warning in result.warnings:
        warnings.setdefault(warning.code, []).append(warning.message)
    loader = PackageLoader("cisterna.report", ".")
    template = Environment(loader=loader, autoescape=True, undefined=StrictUndefined).get_template(
        "page.html"
    )
    passes = verdict(result)
    return template.render(
        say=say,
        label=analysis.label,
        kind=say(kind.replace("_", " ")),
        passes=passes,
        verdict=say(_VERDICTS[passes]),
        design=design,
        failures=design.failures[:_FAILURES_SHOWN] if design else [],
        warnings=warnings,
        sections={say(title): blocks for title, blocks in filled.items() if blocks},
        version=result.engine_version,
    )
