"""A result as a verdict and a few tables, in the report's words. Nothing is solved or drawn."""

from itertools import chain

from cisterna.analyses import runner
from cisterna.analyses.registry import load_tables
from cisterna.contract import outcomes
from cisterna.report import assumptions, bars, checks, member_bars, quantities, sizes
from cisterna.report.blocks import Calculation, Checked, Topics
from cisterna.report.first_page import NO_DESIGN, mesh_error
from cisterna.report.request import lacks_design
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.overview_pb2 import Overview
from cisterna.views import findings
from cisterna.views.sizing import search_in
from cisterna.views.topics import moved_forward, topic

_TITLES = {
    "checks": "Governing checks",
    "results": "Results",
    "hand_method": "Hand method",
    "stability": "Stability",
    "bars": "Bars",
    "members": "Members",
    "prestress": "Prestress",
    "quantities": "Quantities",
    "sizes": "Sizes",
}


def overview_of(analysis: Analysis, result: Result, say: Words | None = None) -> Overview:
    """`result` is that of `with_details(analysis)`."""
    say, read = say or Words.for_job(analysis), runner.describe(analysis)
    own, given, verdict = load_tables(read.kind), getattr(analysis, read.kind), result.verdict
    calculation = Calculation(given, read.job, getattr(result, read.kind))
    checked, of_model = own.checked(say, calculation), list(own.assumptions(calculation))
    assumed = assumptions.assumed(say, of_model, own.partial_factors(calculation), result)
    assumed_texts = [one.text for one in assumed]

    blocks = {**_of_every_kind(say, result, checked), **own.topics(say, calculation)}
    conventions = [say.wording(one) for one in of_model if one in assumptions.CONVENTIONS]
    blocks["results"] = chain(conventions, blocks["results"])
    topics = (
        topic(say, name, say(title, "chapter"), blocks.get(name, ()))
        for name, title in _TITLES.items()
    )
    return Overview(
        outcome=verdict.outcome,
        statement=say.verdict(verdict),
        # A pass of stability alone must not be read as one of the concrete.
        caveat=say(NO_DESIGN) if lacks_design(analysis) else "",
        utilisation=f"{say.percent(verdict.utilisation)} %" if verdict.utilisation else "",
        governs=findings.what_governs(say, result),
        advice=findings.what_would_help(say, result),
        failures=findings.remarks(say, verdict.failures, "check"),
        missing=findings.remarks(say, verdict.missing, "check"),
        warnings=findings.remarks(say, findings.other_warnings(result), "code"),
        assumptions=Overview.Remarks(
            texts=assumed_texts[: findings.MOST_REMARKS], total=len(assumed_texts)
        ),
        mesh_error=mesh_error(say, checked.mesh) if checked.mesh.elements else "",
        never_checked=" ".join(outcomes.never_checked(verdict, say.wording)),
        topics=(one for one in topics if one.tables or one.notes),
        search=search_in(say, read.kind, given, result),
    )


def _of_every_kind(say: Words, result: Result, checked: Checked) -> Topics:
    design = checked.design
    governing = checks.governing_table(say, checks.telling_checks(result), design.standard)
    return {
        "checks": [moved_forward(governing, say.field("used_percent"))],
        "stability": [checks.stability_table(say, checked.stability)],
        "bars": [bars.faces_table(say, design), *bars.struts_and_punching(say, design)],
        "members": chain(
            member_bars.worst_members(say, design.members),
            member_bars.every_member(say, design.members),
        ),
        "quantities": quantities.design_quantities(say, design),
        "sizes": chain(
            sizes.chosen_size(say, design, "The size that this result is for"),
            sizes.runners_up(say, design),
        ),
    }
