"""Putting the report together from a job and its result. Nothing is solved, meshed or designed."""

from collections.abc import Iterable, Sequence
from itertools import chain
from string import ascii_uppercase

import matplotlib

from cisterna.analyses import runner
from cisterna.analyses.registry import load_chapters, load_tables
from cisterna.analyses.shared.sizing.entry import given_as_sized
from cisterna.contract import outcomes
from cisterna.report import assumptions, bars, checks, inputs, member_bars, quantities, sizes
from cisterna.report.blocks import Block, Calculation, ReportChapter, ReportDocument, filled
from cisterna.report.canvas import STYLE
from cisterna.report.first_page import first_page
from cisterna.report.request import job_digest, lacks_design, with_details
from cisterna.report.section_picture import heaviest_section
from cisterna.report.words import Words, names_in
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.design_pb2 import AppliedFactor

_Contents = dict[str, Iterable[Block]]
"""The blocks under each title."""


def compose(say: Words, analysis: Analysis, result: Result) -> ReportDocument:
    """`result` is that of `with_details(analysis, say.language)`."""
    with matplotlib.rc_context(STYLE):
        return _compose(say, with_details(analysis), result)


def _compose(say: Words, analysis: Analysis, result: Result) -> ReportDocument:
    read = runner.describe(analysis)
    own, given = load_chapters(read.kind), getattr(analysis, read.kind)
    tables = load_tables(read.kind)
    say.keep(names_in(given))
    calculation = Calculation(given, read.job, getattr(result, read.kind))
    checked, factors = tables.checked(say, calculation), tables.partial_factors(calculation)
    design, of_model = checked.design, list(tables.assumptions(calculation))
    assumed = list(assumptions.assumed(say, of_model, factors, result))
    heading = [analysis.label, *names_in(analysis.title_block)]
    summary = first_page(say, result, checked, assumed, lacks_design(analysis), heading)

    conventions = [say.wording(one) for one in of_model if one in assumptions.CONVENTIONS]
    as_designed = given_as_sized(given, read.job, calculation.found)
    body: _Contents = {
        "The structure": chain(
            own.structure(say, calculation),
            sizes.chosen_size(say, design),
            [inputs.main_inputs(say, as_designed), inputs.parts_table(say, given, design.placing)],
            sizes.runners_up(say, design),
        ),
        "Loads and combinations": chain(
            own.loads(say, calculation),
            [assumptions.factors_table(say, factors)],
            [assumptions.combinations_table(say, design.combinations)],
        ),
        "Results": chain(conventions, own.results(say, calculation)),
        "Bars of walls and slabs": chain(
            [bars.faces_table(say, design)],
            [heaviest_section(say, design.zones)] if design.zones else [],
            bars.struts_and_punching(say, design),
        ),
        "Members": member_bars.worst_members(say, design.members),
        "Stability": [checks.stability_table(say, checked.stability)],
        "Quantities": quantities.design_quantities(say, design),
    }
    appendices: _Contents = {
        "The first page's lists in full": summary.overflow,
        "Inputs and defaults": inputs.all_inputs(say, given, read.defaults),
        "Results of every case": own.every_case(say, calculation),
        "Bars in detail": chain(
            bars.bars_by_zone(say, design), member_bars.every_member(say, design.members)
        ),
        "Worked checks": checks.worked_checks(say, checked, result.governing_checks),
        "Bending schedule": quantities.bending_schedule(say, design),
    }

    kind, block, report = (
        say(read.kind.replace("_", " ")),
        analysis.title_block,
        say("Calculation report"),
    )
    title = analysis.label or kind.capitalize()
    revision = block.revision and f"{say('Revision', 'title')} {block.revision}"
    return ReportDocument(
        say=say,
        title=title,
        subtitle=f"{report} · {kind}",
        identity={
            say(name.capitalize(), "title"): getattr(block, name)
            for name in ("project", "client", "revision", "date")
        },
        signers={say("Author", "title"): block.author, say("Checker", "title"): block.checker},
        provenance={
            say("Standard"): design.standard or _standard_of(factors),
            say("Computed by Cisterna"): result.engine_version,
            say("Digest of the job"): job_digest(analysis),
        },
        running_head=" · ".join(filter(None, (report, revision, block.project or title))),
        outcome=outcomes.outcome_name(result.verdict),
        verdict=say.verdict(result.verdict),
        summary=filled(summary.blocks),
        chapters=_numbered(say, body, appendices),
        closing=say(
            "An engineer must check the model and the warnings before using these results."
        ),
    )


def _standard_of(factors: Sequence[AppliedFactor]) -> str:
    """As the clauses of its partial factors name it."""
    return next((factor.clause.partition(",")[0] for factor in factors if not factor.given), "–")


def _numbered(say: Words, body: _Contents, appendices: _Contents) -> list[ReportChapter]:
    """A chapter with nothing in it is left out, and takes no number."""
    main, further = (
        [(say(title, "chapter"), own) for title, blocks in part.items() if (own := filled(blocks))]
        for part in (body, appendices)
    )
    return [
        ReportChapter(f"chapter-{number}", f"{number}. {title}", blocks)
        for number, (title, blocks) in enumerate(main, 1)
    ] + [
        ReportChapter(f"appendix-{letter}", f"{say('Appendix')} {letter}. {title}", blocks)
        for letter, (title, blocks) in zip(ascii_uppercase, further, strict=False)
    ]
