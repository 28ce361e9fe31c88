"""Each block of a report as what reportlab lays down a page."""

import io
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from reportlab.lib.units import inch, mm
from reportlab.platypus import CondPageBreak, Flowable, HRFlowable, Image, Spacer, Table

from cisterna.report.blocks import (
    Block,
    Picture,
    RemarkList,
    ReportDocument,
    ReportTable,
    WorkedCheck,
)
from cisterna.report.canvas import as_png
from cisterna.report.pdf import text
from cisterna.report.pdf.tables import pdf_table
from cisterna.report.pdf.text import TEXT_WIDTH, bold, markup, paragraph, quiet
from cisterna.report.typeface import REGULAR

_BODY, _SMALL, _CODE = 7.8, 6.8, 5.2
_TABLE_KEPT_WHOLE = 55 * mm
_START = 25 * mm
"""Of a block, which must fit under its caption or heading."""
_LETTERS_IN_A_SHARE = 12
_WHOLE = (0, 0), (-1, -1)


def room_for(block: Block) -> float:
    """How much of the page must be left, for the block to start on it."""
    if isinstance(block, Picture):
        return _picture_height(block) + 9 * mm
    if isinstance(block, ReportTable):
        estimate = 18 * mm + 4 * mm * len(block.rows)
        return estimate if estimate < _TABLE_KEPT_WHOLE else _START
    return _START


def _picture_height(block: Picture) -> float:
    width, height = block.figure.get_size_inches() * inch
    return float(height * TEXT_WIDTH / width)


def flowables(block: Block, size: float = _BODY) -> Iterator[Flowable]:
    if isinstance(block, str):
        yield paragraph(markup(block), size, above=3)
    elif isinstance(block, RemarkList):
        yield _remarks(block)
    elif isinstance(block, WorkedCheck):
        yield _worked(block)
    else:
        yield CondPageBreak(room_for(block))
        yield paragraph(bold(block.caption), _BODY, above=6)
        yield Spacer(0, 2)
        if isinstance(block, Picture):
            yield Image(io.BytesIO(as_png(block)), TEXT_WIDTH, _picture_height(block), mask="")
        else:
            yield pdf_table(block)
            if block.note:
                yield paragraph(quiet(block.note, 6.2), 6.2, above=2)


def _barred(rows: Sequence[Any], tone: str, shaded: bool = True, padding: float = 0.6) -> Table:
    """With a coloured bar down its left side. A page may end between its rows."""
    edge, ground = text.TONES[tone]
    style: list[Any] = [
        ("LINEBEFORE", *_WHOLE, 2.5, edge, "butt"),
        ("FONTNAME", *_WHOLE, REGULAR),
        ("TOPPADDING", *_WHOLE, padding),
        ("BOTTOMPADDING", *_WHOLE, padding),
        *[("BACKGROUND", *_WHOLE, ground)] * shaded,
    ]
    return Table([[row] for row in rows], [TEXT_WIDTH], style=style, spaceBefore=4)


def _remarks(block: RemarkList) -> Table:
    items = (
        paragraph(f"{markup(item)} {quiet(code, _CODE)}", _SMALL, has_bullet=True)
        for item, code in block.items
    )
    return _barred([paragraph(bold(block.heading), _BODY), *items], block.tone)


def _worked(check: WorkedCheck) -> Table:
    source = " · ".join(filter(None, (check.clause, check.case)))
    lines = (
        f"{bold(check.title)} {quiet(source, _SMALL)}",
        markup(f"{check.formula} = {check.with_numbers}"),
        f"{bold(check.outcome)} {markup(check.advice)}",
    )
    whole = [paragraph(line, _SMALL) for line in lines]
    return _barred([whole], "passes" if check.passes else "fails", shaded=not check.passes)


def _boxes(fields: Mapping[str, str], shares: Sequence[int], signature: str = "") -> Table:
    """One row of the title block. A long text widens its box."""
    shares = [
        max(share, len(value) // _LETTERS_IN_A_SHARE)
        for share, value in zip(shares, fields.values(), strict=True)
    ]
    cells: list[list[Flowable]] = []
    for label, value in fields.items():
        cells.append([paragraph(quiet(label, 6), 6), paragraph(markup(value) or "&nbsp;", 8)])
        if signature:
            line = HRFlowable(width="100%", thickness=0.5, color=text.INK, spaceBefore=7 * mm)
            cells[-1] += [line, paragraph(quiet(signature, 6), 6)]
    style: list[Any] = [
        ("GRID", *_WHOLE, 0.5, text.QUIET),
        ("FONTNAME", *_WHOLE, REGULAR),
        ("VALIGN", *_WHOLE, "TOP"),
        ("TOPPADDING", *_WHOLE, 1.5),
        ("BOTTOMPADDING", *_WHOLE, 2),
    ]
    return Table([cells], [TEXT_WIDTH * share / sum(shares) for share in shares], style=style)


def first_page(report: ReportDocument) -> Iterator[Flowable]:
    yield paragraph(quiet(report.subtitle, 8.5), 8.5)
    yield paragraph(bold(report.title), 13 if len(report.title) < 60 else 10, above=1)
    yield Spacer(0, 5)
    yield _boxes(report.identity, (8, 6, 2, 4))
    yield _boxes(report.signers, (10, 10), report.say("Signature and registration"))
    yield _boxes(report.provenance, (7, 7, 7))
    yield _barred([paragraph(bold(report.verdict), 9.5)], report.outcome, padding=5)
    for block in report.summary:
        yield from flowables(block, _SMALL)
