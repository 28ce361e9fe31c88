"""The report's tables as those of an overview, cut to a size that a screen can take."""

from collections.abc import Iterable
from dataclasses import replace

from cisterna.notices import Notice
from cisterna.report.blocks import Block, ReportTable, filled
from cisterna.report.words import Words
from cisterna.v1.overview_pb2 import Overview

MOST_TABLES = 14
MOST_ROWS = 80
LONGEST_CELL = 240
"""Characters. A row that stands for many panels names them all."""


def topic(say: Words, name: str, title: str, blocks: Iterable[Block]) -> Overview.Topic:
    own = filled(blocks)
    tables = [block for block in own if isinstance(block, ReportTable)]
    notes = [block for block in own if isinstance(block, str)]
    tables, left_out = tables[:MOST_TABLES], len(tables[MOST_TABLES:])
    if left_out:
        notes.append(say.wording(Notice("overview.tables_left_out", count=left_out)))
    return Overview.Topic(
        name=name, title=title, tables=(_table(say, one) for one in tables), notes=notes
    )


def moved_forward(whole: ReportTable, heading: str) -> ReportTable:
    """With this column second, where a narrow screen still shows it."""
    order = sorted(range(len(whole.headings)), key=lambda n: n > 0 and whole.headings[n] != heading)
    return replace(
        whole,
        headings=[whole.headings[n] for n in order],
        styles=[whole.styles[n] for n in order],
        rows=[tuple(row[n] for n in order) for row in whole.rows],
    )


def _table(say: Words, whole: ReportTable) -> Overview.Table:
    """Rows keep their order, and those that fail are the last to be left out."""
    rows, notes = _standing_alone(whole), [whole.note]
    kept = sorted(sorted(range(len(rows)), key=lambda row: not whole.failing[row])[:MOST_ROWS])
    if left_out := len(rows) - len(kept):
        failing = sum(whole.failing) - sum(whole.failing[row] for row in kept)
        notes.append(say.wording(Notice("overview.rows_left_out", count=left_out, marked=failing)))
    headings = whole.headings or [""] * len(whole.styles)
    return Overview.Table(
        caption=whole.caption,
        columns=(
            Overview.Column(heading=heading, is_numeric=style == "number")
            for heading, style in zip(headings, whole.styles, strict=True)
        ),
        rows=(
            Overview.Row(cells=map(_short, rows[row]), is_marked=whole.failing[row]) for row in kept
        ),
        note=" ".join(filter(None, notes)),
    )


def _standing_alone(whole: ReportTable) -> list[tuple[str, ...]]:
    """The report names a panel only in its first row, which might be left out here."""
    if whole.styles[0] != "text" or len(whole.rows) <= MOST_ROWS:
        return whole.rows
    rows, name = [], ""
    for first, *rest in whole.rows:
        name = first or name
        rows.append((name, *rest))
    return rows


def _short(cell: str) -> str:
    if len(cell) <= LONGEST_CELL:
        return cell
    named, is_list, _ = cell[:LONGEST_CELL].rpartition(", ")
    return (
        f"{named} … (+{cell[len(named) :].count(', ')})" if is_list else f"{cell[:LONGEST_CELL]}…"
    )
